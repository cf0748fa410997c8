"""An SVG drawing as wide as the text of an A4 page.

ElementTree does the escaping. Hatching is drawn as lines and not as a pattern, so a picture has no ids
to clash with another's, and prints sharply. It has no style sheet either, which a page's policy might forbid.
"""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import Literal, NamedTuple
from xml.etree.ElementTree import Element, SubElement, tostring

from keelrule.reports.pictures.drawing import lettering
from keelrule.reports.pictures.drawing.styles import INK, OUTLINE, PAPER, Fill, Pen

WIDTH = 680
MARGIN = 8
TAG = 9  # the radius of a numbered tag

Spot = tuple[float, float]
Anchor = Literal["start", "middle", "end"]

_SUBSCRIPT = re.compile(r"(?<=\b[A-Za-z])_(\w{1,2})\b")


class Rectangle(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @classmethod
    def around(cls, spots: Sequence[Spot]) -> Rectangle:
        xs, ys = zip(*spots, strict=True)
        return cls(min(xs), min(ys), max(xs), max(ys))

    @classmethod
    def centred(cls, spot: Spot, width: float, height: float) -> Rectangle:
        x, y = spot
        return cls(x - width / 2, y - height / 2, x + width / 2, y + height / 2)

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top

    @property
    def centre(self) -> Spot:
        return (self.left + self.right) / 2, (self.top + self.bottom) / 2

    @property
    def corners(self) -> tuple[Spot, ...]:
        return (self.left, self.top), (self.right, self.top), (self.right, self.bottom), (self.left, self.bottom)

    def meets(self, other: Rectangle) -> bool:
        return (
            self.left < other.right and other.left < self.right and self.top < other.bottom and other.top < self.bottom
        )


class Canvas:
    """y runs down the page. `bottom` is how far down it is used, and so where the next part starts."""

    def __init__(self) -> None:
        self._body = Element("g")
        self.bottom: float = MARGIN

    def line(self, spots: Sequence[Spot], pen: Pen, role: str = "") -> None:
        self._add("path", role, d=_path(spots), fill="none", **_stroke(pen))

    def shape(self, spots: Sequence[Spot], fill: Fill | None, pen: Pen | None = None, role: str = "") -> None:
        outline = _path(spots) + "Z"
        if fill:
            self._add("path", role, d=outline, fill=fill.colour)
        if fill and (strokes := [each for slope in fill.slopes for each in _hatching(spots, slope, fill.spacing)]):
            self._add("path", d="".join(map(_path, strokes)), **_stroke(Pen(fill.ink, 0.6)))
        if pen:
            self._add("path", "" if fill else role, d=outline, fill="none", **_stroke(pen))

    def dot(self, spot: Spot, radius: float = 3.5, colour: str = INK, role: str = "") -> None:
        self._add("circle", role, cx=spot[0], cy=spot[1], r=radius, fill=colour, **_stroke(OUTLINE))

    def tag(self, spot: Spot, number: int) -> None:
        """A number in a ring, which the key explains."""
        self.dot(spot, TAG, PAPER)
        self.text(spot, str(number), "middle").set("font-size", "10" if number < 100 else "8")

    def text(self, spot: Spot, text: str, anchor: Anchor = "start", colour: str = INK, bold: bool = False) -> Element:
        """`spot` is halfway up the letters."""
        element = self._add("text", x=spot[0], y=spot[1] + lettering.SIZE / 3)
        chosen = {"text-anchor": anchor != "start" and anchor, "fill": colour != INK and colour}
        element.attrib |= {key: each for key, each in (chosen | {"font-weight": bold and "bold"}).items() if each}
        element.text = lettering.printable(text)
        return element

    def symbols(self, spot: Spot, text: str, anchor: Anchor = "start") -> None:
        """Our own words, with O_M set as a subscript. Never for a user's."""
        first, *rest = _SUBSCRIPT.split(lettering.printable(text))
        element = self.text(spot, first, anchor)
        for subscript, after in zip(rest[::2], rest[1::2], strict=True):
            SubElement(element, "tspan", {"dy": "3", "font-size": "8"}).text = subscript
            SubElement(element, "tspan", {"dy": "-3"}).text = after

    def svg(self, title: str, alternative: str) -> str:
        height = str(math.ceil(self.bottom + MARGIN))
        size = {"viewBox": f"0 0 {WIDTH} {height}", "width": str(WIDTH), "height": height}
        font = {"font-family": "system-ui, sans-serif", "font-size": str(lettering.SIZE), "fill": INK}
        root = Element("svg", {"role": "img", "aria-label": lettering.printable(alternative), **size, **font})
        SubElement(root, "title").text = lettering.printable(title)
        SubElement(root, "rect", width=str(WIDTH), height=height, fill=PAPER)
        root.extend(self._body)
        return tostring(root, encoding="unicode")

    def _add(self, name: str, role: str = "", **attributes: str | float) -> Element:
        written = {key: each if isinstance(each, str) else _figure(each) for key, each in attributes.items()}
        return SubElement(self._body, name, ({"data-role": role} if role else {}) | written)


def _figure(amount: float) -> str:
    return f"{round(amount, 1) + 0.0:g}"


def _path(spots: Sequence[Spot]) -> str:
    return "M" + " ".join(pair for pair, _ in groupby(f"{_figure(x)},{_figure(y)}" for x, y in spots))


def _stroke(pen: Pen) -> dict[str, str]:
    dashes = {"stroke-dasharray": pen.dashes} if pen.dashes else {}
    return {"stroke": pen.colour, "stroke-width": _figure(pen.width), **dashes}


def widest_span(polygon: Sequence[Spot], y: float) -> tuple[float, float]:
    """From where to where the polygon is widest at that height."""
    spans = ((start[0], end[0]) for start, end in _hatching([(x, each - y) for x, each in polygon], 0, 1e9))
    return max(spans, key=lambda span: span[1] - span[0], default=(polygon[0][0], polygon[0][0]))


def _hatching(polygon: Sequence[Spot], slope: int, spacing: float) -> Iterator[tuple[Spot, Spot]]:
    """The parts inside the polygon of the lines on which y + slope * x is a multiple of the spacing."""
    step = spacing * math.hypot(1, slope)
    levels = [y + slope * x for x, y in polygon]
    edges = list(zip(polygon, levels, [*polygon[1:], polygon[0]], [*levels[1:], levels[0]], strict=True))
    for count in range(math.ceil(min(levels) / step), math.floor(max(levels) / step) + 1):
        level = count * step
        crossings = sorted(
            (x + (to_x - x) * (share := (level - start) / (end - start)), y + (to_y - y) * share)
            for (x, y), start, (to_x, to_y), end in edges
            if (start <= level) != (end <= level)
        )
        yield from zip(crossings[::2], crossings[1::2], strict=True)
