"""Which names a formula may use, and what each stands for."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from keelrule.language.generators import GeneratedAxis
from keelrule.language.natives import NATIVES
from keelrule.language.nodes import Axes, Node, collection_of
from keelrule.rulebook.model import Definition
from keelrule.ships.schema import SHIPS, Schema

if TYPE_CHECKING:
    from keelrule.rulebook.shapes import Problems

AS_OF = "as_of"  # the day whose law is asked for


class Scope:
    """The names of one edition, over those of the files that it uses and of the ship's facts."""

    def __init__(self, schema: Schema, parents: dict[str, str], *outer: Scope) -> None:
        self.schema = schema
        self.parents = parents  # each collection's parent
        self.outer = outer
        self.own: dict[str, Definition] = {}
        self.checked: dict[Definition, Node] = {}

    def inner(self, *used: Scope) -> Scope:
        """A scope that sees this one, the facts, and the names that `used` themselves define."""
        return Scope(self.schema, self.parents, *used, self)

    def find(self, name: str) -> tuple[Definition, Scope] | None:
        return next(((scope.own[name], scope) for scope in (self, *self.outer) if name in scope.own), None)

    def names(self) -> Iterator[str]:
        for scope in (self, *self.outer):
            yield from scope.own
        yield from (key for key in self.schema if key != SHIPS)
        yield from (*NATIVES, AS_OF)

    def declare(self, name: str, definition: Definition, problems: Problems) -> None:
        if earlier := self.find(name):
            what = "a fact of the ship file" if earlier[0].fact else "defined"
            place = earlier[0].span.place()
            problems.add(
                "duplicate-name", f"'{name}' is already {what}.", definition.span.place(), "Rename one.", place
            )
        elif name in self.schema or name in NATIVES or name == AS_OF:
            message = f"'{name}' already names a list or a function."
            problems.add("duplicate-name", message, definition.span.place(), "Choose another name.")
        else:
            self.own[name] = definition

    def lineage(self, axis: str) -> Axes:
        """An axis after all those that it belongs to."""
        if axis == SHIPS:
            return ()
        return (
            *self.lineage(axis.parent if isinstance(axis, GeneratedAxis) else self.parents[collection_of(axis)]),
            axis,
        )

    def joined(self, *axes: Axes) -> Axes:
        every = {axis for each in axes for axis in each}
        return (
            tuple(sorted(every, key=lambda axis: (len(self.lineage(axis)), axis))) if len(every) > 1 else tuple(every)
        )
