"""radiospec spec"""

import sys
from argparse import Namespace
from pathlib import Path

from radiospec_codegen.backends import markdown
from radiospec_codegen.backends.typeset.overviews import errata, in_order

from ..analysis import specification
from ..errors import UsageError
from ..files.publishing import publish
from . import sources
from .parser import Parser
from .terminal import progress

_OWN_PAGES = ("index", "errata")


def configure(parser: Parser) -> None:
    sources.add_source(parser)
    parser.add("--pdf", None, "typeset the LaTeX of each module; needs pdflatex")
    parser.add("--html", None, "write a site that works offline; needs no TeX")
    parser.add("--out", "DIR", "default: %(default)s", type=Path, default="specification")
    parser.add("--module", "NAME", "only this module; may be repeated", action="append")
    parser.add("--quick", None, "leave out the plots and the measured errors")
    parser.add("--errata", None, "only print all errata, as Markdown")
    parser.epilog = "example:\n  radiospec spec --pdf --html --module p530_12"


@sources.users_errors()
def run(args: Namespace) -> int:
    if args.errata and (args.pdf or args.html):
        raise UsageError("--errata prints Markdown, and does not go with --pdf or --html")
    if args.out.exists() and not args.out.is_dir() and not args.errata:
        raise UsageError(f"{args.out} is a file: --out takes a folder")
    library, modules = sources.chosen(args.source, args.module)
    modules = in_order(modules)
    if args.errata:
        sys.stdout.buffer.write(markdown.render(errata(library, modules)).encode())
        return 0
    if args.html and (taken := [m.name for m in modules if m.name in _OWN_PAGES]):
        raise UsageError(f"rename the module {taken[0]}: the site has a page of that name")
    formats = [name for name in ("pdf", "html") if getattr(args, name)] or ["tex"]
    publish(args.out, specification.render(library, modules, formats, args.quick, progress))
    for kind in formats:
        for name in ["index"] if kind == "html" else [module.name for module in modules]:
            print(args.out / f"{name}.{kind}")
    return 0
