"""The radiospec compiler. Only `language` and the command are public; the rest is private."""
