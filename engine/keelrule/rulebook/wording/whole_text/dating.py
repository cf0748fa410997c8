"""Which editions a print may be of. Its numbers rule some out, and a consolidated text is all of one day."""

from __future__ import annotations

import datetime
import re
from collections.abc import Iterable, Sequence
from pathlib import Path

from keelrule.rulebook.model import Clause, Edition
from keelrule.rulebook.prints.printed import read_dates
from keelrule.rulebook.prints.source import Copy
from keelrule.rulebook.prints.stretches import front_matter
from keelrule.rulebook.wording.whole_text.fitting import Fit, part_and_number


def named_by(copy: Copy, editions: Iterable[Edition]) -> list[Edition]:
    """The user may say which edition it is, in the file's name."""
    name = Path(copy.name).name.lower()
    return [each for each in editions if each.id and re.search(rf"(?<![a-z\d]){re.escape(each.id)}(?![a-z\d])", name)]


def national_editions(copy: Copy, editions: Sequence[Edition]) -> list[Edition]:
    """Those of the one national text that the print's title dates, or that the file's name gives."""
    national = [each for each in editions if each.flag]
    days = {each.value for each in read_dates(front_matter(copy.text))}
    dated, named = (
        {each.id for each in national if each.in_force_from in days},
        {e.id for e in named_by(copy, national)},
    )
    ids = dated & named if dated and named else dated | named
    return [each for each in national if {each.id} == ids]


def by_numbering(fits: Sequence[Fit]) -> list[Fit]:
    """Of one regulation's editions, those that agree with the print in every number that they do not share."""
    held = [{key for key, clause in each.edition.clauses.items() if part_and_number(clause)[1]} for each in fits]
    telling = set.union(*held) - set.intersection(*held)

    def agrees(each: Fit, own: set[str]) -> bool:
        # What the print has under a clause that is not divided here tells nothing.
        leaves = [key for key in own if not any(other.startswith(f"{key}.") for other in own)]
        printed = {key for key in each.numbers & telling if not any(key.startswith(f"{top}.") for top in leaves)}
        return printed == own & telling

    return [each for each, own in zip(fits, held, strict=True) if agrees(each, own)]


def of_one_day(candidates: dict[str, list[Fit]], named: Sequence[Edition]) -> dict[str, list[Fit]]:
    """Each regulation's candidates, less those that were not in force on any day that all the others allow."""
    dating = [fits for fits in candidates.values() if not fits[0].is_quoted and fits[0].edition.kind == "regulation"]
    first = max((min(each.edition.in_force_from for each in fits) for fits in dating), default=datetime.date.min)
    end = min((max(_replaced_on(each.edition) for each in fits) for fits in dating), default=datetime.date.max)
    day = max((each.in_force_from for each in named), default=None)
    if day and first <= day < end:
        first, end = day, day + datetime.timedelta(1)
    elif first >= end:  # it was put together from texts of several days
        return candidates
    return {
        name: [each for each in fits if each.edition.in_force_from < end and _replaced_on(each.edition) > first] or fits
        for name, fits in candidates.items()
    }


def _replaced_on(edition: Edition) -> datetime.date:
    later = (each.in_force_from for each in edition.siblings if each.flag == edition.flag)
    return min((day for day in later if day > edition.in_force_from), default=datetime.date.max)


def has_same_text(clause: Clause, edition: Edition) -> bool:
    """Whether no amendment between the two editions has rewritten, renumbered or divided the clause anew."""
    if clause.edition is edition:
        return True
    other = edition.clauses.get(clause.number)
    # A national text is issued whole each time, and the rule files record only what changes in meaning.
    if other is None or edition.flag or clause.edition.flag or _first_text(edition) is not _first_text(clause.edition):
        return False
    return other.worded_in[1:] == clause.worded_in[1:] and _parts(other) == _parts(clause)


def _first_text(edition: Edition) -> Edition:
    return _first_text(edition.base) if edition.base and edition.amends_base else edition


def _parts(clause: Clause) -> list[str]:
    below = (each for each in clause.edition.clauses.values() if clause.contains(each))
    return [each.number for each in below if part_and_number(each)[1]]
