"""Which spaces a damage opens: enumerated by hand for ships of boxes, and against a damage moved step by step."""

from dataclasses import replace
from itertools import combinations, pairwise, product

import numpy as np
import pytest
from keelrule.naval.damage.cases import Extents, find_damages
from keelrule.naval.damage.unlisted import unlisted_parts
from keelrule.naval.geometry.booleans import CutSolid
from keelrule.naval.geometry.boxes import box_surface
from keelrule.naval.geometry.solids import Hull, Space, enclosed_volume

LONG = Extents(
    ship_length=100,
    load_line=6,
    side_length=8,
    side_width=4,
    forward_part=30,
    forward_length=8,
    forward_width=4,
    bottom_length=5,
    bottom_width=3,
    bottom_height=1.5,
    raking_length=0,
    raking_width=0,
    longest_step=3,
    spares_machinery_bulkheads=False,
    spares_bulkheads=False,
)
MEDIUM, SHORT = replace(LONG, spares_machinery_bulkheads=True), replace(LONG, spares_bulkheads=True)


def box(x=(0, 100), y=(-10, 10), z=(0, 10)):
    return np.array([x, y, z], float)


HULL = box_surface([box()])
# A wall-sided bow that narrows from x = 60 to a half-breadth of 2 m.
WEDGE = box_surface([box((0, 60)), box((60, 100))])
WEDGE[..., 1] *= np.where(WEDGE[..., 0] == 100, 0.2, 1)


def holds(names, *bulkheads):
    return {name: box(x) for name, x in zip(names, pairwise([0, *bulkheads, 100]), strict=True)}


def solid(boxes, hull=HULL):
    surface = box_surface(boxes if isinstance(boxes, list) else [boxes])
    return surface if hull is HULL else (CutSolid.of(surface) & CutSolid.of(hull)).triangles


def opened(spaces, extents, kind=None, above=(), hull=HULL):
    """Each set as a word of its spaces' letters. M and N are machinery."""
    names = [*spaces, *above]
    machinery = frozenset(at for at, name in enumerate(names) if name in "MN")
    solids, on_deck = [solid(each, hull) for each in spaces.values()], [solid(above[each]) for each in above]
    found = find_damages(hull, solids, extents, machinery, on_deck)
    return {"".join(names[at] for at in sorted(each.spaces)) for each in found if kind in (None, each.kind)}


@pytest.mark.parametrize(
    ("extents", "expected"),
    [(LONG, "A M B C AM MB BC"), (MEDIUM, "A M B C BC"), (SHORT, "A B C")],
)
def test_each_length_class_spares_its_own_bulkheads(extents, expected):
    assert opened(holds("AMBC", 10, 30, 60), extents) == set(expected.split())


def test_a_machinery_space_forward_or_too_short_keeps_no_bulkhead_in_a_medium_ship():
    assert opened(holds("AMB", 60, 80), MEDIUM) == {"A", "M", "B", "AM", "MB"}
    assert opened(holds("AMB", 10, 17), MEDIUM) == {"A", "M", "B", "AM", "MB", "AMB"}


def test_a_divided_machinery_space_floods_as_one_in_a_medium_ship():
    spaces = {"M": box((0, 20), (-10, 0)), "N": box((0, 20), (0, 10)), "A": box((20, 100))}
    assert opened(spaces, MEDIUM) == {"MN", "A"}


def test_a_pump_room_is_not_spared_for_holding_machinery():
    assert opened(holds("MNA", 20, 30), SHORT) == {"N", "A"}


def test_bulkheads_as_far_apart_as_the_damage_is_long_are_never_both_breached():
    assert "ABC" not in opened(holds("ABC", 40, 48), LONG)
    assert "ABC" in opened(holds("ABC", 40, 47.9), LONG)


def test_bulkheads_too_close_do_not_count_in_a_short_ship():
    assert opened(holds("ABCD", 40, 48, 70), SHORT) == set("ABCD")
    assert opened(holds("ABCD", 40, 47.9, 70), SHORT) == {*"ABCD", "AB", "BC", "ABC"}


