"""The worked calculation of a generated function. Only the names in `__all__` are public."""

from .calling import explain
from .explanation import Explanation
from .tracing import Step

__all__ = ["Explanation", "Step", "explain"]
