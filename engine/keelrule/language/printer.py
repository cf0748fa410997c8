"""A formula as one line of text, as written or with values put in."""

from __future__ import annotations

import datetime
from collections.abc import Callable, Iterable
from functools import partial, reduce
from typing import Any

from keelrule.language.nodes import DATE
from keelrule.language.notation import AS_WRITTEN, Notation
from keelrule.language.operations import CALENDAR, LABELS, STATES, cases_of, unhandled
from keelrule.language.phrases import (
    AND,
    ATOM,
    NOT,
    OPEN,
    OR,
    POWER,
    PRODUCT,
    SERIES,
    SIGN,
    SUM,
    TEST,
    Embedded,
    Phrase,
    PhrasePart,
    phrase_of,
)
from keelrule.language.phrases import Formula as Formula

PutIn = Callable[[Any], str | Formula | None]

_INFIX = {"add": ("+", SUM), "subtract": ("-", SUM), "multiply": ("*", PRODUCT), "divide": ("/", PRODUCT)}
_ORDERINGS = (">", ">=", "<", "<=")


def compares_dates(formula: Formula) -> bool:
    return any(map(is_date, formula.args))


def is_date(formula: Formula) -> bool:
    """Of a formula that has not been checked, as far as it shows."""
    if hasattr(formula, "type"):
        return bool(formula.type == DATE)
    if formula.op in ("add", "subtract"):
        return is_date(formula.args[0]) != is_date(formula.args[1])
    return formula.op in ("date", "anniversary") or formula.value == "as_of"


def formula_text(formula: Formula, put_in: PutIn | None = None, notation: Notation = AS_WRITTEN) -> str:
    """`put_in` may give text, or another formula, to stand for any part."""
    return _Printer(put_in, notation).show(formula, OPEN)


