"""How a user is told of a mistake, or of something that was assumed."""

import difflib
import inspect
import warnings
from collections.abc import Iterable


class UsageError(ValueError):
    """A user's mistake. The text names the cause; the command adds `hint`, which names flags."""

    def __init__(self, text: object, hint: str = "") -> None:
        super().__init__(str(text))
        self.hint = hint


def warn(text: str, hint: str = "") -> None:
    """Give a note as a warning, from the line that called the tools."""
    modules = (entry.frame.f_globals.get("__name__", "") for entry in inspect.stack(0))
    inner = (name.startswith((f"{__package__}.", "contextlib")) for name in modules)
    warnings.warn(text, stacklevel=[*inner, False].index(False) + 1)


def suggestion(word: str, known: Iterable[str]) -> str:
    """ "; did you mean a or b?", or nothing if no known word is near."""
    near = difflib.get_close_matches(word, list(known), n=3)
    return f"; did you mean {' or '.join(near)}?" if near else ""
