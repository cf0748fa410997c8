"""What may be typed at a spot. Keys and options come from the editors' schemas, and names from the loaded rules."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from pathlib import Path
from typing import Literal, NamedTuple

from keelrule.editor.cursor import Cursor, Descent, Found, being_typed
from keelrule.editor.navigating import Navigator
from keelrule.files.tree import Mapping, Scalar
from keelrule.language.units import parse_unit, reading_with, unit_names
from keelrule.reports.prose.phrases import Phrases
from keelrule.rulebook.folder import SAMPLE_SHIPS_FOLDER
from keelrule.rulebook.model import Scope
from keelrule.rulebook.wording.wording import Wording
from keelrule.workbench.schemas.form_schemas import FORMULA_TITLE, rule_schema, wording_schema
from keelrule.workbench.schemas.ship_schema import ship_schema
from keelrule.workbench.schemas.vocabulary import JsonSchema

_AFTER_A_NUMBER = re.compile(r"(?<![\w.])\d[\d.,]* ?[^\W\d]*$")
_AFTER_IS = re.compile(r"([\w.]+) is (?:not )?(?:given as )?(?:\w+ or )*\w*$")
_IN_A_PLACEHOLDER = re.compile(r"\{\w*$")


class Offer(NamedTuple):
    word: str
    kind: Literal["key", "name", "option", "unit"]
    meaning: str = ""


class Completer:
    def __init__(self, navigator: Navigator) -> None:
        self.navigator = navigator
        self.rulebook = navigator.rulebook

    @property
    def phrases(self) -> Phrases:
        return Phrases(Wording(self.rulebook))

    @cached_property
    def _schemas(self) -> dict[str, JsonSchema]:
        wording = Wording(self.rulebook)
        return {"rule": rule_schema(wording), "wording": wording_schema(), "ship": ship_schema(wording)}

    def _schemas_at(self, path: Path, steps: Sequence[Descent], depth: int | None = None) -> list[JsonSchema]:
        """Every schema that may hold for what stands below the first `depth` steps."""
        kind = "ship" if path.parent.name == SAMPLE_SHIPS_FOLDER else self.navigator.workspace.kind_of(path)
        root = self._schemas.get(kind, {})
        found = list(_branches(root, root, steps[0].holder if steps else None))
        for _, key in steps[:depth]:
            below = (_below(each, key) for each in found)
            found = [branch for each in below if each for branch in _branches(each, root, None)]
        return found

    def meaning(self, path: Path, key: Found) -> str:
        return next((each["description"] for each in self._schemas_at(path, key.path) if "description" in each), "")

    def offers(self, path: Path, text: str, cursor: Cursor) -> list[Offer]:
        before = text.split("\n")[cursor.line - 1][: cursor.column - 1]
        offers: list[Offer] = []
        for found in being_typed(text, str(path), cursor):
            offers += self._keys(path, found) if found.is_key else self._values(path, found, before)
        return list({each.word: each for each in reversed(offers)}.values())[::-1]

    def _keys(self, path: Path, found: Found) -> Iterator[Offer]:
        holder, schemas = found.path[-1].holder, self._schemas_at(path, found.path, -1)
        assert isinstance(holder, Mapping)
        if re.search(r"[^\w ]", found.scalar.text[:-1]):
            return  # it is a formula, in a list
        for schema in schemas:
            for key, value in schema.get("properties", {}).items():
                if key not in holder.keys:
                    yield Offer(key, "key", value.get("description", ""))
        if found.keys[-2:-1] in (["expect"], ["symbols"]):
            yield from self._names(path)

    def _values(self, path: Path, found: Found, before: str) -> Iterator[Offer]:
        schemas, key = self._schemas_at(path, found.path), "".join(found.keys[-1:])
        for schema in schemas:
            words = (*schema.get("enum", ()), *schema.get("examples", ()))
            yield from (Offer(each, "option") for each in words if isinstance(each, str))
        yield from (Offer(each, "option") for each in self._cited(path, key, found))
        is_formula = any(each.get("title") == FORMULA_TITLE for each in schemas)
        is_amount = any(each.get("pattern") == r"\d" for each in schemas) or "expect" in found.keys
        if key in ("unit", "against") or ((is_formula or is_amount) and _AFTER_A_NUMBER.search(before)):
            yield from self._units(key if is_amount else "")
        elif is_formula and (options := self._options(path, before)):
            yield from options
        elif is_formula or key == "reports" or (key == "summary" and _IN_A_PLACEHOLDER.search(before)):
            yield from self._names(path)

    def _cited(self, path: Path, key: str, found: Found) -> Iterable[str]:
        """The other files, editions and passages that a key may name."""
        rulebook, top = self.rulebook, found.path[0].holder if found.path else None
        if self.navigator.workspace.kind_of(path) != "rule" or not isinstance(top, Mapping):
            return ()
        if key in ("uses", "meets", "applies with"):
            return [*rulebook.regulations, *(rulebook.definitions if key == "uses" else ())]
        if key in ("amends", "follows") and isinstance(regulation := top.values.get("regulation"), Scalar):
            return [each.id for each in rulebook.regulations.get(regulation.text, ()) if each.is_held]
        if key == "like":
            return [each.stem for folder in rulebook.folders for each in (folder / SAMPLE_SHIPS_FOLDER).glob("*.yaml")]
        return rulebook.library.passages if key == "take" else ()

    def _scope(self, path: Path) -> Scope:
        """A shared passage has the names of the first edition that takes one from its file."""
        takers = (
            edition
            for edition in self.rulebook.editions()
            for clause in edition.clauses.values()
            if any(tree.source.name == str(path) for tree in clause.written.values())
        )
        edition = next(iter(self.navigator.editions_in(path)), None) or next(takers, None)
        return edition.scope if edition else self.rulebook.facts

    def _names(self, path: Path) -> Iterator[Offer]:
        scope, phrases = self._scope(path), self.phrases
        for name in scope.names():
            yield Offer(name, "name", phrases.meaning(found[0]) if (found := scope.find(name)) else "")

    def _options(self, path: Path, before: str) -> list[Offer]:
        subject, scope = _AFTER_IS.search(before), self._scope(path)
        found = subject and (scope.find(subject[1]) or scope.find(subject[1].rpartition(".")[2]))
        node = found[1].checked.get(found[0]) if found else None
        return [Offer(each, "option") for each in node.type.options] if node else []

    def _units(self, key: str) -> list[Offer]:
        """For a fact, only those of its kind."""
        wanted = {each.facts[key].unit for each in self.rulebook.schema.values() if key in each.facts}
        with reading_with(self.rulebook.units):
            names = [*(each.symbol for each in wanted if each.text), *sorted(unit_names()), "m²", "m³"]
            units = {name: parse_unit(name) for name in names}
        kinds = {each.dimension for each in wanted}
        return [Offer(name, "unit") for name, unit in units.items() if unit and (not kinds or unit.dimension in kinds)]


def _below(schema: JsonSchema, key: str) -> JsonSchema | None:
    if not key:
        return schema.get("items")
    spelt = (each for pattern, each in schema.get("patternProperties", {}).items() if re.match(pattern, key))
    return schema.get("properties", {}).get(key) or next(spelt, None) or schema.get("additionalProperties") or None


def _branches(schema: JsonSchema, root: JsonSchema, top: object) -> Iterator[JsonSchema]:
    """The schema and all its alternatives. Those for another kind of file than `top` is are left out."""
    yield schema
    inner = [*schema.get("anyOf", ()), *schema.get("allOf", ())]
    if "$ref" in schema:
        inner.append(root["definitions"][schema["$ref"].rpartition("/")[2]])
    if test := schema.get("if"):
        keys = [key for each in test.get("anyOf", [test]) for key in each.get("required", ())]
        taken = ["then", "else"]
        if keys and isinstance(top, Mapping):
            taken = ["then" if any(key in top.keys for key in keys) else "else"]
        inner += [schema[each] for each in taken if each in schema]
    for each in inner:
        yield from _branches(each, root, top)
