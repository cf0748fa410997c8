"""Formulas that are written as a phrase with its parts, such as `a unless b`. Text and MathML both print by this."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, Literal, NamedTuple, Protocol

from keelrule.language.operations import RANKINGS, Op, cases_of

# The operations of formulas that are made up for display, with a ship's figures put in.
ShownOp = Literal["figure", "text", "valued"]

# How tightly a formula binds.
OPEN, OR, AND, NOT, TEST, SUM, PRODUCT, SIGN, POWER, ATOM = range(10)


class Formula(Protocol):
    """An `Expr` or a `Node`, or one that is made up for display."""

    @property
    def op(self) -> Op | ShownOp: ...
    @property
    def args(self) -> Sequence[Formula]: ...
    @property
    def value(self) -> Any: ...


class Embedded(NamedTuple):
    formula: Formula
    least: int  # it needs brackets if it binds less tightly


class Option(NamedTuple):
    word: str


class Phrase(NamedTuple):
    key: str  # of KEYWORDS; or SERIES
    parts: Sequence[PhrasePart] = ()
    binding: int = OPEN


PhrasePart = Phrase | Embedded | Option | str
SERIES = ";"  # parts that only follow each other


def phrase_of(formula: Formula) -> Phrase | None:
    op, args, value = formula.op, formula.args, formula.value
    match op:
        case "lesser" | "greater" if value:
            return Phrase(value, [_listed(args[:-1]), Embedded(args[-1], SUM)])
        case "anniversary":
            return Phrase(op, [Embedded(each, ATOM) for each in args], POWER)
        case "year":
            return Phrase(op, [Embedded(args[0], ATOM)], POWER)
        case "and" | "or" if value == "unless":
            return Phrase(value, [Embedded(args[0], OR), Embedded(args[1] if op == "or" else args[1].args[0], OR)])
        case "and" if value == "given as":
            key = "measured as" if args[0].value else value
            return Phrase(key, [Embedded(args[0].args[0], SUM), _stated(args[1])], TEST)
        case "is worked out" if value:
            return Phrase(value, [_listed(args)])
        case "all" if args[0].op == "is worked out" and args[0].value:
            return Phrase("every needs", [_listed(args[0].args), Embedded(args[1], OPEN)])
        case "all":
            return Phrase(op, [Embedded(args[0], OR), Embedded(args[1], OPEN)])
        case "is attested":
            return Phrase(op, [value], TEST)
        case "ship has":
            return _of_members(op, args[0])
        case "not" if value:
            return _of_members(value, args[0].args[0])
        case "not" if (inner := phrase_of(args[0])) and inner.key in (
            "given as",
            "measured as",
            "ship has",
            "is attested",
        ):
            return inner._replace(key=f"not {inner.key}")
        case "cases" if value:
            return _with_exceptions(formula)
    return None


def _of_members(key: str, members: Formula) -> Phrase:
    return Phrase(key, [Embedded(members, OPEN)], OPEN if members.op == "where" else TEST)


def _listed(values: Sequence[Formula]) -> Phrase | Embedded:
    last = Embedded(values[-1], SUM)
    return Phrase("and", [_listed(values[:-1]), last]) if len(values) > 1 else last


def _stated(test: Formula) -> Phrase | Embedded | Option:
    if test.op == "compare":
        return Embedded(test.args[1], SUM)
    return Option(test.value[0]) if test.op == "is" else Phrase("no" if test.op == "not" else "yes")


def _with_exceptions(formula: Formula) -> Phrase:
    pairs = cases_of(formula.args).pairs
    exceptions = [Phrase("exception", [Embedded(then, SUM), Embedded(when, OR)]) for when, then in pairs]
    whole = Phrase("except", [Embedded(formula.args[-1], SUM), Phrase(SERIES, exceptions)])
    return Phrase(f"several {formula.value}", [whole]) if formula.value in RANKINGS else whole
