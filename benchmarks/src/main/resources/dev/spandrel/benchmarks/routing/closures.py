"""Prices each closure by a full run of SciPy's Dijkstra from every origin. Reads a problem as JSON, prints an answer."""
import json
import sys
import time

import numpy as np
import scipy
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra

ORIGINS_AT_ONCE = 512


def main():
    problem = json.load(sys.stdin)
    size, origins = problem["vertices"], problem["origins"]
    arcs = sorted(problem["arcs"], key=lambda arc: (arc["tail"], arc["head"]))
    tails, heads, links, weights = (np.array([arc[key] for arc in arcs]) for key in ("tail", "head", "link", "minutes"))
    # A matrix has one entry for parallel arcs: the quickest that is open.
    _, firsts = np.unique(tails * size + heads, return_index=True)
    rows = np.searchsorted(tails[firsts], np.arange(size + 1))
    trips = np.concatenate([origin["trips"] for origin in origins])
    batches = []
    for start in range(0, len(origins), ORIGINS_AT_ONCE):
        batch = origins[start:start + ORIGINS_AT_ONCE]
        cells = np.concatenate([row * size + np.array(origin["destinations"]) for row, origin in enumerate(batch)])
        batches.append(([origin["vertex"] for origin in batch], cells))

    def minutes_without(link):
        open_weights = np.minimum.reduceat(np.where(links == link, np.inf, weights), firsts)
        graph = csr_matrix((open_weights, heads[firsts], rows), shape=(size, size))
        return np.concatenate([dijkstra(graph, indices=sources).take(cells) for sources, cells in batches])

    usual = minutes_without(-1)
    costs = []
    started = time.perf_counter()
    for link in problem["closures"]:
        closed = minutes_without(link)
        delayed = closed > usual
        added = closed[delayed] - usual[delayed]
        prices = np.full(len(added), float(problem["lostTripCost"]))
        routed = np.isfinite(added)
        prices[routed] = np.minimum(prices[routed], problem["valueOfTime"] * added[routed] / 60)
        costs.append(float(np.sum(trips[delayed] * prices)))
    seconds = time.perf_counter() - started
    json.dump({"name": "SciPy " + scipy.__version__, "seconds": seconds, "dailyCosts": costs}, sys.stdout)


main()
