"""Finding the regulation, guidance or file of definitions, and the edition of it, that a user names."""

from __future__ import annotations

import datetime
from collections.abc import Sequence

from keelrule.errors import Diagnostic, InputError, suggest
from keelrule.evaluation.inputs import same_name
from keelrule.findings.applicability import find_regulation, in_force
from keelrule.rulebook.model import Edition, Rulebook

Catalogue = dict[str, list[Edition]]  # by name, each with its editions, oldest first


def catalogue(rulebook: Rulebook, typed: str | None = None, edition: str = "") -> Catalogue:
    """All that has clauses, or what a name and an edition leave of it."""
    found = {name: [only] for name, only in rulebook.definitions.items()} | rulebook.regulations | rulebook.guidance
    if typed is not None:
        editions = find_editions(rulebook, typed, edition)
        found = {editions[0].regulation: editions}
    if not edition:
        return found
    kept = {name: [each for each in editions if same_name(edition, each.id)] for name, editions in found.items()}
    if not any(kept.values()):
        every = [each for editions in found.values() for each in editions]
        raise _unknown_edition("there is no edition", edition, every)
    return {name: editions for name, editions in kept.items() if editions}


def find_editions(rulebook: Rulebook, typed: str, *wanted: str) -> list[Edition]:
    """The editions of what `typed` names. Those that are `wanted` may tell what a number means."""
    known = catalogue(rulebook)
    for name, editions in known.items():
        if same_name(typed, name):
            return editions
    numbered = [editions for editions in known.values() if _bears(editions, typed, [each for each in wanted if each])]
    if len(numbered) == 1:
        return numbered[0]
    if numbered and len(set(wanted)) > 1:
        names = [editions[0].regulation for editions in numbered]
        message = f"regulation {typed} means {' and '.join(names)} in these editions."
        hint = f"Which do you mean? Write {' or '.join(names)} in place of the number."
        raise InputError(Diagnostic("ambiguous-regulation", message, hint=hint))
    try:
        return rulebook.regulations[find_regulation(rulebook, typed)]
    except InputError as error:
        if error.diagnostics[0].code != "unknown-regulation":
            raise
    hint = suggest(typed, known) or f"The names are: {', '.join(known)}."
    raise InputError(Diagnostic("unknown-regulation", f"there is no regulation '{typed}'.", hint=hint))


def _bears(editions: Sequence[Edition], number: str, wanted: Sequence[str]) -> bool:
    """Whether all the wanted editions are here, and one of them has the number."""
    asked = [each for each in editions if not wanted or any(same_name(name, each.id) for name in wanted)]
    has_all = all(any(same_name(name, each.id) for each in asked) for name in wanted)
    return has_all and any(each.number and same_name(number, each.number) for each in asked)


def held_edition(editions: Sequence[Edition], typed: str) -> Edition:
    name = editions[0].regulation
    found = next((each for each in editions if each.id and same_name(typed, each.id)), None)
    if found is None:
        raise _unknown_edition(f"{name} has no edition", typed, editions)
    if not found.is_held:
        raise InputError(Diagnostic("not-held", f"the text of {name} in {found.id} is not held.", hint=_held(editions)))
    return found


def edition_to_show(rulebook: Rulebook, typed: str, edition: str, as_of: datetime.date) -> Edition:
    """The one that is named, or else IMO's of the day. A number that this lacks leads to the last that had it."""
    editions = find_editions(rulebook, typed, edition)
    if edition:
        return held_edition(editions, edition)
    held = [each for each in editions if each.is_held]
    numbered = [each for each in held if same_name(typed, each.number) and each.in_force_from <= as_of]
    current = in_force(editions, as_of)
    if numbered and current not in numbered:
        return numbered[-1]
    if current and current.is_held:
        return current
    name, first = editions[0].regulation, next((each for each in editions if not each.flag), None)
    if current is None and first and first.is_new:
        message = f"{name} did not exist before {first.in_force_from}."
    else:
        message = f"no IMO text of {name} is held for {as_of}."
    raise InputError(Diagnostic("not-held", message, hint=f"{_held(editions)} Name one with --edition."))


def editions_of_a_text(rulebook: Rulebook, edition: str, as_of: datetime.date) -> list[Edition]:
    """Every regulation in the edition that is named, or else as IMO had it on the day."""
    found = (
        editions[0] if edition else in_force(editions, as_of)
        for editions in catalogue(rulebook, edition=edition).values()
    )
    return [each for each in found if each and each.is_held and each.kind == "regulation"]


def _held(editions: Sequence[Edition]) -> str:
    held = (f"{each.id} (from {each.in_force_from})" for each in editions if each.is_held)
    return f"The editions held are: {', '.join(held)}."


def _unknown_edition(complaint: str, typed: str, editions: Sequence[Edition]) -> InputError:
    names = dict.fromkeys(each.id for each in editions if each.id and each.is_held)
    listed = f"The editions are: {', '.join(names)}." if names else "It has one text, which all editions share."
    hint = f"{suggest(typed, names)} {listed}".strip()
    return InputError(Diagnostic("unknown-edition", f"{complaint} '{typed}'.", hint=hint))
