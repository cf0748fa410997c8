"""Where a name is defined and used, and where a citation of another file leads."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path

from keelrule.editor.cursor import Cursor, Found, scalar_at
from keelrule.editor.mentions import Mention, mentions_in_rules, mentions_in_wording
from keelrule.editor.workspace import Workspace
from keelrule.errors import Place
from keelrule.rulebook.folder import SAMPLE_SHIPS_FOLDER
from keelrule.rulebook.linking import edition_meant
from keelrule.rulebook.loader import LoadedRulebook
from keelrule.rulebook.model import Definition, Edition
from keelrule.rulebook.wording.file_names import wording_file
from keelrule.ships.schema import SHIPS
from keelrule.ships.values.keys import Keys
from keelrule.workbench.lint.languages import languages_of

Symbol = tuple[str, str]  # what defines a name, and the name: the same through all the editions of a regulation


def symbol_of(definition: Definition) -> Symbol:
    if definition.fact or definition.clause is None:
        return "", definition.name
    return definition.clause.edition.regulation, definition.name


class Navigator:
    def __init__(self, workspace: Workspace, rulebook: LoadedRulebook) -> None:
        self.workspace = workspace
        self.rulebook = rulebook
        self._of_rules = list(mentions_in_rules(rulebook))

    def _of_wording(self) -> list[Mention]:
        """Not kept, since wording changes while the rules stay the same."""
        with self.workspace.reading():
            languages = languages_of(self.rulebook)
        return [each for language in languages for each in mentions_in_wording(self.rulebook, language)]

    def mentions_at(self, path: Path, cursor: Cursor) -> list[Mention]:
        """One for each edition that keeps the line, the one that wrote it first."""
        mentions = self._of_wording() if self.workspace.kind_of(path) == "wording" else self._of_rules
        lines = self.workspace.text_of(path).split("\n")
        line = lines[cursor.line - 1] if cursor.line <= len(lines) else ""
        # By the line's text, so that a name is still found after lines above it were added to rules that do not load.
        found = [
            each
            for each in mentions
            if each.place.excerpt == line
            and each.place.file == str(path)
            and cursor._replace(line=each.place.line).touches(each.place)
        ]
        own = self.editions_in(path)
        return sorted(found, key=lambda each: (abs(each.place.line - cursor.line), each.scope.edition not in own))

    def editions_in(self, path: Path) -> list[Edition]:
        """Those that a rule file writes, or that a wording file words."""
        return [
            each
            for each in self.rulebook.editions()
            if each.place.file == str(path) or path.match(f"translations/*/{wording_file(each, each.id)}.yaml")
        ]

    def mentions_of(self, definition: Definition) -> tuple[list[Mention], list[Mention]]:
        """Those of the name, and all others. Regulations that take one passage share its names."""
        mentions = [*self._of_rules, *self._of_wording()]
        sharing: dict[Place, set[Symbol]] = defaultdict(set)
        for each in self._of_rules:
            sharing[each.place].add(symbol_of(each.definition))
        symbols = {symbol_of(definition)}
        while more := {each for shared in sharing.values() if shared & symbols for each in shared} - symbols:
            symbols |= more
        own = [each for each in mentions if symbol_of(each.definition) in symbols]
        return own, [each for each in mentions if symbol_of(each.definition) not in symbols]

    def meant_at(self, path: Path, cursor: Cursor) -> list[Definition]:
        """In a ship file, and under an example's `given`, a key means its fact."""
        if mentions := self.mentions_at(path, cursor):
            return [each.definition for each in mentions]
        found, kind = self._touched(path, cursor), self.workspace.kind_of(path)
        if found is None or not found.is_key:
            return []
        if kind == "ship" or path.parent.name == SAMPLE_SHIPS_FOLDER:
            return self._fact(found.keys)
        return self._fact(found.keys[found.keys.index("given") + 1 :]) if "given" in found.keys else []

    def _fact(self, typed: list[str]) -> list[Definition]:
        schema, collection, key = self.rulebook.schema, SHIPS, ""
        for each in typed:
            collection = key or collection
            known = collection in schema and Keys(schema, collection).knows(each)
            if not known or not (found := Keys(schema, collection).find(each)):
                return []
            key = found.key
        facts = dict.fromkeys(self.rulebook.facts.own.values())
        return [each for each in facts if each.fact and (each.collection, each.fact.key) == (collection, key)]

    def _touched(self, path: Path, cursor: Cursor) -> Found | None:
        found = scalar_at(self.workspace.text_of(path), str(path), cursor)
        return found if found and cursor.touches(found.scalar.place()) else None

    def definitions(self, path: Path, cursor: Cursor) -> list[Place]:
        """Several, where a later edition gives a kept formula another meaning of the name."""
        if meant := self.meant_at(path, cursor):
            return _once(each.span.place() for each in meant)
        found = self._touched(path, cursor)
        return _once(self._cited(path, found)) if found else []

    def references(self, path: Path, cursor: Cursor, with_definitions: bool) -> list[Place]:
        meant = self.meant_at(path, cursor)
        own = self.mentions_of(meant[0])[0] if meant else []
        return _once(each.place for each in own if with_definitions or each.role != "definition")

    def _cited(self, path: Path, found: Found) -> Iterator[Place]:
        name, keys, library = found.scalar.text, found.keys, self.rulebook.library
        edition = next(iter(self.editions_in(path)), None)
        if found.is_key:
            if edition and keys[:-1] == ["clauses"] and name in edition.clauses:  # of a wording file
                yield edition.clauses[name].span.place()
        elif keys[-1:] == ["take"] and name in library.passages:
            yield library.passages[name].tree.place()
        elif keys[-1:] == ["like"]:
            samples = (folder / SAMPLE_SHIPS_FOLDER / f"{name}.yaml" for folder in self.rulebook.folders)
            yield from (Place(str(each)) for each in samples if each.is_file())
        elif edition and keys[-1:] in (["uses"], ["meets"], ["applies with"]):
            held = [each for each in self.rulebook.editions() if each.regulation == name and each.is_held]
            yield from (each.place for each in filter(None, [edition_meant(held, edition)]))
        elif edition and edition.base and keys in (["amends"], ["follows"]):
            yield edition.base.place
        elif edition and edition.base and keys in (["change", "clause"], ["replace", "clause"], ["delete"]):
            now = edition.clauses.get(name)
            for each in edition.base.clauses.values():
                if each.identity == now.identity if now and keys != ["delete"] else each.number == name:
                    yield each.span.place()
        elif edition and keys[-1:] == ["alternative to"] and name in edition.clauses:
            yield edition.clauses[name].span.place()


def _once(places: Iterable[Place]) -> list[Place]:
    return list(dict.fromkeys(places))
