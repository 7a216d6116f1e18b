"""The files of a generated package."""

from __future__ import annotations

import json
import re
from collections.abc import Mapping, Sequence
from pathlib import Path

from ...graph.outlining import kernels
from ...language.definitions import Definition
from ...language.tables import Table
from ...model.library import Library, Module, source_of
from ...operations import PRIMITIVES
from ...runtime.natures import FUNCTION
from ..templating import environment
from .catalogue import catalogue
from .constants import Constants
from .docstrings import wrapped
from .functions import Function
from .records import Records

_templates = environment(__package__)
_templates.filters["wrapped"] = lambda text: "\n".join(wrapped(text))
_templates.filters["repr"] = repr
_templates.globals["source_of"] = source_of


def _render(template: str, **values: object) -> str:
    return _templates.get_template(f"{template}.jinja").render(**values)


def module_files(library: Library, modules: Sequence[Module]) -> dict[str, str]:
    """The editions' files, unformatted, by their paths within the package."""
    constants = {
        (m, file.name): Constants((m.name, file.name)) for m in modules for file in m.files
    }
    made = {k.definition: Function(k, constants[k.module, k.file]) for k in kernels(modules)}
    return {
        f"{module.name}/{name}": text
        for module in modules
        for name, text in _files_of(library, module, made, constants).items()
    }


def _files_of(
    library: Library,
    module: Module,
    made: Mapping[Definition, Function],
    constants: Mapping[tuple[Module, str], Constants],
) -> dict[str, str]:
    files, parts = {}, {}
    for file in module.files:
        functions = [made[definition] for definition in file.all(Definition)]
        tables = [Records(table) for table in file.all(Table)]
        if functions or tables:
            parts[file.name] = {"functions": functions, "tables": tables}
            files[f"{file.name}.py"] = _render(
                "section.py", library=library, module=module, file=file,
                constants=constants[module, file.name], **parts[file.name],
            )  # fmt: skip
            files[f"{file.name}.py"] = _unshadowed(files[f"{file.name}.py"], functions)
    for name in ("__init__.py", "__init__.pyi"):
        files[name] = _render(f"module{name[8:]}", library=library, module=module, parts=parts)
    files["catalogue.json"] = catalogue(module, [made[item] for item in module.definitions])
    return files


def _unshadowed(text: str, functions: Sequence[Function]) -> str:
    """A file that uses an alias for each of its own tools whose name an author has taken."""
    taken = {name for f in functions for name in (f.name, *(q.key for q in f.definition.inputs))}
    for name in sorted(taken & {"np", "math", "rt", "abs", "len", "range", "reversed"}):
        use = rf'(?s:""".*?""")|#.*|(?<![\w.])(?<!def )({name})(?=\(|\.\w)'
        text = re.sub(use, lambda found: f"_own_{found[1]}" if found[1] else found[0], text)
        *_, last = re.finditer(r"^from \.\S* import .*\n", text, re.MULTILINE)
        text = f"{text[: last.end()]}\n_own_{name} = {name}\n{text[last.end() :]}"
    return text


def shared_files(library: Library) -> dict[str, str]:
    """The files that belong to no edition."""
    files = {"__init__.py": _render("library.py", library=library), "py.typed": ""}
    records = (x for x in PRIMITIVES.values() if x.numpy and (x.math or x.cost != FUNCTION))
    natures = {record.ufunc: {"cost": record.cost, "math": record.math} for record in records}
    files["_runtime/operations.json"] = json.dumps(natures, indent=1) + "\n"
    runtime = Path(__file__).parents[2] / "runtime"
    banner = "# Copied by `radiospec build` from radiospec_codegen/runtime. Do not edit.\n"
    for path in sorted(runtime.rglob("*.py")):
        files[f"_runtime/{path.relative_to(runtime).as_posix()}"] = banner + path.read_text("utf-8")
    return files
