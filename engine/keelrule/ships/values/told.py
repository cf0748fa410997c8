"""Words that tell several facts, as the type 'Crude Oil Tanker' tells the trade. A key that is given prevails."""

from __future__ import annotations

from keelrule.errors import Diagnostic, Message, Place
from keelrule.ships.schema import Fact
from keelrule.ships.values.faults import quoted
from keelrule.ships.values.words import fold


def keys_told_by(fact: Fact) -> list[str]:
    return list(dict.fromkeys(key for spelling in fact.spellings.values() for key, _ in spelling.others))


def told_by(word: object, fact: Fact) -> dict[str, str]:
    """The other keys, each with its value as text."""
    spelling = fact.spellings.get(fold(word)) if isinstance(word, str) else None
    return dict(spelling.others) if spelling else {}


def disagreement(fact: Fact, word: str, key: str, place: Place | None) -> Diagnostic:
    message = Message(
        "{key} {word} means {other_key} {told}, but another is given and used.",
        key=fact.key,
        word=quoted(word),
        other_key=key,
        told=quoted(told_by(word, fact)[key]),
    )
    return Diagnostic("differs-from-word", message, place, Message("Correct one of the two."), severity="warning")
