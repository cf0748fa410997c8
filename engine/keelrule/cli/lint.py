"""The command that tells a rule's author what is wrong."""

from __future__ import annotations

import gc

import click

from keelrule.cli import options
from keelrule.cli.output import ALL_MET, BAD_INPUT, as_text, emit
from keelrule.rulebook.folder import Rules


@click.command()
@click.option("--only", multiple=True, metavar="REGULATION", help="Check this alone, with its wording. Repeatable.")
@click.option(
    "--lang", "codes", multiple=True, metavar="CODE", help="Check the wording in this language alone. Repeatable."
)
@click.option("--all", "everything", is_flag=True, help="With layers, check the rules beneath them too.")
@options.together(options.rules, options.formats("text", "json", "line"))
@click.option("--reviewed", is_flag=True, help="Fail on any clause that has no review, or a stale one.")
@click.option("--confirm-wording", is_flag=True, help="Record that the wording agrees with the rules as they are now.")
@click.option(
    "-v", "--verbose", is_flag=True, help="Also list the acknowledged findings, and all the wording that is missing."
)
def lint(
    only: tuple[str, ...],
    codes: tuple[str, ...],
    everything: bool,
    rules: Rules,
    output_format: str,
    reviewed: bool,
    confirm_wording: bool,
    verbose: bool,
) -> int:
    """Check the rule files and their wording, and prove that cases neither overlap nor leave a gap.

    Exits with 2 if there is an error. Warnings and notes alone give 0. The format 'line' is for editors.
    """
    # Nearly all that is built here is kept to the end, so looking for garbage would only cost time.
    gc.disable()
    try:
        from keelrule.workbench.lint.checks import lint_folder
        from keelrule.workbench.lint.report import lint_lines

        findings = lint_folder(rules, confirm_wording, verbose, only, codes, everything, reviewed)
    finally:
        gc.freeze()
        gc.enable()
    emit(as_text(lint_lines(findings, output_format)), None)
    return BAD_INPUT if any(each.severity == "error" for each in findings) else ALL_MET
