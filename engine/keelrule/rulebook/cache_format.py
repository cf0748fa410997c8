"""A graph of our own data classes as bytes, and back: a line of JSON, then whole numbers.

Unlike a pickle, it can name only the classes that the reader allows, and calls none of their code.
Everything has a number. Things of one class and shape are stored as one table of the numbers of their parts,
column by column, so that reading needs no loop over them in Python.
"""

from __future__ import annotations

import datetime
import json
import sys
from collections import deque
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import is_dataclass
from fractions import Fraction
from itertools import repeat
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

_NUMBER = np.dtype("<i4")
_MANY = 256  # objects, which are then filled so many at a time, to stay in the processor's cache
_ATOMS = (str, int, float, bool, type(None))
# Classes that are stored as their text.
_TEXTS: dict[str, tuple[type, Callable[[str], Any]]] = {
    "date": (datetime.date, datetime.date.fromisoformat),
    "fraction": (Fraction, Fraction),
    "path": (Path, Path),
}


Later = Callable[[Any], Collection[str]]  # the fields of an object that are put off


class Dumped(NamedTuple):
    data: bytes
    items: list[Any]  # by number. Given as `shared` to another dump, they let it refer to this one
    put_off: list[tuple[Any, dict[str, Any]]]  # each object that lacks some fields, with those


class Undumped(NamedTuple):
    root: Any
    items: Any  # as in `Dumped`
    by_class: dict[type, list[Any]]


class _Shape(NamedTuple):
    """What the rows of one table share."""

    level: int  # how deep tuples are nested in it. A tuple cannot be filled in later, so the inner ones come first
    kind: str
    width: int
    fields: tuple[str, ...] = ()


def _attributes(item: object) -> dict[str, Any]:
    slots = {name: getattr(item, name) for name in getattr(type(item), "__slots__", ())}
    return slots | getattr(item, "__dict__", {})


class _Writer:
    def __init__(self, shared: Sequence[object], left_out: Mapping[str, object], later: Later) -> None:
        self.left_out = left_out
        self.later = later
        self.put_off: list[tuple[Any, dict[str, Any]]] = []
        self.seen = {id(item) for item in shared}
        self.values: dict[Any, Any] = {}
        self.twins: list[tuple[Any, Any]] = []
        self.waiting: deque[Any] = deque()
        self.atoms: dict[tuple[type, Any], Any] = {}
        self.texts: list[Any] = []
        self.levels: dict[int, int] = {}
        self.tables: dict[_Shape, list[tuple[Any, Sequence[Any]]]] = {}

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
            self.levels[id(item)] = self.levels.get(id(twin), 0)
            return
        if isinstance(item, tuple):
            for part in item:
                self._meet(part)
            level = self.levels[id(item)] = 1 + max((self.levels.get(id(part), 0) for part in item), default=0)
            self._add(item, item, level=level)
        elif kind is list:
            self._add(item, item)
        elif kind is dict:
            self._add(item, [*item, *item.values()])
        elif any(isinstance(item, each) for each, _ in _TEXTS.values()):
            self.texts.append(item)
        elif isinstance(item, dict | list | set | frozenset):
            raise TypeError(f"{kind.__name__} cannot be stored")
        else:
            fields = {name: self.left_out.get(name, value) for name, value in _attributes(item).items()}
            if names := self.later(item):
                self.put_off.append((item, {name: fields.pop(name) for name in names}))
            self._add(item, list(fields.values()), tuple(fields))

    def _add(self, item: Any, parts: Sequence[Any], fields: tuple[str, ...] = (), level: int = 0) -> None:
        self.tables.setdefault(_Shape(level, type(item).__name__, len(parts), fields), []).append((item, parts))
        self.waiting.append(parts)


