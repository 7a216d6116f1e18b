"""Where a tabulated figure holds, for the editions of P.1238."""

from collections.abc import Sequence
from functools import reduce
from operator import or_

from radiospec_codegen.language import Expr, const

from .quantities import f

Validity = tuple[Expr, str]
NEAR = "A figure that is printed for one frequency comes with a warning more than 2 % from it."


def near_tabulated(
    frequencies_mhz: Sequence[int], ranges_mhz: Sequence[tuple[int, int]] = (), advice: str = ""
) -> Validity:
    """The frequency is within 2 % of a printed one, or in a printed range; and the warning."""
    spans = [*((at * 98 / 100, at * 102 / 100) for at in frequencies_mhz), *ranges_mhz]
    inside = ((const(low, "MHz") <= f) & (f <= const(high, "MHz")) for low, high in spans)
    return reduce(or_, inside), (
        "frequency_mhz is more than 2 % from the frequency for which the figure is tabulated "
        f"({', '.join(map(str, frequencies_mhz))} MHz), and the band's edges are radiospec's own"
        + f". {advice}"
        * bool(advice)
    )


def where_needed(is_unused: Expr, condition: Validity) -> Validity:
    """The same condition of validity, except where the table is not read."""
    return is_unused | condition[0], condition[1]
