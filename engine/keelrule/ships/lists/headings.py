"""Which key each column of a table gives."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import PurePath

from keelrule.errors import Diagnostic, InputError, Message
from keelrule.files.tables import Sheet
from keelrule.ships.lists.options import TableOptions
from keelrule.ships.schema import SHIPS, Schema
from keelrule.ships.values.faults import quoted
from keelrule.ships.values.keys import Keys, KeyWithUnit, lists_in
from keelrule.ships.values.words import fold

LONGEST_HEADING = 200


class Headings:
    """The headings that a table of one collection may have."""

    def __init__(self, schema: Schema, key: str, options: TableOptions) -> None:
        self.schema, self.collection, self.options = schema, schema[key], options
        links = (schema[SHIPS].each, schema[self.collection.listed_in].each) if key != SHIPS else ()
        self.keys = Keys(schema, key, *filter(None, (*links, self.collection.parent_key)))
        self._mapped = {fold(heading): meaning.strip() for heading, meaning in options.columns.items()}

    def find(self, heading: str) -> KeyWithUnit | None:
        if not heading or len(heading) > LONGEST_HEADING:
            return None
        heading = " ".join(heading.split())
        meaning = self._mapped.get(fold(heading), heading)
        key = self.keys.find(meaning) if meaning else None
        if key and not key.unit and meaning != heading and (unit := re.search(r"[(\[].*[)\]]$", heading)):
            return self.keys.find(f"{key.key} {unit[0]}") or key  # the heading's own unit still holds
        is_unmet = not key and meaning and fold(heading) in self._mapped
        if is_unmet and not any(Keys(self.schema, other).find(meaning) for other in self.schema):
            self.keys.require(meaning)
        return key

    def is_mapped(self, heading: str) -> bool:
        return fold(heading) in self._mapped

    def count(self, row: Sequence[str]) -> int:
        found = set()
        for heading in set(row):
            try:
                found.add(key.key if (key := self.find(heading)) else "")
            except InputError:
                found.add(heading)
        return len(found - {""})


def keys_of(sheet: Sheet, header: int, headings: Headings, notices: list[Diagnostic]) -> dict[int, KeyWithUnit]:
    """By column. Raises InputError."""
    _refuse_other_list(sheet, header, headings)
    return _keys(sheet, header, headings, _mere_letters(sheet, header, headings, notices))


def _refuse_other_list(sheet: Sheet, header: int, headings: Headings) -> None:
    """Each row of a tank table would pass for a ship of which nothing is known. Raises InputError."""
    if headings.collection.key != SHIPS:
        return
    titles, lists = sheet.headings(header), lists_in(headings.schema, SHIPS)
    counts = {key: Headings(headings.schema, key, headings.options).count(titles) for key in lists}
    key, own = max(counts, key=counts.__getitem__, default=""), headings.count(titles)
    if key and counts[key] > (own + 1 if own > 1 else own):
        message = Message("the headings are those of a table of {list_key}, and not of a list of ships.", list_key=key)
        hint = Message(
            "Give a ship file that names it, with '{typed}: {file}'.",
            typed=key,
            file=PurePath(sheet.place(header, 0).file).name,
        )
        raise InputError(Diagnostic("not-a-fleet", message, sheet.place(header, 0), hint))


def _mere_letters(sheet: Sheet, header: int, headings: Headings, notices: list[Diagnostic]) -> set[int]:
    """The columns whose letter would be a key, as B is the breadth, but that stand among A, C and D."""
    titles = sheet.headings(header)
    letters = {at: title for at, title in enumerate(titles) if len(title) == 1 and title.isalpha()}
    keyed = {at for at, title in letters.items() if headings.find(title) and not headings.is_mapped(title)}
    run = {ord(title.lower()[0]) for at, title in letters.items() if not headings.keys.knows(title)}
    found: set[int] = set()
    while more := {at for at in keyed - found if run & {ord(letters[at].lower()[0]) + step for step in (-1, 1)}}:
        found |= more
        run |= {ord(letters[at].lower()[0]) for at in more}
    for title, at in {letters[at]: at for at in sorted(found, reverse=True)}.items():
        key = headings.keys.require(title).key
        message = Message(
            "the column {heading} stands among other lettered columns, so it was not taken for {key}.",
            heading=quoted(title),
            key=key,
        )
        hint = Message("If it is, give --column '{heading}={typed}'.", heading=title, typed=key)
        notices.append(Diagnostic("lettered-column", message, sheet.place(header, at), hint, severity="note"))
    return found


def _keys(sheet: Sheet, header: int, headings: Headings, passed_over: set[int]) -> dict[int, KeyWithUnit]:
    titles, collection = sheet.headings(header), headings.collection
    keys: dict[int, KeyWithUnit] = {}
    firsts: dict[str, int] = {}
    problems = []
    for at, title in sorted(enumerate(titles), key=lambda each: headings.keys.gives_way(each[1])):
        try:
            key = None if at in passed_over else headings.find(title)
        except InputError as error:
            cause = error.diagnostics[0]
            hint = Message.joined(
                [
                    cause.hint,
                    Message("To say what the column holds, give --column '{heading}=key (unit)'.", heading=title),
                ]
            )
            problems.append(replace(cause, place=sheet.place(header, at), hint=hint))
            continue
        if key and key.key in firsts and headings.keys.gives_way(title):
            continue
        if key and (first := firsts.setdefault(key.key, at)) != at:
            message = Message(
                "{key} is given twice, as {first} and {heading}.",
                key=key.key,
                first=quoted(titles[first]),
                heading=quoted(title),
            )
            hint = Message("Remove one, or leave it unused with --column '{heading}='.", heading=title)
            other = (sheet.place(header, first),)
            problems.append(Diagnostic("duplicate-key", message, sheet.place(header, at), hint, related=other))
        elif key:
            keys[at] = key
    for name, fact in collection.facts.items():
        if fact.required and name not in firsts and not problems:
            message = Message("no column gives {key}, and every {each} needs it.", key=name, each=collection.each)
            hint = Message("Add one, or name it with --column 'HEADING={typed}'.", typed=name)
            problems.append(Diagnostic("missing-key", message, sheet.place(header, 0), hint))
    if problems:
        raise InputError(*problems)
    return keys
