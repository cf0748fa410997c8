"""The bundled example ships, each with the regulations that it is meant to show."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from keelrule.rulebook.loader import bundled

# An example opens with a comment that gives the command to try.
_COMMAND = re.compile(r"^#\s+keelrule check (.*)", re.MULTILINE)


@dataclass(frozen=True)
class Example:
    name: str
    path: Path
    only: tuple[str, ...]


@cache
def examples() -> dict[str, Example]:
    found = {}
    for path in sorted(bundled("examples").glob("*.yaml")):
        command = _COMMAND.search(path.read_text(encoding="utf-8"))
        found[path.stem] = Example(path.stem, path, tuple(re.findall(r"--only (\S+)", command[1] if command else "")))
    return found
