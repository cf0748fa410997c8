"""A formula's text to its syntax tree, by Lark."""

from __future__ import annotations

import datetime
import math
import re
from collections.abc import Sequence
from functools import cache, lru_cache
from itertools import pairwise
from pathlib import Path
from typing import TYPE_CHECKING, Any

from keelrule.errors import Diagnostic, RuleError
from keelrule.files.tree import Scalar
from keelrule.language.number_faults import refuse_misread_figures, refuse_point_for_thousands
from keelrule.language.operations import OPERATIONS, Op
from keelrule.language.syntax import Expr, Quantity, Span
from keelrule.language.syntax_faults import explain_stop, refuse_hidden_slips, unknown_unit
from keelrule.language.units import Unit, parse_unit

if TYPE_CHECKING:
    import lark

MAX_FORMULA_DEPTH = 40
MAX_FORMULA_LENGTH = 10_000

_NUMBER = re.compile(r"([0-9]+(?: [0-9]{3})*(?:\.[0-9]+)?(?:[eE][-+]?[0-9]+)?)\s*(.*)", re.DOTALL)
_RELATIONS = {
    "≤": "<=",
    "≥": ">=",
    "≠": "!=",
    "is after": ">",
    "is before": "<",
    "is on or after": ">=",
    "is on or before": "<=",
}
_PLAIN_OPERATIONS = {"add", "subtract", "multiply", "divide", "power", "negate"}
_RENAMED: dict[str, Op] = {
    "any_of": "or",
    "all_of": "and",
    "negated": "not",
    "any_member": "any",
    "count": "count",
    "within": "within",
    "year": "year",
}
_PICKS_OF_DATES: dict[str, Op] = {"earlier": "lesser", "later": "greater"}
# The keys that take 'unless', with how it joins. Either way, the provision does not bite where the second part holds.
_UNLESS: dict[str, Op] = {
    "require": "or",
    "applies when": "and",
    "only when": "and",
    "except when": "and",
    "attestation needed when": "and",
    "chosen when": "and",
    "when": "and",
}


@cache
def _parser() -> lark.Lark:
    import lark

    grammar = Path(__file__).with_name("grammar.lark").read_text("utf-8")
    return lark.Lark(grammar, parser="lalr", propagate_positions=True)


@lru_cache(maxsize=2**14)
def _parsed(text: str) -> Any:
    """Kept, since many formulas recur, and an editor loads the same ones after each key."""
    return _parser().parse(text)


def is_name(word: str) -> bool:
    """By the grammar, which keeps some words for itself."""
    return bool(re.fullmatch(_parser().get_terminal("NAME").pattern.to_regexp(), word))


def parse_formula(scalar: Scalar, key: str = "") -> Expr:
    """Raises RuleError with the first fault in the formula. `key` is the one that it stands under."""
    import lark

    if len(scalar.text) > MAX_FORMULA_LENGTH:
        message = f"the formula is past the limit of {MAX_FORMULA_LENGTH} characters."
        raise RuleError(Diagnostic("too-long", message, scalar.place(), "Give its parts names of their own."))
    refuse_hidden_slips(scalar)
    refuse_misread_figures(scalar)
    try:
        tree = _parsed(scalar.text)
    except lark.UnexpectedInput as stop:
        at_end = getattr(getattr(stop, "token", None), "type", "") == "$END"
        raise RuleError(explain_stop(scalar, len(scalar.text) if at_end else stop.pos_in_stream or 0)) from None
    return _Builder(scalar, key).build(tree, 0)


def parse_quantity(span: Span) -> Quantity:
    """A number with its unit, where the span is known to start with digits."""
    found = _NUMBER.fullmatch(span.text)
    assert found
    quantity = Quantity(found[1].replace(" ", ""), _unit(found[2], span))
    if not math.isfinite(quantity.amount) or abs(quantity.amount) > 1e15:
        raise RuleError(Diagnostic("number", f"{span.text} is too large a number.", span.place()))
    refuse_point_for_thousands(quantity, span)
    return quantity


def _unit(text: str, span: Span) -> Unit:
    # A lone h is a height's symbol far more often than an hour.
    unit = None if text == "h" else parse_unit(text)
    if unit is None:
        raise RuleError(unknown_unit(text, span))
    return unit


