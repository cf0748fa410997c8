"""Where a ship's numbered or named frames, stations and waterlines lie."""

from __future__ import annotations

import re
import unicodedata
from bisect import bisect
from dataclasses import replace
from itertools import pairwise

from keelrule.errors import Message
from keelrule.files.tree import Mapping, Sequence, Tree
from keelrule.ships.respelt import Respelt
from keelrule.ships.shapes.written import cells_of, fault_at, length_of
from keelrule.ships.values.faults import quoted
from keelrule.ships.values.words import fold
from keelrule.value_types import value_type

FRAMES = "frames"
FRAMES_REMEDY = Message("List them as rows of number and x, such as 'frames: [[0, 0], [30, 18], [64, 120]]'.")

_NUMBER = re.compile(
    r"([-−]?)\s*(?:([0-9]{1,9}(?:[.,][0-9]+)?)(?![0-9/]))?\s*(?:([0-9]{1,2})/([1-9][0-9]?)|([¼½¾⅛⅜⅝⅞]))?"
)
_FRAME = re.compile(r"\s*(?:fr|frame|spt|spant)\.?\s*([-−]?[0-9][0-9.,/ ¼½¾]*?)\s*(?:([-+−])\s*(.+))?", re.IGNORECASE)


@value_type
class Scale:
    numbered: tuple[tuple[float, float], ...] = ()  # rows of a rising number and its place; evenly spaced between
    named: tuple[tuple[str, float], ...] = ()  # by their folded names

    def at(self, number: float) -> float | None:
        """Beyond either end, the last spacing goes on."""
        if len(self.numbered) < 2:
            return dict(self.numbered).get(number)
        after = min(max(bisect(self.numbered, (number,)), 1), len(self.numbered) - 1)
        (low, start), (high, end) = self.numbered[after - 1 : after + 1]
        return round(start + (end - start) * (number - low) / (high - low), 9)


def numeral(text: str) -> float | None:
    """As lines are numbered: 9, 9.5, 9 1/2 or 9½."""
    if not (found := _NUMBER.fullmatch(text.strip())) or not any(found.groups()[1:]):
        return None
    sign, whole, over, under, sign_of_share = found.groups()
    share = unicodedata.numeric(sign_of_share) if sign_of_share else int(over or 0) / int(under or 1)
    return (float((whole or "0").replace(",", ".")) + share) * (-1 if sign else 1)


def read_scale(tree: Tree, what: str, takes_names: bool = True) -> Scale:
    """From rows of number and place, or from keys that give the same."""
    form = Message("[number, place] for each row")
    if isinstance(tree, Mapping):
        rows = [(tree.keys[key], value) for key, value in tree.values.items()]
    else:
        items = tree.items if isinstance(tree, Sequence) else [tree]
        rows = [
            (label, place)
            for label, place in (cells_of(each, Message("a row of {key}", key=what), 2, form) for each in items)
        ]
    numbered, named = [], {}
    for label, place in rows:
        if (number := numeral(label.text)) is not None:
            numbered.append((number, length_of(place, what), label))
        elif takes_names:
            named[fold(label.text)] = length_of(place, what)
        else:
            raise fault_at(
                label,
                Message("{text} in {key} is not a number.", text=quoted(label.text), key=what),
                Message("Write {form}.", form=form),
            )
    numbered.sort(key=lambda each: each[0])
    for before, (number, at, label) in pairwise(numbered):
        if number == before[0] or (at - before[1]) * (numbered[-1][1] - numbered[0][1]) <= 0:
            message = Message(
                "{text} in {key} is given twice, or lies out of order.", text=quoted(label.text), key=what
            )
            raise fault_at(label, message, Message("Check its number and its place."))
    if len(numbered) < 2 and not takes_names:
        raise fault_at(tree, Message("{key} needs at least two rows.", key=what), FRAMES_REMEDY)
    return Scale(tuple((number, at) for number, at, _ in numbered), tuple(named.items()))


def on_frames(tree: Tree, frames: Scale | None, is_x: bool) -> Tree:
    """With each x that is written as 'Fr 34' or 'Fr 34 + 0.4' turned into metres. Raises InputError."""
    if isinstance(tree, Mapping):
        return replace(
            tree, values={key: on_frames(each, frames, fold(key) == "x") for key, each in tree.values.items()}
        )
    if isinstance(tree, Sequence):
        return replace(tree, items=[on_frames(each, frames, is_x) for each in tree.items])
    found = _FRAME.fullmatch(tree.text) if is_x else None
    if not found or (number := numeral(found[1])) is None:
        return tree
    if frames is None:
        raise fault_at(
            tree,
            Message("{text} needs the ship's {key}.", text=quoted(tree.text), key=FRAMES),
            FRAMES_REMEDY,
            "missing-key",
        )
    (first, _), (last, _) = frames.numbered[0], frames.numbered[-1]
    if not first <= number <= last or (x := frames.at(number)) is None:
        message = Message(
            "{text} lies beyond the {key}, which run from {first:g} to {last:g}.",
            text=quoted(tree.text),
            key=FRAMES,
            first=first,
            last=last,
        )
        raise fault_at(
            tree, message, Message("The spacing may change there, so add a row to 'frames'."), "out-of-bounds"
        )
    if found[2]:
        x += length_of(Respelt(tree, found[3]), "x") * (1 if found[2] == "+" else -1)
    return Respelt(tree, f"{x:.9f} m")
