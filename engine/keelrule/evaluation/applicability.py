"""Which editions are asked about, and for which ships."""

from __future__ import annotations

import datetime
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from keelrule.errors import Diagnostic, InputError, suggest
from keelrule.evaluation.evaluator import Evaluation
from keelrule.evaluation.inputs import same_name
from keelrule.evaluation.rulings import Ruling
from keelrule.rulebook.connectives import NO
from keelrule.rulebook.model import Edition, Rulebook


@dataclass(frozen=True)
class Question:
    rulebook: Rulebook
    as_of: datetime.date
    regulations: tuple[str, ...]
    edition: str = ""  # forced


def ask(rulebook: Rulebook, as_of: datetime.date, only: Sequence[str] = (), edition: str = "") -> Question:
    """Raises InputError for a regulation or an edition that the rulebook lacks."""
    wanted = {find_regulation(rulebook, name) for name in only}
    regulations = tuple(name for name in rulebook.regulations if name in wanted or not only)
    held = dict.fromkeys(each.id for name in regulations for each in rulebook.regulations[name])
    if edition and edition not in held:
        hint = f"{suggest(edition, held)} The editions are: {', '.join(held)}.".strip()
        raise InputError(
            Diagnostic("unknown-edition", f"no regulation asked for has an edition '{edition}'.", hint=hint)
        )
    return Question(rulebook, as_of, regulations, edition)


def find_regulation(rulebook: Rulebook, typed: str) -> str:
    for name in rulebook.regulations:
        if same_name(typed, name):
            return name
    hint = suggest(typed, rulebook.regulations) or f"The regulations are: {', '.join(rulebook.regulations)}."
    raise InputError(Diagnostic("unknown-regulation", f"there is no regulation '{typed}'.", hint=hint))


def in_force(editions: Sequence[Edition], day: datetime.date) -> Edition | None:
    return next((each for each in reversed(editions) if each.in_force_from <= day), None)


def rulings(question: Question, evaluation: Evaluation, readable: np.ndarray) -> Iterator[Ruling]:
    for name in question.regulations:
        editions = question.rulebook.regulations[name]
        forced = next((each for each in editions if each.id == question.edition), None)
        if edition := forced or in_force(editions, question.as_of):
            yield Ruling(name, edition, evaluation, readable, edition.applies)
        else:
            yield Ruling(name, None, evaluation, readable, NO if editions[0].is_new else None, first_held=editions[0])


def edition_asked_for(question: Question) -> Edition:
    """Where one regulation is asked about, whatever the ship."""
    editions = question.rulebook.regulations[question.regulations[0]]
    edition = next((each for each in editions if each.id == question.edition), None) or in_force(
        editions, question.as_of
    )
    if edition is None:
        message = f"no text of {editions[0].regulation} is held for {question.as_of}."
        hint = f"Ask as of {editions[0].in_force_from} or later, or name an edition."
        raise InputError(Diagnostic("not-held", message, hint=hint))
    return edition
