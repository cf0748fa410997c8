"""The bundled example ships, each with the regulations that it is meant to show."""

from __future__ import annotations

import re
from functools import cache
from pathlib import Path

from keelrule.rulebook.folder import bundled
from keelrule.value_types import value_type

# An example opens with a comment that gives the command to try.
_COMMAND = re.compile(r"^#\s+keelrule check (.*)", re.MULTILINE)
_NAMED_FILE = re.compile(r"^(?:hull|sister_of): (\S+\.\w+)", re.MULTILINE)


@value_type
class ExampleShip:
    name: str
    path: Path
    only: tuple[str, ...]
    files: tuple[Path, ...]  # the ship file, and those that must be saved beside it


@cache
def examples() -> dict[str, ExampleShip]:
    found = {}
    for path in sorted(bundled("examples").glob("*.yaml")):
        text = path.read_text(encoding="utf-8")
        command = _COMMAND.search(text)
        only = tuple(re.findall(r"--only (\S+)", command[1] if command else ""))
        found[path.stem] = ExampleShip(path.stem, path, only, _files(path))
    return found


def _files(path: Path) -> tuple[Path, ...]:
    named = _NAMED_FILE.findall(path.read_text(encoding="utf-8"))
    return path, *(each for name in named for each in _files(path.with_name(name)))
