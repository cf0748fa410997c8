"""What the tests of whole audits share: ship builders, an audit of dicts, and an independent reference."""

from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
EXAMPLES = ROOT / "examples"

FUEL = "fuel-tank-protection"
CARGO = "accidental-outflow"
AS_OF = "2020-01-01"  # fixed, so that no test changes with the calendar
