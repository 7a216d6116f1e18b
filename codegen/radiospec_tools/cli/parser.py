"""argparse, with suggestions for misspelt flags and values that may begin with a minus sign."""

import argparse
import re
import shutil
import textwrap
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NoReturn

from ..errors import suggestion


class Parser(argparse.ArgumentParser):
    """A command's parser. `words` are those typed after the command's name."""

    def __init__(self, words: Sequence[str], prog: str, description: str) -> None:
        super().__init__(prog, description=description, add_help=False)
        # An abbreviation would let --distance stand for --distance-km, and hide the unit.
        self.allow_abbrev, self.formatter_class = False, argparse.RawDescriptionHelpFormatter
        self.words = list(words)
        self.takes_value: dict[str, bool] = {}
        self.add("-h --help", None, "show this help message and exit", action="help")

    def add(self, names: str, metavar: str | None, about: str, to: Any = None, **how: Any) -> None:
        """Add an argument, `to` a group if one is given. A flag without a `metavar` is a switch."""
        how = {"metavar": metavar, **how} if metavar else {"action": "store_true", **how}
        action = (to or self).add_argument(*names.split(), help=about, **how)
        self.takes_value |= dict.fromkeys(action.option_strings, action.nargs is None)

    def add_source(self) -> None:
        about = "a project of your own equations, or the package built from it "
        about += "(default: this folder, if it is one). Its code is executed"
        self.add("--source", "DIR", about, type=Path)

    def format_help(self) -> str:
        """Wrap prose, and leave indented lines, which are examples, whole."""
        width = shutil.get_terminal_size().columns - 2
        self.description, self.epilog = (
            re.sub(r"(?m)^\S.*", lambda line: textwrap.fill(line[0], width), text or "")
            for text in (self.description, self.epilog)
        )
        return super().format_help()

    def _joined(self) -> list[str]:
        """The words, with each flag tied to its value so that -1e-3 is not read as a flag."""
        joined: list[str] = []
        for word in self.words:
            if joined and self.takes_value.get(joined[-1]) and not word.startswith("--"):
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
            if word not in self.takes_value and "=" not in word:
                next(words, None)
        return None

    def parse(self) -> argparse.Namespace:
        words, known = self._joined(), self.takes_value
        for word in words[: words.index("--")] if "--" in words else words:
            flag = word.partition("=")[0]
            if re.match(r"--[^\W\d]", flag) and flag not in known and "--help" not in words:
                near = suggestion(flag, (name for name in known if "_" not in name))
                self.error(f"there is no flag {flag}{near}")
        return self.parse_intermixed_args(words)

    def error(self, message: str) -> NoReturn:
        self.exit(2, f"radiospec: {message}\nSee `{self.prog} --help`.\n")
