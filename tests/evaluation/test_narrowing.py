"""Totals over three lists make only the rows that can count, and answer as if they had made them all."""

import random

import keelrule
import pytest
from keelrule.evaluation import evaluator, grid, grounds
from support import AS_OF
from support.audits import audit, read_ships
from support.older_tankers import older_tanker, space

REGULATION = "hypothetical-outflow"


def row_of_wings(rng):
    """Wing tanks with short spaces between some of them. Now and then a fact is left out."""
    tanks, aft = [], 40
    for number in range(rng.randint(2, 9)):
        use = rng.choice(["cargo", "void", "ballast"]) if number else "cargo"
        fore = aft + (rng.choice([4, 15]) if use == "cargo" else rng.choice([2, 6, 13]))
        across = rng.choice([(0, 9), (0, 9), (0, 45), (5, 45)])
        tanks.append(space(f"T{number}", rng.choice([500, 900]), (aft, fore), across, rng.choice([0, 0, 2]), use))
        if rng.random() < 0.1:
            tanks[-1].pop(rng.choice(["X_a", "volume", "y_starboard", "Z_u"]))
        aft = fore
    return older_tanker(*tanks, deadweight=None)


def test_narrowed_totals_give_what_whole_ones_do(monkeypatch):
    rng = random.Random(25)
    fleet = read_ships(*(row_of_wings(rng) for _ in range(60)))
    narrowed = keelrule.check(fleet, only=[REGULATION], as_of=AS_OF).to_dict()
    assert {ship["verdict"] for ship in narrowed["ships"]} >= {"complies", "undetermined"}
    for module in (evaluator, grounds):
        monkeypatch.setattr(module, "sieves_of", lambda total: ())
    assert narrowed == keelrule.check(fleet, only=[REGULATION], as_of=AS_OF).to_dict()


def test_two_hundred_spaces_need_no_more_rows_than_a_few_for_each_pair(monkeypatch):
    monkeypatch.setattr(grid, "MAX_PAIRS", 20 * 200**2)  # of the 200³ that there are
    tanks = [space(f"T{at}", 100, (at, at + 1), use="void" if at % 2 else "cargo") for at in range(200)]
    # A damage 12 m long breaches seven tanks. All but one have an equal tank ahead, across a space of 1 m.
    assert audit(older_tanker(*tanks, deadweight=None), REGULATION)["O_c"] == pytest.approx(
        100 + 6 * 100 * (1 - 1 / 12)
    )
