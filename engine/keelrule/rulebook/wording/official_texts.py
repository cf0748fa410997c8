"""A user's own copy of the official text, which reports show in place of the summaries."""

from __future__ import annotations

from collections.abc import Collection
from pathlib import Path
from typing import NamedTuple, Protocol

from keelrule.errors import Diagnostic, InputError, KeelruleError, Place, suggest
from keelrule.files.text import read_bytes
from keelrule.rulebook.folder import read_mapping
from keelrule.rulebook.form_kit import TEXT, Key, KeyedForm, MapOf, Problems
from keelrule.rulebook.forms import FORMAT_KEY
from keelrule.rulebook.model import Clause, Edition, Rulebook
from keelrule.rulebook.wording.file_names import wording_file

TEXTS_FILE = KeyedForm(
    "an official text",
    {
        **FORMAT_KEY,
        "source": Key(TEXT, "Whose text it is, as reports are to name it.", True),
        "clauses": Key(MapOf(TEXT), "The text of each clause, by its number.", True),
    },
)
_LAYOUT = "A file's place is LANGUAGE/REGULATION/EDITION.yaml, such as"


class OfficialText(NamedTuple):
    text: str
    source: str  # whose it is


class OfficialTexts(Protocol):
    files: list[Path]
    notices: list[Diagnostic]

    def sources(self) -> list[str]: ...

    def of(self, clause: Clause) -> OfficialText | None: ...


class TextsFolder:
    """The files of every language are checked, and those of one are kept."""

    def __init__(self, folder: Path, rulebook: Rulebook, language: str, languages: Collection[str]) -> None:
        editions = {wording_file(each, each.id): each for each in rulebook.editions() if each.is_held}
        self._places = {f"{code}/{name}": each for code in languages for name, each in editions.items()}
        self._texts: dict[Clause, OfficialText] = {}
        self.files = _files(folder)
        example = f"{_LAYOUT} {language}/{next(reversed(editions), '')}.yaml."
        if not self.files:
            message = (
                "there is no .yaml file in this folder." if folder.is_dir() else "there is no such folder or file."
            )
            raise InputError(Diagnostic("no-texts", message, Place(str(folder)), example))
        faults: list[Diagnostic] = []
        seen: dict[str, Path] = {}
        for path in self.files:
            name = path.relative_to(folder).with_suffix("").as_posix().lower()
            if name not in self._places:
                hint = suggest(f"{name}.yaml", [f"{each}.yaml" for each in self._places]) or example
                message = f"'{name}' names no language, regulation and edition that is held."
                faults.append(Diagnostic("unknown-text", message, Place(str(path)), hint))
            elif seen.setdefault(name, path) != path:
                message = f"{seen[name]} holds the same text."
                faults.append(Diagnostic("duplicate-text", message, Place(str(path)), "Keep one of the two."))
            else:
                try:
                    texts = _read(path, self._places[name])
                    self._texts |= texts if name.startswith(f"{language}/") else {}
                except KeelruleError as error:
                    faults += error.diagnostics
        if faults:
            raise InputError(*faults)
        message = f"no text here is in the language '{language}', so the summaries are shown."
        lack = Diagnostic("no-texts", message, Place(str(folder)), "Give --lang the texts' language.", "", "warning")
        self.notices = [] if self._texts else [lack]

    def sources(self) -> list[str]:
        return list(dict.fromkeys(each.source for each in self._texts.values()))

    def of(self, clause: Clause) -> OfficialText | None:
        """An amendment keeps the text of what it leaves alone. An edition that only follows another has its own."""
        edition = clause.edition
        if clause in self._texts or not (edition.base and edition.amends_base):
            return self._texts.get(clause)
        before = edition.base.clauses.get(clause.number)
        return self.of(before) if before and before.worded_in[1:] == clause.worded_in[1:] else None


def _files(folder: Path) -> list[Path]:
    found = (path for path in folder.rglob("*") if path.suffix.lower() in (".yaml", ".yml"))
    return sorted(path for path in found if not any(part.startswith(".") for part in path.relative_to(folder).parts))


def _read(path: Path, edition: Edition) -> dict[Clause, OfficialText]:
    problems = Problems()
    tree = read_mapping(read_bytes(path), str(path), problems)
    record = tree and TEXTS_FILE.read(tree, path.name, problems)
    problems.raise_any()
    assert record
    texts = record["clauses"]
    for number in (each for each in texts if each not in edition.clauses):
        short = number.removeprefix(f"{edition.number}.")
        hint = f"Did you mean '{short}'?" if short in edition.clauses else suggest(number, edition.clauses)
        message = f"{edition.regulation}{f' ({edition.id})' if edition.id else ''} has no clause '{number}'."
        problems.add("unknown-clause", message, texts.place(number), hint or f"It has: {', '.join(edition.clauses)}.")
    problems.raise_any()
    return {edition.clauses[number]: OfficialText(text, record["source"]) for number, text in texts.items()}
