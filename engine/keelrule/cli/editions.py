"""The commands that ask about the rules themselves: show and diff."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING

import click

from keelrule.cli import options
from keelrule.cli.output import ALL_MET, as_text, complain, emit
from keelrule.rulebook.folder import Rules

if TYPE_CHECKING:
    from keelrule.workbench.editions.edition_phrases import EditionPhrases


@click.command()
@click.argument("regulation", required=False)
@options.together(options.edition, options.as_of, options.rules)
@options.together(options.formats("text", "json", "markdown", "html"), options.output, options.lang, options.texts)
def show(
    regulation: str | None,
    edition: str,
    as_of: str | None,
    rules: Rules,
    output_format: str,
    output: Path | None,
    lang: str,
    texts: Path | None,
) -> int:
    """Print a regulation, consolidated, with its history.

    REGULATION is a name or a number. Without it, all are listed with their editions. As markdown, the result is a
    table of the clauses of every edition. As html, it is a site in every language, written to the folder that -o names.
    """
    from keelrule.reports.json_report import dumped
    from keelrule.ships.values.dates import day_of
    from keelrule.workbench.editions.catalogue import catalogue, edition_to_show
    from keelrule.workbench.editions.clause_table import clause_table
    from keelrule.workbench.editions.consolidation import Consolidated
    from keelrule.workbench.editions.edition_json import catalogue_json, consolidated_json
    from keelrule.workbench.editions.edition_text import EditionText, catalogue_lines

    if output_format == "markdown" and as_of is not None:
        raise click.UsageError("The table of clauses covers every date. Leave out --as-of, or use --edition.")
    if output_format == "html" and output is None:
        raise click.UsageError("A site cannot be printed. Give -o DIR.")
    phrases, day = _phrases(rules, lang, texts), day_of(as_of)
    rulebook = phrases.wording.rulebook
    if output_format == "html" and output:
        from keelrule.cli.site_folder import write_site
        from keelrule.workbench.site.pages import Site

        write_site(Site(catalogue(rulebook, regulation, edition), day, phrases.wording, texts).pages(), output)
        return ALL_MET
    lines: Iterable[str]
    if output_format == "markdown":
        lines = clause_table(catalogue(rulebook, regulation, edition), phrases)
    elif regulation is None:
        found = catalogue(rulebook, edition=edition)
        lines = (
            [dumped(catalogue_json(found, day, phrases))]
            if output_format == "json"
            else catalogue_lines(found, day, phrases)
        )
    else:
        shown = Consolidated(rulebook, edition_to_show(rulebook, regulation, edition, day), day)
        lines = (
            [dumped(consolidated_json(shown, phrases))]
            if output_format == "json"
            else EditionText(shown, phrases).lines()
        )
    return _write(lines, output, phrases)


@click.command()
@click.argument("regulation", required=False)
@click.argument("old", required=False)
@click.argument("new", required=False)
@options.rules
@click.option("--old-rules", type=options.PATH, metavar="DIR", help="The rulebook to compare with, in place of rules/.")
@options.together(options.formats("text", "json"), options.output, options.lang)
def diff(
    regulation: str | None,
    old: str | None,
    new: str | None,
    rules: Rules,
    old_rules: Path | None,
    output_format: str,
    output: Path | None,
    lang: str,
) -> int:
    """List what differs between two editions, or between two rulebooks.

    A formula that is proved to say the same as before is listed as only reworded.

    \b
      keelrule diff cargo-tank-size dk1991 dk2001
      keelrule diff --with my-layer
      keelrule diff --rules my-rules
      keelrule diff cargo-tank-size --rules my-rules --old-rules last-year
    """
    if new is None and (old is not None or not (any(rules) or old_rules)):
        raise click.UsageError("Name a regulation and two of its editions, or other rules with --rules or --with.")
    after = _phrases(rules, lang)
    beneath = Rules(old_rules or (rules.folder if rules.layers else None))
    before = _phrases(beneath, lang) if old_rules or new is None else after
    if regulation is not None and old is not None and new is not None:
        lines = _between_editions(regulation, (old, new), before, after, output_format)
    else:
        lines = _between_rulebooks(regulation, before, after, output_format)
    return _write(lines, output, before, after)


def _between_editions(
    regulation: str, names: tuple[str, str], before: EditionPhrases, after: EditionPhrases, output_format: str
) -> Iterable[str]:
    from keelrule.reports.json_report import dumped
    from keelrule.workbench.editions.catalogue import find_editions, held_edition
    from keelrule.workbench.editions.comparison import compare
    from keelrule.workbench.editions.comparison_text import ComparisonText
    from keelrule.workbench.editions.edition_json import comparison_json
    from keelrule.workbench.editions.rewording import sifted

    rulebooks = before.wording.rulebook, after.wording.rulebook
    newer = find_editions(rulebooks[1], regulation, *names)
    older = find_editions(rulebooks[0], newer[0].regulation)
    found = sifted(compare(held_edition(older, names[0]), held_edition(newer, names[1])), rulebooks)
    if output_format == "json":
        return [dumped(comparison_json(found, before, after))]
    return ComparisonText(found, before, after).lines()


def _between_rulebooks(
    name: str | None, before: EditionPhrases, after: EditionPhrases, output_format: str
) -> Iterable[str]:
    from keelrule.reports.json_report import dumped
    from keelrule.workbench.editions.rulebook_comparison import compare_rulebooks
    from keelrule.workbench.editions.rulebook_views import rulebooks_json, rulebooks_lines

    found = compare_rulebooks(before.wording.rulebook, after.wording.rulebook, name)
    return (
        [dumped(rulebooks_json(found, before, after))]
        if output_format == "json"
        else rulebooks_lines(found, before, after)
    )


def _phrases(rules: Rules, lang: str, texts: Path | None = None) -> EditionPhrases:
    from keelrule.rulebook.loader import load_rulebook
    from keelrule.rulebook.wording.wording import Wording
    from keelrule.workbench.editions.edition_phrases import EditionPhrases

    wording = Wording(load_rulebook(rules), lang, texts)
    complain(wording.texts.notices if wording.texts else ())
    return EditionPhrases(wording)


def _write(lines: Iterable[str], output: Path | None, *read: EditionPhrases) -> int:
    """Whole or not at all, since wording files are read on the way; and never over a file that was read."""
    emit(list(as_text(lines)), output, [path for each in read for path in each.wording.files_read()])
    return ALL_MET
