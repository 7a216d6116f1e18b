"""Record what a release offers: `python tests/release/record.py CHECKOUT`.

CHECKOUT is a clean copy of the released commit. All that is written to `data/` comes from its code,
which this script only reads. Later code is never recorded over it.
"""

import ast
import contextlib
import importlib
import io
import json
import os
import pkgutil
import random
import re
import shutil
import sys
import tarfile
import tempfile
from pathlib import Path

import forms
import numpy as np

SURVEY = Path(__file__).resolve().with_name("survey.txt")
DECLARED = ("Definition", "Quantity", "Table", "Grid", "Axis")


def write(name, lines):
    text = "".join(json.dumps(line, separators=(",", ":")) + "\n" for line in lines)
    (forms.DATA / f"{name}.jsonl").write_text(text, "utf-8")


def run(*words):
    """The output of the release's command."""
    import command

    done = command.run("", *words)
    assert done.status == 0, (words, done)
    return done.out


def rounded(value):
    return json.loads(json.dumps(value), parse_float=lambda text: float(f"{float(text):.13g}"))


def fields_of(definition, result):
    values = result if len(definition.outputs) > 1 else [result]
    return dict(zip((q.key for q in definition.outputs), values, strict=True))


def calls(definition, function):
    """The example; then a fuller call, if that leaves out optional inputs or has blank results."""
    from radiospec_codegen.backends.examples import example_of, resolved
    from radiospec_codegen.model.sampling import sample
    from radiospec_codegen.reference.evaluation import Reference

    def call(point):
        inputs = {q.key: forms.plain(v) for q, v in point.items() if not q.is_drawn}
        inputs = {name: value for name, value in inputs.items() if value is not None}
        fields = fields_of(definition, forms.called(function, inputs))
        return {"inputs": inputs, "gives": rounded({n: forms.plain(v) for n, v in fields.items()})}

    example, draw = example_of(definition).inputs, random.Random(0).random
    given = {q: value for q, value in example.items() if value is not None}
    yield (first := call(example))
    optional = [q for q in definition.defaults if q not in given]
    if optional or blanks(first):
        fuller = []
        for attempt in range(60):
            # Some optional inputs exclude each other, so every other attempt leaves out a few.
            fixed = {q: definition.defaults[q] for q in optional if attempt % 2 and draw() < 0.4}
            fixed |= given if attempt < 30 else {}
            point = resolved(Reference(20), sample(definition, draw, fixed, digits=3))
            with contextlib.suppress(ValueError):
                fuller += [call(point)] if point else []
        assert fuller, definition
        yield min(fuller, key=lambda made: (blanks(made), -len(made["inputs"])))


def blanks(call):
    """How many results are NaN or 0, which would show little of their formulas."""
    return sum(
        value is None or (value == 0 and value is not False) for value in call["gives"].values()
    )


def accepted(function, inputs):
    with contextlib.suppress(ValueError):
        forms.called(function, inputs)
        return True


def function_line(package, module, definition):
    function = getattr(getattr(package, module.name), definition.name)
    name, made = f"{module.name}.{definition.name}", list(calls(definition, function))
    result, inputs = forms.called(function, made[0]["inputs"]), made[-1]["inputs"]
    limit = definition.conditioning
    line = {
        "name": name,
        "parameters": forms.parameters(function),
        "type": type(result).__name__,
        "calls": made,
        "conditioning": limit and [limit.relative, limit.absolute],
        "along": [q.key for q in definition.inputs if q.axis and not q.is_drawn],
        "choices": {
            q.key: [choice for choice in q.choices if accepted(function, {**inputs, q.key: choice})]
            for q in definition.inputs
            if q.choices and not q.axis
        },
        "aliases": {q.key: dict(q.aliases) for q in definition.inputs if q.aliases},
        "synonyms": {q.key: q.synonyms for q in definition.inputs if q.synonyms},
        "prefixed": [
            flag.removeprefix("--input-").replace("-", "_")
            for flag in forms.flags(run("calc", name, "--help"))
            if flag.startswith("--input-") and flag[2:].replace("-", "_") not in inputs
        ],
    }
    return {key: value for key, value in line.items() if value}


def object_line(name, value):
    line = {"name": name}
    if isinstance(value, type):
        bases = [base.__name__ for base in value.__mro__[1:] if issubclass(base, Exception)]
        line |= {"bases": bases, "fields": getattr(value, "_fields", None)}
        line["members"] = {
            name: words
            for name, words in forms.members(value).items()
            if name not in (line["fields"] or ())
        }
    if callable(value) and not line.get("fields"):
        # A built-in constructor has no signature, and one with private parameters is not public.
        with contextlib.suppress(ValueError):
            words = forms.parameters(value)
            line["parameters"] = None if any(word[0] == "_" for word in words) else words
    if type(value) is tuple:
        line |= {"row": type(value[0]).__name__, "rows": value}
    return {key: item for key, item in line.items() if item}


def name_lines(package, library):
    """All the public names that are not generated functions."""
    owners = [f"{package.__name__}.{module.name}" for module in library.modules]
    for owner in [package.__name__, *owners]:
        module = importlib.import_module(owner)
        for name in module.__all__:
            value = getattr(module, name)
            if owner not in owners or not hasattr(value, "__code__"):
                yield object_line(f"{owner}.{name}", value)


def compiler_lines():
    for owner in ("radiospec_codegen.language", "radiospec_codegen.explain"):
        module = importlib.import_module(owner)
        yield from (object_line(f"{owner}.{n}", getattr(module, n)) for n in module.__all__)


