"""What the command works out for a path that gives its sites' coordinates."""

from radiospec_codegen.language import fallback

from ..common import d
from ..p2001_6.great_circle import path_length

fallback(d, path_length)
