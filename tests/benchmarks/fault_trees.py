"""The Aralia trees, from XML to the top event's probability, beside SCRAM. Ours goes by way of the YAML."""

import gc
import re
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from tunrisk.engine.exchange.importing import import_files
from tunrisk.engine.knowledge.problems import Problems
from tunrisk.engine.register.study import Study

ARALIA = Path(__file__).parents[3] / "shared/public/open-psa/Aralia"
UNSOLVED = "nus9601"  # by SCRAM and by us
HARDEST, HARDEST_SECONDS = "das9701", 20


def ours(file):
    gc.collect()  # of the tree before, which a command would not have
    with tempfile.TemporaryDirectory() as folder:
        start = time.perf_counter()
        project = Path(folder, "project.yaml")
        project.write_text(import_files([file], {}, Problems())[0][project.name], "utf-8")
        probability = float(Study.load(project).scope().get("r1.probability"))
        return time.perf_counter() - start, probability


def theirs(file):
    start = time.perf_counter()
    done = subprocess.run(
        ["scram", "--probability", "true", "-l", "1", file], capture_output=True, text=True, check=True
    )
    seconds = time.perf_counter() - start
    return seconds, float(re.search(r'<sum-of-products name="r1"[^>]* probability="([^"]+)"', done.stdout)[1])


def comparison(work, results, remark="", reach=1):
    return {
        "work": work,
        "peer": "scram -l 1",
        "ours": sum(mine[0] for mine, _ in results),
        "theirs": sum(other[0] for _, other in results),
        "reach": reach,
        "agree": all(abs(mine[1] - other[1]) <= 1e-5 * other[1] for mine, other in results),
        "remark": remark,
    }


def run(peer_python):
    files = [file for file in sorted(ARALIA.glob("*.xml")) if file.stem != UNSOLVED]
    if not files or not shutil.which("scram"):
        print(f"Fault trees are left out: they need scram and {ARALIA}", file=sys.stderr)
        return []
    gc.set_threshold(10_000_000)  # as the command does
    ours(ARALIA / "chinese.xml")  # the imports belong to the interpreter's start
    results = {file.stem: (ours(file), theirs(file)) for file in files}
    others = [result for name, result in results.items() if name != HARDEST]
    within = "within" if results[HARDEST][0][0] <= HARDEST_SECONDS else "**over**"
    return [
        comparison(f"{len(results)} Aralia trees: load, compile and solve", results.values()),
        comparison(f"of those, {HARDEST}", [results[HARDEST]], f"{within} {HARDEST_SECONDS} s"),
        comparison(f"of those, the other {len(others)}", others, reach=2),
    ]
