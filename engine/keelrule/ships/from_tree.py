"""One ship from a YAML mapping, with every fault that it has."""

from __future__ import annotations

from dataclasses import field, replace
from typing import TYPE_CHECKING

from keelrule.errors import Diagnostic, InputError, Message, Place
from keelrule.files.tables import is_table
from keelrule.files.tree import Mapping, Scalar, Sequence, Tree
from keelrule.files.yaml_reader import MAX_MEMBERS, too_many
from keelrule.language.units import Unit
from keelrule.ships.fleet import Doubt
from keelrule.ships.folders import ShipFile
from keelrule.ships.members import Member, ReadShip, refused
from keelrule.ships.naming import link_by_name
from keelrule.ships.schema import SHIPS, Collection, Schema
from keelrule.ships.shorthand import SISTER_OF, spelt_out, value_of
from keelrule.ships.tree_marks import FileMarks
from keelrule.ships.tree_values import TableCell, described, is_empty, read_cell
from keelrule.ships.values.date_order import ORDER_REMEDY, date_orders
from keelrule.ships.values.dates import Days
from keelrule.ships.values.faults import BadValue, quoted
from keelrule.ships.values.from_text import Cell, clean_text, parse_value
from keelrule.ships.values.imo_numbers import IMO_NUMBER, imo_warning
from keelrule.ships.values.keys import FORMAT, NAME, Keys
from keelrule.ships.values.marks import COMMA, DECIMAL, POINT, Mark
from keelrule.ships.values.told import disagreement, keys_told_by, told_by
from keelrule.value_types import entity

if TYPE_CHECKING:
    from keelrule.ships.lists.layout import Listing
    from keelrule.ships.shapes.building import ShapeBuilder

CURRENT_FORMAT = 1
_MOST_KEYS_MISTYPED = 2


def _mark_named(tree: Tree) -> str:
    word = tree.text.strip().lower() if isinstance(tree, Scalar) else ""
    return {".": POINT, ",": COMMA, POINT: POINT, COMMA: COMMA}.get(word, "")


@entity
class NamedTable:
    """A file that holds a list. It is opened once, however many ships name it."""

    listings: dict[str, Listing] = field(default_factory=dict)
    notices: list[Diagnostic] = field(default_factory=list)
    errors: tuple[Diagnostic, ...] = ()


