"""How many of the clauses behind an answer have been reviewed, and by whom."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, NamedTuple

from keelrule.findings.ruling_rows import RulingRow
from keelrule.findings.rulings import Ruling
from keelrule.rulebook.folder import REVIEWS_FILE
from keelrule.rulebook.model import Clause, Edition, Rulebook

if TYPE_CHECKING:
    from keelrule.rulebook.reviews.records import Reviews

Use = tuple[Edition, bool]  # and whether it binds, so that more than its scope was worked out


class ReviewCount(NamedTuple):
    clauses: int
    reviewed: int
    stale: int
    by: tuple[str, ...]


def uses_of_ship(findings: Iterable[RulingRow]) -> frozenset[Use]:
    return frozenset((each.edition, bool(each.applies)) for each in findings if each.edition)


def uses_of_fleet(rulings: Iterable[Ruling]) -> frozenset[Use]:
    return frozenset(
        (each.edition, bool(each.applies.low.any())) for each in rulings if each.edition and each.concerns.any()
    )


class ReviewCounter:
    """Raises KeelruleError if a record of reviews cannot be read."""

    def __init__(self, rulebook: Rulebook) -> None:
        self._reviews: Reviews | None = None
        self._counts: dict[frozenset[Use], ReviewCount] = {}
        if any((folder / REVIEWS_FILE).is_file() for folder in rulebook.folders):
            from keelrule.rulebook.reviews import records

            self._reviews = records.Reviews(rulebook)

    def count(self, uses: frozenset[Use]) -> ReviewCount:
        if uses not in self._counts:
            clauses = set(_clauses_behind(uses))
            states = [self._reviews.of(each) for each in clauses] if self._reviews else []
            standing = [each for each in states if each.state == "reviewed"]
            names = sorted({review.by for each in standing for review in each.reviews})
            stale = sum(each.state == "stale" for each in states)
            self._counts[uses] = ReviewCount(len(clauses), len(standing), stale, tuple(names))
        return self._counts[uses]


def _clauses_behind(uses: Iterable[Use]) -> Iterator[Clause]:
    """All of an edition that binds, the scope of one that does not, and whatever either draws on."""
    for edition, binds in uses:
        yield from edition.behind_scope
        if binds:
            yield from edition.behind_verdict
            met = filter(None, (each.met_edition for each in edition.clauses.values()))
            yield from (clause for each in (edition, *met) for clause in each.clauses.values())