def dumps(
    root: object, shared: Sequence[object], left_out: Mapping[str, object], later: Later = lambda _: ()
) -> Dumped:
    """`shared` objects keep their identity, and the reader must have them. `left_out` fields get a stand-in."""
    found = _Writer(shared, left_out, later)
    found.collect(root)
    tables = dict(sorted(found.tables.items(), key=lambda each: each[0]))
    atom_numbers = {key: number for number, key in enumerate(found.atoms)}
    others = (*shared, *found.texts, *(item for rows in tables.values() for item, _ in rows))
    numbers = {id(item): number for number, item in enumerate(others, len(atom_numbers))}
    numbers |= {id(item): numbers[id(twin)] for item, twin in found.twins}

    def numbered(items: Iterable[Any]) -> list[int]:
        return [atom_numbers[type(item), item] if type(item) in _ATOMS else numbers[id(item)] for item in items]

    head = {
        "atoms": list(found.atoms.values()),
        "texts": [
            [name, str(item)] for item in found.texts for name, (kind, _) in _TEXTS.items() if isinstance(item, kind)
        ],
        "tables": [
            [shape, len(rows), [str(item) for item, _ in rows if isinstance(item, str)]]
            for shape, rows in tables.items()
        ],
        "root": numbered([root])[0],
    }
    body = numbered(parts[at] for shape, rows in tables.items() for at in range(shape.width) for _, parts in rows)
    data = json.dumps(head, separators=(",", ":")).encode() + b"\n" + np.array(body, _NUMBER).tobytes()
    return Dumped(data, [*found.atoms.values(), *others], found.put_off)


def loads(data: bytes, shared: Sequence[object], allowed: Iterable[type], start: int = 0) -> Undumped:
    """Reads the dump that begins at `start`. Bytes that `dumps` did not write may raise anything."""
    end = data.index(b"\n", start) + 1
    head = json.loads(data[start:end])
    body = np.frombuffer(data, _NUMBER, (len(data) - end) // _NUMBER.itemsize, end)
    classes = {kind.__name__: kind for kind in (tuple, list, dict, *allowed)}
    ready = [*head["atoms"], *shared, *(_TEXTS[name][1](each) for name, each in head["texts"])]
    made = len(ready)
    items = np.empty(made + sum(count for _, count, _ in head["tables"]), object)
    items[:made] = np.fromiter(ready, object)
    by_class: dict[type, list[Any]] = {}
    unfilled: list[tuple[list[Any], list[str], Any]] = []
    for (level, name, width, fields), count, texts in head["tables"]:
        kind, parts, body = classes[name], body[: count * width].reshape(width, count), body[count * width :]
        if level:
            rows = zip(*_columns(items, parts), strict=True) if width else [()] * count
            group = list(rows if kind is tuple else map(tuple.__new__, repeat(kind), rows))
        else:
            group = _blank(kind, count, texts)
            unfilled.append((group, fields, parts))
        items[made : made + count] = np.fromiter(group, object, count)
        made += count
        by_class.setdefault(kind, []).extend(group)
    # Mappings go last, since keys must be whole before they are hashed.
    for group, fields, parts in sorted(unfilled, key=lambda each: type(each[0][0]) is dict):
        _fill(group, fields, items, parts)
    return Undumped(items[head["root"]], items, by_class)


def _columns(items: Any, parts: Any) -> Iterator[list[Any]]:
    """One at a time, so that each takes the memory that the last has left."""
    return (items.take(numbers).tolist() for numbers in parts)


def _blank(kind: Any, count: int, texts: list[str]) -> list[Any]:
    if issubclass(kind, str):
        return [str.__new__(kind, text) for text in texts]
    return list(map(kind.__new__ if kind in (list, dict) else object.__new__, repeat(kind, count)))


def _filler(slots: tuple[str, ...]) -> Any:
    """A loop that names each slot is much quicker than `setattr`. The names are our class's own, not the file's."""
    made: dict[str, Any] = {}
    exec(f"def fill(rows):\n for it, {', '.join('it.' + name for name in slots)} in rows: pass", made)
    return made["fill"]


def _fill(group: list[Any], fields: list[str], items: Any, parts: Any) -> None:
    """A deque of no length only runs its map."""
    kind = type(group[0])
    if kind is list and len(parts):
        deque(map(list.extend, group, items[parts.T].tolist()), 0)
    elif kind is dict and len(parts):
        keys, values = (half.tolist() for half in np.hsplit(items[parts.T], 2))
        deque(map(dict.update, group, map(zip, keys, values)), 0)
    elif len(group) > _MANY and tuple(fields) == vars(kind).get("__slots__") and "__setattr__" not in vars(kind):
        fill = _filler(kind.__slots__)
        for at in range(0, len(group), _MANY):
            fill(zip(group[at : at + _MANY], *items.take(parts[:, at : at + _MANY]).tolist(), strict=True))
    else:
        # The first also fills frozen classes, and the second is quicker.
        put = object.__setattr__ if "__setattr__" in vars(kind) else setattr
        for name, column in zip(fields, _columns(items, parts), strict=True):
            deque(map(put, group, repeat(sys.intern(name)), column), 0)
