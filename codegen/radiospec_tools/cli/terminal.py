"""What the command says beside its output."""

import sys
from collections.abc import Generator, Iterable
from typing import Any, TypeVar

T = TypeVar("T")


def say(kind: str, *texts: str) -> None:
    for text in texts:
        print(f"{kind}: {text}", file=sys.stderr)


def note(text: str, hint: str = "") -> None:
    """Tell of something that was assumed or chosen."""
    say("note", text + hint)


def running(package: object) -> None:
    """Tell that code which the user did not name is to be executed."""
    note(f"running the project in this folder: {package}")


def progress(items: Iterable[T], **settings: Any) -> Generator[T, None, None]:
    """`items`, with a progress bar if standard error is a terminal."""
    if sys.stderr.isatty():
        from tqdm import tqdm

        items = tqdm(items, leave=False, **settings)
    yield from items
