"""Plans, profiles and sections to scale. Outlines are polygons in metres, with the second coordinate up the page."""

from __future__ import annotations

from collections.abc import Sequence

from keelrule.reports.pictures.drawing import lettering
from keelrule.reports.pictures.drawing.canvas import MARGIN, TAG, WIDTH, Canvas, Rectangle, Spot, widest_span
from keelrule.reports.pictures.drawing.chart import Format, round_step
from keelrule.reports.pictures.drawing.key import KeyEntry, draw_key
from keelrule.reports.pictures.drawing.lettering import LINE
from keelrule.reports.pictures.drawing.styles import (
    DAMAGE,
    DAMAGE_EDGE,
    FAINT,
    HULL,
    INK,
    NEUTRAL,
    OUTLINE,
    THIN,
    Fill,
    Pen,
)
from keelrule.value_types import value_type

Outline = tuple[Spot, ...]

_TALLEST = 200
_MOST_TAGS = 20  # or their leaders tangle, and their list outgrows the page
_STRIPS = 24  # in which an outline is searched for room
_RAIL = 2 * TAG + 3


@value_type
class DrawnSpace:
    outline: Outline
    name: str
    fill: Fill = NEUTRAL
    note: str = ""

    @property
    def label(self) -> str:
        return " ".join(filter(None, (self.name, self.fill.sign, self.note)))


@value_type
class Rule:
    """A line across a view, such as a least distance or a waterline. Its label stands beyond its last point."""

    spots: Outline
    pen: Pen
    label: str = ""


@value_type
class View:
    title: str
    hull: Outline
    spaces: Sequence[DrawnSpace]
    damages: Sequence[Outline] = ()
    rules: Sequence[Rule] = ()
    is_cut_off: bool = False  # it shows a part of the hull, whose outline is then left open

    @property
    def extent(self) -> Rectangle:
        outlines = (self.hull, *self.damages, *(each.outline for each in self.spaces), *(r.spots for r in self.rules))
        return Rectangle.around([spot for outline in outlines for spot in outline])


