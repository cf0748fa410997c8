"""Numbers such as `45.000` that their file leaves open, held against the size of their ship."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import replace

import numpy as np

from keelrule.errors import Diagnostic, Message
from keelrule.evaluation.evaluator import Evaluation
from keelrule.findings.blocks import split
from keelrule.findings.plausibility import breaches
from keelrule.rulebook.model import Rulebook
from keelrule.ships.doubts import Doubted, all_doubts, notes_on
from keelrule.ships.fleet import Mask, Ships

_Breaches = dict[int, set[tuple[str, int]]]  # by ship: each check, with the row that breaks it


def settled_by_size(ships: Ships, rulebook: Rulebook) -> Ships:
    """A ship's numbers are read all one way. That way loses which breaks a check that the other does not."""
    found = [each for each in all_doubts(ships) if each.doubt.readings]
    ship_of = {key: ships.ship_of(key).tolist() for key in {each.collection for each in found}}
    by_ship: dict[int, list[Doubted]] = defaultdict(list)
    for each in found:
        by_ship[ship_of[each.collection][each.row]].append(each)
    wanted = np.isin(np.arange(len(ships)), list(by_ship))
    as_decimals, as_thousands = (
        _breaches(_read(ships, [(each, way) for each in found]), wanted, rulebook) for way in (False, True)
    )
    taken: list[tuple[Doubted, bool]] = []
    problems = dict(ships.problems)
    for ship, own in by_ship.items():
        against_decimals = bool(as_decimals[ship] - as_thousands[ship])
        against_thousands = bool(as_thousands[ship] - as_decimals[ship])
        if against_thousands and not against_decimals:  # as anyone would read them, so there is nothing to tell
            taken += [(each, False) for each in own]
            continue
        leaning = [each for each in own if each.doubt.readings and each.doubt.readings.leans_to_decimals]
        if leaning:
            taken += [(each, False) for each in leaning]
            guess = _guess(ships, leaning, Message("decimals, as the file's other numbers suggest"))
        elif against_decimals and not against_thousands:
            taken += [(each, True) for each in own]
            guess = _guess(ships, own, Message("thousands, since the ship's other figures fit nothing else"))
        else:
            continue
        problems[ship] = [*problems.get(ship, ()), guess]
    return replace(_read(ships, taken), problems=problems)


def _read(ships: Ships, taken: list[tuple[Doubted, bool]]) -> Ships:
    """With each of these doubts gone, and its number read as thousands or not."""
    by_column: dict[tuple[str, str], list[tuple[Doubted, bool]]] = defaultdict(list)
    for each, is_thousands in taken:
        by_column[each.collection, each.key].append((each, is_thousands))
    tables = dict(ships.tables)
    for (collection, key), own in by_column.items():
        table = tables[collection]
        column = table.columns[key].emptied([each.row for each, _ in own])
        for each, is_thousands in own:
            assert each.doubt.readings
            column.values[each.row] = each.doubt.readings.thousands if is_thousands else each.doubt.readings.decimals
        column = column if column.is_doubted.any() else replace(column, doubts=None)
        tables[collection] = replace(table, columns=table.columns | {key: column})
    return replace(ships, tables=tables)


def _breaches(ships: Ships, wanted: Mask, rulebook: Rulebook) -> _Breaches:
    found: _Breaches = defaultdict(set)
    rows = np.flatnonzero(wanted).tolist()
    for start, run in split(ships.only(wanted), with_pairs=False):
        for breach in breaches(rulebook, Evaluation(run)):
            if not breach.check.warn_only:
                found[rows[start + breach.point.ship]].add((breach.check.name, breach.point.row))
    return found


def _guess(ships: Ships, taken: list[Doubted], how: str) -> Diagnostic:
    collection, row, key, doubt = taken[0]
    assert doubt.readings
    subject = doubt.readings.subject
    if len(taken) > 1:
        subject = Message("{subject} and {count:,} more like it", subject=subject, count=len(taken) - 1)
    message = Message("in {subject}, the point was taken to mark {how}.", subject=subject, how=how)
    return replace(notes_on(ships, collection, row, key)[-1], message=message)
