"""The command that shows and records who has checked the rules against their text."""

from __future__ import annotations

import datetime
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from keelrule.cli import options
from keelrule.cli.output import ALL_MET, as_text, complain, emit
from keelrule.errors import printable
from keelrule.rulebook.folder import Rules

if TYPE_CHECKING:
    from keelrule.rulebook.model import Rulebook
    from keelrule.workbench.editions.edition_phrases import EditionPhrases
    from keelrule.workbench.review.selection import Selection

FORMATS = ("text", "json", "html")


@click.command()
@click.argument("regulation", required=False)
@click.option("--sign", metavar="NAME", help="Record that this person has checked the clauses.")
@click.option("--clause", "numbers", multiple=True, metavar="N", help="This clause alone. Repeatable.")
@click.option("--changes-only", is_flag=True, help="Of an amendment, only the clauses that it alters in meaning.")
@click.option(
    "--text", "--texts", "text", type=options.PATH, metavar="FILE", help="The official text to check against."
)
@click.option(
    "--fleet", multiple=True, type=options.PATH, metavar="FILE", help="Ships, for the pack to show the impact."
)
@options.together(options.edition, options.as_of, options.rules)
@options.together(options.formats_by_suffix(*FORMATS), options.output, options.lang, options.tables)
def review(
    regulation: str | None,
    sign: str | None,
    numbers: tuple[str, ...],
    changes_only: bool,
    text: Path | None,
    fleet: tuple[Path, ...],
    edition: str,
    as_of: str | None,
    rules: Rules,
    output_format: str | None,
    output: Path | None,
    lang: str,
    **tables: Any,
) -> int:
    """List each clause as unreviewed, reviewed or stale; or record a review. As html, it is the review pack.

    A review goes stale when the clause, or anything that it rests on, changes in meaning. It is kept in reviews.yaml,
    in the last --with folder or else the --rules one. It is a record, not a cryptographic signature.

    \b
      keelrule review --with our-flag --text notice.txt -o pack.html
      keelrule review 12A --with our-flag --clause 5 --text notice.txt --sign "Name"
    """
    from keelrule.reports.json_report import dumped
    from keelrule.rulebook.loader import load_rulebook
    from keelrule.rulebook.reviews.records import Reviews
    from keelrule.rulebook.wording.wording import Wording
    from keelrule.ships.values.dates import day_of
    from keelrule.workbench.editions.edition_phrases import EditionPhrases
    from keelrule.workbench.review import signing
    from keelrule.workbench.review.report import review_json, review_lines
    from keelrule.workbench.review.selection import editions_under_review, selected_clauses

    output_format = options.format_of(output_format, output, FORMATS)
    if regulation is None and (sign is not None or numbers):
        raise click.UsageError("Name the regulation that --sign or --clause is for.")
    if fleet and output_format != "html":
        raise click.UsageError("--fleet is for the review pack. Give -o FILE.html.")
    rulebook, day = load_rulebook(rules), day_of(as_of)
    reviews = Reviews(rulebook)
    editions = editions_under_review(rulebook, reviews, regulation, edition, day)
    selection = selected_clauses(editions, reviews, numbers, changes_only)
    checked = signing.checked_text(text) if text else None
    # Any file may be signed against, a PDF too. Only the pack must read it.
    phrases = EditionPhrases(Wording(rulebook, lang, text if output_format == "html" else None))
    complain(phrases.wording.texts.notices if phrases.wording.texts else ())
    if sign is not None:
        record = signing.record_path(rulebook, rules.folder is not None)
        emit([signing.signed(record, selection, sign, checked)], record)
        click.echo(f"keelrule: the review is recorded in {printable(str(record))}.", err=True)
        reviews = Reviews(rulebook)
    if output_format == "html":
        from keelrule.workbench.review.pack import Pack

        impact = _impact(fleet, selection, rules, day, phrases, output, tables) if fleet else ()
        chunks = [Pack(selection, rulebook, reviews, phrases, day, checked, impact).html()]
    elif output_format == "json":
        chunks = [dumped(review_json(selection, reviews, rulebook)) + "\n"]
    else:
        chunks = list(as_text(review_lines(selection, reviews, phrases, by_clause=regulation is not None)))
    emit(chunks, output, [*fleet, *filter(None, [text]), *phrases.wording.files_read()])
    return ALL_MET


def _impact(
    fleet: tuple[Path, ...],
    selection: Selection,
    rules: Rules,
    day: datetime.date,
    phrases: EditionPhrases,
    output: Path | None,
    tables: dict[str, Any],
) -> list[str]:
    """Of a layer, against the rules beneath it. Of any other edition, against the day before it came into force."""
    from keelrule.cli.impact import impact_on
    from keelrule.rulebook.loader import load_rulebook
    from keelrule.workbench.impact.text_report import impact_lines

    new, editions = phrases.wording.rulebook, [each for each in selection if each.kind == "regulation"]
    old: Rulebook
    if any(each.origin.depth for each in selection):
        old, days = load_rulebook(rules.folder), [max(day, *(each.in_force_from for each in selection))]
    elif len(starts := {each.in_force_from for each in editions}) == 1:
        old, days = new, [min(starts) - datetime.timedelta(days=1), min(starts)]
    else:
        raise click.UsageError("--fleet shows the impact of one amendment or of a layer. Name one.")
    only = [each.regulation for each in editions]
    return list(impact_lines(impact_on(fleet, old, new, [str(each) for each in days], only, output, tables), phrases))
