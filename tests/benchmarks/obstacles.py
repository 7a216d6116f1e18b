"""Where the time goes, and what the machine allows."""

import cProfile
import pstats
import time
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import numpy as np

from radiospec._runtime.call.arguments import Arguments
from radiospec._runtime.engines import block, plans
from radiospec._runtime.numerics import tiles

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
    call = Arguments.of(work.function, {**values, **work.fixed})

    def record():
        plans._last.clear()
        plans.plan(call)

    return best(record, clock=clock, seconds=0.2)[0]


def small_calls(work, clock):
    """The share of a call that goes to its formulas, and to taking its keywords."""
    values = work.inputs(1000)
    call = Arguments.of(work.function, {**values, **work.fixed})
    args = list(map(block.prepared, call.method.inputs, call.arrays))
    with np.errstate(all="ignore"):
        whole, kernel = best(ours(work, values), partial(call.method.kernel, *args), clock=clock)
    empty = eval(f"lambda *, {', '.join(spec.name for spec in call.method.passed)}: None")
    empty.__kwdefaults__ = work.function.__kwdefaults__
    cases = [{**work.inputs(1, "scalar", seed), **work.fixed} for seed in range(50)] * 10
    scalar, passing = best(
        *(lambda f=f: [f(**case) for case in cases] for f in (work.function, empty)), clock=clock
    )
    return {
        "parameters": len(args),
        "results": len(call.method.outputs),
        "1e3: formulas, %": round(100 * kernel / whole),
        "scalar: taking the keywords, %": round(100 * passing / scalar),
    }


def numpy_loops():
    """numpy's own loops on a block that stays in cache, and what a second thread gains."""

    def repeat(function, count):
        x = np.linspace(1, 2, tiles.BLOCK)
        out = np.empty_like(x)
        for _ in range(count):
            function(x, out)

    def share(function, count, threads):
        with ThreadPoolExecutor(threads) as pool:
            list(pool.map(partial(repeat, function), [count // threads] * threads))

    print()
    for function, count in ((np.square, 20_000), (np.exp, 1000), (np.expm1, 500)):
        one, two = best(*(partial(share, function, count, n) for n in (1, 2)), seconds=3)
        each = one / count / tiles.BLOCK * 1e9
        print(f"`np.{function.__name__}`: {each:.2g} ns an element; two threads, {one / two:.2f}×.")
