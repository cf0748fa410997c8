"""A graph of our own data classes as JSON, and back.

Unlike a pickle, the text can name only the classes that the reader allows, and calls none of their code.
Everything is numbered, and each class is stored as columns of numbers, which makes reading quick.
"""

from __future__ import annotations

import datetime
import json
from collections import deque
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import is_dataclass
from fractions import Fraction
from pathlib import Path
from typing import Any

_ATOMS = (str, int, float, bool, type(None))
# Classes that are stored as their text.
_TEXTS: dict[str, tuple[type, Callable[[str], Any]]] = {
    "date": (datetime.date, datetime.date.fromisoformat),
    "fraction": (Fraction, Fraction),
    "path": (Path, Path),
}


def _attributes(item: object) -> dict[str, Any]:
    slots = {name: getattr(item, name) for name in getattr(type(item), "__slots__", ())}
    return slots | getattr(item, "__dict__", {})


class _Writer:
    def __init__(self, shared: Sequence[object], left_out: Mapping[str, object]) -> None:
        self.left_out = left_out
        self.seen = {id(item) for item in shared}
        self.values: dict[Any, Any] = {}
        self.twins: list[tuple[Any, Any]] = []
        self.waiting: deque[Any] = deque()
        self.atoms: dict[tuple[type, Any], Any] = {}
        self.texts: list[Any] = []
        self.lists: list[list[Any]] = []
        self.dicts: list[dict[Any, Any]] = []
        self.objects: dict[tuple[type, tuple[str, ...]], list[tuple[Any, list[Any]]]] = {}
        self.tuples: list[tuple[Any, ...]] = []

    def collect(self, root: object) -> None:
        self._meet(root)
        while self.waiting:
            for part in self.waiting.popleft():
                self._meet(part)

    def _twin(self, item: Any) -> Any:
        """The first equal value met, where the two cannot change and so may as well be one."""
        is_value = isinstance(item, tuple | Fraction) or (is_dataclass(item) and hasattr(item, "__slots__"))
        try:
            # 1 and True are equal, but not the same.
            kinds = tuple(map(type, item)) if isinstance(item, tuple) else ()
            return self.values.setdefault((type(item), kinds, item), item) if is_value else item
        except TypeError:  # it holds something that can change
            return item

    def _meet(self, item: Any) -> None:
        kind = type(item)
        if kind in _ATOMS:
            self.atoms[kind, item] = item
            return
        if id(item) in self.seen:
            return
        self.seen.add(id(item))
        if (twin := self._twin(item)) is not item:
            self.twins.append((item, twin))
            return
        if isinstance(item, tuple):
            # A tuple cannot be filled in later, so those within it must come first.
            for part in item:
                self._meet(part)
            self.tuples.append(item)
        elif kind is list:
            self.lists.append(item)
            self.waiting.append(item)
        elif kind is dict:
            self.dicts.append(item)
            self.waiting.append([*item, *item.values()])
        elif any(isinstance(item, each) for each, _ in _TEXTS.values()):
            self.texts.append(item)
        elif isinstance(item, dict | list | set | frozenset):
            raise TypeError(f"{kind.__name__} cannot be stored")
        else:
            fields = {name: self.left_out.get(name, value) for name, value in _attributes(item).items()}
            self.objects.setdefault((kind, tuple(fields)), []).append((item, list(fields.values())))
            self.waiting.append(fields.values())


def dumps(root: object, shared: Sequence[object], left_out: Mapping[str, object]) -> bytes:
    """`shared` objects keep their identity, and the reader must have them. `left_out` fields get a stand-in."""
    found = _Writer(shared, left_out)
    found.collect(root)
    objects = [item for rows in found.objects.values() for item, _ in rows]
    atom_numbers = {key: number for number, key in enumerate(found.atoms)}
    others = (*shared, *found.texts, *found.lists, *found.dicts, *objects, *found.tuples)
    numbers = {id(item): number for number, item in enumerate(others, len(atom_numbers))}
    numbers |= {id(item): numbers[id(twin)] for item, twin in found.twins}

    def numbered(items: Iterable[Any]) -> list[int]:
        return [atom_numbers[type(item), item] if type(item) in _ATOMS else numbers[id(item)] for item in items]

    graph = {
        "atoms": list(found.atoms.values()),
        "texts": [
            [name, str(item)] for item in found.texts for name, (kind, _) in _TEXTS.items() if isinstance(item, kind)
        ],
        "lists": [numbered(item) for item in found.lists],
        "dicts": [[numbered(item), numbered(item.values())] for item in found.dicts],
        "objects": [
            {
                "class": kind.__name__,
                "texts": [str(item) if isinstance(item, str) else "" for item, _ in rows],
                "fields": dict(
                    zip(names, map(numbered, zip(*(values for _, values in rows), strict=True)), strict=True)
                ),
            }
            for (kind, names), rows in found.objects.items()
        ],
        "tuples": [[type(item).__name__, numbered(item)] for item in found.tuples],
        "root": numbered([root])[0],
    }
    return json.dumps(graph, separators=(",", ":")).encode()


def loads(text: bytes, shared: Sequence[object], allowed: Iterable[type]) -> tuple[Any, dict[type, list[Any]]]:
    """The root, and the objects of each class. A text that `dumps` did not write may raise anything."""
    graph, classes = json.loads(text), {kind.__name__: kind for kind in (tuple, *allowed)}
    lists: list[list[Any]] = [[] for _ in graph["lists"]]
    dicts: list[dict[Any, Any]] = [{} for _ in graph["dicts"]]
    groups = [_blank(classes[group["class"]], group["texts"]) for group in graph["objects"]]
    table = [*graph["atoms"], *shared, *(_TEXTS[name][1](each) for name, each in graph["texts"]), *lists, *dicts]
    for group in groups:
        table += group
    item, new_tuple = table.__getitem__, tuple.__new__
    for name, parts in graph["tuples"]:
        table.append(new_tuple(classes[name], map(item, parts)))
    for each, parts in zip(lists, graph["lists"], strict=True):
        each.extend(map(item, parts))
    by_class: dict[type, list[Any]] = {}
    for objects, group in zip(groups, graph["objects"], strict=True):
        by_class.setdefault(classes[group["class"]], []).extend(objects)
        for name, column in group["fields"].items():
            # This also fills frozen classes, and a deque of no length only runs the map.
            deque(map(object.__setattr__, objects, [name] * len(objects), map(item, column)), 0)
    # Last, since keys must be whole before they are hashed.
    for mapping, (keys, values) in zip(dicts, graph["dicts"], strict=True):
        mapping.update(zip(map(item, keys), map(item, values), strict=True))
    return item(graph["root"]), by_class


def _blank(kind: Any, texts: list[str]) -> list[Any]:
    if issubclass(kind, str):
        return [str.__new__(kind, text) for text in texts]
    return list(map(object.__new__, [kind] * len(texts)))
