"""The states of the selected clauses, as data and as text."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator

from keelrule.reports.json_report import FORMAT, Json, rules_used
from keelrule.reports.text.terminal import table, wrapped
from keelrule.rulebook.model import Clause, Rulebook
from keelrule.rulebook.reviews.records import STATES, Review, Reviews
from keelrule.workbench.editions.edition_phrases import EditionPhrases
from keelrule.workbench.review.selection import Selection


def review_json(selection: Selection, reviews: Reviews, rulebook: Rulebook) -> Json:
    clauses = [
        {
            "regulation": edition.regulation,
            "edition": edition.id or None,
            "clause": clause.number,
            "state": reviews.of(clause).state,
            "reviews": [
                {"by": each.by, "date": each.date.isoformat(), "text": each.text and each.text._asdict()}
                for each in reviews.of(clause).reviews
            ],
        }
        for edition, own in selection.items()
        for clause in own
    ]
    return {"format": FORMAT, **rules_used(rulebook), "clauses": clauses}


def counts(clauses: Iterable[Clause], reviews: Reviews, phrases: EditionPhrases) -> str:
    counted = Counter(reviews.of(each).state for each in clauses)
    return phrases.say("review.counts", **{state: counted[state] for state in STATES})


def signature(review: Review, phrases: EditionPhrases) -> str:
    values = {"by": review.by, "date": phrases.day(review.date)}
    if review.text is None:
        return phrases.say("review.by", **values)
    return phrases.say("review.by_against", text=review.text.name, hash=review.text.sha256[:12], **values)


def review_lines(selection: Selection, reviews: Reviews, phrases: EditionPhrases, by_clause: bool) -> Iterator[str]:
    """Without `by_clause`, only the stale ones are named."""
    for edition, clauses in selection.items():
        cited = f" ({phrases.wording.cited_with_id(edition)})" if edition.id else ""
        yield from wrapped(phrases.heading(edition) + cited)
        rows = [
            [
                clause.citation,
                phrases.say(f"review.{reviews.of(clause).state}"),
                "; ".join(signature(each, phrases) for each in reviews.of(clause).reviews) or phrases.title(clause),
            ]
            for clause in clauses
            if by_clause or reviews.of(clause).state == "stale"
        ]
        yield from table(rows, 2) if rows else ()
        yield from wrapped(counts(clauses, reviews, phrases), 2)
        yield ""
    yield from wrapped(phrases.say("review.only_a_record"))
