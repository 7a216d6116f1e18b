"""Output that arrives whole or not at all."""

import contextlib
import os
import shutil
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import IO

from radiospec_codegen.atomic import written

from ..errors import UsageError


@contextlib.contextmanager
def whole(target: Path | IO[bytes]) -> Iterator[IO[bytes]]:
    """A scratch file that goes to a path or a stream if the block ends without an error."""
    if isinstance(target, Path) and target.is_dir():
        raise UsageError(f"{target} is a folder: name a file")
    if not isinstance(target, Path) or (target.exists() and not target.is_file()):
        with tempfile.TemporaryFile() as held, contextlib.ExitStack() as stack:
            yield held
            held.seek(0)
            stream = stack.enter_context(target.open("wb")) if isinstance(target, Path) else target
            shutil.copyfileobj(held, stream)
            stream.flush()
        return
    real = Path(os.path.realpath(target))
    if real.exists() and not os.access(real, os.W_OK):
        raise UsageError(f"{target} is read-only")
    try:
        with written(real) as file:
            if real.exists():
                shutil.copymode(real, file.name)
            yield file
    except OSError as error:
        if Path(error.filename or "").match(".radiospec-*.part"):
            raise UsageError(f"{target} cannot be written: {error.strerror}") from None
        raise


def write_whole(target: Path | IO[bytes], content: bytes) -> None:
    with whole(target) as file:
        file.write(content)
