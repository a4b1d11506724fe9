"""Times OpenTURNS on the problems given as JSON on standard input, and prints seconds and answers as JSON."""

import json
import sys
import time

import openturns as ot

ot.Log.Show(ot.Log.NONE)


def marginal(family, mean, sd):
    return ot.Normal(mean, sd) if family == "normal" else ot.LogNormalMuSigma(mean, sd).getDistribution()


def event_of(problem):
    names, marginals = list(problem["variables"]), [marginal(*one) for one in problem["variables"].values()]
    joint = ot.JointDistribution(marginals)
    function = ot.SymbolicFunction(names, *problem["formula"])
    return joint, ot.ThresholdEvent(ot.CompositeRandomVector(function, ot.RandomVector(joint)), ot.LessOrEqual(), 0.0)


def form(joint, event, _):
    solver = ot.AbdoRackwitz()
    solver.setStartingPoint(joint.getMean())
    analysis = ot.FORM(solver, event)
    analysis.run()
    return analysis.getResult().getGeneralisedReliabilityIndex()


def monte_carlo(_, event, samples):
    ot.RandomGenerator.SetSeed(0)
    analysis = ot.ProbabilitySimulationAlgorithm(event, ot.MonteCarloExperiment())
    analysis.setBlockSize(4096)
    analysis.setMaximumOuterSampling(samples // 4096)
    analysis.setMaximumCoefficientOfVariation(0.0)
    analysis.run()
    return analysis.getResult().getProbabilityEstimate()


def best_of(problem):
    work, arguments = monte_carlo if problem["samples"] else form, (*event_of(problem), problem["samples"])
    times = []
    for _ in range(problem["repeats"]):
        start = time.perf_counter()
        answer = work(*arguments)
        times.append(time.perf_counter() - start)
    return min(times), answer


if __name__ == "__main__":
    json.dump([best_of(problem) for problem in json.load(sys.stdin)], sys.stdout)
