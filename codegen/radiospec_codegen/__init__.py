"""The radiospec compiler. Only `language` and `explain` are public; the rest is private."""
