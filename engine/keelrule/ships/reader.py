"""Ship files into one fleet. A ship that cannot be read keeps its row, and spoils no other."""

from __future__ import annotations

from bisect import bisect_right
from collections import abc
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import accumulate, groupby, islice, pairwise
from pathlib import Path
from typing import NamedTuple

from keelrule.errors import Diagnostic, KeelruleError, Message, Place
from keelrule.files import tree as trees
from keelrule.files.tables import is_table
from keelrule.files.text import YAML_SUFFIXES, encoding_warning
from keelrule.files.tree import Mapping, Tree
from keelrule.files.yaml_reader import LIMIT_CODES, Document, read_documents
from keelrule.progress import checkpoint
from keelrule.ships.doubts import Noted, with_notes
from keelrule.ships.fleet import Ships
from keelrule.ships.folders import Disk, File, ShipFile, Uploads, digest_of
from keelrule.ships.from_tree import NamedTable, ShipReader
from keelrule.ships.joining import joined
from keelrule.ships.lists.options import TableOptions
from keelrule.ships.members import ReadShip, assemble, refused
from keelrule.ships.schema import Schema
from keelrule.ships.tree_marks import FileMarks
from keelrule.ships.tree_values import described, is_empty
from keelrule.ships.values.faults import quoted
from keelrule.ships.values.marks import POINT
from keelrule.ships.values.words import fold

_MOST_KEYS_BEFORE_NAME = 50
_SHIP_REMEDY = Message("A ship file is YAML or JSON, with one 'key: value' on each line, starting with 'name: ...'.")


class _ReadFile(NamedTuple):
    file: ShipFile
    ships: list[ReadShip] | Ships
    users: dict[NamedTable, set[str]]  # the names of those that draw on each table


def read_ships(paths: Sequence[Path], schema: Schema, options: TableOptions | None = None) -> Ships:
    """The ships of ship files and fleet lists, in order. Faults are not raised, but kept in `problems`."""
    reader, disk = ShipReader(schema), Disk()
    read = [_read_file(reader, ShipFile(str(path), disk, options or TableOptions())) for path in paths]
    return replace(_fleet(reader, read), paths=tuple(Path(name) for each in read for name in each.file.opened))


def read_uploads(files: Sequence[File], schema: Schema, options: TableOptions | None = None) -> Ships:
    """The same from files in memory. One that another names is its table or hull, and the rest hold ships."""
    reader, folder = ShipReader(schema), Uploads(files)
    read: dict[str, _ReadFile] = {}
    named: set[str] = set()
    # The likeliest to name others go first, so that a hull is not parsed as a ship only to be dropped.
    for name in sorted(folder.names, key=lambda name: not _is_yaml(name)):
        if name not in named:
            read[name] = _read_file(reader, ShipFile(name, folder, options or TableOptions()))
            # A ship that another names as her sister is still a ship that was sent.
            named |= {each for each in read[name].file.opened if each != name and not _is_yaml(each)}
    return _fleet(reader, [read[name] for name in folder.names if name not in named])


def _is_yaml(name: str) -> bool:
    return Path(name).suffix.lower() in YAML_SUFFIXES


def read_trees(
    trees: Sequence[Tree], schema: Schema, *, default_name: str = "", decimal: str = POINT, beside: Sequence[File] = ()
) -> Ships:
    """One ship for each tree, which may name the files `beside`. With a `default_name`, it needs no name of its own."""
    reader = ShipReader(schema)
    reader.file = ShipFile(folder=Uploads(beside), options=TableOptions(decimal=decimal))
    reader.marks = FileMarks(reader.keys, trees)
    return assemble(schema, [_read_ship(reader, tree, [], default_name) for tree in trees])


def read_stated(
    stated: abc.Mapping[str, str], schema: Schema, origin: str = "command line", decimal: str = ""
) -> Ships:
    """One ship from keys and their texts, as flags or a form give them. Each is a line of its own in messages."""
    source = trees.Source(origin, "\n".join(f"{key}: {' '.join(text.split())}" for key, text in stated.items()))
    ship = Mapping(source, 0, 0)
    for line, (key, text) in enumerate(stated.items()):
        ship.keys[key] = trees.Scalar(source, line, 0, key)
        ship.values[key] = trees.Scalar(source, line, len(key) + 2, " ".join(text.split()))
    digest = digest_of([source.text.encode(errors="backslashreplace")])
    return replace(read_trees([ship], schema, default_name="Ship", decimal=decimal), digest=digest)


def _fleet(reader: ShipReader, read: Sequence[_ReadFile]) -> Ships:
    schema = reader.schema
    fleets: list[Ships] = []
    for _, group in groupby((each.ships for each in read), type):
        alike = list(group)
        trees = [ship for each in alike if isinstance(each, list) for ship in each]
        fleets += [each for each in alike if isinstance(each, Ships)] or [assemble(schema, trees)]
    digest = digest_of(data for each in read for data in each.file.opened.values())
    ships = replace(joined(fleets or [assemble(schema, [])]), digest=digest)
    spans = list(pairwise(accumulate((len(each.ships) for each in read), initial=0)))
    noted = [Noted(each.file.notices, slice(*span)) for each, span in zip(read, spans, strict=True)]
    users: dict[NamedTable, list[int]] = {}
    for each, span in zip(read, spans, strict=True):
        named = ships.by_name(range(*span)) if each.users else {}
        for table, names in each.users.items():
            users.setdefault(table, []).extend(ship for name in names for ship in named.get(name, ()))
    noted += [Noted(table.notices, rows) for table, rows in users.items()]
    ships = with_notes(ships, [*noted, Noted(list(_unmatched_columns(read)), slice(None))])
    if users:
        from keelrule.ships.lists.unclaimed import with_unclaimed

        drawn_on = [(listing, rows) for table, rows in users.items() for listing in table.listings.values()]
        return with_unclaimed(ships, drawn_on)
    return ships


