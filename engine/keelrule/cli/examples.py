"""The command that runs the examples in the rule files: test."""

from __future__ import annotations

from pathlib import Path

import click

from keelrule.cli import options
from keelrule.cli.output import ALL_MET, FAILS, as_text, emit
from keelrule.errors import RuleError


@click.command("test")
@click.option(
    "--only",
    multiple=True,
    metavar="REGULATION",
    help="Test this alone: a regulation, a file of definitions, 'facts' or 'editions'. Repeatable.",
)
@options.together(options.rules, options.formats("text", "json"))
@click.option("-v", "--verbose", is_flag=True, help="List the cases that pass, and trace failures down to the inputs.")
def run_examples(only: tuple[str, ...], rules: Path | None, form: str, verbose: bool) -> int:
    """Run the examples in the rule files, and list the clauses and branches that none reaches.

    Exit status: 0 all pass; 1 an example fails; 2 the rules or the examples cannot be read.
    """
    from keelrule.authoring.examples.cases import read_suite
    from keelrule.authoring.examples.coverage import coverage_of
    from keelrule.authoring.examples.holders import holders_of, selected
    from keelrule.authoring.examples.running import run_suite
    from keelrule.reports.example_report import ExampleReport
    from keelrule.reports.json_report import dumped
    from keelrule.rulebook.loader import load_rulebook

    rulebook = load_rulebook(rules)
    suite = read_suite(rulebook, selected(rulebook, holders_of(rulebook), only))
    if suite.problems:
        raise RuleError(*suite.problems)
    run = run_suite(suite)
    report = ExampleReport(run, run.by_case(), coverage_of(run), verbose)
    emit(as_text([dumped(report.data)] if form == "json" else report.lines()), None)
    return FAILS if report.data["failed"] else ALL_MET
