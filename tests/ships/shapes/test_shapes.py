"""Hulls, spaces and loadings, read by the rulebook's own schema. The ship is 100 m by 20 m by 10 m."""

import hashlib
import struct
import sys
from pathlib import Path

import keelrule
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from keelrule.errors import InputError
from keelrule.naval.geometry.solids import bounds
from keelrule.rulebook.loader import load_rulebook
from keelrule.ships.from_columns import from_columns
from keelrule.ships.reader import read_ships
from support.meshes import binary_stl, cuboid, obj, text_stl
from support.shaped_ships import SHIP, hull_volume, refusal, uploaded, volumes

# Sections are trapezoids, 10 m broad at the bottom and 20 m at the deck.
OFFSETS = "x,z=0,z=5,z=10\n0,5,7.5,10\n50,5,7.5,10\n100,5,7.5,10\n"
BOX_FILES = {"h.stl": text_stl(cuboid())}


def box(x=(10, 20), y=(-5, 5), z=(2, 8)):
    return f"{{x: {list(x)}, y: {list(y)}, z: {list(z)}}}"


def tanks(*boxes, key="box", under="tanks"):
    return f"{under}:\n" + "".join(f"- {{name: {'ABC'[n]}, {key}: {each}}}\n" for n, each in enumerate(boxes))


@pytest.fixture(params=["box", "h.stl"])
def either_hull(request):
    """Reads the same box-shaped ship with and without the library."""
    return lambda text: (f"hull: {request.param}\n{text}", BOX_FILES if request.param != "box" else {})


@pytest.mark.parametrize(
    "table",
    [
        OFFSETS,
        OFFSETS.replace(",", ";").replace("7.5", "7,500"),
        OFFSETS.replace(",", "\t").replace("z=", "").encode("utf-16"),
        "\ufeffsep=,\r\n# Lines plan\r\n" + OFFSETS.replace("7.5", '"7,5"').replace("\n", ",,\r\n") + ",,,\r\n",
        OFFSETS.replace(",", "   ").replace("7.5", "7,5"),
        OFFSETS.replace(",", ",  "),
        OFFSETS.replace(",", " m,").replace("x m", "x"),
        "x (mm),10000,0\n100000,10000,5000\n0,10000,5000\n",
        ";z = 0 m;z = 10 m\n0;5;10\n100;5;10\n",
    ],
)
def test_offsets_read_the_same_however_they_were_saved(table):
    assert hull_volume("hull: h.csv", {"h.csv": table}) == 15000


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("50,5,7.5", "50,5,", "h.csv:3:6: error: ship 'S': the half-breadth at a height of 5 m is empty"),
        ("50,5,7.5", "50,5,7.5x", "h.csv:3:6"),
        ("50,5,7.5", "50,5,7,5", "4 half-breadths for 3 headings"),
        ("50,5", "50,-5", "'-5' is negative"),
        ("50,5", "100,5", "station '100' is out of order"),
        ("z=5", "WL 1", "does not show where waterline 'WL 1' lies"),
        ("x,z=0,z=5,z=10\n", "", "the first heading is '0'"),
        (OFFSETS, "", "needs headings"),
    ],
)
def test_a_fault_in_offsets_is_shown_where_it_stands(old, new, said):
    assert said in refusal("hull: h.csv", {"h.csv": OFFSETS.replace(old, new)})


def test_a_table_and_a_ship_file_that_disagree_about_the_unit_are_refused():
    assert "is in m, but" in refusal("hull: {file: h.csv, unit: ft}", {"h.csv": OFFSETS.replace("x", "x_m")})


