"""Decimal points, decimal commas and grouped digits. 1,234 is read only on evidence."""

import re
from collections.abc import Iterable

from ..errors import UsageError
from ..units import BadValue

_OTHER = {".": ",", ",": "."}
_START, _LEAD = r"(?<![\d.,])", r"[1-9]\d{0,2}"
_DECIMAL = {
    m: re.compile(rf"{_START}(?!{_LEAD}[{m}]\d{{3}}(?![\deE]))\d*[{m}]\d+(?![\d.,])") for m in ".,"
}
_GROUPED = {
    m: re.compile(rf"{_START}{_LEAD}([{m}]\d{{3}})+([{o}]\d+|[{m}]\d{{3}})(?![\d.,])")
    for m, o in _OTHER.items()
}
# In a column that is no input, 1.2 may be a label. These can only be measurements.
_MEASURED = re.compile(r"\s*-?(?:\d+(?=[.,]\d{4})|0)([.,])\d+\s*")
HINT = "; --decimal point or --decimal comma settles it"


class AmbiguousNumber(Exception):
    """A number can be read in two ways. That is an error of the file, not of one row."""


class Decimals:
    """What is known so far of how one file writes numbers."""

    def __init__(self, stated: str | None, delimiter: str | None) -> None:
        self.stated = stated
        self.usual = "." if delimiter in (",", "") else None
        self.marks: set[str] = set()
        self.groupers: set[str] = set()
        self.elsewhere: set[str] = set()
        self.apart = False
        """Whether a column has commas, and none of the points that the file's others have."""
        self._relied_on: dict[str, bool] = {}

    def learn(self, text: str, marks: str = ".,") -> None:
        """Take the evidence of an input's cells."""
        self.apart |= self.usual == "." and "," in marks and "," in text and "." not in text
        for mark in marks:
            if mark in text:
                if _DECIMAL[mark].search(text):
                    self.marks.add(mark)
                if _GROUPED[mark].search(text):
                    self.groupers.add(mark)
                    self.marks.add(_OTHER[mark])

    def learn_from_others(self, cells: Iterable[str]) -> None:
        self.elsewhere |= {found[1] for cell in cells if (found := _MEASURED.fullmatch(cell))}

    def is_decimal(self, mark: str) -> bool | None:
        """Whether the mark in 1.234 or 1,234 is decimal; None if that is ambiguous."""
        if self.stated:
            return mark == self.stated
        marks = self.marks or self.elsewhere | ({self.usual} if self.usual else set())
        if marks == {mark}:
            return True
        groups = mark in self.groupers or (self.apart and self.marks == {"."})
        return False if len(marks) == 1 and groups else None

    @property
    def has_assumed_thousands(self) -> bool:
        return self._relied_on.get(",") is False and not (self.stated or self.groupers)

    def confirm(self, name: str) -> None:
        """Refuse a file whose later rows undo the evidence by which earlier ones were read."""
        if any(self.is_decimal(mark) != reading for mark, reading in self._relied_on.items()):
            raise UsageError(f"{name} has both decimal points and decimal commas", HINT)

    def rely_on(self, mark: str) -> bool | None:
        if (reading := self.is_decimal(mark)) is not None:
            self._relied_on[mark] = reading
        return reading

    @property
    def mark(self) -> str:
        """The mark to write results with."""
        return self.stated or ("," if (self.marks or self.elsewhere) == {","} else ".")

    def number(self, text: str) -> float:
        packed = re.sub(r"['’\s]", "", text)
        digits = re.split("[eE]", packed.lstrip("+-"))[0]
        found = re.findall("[.,]", digits)
        if not found:
            return float(packed)
        mark = found[-1]
        if re.fullmatch(rf"[-+]?{_LEAD}[.,]\d{{3}}", text):
            reading = self.rely_on(mark)
            if reading is None:
                either = f"{text.replace(mark, '.')} or {text.replace(mark, '')}"
                raise AmbiguousNumber(f"this could be {either}")
            mark = mark if reading else _OTHER[mark]
        elif found.count(mark) > 1:
            mark = _OTHER[mark]
        other = _OTHER[mark]
        if not re.fullmatch(rf"(\d*|{_LEAD}([{other}]\d{{3}})+)([{mark}]\d*)?", digits):
            raise BadValue("expected a number")
        if self.stated not in (None, mark):
            raise BadValue(f"expected a number with the decimal mark {self.stated!r}")
        return float(packed.replace(other, "").replace(mark, "."))
