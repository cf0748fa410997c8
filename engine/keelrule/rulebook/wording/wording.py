"""The words for a rulebook in one language. They are looked up when needed, and never decide anything."""

from __future__ import annotations

import contextlib
import hashlib
import json
import re
from collections.abc import Callable, Sequence
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

from keelrule.errors import Diagnostic, InputError, KeelruleError, RuleError, suggest
from keelrule.files.text import read_bytes
from keelrule.rulebook.folder import bundled, read_mapping, wording_beside
from keelrule.rulebook.model import Clause, Definition, Edition, Origin, Reading, Rulebook
from keelrule.rulebook.wording.file_names import MESSAGE_FILES, reading_file, wording_file

if TYPE_CHECKING:
    from keelrule.rulebook.wording.official_texts import OfficialText, OfficialTexts

FALLBACK_LANGUAGE = "en"
PLACEHOLDER = re.compile(r"\{(\w+)\}")


def filled(template: str, value_of: Callable[[str], object]) -> str:
    """Unlike str.format, this lets a wording file reach nothing but the values on offer."""

    def fill(found: re.Match[str]) -> str:
        value = value_of(found[1])
        return found[0] if value is None else str(value)

    return PLACEHOLDER.sub(fill, template)


def known_language(typed: str, languages: list[str]) -> str:
    language = str(typed).strip().lower()
    if language not in languages:
        hint = f"{suggest(language, languages)} The languages are: {', '.join(languages)}.".strip()
        raise InputError(Diagnostic("unknown-language", f"there is no wording in the language '{typed}'.", hint=hint))
    return language


class Wording:
    def __init__(self, rulebook: Rulebook, language: str = FALLBACK_LANGUAGE, texts: Path | None = None) -> None:
        """`texts` is the user's official text: one whole file, or a folder of YAML files."""
        # The layers' come last, so that they add words and change none.
        self._layers = {each: wording_beside(each.folder) for each in rulebook.layers}
        homes = dict.fromkeys([wording_beside(rulebook.folder), bundled("translations"), *self._layers.values()])
        languages = sorted({each.name for home in homes for each in home.glob("[!.]*") if each.is_dir()})
        self.rulebook = rulebook
        self.languages = sorted(languages, key=lambda each: each != FALLBACK_LANGUAGE)  # all that there are
        self.language = language = known_language(language, languages)
        self.folders = [home / each for each in dict.fromkeys([language, FALLBACK_LANGUAGE]) for home in homes]
        self._files: dict[tuple[Path, str], dict[str, Any]] = {}
        self._messages: dict[str, str] = {}
        self.texts = None if texts is None else self._official_texts(texts, languages)

    def _official_texts(self, path: Path, languages: list[str]) -> OfficialTexts:
        from keelrule.rulebook.wording.official_texts import TextsFolder
        from keelrule.rulebook.wording.whole_text.texts_file import TextsFile

        if path.is_dir() or not path.exists():
            return TextsFolder(path, self.rulebook, self.language, languages)
        return TextsFile(path, self.rulebook, self.language, self._own_words)

    def _own_words(self, clause: Clause) -> str:
        return " ".join(self.clause(clause).get(key, "") for key in ("title", "summary"))

    def files_read(self) -> list[Path]:
        """Every file that the rules and their words may come from."""
        paths = (path for folder in (*self.rulebook.folders, *self.folders) for path in folder.rglob("*"))
        own = [path for path in paths if path.suffix.lower() in (".yaml", ".yml")]
        return [*own, *(self.texts.files if self.texts else ())]

    def message(self, key: str, /, **values: object) -> str:
        if key not in self._messages:
            self._messages[key] = self.find(MESSAGE_FILES, "messages", key) or key
        return filled(self._messages[key], values.get) if values else self._messages[key]

    def title(self, edition: Edition) -> str:
        return self.find(self._files_of(edition), "title") or edition.regulation

    def clause(self, clause: Clause) -> dict[str, str]:
        """Its title and summary, if it has any."""
        found = (
            self.find([wording_file(clause.edition, each)], "clauses", number) for each, number in clause.worded_in
        )
        return next(filter(None, found), {})

    def official_text(self, clause: Clause) -> OfficialText | None:
        """The user's own text of the clause in this language, with its source."""
        return self.texts.of(clause) if self.texts else None

    def term(self, definition: Definition) -> dict[str, str]:
        if definition.fact:
            return self.fact(definition.collection, definition.fact.key)
        files = self._files_of(definition.clause.edition) if definition.clause else []
        origin = definition.clause.edition.origin if definition.clause else None
        return self.find([*files, "symbols"], "symbols", definition.name, origin=origin) or {}

    def name(self, name: str) -> str:
        """The English words of a name, in this language. One that is not translated is to be seen as a name."""
        spelled = name.replace("_", " ") if self.language == FALLBACK_LANGUAGE else name
        return self.find(["symbols"], "names", name) or spelled

    def fact(self, collection: str, key: str) -> dict[str, str]:
        return self.find(["facts"], "facts", collection, key) or self.find(["facts"], "lists", key) or {}

    def option(self, word: str, among: Sequence[str] = ()) -> str:
        """`among` tells port, a side of the ship, from port, where it lies."""
        if among and all(self.find(["facts"], "places", each) for each in among):
            return self.place(word)
        return self.find(["facts"], "options", word) or word

    def place(self, kind: str) -> str:
        return self.find(["facts"], "places", kind) or self.option(kind)

    def assumption(self, name: str) -> str:
        return self.find(["facts"], "assumptions", name) or name

    def check(self, name: str) -> dict[str, str]:
        return self.find(["facts"], "checks", name) or {}

    def reading(self, reading: Reading) -> dict[str, str]:
        """What the text prints, what is applied, and why."""
        file = reading_file(reading, self.rulebook)
        as_written = {"prints": reading.prints, "applied": reading.applied, "why": reading.why}
        origin = next((each for each in self._layers if each.folder == self.rulebook.folder_of(reading.place)), None)
        return self.find(["readings"], "readings", file, reading.name, origin=origin) or as_written

    def source(self, source: str) -> str:
        return self.find(["readings"], "sources", source) or source

    def cited(self, edition: Edition) -> str:
        """As people cite it, or by its short name where the rules do not say how they do."""
        return self.source(edition.cited_as) if edition.cited_as else edition.id

    def cited_with_id(self, edition: Edition) -> str:
        """For where the reader may have to type it."""
        return f"{self.cited(edition)} [{edition.id}]" if edition.cited_as else edition.id

    def find(self, files: list[str], *keys: str, origin: Origin | None = None) -> Any:
        """The first entry under these keys: in the language asked for if any file has it, else in English.

        What a layer defines has the layer's own words, since a name may mean something else beneath it.
        """
        home = self._layers.get(origin) if origin and origin.depth else None
        for folder in sorted(self.folders, key=lambda each: each.parent != home) if home else self.folders:
            for name in files:
                found: Any = self._file(folder, name)
                for key in keys:
                    found = found and found.get(key)
                if found:
                    return found
        return None

    def _files_of(self, edition: Edition) -> list[str]:
        return [wording_file(edition, each.id) for each in (*edition.ancestry(), *reversed(edition.siblings))]

    def _file(self, folder: Path, name: str) -> dict[str, Any]:
        if (folder, name) not in self._files:
            path = folder / f"{name}.yaml"
            self._files[folder, name] = _recalled(path, name) if path.is_file() else {}
        return self._files[folder, name]


