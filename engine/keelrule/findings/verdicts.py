"""The five verdicts, and how an outcome's three truths give one."""

from __future__ import annotations

from collections.abc import Iterable
from enum import IntEnum

import numpy as np
from numpy.typing import NDArray

from keelrule.evaluation.evaluator import Evaluation
from keelrule.rulebook.model import Outcome


class Verdict(IntEnum):
    """A parent takes the least of its children's."""

    FAILS = 0
    UNDETERMINED = 1
    NEEDS_ATTESTATION = 2
    COMPLIES = 3
    NOT_APPLICABLE = 4

    @property
    def word(self) -> str:
        return self.name.lower()

    @classmethod
    def of_test(cls, holds: bool | None) -> Verdict:
        return cls.UNDETERMINED if holds is None else cls.COMPLIES if holds else cls.FAILS

    @classmethod
    def worst(cls, verdicts: Iterable[Verdict]) -> Verdict:
        return min(verdicts, default=cls.NOT_APPLICABLE)


Verdicts = NDArray[np.int8]


def verdicts_of(evaluation: Evaluation, outcome: Outcome) -> Verdicts:
    binds, met, settled = (evaluation.column(each) for each in (outcome.binds, outcome.met, outcome.settled))
    verdicts = np.full(len(met.low), Verdict.COMPLIES.value, np.int8)
    # Each line overrules those above it.
    verdicts[~settled.low] = Verdict.NEEDS_ATTESTATION.value
    verdicts[~met.low] = Verdict.UNDETERMINED.value
    verdicts[~met.high] = Verdict.FAILS.value
    verdicts[~binds.high] = Verdict.NOT_APPLICABLE.value
    return verdicts
