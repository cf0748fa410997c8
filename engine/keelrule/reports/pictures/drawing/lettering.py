"""Fitting text without a font: widths are those of a wide sans-serif, so that the reader's own is no wider."""

from __future__ import annotations

import unicodedata

SIZE = 11
LINE = 14

_EMS = {
    letter: width
    for letters, width in (
        ("ijlI.,:;'|/\\ \u00a0\u202fJ", 1 / 3),
        ("frt()[]!-", 3 / 7),
        ("cksvxyz", 0.6),
        ("wM<>=+#&~^", 7 / 8),
        ("mW%@æÆ…", 1.0),
    )
    for letter in letters
}


def printable(text: str) -> str:
    """On one line, and without what XML cannot hold."""
    return "".join(" " if unicodedata.category(each) in ("Cc", "Cs", "Cn") else each for each in text)


def _em(letter: str) -> float:
    if unicodedata.combining(letter):
        return 0
    if letter in _EMS:
        return _EMS[letter]
    if letter > "\u024f":  # beyond the Latin alphabets
        return 9 / 8 if unicodedata.east_asian_width(letter) in "WF" else 0.9
    return 7 / 9 if letter.isupper() else 0.64


def width(text: str) -> float:
    return SIZE * sum(map(_em, unicodedata.normalize("NFD", text)))


def shortened(text: str, room: float) -> str:
    """Cut in the middle, since like names mostly differ at an end."""
    if width(text) <= room:
        return text
    for kept in range(min(len(text) // 2, int(room)), 0, -1):
        if width(short := f"{text[:kept]}…{text[-kept:]}") <= room:
            return short
    return "…"


def wrapped(text: str, room: float) -> list[str]:
    lines: list[str] = []
    for word in printable(text).split(" "):
        if lines and width(f"{lines[-1]} {word}") <= room:
            lines[-1] += f" {word}"
        else:
            lines.append(shortened(word, room))
    return lines


def spread(wanted: list[float], gap: float, first: float, last: float) -> list[float]:
    """Places `gap` apart between `first` and `last`, each near the one wanted and in the same order."""
    order = sorted(range(len(wanted)), key=wanted.__getitem__)
    places = list(wanted)
    for index in order:
        places[index] = max(places[index], first)
        first = places[index] + gap
    for index in reversed(order):
        places[index] = min(places[index], last)
        last = places[index] - gap
    return places
