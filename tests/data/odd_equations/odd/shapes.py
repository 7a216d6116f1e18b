"""Long formulas, and special characters wherever an author can put text."""

from radiospec_codegen.language import (
    Piecewise,
    between,
    computed,
    equation,
    erratum,
    exp,
    let,
    no_result,
    otherwise,
    positive,
    procedure,
    quantity,
    section,
    sqrt,
    table,
)

from . import ODD

section("Annex 1_a", ODD, ODD)

x = quantity("x'_a", "x", "", ODD, domain=positive, typical=(1, 2))
y = quantity("y", "y", "", "Height", domain=positive, typical=(1, 100))
r = quantity("ξ_{50%}", "r", "", "Result")

LONG = sum((x**n / (n + 0.25) for n in range(2, 40)), x)

table("wide", "wide.csv", title=ODD, source=ODD)
double = equation(
    "1_a",
    r,
    2.0 * x,
    name="double",
    about=ODD,
    checks=[computed("3.000", {x: 1.5}, source=ODD)],
    errata=[
        erratum(
            ODD,
            certainty="translation only",
            printed=20 * x,
            fails=computed("3.000", {x: 1.5}, source=ODD),
        )
    ],
)
equation("2", r, LONG, name="long_sum")
equation("3", r, sqrt(LONG) / (1 + exp(-LONG)), name="long_parts")
equation(
    "4",
    r,
    Piecewise((LONG, LONG > 3), (no_result(ODD * 5), x > 1), (0, otherwise)),
    name="long_cases",
)
equation("5", r, Piecewise((1, x > 0.1), (2, otherwise)), name="threshold")
procedure(
    "a_method_whose_name_goes_on_and_on_until_it_is_longer_than_the_line_that_it_is_printed_on",
    ODD,
    inputs=[x, y],
    steps=[let(r, double * y, ODD)],
    valid={y: between(10, 50)},
    valid_if=[(x < 5, ODD)],
    example={x: 1.5, y: 20},
    plot=[y, x],
)
