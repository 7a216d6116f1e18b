"""Output that arrives whole or not at all."""

import contextlib
import errno
import os
import shutil
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import IO

from radiospec_codegen.atomic import written

from ..errors import UsageError


@contextlib.contextmanager
def _naming(place: object) -> Iterator[None]:
    """A failed write does not say of what."""
    try:
        yield
    except OSError as error:
        is_full = error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
        if is_full or Path(error.filename or "").match(".radiospec-*.part"):
            raise UsageError(f"{place} cannot be written: {error.strerror}") from None
        raise


@contextlib.contextmanager
def whole(target: Path | IO[bytes]) -> Iterator[IO[bytes]]:
    """A scratch file that goes to a path or a stream if the block ends without an error."""
    if isinstance(target, Path) and target.is_dir():
        raise UsageError(f"{target} is a folder: name a file")
    if not isinstance(target, Path) or (target.exists() and not target.is_file()):
        with (
            _naming(f"a temporary file in {tempfile.gettempdir()}"),
            tempfile.TemporaryFile() as held,
            contextlib.ExitStack() as stack,
        ):
            yield held
            held.seek(0)
            stack.enter_context(_naming(target if isinstance(target, Path) else "standard output"))
            stream = stack.enter_context(target.open("wb")) if isinstance(target, Path) else target
            shutil.copyfileobj(held, stream)
            stream.flush()
        return
    real = Path(os.path.realpath(target))
    if real.exists() and not os.access(real, os.W_OK):
        raise UsageError(f"{target} is read-only")
    with _naming(target), written(real) as file:
        if real.exists():
            shutil.copymode(real, file.name)
        yield file


def write_whole(target: Path | IO[bytes], content: bytes) -> None:
    with whole(target) as file:
        file.write(content)
