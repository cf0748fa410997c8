"""The wording files that go with a rulebook, a language at a time."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from keelrule.errors import Diagnostic, KeelruleError, Place
from keelrule.rulebook.folder import bundled
from keelrule.rulebook.form_kit import Record
from keelrule.rulebook.model import Clause, Definition, Edition, Reading, Rulebook
from keelrule.rulebook.wording.file_names import reading_file, wording_file
from keelrule.rulebook.wording.wording import read_wording


class WordingEntry(NamedTuple):
    """One key of a wording file."""

    file: str
    holder: Record
    key: str

    @property
    def value(self) -> Any:
        return self.holder[self.key]

    def place(self) -> Place:
        return self.holder.place(self.key)


@dataclass(eq=False)
class LanguageFolder:
    folder: Path
    is_borrowed: bool = False  # it is the bundled wording, and the rules are others
    beneath: LanguageFolder | None = None  # the bundled wording, which reports fall back on
    files: dict[str, Record] = field(default_factory=dict)
    unreadable: set[str] = field(default_factory=set)
    faults: list[Diagnostic] = field(default_factory=list)

    @property
    def code(self) -> str:
        return self.folder.name

    def entry(self, files: Iterable[str], *keys: str) -> WordingEntry | None:
        """The first under these keys."""
        for name in files:
            holder: Any = self.files.get(name)
            for key in keys[:-1]:
                holder = holder and holder.get(key)
            if holder and keys[-1] in holder:
                return WordingEntry(name, holder, keys[-1])
        return None

    def clause(self, clause: Clause) -> WordingEntry | None:
        places = clause.worded_in
        found = (self.entry([wording_file(clause.edition, edition)], "clauses", number) for edition, number in places)
        return next(filter(None, found), None)

    def term(self, definition: Definition) -> WordingEntry | None:
        assert definition.clause
        return self.entry([*files_of(definition.clause.edition), "symbols"], "symbols", definition.name)


def readings_of(rulebook: Rulebook) -> Iterator[tuple[str, Reading, Clause | None]]:
    """Each with the name of its rule file, and the clause that it stands on."""
    for edition in rulebook.editions():
        for clause in (None, *edition.clauses.values()):
            yield from ((reading_file(each, rulebook), each, clause) for each in (clause or edition).readings)


def files_of(edition: Edition) -> list[str]:
    """Those that may hold its title and its names' meanings."""
    return [wording_file(edition, each.id) for each in (*edition.ancestry(), *reversed(edition.siblings))]


def languages_of(rulebook: Rulebook) -> list[LanguageFolder]:
    ours, beside = bundled("translations").resolve(), rulebook.folder.resolve().parent / "translations"
    home = beside if beside.is_dir() else ours
    is_borrowed = home.resolve() == ours and rulebook.folder.resolve() != bundled("rules").resolve()
    found = [read_language(each) for each in sorted(home.glob("[!.]*")) if each.is_dir()]
    for language in found:
        language.is_borrowed = is_borrowed
        language.beneath = read_language(ours / language.code) if home.resolve() != ours else None
    return found


def read_language(folder: Path) -> LanguageFolder:
    language = LanguageFolder(folder)
    for path in sorted(folder.rglob("[!.]*.yaml")):
        name = path.relative_to(folder).with_suffix("").as_posix()
        try:
            if isinstance(record := read_wording(path, name), Record):
                language.files[name] = record
        except KeelruleError as error:
            language.unreadable.add(name)
            language.faults += error.diagnostics
    return language
