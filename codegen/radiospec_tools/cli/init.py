"""radiospec init"""

import keyword
import re
import shlex
import sys
import unicodedata
from argparse import Namespace
from pathlib import Path

from radiospec_codegen.atomic import staged
from radiospec_codegen.backends.templating import environment
from radiospec_codegen.building import write_tree
from radiospec_codegen.project import SUFFIX, declared_in, installed

from ..errors import UsageError
from ..files.destination import write_whole
from .parser import Parser

_FILES = {"__init__.py": "package.py", "hop/__init__.py": "module.py", "hop/power.py": "hop.py"}


def configure(parser: Parser) -> None:
    parser.add("folder", "DIR", "made if it does not exist", type=Path)
    parser.add("--name", "NAME", "the package to generate (default: from DIR)")
    parser.epilog = (
        "Equation files are Python and are executed.\n\n"
        "example:\n  radiospec init my_model && cd my_model && radiospec check && radiospec build"
    )


def _is_free(name: str) -> bool:
    """Whether `import name` is possible, and would hide no other package."""
    if not re.fullmatch("[a-z][a-z0-9_]*", name) or name.endswith(SUFFIX):
        return False
    is_reserved = keyword.iskeyword(name) or name in {"spec", *sys.stdlib_module_names}
    return not is_reserved and installed(name) is None


def _name(folder: Path, stated: str | None) -> str:
    if stated is not None:
        if not _is_free(stated):
            raise UsageError(f"--name {stated}: choose a lower_snake_case name that no package has")
        return stated
    letters = unicodedata.normalize("NFKD", folder.resolve().name).encode("ascii", "ignore")
    words = re.findall("[a-z0-9]+", letters.decode().lower())
    name = "_".join(words).removesuffix(SUFFIX) or "model"
    return name if _is_free(name) else _name(folder, f"my_{name}".replace(SUFFIX, "_model"))


def run(args: Namespace) -> int:
    folder: Path = args.folder
    if folder.exists() and not folder.is_dir():
        raise UsageError(f"{folder} is a file: name a folder")
    if folder.resolve().name.endswith(SUFFIX):
        raise UsageError(f"a name that ends in {SUFFIX} is for the package inside: choose another")
    name = _name(folder, args.name)

    package = folder / "equations" / f"{name}{SUFFIX}"
    if present := [path for path in (*declared_in(folder), package) if path.exists()]:
        raise UsageError(f"{present[0]} exists already, and is left as it is")
    package.parent.mkdir(parents=True, exist_ok=True)
    templates = environment(__package__)
    texts = {p: templates.get_template(f"{t}.jinja").render(name=name) for p, t in _FILES.items()}
    readme = templates.get_template("README.md.jinja").render(name=name)
    with staged(package) as (draft,):
        write_tree(draft, texts)
    if not (folder / "README.md").exists():
        write_whole(folder / "README.md", readme.encode())
    print(f"Wrote {package}. Its files are Python and are executed. Next:")
    print(f"  cd {shlex.quote(str(folder))}\n  radiospec check\n  radiospec build")
    print("  radiospec show hop.received_power_dbm")
    return 0
