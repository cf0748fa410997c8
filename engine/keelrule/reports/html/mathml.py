"""A formula in MathML.

Browsers do not break a line inside a <math> element. So a formula is a run of them, parted where it may break, and
its cases stand in HTML rows. It then fits a sheet of paper or a phone.
"""

from __future__ import annotations

import datetime
from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from markupsafe import Markup, escape

from keelrule.language.printer import AND, ATOM, NOT, OPEN, OR, POWER, PRODUCT, SIGN, SUM, TEST, Formula, compares_dates
from keelrule.language.syntax import Quantity
from keelrule.language.units import PLAIN
from keelrule.reports.html.notation import THIN_SPACE, element, fence, figure, operator, symbol, words
from keelrule.reports.phrases import Phrases
from keelrule.rulebook.model import Definition
from keelrule.rulebook.scope import Scope
from keelrule.rulebook.wording import FALLBACK_LANGUAGE

BREAK = "\0"  # where a line may break; no escaped text holds it
RELATIONS = {"<=": "≤", ">=": "≥", "!=": "≠"}
_INFIX = {"add": ("+", SUM), "subtract": ("−", SUM), "multiply": ("×", PRODUCT), "divide": ("/", PRODUCT)}
_EXTREMES = {"lesser": "min", "least": "min", "greater": "max", "greatest": "max"}
_STATES = ("is", "is given", "is known", "is none", "is worked out")
_LABELS = ("limb", "assuming", "must list")

Link = Callable[[Definition], str]


