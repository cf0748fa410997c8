"""The names in formulas are English words, so a report in another language gives each a label."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import Any

from keelrule.language.operations import Op
from keelrule.language.printer import Formula, PutIn
from keelrule.language.syntax import Expr
from keelrule.rulebook.model import Definition, Scope
from keelrule.rulebook.wording.wording import FALLBACK_LANGUAGE, Wording
from keelrule.value_types import value_type

GREEK = ("alpha", "beta", "gamma", "delta", "theta", "mu", "rho", "sigma", "phi", "omega")
SYMBOL = re.compile(rf"({'|'.join(GREEK)}|[^\W\d_]|[A-Z]{{2,3}})(\d*)(?:_(\w+))?")
_WORD = re.compile(r"[a-z]{3,}")


def names_in(formula: Expr) -> Iterator[str]:
    """All that a printed formula would show."""
    for part in formula.walk():
        if part.op in ("name", "call", "given", "bind", "column"):
            yield part.value
        elif part.op == "member":
            yield ".".join(part.value)


def words_to_translate(name: str) -> list[str]:
    """The name itself; both parts of pipe.valve; or, of a symbol such as h_minimum, the words in its subscript."""
    if "." in name:
        return [word for part in name.split(".") for word in words_to_translate(part)]
    found = SYMBOL.fullmatch(name)
    return [each for each in (found[3] or "").split("_") if _WORD.fullmatch(each)] if found else [name]


def own_label(definition: Definition, wording: Wording) -> str | None:
    """None where a name in its own formula has the same, since the formula would seem to go round in a circle."""
    label = wording.term(definition).get("label")
    if label and definition.clause:
        inner = _named_in(definition, definition.clause.edition.scope)
        return None if any(wording.term(each).get("label") == label for each in inner) else label
    return label


def _named_in(definition: Definition, scope: Scope) -> Iterator[Definition]:
    found = (scope.find(part.value) for part in definition.formula.walk() if part.op == "name")
    return (each[0] for each in found if each)


def label_of(name: str, definition: Definition | None, wording: Wording) -> str:
    """A symbol stays one, with the words of its subscript in the language."""
    holder, _, own = name.rpartition(".")
    if holder:
        return f"{label_of(own, None, wording)} ({wording.name(holder)})"
    if found := SYMBOL.fullmatch(name):
        parts = [wording.name(each) if _WORD.fullmatch(each) else each for each in (found[3] or "").split("_")]
        return "_".join(filter(None, [found[1] + found[2], *parts]))
    label = own_label(definition, wording) if definition else wording.find(["facts"], "lists", name, "label")
    return label or wording.name(name)


def labelled(wording: Wording) -> PutIn:
    """For a formula on one line. In English the names stay as the rules spell them."""

    def put_in(part: Any) -> str | Formula | None:
        if wording.language == FALLBACK_LANGUAGE or isinstance(part, _Call):
            return None
        origin = getattr(part, "origin", None)
        definition = origin if isinstance(origin, Definition) else None
        if part.op in ("name", "members", "member"):
            return label_of(".".join(part.value) if part.op == "member" else part.value, definition, wording)
        if part.op in ("call", "native"):
            return _Call("call", part.args, label_of(part.value, definition, wording))
        return wording.message("label.as_of") if part.op == "as of" else None

    return put_in


@value_type
class _Call:
    op: Op
    args: Sequence[Formula]
    value: Any
