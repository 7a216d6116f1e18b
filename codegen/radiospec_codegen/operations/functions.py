"""The mathematical functions. Each `Unary` here is a name of `radiospec_codegen.language`."""

import math
from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from . import bounds
from .bounds import Bounds, fixed, rising, unbounded
from .record import Form, Function, Typeset, Unary


def _by_type(real: str, complex_: str) -> Form:
    return lambda x: complex_ if x.type == "complex" else real


def _outside(low: float, high: float = math.inf) -> Callable[[Any], bool]:
    return lambda x: x.bounds.low < low or x.bounds.high > high


def _rounded(to_whole: Callable[[float], int]) -> Callable[[Bounds], Bounds]:
    return rising(lambda x: to_whole(x) if math.isfinite(x) else x)


def _inverse(name: str, limits: Any, **facts: Any) -> Unary:
    """The inverse of a circular function, such as arcsin, or a hyperbolic one, such as arsinh."""
    of = name[1:]
    facts |= {"ufunc": f"arc{of}", "cut": True}
    if of.endswith("h"):
        return Unary(name, limits, "plain", typeset=Typeset("call", f"ar{of}"), **facts)
    return Unary(name, limits, "to angle", typeset=Typeset("call", f"arc{of}"), **facts)


def _special(name: str, numpy: str, **facts: Any) -> Unary:
    """A function that `math` lacks, so that a call with plain numbers too takes it from scipy."""
    return Unary(name, unbounded, "plain", math=None, numpy=numpy, **facts)


def tamed(mp: Any, x: Any) -> Any:
    """An exponent far beyond any float counts as infinite: mpmath would take hours over it."""
    return x * mp.inf if type(x) is mp.mpf and abs(x) > 1e100 else x


def _cos(mp: Any, x: Any) -> Any:
    """Exactly zero at a right angle, which the digits of pi would otherwise blur."""
    value = mp.cos(x)
    return 0 * value if abs(value) < 10 * mp.eps else value


def _sign(g: Any, z: Any) -> Any:
    """numpy's sign of a complex number depends on its version."""
    if z.type != "complex":
        return g.call("sign", z)
    size = g.call("Abs", z)
    return g.select(g.compare("==", size, g.const(0)), z, g.div(z, size))


def _besselj(order: Any, x: Any) -> str:
    is_plain = order.value in (0, 1) and x.type == "real"
    return f"rt.special.j{order.value}({{1}})" if is_plain else "rt.special.jv({0}, {1})"


# fmt: off
exp = Unary(
    "exp", lambda x: Bounds(bounds.exp(x.low), bounds.exp(x.high), positive=True), "plain",
    folds=True, extreme=True,
    mpmath=lambda mp, x: mp.exp(tamed(mp, x)), numpy=_by_type("np.exp({0})", "rt.complex_exp({0})"),
)
ln = Unary(
    "ln", rising(bounds.ln), "plain", nan=_outside(0), folds=True, mutant=("logarithm", "log10"),
    sympy="log", math="math.log({0})", ufunc="log", cut=True, meaning="The natural logarithm.",
)
log10 = Unary(
    "log10", rising(lambda x: bounds.ln(x) / math.log(10)), "plain", nan=_outside(0), folds=True,
    cut=True, mutant=("logarithm", "ln"), sympy=lambda sp, x: sp.codegen.cfunctions.log10(x),
    numpy=_by_type("rt.log10({0})", "np.log10({0})"), typeset=Typeset("call", "log", below="10"),
)
sqrt = Unary(
    "sqrt", lambda x: bounds.power(x, Bounds(0.5, 0.5)), "root", nan=_outside(0), folds=True,
    numpy=_by_type("np.sqrt({0})", "rt.complex_sqrt({0})"), typeset=Typeset("fence", "√"),
)
Function(
    "decaying_sqrt", unbounded, "root", gives="complex",
    sympy=lambda sp, z: sp.conjugate(sp.sqrt(sp.conjugate(z))),
    mpmath=lambda mp, z: mp.conj(mp.sqrt(mp.conj(mp.mpc(z)))),
    math=None, numpy="rt.decaying_sqrt({0})",
    typeset=Typeset("fence", "√", below="decaying"), meaning="The square root that takes −1 to −j.",
)

sin = Unary(
    "sin", fixed(-1, 1), "of angle", folds=True, symmetry="odd", cost=9, extreme=True,
    numpy=_by_type("rt.sin({0})", "np.sin({0})"),
)
cos = Unary(
    "cos", fixed(-1, 1), "of angle", folds=True, symmetry="even", cost=9, extreme=True,
    mpmath=_cos, numpy=_by_type("rt.cos({0})", "np.cos({0})"),
)
tan = Unary("tan", unbounded, "of angle", folds=True, symmetry="odd")
asin = _inverse("asin", fixed(-math.pi / 2, math.pi / 2), nan=True, symmetry="odd")
acos = _inverse("acos", fixed(0, math.pi), nan=True)
atan = _inverse("atan", rising(math.atan), folds=True, symmetry="odd")
sinh = Unary("sinh", unbounded, "plain", symmetry="odd", extreme=True)
cosh = Unary("cosh", unbounded, "plain", symmetry="even", extreme=True)
tanh = Unary("tanh", rising(math.tanh), "plain", folds=True, symmetry="odd")
asinh = _inverse("asinh", unbounded, symmetry="odd")
acosh = _inverse("acosh", fixed(0, math.inf), nan=_outside(1), folds=True)
atanh = _inverse("atanh", unbounded, nan=_outside(-1, 1), folds=True, symmetry="odd")

