"""Files and folders that are replaced whole or not at all."""

import contextlib
import os
import shutil
import signal
import threading
from collections.abc import Iterator
from pathlib import Path
from typing import IO, NoReturn


def _unwind(number: int, frame: object) -> NoReturn:
    raise SystemExit(128 + number)


def _remove(draft: Path) -> None:
    with contextlib.suppress(OSError):
        (shutil.rmtree if draft.is_dir() and not draft.is_symlink() else os.unlink)(draft)


@contextlib.contextmanager
def staged(*targets: Path) -> Iterator[list[Path]]:
    """A new path beside each target, which takes its place if the block ends without an error.

    On any failure, a signal to terminate included, the folders that were replaced are put back.
    """
    drafts = [target.with_name(f".radiospec-{os.urandom(6).hex()}.part") for target in targets]
    names = ("SIGTERM", "SIGHUP") if threading.current_thread() is threading.main_thread() else ()
    moves: list[tuple[Path, Path]] = []
    with contextlib.ExitStack() as stack:
        for number in (getattr(signal, name) for name in names if hasattr(signal, name)):
            if signal.getsignal(number) == signal.SIG_DFL:
                stack.callback(signal.signal, number, signal.signal(number, _unwind))
        for draft in drafts:
            stack.callback(_remove, draft)
        try:
            yield drafts
            for draft, target in zip(drafts, targets, strict=True):
                if draft.is_file():
                    draft.replace(target)
                    continue
                for move in ((target, draft.with_suffix(".old")), (draft, target)):
                    if move[0].exists():
                        moves.append(move)
                        move[0].rename(move[1])
        except BaseException:
            for before, after in reversed(moves):
                if not before.exists():
                    after.rename(before)
            raise
        for draft in drafts:
            _remove(draft.with_suffix(".old"))


@contextlib.contextmanager
def written(path: Path) -> Iterator[IO[bytes]]:
    """A staged file, open for writing. It reaches the disk before it takes the name `path`."""
    with staged(path) as (draft,), draft.open("xb") as file:
        yield file
        file.flush()
        os.fsync(file.fileno())
