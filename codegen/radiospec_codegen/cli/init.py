"""radiospec init"""

from __future__ import annotations

import argparse
import importlib.util
import keyword
import re
import shlex
import shutil
import sys
import tempfile
import unicodedata
from pathlib import Path

from ..backends.templating import environment
from ..building import write_tree
from ..model.loading import SUFFIX
from .errors import UsageError

_FILES = {"__init__.py": "package.py", "hop/__init__.py": "module.py", "hop/power.py": "hop.py"}


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("folder", type=Path, metavar="DIR", help="made if it does not exist")
    parser.add_argument("--name", help="the package to generate (default: from DIR)")
    parser.epilog = (
        "Equation files are Python and are executed.\n\n"
        "example:\n  radiospec init my_model && cd my_model && radiospec check && radiospec build"
    )


def _is_free(name: str) -> bool:
    """Whether `import name` is possible, and would hide no other package."""
    if not re.fullmatch("[a-z][a-z0-9_]*", name) or name.endswith(SUFFIX):
        return False
    if keyword.iskeyword(name) or name in {"spec", *sys.stdlib_module_names}:
        return False
    found = importlib.util.find_spec(name)
    return found is None or found.origin is None


def _name(folder: Path, stated: str | None) -> str:
    if stated is not None:
        if not _is_free(stated):
            raise UsageError(f"--name {stated}: choose a lower_snake_case name that no package has")
        return stated
    letters = (
        unicodedata.normalize("NFKD", folder.resolve().name).encode("ascii", "ignore").decode()
    )
    name = "_".join(re.findall("[a-z0-9]+", letters.lower())).removesuffix(SUFFIX) or "model"
    return name if _is_free(name) else _name(folder, f"my_{name}".replace(SUFFIX, "_model"))


def run(args: argparse.Namespace) -> int:
    folder: Path = args.folder
    if folder.exists() and not folder.is_dir():
        raise UsageError(f"{folder} is a file: name a folder")
    if folder.resolve().name.endswith(SUFFIX):
        raise UsageError(f"a name that ends in {SUFFIX} is for the package inside: choose another")
    if present := [*folder.glob(f"*{SUFFIX}"), *folder.glob(f"equations/*{SUFFIX}")]:
        raise UsageError(f"{present[0]} exists already, and is left as it is")
    name, templates = _name(folder, args.name), environment(__package__)

    def rendered(template: str) -> str:
        return templates.get_template(f"{template}.jinja").render(name=name)

    package = folder / "equations" / f"{name}{SUFFIX}"
    package.parent.mkdir(parents=True, exist_ok=True)
    staging = Path(tempfile.mkdtemp(prefix=".starting-", dir=package.parent))
    try:
        write_tree(staging / name, {path: rendered(source) for path, source in _FILES.items()})
        (staging / "README.md").write_text(rendered("README.md"), "utf-8")
        (staging / name).rename(package)
        if not (folder / "README.md").exists():
            (staging / "README.md").rename(folder / "README.md")
    finally:
        shutil.rmtree(staging)
    print(f"Wrote {package}. Its files are Python and are executed. Next:")
    print(f"  cd {shlex.quote(str(folder))}\n  radiospec check\n  radiospec build")
    print("  radiospec show hop.received_power_dbm")
    return 0
