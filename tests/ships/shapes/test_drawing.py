"""Sections, mirror images, what is taken out, and frames."""

import json

import keelrule
import numpy as np
import pytest
from keelrule.naval.geometry.solids import bounds
from support.shaped_ships import refusal, uploaded, volumes

FRAMES = "frames: [[0, 0], [30, 18], [64, 120]]\n"
HOPPER = "[[0, 1.5], [6, 1.5], [8.5, 4], [8.5, 12], [0, 12]]"  # 8.5 by 8.5 m within the hull, less 3.125 m²
SQUARE = "[[0, 2], [4, 2], [4, 6], [0, 6]]"


def ship(*tanks, more=FRAMES):
    return f"hull: box\n{more}tanks:\n" + "".join(f"- {{{each}}}\n" for each in tanks)


def column(ships, key, of="tanks"):
    assert not ships.problems
    return ships.tables[of].columns[key].values.tolist()


def test_a_hopper_tank_its_mirror_and_the_spaces_around_them():
    ships = uploaded(
        ship(
            "name: WB S, mirror_of: WB P",
            "name: WB P, use: ballast, box: {x: [Fr 34, Fr 44], y: [0, 11], z: [0, 12]}, less: [CO P]",
            f"name: CO P, use: cargo, permeability: 0.97, section: {{x: [Fr 34, Fr 44], points: {HOPPER}}}",
            "name: CO S, mirror_of: CO P, permeability: 0.96",
        )
    )
    cargo = 30 * (8.5**2 - 3.125)
    assert volumes(ships) == pytest.approx([3000 - cargo] * 2 + [cargo] * 2)
    assert bounds(column(ships, "box")[3].triangles).tolist() == [[30, 60], [-8.5, 0], [1.5, 10]]
    assert column(ships, "permeability")[2:] == [0.97, 0.96]
    assert column(ships, "use")[0] == column(ships, "use")[1] != column(ships, "use")[3]


@pytest.mark.parametrize(
    ("fore", "volume"),
    [
        ("[[0, 2], [2, 2], [2, 4], [0, 4]]", 10 / 3 * (16 + 8 + 4)),
        ("[[0, 2], [0, 2], [0, 2], [0, 2]]", 10 / 3 * 16),
        ("[[0, 2], [2, 2], [4, 6], [0, 6]]", 10 * (16 + 12) / 2),  # one side is twisted
    ],
)
def test_straight_lines_join_the_two_ends_whichever_way_round_they_are_listed(fore, volume):
    for points, others in ((SQUARE, fore), (json.loads(SQUARE)[::-1], json.loads(fore)[::-1])):
        section = f"name: A, section: {{x: [10, 20], points: {points}, fore_points: {others}}}"
        assert volumes(uploaded(ship(section))) == pytest.approx([volume])


def test_a_mirror_image_takes_distances_from_the_other_side():
    ships = uploaded("tanks: [{name: S, volume: 90, Y_s: 2, Y_p: 7, y_starboard: 2.5}, {name: P, mirror_of: S}]")
    assert [column(ships, key)[1] for key in ("volume", "Y_s", "Y_p", "y_port")] == [90, 13, 18, 2.5]
    assert np.isnan(column(ships, "y_starboard")[1])


def test_any_x_may_be_a_frame_in_a_ship_file_or_its_table():
    text = f"openings: [{{name: O, x: Fr 34 + 0.4}}, {{name: Q, x: fr.15 - 500 mm}}]\n{FRAMES}tanks: t.csv"
    ships = uploaded(text, {"t.csv": "name,X_a,X_f\nT,Fr 30,Fr 31½\n"})
    assert column(ships, "x", "openings") + column(ships, "X_a") + column(ships, "X_f") == [30.4, 8.5, 18, 22.5]


BOX = "box: {x: [10, 20], y: [0, 5], z: [2, 8]}"


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (ship("name: A, X_a: Fr 65"), "beyond the frames, which run from 0 to 64"),
        (ship("name: A, X_a: Fr 6", more=""), "needs the ship's frames"),
        (ship("name: A, Z_l: Fr 6"), "is not a number"),
        (ship("name: A, X_a: Fr 6", more="frames: [[0, 0], [9, 5], [8, 7]]\n"), "out of order"),
        (ship(f"name: A, {BOX}", "name: B, mirror_of: a"), "Did you mean 'A'"),
        (ship(f"name: A, {BOX.replace('[0', '[-1')}", "name: B, mirror_of: A"), "'B' overlaps tank 'A'"),
        (ship(f"name: A, {BOX}, less: B", f"name: B, {BOX}, less: A"), "in turn rests on this one"),
        (ship(f"name: A, {BOX}, less: B", f"name: B, {BOX}"), "leaves nothing"),
        (ship(f"name: A, {BOX}, less: B", "name: B"), "less needs a shape"),
        (ship("name: A, section: {x: [1, 2], points: [[0, 0], [4, 0], [0, 3], [5, 4]]}"), "crosses itself"),
        (ship(f"name: A, section: {{x: [1, 2], points: {SQUARE}, fore_points: {HOPPER}}}"), "4 points, but 5"),
    ],
)
def test_what_cannot_be_drawn_is_refused(text, said):
    assert said in refusal(text)


def test_columns_take_mirror_images_too():
    section, uses = {"x": [10, 20], "points": [[0, 2], [4, 2], [4, 6]]}, np.array(["cargo", None])
    tanks = {"ship": [0, 0], "name": ["P", "S"], "use": uses, "section": [section, None], "mirror_of": [None, "P"]}
    ship = {"length": 100, "breadth": 20, "depth": 10, "hull": "box", "type": "oil_tanker"}
    fleet = keelrule.Fleet.from_columns(ship, tanks=tanks)
    assert keelrule.compute(fleet, "accidental-outflow", "C").magnitude == pytest.approx([2 * 80 * 0.99 * 0.98])
