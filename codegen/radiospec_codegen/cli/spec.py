"""radiospec spec"""

from __future__ import annotations

import argparse
import sys
from pathlib import Path

from .. import specification
from ..backends import markdown
from ..backends.latex.pdf import TexError
from ..backends.typeset.overviews import errata, in_order
from ..model.library import Module
from .errors import UsageError
from .publishing import publish
from .sources import SOURCE_HELP, authors_faults, chosen_modules, sound_library

_OWN_PAGES = ("index", "errata")


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("source", nargs="?", type=Path, metavar="SOURCE", help=SOURCE_HELP)
    add("--pdf", action="store_true", help="typeset the LaTeX of each module; needs pdflatex")
    add("--html", action="store_true", help="write a site that works offline; needs no TeX")
    add("--out", type=Path, default="specification", metavar="DIR", help="default: %(default)s")
    add("--module", action="append", metavar="NAME", help="only this module; may be repeated")
    add("--quick", action="store_true", help="leave out the plots and the measured errors")
    add("--errata", action="store_true", help="only print all errata, as Markdown")
    parser.epilog = "example:\n  radiospec spec --pdf --html --module p530_12"


def _progress(module: Module) -> None:
    if sys.stderr.isatty():
        print(f"{module.name} ...", file=sys.stderr)


def run(args: argparse.Namespace) -> int:
    if args.errata and (args.pdf or args.html):
        raise UsageError("--errata prints Markdown, and does not go with --pdf or --html")
    if args.out.exists() and not args.out.is_dir() and not args.errata:
        raise UsageError(f"{args.out} is a file: --out takes a folder")
    library = sound_library(args.source, shipped=True)
    modules = in_order(set(chosen_modules(library, args.module)))
    if args.errata:
        sys.stdout.buffer.write(markdown.render(errata(library, modules)).encode())
        return 0
    if args.html and (taken := [m.name for m in modules if m.name in _OWN_PAGES]):
        raise UsageError(f"rename the module {taken[0]}: the site has a page of that name")
    formats = [name for name in ("pdf", "html") if getattr(args, name)] or ["tex"]
    try:
        with authors_faults():
            files = specification.render(library, modules, formats, args.quick, _progress)
    except TexError as error:
        raise UsageError(str(error)) from None
    publish(args.out, files)
    for kind in formats:
        for name in ["index"] if kind == "html" else [module.name for module in modules]:
            print(args.out / f"{name}.{kind}")
    return 0
