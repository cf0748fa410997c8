"""The syntax tree that formulas and the YAML forms around them both become."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple, TypeVar

from keelrule.errors import Place
from keelrule.files.tree import Scalar
from keelrule.language.units import Unit

T = TypeVar("T")


class Span(NamedTuple):
    """A stretch of a scalar's text. Its line and column are worked out only for a message."""

    scalar: Scalar
    start: int = 0
    end: int | None = None

    def place(self) -> Place:
        return self.scalar.place(self.start, self.end)

    @property
    def text(self) -> str:
        return " ".join(self.scalar.text[self.start : self.end].split())


class Quantity(NamedTuple):
    digits: str  # as written, so that 2.0 and 0.010 are shown as the law prints them
    unit: Unit

    @property
    def amount(self) -> float:
        """In base units."""
        return float(self.digits) * self.unit.factor


class Points(NamedTuple):
    """One column of a table against its first, in base units."""

    x: tuple[float, ...]
    y: tuple[float, ...]
    x_unit: Unit
    y_unit: Unit
    held: bool  # whether the end values hold beyond the ends


@dataclass(eq=False, slots=True)
class Expr:
    """One operation, with its operands in `args` and its fixed part in `value`.

    quantity, date, truth     value: Quantity, a day's ordinal, bool
    option                    value: (the option, the type of its choice)
    name, given               value: the name; `given` is the fact as stated, without fallback
    member                    value: (member, name), as in `pipe.valve`
    call                      value: the function's name
    add, subtract, multiply, divide, power, negate, lesser, greater, at least, at most
    in unit                   value: Unit
    compare                   value: one of < <= > >= = !=
    within                    args: amount, margin, target
    is                        value: the options
    is given, is known, is none, not, and, or
    is worked out             true, or unknown while any operand is
    is in                     args: the text, the list
    words                     value: (the entries of a list, whether it is complete)
    as of                     the day whose law is asked for
    generate                  value: Generation; args: its operands
    column                    value: a column's name; args: the generated collection
    limb                      value: the label that is cited after the clause's number
    cases                     args: condition, result, ..., and last the `otherwise` if there is one
    assuming                  value: the assumption's name; args: result, and when it is assumed
    table                     value: Points
    where                     args: members, condition; or, with the value "of", members and their owners
    bind                      value: the variable; args: members
    must list                 args: members, which are unknown if none is listed
    sum, least, greatest      args: amount, members
    all                       args: condition, members
    any, count                args: members
    invalid                   a fault that has been reported
    """

    op: str
    args: tuple[Expr, ...]
    value: Any
    span: Span

    def walk(self) -> Iterator[Expr]:
        yield self
        for operand in self.args:
            yield from operand.walk()


def case_results(args: Sequence[T]) -> list[T]:
    """Of the operands of `cases`: each result, and last that of `otherwise` if there is one."""
    return [*args[1::2], *args[len(args) // 2 * 2 :]]
