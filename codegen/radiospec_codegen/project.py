"""Where a project keeps its equations, and the packages that are built from them."""

import importlib.util
import sys
from pathlib import Path

SUFFIX = "_equations"


def declared_in(folder: Path) -> list[Path]:
    """The packages of equations at `folder`: itself, or those in it and in its equations/."""
    if folder.resolve().name.endswith(SUFFIX):
        return [folder.resolve()]
    places = (folder, folder / "equations")
    return [p for place in places for p in sorted(place.glob(f"*{SUFFIX}")) if p.is_dir()]


def output_of(equations: Path) -> Path:
    """The folder that a package of equations is built into, unless another is named."""
    return equations.parents[1 if equations.parent.name == "equations" else 0] / "generated"


def installed(name: str) -> Path | None:
    """The folder of the package that `import name` would find."""
    spec = importlib.util.find_spec(name) if name.isidentifier() else None
    return Path(spec.origin).parent.resolve() if spec and spec.origin else None


def equations_of(package: Path) -> Path:
    """What a generated package was built from."""
    name = package.name + SUFFIX
    near = (p for folder in package.parents[1::-1] for p in declared_in(folder) if p.name == name)
    if found := next(near, None) or installed(name):
        return found
    raise FileNotFoundError(
        f"{package} was built from {name}, which is neither in its project nor importable"
    )


def module_of(function: object) -> Path:
    """The folder of the module that holds a generated function."""
    file = getattr(sys.modules.get(getattr(function, "__module__", "")), "__file__", None)
    folder = Path(file or "").resolve().parent
    if not (file and callable(function) and (folder / "catalogue.json").is_file()):
        raise TypeError(f"expected a generated function, not {function!r:.60}")
    return folder
