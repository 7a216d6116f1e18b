"""A function's inputs as flags, for each command that takes a function.

`configure` ends with `add_function(parser)`. `run` then has `args.function`, and `given(args)`.
"""

import shlex
from argparse import SUPPRESS, Namespace
from collections.abc import Collection
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from radiospec_codegen.project import installed

from ..cases import along, columns, derived, profiles
from ..catalogue import SHIPPED, Function, Quantity, find
from ..errors import UsageError, suggestion
from ..files.table import Options
from ..values import as_typed, read_flag, spelling
from .parser import Parser
from .terminal import note, running

_PREFIX = "input:"
# An input of one of these names is typed as --input-NAME, with every command alike.
_OWN_FLAGS = {
    "along", "column", "decimal", "draws", "encoding", "help", "json", "keep_going", "out",
    "output", "replace", "seed", "sheet", "source",
}  # fmt: skip


def _flag(name: str) -> str:
    return ("--input-" if name in _OWN_FLAGS else "--") + name.replace("_", "-")


def add_reading(parser: Parser) -> None:
    add = partial(parser.add, to=parser.add_argument_group("reading a file"))
    about = "take an input from a column of another name, in the unit that the file uses"
    add("--column", "INPUT=HEADER[:UNIT]", about, action="append")
    about, marks = "the decimal mark, where it is ambiguous", {"point": ".", "comma": ","}
    add("--decimal", "point|comma", about, type=lambda w: marks.get(w, w), choices=[".", ","])
    add("--encoding", "NAME", "the code page, such as cp1250")
    add("--sheet", "NAME", "which sheet of a workbook")


def add_function(parser: Parser, command: str) -> Function | None:
    """Add FUNCTION, --source and the flags of the function that was typed, if one was."""
    parser.add("function_name", "FUNCTION", "as `radiospec list` names it")
    parser.add_source()
    name, source = parser.first_positional(), parser.value_of("--source")
    if name is None:
        if not {"-h", "--help"} & {*parser.words}:
            parser.error("name a function first; `radiospec list` finds them")
        parser.description = f"{parser.description}\n\nFUNCTION --help lists a function's flags."
        return None
    function, taken = find(name, Path(source) if source else None), parser.takes_value
    if not source and function.package.folder != installed(SHIPPED):
        running(function.package.folder)
    parser.prog += f" {function}"
    parser.usage = f"{parser.prog} [flags]"
    parser.epilog = f"example:\n{example(function, command)}"
    parser.description = f"{function.entry['summary']}\nSource: {function.entry['source']}"
    if function.entry["random"]:
        parser.add("--seed", "N", "makes the draws repeatable", type=int)
    if axes := " or ".join(dict.fromkeys(q.axis for q in function.inputs if q.axis)):
        about = f"a table with a row for each of the {axes}, and columns named as the inputs"
        parser.add("--along", "FILE", about)
        if "--column" not in taken:
            add_reading(parser)
    group = parser.add_argument_group("inputs", 'A value may name another unit, as in "12 mi".')
    labels = {}
    for quantity in derived.accepted(function):
        flag = _flag(quantity.name)
        labels[quantity.name] = flag = f"--input{flag[1:]}" if flag in taken else flag
        add = partial(parser.add, to=group, dest=_PREFIX + quantity.name, action="append")
        metavar = "NAME" if quantity.choices else "X"
        metavar += f",{metavar},..." if quantity.axis else ""
        add(flag, metavar, facts(quantity).replace("%", "%%"))
        others = [quantity.name] if "_" in quantity.name else []
        spellings = ("polarisation", "polarization")
        others += [
            s for s in spellings if columns.input_named(s, function.inputs) == quantity.name != s
        ]
        for other in [*others, *(synonym.replace("_", "-") for synonym in quantity.synonyms)]:
            if f"--{other}" not in taken:
                add(f"--{other}", metavar, SUPPRESS)
    parser.set_defaults(function=replace(function, labels=labels), along=None, draws=None)
    return function


