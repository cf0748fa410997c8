"""Fixed words as people type them: yes and no, choices, and the tables of those that no rulebook decides."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Mapping
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from keelrule.errors import Message, suggest
from keelrule.ships.schema import Fact
from keelrule.ships.values.faults import LEAVE_OUT, BadValue

_TABLES = Path(__file__).with_name("aliases")
# Spaces, underscores, dashes, accents and signs of no width.
_IGNORED = re.compile("[\\s_\\-\u2010-\u2015\u0300-\u036f\u00ad\u200b-\u200f\u2060\ufeff]")


def fold(text: str) -> str:
    """What is left of a word when the ways of typing it are taken away."""
    return _IGNORED.sub("", unicodedata.normalize("NFKD", text).casefold())


@cache
def alias_table(name: str) -> dict[str, Any]:
    """A file of `aliases/`, with every scalar as text."""
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    return dict(yaml.load((_TABLES / f"{name}.yaml").read_text("utf-8"), loader))


def by_spelling(table: Mapping[str, Iterable[str]]) -> dict[str, str]:
    """Turns a table of meanings and their spellings round."""
    return {fold(spelling): meaning for meaning, spellings in table.items() for spelling in spellings}


def spellings_of(words: Iterable[str], aliases: Mapping[str, Iterable[str]]) -> dict[str, str]:
    """Each word by its folded spellings. Two words that fold alike must be typed exactly, so both are left out."""
    alike: dict[str, list[str]] = {}
    for word in words:
        alike.setdefault(fold(word), []).append(word)
    known = by_spelling({word: aliases.get(word, ()) for group in alike.values() for word in group})
    known |= {folded: group[0] for folded, group in alike.items()}
    return {folded: word for folded, word in known.items() if len(alike.get(folded, ())) < 2}


@cache
def _answers() -> dict[str, str]:
    return by_spelling(alias_table("answers"))


def says_none(text: str) -> bool:
    return _answers().get(fold(text)) == "none"


def parse_yes_or_no(text: str) -> bool:
    # Digits are matched before folding, which would take the sign off -1.
    answer = {"1": "yes", "0": "no"}.get(text.strip()) or _answers().get(fold(text))
    if answer not in ("yes", "no"):
        raise BadValue(
            "not-yes-or-no",
            text,
            Message("is neither yes nor no."),
            Message.joined([Message("Write yes or no."), LEAVE_OUT]),
        )
    return answer == "yes"


@cache
def _options(options: tuple[str, ...]) -> dict[str, str]:
    return spellings_of(options, {})


def parse_choice(text: str, fact: Fact) -> int:
    """The index of the option that `text` names."""
    word = text.strip()
    option = word if word in fact.options else _options(fact.options).get(fold(word))
    if option is None and (spelling := fact.spellings.get(fold(word))):
        option = spelling.option
    if option is None:
        doubt = fact.vague.get(fold(word))
        # The nearest option to a vague word would be a guess at the very thing that it leaves open.
        hint = Message.joined(
            [
                "" if doubt else suggest(word, fact.options),
                Message("Write one of: {options}.", options=", ".join(fact.options)),
            ]
        )
        raise BadValue(
            "unknown-word", text, Message(doubt) if doubt else Message("is not a word that Keelrule knows here."), hint
        )
    return fact.options.index(option)
