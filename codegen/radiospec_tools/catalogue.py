"""Find generated functions by their catalogues, without the compiler."""

import difflib
import importlib
import importlib.util
import json
import math
import sys
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, fields
from functools import cached_property
from pathlib import Path
from types import ModuleType
from typing import Any, Self

from radiospec_codegen.ordering import natural
from radiospec_codegen.project import SUFFIX, declared_in, installed, module_of, output_of

from .errors import UsageError

SHIPPED = "radiospec"


@dataclass(frozen=True, eq=False)
class Quantity:
    """An input or a result. `name` is `stem` and the unit. `optional` means it has a default."""

    name: str
    stem: str
    unit: str
    description: str
    symbol: str = ""
    kind: str = "real"
    domain: Mapping[str, Any] = field(default_factory=dict)
    valid: Sequence[Mapping[str, Any]] = ()
    axis: str | None = None
    choices: Sequence[str] = ()
    aliases: Mapping[str, float] = field(default_factory=dict)
    synonyms: Sequence[str] = ()
    fallbacks: Sequence[Sequence[str]] = ()
    derived_beside: Sequence[str] = ()
    optional: bool = False
    default: Any = None
    example: Any = None

    @classmethod
    def of(cls, entry: Mapping[str, Any]) -> Self:
        known = {item.name: entry[item.name] for item in fields(cls) if item.name in entry}
        return cls(**known, optional="default" in entry)

    @property
    def may_be_left_out(self) -> bool:
        return self.optional and self.default is None

    @property
    def hemispheres(self) -> str:
        """A coordinate's two letters, the positive one first; else nothing."""
        letters = {"latitude": "NS", "longitude": "EW"}.get(self.stem.rpartition("_")[2], "")
        return letters if self.unit == "deg" else ""

    @property
    def is_polarisation(self) -> bool:
        return {"H", "V", "C"} <= self.aliases.keys()


@dataclass(frozen=True, eq=False)
class Package:
    """A generated package."""

    folder: Path
    _read: dict[str, dict[str, "Function"]] = field(default_factory=dict)

    @property
    def modules(self) -> list[str]:
        return sorted((p.parent.name for p in self.folder.glob("*/catalogue.json")), key=natural)

    def catalogue(self, module: str) -> dict[str, Any]:
        path = self.folder / module / "catalogue.json"
        try:
            return json.loads(path.read_text("utf-8"))
        except ValueError:
            raise UsageError(f"{path} is damaged: run `radiospec build`") from None

    def functions(self, module: str) -> dict[str, "Function"]:
        if module not in self._read:
            head = self.catalogue(module)
            found = (Function(self, module, e["name"], e, head) for e in head["functions"])
            self._read[module] = {function.name: function for function in found}
        return self._read[module]

    @cached_property
    def imported(self) -> ModuleType:
        name = self.folder.name
        if installed(name) == self.folder:
            return importlib.import_module(name)
        # Under a name of its own, so that it cannot stand in for another package.
        name = f"_{name}_{abs(hash(self.folder)):x}"
        if name not in sys.modules:
            spec = importlib.util.spec_from_file_location(name, self.folder / "__init__.py")
            assert spec and spec.loader
            sys.modules[name] = importlib.util.module_from_spec(spec)
            spec.loader.exec_module(sys.modules[name])
        return sys.modules[name]

    @property
    def runtime(self) -> ModuleType:
        return importlib.import_module(f"{self.imported.__name__}._runtime")


