"""A fleet's whole audit under regulation 12A, with its reasons, beside ZEN tracing one value."""

from typing import Any

import keelrule
import numpy as np

from benchmarks.fleets import TANKS, as_keelrule, fuel_fleet
from benchmarks.peers import zen_outflow
from benchmarks.timing import Race, take_turns

REGULATION = "fuel-tank-protection"
AGREEMENT = 1e-9
AIM = 3
ROUNDS = 9


def run(size: int = 1000) -> Race:
    boxes = fuel_fleet(size)
    # A fleet is used once, so that no round gains from what an earlier one worked out.
    fleets = [as_keelrule(boxes, for_audit=True) for _ in range(ROUNDS + 1)]
    unused = iter(fleets)

    def audit() -> dict[str, Any]:
        return keelrule.check(next(unused), only=[REGULATION]).to_dict()

    traced = zen_outflow.prepared(boxes)
    ours = [ship["regulations"][REGULATION] for ship in audit()["ships"]]
    bound = [row for row, each in enumerate(ours) if each["applies"]]
    theirs = np.array([answer["result"]["OM"] for answer in traced()])
    O_M = [ours[row]["values"]["O_M"]["value"] for row in bound]
    np.testing.assert_allclose(O_M, theirs[bound], rtol=AGREEMENT, equal_nan=False, err_msg="ZEN disagrees")
    del ours

    seconds = take_turns({"keelrule.check, then to_dict": audit, "ZEN, traced": traced}, ROUNDS)
    own, peer = (min(each) for each in seconds.values())
    note = (
        f"The regulation applies to {len(bound):,} of them, whose O_M agrees within {AGREEMENT:g}.\n"
        f"{size / own:,.0f} ships a second, which is {peer / own:.1f} times ZEN's speed "
        f"(at least 1: {'met' if own <= peer else 'MISSED'}; aim {AIM}: {'met' if AIM * own <= peer else 'missed'})."
    )
    return Race(f"The audit of {size:,} ships of {TANKS} tanks under regulation 12A", "ZEN, traced", seconds, note)
