"""Rows of a shared table that name none of the ships being read.

They may be other ships'. But one that misspells its owner would leave a ship to be audited without that tank.
"""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import replace

from keelrule.errors import Diagnostic, Message
from keelrule.ships.doubts import Noted, with_doubts, with_notes
from keelrule.ships.fleet import Ships
from keelrule.ships.lists.cells import listed
from keelrule.ships.lists.layout import Listing
from keelrule.ships.lists.losses import doubts_of_losses
from keelrule.ships.lists.misnamed import misnamed_rows
from keelrule.ships.schema import SHIPS
from keelrule.ships.values import faults
from keelrule.ships.values.faults import quoted
from keelrule.ships.values.from_text import clean_text
from keelrule.ships.values.keys import NAME
from keelrule.ships.values.words import fold

_LONGEST_NAME = 80


def with_unclaimed(ships: Ships, drawn_on: Iterable[tuple[Listing, list[int]]]) -> Ships:
    """Takes each table with the ships that draw on it."""
    link, rows_of = ships.schema[SHIPS].each, ships.by_name(range(len(ships)))
    problems, noted, doubted = dict(ships.problems), [], []
    for listing, users in drawn_on:
        owners, named = listing.rows_by(link), ships.by_name(users)
        for note, rows in listing.row_notes:
            theirs = {clean_text(listing.text(row, link)) for row in rows.tolist()}
            noted.append(
                Noted([note], users if "" in theirs else [at for name in theirs for at in named.get(name, ())])
            )
        unclaimed = [name for name in owners if name and name not in rows_of]
        meant = _meant(unclaimed, [name for name in owners if name in named], listing, link) if unclaimed else []
        for typed, name in meant:
            message = Message(
                "{key} {typed} is none of the ships being read, so this row may be misnamed.",
                key=link,
                typed=quoted(typed),
            )
            hint = Message(
                "Did you mean {name}? If it is another ship's, read that ship too, or move the row.", name=quoted(name)
            )
            fault = Diagnostic("unknown-name", message, listing.place(owners[typed][0], link), hint)
            for ship in named[name]:
                problems[ship] = [*problems.get(ship, ()), replace(fault, context=faults.named(link, quoted(name)))]
        misspelt = {typed for typed, _ in meant}
        alike = list(misnamed_rows(ships, listing, [name for name in unclaimed if name not in misspelt], named))
        doubted += list(doubts_of_losses(ships.schema, listing, [*listing.losses, *alike], named))
        if others := [name for name in unclaimed if name not in misspelt]:
            message = Message(
                "these rows are not used, since their ships are not being read: {names}.", names=listed(others)
            )
            place = listing.place(owners[others[0]][0], link)
            note = Diagnostic("unused-rows", message, place, Message("Check that none is misnamed."), severity="note")
            noted.append(Noted([note], users))
    return with_doubts(with_notes(replace(ships, problems=dict(sorted(problems.items()))), noted), doubted)


def _meant(unclaimed: list[str], claimed: list[str], listing: Listing, link: str) -> list[tuple[str, str]]:
    """Each name with a ship's that is a letter away. A sister ship is told by a number, or by members of like names."""
    owners = listing.rows_by(link)

    def members(owner: str) -> set[str]:
        return {listing.text(row, NAME) for row in owners[owner]} - {""}

    near: dict[tuple[str, ...], list[str]] = {}
    for name in claimed:
        for stem in _stems(name):
            near.setdefault(stem, []).append(name)
    return [
        (typed, name)
        for typed in unclaimed
        for name in sorted({name for stem in _stems(typed) for name in near.get(stem, ())})
        if fold(typed) == fold(name) or members(typed).isdisjoint(members(name))
    ]


def _stems(name: str) -> set[tuple[str, ...]]:
    """Two names share one if they have the same numbers, and a letter is lost, added, changed or swapped."""
    plain, numbers = fold(name)[:_LONGEST_NAME], re.findall(r"\d+", name)
    return {(plain[:at] + plain[at + 1 :], *numbers) for at in range(len(plain) + 1)}
