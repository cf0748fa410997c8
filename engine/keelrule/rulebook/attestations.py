"""Which entries of a ship's `attested` speak of a clause."""

from __future__ import annotations

import datetime
from typing import NamedTuple

from keelrule.rulebook.model import Clause


class Heading(NamedTuple):
    """One way to name the clause in an attestation."""

    edition: str  # empty where the attestation names none
    number: str
    since: datetime.date  # before this day the number meant another clause


def headings(clause: Clause) -> tuple[Heading, ...]:
    """An attestation of a clause covers its sub-clauses, but no route that has to be claimed."""
    above = [each for each in clause.edition.clauses.values() if each.contains(clause) and not clause.only_if_claimed]
    return tuple(heading for each in (clause, *above) for heading in _own_headings(each))


def _own_headings(clause: Clause) -> list[Heading]:
    edition = clause.edition
    found = [Heading(edition.id, number, datetime.date.min) for number in (clause.number, clause.citation)]
    if not edition.flag:
        return [*found, *(Heading("", number, _numbered_since(clause)) for number in (clause.number, clause.citation))]
    # With no edition named, a number is IMO's wherever IMO has it, since the two may number differently.
    international = [each for other in edition.siblings if not other.flag for each in other.clauses.values()]
    twins = [each for each in international if each.identity == clause.identity]
    found += [Heading("", number, datetime.date.min) for each in twins for number in (each.number, each.citation)]
    if all(each.number != clause.number for each in international):
        found.append(Heading("", clause.number, datetime.date.min))
    return found


def _numbered_since(clause: Clause) -> datetime.date:
    edition = next(each for each in clause.edition.ancestry() if each.id == clause.numbered_in)
    took_over = edition.amends_base and edition.base is not None and clause.number in edition.base.clauses
    return edition.in_force_from if took_over else datetime.date.min
