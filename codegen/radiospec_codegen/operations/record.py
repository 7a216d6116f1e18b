"""What a record says of an operation, and the tables in which records enter themselves."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import KW_ONLY, dataclass
from functools import partial
from typing import Any, ClassVar, Literal, NamedTuple, TypeVar

from .bounds import Bounds

UnitRule = Literal[
    "plain", "of angle", "to angle", "alike", "root", "direction", "sign",
    "sum", "product", "power", "negation", "comparison", "logic",
]  # fmt: skip
Layout = Literal[
    "call", "symbol", "indexed", "fence", "postfix", "letter", "words",
    "sum", "product", "power", "negation", "relation", "connective", "not",
]  # fmt: skip
Form = str | Callable[..., Any]
ATOM = 9
"""The rank of what never needs brackets. A sum has 4, a product 5 and a power 7."""
R = TypeVar("R")


class UnknownOperation(LookupError):
    """An operation has no record, or a stage has no rule for a kind of node."""


class _Table(dict[str, R]):
    def __missing__(self, name: str) -> R:
        raise UnknownOperation(f"{name!r} has no record in radiospec_codegen.operations")


OPERATIONS: _Table[Operation] = _Table()
PRIMITIVES: _Table[Primitive] = _Table()


class Typeset(NamedTuple):
    """The form in LaTeX and HTML. `text` is the name, sign or fences; by default, the name."""

    layout: Layout
    text: str = ""
    below: str = ""
    above: str = ""


@dataclass(eq=False)
class _Record:
    name: str
    _: KW_ONLY
    gives: Literal["real", "complex", "bool", "as given"] = "as given"
    exact: Callable[..., Any] | None = None
    """A Python function that is exact on fractions. It folds constants."""
    sympy: Form = ""
    mpmath: Form = ""

    def __post_init__(self) -> None:
        if isinstance(self, Operation):
            OPERATIONS[self.name] = self
        if isinstance(self, Primitive):
            PRIMITIVES[self.name] = self

    def function(self, library: Any, form: Form) -> Callable[..., Any]:
        """The `sympy` or `mpmath` form: a name, or a function of the library and the arguments.

        An empty form is the library's function of this name, or else `exact`.
        """
        if callable(form):
            return partial(form, library)
        if found := getattr(library, form or self.name, None if form else self.exact):
            return found
        raise UnknownOperation(f"{self.name!r} has no form in {library}")


@dataclass(eq=False)
class Primitive(_Record):
    """An operation of the graph. Its rules take one value for each argument."""

    bounds: Callable[..., Bounds]
    _: KW_ONLY
    nan: bool | Callable[..., bool] = False
    """Whether it can make a NaN of numbers, or a rule that tells from the graph's arguments."""
    real_only: bool = False
    cut: bool = False
    """Whether it has a branch cut, whose side the sign of a complex number's zero would choose."""
    jumps: bool = False
    """Whether it steps at whole numbers, so that the last bit of its argument matters."""
    cost: int = 4
    """For each element, where a product costs 1. A cost of 1 is paid for each pair of arguments."""
    folds: bool = False
    """Whether constants are folded through the `mpmath` form, to 60 digits."""
    ufunc: str = ""
    """The name of the function in numpy or scipy, where that is another."""
    numpy: Form | None = "np.{ufunc}({all})"
    """Code, or a rule that picks it by the arguments. None if the back end lays it out itself."""
    math: str | None = "math.{name}({0})"
    """What a call with plain numbers runs for `ufunc`. None if it runs `ufunc` itself."""

    def __post_init__(self) -> None:
        super().__post_init__()
        self.ufunc = self.ufunc or self.name
        self.math = self.math and self.math.replace("{name}", self.name)


@dataclass(eq=False)
class Operation(_Record):
    """An operation that an author writes. `unit` names its rule in `language/unit_flow.py`."""

    unit: UnitRule
    _: KW_ONLY
    arguments: str = "x"
    """A letter for each argument, by which `meaning` calls it."""
    meaning: str = ""
    """Its line in the specification's key to the notation."""
    plain: str = "{node.op}({all})"
    """Plain text. `{0:5}` is the first argument, in brackets if its rank is below 5."""
    rank: int = ATOM
    typeset: Typeset = Typeset("call")  # noqa: RUF009  (it is immutable)
    lowered: Callable[..., Any] | None = None
    """Builds it from the graph's algebra and the arguments, if it is no primitive as it stands."""
    symmetry: Literal["even", "odd", "unordered"] | None = None
    mutant: tuple[str, str] | None = None
    """A kind of mutant, and the operation that is written by mistake; "" if it is left out."""
    extreme: bool = False
    """Whether a mutant can drive its value far beyond the range of a float."""

    @property
    def is_arithmetic(self) -> bool:
        return self.unit in ("sum", "product", "negation")


@dataclass(eq=False)
class Function(Operation, Primitive):
    """An operation that is written, and computed as it stands."""


class Unary(Function):
    """A function that authors import and call. The language supplies `build`, to make its node."""

    build: ClassVar[Callable[..., Any]]

    def __call__(self, x: Any) -> Any:
        return Unary.build(self.name, x)

    def __repr__(self) -> str:
        return f"<function {self.name} of the language>"


@dataclass(eq=False, kw_only=True)
class Reducer(Primitive):
    """Combines many terms, as the primitive `pairwise` does two. `sign` is typeset before them."""

    pairwise: str
    sign: str
