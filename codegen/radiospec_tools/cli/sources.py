"""Find and load the equations that a command is to work on."""

import contextlib
import difflib
from collections.abc import Iterator, Sequence
from pathlib import Path

from radiospec_codegen.backends.latex.pdf import TexError
from radiospec_codegen.building import BuildError, require_sound
from radiospec_codegen.language.origin import DeclarationError
from radiospec_codegen.model.library import Library, Module
from radiospec_codegen.model.loading import load
from radiospec_codegen.project import SUFFIX, declared_in, installed

from ..catalogue import SHIPPED
from ..errors import UsageError
from .parser import Parser
from .terminal import running


def add_source(parser: Parser) -> None:
    about = f"a package named NAME{SUFFIX}, or a project that has one in equations/ "
    about += "(default: this folder). Its files are Python and are executed"
    parser.add("source", "SOURCE", about, nargs="?", type=Path)


def find(source: Path | None, shipped: bool = False) -> Path:
    """The package of equations at or under `source`; with `shipped`, failing that, our own."""
    found = declared_in(start := source or Path())
    if len(found) > 1:
        raise UsageError(f"name one of {', '.join(map(str, found))}")
    if found:
        if source is None:
            running(found[0].resolve())
        return found[0].resolve()
    if shipped and source is None and (ours := installed(SHIPPED + SUFFIX)):
        return ours
    raise UsageError(f"{start.resolve()} holds no package named NAME{SUFFIX}")


@contextlib.contextmanager
def users_errors(*more: type[Exception]) -> Iterator[None]:
    """Show an error in an equation file, or from TeX, without a traceback."""
    kinds: tuple[type[Exception], ...] = (DeclarationError, BuildError, TexError, *more)
    try:
        yield
    except kinds as error:
        raise UsageError(error, getattr(error, "hint", "")) from None


def chosen(source: Path | None, names: Sequence[str] | None) -> tuple[Library, list[Module]]:
    """A library that passes the static checks, and the modules of these names, or all."""
    ours = installed(SHIPPED + SUFFIX)
    if source is None and names and ours and all((ours / name).is_dir() for name in names):
        # The project in this folder is not run for modules that only we have.
        own = (path for p in declared_in(Path()) for name in names for path in p.glob(f"{name}*"))
        source = None if any(own) else ours
    library = load(find(source, shipped=True))
    require_sound(library)
    known = {module.name: module for module in library.modules}
    for name in names or ():
        if name not in known:
            near = difflib.get_close_matches(name, known) or known
            raise UsageError(f"there is no module {name}; try {', '.join(near)}")
    return library, [known[name] for name in dict.fromkeys(names or known)]
