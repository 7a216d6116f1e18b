"""Private: the helpers that generated code calls. Each generated package gets a copy."""

from .call.arguments import Arguments
from .call.findings import NoResultWarning, ValidityError, ValidityWarning, validity
from .call.ledger import Ledger
from .calls import diagnose
from .engines.workers import threads
from .entry import kernel
from .loader import lazy_module
from .numerics.axes import along, at_minimum, following, preceding, spread_where
from .numerics.branches import carry, choose, where, within
from .numerics.elementary import cos, log10, sin
from .numerics.grids import Grid, node
from .numerics.quadrature import integrate
from .numerics.roots import solve
from .numerics.rows import Rows, cell, row
from .numerics.special import J, complex_exp, complex_sqrt, decaying_sqrt, special
from .numerics.sums import sum_rows
from .signature import Method, Named, Values, catalogue_of

__all__ = [
    "Arguments", "Grid", "J", "Ledger", "Method", "Named", "NoResultWarning", "Rows",
    "ValidityError", "ValidityWarning", "Values", "along", "at_minimum", "carry", "catalogue_of",
    "cell", "choose", "complex_exp", "complex_sqrt", "cos", "decaying_sqrt", "diagnose",
    "following", "integrate", "kernel", "lazy_module", "log10", "node", "preceding", "row", "sin",
    "solve", "special", "spread_where", "sum_rows", "threads", "validity", "where", "within",
]  # fmt: skip
