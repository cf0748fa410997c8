"""A formula as one line of text, as written or with values put in."""

from __future__ import annotations

import datetime
from collections.abc import Callable, Sequence
from typing import Any, Protocol

from keelrule.language.nodes import DATE
from keelrule.language.syntax import Quantity


class Formula(Protocol):
    """An `Expr` or a `Node`."""

    @property
    def op(self) -> str: ...
    @property
    def args(self) -> Sequence[Formula]: ...
    @property
    def value(self) -> Any: ...


OPEN, OR, AND, NOT, TEST, SUM, PRODUCT, SIGN, POWER, ATOM = range(10)

_INFIX = {"add": ("+", SUM), "subtract": ("-", SUM), "multiply": ("*", PRODUCT), "divide": ("/", PRODUCT)}
DATE_RELATIONS = {">": "is after", ">=": "is on or after", "<": "is before", "<=": "is on or before"}
_STATES = ("is", "is given", "is known", "is none", "is worked out")


def quantity_text(quantity: Quantity) -> str:
    symbol = quantity.unit.symbol
    return quantity.digits + ("" if symbol in ("", "°") else " ") + symbol


def compares_dates(formula: Formula) -> bool:
    return any(
        side.op == "date" or getattr(side, "type", None) == DATE or side.value == "as_of" for side in formula.args
    )


def formula_text(formula: Formula, put_in: Callable[[Any], str | Formula | None] | None = None) -> str:
    """`put_in` may give text, or another formula, to stand for any part."""
    return _Printer(put_in).show(formula, OPEN)


class _Printer:
    def __init__(self, put_in: Callable[[Any], str | Formula | None] | None) -> None:
        self.put_in = put_in

    def show(self, formula: Formula, least: int) -> str:
        """The formula, in brackets if it binds less tightly than `least`."""
        replacement = self.put_in(formula) if self.put_in else None
        if isinstance(replacement, str):
            return f"({replacement})" if replacement.startswith("-") and least > SUM else replacement
        if replacement is not None:
            return self.show(replacement, least)
        if formula.op in ("limb", "assuming", "must list"):
            return self.show(formula.args[0], least)
        text, binding = self._plain(formula)
        return f"({text})" if binding < least else text

    def _plain(self, formula: Formula) -> tuple[str, int]:
        op, args, value, show = formula.op, formula.args, formula.value, self.show
        if op in _INFIX:
            sign, binding = _INFIX[op]
            return f"{show(args[0], binding)} {sign} {show(args[1], binding + 1)}", binding
        match op:
            case "quantity":
                return quantity_text(value), ATOM
            case "date":
                return datetime.date.fromordinal(value).isoformat(), ATOM
            case "truth":
                return "yes" if value else "no", ATOM
            case "name" | "members":
                return value, ATOM
            case "option":
                return value[0], ATOM
            case "given":
                return f"given {value}", ATOM
            case "member":
                return ".".join(value), ATOM
            case "call" | "native":
                return f"{value}({', '.join(show(each, OPEN) for each in args)})", ATOM
            case "negate":
                return "-" + show(args[0], POWER), SIGN
            case "power":
                return f"{show(args[0], ATOM)}^{show(args[1], ATOM)}", POWER
            case "in unit":
                return f"({show(args[0], SUM)} in {value.symbol})", ATOM
            case "lesser" | "greater":
                return f"{op} of " + " and ".join(show(each, SUM) for each in args), OPEN
            case "at least" | "at most":
                return f"{show(args[0], OPEN)}, {op} {show(args[1], SUM)}", OPEN
            case "and" if value == "chain":
                links = "".join(f" {link.value} {show(link.args[1], SUM)}" for link in args)
                return show(args[0].args[0], SUM) + links, TEST
            case "and" | "or":
                return f" {op} ".join(show(each, NOT) for each in args), AND if op == "and" else OR
            case "not" if args[0].op in _STATES:
                return self._state(args[0], "is not"), TEST
            case "not":
                return "not " + show(args[0], NOT), NOT
            case "cases":
                pairs = [
                    f"{show(then, OR)} when {show(when, OR)}" for when, then in zip(args[::2], args[1::2], strict=False)
                ]
                return "; ".join(pairs + [f"otherwise {show(args[-1], OR)}"] * (len(args) % 2)), OPEN
            case "table":
                return f"the table, interpolated at {show(args[0], SUM)}", OPEN
            case "words":
                return "; ".join(value[0]) + "; and others" * (not value[1]), OPEN
            case "as of":
                return "as_of", ATOM
            case "column":
                return value, ATOM
            case "generate":
                kinds = (
                    f"{kind} ({', '.join(f'{name}: {show(args[at], OR)}' for name, at in places)})"
                    for kind, places in value.kinds
                )
                return f"{value.generator} for {'; '.join(kinds)}", OPEN
        return self._test(formula) or self._collection(formula)

    def _test(self, formula: Formula) -> tuple[str, int] | None:
        sides = [self.show(side, SUM) for side in formula.args] if formula.op in ("compare", "within", "is in") else []
        if formula.op == "compare":
            sign = DATE_RELATIONS.get(formula.value, formula.value) if compares_dates(formula) else formula.value
            return f"{sides[0]} {sign} {sides[1]}", TEST
        if formula.op == "within":
            return "{} is within {} of {}".format(*sides), TEST
        if formula.op == "is in":
            return "{} is in {}".format(*sides), TEST
        return (self._state(formula, "is"), TEST) if formula.op in _STATES else None

    def _state(self, formula: Formula, verb: str) -> str:
        state = " or ".join(formula.value) if formula.op == "is" else formula.op.removeprefix("is ")
        return f"{self.show(formula.args[0], SUM)} {verb} {state}"

    def _collection(self, formula: Formula) -> tuple[str, int]:
        op, args, show = formula.op, formula.args, self.show
        if op == "bind":
            return f"{formula.value} in {show(args[0], ATOM)}", ATOM
        if op == "where" and formula.value == "of":
            return f"{show(args[0], ATOM)} of {show(args[1], ATOM)}", OPEN
        if op == "where":
            return f"{show(args[0], ATOM)} where {show(args[1], OR)}", OPEN
        if op not in ("any", "count", "all", "sum", "least", "greatest"):
            return "?", ATOM
        binding = OPEN if args[-1].op == "where" else TEST if op == "any" else SIGN
        if op == "all":
            return f"{show(args[0], OR)}, for each of {show(args[1], OPEN)}", OPEN
        amount = f"{show(args[0], SUM)} over " if len(args) == 2 else ""
        return f"{op} of {amount}{show(args[-1], OPEN)}", binding
