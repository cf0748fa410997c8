"""Telling the formulas of a comparison that are only reworded from those that have changed."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from keelrule.language.printer import formula_text
from keelrule.rulebook.model import Rulebook
from keelrule.rulebook.provisions import Provision, provisions
from keelrule.workbench.editions.comparison import ClauseChange, Comparison
from keelrule.workbench.editions.differences import Difference
from keelrule.workbench.editions.equivalence import Likeness, likeness, same_formula

Rulebooks = tuple[Rulebook, Rulebook]


def sifted(comparison: Comparison, rulebooks: Rulebooks) -> Comparison:
    """The same comparison, in which a formula that is proved the same no longer makes its clause a changed one."""
    for change in comparison.clauses:
        judged = [_judged(each, rulebooks) for each in change.differences]
        change.differences = [each for each in judged if each.likeness.finding != "reworded"]
        change.reworded = [*(each for each in judged if each.likeness.finding == "reworded"), *_respelt(change, judged)]
    same = {each.new for change in comparison.clauses for each in change.reworded}
    comparison.moves = [replace(each, is_changed=each.is_changed and each.new not in same) for each in comparison.moves]
    for other in comparison.borrowed:
        other.clauses = [each for each in sifted(other, rulebooks).clauses if each.differences]
    comparison.borrowed = [each for each in comparison.borrowed if each.clauses]
    return comparison


def _judged(difference: Difference, rulebooks: Rulebooks) -> Difference:
    old, new = difference.old, difference.new
    return replace(difference, likeness=likeness(old, new, rulebooks)) if old and new else difference


def _respelt(change: ClauseChange, listed: list[Difference]) -> Iterator[Difference]:
    """Those whose form alone showed them to be the same, but which read otherwise."""
    if not (change.old and change.new):
        return
    known = {side for each in listed for side in (each.old, each.new)}
    old, new = ([each for each in provisions(side) if each not in known] for side in (change.old, change.new))
    before, after = ({_spelling(each) for each in side} for side in (old, new))
    for other in (each for each in new if _spelling(each) not in before):
        alike = (each for each in old if _spelling(each) not in after and each.role == other.role)
        if one := next((each for each in alike if each.name == other.name and same_formula(each, other)), None):
            yield Difference(one, other, Likeness("reworded"))


def _spelling(provision: Provision) -> object:
    return provision.role, provision.name, provision.formula and formula_text(provision.formula)
