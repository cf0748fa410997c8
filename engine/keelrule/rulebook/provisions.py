"""What a clause says, statement by statement. `show`, `diff` and `review` all work from this one list."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Literal

from keelrule.language.syntax import Expr
from keelrule.rulebook.model import Clause, Definition
from keelrule.value_types import value_type

Role = Literal[
    "applies_when",
    "also_applies_when",
    "only_when",
    "except_when",
    "define",
    "for_each",
    "require",
    "meets",
    "attested_by",
    "attestation_needed_when",
    "alternative_to",
    "only_if_claimed",
    "other_route",
]


@value_type
class Provision:
    role: Role
    clause: Clause
    formula: Expr | None = None
    definition: Definition | None = None
    word: str = ""  # who attests, or the regulation to be met
    clauses: tuple[Clause, ...] = ()  # those of another route

    @property
    def name(self) -> str:
        return self.definition.name if self.definition else ""

    @property
    def parameters(self) -> tuple[str, ...]:
        return self.definition.parameters if self.definition else ()


def defining(definition: Definition) -> Provision | None:
    """None for a fact, and for a column that the engine adds to a generated collection."""
    if definition.clause is None or definition.formula.op == "column":
        return None
    return Provision("define", definition.clause, definition.formula, definition)


def _deriving(clause: Clause) -> Iterator[Provision]:
    """The facts that the clause measures in its own way, each as a definition for where it is left out."""
    for name, when, then in clause.derivations:
        is_given = Expr("is given", (Expr("name", (), name.text, name),), None, name)
        condition = Expr("and", (Expr("not", (is_given,), None, name), when), None, name)
        formula = Expr("cases", (condition, then), None, name)
        yield Provision("define", clause, formula, clause.edition.scope.own[name.text])


def provisions(clause: Clause) -> list[Provision]:
    """In the order that a reader wants them: whom it binds, what it defines, what it asks."""

    def stating(role: Role, *formulas: Expr | None) -> list[Provision]:
        return [Provision(role, clause, formula) for formula in formulas if formula]

    found = [
        *stating("applies_when", clause.applies_when),
        *stating("also_applies_when", clause.also_applies_when),
        *stating("only_when", clause.only_when),
        *stating("except_when", clause.except_when),
        *filter(None, map(defining, clause.definitions)),
        *_deriving(clause),
        *stating("for_each", clause.for_each),
        *stating("require", *clause.requirements),
    ]
    if clause.meets:
        found.append(Provision("meets", clause, word=clause.meets.text))
    if clause.attested_by:
        found.append(Provision("attested_by", clause, word=clause.attested_by))
    found += stating("attestation_needed_when", clause.attestation_needed_when)
    if first_route := [each for each in clause.edition.clauses.values() if each.number in clause.alternative_to]:
        found.append(Provision("alternative_to", clause, clauses=tuple(first_route)))
    if clause.only_if_claimed:
        found.append(Provision("only_if_claimed", clause))
    return found


def other_routes(clause: Clause) -> list[Provision]:
    """What other clauses say of this one: that they may be met in its place."""
    routes = tuple(each for each in clause.edition.clauses.values() if clause.number in each.alternative_to)
    return [Provision("other_route", clause, clauses=routes)] if routes else []


def handed_down(clause: Clause) -> list[Provision]:
    """The provisions that hold for the sub-clauses too."""
    roles = ("only_when", "except_when", "alternative_to", "only_if_claimed")
    return [*(each for each in provisions(clause) if each.role in roles), *other_routes(clause)]


def above(clause: Clause) -> list[Clause]:
    return [each for each in clause.edition.clauses.values() if each.contains(clause)]
