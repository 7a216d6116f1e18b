"""A declared table as typed rows that users can import."""

from __future__ import annotations

import keyword
import re

from ...language.origin import DeclarationError
from ...language.tables import Table


class Records:
    def __init__(self, table: Table) -> None:
        self.table, self.name = table, table.name.upper()
        self.row_type = table.name.title().replace("_", "") + "Row"
        self.fields: dict[str, str] = {}
        columns = []
        for header in table.rows[0]:
            if (
                not re.fullmatch(r"[a-z]\w*", header)
                or keyword.iskeyword(header)
                or hasattr(tuple, header)
            ):
                raise DeclarationError(
                    f"table {table.name}: the header {header!r} cannot name a field", table.location
                )
            cells = [row[header] for row in table.rows]
            kind = "float" if table.is_numeric(header) else "str"
            self.fields[header] = kind if all(cells) else f"{kind} | None"
            columns.append(
                [(repr(c) if kind == "str" else repr(float(c))) if c else "None" for c in cells]
            )
        self.rows = [", ".join(row) for row in zip(*columns, strict=True)]
