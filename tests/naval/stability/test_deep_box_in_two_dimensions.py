"""GZ of a deeply laden box at great heels, against polygon arithmetic that shares nothing with the engine.

With the deck edge far under water, the immersed section is no longer a wedge about the centreline. A box on an even
keel has the same section all along, so one polygon gives its lever.
"""

import json
from math import cos, radians, sin

import pytest

LENGTH, BREADTH, DEPTH, SEA = 100, 20, 10, 1.025


def below(corners, heel, level):
    """The area and centre of the part of a polygon in (y, z) under a waterline, with the ship heeled to starboard."""
    heights = [y * sin(heel) + z * cos(heel) - level for y, z in corners]
    wet = []
    for at, (here, height) in enumerate(zip(corners, heights, strict=True)):
        before, height_before = corners[at - 1], heights[at - 1]
        if (height < 0) != (height_before < 0):
            share = height_before / (height_before - height)
            wet.append([a + share * (b - a) for a, b in zip(before, here, strict=True)])
        if height < 0:
            wet.append(here)
    edges = [(wet[at - 1], here, wet[at - 1][0] * here[1] - here[0] * wet[at - 1][1]) for at, here in enumerate(wet)]
    area = sum(cross for _, _, cross in edges) / 2
    return area, [sum((a[axis] + b[axis]) * cross for a, b, cross in edges) / (6 * area or 1) for axis in (0, 1)]


def across(y, z, area, heel):
    """How far to port, horizontally, the centre of the lowest `area` of a rectangle lies."""
    corners = [(y[0], z[0]), (y[1], z[0]), (y[1], z[1]), (y[0], z[1])]
    low, high = -50, 50
    for _ in range(60):
        level = (low + high) / 2
        held, centre = below(corners, heel, level)
        low, high = (level, high) if held < area else (low, level)
    return centre[0] * cos(heel) - centre[1] * sin(heel)


def lever(draught, height, heel, liquid=0):
    """`liquid` is the section of seawater in a tank 12 m wide and 6 m high, and `height` is the KG of all else."""
    heel, whole = radians(heel), BREADTH * draught
    weight = -(whole - liquid) * height * sin(heel) + liquid * across((-6, 6), (2, 8), liquid or 1, heel)
    return weight / whole - across((-BREADTH / 2, BREADTH / 2), (0, DEPTH), whole, heel)


def test_the_polygons_give_the_wall_sided_formula_while_the_deck_is_dry():
    heel, radius = radians(10), BREADTH**2 / (12 * 8)
    assert lever(8, 6, 10) == pytest.approx(sin(heel) * (4 + radius - 6 + radius * (sin(heel) / cos(heel)) ** 2 / 2))


@pytest.mark.parametrize(("draught", "height", "liquid"), [(8, 6, 0), (9, 5, 0), (9.5, 4, 0), (8, 5, 36)])
def test_a_deeply_laden_box_has_the_levers_of_its_section_at_50_and_60_degrees(run, ship_file, draught, height, liquid):
    tank = {"name": "T", "use": "ballast", "permeability": 1, "box": {"x": [0, LENGTH], "y": [-6, 6], "z": [2, 8]}}
    fillings = [{"tank": "T", "fraction": liquid / 72, "density": 1025}]
    box = {"name": "Box", "length": LENGTH, "breadth": BREADTH, "depth": DEPTH, "hull": "box", "tanks": [tank]}
    box["lightship"] = {"mass": SEA * LENGTH * (BREADTH * draught - liquid), "x": LENGTH / 2, "y": 0, "z": height}
    box["conditions"] = [{"name": "Deep", "at": "sea", "fillings": fillings}]
    done = run("stability", ship_file(box), "--condition", "Deep", "--format", "json")
    assert done.status == 0, done.err
    found = json.loads(done.out)
    assert found["draught"] == pytest.approx(draught)
    expected = [lever(draught, height, heel, liquid) for heel in (50, 60)]
    assert [found["GZ"]["50"], found["GZ"]["60"]] == pytest.approx(expected, abs=1e-5)
