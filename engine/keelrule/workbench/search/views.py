"""What a search found, as text and as plain data."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from keelrule.errors import suggest
from keelrule.reports.json_report import FORMAT, rules_used
from keelrule.reports.prose.phrases import Phrases, sentence
from keelrule.reports.text.terminal import wrapped
from keelrule.ships.schema import SHIPS
from keelrule.workbench.search.index import KINDS, Hit, RulebookIndex

NAME_COLUMN = 16


def whereabouts(hit: Hit, phrases: Phrases) -> str:
    """Where it stands, in words."""
    if hit.kind == "regulation":
        numbered = (f"{each.number} – {phrases.wording.cited_with_id(each)}" for each in hit.editions)
        return f"{hit.editions[0].regulation}: {'; '.join(numbered)}"
    if hit.kind == "clause":
        chief, cited = hit.clauses[0], phrases.wording.cited
        others = dict.fromkeys(phrases.citation(each) for each in hit.clauses if each.citation != chief.citation)
        also = phrases.say("find.also", clauses=phrases.listed(list(others))) if others else ""
        return "; ".join(
            filter(None, (", ".join(filter(None, (chief.edition.regulation, cited(chief.edition)))), also))
        )
    if hit.clauses:
        cited_clauses = (
            phrases.citation(each) if each.edition.number else f"{each.edition.regulation} {each.number}"
            for each in hit.clauses
        )
        return phrases.say("find.defined", clauses=phrases.listed(list(dict.fromkeys(cited_clauses))))
    if hit.kind == "symbol" and hit.definition and hit.definition.fact:
        return phrases.say("find.stands_for", key=hit.definition.fact.key)
    return phrases.say("find.under", list=hit.collection) if hit.collection != SHIPS else ""


def found_lines(words: str, hits: list[Hit], index: RulebookIndex, verbose: bool = False) -> Iterator[str]:
    phrases = index.phrases
    if not hits:
        yield from wrapped(f"{phrases.say('find.nothing', words=words)} {_nearest(words, index)}".strip())
    for kind in KINDS:
        if own := [each for each in hits if each.kind == kind]:
            yield phrases.say(f"find.{kind}")
            for hit in own:
                where = whereabouts(hit, phrases)
                title = hit.title if hit.kind in KINDS[:2] or not hit.title else sentence(hit.title)
                yield from wrapped(f"{title} ({where})".strip() if where else title, NAME_COLUMN, f"  {hit.name}")
                yield from wrapped(hit.text if verbose else "", NAME_COLUMN)
            yield ""
    if hits:
        yield from wrapped(f"{phrases.say('find.more')} {phrases.disclaimer('show.note')}")


def _nearest(words: str, index: RulebookIndex) -> str:
    known = {word for each in index.entries for word in each.searched.split()}
    near = (suggest(word, sorted(known)) for word in words.split() if not index.find(word))
    return next(filter(None, near), "") if index.wording.language == "en" else ""


def found_json(words: str, hits: list[Hit], phrases: Phrases) -> dict[str, Any]:
    def entry(hit: Hit) -> dict[str, Any]:
        places = [{"regulation": each.regulation, "edition": each.id or None} for each in hit.editions]
        for place, clause in zip(places, hit.clauses, strict=False):
            place |= {"clause": clause.number, "citation": clause.citation}
        match hit.kind:
            case "regulation":
                return {"number": hit.name, "title": hit.title, "in": places}
            case "clause":
                return {"citation": hit.name, "title": hit.title, "summary": hit.text, "in": places}
            case "key":
                return {"key": hit.name, "meaning": hit.title, "list": hit.collection}
        key = hit.definition.fact.key if hit.definition and hit.definition.fact else None
        return {"symbol": hit.name, "meaning": hit.title, "key": key, "in": places}

    found = {f"{kind}s": [entry(each) for each in hits if each.kind == kind] for kind in KINDS}
    return {"format": FORMAT, **rules_used(phrases.wording.rulebook), "words": words, **found}
