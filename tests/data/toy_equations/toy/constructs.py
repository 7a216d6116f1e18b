"""One definition or more for each construct."""

from radiospec_codegen.language import (
    Abs,
    Integral,
    Max,
    Maximum,
    Min,
    Minimum,
    Piecewise,
    Product,
    Sum,
    acos,
    arg,
    asin,
    asinh,
    at_minimum,
    atan,
    atan2,
    axis,
    besselj,
    between,
    ceiling,
    computed,
    conjugate,
    const,
    convert,
    cos,
    cosh,
    decaying_sqrt,
    decibels,
    equals,
    equation,
    erf,
    erfc,
    erratum,
    exp,
    first,
    flag,
    floor,
    following,
    fresnel_c,
    fresnel_s,
    given,
    grid,
    holds,
    im,
    infinity,
    interpolate,
    inverse,
    j,
    last,
    let,
    line,
    ln,
    log10,
    mod,
    no_result,
    non_negative,
    normal_quantile,
    option,
    otherwise,
    pi,
    positive,
    preceding,
    procedure,
    quantity,
    re,
    recurrence,
    refuse,
    root,
    section,
    sign,
    sin,
    sinh,
    sqrt,
    table,
    tan,
    tanh,
    tends_to,
)

section("1", "Constructs")

HAND = "closed form"
items = axis("items")
x = quantity("x", "x", "", "A positive number", domain=positive, typical=(0.1, 3))
y = quantity("y", "y", "", "Any number", typical=(-3, 3))
u = quantity("u", "u", "", "A variable")
w = quantity("w", "w", "", "Another variable")
n = quantity("n", "n", "", "A count", kind="integer", domain=between(1, 20))
r = quantity("r", "r", "", "The result", typical=(0.5, 5))
z = quantity("z", "z", "", "A complex number", kind="complex", typical=(-3, 3))
c = quantity("c", "c", "", "A complex result", kind="complex")
v = quantity("v_i", "v", "", "Values", axis=items, typical=(1, 2))
t = quantity("t_i", "t", "", "Other values", axis=items, typical=(1, 2))
share = quantity("p", "share", "%", "A share", domain=between(0, 100))
colour = option("k", "colour", "A colour", ["red", "blue"])
gain = quantity("G", "gain", "dB", "A gain", typical=(-10, 10))
square = quantity("s", "square", "", "A square")
big = flag("b", "is_big", "Whether the result is above one")
noise = quantity("g", "noise", "", "A standard normal draw", kind="normal")
power = quantity("P", "power", "W", "A power", domain=positive, typical=(1, 10))
level = quantity("L", "level", "dBm", "A level")
length = quantity("l", "length", "m", "A length", domain=non_negative, typical=(1, 10))
span = quantity("d", "span", "km", "A span", domain=non_negative, typical=(1, 10))

gains = table(
    "gains",
    "gains.csv",
    title="Gains",
    source="Toy 1, Table 1",
    columns={gain: "gain"},
    keys={colour: "colour", x: ("low", "high")},
    otherwise="Give the gain yourself",
)
squares = table(
    "squares",
    "squares.csv",
    title="Squares",
    source="Toy 1, Table 2",
    columns={n: "n", square: "square"},
)

