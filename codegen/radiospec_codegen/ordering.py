"""The order of names and numbers that hold digits."""

import re


def natural(text: str) -> list[str]:
    """A key that sorts 2 before 10, 8a before 8b, and section 2.4 before 2.10."""
    return [part.zfill(12) if part.isdigit() else part for part in re.split(r"(\d+)", text)]
