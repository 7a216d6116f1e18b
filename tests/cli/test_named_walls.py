"""Names along an axis, from flags and from files."""

from pathlib import Path

import pytest

from command import on_file, run

WAVE = "p2040_4.wall_loss --frequency-ghz 5.5 --incidence-deg 0"
LINED = "--material air,plasterboard,concrete,plasterboard --thickness-m '50,12.5,150,12.5 mm'"
LOSS = pytest.approx(20.718, abs=5e-4)


def test_flags():
    assert run(f"calc {WAVE} {LINED} --json").json["results"]["loss_p_db"] == LOSS
    run(f"calc {WAVE} --material glass,ari --thickness-m 1,1").refused("ari", "air")
    run(f"calc {WAVE} --material glass,air --thickness-m 1,1,1").refused("3 layers")


def test_a_row_for_each_layer():
    Path("wall.csv").write_text(
        "material,thickness_mm\nPlasterboard,12.5\nconcrete,150\nplasterboard,12.5\n"
    )
    assert run(f"calc {WAVE} --along wall.csv --json").json["results"]["loss_n_db"] == LOSS


def test_a_row_for_each_wall():
    done = on_file(
        f"calc {WAVE}",
        "material,thickness_mm\n"
        "plasterboard concrete plasterboard,12.5 150 12.5\n"
        '"plasterboard, concrete, plasterboard, ceiling board",12.5 150 12.5 0\n'
        "asphalt concrete plasterboard concrete plasterboard,0 12.5 150 12.5\n"
        ",3\n",
    )
    assert done.numbers("loss_n_db") == [LOSS, LOSS, LOSS, None]
    assert done.rows[-1]["calc_status"] == "missing"


def test_explain():
    done = run(f"explain {WAVE} {LINED}")
    assert "loss_n_db = 20.7176" in done.out and not done.err


def test_plot():
    done = run(f"plot p2040_4.wall_loss {LINED} --frequency-ghz 1:30 --incidence-deg 0,60 -o w.png")
    assert done.status == 0 and not done.err and Path("w.png").stat().st_size