def declared_in(module):
    """What a file declares: not what it imports, nor another name for that."""
    nodes = ast.walk(ast.parse(Path(module.__file__).read_text("utf-8")))
    imported = {node.asname or node.name for node in nodes if isinstance(node, ast.alias)}
    for name, value in vars(module).items():
        if type(value).__name__ in DECLARED and name[0] != "_" and name not in imported:
            home = getattr(getattr(value, "location", None), "file", module.__file__)
            homes = (m for m in sys.modules.values() if getattr(m, "__file__", None) == home)
            if home == module.__file__ or all(x is not value for x in vars(next(homes)).values()):
                yield name, value


def declaration_lines():
    import radiospec_equations as root

    found = {
        f"{info.name.partition('.')[2]}.{name}": value
        for info in pkgutil.walk_packages(root.__path__, f"{root.__name__}.")
        for name, value in declared_in(importlib.import_module(info.name))
    }
    homes = {id(value): name for name, value in found.items()}
    for name, value in found.items():
        kind, file = type(value).__name__, name.rpartition(".")[0]
        line = {"name": name, "is": kind, "called": value.key if kind == "Quantity" else value.name}
        if kind == "Quantity":
            line["unit"] = value.unit
        parts = {"Definition": ("inputs", "outputs"), "Table": ("keys", "columns")}
        for part in parts.get(kind, ()):
            names = (homes[id(q)] for q in getattr(value, part) if id(q) in homes)
            line[part] = [home.removeprefix(f"{file}.") for home in names]
        yield line


def command_lines():
    from radiospec_codegen.cli import COMMANDS

    # A function that draws, and one with inputs along an axis, bring flags that others lack.
    special = ("p2109_2.random_entry_loss_db", "p1238_4.wall_coefficients")
    takers = (f"{command} {name}" for command in ("calc", "explain", "plot") for name in special)
    for name in ("", *COMMANDS, *takers):
        yield {"name": name, "flags": forms.flags(run(*name.split(), "--help"))}


def start_project(checkout):
    """A project in this folder: the example of `init`, the toy equations and the survey."""
    from radiospec_codegen import language

    run("init", ".", "--name", "farm")
    source = Path("equations/farm_equations")
    toy = checkout / "tests/data/toy_equations/toy"
    shutil.copytree(toy, source / "toy", ignore=shutil.ignore_patterns("__pycache__"))
    (source / "soil").mkdir()
    (source / "soil/__init__.py").write_text(
        "from radiospec_codegen.language import edition\n\n"
        'edition("Survey 1", "Soil", "A field.", doubts=["No field was surveyed."])\n'
    )
    (source / "soil/cases.csv").write_text("kind,top,rock\nlevel,5,4.0\nsloping,5,3.0\n")
    shutil.copy(SURVEY, source / "soil/survey.py")
    words = set(re.findall(r"\w+", "".join(p.read_text("utf-8") for p in source.rglob("*.py"))))
    wanted = {name for name in language.__all__ if not isinstance(getattr(language, name), type)}
    assert wanted <= words, wanted - words
    run("build")
    run("check")
    return source


def store_maps(libraries):
    """Add a made-up copy of each map. A short pattern makes neighbours differ, and packs small."""
    from radiospec_codegen.language.tables import Grid

    with tempfile.TemporaryDirectory() as folder:
        for grid in (g for lib in libraries for module in lib.modules for g in module.all(Grid)):
            (rows, columns), (low, high) = np.indices(grid.shape), grid.about["values"]
            values = low + (high - low) * ((5 * rows + 3 * columns) % 16) / 16
            np.savetxt(Path(folder, grid.files[0]), values, "%.10g")
        run("maps", "add", folder)
    for entry in json.loads(run("maps", "--json"))["maps"]:
        kept = ("name", "files", "shape", "state", "format", "from", "sha256", "as_published")
        yield {key: entry[key] for key in kept}


def pack(name, folder):
    """An archive that holds no time, owner or path of this machine."""
    with tarfile.open(forms.DATA / f"{name}.tar.xz", "w:xz") as archive:
        for path in sorted(p for p in folder.rglob("*") if p.is_file()):
            if ".ruff_cache" not in path.parts:
                content, entry = path.read_bytes(), tarfile.TarInfo()
                entry.name, entry.size = path.relative_to(folder).as_posix(), len(content)
                archive.addfile(entry, io.BytesIO(content))


def record(checkout, scratch):
    import radiospec
    from radiospec_codegen.model.loading import load

    assert Path(radiospec.__file__).is_relative_to(checkout)
    write("command", command_lines())
    shipped = load(checkout / "equations/radiospec_equations")
    own = load(start_project(checkout))
    write("maps", store_maps([shipped, own]))
    sys.path.insert(0, str(Path("generated").resolve()))
    farm = importlib.import_module("farm")
    for prefix, package, library in (("", radiospec, shipped), ("project_", farm, own)):
        write(f"{prefix}functions", (function_line(package, *pair) for pair in library))
        write(f"{prefix}names", name_lines(package, library))
    write("compiler", compiler_lines())
    write("declarations", declaration_lines())
    pack("project", scratch / "project")
    pack("store", scratch / "store")


def main(checkout):
    sys.dont_write_bytecode = True
    sys.path[:0] = [str(checkout / part) for part in ("equations", "codegen", "generated", "tests")]
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder).resolve()
        (scratch / "project").mkdir()
        os.environ["RADIOSPEC_DATA"] = str(scratch / "store")
        with contextlib.chdir(scratch / "project"):
            record(checkout, scratch)


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(Path(sys.argv[1]).resolve())
