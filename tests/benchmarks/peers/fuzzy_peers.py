"""Scores FOLDER/ratings.npy by FOLDER/system.json with one peer: python fuzzy_peers.py PEER FOLDER"""

import json
import sys
import time
from functools import reduce
from operator import and_
from pathlib import Path

import numpy as np


def timed(work, ratings):
    started = time.process_time()
    scores = work(ratings)
    return time.process_time() - started, scores


def with_pyfuzzylite(system, ratings):
    import fuzzylite as fl

    def terms(variable):
        return [fl.Trapezoid(f"t{at}", *corners) for at, corners in enumerate(variable["terms"])]

    inputs = [
        fl.InputVariable(f"x{at}", minimum=one["range"][0], maximum=one["range"][1], terms=terms(one))
        for at, one in enumerate(system["inputs"])
    ]
    low, high = system["output"]["range"]
    output = fl.OutputVariable(
        "y",
        minimum=low,
        maximum=high,
        terms=terms(system["output"]),
        aggregation=fl.Maximum(),
        defuzzifier=fl.Centroid(100),
    )
    rules = [
        fl.Rule.create(f"if {' and '.join(f'x{at} is t{term}' for at, term in enumerate(asked))} then y is t{given}")
        for asked, given in system["rules"]
    ]
    block = fl.RuleBlock(conjunction=fl.Minimum(), implication=fl.Minimum(), activation=fl.General(), rules=rules)
    engine = fl.Engine(input_variables=inputs, output_variables=[output], rule_blocks=[block])

    def in_batches(size):
        def work(rows):
            found = []
            for start in range(0, rows.shape[1], size):
                engine.input_values = rows[:, start : start + size].T
                engine.process()
                found.append(output.value)
            return np.concatenate(found)

        return work

    def time_per_row(size):
        rows = ratings[:, : max(size, 16_000)]
        return timed(in_batches(size), rows)[0] / rows.shape[1]

    best = min((500, 1000, 2000, 4000, 8000, 16_000, 50_000, 200_000), key=time_per_row)
    return *timed(in_batches(best), ratings), f"resolution 100, batches of {best:,}"


def with_scikit_fuzzy(system, ratings):
    import skfuzzy
    from skfuzzy import control

    def filled(variable, terms):
        for at, corners in enumerate(terms):
            variable[f"t{at}"] = skfuzzy.trapmf(variable.universe, corners)
        return variable

    def universe(variable):
        """With the corners, or its terms would not be the same shapes."""
        return np.union1d(np.linspace(*variable["range"], 101), np.clip(variable["terms"], *variable["range"]))

    inputs = [
        filled(control.Antecedent(universe(one), f"x{at}"), one["terms"]) for at, one in enumerate(system["inputs"])
    ]
    output = filled(control.Consequent(universe(system["output"]), "y"), system["output"]["terms"])
    rules = [
        control.Rule(
            reduce(and_, (one[f"t{term}"] for one, term in zip(inputs, asked, strict=True))), output[f"t{given}"]
        )
        for asked, given in system["rules"]
    ]
    simulation = control.ControlSystemSimulation(control.ControlSystem(rules), cache=False)

    def work(rows):
        for at, row in enumerate(rows):
            simulation.input[f"x{at}"] = row
        simulation.compute()
        return simulation.output["y"]

    return *timed(work, ratings[:, :40_000]), "on arrays, timed on 40,000 rows and scaled, its set-up aside"


if __name__ == "__main__":
    peer, folder = {"pyfuzzylite": with_pyfuzzylite, "scikit-fuzzy": with_scikit_fuzzy}[sys.argv[1]], Path(sys.argv[2])
    seconds, scores, remark = peer(json.loads((folder / "system.json").read_text()), np.load(folder / "ratings.npy"))
    np.save(folder / "scores.npy", scores)
    print(json.dumps({"seconds": seconds, "remark": remark}))
