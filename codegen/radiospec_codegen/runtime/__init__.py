"""Private: the helpers that generated code calls. Each generated package gets a copy."""

from .arguments import Arguments
from .axes import along, at_minimum, following, is_short_list, preceding, spread_where
from .branches import carry, choose, greatest, least, snap, where, within
from .calls import diagnose, evaluate
from .elementary import cos, log10, sin
from .findings import NoResultWarning, ValidityError, ValidityWarning, validity
from .grids import Grid, node
from .ledger import Ledger
from .loader import lazy_module
from .quadrature import integrate, integrate_one
from .roots import solve, solve_one
from .rows import Rows, cell, row
from .signature import (
    NUMBER,
    SCALAR_FAULTS,
    Method,
    OutOfDomain,
    Values,
    catalogue_of,
)
from .special import J, complex_exp, complex_sqrt, decaying_sqrt, special
from .sums import sum_rows
from .workers import threads

__all__ = [
    "NUMBER",
    "SCALAR_FAULTS",
    "Arguments",
    "Grid",
    "J",
    "Ledger",
    "Method",
    "NoResultWarning",
    "OutOfDomain",
    "Rows",
    "ValidityError",
    "ValidityWarning",
    "Values",
    "along",
    "at_minimum",
    "carry",
    "catalogue_of",
    "cell",
    "choose",
    "complex_exp",
    "complex_sqrt",
    "cos",
    "decaying_sqrt",
    "diagnose",
    "evaluate",
    "following",
    "greatest",
    "integrate",
    "integrate_one",
    "is_short_list",
    "lazy_module",
    "least",
    "log10",
    "node",
    "preceding",
    "row",
    "sin",
    "snap",
    "solve",
    "solve_one",
    "special",
    "spread_where",
    "sum_rows",
    "threads",
    "validity",
    "where",
    "within",
]
