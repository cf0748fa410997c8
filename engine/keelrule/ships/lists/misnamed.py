"""Rows whose ship is none of those being read, but may be one of them by another name."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence

from keelrule.errors import Diagnostic, Message
from keelrule.ships.fleet import Ships
from keelrule.ships.lists.layout import Listing, Loss
from keelrule.ships.schema import SHIPS
from keelrule.ships.values.faults import quoted
from keelrule.ships.values.from_text import clean_text
from keelrule.ships.values.imo_numbers import IMO_NUMBER
from keelrule.ships.values.keys import NAME
from keelrule.ships.values.words import fold

_PREFIX = re.compile(r"^(?:m ?[./]? ?[vtsyf]|s ?[./]? ?[sv]|f ?[./]? ?v|r ?[./]? ?v|tms|imo(?: no)?)(?:[.:] ?| )", re.I)
_IN_BRACKETS = re.compile(r"\(.*\)|\bex[- .].*", re.I)
_DITTO = ("", "do", "ditto", "dito", "same", "asabove", "idem", "samme", "desgl", "taspats")
_SPELT_OUT = str.maketrans({"ä": "ae", "æ": "ae", "ö": "oe", "ø": "oe", "ü": "ue", "å": "aa"})
_NUMBER = re.compile(r"[0-9]+|[ivx]+")
_LONGEST_NAME = 80
_LIKENESS = 0.8
_MOST_COMPARED = 100_000  # pairs of names, letter by letter


def misnamed_rows(
    ships: Ships, listing: Listing, unclaimed: Sequence[str], users: Mapping[str, list[int]]
) -> Iterator[Loss]:
    """`users` are the ships that draw on the table, by name."""
    if not unclaimed:
        return
    link = ships.schema[SHIPS].each
    owners, known = listing.rows_by(link), _KnownNames(ships, users)
    may_compare = len(unclaimed) * len(users) <= _MOST_COMPARED

    def members(owner: str) -> set[str]:
        return {listing.text(row, NAME) for row in owners.get(owner, ())} - {""}

    for typed in unclaimed:
        rows = owners[typed]
        ends = (rows[0] - 1, rows[-1] + 1)
        above, below = (clean_text(listing.text(at, link)) if 0 <= at < len(listing.rows) else "" for at in ends)
        meant = known.same(typed)
        if "".join(_words(typed)) in _DITTO:
            meant |= {clean_text(listing.text(row - 1, link)) for row in rows if row}
        # Two ships often have tanks of one name, and one ship never does.
        likely = {above} if above == below and rows[-1] - rows[0] < len(rows) else set()
        likely |= known.alike(typed) if may_compare else set()
        meant |= {name for name in likely if members(typed).isdisjoint(members(name))}
        for name in sorted(meant & users.keys()):
            message = Message(
                "{key} {typed} is none of the ships being read, but may be {name}.",
                key=link,
                typed=quoted(typed),
                name=quoted(name),
            )
            hint = Message(
                "If it is, write {name}. If it is another ship, read that ship too, or move its rows.",
                name=quoted(name),
            )
            yield Loss(
                listing.collection.key, Diagnostic("misnamed-row", message, listing.place(rows[0], link), hint), name
            )


class _KnownNames:
    def __init__(self, ships: Ships, users: Mapping[str, list[int]]) -> None:
        self.words = {name: _words(name) for name in users}
        self.by_letters: dict[str, set[str]] = {}
        for name, rows in users.items():
            numbers = (ships.tables[SHIPS].text(row, IMO_NUMBER) or "" for row in rows)
            for words in (self.words[name], *map(_words, numbers)):
                self.by_letters.setdefault("".join(words), set()).add(name)
        self.by_letters.pop("", None)

    def same(self, typed: str) -> set[str]:
        """But for a prefix such as MV, signs and a remark; or by its IMO number."""
        return set(self.by_letters.get("".join(_words(typed)), ()))

    def alike(self, typed: str) -> set[str]:
        """One has all the words of the other, or they are spelt nearly the same. Sisters differ in a number."""
        from difflib import SequenceMatcher

        words = _words(typed)
        matcher, numbers = SequenceMatcher(b="".join(words)), set(filter(_NUMBER.fullmatch, words))
        found = set()
        for name, own in self.words.items():
            matcher.set_seq1("".join(own))
            is_within = _abbreviates(words, own) or _abbreviates(own, words)
            is_sister = numbers and (others := set(filter(_NUMBER.fullmatch, own))) and others != numbers
            if not is_sister and (is_within or (matcher.quick_ratio() >= _LIKENESS and matcher.ratio() >= _LIKENESS)):
                found.add(name)
        return found


def _abbreviates(short: list[str], whole: list[str]) -> bool:
    return bool(short) and all(any(word.startswith(each) for word in whole) for each in short)


def _words(name: str) -> list[str]:
    bare = _IN_BRACKETS.sub(" ", _PREFIX.sub("", name[:_LONGEST_NAME])).lower().translate(_SPELT_OUT)
    return list(map(fold, re.findall(r"[^\W\d_]+|\d+", bare)))
