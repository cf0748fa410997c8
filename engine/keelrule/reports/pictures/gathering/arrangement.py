"""Where the hull and the tanks lie, as outlines: x forward, y to port from the centreline, z up.

Each has its own shape if the ship file gives one, and is otherwise a box around its extreme boundaries.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from importlib.util import find_spec

from keelrule.evaluation.point import Point
from keelrule.findings.ship_results import Finding
from keelrule.language.nodes import Node
from keelrule.naval.geometry import outlines, solids
from keelrule.reports.pictures.drawing.key import KeyEntry
from keelrule.reports.pictures.drawing.styles import NEUTRAL, Fill
from keelrule.reports.pictures.drawing.views import DrawnSpace, Outline, Rule, View, draw_lengthwise
from keelrule.reports.pictures.gathering.reading import node_named, number_at, short_name
from keelrule.reports.pictures.names import (
    BOUNDARIES,
    DIMENSIONS,
    HULL,
    SHAPE,
)
from keelrule.reports.pictures.picture import Picture
from keelrule.reports.prose.phrases import Phrases
from keelrule.value_types import value_type

TANKS, SUPERSTRUCTURES = ("tanks",), ("superstructures",)

Range = tuple[float, float]
Marks = Mapping[int, tuple[Fill, str]]  # by a tank's row, its fill and a note


def between(low: float | None, high: float | None, offset: float | None = 0) -> Range | None:
    return None if low is None or high is None or offset is None else (low + offset, high + offset)


def rectangle(across: Range | None, up: Range | None) -> Outline | None:
    if across is None or up is None:
        return None
    return (across[0], up[0]), (across[1], up[0]), (across[1], up[1]), (across[0], up[1])


@value_type
class Body:
    x: Range | None
    y: Range | None
    z: Range | None
    name: str = ""
    solid: solids.Hull | solids.Space | None = None

    @classmethod
    def shaped(cls, point: Point, shape: Node | None) -> Body | None:
        solid = point.datum(shape).low if shape else None
        return None if solid is None else cls.of(solid, point.member)

    @classmethod
    def of(cls, solid: solids.Hull | solids.Space, name: str) -> Body:
        x, y, z = ((low, high) for low, high in solids.bounds(solid.triangles).tolist())
        # A ship of boxes is audited without the [geometry] extra, and is then drawn without it.
        return cls(x, y, z, short_name(name), solid if find_spec("shapely") else None)

    def outline(self, view: str, x: float = 0) -> Outline | None:
        """Its largest piece."""
        return next(iter(self.pieces(view, x)), None)

    def pieces(self, view: str, x: float = 0) -> list[Outline]:
        """A section is taken at `x`, looking forward, which puts port on the left."""
        if self.solid and view == "section":
            return [tuple((-y, z) for y, z in ring) for ring in outlines.section(self.solid.triangles, x)]
        if self.solid:
            if ("shadow", view) not in self.solid.measured:
                self.solid.measured["shadow", view] = outlines.shadow(self.solid.triangles, 2 if view == "plan" else 1)
            return list(self.solid.measured["shadow", view])
        if view == "section":
            box = rectangle(self.y and (-self.y[1], -self.y[0]), self.z)
        else:
            box = rectangle(self.x, self.y if view == "plan" else self.z)
        return [box] if box else []

    def reaches(self, x: float) -> bool:
        return bool(self.x and self.x[0] <= x < self.x[1])


class Arrangement:
    def __init__(self, finding: Finding, phrases: Phrases) -> None:
        self.phrases = phrases
        ship = finding.point
        length, breadth, depth, low_breadth = (number_at(ship, node_named(finding, key)) for key in DIMENSIONS)
        self.size = Body(between(0, length), between(0, breadth, breadth and -breadth / 2), between(0, depth))
        self.hull = Body.shaped(ship, node_named(finding, HULL)) or self.size
        self.starboard = low_breadth and -low_breadth / 2  # from where Y_s and Y_p are measured
        self.tanks: dict[int, Body] = {}
        nodes = [node_named(finding, key) for key in BOUNDARIES]
        schema, shape = ship.evaluation.ships.schema, node_named(finding, SHAPE)
        for tank in ship.within(TANKS) if TANKS[0] in schema else ():
            if body := Body.shaped(tank, shape):
                self.tanks[tank.row] = body
                continue
            aft, fore, starboard, port, low, high = (number_at(tank, node) for node in nodes)
            sides = between(starboard, port, self.starboard)
            self.tanks[tank.row] = Body(between(aft, fore), sides, between(low, high), short_name(tank.member))
        above = ship.within(SUPERSTRUCTURES) if SUPERSTRUCTURES[0] in schema else ()
        shape = node_named(finding, "superstructure.box")
        self.superstructures = [body for each in above if (body := Body.shaped(each, shape))]

    @property
    def has_boxes(self) -> bool:
        """Whether anything is drawn as a box for lack of its shape."""
        return not all(each.solid for each in (self.hull, *self.tanks.values()))

    def spaces(self, view: str, marks: Marks, x: float = 0) -> list[DrawnSpace]:
        bodies = [(body, marks.get(row, (NEUTRAL, ""))) for row, body in self.tanks.items()]
        bodies += [(body, (NEUTRAL, "")) for body in self.superstructures if view != "plan"]
        shown = [(body, mark) for body, mark in bodies if view != "section" or body.reaches(x)]
        return [
            # Shadows overlap, so the name of a space that does not matter here would seem to be its neighbour's.
            DrawnSpace(piece, "" if body.solid and view != "section" and fill == NEUTRAL else body.name, fill, note)
            for body, (fill, note) in shown
            for piece in body.pieces(view, x)
        ]

    def picture(
        self,
        marks: Marks,
        key: Sequence[KeyEntry],
        *,
        title: str,
        caption: str,
        alternative: str,
        clause: str = "",
        damage: Body | None = None,
        in_profile: Sequence[Rule] = (),
    ) -> Picture | None:
        """Plan and profile, or the one that can be drawn. The caption names the marked tanks that a view lacks."""
        say, views, lacking = self.phrases.say, [], set()
        for view in ("plan", "profile"):
            hull, box = self.hull.outline(view), damage.outline(view) if damage else None
            placed = {row for row in marks if self.tanks[row].outline(view)}
            if hull and (box if damage else placed):
                spaces = self.spaces(view, marks)
                rules = in_profile if view == "profile" else ()
                views.append(View(say(f"picture.view.{view}"), hull, spaces, [box] if box else [], rules))
                lacking |= marks.keys() - placed
        if not views:
            return None
        if any(space.fill == NEUTRAL for view in views for space in view.spaces):
            key = [*key, KeyEntry(NEUTRAL, say("picture.tanks.other"))]
        canvas = draw_lengthwise(views, say("picture.view.axis"), self.phrases.number, key, say("picture.crowded"))
        notes = [caption, *[say("picture.boxes" if not self.hull.solid else "picture.some_boxes")] * self.has_boxes]
        if lacking:
            notes.append(say("picture.unplaced", names=self.names(sorted(lacking))))
        return Picture(canvas.svg(title, alternative), " ".join(notes), clause)

    def names(self, rows: Sequence[int]) -> str:
        return self.phrases.some([self.tanks[row].name for row in rows])
