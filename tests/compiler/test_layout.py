"""No file of the language or of the operations imports itself by way of others."""

import ast
import graphlib
from importlib.util import resolve_name

import pytest

from support import ROOT


def imports(folder):
    """For each module of a package, those of the package that it imports, in any scope."""
    found = {}
    for path in folder.glob("*.py"):
        named = set()
        for item in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(item, ast.Import):
                named |= {alias.name for alias in item.names}
            elif isinstance(item, ast.ImportFrom):
                package = f"radiospec_codegen.{folder.name}"
                base = resolve_name("." * item.level + (item.module or ""), package)
                for alias in item.names:
                    is_file = base == package and (folder / f"{alias.name}.py").exists()
                    named.add(f"{base}.{alias.name}" if is_file else base)
        found[f"radiospec_codegen.{folder.name}.{path.stem}".removesuffix(".__init__")] = named
    return found


@pytest.mark.parametrize("package", ["language", "operations"])
def test_there_is_no_import_cycle(package):
    graph = imports(ROOT / "codegen" / "radiospec_codegen" / package)
    assert len(graph) > 3 and graph.keys() <= {*graphlib.TopologicalSorter(graph).static_order()}


@pytest.mark.parametrize(
    "back",
    [
        "def f():\n    from . import a",
        "if TYPE_CHECKING:\n    from .a import A",
        "import radiospec_codegen.made_up.a",
    ],
)
def test_a_hidden_cycle_is_found(tmp_path, back):
    (folder := tmp_path / "made_up").mkdir()
    (folder / "a.py").write_text("from .b import B")
    (folder / "b.py").write_text(back)
    with pytest.raises(graphlib.CycleError):
        graphlib.TopologicalSorter(imports(folder)).prepare()
