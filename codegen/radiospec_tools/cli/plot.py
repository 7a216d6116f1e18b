"""radiospec plot"""

import re
from argparse import BooleanOptionalAction, Namespace
from dataclasses import replace
from pathlib import Path

import numpy as np

from radiospec_codegen.explain.calling import declaration_of
from radiospec_codegen.language.definitions import Definition

from ..analysis import drawing, sweeps
from ..analysis.sweeps import Sweep
from ..cases import derived
from ..catalogue import Quantity
from ..errors import UsageError
from ..files.destination import write_whole
from . import flags, sources
from .parser import Parser
from .terminal import say

_HOW = """Give one input as FROM:TO, and at most one other as a list A,B,C for a family of curves. \
With no inputs at all, the plot is that of the specification.

example:
  radiospec plot p838_3.specific_attenuation_db_per_km \\
      --frequency-ghz 1:100 --rain-rate-mm-per-h 5,25,100 --tilt-deg V -o rain.png"""


def configure(parser: Parser) -> None:
    parser.add("-o --out", "FILE", ".png, .svg or .pdf; default: FUNCTION.png", type=Path)
    parser.add("--result", "NAME", "which result, if the function has several")
    for flag, what in (("--log-x", "input"), ("--log-y", "result")):
        about = f"default: if the {what} spans two decades"
        parser.add(flag, None, about, action=BooleanOptionalAction)
    flags.add_function(parser, "plot")
    parser.epilog = _HOW


def _asked(args: Namespace, definition: Definition, output: Quantity) -> Sweep:
    function, texts = args.function, flags.typed(args)
    inputs = {quantity.name: quantity for quantity in derived.accepted(function)}
    ranges = [name for name, text in texts.items() if re.search(r":|\.\.", text)]
    lists = [n for n, text in texts.items() if re.search("[,;]", text) and not inputs[n].axis]
    fixed = flags.given(args, several=[*ranges, *lists])
    derived.Plan(function, fixed)  # It names what is missing first.
    if len(ranges) != 1:
        raise UsageError("give exactly one input as FROM:TO, such as 1:100, to sweep it")
    swept, flag, limits = inputs[ranges[0]], function.label(ranges[0]), fixed.pop(ranges[0])
    if not sweeps.can_be_swept(swept):
        raise UsageError(f"{flag} cannot be swept: it is not one real number")
    if len(limits) != 2 or swept.name in lists or not -np.inf < limits[0] < limits[1] < np.inf:
        raise UsageError(f"{flag} {texts[swept.name]}: write FROM:TO, with the lesser first")
    if lists[1:]:
        raise UsageError(f"only one input may be a list: {', '.join(map(function.label, lists))}")
    family, members = (lists[0], fixed.pop(lists[0])) if lists else (None, [None])
    if len(members) > sweeps.MOST_CURVES:
        raise UsageError(f"{function.label(family)} may have at most {sweeps.MOST_CURVES} values")
    sweep = Sweep(function, definition, output, swept, tuple(limits), fixed, family, members)
    return replace(sweep, randomness=flags.randomness(args))


def _sweep(args: Namespace, definition: Definition) -> Sweep:
    if not (known := sweeps.results_of(args.function, definition)):
        raise UsageError(f"{definition.name} gives no single number to plot")
    if not (output := known.get((args.result or next(iter(known))).replace("-", "_"))):
        choices = ", ".join(known)
        raise UsageError(f"there is no result {args.result} to plot; choose from {choices}")
    if flags.typed(args) or args.along:
        sweep = _asked(args, definition, output)
    elif standard := sweeps.standard(args.function, definition):
        sweep = replace(standard, output=output) if args.result else standard
    else:
        raise UsageError(f"{args.function} has no plot of its own: give its inputs, one as FROM:TO")
    if args.log_x and sweep.limits[0] <= 0:
        raise UsageError(f"--log-x needs {sweep.swept.name} to start above 0")
    return replace(sweep, log_x=args.log_x)


@sources.users_errors(ValueError)
def run(args: Namespace) -> int:
    function, out = args.function, args.out or Path(f"{args.function}.png")
    if (kind := out.suffix[1:].lower()) not in drawing.FORMATS:
        raise UsageError(f"{out} must end in one of .{', .'.join(drawing.FORMATS)}")
    first = _sweep(args, declaration_of(function.code)[2])
    others = () if args.result else sweeps.results_of(function, first.definition).values()
    for output in dict.fromkeys([first.output, *others]):
        drawn = (sweep := replace(first, output=output)).curves()
        said = dict.fromkeys(text for curve in drawn for text in curve.diagnostics)
        if np.isfinite(y := np.concatenate([curve.y for curve in drawn])).any():
            break
    else:
        raise UsageError("\n  ".join(["there is no result anywhere in this sweep", *said]))
    if args.log_y and not (y > 0).any():
        raise UsageError("--log-y needs a result above 0")
    say("warning", *said)
    fixed = ", ".join(drawing.setting(*item).replace(" ", "\xa0") for item in sweep.fixed.items())
    title = f"{function}, {function.edition['citation']}\n{fixed}"
    write_whole(out, drawing.saved(drawing.figure(sweep, drawn, args.log_y, title), kind))
    print(out)
    return 0
