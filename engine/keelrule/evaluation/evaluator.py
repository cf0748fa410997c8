"""The one evaluator: checked formulas over whole columns, for one ship or a million."""

from __future__ import annotations

import datetime
import re
import weakref
from collections.abc import Callable
from functools import partial, reduce
from typing import Any

import numpy as np
from numpy.typing import NDArray

from keelrule.evaluation import dates, inputs, intervals
from keelrule.evaluation.generators import Generated, generate
from keelrule.evaluation.grid import Grid
from keelrule.evaluation.interpolation import Tables
from keelrule.evaluation.intervals import ANY_NUMBER, FALSE, MAYBE, NO_OBJECT, TRUE, Value, exact
from keelrule.evaluation.narrowing import narrowed_grid, sieves_of
from keelrule.evaluation.natives import NATIVES
from keelrule.evaluation.routines import work_of
from keelrule.evaluation.routines.calling import run_routine
from keelrule.evaluation.totals import Groups
from keelrule.language.generators import GeneratedAxis
from keelrule.language.nodes import Axes, Node
from keelrule.language.operations import RANKINGS, TOTALS, cases_of, rivals, unhandled
from keelrule.language.routines import ROUTINES as SIGNATURES
from keelrule.progress import checkpoint
from keelrule.rulebook.connectives import ARGUMENT
from keelrule.ships.fleet import Mask, Rows, Ships

_FEW_ROWS = 1000
_INPUTS = {"fact": inputs.stated, "fact given": inputs.is_given, "fact none": inputs.is_none}


