"""What results lack and what they lean on: missing facts, assumptions and clauses, ship by ship."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import TypeVar

import numpy as np

from keelrule.errors import Diagnostic
from keelrule.evaluation.evaluator import Evaluation
from keelrule.evaluation.grounds import Visit, grounds, unknown_grounds
from keelrule.evaluation.inputs import ATTESTED, is_doubted, is_given, list_of, may_lack_rows
from keelrule.evaluation.point import Datum
from keelrule.evaluation.point_sets import PointSet
from keelrule.evaluation.routines.calling import lineage
from keelrule.findings.whole_lists import taken_as_whole
from keelrule.language.generators import GeneratedAxis
from keelrule.language.nodes import Node
from keelrule.language.operations import TOTALS
from keelrule.rulebook.connectives import YES
from keelrule.rulebook.model import Clause, Definition, WholeList
from keelrule.ships.doubts import notes_on
from keelrule.ships.fleet import Mask
from keelrule.ships.schema import SHIPS
from keelrule.value_types import entity

T = TypeVar("T")


@dataclass
class Missing:
    """A key of the ship file that could change the answer."""

    collection: str  # whose key it is
    key: str
    members: list[str] = field(default_factory=list)  # that lack it; none for a key of the ship
    instead: tuple[str, ...] = ()  # keys that it can be derived from
    is_vague: bool = False  # it is given, but not exactly or fully enough
    doubts: list[Diagnostic] = field(default_factory=list)  # the cells that leave it open, though it is given


@dataclass
class Assumption:
    name: str
    value: Datum | None  # that stands in for a fact
    members: list[str] = field(default_factory=list)


@entity
class Support:
    assumptions: dict[int, list[Assumption]]  # by ship
    clauses: dict[Clause, Mask]  # the ships for which the clause's definitions were used


def missing_columns(
    evaluation: Evaluation, roots: list[Visit], first_only: bool = False
) -> Iterator[tuple[Missing, Node, Mask]]:
    """Each missing key, with the node and rows that lack it. A key may come more than once."""
    schema = evaluation.ships.schema
    for node, rows in unknown_grounds(evaluation, roots, first_only):
        origin = node.origin
        if node.op in TOTALS and (lacking := may_lack_rows(evaluation.ships, evaluation.grid, node)) is not None:
            holder = schema[list_of(node)].listed_in
            holders = np.zeros(len(evaluation.ships.tables[holder]), bool)
            axes = lineage(schema, holder)
            holders[evaluation.grid.projection(node.axes, axes)[rows & lacking]] = True
            yield Missing(holder, list_of(node)), Node("truth", (), True, None, YES.type, axes), holders
        if node.op == "all listed":
            # Where a listed member may yet count, its own facts are what is missing.
            some_may = evaluation.column(node.args[0], node.value).high
            rows = rows.copy()
            rows[evaluation.grid.projection(node.value, node.axes)[some_may]] = False
            if (key := list_of(node)) in schema:
                yield Missing(schema[key].listed_in, key), node, rows
        elif node.op == "attested":
            yield Missing(SHIPS, ATTESTED), YES, rows
        elif node.op == "column" and node.target is None:
            yield from _lacked_by_cases(evaluation, node, rows)
        elif node.op == "is":
            yield from _kinds_left_open(evaluation, node, rows)
        elif node.op == "native" and not node.proviso:
            yield from _short_curves(evaluation, node, rows)
        elif isinstance(origin, Definition) and origin.fact and origin.fact.key in schema[origin.collection].facts:
            if origin.is_assumed:  # which is lacking only where it is given, and in doubt
                rows = rows & is_doubted(evaluation.ships, origin.collection, origin.fact.key)
            if rows.any():
                yield Missing(origin.collection, origin.fact.key, instead=_sources(origin)), node, rows


def _lacked_by_cases(evaluation: Evaluation, column: Node, rows: Mask) -> Iterator[tuple[Missing, Node, Mask]]:
    """A calculated member names the key of the ship that it waits for."""
    axis = column.axes[-1]
    assert isinstance(axis, GeneratedAxis)
    lacks = np.array([each.lacks if each else "" for each in evaluation.generated(axis).calculated], str)
    for key in sorted(set(lacks[rows].tolist()) - {""}) if len(lacks) else ():
        if key in evaluation.ships.schema:  # a whole list, which is lacking once and not for each member
            ships = np.zeros(len(evaluation.ships), bool)
            ships[evaluation.grid.projection(column.axes, ())[rows & (lacks == key)]] = True
            yield Missing(SHIPS, key), YES, ships
        else:
            yield Missing(SHIPS, key), column, rows & (lacks == key)


def _kinds_left_open(evaluation: Evaluation, test: Node, rows: Mask) -> Iterator[tuple[Missing, Node, Mask]]:
    """A test that is unknown though the option is known asks which kind of that option it is."""
    if test.args[0].type.kinds:
        rows = rows & ~evaluation.value(test.args[0], test.axes).unknown()
        for node, vague in grounds(evaluation, [(test, rows)]):
            origin = node.origin
            if isinstance(origin, Definition) and origin.fact and origin.fact.kinds == test.args[0].type.kinds:
                yield Missing(origin.collection, origin.fact.key), node, vague


def _short_curves(evaluation: Evaluation, measure: Node, rows: Mask) -> Iterator[tuple[Missing, Node, Mask]]:
    """A measure that is unknown though its operands are known needs more of its curve."""
    for arg in measure.args:
        rows = rows & ~evaluation.value(arg, measure.axes).unknown()
    for node, short in grounds(evaluation, [(measure, rows)]):
        if node.op == "fact" and node.type.kind == "curve":
            yield Missing(*node.value), node, short


def _sources(fact: Definition) -> tuple[str, ...]:
    names = (each.value for each in fact.formula.walk() if each.op in ("name", "given"))
    return tuple(name for name in names if name != fact.name)


def find_missing(evaluation: Evaluation, roots: list[Visit], first_only: bool = False) -> dict[int, list[Missing]]:
    """By ship, in the order of the schema."""
    ships = evaluation.ships
    found: dict[int, dict[tuple[str, str], Missing]] = defaultdict(dict)
    for lack, node, rows in missing_columns(evaluation, roots, first_only):
        is_fact = lack.key in ships.schema[lack.collection].facts
        size = len(ships.tables[lack.collection]) if is_fact else len(rows)
        given = np.broadcast_to(is_fact and is_given(ships, lack.collection, lack.key).low, size)
        lacking = PointSet(evaluation, node.axes, np.flatnonzero(rows))
        # A damage case may lack a key of its ship.
        is_vague = given[lacking.ships if is_fact and lack.collection == SHIPS else lacking.rows].tolist()
        for ship, own in lacking.by_ship():
            fresh = Missing(lack.collection, lack.key, [], lack.instead, is_vague[own.start])
            kept = found[ship].setdefault((lack.collection, lack.key), fresh)
            kept.members = joined(kept.members, lacking.members[own]) if node.axes else kept.members
        if node.axes == lineage(ships.schema, lack.collection):
            for point in PointSet(
                evaluation, node.axes, np.flatnonzero(rows & is_doubted(ships, lack.collection, lack.key))
            ):
                kept = found[point.ship][lack.collection, lack.key]
                kept.doubts = joined(kept.doubts, notes_on(ships, lack.collection, point.row, lack.key))
    keys = [(name, key) for name, collection in ships.schema.items() for key in (*collection.facts, *ships.schema)]
    order = {key: position for position, key in enumerate(keys)}
    return {ship: [lacks[key] for key in sorted(lacks, key=order.__getitem__)] for ship, lacks in found.items()}


def find_support(evaluation: Evaluation, roots: list[Visit], whole_lists: Sequence[WholeList] = ()) -> Support:
    assumptions: dict[int, dict[str, Assumption]] = defaultdict(dict)
    used: dict[Clause, Mask] = {}
    within_facts: set[Node] = set()  # whose fallbacks declare their own assumptions
    for node, rows in grounds(evaluation, roots):
        if node in within_facts or (isinstance(node.origin, Definition) and not node.origin.clause):
            within_facts.update(node.below())
        elif node.op in TOTALS:
            for name, making in taken_as_whole(evaluation, node, rows, whole_lists):
                for ship in np.flatnonzero(making).tolist():
                    assumptions[ship].setdefault(name, Assumption(name, None))
        if node.op == "assuming":
            made = rows & evaluation.value(node.args[1], node.axes).high & ~evaluation.unknown(node)
            assumed = PointSet(evaluation, node.axes, np.flatnonzero(made))
            spans = dict(assumed.by_ship())
            firsts = assumed.where(np.array([own.start for own in spans.values()], np.intp))
            for (ship, own), value in zip(spans.items(), firsts.data(node), strict=True):
                kept = assumptions[ship].setdefault(node.value, Assumption(node.value, value))
                if node.axes and node.type.kind != "members":  # which is an assumption about the list as a whole
                    kept.members = joined(kept.members, assumed.members[own])
        elif isinstance(node.origin, Definition) and node.origin.clause:
            ships = used.setdefault(node.origin.clause, np.zeros(len(evaluation.ships), bool))
            ships[evaluation.grid.projection(node.axes, ())[rows]] = True
    return Support({ship: [named[name] for name in sorted(named)] for ship, named in assumptions.items()}, used)


def merged(lists: list[list[Assumption]]) -> list[Assumption]:
    """Each assumption once, with all its members. Each list has it once at most, and is left as it is."""
    by_name: dict[str, Assumption] = {}
    for each in (each for made in lists for each in made):
        if (kept := by_name.setdefault(each.name, each)).members != each.members:
            by_name[each.name] = Assumption(each.name, kept.value, joined(kept.members, each.members))
    return list(by_name.values())


def joined(earlier: list[T], later: list[T]) -> list[T]:
    """Each once, in order."""
    return list(dict.fromkeys(earlier + later))