class _Printer:
    def __init__(self, put_in: PutIn | None, notation: Notation) -> None:
        self.put_in = put_in
        self.notation = notation
        self.word = notation.keyword

    def show(self, formula: Formula, least: int) -> str:
        """The formula, in brackets if it binds less tightly than `least`."""
        replacement = self.put_in(formula) if self.put_in else None
        if isinstance(replacement, str):
            return f"({replacement})" if replacement.startswith(("-", "−")) and least > SUM else replacement
        if replacement is not None:
            return self.show(replacement, least)
        if formula.op in LABELS:
            return self.show(formula.args[0], least)
        text, binding = self._plain(formula)
        return f"({text})" if binding < least else text

    def _plain(self, formula: Formula) -> tuple[str, int]:
        op, args, value, show, word = formula.op, formula.args, formula.value, self.show, self.word
        if phrase := phrase_of(formula):
            return self._phrase(phrase), phrase.binding
        if infix := _INFIX.get(CALENDAR.get(op, op)):
            sign, binding = infix
            return f"{show(args[0], binding)} {sign} {show(args[1], binding + 1)}", binding
        match op:
            case "quantity":
                return self.notation.constant(value), ATOM
            case "date":
                return self.notation.day(datetime.date.fromordinal(value)), ATOM
            case "truth":
                return word("yes" if value else "no"), ATOM
            case "name" | "members":
                return value, ATOM
            case "option":
                return value[0], ATOM
            case "given":
                return word(op, value), ATOM
            case "fact":
                return word("given", value[1]), ATOM
            case "fact given" | "fact none":
                return word(op.replace("fact", "is"), value[1]), TEST
            case "attested" | "argument" | "invalid":  # no author writes these, so they have no spelling
                return f"‹{op}›", ATOM
            case "all listed":
                return word("is known", show(args[0], SUM)), TEST
            case "member":
                return ".".join(value), ATOM
            case "call" | "native":
                return f"{value}({self.notation.separator.join(show(each, OPEN) for each in args)})", ATOM
            case "negate":
                return "-" + show(args[0], POWER), SIGN
            case "power":
                return f"{show(args[0], ATOM)}^{show(args[1], ATOM)}", POWER
            case "in unit":
                return word(op, show(args[0], SUM), value.symbol), ATOM
            case "lesser" | "greater":
                *first, last = (show(each, SUM) for each in args)
                return (word(op, self._joined("and", first), last) if first else last), OPEN
            case "at least" | "at most":
                return word(op, show(args[0], OPEN), show(args[1], SUM)), OPEN
            case "and" if value == "chain":
                links = "".join(f" {link.value} {show(link.args[1], SUM)}" for link in args)
                return show(args[0].args[0], SUM) + links, TEST
            case "and" | "or":
                return self._joined(op, [show(each, NOT) for each in args] or [""]), AND if op == "and" else OR
            case "not" if args[0].op in STATES:
                return self._state(args[0], f"not {args[0].op}"), TEST
            case "not":
                return word(op, show(args[0], NOT)), NOT
            case "cases":
                cases = cases_of(args)
                parts = [word("when", show(then, OR), show(when, OR)) for when, then in cases.pairs]
                parts += [word("otherwise", show(cases.otherwise, OR))] if cases.otherwise else []
                return "; ".join(parts), OPEN
            case "table":
                return word(op, show(args[0], SUM)), OPEN
            case "words":
                return "; ".join(value[0]) if value[1] else word("and others", "; ".join(value[0])), OPEN
            case "as of":
                return "as_of", ATOM
            case "column":
                return value, ATOM
            case "generate":
                return self._generated(formula), OPEN
        return self._test(formula) or self._collection(formula)

    def _phrase(self, part: PhrasePart) -> str:
        if isinstance(part, str):
            return part
        if not isinstance(part, Phrase):
            return self.show(*part) if isinstance(part, Embedded) else part.word
        parts = map(self._phrase, part.parts)
        return "; ".join(parts) if part.key == SERIES else self.word(part.key, *parts)

    def _joined(self, key: str, parts: Iterable[str]) -> str:
        return reduce(partial(self.word, key), parts)

    def _generated(self, formula: Formula) -> str:
        notation, kinds = self.notation, []
        for kind, places in formula.value.kinds:
            given = (f"{notation.generator_word(name)}: {self.show(formula.args[at], OR)}" for name, at in places)
            kinds.append(f"{notation.place(kind)} ({notation.separator.join(given)})")
        return self.word("generate", notation.generator_word(formula.value.generator), "; ".join(kinds))

    def _test(self, formula: Formula) -> tuple[str, int] | None:
        if formula.op not in ("compare", "within", "is in"):
            return (self._state(formula, formula.op), TEST) if formula.op in STATES else None
        sides = [self.show(side, SUM) for side in formula.args]
        if formula.op != "compare":
            return self.word(formula.op, *sides), TEST
        if formula.value in _ORDERINGS and compares_dates(formula):
            return self.word(f"date {formula.value}", *sides), TEST
        return f"{sides[0]} {formula.value} {sides[1]}", TEST

    def _state(self, formula: Formula, key: str) -> str:
        options = [self._joined("or", formula.value)] if formula.op == "is" else []
        return self.word(key, self.show(formula.args[0], SUM), *options)

    def _collection(self, formula: Formula) -> tuple[str, int]:
        op, args, show, word = formula.op, formula.args, self.show, self.word
        if op == "bind":
            return word(op, formula.value, show(args[0], ATOM)), ATOM
        if op == "where" and formula.value == "of":
            return word("of", show(args[0], ATOM), show(args[1], ATOM)), OPEN
        if op == "where":
            return word(op, show(args[0], ATOM), show(args[1], OR)), OPEN
        if op not in ("any", "count", "sum", "least", "greatest"):
            raise unhandled(op, "the text printer")
        binding = OPEN if args[-1].op == "where" else TEST if op == "any" else SIGN
        return word(op, *(show(each, SUM) for each in args[:-1]), show(args[-1], OPEN)), binding
