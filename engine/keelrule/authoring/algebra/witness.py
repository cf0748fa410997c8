"""The values that a search found, in the author's names and units."""

from __future__ import annotations

import datetime
from collections.abc import Iterable, Iterator

import sympy as sp

from keelrule.authoring.algebra.exact import scale
from keelrule.authoring.algebra.search import Answer
from keelrule.authoring.algebra.translation import Translator
from keelrule.authoring.algebra.unknowns import Term
from keelrule.language.nodes import Node
from keelrule.language.printer import formula_text, quantity_text
from keelrule.language.syntax import Quantity
from keelrule.language.units import usual_unit

DIGITS = 10
_STATES = ("fact given", "fact none")


def described(answer: Answer, translator: Translator, written: Iterable[Node] = ()) -> str:
    """Such as 'C is 70 m³ and type is other'. Names in `written` that stand for arithmetic are given too."""
    said: dict[str, str] = {}
    for node in (each for formula in written for each in _own_names(formula)):
        term = translator.term(node)
        if term.free_symbols and not term.is_Symbol and (value := term.xreplace(answer.values)).is_number:
            said.setdefault(formula_text(node), f"{formula_text(node)} is {value_text(value, node)}")
    unknowns = [(translator.unknowns.of[each], answer.values.get(each)) for each in answer.telling]
    valued = {each.node.value for each, _ in unknowns if each.node.op == "fact"}
    for unknown, value in unknowns:
        label, node = unknown.label, unknown.node
        if value is None:
            continue
        if node.op not in _STATES:
            label = label if unknown.is_named else f"({label})"
            said.setdefault(label, f"{label} is {value_text(value, node)}")
        elif node.value not in valued or bool(value) != (node.op == "fact given"):
            said.setdefault(label, label if value else label.replace(" is ", " is not "))
    *first, last = said.values() or [""]
    return f"{', '.join(first)} and {last}" if first else last


def value_text(value: Term, node: Node) -> str:
    match node.type.kind:
        case "truth":
            return "yes" if value else "no"
        case "choice":
            return node.type.options[int(value)]
        case "date":
            return datetime.date.fromordinal(min(max(int(value), 1), datetime.date.max.toordinal())).isoformat()
    unit = usual_unit(node.type.dimension)
    digits = f"{float(sp.N(value / scale(unit.factor))):.{DIGITS}g}"
    return quantity_text(Quantity(digits, unit))


def _own_names(node: Node) -> Iterator[Node]:
    if node.op in ("name", "call") and node.type.kind == "number":
        yield node
    elif node.op not in ("sum", "least", "greatest", "all", "any", "count", "is given", "is none"):
        yield from (each for operand in node.args for each in _own_names(operand))
