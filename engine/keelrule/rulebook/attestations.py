"""Which entries of a ship's `attested` speak of a clause."""

from __future__ import annotations

import datetime
from typing import NamedTuple

from keelrule.rulebook.model import Clause


class Heading(NamedTuple):
    """One way to name the clause in an attestation."""

    edition: str  # empty where the attestation names none
    number: str
    since: datetime.date = datetime.date.min  # before this day the number meant another clause
    until: datetime.date = datetime.date.max  # and from this day on it does again


def headings(clause: Clause) -> tuple[Heading, ...]:
    """An attestation of a clause covers its sub-clauses, but no route that has to be claimed."""
    above = [each for each in clause.edition.clauses.values() if each.contains(clause) and not clause.only_if_claimed]
    return tuple(heading for each in (clause, *above) for heading in _own_headings(each))


def _own_headings(clause: Clause) -> list[Heading]:
    edition = clause.edition
    found = [Heading(edition.id, number) for number in (clause.number, clause.citation)]
    if not edition.flag:
        return found + _without_edition(clause)
    # With no edition named, a number is IMO's wherever IMO has it, since the two may number differently.
    international = [each for other in edition.siblings if not other.flag for each in other.clauses.values()]
    found += [
        heading for each in international if each.identity == clause.identity for heading in _without_edition(each)
    ]
    if all(each.number != clause.number for each in international):
        found.append(Heading("", clause.number))
    return found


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
