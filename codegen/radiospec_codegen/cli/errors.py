"""The error that the command shows without a traceback."""


class UsageError(Exception):
    """A user's mistake. The text names the cause."""