def _unmatched_columns(read: Sequence[_ReadFile]) -> Iterator[Diagnostic]:
    for heading in read[0].file.options.columns if read else ():
        if not any(fold(heading) in each.file.headings for each in read):
            message = Message(
                "--column names {heading}, but no table that was read has this heading.", heading=quoted(heading)
            )
            yield Diagnostic(
                "unknown-heading", message, hint=Message("Type it as the file has it."), severity="warning"
            )


def _read_file(reader: ShipReader, file: ShipFile) -> _ReadFile:
    reader.file, reader.users = file, {}
    return _ReadFile(file, _ships_in(reader, file), reader.users)


def _ships_in(reader: ShipReader, file: ShipFile) -> list[ReadShip] | Ships:
    start = Place(file.name)
    try:
        data = file.read()
        if is_table(file.name):
            from keelrule.ships.lists.fleet_list import read_fleet_list

            return read_fleet_list(data, reader)
        documents = read_documents(data, file.name)
    except KeelruleError as error:
        return [refused(reader.schema, _file_name(start), start, list(error.diagnostics))]
    if warning := encoding_warning(data, file.name):
        file.notices.append(warning)
    reader.marks = FileMarks(reader.keys, [document.root for document in documents])
    ships = [ship for document in documents for ship in _read_document(reader, document, start)]
    empty = Diagnostic("no-ship", Message("the file holds no ship."), start, _SHIP_REMEDY)
    return ships or [refused(reader.schema, _file_name(start), start, [empty])]


def _read_document(reader: ShipReader, document: Document, start: Place) -> list[ReadShip]:
    root, problems = document.root, document.problems
    if isinstance(root, trees.Sequence) and any(isinstance(item, Mapping) for item in root.items):
        return list(_read_list(reader, [item for item in root.items if not is_empty(item)], problems))
    if root is None or (isinstance(root, trees.Sequence) and not root.items):
        return [refused(reader.schema, _file_name(start), start, problems)] if problems else []
    return [_read_ship(reader, root, problems)]


def _read_list(reader: ShipReader, items: list[Tree], problems: list[Diagnostic]) -> Iterator[ReadShip]:
    """Gives each of the parser's problems to the ships that it touches."""
    twice = {each.related[0]: each for each in reversed(problems) if not _ends_parsing(each)}
    own = [list(_repeated_keys(item, twice)) for item in items]
    claimed = {each.related[0] for found in own for each in found}
    starts = [(item.line + 1, item.column + 1) for item in items]
    for each in problems:
        if _ends_parsing(each) and each.code != "too-many":  # which ends only its own ship
            own[-1].append(
                replace(each, hint=Message.joined([each.hint, Message("The rest of this list of ships was not read.")]))
            )
        elif not claimed.intersection(each.related[:1]):
            own[max(bisect_right(starts, _position(each)) - 1, 0)].append(each)
    return (_read_ship(reader, item, found) for item, found in zip(items, own, strict=True))


def _ends_parsing(problem: Diagnostic) -> bool:
    return problem.code != "duplicate-key"


def _position(problem: Diagnostic) -> tuple[int, int]:
    return (problem.place.line, problem.place.column) if problem.place else (0, 0)


def _repeated_keys(tree: Tree, twice: dict[Place, Diagnostic]) -> Iterator[Diagnostic]:
    """Found by walking, not by line, because an alias brings one ship's keys into another."""
    if not twice or isinstance(tree, trees.Scalar):
        return
    if isinstance(tree, Mapping):
        yield from (twice[place] for key in tree.keys.values() if (place := key.place()) in twice)
    for child in tree.values.values() if isinstance(tree, Mapping) else tree.items:
        yield from _repeated_keys(child, twice)


def _read_ship(reader: ShipReader, tree: Tree, problems: list[Diagnostic], default_name: str = "") -> ReadShip:
    """`problems` are the parser's. In a tree that it cut short, other faults may be only their echo."""
    checkpoint()
    whole = not any(map(_ends_parsing, problems))
    if not isinstance(tree, Mapping) or reader.is_foreign(tree):
        stray = Diagnostic(
            "no-ship", Message("this is not a ship, but {given}.", given=_sort_of(tree)), tree.place(), _SHIP_REMEDY
        )
        return refused(reader.schema, _file_name(tree.place()), tree.place(), [*problems, stray] if whole else problems)
    if any(each.code in LIMIT_CODES for each in problems):  # only its name is wanted, and the rest may be vast
        plain = ((key, value) for key, value in tree.values.items() if isinstance(value, trees.Scalar))
        tree = replace(tree, values=dict(islice(plain, _MOST_KEYS_BEFORE_NAME)))
    read = reader.read(tree, default_name)
    if not problems and not any(each.severity == "error" for each in read.problems):
        return read
    ship = read.members[0]
    problems = [replace(each, context=ship.context) for each in problems] + (read.problems if whole else [])
    problems.sort(key=_position)
    return refused(reader.schema, ship.name or _file_name(ship.place()), ship.place(), problems)


def _sort_of(tree: Tree) -> str:
    return Message("a group of keys that no ship has") if isinstance(tree, Mapping) else described(tree)


def _file_name(place: Place) -> str:
    return Path(place.file).name or place.file
