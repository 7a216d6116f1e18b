"""How a user is told of a mistake, or of something that was assumed."""

import contextlib
import difflib
import inspect
import re
import warnings
from collections.abc import Iterable, Iterator


class UsageError(ValueError):
    """A user's mistake. The text names the cause; the command adds `hint`, which names flags."""

    def __init__(self, text: object, hint: str = "") -> None:
        super().__init__(str(text))
        self.hint = hint


def _as_keywords(hint: str) -> str:
    """Advice on the flags for reading a file, as Python takes it. Other advice is left out."""

    def columns(flags: re.Match[str]) -> str:
        words = (re.sub(r"\\(.)", r"\1", a or b) for a, b in re.findall(column, flags[0]))
        return f"columns={dict(word.split('=', 1) for word in words)}"

    column = r'--column (?:"(\w+=(?:[^"\\]|\\.)*)"|(\w+=\S*))'
    text = re.sub(rf"{column}( {column})*", columns, hint)
    text = re.sub(r"--(decimal|encoding) (point|comma|cp\d+)", r'\1="\2"', text)
    text = re.sub(r"--(sheet|encoding)", r"\1=", text).replace("to --along", "to read_profile")
    return "" if "--" in text else text.replace("the flag", "the keyword")


@contextlib.contextmanager
def advising() -> Iterator[None]:
    """Give a caller in Python the advice that the command would print."""
    try:
        yield
    except UsageError as error:
        error.args, error.hint = (f"{error}{_as_keywords(error.hint)}",), ""
        raise


def warn(text: str, hint: str = "") -> None:
    """Give a note as a warning, from the line that called the tools."""
    modules = (entry.frame.f_globals.get("__name__", "") for entry in inspect.stack(0))
    inner = (name.startswith((f"{__package__}.", "contextlib")) for name in modules)
    warnings.warn(text + _as_keywords(hint), stacklevel=[*inner, False].index(False) + 1)


def suggestion(word: str, known: Iterable[str]) -> str:
    """ "; did you mean a or b?", or nothing if no known word is near."""
    near = difflib.get_close_matches(word, list(known), n=3)
    return f"; did you mean {' or '.join(near)}?" if near else ""
