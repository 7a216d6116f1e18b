"""Find and load the equations that a command is to work on."""

from __future__ import annotations

import contextlib
import difflib
import importlib.util
from collections.abc import Iterator, Sequence
from pathlib import Path

from ..building import BuildError, require_sound
from ..language.origin import DeclarationError
from ..model.library import Library, Module
from ..model.loading import SUFFIX, load
from .errors import UsageError

SOURCE_HELP = (
    f"a package named NAME{SUFFIX}, or a project that has one in equations/ "
    "(default: this folder). Its files are Python and are executed"
)


def find(source: Path | None, shipped: bool = False) -> Path:
    """The package of equations at or under `source`; with `shipped`, failing that, our own."""
    start = source or Path()
    if start.resolve().name.endswith(SUFFIX):
        return start.resolve()
    found = [
        p for folder in (start, start / "equations") for p in sorted(folder.glob(f"*{SUFFIX}"))
    ]
    if len(found) > 1:
        raise UsageError(f"name one of {', '.join(map(str, found))}")
    if found:
        return found[0].resolve()
    spec = importlib.util.find_spec(f"radiospec{SUFFIX}") if shipped and source is None else None
    if spec is None or spec.origin is None:
        raise UsageError(f"{start.resolve()} holds no package named NAME{SUFFIX}")
    return Path(spec.origin).parent


@contextlib.contextmanager
def authors_faults() -> Iterator[None]:
    """Show a fault in an equation file as the user's own mistake."""
    try:
        yield
    except (DeclarationError, BuildError) as error:
        raise UsageError(str(error)) from None


def sound_library(source: Path | None, shipped: bool = False) -> Library:
    with authors_faults():
        library = load(find(source, shipped))
        require_sound(library)
    return library


def chosen_modules(library: Library, names: Sequence[str] | None) -> list[Module]:
    known = {module.name: module for module in library.modules}
    for name in names or ():
        if name not in known:
            near = difflib.get_close_matches(name, known) or known
            raise UsageError(f"there is no module {name}; try {', '.join(near)}")
    return [known[name] for name in names or known]
