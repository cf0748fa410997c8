"""What a search found, and the index of symbols, in HTML. The caller says where links lead."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import groupby

from markupsafe import Markup

from keelrule.reports.html.environment import render
from keelrule.reports.html.notation import symbol
from keelrule.reports.prose.phrases import Phrases
from keelrule.value_types import value_type
from keelrule.workbench.search.index import KINDS, Hit
from keelrule.workbench.site.edition_html import TEMPLATES, Links


@value_type
class LinkedHit:
    hit: Hit
    places: list[tuple[str, str]]  # each address with its words, the chief one first

    @property
    def typeset(self) -> Markup | None:
        found = symbol(self.hit.name) if self.hit.kind == "symbol" else None
        return Markup(f"<math>{found}</math>") if found else None


def hits_html(hits: Iterable[Hit], phrases: Phrases, links: Links, searchable: bool = False) -> Markup:
    """Under a heading for each kind. With `searchable`, each carries the words by which a script can find it."""
    linked = _linked(hits, phrases, links)
    groups = [(kind, phrases.say(f"find.{kind}"), [each for each in linked if each.hit.kind == kind]) for kind in KINDS]
    return Markup(render("hits.html", phrases, TEMPLATES, groups=groups, searchable=searchable))


def symbols_html(symbols: Iterable[Hit], phrases: Phrases, links: Links) -> Markup:
    by_letter = groupby(_linked(symbols, phrases, links), lambda each: each.hit.name[0].upper())
    groups = [(f"letter-{letter}", letter, list(own)) for letter, own in by_letter]
    return Markup(render("hits.html", phrases, TEMPLATES, groups=groups, searchable=False))


def _linked(hits: Iterable[Hit], phrases: Phrases, links: Links) -> list[LinkedHit]:
    """Without those that have no page to lead to."""
    found = (LinkedHit(hit, [each for each in _places(hit, phrases, links) if each[0]]) for hit in hits)
    return [each for each in found if each.places]


def _places(hit: Hit, phrases: Phrases, links: Links) -> list[tuple[str, str]]:
    wording = phrases.wording
    if hit.clauses:
        return [
            (links.clause(each), f"{each.citation} ({wording.cited(each.edition) or wording.title(each.edition)})")
            for each in hit.clauses
        ]
    if hit.editions:
        return [(links.edition(each), f"{each.number} ({wording.cited(each)})") for each in hit.editions]
    # A list stands where its first fact does.
    fact = hit.definition or next(
        (each for each in wording.rulebook.facts.own.values() if each.collection == hit.name), None
    )
    return [(links.fact(fact), phrases.say("site.facts"))] if fact else []
