"""Where the hull and the tanks lie, as outlines: x forward, y to port from the centreline, z up.

The facts give only the extreme boundaries, so each is a box. This is the one place that says so.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from keelrule.evaluation.findings import Finding
from keelrule.reports.phrases import Phrases
from keelrule.reports.pictures.drawing.key import Entry
from keelrule.reports.pictures.drawing.styles import NEUTRAL, Fill
from keelrule.reports.pictures.drawing.views import Outline, Space, View, draw_lengthwise
from keelrule.reports.pictures.gathering.reading import node_named, number_at, short_name
from keelrule.reports.pictures.picture import Picture

TANKS = ("tanks",)

Range = tuple[float, float]
Marks = Mapping[int, tuple[Fill, str]]  # by a tank's row, its fill and a note


def between(low: float | None, high: float | None, offset: float | None = 0) -> Range | None:
    return None if low is None or high is None or offset is None else (low + offset, high + offset)


def rectangle(across: Range | None, up: Range | None) -> Outline | None:
    if across is None or up is None:
        return None
    return (across[0], up[0]), (across[1], up[0]), (across[1], up[1]), (across[0], up[1])


@dataclass(frozen=True)
class Body:
    x: Range | None
    y: Range | None
    z: Range | None
    name: str = ""

    def outline(self, view: str) -> Outline | None:
        if view == "section":  # looking forward, which puts port on the left
            return rectangle(self.y and (-self.y[1], -self.y[0]), self.z)
        return rectangle(self.x, self.y if view == "plan" else self.z)


class Arrangement:
    def __init__(self, finding: Finding, phrases: Phrases) -> None:
        self.phrases = phrases
        ship = finding.point
        length, breadth, depth, low_breadth = (
            number_at(ship, node_named(finding, key)) for key in ("length", "breadth", "depth", "B_B")
        )
        self.hull = Body(between(0, length), between(0, breadth, breadth and -breadth / 2), between(0, depth))
        self.starboard = low_breadth and -low_breadth / 2  # from where Y_s and Y_p are measured
        self.tanks: dict[int, Body] = {}
        nodes = [node_named(finding, key) for key in ("X_a", "X_f", "Y_s", "Y_p", "Z_l", "Z_u")]
        for tank in ship.within(TANKS) if TANKS[0] in ship.evaluation.ships.schema else ():
            aft, fore, starboard, port, low, high = (number_at(tank, node) for node in nodes)
            sides = between(starboard, port, self.starboard)
            self.tanks[tank.row] = Body(between(aft, fore), sides, between(low, high), short_name(tank.member))

    def spaces(self, view: str, marks: Marks, rows: Sequence[int]) -> list[Space]:
        outlines = ((row, self.tanks[row].outline(view)) for row in rows)
        return [Space(each, self.tanks[row].name, *marks.get(row, (NEUTRAL, ""))) for row, each in outlines if each]

    def picture(
        self,
        marks: Marks,
        key: Sequence[Entry],
        *,
        title: str,
        caption: str,
        alternative: str,
        clause: str = "",
        damage: Body | None = None,
    ) -> Picture | None:
        """Plan and profile, or the one that can be drawn. The caption names the marked tanks that a view lacks."""
        say, views, lacking = self.phrases.say, [], set()
        for view in ("plan", "profile"):
            hull, box = self.hull.outline(view), damage.outline(view) if damage else None
            placed = {row for row in marks if self.tanks[row].outline(view)}
            if hull and (box if damage else placed):
                spaces = self.spaces(view, marks, list(self.tanks))
                views.append(View(say(f"picture.view.{view}"), hull, spaces, [box] if box else []))
                lacking |= marks.keys() - placed
        if not views:
            return None
        if any(space.fill == NEUTRAL for view in views for space in view.spaces):
            key = [*key, Entry(NEUTRAL, say("picture.tanks.other"))]
        canvas = draw_lengthwise(views, say("picture.view.axis"), self.phrases.number, key, say("picture.crowded"))
        notes = [caption, say("picture.boxes")]
        if lacking:
            notes.append(say("picture.unplaced", names=self.names(sorted(lacking))))
        return Picture(canvas.svg(title, alternative), " ".join(notes), clause)

    def names(self, rows: Sequence[int]) -> str:
        return self.phrases.some([self.tanks[row].name for row in rows])
