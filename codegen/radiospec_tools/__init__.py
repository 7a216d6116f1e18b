"""What people do with a generated library. Only the names in `__all__` are public."""

import importlib
from typing import TYPE_CHECKING

__all__ = ["add_maps", "calculate", "read_profile"]
_HOMES = {"add_maps": "maps.store", "calculate": "cases.in_memory", "read_profile": "cases.along"}

if TYPE_CHECKING:
    from .cases.along import read_profile
    from .cases.in_memory import calculate
    from .maps.store import add_maps
else:

    def __getattr__(name):
        """Import each name when it is first used, so that `radiospec list` loads no numpy."""
        if name not in _HOMES:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(importlib.import_module(f"{__name__}.{_HOMES[name]}"), name)

    def __dir__():
        return [*globals(), *_HOMES]
