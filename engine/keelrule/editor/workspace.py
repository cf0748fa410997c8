"""The rules that an editor works on, with the texts that it has not yet saved."""

from __future__ import annotations

import contextlib
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

from keelrule.editor.cursor import roots_of, scalars_in
from keelrule.errors import KeelruleError
from keelrule.files.text import YAML_SUFFIXES, decode, read_bytes, reading_unsaved
from keelrule.rulebook.folder import FACTS_FILE, Rules, bundled, read_folders, wording_beside
from keelrule.rulebook.loader import LoadedRulebook, load_rulebook
from keelrule.ships.schema import SHIPS
from keelrule.ships.values.keys import NAME

FileKind = Literal["rule", "wording", "ship", "other"]


def rules_for(named: Rules, root: Path | None) -> Rules:
    """Those that are named, or else the opened folder's own: a whole rulebook, or a layer."""
    own = root and (root if root.name == "rules" else root / "rules")
    if named == Rules() and own and own.is_dir():
        named = Rules(own) if _is_whole(own) else Rules(None, (own,))
    # Editors name files by their whole paths, and so must the places of the rules.
    return Rules(named.folder and named.folder.resolve(), tuple(each.resolve() for each in named.layers))


def _is_whole(folder: Path) -> bool:
    """A layer cannot define a ship's name, and a whole rulebook must."""
    with contextlib.suppress(KeelruleError):
        roots = roots_of(decode(read_bytes(folder / FACTS_FILE), FACTS_FILE), FACTS_FILE)
        return any(each.keys[:4] == [SHIPS, "facts", NAME, "kind"] for root in roots for each in scalars_in(root))
    return False


@dataclass
class Workspace:
    rules: Rules
    unsaved: Mapping[Path, str] = field(default_factory=dict)  # replaced, never altered, since threads share it
    _last_sound: LoadedRulebook | None = None

    def __post_init__(self) -> None:
        try:
            self.folders = [each.path for each in read_folders(self.rules)]
        except KeelruleError:  # which the diagnostics will report
            self.folders = [self.rules.folder or bundled("rules"), *self.rules.layers]

    def with_texts(self, texts: Mapping[Path, str]) -> Workspace:
        """The same, as it would be after some edits."""
        return Workspace(self.rules, {**self.unsaved, **texts})

    def reading(self) -> contextlib.AbstractContextManager[None]:
        """Within it, the engine reads the editor's texts in place of the files."""
        return reading_unsaved({path: text.encode(errors="replace") for path, text in self.unsaved.items()})

    def text_of(self, path: Path) -> str:
        with self.reading():
            return decode(read_bytes(path), str(path))

    def load(self) -> LoadedRulebook:
        """Raises KeelruleError."""
        with self.reading():
            self._last_sound = load_rulebook(self.rules)
        return self._last_sound

    def last_sound(self) -> LoadedRulebook | None:
        """While a line is half typed, names are looked up in the rules as they last loaded, or as they are saved."""
        with contextlib.suppress(KeelruleError):
            self._last_sound = self._last_sound or load_rulebook(self.rules)
        return self._last_sound

    def current(self) -> LoadedRulebook | None:
        try:
            return self.load()
        except KeelruleError:
            return self.last_sound()

    def kind_of(self, path: Path) -> FileKind:
        if path.suffix.lower() not in YAML_SUFFIXES:
            return "other"
        if any(path.is_relative_to(wording_beside(folder)) for folder in self.folders):
            return "other" if path.suffix.lower() == ".json" else "wording"
        return "rule" if any(map(path.is_relative_to, self.folders)) else "ship"
