"""The road tunnel example's `report`, plain and sampled. Needs the git history, and a system that has wait4."""

import json
import tempfile
from pathlib import Path

from register import comparison, released, report, timed

from tunrisk.reports import write_starter

UNCERTAIN = ("--set", "daily_traffic=triangular(6000, 9000, 13000)", "--set", "road_reaction_time=lognormal(90, 20)")


def chances(out):
    return {row["id"]: row["probability"] for row in json.loads((out / "register.json").read_text("utf-8"))["risks"]}


def run(peer_python):
    with tempfile.TemporaryDirectory() as scratch:
        scratch = Path(scratch)
        example = scratch / "example"
        write_starter(example, example="road_tunnel_fire")
        timed(report(example, scratch / "plain"), repeats=1)  # compiles the templates, as any earlier run has
        program, flagship = released(scratch)
        baseline, plain, sampled, doubtful = timed(
            report(flagship, scratch / "release/out", program=program),
            report(example, scratch / "plain"),
            report(example, scratch / "sampled", "--samples", "2000"),
            report(example, scratch / "doubtful", "--samples", "2000", *UNCERTAIN),
            repeats=3,
        )
        expected, wider = chances(scratch / "plain"), chances(scratch / "doubtful")
        return [
            comparison("the road tunnel's `report`", "the flagship's in release 1.0", plain[0], baseline[0], 2)
            | {"agree": 0 < expected["F-02"] < expected["F-01"]},
            comparison("the road tunnel with 2,000 samples", "its plain `report`", sampled[0], plain[0], 10)
            | {"agree": chances(scratch / "sampled") == expected, "remark": f"{sampled[1]:.0f} MB"},
            comparison("the same, with uncertain traffic and reaction", "its plain `report`", doubtful[0], plain[0], 10)
            | {"agree": 0.8 < wider["F-02"] / expected["F-02"] < 1.5, "remark": f"{doubtful[1]:.0f} MB"},
        ]
