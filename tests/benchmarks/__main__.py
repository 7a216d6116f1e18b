"""Time the library beside its peers, in one run, and print Markdown tables."""

import argparse
import os
import platform
import statistics
import subprocess
import sys
import tempfile
import time
import tracemalloc
import warnings
from functools import partial
from pathlib import Path

import numpy as np

from . import by_hand, peers
from .obstacles import numpy_loops, profile, small_calls
from .timing import MILLION, best, ours
from .work import WORK

ROOT = Path(__file__).resolve().parents[2]


def against(work, peer, values, clock, threads=1):
    """Our time, and how many times longer the peer takes."""
    mine, theirs = ours(work, values, threads), partial(peer, values)
    peers.assert_same(mine(), theirs(), work.name)
    a, b = best(mine, theirs, clock=clock)
    return a, b / a


def scalar(work, clock):
    """Our time over a hand-written function's, both called with keywords on the same 50 cases."""
    function = getattr(by_hand, work.name)
    cases = [work.inputs(1, "scalar", seed) for seed in range(50)]
    names = [sys.intern(name) for name in function.__code__.co_varnames[: len(work.ranges)]]
    theirs = [dict(zip(names, case.values(), strict=True)) for case in cases]
    mine = [{**case, **work.fixed} for case in cases]
    for a, b in zip(mine, theirs, strict=True):
        peers.assert_same(work.function(**a), function(**b), work.name)

    def repeat(function, cases):
        return lambda: [function(**case) for case in cases * 10]

    a, b = best(repeat(work.function, mine), repeat(function, theirs), clock=clock, seconds=0.5)
    return {"scalar, µs": a / 500 * 1e6, "over `math`": a / b}


def versus_numpy(work, clock):
    plain = peers.plain(work)
    seconds, ratio = against(work, plain, work.inputs(MILLION), clock)
    row = {"ns an element": seconds * 1e3, "1e6": ratio}
    if clock is time.perf_counter:
        row["1e6, two threads"] = against(work, plain, work.inputs(MILLION), clock, 2)[1]
    for shape in ("swept", "grid"):
        row[f"1e6, {shape}"] = against(work, plain, work.inputs(MILLION, shape), clock)[1]
    return {**row, "1e3": against(work, plain, work.inputs(1000), clock)[1], **scalar(work, clock)}


def versus_peers(work, clock):
    import numexpr

    numexpr.set_num_threads(1)
    makers = {
        "lambdify": (peers.lambdified, MILLION), "numexpr": (peers.with_numexpr, MILLION),
        "numba": (peers.with_numba, MILLION), "itur (1e3)": (peers.with_itur, 1000),
        "tmm (1e3)": (peers.with_tmm, 1000), "C": (peers.in_c, MILLION),
    }  # fmt: skip
    row = {}
    for name, (make, size) in makers.items():
        peer = make(work)
        row[name] = peer and against(work, peer, work.inputs(size), clock)[1]
    return row


def extra_memory(call):
    tracemalloc.start()
    result = call()
    with_results, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    del result
    return (peak - with_results) / 1e6


def scaling(work, clock):
    large = work.inputs(10 * MILLION)
    small, big = best(ours(work, work.inputs(MILLION)), ours(work, large), clock=clock)
    return {
        "time, 1e7 over 1e6": big / small,
        "MB beyond inputs and outputs": extra_memory(ours(work, large, 2)),
        "the same on a grid": extra_memory(ours(work, work.inputs(10 * MILLION, "grid"), 2)),
    }


def table(title, measure, items, clock):
    print(f"\n### {title}\n")
    rows = []
    for work in items:
        rows.append(row := measure(work, clock))
        if len(rows) == 1:
            print("| Work | " + " | ".join(row) + " |\n|---" + "|--:" * len(row) + "|")
        cells = (
            "" if value is None else f"{value:.3g}" if value < 999 else f"{value:.0f}"
            for value in row.values()
        )
        print(f"| {work.name.replace('_', ' ')} | " + " | ".join(cells) + " |", flush=True)
    if measure is versus_numpy:
        means = (statistics.geometric_mean(row[key] for row in rows) for key in rows[0])
        print("| geometric mean | " + " | ".join(f"{mean:.3g}" for mean in means) + " |")


def start_up():
    # An installed package has its bytecode, so let the first turn write it.
    env = {key: value for key, value in os.environ.items() if key != "PYTHONDONTWRITEBYTECODE"}

    def python(*words):
        command = [sys.executable, *words]
        return partial(subprocess.run, command, check=True, capture_output=True, env=env)

    programs = ("import numpy", "from radiospec.p530_12 import multipath_percent")
    alone, with_ours = best(*(python("-c", program) for program in programs), seconds=6)
    with tempfile.TemporaryDirectory() as out:
        start = time.perf_counter()
        python("-m", "radiospec_codegen.cli", "build", ROOT, "--out", out)()
    print(
        f"\nImporting one function takes {with_ours / alone:.2f} times as long as importing numpy."
    )
    print(f"A full build takes {time.perf_counter() - start:.0f} s.")


def main():
    parts = {
        "numpy": partial(table, "Speed as a multiple of plain numpy's", versus_numpy),
        "peers": partial(table, "Speed as a multiple of each peer's", versus_peers),
        "scaling": partial(table, "Ten million elements", scaling),
        "profile": partial(table, "Profile at 1e6", profile),
        "small": partial(table, "Profile of small calls", small_calls),
        "loops": lambda items, clock: numpy_loops(),
        "start": lambda items, clock: start_up(),
    }
    parser = argparse.ArgumentParser(prog="python -m tests.benchmarks", description=__doc__)
    parser.add_argument("--work", nargs="+", choices=[work.name for work in WORK])
    parser.add_argument("--part", nargs="+", choices=parts, default=list(parts))
    parser.add_argument(
        "--cpu-time", action="store_true", help="for a busy machine; one thread only"
    )
    args = parser.parse_args()
    cpuinfo = Path("/proc/cpuinfo").read_text() if Path("/proc/cpuinfo").exists() else ""
    model = next(
        (line.split(": ")[1] for line in cpuinfo.splitlines() if "model name" in line),
        platform.processor(),
    )
    print(f"{model}, {os.cpu_count()} CPUs, {'with' if 'avx512f' in cpuinfo else 'no'} AVX-512; "
          f"Python {platform.python_version()}, numpy {np.__version__}")  # fmt: skip
    warnings.simplefilter("ignore")
    items = [work for work in WORK if not args.work or work.name in args.work]
    for name in args.part:
        parts[name](items, time.process_time if args.cpu_time else time.perf_counter)


main()
