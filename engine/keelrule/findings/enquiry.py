"""What to trace when a user asks about a name or a clause."""

from __future__ import annotations

from collections.abc import Iterator

from keelrule.errors import Diagnostic, InputError, suggest
from keelrule.evaluation.point import Point
from keelrule.findings.clause_findings import ClauseFinding
from keelrule.findings.ship_results import Finding
from keelrule.findings.trace import Step, Tracer
from keelrule.language.nodes import Node
from keelrule.rulebook.connectives import YES
from keelrule.rulebook.model import Clause, Definition, Edition, Shown
from keelrule.rulebook.outcomes import named_value
from keelrule.value_types import value_type


@value_type
class Enquiry:
    finding: Finding
    clause: ClauseFinding | None
    steps: list[tuple[str, Step]]  # each with the citation of the clause that it stands in


def find_name(edition: Edition, name: str) -> Definition:
    if found := edition.scope.find(name):
        return found[0]
    known = [each for each in edition.scope.names() if edition.scope.find(each)]
    hint = suggest(name, [*known, *edition.clauses]) or f"Its main values are: {', '.join(edition.values)}."
    message = f"{edition.regulation} ({edition.id}) has no value or clause '{name}'."
    raise InputError(Diagnostic("unknown-name", message, hint=hint))


def enquire(finding: Finding, name: str, member: str | None = None, depth: int | None = None) -> Enquiry:
    """`name` is a value's, or a clause's number with or without the regulation's before it."""
    edition = finding.edition
    assert edition
    number = name if name in edition.clauses else name.removeprefix(edition.number + ".")
    clause = next((each for each in finding.clauses if each.clause.number == number), None)
    wanted = (
        _of_clause(clause.clause) if clause else [("", each) for each in _values(find_name(edition, name), edition)]
    )
    places = [(citation, shown.node, point) for citation, shown in wanted for point in finding.points(shown)]
    if member is not None:
        members = dict.fromkeys(point.member for _, _, point in places if point.axes)
        if member not in members:
            hint = suggest(member, members) or (
                f"It has: {', '.join(members)}." if members else "It is the whole ship's."
            )
            raise InputError(Diagnostic("unknown-name", f"{name} has no value for '{member}'.", hint=hint))
        places = [place for place in places if place[2].member in (member, "")]
    tracer = Tracer()
    return Enquiry(
        finding, clause, [(citation, _traced(tracer, node, point, depth)) for citation, node, point in places]
    )


def _traced(tracer: Tracer, node: Node, point: Point, depth: int | None) -> Step:
    step = tracer.trace(node, point, depth)
    step.point = point  # a value of the ship that is given for each tank keeps the tank's name
    return step


def _values(definition: Definition, edition: Edition) -> list[Shown]:
    """A function has a value for each way in which the edition calls it."""
    if not definition.parameters:
        return [named_value(definition.name, edition.scope)]
    roots = [edition.applies, edition.outcome.met, *(shown.node for shown in edition.values.values())]
    calls = {node.key: node for root in roots for node in root.descendants() if node.origin is definition}
    return [Shown(node, None) for node in sorted(calls.values(), key=lambda node: node.serial)]


def _of_clause(top: Clause) -> Iterator[tuple[str, Shown]]:
    """Its requirements and those of its sub-clauses, or else what they define."""
    edition = top.edition
    clauses = [each for each in edition.clauses.values() if each is top or top.contains(each)]
    if top.applies_when:
        yield top.citation, Shown(edition.applies, None)
    if top.guard and top.guard is not YES:
        yield top.citation, Shown(top.guard, None)
    for clause in clauses:
        yield from ((clause.citation, Shown(test, clause.members)) for test in clause.tests)
        for definition in clause.definitions if not (top.whole or top.applies_when) else ():
            yield from ((clause.citation, shown) for shown in _values(definition, edition))
