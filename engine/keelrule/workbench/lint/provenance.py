"""Clauses that say nothing of where they come from, or that no example shows at work."""

from __future__ import annotations

from collections.abc import Iterator

from keelrule.errors import Diagnostic
from keelrule.rulebook.model import Clause, Rulebook
from keelrule.workbench.lint.findings import WARNING, finding, under


def _written(rulebook: Rulebook) -> Iterator[Clause]:
    """Each clause once, in the edition that wrote it."""
    return (each for one in rulebook.editions() for each in one.clauses.values() if each.written_in[0] == one.id)


def unsourced(rulebook: Rulebook) -> Iterator[Diagnostic]:
    for clause in _written(rulebook):
        if not (clause.source or clause.edition.source):
            hint = "Name the instrument under 'source', in the clause or at the top of the file."
            yield finding(WARNING, "no-source", "the clause has no source.", clause.span.place(), hint, under(clause))


def untested(rulebook: Rulebook) -> Iterator[Diagnostic]:
    for clause in _written(rulebook):
        if (clause.formulas() or clause.meets or clause.attested_by) and not clause.examples:
            hint = "Add one under 'examples', with the result that the text gives."
            yield finding(WARNING, "no-example", "the clause has no example.", clause.span.place(), hint, under(clause))
