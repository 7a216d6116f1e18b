"""Output that arrives whole or not at all."""

from __future__ import annotations

import contextlib
import os
import secrets
import shutil
import signal
import sys
import tempfile
import threading
from collections.abc import Iterator
from pathlib import Path
from typing import IO, NoReturn

from ..errors import UsageError


@contextlib.contextmanager
def _unwinding_when_killed() -> Iterator[None]:
    def leave(number: int, frame: object) -> NoReturn:
        raise SystemExit(128 + number)

    names = ("SIGTERM", "SIGHUP") if threading.current_thread() is threading.main_thread() else ()
    signals = [getattr(signal, name) for name in names if hasattr(signal, name)]
    fatal = [number for number in signals if signal.getsignal(number) == signal.SIG_DFL]
    try:
        for number in fatal:
            signal.signal(number, leave)
        yield
    finally:
        for number in fatal:
            signal.signal(number, signal.SIG_DFL)


@contextlib.contextmanager
def whole(path: Path | None) -> Iterator[IO[bytes]]:
    """A scratch file that goes to `path`, or to standard output, if the block ends well."""
    if path and path.is_dir():
        raise UsageError(f"{path} is a folder: name a file")
    if path is None or (path.exists() and not path.is_file()):
        with tempfile.TemporaryFile() as held, contextlib.ExitStack() as stack:
            yield held
            held.seek(0)
            sys.stdout.flush()
            target = stack.enter_context(path.open("wb")) if path else sys.stdout.buffer
            shutil.copyfileobj(held, target)
            target.flush()
        return
    real = Path(os.path.realpath(path))
    if real.exists() and not os.access(real, os.W_OK):
        raise UsageError(f"{path} is read-only")
    partial = real.with_name(f".radiospec-{secrets.token_hex(6)}.part")
    with _unwinding_when_killed():
        try:
            with partial.open("xb") as held:
                if real.exists():
                    shutil.copymode(real, partial)
                yield held
                held.flush()
                os.fsync(held.fileno())
            partial.replace(real)
        except OSError as error:
            if error.filename == str(partial):
                raise UsageError(f"{path} cannot be written: {error.strerror}") from None
            raise
        finally:
            with contextlib.suppress(OSError):
                partial.unlink()
