"""Where each ship of a block stands under each regulation, as columns, with no object for each ship."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from keelrule.findings.applicability import Question
from keelrule.findings.blocks import Block
from keelrule.findings.missing_and_assumed import missing_columns
from keelrule.findings.rulings import Ruling
from keelrule.findings.verdicts import Verdict, Verdicts
from keelrule.ships.fleet import Mask, Rows

Entry = tuple[str, bool]  # a regulation, and whether a flag's own edition of it is meant
Key = tuple[str, str]  # a collection, and a key of its members

APPLIES = Verdict.COMPLIES  # stands for "applies" where only scope was asked
NO_ENTRY = len(Verdict)  # the ruling does not concern the ship


def entries(question: Question) -> list[Entry]:
    """Each regulation, and once more where some flag has its own edition of it."""
    return [
        (name, is_national)
        for name in question.regulations
        for is_national in (False, True)
        if not is_national or any(each.flag for each in question.rulebook.regulations[name])
    ]


class Standings:
    def __init__(self, block: Block) -> None:
        self.block = block
        self.ships = block.evaluation.ships

    @cached_property
    def answers(self) -> dict[Ruling, Verdicts]:
        return {ruling: self._answers(ruling) for ruling in self.block.rulings}

    def _answers(self, ruling: Ruling) -> Verdicts:
        if self.block.is_audited:
            answers = ruling.verdicts.copy()
        else:
            answers = np.full(len(self.ships), Verdict.NOT_APPLICABLE, np.int8)
            answers[ruling.applies.high] = Verdict.UNDETERMINED
            answers[ruling.applies.low] = APPLIES
        answers[~ruling.concerns] = NO_ENTRY
        return answers

    @cached_property
    def worst(self) -> Verdicts:
        """Each ship's own verdict, or NO_ENTRY if it could not be read."""
        worst = np.where(self.block.readable, Verdict.NOT_APPLICABLE, NO_ENTRY).astype(np.int8)
        for answers in self.answers.values():
            np.minimum(worst, answers, out=worst)
        return worst

    @cached_property
    def missing(self) -> dict[Key, Mask]:
        """The ships that lack each key that could change an answer, in the order of the schema."""
        found: dict[Key, Mask] = {}
        for ruling in self.block.rulings:
            for key, ships in self._lacks(ruling):
                if len(ships):
                    found.setdefault(key, np.zeros(len(self.ships), bool))[ships] = True
        schema = self.ships.schema
        keys = ((name, key) for name, collection in schema.items() for key in (*collection.facts, *schema))
        return {key: found[key] for key in keys if key in found}

    def _lacks(self, ruling: Ruling) -> Iterator[tuple[Key, Rows]]:
        undetermined = self.answers[ruling] == Verdict.UNDETERMINED
        searches = []
        if (undetermined & ~ruling.applies.low).any():
            searches.append((ruling.evaluation, ruling.open_roots, np.arange(len(self.ships))))
        if ruling.edition and (undetermined & ruling.applies.low).any():
            bound = np.flatnonzero(ruling.applies.low)
            searches.append((ruling.audit.evaluation, [(ruling.edition.outcome.met, undetermined[bound])], bound))
        for evaluation, roots, ships in searches:
            for lack, node, rows in missing_columns(evaluation, roots):
                yield (lack.collection, lack.key), ships[evaluation.grid.projection(node.axes, ())[rows]]