class _Builder:
    def __init__(self, scalar: Scalar, key: str) -> None:
        self.scalar = scalar
        self.key = key

    def build(self, tree: Any, depth: int) -> Expr:
        span = Span(self.scalar, tree.meta.start_pos, tree.meta.end_pos)
        if depth > MAX_FORMULA_DEPTH:
            message = f"the formula is nested past the limit of {MAX_FORMULA_DEPTH} levels."
            raise RuleError(Diagnostic("too-deep", message, span.place(), "Give its parts names of their own."))
        parts = [self.build(child, depth + 1) if hasattr(child, "children") else child for child in tree.children]
        rule = str(tree.data)
        if rule in _PLAIN_OPERATIONS or rule in _RENAMED:
            return Expr(_RENAMED.get(rule) or OPERATIONS[rule], tuple(parts), None, span)
        built: Expr = getattr(self, f"_{rule}")(span, *parts)
        return built

    def _word(self, token: lark.Token) -> Expr:
        return Expr("name", (), str(token), Span(self.scalar, token.start_pos or 0, token.end_pos))

    def _name(self, span: Span, token: lark.Token) -> Expr:
        return self._word(token)

    _option = _name

    def _bracketed(self, span: Span, inner: Expr) -> Expr:
        return inner

    def _quantity(self, span: Span, token: str) -> Expr:
        return Expr("quantity", (), parse_quantity(span), span)

    def _date(self, span: Span, token: str) -> Expr:
        try:
            day = datetime.date(*map(int, token.split("-")))
        except ValueError:
            hint = "Write year-month-day."
            raise RuleError(Diagnostic("date", f"there is no such day as {token}.", span.place(), hint)) from None
        return Expr("date", (), day.toordinal(), span)

    def _truth(self, span: Span, token: str) -> Expr:
        return Expr("truth", (), token == "yes", span)

    def _member(self, span: Span, token: str) -> Expr:
        return Expr("member", (), tuple(token.split(".")), span)

    def _as_given(self, span: Span, token: str) -> Expr:
        return Expr("given", (), str(token), span)

    def _call(self, span: Span, name: str, *operands: Expr) -> Expr:
        return Expr("call", operands, str(name), span)

    def _in_unit(self, span: Span, amount: Expr, token: lark.Token) -> Expr:
        return Expr("in unit", (amount,), _unit(token.split()[1], self._word(token).span), span)

    def _pick(self, span: Span, token: str, *operands: Expr) -> Expr:
        word = token.split()[0]
        if word in _PICKS_OF_DATES:
            return Expr(_PICKS_OF_DATES[word], operands, word, span)
        return Expr(OPERATIONS[word], operands, None, span)

    _total = _pick

    def _anniversary(self, span: Span, token: lark.Token, year: Expr) -> Expr:
        name = token.split()[2]
        start = span.start + token.rindex(name, 0, -len("in"))
        at = Span(self.scalar, start, start + len(name))
        return Expr(
            "anniversary", (self._member(at, name) if "." in name else Expr("name", (), name, at), year), None, span
        )

    def _unless(self, span: Span, rule: Expr, excuse: Expr) -> Expr:
        if self.key not in _UNLESS:
            message = "'unless' could mean two things here: it belongs in 'require', or in a key that ends in 'when'."
            hint = "Write 'a or b' if b is enough by itself, and 'a and not b' if b rules it out."
            raise RuleError(Diagnostic("syntax", message, span.place(), hint))
        op = _UNLESS[self.key]
        return Expr(op, (rule, excuse if op == "or" else Expr("not", (excuse,), None, excuse.span)), "unless", span)

    def _exception(self, span: Span, general: Expr, special: Expr, condition: Expr) -> Expr:
        return Expr("cases", (condition, special, general), "except", span)

    def _given_as(self, span: Span, subject: Expr, verb: str, stated: Expr) -> Expr:
        if stated.op == "truth":
            test = subject if stated.value else Expr("not", (subject,), None, stated.span)
        elif stated.op == "name":
            test = Expr("is", (subject,), (stated.value,), span)
        else:
            test = Expr("compare", (subject, stated), "=", span)
        is_there = Expr("is given", (subject,), "or measured" if "measured" in verb else None, span)
        return _negated_if(verb, Expr("and", (is_there, test), "given as", span))

    def _attested(self, span: Span, words: str) -> Expr:
        return _negated_if(words, Expr("is attested", (), words.split()[1], span))

    def _are_listed(self, span: Span, members: Expr, verb: str) -> Expr:
        return _negated_if(verb, Expr("are listed", (members,), None, span))

    def _no_member(self, span: Span, members: Expr) -> Expr:
        return Expr("not", (Expr("any", (members,), None, span),), "none of", span)

    def _every(self, span: Span, members: Expr, condition: Expr) -> Expr:
        return Expr("all", (condition, members), None, span)

    def _every_needs(self, span: Span, members: Expr, *values: Expr) -> Expr:
        return self._every(span, members, needs(values, span))

    def _ship_has(self, span: Span, verb: str, members: Expr) -> Expr:
        has = Expr("ship has", (members,), None, span)
        return Expr("not", (has,), None, span) if verb.endswith("no") else has

    def _comparison(self, span: Span, *parts: Any) -> Expr:
        """`a < b < c` is both of its links."""
        signs = [" ".join(sign.split()) for sign in parts[1::2]]
        links = tuple(
            Expr(
                "compare", (left, right), _RELATIONS.get(sign, sign), Span(self.scalar, left.span.start, right.span.end)
            )
            for sign, (left, right) in zip(signs, pairwise(parts[::2]), strict=True)
        )
        return (
            Expr("compare", links[0].args, links[0].value, span)
            if len(links) == 1
            else Expr("and", links, "chain", span)
        )

    def _state(self, span: Span, subject: Expr, token: str) -> Expr:
        return _negated_if(
            token, Expr(OPERATIONS[" ".join(word for word in token.split() if word != "not")], (subject,), None, span)
        )

    def _listed(self, span: Span, subject: Expr, name: lark.Token) -> Expr:
        return Expr("is in", (subject, self._word(name)), None, span)

    def _choice(self, span: Span, subject: Expr, verb: str, first: Expr, *others: str) -> Expr:
        options = (first.value, *(other.split()[-1] for other in others))
        return _negated_if(verb, Expr("is", (subject,), options, span))

    def _filtered(self, span: Span, name: lark.Token, condition: Expr) -> Expr:
        return self._members(span, None, name, condition)

    def _members(self, span: Span, variable: str | None, name: lark.Token, condition: Expr | None) -> Expr:
        members = self._word(name)
        if variable:
            members = Expr("bind", (members,), variable.split()[0], Span(self.scalar, span.start, members.span.end))
        return Expr("where", (members, condition), None, span) if condition else members


def needs(values: Sequence[Expr], span: Span) -> Expr:
    """True once all the values are known, and unknown until then."""
    return Expr("is worked out", tuple(values), "needs", span)


def _negated_if(verb: str, test: Expr) -> Expr:
    return Expr("not", (test,), None, test.span) if "not" in verb.split() else test