@pytest.mark.parametrize(
    ("name", "data"),
    [
        ("h.stl", text_stl(cuboid())),
        ("H.STL", text_stl(cuboid()).upper().replace(b"\n", b"\r\n").replace(b"HULL", b"vertex \xd8 1 2")),
        ("h.stl", text_stl(cuboid()).decode().encode("utf-16")),
        ("h.stl", binary_stl(cuboid())),
        ("h.obj", b"mtllib absent.mtl\n" + obj(cuboid())),
        ("h.stl", binary_stl(np.concatenate([cuboid(x=(0, 60)), cuboid(x=(40, 100))]))),
        ("h.stl", binary_stl(np.concatenate([cuboid(x=(0, 50)), cuboid(x=(50, 100))]))),
        ("h.stl", binary_stl(np.concatenate([cuboid(), cuboid((10, 20), (-1, 1), (1, 2))]))),
    ],
    ids=["text", "capitals", "wide", "binary", "obj", "overlapping bodies", "touching bodies", "inner body"],
)
def test_a_mesh_reads_the_same_however_it_was_saved(name, data):
    assert hull_volume(f"hull: {name}", {name: data}) == 20000


def test_a_concave_face_of_an_obj_file_is_covered_without_overlap():
    outline = [(2, 1), (1, 1), (1, 2), (0, 2), (0, 0), (2, 0)]  # an L, from a corner that cannot see all others
    text = "".join(f"v {x} {y} {z}\n" for z in (1, 2) for x, y in outline) + "f 6 5 4 3 2 1\nf -6 -5 -4 \\\n-3 -2 -1\n"
    text += "".join(f"f {n + 1}/1/1 {(n + 1) % 6 + 1}//1 {(n + 1) % 6 + 7} {n + 7}\n" for n in range(6))
    ships = uploaded("hull: box\n" + tanks("t.obj", key="mesh"), {"t.obj": text})
    a, b, c = np.moveaxis(ships.tables["tanks"].columns["box"].values[0].triangles, 1, 0)
    assert volumes(ships) == pytest.approx([3])
    assert np.linalg.norm(np.cross(b - a, c - a), axis=1).sum() / 2 == pytest.approx(14)


def test_single_precision_does_not_move_the_shell():
    ships = uploaded("hull: h.stl", {"h.stl": binary_stl(cuboid(y=(-13.1, 13.1), z=(0, 12.8)))}, "name: S\n")
    assert bounds(ships.tables["ships"].columns["hull"].values[0].triangles)[1:].tolist() == [[-13.1, 13.1], [0, 12.8]]


@pytest.mark.parametrize("half", [cuboid(y=(0, 10)), np.delete(cuboid(y=(-10, 0)), [6, 7], axis=0)])
def test_a_half_is_mirrored_whether_or_not_its_centre_plane_is_closed(half):
    drawn = binary_stl((half - (50, 0, 0)) * 1000)
    assert hull_volume("hull: {file: h.stl, half: yes, unit: mm, origin: [50, 0, 0]}", {"h.stl": drawn}) == 20000


