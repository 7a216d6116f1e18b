"""What the command says beside its output."""

import sys
from typing import Any


def say(kind: str, *texts: str) -> None:
    for text in texts:
        print(f"{kind}: {text}", file=sys.stderr)


def note(text: str, hint: str = "") -> None:
    """Tell of something that was assumed or chosen."""
    say("note", text + hint)


def progress(items: Any, **settings: Any) -> Any:
    """`items`, with a progress bar if standard error is a terminal."""
    from tqdm import tqdm

    return tqdm(items, disable=None, leave=False, **settings)