def stepped(at, length):
    low, high = (0, 5), (5, 10)
    return {
        "A": [box((0, at), z=low), box((0, at + length), z=high)],
        "B": [box((at, 100), z=low), box((at + length, 100), z=high)],
    }


@pytest.mark.parametrize(("length", "expected"), [(3, {"A", "B"}), (3.1, {"A", "B", "AB"}), (20, {"A", "B", "AB"})])
def test_a_long_step_breaches_its_bulkhead(length, expected):
    assert opened(stepped(40, length), SHORT) == expected


def test_a_recess_beyond_the_penetration_does_not_count():
    def recessed(half_width):
        recess = box((40, 45), (-half_width, half_width), (2, 10))
        beside = [box((40, 100), (-10, -half_width)), box((40, 100), (half_width, 10))]
        return {"A": [box((0, 40)), recess], "B": [*beside, box((40, 100), z=(0, 2)), box((45, 100))]}

    assert opened(recessed(6), SHORT) == {"A", "B"}
    assert opened(recessed(6.1), SHORT) == {"A", "B", "AB"}


def test_the_step_over_the_after_peak_is_none():
    spaces = {"P": box((0, 10), z=(0, 5)), "S": box((0, 4), z=(5, 10)), "A": [box((10, 100)), box((4, 10), z=(5, 10))]}
    assert opened(spaces, SHORT) == {"P", "S", "PS", "A"}


def test_a_bulkhead_of_centre_tanks_alone_is_not_spared():
    wings = {"S": box(y=(-10, -8)), "P": box(y=(8, 10)), "D": box(y=(-8, 8), z=(0, 2))}
    centre = {"A": box((0, 50), (-8, 8), (2, 10)), "B": box((50, 100), (-8, 8), (2, 10))}
    assert {"SAB", "SDAB"} <= opened(wings | centre, SHORT)


def test_lesser_damages_spare_the_double_bottom_or_the_inner_tank():
    spaces = {"D": box(z=(0, 2)), "S": box(y=(-10, -8), z=(2, 10)), "C": box(y=(-8, 10), z=(2, 10))}
    assert opened(spaces, LONG) == {"D", "S", "DS", "SC", "DSC", "C", "DC"}


def test_a_damage_that_only_touches_a_tank_does_not_open_it():
    def double_hull(width, height):
        sides = [box(y=(-10, width - 10)), box(y=(10 - width, 10)), box(z=(0, height))]
        return {"W": sides, "C": box(y=(width - 10, 10 - width), z=(height, 10))}

    assert opened(double_hull(4, 1.5), LONG) == {"W"}
    assert opened(double_hull(3.99, 1.5), LONG, "side") == {"W", "WC"}
    assert opened(double_hull(4, 1.49), LONG, "bottom") == {"WC"}


def test_the_longer_bottom_damage_lies_wholly_in_the_forward_part():
    def keel_tanks(first):
        ends = pairwise([0, first, first + 6, 100])
        tanks = {name: box(x, (-5, 5)) for name, x in zip("ABC", ends, strict=True)}
        return tanks | {"S": box(y=(-10, -5)), "P": box(y=(5, 10))}

    assert "ABC" in opened(keel_tanks(70.1), LONG)
    assert "ABC" not in opened(keel_tanks(70), LONG)


def test_raking_runs_from_the_forward_perpendicular_and_opens_the_outer_hull_alone():
    bottom = {name: box(x, z=(0, 1)) for name, x in zip("ABCDE", pairwise([0, 40, 60, 75, 90, 100]), strict=True)}
    spaces = bottom | {"T": box(z=(1, 10))}
    assert opened(spaces, LONG, "raking") == set()
    assert opened(spaces, replace(LONG, raking_length=40, raking_width=6), "raking") == {"CDE"}
    assert opened(spaces, replace(LONG, raking_length=60, raking_width=6), "raking") == {"CDE", "BCDE"}


