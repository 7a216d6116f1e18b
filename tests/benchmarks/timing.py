"""Time calls against each other."""

import time
from functools import partial

import numpy as np

import radiospec

MILLION = 10**6


def best(*calls, clock=time.perf_counter, seconds=1.0):
    """The least time of each call. They take turns, so that all meet the same machine."""
    times, spent, turns = [np.inf] * len(calls), 0.0, 0
    while turns < 3 or spent < seconds:
        for place, call in enumerate(calls):
            start = clock()
            call()
            times[place] = min(times[place], taken := clock() - start)
            spent += taken
        turns += 1
    return times


def ours(work, values, threads=1):
    def call():
        with radiospec.threads(threads):
            return work.function(**values, **work.fixed)

    return (
        call
        if threads > 1 or np.size(next(iter(values.values()))) > 1000
        else partial(work.function, **values, **work.fixed)
    )
