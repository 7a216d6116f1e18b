"""From a generated function back to the package that it belongs to."""

from __future__ import annotations

import importlib
from collections.abc import Callable
from typing import Any


def runtime_of(function: Callable[..., Any], part: str = "") -> Any:
    """That package's own copy of the runtime, or one `part` of it."""
    package = function.__module__.rsplit(".", 2)[0]
    return importlib.import_module(f"{package}._runtime{'.' * bool(part)}{part}")
