"""A fleet from columns in memory. Rows count from 0, as the caller's arrays do."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from keelrule.errors import Diagnostic, InputError, Message, suggest
from keelrule.ships.array_values import BadRows, convert
from keelrule.ships.fleet import Column, Mask, Rows, Ships, Table
from keelrule.ships.schema import SHIPS, Collection, Fact, Schema
from keelrule.ships.shapes.from_objects import build_shapes
from keelrule.ships.values.date_order import ORDER_REMEDY, broken_orders, days_at
from keelrule.ships.values.faults import BadValue, named, quoted
from keelrule.ships.values.imo_numbers import IMO_NUMBER, imo_warnings
from keelrule.ships.values.keys import NAME, Keys
from keelrule.ships.values.objects import is_quantity
from keelrule.ships.values.told import keys_told_by, told_by


def from_columns(schema: Schema, lists: Mapping[str, Mapping[str, Any]]) -> Ships:
    """Each list maps keys to columns, or to one value for all rows. Raises `InputError` for every bad column.

    A member gives its parent's row in a column named for one parent: `ship` for a tank, `tank` for its parts.
    A ship with no row in a list has left that list out. To say that it has none, give it a column of yes and no
    under the list's key.
    """
    problems = [
        Diagnostic(
            "unknown-key",
            Message("{text} is not a list that ships have.", text=quoted(str(key))),
            hint=suggest(str(key), schema),
        )
        for key in lists
        if key not in schema
    ]
    given = {key: _Given(schema, key, lists.get(key)) for key in schema}
    for each in given.values():
        each.check(given)
        problems += each.problems
    if problems:
        raise InputError(*problems)
    for each in given.values():
        each.mark_listed(given)
    tables: dict[str, Table] = {}
    for key, each in given.items():
        tables[key] = each.table(tables)
    ships = Ships(schema, tables)
    build_shapes(ships)
    numbers = tables[SHIPS].columns.get(IMO_NUMBER)
    for row, warning in imo_warnings(numbers.values) if numbers else ():
        ships.problems.setdefault(row, []).append(
            replace(warning, context=named("ship", quoted(ships.name(SHIPS, row))))
        )
    return ships


def _nowhere(row: int, key: str) -> None:
    return None


class _Given:
    """One collection's columns, in the caller's order of rows."""

    def __init__(self, schema: Schema, key: str, columns: Any) -> None:
        self.collection = schema[key]
        self.problems: list[Diagnostic] = []
        self.columns: dict[str, Column] = {}
        self.named: dict[str, str] = {}  # each key as the caller spelled it, whether or not it could be read
        self.rows: dict[str, Rows] = {}  # by collection above: each member's row in it
        self.links = _links(schema, self.collection)
        self.length: int | None = None
        if columns is not None and not hasattr(columns, "items"):
            self._fault(
                "wrong-kind",
                Message("a {kind} is given.", kind=type(columns).__name__),
                Message("Give a mapping of keys to columns."),
            )
        elif columns is not None:
            self._read(Keys(schema, key, *self.links), dict(columns.items()))

    def __len__(self) -> int:
        return self.length or 0

    def _fault(self, code: str, message: str, hint: str = "") -> None:
        self.problems.append(Diagnostic(code, message, hint=hint, context=self.collection.key))

    def _row_fault(self, key: str, row: int, count: int, fault: Diagnostic) -> None:
        others = Message("(and {count} more)", count=count - 1) if count > 1 else ""
        context = Message(
            "{given}, column {heading}, row {row}",
            given=self.collection.key,
            heading=quoted(self.named.get(key, key)),
            row=row,
        )
        self.problems.append(replace(fault, context=Message.joined([context, others])))

    def _read(self, keys: Keys, columns: dict[Any, Any]) -> None:
        cells = {str(typed): _cells(column) for typed, column in columns.items()}
        lengths = {typed: len(column) for typed, column in cells.items() if column is not None}
        self.length = next(iter(lengths.values()), 1 if cells else 0)
        for (typed, column), single in zip(cells.items(), columns.values(), strict=False):
            try:
                key, unit = keys.require(typed)
            except InputError as error:
                self.problems += [replace(each, context=self.collection.key) for each in error.diagnostics]
                continue
            fact = self.collection.facts.get(key) or Fact(key, "count" if key in self.links else "yes or no")
            if self.named.setdefault(key, typed) != typed:
                self._fault(
                    "duplicate-key",
                    Message(
                        "{key} is given twice, as '{first}' and '{typed}'.", key=key, first=self.named[key], typed=typed
                    ),
                    Message("Keep one."),
                )
            elif lengths.get(typed, self.length) != self.length:
                first = next(iter(lengths))
                self._fault(
                    "length",
                    Message(
                        "column '{typed}' has {count} rows, but '{first}' has {rows}.",
                        typed=typed,
                        count=lengths[typed],
                        first=first,
                        rows=self.length,
                    ),
                )
            elif fact.kind != "curve" and getattr(column, "ndim", 1) != 1:
                self._fault(
                    "wrong-kind",
                    Message("column '{typed}' has {count} dimensions.", typed=typed, count=column.ndim),
                    Message("Flatten it with ravel()."),
                )
            elif self.length:
                try:
                    if column is None:
                        value = single[()] if isinstance(single, np.ndarray) else single
                        self.columns[key] = convert([value], fact, unit).take(np.zeros(self.length, np.intp))
                    else:
                        self.columns[key] = convert(column, fact, unit)
                except BadRows as bad:
                    self._row_fault(key, bad.row, bad.count, bad.error.about(key))
        for key in [key for key in self.columns if key in self.collection.facts]:
            words = cells[self.named[key]]
            self._add_told(self.collection.facts[key], [columns[self.named[key]]] if words is None else words)

    def _add_told(self, fact: Fact, words: Any) -> None:
        """One word may stand for every row."""
        keys = keys_told_by(fact)
        distinct = set(map(str, words.tolist() if isinstance(words, np.ndarray) else words)) if keys else set()
        for key in keys:
            texts = {word: told_by(word, fact).get(key) for word in distinct}
            if not any(texts.values()):
                continue
            told = convert([texts[str(word)] for word in words], self.collection.facts[key])
            told = told if len(words) == len(self) else told.take(np.zeros(len(self), np.intp))
            given = self.columns.setdefault(key, told)
            rows = _left_out(given)
            for own, other in ((given.values, told.values), (given.latest, told.latest), (given.none, told.none)):
                if own is not None and other is not None:
                    own[rows] = other[rows]
            self.columns[key] = replace(given)  # which forgets that it had gaps

    def check(self, given: dict[str, _Given]) -> None:
        if not len(self):
            return
        required = [key for key, fact in self.collection.facts.items() if fact.required and key != NAME]
        for key in [*required, *self.links]:
            hint = (
                Message("Give each {each}'s row in {list_key}.", each=self.collection.each, list_key=self.links[key])
                if key in self.links
                else ""
            )
            if key not in self.named:
                self._fault("missing-key", Message("column '{heading}' is missing.", heading=key), hint)
            elif key in self.columns and (empty := _left_out(self.columns[key])).any():
                message = Message("{key} is left out, and every {each} needs it.", key=key, each=self.collection.each)
                self._refuse(key, empty, Diagnostic("missing-key", message, hint=hint))
            elif key in self.columns and key in self.links:
                self._follow(key, given[self.links[key]])
        self._check_date_order()
        if NAME in self.columns and self.collection.listed_in in self.rows:
            hint = Message("Give each {each} a name of its own.", each=self.collection.each)
            self._check_distinct(NAME, self.rows[self.collection.listed_in], hint)
        if self.collection.listed_in in self.rows:
            self._check_members(self.rows[self.collection.listed_in], given)

    def _check_members(self, holders: Rows, given: dict[str, _Given]) -> None:
        each = self.collection.each
        if self.collection.single:
            repeated = np.ones(len(self), np.bool_)
            repeated[np.unique(holders, return_index=True)[1]] = False
            if repeated.any():
                message = Message("this is a second row for one of the {list_key}.", list_key=self.collection.listed_in)
                self._refuse(
                    next(iter(self.links)), repeated, Diagnostic("wrong-kind", message, hint=Message("Keep one."))
                )
        for key, fact in self.collection.facts.items():
            if fact.names and key in self.columns and SHIPS in self.rows:
                self._check_named(key, given[fact.names])
                if fact.once:
                    self._check_distinct(key, holders, Message("Keep one {each} of each.", each=each))

    def _check_named(self, key: str, others: _Given) -> None:
        known = set()
        if NAME in others.columns and SHIPS in others.rows:
            known = set(zip(others.rows[SHIPS].tolist(), others.columns[NAME].values, strict=True))
        names = self.columns[key].values
        pairs = zip(self.rows[SHIPS].tolist(), names, strict=True)
        unknown = np.array([pair[1] is not None and pair not in known for pair in pairs])
        if unknown.any() and not others.problems:
            message = Message(
                "{key} {name} is not the name of any of the {list_key}.",
                key=key,
                name=quoted(names[unknown.argmax()]),
                list_key=others.collection.key,
            )
            self._refuse(
                key, unknown, Diagnostic("unknown-name", message, hint=Message("Give its name, and not its row."))
            )

    def _refuse(self, key: str, bad: Mask, fault: Diagnostic) -> None:
        self._row_fault(key, int(bad.argmax()), int(bad.sum()), fault)

    def _follow(self, key: str, above: _Given) -> None:
        rows = self.columns.pop(key).values.astype(np.intp)
        outside = (rows < 0) | (rows >= len(above))
        if outside.any():
            cause = Message(
                "is not a row of {list_key}, which has {count}.", list_key=above.collection.key, count=len(above)
            )
            error = BadValue("no-such-row", str(rows[outside.argmax()]), cause, Message("Rows count from 0."))
            self._refuse(key, outside, error.about(key))
        else:
            self.rows |= {higher: own[rows] for higher, own in above.rows.items()} | {above.collection.key: rows}

    def _check_date_order(self) -> None:
        for order, broken in broken_orders(self.collection, self.columns):
            message = order.message(*(days_at(self.columns[key], int(broken.argmax())) for key in order[:2]))
            self._refuse(order.later, broken, Diagnostic("date-order", message, hint=ORDER_REMEDY))

    def _check_distinct(self, key: str, holders: Rows, hint: str) -> None:
        names = self.columns[key].values.tolist()
        codes = {name: code for code, name in enumerate(dict.fromkeys(names))}
        pairs = holders * len(codes) + np.fromiter(map(codes.__getitem__, names), np.intp, len(names))
        _, firsts, groups = np.unique(pairs, return_index=True, return_inverse=True)
        repeated = (firsts[groups] != np.arange(len(names))) & ~_left_out(self.columns[key])
        if repeated.any():
            row = int(repeated.argmax())
            message = Message(
                "{key} {name} is also that of row {row}, in the same list.",
                key=key,
                name=quoted(names[row]),
                row=firsts[groups[row]],
            )
            self._refuse(key, repeated, Diagnostic("duplicate-name", message, hint=hint))

    def mark_listed(self, given: dict[str, _Given]) -> None:
        """Gives the holders their column that says who has this list."""
        key = self.collection.key
        holder = given.get(self.collection.listed_in)
        if holder is not None and (len(self) or key in holder.columns):
            said = holder.columns[key].values if key in holder.columns else np.zeros(len(holder))
            listed = np.where(said == 1, 1.0, np.nan)
            if len(self):
                listed[self.rows[holder.collection.key]] = 1.0
            holder.columns[key] = Column(listed)

    def table(self, tables: dict[str, Table]) -> Table:
        rows = np.arange(len(self), dtype=np.intp)
        if self.collection.key == SHIPS or not len(self):
            return Table(rows, self.columns, rows.copy(), _nowhere)
        above = tables[self.collection.parent]
        moved_to = np.empty(len(above), np.intp)
        moved_to[above.origin] = np.arange(len(above))
        table = Table(moved_to[self.rows[self.collection.parent]], self.columns, rows, _nowhere)
        if (table.parent[1:] >= table.parent[:-1]).all():
            return table
        order = np.argsort(table.parent, kind="stable")
        return table.take(order, table.parent[order])


def _links(schema: Schema, collection: Collection) -> dict[str, str]:
    """The columns that hold rows of other collections: the parent's, and the holder's if it does not follow."""
    if not collection.parent:
        return {}
    above = collection.parent
    while above and above != collection.listed_in:
        above = schema[above].parent
    holder = {} if above else {schema[collection.listed_in].each: collection.listed_in}
    return {collection.parent_key or schema[collection.parent].each: collection.parent} | holder


def _cells(column: Any) -> Any:
    """A list, an array or an array quantity; or None for one value that stands for all rows."""
    if is_quantity(column):
        return column if np.ndim(column.magnitude) else None
    if isinstance(column, np.ma.MaskedArray) and column.dtype.kind not in "iuf" and column.ndim == 1:
        return list(column)
    if hasattr(column, "__array__"):
        array = np.asanyarray(column)
        return array if array.ndim else None
    return list(column) if isinstance(column, Sequence) and not isinstance(column, str | bytes) else None


def _left_out(column: Column) -> Mask:
    if column.values.dtype == object:
        return np.fromiter((value is None for value in column.values), np.bool_, len(column.values))
    empty: Mask = np.isnan(column.values)
    return empty if column.none is None else empty & ~column.none
