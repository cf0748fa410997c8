"""The names in formulas are English words, so a report in another language gives each a label."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from typing import Any

from keelrule.language.operations import Op
from keelrule.language.printer import Formula, PutIn
from keelrule.language.syntax import Expr
from keelrule.rulebook.model import Definition
from keelrule.rulebook.wording.wording import FALLBACK_LANGUAGE, Wording
from keelrule.value_types import value_type

GREEK = ("alpha", "beta", "gamma", "delta", "theta", "mu", "rho", "sigma", "phi", "omega")
SYMBOL = re.compile(rf"({'|'.join(GREEK)}|[^\W\d_]|[A-Z]{{2,3}})(\d*)(?:_(\w+))?")
_WORDS = re.compile(r"(?<![^_])(?:[a-z]{2,}_)*[a-z]{3,}(?![^_])")  # in a subscript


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
    return _WORDS.findall(found[3] or "") if found else [name]


def own_label(definition: Definition, label: Callable[[Definition], str | None]) -> str | None:
    """None where a name in its own formula has the same, since the formula would seem to go round in a circle."""
    own = label(definition)
    if own and definition.clause:
        scope = definition.clause.edition.scope
        inner = (scope.find(part.value) for part in definition.formula.walk() if part.op == "name")
        return None if any(found and label(found[0]) == own for found in inner) else own
    return own


def label_of(name: str, definition: Definition | None, wording: Wording) -> str:
    """A symbol stays one, with the words of its subscript in the language."""
    holder, _, own = name.rpartition(".")
    if holder:
        return f"{label_of(own, None, wording)} ({wording.name(holder)})"
    if found := SYMBOL.fullmatch(name):
        subscript = _WORDS.sub(lambda words: wording.name(words[0]).replace(" ", "_"), found[3] or "")
        return found[1] + found[2] + "_" * bool(subscript) + subscript
    if definition:
        return own_label(definition, lambda each: wording.term(each).get("label")) or wording.name(name)
    return wording.find(["facts"], "lists", name, "label") or wording.name(name)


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
