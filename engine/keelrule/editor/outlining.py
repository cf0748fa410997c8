"""A file's outline, from its text as it stands: by clause, or else by its keys and members."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Literal, NamedTuple

from keelrule.editor.cursor import last_line, roots_of
from keelrule.errors import Place
from keelrule.files.tree import Mapping, Scalar, Sequence, Tree
from keelrule.ships.values.keys import NAME

_DEPTH_BY_KEYS = 3


class OutlineItem(NamedTuple):
    label: str
    kind: Literal["clause", "name", "group"]
    place: Place
    last_line: int
    children: list[OutlineItem]
    title: str = ""


def outline(text: str, name: str, title_of: Callable[[str], str]) -> list[OutlineItem]:
    """`title_of` gives a clause's title by its number."""
    roots = roots_of(text, name)
    clauses = [each for root in roots for each in _clauses(root, title_of)]
    return _nested(clauses) or [each for root in roots for each in _groups(root, _DEPTH_BY_KEYS)]


def _clauses(root: Tree, title_of: Callable[[str], str]) -> Iterator[OutlineItem]:
    lists = root.values.items() if isinstance(root, Mapping) else ()
    for item in (
        item for key, each in lists if isinstance(each, Sequence) and key != "attested" for item in each.items
    ):
        if isinstance(item, Mapping) and isinstance(number := item.values.get("clause"), Scalar) and number.text:
            defined = item.values.get("define")
            names = [
                OutlineItem(name, "name", defined.keys[name].place(), last_line(value), [])
                for name, value in (defined.values.items() if isinstance(defined, Mapping) else ())
                if name.strip() and isinstance(defined, Mapping)
            ]
            yield OutlineItem(number.text, "clause", number.place(), last_line(item), names, title_of(number.text))


def _nested(clauses: list[OutlineItem]) -> list[OutlineItem]:
    """Each clause takes in the sub-clauses that follow it."""
    found: list[OutlineItem] = []
    while clauses:
        first, *rest = clauses
        count = next((at for at, each in enumerate(rest) if not each.label.startswith(first.label + ".")), len(rest))
        below, clauses = _nested(rest[:count]), rest[count:]
        found.append(first._replace(children=first.children + below, last_line=[first, *below][-1].last_line))
    return found


def _groups(tree: Tree, depth: int) -> Iterator[OutlineItem]:
    parts: list[tuple[Tree | None, Tree]] = []
    if isinstance(tree, Mapping):
        parts = [(tree.keys[key], value) for key, value in tree.values.items() if not isinstance(value, Scalar)]
    elif isinstance(tree, Sequence):
        parts = [(item.values.get(NAME), item) for item in tree.items if isinstance(item, Mapping)]
    for label, part in parts if depth else ():
        if isinstance(label, Scalar) and label.text.strip():
            end = max(last_line(part), label.line + 1)
            yield OutlineItem(label.text, "group", label.place(), end, list(_groups(part, depth - 1)))
