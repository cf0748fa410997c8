"""A hash of what a clause means, with every definition, table and fact that it rests on.

Users' reviews hold these hashes, so what goes into one is part of the file's format: a test pins it.
"""

from __future__ import annotations

import hashlib
import json
from collections.abc import Iterator

from keelrule.language.nodes import Type
from keelrule.language.normal_form import normal_form
from keelrule.language.syntax import Expr
from keelrule.language.units import Dimension
from keelrule.rulebook.model import Clause, Definition, Scope
from keelrule.rulebook.provisions import Provision, above, handed_down, other_routes, provisions
from keelrule.ships.schema import Fact

_LENGTH = 16  # hexadecimal digits. It is there to notice an edit, not to withstand a forger


class Fingerprints:
    """Of one rulebook. Most definitions serve many clauses, and each is described once."""

    def __init__(self) -> None:
        self._described: dict[Definition, tuple[str, list[tuple[Definition, Scope]]]] = {}

    def of(self, clause: Clause) -> str:
        statements = list(_statements(clause))
        formulas = [(each.formula, each.parameters, each.clause.edition.scope) for each in statements if each.formula]
        parts = {_text(each.role, each.name, each.word, _cited(each), _form(each)) for each in statements}
        parts |= {_text("reading", each.status, each.applied) for each in clause.readings}
        edition = clause.edition
        if clause.applies_when or clause is next(iter(edition.clauses.values())):
            chosen, shared = edition.chosen_when, edition.applies_with
            head = edition.flag, edition.is_new, chosen and normal_form(chosen), shared and shared.text
            parts.add(_text("edition", edition.in_force_from.isoformat(), *head))
            formulas += [(chosen, (), edition.scope)] if chosen else []
        waiting, seen = [each for formula in formulas for each in _named_in(*formula)], set()
        while waiting:
            definition, home = waiting.pop()
            if definition not in seen:
                seen.add(definition)
                text, further = self._description(definition, home)
                parts.add(text)
                waiting += further
        return hashlib.sha256("\n".join(sorted(parts)).encode()).hexdigest()[:_LENGTH]

    def _description(self, definition: Definition, home: Scope) -> tuple[str, list[tuple[Definition, Scope]]]:
        if definition not in self._described:
            formula, parameters = definition.formula, definition.parameters
            fact = definition.fact and _fact(definition.fact)
            text = _text(definition.name, normal_form(formula, parameters), fact)
            self._described[definition] = text, list(_named_in(formula, parameters, home))
        return self._described[definition]


def _statements(clause: Clause) -> Iterator[Provision]:
    yield from (*provisions(clause), *other_routes(clause))
    for parent in above(clause):
        yield from handed_down(parent)
    for other in clause.met_edition.clauses.values() if clause.met_edition else ():
        yield from (each for each in provisions(other) if each.role != "applies_when")


def _cited(provision: Provision) -> list[tuple[str, str]]:
    return [each.identity for each in provision.clauses]


def _form(provision: Provision) -> object:
    return provision.formula and normal_form(provision.formula, provision.parameters)


def _named_in(formula: Expr, parameters: tuple[str, ...], scope: Scope) -> Iterator[tuple[Definition, Scope]]:
    for part in formula.walk():
        if part.op in ("name", "call", "given", "member") and part.value not in parameters:
            # `other.h` is h of another member, and `other.valve` may be `pipe.valve`.
            names = [part.value] if part.op != "member" else _member_names(part.value[1], ".".join(part.value), scope)
            yield from filter(None, map(scope.find, names))


def _member_names(name: str, dotted: str, scope: Scope) -> list[str]:
    return [dotted] if scope.find(dotted) else [name, *(f"{each.each}.{name}" for each in scope.schema.values())]


def _fact(fact: Fact) -> object:
    """Kinds of an option are left out, since a layer adds them without altering what lies beneath."""
    options = sorted(set(fact.options) - {kind for kind, _ in fact.kinds})
    units = [(f"{each.factor:.12g}", each.dimension) for each in (fact.unit, fact.against)]
    bounds = [f"{each:.12g}" for each in (fact.minimum, fact.maximum)]
    return fact.kind, units, options, bounds, fact.above_minimum, fact.may_be_none, fact.not_after


def _text(*parts: object) -> str:
    return json.dumps(parts, default=_plain)


def _plain(value: object) -> object:
    if isinstance(value, Dimension):
        return [str(each) for each in (*value.powers, value.months)]
    if isinstance(value, Type):
        return value.kind
    raise TypeError(f"a fingerprint does not know a {type(value).__name__}")
