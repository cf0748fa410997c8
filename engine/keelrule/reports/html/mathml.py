"""A formula in MathML.

Browsers do not break a line inside a <math> element. So a formula is a run of them, parted where it may break, and
its cases stand in HTML rows. It then fits a sheet of paper or a phone.
"""

from __future__ import annotations

import datetime
import re
from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass
from functools import reduce
from typing import Any

from markupsafe import Markup, escape

from keelrule.language.nodes import Node
from keelrule.language.operations import CALENDAR, LABELS, RANKINGS, STATES, Op, cases_of, unhandled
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
    Formula,
    Phrase,
    PhrasePart,
    ShownOp,
    phrase_of,
)
from keelrule.language.printer import formula_text, is_date
from keelrule.language.syntax import Quantity
from keelrule.language.units import PLAIN
from keelrule.reports.html.notation import THIN_SPACE, element, fence, figure, operator, symbol, words
from keelrule.reports.prose.names import label_of
from keelrule.reports.prose.phrases import Phrases
from keelrule.rulebook.model import Definition, Scope
from keelrule.rulebook.wording.wording import FALLBACK_LANGUAGE
from keelrule.value_types import value_type

BREAK = "\0"  # where a line may break; no escaped text holds it
RELATIONS = {"<=": "≤", ">=": "≥", "!=": "≠"}
_INFIX = {"add": ("+", SUM), "subtract": ("−", SUM), "multiply": ("×", PRODUCT), "divide": ("/", PRODUCT)}
_EXTREMES = {"lesser": "min", "least": "min", "greater": "max", "greatest": "max"}
_SEMICOLON = element("mo", ";") + BREAK
_LONGEST_UNBROKEN = 24

Link = Callable[[Definition], str]


@value_type
class Part:
    """A formula made up for display."""

    op: Op | ShownOp
    args: Sequence[Formula] = ()
    value: Any = None  # of a figure: its digits and its unit's symbol


def mathml(
    formula: Formula,
    phrases: Phrases,
    scope: Scope | None = None,
    link: Link | None = None,
    parameters: Collection[str] = (),
) -> Markup:
    """An `Expr`, `Node` or `Part`. `link` gives the address of each name that `scope` has, or nothing for none."""
    return Markup(_Typesetter(phrases, scope, link, parameters).block(formula))


def _flowing(row: str) -> str:
    return "".join(f'<math displaystyle="true">{piece}</math>' for piece in row.split(BREAK) if piece)


def _pieces(text: str) -> list[str]:
    """A short text stays whole, so that a number keeps its unit."""
    return [text] if len(text) <= _LONGEST_UNBROKEN else re.findall(r"[^ ]+ ?", text)


def _whole(row: str) -> str:
    return f"<mrow>{row.replace(BREAK, '')}</mrow>"


def _bracketed(row: str) -> str:
    return _whole(f"<mo>(</mo>{row}<mo>)</mo>") if "<mfrac>" in row else fence("(") + row + fence(")")


def _stacked(rows: Iterable[tuple[str, str]]) -> str:
    lines = "".join(f"<span><span>{left}</span><span>{right}</span></span>" for left, right in rows)
    return f'<span class="cases">{lines}</span>'


