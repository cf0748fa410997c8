"""How the time for each damage case grows when a ship is divided into ten times as many spaces."""

import json
import os
from itertools import pairwise
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from typing import Any

import keelrule
import numpy as np

from benchmarks.timing import Race

HOLDS = 3, 30  # each is a cargo tank, two wings and a double bottom
ACROSS = {"CO": ([-8, 8], [2, 14]), "WS": ([-12, -8], [0, 14]), "WP": ([8, 12], [0, 14]), "DB": ([-8, 8], [0, 2])}
TARGET_TIMES = 12
ROUNDS = 2


def barge(holds: int, light_mass: float) -> dict[str, Any]:
    """Long enough for a damage to breach any bulkhead."""
    ends = pairwise(np.linspace(0, 240, holds + 1).tolist())
    tanks = [
        {"name": f"{name} {at}", "use": "cargo" if name == "CO" else "void", "box": {"x": x, "y": y, "z": z}}
        for at, x in enumerate(ends)
        for name, (y, z) in ACROSS.items()
    ]
    fillings = [{"tank": f"CO {at}", "fraction": 0.7, "density": 850} for at in range(holds)]
    return {
        "name": "Barge",
        "type": "oil_tanker",
        "contract": "2012-03-01",
        **{"length": 240, "breadth": 24, "depth": 14, "draught": 6.1, "deadweight": 27000, "gross_tonnage": 22000},
        "hull": "box",
        "tanks": tanks,
        "openings": [],
        "lightship": {"mass": light_mass, "x": 120, "y": 0, "z": 7},
        "conditions": [{"name": "Laden", "at": "sea", "fillings": fillings}],
    }


def audit(path: Path, ship: dict[str, Any]) -> tuple[float, int]:
    """Processor seconds with those of the workers, and the number of cases."""
    path.write_text(json.dumps(ship), encoding="utf-8")
    before = sum(os.times()[:4])
    result = keelrule.check(keelrule.read(path), only=["damage-stability"]).to_dict()
    heels = result["ships"][0]["regulations"]["damage-stability"]["values"]["heel"]["value"]
    return sum(os.times()[:4]) - before, len(heels)


def run() -> Race:
    seconds: dict[str, list[float]] = {}
    with TemporaryDirectory() as name:
        path = Path(name) / "ship.json"
        audit(path, barge(HOLDS[0], 8999))  # so that the rules are loaded
        for count in range(ROUNDS):
            for holds in HOLDS:
                spent, cases = audit(path, barge(holds, 9000 + count))  # another mass, or the cases would be recalled
                seconds.setdefault(f"{holds * len(ACROSS)} spaces, {cases:,} cases", []).append(spent / cases)
    few, many = map(median, seconds.values())
    outcome = "meets" if many / few <= TARGET_TIMES else "MISSES"
    note = f"Each case takes {many / few:.2f} times as long, which {outcome} the target of {TARGET_TIMES}."
    return Race("Processor time for each damage case of a divided barge", next(iter(seconds)), seconds, note)
