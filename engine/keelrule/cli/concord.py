"""The command that holds a rule file against the printed text."""

from __future__ import annotations

from pathlib import Path

import click

from keelrule.cli import options
from keelrule.cli.output import ALL_MET, FAILS, as_text, complain, emit
from keelrule.workbench.concord.languages import LANGUAGES

LANGUAGE = click.Choice(tuple(LANGUAGES), case_sensitive=False)


@click.command()
@click.argument("regulation")
@click.argument("file", type=options.PATH)
@click.option("--edition", default="", metavar="ID", help="The edition that the file prints.  [default: IMO's today]")
@click.option("--lang", type=LANGUAGE, help="The text's language.  [default: detected]")
@click.option("--changes-only", is_flag=True, help="The file is an amendment: compare only the clauses that it wrote.")
@options.together(options.rules, options.formats("text", "json"), options.output)
def concord(
    regulation: str,
    file: Path,
    edition: str,
    lang: str | None,
    changes_only: bool,
    rules: Path | None,
    output_format: str,
    output: Path | None,
) -> int:
    """Compare a regulation's figures with your own copy of the official text.

    FILE is plain text. The status is 1 if it lacks a figure of the rule, and no reading explains that.
    Numbers, their units and dates are compared; signs, comparisons and words are not.

    \b
      keelrule concord 12A --edition mepc141 resolution.txt
    """
    from keelrule.reports.json_report import dumped
    from keelrule.rulebook.loader import load_rulebook
    from keelrule.rulebook.wording.wording import Wording
    from keelrule.ships.values.dates import day_of
    from keelrule.workbench.concord.concordance import concord as compare
    from keelrule.workbench.concord.report import concordance_json, concordance_lines
    from keelrule.workbench.concord.source import read_copy
    from keelrule.workbench.editions.catalogue import edition_to_show

    rulebook = load_rulebook(rules)
    chosen, copy = edition_to_show(rulebook, regulation, edition, day_of(None)), read_copy(file, lang)
    complain(filter(None, [copy.warning]))
    found = compare(rulebook, chosen, copy, changes_only)
    lines = [dumped(concordance_json(found))] if output_format == "json" else concordance_lines(found)
    emit(as_text(lines), output, [file, *Wording(rulebook).files_read()])
    return FAILS if found.lacking else ALL_MET
