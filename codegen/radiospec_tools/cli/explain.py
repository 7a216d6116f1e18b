"""radiospec explain"""

import sys
import warnings
from argparse import Namespace
from pathlib import Path

import numpy as np

from radiospec_codegen.backends.latex import pdf
from radiospec_codegen.explain.calling import declaration_of, worked

from ..cases import derived
from ..cases.computing import Chunk
from ..errors import UsageError
from ..files.destination import write_whole
from . import flags, sources
from .parser import Parser
from .terminal import note, say

_ENDINGS = {".txt": "text", ".md": "markdown", ".tex": "latex", ".html": "html", ".pdf": "pdf"}


def configure(parser: Parser) -> None:
    kinds, about = _ENDINGS.values(), "default: by the ending of FILE, else text"
    parser.add("--format", f"{{{','.join(kinds)}}}", about, choices=kinds)
    parser.add("-o --out", "FILE", "default: standard output", type=Path)
    flags.add_function(parser, "explain")


@sources.users_errors(ValueError)
def run(args: Namespace) -> int:
    kind = args.format or (_ENDINGS.get(args.out.suffix.lower()) if args.out else "text")
    if kind is None:
        raise UsageError(f"give --format, or end {args.out} in one of {', '.join(_ENDINGS)}")
    if kind == "pdf" and not args.out:
        raise UsageError("name the PDF with -o FILE")
    function, chunk = args.function, Chunk(1, flags.given(args))
    filled = {name: chunk.value(name, 0) for name in derived.completed(function, chunk)}
    say("note", *chunk.messages())
    inputs = {q.name: chunk.fixed[q.name] for q in function.inputs if q.name in chunk.fixed}
    for q in function.inputs:
        if q.name in filled and not (q.may_be_left_out and np.isnan(filled[q.name])):
            inputs[q.name] = filled[q.name]
            note(f"{q.name} = {filled[q.name]:.7g} is derived from other flags")
    declared = declaration_of(function.code)
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        explanation = worked(*declared, function.code, inputs | flags.randomness(args))
    say("warning", *(str(warning.message) for warning in caught))
    text = getattr(explanation, "latex" if kind == "pdf" else kind)()
    if kind == "pdf":
        write_whole(args.out, pdf.typeset("explanation", {"explanation.tex": text.encode()})[0])
    elif args.out or kind != "text":
        write_whole(args.out or sys.stdout.buffer, text.encode())
    else:
        print(text, end="")
    fields = explanation.result if isinstance(explanation.result, tuple) else [explanation.result]
    return int(all(np.isnan(field).all() for field in fields))
