"""Files that were meant as rules, and are passed over for their endings."""

from __future__ import annotations

from collections.abc import Iterator

from keelrule.errors import Diagnostic, Place
from keelrule.rulebook.model import Rulebook
from keelrule.workbench.lint.findings import WARNING, finding


def unread_files(rulebook: Rulebook) -> Iterator[Diagnostic]:
    for path in sorted(each for folder in rulebook.folders for each in folder.rglob("[!.]*.y*ml.txt")):
        hint = f"Rename it to {path.stem}. Notepad adds .txt unless 'All files' is chosen when saving."
        yield finding(WARNING, "unread-file", "the file is not read, since it ends in .txt.", Place(str(path)), hint)
