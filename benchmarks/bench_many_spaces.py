"""Regulation 25 for ships of more and more spaces, from a cold process: how its memory and time grow."""

import json
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

from benchmarks.bench_limits import CHILD

SPACES = (100, 200, 400)
MOST_MEGABYTES = 300  # at 200 spaces
BREADTH, DEPTH, AFT, FORE = 42, 21, 40, 220
SHIP = {
    "name": "Many spaces",
    "type": "oil_tanker",
    "contract": "2003-01-05",
    "keel": "2004-01-05",
    "delivery": "2005-01-05",
    "length": 240,
    "breadth": BREADTH,
    "depth": DEPTH,
    "deadweight": 105_000,
    "gross_tonnage": 57_000,
    "pipes": [],
    "wells": [],
}
Abreast = Callable[[int], list[tuple[str, float, float, float]]]  # by bay: each space's use, two sides and floor


def double_hull(bay: int) -> list[tuple[str, float, float, float]]:
    return [("ballast", 0, 2.5, 0), ("cargo", 2.5, 21, 2.5), ("cargo", 21, 39.5, 2.5), ("ballast", 39.5, BREADTH, 0)]


def single_hull(bay: int) -> list[tuple[str, float, float, float]]:
    """Wing tanks with short spaces between them, which earn the credit of 25.2."""
    wing = "void" if bay % 2 else "cargo"
    return [(wing, 0, 9, 0), ("cargo", 9, 21, 0), ("cargo", 21, 33, 0), (wing, 33, BREADTH, 0)]


def tanker(spaces: int, abreast: Abreast) -> dict[str, object]:
    step = (FORE - AFT) / (spaces // 4)
    tanks = [
        {"name": f"{bay}-{number}", "use": use, "volume": 0.98 * step * (port - starboard) * (DEPTH - floor)}
        | {"X_a": AFT + bay * step, "X_f": AFT + (bay + 1) * step, "Y_s": starboard, "Y_p": port}
        | {"y_starboard": starboard, "y_port": BREADTH - port, "Z_l": floor, "Z_u": DEPTH, "z": floor}
        | {"non_oil_below": True}
        for bay in range(spaces // 4)
        for number, (use, starboard, port, floor) in enumerate(abreast(bay))
    ]
    return SHIP | {"tanks": tanks}


def cost(ship: dict[str, object]) -> tuple[float, float]:
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "ship.json").write_text(json.dumps(ship), "utf-8")
        asked = ["check", "ship.json", "--only", "hypothetical-outflow", "-o", "result.json"]
        done = subprocess.run([sys.executable, "-c", CHILD, *asked], cwd=folder, capture_output=True, encoding="utf-8")
        status, seconds, peak = json.loads(done.stdout.splitlines()[-1])
        if status == 2 or '"O_c"' not in Path(folder, "result.json").read_text("utf-8"):
            raise SystemExit(f"The outflow was not worked out:\n{done.stderr[:1000]}")
    return seconds, peak


def run() -> str:
    lines = ["| Ship | Spaces | Processor time, s | Peak memory, MB | Growth in memory |", "|---|--:|--:|--:|--:|"]
    cost(tanker(4, double_hull))  # which fills the cache of the rules
    for name, abreast in {"Double hull": double_hull, "Single hull": single_hull}.items():
        least, before = cost(tanker(4, abreast))[1], None
        for spaces in SPACES:
            seconds, peak = cost(tanker(spaces, abreast))
            growth = f"{(peak - least) / before:.1f}" if before else ""
            lines.append(f"| {name} | {spaces} | {seconds:.2f} | {peak:.0f} | {growth} |")
            before = peak - least
    target = (
        f"The target is {MOST_MEGABYTES} MB at 200 spaces. The growth is that of the memory beyond what a ship of "
        "4 spaces takes, as the spaces double: 4 is the square, and 8 the cube."
    )
    return "\n".join(["Regulation 25 with many spaces", "", *lines, "", target])
