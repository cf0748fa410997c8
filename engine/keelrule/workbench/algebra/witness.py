"""The values that a search found, in the author's names and units."""

from __future__ import annotations

import datetime
from collections.abc import Iterable, Iterator

import sympy as sp

from keelrule.language.nodes import Node
from keelrule.language.notation import AS_WRITTEN, Notation
from keelrule.language.printer import formula_text
from keelrule.language.syntax import Quantity
from keelrule.workbench.algebra.exact import scale
from keelrule.workbench.algebra.search import SearchOutcome
from keelrule.workbench.algebra.translation import Translator
from keelrule.workbench.algebra.unknowns import Term

DIGITS = 10
_STATES = {"fact given": "is given", "fact none": "is none"}


def described(
    answer: SearchOutcome, translator: Translator, written: Iterable[Node] = (), notation: Notation = AS_WRITTEN
) -> str:
    """Such as 'C is 70 m³ and type is other'. Names in `written` that stand for arithmetic are given too."""
    said: dict[str, str] = {}

    def state(label: str, value: Term, node: Node) -> None:
        said.setdefault(label, notation.keyword("is", label, value_text(value, node, notation)))

    for node in (each for formula in written for each in _own_names(formula)):
        term = translator.term(node)
        if term.free_symbols and not term.is_Symbol and (value := term.xreplace(answer.values)).is_number:
            state(formula_text(node, None, notation), value, node)
    unknowns = [(translator.unknowns.of[each], answer.values.get(each)) for each in answer.telling]
    valued = {each.node.value for each, _ in unknowns if each.node.op == "fact"}
    for unknown, value in unknowns:
        label, node = unknown.label, unknown.node
        if value is None:
            continue
        if node.op not in _STATES:
            text = formula_text(node, None, notation) if label == formula_text(node) else label
            state(label if unknown.is_named else f"({text})", value, node)
        elif node.value not in valued or bool(value) != (node.op == "fact given"):
            said.setdefault(label, notation.keyword("not " * (not value) + _STATES[node.op], label.split()[0]))
    *first, last = said.values() or [""]
    return notation.keyword("and", notation.separator.join(first), last) if first else last


def value_text(value: Term, node: Node, notation: Notation = AS_WRITTEN) -> str:
    match node.type.kind:
        case "truth":
            return notation.keyword("yes" if value else "no")
        case "choice":
            return node.type.options[int(value)]
        case "date":
            return notation.day(datetime.date.fromordinal(min(max(int(value), 1), datetime.date.max.toordinal())))
    unit = node.unit
    digits = f"{float(sp.N(value / scale(unit.factor))):.{DIGITS}g}"
    return notation.constant(Quantity(digits, unit))


def _own_names(node: Node) -> Iterator[Node]:
    if node.op in ("name", "call") and node.type.kind == "number":
        yield node
    elif node.op not in (
        "sum",
        "least",
        "greatest",
        "all",
        "any",
        "count",
        "ship has",
        "are listed",
        "is given",
        "is none",
    ):
        yield from (each for operand in node.args for each in _own_names(operand))
