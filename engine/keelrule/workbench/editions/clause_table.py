"""Every regulation, edition and clause in one Markdown table. It holds no date, so only the rules can make it stale."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence

from keelrule.errors import printable
from keelrule.rulebook.model import Clause, Edition
from keelrule.workbench.editions.catalogue import Catalogue
from keelrule.workbench.editions.edition_phrases import EditionPhrases
from keelrule.workbench.editions.inventory import shared_clauses

# An underscore within a word is no markup.
_MARKUP = re.compile(r"[\\`*\[\]<>|&~$]|(?<![^\W_])_|_(?![^\W_])")
_KINDS = ("calculated", "attested", "scope", "definition", "heading", "note")


def clause_table(found: Catalogue, phrases: EditionPhrases) -> Iterator[str]:
    say = phrases.say
    yield from (f"# {say('clauses.title')}", "", say("clauses.intro"), "")
    yield from (f"- **{say(f'kind.{kind}')}**: {say(f'clauses.{kind}')}" for kind in _KINDS)
    headings = [say(f"column.{key}") for key in ("regulation", "numbers", "title", "kind", "readings")]
    yield from ("", _row(map(_escaped, headings)), "|---" * len(headings) + "|")
    for name, editions in found.items():
        for edition in editions:
            plain = [name, _numbered([(edition.number, edition)]), phrases.wording.title(edition)]
            bold = [f"**{_escaped(each)}**" if each else "" for each in plain]
            yield _row([*bold, _escaped(_edition_kind(edition, phrases)), _escaped(_readings([edition], phrases))])
        for clauses in shared_clauses(editions):
            numbers = _numbered([(each.citation, each.edition) for each in clauses])
            cells = [name, numbers, phrases.title(clauses[-1]), _clause_kind(clauses[0], phrases)]
            yield _row(map(_escaped, [*cells, _readings(clauses, phrases)]))


def _edition_kind(edition: Edition, phrases: EditionPhrases) -> str:
    if not edition.id:
        return phrases.say("show.shared")
    if not edition.is_held:
        return phrases.say("status.not held")
    return ", ".join(filter(None, [phrases.say("history.from", date=phrases.since(edition)), phrases.link(edition)]))


def _clause_kind(clause: Clause, phrases: EditionPhrases) -> str:
    """A clause's own kind is the first of these, and would hide the others."""
    kinds = [clause.kind, *["attested"] * bool(clause.attested_by), *["scope"] * bool(clause.applies_when)]
    return ", ".join(phrases.say(f"kind.{kind}") for kind in dict.fromkeys(kinds))


def _numbered(numbers: Sequence[tuple[str, Edition]]) -> str:
    """Editions that agree on a number share it."""
    editions: dict[str, list[str]] = {}
    for number, edition in numbers:
        editions.setdefault(number, []).extend(filter(None, [edition.id]))
    named = ((number, ", ".join(ids)) for number, ids in editions.items())
    return "; ".join(f"{number} ({ids})" if number and ids else number or ids for number, ids in named)


def _readings(owners: Sequence[Clause | Edition], phrases: EditionPhrases) -> str:
    """One that not every edition has names those that have it."""
    having: dict[tuple[str, str], list[str]] = {}
    for owner in owners:
        edition = owner.edition if isinstance(owner, Clause) else owner
        for reading in owner.readings:
            having.setdefault((reading.name, phrases.status(reading)), []).append(edition.id)
    return "; ".join(
        f"{name}: {status}" + (f" ({', '.join(ids)})" if len(ids) < len(owners) else "")
        for (name, status), ids in having.items()
    )


def _escaped(text: str) -> str:
    return _MARKUP.sub(r"\\\g<0>", printable(" ".join(text.split())))


def _row(cells: Iterable[str]) -> str:
    return f"| {' | '.join(cells)} |"
