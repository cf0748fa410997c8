"""The value that an example expects, as it is written."""

from __future__ import annotations

import re
from collections.abc import Sequence

from keelrule.errors import Diagnostic, RuleError, suggest
from keelrule.files.tree import Scalar
from keelrule.language.nodes import Type
from keelrule.language.parser import parse_quantity
from keelrule.language.syntax import Quantity, Span
from keelrule.language.units import PLAIN, Unit, describe, usual_unit
from keelrule.rulebook.form_kit import DAY
from keelrule.value_types import value_type
from keelrule.workbench.examples.subjects import NO, NONE, UNKNOWN, YES, Observed

RELATIVE_TOLERANCE = 1e-6
ROUNDING = 1e-12  # what arithmetic may leave of a zero

_AMOUNT = re.compile(r"\s*([-−–]?)\s*([0-9][^±]*?)\s*(?:(?:±|\+/?-)\s*([0-9].*?)\s*)?", re.DOTALL)
_SPELLINGS = {"true": YES, "false": NO}


@value_type
class Wanted:
    text: str
    amount: float | None = None  # in base units, as the tolerance is
    tolerance: float = 0.0
    unit: Unit = PLAIN  # to show the actual value in

    def is_met(self, answer: Observed) -> bool:
        if isinstance(answer, str) or self.amount is None:
            return answer == self.text
        return abs(answer - self.amount) <= self.tolerance


def wanted_word(scalar: Scalar, options: Sequence[str]) -> Wanted:
    """Raises RuleError, as `wanted_value` does."""
    text = scalar.text.strip()
    for word in (text, text.replace(" ", "_"), _SPELLINGS.get(text, text)):
        if word in options:
            return Wanted(word)
    hint = suggest(text, options) or f"Write one of: {', '.join(options)}."
    raise RuleError(Diagnostic("option", f"'{text}' cannot be the result here.", scalar.place(), hint))


def wanted_value(scalar: Scalar, kind: Type) -> Wanted:
    text = scalar.text.strip()
    if text == UNKNOWN or kind.kind == "text" or (text == NONE and kind.kind == "date"):
        return Wanted(text, unit=usual_unit(kind.dimension))
    if kind.kind == "number":
        return _number(scalar, kind)
    if kind.kind == "date":
        return Wanted(DAY.convert(scalar).isoformat())
    return wanted_word(scalar, [*(kind.options or (YES, NO)), UNKNOWN])


def _number(scalar: Scalar, kind: Type) -> Wanted:
    if "," in scalar.text:
        hint = "Write a decimal point, and nothing or a space between thousands."
        raise RuleError(Diagnostic("number", f"'{scalar.text}' has a comma in it.", scalar.place(), hint))
    usual, written = usual_unit(kind.dimension), _AMOUNT.fullmatch(scalar.text)
    if written is None:
        hint = f"Write a number such as '{f'1.5 {usual.symbol}'.strip()}', with '± 0.05' if need be; or 'unknown'."
        raise RuleError(Diagnostic("number", f"'{scalar.text}' is not a number.", scalar.place(), hint))
    value = parse_quantity(Span(scalar, *written.span(2)))
    margin = parse_quantity(Span(scalar, *written.span(3))) if written[3] else None
    is_share = margin is not None and margin.unit.symbol == "%" and value.unit.symbol != "%"
    if margin and not is_share:  # one unit serves both
        unit = value.unit if value.unit.text else margin.unit
        value, margin = Quantity(value.digits, unit), margin if margin.unit.text else Quantity(margin.digits, unit)
    for each in (value, *([margin] if margin and not is_share else [])):
        if each.unit.dimension != kind.dimension:
            message = f"the value is {kind}, but the example expects {describe(each.unit.dimension)}."
            hint = f"Give it in {usual.symbol}, or a like unit." if usual.text else "Remove the unit."
            raise RuleError(Diagnostic("unit", message, scalar.place(), hint))
    tolerance = margin.amount * (value.amount if is_share else 1) if margin else value.amount * RELATIVE_TOLERANCE
    amount = -value.amount if written[1] else value.amount
    return Wanted(" ".join(scalar.text.split()), amount, tolerance + ROUNDING * max(1, value.amount), value.unit)
