"""One value against an upper limit that varies with another."""

from __future__ import annotations

from collections.abc import Sequence

from keelrule.reports.pictures.drawing import lettering
from keelrule.reports.pictures.drawing.canvas import Canvas, Rectangle, Spot
from keelrule.reports.pictures.drawing.chart import Axis, Chart
from keelrule.reports.pictures.drawing.key import KeyEntry, draw_key
from keelrule.reports.pictures.drawing.lettering import LINE
from keelrule.reports.pictures.drawing.styles import BEYOND_LIMIT, CURVE, GUIDE, NEUTRAL, OUTLINE, PAPER


def draw_limit_curve(
    across: Axis, up: Axis, limit: Sequence[Spot], ship: Spot, limit_there: float, label: str, key: tuple[str, str]
) -> Canvas:
    """`key` names the limit, and what lies above it."""
    canvas = Canvas()
    chart = Chart(canvas, across, up, 210)
    box, curve = chart.box, [chart.at(*each) for each in limit]
    canvas.shape([*curve, (curve[-1][0], box.top), (curve[0][0], box.top)], BEYOND_LIMIT)
    chart.frame()
    canvas.line(curve, CURVE, "limit")
    (x, y), on_limit = chart.at(*ship), chart.at(ship[0], limit_there)
    canvas.line([(x, y), on_limit], GUIDE)
    canvas.dot(on_limit, 3, PAPER)
    canvas.dot((x, y), 5, role="ship")

    # On the far side from the limit if there is room, else beside the point.
    width, away = lettering.width(label) + 6, y + (LINE + 3) * (-1 if y < on_limit[1] else 1)
    if box.top + LINE < away < box.bottom - LINE:
        centre = min(max(x, box.left + width / 2 + 2), box.right - width / 2 - 2), away
    else:
        beside = (width / 2 + 10) * (1 if x < box.centre[0] else -1)
        centre = x + beside, min(max(y, box.top + LINE), box.bottom - LINE)
    canvas.shape(Rectangle.centred(centre, width, LINE + 4).corners, NEUTRAL, OUTLINE)
    canvas.symbols(centre, label, "middle")
    draw_key(canvas, [KeyEntry(CURVE, key[0]), KeyEntry(BEYOND_LIMIT, key[1])])
    return canvas