@dataclass
class _Typesetter:
    phrases: Phrases
    scope: Scope | None
    link: Link | None
    parameters: Collection[str]
    is_small: bool = False  # in an exponent or an argument, where a fraction takes a slash

    def block(self, formula: Formula) -> str:
        op, args = formula.op, formula.args
        if op in LABELS:
            return self.block(args[0])
        if op == "cases" and formula.value:
            return self._exceptions(formula)
        if op == "cases":
            whens = [self._keyword("when", "", self.row(when, OR)) for when in cases_of(args).conditions]
            whens.append(self._keyword("otherwise", ""))
            results = cases_of(args).results
            return _stacked((self.block(then), _flowing(when)) for then, when in zip(results, whens, strict=False))
        if op in ("at least", "at most"):
            return self.block(args[0]) + _flowing(self._keyword(op, "", self.row(args[1], SUM)))
        if op in ("and", "or") and all(each.op == "limb" for each in args):
            rows = ((str(escape(each.value)), self.block(each)) for each in args)
            return _flowing(self._words(self.phrases.say(f"math.{op}_list") + " ")) + _stacked(rows)
        if op == "generate":
            return _stacked(self._kind(formula, *kind) for kind in formula.value.kinds)
        return _flowing(self.row(formula, OPEN))

    def _exceptions(self, formula: Formula) -> str:
        pairs = cases_of(formula.args).pairs
        rows = (
            (self.block(then), _flowing(self._keyword("exception", "", self.row(when, OR)))) for when, then in pairs
        )
        ranking = self._keyword(f"several {formula.value}", "") if formula.value in RANKINGS else ""
        return _flowing(self._keyword("except", self.row(formula.args[-1], SUM))) + _stacked(rows) + _flowing(ranking)

    def row(self, formula: Formula, least: int) -> str:
        """In brackets if it binds less tightly than `least`."""
        if formula.op in LABELS:
            return self.row(formula.args[0], least)
        if phrase := phrase_of(formula):
            return _bracketed(self._phrase(phrase)) if phrase.binding < least else self._phrase(phrase)
        text, binding = self._value(formula) or self._arithmetic(formula) or self._test(formula) or self._list(formula)
        return _bracketed(text) if binding < least else text

    def _phrase(self, part: PhrasePart) -> str:
        if isinstance(part, str):
            return element("mtext", part)
        if not isinstance(part, Phrase):
            return (
                self.row(*part) if isinstance(part, Embedded) else element("mtext", self.phrases.wording.option(*part))
            )
        parts = map(self._phrase, part.parts)
        return _SEMICOLON.join(parts) if part.key == SERIES else self._keyword(part.key, *parts)

    def _small(self, formula: Formula) -> str:
        return _Typesetter(self.phrases, self.scope, self.link, self.parameters, True).row(formula, OPEN)

    def _words(self, text: str) -> str:
        return BREAK.join(map(words, re.findall(r"\s*\S+\s*|\s+", text)))

    def _keyword(self, key: str, *rows: str) -> str:
        """The language's phrase, with its operands where it wants them."""
        parts = re.split(r"\{([abc])\}", self.phrases.say(f"keyword.{key}"))
        operands = dict(zip("abc", rows, strict=False))
        if rows[:1] == ("",) and parts[:2] == ["", "a"] and key.startswith(("when", "exception", "several")):
            parts[2] = parts[2].lstrip(",; ")
        return BREAK.join(operands.get(part, "") if at % 2 else self._words(part) for at, part in enumerate(parts))

    def _joined(self, key: str, rows: Iterable[str]) -> str:
        return reduce(lambda left, right: self._keyword(key, left, right), rows)

    def _value(self, formula: Formula) -> tuple[str, int] | None:
        value, phrases = formula.value, self.phrases
        match formula.op:
            case "quantity":
                digits, _, exponent = value.digits.lower().partition("e")
                number = phrases.constant(Quantity(digits, PLAIN))
                if not exponent:
                    return figure(number, phrases.symbol(value.unit)), ATOM
                power = f"<msup><mn>10</mn>{figure(str(int(exponent)))}</msup>"
                return figure(number) + operator("×") + power + figure("", phrases.symbol(value.unit)), PRODUCT
            case "figure":
                return figure(*value), SUM if value[0].startswith(("-", "−")) else POWER if value[1] else ATOM
            case "text":
                return BREAK.join(element("mtext", each) for each in _pieces(value)), ATOM
            case "valued":
                name, shown = self.row(formula.args[0], POWER), self.row(formula.args[1], OPEN)
                return name + THIN_SPACE + _bracketed(shown), ATOM
            case "date":
                return element("mn", phrases.day(datetime.date.fromordinal(value))), ATOM
            case "truth":
                return element("mtext", phrases.say("value.yes" if value else "value.no")), ATOM
            case "option":
                return element("mtext", phrases.wording.option(value[0])), ATOM
            case "name" | "members" | "column":
                return self._name(value, getattr(formula, "origin", None)), ATOM
            case "as of":
                return self._name("as_of"), ATOM
            case "given":
                return self._keyword("given", self._name(value)), ATOM
            case "fact":
                return self._keyword("given", self._name(value[1])), ATOM
            case "fact given" | "fact none":
                return self._keyword(formula.op.replace("fact", "is"), self._name(value[1])), TEST
            case "attested" | "argument" | "invalid":
                return element("mtext", formula_text(formula)), ATOM
            case "member":
                if self.scope is None or self.scope.find(dotted := ".".join(value)):
                    return self._name(dotted if self.scope else value[1]), ATOM
                return self._name(value[1]) + fence("[") + element("mtext", phrases.wording.name(value[0])) + fence(
                    "]"
                ), ATOM
            case "call" | "native":
                arguments = _SEMICOLON.join(map(self._small, formula.args))
                return self._name(value, getattr(formula, "origin", None)) + _bracketed(arguments), ATOM
            case "words":
                entries = "; ".join([*value[0], *["…"] * (not value[1])])
                # A ship file must spell them so, in any language.
                return BREAK.join(element("mtext", each, attributes=' lang="en"') for each in _pieces(entries)), OPEN
        return None

    def _name(self, name: str, origin: object = None) -> str:
        wording = self.phrases.wording
        found = self.scope.find(name) if self.scope and name not in self.parameters else None
        definition = origin if isinstance(origin, Definition) else found[0] if found else None
        href = self.link(definition) if self.link and definition else ""
        holder, _, own = name.rpartition(".")
        if letter := symbol(label_of(own, None, wording), href) if symbol(own) else None:
            return letter
        if name == "as_of":
            label = self.phrases.say("label.as_of")
        elif holder and wording.language == FALLBACK_LANGUAGE:
            label = f"{wording.name(holder)} {wording.name(own)}"
        else:
            label = wording.name(name) if name in self.parameters else label_of(name, definition, wording)
        return BREAK.join(element("mtext", each, href, ' class="name"') for each in _pieces(label))

    def _arithmetic(self, formula: Formula) -> tuple[str, int] | None:
        op, args, row = formula.op, formula.args, self.row
        if op == "divide" and not self.is_small:
            return f"<mfrac>{_whole(self._small(args[0]))}{_whole(self._small(args[1]))}</mfrac>", POWER
        if infix := _INFIX.get(CALENDAR.get(op, op)):
            sign, binding = infix
            joint = fence(sign) if op == "divide" else BREAK + operator(sign)
            return joint.join(row(each, binding + bool(at)) for at, each in enumerate(args)), binding
        match op:
            case "negate":
                return '<mo form="prefix">−</mo>' + row(args[0], POWER), SIGN
            case "power":
                return f"<msup>{_whole(row(args[0], ATOM))}{_whole(self._small(args[1]))}</msup>", POWER
            case "in unit":
                return row(args[0], ATOM) + THIN_SPACE + element(
                    "mtext", f"[{self.phrases.symbol(formula.value)}]"
                ), POWER
            case "lesser" | "greater":
                listed = _SEMICOLON.join(row(each, OPEN) for each in args)
                return element("mtext", _EXTREMES[op]) + _bracketed(listed), ATOM
            case "at least" | "at most":
                return self._keyword(op, row(args[0], OPEN), row(args[1], SUM)), OPEN
            case "cases":
                cases = cases_of(args)
                parts = [self._keyword("when", row(then, OR), row(when, OR)) for when, then in cases.pairs]
                parts += [self._keyword("otherwise", row(cases.otherwise, OR))] if cases.otherwise else []
                return _SEMICOLON.join(parts), OPEN
            case "table":
                return self._keyword("table", row(args[0], SUM)), OPEN
        return None

    def _kind(self, formula: Formula, kind: str, places: Sequence[tuple[str, int]]) -> tuple[str, str]:
        word = self.phrases.generator_word
        given = (self._words(f"{word(name)} ") + self.row(formula.args[at], OR) for name, at in places)
        return str(escape(self.phrases.place(kind))), _flowing(_SEMICOLON.join(given))

    def _test(self, formula: Formula) -> tuple[str, int] | None:
        op, args, row = formula.op, formula.args, self.row
        match op:
            case "compare":
                return self._relation(row(args[0], SUM), formula), TEST
            case "and" if formula.value == "chain":
                return reduce(self._relation, args, row(args[0].args[0], SUM)), TEST
            case "and" | "or":
                return self._joined(op, (row(each, NOT) for each in args)), AND if op == "and" else OR
            case "not" if args[0].op in STATES:
                return self._state(args[0], "not "), TEST
            case "not":
                return self._keyword("not", row(args[0], SUM)), NOT
            case "within":
                gap = fence("|") + row(Part("subtract", (args[0], args[2])), OPEN) + fence("|")
                return gap + BREAK + operator("≤") + row(args[1], SUM), TEST
            case "is in":
                return row(args[0], SUM) + BREAK + operator("∈") + row(args[1], SUM), TEST
        return (self._state(formula, ""), TEST) if op in STATES else None

    def _relation(self, left: str, test: Formula) -> str:
        right = self.row(test.args[1], SUM)
        if test.value not in ("=", "!=") and any(
            is_date(each.args[0] if each.op == "valued" else each) for each in test.args
        ):
            return self._keyword(f"date {test.value}", left, right)
        return left + BREAK + operator(RELATIONS.get(test.value, test.value)) + right

    def _state(self, test: Formula, negation: str) -> str:
        subject = test.args[0]
        if test.op != "is":
            return self._keyword(negation + test.op, self.row(subject, SUM))
        among = subject.type.options if isinstance(subject, Node) else test.value * self._is_a_place(subject)
        options = (self.row(Part("text", value=self.phrases.wording.option(each, among)), OPEN) for each in test.value)
        return self._keyword(negation + "is", self.row(subject, SUM), self._joined("or", options))

    def _is_a_place(self, subject: Formula) -> bool:
        """Whether it is the kind of a generated member, for which "port" is a side and no harbour."""
        found = self.scope.find(".".join(subject.value)) if self.scope and subject.op == "member" else None
        return subject.op == "member" and subject.value[1] == "kind" and not (found and found[0].fact)

    def _list(self, formula: Formula) -> tuple[str, int]:
        op, args, row = formula.op, formula.args, self.row
        match op:
            case "bind":
                return element("mtext", self.phrases.wording.name(formula.value)) + operator("∈") + row(
                    args[0], ATOM
                ), ATOM
            case "where":
                return self._keyword(formula.value or op, row(args[0], ATOM), row(args[1], OR)), OPEN
            case "any" | "count":
                return self._keyword(op, row(args[0], OPEN)), OPEN if args[0].op == "where" else SIGN
            case "sum" | "least" | "greatest":
                members, condition = args[1].args if args[1].op == "where" and not args[1].value else (args[1], None)
                sign = "<mo>∑</mo>" if op == "sum" else element("mtext", _EXTREMES[op])
                total = f"<munder>{sign}{_whole(self._small(members))}</munder>{THIN_SPACE}{row(args[0], PRODUCT)}"
                return (self._keyword("where", total, row(condition, OR)), OPEN) if condition else (total, SIGN)
            case "all listed":
                return self._keyword("is known", row(args[0], SUM)), TEST
            case "generate":
                return self._words(self.phrases.generator_word(formula.value.generator)), OPEN
        raise unhandled(op, "the MathML printer")
