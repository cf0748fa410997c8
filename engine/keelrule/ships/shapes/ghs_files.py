"""The records of a GHS geometry file: shapes, the components that place them, and the parts that those make up."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from keelrule.errors import InputError, Message, Place
from keelrule.files.text import check_size, decode
from keelrule.files.tree import Source
from keelrule.naval.arrays import Floats
from keelrule.ships.folders import File
from keelrule.ships.shapes.limits import MAX_POINTS, MAX_TABLE_BYTES, fault
from keelrule.ships.values.faults import quoted

DISPLACER, CONTAINER = 1, 4  # kinds of part. The rest only catch the wind
_SHAPE, _COMPONENT, _PART, _END = "*", "**", "***", "****"
_AGAIN = Message("Write the file again from the program that made it.")


@dataclass(frozen=True, eq=False)
class GhsShape:
    """In feet, with the longitudinal axis aft and the transverse one to starboard, as all of the file is."""

    stations: list[float]
    sections: list[Floats]  # rows of transverse and vertical
    plating: Floats  # the thickness at the bottom, sides and top that the sections include
    place: Place


@dataclass(frozen=True, eq=False)
class GhsComponent:
    side: int  # 1 as the shape is, -1 mirrored, and 0 both
    effectiveness: float  # a tank's permeability. It is negative for what is taken out
    shift: Floats
    shape: GhsShape


@dataclass(frozen=True, eq=False)
class GhsPart:
    name: str
    kind: int
    components: list[GhsComponent]
    place: Place


@lru_cache(maxsize=1)  # each tank asks again
def read_parts(file: File) -> dict[str, GhsPart]:
    """By their names in capitals. Raises InputError."""
    check_size(len(file.data), MAX_TABLE_BYTES, file.name)
    return _Records(Source(file.name, decode(file.data, file.name))).parts()


class _Records:
    def __init__(self, source: Source) -> None:
        self.source, self.row = source, 0  # the first line is a title

    def parts(self) -> dict[str, GhsPart]:
        shapes: dict[str, GhsShape] = {}
        components: dict[str, GhsComponent] = {}  # a later one of the same name serves the parts after it
        parts: dict[str, GhsPart] = {}
        # Lines between the records tell of sounding tubes, margins and the like, which no verdict uses.
        while (mark := self._line()) != _END:
            if mark == _SHAPE:
                name = self._line()
                shapes[name] = self._shape()
            elif mark == _COMPONENT:
                name = self._line()
                components[name] = self._component(shapes)
            elif mark == _PART:
                part = self._part(components)
                if parts.setdefault(part.name.upper(), part) is not part:
                    raise fault(
                        "duplicate-name",
                        Message("two parts are named {name}.", name=quoted(part.name)),
                        _AGAIN,
                        part.place,
                    )
        return parts

    def _shape(self) -> GhsShape:
        place, stations, sections = self._place(), list[float](), []
        for _ in range(self._count(Message("the number of sections"), 2)):
            station, count = self._numbers(Message("a section's place and its number of points"), 2).tolist()
            if not 1 <= count <= MAX_POINTS or (stations and station < stations[-1]):
                raise self._fault(
                    Message("this section is out of order, or has not from 1 to {most} points.", most=MAX_POINTS)
                )
            stations.append(station)
            sections.append(np.array([self._numbers(Message("a point"), 2) for _ in range(int(count))]))
        following = self.source.lines[self.row + 1 : self.row + 2]
        has_plating = bool(following) and following[0].count(",") == 2
        return GhsShape(
            stations, sections, self._numbers(Message("three thicknesses"), 3) if has_plating else np.zeros(3), place
        )

    def _component(self, shapes: dict[str, GhsShape]) -> GhsComponent:
        if (side := self._numbers(Message("a side"), 1)[0]) not in (-1, 0, 1):
            raise self._fault(Message("a component's side must be -1, 0 or 1."))
        if abs(effectiveness := self._numbers(Message("an effectiveness"), 1)[0]) > 1:
            raise self._fault(Message("a component's effectiveness must lie between -1 and 1."))
        shift = self._numbers(Message("a shift of three numbers"), 3)
        if (name := self._line()) not in shapes:
            raise self._fault(Message("no shape {name} stands above this line.", name=quoted(name)))
        return GhsComponent(int(side), float(effectiveness), shift, shapes[name])

    def _part(self, components: dict[str, GhsComponent]) -> GhsPart:
        name, place = self._line().partition("\\")[0].strip(), self._place()
        self._line()  # its fluid
        kind = self._count(Message("the kind of part"), 0)
        self._numbers(Message("a specific gravity"), 1)
        self._numbers(Message("a reference point"), 3)
        own = []
        for _ in range(self._count(Message("the number of components"), 1)):
            if (each := self._line()) not in components:
                raise self._fault(Message("no component {name} stands above this line.", name=quoted(each)))
            own.append(components[each])
        return GhsPart(name, kind, own, place)

    def _line(self) -> str:
        self.row += 1
        if self.row >= len(self.source.lines):
            message = Message(
                "'{file}' is not a GHS geometry file, or is cut short: it does not end in {mark}.",
                file=self.source.name,
                mark=_END,
            )
            raise fault("not-a-mesh", message, _AGAIN)
        return self.source.lines[self.row].strip(" \t\r\x1a")

    def _numbers(self, what: str, count: int) -> Floats:
        """The first few of a line."""
        try:
            numbers = np.array([float(each) for each in self._line().split(",")[:count]])
        except ValueError:
            numbers = np.zeros(0)
        if len(numbers) < count or not (np.abs(numbers) < 1e6).all():
            raise self._fault(Message("this line is not {what}.", what=what))
        return numbers

    def _count(self, what: str, least: int) -> int:
        if (count := self._numbers(what, 1)[0]) < least or count % 1:
            raise self._fault(Message("this line is not {what}.", what=what))
        return int(count)

    def _place(self) -> Place:
        return self.source.place(self.row, 0, 80)

    def _fault(self, message: str) -> InputError:
        return fault("not-a-mesh", message, _AGAIN, self._place())