# Files that have been read and found sound, as JSON, by a hash of their names and bytes.
_sound_files: dict[str, str] = {}


def _mark(name: str, data: bytes) -> str:
    return hashlib.sha256(name.encode() + b"\0" + data).hexdigest()


def sound_files(folder: Path) -> dict[str, str]:
    """The wording files of a language, read, for `remember_files`."""
    names = {path: path.relative_to(folder).with_suffix("").as_posix() for path in sorted(folder.rglob("*.yaml"))}
    found = {}
    for path, name in names.items():
        with contextlib.suppress(KeelruleError):  # it is reported when a report needs the file
            found[_mark(name, read_bytes(path))] = json.dumps(read_wording(path, name))
    return found


def remember_files(files: dict[str, str]) -> None:
    _sound_files.update(files)


def _recalled(path: Path, name: str) -> dict[str, Any]:
    with contextlib.suppress(KeelruleError, KeyError):
        return _parsed(_sound_files[_mark(name, read_bytes(path))])
    return read_wording(path, name)


@lru_cache(maxsize=2**9)
def _parsed(text: str) -> dict[str, Any]:
    return dict(json.loads(text))


def read_wording(path: Path, name: str) -> dict[str, Any]:
    try:
        return _read(read_bytes(path), path, name)
    except KeelruleError as error:
        raise RuleError(*error.diagnostics) from None


@lru_cache(maxsize=2**9)
def _read(data: bytes, path: Path, name: str) -> dict[str, Any]:
    from keelrule.rulebook.form_kit import Problems
    from keelrule.rulebook.wording.forms import CLAUSES_FILE, TOP_FILES

    problems = Problems()
    tree = read_mapping(data, str(path), problems)
    record = tree and TOP_FILES.get(name, CLAUSES_FILE).read(tree, name, problems)
    problems.raise_any()
    return record or {}
