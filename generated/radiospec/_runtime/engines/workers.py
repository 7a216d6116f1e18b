# Copied by `radiospec build` from radiospec_codegen/runtime. Do not edit.
"""Share the blocks of a large call among threads."""

from __future__ import annotations

import contextlib
import os
import threading
from collections.abc import Callable, Iterator, Sequence
from contextvars import ContextVar, copy_context
from typing import TypeVar

import numpy as np

T = TypeVar("T")
_BLOCKS_A_THREAD = 2
_asked: ContextVar[int | None] = ContextVar("threads", default=None)


@contextlib.contextmanager
def threads(count: int) -> Iterator[None]:
    """Within the block, let large calls use at most `count` threads. Results do not change."""
    if isinstance(count, bool) or not isinstance(count, int | np.integer) or count < 1:
        raise ValueError(f"threads must be a whole number, at least 1, not {count!r}")
    token = _asked.set(int(count))
    try:
        yield
    finally:
        _asked.reset(token)


def thread_count() -> int:
    if (asked := _asked.get()) is not None:
        return asked
    if setting := os.environ.get("RADIOSPEC_THREADS", "").strip():
        if not setting.isdecimal() or int(setting) < 1:
            raise ValueError(f"RADIOSPEC_THREADS must be a whole number, at least 1: {setting!r}")
        return int(setting)
    allowed = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(allowed or 1, _quota() or allowed or 1)


def _quota() -> int | None:
    """The CPUs that a container's control group grants, rounded up."""
    try:
        with open("/sys/fs/cgroup/cpu.max") as file:
            quota, period = file.read().split()
        return -(-int(quota) // int(period))
    except (OSError, ValueError):
        return None


def run_all(work: Callable[[T], None], items: Sequence[T]) -> None:
    """`work` on each item, in the caller's context.

    Threads last only for the call, so a fork leaves none behind.
    """
    remaining, failures = iter(items), list[BaseException]()
    turn = threading.Lock()

    def drain() -> None:
        try:
            with np.errstate(all="ignore"):
                while not failures:
                    with turn:
                        item = next(remaining, None)
                    if item is None:
                        return
                    work(item)
        except BaseException as error:  # Ctrl-C too: it stops the other threads
            failures.append(error)

    helpers = []
    with contextlib.suppress(RuntimeError):  # no thread can start, as at interpreter shutdown
        for _ in range(min(thread_count(), len(items) // _BLOCKS_A_THREAD) - 1):
            helper = threading.Thread(target=copy_context().run, args=(drain,), daemon=True)
            helper.start()
            helpers.append(helper)
    drain()
    for helper in helpers:
        helper.join()
    if failures:
        raise failures[0]
