"""radiospec explain"""

from __future__ import annotations

import argparse
import sys
import warnings
from pathlib import Path
from typing import Any

import numpy as np

from ..backends.latex import pdf
from ..explain import Explanation
from ..explain.calling import worked
from . import derived, flags
from .computing import Chunk
from .declared import declaration
from .errors import UsageError, note
from .publishing import write_whole

_ENDINGS = {".txt": "text", ".md": "markdown", ".tex": "latex", ".html": "html", ".pdf": "pdf"}


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--format", choices=_ENDINGS.values(), help="default: by the ending of FILE, else text"
    )
    parser.add_argument("-o", "--out", type=Path, metavar="FILE", help="default: standard output")
    if function := flags.add_function(parser, derived.helpers):
        parser.epilog = f"example:\n{flags.example(function, 'explain')}"


def _inputs(args: argparse.Namespace) -> dict[str, Any]:
    """The flags' values, with what `calc` would derive from them."""
    function, fixed = args.function, flags.given(args)
    plan, chunk = derived.Plan(function, fixed), Chunk(1, fixed)
    supplied = [*fixed, *(quantity.name for quantity in plan.added)]
    flags.require(args, supplied, derived.advice(function, supplied))
    plan.fill(chunk)
    for remark in chunk.remarks:
        if remark.status == "error":
            raise UsageError(remark.text)
        note(remark.text)
    for quantity in plan.added:
        note(f"{quantity.name} = {chunk.value(quantity.name, 0):.7g} is derived from other flags")
    values = {q.name: chunk.value(q.name, 0) for q in function.inputs if q.name in supplied}
    return {**values, **flags.randomness(args)}


def _content(explanation: Explanation, kind: str) -> bytes:
    if kind != "pdf":
        return str(getattr(explanation, kind)()).encode()
    try:
        return pdf.typeset("explanation", {"explanation.tex": explanation.latex().encode()})[0]
    except pdf.TexError as error:
        raise UsageError(str(error)) from None


def run(args: argparse.Namespace) -> int:
    kind = args.format or (_ENDINGS.get(args.out.suffix.lower()) if args.out else "text")
    if kind is None:
        raise UsageError(f"give --format, or end {args.out} in one of {', '.join(_ENDINGS)}")
    if kind == "pdf" and not args.out:
        raise UsageError("name the PDF with -o FILE")
    inputs, declared = _inputs(args), declaration(args.function)
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        try:
            explanation = worked(*declared, args.function.code, inputs)
        except ValueError as error:
            raise UsageError(str(error)) from None
    for warning in caught:
        print(f"warning: {warning.message}", file=sys.stderr)
    content = _content(explanation, kind)
    if args.out:
        write_whole(args.out, content)
    elif kind == "text":
        print(content.decode(), end="")
    else:
        sys.stdout.buffer.write(content)
    result = explanation.result
    fields = result if isinstance(result, tuple) else [result]
    return int(all(np.isnan(field).all() for field in fields))
