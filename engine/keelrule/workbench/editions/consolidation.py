"""One edition as it reads on one day, with the history of its regulation."""

from __future__ import annotations

import datetime
from collections.abc import Sequence

from keelrule.findings.applicability import guidance_on, in_force
from keelrule.rulebook.model import Clause, Edition, Reading, Rulebook
from keelrule.value_types import value_type
from keelrule.workbench.editions.comparison import Comparison, compare

NOT_HELD = "not held"


@value_type
class HistoryStep:
    """One edition in a regulation's history."""

    edition: Edition
    changes: Comparison | None  # from the edition that it amends or follows
    is_first_of_imo: bool

    @property
    def lacks_forerunner(self) -> bool:
        """An IMO text was in force before this one, and is not held."""
        return self.is_first_of_imo and self.edition.is_held and not self.edition.is_new

    @property
    def gaps(self) -> list[Reading]:
        """The amendments and paragraphs that are known to be lacking."""
        return [each for each in self.edition.readings if each.status == NOT_HELD]


def history(editions: Sequence[Edition]) -> list[HistoryStep]:
    first = next((each for each in editions if each.kind == "regulation" and not each.flag), None)
    return [HistoryStep(each, compare(each.base, each) if each.base else None, each is first) for each in editions]


@value_type
class Consolidated:
    rulebook: Rulebook
    edition: Edition
    as_of: datetime.date

    def history(self) -> list[HistoryStep]:
        return history(self.edition.siblings) if self.edition.id else []

    def readings(self, owner: Edition | Clause) -> list[Reading]:
        return [each for each in owner.readings if each.shown_from <= self.as_of]

    def notes(self, clause: Clause) -> list[Clause]:
        return guidance_on(clause, self.rulebook, self.as_of)

    def bears_on(self, passage: Clause) -> list[Clause]:
        """The clauses in force that cite a passage of guidance."""
        if passage.edition.kind != "guidance":
            return []
        editions = filter(None, (in_force(each, self.as_of) for each in self.rulebook.regulations.values()))
        clauses = (clause for edition in editions for clause in edition.clauses.values())
        return [clause for clause in clauses if any(note.text == passage.number for note in clause.notes)]


def author_of(clause: Clause) -> tuple[Edition, str]:
    """The edition that wrote the clause as it now reads, and its number there."""
    edition_id, number = clause.worded_in[1]
    return next(each for each in clause.edition.ancestry() if each.id == edition_id), number
