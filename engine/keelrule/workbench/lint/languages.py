"""The wording files that go with a rulebook, a language at a time."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from keelrule.errors import Diagnostic, KeelruleError, Place
from keelrule.rulebook.folder import bundled, wording_beside
from keelrule.rulebook.form_kit import Record
from keelrule.rulebook.model import Clause, Definition, Edition, Reading, Rulebook
from keelrule.rulebook.wording.file_names import reading_file, wording_file
from keelrule.rulebook.wording.wording import FALLBACK_LANGUAGE, known_language, read_wording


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
    beneath: LanguageFolder | None = (
        None  # the wording that reports fall back on: the bundled one, or what a layer lies on
    )
    rules: list[Path] = field(default_factory=list)  # the folders that it words
    depth: int = 0  # of the last of them
    files: dict[str, Record] = field(default_factory=dict)
    unreadable: set[str] = field(default_factory=set)
    faults: list[Diagnostic] = field(default_factory=list)

    @property
    def code(self) -> str:
        return self.folder.name

    def stack(self) -> list[LanguageFolder]:
        return [self, *(self.beneath.stack() if self.beneath else ())]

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
    """Those of the rulebook's own folder, then those of each layer. A layer needs English, and no other."""
    ours, beside = bundled("translations").resolve(), wording_beside(rulebook.folder)
    home = beside if beside.is_dir() else ours
    is_borrowed = home.resolve() == ours and rulebook.folder.resolve() != bundled("rules").resolve()
    found = [read_language(each) for each in sorted(home.glob("[!.]*")) if each.is_dir()]
    for language in found:
        language.is_borrowed, language.rules = is_borrowed, [rulebook.folder]
        language.beneath = read_language(ours / language.code) if home.resolve() != ours else None
    for layer in rulebook.layers:
        home = wording_beside(layer.folder)
        codes = {FALLBACK_LANGUAGE, *(each.name for each in home.glob("[!.]*") if each.is_dir())}
        for code in sorted(codes):
            alike = [each for each in found if each.code == code]
            # Folders that stand side by side share their wording.
            shared = next((each for each in alike if each.folder.resolve() == home / code), None)
            language = shared or read_language(home / code)
            if not shared:
                found.append(language)
                language.beneath = alike[-1] if alike else read_language(ours / code)
            language.depth = layer.depth
            language.rules.append(layer.folder)
    return found


def wanted_languages(languages: list[LanguageFolder], codes: Sequence[str], with_own: bool) -> list[LanguageFolder]:
    """Raises InputError for a code that none has."""
    held = [each for each in languages if each.depth or with_own]
    wanted = {known_language(code, sorted({each.code for each in languages})) for code in codes}
    return [each for each in held if each.code in wanted or not codes]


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
