"""No measure depends on how a solid is divided into triangles."""

from functools import cache

import numpy as np
import pytest
from keelrule.evaluation.intervals import exact
from keelrule.evaluation.routines.geometry import NATIVES as OF_SOLIDS
from keelrule.evaluation.routines.protection import NATIVES as ALONG_THE_SHELL
from keelrule.language.routines.geometry import NATIVES as SIGNATURES_OF_SOLIDS
from keelrule.language.routines.protection import NATIVES as SIGNATURES_ALONG_THE_SHELL
from keelrule.naval.damage.cases import Extents, find_damages
from keelrule.naval.geometry.booleans import CutSolid
from keelrule.naval.geometry.hulls import depth_at_side, from_offsets, section_points
from keelrule.naval.geometry.meshes import true_corners
from keelrule.naval.geometry.sightlines import self_crossing
from keelrule.naval.geometry.solids import Hull, Space
from keelrule.naval.outflow.exposure import Blocks, from_below, from_the_side
from keelrule.naval.stability.floating import Afloat
from keelrule.naval.stability.free_surfaces import greatest_free_surface_moment
from keelrule.naval.stability.vessel import Compartment, Filling, Loading, Vessel
from support.meshes import cuboid, retriangulated

NATIVES, SIGNATURES = OF_SOLIDS | ALONG_THE_SHELL, SIGNATURES_OF_SOLIDS | SIGNATURES_ALONG_THE_SHELL
SEEDS = [1, 2, 3]
FIGURES = {
    "aft": 8.0,
    "fore": 92.0,
    "up_to": 3.0,
    "breadth": 20.0,
    "above": 2.5,
    "flat": 10.0,
    "rise": 0.5,
    "height": 3.0,
    "whole": 1.0,
    "depth": 2.0,
}
EXTENTS = Extents(100, 6, 8, 4, 30, 8, 4, 5, 3, 1.5, 40, 6, 3, False, False)


@cache
def solids():
    """A hull with a hollow run, a slack bilge, a skeg, a bulb and a forecastle, and the tanks that it cuts."""
    stations, heights = np.array([0.0, 15, 30, 70, 100]), np.array([0, 0.9, 3, 10])
    breadths = np.array([[0, 0, 2, 6], [1, 3, 4, 8], [2, 9, 10, 10], [2, 9, 10, 10], [0.5, 1, 2, 4]])
    parts = [
        cuboid((20, 38), (-1, 1), (-1, 1)),
        cuboid((98, 104), (-0.4, 0.4), (1, 4)),
        cuboid((85, 99), (-3, 3), (9, 15)),
    ]
    hull = CutSolid.union([CutSolid.of(each) for each in (from_offsets(stations, heights, breadths), *parts)])
    turn = np.array([[1, 0, 0], [0, 0.8, 0.6], [0, -0.6, 0.8]])
    tanks = [
        cuboid((5, 28), (-3, 3.5), (2.8, 9)),
        cuboid((32, 45), (-1.5, 1.5), (0, 4)),
        cuboid((46, 60), (-4.5, 3), (1, 6)),
        cuboid((61, 80), (-2, 2), (-1.3, 1.3)) @ turn + (0, 2, 5),
        cuboid((81, 95), (0, 12), (-1, 11)),
    ]
    return [hull.triangles, *((hull & CutSolid.of(each)).triangles for each in tanks)]


def geometry(hull, *tanks):
    hull = Hull(hull)
    spaces, found = [Space(hull, each) for each in tanks], {}
    for name, signature in SIGNATURES.items():
        for at, space in enumerate(spaces):
            given = FIGURES | {"hull": hull, "space": space, "lower": space, "upper": spaces[at - 1]}
            found[name, at] = NATIVES[name](1, *(exact(np.array([given[each]])) for each in signature.parameters)).low[
                0
            ]
    found["depth at side"] = depth_at_side(section_points(hull.triangles, 50))
    found["corners"] = [len(true_corners(each)) for each in tanks]
    found["is sound"] = self_crossing(hull.triangles) is None
    return found


def stability(hull, *tanks):
    spaces = tuple(Compartment(str(at), None, each, 100.0) for at, each in enumerate(tanks))
    ship = Afloat(Loading(Vessel(hull, 100, 1025, spaces), 7e6, (52, 0, 5), (Filling("3", 0.4, 900),)), {"4": 0.95})
    return {
        "levers": ship.curve([0, 20, 50]),
        "rest": [ship.rest.heel, ship.rest.draught_at(0), ship.metacentric_height],
        "freeboard": [ship.freeboard(ship.at(heel)) for heel in (0, 20, -50)],
        "free surfaces": [greatest_free_surface_moment(each, 1) for each in spaces],
    }


def exposures(hull, *tanks):
    hull, found = Hull(hull), {}
    anywhere = Blocks(np.array([[[0.0, 1], [0, 1]]]), np.zeros(1))
    along, across = np.linspace(0.013, 0.987, 23), np.linspace(0.017, 0.983, 19)
    for at, tank in enumerate(tanks):
        space = Space(hull, tank)
        views = [from_the_side(space, anywhere, (100, 10, 20), to_port) for to_port in (False, True)]
        for side, view in enumerate([*views, from_below(space, anywhere, (100, 20, 10), 1)]):
            found["distances", at, side] = view.distances(along, across)
            found["edges", at, side] = np.concatenate([view.edges(0), view.edges(1)])
    return found


def damages(hull, *tanks):
    return {(each.kind, each.spaces): each.box for each in find_damages(hull, tanks, EXTENTS)}


@cache
def as_drawn(measure):
    return measure(*solids())


@cache
def redrawn(seed):
    return [retriangulated(each, seed) for each in solids()]


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("measure", [geometry, stability, exposures, damages])
def test_a_measure_is_the_same_on_other_triangles(measure, seed):
    assert all(len(new) > len(old) for new, old in zip(redrawn(seed), solids(), strict=True))
    expected, found = as_drawn(measure), measure(*redrawn(seed))
    assert found.keys() == expected.keys()
    assert [key for key in found if not np.allclose(found[key], expected[key], rtol=1e-6, atol=1e-6)] == []


def test_a_floor_that_is_partly_the_shell_is_measured_by_area():
    # Of 13 m by 3 m, the skeg lies under 6 m by 2 m.
    assert as_drawn(geometry)["share_on_shell", 1] == pytest.approx(1 - 12 / 39, abs=1e-6)


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize(("parts", "lowest"), [("forecastle", 10), ("bulb", 10), ("low stern", 5)])
def test_the_deck_edge_is_every_deck_and_no_bulb(parts, lowest, seed):
    body, other = {
        "forecastle": (cuboid(), cuboid((60, 100), z=(9, 24))),
        "bulb": (cuboid(), cuboid((99, 105), (-2, 2), (0, 5))),
        "low stern": (cuboid((30, 100)), cuboid((0, 31), z=(0, 5))),
    }[parts]
    hull = retriangulated(CutSolid.union([CutSolid.of(body), CutSolid.of(other)]).triangles, seed, rounds=3)
    assert Vessel(hull, 100, 1025).deck_edge[:, 2].min() == pytest.approx(lowest)
