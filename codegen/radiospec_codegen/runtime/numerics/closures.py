"""A kernel's nested functions take their arrays from around them. Helpers swap those for others."""

from __future__ import annotations

import builtins
from collections.abc import Callable, Iterable
from types import CellType, FunctionType, ModuleType
from typing import Any

from ..signature import Values


def contents(function: Any) -> list[Values]:
    """What a nested function takes from around it."""
    return [cell.cell_contents for cell in function.__closure__ or ()]


def with_contents(function: Any, values: Iterable[Values]) -> Callable[..., Values]:
    cells = tuple(map(CellType, values))
    return FunctionType(function.__code__, function.__globals__, closure=cells)


def traced(kernel: Any, wrap: Callable[[Any], Any]) -> Callable[..., Any]:
    """A copy of a kernel, and of those that it calls, with `wrap(f)` for each helper `f`."""

    class Module:
        def __init__(self, module: Any) -> None:
            self._module = module

        def __getattr__(self, name: str) -> Any:
            found = getattr(self._module, name)
            found = (
                Module(found) if name == "special" else wrap(found) if callable(found) else found
            )
            setattr(self, name, found)
            return found

    class Globals(dict[str, Any]):
        def __missing__(self, name: str) -> Any:
            found = kernel.__globals__[name]
            if type(found) is FunctionType:
                found = traced(found, wrap)
            elif type(found) is ModuleType:
                found = Module(found)
            return self.setdefault(name, found)

    return FunctionType(kernel.__code__, Globals(__builtins__=builtins))
