"""radiospec maps, on made-up files."""

import hashlib
import os
import zipfile
from pathlib import Path

import numpy as np
import pytest

import made_up_maps as made_up
from command import run
from made_up_maps import text, zipped
from radiospec_tools.maps import archives

NODES = made_up.ISOTHERM.nodes().round(3)
H0 = text(NODES)
GRADIENT = made_up.COARSE_GRADIENT.nodes().round(3)
LATITUDES = np.repeat(np.linspace(90, -90, 121)[:, None], 241, axis=1)


def add(name, content, flags=""):
    Path(name).write_bytes(content.encode() if isinstance(content, str) else content)
    return run(f"maps add {flags}", name)


def stored(name="p839_h0"):
    return np.load(f"data/maps/v1/{name}.npy", mmap_mode="r")


def entries():
    return {entry["files"][0]: entry for entry in run("maps --json").json["maps"]}


def files():
    return sorted(path.as_posix() for path in Path().rglob("*") if path.is_file())


def test_an_empty_store_says_where_to_get_each_map():
    shown = run("maps")
    assert entries().keys() == {item.file for item in made_up.ALL}
    for file, entry in entries().items():
        assert entry["state"] == "missing" and f"missing  {file}" in shown.out
        assert (
            entry["download"].startswith("https://www.itu.int/") and entry["download"] in shown.out
        )
    assert os.listdir() == []


def test_nested_archives_give_their_maps_and_nothing_else():
    inner = zipped({"x/H0.TXT": H0, "Lat.txt": text(LATITUDES), "__MACOSX/._a.zip": "junk"})
    outer = zipped(
        {"Maps.zip": zipped({"a.zip": inner}), "../../dndz_01.txt": text(GRADIENT, "  ")}
    )
    assert add("R-REC!!ZIP-E.zip", outer).status == 0
    assert files() == [
        "R-REC!!ZIP-E.zip",
        "data/maps/v1/p453_10_dn1.npy",
        "data/maps/v1/p839_h0.npy",
    ]
    assert np.array_equal(stored(), NODES) and np.array_equal(stored("p453_10_dn1"), GRADIENT)
    entry = entries()["h0.txt"]
    assert (entry["state"], entry["format"], entry["from"]) == ("stored", 1, "H0.TXT")
    assert entry["sha256"] == hashlib.sha256(H0.encode()).hexdigest()
    where = "--latitude-deg 60 --longitude-deg 6 --json"
    results = run(f"calc p839_4.mapped_isotherm_height_km {where}").json["results"]
    assert results["isotherm_height_km"] == pytest.approx(NODES[20, 4])


def test_an_unpacked_folder():
    Path("unpacked/inner").mkdir(parents=True)
    Path("unpacked/inner/maps.zip").write_bytes(zipped({"h0.txt": H0}))
    Path("unpacked/notes.docx").write_bytes(zipped({"dndz_01.txt": "not a map"}))
    assert run("maps add unpacked").status == 0
    assert np.array_equal(stored(), NODES)


FORMS = {
    "commas": text(NODES, ",", "\n"),
    "comma and space": text(NODES, ", "),
    "leading spaces": "  " + text(NODES, "   ", "\n  "),
    "trailing commas and blank lines": text(NODES, ",", ",\n\n"),
    "old Mac": text(NODES, " ", "\r"),
    "decimal commas": text(NODES, ";").replace(".", ","),
    "decimal commas and tabs": H0.replace(".", ","),
    "quotes": '"' + text(NODES, '","', '"\n"')[:-1],
    "byte-order mark": H0.encode("utf-8-sig"),
    "UTF-16": H0.encode("utf-16"),
}


@pytest.mark.parametrize("form", FORMS)
def test_separators_and_encodings(form):
    assert add("h0.txt", FORMS[form]).status == 0
    assert np.array_equal(stored(), NODES)


