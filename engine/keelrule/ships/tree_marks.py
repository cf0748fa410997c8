"""The decimal mark that the numbers of a ship file show."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property

from keelrule.errors import InputError
from keelrule.files import tree as trees
from keelrule.files.tree import Mapping, Scalar, Tree
from keelrule.ships.schema import SHIPS
from keelrule.ships.tree_values import is_json_number
from keelrule.ships.values.keys import Keys
from keelrule.ships.values.marks import Expected, Mark, agreed, mark_in


class FileMarks:
    """Few files have a number with two readings, so a file is looked through only when one is met."""

    def __init__(self, keys: dict[str, Keys], roots: Sequence[Tree | None] = ()) -> None:
        self._keys, self._roots = keys, roots

    @cached_property
    def shown(self) -> Mark:
        return agreed(mark for root in self._roots if root for mark in self._of_members(root, SHIPS))

    def _of_members(self, tree: Tree, collection: str) -> Iterator[Mark]:
        if isinstance(tree, trees.Sequence):
            yield from (mark for item in tree.items for mark in self._of_members(item, collection))
        elif isinstance(tree, Mapping):
            for key in tree.keys.values():
                yield from self._of_value(key, tree.values[key.text], collection)

    def _of_value(self, typed: Scalar, value: Tree, collection: str) -> Iterator[Mark]:
        keys = self._keys[collection]
        try:
            key, unit = keys.find(typed.text) or ("", None)
        except InputError:
            return
        fact = keys.collection.facts.get(key)
        numbers: list[tuple[Tree, Expected]] = []
        if fact is None and key in self._keys:
            yield from self._of_members(value, key)
        elif fact and fact.kind in ("number", "count"):
            numbers = [(value, Expected.of(fact, unit))]
        elif fact and fact.kind == "curve" and isinstance(value, trees.Sequence):
            rows = (row.items for row in value.items if isinstance(row, trees.Sequence))
            numbers = [pair for row in rows for pair in zip(row, Expected.of_rows(fact), strict=False)]
        for number, expected in numbers:
            if isinstance(number, Scalar) and not is_json_number(typed, number):
                yield mark_in(number.text, expected)
