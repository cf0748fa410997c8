"""All that can be looked up in a rulebook, in one language."""

from __future__ import annotations

import datetime
import re
import unicodedata
from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import Literal

from keelrule.findings.applicability import in_force
from keelrule.reports.prose.phrases import Phrases
from keelrule.rulebook.model import Clause, Definition, Edition
from keelrule.ships.schema import SHIPS
from keelrule.value_types import value_type

Kind = Literal["regulation", "clause", "symbol", "key"]
KINDS: tuple[Kind, ...] = ("regulation", "clause", "symbol", "key")

_WORD = re.compile(r"\w+(?:[.,]\w+)*")
SHORT = 3  # letters. Such a word is found only whole, or "h" would be everywhere
ENDING = re.compile(r"(?<=\w{4})(?:ies|es|en|er|as|is|os|ai|ys|s|e)$")  # of plurals and cases, in our languages


@value_type
class Hit:
    """One thing that can be found. What several editions share is one hit."""

    kind: Kind
    name: str  # a citation, a symbol or a key
    title: str  # of a regulation or a clause; or the meaning of a symbol or a key
    text: str  # a clause's summary
    names: frozenset[str]  # that it answers to exactly
    mentions: frozenset[str]  # the names in a clause's formulas
    searched: str  # all its words, as `folded` gives them
    editions: tuple[Edition, ...] = ()  # IMO's of the day first, if it is among them
    clauses: tuple[Clause, ...] = ()  # the clause, or the one that defines the symbol, in each of those editions
    definition: Definition | None = None
    collection: str = ""  # that holds a key


def folded(text: str) -> str:
    """Its words, without case or accents."""
    plain = "".join(each for each in unicodedata.normalize("NFKD", text.casefold()) if not unicodedata.combining(each))
    return " ".join(_WORD.findall(plain))


