"""What the tests of whole audits share: ship builders, an audit of dicts, and an independent reference."""

from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
EXAMPLES = ROOT / "examples"
# For tests that audit each example many times. The product tanker takes half a minute, and has a test of its own.
QUICK_EXAMPLES = [path for path in sorted(EXAMPLES.glob("*.yaml")) if not path.stem.startswith("product-tanker")]

FUEL = "fuel-tank-protection"
CARGO = "accidental-outflow"
DOUBLE_HULL = "double-hull"
HEAVY_OIL = "heavy-grade-oil"
EXTENTS = "damage-assumptions"
HYPOTHETICAL = "hypothetical-outflow"
TANK_SIZE = "cargo-tank-size"
INTACT = "intact-stability"
DAMAGED = "damage-stability"
PLAN = "emergency-plan"
AS_OF = "2020-01-01"  # fixed, so that no test changes with the calendar