@pytest.mark.parametrize(
    ("triangles", "options", "said"),
    [
        (cuboid()[:-2], "", "'h.stl' is open, so it has no volume. It has 4 open edges, one of them at x = "),
        (cuboid(y=(0, 10))[:-2], "half: yes", "open away from the centre plane, so it has no volume. It has 3 open"),
        (np.delete(cuboid(y=(0, 10)), [4, 5], axis=0), "", "half: yes"),
        (cuboid(y=(0, 10)), "", "half: yes"),
        (cuboid(), "half: yes", "does not end at the centre plane"),
        (cuboid()[:, ::-1], "", "'h.stl' is inside out"),
        (np.concatenate([cuboid()[:1, ::-1], cuboid()[1:]]), "", "partly inside out"),
        (np.concatenate([cuboid(), cuboid(x=(101, 102))[:, ::-1]]), "", "around x = 101.5 m"),
        (np.concatenate([cuboid(), cuboid()]), "", "twice over"),
        (np.concatenate([cuboid()[:2], cuboid()[:2, ::-1]]), "", "encloses no volume"),
        (cuboid() * np.nan, "", "no number"),
        (cuboid()[:0], "", "holds no surface"),
        (cuboid() * 1000, "", "but length is 100 m. It would fit with 'hull: {file: h.stl, unit: mm}'"),
        (cuboid() / 0.3048, "", "unit: ft}"),
        (cuboid(), "unit: mm", "unit: m}"),
        (cuboid(x=(-55, 53)), "", "origin: [50, 0, 0]"),
        (cuboid(y=(0, 20), z=(-7, 3)) * 1000, "", "unit: mm, origin: [0, -10, 7]"),
        (cuboid(x=(0, 95)), "", "but length is 100 m"),
        (cuboid(y=(-10.5, 10.5)), "", "21 m broad amidships"),
        (cuboid(z=(0, 10.5)), "", "10.5 m deep at the side"),
        (cuboid(z=(-1, 10)), "", "off the baseline"),
        (cuboid(y=(-9, 11)), "", "off the centreline"),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_a_mesh_that_is_not_this_ships_closed_hull_is_refused(triangles, options, said):
    assert said in refusal(f"hull: {{file: h.stl, {options}}}", {"h.stl": binary_stl(triangles)})


def test_overhangs_a_forecastle_and_a_trunk_do_not_contradict_the_dimensions():
    bodies = [cuboid(x=(-5, 104)), cuboid((90, 104), (-11, 11), (10, 14)), cuboid((20, 80), (-6, 6), (10, 12))]
    assert hull_volume("hull: h.stl", {"h.stl": text_stl(np.concatenate(bodies))}) == 21800 + 1232 + 1440


@pytest.mark.parametrize(
    ("name", "data", "said"),
    [
        ("h.stl", binary_stl(cuboid())[:-20], "cut short"),
        ("h.stl", text_stl(cuboid()).replace(b"vertex 0.0", b"vertex O.0", 1), "h.stl:4:1"),
        ("h.obj", obj(cuboid()) + b"f 1 2 99\n", "h.obj:49:1"),
        ("h.stl", bytes(80) + struct.pack("<I", 500_001) + bytes(50 * 500_001), "the limit is 500000"),
        ("h.csv", "x" + ",1" * 400 + "\n" + "1,1,1\n" * 400, "the limit is 500000"),
    ],
    ids=["short", "misprint", "no vertex", "many facets", "many offsets"],
)
def test_a_damaged_or_oversized_file_is_refused(name, data, said):
    assert said in refusal(f"hull: {name}", {name: data})


@given(
    st.sampled_from(["h.stl", "b.stl", "h.obj", "h.csv"]), st.integers(0, 700), st.integers(0, 9), st.binary(max_size=4)
)
def test_no_damage_to_a_file_raises(name, start, width, patch):
    whole = BOX_FILES | {"b.stl": binary_stl(cuboid()), "h.obj": obj(cuboid()), "h.csv": OFFSETS.encode()}
    start %= len(whole[name])
    ships = uploaded(
        f"hull: {name}\n" + tanks(box()), {name: whole[name][:start] + patch + whole[name][start + width :]}
    )
    assert ships.errors(0) or volumes(ships)[0] > 0


def test_boxes_are_joined_and_cut_by_the_hull(either_hull):
    wing = f"[{box(y=(0, 30), z=(-1, 2))}, {box(y=(8, 30), z=(0, '10000 mm'))}]"
    assert volumes(uploaded(*either_hull(tanks(wing, box(y=(-8, 8), z=(2, 10)))))) == pytest.approx([360, 1280])


def test_a_sloping_side_cuts_a_box_and_boxes_may_meet_outside_it():
    # Up to 4 m the side runs from y = 5 to 7.
    shapes = tanks(box(y=(5, 12), z=(0, 4)), box(y=(8, 12), z=(0, 10)))
    assert volumes(uploaded("hull: h.csv\n" + shapes, {"h.csv": OFFSETS})) == pytest.approx([40, 40])


def test_a_superstructure_is_what_stands_outside_the_hull(either_hull):
    poop = tanks(box(x=(-2, 8), z=(9, 13)), under="superstructures")
    assert volumes(uploaded(*either_hull(poop)), "superstructures") == pytest.approx([300 + 20])


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (tanks(box(), box(x=(19.999, 30))), "tank 'B' overlaps tank 'A': they share 0.06 m³"),
        (tanks(box(z=(10, 12)), box(z=(11, 13)), under="superstructures"), "'B' overlaps superstructure 'A'"),
        (tanks(box(z=(10, 12))), "wholly outside the hull"),
        (tanks(f"[{box()}, {box(y=(10, 12))}]"), "wholly outside the hull"),
        (tanks(box(), under="superstructures"), "wholly within the hull"),
        (tanks(box(x=(200, 210), z=(10, 12)), under="superstructures"), "does not stand over the hull"),
        (tanks(box(y=(5, -5))), "must rise"),
        (tanks(box(x=(20000, 30000))), "too large"),
        (tanks(box(x=(1, "2 t"))), "a length (m) is needed"),
        (tanks("{x: [0,05], y: [0, 1], z: [0, 1]}"), "needs quotes"),
        (tanks("{x: [0, 1], y: [0, 1]}"), "has no z"),
        (tanks("[]"), "lists 0 pieces"),
        (tanks(f"{box()}, mesh: t.stl"), "both given"),
    ],
)
def test_a_space_that_cannot_be_is_refused(either_hull, text, said):
    assert said in refusal(*either_hull(text))