Abs = Unary(
    "Abs", bounds.absolute, "alike", gives="real", exact=abs, symmetry="even", cost=1,
    ufunc="absolute", math="abs({0})", numpy="abs({0})", typeset=Typeset("fence", "||"),
)
sign = Unary(
    "sign", fixed(-1, 1), "sign", exact=lambda x: (x > 0) - (x < 0), symmetry="odd",
    math=None, lowered=_sign, typeset=Typeset("call", "sgn"),
)
floor = Unary(
    "floor", _rounded(math.floor), "alike", exact=math.floor, real_only=True, jumps=True,
    math="float(math.floor({0}))", typeset=Typeset("fence", "⌊⌋"),
)
ceiling = Unary(
    "ceiling", _rounded(math.ceil), "alike", exact=math.ceil, mpmath="ceil", real_only=True,
    jumps=True,
    math="float(math.ceil({0}))", ufunc="ceil", typeset=Typeset("fence", "⌈⌉"),
)
re = Unary(
    "re", unbounded, "alike", gives="real",
    math="{0}.real", ufunc="real", typeset=Typeset("call", "Re"),
)
im = Unary(
    "im", unbounded, "alike", gives="real",
    lowered=lambda g, x: g.call("carry", g.call("im", x), *[x] * (x.type == "real")),
    math="{0}.imag", ufunc="imag", typeset=Typeset("call", "Im"),
)
arg = Unary(
    "arg", unbounded, "direction", gives="real", cut=True, math="cmath.phase({0})", ufunc="angle",
)
conjugate = Unary(
    "conjugate", unbounded, "alike", mpmath="conj", math="{0}.conjugate()",
    typeset=Typeset("postfix", "∗"), meaning="The complex conjugate.",
)
Function(
    "mod", unbounded, "alike", arguments="xy", nan=True, sympy="Mod", mpmath=lambda _, x, y: x % y,
    real_only=True, jumps=True,
    math="{0} % {1}", ufunc="remainder", meaning="The remainder of x over y, with the sign of y.",
)
Function(
    "atan2", unbounded, "direction", arguments="yx", math="math.atan2({0}, {1})", real_only=True,
    ufunc="arctan2", meaning="The angle of the point (x, y), from −π to π.",
)

erf = Unary("erf", rising(math.erf), "plain", symmetry="odd", numpy="rt.special.erf({0})")
erfc = Unary("erfc", fixed(0, 2), "plain", numpy="rt.special.erfc({0})")
Function(
    "besselj", unbounded, "plain", arguments="yx", cost=200, math=None, ufunc="jv", numpy=_besselj,
    nan=lambda y, x: x.bounds.low < 0 and (y.value is None or y.value % 1 != 0),
    typeset=Typeset("indexed", "J"), meaning="The Bessel function of the first kind, of order y.",
)
normal_quantile = _special(
    "normal_quantile", "rt.special.ndtri({0})", nan=True, real_only=True,
    sympy=(_quantile := lambda library, p: library.sqrt(2) * library.erfinv(2 * p - 1)),
    mpmath=_quantile, typeset=Typeset("symbol", r"\Phi", above="-1"),
    meaning="The inverse of the standard normal distribution function.",
)
fresnel_c = _special(
    "fresnel_c", "rt.special.fresnel({0})[1]", sympy="fresnelc", mpmath="fresnelc",
    typeset=Typeset("call", "C"), meaning="The Fresnel cosine integral.",
)
fresnel_s = _special(
    "fresnel_s", "rt.special.fresnel({0})[0]", sympy="fresnels", mpmath="fresnels",
    typeset=Typeset("call", "S"), meaning="The Fresnel sine integral.",
)
gamma = Unary(
    "gamma", unbounded, "plain", nan=lambda x: not x.bounds.positive, real_only=True, folds=True,
    extreme=True, typeset=Typeset("symbol", r"\Gamma"), meaning="The gamma function.",
    # scipy gives an infinity at some poles, though the two sides differ in sign.
    numpy="rt.where(np.minimum(np.floor({0}), 0.0) == ({0}), math.nan, rt.special.gamma({0}))",
)
lambertw = _special(
    # The constant is the double next below -1/e, where the real branch ends.
    "lambertw",
    "rt.where(np.greater({0}, -0.36787944117144233), np.real(rt.special.lambertw({0})), math.nan)",
    nan=_outside(-0.3678), real_only=True, folds=True, cost=200,
    sympy="LambertW", typeset=Typeset("symbol", "W_0"),
    meaning="The principal branch of Lambert's function: the w ≥ −1 for which w exp(w) = x.",
)
# fmt: on

if not TYPE_CHECKING:
    __all__ = [name for name, value in dict(globals()).items() if isinstance(value, Unary)]
