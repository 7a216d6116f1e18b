"""What calc writes: results, marks on rows, and nothing at all if it fails."""

import csv
import json
import os
import tracemalloc
from pathlib import Path

import openpyxl
import pytest

from command import on_file, run
from radiospec import p838_3
from radiospec_tools.cases import job

RAIN = "calc p838_3.specific_attenuation_db_per_km --rain-rate-mm-per-h 42 --tilt-deg V"
RESULT = "specific_attenuation_db_per_km"
AT_18 = p838_3.specific_attenuation_db_per_km(frequency_ghz=18, rain_rate_mm_per_h=42, tilt_deg=90)
MIXED = "Title\nid,frequency_ghz\na,18\n\nb,-3\nc,high\nd,\ne,0.5\nf,18,5\ng,n/a\n"


def test_an_error_names_row_column_and_value():
    on_file(RAIN, MIXED).refused(
        "in.csv, row 5, column 'frequency_ghz' = '-3': frequency_ghz must be above 0",
        "in.csv, row 6, column 'frequency_ghz' = 'high': expected a number",
        "in.csv, row 9: more cells",
        "--keep-going",
    )


def test_keep_going_marks_each_row():
    done = on_file(f"{RAIN} --keep-going", MIXED)
    assert done.status == 1 and "3 of 7 rows have errors" in done.err
    statuses = ["ok", "error", "error", "missing", "warning", "error", "missing"]
    assert [row["calc_status"] for row in done.rows] == statuses
    assert [n is not None for n in done.numbers(RESULT)] == [
        s in ("ok", "warning") for s in statuses
    ]
    assert done.numbers(RESULT)[0] == pytest.approx(AT_18, rel=1e-14)
    assert "'-3'" in done.rows[1]["calc_notes"] and "1 to 1000 GHz" in done.rows[4]["calc_notes"]


def test_warnings_and_blanks_are_counted_and_do_not_fail():
    done = on_file(RAIN, "id,frequency_ghz\na,18\nb,0.5\nc,0.6\nd,\n")
    assert done.status == 0 and "[2 of 4 rows, first row 3]" in done.err
    assert "frequency_ghz is missing [1 of 4 rows, first row 5]" in done.err


def test_a_blank_is_not_replaced_by_the_default():
    assert on_file(RAIN, "frequency_ghz,elevation_deg\n18,\n").numbers(RESULT) == [None]


def test_a_blank_optional_input_is_left_out(toy_package):
    done = on_file(f"calc toy.budget --source {toy_package.__path__[0]}", "x,y\n3,\n3,0.5\n,2\n")
    assert [(row["r"], row["u"], row["is_big"]) for row in done.rows] == [
        ("3.0", "", "true"),
        ("0.5", "1.0", "false"),
        ("", "", ""),
    ]


def test_a_bad_flag_is_not_blamed_on_the_rows():
    done = on_file(f"{RAIN} --elevation-deg 120 --keep-going", "frequency_ghz\n18\n")
    done.refused("elevation_deg = 120")
    assert "row" not in done.err


TEXTS = ["007", " a b ", "1,5", 'say "hi"', "two\nlines", "a\rb", "-12.5", "-1e-3", "-", "1.50"]
FORMULAS = ["=1+1", "+A1", "-2+3", "@SUM(A1)", " =A1", "\t=A1", "-A1"]


def save_texts():
    with open("in.csv", "w", newline="") as file:
        csv.writer(file).writerows([["=id", "frequency_ghz"], *([t, 18] for t in TEXTS + FORMULAS)])


def test_other_columns_pass_through_but_never_as_formulas():
    save_texts()
    cells = [row["'=id"] for row in run(RAIN, "in.csv").rows]
    assert cells == TEXTS + [f"'{text}" for text in FORMULAS]


def test_a_workbook_is_written_without_formulas():
    save_texts()
    assert run(RAIN, "in.csv", "-o", "out.xlsx").status == 0
    rows = list(openpyxl.load_workbook("out.xlsx").active.iter_rows())
    assert all(cell.data_type != "f" for row in rows for cell in row)
    assert [cell.value for cell in rows[1]] == ["007", 18, pytest.approx(AT_18), "ok", None]
    assert [row[0].value for row in rows[-len(FORMULAS) :]] == FORMULAS
    run(RAIN, "out.xlsx", "-o", "out.xlsx").refused("only CSV is rewritten in place")