@dataclass(frozen=True)
class Part:
    """A formula made up for display. Beside those of `Expr`, it has the operations `figure` and `text`."""

    op: str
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
        if op in _LABELS:
            return self.block(args[0])
        if op == "cases":
            return _stacked((self.block(then), _flowing(when)) for then, when in self._cases(formula))
        if op in ("at least", "at most"):
            return self.block(args[0]) + _flowing(self._bound(formula))
        if op in ("and", "or") and all(each.op == "limb" for each in args):
            rows = ((str(escape(each.value)), self.block(each)) for each in args)
            return _flowing(self._say(f"{op}_list", before=False)) + _stacked(rows)
        if op == "generate":
            return _stacked(self._kind(formula, *kind) for kind in formula.value.kinds)
        return _flowing(self.row(formula, OPEN))

    def row(self, formula: Formula, least: int) -> str:
        """In brackets if it binds less tightly than `least`."""
        if formula.op in _LABELS:
            return self.row(formula.args[0], least)
        text, binding = self._value(formula) or self._arithmetic(formula) or self._test(formula) or self._list(formula)
        return _bracketed(text) if binding < least else text

    def _small(self, formula: Formula) -> str:
        return _Typesetter(self.phrases, self.scope, self.link, self.parameters, True).row(formula, OPEN)

    def _say(self, key: str, before: bool = True, after: bool = True) -> str:
        return BREAK + words(self.phrases.say(f"math.{key}"), before, after) + BREAK

    def _value(self, formula: Formula) -> tuple[str, int] | None:
        value, phrases = formula.value, self.phrases
        match formula.op:
            case "quantity":
                digits, _, exponent = value.digits.lower().partition("e")
                number = phrases.constant(Quantity(digits, PLAIN))
                if not exponent:
                    return figure(number, value.unit.symbol), ATOM
                power = f"<msup><mn>10</mn>{figure(str(int(exponent)))}</msup>"
                return figure(number) + operator("×") + power + figure("", value.unit.symbol), PRODUCT
            case "figure":
                return figure(*value), SUM if value[0].startswith(("-", "−")) else POWER if value[1] else ATOM
            case "text":
                return BREAK.join(words(each, at > 0, False) for at, each in enumerate(value.split(" "))), ATOM
            case "date":
                return element("mn", phrases.day(datetime.date.fromordinal(value))), ATOM
            case "truth":
                return words(phrases.say("value.yes" if value else "value.no"), False, False), ATOM
            case "option":
                return words(phrases.wording.option(value[0]), False, False), ATOM
            case "name" | "members" | "column":
                return self._name(value, getattr(formula, "origin", None)), ATOM
            case "as of":
                return self._name("as_of"), ATOM
            case "given":
                return self._name(value) + self._say("as_given", after=False), ATOM
            case "member":
                if self.scope is None or self.scope.find(dotted := ".".join(value)):
                    return self._name(dotted if self.scope else value[1]), ATOM
                return self._name(value[1]) + fence("[") + element("mtext", value[0]) + fence("]"), ATOM
            case "call" | "native":
                arguments = (element("mo", ";") + BREAK).join(map(self._small, formula.args))
                return self._name(value, getattr(formula, "origin", None)) + _bracketed(arguments), ATOM
            case "words":
                entries = "; ".join([*value[0], *["…"] * (not value[1])])
                return self.row(Part("text", value=entries), OPEN), OPEN
        return None

    def _name(self, name: str, origin: object = None) -> str:
        wording = self.phrases.wording
        found = self.scope.find(name) if self.scope and name not in self.parameters else None
        definition = origin if isinstance(origin, Definition) else found[0] if found else None
        href = self.link(definition) if self.link and definition else ""
        own = name.rpartition(".")[2]
        if letter := symbol(own, href):
            return letter
        if name == "as_of":
            label: str | None = self.phrases.say("label.as_of")
        elif definition:
            label = wording.term(definition).get("label")
        else:
            label = wording.find(["facts"], "lists", name, "label") if name not in self.parameters else None
        # The rules' names are English words, and in another language they are to be seen as names.
        plain = name.replace("_", " ").replace(".", " ") if wording.language == FALLBACK_LANGUAGE else name
        return element("mtext", label or plain, href, ' class="name"')

    def _arithmetic(self, formula: Formula) -> tuple[str, int] | None:
        op, args, row = formula.op, formula.args, self.row
        if op == "divide" and not self.is_small:
            return f"<mfrac>{_whole(self._small(args[0]))}{_whole(self._small(args[1]))}</mfrac>", POWER
        if op in _INFIX:
            sign, binding = _INFIX[op]
            joint = fence(sign) if op == "divide" else BREAK + operator(sign)
            return joint.join(row(each, binding + bool(at)) for at, each in enumerate(args)), binding
        match op:
            case "negate":
                return '<mo form="prefix">−</mo>' + row(args[0], POWER), SIGN
            case "power":
                return f"<msup>{_whole(row(args[0], ATOM))}{_whole(self._small(args[1]))}</msup>", POWER
            case "in unit":
                return row(args[0], ATOM) + THIN_SPACE + element("mtext", f"[{formula.value.symbol}]"), POWER
            case "lesser" | "greater":
                listed = (element("mo", ";") + BREAK).join(row(each, OPEN) for each in args)
                return element("mtext", _EXTREMES[op]) + _bracketed(listed), ATOM
            case "at least" | "at most":
                return row(args[0], OPEN) + self._bound(formula), OPEN
            case "cases":
                cases = (row(then, OR) + when for then, when in self._cases(formula))
                return element("mo", ";").join(cases), OPEN
            case "table":
                return self._say("table", before=False) + row(args[0], SUM), OPEN
        return None

    def _bound(self, formula: Formula) -> str:
        return "<mtext>,</mtext>" + self._say(formula.op.replace(" ", "_")) + self.row(formula.args[1], SUM)

    def _cases(self, formula: Formula) -> list[tuple[Formula, str]]:
        args = formula.args
        cases = [
            (then, self._say("if") + self.row(when, OR)) for when, then in zip(args[::2], args[1::2], strict=False)
        ]
        return cases + [(args[-1], self._say("otherwise", after=False))] * (len(args) % 2)

    def _kind(self, formula: Formula, kind: str, places: Sequence[tuple[str, int]]) -> tuple[str, str]:
        given = (self._say(f"parameter.{name}", before=False) + self.row(formula.args[at], OR) for name, at in places)
        return str(escape(self.phrases.wording.option(kind))), _flowing(element("mo", ";").join(given))

    def _test(self, formula: Formula) -> tuple[str, int] | None:
        op, args, row = formula.op, formula.args, self.row
        match op:
            case "compare":
                return row(args[0], SUM) + self._relation(formula), TEST
            case "and" if formula.value == "chain":
                return row(args[0].args[0], SUM) + "".join(map(self._relation, args)), TEST
            case "and" | "or":
                return self._say(op).join(row(each, NOT) for each in args), AND if op == "and" else OR
            case "not" if args[0].op in _STATES:
                return self._state(args[0], "not_"), TEST
            case "not":
                return self._say("not", before=False) + row(args[0], SUM), NOT
            case "within":
                gap = fence("|") + row(Part("subtract", (args[0], args[2])), OPEN) + fence("|")
                return gap + BREAK + operator("≤") + row(args[1], SUM), TEST
            case "is in":
                return row(args[0], SUM) + BREAK + operator("∈") + row(args[1], SUM), TEST
        return (self._state(formula, ""), TEST) if op in _STATES else None

    def _relation(self, test: Formula) -> str:
        sign = BREAK + operator(RELATIONS.get(test.value, test.value))
        if compares_dates(test):
            sign = BREAK + words(self.phrases.say(f"date.{test.value}")) + BREAK
        return sign + self.row(test.args[1], SUM)

    def _state(self, test: Formula, negation: str) -> str:
        said = self.row(test.args[0], SUM) + self._say(negation + test.op.replace(" ", "_"), after=test.op == "is")
        options = [self.phrases.wording.option(each) for each in test.value] if test.op == "is" else []
        return said + (self.row(Part("text", value=self.phrases.listed(options, "or")), OPEN) if options else "")

    def _list(self, formula: Formula) -> tuple[str, int]:
        op, args, row = formula.op, formula.args, self.row
        match op:
            case "bind":
                return element("mtext", formula.value) + operator("∈") + row(args[0], ATOM), ATOM
            case "where":
                return row(args[0], ATOM) + self._say("of" if formula.value else "where") + row(args[1], OR), OPEN
            case "any" | "count":
                return self._say(op, before=False) + row(args[0], OPEN), OPEN if args[0].op == "where" else SIGN
            case "all":
                return row(args[0], OR) + self._say("for_each") + row(args[1], OPEN), OPEN
            case "sum" | "least" | "greatest":
                members, condition = args[1].args if args[1].op == "where" and not args[1].value else (args[1], None)
                sign = "<mo>∑</mo>" if op == "sum" else element("mtext", _EXTREMES[op])
                total = f"<munder>{sign}{_whole(self._small(members))}</munder>{THIN_SPACE}{row(args[0], PRODUCT)}"
                return (total + self._say("where") + row(condition, OR), OPEN) if condition else (total, SIGN)
        return self._say("generated", False, False), OPEN
