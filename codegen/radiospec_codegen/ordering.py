"""The order of names and numbers that hold digits."""

import re


def natural(text: str) -> list[tuple[str, int, str]]:
    """A key that sorts 2 before 10, 8a before 8b, 2.4 before 2.10, and a9_2 before a10_1 and b1."""
    return [
        (re.split("[^a-z]", part)[0], int(re.sub(r"\D", "", part) or 10**6), part)
        for part in re.split("[._]", text)
    ]
