"""A ship that names her sister's file, and gives only what differs."""

from __future__ import annotations

import posixpath
from collections.abc import Collection
from contextlib import suppress
from dataclasses import replace

from keelrule.errors import Diagnostic, InputError, Message
from keelrule.files.tree import Mapping, Scalar, Sequence, Tree
from keelrule.files.yaml_reader import read_documents
from keelrule.ships.folders import ShipFile
from keelrule.ships.respelt import Respelt
from keelrule.ships.schema import SHIPS
from keelrule.ships.shorthand import SISTER_OF, TANK, for_each_tank, value_of
from keelrule.ships.tree_values import is_empty
from keelrule.ships.values.faults import BadValue, quoted
from keelrule.ships.values.from_text import clean_text
from keelrule.ships.values.imo_numbers import IMO_NUMBER
from keelrule.ships.values.keys import NAME, Keys
from keelrule.ships.values.words import fold

WITHOUT = "without"
_HER_OWN = (NAME, IMO_NUMBER, "attested")  # what is said of one ship is not said of her sister
_ONE_OF = [{"box", "mesh", "section", "mirror_of"}, {"fraction", "mass", "volume", "capacity"}]
_MOST_GENERATIONS = 10


def with_sister(tree: Mapping, keys: dict[str, Keys], file: ShipFile) -> Mapping:
    """The sister's keys under her own. Each value keeps its place in its own file. Raises InputError."""
    return _Sisters(keys, file).whole(tree, _MOST_GENERATIONS)


class _Sisters:
    def __init__(self, keys: dict[str, Keys], file: ShipFile) -> None:
        self._keys, self._file = keys, file

    def whole(self, tree: Mapping, generations: int) -> Mapping:
        if (path := value_of(tree, SISTER_OF)) is None:
            return tree
        if not isinstance(path, Scalar) or not generations:
            message = (
                Message("{key} takes one path.", key=SISTER_OF)
                if generations
                else Message("{key} leads round in a circle, or through too many files.", key=SISTER_OF)
            )
            raise _fault(path, message, Message("Name a ship file that gives the whole ship."))
        opened = self._file.beside(name := path.text.strip().replace("\\", "/"), path.place())
        documents = read_documents(opened.data, opened.name)
        if problems := [each for document in documents for each in document.problems]:
            raise InputError(*problems)
        roots = [each.root for each in documents if each.root and not is_empty(each.root)]
        if len(roots) != 1 or not isinstance(roots[0], Mapping):
            message = Message("{key} {name} is not a ship file that holds one ship.", key=SISTER_OF, name=quoted(name))
            raise _fault(path, message, Message("Give the sister a YAML or JSON file of her own."))
        sister = self.whole(self._moved(roots[0], SHIPS, posixpath.dirname(name)), generations - 1)
        return self._laid_over(self._less(sister, SHIPS, _HER_OWN), self._less(tree, SHIPS, (SISTER_OF,)), SHIPS)

    def _key(self, typed: str, collection: str) -> str:
        with suppress(BadValue, InputError):  # the reader will tell of it
            if found := self._keys[collection].find(typed):
                return found.key
        return typed

    def _less(self, tree: Mapping, collection: str, unwanted: Collection[str]) -> Mapping:
        kept = [typed for typed in tree.values if self._key(typed, collection) not in unwanted]
        return replace(
            tree, values={each: tree.values[each] for each in kept}, keys={each: tree.keys[each] for each in kept}
        )

    def _laid_over(self, below: Mapping, changes: Mapping, collection: str) -> Mapping:
        """A key with nothing after it takes the sister's away."""
        old = {self._key(typed, collection): each for typed, each in below.values.items()}
        given = {self._key(typed, collection) for typed in changes.values}
        rivals = (group for group in _ONE_OF if group & given)
        merged = self._less(below, collection, given.union(*rivals))
        for typed, value in changes.values.items():
            key = self._key(typed, collection)
            is_list = key in self._keys and key in self._keys[collection].known and key in old
            merged.values[typed] = self._list(old[key], value, key) if is_list else value
        return replace(changes, values=merged.values, keys=merged.keys | changes.keys)

    def _list(self, below: Tree, value: Tree, collection: str) -> Tree:
        """Members are matched by name, and fillings by tank. An empty list, or a table, stands for itself."""
        if self._keys[collection].collection.single:
            one, other = (
                each.items[0] if isinstance(each, Sequence) and len(each.items) == 1 else each
                for each in (below, value)
            )
            return (
                self._laid_over(one, other, collection)
                if isinstance(one, Mapping) and isinstance(other, Mapping)
                else value
            )
        if not isinstance(value, Sequence) or not value.items or is_empty(below):
            return value
        if not isinstance(below, Sequence):
            message = Message(
                "the sister's {list_key} are in a file of their own, so they cannot be changed one by one.",
                list_key=collection,
            )
            raise _fault(value, message, Message("Name a copy of that file, with the changes made."))
        members = [each for item in below.items for each in for_each_tank(item)]
        rows = {known: at for at, each in enumerate(members) if (known := self._name(each, collection))}
        dropped: set[int] = set()
        for item in (each for listed in value.items for each in for_each_tank(listed)):
            if isinstance(item, Mapping) and (names := value_of(item, WITHOUT)) and len(item.values) == 1:
                for name in names.items if isinstance(names, Sequence) else [names]:
                    if not isinstance(name, Scalar) or clean_text(name.text) not in rows:
                        raise _fault(
                            name,
                            Message("the sister has none of this name among her {list_key}.", list_key=collection),
                            Message("Correct the name."),
                        )
                    dropped.add(rows[clean_text(name.text)])
            elif (at := rows.get(self._name(item, collection))) is not None and isinstance(old := members[at], Mapping):
                assert isinstance(item, Mapping)
                members[at] = self._laid_over(old, item, collection)
            else:
                members.append(item)
        return replace(value, items=[each for at, each in enumerate(members) if at not in dropped])

    def _name(self, item: Tree, collection: str) -> str:
        key = NAME if NAME in self._keys[collection].known else TANK
        values = item.values.items() if isinstance(item, Mapping) else ()
        found = (each for typed, each in values if self._key(typed, collection) == key and isinstance(each, Scalar))
        return next((clean_text(each.text) for each in found), "")

    def _moved(self, tree: Mapping, collection: str, folder: str) -> Mapping:
        """With its paths starting from the folder of the file that is being read."""
        if not folder:
            return tree
        values = dict(tree.values)
        for typed, value in values.items():
            key = self._key(typed, collection)
            if key in self._keys and isinstance(value, Sequence):
                items = [self._moved(each, key, folder) if isinstance(each, Mapping) else each for each in value.items]
                values[typed] = replace(value, items=items)
            elif key in ("hull", "mesh", SISTER_OF) or (key in self._keys and isinstance(value, Scalar)):
                values[typed] = _in_folder(value, folder)
        return replace(tree, values=values)


def _in_folder(path: Tree, folder: str) -> Tree:
    if isinstance(path, Sequence):
        return replace(path, items=[_in_folder(each, folder) for each in path.items])
    if isinstance(path, Mapping):
        values = {
            typed: _in_folder(each, folder) if fold(typed) == "file" else each for typed, each in path.values.items()
        }
        return replace(path, values=values)
    return Respelt(path, posixpath.join(folder, path.text.strip())) if "." in path.text else path


def _fault(tree: Tree, message: str, hint: str) -> InputError:
    return InputError(Diagnostic("not-a-sister", message, tree.place(), hint))
