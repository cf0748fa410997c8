"""An example's ship: a sample ship, with the keys of `given` laid over it."""

from __future__ import annotations

from pathlib import Path

from keelrule.errors import KeelruleError, Place, suggest
from keelrule.files.text import read_bytes
from keelrule.files.tree import Mapping, Scalar, Sequence, Tree
from keelrule.files.yaml_reader import read_documents
from keelrule.rulebook.folder import SAMPLE_SHIPS_FOLDER
from keelrule.rulebook.form_kit import Problems
from keelrule.ships.folders import File
from keelrule.ships.values.keys import NAME


class SampleShips:
    def __init__(self, folders: list[Path], problems: Problems) -> None:
        self._paths: dict[str, Path] = {}
        for path in (each for folder in folders for each in sorted((folder / SAMPLE_SHIPS_FOLDER).glob("[!.]*"))):
            if path.suffix.lower() in (".yaml", ".yml") and (first := self._paths.setdefault(path.stem, path)) != path:
                message = f"there is a sample ship '{path.stem}' already."
                problems.add("duplicate-name", message, Place(str(path)), "Rename one.", Place(str(first)))
        self._problems = problems
        self._read: dict[str, Mapping | None] = {}

    def find(self, name: Scalar) -> Mapping | None:
        """None, with the fault among the problems."""
        if name.text not in self._paths:
            hint = suggest(name.text, self._paths) or f"Write the ship in {SAMPLE_SHIPS_FOLDER}/{name.text}.yaml."
            self._problems.add("unknown-name", f"there is no sample ship '{name.text}'.", name.place(), hint)
            return None
        if name.text not in self._read:
            self._read[name.text] = self._read_file(self._paths[name.text], name)
        return self._read[name.text]

    def _read_file(self, path: Path, name: Scalar) -> Mapping | None:
        try:
            documents = read_documents(read_bytes(path), str(path))
            if faults := [problem for document in documents for problem in document.problems]:
                raise KeelruleError(*faults)
        except KeelruleError as error:
            for problem in error.diagnostics:
                self._problems.keep(problem)
            return None
        if len(documents) == 1 and isinstance(documents[0].root, Mapping):
            return documents[0].root
        self._problems.add("shape", f"{path.name} must hold one ship.", name.place(), "Give each ship its own file.")
        return None


def sample_tables(folders: list[Path]) -> list[File]:
    """Such as a hull's offsets. An example can name these, and no other file."""
    paths = (path for folder in folders for path in sorted((folder / SAMPLE_SHIPS_FOLDER).glob("*.csv")))
    return [File(path.name, read_bytes(path)) for path in paths if not path.is_symlink()]


def laid_over(base: Mapping, changes: Mapping) -> Mapping:
    """Neither is altered, and every value keeps its place in its own file."""
    merged = Mapping(changes.source, changes.line, changes.column, dict(base.values), dict(base.keys))
    for key, value in changes.values.items():
        below = merged.values.pop(key, None)
        merged.keys.pop(key, None)
        if below is None or not (isinstance(value, Scalar) and value.is_empty):
            merged.keys[key], merged.values[key] = changes.keys[key], _merged_list(below, value)
    return merged


def _merged_list(below: Tree | None, value: Tree) -> Tree:
    """Members merge by name. Any other value, such as a curve or an empty list, takes the place of the old one."""
    old, new = _by_name(below), _by_name(value)
    if not (old and new):
        return value
    members = old | {name: laid_over(old[name], each) if name in old else each for name, each in new.items()}
    return Sequence(value.source, value.line, value.column, list(members.values()))


def _by_name(tree: Tree | None) -> dict[str, Mapping]:
    """Empty, unless it is a list whose members each have a name of their own."""
    items = tree.items if isinstance(tree, Sequence) else []
    found = {
        name.text: item
        for item in items
        if isinstance(item, Mapping) and isinstance(name := item.values.get(NAME), Scalar)
    }
    return found if len(found) == len(items) else {}
