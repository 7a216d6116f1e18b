"""The operations that only the graph has: lowering and the passes make them."""

from functools import reduce
from typing import Any

from . import bounds
from .bounds import INF, Bounds, absolute, either, rising, same, unbounded
from .operators import INLINE
from .record import Primitive, Reducer

_STATEMENT: dict[str, Any] = {"math": None, "numpy": None}
_MAY_FAIL: dict[str, Any] = {**_STATEMENT, "nan": True}


def _quotient(x: Bounds, y: Bounds) -> Bounds:
    return bounds.mul(x, bounds.power(y, Bounds(-1, -1)))


def _clipped(x: Bounds, low: Bounds, high: Bounds) -> Bounds:
    return Bounds(max(x.low, low.low), min(x.high, high.high), x.positive or low.positive)


def _of_limits(*xs: Bounds) -> Bounds:
    return Bounds(xs[-2].low, xs[-1].high, xs[-2].positive)


def _series(term: Bounds, _: Bounds) -> Bounds:
    return Bounds(term.low, INF, term.positive) if term.low >= 0 else Bounds()


def _power_is_partial(base: Any, power: Any) -> bool:
    if power.value is not None and power.value < 0 and not base.bounds.nonzero:
        return True
    return base.bounds.low < 0 and (power.value is None or power.value.denominator > 1)


def _reducer(name: str, limits: Any, method: str, pairwise: str, sign: str, **forms: Any) -> None:
    numpy = f"rt.along({{0}}, {{1}}).{method}(axis=0)"
    Reducer(name, limits, math=None, numpy=numpy, pairwise=pairwise, sign=sign, **forms)


Primitive("add", lambda *xs: reduce(bounds.add, xs), **INLINE)
Primitive("mul", lambda *xs: reduce(bounds.mul, xs), **INLINE)
Primitive("div", _quotient, nan=lambda _, y: not y.bounds.nonzero, **INLINE)
Primitive("square", lambda x: bounds.mul(absolute(x), absolute(x)), cost=1, math="{0} * {0}")
for _name in ("pow", "power"):  # no pass rewrites the second, nor the two logarithms
    Primitive(
        _name, bounds.power, nan=_power_is_partial, folds=True, cut=True, mpmath="power",
        math="math.pow({0}, {1})", ufunc="power",
    )  # fmt: skip
Primitive("log2", unbounded, nan=True)
Primitive("lg", unbounded, nan=True, math=None, numpy="rt.log10({0})")
Primitive("expm1", rising(lambda x: bounds.exp(x) - 1), cost=8)
Primitive("log1p", rising(lambda x: bounds.ln(1 + x)), nan=True)
Primitive("isnan", unbounded, gives="bool", cost=1, math="{0} != {0}")

Primitive("named", same, **_STATEMENT)
Primitive("carry", same, math=None, numpy="rt.carry({all})")
Primitive("select", lambda _, x, y: either(x, y), math=None, numpy="rt.where({all})")
Primitive("in_domain", _clipped, nan=True, **_STATEMENT)
Primitive("within", _of_limits, **_MAY_FAIL)
Primitive("root", _of_limits, cost=500, **_MAY_FAIL)
Primitive("integral", unbounded, cost=500, **_MAY_FAIL)
Primitive("loop", unbounded, cost=100, **_STATEMENT)
Primitive("row_sum", unbounded, cost=100, **_STATEMENT)
Primitive("call", unbounded, **_STATEMENT)
Primitive("result", unbounded, **INLINE)
Primitive("state", unbounded, **INLINE)
Primitive("row", unbounded, **_STATEMENT)
Primitive("cell", unbounded, **_MAY_FAIL)
Primitive("interpolate", unbounded, **_MAY_FAIL)
Primitive("grid", unbounded, **_MAY_FAIL)

# Along an axis. The last argument of each but `any` and `element` has the length of the axis.
_reducer("Sum", _series, "sum", "add", "∑", sympy="Add", mpmath="fsum")
_reducer("Product", unbounded, "prod", "mul", "∏", sympy="Mul", mpmath="fprod")
_reducer("Maximum", same, "max", "Max", "max", sympy="Max", mpmath=lambda _, xs: max(xs))
_reducer("Minimum", same, "min", "Min", "min", sympy="Min", mpmath=lambda _, xs: min(xs))
Primitive("any", unbounded, gives="bool", cost=1, math=None, numpy="np.any({0}, axis=0)")
Primitive("element", same, **_STATEMENT)
Primitive("along", same, math=None, numpy="rt.along({all})")
Primitive("first", same, math=None, numpy="rt.along({all})[0]")
Primitive("last", same, math=None, numpy="rt.along({all})[-1]")
Primitive("at_minimum", same, math=None, numpy="rt.at_minimum({all})")
Primitive("following", either, math=None, numpy="rt.following({all})")
Primitive("preceding", either, math=None, numpy="rt.preceding({all})")
