"""Which clauses a review is about. The list, the pack and the signature all take the same ones."""

from __future__ import annotations

import datetime
from collections.abc import Sequence

from keelrule.errors import Diagnostic, InputError, suggest
from keelrule.rulebook.model import Clause, Edition, Rulebook
from keelrule.rulebook.reviews.records import Reviews
from keelrule.workbench.editions.catalogue import catalogue, edition_to_show, find_editions

Selection = dict[Edition, list[Clause]]


def editions_under_review(
    rulebook: Rulebook, reviews: Reviews, typed: str | None, edition: str, as_of: datetime.date
) -> list[Edition]:
    """Of one regulation, the edition that is named, or else the layers' latest, or else IMO's of the day.

    With no regulation named, all; but with layers only theirs, and those beneath them that have a review.
    """
    if typed is not None:
        own = [each for each in find_editions(rulebook, typed, edition) if each.origin.depth and each.is_held]
        if own and not edition:
            return [max(own, key=lambda each: (each.origin.depth, each.in_force_from))]
        return [edition_to_show(rulebook, typed, edition, as_of)]
    held = (each for editions in catalogue(rulebook, edition=edition).values() for each in editions if each.is_held)
    begun = {key[:2] for key in reviews.recorded}
    is_whole = edition or not rulebook.layers
    return [each for each in held if is_whole or each.origin.depth or (each.regulation, each.id) in begun]


def selected_clauses(
    editions: Sequence[Edition], reviews: Reviews, numbers: Sequence[str], changes_only: bool
) -> Selection:
    """A number takes that clause alone, since nobody has checked a sub-clause by checking its heading."""
    found = {}
    for edition in editions:
        wanted = {_numbered(edition, number) for number in numbers}
        clauses = [each for each in edition.clauses.values() if each in wanted or not numbers]
        found[edition] = [each for each in clauses if not (changes_only and reviews.unchanged_from(each))]
    return found


def _numbered(edition: Edition, number: str) -> Clause:
    clause = edition.clauses.get(number) or edition.clauses.get(number.removeprefix(f"{edition.number}."))
    if clause is None:
        message = f"{edition.regulation} {edition.id}".strip() + f" has no clause '{number}'."
        hint = suggest(number, edition.clauses) or f"It has: {', '.join(edition.clauses)}."
        raise InputError(Diagnostic("unknown-clause", message, hint=hint))
    return clause
