"""The commands that ask about the rules themselves: show and diff."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING

import click

from keelrule.cli import options
from keelrule.cli.output import ALL_MET, as_text, emit

if TYPE_CHECKING:
    from keelrule.reports.edition_phrases import EditionPhrases


@click.command()
@click.argument("regulation", required=False)
@options.together(options.edition, options.as_of, options.rules)
@options.together(options.formats("text", "json", "markdown"), options.output)
def show(
    regulation: str | None, edition: str, as_of: str | None, rules: Path | None, form: str, output: Path | None
) -> int:
    """Print a regulation, consolidated, with its history.

    REGULATION is a name or a number. Without it, all are listed with their editions. As markdown, the result is a
    table of the clauses of every edition.
    """
    from keelrule.api import day_of
    from keelrule.authoring.catalogue import catalogue, edition_to_show
    from keelrule.authoring.consolidation import Consolidated
    from keelrule.reports.clause_table import clause_table
    from keelrule.reports.edition_json import catalogue_json, consolidated_json
    from keelrule.reports.edition_text import EditionText, catalogue_lines
    from keelrule.reports.json_report import dumped

    if form == "markdown" and as_of is not None:
        raise click.UsageError("The table of clauses covers every date. Leave out --as-of, or use --edition.")
    phrases, day = _phrases(rules), day_of(as_of)
    rulebook = phrases.wording.rulebook
    lines: Iterable[str]
    if form == "markdown":
        lines = clause_table(catalogue(rulebook, regulation, edition), phrases)
    elif regulation is None:
        found = catalogue(rulebook, edition=edition)
        lines = (
            [dumped(catalogue_json(found, day, phrases))] if form == "json" else catalogue_lines(found, day, phrases)
        )
    else:
        shown = Consolidated(rulebook, edition_to_show(rulebook, regulation, edition, day), day)
        lines = [dumped(consolidated_json(shown, phrases))] if form == "json" else EditionText(shown, phrases).lines()
    return _write(lines, output, phrases)


@click.command()
@click.argument("regulation")
@click.argument("old")
@click.argument("new")
@options.together(options.rules, options.formats("text", "json"), options.output)
def diff(regulation: str, old: str, new: str, rules: Path | None, form: str, output: Path | None) -> int:
    """List the clauses added, removed, renumbered and changed between two editions.

    \b
      keelrule diff cargo-tank-size dk1991 dk2001
    """
    from keelrule.authoring.catalogue import find_editions, held_edition
    from keelrule.authoring.comparison import compare
    from keelrule.reports.comparison_text import ComparisonText
    from keelrule.reports.edition_json import comparison_json
    from keelrule.reports.json_report import dumped

    phrases = _phrases(rules)
    editions = find_editions(phrases.wording.rulebook, regulation, old, new)
    found = compare(held_edition(editions, old), held_edition(editions, new))
    if form == "json":
        return _write([dumped(comparison_json(found, phrases, phrases))], output, phrases)
    return _write(ComparisonText(found, phrases, phrases).lines(), output, phrases)


def _phrases(rules: Path | None) -> EditionPhrases:
    from keelrule.reports.edition_phrases import EditionPhrases
    from keelrule.rulebook.loader import load_rulebook
    from keelrule.rulebook.wording import Wording

    return EditionPhrases(Wording(load_rulebook(rules)))


def _write(lines: Iterable[str], output: Path | None, phrases: EditionPhrases) -> int:
    """Whole or not at all, since wording files are read on the way; and never over a file that was read."""
    folders = (phrases.wording.rulebook.folder, *phrases.wording.folders)
    inputs = [path for folder in folders for path in folder.rglob("*") if path.suffix.lower() in (".yaml", ".yml")]
    emit(list(as_text(lines)), output, inputs)
    return ALL_MET
