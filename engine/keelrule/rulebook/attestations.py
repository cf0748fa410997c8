"""Which entries of a ship's `attested` speak of a clause."""

from __future__ import annotations

import datetime
from functools import lru_cache
from typing import NamedTuple

from keelrule.rulebook.model import Clause


class Heading(NamedTuple):
    """One way to name the clause in an attestation."""

    edition: str  # empty where the attestation names none
    number: str
    since: datetime.date = datetime.date.min  # before this day the number meant another clause
    until: datetime.date = datetime.date.max  # and from this day on it does again
    only_denies: bool = False  # it names a part of the clause, which can fail the whole but not pass it


@lru_cache(maxsize=1024)
def headings(clause: Clause, by_itself: bool = False, as_of: datetime.date = datetime.date.max) -> tuple[Heading, ...]:
    """An attestation of a clause covers its sub-clauses, but no route that has to be claimed.

    A sub-clause that takes none is judged with the clause above it, so an entry that denies it denies that clause.
    `by_itself` leaves out those of the clauses above and below it. The rulebook must have been checked.
    """
    parts = _judged_with(clause) if clause.attested_by and not by_itself else []
    denials = (each._replace(only_denies=True) for part in parts for each in _naming(part, True, as_of))
    return (*_naming(clause, by_itself, as_of), *denials)


def _judged_with(clause: Clause) -> list[Clause]:
    below = [each for each in clause.edition.clauses.values() if each is not clause and clause.contains(each)]
    apart = [each for each in below if each.attested_by or each.alternative_to]
    return [each for each in below if not any(other is each or other.contains(each) for other in apart)]


def _naming(clause: Clause, by_itself: bool, as_of: datetime.date) -> tuple[Heading, ...]:
    edition, is_covered = clause.edition, not (by_itself or clause.only_if_claimed)
    named = [clause, *(each for each in edition.clauses.values() if is_covered and each.contains(clause))]
    found = [Heading(edition.id, number) for each in named for number in (each.number, each.citation)]
    if not edition.flag:
        return (*found, *(heading for each in named for heading in _without_edition(each)))
    # With no edition named, a number is IMO's wherever IMO has it, since the two may number differently.
    international = [other for other in edition.siblings if not other.flag]
    found += [Heading("", each.number) for each in named if all(each.number not in it.clauses for it in international)]
    identities = {each.identity for each in named}
    # Before any text of IMO's that is held, the flag's is the only one that an entry can be for.
    is_only_text = all(as_of < other.in_force_from for other in international)
    for other in international:
        same = (each for each in other.clauses.values() if each.identity == clause.identity)
        if is_only_text or any(_asks_the_same(each, clause) for each in same):
            alike = (each for each in other.clauses.values() if each.identity in identities)
            found += [heading for each in alike for heading in _without_edition(each)]
    return tuple(found)


def _asks_the_same(one: Clause, other: Clause) -> bool:
    """By their formulas and all the names that these use. Whom they bind, and what they cite, do not count."""

    def computed(clause: Clause) -> set[int]:
        defined = (clause.edition.scope.checked.get(each) for each in clause.definitions)
        return {node.key for node in (*clause.tests, clause.members, clause.needed, *defined) if node}

    return computed(one) == computed(other)


def _without_edition(clause: Clause) -> list[Heading]:
    days = _numbered_since(clause), _numbered_until(clause)
    return [Heading("", number, *days) for number in (clause.number, clause.citation)]


def _numbered_since(clause: Clause) -> datetime.date:
    edition = next(each for each in clause.edition.ancestry() if each.id == clause.numbered_in)
    took_over = edition.amends_base and edition.base is not None and clause.number in edition.base.clauses
    return edition.in_force_from if took_over else datetime.date.min


def _numbered_until(clause: Clause) -> datetime.date:
    later = (each for each in clause.edition.siblings if not each.flag and clause.edition in each.ancestry())
    taken = (each for each in later if each.clauses.get(clause.number, clause).identity != clause.identity)
    return min((each.in_force_from for each in taken), default=datetime.date.max)
