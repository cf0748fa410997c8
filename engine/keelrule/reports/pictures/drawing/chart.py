"""A pair of axes with round ticks."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence

from keelrule.reports.pictures.drawing import lettering
from keelrule.reports.pictures.drawing.canvas import MARGIN, WIDTH, Canvas, Rectangle, Spot
from keelrule.reports.pictures.drawing.lettering import LINE
from keelrule.reports.pictures.drawing.styles import FAINT, GRID_LINE, OUTLINE
from keelrule.value_types import value_type

Format = Callable[[float], str]


def round_step(span: float, most: int) -> float:
    """The least of 1, 2 or 5 times a power of ten that crosses the span in so many steps."""
    power = 10.0 ** math.floor(math.log10(span / most))
    return next(power * each for each in (1, 2, 5, 10) if power * each * most >= span)


def ticks_around(values: Sequence[float], most: int) -> list[float]:
    low, high = min(values), max(values)
    high = high if high - low > 1e-9 else low + 1
    step = round_step(high - low, most)
    return [count * step for count in range(math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9) + 1)]


@value_type
class Axis:
    title: str
    values: Sequence[float]  # that it must hold
    format: Format


class Chart:
    """Takes its room on the canvas when made. `frame` draws it, over whatever is to lie behind the grid."""

    def __init__(self, canvas: Canvas, across: Axis, up: Axis, height: float, headroom: float = 0) -> None:
        self.canvas, self.across, self.up = canvas, across, up
        self.xs, self.ys = ticks_around(across.values, 8), ticks_around(up.values, 7)
        left = 2 * MARGIN + max(lettering.width(up.format(each)) for each in self.ys)
        right = WIDTH - MARGIN - max(2 * MARGIN, lettering.width(across.format(self.xs[-1])) / 2)
        self._title_at = canvas.bottom + LINE / 2
        top = canvas.bottom + LINE + MARGIN + headroom
        self.box = Rectangle(left, top, right, top + height)
        canvas.bottom = self.box.bottom + 2 * LINE + MARGIN

    def at(self, x: float, y: float) -> Spot:
        box, xs, ys = self.box, self.xs, self.ys
        return (
            box.left + box.width * (x - xs[0]) / (xs[-1] - xs[0]),
            box.bottom - box.height * (y - ys[0]) / (ys[-1] - ys[0]),
        )

    def frame(self) -> None:
        canvas, box = self.canvas, self.box
        for tick in self.xs:
            x = self.at(tick, 0)[0]
            canvas.line([(x, box.top), (x, box.bottom)], GRID_LINE)
            canvas.text((x, box.bottom + 12), self.across.format(tick), "middle", FAINT)
        for tick in self.ys:
            y = self.at(0, tick)[1]
            canvas.line([(box.left, y), (box.right, y)], GRID_LINE if tick else OUTLINE)
            canvas.text((box.left - 6, y), self.up.format(tick), "end", FAINT)
        canvas.shape(box.corners, None, OUTLINE)
        canvas.symbols((MARGIN, self._title_at), self.up.title)
        canvas.symbols((box.centre[0], box.bottom + 2 * LINE), self.across.title, "middle")