@dataclass(frozen=True, eq=False)
class Function:
    """`entry` is its line of the catalogue, and `edition` the catalogue of its module.

    `labels` are what the user calls the inputs, where that is not their names.
    """

    package: Package
    module: str
    name: str
    entry: Mapping[str, Any]
    edition: Mapping[str, Any]
    labels: Mapping[str, str] = field(default_factory=dict)

    @staticmethod
    def of(code: Callable[..., Any]) -> "Function":
        folder = module_of(code)
        if found := Package(folder.parent).functions(folder.name).get(code.__name__):
            return found
        raise TypeError(f"expected a generated function, not {code!r:.60}")

    def label(self, name: str) -> str:
        return self.labels.get(name, name)

    @property
    def featured(self) -> int:
        """Its rank among the methods that a list leads with, from 1; else 0."""
        return self.entry.get("featured", 0)

    def __str__(self) -> str:
        return f"{self.module}.{self.name}"

    @cached_property
    def inputs(self) -> list[Quantity]:
        return [Quantity.of(item) for item in self.entry["inputs"]]

    @cached_property
    def outputs(self) -> list[Quantity]:
        return [Quantity.of(item) for item in self.entry["outputs"]]

    @property
    def code(self) -> Callable[..., Any]:
        return getattr(getattr(self.package.imported, self.module), self.name)

    @property
    def method(self) -> Any:
        """What the package's runtime knows of it."""
        return self.package.runtime.Method.of(self.code)


def _is_built(folder: Path) -> bool:
    return (folder / "_runtime").is_dir() and any(folder.glob("*/catalogue.json"))


def _own(source: Path | None) -> list[Path]:
    """The built packages of the project at `source`, or of the one in this folder."""
    start = (source or Path()).resolve()
    if source and _is_built(start):
        return [start]
    declared = declared_in(start)
    found = [output_of(path) / path.name.removesuffix(SUFFIX) for path in declared]
    if source and not declared:
        found = sorted([*start.glob("*/"), *start.glob("generated/*/")])
    found = [folder for folder in found if _is_built(folder)]
    if source and not found:
        advice = f": run `radiospec build {source}`" if declared else ""
        raise UsageError(f"{source} holds no built package{advice}")
    return found


def packages(source: Path | None = None) -> list[Package]:
    """The user's own packages, then the shipped one."""
    folders = _own(source)
    if all(folder.name != SHIPPED for folder in folders) and (shipped := installed(SHIPPED)):
        folders.append(shipped)
    return [Package(folder) for folder in folders]


def shipped(module: str, name: str) -> Function:
    """One of our own functions, whatever project this folder holds."""
    return Package(installed(SHIPPED) or Path(SHIPPED)).functions(module)[name]


def everything(source: Path | None = None) -> list[Function]:
    """Every function. In each package: the featured ones, whole methods, single equations."""
    found = []
    for package in packages(source):
        functions = (f for module in package.modules for f in package.functions(module).values())
        found += sorted(functions, key=lambda f: (f.featured or math.inf, not f.entry["procedure"]))
    return found


def find(name: str, source: Path | None = None) -> Function:
    """The function MODULE.NAME. The module may be left out if only one has such a function."""
    *path, short = name.strip().lower().replace("-", "_").split(".")
    for package in packages(source):
        fits = path and path[:-1] in ([], [package.folder.name]) and path[-1] in package.modules
        if fits and (found := package.functions(path[-1]).get(short)):
            return found
    known = everything(source)
    same = [function for function in known if function.name == short]
    if len(same) == 1 and not path:
        return same[0]
    if same and not path:
        raise UsageError(f"several modules have {short}: name one of {', '.join(map(str, same))}")
    if any(function.module == short for function in known):
        raise UsageError(f"{short} is a module: `radiospec list {short}` names its functions")
    near = same or _near(path[-1] if path else "", short, known)
    advice = "; did you mean" + "".join(f"\n  {function}" for function in near[:6])
    if not near:
        advice = "; `radiospec list WORDS` finds functions"
    if not source and len(_own(None)) < len(declared_in(Path())):
        advice += "\nThe equations in this folder are not built yet: run `radiospec build`"
    raise UsageError(f"there is no function {name}{advice}")


def _near(module: str, short: str, known: Sequence[Function]) -> list[Function]:
    """Functions with a similar name, from the module that was named if it has any."""

    def likeness(function: Function) -> float:
        ratio = difflib.SequenceMatcher(None, short, function.name).ratio()
        return max(ratio, 0.75 * (short in function.name)) + 0.05 * function.entry["procedure"]

    near = sorted((f for f in known if likeness(f) > 0.65), key=likeness, reverse=True)
    return [function for function in near if function.module == module] or near