class RulebookIndex:
    def __init__(self, phrases: Phrases, as_of: datetime.date | None = None) -> None:
        self.phrases = phrases
        self.wording = phrases.wording
        self.rulebook = phrases.wording.rulebook
        self.as_of = as_of or datetime.date.today()

    def find(self, words: str) -> list[Hit]:
        """What mentions every word. Of each kind, what bears the very name comes first, then what its title names."""
        typed, wanted = words.strip(), folded(words).split()
        found = [
            each
            for each in self.entries
            if wanted and (typed in each.names or typed in each.mentions or _has_all(each.searched, wanted))
        ]
        return sorted(
            found,
            key=lambda each: (
                KINDS.index(each.kind),
                typed not in each.names,
                not _has_all(folded(each.title), wanted),
            ),
        )

    def symbols(self) -> list[Hit]:
        """Every name that a clause defines, and every symbol for a key, from A to Z."""
        found = (each for each in self.entries if each.kind == "symbol")
        return sorted(found, key=lambda each: (each.name.casefold(), each.name))

    @cached_property
    def entries(self) -> list[Hit]:
        """In the rulebook's order. A page with no server can search their `searched`."""
        editions = [each for each in self.rulebook.editions() if each.is_held]
        order = {name: at for at, name in enumerate(dict.fromkeys(each.regulation for each in reversed(editions)))}
        editions.sort(key=lambda each: (each.kind != "regulation", -order[each.regulation], *self._standing(each)))
        clauses = [clause for each in editions for clause in each.clauses.values()]
        return [*self._regulations(editions), *self._clauses(clauses), *self._symbols(clauses), *self._facts()]

    def _standing(self, edition: Edition) -> tuple[bool, bool, int]:
        is_current = edition is in_force(edition.siblings, self.as_of)
        return not is_current, bool(edition.flag), -edition.in_force_from.toordinal()

    def _regulations(self, editions: list[Edition]) -> Iterator[Hit]:
        by_name: dict[str, list[Edition]] = {}
        for each in (each for each in editions if each.kind == "regulation"):
            by_name.setdefault(each.regulation, []).append(each)
        for name, own in by_name.items():
            titles = [self.wording.title(each) for each in own]
            names = frozenset([name, *(each.number for each in own)])
            cited = (self.wording.cited_with_id(each) for each in own)
            yield Hit(
                "regulation", own[0].number, titles[0], "", names, frozenset(), _all(*titles, *names, *cited), (*own,)
            )

    def _clauses(self, clauses: list[Clause]) -> Iterator[Hit]:
        alike: dict[tuple[object, ...], list[Clause]] = {}
        for each in clauses:
            words = self.phrases.title(each), self.phrases.summary(each)
            alike.setdefault((each.edition.regulation, each.identity, *words), []).append(each)
        for (*_, title, summary), own in alike.items():
            defined = [each for clause in own for each in clause.definitions]
            parts = (part for clause in own for formula in clause.formulas() for part in formula.walk())
            mentions = {str(each.value) for each in parts if each.op in ("name", "call", "given")}
            names = frozenset([*(each.citation for each in own), *(each.name for each in defined)])
            meanings = map(self.phrases.meaning, own[0].definitions)
            searched = _all(str(title), str(summary), *meanings, *names, *filter(_is_symbol, mentions))
            yield Hit(
                "clause", own[0].citation, str(title), str(summary), names, frozenset(mentions), searched, *_places(own)
            )

    def _symbols(self, clauses: list[Clause]) -> Iterator[Hit]:
        alike: dict[tuple[str, str], list[Definition]] = {}
        for each in (each for clause in clauses for each in clause.definitions):
            alike.setdefault((each.name, self.phrases.meaning(each)), []).append(each)
        for (name, meaning), own in alike.items():
            searched = _all(name, name.replace("_", " "), meaning, self.wording.term(own[0]).get("label", ""))
            places = _places(each.clause for each in own if each.clause)
            yield Hit("symbol", name, meaning, "", frozenset([name]), frozenset(), searched, *places, own[0])

    def _facts(self) -> Iterator[Hit]:
        """The keys of the ship file and its lists, and the symbols that formulas use for them."""
        defined = {(each.collection, each.fact.key): each for each in self.rulebook.facts.own.values() if each.fact}
        symbols = {each: name for name, each in self.rulebook.facts.own.items() if each.fact and name != each.fact.key}
        for collection, listed in self.rulebook.schema.items():
            keys = [(listed.listed_in, collection)] if collection != SHIPS else []
            for holder, key in (*keys, *((collection, key) for key in listed.facts)):
                term, definition = self.wording.fact(holder, key), defined.get((holder, key))
                options = listed.facts[key].options if holder == collection else ()
                symbol = symbols.get(definition, "") if definition else ""
                names, meaning = frozenset(filter(None, (key, symbol))), term.get("meaning", "")
                spelt = (key.replace("_", " "), term.get("label", ""), *options, *map(self.wording.option, options))
                rest = meaning, "", names, frozenset[str](), _all(*names, meaning, *spelt), (), (), definition, holder
                yield Hit("key", key, *rest)
                if symbol and "." not in symbol:
                    yield Hit("symbol", symbol, *rest)


def _is_symbol(name: str) -> bool:
    """As against a plain word, such as `tanks`, which nearly every formula has."""
    return "_" in name or not name.islower()


def _places(clauses: Iterable[Clause]) -> tuple[tuple[Edition, ...], tuple[Clause, ...]]:
    own = tuple(clauses)
    return tuple(each.edition for each in own), own


def _all(*texts: str) -> str:
    return folded(" ".join(dict.fromkeys(texts)))


def _has_all(searched: str, wanted: list[str]) -> bool:
    """A word may be part of a compound, and have another ending. A symbol or a number must stand whole."""
    return all(
        ENDING.sub("", word) in searched if word.isalpha() and len(word) >= SHORT else f" {word} " in f" {searched} "
        for word in wanted
    )
