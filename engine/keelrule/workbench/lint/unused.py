"""Definitions and passages that nothing uses."""

from __future__ import annotations

from collections.abc import Iterator

from keelrule.errors import Diagnostic
from keelrule.language.syntax import Expr
from keelrule.rulebook.derivation_forms import DERIVES
from keelrule.rulebook.loader import LoadedRulebook
from keelrule.rulebook.model import Definition, Edition
from keelrule.workbench.lint.findings import WARNING, finding, under


def unused(rulebook: LoadedRulebook, quoted: set[Definition]) -> Iterator[Diagnostic]:
    """A name is known by where it is written, so a use by any edition or any taker of its passage counts."""
    used = {each.span for each in quoted}
    for edition in rulebook.editions():
        used |= {found[0].span for name in _names_used(edition, rulebook) if (found := edition.scope.find(name))}
    clauses = [clause for edition in rulebook.editions() for clause in edition.clauses.values()]
    for clause in clauses:
        for definition in clause.definitions:
            if definition.span not in used and definition.formula.op != "column":
                hint = "Use it in a formula, list it under 'reports', or delete it."
                message = f"'{definition.name}' is not used."
                yield finding(WARNING, "unused", message, definition.span.place(), hint, under(clause))
    taken = {name for clause in clauses for name in clause.written}
    for name, passage in rulebook.library.passages.items():
        if name not in taken:
            message = f"no clause takes the passage '{name}', so its formulas are not checked."
            yield finding(WARNING, "unused", message, passage.tree.place(), "Name it under 'take', or delete it.")


def _names_used(edition: Edition, rulebook: LoadedRulebook) -> Iterator[str]:
    yield from (name.text for name in edition.reports)
    for formula in filter(None, (edition.chosen_when, edition.may_apply_when)):
        yield from _names(formula)
    for clause in edition.clauses.values():
        own = {each.formula: each for each in clause.definitions}
        for formula in clause.formulas():
            if formula.op != "column":
                yield from set(_names(formula)) - set(own[formula].parameters if formula in own else ())
        for passage in filter(None, map(rulebook.library.passages.get, clause.written)):
            for derivation in passage.get(DERIVES, {}).values():
                yield from (derivation[key].text for key in ("location", "extent") if key in derivation)


def _names(formula: Expr) -> Iterator[str]:
    for part in formula.walk():
        if part.op in ("name", "call"):
            yield part.value
        elif part.op == "member":
            # `other.h` is h of another member, and `damage.aft` a column of a generated collection.
            yield from (part.value[1], ".".join(part.value))
