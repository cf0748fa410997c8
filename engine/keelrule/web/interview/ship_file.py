"""What was typed, as a ship file. The form is answered by reading this very text, so the saved file gives the same."""

from __future__ import annotations

import re
import sys
from collections.abc import Iterator

import yaml

from keelrule.errors import Diagnostic, printable
from keelrule.ships.folders import File
from keelrule.ships.from_tree import CURRENT_FORMAT
from keelrule.ships.values.keys import FORMAT, NAME
from keelrule.ships.values.marks import DECIMAL
from keelrule.web.interview.typed_ship import NONE, TypedRow, points_of

UNNAMED = "Ship"
BOX_FIELDS = [f"{axis}.{end}" for axis in "xyz" for end in (1, 2)]
_PLAIN = re.compile(r"(?!(?i:null)$)-?\w[\w ./+-]*")

Lines = Iterator[tuple[str, str]]  # each with the name of the field that it comes from


class TypedFile:
    def __init__(self, ship: TypedRow, name: str, decimal: str, comment: str) -> None:
        head = [f"# {printable(comment)}", f"{FORMAT}: {CURRENT_FORMAT}", f"{DECIMAL}: {decimal}"]
        head += [] if ship.texts.get(NAME) else [f"{NAME}: {UNNAMED}"]
        self._lines = [*((each, "") for each in head), *_lines(ship)]
        self.file = File(name, "".join(f"{text}\n" for text, _ in self._lines).encode())

    def field_at_fault(self, problem: Diagnostic) -> str:
        place = problem.place
        is_here = place and place.file == self.file.name and place.line <= len(self._lines)
        return self._lines[place.line - 1][1] if place and is_here else ""


def _lines(row: TypedRow) -> Lines:
    """In the order of the schema, so that the file does not depend on the order of the questions."""
    facts = row.collection.facts
    lists = {key: list(filter(None, map(_of_member, rows))) for key, rows in row.lists.items()}
    boxes = {key for key, fact in facts.items() if fact.kind == "shape"}
    in_boxes = {f"{key}.{each}" for key in boxes for each in BOX_FIELDS}
    for key in dict.fromkeys([*facts, *sorted(row.texts.keys() - in_boxes)]):
        name, text = row.path + key, row.texts.get(key, "")
        if key in boxes and any(ends := [row.texts.get(f"{key}.{each}", "") for each in BOX_FIELDS]):
            spans = (f"{axis}: {_pair(ends[2 * at : 2 * at + 2])}" for at, axis in enumerate("xyz"))
            yield f"{key}: {{{', '.join(spans)}}}", name
        elif text and key in facts and facts[key].kind == "curve":
            yield f"{key}:", name
            yield from ((f"  - {_pair(each)}", name) for each in points_of(text))
        elif text == NONE and key not in facts and key != row.collection.parent_key:
            yield from [] if lists.get(key) else [(f"{_scalar(key)}: []", name)]
        elif text:
            # Under a quoted key, a bare number would be read as JSON's, whatever the decimal mark.
            yield f"{_scalar(key)}: {_scalar(text) if _PLAIN.fullmatch(key) else _quoted(text)}", name
    for key in sorted(key for key, members in lists.items() if members):
        yield f"{key}:", row.path + key
        for member in lists[key]:
            yield from ((f"  {' ' if at else '-'} {text}", name) for at, (text, name) in enumerate(member))


def _of_member(row: TypedRow) -> list[tuple[str, str]]:
    return [] if row.is_offered else list(_lines(row))


def _pair(texts: list[str]) -> str:
    return f"[{', '.join(map(_scalar, texts))}]"


def _scalar(text: str) -> str:
    line = " ".join(text.split())
    return line if _PLAIN.fullmatch(line) else _quoted(line)


def _quoted(text: str) -> str:
    return yaml.safe_dump(" ".join(text.split()), default_style='"', allow_unicode=True, width=sys.maxsize).strip()
