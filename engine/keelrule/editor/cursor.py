"""What stands at a spot of a YAML text, by the one YAML reader."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from keelrule.errors import Diagnostic, KeelruleError, Place
from keelrule.files.tree import Mapping, Scalar, Sequence, Tree
from keelrule.files.yaml_reader import read_documents

_MARK = "\ue000"  # for private use, so no file has it
_CLOSERS = {"{": "}", "[": "]"}


class Cursor(NamedTuple):
    """It counts from 1, in characters, as a Place does."""

    line: int
    column: int

    def touches(self, place: Place) -> bool:
        return self.line == place.line and place.column <= self.column <= place.column + place.width


class Descent(NamedTuple):
    """One step down a tree."""

    holder: Mapping | Sequence
    key: str  # empty in a list


class Found(NamedTuple):
    scalar: Scalar
    path: tuple[Descent, ...]  # down to it; for a key, down to its value
    is_key: bool

    @property
    def keys(self) -> list[str]:
        return [step.key for step in self.path if step.key]


def roots_of(text: str, name: str) -> list[Tree]:
    """As much as can be read of each document."""
    try:
        return [each.root for each in read_documents(text.encode(errors="replace"), name) if each.root]
    except KeelruleError:
        return []


def scalars_in(tree: Tree, path: tuple[Descent, ...] = ()) -> Iterator[Found]:
    """In the order of the text."""
    if isinstance(tree, Scalar):
        yield Found(tree, path, False)
    elif isinstance(tree, Sequence):
        for item in tree.items:
            yield from scalars_in(item, (*path, Descent(tree, "")))
    else:
        for key, value in tree.values.items():
            below = (*path, Descent(tree, key))
            yield Found(tree.keys[key], below, True)
            yield from scalars_in(value, below)


def scalar_at(text: str, name: str, cursor: Cursor) -> Found | None:
    """The last to start at or before the cursor."""
    scalars = (each for root in roots_of(text, name) for each in scalars_in(root) if each.scalar.text)
    before = (each for each in scalars if _start(each.scalar) <= cursor)
    return max(before, key=lambda each: _start(each.scalar), default=None)


def _start(scalar: Scalar) -> Cursor:
    return Cursor(scalar.line + 1, scalar.column + 1)


def being_typed(text: str, name: str, cursor: Cursor) -> Iterator[Found]:
    """The key, the value, or both, that the text before the cursor could be the start of.

    An unfinished line is seldom YAML, so the text is cut at the cursor and closed there.
    """
    *above, line = text.split("\n")[: cursor.line]
    line = line[: cursor.column - 1]
    if re.search(r"(^|\s)#", line):
        return
    for ending, is_key in ((f"{_MARK}: x", True), (_MARK, False)):
        cut = "\n".join([*above, line + ending + _closing(line)])
        documents = read_documents(cut.encode(errors="replace"), name)
        if documents and (root := documents[-1].root) and not (is_key and _ends_badly(documents[-1].problems, cursor)):
            yield from (each for each in scalars_in(root) if _MARK in each.scalar.text and each.is_key == is_key)


def _ends_badly(problems: list[Diagnostic], cursor: Cursor) -> bool:
    return any(each.place and each.place.line >= cursor.line for each in problems)


def _closing(line: str) -> str:
    waiting: list[str] = []
    for sign in line:
        if waiting and sign == waiting[-1]:
            waiting.pop()
        elif sign in _CLOSERS or sign == '"':
            waiting.append(_CLOSERS.get(sign, sign))
    return "".join(reversed(waiting))


def last_line(tree: Tree) -> int:
    """Counting from 1. A text that is folded over lines ends where its last letter is."""
    last = max((each.scalar for each in scalars_in(tree)), key=_start, default=None)
    return last.place(max(len(last.text.rstrip()) - 1, 0)).line if last else tree.line + 1
