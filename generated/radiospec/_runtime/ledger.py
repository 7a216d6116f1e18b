# Copied by `radiospec build` from radiospec_codegen/runtime. Do not edit.
"""Print a result as a budget of gains and losses."""

from __future__ import annotations

from typing import Any


class Ledger:
    """Each line is a role, a label, and the name and unit of a field of the result."""

    def __init__(self, *lines: tuple[str, str, str, str]) -> None:
        self.lines = lines

    def text(self, result: Any) -> str:
        return "\n".join(
            f"{label}: {getattr(result, name)} {unit}" if name else label
            for _, label, name, unit in self.lines
        )

    def html(self, result: Any) -> str:
        import html

        return f"<pre>{html.escape(self.text(result))}</pre>"
