"""The command that holds a rule file against the printed text."""

from __future__ import annotations

from pathlib import Path

import click

from keelrule.cli import options
from keelrule.cli.output import ALL_MET, FAILS, as_text, complain, emit
from keelrule.rulebook.folder import Rules
from keelrule.rulebook.prints.languages import LANGUAGES

LANGUAGE = click.Choice(tuple(LANGUAGES), case_sensitive=False)


@click.command()
@click.argument("regulation")
@click.argument("file", type=options.PATH)
@click.option("--edition", default="", metavar="ID", help="The edition that the file prints.  [default: IMO's today]")
@click.option("--lang", type=LANGUAGE, help="The text's language.  [default: detected]")
@click.option("--changes-only", is_flag=True, help="The file is an amendment: compare only the clauses that it wrote.")
@options.together(options.as_of, options.rules, options.formats("text", "json"), options.output)
def concord(
    regulation: str,
    file: Path,
    edition: str,
    lang: str | None,
    changes_only: bool,
    as_of: str | None,
    rules: Rules,
    output_format: str,
    output: Path | None,
) -> int:
    """Compare a regulation's figures with your own copy of the official text.

    FILE is plain text, Markdown or HTML. For the whole Annex in one file, give `all` as REGULATION.
    The status is 1 if the file lacks a figure of the rule, and no reading explains that.
    Numbers, their units and dates are compared; signs, comparisons and words are not.

    \b
      keelrule concord 12A --edition mepc141 resolution.txt
      keelrule concord all annex.md --as-of 2015-12-31
    """
    from keelrule.reports.json_report import dumped
    from keelrule.rulebook.loader import load_rulebook
    from keelrule.rulebook.prints.source import read_copy
    from keelrule.rulebook.wording.wording import Wording
    from keelrule.ships.values.dates import day_of
    from keelrule.workbench.concord import report
    from keelrule.workbench.concord.concordance import concord as compare
    from keelrule.workbench.concord.concordance import concord_each
    from keelrule.workbench.editions.catalogue import edition_to_show, editions_of_a_text

    rulebook = load_rulebook(rules)
    is_whole, day = regulation.lower() == "all", day_of(as_of)
    chosen = (
        editions_of_a_text(rulebook, edition, day)
        if is_whole
        else [edition_to_show(rulebook, regulation, edition, day)]
    )
    copy = read_copy(file, lang)
    complain(filter(None, [copy.warning]))
    if is_whole:
        found, absent = concord_each(rulebook, chosen, copy, changes_only)
        data, lines = report.whole_text_json(found, absent), report.whole_text_lines(found, absent)
    else:
        found = [compare(rulebook, chosen[0], copy, changes_only)]
        data, lines = report.concordance_json(found[0]), report.concordance_lines(found[0])
    emit(as_text([dumped(data)] if output_format == "json" else lines), output, [file, *Wording(rulebook).files_read()])
    return FAILS if any(each.lacking for each in found) else ALL_MET
