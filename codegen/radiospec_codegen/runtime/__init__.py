"""Private: the helpers that generated code calls. Each generated package gets a copy."""

from .arguments import Arguments
from .axes import along, at_minimum, following, preceding, spread_where
from .branches import carry, choose, where, within
from .calls import diagnose
from .elementary import cos, log10, sin
from .entry import kernel
from .findings import NoResultWarning, ValidityError, ValidityWarning, validity
from .grids import Grid, node
from .ledger import Ledger
from .loader import lazy_module
from .quadrature import integrate
from .roots import solve
from .rows import Rows, cell, row
from .signature import Method, Named, Values, catalogue_of
from .special import J, complex_exp, complex_sqrt, decaying_sqrt, special
from .sums import sum_rows
from .workers import threads

__all__ = [
    "Arguments", "Grid", "J", "Ledger", "Method", "Named", "NoResultWarning", "Rows",
    "ValidityError", "ValidityWarning", "Values", "along", "at_minimum", "carry", "catalogue_of",
    "cell", "choose", "complex_exp", "complex_sqrt", "cos", "decaying_sqrt", "diagnose",
    "following", "integrate", "kernel", "lazy_module", "log10", "node", "preceding", "row", "sin",
    "solve", "special", "spread_where", "sum_rows", "threads", "validity", "where", "within",
]  # fmt: skip
