"""A curve of righting levers, with numbered criteria marked on it and listed under it."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from keelrule.reports.pictures.drawing import lettering
from keelrule.reports.pictures.drawing.canvas import MARGIN, TAG, WIDTH, Canvas, Spot
from keelrule.reports.pictures.drawing.chart import Axis, Chart, Format
from keelrule.reports.pictures.drawing.key import KeyEntry, draw_key
from keelrule.reports.pictures.drawing.lettering import LINE
from keelrule.reports.pictures.drawing.styles import (
    AREA,
    CURVE,
    FAINT,
    GRID_LINE,
    GUIDE,
    HULL,
    LIMIT,
    OTHER_LIMIT,
    Fill,
)
from keelrule.value_types import value_type

_ROW = 2 * TAG + 3
_ROOM_BEYOND = 10 / 9  # so that no mark lies on the frame


@value_type
class Criterion:
    """Its words, and whichever marks can be drawn for it. Angles are in degrees and levers in metres."""

    subject: str
    actual: str
    required: str
    verdict: str
    fill: Fill
    angle: float | None = None  # a limit on an angle
    lever: float | None = None  # a limit on the lever, somewhere in `stretch`
    stretch: tuple[float, float] | None = None  # the angles that it is about
    is_area: bool = False
    reached: float | None = None  # the angle on the curve that is held against the limit


@value_type
class Levers:
    curve: Sequence[Spot]
    criteria: Sequence[Criterion]
    flooding_angle: float | None = None
    metacentric_height: float | None = None


@value_type
class LeverWords:
    heel: str
    lever: str
    curve: str
    limit: str
    area: str
    flooding: str
    slope: str
    actual: str
    required: str
    number: Format


def draw_levers(levers: Levers, words: LeverWords) -> Canvas:
    canvas, criteria = Canvas(), list(enumerate(levers.criteria, 1))
    angles, heights = (list(each) for each in zip(*levers.curve, strict=True))
    marked = [levers.flooding_angle, *(each.angle for each in levers.criteria)]
    marked += [each.stretch[1] for each in levers.criteria if each.stretch and each.lever is None]
    marked += [each.stretch[0] * _ROOM_BEYOND for each in levers.criteria if each.stretch]
    across = Axis(words.heel, [0, *angles, *(each for each in marked if each is not None)], words.number)
    highest = max(*heights, *(each.lever or 0 for each in levers.criteria))
    up = Axis(words.lever, [0, min(heights), highest * _ROOM_BEYOND], words.number)
    upright = [(number, each.angle) for number, each in criteria if each.angle is not None]
    chart = Chart(canvas, across, up, 180, headroom=_ROW * bool(upright))
    box = chart.box

    def on_curve(angle: float) -> Spot:
        return chart.at(angle, float(np.interp(angle, angles, heights)))

    areas = [each.stretch for each in levers.criteria if each.stretch and each.is_area]
    for start, end in areas:
        start, end = max(start, angles[0]), min(end, angles[-1])  # nothing is shaded where no curve is given
        if start < end:
            edge = [on_curve(each) for each in (start, *(angle for angle in angles if start < angle < end), end)]
            canvas.shape([chart.at(start, 0), *edge, chart.at(end, 0)], AREA, role="area")
    chart.frame()
    key = [KeyEntry(CURVE, words.curve), KeyEntry(LIMIT, words.limit), *[KeyEntry(AREA, words.area)] * bool(areas)]
    if levers.flooding_angle is not None:
        x = chart.at(levers.flooding_angle, 0)[0]
        canvas.line([(x, box.top), (x, box.bottom)], OTHER_LIMIT, "flooding")
        key.append(KeyEntry(OTHER_LIMIT, words.flooding))
    if levers.metacentric_height is not None:
        slope = math.radians(levers.metacentric_height)
        end = min(chart.xs[-1], math.degrees(1), chart.ys[-1 if slope > 0 else 0] / slope if slope else math.inf)
        canvas.line([chart.at(0, 0), chart.at(end, end * slope)], GUIDE, "slope")
        key.append(KeyEntry(GUIDE, words.slope))
    canvas.line([chart.at(*each) for each in levers.curve], CURVE, "curve")

    xs = [chart.at(angle, 0)[0] for _, angle in upright]
    for (number, _), x, place in zip(upright, xs, lettering.spread(xs, _ROW, box.left, box.right), strict=True):
        canvas.line([(place, box.top - _ROW + 4), (x, box.top), (x, box.bottom)], LIMIT, "least-angle")
        canvas.tag((place, box.top - _ROW + 4), number)
    for number, each in criteria:
        if each.reached is not None and angles[0] <= each.reached <= angles[-1]:
            canvas.dot(on_curve(each.reached), role="reached")
        if each.stretch:
            _mark_stretch(chart, number, each.stretch, each.lever)
    draw_key(canvas, key)
    _list_criteria(canvas, levers.criteria, words)
    return canvas


def _mark_stretch(chart: Chart, number: int, stretch: tuple[float, float], lever: float | None) -> None:
    """A least lever lies on the chart, and any other stretch gets a bracket beneath it."""
    canvas, box = chart.canvas, chart.box
    start, end = (min(max(chart.at(angle, 0)[0], box.left), box.right) for angle in stretch)
    if lever is not None:
        y = chart.at(0, lever)[1]
        canvas.line([(start, y), (end, y)], LIMIT, "least-lever")
        canvas.tag(((start + end) / 2, min(y, box.bottom - TAG)), number)
        return
    y = canvas.bottom + TAG
    canvas.line([(start, y - 5), (start, y), (end, y), (end, y - 5)], HULL, "stretch")
    canvas.tag(((start + end) / 2 if end - start > 3 * TAG else max(start - 2 * TAG, TAG + 1), y), number)
    canvas.bottom += _ROW


def _list_criteria(canvas: Canvas, criteria: Sequence[Criterion], words: LeverWords) -> None:
    rows = [(each.subject, each.actual, each.required, f"{each.fill.sign} {each.verdict}") for each in criteria]
    headings = ("", words.actual, words.required, "")
    rooms = [min(WIDTH / 4, max(map(lettering.width, column))) for column in zip(headings, *rows, strict=True)][1:]
    left, gap = MARGIN + 2 * TAG + 6, 10
    rooms.insert(0, WIDTH - MARGIN - left - sum(rooms) - gap * len(rooms))
    starts = [left + sum(rooms[:column]) + gap * column for column in range(len(rooms))]
    for start, heading in zip(starts[1:3], headings[1:3], strict=True):
        canvas.text((start, canvas.bottom + LINE), heading, colour=FAINT)
    canvas.bottom += LINE + MARGIN
    for number, (criterion, row) in enumerate(zip(criteria, rows, strict=True), 1):
        canvas.line([(MARGIN, canvas.bottom), (WIDTH - MARGIN, canvas.bottom)], GRID_LINE)
        y = canvas.bottom + TAG + 2
        canvas.tag((MARGIN + TAG, y), number)
        cells = [lettering.wrapped(text, room) for text, room in zip(row, rooms, strict=True)]
        for start, lines in zip(starts, cells, strict=True):
            for index, line in enumerate(lines):
                element = canvas.text((start, y + index * LINE), line)
                if start == starts[-1]:
                    element.set("fill", criterion.fill.ink)
        canvas.bottom += LINE * max(map(len, cells)) + MARGIN
