"""The words of ship files, gathered from the rule files into the schema: headings, and spellings of options."""

from __future__ import annotations

import contextlib
from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

from keelrule.errors import KeelruleError, suggest
from keelrule.files.tree import Mapping, Scalar
from keelrule.files.yaml_reader import read_documents
from keelrule.rulebook.folder import read_mapping
from keelrule.rulebook.form_kit import Problems, Record
from keelrule.rulebook.spelling_forms import SPELLINGS_FORM
from keelrule.ships.schema import SHIPS, Collection, Fact, Schema, Spelling
from keelrule.ships.values.keys import bare_heading, lists_in
from keelrule.ships.values.words import fold

_RELEASED = Path(__file__).with_name("released_spellings.yaml")
_CLASH = "duplicate-spelling"


class Vocabulary:
    """Fills in the tables of a schema that is being loaded. A word can have one meaning only."""

    def __init__(self, schema: Schema, problems: Problems) -> None:
        self.schema = schema
        self.problems = problems
        self._first: dict[tuple[str, str, str], Scalar] = {}  # by list, fact and folded word: where it was given

    def add_fact(self, collection: Collection, key: str, record: Record) -> None:
        """What a fact says of its own words."""
        for word in record.get("also called", ()):
            self._add_heading(collection, key, word)
        fact = collection.facts[key]
        if "spellings" in record and fact.kind != "choice":
            message = f"'{key}' has no options to spell."
            self.problems.add("shape", message, record.place("spellings"), "A heading goes under 'also called'.")
            return
        for words, meaning in record.get("spellings", {}).items():
            self._add_meaning(collection, fact, record["spellings"].tree.keys[words], meaning)

    def _add_meaning(self, collection: Collection, fact: Fact, word: Scalar, meaning: Scalar | Record) -> None:
        told = dict(meaning) if isinstance(meaning, Record) else {fact.key: meaning}
        option = told.pop(fact.key, None)
        if option is None:
            self.problems.add("missing-key", f"the spelling does not give '{fact.key}'.", word.place(), "Add it.")
            return
        can_tell = isinstance(meaning, Scalar) or all(self._can_tell(collection, meaning, key) for key in told)
        if self._is_option(option, fact) and can_tell:
            others = tuple((key, value.text) for key, value in told.items())
            self._add_spelling(collection, fact, word, Spelling(word.text, option.text, others))

    def add_file(self, tree: Mapping) -> None:
        """A spellings.yaml."""
        file = SPELLINGS_FORM.read(tree, "", self.problems) or {}
        for collection, key, word in self._words_of_keys(file.get("headings")):
            self._add_heading(collection, key, word)
        for collection, key, word in self._words_of_keys(file.get("may tell of"), facts_only=True):
            collection.hinted_by.setdefault(key, []).append(fold(word.text))
        for collection in self.schema.values():
            collection.giving_way.extend(bare_heading(word.text) for word in file.get("give way", ()))
        for group in file.get("not the same", ()):
            self.schema[SHIPS].look_alikes.update({bare_heading(word.text): group["remedy"] for word in group["words"]})
        for collection, fact, by_option in self._choices(file.get("values")):
            for option, words in by_option.items():
                for word in words if self._is_option(by_option.tree.keys[option], fact, by_key=True) else ():
                    self._add_spelling(collection, fact, word, Spelling(word.text, option))
        for collection, fact, groups in self._choices(file.get("several facts")):
            for group in groups:
                for word in group["words"]:
                    self._add_meaning(collection, fact, word, group["mean"])
        for _, fact, by_reason in self._choices(file.get("vague")):
            fact.vague.update({fold(word.text): reason for reason, words in by_reason.items() for word in words})

    def add_released(self) -> None:
        """The rulebook may have dropped or reused any of these words, which is no fault of its own."""
        problems, self.problems = self.problems, Problems()
        if tree := read_mapping(_RELEASED.read_bytes(), str(_RELEASED), problems):
            self.add_file(tree)
        self.problems = problems

    def add_labels(self, files: Iterable[tuple[str, bytes]]) -> None:
        """A label was not written as a heading, so it counts only if it has one meaning, and gives way to others."""
        meanings: dict[tuple[str, str], dict[str, str]] = {}
        for name, key, label in (each for path, data in files for each in _labels(path, data)):
            if name in self.schema and key in self.schema[name].facts:
                meanings.setdefault((name, bare_heading(label)), {})[key] = label
        for (name, folded), labels in meanings.items():
            collection = self.schema[name]
            is_taken = (name, "", folded) in self._first or folded in map(fold, self._keys(name))
            if len(labels) == 1 and folded and not is_taken and folded not in collection.look_alikes:
                ((key, label),) = labels.items()
                collection.headings.setdefault(key, []).append(label)
                collection.giving_way.append(folded)

    def _keys(self, name: str) -> list[str]:
        return [*self.schema[name].facts, *lists_in(self.schema, name)]

    def _words_of_keys(
        self, by_list: Record | None, facts_only: bool = False
    ) -> Iterator[tuple[Collection, str, Scalar]]:
        for name, by_key in (by_list or {}).items():
            assert by_list
            if self._is_known(by_list.tree.keys[name], self.schema, "a list of the ship file"):
                known = list(self.schema[name].facts) if facts_only else self._keys(name)
                for key, words in by_key.items():
                    if self._is_known(by_key.tree.keys[key], known, f"a key of {name}"):
                        yield from ((self.schema[name], key, word) for word in words)

    def _choices(self, by_key: Record | None) -> Iterator[tuple[Collection, Fact, Any]]:
        choices = [(each, fact) for each in self.schema.values() for fact in each.facts.values() if fact.options]
        for key, record in (by_key or {}).items():
            assert by_key
            if self._is_known(by_key.tree.keys[key], [fact.key for _, fact in choices], "a key with options"):
                yield from ((each, fact, record) for each, fact in choices if fact.key == key)

    def _is_known(self, name: Scalar, known: Iterable[str], what: str) -> bool:
        known = list(known)
        if name.text not in known:
            hint = suggest(name.text, known) or "Correct it, or delete the entry."
            self.problems.add("unknown-name", f"'{name.text}' is not {what}.", name.place(), hint)
        return name.text in known

    def _is_option(self, name: Scalar, fact: Fact, by_key: bool = False) -> bool:
        """Several lists may have a choice of one key, and then it is enough that one of them has the option."""
        alike = [each.facts[fact.key] for each in self.schema.values() if fact.key in each.facts] if by_key else [fact]
        options = [option for each in alike for option in each.options]
        return self._is_known(name, options, f"an option of '{fact.key}'") and name.text in fact.options

    def _can_tell(self, collection: Collection, told: Record, key: str) -> bool:
        from keelrule.ships.values.from_text import parse_value

        if not self._is_known(told.tree.keys[key], collection.facts, f"a key of {collection.key}"):
            return False
        try:
            parse_value(told[key].text, collection.facts[key])
        except KeelruleError as error:
            fault = error.diagnostics[0]
            self.problems.add(fault.code, fault.message, told[key].place(), fault.hint)
            return False
        return True

    def _add_heading(self, collection: Collection, key: str, word: Scalar) -> None:
        folded = bare_heading(word.text)
        first = self._first.setdefault((collection.key, "", folded), word)
        keys = [each for each in self._keys(collection.key) if fold(each) == folded]
        if first is not word:
            keys += [each for each, words in collection.headings.items() if first.text in words]
        if other := next((each for each in keys if each != key), None):
            related = [first.place()] * (first is not word)
            self.problems.add(_CLASH, f"'{word.text}' already means '{other}'.", word.place(), "Keep one.", *related)
        elif remedy := collection.look_alikes.get(folded):
            message = f"'{word.text}' is listed under 'not the same'."
            self.problems.add(_CLASH, message, word.place(), remedy)
        else:
            collection.headings.setdefault(key, []).append(word.text)

    def _add_spelling(self, collection: Collection, fact: Fact, word: Scalar, spelling: Spelling) -> None:
        """A word may be made more exact, by a kind of the option that it meant or by further facts."""
        folded = fold(word.text)
        first = self._first.setdefault((collection.key, fact.key, folded), word)
        named = [Spelling(each, each) for each in fact.options if fold(each) == folded]
        for old in filter(None, [fact.spellings.get(folded), *named]):
            wider, narrower = sorted((old.option, spelling.option), key=lambda each: len(fact.lineage(each)))
            told = dict(old.others) | dict(spelling.others)
            if wider not in fact.lineage(narrower) or not told.items() >= set(old.others):
                related = [first.place()] * (first is not word)
                message = f"'{word.text}' already means {', '.join([old.option, *map(': '.join, old.others)])}."
                self.problems.add(_CLASH, message, word.place(), "Keep one.", *related)
                return
            spelling = replace(spelling, option=narrower, others=tuple(told.items()))
        fact.spellings[folded] = spelling


def _labels(path: str, data: bytes) -> Iterator[tuple[str, str, str]]:
    """Each list, key and label of one language. A fault in the file is reported where its wording is read."""
    with contextlib.suppress(KeelruleError):
        for document in read_documents(data, path):
            for name, facts in _entries(_entries(document.root).get("facts")).items():
                for key, term in _entries(facts).items():
                    if isinstance(label := _entries(term).get("label"), Scalar):
                        yield name, key, label.text


def _entries(tree: object) -> dict[str, object]:
    return dict(tree.values) if isinstance(tree, Mapping) else {}
