"""radiospec spec"""

from __future__ import annotations

import argparse
import tempfile
from pathlib import Path

from ..backends.latex import documents, pdf
from ..backends.typeset.chapters import chapter
from .errors import UsageError
from .sources import SOURCE_HELP, chosen_modules, sound_library


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("source", nargs="?", type=Path, metavar="SOURCE", help=SOURCE_HELP)
    parser.add_argument("--pdf", action="store_true", help="typeset each module; needs pdflatex")
    parser.add_argument("--out", type=Path, default=Path("specification"), metavar="DIR")
    parser.add_argument("--module", action="append", metavar="NAME", help="only this module")


def run(args: argparse.Namespace) -> int:
    library = sound_library(args.source, shipped=True)
    args.out.mkdir(parents=True, exist_ok=True)
    for module in chosen_modules(library, args.module):
        with tempfile.TemporaryDirectory() as scratch:
            source = Path(scratch, f"{module.name}.tex")
            source.write_text(documents.render(chapter(library, module)), "ascii")
            try:
                pdf.typeset(source) if args.pdf else None
            except pdf.TexError as error:
                raise UsageError(str(error)) from None
            made = source.with_suffix(".pdf" if args.pdf else ".tex")
            try:
                with (args.out / made.name).open("xb") as file:
                    file.write(made.read_bytes())
            except FileExistsError:
                raise UsageError(f"{args.out / made.name} exists: choose another --out") from None
            print(args.out / made.name)
    return 0
