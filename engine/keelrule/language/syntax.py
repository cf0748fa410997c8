"""The syntax tree that formulas and the YAML forms around them both become."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

from keelrule.errors import Place
from keelrule.files.tree import Scalar
from keelrule.language.operations import Op
from keelrule.language.units import Unit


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
    """One operation as written. `operations.py` says what each has in `args` and `value`."""

    op: Op
    args: tuple[Expr, ...]
    value: Any
    span: Span

    def walk(self) -> Iterator[Expr]:
        yield self
        for operand in self.args:
            yield from operand.walk()
