"""Estimates P(g < 0) by four of OpenTURNS's methods, on one thread, and times each.

Reads {"g", "variables": [{"name", "dist", "mean", "sd"}], "seconds"} and prints a list of
{"method", "probability", "error", "seconds"}. A method stops at a 1% standard error, or when its time is up.
"""
import json
import math
import sys
import time

import openturns as ot

TARGET = 0.01
CALLBACKS = []  # OpenTURNS holds no reference to a callback, and crashes if it is collected.


def stop_at(deadline):
    CALLBACKS.append(lambda: time.process_time() > deadline)
    return CALLBACKS[-1]


def marginal(variable):
    mean, sd = variable["mean"], variable["sd"]
    if variable["dist"] == "exponential":
        return ot.Exponential(1 / mean)
    if variable["dist"] == "lognormal":
        return ot.LogNormalMuSigma(mean, sd).getDistribution()
    if variable["dist"] == "uniform":
        return ot.Uniform(mean - math.sqrt(3) * sd, mean + math.sqrt(3) * sd)
    return {"normal": ot.Normal}[variable["dist"]](mean, sd)


def simulate(algorithm, block, deadline):
    algorithm.setBlockSize(block)
    algorithm.setMaximumOuterSampling(10**9)
    algorithm.setMaximumCoefficientOfVariation(TARGET)
    algorithm.setStopCallback(stop_at(deadline))
    algorithm.run()
    return algorithm.getResult()


def monte_carlo(event, law, seconds):
    started = time.process_time()
    algorithm = ot.ProbabilitySimulationAlgorithm(event, ot.MonteCarloExperiment())
    return simulate(algorithm, 5000, started + seconds), started


def form_importance_sampling(event, law, seconds):
    started = time.process_time()
    solver = ot.Cobyla()
    solver.setMaximumEvaluationNumber(5000)
    solver.setStopCallback(stop_at(started + seconds))
    form = ot.FORM(solver, event, law.getMean())
    form.run()
    centre = form.getResult().getStandardSpaceDesignPoint()
    experiment = ot.ImportanceSamplingExperiment(ot.Normal(centre, ot.Point(law.getDimension(), 1.0)))
    algorithm = ot.ProbabilitySimulationAlgorithm(ot.StandardEvent(event), experiment)
    return simulate(algorithm, 2000, started + seconds), started


def directional_sampling(event, law, seconds):
    started = time.process_time()
    algorithm = ot.DirectionalSampling(event, ot.MediumSafe(), ot.RandomDirection())
    algorithm.setMaximumStandardDeviation(0)
    return simulate(algorithm, 200, started + seconds), started


def subset_sampling(event, law, seconds):
    """A pilot, which is not timed, sizes the run."""

    def run(blocks):
        started = time.process_time()
        algorithm = ot.SubsetSampling(event)
        algorithm.setBlockSize(1000)
        algorithm.setMaximumOuterSampling(blocks)
        algorithm.run()
        return algorithm.getResult(), started

    pilot, started = run(5)
    affordable = seconds / (time.process_time() - started)
    needed = (pilot.getCoefficientOfVariation() / TARGET) ** 2
    return run(math.ceil(5 * max(1, min(needed, affordable))))


def main():
    problem = json.load(sys.stdin)
    ot.Log.Show(ot.Log.NONE)
    ot.TBB.Disable()
    law = ot.ComposedDistribution([marginal(variable) for variable in problem["variables"]])
    g = ot.SymbolicFunction([variable["name"] for variable in problem["variables"]], [problem["g"]])
    event = ot.ThresholdEvent(ot.CompositeRandomVector(g, ot.RandomVector(law)), ot.Less(), 0.0)
    answers = []
    for method in (monte_carlo, form_importance_sampling, directional_sampling, subset_sampling):
        ot.RandomGenerator.SetSeed(1)
        try:
            result, started = method(event, law, problem["seconds"])
        except (RuntimeError, TypeError):  # How OpenTURNS reports a search that does not converge.
            continue
        seconds = time.process_time() - started
        if result.getProbabilityEstimate() > 0 and result.getVarianceEstimate() > 0:
            answers.append({
                "method": method.__name__.replace("_", " "),
                "probability": result.getProbabilityEstimate(),
                "error": result.getStandardDeviation(),
                "seconds": seconds,
            })
    json.dump(answers, sys.stdout)


main()
