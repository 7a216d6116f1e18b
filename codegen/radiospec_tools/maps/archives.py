"""Walk a file, a folder or nested zip archives, within limits, without unpacking to disk."""

import io
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import IO, NamedTuple

from ..errors import UsageError

DEEPEST = 5
MOST_MEMBERS = 10_000
MOST_BYTES = 2**30
"""What one command may unpack in all."""
LARGEST_INNER_ARCHIVE = 2**29


class Member(NamedTuple):
    """A file. `origin` leads to it through the archives; `read` takes the most bytes to allow."""

    name: str
    origin: str
    read: Callable[[int], bytes]


@contextmanager
def _unpacking(origin: str) -> Iterator[None]:
    try:
        yield
    except (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, ValueError) as error:
        text = f"{origin} is damaged or incomplete ({error}): download it again"
        raise UsageError(text) from None


@dataclass
class Walk:
    """Counts what has been seen and unpacked, over any number of paths."""

    members: int = 0
    unpacked: int = 0

    def __call__(self, path: Path) -> Iterator[Member]:
        if not path.is_dir():
            yield from self._file(path)
            return
        for inner in sorted(self._counted(path, found) for found in path.rglob("*")):
            if inner.is_file() and not inner.name.startswith("."):
                yield from self._file(inner, sniff=False)

    def _counted(self, origin: object, member: Path) -> Path:
        self.members += 1
        if self.members > MOST_MEMBERS:
            raise UsageError(f"{origin} holds more than {MOST_MEMBERS} files")
        return member

    def _file(self, path: Path, sniff: bool = True) -> Iterator[Member]:
        with path.open("rb") as file:
            if path.suffix.lower() == ".zip" or (sniff and file.peek(2)[:2] == b"PK"):
                yield from self._archive(file, str(path), 1)
            else:
                yield Member(path.name, str(path), partial(self._read, file, str(path)))

    def _archive(self, file: IO[bytes], origin: str, depth: int) -> Iterator[Member]:
        if depth > DEEPEST:
            raise UsageError(f"{origin}: archives are nested more than {DEEPEST} deep")
        with _unpacking(origin):
            archive = zipfile.ZipFile(file)
        for info in archive.infolist():
            name = self._counted(origin, Path(info.filename.replace("\\", "/"))).name
            # macOS adds a hidden twin of each file to the archives that it makes.
            if info.filename.endswith("/") or name.startswith("."):
                continue
            inner = f"{origin} > {name}"
            read = partial(self._unpack, archive, info, inner)
            if name.lower().endswith(".zip"):
                yield from self._archive(io.BytesIO(read(LARGEST_INNER_ARCHIVE)), inner, depth + 1)
            else:
                yield Member(name, inner, read)

    def _unpack(
        self, archive: zipfile.ZipFile, info: zipfile.ZipInfo, origin: str, most: int
    ) -> bytes:
        # Of the other methods, zipfile unpacks a whole block at a time, however large.
        is_usual = info.compress_type in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)
        if info.flag_bits & 1 or not is_usual:
            raise UsageError(f"{origin} is encrypted or packed in an unusual way: unpack it first")
        self._allow(origin, info.file_size, most)
        with _unpacking(origin), archive.open(info) as file:
            return self._read(file, origin, info.file_size)

    def _read(self, file: IO[bytes], origin: str, most: int) -> bytes:
        data = file.read(most + 1)
        self._allow(origin, len(data), most)
        self.unpacked += len(data)
        return data

    def _allow(self, origin: str, size: int, most: int) -> None:
        if size > most:
            raise UsageError(f"{origin} is too large: it has more than {most} bytes")
        if self.unpacked + size > MOST_BYTES:
            raise UsageError(f"{origin}: the files unpack to more than {MOST_BYTES} bytes in all")
