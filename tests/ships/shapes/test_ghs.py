"""GHS geometry files: in feet, with the longitudinal axis aft and the transverse one to starboard."""

import numpy as np
import pytest
from keelrule.naval.geometry.solids import bounds, enclosed_volume
from support.shaped_ships import refusal, uploaded, volumes

HULL = "hull: {file: s.gf, origin: [50, 0, 0]}\n"
HALF_BOX = [(0, 0), (10, 0), (10, 10), (0, 10)]


def feet(*metres):
    return ",".join(f"{each / 0.3048:.9f}" for each in metres)


def shape(name, sections, plating=None):
    lines = ["*", name, str(len(sections))]
    for station, points in sections.items():
        lines += [f"{feet(station)},{len(points)}", *(feet(*each) + ",0,0,DK" for each in points)]
    return lines + ([feet(*plating)] if plating else [])


def component(name, of, side=0, effectiveness=1, shift=(0, 0, 0)):
    return ["**", name, str(side), str(effectiveness), feet(*shift), of]


def part(name, kind, *components):
    return [
        "***",
        f"{name}\\described",
        "SALT WATER",
        str(kind),
        "1.025",
        "0,0,0",
        str(len(components)),
        *components,
        "0",
    ]


def files(*records, hull=None, plating=None):
    body = shape("HULL", hull or {-50: HALF_BOX, 50: HALF_BOX}, plating) + component("HULL.C", "HULL")
    lines = [
        "A barge",
        "\\A remark",
        "P:M",
        *body,
        *part("HULL", 1, "HULL.C"),
        *(each for one in records for each in one),
    ]
    return {"s.gf": "\r\n".join([*lines, "*CRT", "1,Vent", "0,0,40", "****", ""])}


WING = [(2, 2), (8, 2), (8, 10), (2, 10)]
TANKS = [
    shape("WING", {0: WING, 20: WING}),
    shape("TRUNK", {5: WING[:3], 10: WING[:3]}),
    component("W.S", "WING", 1, 0.98, (10, 0, 0)),
    component("W.P", "WING", -1, 0.98, (10, 0, 0)),
    component("T.P", "TRUNK", -1, -0.98, (10, 0, 0)),
    part("CO1.S", 4, "W.S"),
    part("CO1.P", 4, "W.P", "T.P"),
]


def hull_of(*arguments, **options):
    ships = uploaded(HULL, files(*arguments, **options))
    assert not ships.problems
    return ships.tables["ships"].columns["hull"].values[0].triangles


def test_the_bow_is_at_the_least_station_and_sections_need_not_have_as_many_points():
    fine = [(0, 0), (5, 0), (10, 0), (10, 3), (10, 10)]  # it leaves the deck to be implied
    hull = hull_of(hull={-50: [(0, 0), (0, 10)], -30: fine, 50: HALF_BOX})
    assert enclosed_volume(hull) == pytest.approx(16000 + 2000)
    assert np.abs(hull[hull[..., 0] > 99][:, 1]).max() == 0


def test_the_plating_is_taken_off():
    outside = [(0, -0.02), (10.015, -0.02), (10.015, 10.01), (0, 10.01)]
    hull = hull_of(hull={-50: outside, 50: outside}, plating=(0.02, 0.015, 0.01))
    assert bounds(hull) == pytest.approx(np.array([[0, 100], [-10, 10], [0, 10]]), abs=1e-6)


@pytest.mark.parametrize(
    "tanks", ["s.gf", "[{name: co1.s, mesh: s.gf}, {name: Port, mesh: {file: s.gf, part: CO1.P}}]"]
)
def test_tanks_come_with_their_side_their_deductions_and_their_permeability(tanks):
    ships = uploaded(f"{HULL}tanks: {tanks}", files(*TANKS))
    columns = ships.tables["tanks"].columns
    assert volumes(ships) == pytest.approx([960, 960 - 5 * 24])
    assert bounds(columns["box"].values[0].triangles) == pytest.approx(np.array([[20, 40], [-8, -2], [2, 10]]))
    assert columns["permeability"].values.tolist() == [0.98, 0.98]


def test_a_tank_that_is_left_out_draws_a_warning():
    (warning,) = uploaded(HULL + "tanks: [{name: CO1.S, mesh: s.gf}]", files(*TANKS)).problems[0]
    assert (warning.severity, warning.message.rpartition(": ")[2]) == ("warning", "CO1.P.")


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("****", "", "is cut short"),
        ("HULL\r\n2\r\n", "HULL\r\n3\r\n", "s.gf:17:1"),
        ("HULL.C\r\n0\r\n1\r\n", "HULL.C\r\n0\r\n0.5\r\n", "only partly buoyant"),
        ("1\r\nHULL.C\r\n", "1\r\nHULL.S\r\n", "no component 'HULL.S'"),
    ],
)
def test_a_damaged_file_is_refused(old, new, said):
    assert said in refusal(HULL, {"s.gf": files()["s.gf"].replace(old, new)})


def test_the_origin_is_suggested():
    assert "'hull: {file: s.gf, origin: [50, 0, 0]}'" in refusal("hull: s.gf", files())
