"""A flag's own edition, less the clauses that say and give just what IMO's edition does."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

from keelrule.reports.html.clauses import ClauseView, RegulationView
from keelrule.reports.prose.phrases import Phrases

_LINK = re.compile(r'href="[^"]*"')


def with_differences_only(views: Sequence[RegulationView], phrases: Phrases) -> list[RegulationView]:
    """One stands whole where IMO's edition is not worked through for the ship."""
    shown = {
        view.finding.ruling.regulation: view for view in views if view.clauses and not view.finding.ruling.is_national
    }
    return [
        _reduced(view, imo, phrases) if (imo := shown.get(view.finding.ruling.regulation, view)) is not view else view
        for view in views
    ]


def _reduced(own: RegulationView, imo: RegulationView, phrases: Phrases) -> RegulationView:
    kin = {each.clause.identity: each for each in imo.clauses}
    differing, same = [], []
    for view in own.clauses:
        twin = kin.get(view.clause.identity)
        if twin and _has_the_text_of(view, twin, phrases) and _workings(view) == _workings(twin):
            told = {each.name for each in twin.readings}
            same.append((replace(view, readings=[each for each in view.readings if each.name not in told]), twin))
        else:
            differing.append(view)
    pictures = [each for each in own.pictures if each not in imo.pictures]
    return replace(own, clauses=differing, same=same, pictures=pictures)


def _has_the_text_of(view: ClauseView, twin: ClauseView, phrases: Phrases) -> bool:
    """Its wording may differ in the numbers by which it cites other clauses, unless an amendment has been at it."""
    one, other = view.clause, twin.clause
    is_untouched = (one.written_in, one.changed_in) == (other.written_in, other.changed_in)
    return not view.borrowed and (is_untouched or phrases.summary(one) == phrases.summary(other))


def _workings(view: ClauseView) -> str:
    """All that the clause shows of formulas, figures and verdicts. Only the targets of its links may differ."""
    found, clause = view.found, view.clause
    assert found
    routes = [clause.edition.clauses[number].identity for number in clause.alternative_to]
    verdicts = found.verdict, found.own_verdict, found.is_excused, clause.attested_by, routes
    formulas = view.conditions, view.calculations, view.law_tables, view.tables, view.for_each, view.requirements
    return _LINK.sub("", repr((verdicts, [each.entry for each in found.attestations], formulas)))
