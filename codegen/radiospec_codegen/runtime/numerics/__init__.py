"""The helpers that a kernel calls."""
