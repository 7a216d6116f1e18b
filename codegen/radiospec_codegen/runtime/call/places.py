"""Name a place in an array as the caller knows it: by its label, or in the whole Dask array."""

from __future__ import annotations

import contextlib
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextvars import ContextVar
from typing import Any

Namer = Callable[[tuple[int, ...]], str]
_namers: ContextVar[Mapping[str, Namer] | None] = ContextVar("namers", default=None)


@contextlib.contextmanager
def named_by(namers: Mapping[str, Namer]) -> Iterator[None]:
    """`namers` are by the name of an input, and under "" for the results."""
    token = _namers.set(namers)
    try:
        yield
    finally:
        _namers.reset(token)


def position(index: tuple[int, ...]) -> str:
    return f"index {index[0] if len(index) == 1 else index}"


def at_index(index: Sequence[Any], name: str = "") -> str:
    namer = (_namers.get() or {}).get(name, position)
    return f" at {namer(tuple(map(int, index)))}" if len(index) else ""
