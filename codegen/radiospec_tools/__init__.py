"""What people do with a generated library. Only the names in `__all__` are public."""

from .cases.along import read_profile
from .cases.in_memory import calculate
from .maps.store import add_maps

__all__ = ["add_maps", "calculate", "read_profile"]