class ViewGroup:
    """Views that share one list of the names for which there is no room."""

    def __init__(self, if_crowded: str) -> None:
        self.canvas = Canvas()
        self._if_crowded = if_crowded
        self._wanted: list[str] = []  # the labels that need a tag, of which the first get one
        self._numbers: dict[str, int] = {}

    def draw(self, view: View, top: float, origin: float, scale: float, room: tuple[float, float]) -> float:
        """`origin` is where the first coordinate is 0, and `room` is for the words. Gives the view's lower edge."""
        canvas, extent = self.canvas, view.extent

        def placed(outline: Outline, upper: float) -> Outline:
            return tuple((origin + x * scale, upper + (extent.bottom - y) * scale) for x, y in outline)

        for line in lettering.wrapped(view.title, room[1] - room[0]):
            canvas.text((room[0], top + LINE / 2), line, colour=FAINT)
            top += LINE
        groups: dict[Outline, list[DrawnSpace]] = {}
        for space in sorted(view.spaces, key=lambda each: -each.fill.weight):
            groups.setdefault(placed(space.outline, 0), []).append(space)
        named, tagged, outside = _lay_out(groups, [Rectangle.around(placed(each, 0)) for each in view.damages])
        for _, space in sorted([*tagged, *outside], key=lambda each: -each[1].fill.weight):
            self._wanted += [space.label] * (space.label not in self._wanted)
        kept = self._wanted[:_MOST_TAGS]
        tagged, outside = ([each for each in tags if each[1].label in kept] for tags in (tagged, outside))
        per_rail = max(1, int((room[1] - room[0]) // _RAIL))
        rails = -(-len(outside) // per_rail)
        upper = top + 4 + rails * _RAIL + 4 * bool(rails)

        def lowered(outline: Sequence[Spot]) -> Outline:
            return tuple((x, y + upper) for x, y in outline)

        for outline, spaces in reversed(groups.items()):
            canvas.shape(lowered(outline), spaces[0].fill, role="space")
        for damage in view.damages:
            canvas.shape(placed(damage, upper), DAMAGE, DAMAGE_EDGE, "damage")
        for outline in groups:
            canvas.shape(lowered(outline), None, OUTLINE)
        canvas.line(placed(view.hull if view.is_cut_off else view.hull + view.hull[:2], upper), HULL, "hull")
        for rule in view.rules:
            self._rule(placed(rule.spots, upper), rule)
        for rail in range(rails):
            self._call_out(
                [(lowered([spot])[0], each) for spot, each in outside[rail::rails]], top + rail * _RAIL, room
            )
        for box, lines in named:
            canvas.shape(lowered(box.corners), NEUTRAL)
            for number, line in enumerate(lines):
                canvas.text((box.centre[0], upper + box.top + (number + 0.5) * LINE), line, "middle")
        for (x, y), space in tagged:
            canvas.tag((x, y + upper), self._number(space))
        lower = upper + extent.height * scale
        canvas.bottom = max(canvas.bottom, lower + MARGIN)
        return lower

    def finish(self, key: Sequence[KeyEntry]) -> Canvas:
        draw_key(self.canvas, [KeyEntry(number, label) for label, number in self._numbers.items()])
        draw_key(self.canvas, [KeyEntry(None, self._if_crowded)] * (len(self._wanted) > _MOST_TAGS))
        draw_key(self.canvas, key)
        return self.canvas

    def _number(self, space: DrawnSpace) -> int:
        return self._numbers.setdefault(space.label, len(self._numbers) + 1)

    def _rule(self, spots: Outline, rule: Rule) -> None:
        self.canvas.line(spots, rule.pen, "rule")
        (from_x, from_y), (x, y) = spots[0], spots[-1]
        if rule.label and x - from_x > abs(y - from_y):
            self.canvas.text((x + 4, y), rule.label, colour=rule.pen.colour, bold=True)
        elif rule.label:
            self.canvas.text((x, y + 9), rule.label, "middle", rule.pen.colour, bold=True)

    def _call_out(self, spaces: list[tuple[Spot, DrawnSpace]], top: float, room: tuple[float, float]) -> None:
        places = lettering.spread([x for (x, _), _ in spaces], _RAIL, room[0] + TAG, room[1] - TAG)
        for x, (spot, _) in zip(places, spaces, strict=True):
            self.canvas.line([(x, top + 4 + TAG), spot], OUTLINE)
            self.canvas.dot(spot, 1.6, INK)
        for x, (_, space) in zip(places, spaces, strict=True):
            self.canvas.tag((x, top + 4 + TAG), self._number(space))


def _lay_out(
    groups: dict[Outline, list[DrawnSpace]], taken: list[Rectangle]
) -> tuple[list[tuple[Rectangle, list[str]]], list[tuple[Spot, DrawnSpace]], list[tuple[Spot, DrawnSpace]]]:
    """The names that fit in their spaces, the tags that do, and the tags that must stand outside."""
    named, tagged, unplaced = [], [], []
    for outline, spaces in sorted(
        groups.items(), key=lambda each: (each[1][0].fill == NEUTRAL, Rectangle.around(each[0]))
    ):
        if not any(each.label for each in spaces):
            continue
        box = _roomiest(outline)
        marked = [each for each in spaces if each.fill != NEUTRAL]
        choices = [[each.label for each in marked or spaces if each.label]]
        if len(marked) == 1 and marked[0].note:
            choices.append([marked[0].name, marked[0].note])
        for lines in choices:
            if place := _free_place(box, max(map(lettering.width, lines)) + 2, LINE * len(lines), taken):
                named.append((place, lines))
                break
        else:
            if marked and (place := _free_place(box, 2 * TAG, _RAIL * len(marked), taken)):
                tagged += [((place.centre[0], place.top + (n + 0.5) * _RAIL), each) for n, each in enumerate(marked)]
            else:
                unplaced += [(box, each) for each in marked]
    # A leader must end where no name hides it.
    outside = [((_free_place(box, 6, 6, taken) or box).centre, each) for box, each in unplaced]
    return named, tagged, sorted(outside, key=lambda each: each[0])


def _roomiest(outline: Outline) -> Rectangle:
    """A large box inside an outline, for its name. The middle of an L-shaped tank lies in its neighbour."""
    whole = Rectangle.around(outline)
    if set(outline) <= set(whole.corners):
        return whole
    step = whole.height / _STRIPS
    spans = [widest_span(outline, whole.top + (strip + 0.5) * step) for strip in range(_STRIPS)]
    boxes = []
    for first in range(_STRIPS):
        left, right = whole.left, whole.right
        for last in range(first, _STRIPS):
            left, right = max(left, spans[last][0]), min(right, spans[last][1])
            boxes.append(Rectangle(left, whole.top + first * step, right, whole.top + (last + 1) * step))
    return max(boxes, key=lambda box: box.width * box.height)


def _free_place(within: Rectangle, width: float, height: float, taken: list[Rectangle]) -> Rectangle | None:
    """Takes the place that it finds."""
    spare_x, spare_y = (within.width - width) / 2 - 1, (within.height - height) / 2 - 1
    if min(spare_x, spare_y) < 0 or width * height > within.width * within.height * 2 / 3:  # the fill must show
        return None
    x, y = within.centre
    for across, down in ((0, 0), (0, -1), (0, 1), (-1, 0), (1, 0), (1, -1), (-1, -1), (1, 1), (-1, 1)):
        place = Rectangle.centred((x + across * spare_x, y + down * spare_y), width, height)
        if not any(place.meets(other) for other in taken):
            taken.append(place)
            return place
    return None


def draw_lengthwise(
    views: Sequence[View], axis_title: str, format: Format, key: Sequence[KeyEntry], if_crowded: str
) -> Canvas:
    """Views one above another, over one scale of length."""
    sheet, extents = ViewGroup(if_crowded), [view.extent for view in views]
    canvas, aft, fore = sheet.canvas, min(each.left for each in extents), max(each.right for each in extents)
    scale = min((WIDTH - 6 * MARGIN) / (fore - aft), _TALLEST / max(each.height for each in extents))
    origin = (WIDTH - (fore + aft) * scale) / 2
    for view in views:
        sheet.draw(view, canvas.bottom, origin, scale, (MARGIN, WIDTH - MARGIN))
    y, step = canvas.bottom, round_step(fore - aft, max(1, int((fore - aft) * scale // 50)))
    canvas.line([(origin + aft * scale, y), (origin + fore * scale, y)], THIN)
    for count in range(int(-(-aft // step)), int(fore // step) + 1):
        x = origin + count * step * scale
        canvas.line([(x, y), (x, y + 4)], THIN)
        canvas.text((x, y + 12), format(count * step), "middle", FAINT)
    canvas.text((WIDTH / 2, y + 2 * LINE), axis_title, "middle")
    canvas.bottom = y + 2 * LINE + MARGIN
    return sheet.finish(key)


def draw_abreast(views: Sequence[View], key: Sequence[KeyEntry], if_crowded: str) -> Canvas:
    """Views side by side, each to its own scale."""
    sheet, each_width = ViewGroup(if_crowded), (WIDTH - 2 * MARGIN) / len(views)
    for number, view in enumerate(views):
        left, extent = MARGIN + number * each_width, view.extent
        scale = min((each_width - 5 * MARGIN) / extent.width, _TALLEST / extent.height)
        origin = left + (each_width - 2 * MARGIN) / 2 - extent.centre[0] * scale
        lower = sheet.draw(view, MARGIN, origin, scale, (left, left + each_width - MARGIN))
        sheet.canvas.bottom = max(sheet.canvas.bottom, lower + LINE)
    return sheet.finish(key)
