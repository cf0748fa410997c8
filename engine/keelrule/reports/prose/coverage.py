"""What an answer says nothing of, so that "complies" never reads as more than it is."""

from __future__ import annotations

from keelrule.findings.applicability import Question
from keelrule.rulebook.model import Rulebook
from keelrule.rulebook.wording.wording import Wording


def not_held(rulebook: Rulebook, wording: Wording | None = None) -> list[str]:
    """In English, unless a wording is given."""
    origins = sorted({each[0].origin for each in rulebook.regulations.values()}, key=lambda each: each.depth)
    return [wording.source(part) if wording else part for origin in origins for part in origin.not_held]


def not_covered(question: Question, wording: Wording) -> str:
    names = [_called(question.rulebook, name) for name in question.not_asked]
    parts = not_held(question.rulebook, wording)
    said = [wording.message("coverage.not_asked", regulations=", ".join(names))] * bool(names)
    return " ".join(said + [wording.message("coverage.not_held", parts="; ".join(parts))] * bool(parts))


def _called(rulebook: Rulebook, name: str) -> str:
    """By its latest international number. One of a layer or a flag goes by name, as its number may be another's too."""
    editions = [each for each in rulebook.regulations[name] if not each.flag]
    return editions[-1].number if editions and not editions[0].origin.depth else name
