"""The keys, lengths and lists of lengths that shapes are written in."""

from __future__ import annotations

import re

from keelrule.errors import Diagnostic, InputError, Message, suggest
from keelrule.files.tree import Mapping, Scalar, Sequence, Tree
from keelrule.language.units import Dimension, Unit
from keelrule.ships.shapes.limits import FARTHEST
from keelrule.ships.values.faults import BadValue, quoted
from keelrule.ships.values.numbers import parse_quantity, read_unit
from keelrule.ships.values.words import fold

METRE = Unit("m", 1.0, Dimension((1, 0, 0, 0)))


def fault_at(tree: Tree, message: str, hint: str, code: str = "not-a-shape") -> InputError:
    return InputError(Diagnostic(code, message, tree.place(), hint))


def entries_of(tree: Mapping, key: str, known: tuple[str, ...]) -> dict[str, Tree]:
    """Those that are not empty, by their proper names."""
    found: dict[str, Tree] = {}
    names = {fold(each): each for each in known}
    for typed, value in tree.values.items():
        if not (name := names.get(fold(typed))):
            hint = Message.joined([suggest(typed, known), Message("The keys are: {keys}.", keys=", ".join(known))])
            raise fault_at(
                tree.keys[typed],
                Message("{typed} is not a key of {key}.", typed=quoted(typed), key=key),
                hint,
                "unknown-key",
            )
        if found.setdefault(name, value) is not value:
            raise fault_at(
                tree.keys[typed],
                Message("{part} is given twice in {key}.", part=name, key=key),
                Message("Keep one."),
                "duplicate-key",
            )
    return {name: value for name, value in found.items() if not (isinstance(value, Scalar) and value.is_empty)}


def cells_of(tree: Tree, what: str, count: int, form: str) -> list[Scalar]:
    items = tree.items if isinstance(tree, Sequence) else []
    cells = [item for item in items if isinstance(item, Scalar)]
    # [0,05] is one number with a decimal comma, which YAML has cut in two.
    if not len(items) == len(cells) == count or any(re.match("0[0-9]", cell.text) for cell in cells[1:]):
        hint = Message('Write {form}. A number with a decimal comma needs quotes: "2,5".', form=form)
        raise fault_at(tree, Message("{key} is not a list of {count} numbers.", key=what, count=count), hint)
    return cells


def lengths_of(tree: Tree, what: str, count: int, form: str) -> tuple[float, ...]:
    return tuple(length_of(cell, what) for cell in cells_of(tree, what, count, form))


def word_of(tree: Tree, what: str) -> str:
    if not isinstance(tree, Scalar):
        raise fault_at(
            tree, Message("{key} takes one value.", key=what), Message("Write it after the colon."), "wrong-kind"
        )
    return tree.text.strip()


def length_of(tree: Tree, what: str) -> float:
    try:
        length = parse_quantity(text := word_of(tree, what), METRE)
        if abs(length) > FARTHEST:
            raise BadValue(
                "too-large", text, Message("is too large to be true of a ship."), Message("A bare number is in m.")
            )
    except BadValue as error:
        raise InputError(error.about(what, tree.place())) from None
    # 2100 mm must be the very plane that 2.1 m is, or a sliver would stand between two boxes.
    return round(length, 9)


def length_unit(name: str) -> Unit:
    """Raises BadValue."""
    return read_unit(name, METRE, name)
