"""The command that searches the rules: find."""

from __future__ import annotations

from pathlib import Path

import click

from keelrule.cli import options
from keelrule.cli.output import ALL_MET, as_text, complain, emit
from keelrule.rulebook.folder import Rules


@click.command()
@click.argument("words", nargs=-1)
@click.option("--symbols", "lists_symbols", is_flag=True, help="Give symbols alone; without WORDS, all from A to Z.")
@click.option("-v", "--verbose", is_flag=True, help="Add each clause's summary.")
@options.together(options.rules, options.formats("text", "json"), options.output, options.lang, options.texts)
def find(
    words: tuple[str, ...],
    lists_symbols: bool,
    verbose: bool,
    rules: Rules,
    output_format: str,
    output: Path | None,
    lang: str,
    texts: Path | None,
) -> int:
    """Find the regulations, clauses, symbols and ship-file keys that mention all the WORDS.

    \b
      keelrule find suction well
      keelrule find P_Sy
    """
    from keelrule.reports.json_report import dumped
    from keelrule.reports.prose.phrases import Phrases
    from keelrule.rulebook.checked_cache import rulebook_for_audits
    from keelrule.rulebook.wording.wording import Wording
    from keelrule.workbench.search.index import RulebookIndex
    from keelrule.workbench.search.views import found_json, found_lines

    typed = " ".join(words).strip()
    if not (typed or lists_symbols):
        raise click.UsageError("Give the words to look for, or --symbols for the index of symbols.")
    wording = Wording(rulebook_for_audits(rules), lang, texts)
    complain(wording.texts.notices if wording.texts else ())
    index = RulebookIndex(Phrases(wording))
    hits = index.find(typed) if typed else index.symbols()
    hits = [each for each in hits if each.kind == "symbol" or not lists_symbols]
    lines = (
        [dumped(found_json(typed, hits, index.phrases))]
        if output_format == "json"
        else found_lines(typed, hits, index, verbose)
    )
    emit(as_text(lines), output, wording.files_read() if output else [])
    return ALL_MET
