"""Execute a folder of equation files and gather what they declare."""

import importlib
import pkgutil
import sys
import traceback
from pathlib import Path
from types import ModuleType

from ..language.origin import DeclarationError, Location
from ..language.sections import DECLARED, Edition, Section
from ..ordering import natural
from ..project import SUFFIX
from .library import File, Library, Module


def load(source: Path) -> Library:
    """The library declared in `source`: a package named `NAME_equations`, an edition a folder."""
    source = source.resolve()
    at = Location(str(source), 1)
    if not (source / "__init__.py").is_file() or not source.name.endswith(SUFFIX):
        raise DeclarationError(f"expected a Python package whose name ends in {SUFFIX}", at)
    sys.path.insert(0, str(source.parent))
    # A cached .pyc would hide an edit of the same length made within the same second.
    cached, sys.dont_write_bytecode = sys.dont_write_bytecode, True
    try:
        root = _import(source.name, source)
        if Path(root.__path__[0]).resolve() != source:
            raise DeclarationError(f"{source.name} is already loaded from {root.__path__[0]}", at)
        folders = sorted(info.name for info in pkgutil.iter_modules([str(source)]) if info.ispkg)
        modules = tuple(module for name in folders if (module := _module(source, name)))
    finally:
        sys.path.remove(str(source.parent))
        sys.dont_write_bytecode = cached
    if not modules:
        raise DeclarationError("no folder here calls edition() in its __init__.py", at)
    name, notice = source.name.removesuffix(SUFFIX), getattr(root, "NOTICE", "")
    return Library(name, root.__doc__ or "", source, modules, notice)


def _module(source: Path, name: str) -> Module | None:
    package = _import(f"{source.name}.{name}", source)
    edition = next((d for d in getattr(package, DECLARED, ()) if isinstance(d, Edition)), None)
    if edition is None:
        return None
    files = []
    for info in pkgutil.iter_modules(package.__path__):
        loaded = _import(f"{package.__name__}.{info.name}", source)
        if declarations := tuple(getattr(loaded, DECLARED, ())):
            files.append(File(info.name, loaded.__doc__ or "", declarations))
    files.sort(key=lambda f: (natural(next((s.number for s in f.all(Section)), "")), f.name))
    return Module(name, edition, tuple(files))


def _import(name: str, source: Path) -> ModuleType:
    try:
        return importlib.import_module(name)
    except DeclarationError:
        raise
    except SyntaxError as error:
        at = Location(error.filename or name, error.lineno or 1)
        raise DeclarationError(f"SyntaxError: {error.msg}", at) from None
    except Exception as error:
        frames = traceback.extract_tb(error.__traceback__)
        frame = next((f for f in frames[::-1] if Path(f.filename).is_relative_to(source)), None)
        at = Location(frame.filename, frame.lineno or 1) if frame else Location(name, 1)
        if isinstance(error, NameError):
            message = f"undeclared symbol {error.name}: declare it with quantity(), or import it"
        else:
            message = f"{type(error).__name__}: {error}"
        raise DeclarationError(message, at) from error
