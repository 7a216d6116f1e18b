"""Where the time goes, and what the machine allows."""

import cProfile
import pstats
import time
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import numpy as np

from radiospec._runtime import Method, plans, tiles
from radiospec._runtime.arguments import Arguments

from . import peers
from .timing import MILLION, best, ours


def traffic(values, results):
    """Read each input and write each result once, with no arithmetic."""
    for value in values.values():
        value.sum()
    return [np.full(result.shape, 1, result.dtype) for result in results]


def profile(work, clock):
    values, profiler = work.inputs(MILLION), cProfile.Profile()
    call = ours(work, values)
    one, two = best(call, ours(work, values, 2), clock=time.process_time)
    results = profiler.runcall(call)
    stats = pstats.Stats(profiler)
    rows = {(file.rpartition("/")[2], name): row for (file, _, name), row in stats.stats.items()}
    shares = {"formulas": rows["tape.py", "__call__"][3], "copies": rows["block.py", "compute"][2]}
    shares["checks and the rest"] = stats.total_tt - sum(shares.values())
    moving, plain = best(
        partial(traffic, values, results if isinstance(results, tuple) else [results]),
        partial(peers.plain(work), values),
        clock=clock,
    )
    return {
        **{f"{name}, %": round(100 * part / stats.total_tt) for name, part in shares.items()},
        "traffic, % of plain numpy's time": round(100 * moving / plain),
        "recording, ms": 1e3 * recording_time(work, values, clock),
        "CPU time, two threads over one": two / one,
    }


def recording_time(work, values, clock):
    """What a call spends on its tape if the function's last large call was of another kind."""
    method = Method.of(work.function)
    given = {**(work.function.__kwdefaults__ or {}), **values, **work.fixed}
    call = Arguments(method, [given[spec.name] for spec in method.passed])

    def record():
        plans._last.clear()
        plans.plan(call)

    return best(record, clock=clock, seconds=0.2)[0]


def second_thread():
    """What a second thread gains on numpy's own loops, each on a block that stays in cache."""

    def repeat(function, count):
        x = np.linspace(1, 2, tiles.BLOCK)
        out = np.empty_like(x)
        for _ in range(count):
            function(x, out)

    def share(function, count, threads):
        with ThreadPoolExecutor(threads) as pool:
            list(pool.map(partial(repeat, function), [count // threads] * threads))

    print()
    for function, count in ((np.exp, 1000), (np.square, 20_000)):
        one, two = best(*(partial(share, function, count, n) for n in (1, 2)), seconds=3)
        print(f"Two threads run `np.{function.__name__}` {one / two:.2f} times as fast as one.")