def test_a_box_needs_a_hull():
    assert "box needs the ship's hull" in refusal(tanks(box(), box(x=(30, 40))))


def test_a_tanks_mesh_is_cut_and_checked_as_a_box_is():
    files = {"t.stl": binary_stl(cuboid((10, 20), (0, 12), (0, 5)))}
    beside = "hull: box\n" + tanks("t.stl", key="mesh") + "- {name: B, box: %s}"
    assert volumes(uploaded(beside % box(z=(5, 8)), files)) == pytest.approx([500, 300])
    assert "tank 'B' overlaps tank 'A': they share 50 m³" in refusal(beside % box(z=(4, 8)), files)
    huge = {"t.stl": binary_stl(cuboid((0, 9000), (-9000, 9000), (0, 9000)))}
    assert "far larger than the hull" in refusal(beside % box(), huge)
    assert "'t.stl' is open" in refusal(beside % box(), {"t.stl": binary_stl(cuboid()[1:])})


def test_without_the_extra_boxes_are_read_and_a_mesh_gives_the_install_line(monkeypatch):
    monkeypatch.setitem(sys.modules, "manifold3d", None)
    assert volumes(uploaded("hull: box\n" + tanks(f"[{box()}, {box(x=(15, 25))}]"))) == pytest.approx([900])
    assert 'pip install ".[geometry]"' in refusal("hull: h.stl", BOX_FILES)


def test_an_upload_cannot_name_a_hull_on_this_machine(tmp_path):
    (tmp_path / "h.csv").write_text(OFFSETS)
    assert "was not uploaded" in refusal(f"hull: {tmp_path / 'h.csv'}")


def test_sisters_share_one_hull_but_each_must_fit_it(tmp_path):
    (tmp_path / "h.csv").write_text(OFFSETS)
    paths = [tmp_path / f"{name}.yaml" for name in "abc"]
    for path, length in zip(paths, ("100", "99", "120"), strict=True):
        path.write_text(SHIP.replace("100", length) + "hull: h.csv")
    ships = read_ships(paths, load_rulebook().schema)
    first, second, _ = ships.tables["ships"].columns["hull"].values
    assert first is second is not None
    assert list(ships.problems) == [2]


def test_the_hull_counts_in_the_digest():
    digest = hashlib.sha256((SHIP + "hull: h.csv" + OFFSETS).encode()).hexdigest()
    assert uploaded("hull: h.csv", {"h.csv": OFFSETS}).digest == digest