def test_side_damage_takes_the_superstructure_above_it():
    found = opened(holds("AB", 50), LONG, "side", above={"H": box((10, 30), (-3, 3), (10, 13))})
    assert found == {"A", "AH", "B", "AB"}


def test_penetration_follows_the_waterline_of_a_narrowing_bow():
    # The half-breadth is 10 − (x − 60)/5, so a tank out to y = 3 comes within 4 m of the shell at x = 75.
    def centre_tank(end):
        sides = [box(y=(-10, -3)), box(y=(3, 10)), box(z=(0, 2)), box((end, 100))]
        return {"W": sides, "C": box((0, end), (-3, 3), (2, 10))}

    assert opened(centre_tank(74.9), LONG, hull=WEDGE) == {"W"}
    assert opened(centre_tank(75.1), LONG, hull=WEDGE) == {"W", "WC"}


def random_boxes(seed):
    random, boxes = np.random.default_rng(seed), [box((0, 20), (-5, 5), (0, 5))]
    while len(boxes) < 14:
        at, axis = random.integers(len(boxes)), random.integers(3)
        if np.ptp(boxes[at][axis]) > 1:
            boxes.append(boxes[at].copy())
            boxes[at][axis, 1] = boxes[-1][axis, 0] = random.integers(boxes[at][axis, 0] + 1, boxes[at][axis, 1])
    return np.array(boxes)


def by_stepping(boxes, extents):
    def overlaps(axis, spans):
        return {tuple((boxes[:, axis, 0] < high) & (boxes[:, axis, 1] > low)) for low, high in spans}

    def steps(low, high, most=np.inf):
        return [(a, b) for a, b in combinations(np.arange(low, high + 0.1, 0.25), 2) if b - a <= most]

    depths, heights = (np.arange(0.25, each + 0.1, 0.25) for each in (extents.side_width, extents.bottom_height))
    sides, bottom = [span for each in depths for span in ((-5, each - 5), (5 - each, 5))], [(0, z) for z in heights]
    damages = [
        (steps(0, 20, extents.side_length), sides, steps(0, 5)),
        (steps(20 - extents.forward_part, 20, extents.forward_length), steps(-5, 5, extents.forward_width), bottom),
        (steps(0, 20, extents.bottom_length), steps(-5, 5, extents.bottom_width), bottom),
        ([(x, 20) for x in np.arange(20 - extents.raking_length, 20)], steps(-5, 5, extents.raking_width), [(0, 0.1)]),
    ]
    return {
        frozenset(np.flatnonzero(np.all(met, axis=0)).tolist())
        for spans in damages
        for met in product(*map(overlaps, range(3), spans))
    }


@pytest.mark.parametrize("seed", range(4))
def test_the_sweep_finds_just_what_stepping_does(seed):
    extents = Extents(20, 3, 4, 2.5, 8, 4, 3, 2, 1.5, 2, 12, 4, 1, False, False)
    boxes = random_boxes(seed)
    found = find_damages(solid(box((0, 20), (-5, 5), (0, 5))), [solid(each) for each in boxes], extents)
    assert {each.spaces for each in found} == by_stepping(boxes, extents)
    for damage in (each for each in found if each.kind != "raking"):
        met = (boxes[..., 0] < damage.box[:, 1] - 1e-9) & (boxes[..., 1] > damage.box[:, 0] + 1e-9)
        assert set(np.flatnonzero(met.all(axis=1))) == damage.spaces
        assert np.ptp(damage.box[0]) <= 4 + 1e-9


@pytest.mark.parametrize(("hull", "forward"), [(HULL, 8000), (WEDGE, 4800)])
def test_unlisted_volume_is_found_part_by_part_and_without_what_it_encloses(hull, forward):
    boxes = [box((30, 60)), box((10, 20), (-5, 5), (2, 8))]
    spaces = [Space(Hull(hull), solid(each), (each,)) for each in boxes]
    assert [enclosed_volume(each) for each in unlisted_parts(hull, spaces)] == pytest.approx([6000 - 600, forward])
