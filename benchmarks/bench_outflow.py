"""One value for a whole fleet: the mean outflow parameter of regulation 12A."""

from collections.abc import Callable

import keelrule
import numpy as np

from benchmarks.fleets import TANKS, Floats, as_keelrule, fuel_fleet
from benchmarks.peers import numpy_outflow, openfisca_outflow
from benchmarks.timing import Race, take_turns

AGREEMENT = 1e-9
FLOAT32_AGREEMENT = 1e-4
ROUNDS = 15


def run(size: int = 10_000) -> Race:
    boxes = fuel_fleet(size)
    # A fleet is used once, so that no round gains from what an earlier one worked out.
    fleets = [as_keelrule(boxes) for _ in range(ROUNDS + 1)]
    unused = iter(fleets)  # the list keeps them, so that freeing the input is timed for no contender

    def O_M(fleet: keelrule.Fleet) -> Floats:
        return np.asarray(keelrule.compute(fleet, "fuel-tank-protection", "O_M").magnitude)

    contenders: dict[str, Callable[[], Floats]] = {
        "keelrule.compute": lambda: O_M(next(unused)),
        "Fleet.from_columns, then compute": lambda: O_M(as_keelrule(boxes)),
        "plain NumPy": lambda: numpy_outflow.plain(boxes),
        "tuned NumPy": lambda: numpy_outflow.tuned(boxes),
    }
    expected = numpy_outflow.plain(boxes)
    for name, job in contenders.items():
        np.testing.assert_allclose(job(), expected, rtol=AGREEMENT, equal_nan=False, err_msg=f"{name} disagrees")

    contenders["OpenFisca"] = openfisca_outflow.prepared(boxes)
    np.testing.assert_allclose(
        contenders["OpenFisca"](), expected, rtol=FLOAT32_AGREEMENT, err_msg="OpenFisca disagrees"
    )

    title = f"O_M under regulation 12A for {size:,} ships of {TANKS} tanks"
    note = (
        f"The results agree within {AGREEMENT:g}, and OpenFisca's float32 within {FLOAT32_AGREEMENT:g}. The rules are "
        "loaded before the clock starts. The target is two thirds of OpenFisca's time."
    )
    return Race(title, "OpenFisca", take_turns(contenders, ROUNDS), note)
