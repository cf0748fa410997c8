"""The command that runs the examples in the rule files: test."""

from __future__ import annotations

from dataclasses import replace

import click

from keelrule.cli import options
from keelrule.cli.output import ALL_MET, FAILS, as_text, complain, emit
from keelrule.errors import RuleError
from keelrule.rulebook.folder import Rules


@click.command("test")
@click.option(
    "--only",
    multiple=True,
    metavar="REGULATION",
    help="Test this alone: a regulation, a file of definitions, 'facts' or 'editions'. Repeatable.",
)
@click.option(
    "--mutate",
    is_flag=True,
    help="Change each constant, date and comparison a little, and list the changes that no example of the whole "
    "rulebook notices.",
)
@click.option("--all", "everything", is_flag=True, help="With layers, run the examples of the rules beneath them too.")
@options.together(options.rules, options.formats("text", "json"))
@click.option("-v", "--verbose", is_flag=True, help="List the cases that pass, and trace failures down to the inputs.")
def run_examples(
    only: tuple[str, ...], mutate: bool, everything: bool, rules: Rules, output_format: str, verbose: bool
) -> int:
    """Run the examples in the rule files, and list the clauses and branches that none reaches.

    Exit status: 0 all pass; 1 an example fails, a change goes unnoticed, or a change is wrongly declared harmless;
    2 the rules or the examples cannot be read.
    """
    from keelrule.reports.json_report import dumped
    from keelrule.rulebook.loader import load_rulebook
    from keelrule.workbench.examples.cases import read_suite
    from keelrule.workbench.examples.coverage import coverage_of
    from keelrule.workbench.examples.holders import holders_of, selected
    from keelrule.workbench.examples.report import ExampleReport
    from keelrule.workbench.examples.running import run_suite
    from keelrule.workbench.mutation.report import mutation_json, mutation_lines
    from keelrule.workbench.mutation.survey import survey

    rulebook = load_rulebook(rules)
    holders = holders_of(rulebook)
    chosen = selected(rulebook, holders, only)
    if rulebook.layers and not everything:
        chosen = [each for each in chosen if rulebook.folder_of(each.place) != rulebook.folder]
    suite = read_suite(rulebook, chosen)
    # A change that only a case left out would notice would be reported as unnoticed.
    if faults := suite.problems if mutate else suite.malformed:
        raise RuleError(*faults)
    if suite.problems:
        first, left_out = suite.problems[0], len(suite.ships) - len(suite.cases)
        message = f"{left_out} of the cases were not run. The first is here: {first.message}"
        complain([replace(first, severity="warning", message=message)])
    run = run_suite(suite)
    report = ExampleReport(run, None if mutate else coverage_of(run), verbose)
    data, lines = report.data, list(report.lines())
    is_sound = not data["failed"]
    if mutate:
        # Every sound example has its say, so that a part gets the same answer as it does within the whole.
        found = survey(run_suite(read_suite(rulebook, holders)) if len(chosen) < len(holders) else run, suite.holders)
        data = data | {"mutation": mutation_json(found)}
        lines += mutation_lines(data["mutation"])
        is_sound &= not (found.unnoticed or found.wrong_declarations)
    emit(as_text([dumped(data)] if output_format == "json" else lines), None)
    return ALL_MET if is_sound else FAILS
