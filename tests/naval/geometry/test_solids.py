import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from keelrule.naval.geometry.booleans import CutSolid
from keelrule.naval.geometry.boxes import box_surface
from keelrule.naval.geometry.hulls import from_offsets, mirrored
from keelrule.naval.geometry.meshes import flaws, surface_area, welded
from keelrule.naval.geometry.solids import enclosed_volume
from support.meshes import cuboid

spans = st.lists(st.integers(0, 5), min_size=2, max_size=2, unique=True).map(sorted)
boxes = st.tuples(spans, spans, spans).map(lambda box: np.array(box, float))


def counted_flaws(triangles):
    return [len(each) for each in flaws(welded(triangles))]


@given(st.lists(boxes, min_size=1, max_size=4), st.lists(boxes, max_size=2))
def test_boxes_less_others_enclose_the_unit_cubes_that_they_cover(kept, removed):
    def cubes(some):
        return {
            cube for box in some for cube in np.ndindex(5, 5, 5) if ((box[:, 0] <= cube) & (cube < box[:, 1])).all()
        }

    surface, volume = box_surface(kept, removed), len(cubes(kept) - cubes(removed))
    assert enclosed_volume(surface) == pytest.approx(volume)
    assert counted_flaws(surface) == [0, 0, 0]
    assert CutSolid.of(surface).volume == pytest.approx(volume)


def test_no_wall_stands_between_two_boxes_that_meet():
    halves = [np.array([[0.0, 1], [0, 1], [0, 1]]), np.array([[1.0, 2], [0, 1], [0, 1]])]
    assert surface_area(box_surface(halves)) == pytest.approx(10)


def test_a_wigley_hull_from_offsets_has_four_ninths_of_its_box():
    x, z = np.linspace(0, 100, 81), np.linspace(0, 6.25, 41)
    hull = from_offsets(x, z, 5 * np.outer(1 - (x / 50 - 1) ** 2, 1 - (z / 6.25 - 1) ** 2))
    assert enclosed_volume(hull) == pytest.approx(4 / 9 * 100 * 10 * 6.25, rel=1e-3)
    assert counted_flaws(hull) == [0, 0, 0]


@given(st.lists(st.sampled_from([0.0, 0, 1, 2]), min_size=16, max_size=16).filter(any))
def test_any_offsets_give_a_closed_hull_that_a_plane_parts_without_loss(breadths):
    hull = from_offsets(np.arange(4.0), np.arange(4.0), np.reshape(breadths, (4, 4)))
    assert counted_flaws(hull) == [0, 0, 0]
    port = CutSolid.of(hull) & CutSolid.of(cuboid((-1, 4), (0, 3), (-1, 4)))
    assert 2 * enclosed_volume(port.triangles) == pytest.approx(enclosed_volume(hull))
    assert enclosed_volume(hull) > 0


def test_a_mirrored_half_has_no_wall_on_the_centre_plane():
    assert surface_area(mirrored(cuboid(y=(0, 10)))) == pytest.approx(surface_area(cuboid()))


def test_a_missing_a_turned_and_a_doubled_face_are_told_apart():
    whole = cuboid()
    assert counted_flaws(whole[1:]) == [3, 0, 0]
    assert counted_flaws(np.concatenate([whole[:1, ::-1], whole[1:]])) == [0, 3, 0]
    assert counted_flaws(np.concatenate([whole, np.roll(whole, 1, axis=1)])) == [0, 0, 12]
