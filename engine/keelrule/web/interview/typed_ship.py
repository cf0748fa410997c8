"""What was typed into the form. A field is named by its path in a ship file, such as `tanks.2.volume`."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import count, cycle

from keelrule.ships.schema import SHIPS, Collection, Schema
from keelrule.ships.values.keys import NAME
from keelrule.ships.values.marks import Expected, plain_number

NONE = "none"  # in place of a list: the ship has no such member
_OF_A_MEMBER = re.compile(r"(\w+)\.([0-9]{1,4})\.(.+)")
_BETWEEN_FIGURES = re.compile(r"\s*[;\t]\s*|,?\s+")


@dataclass(eq=False)
class TypedRow:
    """The ship, or a member of one of its lists."""

    collection: Collection
    texts: dict[str, str] = field(default_factory=dict)  # the empty fields too
    lists: dict[str, list[TypedRow]] = field(default_factory=dict)
    path: str = ""  # with which the names of its fields start
    is_offered: bool = False  # the form has just filled part of it in, so it says nothing yet

    @classmethod
    def read(cls, fields: Iterable[tuple[str, str]], schema: Schema, key: str = SHIPS) -> TypedRow:
        row = cls(schema[key])
        members: dict[str, dict[int, list[tuple[str, str]]]] = {}
        for name, text in fields:
            found = _OF_A_MEMBER.fullmatch(name)
            if found and found[1] in schema and schema[found[1]].listed_in == key:
                members.setdefault(found[1], {}).setdefault(int(found[2]), []).append((found[3], text))
            else:
                row.texts[name] = text.strip()
        for listed, numbered in members.items():
            row.lists[listed] = [cls.read(numbered[number], schema, listed) for number in sorted(numbered)]
        return row.numbered()

    def numbered(self, path: str = "") -> TypedRow:
        self.path = path
        for key, rows in self.lists.items():
            for number, row in enumerate(rows, 1):
                row.numbered(f"{path}{key}.{number}.")
        return self

    def walk(self) -> Iterator[TypedRow]:
        yield self
        yield from (each for rows in self.lists.values() for row in rows for each in row.walk())

    def fields(self) -> list[tuple[str, str]]:
        """All that says something."""
        rows = (row for row in self.walk() if not row.is_offered)
        return [(row.path + key, text) for row in rows for key, text in row.texts.items() if text]

    def add(self, path: str, schema: Schema, offered: dict[str, str] | None = None) -> None:
        """A member to the list at this path. Where a name is all that it needs, it gets one, so that it counts."""
        holder = next((row for row in self.walk() if row.path + path.rpartition(".")[2] == path), None)
        listed = schema.get(path.rpartition(".")[2])
        if holder is None or listed is None or listed.listed_in != holder.collection.key:
            return
        rows = holder.lists.setdefault(listed.key, [])
        if listed.single and rows:
            return
        rows.append(row := TypedRow(listed, dict(offered or {}), is_offered=bool(offered)))
        if required_keys(listed) == [NAME]:
            taken = {each.texts.get(NAME) for each in rows}
            row.texts[NAME] = next(each for each in map(str, count(len(rows))) if each not in taken)
        holder.texts.pop(listed.key, None)
        self.numbered()

    def remove(self, path: str) -> None:
        for holder in list(self.walk()):
            holder.lists = {key: [row for row in rows if row.path != f"{path}."] for key, rows in holder.lists.items()}
        self.numbered()

    def change_decimal_mark(self, old: str, new: str) -> None:
        """Only a number such as 1.234 may mean something else with the other mark. The rest stay as typed."""
        for row in self.walk():
            for key, fact in ((key, each) for key, each in row.collection.facts.items() if row.texts.get(key)):
                if fact.kind in ("number", "count"):
                    row.texts[key] = _remarked(row.texts[key], Expected.of(fact), old, new)
                elif fact.kind == "curve":
                    points = (zip(each, cycle(Expected.of_rows(fact))) for each in points_of(row.texts[key]))
                    row.texts[key] = "\n".join(" ".join(_remarked(*one, old, new) for one in each) for each in points)


def required_keys(collection: Collection) -> list[str]:
    keys = [key for key, fact in collection.facts.items() if fact.required]
    return list(dict.fromkeys(filter(None, [*keys, collection.parent_key])))


def points_of(curve: str) -> list[list[str]]:
    """The figures on each line, typed or pasted from a sheet."""
    return [_BETWEEN_FIGURES.split(line.strip()) for line in curve.splitlines() if line.strip()]


def _with_other_mark(number: str) -> str:
    return re.sub("[.,]", lambda mark: "." if mark[0] == "," else ",", number, count=1)


def _remarked(text: str, expected: Expected, old: str, new: str) -> str:
    meant = plain_number(text, old, expected)
    ways = (text, _with_other_mark(text), meant, _with_other_mark(meant))
    return next(each for each in ways if plain_number(each, new, expected) == meant)
