"""radiospec plot"""

from __future__ import annotations

import argparse
import re
import sys
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from ..language.definitions import Definition
from ..language.quantities import Quantity
from ..plotting import drawing, sweeps
from ..plotting.sweeps import Sweep
from . import flags
from .declared import declaration
from .errors import UsageError
from .publishing import write_whole
from .values import BadValue, read_list

_HOW = """Give one input as FROM:TO, and at most one other as a list A,B,C for a family of curves. \
With no inputs at all, the plot is that of the specification.

example:
  radiospec plot p838_3.specific_attenuation_db_per_km \\
      --frequency-ghz 1:100 --rain-rate-mm-per-h 5,25,100 --tilt-deg V -o rain.png"""
_TO = re.compile(r":|\.\.")


def configure(parser: argparse.ArgumentParser) -> None:
    add, choice = parser.add_argument, argparse.BooleanOptionalAction
    add("-o", "--out", type=Path, metavar="FILE", help=".png, .svg or .pdf; default: FUNCTION.png")
    add("--result", metavar="NAME", help="which result, if the function has several")
    add("--log-x", action=choice, help="default: if the input spans two decades")
    add("--log-y", action=choice, help="default: if the result spans two decades")
    flags.add_function(parser)
    parser.epilog = _HOW


def _values(args: argparse.Namespace, name: str, text: str) -> list[Any]:
    quantity = next(q for q in args.quantities if q.name == name)
    try:
        return read_list(quantity, _TO.sub(",", text))
    except BadValue as error:
        raise UsageError(f"{args.flags[name]} {text!r}: {error}") from None


def _output(definition: Definition, name: str | None) -> Quantity:
    known = {q.key: q for q in sweeps.results_of(definition)}
    if not known:
        raise UsageError(f"{definition.name} gives no single number to plot")
    if name is not None and name.replace("-", "_") not in known:
        raise UsageError(f"there is no result {name} to plot; choose from {', '.join(known)}")
    return known[name.replace("-", "_")] if name else next(iter(known.values()))


def _asked(args: argparse.Namespace, definition: Definition, output: Quantity) -> Sweep:
    texts, inputs = flags.typed(args), {q.key: q for q in definition.inputs}
    flags.require(args, texts)
    ranges = [name for name, text in texts.items() if _TO.search(text)]
    lists = [n for n, text in texts.items() if re.search("[,;]", text) and not inputs[n].axis]
    if len(ranges) != 1:
        raise UsageError("give exactly one input as FROM:TO, such as 1:100, to sweep it")
    swept, flag = inputs[ranges[0]], args.flags[ranges[0]]
    if not sweeps.can_be_swept(swept):
        raise UsageError(f"{flag} cannot be swept: it is not one real number")
    limits = _values(args, swept.key, texts[swept.key])
    if len(limits) != 2 or swept.key in lists or not -np.inf < limits[0] < limits[1] < np.inf:
        raise UsageError(f"{flag} {texts[swept.key]}: write FROM:TO, with the lesser first")
    if lists[1:]:
        raise UsageError(f"only one input may be a list: {', '.join(map(args.flags.get, lists))}")
    fixed = {inputs[name]: v for name, v in flags.given(args, skip=[*ranges, *lists]).items()}
    sweep = Sweep(
        definition, output, swept, (limits[0], limits[1]), fixed, extra=flags.randomness(args)
    )
    if not lists:
        return sweep
    members = _values(args, lists[0], texts[lists[0]])
    if len(members) > sweeps.MOST_CURVES:
        raise UsageError(f"{args.flags[lists[0]]} may have at most {sweeps.MOST_CURVES} values")
    return replace(sweep, family=inputs[lists[0]], members=members)


def _sweep(args: argparse.Namespace, definition: Definition) -> Sweep:
    output = _output(definition, args.result)
    if flags.typed(args):
        sweep = _asked(args, definition, output)
    elif standard := sweeps.standard(definition, args.function.code):
        sweep = replace(standard, output=output) if args.result else standard
    else:
        raise UsageError(f"{args.function} has no plot of its own: give its inputs, one as FROM:TO")
    if args.log_x and sweep.limits[0] <= 0:
        raise UsageError(f"--log-x needs {sweep.swept.key} to start above 0")
    return replace(sweep, log_x=args.log_x)


def _report(drawn: Sequence[sweeps.Curve], log_y: bool | None) -> None:
    said = list(dict.fromkeys(finding.text for curve in drawn for finding in curve.findings))
    y = np.concatenate([curve.y for curve in drawn])
    if not np.isfinite(y).any():
        raise UsageError("\n  ".join(["there is no result anywhere in this sweep", *said]))
    if log_y and not (y > 0).any():
        raise UsageError("--log-y needs a result above 0")
    for text in said:
        print(f"warning: {text}", file=sys.stderr)


def run(args: argparse.Namespace) -> int:
    function, out = args.function, args.out or Path(f"{args.function}.png")
    if (kind := out.suffix[1:].lower()) not in drawing.FORMATS:
        raise UsageError(f"{out} must end in one of .{', .'.join(drawing.FORMATS)}")
    try:
        sweep = _sweep(args, declaration(function)[2])
        drawn = sweeps.curves(sweep, function.code)
    except ValueError as error:
        raise UsageError(str(error)) from None
    _report(drawn, args.log_y)
    fixed = ", ".join(drawing.setting(*item).replace(" ", "\xa0") for item in sweep.fixed.items())
    valid = sweeps.valid_between(function.code, sweep.swept)
    title = f"{function}, {function.edition['citation']}\n{fixed}"
    write_whole(out, drawing.saved(drawing.figure(sweep, drawn, valid, args.log_y, title), kind))
    print(out)
    return 0
