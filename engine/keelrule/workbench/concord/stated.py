"""The figures that a rule file states, and whether a printed figure or a reading's is one of them."""

from __future__ import annotations

import datetime
import math
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Literal

from keelrule.language.syntax import Expr, Span
from keelrule.language.units import PLAIN, Unit, parse_unit
from keelrule.rulebook.model import Clause
from keelrule.rulebook.prints.printed import Printed

Role = Literal["constant", "divisor", "compared", "cell", "date"]

_LISTED = re.compile(r"[-−]?([0-9][0-9 ]*(?:\.[0-9]+)?(?:[eE][-+]?[0-9]+)?)\s*(.*)")


@dataclass(frozen=True, eq=False)
class Stated:
    """Signs are left out, since a print says "minus" or "a fall of" as often as it sets one."""

    value: float | datetime.date
    unit: Unit
    role: Role
    span: Span
    clause: Clause | None

    def is_printed_as(self, printed: Printed) -> bool:
        if isinstance(self.value, datetime.date) or isinstance(printed.value, datetime.date):
            return self.value == printed.value
        if printed.unit != PLAIN:
            return self._amounts_to(printed.value, printed.unit)
        if printed.form == "word":
            return self.role == "compared" and self.unit == PLAIN and self.value == printed.value
        if printed.form == "alone" and self.role not in ("divisor", "cell"):
            return False
        return math.isclose(self.value, printed.value) or self._amounts_to(printed.value, PLAIN)

    def is_rivalled_by(self, printed: Printed) -> bool:
        """Whether the printed figure would be this one, but for its digits."""
        is_alike = (self.role == "date") == (printed.form == "date")
        return is_alike and printed.is_worth_listing and self.is_printed_as(replace(printed, value=self.value))

    def is_listed_as(self, entry: str) -> bool:
        """Whether an entry of a reading's `figures` is this one. It need not give the unit."""
        if isinstance(self.value, datetime.date):
            return entry == self.value.isoformat()
        if not (parts := _LISTED.fullmatch(entry)) or (unit := parse_unit(parts[2])) is None:
            return False
        number = float(parts[1].replace(" ", ""))
        return math.isclose(self.value, number) if unit == PLAIN else self._amounts_to(number, unit)

    def _amounts_to(self, number: float, unit: Unit) -> bool:
        assert not isinstance(self.value, datetime.date)
        same_kind = unit.dimension == self.unit.dimension
        return same_kind and math.isclose(self.value * self.unit.factor, number * unit.factor)


Table = list[list[Stated]]  # by rows, the argument first


def constants(clause: Clause) -> list[Stated]:
    """With its dates, and without its tables."""
    return figures_in(clause.formulas(), clause)


def figures_in(formulas: Iterable[Expr], clause: Clause | None = None) -> list[Stated]:
    # A chain such as `a < 5 m < b` holds its middle twice.
    found = {each.span: each for formula in formulas for each in _figures(formula, clause)}
    return list(found.values())


def _figures(formula: Expr, clause: Clause | None, within: str = "", role: Role = "constant") -> Iterator[Stated]:
    if formula.op == "date":
        yield Stated(datetime.date.fromordinal(int(formula.value)), PLAIN, "date", formula.span, clause)
    elif formula.op == "quantity":
        digits, unit = formula.value
        # `1 - p` and `x * 1 m` are arithmetic, but `1.0 m` and `at least: 1 m` are limits.
        is_structural = float(digits) == 0 or (digits == "1" and (unit == PLAIN or within in ("multiply", "divide")))
        if not is_structural:
            yield Stated(abs(float(digits)), unit, role, formula.span, clause)
    for index, operand in enumerate(formula.args[:1] if _is_mean(formula) else formula.args):
        is_divisor = formula.op == "divide" and index == 1
        inner: Role = "divisor" if is_divisor else "compared" if formula.op == "compare" else "constant"
        yield from _figures(operand, clause, formula.op, inner)


def _is_mean(formula: Expr) -> bool:
    """The divisor of `(a + b) / 2` only counts the terms, where a text says "mean" or "middle"."""
    if formula.op != "divide" or formula.args[1].span.text != "2":
        return False
    above = formula.args[0]
    return (above.args[-1] if above.op == "multiply" else above).op == "add"


def tables(clause: Clause) -> list[Table]:
    rows: dict[Span, dict[Span, list[Expr]]] = {}  # by the table's first cell, then the row's
    for definition in clause.definitions:
        for argument, cell in definition.cells:
            rows.setdefault(definition.cells[0][0].span, {}).setdefault(argument.span, [argument]).append(cell)
    return [[[_cell(each, clause) for each in row] for row in table.values()] for table in rows.values()]


def _cell(cell: Expr, clause: Clause) -> Stated:
    return Stated(abs(float(cell.value.digits)), cell.value.unit, "cell", cell.span, clause)
