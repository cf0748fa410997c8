"""Moving a tank's walls away from the shell never makes a breach likelier."""

import keelrule
import numpy as np
from support.audits import read_ships
from support.fleets import SHIPS_AN_EXAMPLE, on_random_fleets
from support.generated import random_fleet
from support.ships import changed


def set_back(rng, tank):
    """The tank keeps its volume, so that the same tanks stay covered."""
    width, height = tank["Y_p"] - tank["Y_s"], tank["Z_u"] - tank["Z_l"]
    starboard, port, up = (size * rng.choice([0, 0.001, rng.uniform(0, 0.2)]) for size in (width, width, height))
    moves = {"Y_s": starboard, "y_starboard": starboard, "Y_p": -port, "y_port": port, "Z_l": up, "z": up}
    return changed(tank, volume_table=None, **{key: tank[key] + move for key, move in moves.items()})


@on_random_fleets
def test_a_wider_double_hull_never_raises_P_S_or_P_B(regulation, rng):
    ships = random_fleet(rng, regulation, 2 * SHIPS_AN_EXAMPLE)
    wider = [changed(ship, tanks=[set_back(rng, tank) for tank in ship["tanks"]]) for ship in ships]
    fleet = read_ships(*ships, *wider)
    tanks = [tank for ship in wider for tank in ship["tanks"]]
    for name in ("P_S", "P_B"):
        before, after = np.split(keelrule.compute(fleet, regulation, name).magnitude, 2)
        assert np.array_equal(np.isnan(before), np.isnan(after))  # the tanks that the regulation leaves out
        assert [tanks[row] for row in np.flatnonzero((after > before + 1e-12) | (after < 0))] == []
        assert (after < before).any()
