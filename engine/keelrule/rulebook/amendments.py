"""Consolidating an edition: the clauses of the one that it is based on, with its own changes made."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from keelrule.errors import suggest
from keelrule.files.tree import Scalar
from keelrule.value_types import value_type

if TYPE_CHECKING:
    from keelrule.rulebook.form_kit import Problems, Record

CHANGES = ("delete", "renumber", "replace", "add")


@value_type
class Draft:
    """A clause as some edition wrote it, under the number that it has now."""

    record: Record
    number: str
    written_in: tuple[str, str]  # edition and number
    identity: tuple[str, str]  # where it first stood, however often it has been replaced or renumbered
    numbered_in: str  # the edition that gave it this number
    alternative_to: tuple[tuple[str, Scalar], ...]  # as numbered now, and as written


def number_order(number: str) -> list[tuple[int, str]]:
    """Sorts 3.9 before 3.10, 12 before 12A, 4.v before 4.ix, and an annex last."""
    order = []
    for depth, part in enumerate(number.replace(" ", ".").split(".")):
        letters = part.lstrip("0123456789")
        digits = part.removesuffix(letters)[:9]
        order.append((int(digits) if digits else 0 if depth else 10**9, "viiii" if letters == "ix" else letters))
    return order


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
            drafts[number] = Draft(record, number, (edition, number), (edition, number), edition, alternatives)
    return drafts


def amended(base: dict[str, Draft], file: Record, edition: str, problems: Problems) -> dict[str, Draft]:
    """`delete` and `renumber` name clauses by their old numbers; `replace` and `add` by their new ones."""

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
    for number, draft in drafts_of(file.get("replace", []), edition, problems).items():
        if is_held(draft.record["clause"], drafts, "A new clause goes under 'add'."):
            drafts[number] = replace(draft, identity=drafts[number].identity, numbered_in=drafts[number].numbered_in)
    for number, draft in drafts_of(file.get("add", []), edition, problems).items():
        if drafts.setdefault(number, draft) is not draft:
            hint = "Put it under 'replace', or renumber the old one."
            problems.add(
                "duplicate-clause", f"there is a clause {number} already.", draft.record["clause"].place(), hint
            )
    return dict(sorted(drafts.items(), key=lambda item: number_order(item[0])))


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