FAULTS = {
    "is empty": "",
    "is not text": b"\x89PNG\0\0",
    "has 241 lines of 121 values, not 121 of 241": text(NODES.T),
    "has 120 lines": text(NODES[1:]),
    "remove any title": "Height\n" + H0,
    "has 240 values in line 121": H0[:-8],
    "'nan' as value 1 of line 1": "nan" + H0[5:],
    "'' as value 1 of line 1": text(NODES, ",")[5:],
    "values from -90 to 90": text(LATITUDES),
    "lie between -1 and 10": text(NODES * 1000),
    "is too large": H0 + " " * 2_000_000,
}


@pytest.mark.parametrize("fault", FAULTS)
def test_a_faulty_file_is_refused(fault):
    add("h0.txt", FAULTS[fault]).refused("h0.txt", fault)
    assert files() == ["h0.txt"]


def test_the_gradient_over_a_kilometre_is_refused_under_any_name():
    content = text(np.linspace(-179, -25, 241 * 481).reshape(241, 481), ",")
    add("DN_01d00_v1.txt", content).refused("over the lowest 1 km", "DN65m_01d00_v1.txt")
    add("DN65m_01d00_v1.txt", content).refused("values from -179 to -25")
    add("DN65m_10d00_v1.txt", content).refused("another percentage")


def test_landmarks_identify_a_renamed_file_and_expose_another():
    add("h0 (1).txt", H0).refused("holds no known map", "h0.txt")
    assert "differ from the published" in add("h0.txt", H0).err
    assert entries()["h0.txt"]["as_published"] is False and "differ from" in run("maps").out
    nodes = NODES.copy()
    nodes[0], nodes[59, 69], nodes[120] = 2.096, 4.604, 2.88
    outcome = add("h0 (1).txt", text(nodes), "--json")
    assert outcome.err == "" and outcome.json["maps"] == list(entries().values())
    assert entries()["h0.txt"]["as_published"] and np.array_equal(stored(), nodes)


def test_one_bad_map_stops_the_whole_archive():
    add("a.zip", zipped({"h0.txt": H0, "dndz_01.txt": H0})).refused("a.zip > dndz_01.txt")
    add("a.zip", zipped({"a/h0.txt": H0, "b/h0.txt": text(NODES[::-1])})).refused("different")
    assert files() == ["a.zip"]


def test_damaged_and_unusual_archives():
    whole = zipped({"h0.txt": H0})
    add("a.zip", whole[:-30]).refused("damaged or incomplete")
    add("a.zip", whole[:500] + bytes(50) + whole[550:]).refused("damaged or incomplete")
    add("a.zip", "<html>Not found</html>").refused("damaged or incomplete")
    add("a.zip", zipped({"h0.txt": H0}, zipfile.ZIP_BZIP2)).refused("unpack it first")
    run("maps add absent.zip").refused("absent.zip", "No such file")
    run("maps add").refused("name the archive")


def test_limits_on_nesting_count_and_size(monkeypatch):
    content = zipped({"h0.txt": H0})
    for _ in range(archives.DEEPEST - 1):
        content = zipped({"inner.zip": content})
    add("a.zip", zipped({"inner.zip": content})).refused("nested more than 5 deep")
    add("a.zip", zipped({"h0.txt": bytes(2_000_000)})).refused("too large")
    assert add("a.zip", content).status == 0
    monkeypatch.setattr(archives, "MOST_BYTES", len(H0) * 2)
    add("a.zip", zipped({f"{n}/h0.txt": H0 for n in range(3)})).refused("bytes in all")
    monkeypatch.setattr(archives, "MOST_MEMBERS", 3)
    add("a.zip", zipped(dict.fromkeys("abcd", ""))).refused("more than 3 files")


def test_a_failed_write_leaves_the_old_map(monkeypatch):
    def full(descriptor):
        raise OSError("No space left on device")

    add("h0.txt", H0)
    monkeypatch.setattr(os, "fsync", full)
    add("h0.txt", text(NODES[::-1])).refused("No space left")
    assert files() == ["data/maps/v1/p839_h0.npy", "h0.txt"] and np.array_equal(stored(), NODES)


def test_a_damaged_map_is_listed_and_can_be_replaced():
    made_up.put("data", "p839_h0", NODES).write_bytes(b"junk")
    assert entries()["h0.txt"]["state"] == "damaged"
    add("h0.txt", H0)
    assert entries()["h0.txt"]["state"] == "stored"
