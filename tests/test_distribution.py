"""The wheel, built through the sdist and installed away from the checkout, does the main job."""

import os
import subprocess
import sys
import zipfile

import pytest

from support import ROOT


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    folder = tmp_path_factory.mktemp("installed")
    build = [sys.executable, "-m", "build", "--no-isolation", "--outdir", folder, ROOT]
    subprocess.run(build, check=True, capture_output=True)
    with zipfile.ZipFile(next(folder.glob("*.whl"))) as wheel:
        wheel.extractall(folder / "site")
    return folder


def run(folder, *words):
    env = {**os.environ, "PYTHONPATH": str(folder / "site")}
    done = subprocess.run(
        [sys.executable, *words], cwd=folder, env=env, capture_output=True, text=True, check=False
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def test_the_wheel_holds_every_file_of_the_four_packages(installed):
    roots = ["equations/radiospec_equations", "generated/radiospec"]
    roots += ["codegen/radiospec_codegen", "codegen/radiospec_tools"]
    for package in (ROOT / root for root in roots):
        files = [p for p in package.rglob("*") if p.is_file() and "__pycache__" not in p.parts]
        assert package / "py.typed" in files
        names = (path.relative_to(package.parent) for path in files)
        assert [name for name in names if not (installed / "site" / name).exists()] == []
    assert {p.name.split("-")[0] for p in (installed / "site").iterdir()} == {
        r.split("/")[1] for r in roots
    }


def test_calc_runs_from_the_wheel(installed):
    assert str(installed) in run(installed, "-c", "import radiospec; print(radiospec.__file__)")
    (installed / "links.csv").write_text("distance_km,frequency_ghz\n10,20\n")
    flags = [
        "--time-percent",
        "0.01",
        "--rain-rate-mm-per-h",
        "10",
        "--tilt-deg",
        "H",
        "--latitude-deg",
        "50",
    ]
    words = ["-m", "radiospec_codegen.cli", "calc", "p530_12.rain_attenuation_db", "links.csv"]
    row = run(installed, *words, *flags).splitlines()[1].split(",")
    # MathWorks gives 7.8413 dB for A_0.01 here, and (35) is 0.998 of that at 0.01 %.
    assert float(row[2]) == pytest.approx(7.8413 * 0.998, rel=2e-4)


def test_a_type_checker_sees_floats_and_arrays(installed):
    (installed / "caller.py").write_text("""
from typing import assert_type
import numpy as np
from numpy.typing import NDArray
from radiospec import p838_3

gamma = p838_3.specific_attenuation_db_per_km
assert_type(gamma(frequency_ghz=20, rain_rate_mm_per_h=4.5, tilt_deg=0), float)
assert_type(gamma(frequency_ghz=[20], rain_rate_mm_per_h=4.5, tilt_deg=0), NDArray[np.float64])
assert_type(gamma(frequency_ghz=20, rain_rate_mm_per_h=np.ones(2), tilt_deg=0), NDArray[np.float64])
assert_type(p838_3.power_law_coefficients(frequency_ghz=20, tilt_deg=0).exponent, float)
gamma(frequency_mhz=20, rain_rate_mm_per_h=1, tilt_deg=0)  # type: ignore[call-overload]
""")
    assert "Success" in run(installed, "-m", "mypy", "--warn-unused-ignores", "caller.py")
