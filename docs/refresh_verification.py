"""Rewrite the figures of verification.md, and survivors.md, from two reports of `radiospec check`.

verification.md gives the commands.
"""

import argparse
import json
import os
import re
from pathlib import Path

from radiospec_tools.cli import check_output

DOCS = Path(__file__).parent
SURVIVORS = """# Surviving mutants

The {survived} mutants, of {slips}, that no declared check catches. [Verification](verification.md)
has the method and the commands that write this page. Paths are within
`equations/radiospec_equations`; the line is where the equation or the step starts.

"""


def write(name: str, text: str) -> None:
    draft = DOCS / f"{name}.new"
    draft.write_text(text, "utf-8")
    os.replace(draft, DOCS / name)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("evidence", type=Path, help="the output of check --json")
    parser.add_argument("slips", type=Path, help="the output of check --mutate --json")
    args = parser.parse_args()
    evidence, slips = (json.loads(path.read_text("utf-8")) for path in (args.evidence, args.slips))
    if "definitions" not in evidence or "slips" not in slips:
        parser.error("give the report of check first, and that of check --mutate second")
    total = evidence["total"]
    regions = {
        "evidence": f"{check_output.evidence_totals(evidence)}\n\n"
        f"{total['passed']} checks pass and {total['failed']} fail.",
        "unverified": check_output.unverified(evidence) or "None.",
        "modules": check_output.scores(slips, "modules"),
        "kinds": check_output.scores(slips, "kinds"),
    }
    page = re.sub(
        r"<!-- (\w+) -->\n.*?<!-- end -->",
        lambda found: f"<!-- {found[1]} -->\n\n{regions[found[1]]}\n\n<!-- end -->",
        (DOCS / "verification.md").read_text("utf-8"),
        flags=re.DOTALL,
    )
    listed = check_output.survivors(slips).replace("equations/radiospec_equations/", "")
    write("verification.md", page)
    write("survivors.md", f"{SURVIVORS.format(**slips['total'])}{listed}\n")


if __name__ == "__main__":
    main()
