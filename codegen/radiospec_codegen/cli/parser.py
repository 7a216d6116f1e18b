"""argparse, with suggestions for slips and values that may begin with a minus sign."""

from __future__ import annotations

import argparse
import difflib
import re
import textwrap
from collections.abc import Iterable, Sequence
from typing import Any, NoReturn


def suggestion(word: str, known: Iterable[str]) -> str:
    """ "; did you mean a or b?", or nothing if no known word is near."""
    near = difflib.get_close_matches(word, list(known), n=3)
    return f"; did you mean {' or '.join(near)}?" if near else ""


class _Formatter(argparse.HelpFormatter):
    def _fill_text(self, text: str, width: int, indent: str) -> str:
        """Wrap prose, and leave indented lines, which are examples, whole."""
        lines = text.splitlines()
        return "\n".join(line if line[:1] == " " else textwrap.fill(line, width) for line in lines)


class Parser(argparse.ArgumentParser):
    """A command's parser. `words` are those typed after the command's name."""

    def __init__(self, words: Sequence[str] = (), **settings: Any) -> None:
        # An abbreviation would let --distance stand for --distance-km, and hide the unit.
        super().__init__(allow_abbrev=False, formatter_class=_Formatter, **settings)
        self.words = list(words)

    def has(self, flag: str) -> bool:
        return flag in self._option_string_actions

    def _takes_one_value(self, word: str) -> bool:
        return self.has(word) and self._option_string_actions[word].nargs is None

    def _joined(self) -> list[str]:
        """The words, with each flag tied to its value so that -1e-3 is not read as a flag."""
        joined: list[str] = []
        for word in self.words:
            if joined and self._takes_one_value(joined[-1]) and not word.startswith("--"):
                joined[-1] += f"={word}"
            else:
                joined.append(word)
        return joined

    def value_of(self, flag: str) -> str | None:
        """What was typed for a flag, before all flags are known."""
        found = [word for word in self._joined() if word.startswith(f"{flag}=")]
        return found[-1].partition("=")[2] if found else None

    def first_positional(self) -> str | None:
        """The first word that is no flag's value. A flag not yet known is taken to have one."""
        words = iter(self._joined())
        for word in words:
            if not word.startswith("-"):
                return word
            if not self.has(word) and "=" not in word:
                next(words, None)
        return None

    def parse(self) -> argparse.Namespace:
        words = self._joined()
        for word in words[: words.index("--")] if "--" in words else words:
            flag = word.partition("=")[0]
            if re.match(r"--[^\W\d]", flag) and not self.has(flag) and "--help" not in words:
                known = [name for name in self._option_string_actions if "_" not in name]
                self.error(f"there is no flag {flag}{suggestion(flag, known)}")
        return self.parse_intermixed_args(words)

    def error(self, message: str) -> NoReturn:
        self.exit(2, f"radiospec: {message}\nSee `{self.prog} --help`.\n")
