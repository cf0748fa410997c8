"""A box of 100 m by 20 m, where each 2000 m³ of seawater is a metre of draught."""

from keelrule.naval.stability.ballasting import DraughtLimits, deepest_ballast
from keelrule.naval.stability.vessel import Compartment, Loading, Vessel
from pytest import approx
from support.meshes import cuboid

SEA = 1025.0


def ballasted(stretches, least_mean=2.0, least_aft=0.0):
    """The light ship floats level at 2 m. Each tank takes the whole section."""
    spaces = [Compartment(str(x), "ballast", cuboid(x=x), 200.0 * (x[1] - x[0])) for x in stretches]
    light = Loading(Vessel(cuboid(), 100.0, SEA, tuple(spaces)), 4000 * SEA, (50.0, 0.0, 2.0))
    return deepest_ballast(light, DraughtLimits(least_mean, least_aft, 1.5))


def test_full_tanks_that_meet_the_limits_stay_full():
    assert ballasted([(20, 30), (70, 80)]) == (4, 4)


def test_a_trim_by_the_head_is_mended_from_the_bow():
    # 800 m³ at 40 m aft of amidships and 800 m³ at 40 m forward balance, so 400 m³ at 20 m is left unbalanced.
    # Taking 200 m³ out of the foremost tank evens that.
    aft, fore = ballasted([(8, 12), (69, 71), (88, 92)])
    assert (aft, fore) == approx((2.9, 2.9), abs=0.002)
    assert aft >= fore


def test_the_bow_is_lightened_further_to_immerse_the_stern():
    aft, fore = ballasted([(20, 30), (70, 80)], least_aft=4.2)
    # Each 1000 m³ out, at 25 m forward, lifts the ship 0.5 m and trims it 1.5 m, which sinks the stern by 0.25 m.
    assert (aft, fore) == approx((4.2, 3.0), abs=0.03)


def test_too_much_trim_is_mended_from_the_stern():
    # The moment of 2000 m³ at 25 m trims the box by 3 m, so half of it must go.
    assert ballasted([(20, 30)]) == approx((3.25, 1.75), abs=0.01)


def test_where_no_ballasting_meets_the_limits_the_tanks_are_full():
    assert ballasted([(20, 30)], least_mean=2.8) == approx((4.5, 1.5), abs=0.03)