class ShipReader:
    """Made once for a schema, and used for any number of ships in turn."""

    def __init__(self, schema: Schema) -> None:
        self.schema = schema
        self.file = ShipFile()  # the one being read: `file.beside` opens a table or hull that it names
        self.keys = {
            key: Keys(schema, key, *filter(None, [FORMAT, DECIMAL] if key == SHIPS else [collection.parent_key]))
            for key, collection in schema.items()
        }
        self.marks = FileMarks(self.keys)  # of `file`
        self._own_mark = ""  # that the ship being read names
        self._orders = {key: list(date_orders(collection)) for key, collection in schema.items()}
        self._naming = {key: [fact for fact in each.facts.values() if fact.names] for key, each in schema.items()}
        self._telling = {key: list(filter(keys_told_by, each.facts.values())) for key, each in schema.items()}
        self._shapes: ShapeBuilder | None = None  # made for the first shape, since it is slow to import
        self._tables: dict[tuple[str, str], NamedTable] = {}  # by file and list
        self.users: dict[NamedTable, set[str]] = {}  # the names of the ships of `file` that draw on each
        self._drawn_on: list[NamedTable] = []
        self._members: list[Member] = []
        # A member's name may stand below its faults, so their context is added last.
        self._faults: list[tuple[Member, Diagnostic]] = []

    def read(self, tree: Mapping, default_name: str = "") -> ReadShip:
        self._members, self._faults, self._drawn_on = [], [], []
        try:
            tree = self._with_sister(tree)
        except InputError as error:
            name = value_of(tree, NAME)
            shown = clean_text(name.text) if isinstance(name, Scalar) else default_name
            return refused(self.schema, shown, tree.place(), list(error.diagnostics))
        named = (value for typed, value in tree.values.items() if typed.strip().lower() == DECIMAL)
        self._own_mark = next((_mark_named(each) for each in named), "")
        self._read_member(Member(self.schema[SHIPS], tree, cells={NAME: default_name} if default_name else {}), tree)
        self._faults += link_by_name(self._members, self.schema, self._naming)
        for table in self._drawn_on:
            self.users[table].add(self._members[0].name)
        if self._shapes:
            self._faults += self._shapes.build(self._members, self.file)
        # What a later format says cannot be judged by this one.
        faults = [each for each in self._faults if each[1].code == "later-format"] or self._faults
        return ReadShip(self._members, [replace(fault, context=member.context) for member, fault in faults])

    def _with_sister(self, tree: Mapping) -> Mapping:
        """Raises InputError."""
        if SISTER_OF not in self.schema[SHIPS].facts or value_of(tree, SISTER_OF) is None:
            return tree
        from keelrule.ships.sisters import with_sister

        return with_sister(tree, self.keys, self.file)

    def table(self, path: str, named_at: Place, key: str) -> NamedTable:
        """Raises InputError."""
        from keelrule.ships.lists.opening import open_listings

        file = self.file.beside(path.strip(), named_at)
        if (file.name, key) not in self._tables:
            table = self._tables[file.name, key] = NamedTable()
            try:
                table.listings = open_listings(file, self.schema, key, replace(self.file, notices=table.notices))
            except InputError as error:
                table.errors = error.diagnostics
        table = self._tables[file.name, key]
        self.users.setdefault(table, set())
        self._drawn_on.append(table)
        if table.errors:
            raise InputError(*table.errors)
        return table

    def is_foreign(self, tree: Mapping) -> bool:
        """Whether it is some other kind of file, so that an error for each key would help nobody."""
        return len(tree.keys) > _MOST_KEYS_MISTYPED and not any(map(self.keys[SHIPS].knows, tree.keys))

    def _fault(self, member: Member, code: str, message: str, place: Place, hint: str, *related: Place) -> None:
        self._faults.append((member, Diagnostic(code, message, place, hint, related=related)))

    def _read_member(self, member: Member, tree: Mapping) -> None:
        self._members.append(member)
        seen: dict[str, Scalar] = {}
        for typed, value in tree.values.items():
            key_node = tree.keys[typed]
            try:
                key, unit = self.keys[member.collection.key].require(typed)
                if key in seen:
                    message = Message(
                        "{key} is given twice, as {first} and {typed}.",
                        key=key,
                        first=quoted(seen[key].text),
                        typed=quoted(typed),
                    )
                    self._fault(
                        member, "duplicate-key", message, key_node.place(), Message("Keep one."), seen[key].place()
                    )
                    continue
                seen[key] = key_node
                if not is_empty(value):
                    member.nodes[key] = value if isinstance(value, Scalar) else key_node
                    self._read_value(member, key, unit, key_node, value)
            except InputError as error:
                self._faults += [
                    (member, replace(each, place=each.place or key_node.place())) for each in error.diagnostics
                ]
        self._add_told(member)
        self._check_required(member, seen)
        self._check_date_order(member)
        if isinstance(number := member.cells.get(IMO_NUMBER), str) and (warning := imo_warning(number)):
            self._faults.append((member, replace(warning, place=member.place(IMO_NUMBER))))

    def _read_value(self, member: Member, key: str, unit: Unit | None, key_node: Scalar, value: Tree) -> None:
        collection = member.collection
        value = spelt_out(value, key, self.schema.get(key), self._members[0].start, self.file)
        if isinstance(value, TableCell) and value.cell is not None:
            if isinstance(value.cell, BadValue):
                raise InputError(value.cell.about(key, value.place()))
            member.cells[key] = self._by_own_mark(value.cell)
        elif fact := collection.facts.get(key):
            if fact.kind == "shape":
                from keelrule.ships.shapes import building

                self._shapes = self._shapes or building.ShapeBuilder()
                self._shapes.open_named(value, key, self.file)
            member.cells[key] = read_cell(value, fact, unit, key_node, self._mark)
        elif key == collection.parent_key:
            if not isinstance(value, Scalar):
                member.nodes[key] = value
                message = Message("{key} takes one name, but is given {given}.", key=key, given=described(value))
                self._fault(member, "wrong-kind", message, key_node.place(), Message("Write the name after the colon."))
        elif key == FORMAT:
            self._check_format(member, value)
        elif key == DECIMAL:
            if not self._own_mark:
                message = Message("{key} is {given}, which is no decimal mark.", key=DECIMAL, given=described(value))
                self._fault(
                    member,
                    "unknown-word",
                    message,
                    member.place(key),
                    Message("Write {first} or {second}.", first=POINT, second=COMMA),
                )
        else:
            self._read_list(member, self.schema[key], value)

    def _mark(self) -> Mark:
        return Mark(named) if (named := self._own_mark or self.file.options.decimal) else self.marks.shown

    def _by_own_mark(self, cell: Cell) -> Cell:
        """A table is read once for all ships, so the mark that one names can settle only what it leaves open."""
        readings = cell.readings if isinstance(cell, Doubt) else None
        if readings is None or not self._own_mark:
            return cell
        settled: Cell = (
            readings.decimals if self._own_mark == POINT or readings.leans_to_decimals else readings.thousands
        )
        return settled

    def _add_told(self, member: Member) -> None:
        facts = member.collection.facts
        for fact in self._telling[member.collection.key]:
            word = member.nodes.get(fact.key)
            # A table has done this for its own cells.
            if isinstance(word, Scalar) and not isinstance(word, TableCell):
                for key, text in told_by(word.text, fact).items():
                    cell = parse_value(text, facts[key])
                    if key not in member.nodes:
                        member.nodes[key], member.cells[key] = word, cell
                    elif member.cells.get(key, cell) != cell:
                        self._faults.append((member, disagreement(fact, word.text, key, member.place(key))))

    def _check_format(self, member: Member, value: Tree) -> None:
        text = value.text.strip().removesuffix(".0") if isinstance(value, Scalar) else ""
        if text.isascii() and text.isdigit() and float(text) > CURRENT_FORMAT:
            message = Message(
                "{key} {given} is later than this Keelrule reads, which is {newest}.",
                key=FORMAT,
                given=described(value),
                newest=CURRENT_FORMAT,
            )
            self._fault(member, "later-format", message, member.place(FORMAT), Message("Install a newer Keelrule."))
        elif text != str(CURRENT_FORMAT):
            message = Message("{key} is {given}, which is no format of ship file.", key=FORMAT, given=described(value))
            self._fault(
                member,
                "format",
                message,
                member.place(FORMAT),
                Message("Write {form}.", form=f"'{FORMAT}: {CURRENT_FORMAT}'"),
            )

    def _read_list(self, holder: Member, collection: Collection, value: Tree) -> None:
        key, each = collection.key, collection.each
        hint = Message("Start each {each} with '- ', followed by its keys. Write [] if there is none.", each=each)
        if isinstance(value, Scalar) and is_table(value.text):
            value = self._read_table(holder, collection, value)
        if collection.single and isinstance(value, Mapping):
            value = Sequence(value.source, value.line, value.column, [value])
        if collection.single and not (isinstance(value, Sequence) and len(value.items) <= 1):
            message = Message("{key} must be one group of keys, but is given {given}.", key=key, given=described(value))
            self._fault(
                holder,
                "wrong-kind",
                message,
                holder.place(key),
                Message("Give it {keys}.", keys=", ".join(collection.facts)),
            )
        elif isinstance(value, Scalar) and "." in value.text:
            message = Message(
                "{key} {text} is no kind of file that a table can be read from.", key=key, text=quoted(value.text)
            )
            self._fault(
                holder, "wrong-kind", message, value.place(), Message("Name a CSV, TSV or TXT file, or a workbook.")
            )
        elif not isinstance(value, Sequence):
            message = Message("{key} must be a list, but is given {given}.", key=key, given=described(value))
            self._fault(holder, "wrong-kind", message, holder.place(key), hint)
        elif len(value.items) > MAX_MEMBERS:
            raise InputError(
                too_many(Message("the list of {list_key}", list_key=key), value.items[MAX_MEMBERS].place())
            )
        elif value.items and all(map(is_empty, value.items)):
            del holder.nodes[key]  # dashes waiting to be filled in do not say that there is none
        else:
            holder.cells[key] = 1.0
            for number, item in enumerate(value.items, 1):
                if isinstance(item, Mapping):
                    parent = None if collection.parent_key else holder
                    self._read_member(Member(collection, item, holder, number, parent), item)
                elif not is_empty(item):
                    message = Message(
                        "{each} {number} of {list_key} must be a group of keys, but is {given}.",
                        each=each,
                        number=number,
                        list_key=key,
                        given=described(item),
                    )
                    self._fault(holder, "wrong-kind", message, item.place(), hint)

    def _read_table(self, holder: Member, collection: Collection, path: Scalar) -> Sequence:
        from keelrule.ships.lists.nesting import Nested

        key = collection.key
        nested = Nested(self.schema, self.table(path.text, path.place(), key).listings, key)
        ship = self._members[0].name
        rows = list(nested.rows_of(nested.listings[key], ship))
        if len(rows) > MAX_MEMBERS:
            raise InputError(
                too_many(Message("the list of {list_key}", list_key=key), nested.listings[key].place(rows[MAX_MEMBERS]))
            )
        nested.attach(ship)
        items: list[Tree] = [nested.tree(row) for row in rows]
        faults = [*(each for found in nested.faults.values() for each in found), *(each for _, each in nested.strays)]
        if not items:  # an empty table does not say that the ship has none
            hint = Message(
                "If the ship has no {each}, write [] in a ship file, or none in a fleet list.", each=collection.each
            )
            hint = Message.joined([hint, "" if ship else Message("The ship's name must stand above the table's.")])
            faults.append(
                Diagnostic(
                    "no-rows", Message("{file} has no row for this ship.", file=quoted(path.text)), path.place(), hint
                )
            )
        if faults:
            raise InputError(*dict.fromkeys(faults))
        return Sequence(path.source, path.line, path.column, items)

    def _check_required(self, member: Member, seen: dict[str, Scalar]) -> None:
        collection = member.collection
        required = [key for key, fact in collection.facts.items() if fact.required]
        for key in dict.fromkeys(filter(None, [*required, collection.parent_key])):
            if key not in member.nodes and key not in member.cells:
                place = seen[key].place() if key in seen else member.place()
                message = (
                    Message("{key} is empty, and every {each} needs it.", key=key, each=collection.each)
                    if key in seen
                    else Message("{key} is missing, and every {each} needs it.", key=key, each=collection.each)
                )
                self._fault(member, "missing-key", message, place, Message("Add '{typed}: ...'.", typed=key))

    def _check_date_order(self, member: Member) -> None:
        cells = member.cells
        reported = set()
        for order in self._orders[member.collection.key]:
            earlier, later = cells.get(order.earlier), cells.get(order.later)
            if not isinstance(earlier, Days) or not isinstance(later, Days) or earlier.first <= later.last:
                continue
            if order.later not in reported and all(isinstance(cells.get(key), Days) for key in order.through):
                reported.add(order.later)
                place, other = member.place(order.later), member.place(order.earlier)
                self._fault(member, "date-order", order.message(earlier, later), place, ORDER_REMEDY, other)
