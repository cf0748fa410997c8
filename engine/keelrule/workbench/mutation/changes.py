"""The small changes that can be made to what a rule file writes, once for each place."""

from __future__ import annotations

import datetime
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from keelrule.errors import Place
from keelrule.language.syntax import Expr, Points, Quantity, Span
from keelrule.language.units import DAYS, MONTHS
from keelrule.workbench.examples.holders import Formula, Holder, Spot, spot_of

LARGEST_STEP = Decimal("0.01")  # of the number itself

_SWAPS = {"<": "<=", "<=": "<", ">": ">=", ">=": ">", "=": "!=", "!=": "="}
DATE_WORDS = {"<": "is before", "<=": "is on or before", ">": "is after", ">=": "is on or after"}

Fixed = Quantity | Points | int | str  # an operation's `value`


@dataclass(frozen=True, eq=False)
class Mutation:
    holder: Holder
    kind: str  # constant, table cell, date or comparison
    span: Span
    to: str  # higher, lower, later, earlier, or the other comparison
    becomes: str
    values: dict[Spot, Fixed]  # what each operation gets; a table's first column is in several

    @cached_property
    def place(self) -> Place:
        return self.span.place()


def changes_of(holder: Holder) -> list[Mutation]:
    """In the order of the file."""
    found = [*_of_formulas(holder), *_of_tables(holder)]
    return sorted(found, key=lambda each: (each.span.scalar.line, each.span.scalar.column, each.span.start))


def _of_formulas(holder: Holder) -> Iterator[Mutation]:
    signed: dict[Spot | None, Span] = {}
    operations: dict[Spot | None, Formula] = {spot_of(each): each for each in holder.operations()}
    for spot, each in operations.items():
        if spot is None or each.span is None:
            continue
        if each.op == "negate":
            signed[spot_of(each.args[0])] = each.span
        elif each.op == "quantity":
            sign = -1 if spot in signed else 1
            for to, nudged in _nudges(each.value, sign):
                becomes = _written(nudged, sign)
                yield Mutation(holder, "constant", signed.get(spot, each.span), to, becomes, {spot: nudged})
        elif each.op == "date":
            for to, day in (("later", each.value + 1), ("earlier", each.value - 1)):
                if 1 <= day <= datetime.date.max.toordinal():
                    yield Mutation(holder, "date", each.span, to, str(datetime.date.fromordinal(day)), {spot: day})
        elif each.op == "compare":
            other = _SWAPS[each.value]
            becomes = DATE_WORDS[other] if DATE_WORDS.get(each.value, "\0") in each.span.text else other
            yield Mutation(holder, "comparison", each.span, other, becomes, {spot: other})


def _of_tables(holder: Holder) -> Iterator[Mutation]:
    uses: dict[Expr, list[tuple[Expr, str, int]]] = {}
    for column in holder.tables:
        for row, cells in enumerate(column.cells):
            for axis, cell in zip("xy", cells, strict=True):
                uses.setdefault(cell, []).append((column.formula, axis, row))
    for cell, tables in uses.items():
        for to, nudged in _nudges(cell.value):
            values: dict[Spot, Fixed] = {
                (*table.span, table.op): _with_cell(table.value, axis, row, nudged.amount)
                for table, axis, row in tables
            }
            yield Mutation(holder, "table cell", cell.span, to, _written(nudged), values)


def _with_cell(points: Points, axis: str, row: int, amount: float) -> Points:
    if axis == "y":
        return points._replace(y=(*points.y[:row], amount, *points.y[row + 1 :]))
    return points._replace(x=(*points.x[:row], amount, *points.x[row + 1 :]))


def _nudges(quantity: Quantity, sign: int = 1) -> Iterator[tuple[str, Quantity]]:
    """By a hundredth, or by one in the last digit written, whichever is less."""
    number = Decimal(quantity.digits)
    last_digit = Decimal(1).scaleb(int(number.as_tuple().exponent))
    step = min(last_digit, abs(number) * LARGEST_STEP) or last_digit
    if quantity.unit.dimension == MONTHS.dimension or quantity.unit.factor == DAYS.factor:
        step = Decimal(1)  # dates move by whole days and months
    for to, direction in (("higher", sign), ("lower", -sign)):
        yield to, Quantity(f"{number + direction * step:f}", quantity.unit)


def _written(quantity: Quantity, sign: int = 1) -> str:
    symbol = quantity.unit.symbol
    return f"{(sign * Decimal(quantity.digits)).normalize():f}{' ' * (symbol not in ('', '°'))}{symbol}"
