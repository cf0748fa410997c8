"""A question put to some ships: all that a writer needs."""

from __future__ import annotations

from collections.abc import Iterator

from keelrule.findings import blocks
from keelrule.findings.applicability import Question
from keelrule.findings.blocks import Block
from keelrule.reports.prose.phrases import Phrases
from keelrule.ships.fleet import Ships
from keelrule.value_types import value_type


@value_type
class Answer:
    question: Question
    ships: Ships  # as `vetted` gives them
    phrases: Phrases
    is_audited: bool  # or only the scope is asked
    rows: str | None = None  # what a table gives a row for: ships or clauses
    verbose: bool = False
    may_use_disk: bool = True
    is_saved: bool = False  # as a file, which a person will open
    with_history: bool = False  # of each ship's editions and scope
    annex: bool | None = None  # whether an HTML report has the workings; None leaves it to the number of ships
    controls: str = ""  # markup that a server puts above an HTML report

    @property
    def has_readable_ship(self) -> bool:
        return bool(blocks.readable_ships(self.ships).any())

    def blocks(self) -> Iterator[Block]:
        """Works the answer out, a run of ships at a time."""
        return blocks.answer(self.question, self.ships, self.is_audited)
