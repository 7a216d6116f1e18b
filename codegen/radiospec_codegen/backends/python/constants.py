"""Python literals, and the tables that the functions of one file share."""

from __future__ import annotations

from collections.abc import Iterable
from fractions import Fraction


def number(value: Fraction | float | None) -> str:
    return "math.nan" if value is None else repr(float(value)).replace("inf", "math.inf")


def sequence(items: Iterable[str]) -> str:
    listed = list(items)
    return f"({', '.join(listed)}{',' * (len(listed) == 1)})"


class Constants:
    """The module-level names of the file at `home`: its tables, and what it imports."""

    def __init__(self, home: tuple[str, str] = ("", "")) -> None:
        self.home = home
        self.names: dict[str, str] = {}
        self.imports: dict[str, None] = {}

    def function(self, module: str, file: str, name: str) -> str:
        """What this file calls the kernel of a definition."""
        name = f"_{name}"
        if (module, file) == self.home:
            return name
        if module == self.home[0]:
            self.imports[f"from .{file} import {name}"] = None
            return name
        self.imports[f"from ..{module}.{file} import {name} as _{module}{name}"] = None
        return f"_{module}{name}"

    def named(self, wanted: str, code: str) -> str:
        """The module-level name that holds `code`."""
        if code not in self.names:
            base = name = f"_TABLE_{wanted.upper()}"
            count = 1
            while name in self.names.values():
                count += 1
                name = f"{base}_{count}"
            self.names[code] = name
        return self.names[code]
