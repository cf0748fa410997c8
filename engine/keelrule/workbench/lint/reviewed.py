"""For `lint --reviewed`: the clauses that nobody has checked as they now stand."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from keelrule.errors import Diagnostic, KeelruleError
from keelrule.rulebook.model import Edition, Rulebook
from keelrule.rulebook.reviews.records import Reviews
from keelrule.workbench.lint.findings import ERROR, finding, some, under


def unreviewed(rulebook: Rulebook, editions: Sequence[Edition], is_required: bool) -> Iterator[Diagnostic]:
    """A record that cannot be read is reported in any case."""
    try:
        reviews = Reviews(rulebook)
    except KeelruleError as error:
        yield from error.diagnostics
        return
    for edition in editions if is_required else ():
        named = f"{edition.regulation} --edition {edition.id}" if edition.id else edition.regulation
        hint = f"Check it against its text, then record that with 'keelrule review {named} --sign NAME'."
        # What a layer keeps unchanged from beneath it is somebody else's to review.
        is_laid_over = edition.base is not None and edition.base.origin is not edition.origin
        clauses = [each for each in edition.clauses.values() if not (is_laid_over and reviews.unchanged_from(each))]
        if lacking := [each.number for each in clauses if reviews.of(each).state == "unreviewed"]:
            yield finding(ERROR, "unreviewed", f"these clauses have no review: {some(lacking)}.", edition.place, hint)
        for clause in (each for each in clauses if reviews.of(each).state == "stale"):
            last = reviews.of(clause).reviews[-1]
            message = f"in {edition.id or edition.regulation}, it or something that it rests on has changed"
            message += f" since {last.by} reviewed it on {last.date}."
            yield finding(ERROR, "stale-review", message, clause.span.place(), hint, under(clause), last.place)
