"""A function's inputs as flags, for each command that takes a function.

`configure` ends with `add_function(parser)`. `run` then has `args.function`, and the values from
`inputs(args)`, or from `given(args)` if some may be absent.
"""

from __future__ import annotations

import argparse
import shlex
from collections.abc import Callable, Collection, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from .catalogue import SOURCE_HELP, Function, Quantity, find
from .errors import UsageError, note
from .files import along, table
from .parser import Parser
from .values import BadValue, as_typed, read_flag

_PREFIX = "input:"


def add_function(
    parser: argparse.ArgumentParser,
    extra: Callable[[Function], Sequence[Quantity]] = lambda function: (),
) -> Function | None:
    """Add FUNCTION, --source and the flags of the function that was typed, if one was.

    `extra` gives more quantities that are to have flags.
    """
    assert isinstance(parser, Parser)
    parser.add_argument("function_name", metavar="FUNCTION", help="as `radiospec list` names it")
    parser.add_argument("--source", type=Path, metavar="DIR", help=SOURCE_HELP)
    name, source = parser.first_positional(), parser.value_of("--source")
    if name is None:
        if not {"-h", "--help"} & {*parser.words}:
            parser.error("name a function first; `radiospec list` finds them")
        parser.description = f"{parser.description}\n\nFUNCTION --help lists a function's flags."
        return None
    function = find(name, Path(source) if source else None)
    parser.usage = f"{parser.prog} {function} [flags]"
    parser.prog += f" {function}"
    parser.description = f"{function.entry['summary']}\nSource: {function.entry['source']}"
    if function.entry["random"]:
        parser.add_argument("--seed", type=int, metavar="N", help="makes the draws repeatable")
    if axes := " or ".join(dict.fromkeys(q.axis for q in function.inputs if q.axis)):
        about = f"a table with a row for each of the {axes}, and columns named as the inputs"
        parser.add_argument("--along", metavar="FILE", help=about)
        if not parser.has("--column"):
            table.add_options(parser)
    quantities = [*function.inputs, *extra(function)]
    group = parser.add_argument_group("inputs", 'A value may name another unit, as in "12 mi".')
    flags = {}
    for quantity in quantities:
        flag = quantity.flag
        flags[quantity.name] = flag = f"--input{flag[1:]}" if parser.has(flag) else flag
        settings: dict[str, Any] = {"dest": _PREFIX + quantity.name, "action": "append"}
        metavar = "NAME" if quantity.choices else "X"
        metavar += f",{metavar},..." if quantity.axis else ""
        group.add_argument(
            flag, metavar=metavar, help=facts(quantity).replace("%", "%%"), **settings
        )
        if "_" in quantity.name and not parser.has(f"--{quantity.name}"):
            group.add_argument(f"--{quantity.name}", help=argparse.SUPPRESS, **settings)
        for synonym in quantity.synonyms:
            if not parser.has(other := f"--{synonym.replace('_', '-')}"):
                group.add_argument(other, help=argparse.SUPPRESS, **settings)
    parser.set_defaults(function=function, quantities=quantities, flags=flags)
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
    lines = [f"{q.flag} {shlex.quote(as_typed(q.example))}" for q in shown]
    lines += ["--seed 1"] * function.entry["random"]
    return " \\\n      ".join([f"  radiospec {command} {function}", *lines])


def typed(args: argparse.Namespace) -> dict[str, str]:
    """The text of each input's flag, by the input's name."""
    found = {}
    for name, flag in args.flags.items():
        texts = getattr(args, _PREFIX + name) or []
        if len(set(texts)) > 1:
            raise UsageError(f"{flag} is given twice: {' and '.join(texts)}")
        if texts:
            found[name] = texts[0]
    return found


def given(args: argparse.Namespace, skip: Collection[str] = ()) -> dict[str, Any]:
    """The values that flags give, in each input's own unit. Those in `skip` are not read."""
    texts, values = typed(args), {}
    for quantity in args.quantities:
        if quantity.name in texts and quantity.name not in skip:
            text = texts[quantity.name]
            try:
                values[quantity.name] = read_flag(quantity, text)
            except BadValue as error:
                raise UsageError(f"{args.flags[quantity.name]} {text!r}: {error}") from None
    if getattr(args, "along", None):
        values |= along.read(args, texts)
    return values


def absent(function: Function, supplied: Collection[str]) -> list[Quantity]:
    """The inputs that the function cannot do without, and does not have."""
    return [q for q in function.inputs if not q.optional and q.name not in supplied]


def require(args: argparse.Namespace, supplied: Collection[str], advice: str = "") -> None:
    if lacking := absent(args.function, supplied):
        width = max(len(args.flags[q.name]) for q in lacking)
        listed = "".join(f"\n  {args.flags[q.name]:{width}}  {q.description}" for q in lacking)
        raise UsageError(f"{args.function} also needs{listed}{advice}")


def randomness(args: argparse.Namespace) -> dict[str, Any]:
    """The `rng` of a random function. A seed that was not given is chosen, and told."""
    if not args.function.entry["random"]:
        return {}
    if args.seed is None:
        args.seed = int(np.random.default_rng().integers(10**9))
        note(f"--seed {args.seed} repeats these draws")
    if args.seed < 0:
        raise UsageError(f"--seed must be at least 0, but is {args.seed}")
    return {"rng": np.random.default_rng(args.seed)}


def inputs(args: argparse.Namespace) -> dict[str, Any]:
    """The keyword arguments for one call of `args.function.code`."""
    values = given(args)
    require(args, values)
    return {**values, **randomness(args)}
