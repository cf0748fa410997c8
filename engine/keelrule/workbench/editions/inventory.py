"""Every clause of a regulation, once, however many editions share it."""

from __future__ import annotations

from collections.abc import Sequence

from keelrule.rulebook.model import Clause, Edition


def shared_clauses(editions: Sequence[Edition]) -> list[list[Clause]]:
    """Each entry is one text, as each edition that has it numbers it. They come in the order of the texts."""
    entries: list[list[Clause]] = []
    for edition in editions:
        place = 0  # just after the entry of the clause before
        for clause in edition.clauses.values():
            kin = [at for at, entry in enumerate(entries) if entry[0].identity == clause.identity]
            same = [at for at in kin if _text(entries[at][0]) == _text(clause)]
            if same:
                entries[same[0]].append(clause)
            else:
                entries.insert(kin[-1] + 1 if kin else place, [clause])
            place = (kin[-1] + (not same) if kin else place) + 1
    return entries


def _text(clause: Clause) -> object:
    # A note becomes a heading when an amendment puts a requirement below it.
    return clause.written_in, clause.kind
