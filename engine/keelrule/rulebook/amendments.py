"""Consolidating an edition: the clauses of the one that it is based on, with its own changes made."""

from __future__ import annotations

import re
from dataclasses import replace
from typing import TYPE_CHECKING

from keelrule.errors import suggest
from keelrule.files.tree import Scalar, Sequence, Tree
from keelrule.rulebook.clause_changes import WITHOUT, bare, dropped_by, lost_jobs, named_in, names_alone, with_change
from keelrule.rulebook.numbering import number_order
from keelrule.value_types import value_type

if TYPE_CHECKING:
    from keelrule.rulebook.form_kit import Problems, Record

CHANGES = ("delete", "renumber", "replace", "change", "add")


@value_type
class Draft:
    """A clause as some edition wrote it, under the number that it has now."""

    record: Record
    number: str
    written_in: tuple[str, str]  # edition and number
    identity: tuple[str, str]  # where it first stood, however often it has been replaced or renumbered
    numbered_in: str  # the edition that gave it this number
    alternative_to: tuple[tuple[str, Scalar], ...]  # as numbered now, and as written
    written: Record  # before any `change`, where `record` is after
    changes: tuple[tuple[tuple[str, str], Record], ...] = ()  # each with its edition and number, the oldest first
    lost: tuple[str, ...] = ()  # the keys that an amendment dropped without saying so

    @property
    def overridden(self) -> set[str]:
        """The names that a change has taken out of the hands of the passages that the clause takes."""
        return {name for _, change in self.changes for name in named_in(change) | dropped_by(change)}


def drafts_of(records: list[Record], edition: str, problems: Problems) -> dict[str, Draft]:
    drafts: dict[str, Draft] = {}
    for record in records:
        number = record["clause"].text
        if number in drafts:
            first = drafts[number].record["clause"].place()
            message, hint = f"clause {number} is written twice.", "Renumber one, or join the two."
            problems.add("duplicate-clause", message, record["clause"].place(), hint, first)
        else:
            alternatives = tuple((each.text, each) for each in record.get("alternative to", ()))
            drafts[number] = Draft(record, number, (edition, number), (edition, number), edition, alternatives, record)
    return drafts


def amended(
    base: dict[str, Draft], file: Record, edition: str, passages: dict[str, Record], problems: Problems
) -> dict[str, Draft]:
    """`delete` and `renumber` name clauses by their old numbers; `replace`, `change` and `add` by their new ones."""

    def is_held(number: Scalar, held: dict[str, Draft], hint: str = "") -> bool:
        if number.text not in held:
            message = f"the edition that this one is based on has no clause {number.text}."
            problems.add("cross-reference", message, number.place(), f"{suggest(number.text, held)} {hint}".strip())
        return number.text in held

    deleted = [number.text for number in file.get("delete", ()) if is_held(number, base)]
    moves = file.get("renumber", {})
    new_numbers = {old: moves[old].text for old in moves if is_held(moves.tree.keys[old], base)}
    drafts: dict[str, Draft] = {}
    for draft in base.values():
        if not any(_is_under(draft.number, number) for number in deleted):
            moved = _renumbered(draft, new_numbers, edition)
            if drafts.setdefault(moved.number, moved) is not moved:
                message = f"two clauses would have the number {moved.number}."
                problems.add("duplicate-clause", message, file.place("renumber"), "Renumber or delete the other too.")
    added = drafts_of(file.get("add", []), edition, problems)
    altered = drafts_of([*file.get("replace", []), *file.get("change", [])], edition, problems)
    for number, draft in altered.items():
        if is_held(draft.record["clause"], drafts, "A new clause goes under 'add'."):
            old = drafts[number]
            if any(draft.record is each for each in file.get("change", ())):
                _check_names(old, draft.record, file, passages, problems)
                draft = _changed(old, draft)
            below = [each.record for each in added.values() if _is_under(each.number, number)]
            lost = draft.lost + lost_jobs(old.record, draft.record, below)
            drafts[number] = replace(draft, identity=old.identity, numbered_in=old.numbered_in, lost=lost)
    for number, draft in added.items():
        if number in drafts and _is_held_later(number, base):
            for old in [each for each in drafts.values() if _is_under(each.number, number)]:
                drafts[old.number] = replace(old, record=names_alone(old.record), alternative_to=())
            drafts[number] = _changed(drafts[number], draft)
        elif drafts.setdefault(number, draft) is not draft:
            hint = "Put it under 'replace', or renumber the old one."
            problems.add(
                "duplicate-clause", f"there is a clause {number} already.", draft.record["clause"].place(), hint
            )
    return dict(sorted(drafts.items(), key=lambda item: number_order(item[0])))


def _is_held_later(number: str, base: dict[str, Draft]) -> bool:
    """An amendment may have supplied the clause itself, before the edition that it amends came to hold it."""
    return any(each.record.get("held later") and _is_under(number, each.number) for each in base.values())


def _changed(old: Draft, change: Draft) -> Draft:
    record = with_change(old.record, change.record)
    return replace(
        old,
        record=record,
        alternative_to=change.alternative_to or (old.alternative_to if "alternative to" in record else ()),
        changes=(*old.changes, (change.written_in, change.record)),
        lost=tuple(key for key in old.lost if key not in change.record and key not in dropped_by(change.record)),
    )


def _check_names(old: Draft, change: Record, file: Record, passages: dict[str, Record], problems: Problems) -> None:
    """A mistyped name would be a new one that nothing uses, and leave the law as it was."""
    taken = [
        passages[name.text] for each in (old.record, change) for name in each.get("take", ()) if name.text in passages
    ]
    known = named_in(old.record).union(*map(named_in, taken))
    with problems.under(f"clause {old.number}"):
        for head in change.get("define", ()):
            if bare(head) not in known and not _is_used(bare(head), file.tree):
                message = f"the clause defines no '{bare(head)}' to change, and no formula of this file uses it."
                listed = f"It has: {', '.join(sorted(known))}." if known else "Name the clause that defines it."
                problems.add(
                    "unknown-name", message, change["define"].place(head), suggest(bare(head), known) or listed
                )
        held = (known | old.record.keys()) - {"clause"}
        for name in change.get(WITHOUT, ()):
            if name.text not in held:
                message = f"the clause has no '{name.text}' to go without."
                problems.add("unknown-name", message, name.place(), suggest(name.text, held))


def _is_used(name: str, tree: Tree) -> bool:
    if isinstance(tree, Scalar):
        return name in re.findall(r"\w+", tree.text)
    if isinstance(tree, Sequence):
        return any(_is_used(name, each) for each in tree.items)
    return any(_is_used(name, each) for key, each in tree.values.items() if key not in ("readings", "examples"))


def _is_under(number: str, top: str) -> bool:
    return number == top or number.startswith(top + ".")


def _renumbered(draft: Draft, new_numbers: dict[str, str], edition: str) -> Draft:
    def moved(number: str) -> str:
        """Sub-clauses go with their clause."""
        top = max((old for old in new_numbers if _is_under(number, old)), key=len, default=None)
        return number if top is None else new_numbers[top] + number.removeprefix(top)

    number = moved(draft.number)
    alternatives = tuple((moved(each), written) for each, written in draft.alternative_to)
    numbered_in = draft.numbered_in if number == draft.number else edition
    return replace(draft, number=number, numbered_in=numbered_in, alternative_to=alternatives)
