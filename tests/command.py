"""Run the command inside the test's process, which is far cheaper than starting it."""

import contextlib
import csv
import io
import json
import shlex
from pathlib import Path
from typing import NamedTuple

from radiospec_tools.cli import main


class Outcome(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)

    @property
    def rows(self):
        return list(csv.DictReader(io.StringIO(self.out, newline="")))

    def numbers(self, name):
        return [float(row[name]) if row[name] else None for row in self.rows]

    def refused(self, *fragments):
        """Assert that it failed, wrote nothing, and said each fragment."""
        assert self.status != 0 and not self.out, self
        assert [text for text in fragments if text not in self.err] == [], self.err


def run(line, *more):
    """`line` is split as a shell would split it."""
    out, err = io.TextIOWrapper(io.BytesIO(), "utf-8", newline=""), io.StringIO()
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err):
        try:
            status = main([*shlex.split(line), *map(str, more)])
        except SystemExit as stop:
            status = stop.code
    return Outcome(status, out.buffer.getvalue().decode(), err.getvalue())


def on_file(line, content):
    """Run with `content`, text or bytes, saved as in.csv in the current folder."""
    Path("in.csv").write_bytes(content.encode() if isinstance(content, str) else content)
    return run(line, "in.csv")
