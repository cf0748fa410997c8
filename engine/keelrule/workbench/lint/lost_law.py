"""Edits that load, and pass every example, and yet take law away in silence."""

from __future__ import annotations

from collections.abc import Iterator

from keelrule.errors import Diagnostic
from keelrule.evaluation.inputs import list_of
from keelrule.files.tree import Scalar, Sequence
from keelrule.findings.lost_requirements import lost_requirement
from keelrule.language.generators import GeneratedAxis
from keelrule.language.nodes import Node, reached_from
from keelrule.language.operations import TOTALS
from keelrule.rulebook.fact_forms import NEEDS_NO_RULE
from keelrule.rulebook.model import Clause, Definition, Edition, Rulebook
from keelrule.ships.schema import SHIPS
from keelrule.workbench.lint.findings import WARNING, finding, under

CATCH_ALL = "other"


def lost_requirements(editions: list[Edition]) -> Iterator[Diagnostic]:
    """Each in the edition that lost it."""
    for clause in (clause for edition in editions for clause in edition.clauses.values()):
        if clause.lost and clause.worded_in[1][0] == clause.edition.id:
            yield lost_requirement(clause)


def unplaced_options(rulebook: Rulebook) -> Iterator[Diagnostic]:
    """An option that no test names fails every test, so a ship that gives it drops out of every rule about the rest."""
    scopes = [rulebook.facts, *(each.scope for each in rulebook.editions())]
    roots = [node for scope in scopes for node in scope.checked.values()]
    roots += [node for edition in rulebook.editions() for node in (edition.chosen, edition.applies)]
    roots += [node for each in rulebook.editions() for clause in each.clauses.values() for node in _truths(clause)]
    named: dict[tuple[str, ...], set[str]] = {}
    tests = [node for node in reached_from(roots) if node.op == "is"]
    for node in tests:
        named.setdefault(node.args[0].type.options, set()).update(node.value)
    # A choice that only other facts look at takes no ship out of a rule.
    of_facts = set(reached_from(rulebook.facts.checked.values()))
    ruled_on = {node.args[0].type.options for node in tests if node not in of_facts}
    for each in dict.fromkeys(rulebook.facts.own.values()):
        if each.fact and each.written and each.fact.options in ruled_on:
            yield from _unplaced(each, named[each.fact.options])


def _unplaced(choice: Definition, named: set[str]) -> Iterator[Diagnostic]:
    assert choice.fact
    assert choice.written
    roots = [each for each in choice.fact.options if each not in dict(choice.fact.kinds)]
    # One option may be what is left when the others are ruled out: the one that is called so, assumed, or of a pair.
    fallbacks = {part.value[0] for part in choice.formula.walk() if part.op == "option"}
    listed = choice.written.values.get(NEEDS_NO_RULE)
    meant = {each.text for each in listed.items if isinstance(each, Scalar)} if isinstance(listed, Sequence) else set()
    rest = [each for each in roots if each not in named | fallbacks | meant | {CATCH_ALL}]
    for option in rest if len(roots) > 2 else rest[1:]:
        message = f"no rule tests for the option '{option}' of '{choice.name}', so it counts as none of the others."
        hint = f"Say what it is a kind of, as in 'kinds: {{{option}: ...}}'. Or list it under '{NEEDS_NO_RULE}'."
        yield finding(WARNING, "unplaced-option", message, choice.span.place(), hint)


def unguarded_lists(editions: list[Edition]) -> Iterator[Diagnostic]:
    """A list that is left out counts as empty, unless the clause or the regulation's scope says otherwise."""
    for edition in (each for each in editions if each.kind == "regulation" and each.is_held):
        decisions = [(clause, _truths(clause)) for clause in edition.clauses.values()]
        for clause, truths in [*decisions, (_scope_clause(edition), [edition.applies])]:
            if not (totalled := {list_of(each) for each in _totals(truths)}):
                continue
            asked = _lists_asked_after([*truths, edition.applies])
            # Whoever lists the wells has listed the tanks that they are in.
            guarded = {above for key in asked & edition.scope.schema.keys() for above in edition.scope.lineage(key)}
            for key in sorted(totalled - guarded):
                if edition.scope.schema[key].listed_in == SHIPS:
                    yield _unguarded(key, clause, edition)


def _unguarded(key: str, clause: Clause | None, edition: Edition) -> Diagnostic:
    message = f"a ship file that leaves out '{key}' is taken to have none, and that can decide the verdict."
    hint = f"Give the members a name under 'define', with 'value: {key}' and 'if none: unknown', and use that name."
    return finding(
        WARNING, "list-left-out", message, clause.span.place() if clause else edition.place, hint, under(clause)
    )


def _scope_clause(edition: Edition) -> Clause | None:
    return next((each for each in edition.clauses.values() if each.applies_when), None)


def _truths(clause: Clause) -> list[Node]:
    """Of the clause itself. What it only refers to is checked where that is written."""
    return [clause.own.binds, clause.own.met, clause.own.settled] if clause.own and not clause.meets else []


def _totals(roots: list[Node]) -> Iterator[Node]:
    """Those of the rule, over lists of the ship file. A fact's fallback and a calculation answer for their own."""
    waiting, seen = list(roots), set(roots)
    while waiting:
        node = waiting.pop()
        if node.op in TOTALS and not isinstance(node.args[-1].type.axis, GeneratedAxis):
            yield node
        is_worked_out = node.op in ("generate", "native") or any(isinstance(axis, GeneratedAxis) for axis in node.axes)
        if not is_worked_out and not (isinstance(node.origin, Definition) and node.origin.fact):
            waiting += [each for each in node.below() if each not in seen]
            seen.update(node.below())


def _lists_asked_after(roots: list[Node]) -> set[str]:
    """The lists of which the formulas ask whether they are given."""
    nodes = list(reached_from(roots))
    asked = {node.value[1] for node in nodes if node.op == "fact given"}
    return asked | {list_of(node) for node in nodes if node.op == "all listed"}
