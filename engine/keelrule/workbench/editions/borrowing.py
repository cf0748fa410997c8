"""What an edition rests on in other regulations: their names, their scope, and requirements to be met."""

from __future__ import annotations

from collections.abc import Iterator

from keelrule.language.nodes import Node
from keelrule.rulebook.model import Clause, Edition
from keelrule.rulebook.provisions import Provision, defining, provisions


def borrowed(edition: Edition) -> list[Provision]:
    """Directly or through others."""
    scope = [each for clause in _scope_clauses(edition.applies) for each in provisions(clause)]
    reached = [*_all_of(edition), *(each for each in scope if each.role == "applies_when")]
    seen = set(reached)
    for provision in reached:  # it grows as it is read
        fresh = [each for each in dict.fromkeys(_rests_on(provision)) if each not in seen]
        seen.update(fresh)
        reached += fresh
    return [each for each in reached if each.clause.edition.regulation != edition.regulation]


def _all_of(edition: Edition) -> list[Provision]:
    return [each for clause in edition.clauses.values() for each in provisions(clause)]


def _scope_clauses(test: Node) -> list[Clause]:
    if test.op in ("and", "or"):
        return [clause for part in test.args for clause in _scope_clauses(part)]
    return [test.origin] if isinstance(test.origin, Clause) else []


def _rests_on(provision: Provision) -> Iterator[Provision]:
    clause = provision.clause
    if provision.role == "meets" and clause.met_edition:
        yield from (each for each in _all_of(clause.met_edition) if each.role != "applies_when")
    for part in provision.formula.walk() if provision.formula else ():
        if part.op in ("name", "call", "member") and part.value not in provision.parameters:
            # `other.h` is h of another member, and `damage.aft` a column of a generated collection.
            for name in (part.value[1], ".".join(part.value)) if part.op == "member" else (part.value,):
                if found := clause.edition.scope.find(name):
                    definition = found[0]
                    if definition.formula.op == "column":
                        definition = found[1].own[definition.formula.args[0].value]
                    yield from filter(None, [defining(definition)])