def test_json_keeps_columns_of_one_name_apart():
    on_file(f"{RAIN} -o out.json", "x,x,,frequency_ghz\n1,2,3,18\n")
    (row,) = json.loads(Path("out.json").read_text())
    assert [*row.items()][:3] == [("x", "1"), ("x_2", "2"), ("column_3", "3")]


def test_a_users_column_is_never_overwritten():
    content = f"frequency_ghz,{RESULT}\n18,9\n"
    done = on_file(RAIN, content)
    assert done.numbers(RESULT) == [9] and done.numbers(f"{RESULT}_2") == [pytest.approx(AT_18)]
    assert f"{RESULT}_2" in done.err
    assert on_file(f"{RAIN} --replace", content).numbers(RESULT) == [pytest.approx(AT_18)]


def test_the_input_may_be_the_output_and_keeps_its_form():
    Path("in.csv").touch(0o640)
    content = "Länkar\r\nid;frequency_ghz\r\nÖckerö;18,0\r\n".encode("cp1252")
    assert on_file(f"{RAIN} -o in.csv", content).status == 0
    once = Path("in.csv").read_bytes()
    title, header, row, _ = once.decode("cp1252").split("\r\n")
    assert (title, header) == ("Länkar", f"id;frequency_ghz;{RESULT};calc_status;calc_notes")
    assert row.startswith(f"Öckerö;18,0;{AT_18:.12f}".replace(".", ",")[:-2])
    assert run(f"{RAIN} in.csv -o in.csv --replace").status == 0
    assert Path("in.csv").read_bytes() == once and os.listdir() == ["in.csv"]
    assert os.name == "nt" or Path("in.csv").stat().st_mode & 0o777 == 0o640


def test_cells_beyond_the_header_are_not_lost_in_place():
    on_file(f"{RAIN} -o in.csv --keep-going", MIXED).refused("would lose")
    assert Path("in.csv").read_text() == MIXED


@pytest.mark.parametrize("out", ["old.csv", "new.json", "-"])
def test_a_late_error_leaves_no_output(out):
    Path("old.csv").write_text("old")
    on_file(f"{RAIN} -o {out}", "frequency_ghz\n" + "18\n" * 9000 + "x\n").refused("row 9002")
    assert sorted(os.listdir()) == ["in.csv", "old.csv"] and Path("old.csv").read_text() == "old"


@pytest.mark.parametrize("out", ["out.csv", "out.xlsx"])
def test_ctrl_c_is_quiet_and_leaves_no_output(out, monkeypatch):
    def interrupt(*args):
        raise KeyboardInterrupt

    monkeypatch.setattr(job, "compute", interrupt)
    assert on_file(f"{RAIN} -o {out}", "frequency_ghz\n18\n") == (130, "", "")
    assert os.listdir() == ["in.csv"]


@pytest.mark.parametrize(("out", "said"), [(".", "folder"), ("no/out.csv", "no/out.csv cannot")])
def test_an_output_that_cannot_be_written(out, said):
    on_file(f"{RAIN} -o {out}", "frequency_ghz\n18\n").refused(said)


def test_a_header_alone_and_flags_alone():
    assert (
        on_file(RAIN, "frequency_ghz\n").out == f"frequency_ghz,{RESULT},calc_status,calc_notes\n"
    )
    run(f"{RAIN} --frequency-ghz 18 -o one.json")
    assert json.loads(Path("one.json").read_text())[0][RESULT] == pytest.approx(AT_18)


def test_memory_does_not_grow_with_the_file(monkeypatch):
    monkeypatch.setattr("radiospec_tools.files.table._CHUNK_ROWS", 500)

    def peak(rows):
        lines = (f"link {n:0100},{10 + n / 1e5}\n" for n in range(rows))
        Path("in.csv").write_text("id,frequency_ghz\n" + "".join(lines))
        tracemalloc.start()
        try:
            assert run(f"{RAIN} in.csv -o out.csv").status == 0
            return tracemalloc.get_traced_memory()[1]
        finally:
            tracemalloc.stop()

    small = peak(1500)
    assert peak(15000) < 1.2 * small
