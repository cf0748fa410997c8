"""Names that the report's pictures look up, and that the rules no longer define."""

from __future__ import annotations

from collections.abc import Iterator

from keelrule.errors import Diagnostic
from keelrule.reports.pictures.names import NEEDED_BY_REGULATION
from keelrule.rulebook.model import Rulebook
from keelrule.workbench.lint.findings import WARNING, finding


def undefined_picture_names(rulebook: Rulebook) -> Iterator[Diagnostic]:
    for regulation, names in NEEDED_BY_REGULATION.items():
        for edition in rulebook.regulations.get(regulation, ()):
            for name in dict.fromkeys(names) if edition.is_held else ():
                if not edition.scope.find(name):
                    message = f"a picture of the report looks up '{name}', which this edition does not define."
                    hint = "Keep that name, or reports will lack the picture."
                    yield finding(WARNING, "picture-name", message, edition.place, hint)
