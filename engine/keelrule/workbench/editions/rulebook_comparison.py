"""Two rulebooks: their facts, and each edition against the one of the same name."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

from keelrule.errors import InputError
from keelrule.rulebook.model import Edition, Rulebook
from keelrule.workbench.editions.catalogue import catalogue, find_editions
from keelrule.workbench.editions.comparison import Comparison, compare
from keelrule.workbench.editions.outside_clauses import OutsideDifference, edition_settings, fact_settings
from keelrule.workbench.editions.rewording import sifted

FACTS = "facts"


@dataclass(eq=False)
class EditionChange:
    comparison: Comparison
    settings: list[OutsideDifference]


@dataclass(eq=False)
class RulebookComparison:
    old: Rulebook
    new: Rulebook
    facts: list[OutsideDifference] = field(default_factory=list)
    added: list[Comparison | Edition] = field(default_factory=list)  # against the edition it is based on, if any
    removed: list[Edition] = field(default_factory=list)
    changed: list[EditionChange] = field(default_factory=list)


def compare_rulebooks(old: Rulebook, new: Rulebook, typed: str | None = None) -> RulebookComparison:
    """With a regulation named: that one, all that it draws on, and the facts."""
    found = RulebookComparison(old, new, list(fact_settings(old, new)))
    before, after = (
        {(each.regulation, each.id): each for editions in catalogue(side).values() for each in editions}
        for side in (old, new)
    )
    wanted = _wanted(old, new, typed)
    found.removed = [each for key, each in before.items() if key not in after and key[0] in wanted]
    for key, edition in after.items():
        if key[0] not in wanted:
            continue
        if key not in before:
            found.added.append(sifted(compare(edition.base, edition), (new, new)) if edition.base else edition)
            continue
        comparison = compare(before[key], edition)
        comparison.borrowed = []  # each is listed under its own regulation
        change = EditionChange(sifted(comparison, (old, new)), list(edition_settings(before[key], edition, new)))
        if change.settings or _differs(comparison):
            found.changed.append(change)
    return found


def _differs(found: Comparison) -> bool:
    of_clauses = (each.fate != "unchanged" or each.reworded or each.readings or each.notes for each in found.clauses)
    return bool(any(of_clauses) or found.moves or found.caveats or found.applies_with)


def _wanted(old: Rulebook, new: Rulebook, typed: str | None) -> set[str]:
    if typed is None:
        return {*catalogue(old), *catalogue(new)}
    if typed.casefold() == FACTS:
        return set()
    try:
        names = [find_editions(new, typed)[0].regulation]
    except InputError as error:
        if error.diagnostics[0].code != "unknown-regulation" or typed not in catalogue(old):
            raise
        names = [typed]
    for name in names:  # it grows as it is read
        names += [each for side in (old, new) for each in _drawn_on(side, name) if each not in names]
    return set(names)


def _drawn_on(rulebook: Rulebook, name: str) -> Iterator[str]:
    for edition in catalogue(rulebook).get(name, ()):
        yield from (each.text for each in (*edition.uses, edition.applies_with) if each)
