"""What only a process of its own shows: imports, pipes, signals and terminals."""

import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

from support import radiospec

RAIN = ["calc", "p838_3.specific_attenuation_db_per_km", "--rain-rate-mm-per-h=42", "--tilt-deg=V"]
COMMAND = [sys.executable, "-m", "radiospec_codegen.cli", *RAIN]
posix = pytest.mark.skipif(os.name != "posix", reason="needs signals and pseudo-terminals")


def test_list_show_and_calc_load_nothing_heavy():
    Path("in.csv").write_text("Frequency (GHz),elevation_deg\n18,3\n")
    script = f"""
import sys
from radiospec_tools.cli import main
assert main(["list"]) == 0 and "numpy" not in sys.modules
for words in (["show", {RAIN[1]!r}], {[*RAIN, "in.csv"]}):
    assert main(words) == 0
heavy = {{"sympy", "pint", "jinja2", "scipy", "mpmath", "openpyxl", "radiospec_equations"}}
heavy |= {{"matplotlib", "pandas", "tqdm"}}
assert not heavy & set(sys.modules), heavy & set(sys.modules)
assert main({[*RAIN, "--frequency-ghz=18000 MHz"]}) == 0 and "sympy" not in sys.modules
"""
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr


def test_a_pipe_carries_utf8_whatever_the_locale():
    env = {**os.environ, "PYTHONIOENCODING": "ascii"}
    content = "id,frequency_ghz\nŁódź,18\n".encode("utf-16")
    done = radiospec(*RAIN, "-", input=content, text=False, env=env)
    assert "\nŁódź,18,3.2676" in done.stdout.decode() and not done.stderr


@posix
def test_a_closed_pipe_is_quiet():
    Path("in.csv").write_text("frequency_ghz\n" + "18\n" * 9000)
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen([*COMMAND, "in.csv"], **pipes) as process:
        assert process.stdout.readline().startswith(b"frequency_ghz,")
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 141)


@posix
def test_a_killed_run_leaves_nothing():
    pipes = {"stdin": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen([*COMMAND, "-", "-o", "out.csv"], **pipes) as process:
        while not os.listdir() and process.poll() is None:
            time.sleep(0.05)
        process.send_signal(signal.SIGTERM)
        assert (process.stderr.read(), process.wait()) == (b"", 143)
    assert os.listdir() == []


@posix
def test_a_terminal_gets_a_progress_bar():
    import termios

    Path("in.csv").write_text("frequency_ghz\n18\n")
    ours, theirs = os.openpty()
    termios.tcsetwinsize(theirs, (24, 80))
    subprocess.run([*COMMAND, "in.csv", "-o", "out.csv"], stderr=theirs, check=True)
    os.write(theirs, b"end")
    shown = os.read(ours, 4096)
    os.close(ours), os.close(theirs)
    assert b"%|" in shown and b"rows" in shown
