"""Which changes a declaration under `harmless changes` speaks of."""

from __future__ import annotations

import re

from keelrule.workbench.examples.declarations import Declaration
from keelrule.workbench.mutation.changes import Mutation

_SIGNS = str.maketrans({"≤": "<=", "≥": ">=", "≠": "!=", "−": "-", "–": "-"})
_LINES_AROUND = 6  # as far as a folded formula may stretch


def _plain(text: str) -> str:
    return "".join(text.translate(_SIGNS).split())


def covers(declaration: Declaration, change: Mutation) -> bool:
    if declaration.to and _plain(declaration.to) not in (_plain(change.to), _plain(change.becomes)):
        return False
    text, written = declaration.change, _plain(change.span.text)
    parted = ((text[: word.start()], text[word.end() :]) for word in re.finditer(r"\sin\s", text))
    return _plain(text) == written or any(
        _plain(what) == written and _stands_in(change, _plain(around)) for what, around in parted
    )


def _stands_in(change: Mutation, around: str) -> bool:
    """Whether the file has this text round the very place of the change."""
    place, lines = change.place, change.span.scalar.source.lines
    above = lines[max(0, place.line - 1 - _LINES_AROUND) : place.line - 1]
    at = len(_plain("".join(above) + place.excerpt[: place.column - 1]))
    text = _plain("".join([*above, *lines[place.line - 1 : place.line + _LINES_AROUND]]))
    earliest = max(0, at + len(_plain(change.span.text)) - len(around))
    return any(text.startswith(around, start) for start in range(earliest, at + 1))
