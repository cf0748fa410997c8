"""What the headings of a table of offsets say: which are stations and which waterlines, and where each lies."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

from keelrule.errors import InputError, Message
from keelrule.language.units import Unit
from keelrule.ships.shapes.offset_tables import OffsetCell, OffsetTable
from keelrule.ships.shapes.scales import FRAMES, FRAMES_REMEDY, Scale, numeral
from keelrule.ships.values.faults import quoted
from keelrule.ships.values.words import fold

STATIONS, WATERLINES = "stations", "waterlines"
DECK, DECK_HEIGHT, BASELINE = "deck", "deckheight", "baseline"

# The words that stand beside a number, in English, Danish and German.
_WORDS = {
    "x": ["x"],
    "z": ["z", "height", "heights", "højde", "höhe"],
    STATIONS: ["st", "sta", "stn", "station", "stations", "ord", "section", "spt", "spant"],
    FRAMES: ["fr", "frame", "frames"],
    WATERLINES: ["wl", "waterline", "waterlines", "vl", "vandlinje", "wasserlinie"],
}
_KINDS = {word: kind for kind, words in _WORDS.items() for word in words}
_NAMES = {
    BASELINE: ["bl", "base", "baseline", "basis", "basislinje", "basislinie"],
    DECK: ["deck", "dk", "maindeck", "upperdeck", "deckatside", "deckedge", "dæk", "hauptdeck"],
    DECK_HEIGHT: ["deckheight", "heightofdeck", "deckz", "zdeck", "sheer", "sheerheight", "dækhøjde", "deckshöhe"],
}
_PROPER = {word: name for name, words in _NAMES.items() for word in words}
_WORD_FIRST = re.compile(r"([^\W\d_]+)\.?[\s_]*(?:no\.?)?[=:]?\s*([-−+.,]?[0-9¼½¾].*)", re.IGNORECASE)
_WORD_LAST = re.compile(r"([-−+.,]?[0-9].*?)\s*(wl|vl|waterline)\.?", re.IGNORECASE)
STATION, WATERLINE, HEIGHT = Message("station"), Message("waterline"), Message("height")
_EXAMPLES = {STATIONS: "{0: 0, 20: 174}", WATERLINES: "{0: 0, 10: 12.5}"}


class OffsetHeading(NamedTuple):
    cell: OffsetCell
    kind: str = ""  # a key of _WORDS, if a word says so
    amount: str = ""  # the number, with its unit if it has one
    name: str = ""  # folded, where there is no number

    @property
    def is_vertical(self) -> bool | None:
        """None where it does not say."""
        return self.kind in ("z", WATERLINES) if self.kind else self.name in _NAMES or None

    @property
    def is_length(self) -> bool:
        return self.kind in ("x", "z") or bool(self.amount and numeral(self.amount) is None)


def heading_of(cell: OffsetCell) -> OffsetHeading:
    text = re.sub(r"(?i)\bw\.l\b", "wl", cell.text)
    if (found := _WORD_FIRST.fullmatch(text)) and found[1].lower() in _KINDS:
        return OffsetHeading(cell, _KINDS[found[1].lower()], found[2])
    if found := _WORD_LAST.fullmatch(text):
        return OffsetHeading(cell, WATERLINES, found[1])
    if re.match(r"[-−+.,]?[0-9¼½¾]", text):
        return OffsetHeading(cell, "", text)
    return OffsetHeading(cell, name=_PROPER.get(name := fold(text.replace(".", "")), name))


def kind_of_corner(cell: OffsetCell) -> str:
    """By its first word, as in 'x (mm)' or 'Station / WL'."""
    word = re.match(r"[^\W\d_]*", cell.text)
    return _KINDS.get(word[0].lower(), "") if word else ""


def places_of(
    table: OffsetTable,
    headings: Sequence[OffsetHeading],
    option: str,
    scales: dict[str, Scale | None],
    unit: Unit,
    known: dict[str, float],
) -> list[float]:
    """In metres. `option` is STATIONS or WATERLINES, `scales` has it and FRAMES, and `known` has places by name."""
    scale = scales[option] or Scale()
    named, what = (
        known | {_PROPER.get(name, name): at for name, at in scale.named},
        STATION if option == STATIONS else HEIGHT,
    )
    places = []
    for each in headings:
        if (at := named.get(fold(each.cell.text), named.get(each.name))) is None and each.amount:
            own = scale if scale.numbered or each.kind != FRAMES else scales[FRAMES] or Scale()
            if each.is_length or not (each.kind or own.numbered):
                at = table.number(each.cell, what, unit, each.amount)
            else:
                at = own.at(numeral(each.amount) or 0.0)
        if at is None:
            raise unplaced(table, each, option)
        places.append(at)
    return places


def unplaced(table: OffsetTable, heading: OffsetHeading, option: str) -> InputError:
    what, place = (STATION, "x") if option == STATIONS else (WATERLINE, HEIGHT)
    message = Message("the table does not show where {what} {text} lies.", what=what, text=quoted(heading.cell.text))
    hint = Message(
        "Add '{option}: {{heading}: ...}' to the hull's options, with its {place} in m.",
        option=option,
        heading=heading.cell.text,
        place=place,
    )
    if heading.kind == FRAMES:
        hint = Message.joined([Message("The ship needs its {key}.", key=FRAMES), FRAMES_REMEDY])
    elif heading.amount:
        hint = Message(
            "Add '{option}' to the hull's options, with the {place} in m of two or more by their numbers, "
            "as in {file: ..., {option}: {example}}. The rest are spaced evenly.",
            option=option,
            place=place,
            example=_EXAMPLES[option],
        )
    return table.fault(heading.cell, message, hint)
