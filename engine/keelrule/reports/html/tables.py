"""Tables of figures: the tank tables that a layout asks for, those of other values, and those of the law itself."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import field
from typing import TypeVar

import numpy as np
from markupsafe import Markup

from keelrule.evaluation.point import Point
from keelrule.language.generators import GeneratedAxis
from keelrule.language.nodes import Axes, Node
from keelrule.language.printer import Formula
from keelrule.reports.html.context import ReportContext
from keelrule.reports.html.mathml import Part
from keelrule.reports.html.substitution import with_arguments
from keelrule.reports.html.usage import Use
from keelrule.reports.prose.phrases import Phrases
from keelrule.rulebook.model import Clause, TankTable
from keelrule.value_types import value_type

DECIMALS = {"m": 3, "m^2": 1, "m^3": 1, "t": 1, "kg/m^3": 1, "kPa": 1, "deg": 1}  # by unit
OTHER_DECIMALS = 4
MOST_COLUMNS = 10  # that fit a sheet of A4
MOST_NAMED_COLUMNS = 5  # where the headings are words
ROWS_OF_A_STRIP = 7

T = TypeVar("T")


@value_type
class FigureTable:
    headings: list[tuple[Markup | str, str]]  # each with its unit; the first is over the rows' names
    rows: list[list[str]]
    totals: list[str] = field(default_factory=list)


def in_even_parts(items: Sequence[T], most: int) -> list[Sequence[T]]:
    parts = -(-len(items) // most)
    size = -(-len(items) // max(parts, 1))
    return [items[start : start + size] for start in range(0, len(items), max(size, 1))]


def laid_out(context: ReportContext, clause: Clause) -> Iterator[FigureTable]:
    """Less the columns that this ship's calculation does not use."""
    for table in _layout(clause):
        points = context.usage.members(table.members)
        columns = [each for each in (*table.columns, *table.summed) if each.key in context.usage.keys]
        if table.under is clause and any(point.datum(each).is_known for point in points for each in columns):
            for start in range(0, len(columns), MOST_COLUMNS):
                yield _table(context, clause, points, columns[start : start + MOST_COLUMNS], table)


def _layout(clause: Clause) -> list[TankTable]:
    return clause.edition.layout.tables if clause.edition.layout else []


def differs(use: Use) -> bool:
    data = [each.datum(use.node) for each in use.points]
    # A curve's ends are arrays, which a set cannot hold.
    return not all(np.array_equal(data[0].low, each.low) and np.array_equal(data[0].high, each.high) for each in data)


def of_other_values(context: ReportContext, clause: Clause, uses: Sequence[Use]) -> Iterator[FigureTable]:
    """Each number of the clause that differs among the members, and that no other table has."""
    shown = {each.key for table in _layout(clause) for each in table.columns}
    shown |= {side.key for test in clause.tests if test.op == "compare" for side in test.args}
    by_axes: dict[Axes, list[Use]] = {}
    for use in uses:
        if use.node.key not in shown and use.node.type.kind == "number" and has_a_row_each(use):
            shown.add(use.node.key)
            by_axes.setdefault(use.node.axes, []).append(use)
    for alike in by_axes.values():
        points = sorted({point for use in alike for point in use.points}, key=lambda point: point.row)
        for part in in_even_parts([use.node for use in alike], MOST_NAMED_COLUMNS):
            used = {(use.node.key, point.row) for use in alike for point in use.points}
            yield _table(context, clause, points, part, used=used)


def has_a_row_each(use: Use) -> bool:
    """Not so for pairs of tanks, or for tanks at many positions of a damage."""
    places = {point.name_of(axis) for point in use.points for axis in point.axes if isinstance(axis, GeneratedAxis)}
    return len(places) <= 1 and not any(":" in axis for axis in use.node.axes) and differs(use)


def listed_name(point: Point, phrases: Phrases) -> str:
    """Without the position of a damage, which is the same for a whole table."""
    listed = tuple(axis for axis in point.axes if not isinstance(axis, GeneratedAxis))
    return phrases.member(Point(point.evaluation, listed, point.row_in(listed)))


def _table(
    context: ReportContext,
    clause: Clause,
    points: Sequence[Point],
    columns: Sequence[Node],
    layout: TankTable | None = None,
    used: set[tuple[int, int]] | None = None,
) -> FigureTable:
    phrases, scope = context.phrases, clause.edition.scope

    def cell(node: Node, point: Point) -> str:
        datum = point.datum(node)
        if used is not None and (node.key, point.row) not in used:
            return ""
        return _fixed(context, node, datum.low) if datum.is_known else "?"

    def total(node: Node) -> str:
        if not (layout and node in layout.summed):
            return ""
        data = [point.datum(node) for point in points]
        is_known = all(each.is_known for each in data) and all(point.holds(layout.members) for point in points)
        return _fixed(context, node, sum(each.low for each in data)) if is_known else "?"

    headings = [(context.math(_heading(each, columns), scope), phrases.symbol(each.unit)) for each in columns]
    rows = [[listed_name(point, phrases), *(cell(each, point) for each in columns)] for point in points]
    totals = [total(each) for each in columns]
    return FigureTable([("", ""), *headings], rows, totals if any(totals) else [])


def _fixed(context: ReportContext, node: Node, amount: float) -> str:
    unit = node.unit
    return context.phrases.fixed(amount / unit.factor, DECIMALS.get(unit.text, OTHER_DECIMALS))


def _heading(column: Node, columns: Sequence[Node]) -> Formula:
    """A function of the column to its left goes by its name alone."""
    at = columns.index(column)
    if column.op == "call" and at and [each.key for each in column.args] == [columns[at - 1].key]:
        return Part("name", value=column.value)
    return with_arguments(column)


def of_the_law(context: ReportContext, clause: Clause) -> list[FigureTable]:
    """The clause's own table, cut into strips that stand side by side."""
    by_argument: dict[tuple[float, ...], list[list[str]]] = {}
    headings: dict[tuple[float, ...], list[tuple[Markup | str, str]]] = {}
    constant, scope = context.phrases.constant, clause.edition.scope
    for column in (each for each in clause.definitions if each.cells):
        key = column.formula.value.x
        argument = context.math(column.formula.args[0], scope, column.parameters)
        headings.setdefault(key, [(argument, "")]).append((context.math(Part("name", value=column.name), scope), ""))
        rows = by_argument.setdefault(key, [[constant(x.value)] for x, _ in column.cells])
        for row, (_, y) in zip(rows, column.cells, strict=True):
            row.append(constant(y.value))
    return [
        FigureTable(headings[key], list(strip))
        for key, rows in by_argument.items()
        for strip in in_even_parts(rows, max(ROWS_OF_A_STRIP, len(rows) // 3))
    ]
