"""Rows as the trees of a ship file, so that members from a table pass the same checks as any others."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field, replace

from keelrule.errors import Diagnostic, InputError, KeelruleError, Message, Place, suggest
from keelrule.files.tree import Mapping, Scalar, Sequence, Source, Tree
from keelrule.files.yaml_reader import read_documents
from keelrule.ships.lists.layout import Listing
from keelrule.ships.schema import SHIPS, Schema
from keelrule.ships.tree_values import NO_SOURCE, TableCell
from keelrule.ships.values.faults import quoted
from keelrule.ships.values.from_text import clean_text
from keelrule.ships.values.words import says_none

_MOST_SUGGESTIONS = 20  # each is a search through every name


@dataclass
class Nested:
    """The rows of the `top` list, each with the rows of other sheets that belong to it."""

    schema: Schema
    listings: dict[str, Listing]
    top: str
    trees: dict[int, Mapping] = field(default_factory=dict)
    faults: dict[int, list[Diagnostic]] = field(default_factory=dict)  # by top row
    strays: list[tuple[str, Diagnostic]] = field(default_factory=list)  # rows of no owner, with the name they give
    _strayed: set[str] = field(default_factory=set)

    def tree(self, row: int) -> Mapping:
        if row not in self.trees:
            self.trees[row] = self._row_tree(self.listings[self.top], row, row)
        return self.trees[row]

    def attach(self, ship: str = "", only: dict[str, list[int]] | None = None) -> None:
        """Under a top list that is not the ships, the rows of this `ship` are wanted; or `only` these, by sheet."""
        held: dict[tuple[str, int, str], Mapping] = {}
        for key, listing in self.listings.items():
            above = self.schema.get(listing.collection.listed_in)
            if above is None or key == self.top:
                continue
            for row in self.rows_of(listing, ship) if only is None else only[key]:
                if (owner := self._owner(listing, row, ship)) is None:
                    continue
                name = clean_text(listing.text(row, above.each))
                holder = self.tree(owner) if above.key == self.top else held.get((above.key, owner, name))
                members = holder and holder.values.setdefault(key, Sequence(NO_SOURCE, 0, 0))
                if holder and isinstance(members, Sequence):
                    holder.keys.setdefault(key, TableCell(listing, row, "", key))
                    members.items.append(tree := self._row_tree(listing, row, owner))
                    held[key, owner, clean_text(listing.text(row, "name"))] = tree
                elif holder:
                    message = Message(
                        "{list_key} are given both in a file of their own and on this sheet.", list_key=key
                    )
                    self._fault(owner, Diagnostic("duplicate-key", message, listing.place(row), Message("Keep one.")))
                else:
                    self._fault(owner, _unknown(listing, row, above.each, above.key, ()))

    def rows_of(self, listing: Listing, ship: str) -> Iterable[int]:
        each, rows = self.schema[SHIPS].each, range(len(listing.rows))
        if self.top == SHIPS or each not in listing.fields:
            return rows
        if len(listing.fields[each].values) == 1 and not listing.text(0, each):
            return rows
        named = listing.rows_by(each)
        if "" in named:  # as under a merged cell: the row could be any ship's
            raise InputError(_unknown(listing, named[""][0], each, SHIPS, ()))
        return named.get(ship, [])

    @property
    def _named(self) -> dict[str, list[int]]:
        return self.listings[self.top].rows_by("name")

    def _owner(self, listing: Listing, row: int, ship: str) -> int | None:
        top = self.listings[self.top]
        each = top.collection.each
        name = clean_text(listing.text(row, each))
        if not name and len(top.rows) == 1:
            return 0
        rows = [at for at in self._named.get(name, []) if clean_text(top.text(at, "ship")) in (ship, "")]
        if name and len(rows) == 1:
            return rows[0]
        if name and rows:
            message = Message(
                "{key} {name} is the name of {count} {list_key}.",
                key=each,
                name=quoted(name),
                count=len(rows),
                list_key=self.top,
            )
            fault = Diagnostic(
                "duplicate-name", message, listing.place(row, each), Message("Give each a name of its own.")
            )
        else:
            is_new = name not in self._strayed
            fault = _unknown(
                listing, row, each, self.top, self._named if is_new and len(self._strayed) < _MOST_SUGGESTIONS else ()
            )
            self._strayed.add(name)
            self.strays.append((name, fault))
            # The owner would be audited without this member, so the likely ones get no verdict.
            likely = [fault.hint.partition("'")[2].rpartition("'")[0]]
            likely += [listing.text(at, each) for at in (row - 1, row + 1) if 0 <= at < len(listing.rows) and not name]
            rows = [at for other in dict.fromkeys(likely) if other for at in self._named.get(other, [])]
            if each not in listing.fields and row == 0:
                rows = list(range(len(top.rows)))
        for at in rows:
            self._fault(at, fault)
        return None

    def _fault(self, owner: int, fault: Diagnostic) -> None:
        self.tree(owner)
        self.faults.setdefault(owner, []).append(fault)

    def _row_tree(self, listing: Listing, row: int, owner: int) -> Mapping:
        collection, tree = listing.collection, Mapping(NO_SOURCE, 0, 0)
        if row in listing.broken:
            self.faults.setdefault(owner, []).append(listing.broken[row])
        for key, column in listing.fields.items():
            cell = column.cells[column.codes[row]] if column.cells else None
            if key in collection.facts or key in self.schema or key == collection.parent_key:
                text = "" if column.cells and cell is None else column.text(row)
                tree.keys[key] = node = TableCell(listing, row, key, text, cell)
                if key in self.schema and says_none(text):
                    tree.values[key] = Sequence(NO_SOURCE, 0, 0)
                elif text:
                    tree.values[key] = _spelt_out(node) if not column.cells and text[0] in "{[" else node
        return tree


def _unknown(listing: Listing, row: int, each: str, key: str, known: Iterable[str]) -> Diagnostic:
    name = listing.text(row, each)
    message = (
        Message("{key} {name} is not the name of any of the {list_key}.", key=each, name=quoted(name), list_key=key)
        if name
        else Message("{key} is not given.", key=each)
    )
    hint = suggest(name, known) or Message(
        "Name the {each} in every row, in a column headed {heading}.", each=each, heading=each
    )
    return Diagnostic("unknown-name", message, listing.place(row, each), hint)


def _spelt_out(node: TableCell) -> Tree:
    """A shape, written in a cell as in a ship file."""
    try:
        documents = read_documents(node.text.encode(errors="replace"), "")
    except KeelruleError:
        return node
    if len(documents) != 1 or documents[0].problems or documents[0].root is None:
        return node
    return _moved(documents[0].root, node)


def _moved(tree: Tree, to: TableCell) -> Tree:
    if isinstance(tree, Scalar):
        return TableCell(to.listing, to.line, to.key, tree.text)
    if isinstance(tree, Sequence):
        return replace(tree, source=_Cell(to), items=[_moved(item, to) for item in tree.items])
    keys: dict[str, Scalar] = {key: TableCell(to.listing, to.line, to.key, key) for key in tree.keys}
    return Mapping(_Cell(to), 0, 0, {key: _moved(value, to) for key, value in tree.values.items()}, keys)


class _Cell(Source):
    """Whatever stands within a cell has the cell's place."""

    def __init__(self, node: TableCell) -> None:
        super().__init__("", "")
        self._node = node

    def place(self, line: int, column: int, width: int = 1) -> Place:
        return self._node.place()
