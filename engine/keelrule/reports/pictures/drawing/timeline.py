"""Dates against cut-offs: a block for each date, and in it a row for each cut-off. Days are ordinals."""

from __future__ import annotations

import datetime
import math
from collections.abc import Callable, Sequence

from keelrule.reports.pictures.drawing import lettering
from keelrule.reports.pictures.drawing.canvas import MARGIN, WIDTH, Canvas, Rectangle
from keelrule.reports.pictures.drawing.chart import round_step
from keelrule.reports.pictures.drawing.key import KeyEntry, draw_key
from keelrule.reports.pictures.drawing.lettering import LINE
from keelrule.reports.pictures.drawing.styles import BAR, BLUE, FAINT, GRID_LINE, INK, OPEN, THIN, Pen
from keelrule.value_types import value_type

_DAY = Pen(INK, 1.6)
_CUT = Pen(BLUE, 2.6)
_ROW = 17


@value_type
class CutOff:
    day: float
    is_lower_bound: bool
    label: str
    used_by: str
    answer: str


@value_type
class ShipDate:
    label: str
    earliest: float  # either may be infinite
    latest: float
    cut_offs: Sequence[CutOff]


@value_type
class TimelineWords:
    used_by: str
    day: str
    span: str
    side: str
    year: Callable[[int], str]


def draw_timeline(dates: Sequence[ShipDate], words: TimelineWords) -> Canvas:
    canvas = Canvas()
    cut_offs = [each for date in dates for each in date.cut_offs]
    days = [each.day for each in cut_offs] + [day for date in dates for day in (date.earliest, date.latest)]
    label_room = min(WIDTH / 3, max(lettering.width(each.label) for each in cut_offs))
    answer_room = max(lettering.width(each.answer) for each in cut_offs)
    users_room = min(110, max(lettering.width(each) for each in (words.used_by, *(c.used_by for c in cut_offs))))
    users_at = WIDTH - MARGIN - users_room
    left, right = 3 * MARGIN + label_room, users_at - answer_room - 3 * MARGIN
    years = [datetime.date.fromordinal(int(day)).year for day in days if math.isfinite(day)]
    first, last = max(min(years) - 1, datetime.MINYEAR), min(max(years) + 2, datetime.MAXYEAR)

    def x_of(day: float) -> float:
        start, end = _new_year(first), _new_year(last)
        return left + (right - left) * min(max((day - start) / (end - start), 0), 1)

    most = max(2, int((right - left) // (lettering.width(words.year(last)) + 2 * MARGIN)))
    step = max(1, int(round_step(last - first, most)))
    ticks = {year: x_of(_new_year(year)) for year in range(first, last + 1) if year % step == 0}
    canvas.text((users_at, canvas.bottom + LINE / 2), lettering.shortened(words.used_by, users_room), colour=FAINT)
    for year, x in ticks.items():
        canvas.text((x, canvas.bottom + LINE / 2), words.year(year), "middle", FAINT)
    canvas.bottom += LINE + 4

    for date in dates:
        canvas.line([(MARGIN, canvas.bottom), (WIDTH - MARGIN, canvas.bottom)], THIN)
        canvas.text((MARGIN, canvas.bottom + 11), date.label, bold=True)
        top = y = canvas.bottom + 24
        rows = []
        for cut_off in date.cut_offs:
            label, users = lettering.wrapped(cut_off.label, label_room), lettering.wrapped(cut_off.used_by, users_room)
            rows.append((cut_off, y + _ROW / 2, label, users))
            y += _ROW + LINE * (max(len(label), len(users)) - 1)
        for x in ticks.values():
            canvas.line([(x, top), (x, y)], GRID_LINE)
        span = Rectangle(x_of(date.earliest), top - 3, x_of(date.latest), y + 2)
        if date.earliest < date.latest:
            span = Rectangle.centred(span.centre, max(span.width, 4), span.height)  # a month must not pass for a day
            canvas.shape(span.corners, OPEN, role="span")
        for cut_off, middle, label, users in rows:
            x = x_of(cut_off.day)
            canvas.shape(Rectangle(x, middle - 3, right if cut_off.is_lower_bound else left, middle + 3).corners, BAR)
            canvas.line([(x, middle - 6), (x, middle + 6)], _CUT, "cut-off")
            canvas.text((right + MARGIN, middle), cut_off.answer)
            for start, lines in ((2 * MARGIN, label), (users_at, users)):
                for number, line in enumerate(lines):
                    canvas.text((start, middle + number * LINE), line)
        if date.earliest < date.latest:
            canvas.shape(span.corners, None, THIN)
        else:
            canvas.line([(span.left, span.top), (span.left, span.bottom)], _DAY, "day")
            canvas.dot((span.left, span.top), 2.6)
        canvas.bottom = y + MARGIN

    kinds = {date.earliest < date.latest for date in dates}
    entries = [KeyEntry(_DAY, words.day)] * (False in kinds) + [KeyEntry(OPEN, words.span)] * (True in kinds)
    draw_key(canvas, [*entries, KeyEntry(BAR, words.side)])
    return canvas


def _new_year(year: int) -> int:
    return datetime.date(year, 1, 1).toordinal()