class Evaluation:
    """The values of some ships. Each is worked out when it is first asked for, and kept for the traces."""

    def __init__(self, ships: Ships, as_of: datetime.date | None = None) -> None:
        self.ships = ships
        self.as_of = as_of or datetime.date.today()
        self._tables = Tables()
        self._generated: dict[str, Generated] = {}
        # Weakly, or the two would keep each other, and all of a block's values, until garbage is next collected.
        self.grid = Grid(len(ships), partial(Evaluation._parent_of, weakref.proxy(self)))
        self._values: dict[int, Value] = {}
        self._spread: dict[int, dict[Axes, Value]] = {}  # the same, repeated for the rows of further axes
        self._narrowed: dict[int, Evaluation] = {}

    def value(self, node: Node, axes: Axes | None = None) -> Value:
        """A node's value, with a row for each row of `axes`, which include its own."""
        if axes in (None, node.axes) and (known := self._values.get(node.key)):
            return known
        with np.errstate(all="ignore"):
            return self._at(node, node.axes if axes is None else axes)

    def column(self, node: Node, axes: Axes | None = None) -> Value:
        """The same, as full arrays even where one scalar would do."""
        rows = self.grid.size(node.axes if axes is None else axes)
        low, high = value = self.value(node, axes)
        if type(low) is type(high) is np.ndarray and low.shape == high.shape == (rows,):
            return value
        return value.map(lambda each: _filling(rows, each))

    def unknown(self, node: Node) -> Mask:
        return _filling(self.grid.size(node.axes), self.value(node).unknown())

    def branches(self, node: Node) -> list[tuple[Value, Node]]:
        """Each result of `cases`, with where it is taken."""
        cases = cases_of(node.args)
        found = [(self.value(when, node.axes), then) for when, then in cases.pairs]
        some = reduce(intervals.either, (condition for condition, _ in found), FALSE) if cases.otherwise else FALSE
        if node.value in RANKINGS:
            found = [(self._prevailing(node, case), then) for case, (_, then) in enumerate(found)]
        return [*found, (intervals.opposite(some), cases.otherwise)] if cases.otherwise else found

    def _prevailing(self, node: Node, case: int) -> Value:
        """Where an exception holds, and no other that holds prevails over it."""
        pairs = [[self.value(each, node.axes) for each in pair] for pair in cases_of(node.args).pairs]
        holds, own = pairs[case]
        for other, relation in rivals(node.value, case, len(pairs)):
            beats = intervals.both(pairs[other][0], intervals.compare(relation, pairs[other][1], own))
            holds = intervals.both(holds, intervals.opposite(beats))
        return holds

    def target_rows(self, node: Node) -> Rows:
        """For `other.X_a`: the row of X_a that each row takes."""
        assert node.target
        if isinstance(node.run, GeneratedAxis) and isinstance(axis := node.axes[-1], GeneratedAxis):
            listed = self.generated(axis).listed
            assert listed is not None
            return listed
        return self.grid.projection(node.axes, node.target.axes, node.run)

    def function(self, node: Node) -> Callable[[Any], Any]:
        """A rule's function of one number, for a routine to call with an array."""

        def call(argument: Any) -> Any:
            apart = Evaluation(self.ships, self.as_of)
            apart._values[ARGUMENT.key] = exact(np.asarray(argument, float))
            value = apart.value(node)
            return np.broadcast_to(np.where(value.unknown(), np.nan, value.low), np.shape(argument))

        return call

    def generated(self, axis: GeneratedAxis) -> Generated:
        if axis not in self._generated:
            self._generated[axis] = generate(axis, self)
        return self._generated[axis]

    def inside(self, total: Node) -> Evaluation:
        """The evaluation whose rows a total runs over."""
        if not sieves_of(total):
            return self
        if total.key not in self._narrowed:
            self._narrowed[total.key] = _Narrowed(weakref.proxy(self), total)
        return self._narrowed[total.key]

    def _parent_of(self, collection: str) -> tuple[str, Rows]:
        if isinstance(collection, GeneratedAxis):
            return collection.parent, self.generated(collection).parent
        return self.ships.schema[collection].parent, self.ships.tables[collection].parent

    def _at(self, node: Node, axes: Axes) -> Value:
        value = self._values.get(node.key)
        if value is None:
            node = node.meant
            value = self._values[node.key] = self._work_out(node)
        if axes == node.axes:
            return value
        spread = self._spread.setdefault(node.key, {})
        if axes not in spread:
            spread[axes] = value.map(lambda each: self.grid.spread(each, node.axes, axes) if each.ndim else each)
        return spread[axes]

    def _work_out(self, node: Node) -> Value:
        checkpoint()
        op = node.op
        if node.target is not None:
            return _taken(self._at(node.target, node.target.axes), lambda: self.target_rows(node))
        if op in _INPUTS:
            return _INPUTS[op](self.ships, *node.value)
        if op in TOTALS:
            return self._total(node)
        if op in ("and", "or", "where"):
            return self._connective(node)
        if op == "generate":
            return TRUE
        if op == "native" and node.proviso:
            return run_routine(node, SIGNATURES[node.value], work_of(node.value), self)
        if op == "cases":
            return self._cases(node)
        return self._operation(node, *[self._at(arg, node.axes) for arg in node.args])

    def _operation(self, node: Node, *args: Value) -> Value:
        op = node.op
        if op in intervals.ARITHMETIC:
            return intervals.ARITHMETIC[op](*args)
        if op in intervals.PICKS:
            picked = args[0]
            for other in args[1:]:
                picked = intervals.rising(intervals.PICKS[op], picked, other)
            return picked.tightened()
        match op:
            case "quantity":
                return exact(np.float64(node.value.amount))
            case "date":
                return exact(np.float64(node.value))
            case "option":
                return exact(np.float64(node.type.options.index(node.value[0])))
            case "truth":
                return TRUE if node.value else FALSE
            case "as of":
                return exact(np.float64(self.as_of.toordinal()))
            case "column":
                assert isinstance(node.axes[-1], GeneratedAxis)
                return _of_kind(node.type.kind, self.generated(node.axes[-1]).columns[node.value])
            case "argument":
                return ANY_NUMBER
            case "members" | "words":
                return TRUE
            case "assuming":
                return args[0]
            case "negate":
                return intervals.negative(*args)
            case "power":
                return intervals.power(args[0], float(args[1].low))
            case "date add" | "date subtract":
                step = args[1] if op == "date add" else intervals.negative(args[1])
                return dates.moved(args[0], step, by_months=bool(node.args[1].type.dimension.months))
            case "days between":
                return dates.days_between(*args)
            case "anniversary":
                return dates.anniversary(*args)
            case "year":
                return dates.year_of(*args)
            case "in unit":
                return args[0].map(lambda each: each / node.value.factor)
            case "table":
                return self._tables.read(node.value, args[0], node.args[0].key)
            case "native":
                return (NATIVES.get(node.value) or work_of(node.value))(self.grid.size(node.axes), *args)
            case "attested":
                return inputs.is_attested(self.ships, node.origin, node.value[-1], self.as_of)
        return self._test(node, *args)

    def _test(self, node: Node, *args: Value) -> Value:
        absent = self._at(node.proviso, node.axes) if node.proviso else FALSE
        match node.op:
            case "not":
                return intervals.opposite(*args)
            case "compare":
                found = intervals.compare(node.value, *args)
                return intervals.both(found, intervals.opposite(absent)).tightened() if node.proviso else found
            case "within":
                amount, margin, target = args
                below = intervals.compare("<=", amount, intervals.add(target, margin))
                return intervals.both(below, intervals.compare("<=", target, intervals.add(amount, margin)))
            case "is known":
                return exact(~args[0].unknown() | absent.low)
            case "is worked out":
                return Value(~reduce(np.logical_or, (each.unknown() for each in args), np.False_), np.True_)
            case "is":
                holding, open_to = node.args[0].type.codes_of(node.value)
                found = _is_one_of(args[0], holding)
                return (
                    Value(found.low, found.high | _is_one_of(args[0], open_to).high).tightened() if open_to else found
                )
            case "is in":
                words = next(each.value for each in node.args[1].descendants() if each.op == "words")
                return _is_listed(args[0], *words)
        raise unhandled(node.op, "the evaluator")

    def _connective(self, node: Node) -> Value:
        """Stops once every row is decided, so that what no ship needs is never worked out."""
        join = intervals.either if node.op == "or" else intervals.both
        result = self._at(node.args[0], node.axes)
        for arg in node.args[1:]:
            if result.low.all() if node.op == "or" else not result.high.any():
                break
            result = join(result, self._at(arg, node.axes))
        return result.tightened()

    def _cases(self, node: Node) -> Value:
        live = [(when, self._at(then, node.axes)) for when, then in self.branches(node) if when.high.any()]
        if len(live) == 1 and live[0][0].high.all():
            return live[0][1]
        unknown = {"truth": MAYBE, "curve": NO_OBJECT, "shape": NO_OBJECT}.get(node.type.kind, ANY_NUMBER)
        return intervals.select(live, unknown) if live else unknown

    def _total(self, node: Node) -> Value:
        inner, inside = node.value, self.inside(node)
        grid = inside.grid
        groups = Groups(grid.projection(inner, node.axes), grid.size(node.axes), grid.starts(inner, node.axes))
        members = inside._at(node.args[-1], inner) if inside is self or len(groups.group) else FALSE
        if node.op == "all listed":
            return Value(groups.any(members).low, np.True_)
        if node.op in ("any", "count"):
            found = groups.any(members) if node.op == "any" else groups.tally(members)
        else:
            idle = TRUE if node.op == "all" else ANY_NUMBER
            amount = inside._at(node.args[0], inner) if len(groups.group) and members.high.any() else idle
            found = getattr(groups, node.op)(amount, members)
        if (lacking := inputs.may_lack_rows(self.ships, self.grid, node)) is not None:
            # A lost row cannot lessen a sum of what is never negative, so it has the bounds of a count.
            fact = getattr(node.args[0].origin, "fact", None)
            only_grows = node.op == "sum" and fact is not None and fact.minimum >= 0
            found = _with_unlisted("count" if only_grows else node.op, found, ~lacking)
        return found if node.proviso is None else _with_unlisted(node.op, found, self._at(node.proviso, node.axes).low)


