"""init, and the commands on the project that it starts. docs/own-equations.md runs the rest."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

from command import run
from support import radiospec

POWER = "calc hop.received_power_dbm --eirp-dbm 43 --rx-gain-dbi 17 --distance-km 12"
POWER += " --frequency-ghz 5.8"


def test_a_project_builds_into_a_package_that_needs_only_numpy(monkeypatch):
    assert "are Python and are executed" in run("init 'My Link'").out
    run(f"{POWER} --source 'My Link'").refused("radiospec build")
    monkeypatch.chdir("My Link")
    run(POWER).refused("not built yet")
    assert radiospec("build").returncode == 0
    assert run(POWER).out == "received_power_dbm = -69.29997\n"
    assert "running the project in this folder" in run(POWER).err
    assert run("calc p525_5.free_space_loss_db --distance-km 1 --frequency-ghz 1").err == ""
    assert run("list").out.startswith("Equations of my_link\n  hop.received_power_dbm")
    assert run("show p838_3.exponent").status == 0
    monkeypatch.chdir("..")
    for source in ("", "/generated", "/generated/my_link", "/equations/my_link_equations"):
        assert run(f"{POWER} --source 'My Link{source}'").status == 0
    script = """
import sys
import numpy
before = {name.partition(".")[0] for name in sys.modules}
from my_link import hop
print(hop.reach_km(received_power_dbm=[-69.299968], eirp_dbm=43, rx_gain_dbi=17, frequency_ghz=5.8).round(4))
print({name.partition(".")[0] for name in sys.modules} - before - sys.stdlib_module_names)
"""  # noqa: E501
    env = {**os.environ, "PYTHONPATH": "My Link/generated"}
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, env=env)
    assert done.stdout == "[12.]\n{'my_link'}\n", done.stderr


@pytest.mark.parametrize(
    ("folder", "name"),
    [("2027", "my_2027"), ("numpy", "my_numpy"), ("spec", "my_spec"), ("Modèle-A", "modele_a")],
)
def test_the_package_gets_a_name_that_can_be_imported(folder, name):
    assert run("init", folder).status == 0
    assert os.listdir(f"{folder}/equations") == [f"{name}_equations"]


def test_nothing_of_the_users_is_overwritten():
    Path("README.md").write_text("mine")
    run("init . --name radiospec").refused("no package has")
    assert run("init . --name plant").status == 0 and Path("README.md").read_text() == "mine"
    run("init .").refused("exists already")
    run("init README.md").refused("is a file")


def test_a_package_has_the_version_of_its_distribution():
    run("init . --name plant")
    assert radiospec("build").returncode == 0
    script = """
import sys, plant
assert "importlib.metadata" not in sys.modules
print(plant.__version__, plant.hop.__name__)
"""

    def version():
        command = [sys.executable, "-c", script]
        return subprocess.run(command, capture_output=True, text=True, cwd="generated").stdout

    assert version() == "0+unknown plant.hop\n"
    Path("generated/plant-2.5.dist-info").mkdir()
    Path("generated/plant-2.5.dist-info/METADATA").write_text("Name: plant\nVersion: 2.5\n")
    assert version() == "2.5 plant.hop\n"
