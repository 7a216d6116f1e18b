"""The jinja2 set-up that all back ends share."""

from __future__ import annotations

from typing import Any

import jinja2


def environment(package: str, **options: Any) -> jinja2.Environment:
    """Templates from the folder `templates` of a package. An undefined name is an error."""
    return jinja2.Environment(
        loader=jinja2.PackageLoader(package),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        **options,
    )
