"""What the ship files say, as values."""

from __future__ import annotations

import datetime

import numpy as np

from keelrule.evaluation.grid import Grid
from keelrule.evaluation.intervals import FALSE, MAYBE, NO_OBJECT, TRUE, Value, exact, from_numbers
from keelrule.evaluation.routines.calling import lineage
from keelrule.language.generators import GENERATORS, GeneratedAxis
from keelrule.language.nodes import Node, collection_of
from keelrule.rulebook.attestations import Heading, headings
from keelrule.rulebook.model import Clause
from keelrule.ships.fleet import Mask, Ships, Table
from keelrule.ships.schema import SHIPS, Fact

ATTESTED = "attested"


def stated(ships: Ships, collection: str, key: str) -> Value:
    """A fact as given. Where it is left out, all that the schema allows; and where it is in doubt, all its readings."""
    fact = ships.schema[collection].facts[key]
    column = ships.tables[collection].columns.get(key)
    if fact.kind == "date":
        return Value(_earliest(ships, collection, fact), _latest(ships, collection, fact)).tightened()
    if fact.kind in ("text", "country", "curve", "shape"):
        return NO_OBJECT if column is None else exact(column.values)
    if fact.kind == "yes or no":
        return MAYBE if column is None else Value(column.values == 1, column.values != 0).tightened()
    minimum, maximum = (0, len(fact.options) - 1) if fact.kind == "choice" else (fact.minimum, fact.maximum)
    if column is None:
        return Value(np.float64(minimum), np.float64(maximum))
    if column.doubts is not None:
        return Value(np.fmax(column.span[0], minimum), np.fmin(column.span[1], maximum)).tightened()
    return exact(column.values) if column.is_complete else from_numbers(column.values, minimum, maximum)


def _earliest(ships: Ships, collection: str, fact: Fact, seen: tuple[str, ...] = ()) -> np.ndarray:
    """A date is no earlier than any that cannot be after it."""
    column = ships.tables[collection].columns.get(fact.key)
    days = np.float64(-np.inf) if column is None else np.fmax(column.span[0], -np.inf)
    for other in ships.schema[collection].facts.values():
        if other.not_after == fact.key and other.key not in seen:
            days = np.maximum(days, _earliest(ships, collection, other, (*seen, fact.key)))
    return np.asarray(days)


def _latest(ships: Ships, collection: str, fact: Fact, seen: tuple[str, ...] = ()) -> np.ndarray:
    column = ships.tables[collection].columns.get(fact.key)
    days = np.float64(np.inf) if column is None or column.latest is None else np.fmin(column.span[1], np.inf)
    if fact.not_after and fact.not_after not in seen:
        later = ships.schema[collection].facts[fact.not_after]
        days = np.minimum(days, _latest(ships, collection, later, (*seen, fact.key)))
    return np.asarray(days)


def is_given(ships: Ships, collection: str, key: str) -> Value:
    column = ships.tables[collection].columns.get(key)
    if column is None:
        return FALSE
    if column.values.dtype == object:
        return exact(~exact(column.values).unknown() | column.is_doubted)
    if column.is_complete:
        return TRUE
    given = ~np.isnan(column.values) | column.is_doubted
    return exact(given if column.none is None else given | column.none)


def is_doubted(ships: Ships, collection: str, key: str) -> Mask | np.bool_:
    column = ships.tables[collection].columns.get(key)
    return np.False_ if column is None or column.doubts is None else column.is_doubted


def is_none(ships: Ships, collection: str, key: str) -> Value:
    column = ships.tables[collection].columns.get(key)
    if column is None:
        return MAYBE
    surely = np.zeros(len(column.values), bool) if column.none is None else column.none
    return Value(surely, np.isnan(column.span[0])).tightened()


def list_of(total: Node) -> str:
    """The list of the ship file that a total runs over, or whose members are among those that it does."""
    key = collection_of(total.args[-1].type.axis)
    return GENERATORS[key.generation.generator].joins if isinstance(key, GeneratedAxis) else key


def may_lack_rows(ships: Ships, grid: Grid, total: Node) -> Mask | None:
    """The rows of a total whose list is in doubt. None, if no ship's is."""
    listed = ships.schema.get(list_of(total))
    column = ships.tables[listed.listed_in].columns.get(listed.key) if listed else None
    if listed is None or column is None or column.doubts is None:
        return None
    return column.is_doubted[grid.projection(total.axes, lineage(ships.schema, listed.listed_in))]


def attestations(ships: Ships, clause: Clause, as_of: datetime.date, by_itself: bool = False) -> list[int]:
    """The rows of `attested` that speak of a clause. One that is dated after today says nothing yet."""
    table = ships.tables.get(ATTESTED)
    if not table:
        return []
    rows = [row for row in range(len(table)) if same_name(table.text(row, "regulation"), clause.edition.regulation)]
    if not rows:
        return []
    earliest, latest = (np.broadcast_to(day, len(table)) for day in stated(ships, ATTESTED, "date"))
    today = datetime.date.today().toordinal()
    is_made = earliest <= today
    if dates := table.columns.get("date"):  # a date in doubt may be after today, and then clears nothing
        is_made = is_made & ~(dates.is_doubted & (latest > today) & (table.columns["holds"].values == 1))
    return [
        row
        for row in rows
        if is_made[row]
        and any(
            names(table, row, each) and latest[row] >= each.since.toordinal() and earliest[row] < each.until.toordinal()
            for each in headings(clause, by_itself, as_of)
        )
    ]


def names(attested: Table, row: int, heading: Heading) -> bool:
    if heading.only_denies and attested.columns["holds"].values[row] != 0:
        return False
    return attested.text(row, "clause") == heading.number and same_name(attested.text(row, "edition"), heading.edition)


def same_name(typed: str | None, name: str) -> bool:
    return (typed or "").casefold().replace("_", "-").replace(" ", "-") == name.casefold()


def is_attested(ships: Ships, clause: Clause, holds: bool, as_of: datetime.date, by_itself: bool = False) -> Value:
    rows = attestations(ships, clause, as_of, by_itself)
    # A lost row may say that a clause does not hold. One that would say it does is simply still awaited.
    may_be_lost = np.False_ if holds else is_doubted(ships, SHIPS, ATTESTED)
    if not rows:
        return Value(np.zeros(len(ships), bool), may_be_lost) if may_be_lost.any() else FALSE
    table, found = ships.tables[ATTESTED], np.zeros(len(ships), bool)
    found[table.parent[rows][table.columns["holds"].values[rows] == holds]] = True
    return Value(found, found | may_be_lost).tightened()