equation(
    "1",
    gain,
    gains[gain],
    name="looked_up",
    checks=[
        computed("10.0", {colour: "red", x: 2}, source=HAND),
        computed("-5.0", {colour: "blue", x: 3}, source=HAND),
    ],
)
equation(
    "2",
    gain,
    Piecewise((gains[gain], given(gains[gain])), (0, otherwise)),
    name="looked_up_or_zero",
    checks=[computed("0.0", {colour: "blue", x: 1.5}, source=HAND)],
)
equation(
    "3",
    r,
    interpolate(squares, square, n, x),
    name="interpolated",
    checks=[computed("6.500", {x: 2.5}, source=HAND)],
)
equation(
    "4", r, Sum(square * x * y**2, over=squares), name="table_sum", checks=[equals(2870 * x * y**2)]
)
equation(
    "5",
    r,
    Product(1 + x / n, over=(n, 1, 3)),
    name="short_product",
    checks=[equals((1 + x) * (2 + x) * (3 + x) / 6)],
)
equation(
    "6",
    r,
    Maximum(Min(n, 7 * x), over=(n, 1, 20)),
    name="long_maximum",
    checks=[equals(Min(20, 7 * x))],
)
equation(
    "7",
    r,
    Sum(v * x, over=items),
    name="axis_sum",
    checks=[computed("12.0", {v: [1, 2, 3], x: 2}, source=HAND)],
)
equation(
    "8",
    r,
    Sum(v * following(v, items, 0) + preceding(v, items, 10), over=items),
    name="neighbours",
    checks=[computed("21.0", {v: [1, 2, 3]}, source=HAND)],
)
equation(
    "9",
    r,
    at_minimum(t, v, items) + first(v, items) * last(t, items) + Minimum(v, over=items),
    name="picked",
    checks=[computed("24.0", {v: [3, 1, 2], t: [4, 5, 6]}, source=HAND)],
)
equation(
    "10",
    t,
    v / Sum(v, over=items),
    name="normalised",
    checks=[computed(["0.2500", "0.7500"], {v: [1, 3]}, source=HAND), holds(t <= 1)],
)
horner = recurrence(items, start={u: 0, w: 1}, step={u: u * x + sqrt(v), w: w * x}, reverse=True)
equation(
    "11",
    r,
    horner[u] + horner[w],
    name="polynomial",
    checks=[computed("25.0", {v: [1, 4, 9], x: 2}, source=HAND)],
)
fibonacci = recurrence((n, 1, 10), start={u: 0, w: x}, step={u: w, w: u + w})
equation("12", r, fibonacci[u], name="fibonacci", checks=[equals(55 * x)])
equation(
    "13",
    r,
    Integral(exp(-x * u**2), (u, 0, infinity)),
    name="gaussian",
    checks=[equals(sqrt(pi / x) / 2)],
)
equation(
    "14",
    r,
    Integral(Integral(Abs(u - w), (w, 0, x), breaks=[u]), (u, 0, x)),
    name="double_integral",
    checks=[equals(x**3 / 3)],
)
equation(
    "15", r, Integral(cos(u), (u, 0, x), points=16), name="fixed_integral", checks=[equals(sin(x))]
)
product_log = equation("16", r, x * exp(x), name="product_exp", limits=[tends_to(0, when={x: 0})])
inverse("product_log", product_log, x, between=(0.01, 10))
quadratic = equation(
    "17",
    r,
    2 * x ** -(0.5 + 0.1 * log10(x)),
    name="log_quadratic",
    limits=[tends_to(2, when={x: 1})],
)
inverse("log_quadratic_inverse", quadratic, x, between=(0.01, 10))
equation(
    "18",
    x,
    root(Sum(v**x, over=items), 5, (x, 0.01, 500)),
    name="axis_root",
    checks=[computed("2.000000", {v: [1, 2]}, source=HAND)],
)
equation(
    None,
    x,
    root(x + floor(x), r, (x, 0.01, 10), jumps=True),
    name="stepped_root",
    checks=[
        computed("1.000000000", {r: 1.4}, source=HAND),
        computed("1.400000000", {r: 2.4}, source=HAND),
    ],
)
equation(
    "19",
    c,
    decaying_sqrt(z)
    + sqrt(z) * j
    + conjugate(z) * exp(j * y)
    + Abs(z)
    + re(z) * im(z)
    + z**2 / (z + 9),
    name="complex_mix",
    checks=[computed("1.2000-2.0000j", {z: "-4+0j", y: 0}, source=HAND)],
)
equation(
    "20",
    r,
    3 + cos(arg(z)) + cos(atan2(y, x)),  # without the 3, the two cosines can cancel
    name="angles",
    checks=[equals(3 + re(z) / Abs(z) + x / sqrt(x**2 + y**2), absolute=1e-12)],
)
equation(
    "21",
    r,
    20
    + tan(atan(y))
    + sin(asin(tanh(y)))
    + cos(acos(erf(y)))
    + erfc(y)
    + sinh(asinh(y))
    + cosh(y)
    + sign(y)
    + floor(y)
    + ceiling(y)
    + mod(y, 2),
    name="elementary",
    checks=[computed("22.000", {y: 0}, source=HAND)],
)
equation(
    "22",
    r,
    9
    + besselj(0, x)
    + besselj(1, x)
    + besselj(2, x)
    + fresnel_c(x)
    + fresnel_s(x)
    + normal_quantile(x / 4),
    name="special",
    checks=[computed("10.863815", {x: 1}, source="Abramowitz and Stegun, summed")],
)
equation(
    "23",
    r,
    Piecewise(
        (refuse("y is below -2"), y < -2),
        (no_result("y is above 2"), y > 2),
        (ln(y), y > 0),
        (7, y <= 0),
    ),
    name="guarded",
    checks=[computed("7.0", {y: -1}, source=HAND)],
)
equation(
    "24",
    r,
    Piecewise((1, sqrt(y) > 1), (2, otherwise)),
    name="branch_on_nan",
    checks=[computed("1.0", {y: 4}, source=HAND)],
)
equation(
    "25",
    r,
    x + y * noise,
    name="noisy",
    checks=[computed("7.0", {x: 1, y: 2, noise: 3}, source=HAND)],
)
equation(
    "26",
    level,
    convert(decibels(power), "dBm") + gain,
    name="amplified",
    checks=[computed("33.000", {power: 1, gain: 3}, source=HAND)],
)
fitted_law = equation(
    "27",
    r,
    length**0.3 * 2,
    name="fitted_law",
    empirical=True,
    valid={length: between(1, 5000)},
    limits=[tends_to(0, when={length: 0})],
)
equation(
    "28",
    r,
    fitted_law.at({length: span}),
    name="fitted_law_in_km",
    checks=[computed("15.88656", {span: 1}, source=HAND)],
)
equation(
    "29",
    share,
    100 * x * const(1, "%"),
    name="too_large",
    sampled={x: between(0.1, 1)},
    checks=[computed("50.0", {x: 0.5}, source=HAND)],
)
equation(
    "30",
    r,
    1 - exp(-x) + ln(1 + x) + (1 - cos(x)),
    name="near_one",
    sampled={x: between(1e-14, 1)},
    checks=[computed("2.0000000000e-13", {x: 1e-13}, source=HAND)],
    errata=[
        erratum("A unit slip.", certainty="suspected", printed=ln(length), fails="units"),
        erratum(
            "A sign slip.",
            certainty="translation only",
            printed=1 + exp(-x),
            fails=tends_to(0, when={x: 0}),
        ),
    ],
)
equation(
    "31",
    r,
    sqrt(x**2 + 1) - x,
    name="equivalent_form",
    computed_as=1 / (sqrt(x**2 + 1) + x),
    sampled={x: between(1, 1e9)},
    checks=[computed("0.5000000", {x: 0.75}, source=HAND)],
)
equation("32", r, pi * 2, name="constant", checks=[computed("6.283185", {}, source=HAND)])
equation("33", r, Max(y, x), name="larger", checks=[holds(r >= x)])
procedure(
    "budget",
    "Several results, one of which needs an optional input.",
    inputs=[x, y],
    defaults={y: None},
    steps=[let(r, Piecewise((y, given(y)), (x, otherwise))), let(u, 2 * y), let(big, r > 1)],
    outputs=[r, u, big],
    ledger=[line("heading", "Budget"), line("add", "Value", r), line("total", "Twice y", u)],
    checks=[
        computed("3.0", {x: 3}, source=HAND, output=r),
        computed("false", {x: 3, y: 0}, source=HAND, output=big),
    ],
)
equation(
    "41",
    r,
    Piecewise((1, given(y) & (y > x)), (2, otherwise)),
    name="tested_if_given",
    defaults={y: None},
    checks=[computed("2.0", {x: 1}, source=HAND), computed("1.0", {x: 1, y: 3}, source=HAND)],
)
chosen = Piecewise((v, y > 0), (x, otherwise))
equation(
    "42",
    r,
    recurrence(items, start={u: 0}, step={u: 2 * u + chosen})[u],
    name="choice_along_an_axis",
    checks=[
        computed("4.0", {v: [1, 2], y: 1, x: 5}, source=HAND),
        computed("15.0", {v: [1, 2], y: -1, x: 5}, source=HAND),
    ],
)

