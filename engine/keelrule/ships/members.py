"""Ships and the members of their lists, read one by one, and their assembly into tables."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import partial

import numpy as np

from keelrule.errors import Diagnostic, Message, Place
from keelrule.files.tree import Tree
from keelrule.ships.fleet import Ships, Table
from keelrule.ships.schema import SHIPS, Collection, Schema
from keelrule.ships.values.faults import named, quoted
from keelrule.ships.values.from_text import Cell, column_of, fact_of
from keelrule.ships.values.keys import NAME
from keelrule.value_types import entity


@dataclass(eq=False, slots=True)
class Member:
    """A ship, a tank or the like."""

    collection: Collection
    start: Tree | Place
    holder: Member | None = None  # whose list it stands in
    number: int = 1  # its place in that list
    parent: Member | None = None
    cells: dict[str, Cell] = field(default_factory=dict)
    nodes: dict[str, Tree] = field(default_factory=dict)  # for each key given, what an error should point at

    @property
    def name(self) -> str:
        name = self.cells.get(NAME)
        return name if isinstance(name, str) else ""

    @property
    def label(self) -> str:
        return named(self.collection.each, quoted(self.name) if self.name else self.number)

    @property
    def context(self) -> str:
        """As in: ship 'Barge', tank 'CO2'."""
        if self.holder is None:
            return self.label if self.name else ""
        return Message.joined([self.holder.context, self.label], ", ")

    def place(self, key: str = "") -> Place:
        node = self.nodes.get(key, self.start)
        return node if isinstance(node, Place) else node.place()


@entity
class ReadShip:
    """A ship first, and then all its members, each after its holder."""

    members: list[Member]
    problems: list[Diagnostic] = field(default_factory=list)


def refused(schema: Schema, name: str, place: Place, problems: list[Diagnostic]) -> ReadShip:
    """A ship that keeps its row and its name, and nothing else."""
    return ReadShip([Member(schema[SHIPS], place, cells={NAME: name})], problems)


def assemble(schema: Schema, ships: Sequence[ReadShip]) -> Ships:
    listed: dict[str, list[Member]] = {key: [] for key in schema}
    for ship in ships:
        for member in ship.members:
            listed[member.collection.key].append(member)
    rows: dict[Member | None, int] = {}
    tables = {}
    for key, members in listed.items():
        parents = np.array([rows.get(member.parent, own) for own, member in enumerate(members)], np.intp)
        origin = np.argsort(parents, kind="stable")
        ordered = [members[index] for index in origin.tolist()]
        rows.update((member, row) for row, member in enumerate(ordered))
        columns = {
            given: column_of(fact_of(schema[key], given), [member.cells.get(given) for member in ordered])
            for given in dict.fromkeys(given for member in ordered for given in member.cells)
        }
        tables[key] = Table(parents[origin], columns, origin, partial(_locate, members))
    return Ships(schema, tables, {row: ship.problems for row, ship in enumerate(ships) if ship.problems})


def _locate(members: list[Member], row: int, key: str) -> Place:
    return members[row].place(key)
