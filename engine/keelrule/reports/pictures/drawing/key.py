"""The key under a picture."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from keelrule.reports.pictures.drawing import lettering
from keelrule.reports.pictures.drawing.canvas import MARGIN, TAG, WIDTH, Canvas, Rectangle
from keelrule.reports.pictures.drawing.lettering import LINE
from keelrule.reports.pictures.drawing.styles import OUTLINE, Fill, Pen

_SAMPLE = 32  # the room for a sample
_ROOM = WIDTH - 2 * MARGIN


class KeyEntry(NamedTuple):
    sample: Fill | Pen | int | None  # a number is a tag's
    text: str


def draw_key(canvas: Canvas, entries: Sequence[KeyEntry]) -> None:
    """In as many columns as the longest entry allows."""
    if not entries:
        return
    longest = max(lettering.width(entry.text) for entry in entries)
    columns = max(1, int(_ROOM // (_SAMPLE + longest + 2 * MARGIN)))
    canvas.bottom += MARGIN
    for first in range(0, len(entries), columns):
        y, depth = canvas.bottom + TAG, 1
        for column, entry in enumerate(entries[first : first + columns]):
            x = MARGIN + column * _ROOM / columns
            draw_sample(canvas, x, y, entry.sample)
            lines = lettering.wrapped(entry.text, _ROOM / columns - _SAMPLE)
            for number, line in enumerate(lines):
                canvas.text((x + _SAMPLE, y + number * LINE), line)
            depth = max(depth, len(lines))
        canvas.bottom += depth * LINE + 6


def draw_sample(canvas: Canvas, x: float, y: float, sample: Fill | Pen | int | None) -> None:
    end = x + _SAMPLE - 6
    if isinstance(sample, Fill):
        canvas.shape(Rectangle(x, y - 7, end, y + 7).corners, sample, OUTLINE)
    elif isinstance(sample, Pen):
        canvas.line([(x, y), (end, y)], sample)
    elif sample is not None:
        canvas.tag(((x + end) / 2, y), sample)
