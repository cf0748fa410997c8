"""Ship files into one fleet. A ship that cannot be read keeps its row, and spoils no other."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from keelrule.errors import Diagnostic, KeelruleError, Place
from keelrule.files import tree as trees
from keelrule.files.text import read_bytes
from keelrule.files.tree import Mapping, Tree
from keelrule.files.yaml_reader import Document, read_documents
from keelrule.ships.fleet import Ships
from keelrule.ships.members import ReadShip, assemble, refused
from keelrule.ships.schema import Schema
from keelrule.ships.tree_ships import ShipReader
from keelrule.ships.tree_values import described, is_empty

_TABLE_SUFFIXES = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods")
_SHIP_REMEDY = "A ship file is YAML or JSON, with one 'key: value' on each line, starting with 'name: ...'."


def read_ships(paths: Sequence[Path], schema: Schema) -> Ships:
    """The ships of YAML and JSON files, in order. Faults are not raised, but kept in `problems`."""
    reader = ShipReader(schema)
    return assemble(schema, [ship for path in paths for ship in _read_file(reader, path)])


def read_trees(trees: Sequence[Tree], schema: Schema, *, default_name: str = "") -> Ships:
    """One ship for each tree. With a `default_name`, a ship need not have a name of its own."""
    reader = ShipReader(schema)
    return assemble(schema, [_read_ship(reader, tree, [], default_name=default_name) for tree in trees])


def _read_file(reader: ShipReader, path: Path) -> list[ReadShip]:
    start = Place(str(path))
    try:
        data = read_bytes(path)
        if path.suffix.lower() in _TABLE_SUFFIXES:
            message = "fleet lists in CSV files and workbooks are not read yet."
            raise KeelruleError(Diagnostic("not-read-yet", message, start, "Give the ships as YAML or JSON."))
        documents = read_documents(data, str(path))
    except KeelruleError as error:
        return [refused(reader.schema, _file_name(start), start, list(error.diagnostics))]
    ships = [ship for document in documents for ship in _read_document(reader, document, start)]
    empty = Diagnostic("no-ship", "the file holds no ship.", start, _SHIP_REMEDY)
    return ships or [refused(reader.schema, _file_name(start), start, [empty])]


def _read_document(reader: ShipReader, document: Document, start: Place) -> Iterator[ReadShip]:
    root = document.root
    listed = isinstance(root, trees.Sequence) and any(isinstance(item, Mapping) for item in root.items)
    if isinstance(root, trees.Sequence) and (listed or not root.items):
        items = [item for item in root.items if not is_empty(item)]
    else:
        items = [] if root is None else [root]
    if not items and document.problems:
        yield refused(reader.schema, _file_name(start), start, document.problems)
    # The parser reads on past a key given twice. Any other fault ends the document, within its last ship.
    twice = {each.related[0]: each for each in reversed(document.problems) if each.code == "duplicate-key"}
    fatal = [each for each in document.problems if each.code != "duplicate-key"]
    if listed:
        fatal = [
            replace(each, hint=f"{each.hint} The rest of this list of ships was not read.".strip()) for each in fatal
        ]
    for number, item in enumerate(items, 1):
        own = list(_repeated_keys(item, twice)) if listed else [each for each in document.problems if each not in fatal]
        cut_short = fatal if number == len(items) else []
        yield _read_ship(reader, item, own + cut_short, whole=not cut_short)


def _repeated_keys(tree: Tree, twice: dict[Place, Diagnostic]) -> Iterator[Diagnostic]:
    """Found by walking, not by line, because an alias brings one ship's keys into another."""
    if not twice or isinstance(tree, trees.Scalar):
        return
    if isinstance(tree, Mapping):
        yield from (twice[place] for key in tree.keys.values() if (place := key.place()) in twice)
    for child in tree.values.values() if isinstance(tree, Mapping) else tree.items:
        yield from _repeated_keys(child, twice)


def _read_ship(
    reader: ShipReader, tree: Tree, problems: list[Diagnostic], *, whole: bool = True, default_name: str = ""
) -> ReadShip:
    """`problems` are the parser's. In a tree that is not `whole`, other faults may be only their echo."""
    if not isinstance(tree, Mapping):
        stray = Diagnostic("no-ship", f"{described(tree)} stands where a ship should.", tree.place(), _SHIP_REMEDY)
        return refused(reader.schema, _file_name(tree.place()), tree.place(), [*problems, stray] if whole else problems)
    read = reader.read(tree, default_name)
    if not problems and not read.problems:
        return read
    ship = read.members[0]
    problems = [replace(each, context=ship.context) for each in problems] + (read.problems if whole else [])
    problems.sort(key=lambda each: (each.place.line, each.place.column) if each.place else (0, 0))
    return refused(reader.schema, ship.name or _file_name(ship.place()), ship.place(), problems)


def _file_name(place: Place) -> str:
    return Path(place.file).name or place.file
