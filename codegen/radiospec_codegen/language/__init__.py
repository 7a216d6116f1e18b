"""What an author of equations imports. docs/language.md describes it.

Only the names in `__all__` are public.
"""

import types
import typing

from ..operations.functions import *
from . import origin
from .constructs import (
    Integral,
    Maximum,
    Minimum,
    Piecewise,
    Product,
    Sum,
    at_minimum,
    extrapolated,
    first,
    following,
    given,
    last,
    no_result,
    otherwise,
    preceding,
    recurrence,
    refuse,
    root,
)
from .definitions import Definition, Step, equation, inverse, let, procedure, reuse
from .evidence import (
    Check,
    computed,
    conditioning,
    continuous,
    decreasing,
    equals,
    erratum,
    from_file,
    holds,
    increasing,
    outside,
    published,
    tends_to,
)
from .fallbacks import fallback
from .functions import (
    Max,
    Min,
    atan2,
    besselj,
    const,
    convert,
    decaying_sqrt,
    decibels,
    equal,
    fitted,
    from_decibels,
    infinity,
    j,
    mod,
    number,
    pi,
    unit,
)
from .ledger import line
from .origin import DeclarationError
from .quantities import Quantity, axis, flag, option, quantity
from .ranges import (
    above,
    at_least,
    at_most,
    below,
    between,
    non_negative,
    non_positive,
    positive,
    real,
)
from .sections import edition, section
from .tables import grid, interpolate, table
from .tree import Expr, Term

# A type checker takes every name above as exported, as long as it sees no `__all__`.
if not typing.TYPE_CHECKING:
    _NAMES = {
        n: v for n, v in vars().items() if n[0] != "_" and not isinstance(v, types.ModuleType)
    }

    def __getattr__(name: str) -> list[str]:
        """`__all__`, less any function that would replace a quantity of the importing file."""
        if name != "__all__":
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        own = {n for n, v in origin.author_frame().f_globals.items() if isinstance(v, Term)}
        return sorted(n for n, v in _NAMES.items() if not (n in own and callable(v)))
