"""Meshes on other axes, with appendages, without a deck, folded, or saved untidily."""

import re
import struct

import numpy as np
import pytest
from keelrule.naval.geometry.hulls import from_offsets
from support.meshes import binary_stl, cuboid, retriangulated, text_stl
from support.shaped_ships import hull_volume, refusal

BOX = binary_stl(cuboid())
Y_UP = cuboid()[..., [0, 2, 1]] * (1, 1, -1)


def sheered():
    """A hull that narrows forward, with its deck at 12, 10 and 13 m, and the same without the deck."""
    hull = from_offsets(
        np.array([0.0, 50, 100]), np.array([[0, 12.0], [0, 10], [0, 13]]), np.array([[10.0] * 2] * 2 + [[0] * 2])
    )
    return hull[hull[..., 2].min(axis=1) < 1]


@pytest.mark.parametrize(
    "data",
    [
        BOX + b"made by some program " * 9,
        BOX + bytes(100),
        BOX[:80] + struct.pack("<I", 0) + BOX[84:],
        BOX[:80] + struct.pack("<I", 7) + BOX[84:],
        text_stl(cuboid()).replace(b"\n", b" "),
    ],
    ids=["trailing text", "trailing zeros", "count of 0", "count too low", "one line"],
)
def test_an_untidy_stl_file_reads_as_a_tidy_one(data):
    assert hull_volume("hull: h.stl", {"h.stl": data}) == 20000


@pytest.mark.parametrize(("drawn", "axes"), [(Y_UP, "[x, -z, y]"), (cuboid(), "[x, -y, z]")])
def test_axes_turn_or_mirror_a_mesh(drawn, axes):
    assert hull_volume(f"hull: {{file: h.stl, axes: {axes}}}", {"h.stl": binary_stl(drawn)}) == 20000


@pytest.mark.parametrize(
    ("drawn", "said"),
    [
        (Y_UP, "axes: [x, -z, y]}"),
        ((Y_UP - (50, 0, 0)) * 1000, "unit: mm, axes: [x, -z, y], origin: [50, 0, 0]}"),
        (cuboid()[..., [1, 0, 2]] * (-1, 1, 1), "axes: [y, -x, z]}"),
        (cuboid()[:-2], "close_deck: yes}"),
        (np.delete(cuboid(y=(0, 10)), [4, 5, 10, 11], axis=0)[..., [0, 2, 1]] * (1, 1, -1), "half: yes, axes: [x, "),
    ],
    ids=["y up", "and in mm from amidships", "y forward", "no deck", "a half with y up and no deck"],
)
def test_a_refusal_gives_a_line_that_works_when_pasted(drawn, said):
    files = {"h.stl": binary_stl(drawn)}
    line = re.search("'(hull: .*?)'", refusal("hull: h.stl", files))[1]
    assert said in line
    assert hull_volume(line, files) == 20000


def test_a_deck_is_laid_straight_across_and_keeps_the_sheer():
    # Aft, 50 by 20 by 11 m. Forward, a wedge of 500 m² whose centre is a third of the way from 10 m to 13 m.
    assert hull_volume("hull: {file: h.stl, close_deck: yes}", {"h.stl": text_stl(sheered())}) == 11000 + 500 * 11


@pytest.mark.parametrize("gone", [[0, 1, 10, 11], [6], [8, 9]])
def test_only_a_deck_is_ever_closed(gone):
    files = {"h.stl": binary_stl(np.delete(cuboid(), gone, axis=0))}
    assert "close_deck" not in refusal("hull: h.stl", files)
    assert "is open" in refusal("hull: {file: h.stl, close_deck: yes}", files)


def test_a_dome_and_a_skeg_may_hang_below_the_baseline():
    bodies = [cuboid(), cuboid((94, 100), z=(-4, 0)), cuboid((0, 20), (-1, 1), (-3, 0))]
    assert hull_volume("hull: h.stl", {"h.stl": binary_stl(np.concatenate(bodies))}) == 20000 + 480 + 120


@pytest.mark.parametrize("seed", [1, 2])
def test_a_surface_that_passes_through_itself_is_refused_however_it_is_divided(seed):
    folded = cuboid()
    folded[(folded == (100, 10, 10)).all(axis=2)] = (100, 10, -3)
    assert "passes through itself, around x = " in refusal(
        "hull: h.stl", {"h.stl": text_stl(retriangulated(folded, seed))}
    )
