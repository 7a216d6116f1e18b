"""The files of a generated package."""

from __future__ import annotations

from importlib import resources

from ...graph.program import fuse
from ...language.definitions import Definition
from ...language.tables import Table
from ...model.library import Library, Module, source_of
from ..examples import example_of
from ..templating import environment
from .catalogue import catalogue
from .constants import Constants
from .docstrings import wrapped
from .functions import Function
from .records import Records

_templates = environment(__package__)
_templates.filters["wrapped"] = lambda text: "\n".join(wrapped(text))
_templates.globals["source_of"] = source_of


def _render(template: str, **values: object) -> str:
    return _templates.get_template(f"{template}.jinja").render(**values)


def module_files(library: Library, module: Module) -> dict[str, str]:
    """One edition's files, unformatted, by their paths within the package."""
    files, entries, parts = {}, [], {}
    for file in module.files:
        constants = Constants()
        made = [(fuse(item, module), example_of(item)) for item in file.all(Definition)]
        functions = [Function(module, *entry, constants) for entry in made]
        tables = [Records(table) for table in file.all(Table)]
        if functions or tables:
            entries += made
            parts[file.name] = {"functions": functions, "tables": tables}
            files[f"{file.name}.py"] = _render(
                "section.py", library=library, module=module, file=file, constants=constants.names,
                **parts[file.name],
            )  # fmt: skip
    for name in ("__init__.py", "__init__.pyi"):
        files[name] = _render(f"module{name[8:]}", library=library, module=module, parts=parts)
    files["catalogue.json"] = catalogue(module, entries)
    return {f"{module.name}/{name}": text for name, text in files.items()}


def shared_files(library: Library) -> dict[str, str]:
    """The files that belong to no edition."""
    files = {"__init__.py": _render("library.py", library=library), "py.typed": ""}
    runtime = resources.files("radiospec_codegen") / "runtime"
    banner = "# Copied by `radiospec build` from radiospec_codegen/runtime. Do not edit.\n"
    for entry in runtime.iterdir():
        if entry.name.endswith(".py"):
            files[f"_runtime/{entry.name}"] = banner + entry.read_text(encoding="utf-8")
    return files
