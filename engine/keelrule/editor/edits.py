"""Changes to files, which the editor makes. The server writes nothing itself."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from keelrule.editor.workspace import Workspace
from keelrule.errors import Place


class Edit(NamedTuple):
    place: Place  # with a width of 0, the text is put in before it
    text: str


def applied(workspace: Workspace, edits: Iterable[Edit]) -> dict[Path, str]:
    """The texts that the files would then have."""
    lines: dict[Path, list[str]] = {}
    for place, text in sorted(edits, key=lambda each: each.place.column, reverse=True):
        if (path := Path(place.file)) not in lines:
            lines[path] = workspace.text_of(path).split("\n")
        line, start = lines[path][place.line - 1], place.column - 1
        lines[path][place.line - 1] = line[:start] + text + line[start + place.width :]
    return {path: "\n".join(each) for path, each in lines.items()}