class _Narrowed(Evaluation):
    """Works out what varies over all the axes of one total, for the rows that its sieves leave."""

    def __init__(self, whole: Evaluation, total: Node) -> None:
        super().__init__(whole.ships, whole.as_of)
        self.grid, self._generated = narrowed_grid(total, whole), whole._generated
        self._whole, self._inner = whole, total.value

    def _work_out(self, node: Node) -> Value:
        return super()._work_out(node) if node.axes == self._inner else self._whole._at(node, node.axes)


def _filling(rows: int, column: Any) -> NDArray[Any]:
    """As `np.broadcast_to`, which costs far more than the arithmetic of one ship."""
    if column.shape == (rows,):
        return np.asarray(column)
    return np.full(rows, column) if rows < _FEW_ROWS else np.broadcast_to(column, rows)


def _of_kind(kind: str, column: Any) -> Value:
    if kind == "truth":
        return Value(column == 1, column != 0).tightened()
    if column.ndim == 2:
        return Value(*column.T)
    return exact(column) if kind == "curve" else intervals.from_numbers(column)


def _taken(value: Value, rows: Callable[[], Rows]) -> Value:
    return value.map(lambda column: column.take(rows()) if column.ndim else column)


def _with_unlisted(op: str, found: Value, all_listed: Any) -> Value:
    """What a total could be, if there are members that the ship file does not list."""
    if all_listed.all():
        return found
    widest = MAYBE if op in ("any", "all") else ANY_NUMBER
    low = found.low if op in ("any", "count", "greatest") else np.where(all_listed, found.low, widest.low)
    high = found.high if op in ("all", "least") else np.where(all_listed, found.high, widest.high)
    return Value(low, high)


def _is_one_of(choice: Value, codes: list[int]) -> Value:
    surely, possibly = np.False_, np.False_
    for code in codes:
        surely = surely | (choice.low == code)
        if not choice.is_exact:
            possibly = possibly | ((choice.low <= code) & (code <= choice.high))
    return exact(surely) if choice.is_exact else Value(surely & (choice.low == choice.high), possibly)


def _is_listed(text: Value, words: tuple[str, ...], is_complete: bool) -> Value:
    """Case, signs, plurals and the order of words do not matter, nor what an entry has in brackets."""

    def plain(name: str) -> tuple[str, ...]:
        return tuple(sorted(word.removesuffix("s") for word in re.findall(r"[^\W\d_]+|\d+", name.casefold())))

    listed = {plain(spelling) for word in words for spelling in (word, re.sub(r"\(.*?\)", "", word))}
    found = np.array([each is not None and plain(each) in listed for each in text.low.flat], bool)
    surely = found.reshape(text.low.shape)
    return Value(surely, surely | text.unknown() | (not is_complete)).tightened()
