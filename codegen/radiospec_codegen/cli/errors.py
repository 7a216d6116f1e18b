"""What the command tells its user, without a traceback."""

import sys


class UsageError(Exception):
    """A user's mistake. The text names the cause."""


def note(text: str) -> None:
    """Tell of something that was assumed or chosen."""
    print(f"note: {text}", file=sys.stderr)