levels = grid("levels", r, (3, 4), files=["levels.txt"], source="Toy 1, Map 1")
NODES = {levels: {(0, 0): 1, (0, 1): 2, (1, 1): 3, (1, 2): 6}}
equation(
    "43",
    r,
    levels[floor(x), floor(y)],
    name="mapped",
    sampled={y: between(-1, 5)},
    example={x: 1.5, y: 2.5},
    checks=[computed("6.0", {x: 1.5, y: 2.5}, nodes=NODES, source=HAND)],
)
equation(
    "44",
    r,
    Piecewise((levels[1, floor(x)], y > 0), (x, otherwise)),
    name="mapped_in_a_branch",
    sampled={x: between(0.1, 2.9)},
    checks=[computed("6.0", {x: 2.5, y: 1}, nodes=NODES, source=HAND)],
)
equation(
    "45",
    r,
    Sum(levels[floor(v), floor(x)], over=items) + Sum(levels[0, n] * x, over=(n, 1, 3)),
    name="mapped_along_an_axis",
    checks=[computed("9.0", {v: [1.2, 1.7], x: 1.5}, nodes=NODES, source=HAND)],
)
equation(
    "46",
    r,
    root(u * exp(u) * levels[floor(u / 9), floor(x)], x, (u, 0, 5)),
    name="mapped_root",
    # The omega constant solves u·exp(u) = 1.
    checks=[computed("0.5671433", {x: 2}, nodes={levels: {(0, 2): 2}}, source=HAND)],
)
equation(
    "47",
    r,
    Integral(x * levels[floor(u), floor(x)], (u, 0, 2), breaks=[1], points=4),
    name="mapped_integral",
    checks=[computed("7.500", {x: 1.5}, nodes=NODES, source=HAND)],
)
equation("48", r, 2 * noise, name="only_drawn", checks=[computed("6.0", {noise: 3}, source=HAND)])
