"""The part of a rulebook that lint is asked about."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from keelrule.errors import Diagnostic, Place
from keelrule.rulebook.folder import wording_beside
from keelrule.rulebook.model import Rulebook
from keelrule.workbench.editions.catalogue import find_editions


class Focus:
    """With layers, it is their files. `only` narrows it to some regulations, and raises InputError for none such."""

    def __init__(self, rulebook: Rulebook, only: Sequence[str] = (), everything: bool = False) -> None:
        self.rulebook = rulebook
        self.has_own_folder = everything or not rulebook.layers
        self.names = {find_editions(rulebook, typed)[0].regulation for typed in only}
        wanted = (each for each in rulebook.editions() if each.regulation in self.names or not only)
        self.editions = [each for each in wanted if each.origin.depth or self.has_own_folder]
        self.is_whole = self.has_own_folder and not only

    def holds(self, finding: Diagnostic) -> bool:
        return finding.place is None or self.has(finding.place)

    def has(self, place: Place) -> bool:
        if self.is_whole:
            return True
        path = Path(place.file)
        if self.names:
            is_named = not self.names.isdisjoint((path.parent.name, path.stem))
            if not is_named and all(each.place.file != place.file for each in self.editions):
                return False
        homes = [home for each in self.rulebook.layers for home in (each.folder, wording_beside(each.folder))]
        return self.has_own_folder or any(map(path.is_relative_to, homes))