def facts(quantity: Quantity) -> str:
    """What a quantity is, and which values it takes."""
    unit = f", in {quantity.unit}" if quantity.unit else ""
    said = [quantity.description.rstrip(".") + unit]
    if quantity.choices:
        said.append(f"One of {', '.join(quantity.choices)}")
    elif quantity.domain.get("low") is not None or quantity.domain.get("high") is not None:
        said.append(f"Must be {quantity.domain['text']}")
    said += {"integer": ["A whole number"], "complex": ["Complex"]}.get(quantity.kind, [])
    said += [f"Valid: {limits['text']} ({limits['source']})" for limits in quantity.valid]
    if quantity.aliases:
        said.append("Also " + ", ".join(f"{k} = {v:g}" for k, v in quantity.aliases.items()))
    if quantity.synonyms:
        said.append("Other names: " + ", ".join(quantity.synonyms))
    if quantity.axis:
        said.append(f"One value for each of the {quantity.axis}")
    if quantity.optional:
        default = quantity.default
        said.append("Optional" if default is None else f"Default: {as_typed(default)}")
    return ". ".join(said) + "."


def example(function: Function, command: str = "calc") -> str:
    """A command line that works, indented, a flag a line."""
    shown = [q for q in function.inputs if q.example is not None]
    lines = [f"{_flag(q.name)} {shlex.quote(as_typed(q.example))}" for q in shown]
    lines += ["--seed 1"] if function.entry["random"] else []
    return " \\\n      ".join([f"  radiospec {command} {function}", *lines])


def typed(args: Namespace) -> dict[str, str]:
    """The text of each input's flag, by the input's name."""
    found = {}
    for name, flag in args.function.labels.items():
        texts = getattr(args, _PREFIX + name) or []
        if len(set(texts)) > 1:
            raise UsageError(f"{flag} is given twice: {' and '.join(texts)}")
        if texts:
            found[name] = texts[0]
    return found


def options(args: Namespace) -> Options:
    """How to read a file. Each `--column` maps an input to a header, or to no column."""
    mapped: dict[str, str] = {}
    names = [*args.function.labels, *(q.name for q in profiles.coordinates(args.function))]
    for word in args.column or ():
        left, equals, right = word.partition("=")
        if not equals:
            raise UsageError(f"--column {word}: write INPUT=HEADER or INPUT=HEADER:UNIT")
        if (name := columns.input_named(spelling(left), args.function.inputs)) not in names:
            near = suggestion(name, names) or f"; the inputs are {', '.join(names)}"
            raise UsageError(f"--column {word}: there is no input {left}{near}")
        if mapped.setdefault(name, right.strip()) != right.strip():
            raise UsageError(f"--column is given twice for {name}")
    return Options(mapped, args.decimal, args.encoding, args.sheet, note)


def given(args: Namespace, several: Collection[str] = ()) -> dict[str, Any]:
    """The values of the flags and of --along. The inputs in `several` have a list of values."""
    function, texts = args.function, typed(args)
    values = {
        q.name: read_flag(q, texts[q.name], function.label(q.name), q.name in several, note)
        for q in derived.accepted(function)
        if q.name in texts
    }
    if args.along:
        reading, alone = options(args), not getattr(args, "file", None)
        columnar = [q for q in function.inputs if q.axis] + profiles.coordinates(function)
        others = sorted(reading.mapped.keys() - {quantity.name for quantity in columnar})
        if others and alone:
            raise UsageError(f"{others[0]} has one value, which --along cannot give: use its flag")
        values |= along.read(function, args.along, reading, texts, whole=alone)
    return values


def randomness(args: Namespace) -> dict[str, Any]:
    """The `rng` of a random function. A seed that was not given is chosen, and told."""
    if not args.function.entry["random"]:
        return {}
    if args.seed is None:
        args.seed = int(np.random.default_rng().integers(10**9))
        note(f"--seed {args.seed} repeats these draws")
    if args.seed < 0:
        raise UsageError(f"--seed must be at least 0, but is {args.seed}")
    return {"rng": np.random.default_rng(args.seed)}
