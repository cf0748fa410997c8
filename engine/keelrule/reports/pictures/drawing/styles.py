"""Fills and pens. Any two that share a picture differ in hatching, dashes or tone, so that grey print loses nothing."""

from __future__ import annotations

from keelrule.value_types import value_type

INK, FAINT, GRID, PAPER = "#1a1a1a", "#666", "#ddd", "#fff"
RED, AMBER, GREEN, BLUE = "#b3261e", "#946200", "#1b6e3c", "#17508f"


@value_type
class Pen:
    colour: str = INK
    width: float = 1
    dashes: str = ""


@value_type
class Fill:
    colour: str
    slopes: tuple[int, ...] = ()  # of the hatching: 1 rises, -1 falls, 0 is level
    ink: str = INK
    spacing: float = 6
    sign: str = ""  # that stands beside a name
    weight: int = 0  # where shapes overlap, the weightiest shows


THIN = Pen(FAINT, 0.7)
GRID_LINE = Pen(GRID, 0.7)
OUTLINE = Pen(INK, 0.8)
HULL = Pen(INK, 1.6)
CURVE = Pen(BLUE, 2)
LIMIT = Pen(RED, 1.6, "7 3")
OTHER_LIMIT = Pen(BLUE, 1.6, "8 2 2 2")
GUIDE = Pen(INK, 1.2, "2 3")
WATERLINE = Pen(BLUE, 2.4)
DAMAGE_EDGE = Pen(INK, 2)

NEUTRAL = Fill(PAPER)
MET = Fill("#d7ecdd", sign="✓", ink=GREEN, weight=1)
EXCUSED = Fill("#e4ecf7", (0,), BLUE, sign="↷", weight=2)
OPEN = Fill("#fdf0cd", (1,), AMBER, sign="?", weight=3)
FAILED = Fill("#f6c6c1", (1, -1), RED, sign="✗", weight=4)

BREACHED = Fill("#fbdcb9", (-1,), AMBER, sign="●", weight=1)
FLOODED = Fill("#cfe2f7", (-1,), BLUE, sign="≈", weight=1)
DAMAGE = Fill("#b3261e", weight=2)
AREA = Fill("#e4ecf7", (1,), "#8fabcd")
BEYOND_LIMIT = Fill("#fdf3f2", (1,), "#e3aaa5", 10)
BAR = Fill("#b9cde6")

# From the least share to the greatest: ever darker, and more closely hatched.
SHARES = (
    Fill("#fdf3e3", weight=1),
    Fill("#fad9a6", (1,), "#8a4b08", 9, weight=2),
    Fill("#f0a95a", (1,), "#6b3403", 4, weight=3),
    Fill("#cf6a1f", (1, -1), "#401d00", 4, weight=4),
)