@pytest.mark.parametrize("hull", ["h.csv", "{file: h.csv, unit: cubits}"])
@pytest.mark.parametrize("command", [["check"], ["impact", "--as-of", "2015-01-01", "--as-of", "2020-01-01"]])
def test_the_hull_is_never_overwritten(tmp_path, run, command, hull):
    (tmp_path / "h.csv").write_text(OFFSETS)
    (tmp_path / "s.yaml").write_text(f"{SHIP}hull: {hull}")
    result = run(*command, tmp_path / "s.yaml", "--format", "json", "-o", tmp_path / "h.csv")
    assert (result.status, (tmp_path / "h.csv").read_text()) == (2, OFFSETS)
    assert "one of the input files" in result.err


def test_a_loading_is_read_in_base_units():
    loading = "[{name: C, weights: [{mass: 2}], fillings: [{tank: T, fraction: 50 %, density: 0.9 t/m3}]}]"
    ships = uploaded(f"lightship: {{mass: 3000, z: 5}}\ntanks: [{{name: T}}]\nconditions: {loading}")
    found = [("lightship", "mass"), ("weights", "mass"), ("fillings", "fraction"), ("fillings", "density")]
    assert [ships.tables[each].columns[key].values[0] for each, key in found] == pytest.approx([3e6, 2e3, 0.5, 900])


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("conditions: [{name: C, fillings: [{tank: CO2}]}]", "Did you mean 'CO1'"),
        ("conditions: [{name: C, fillings: [{tank: CO1}, {tank: CO1}]}]", "named by two fillings"),
        ("conditions: [{name: C, fillings: [{tank: CO1, fraction: 98}]}]", "at most 1"),
        ("openings: [{name: O, tank: Hold}]", "not the name of any of the tanks"),
        ("lightship: [{mass: 1}, {mass: 2}]", "one group of keys"),
        ("lightship: 3000.5", "one group of keys"),
    ],
)
def test_a_loading_that_cannot_be_is_refused(text, said):
    assert said in refusal("tanks: [{name: CO1}]\n" + text)


def test_columns_take_the_shapes_that_a_ship_file_does(tmp_path):
    (tmp_path / "h.csv").write_text(OFFSETS)
    wing = {"x": np.array([10, 20]), "y": (5, "12 m"), "z": [0, 4]}
    ships = {"length": 100, "breadth": 20, "depth": 10, "hull": ["box", tmp_path / "h.csv"]}
    fleet = from_columns(load_rulebook().schema, {"ships": ships, "tanks": {"ship": [1, 0], "box": wing}})
    assert volumes(fleet) == pytest.approx([200, 40])


@pytest.mark.parametrize(
    ("lists", "said"),
    [
        ({"tanks": {"ship": [0, 0], "box": dict.fromkeys("xyz", (1, 2))}}, "tanks, row 1: tank 1 overlaps tank 0"),
        ({"tanks": {"ship": [0], "box": [{"x": [1, 2]}]}}, "has no y"),
        ({"tanks": {"ship": [0], "mesh": [Path("absent.stl")]}}, "mesh 'absent.stl': the file cannot be read"),
        ({"lightship": {"ship": [0, 0], "mass": 1}}, "a second row"),
        ({"fillings": {"condition": [0], "tank": "X"}}, "not the name of any of the tanks"),
        ({"fillings": {"condition": [0, 0], "tank": "T"}}, "also that of row 0"),
    ],
)
def test_columns_are_refused_as_a_ship_file_is(lists, said):
    lists = {"tanks": {"ship": [0], "name": "T"}, "conditions": {"ship": [0]}} | lists
    with pytest.raises(InputError, match=said):
        keelrule.Fleet.from_columns({"length": 100, "breadth": 20, "depth": 10, "hull": "box"}, **lists)
