"""The command that floats a ship."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import click

from keelrule.cli import options
from keelrule.cli.output import ALL_MET, BAD_INPUT, FAILS, OPEN, as_text, emit

FORMATS = ("text", "json")


@click.command()
@click.argument("file", type=options.PATH)
@click.option("--condition", required=True, metavar="NAME", help="A condition with weights or fillings.")
@click.option("--flood", multiple=True, metavar="SPACE", help="Open this tank or space to the sea. Repeatable.")
@click.option("--ship", metavar="NAME", help="Which ship, if the file holds several.")
@options.together(options.as_of, options.edition, options.rules)
@options.together(options.formats_by_suffix(*FORMATS), options.output, options.lang)
def stability(file: Path, condition: str, flood: tuple[str, ...], ship: str | None, **chosen: Any) -> int:
    """Show how a ship floats in one condition, and its GZ curve.

    Exit status: 0 it floats; 1 it sinks or capsizes; 2 bad input; 3 a fact is missing.
    """
    import numpy as np

    from keelrule.cli.invocation import Invocation
    from keelrule.findings.flotation import REGULATIONS, float_ship, row_named
    from keelrule.reports.json_report import dumped, heading
    from keelrule.reports.text.flotation import flotation_json, flotation_lines
    from keelrule.ships.schema import SHIPS

    chosen["output_format"] = options.format_of(chosen["output_format"], chosen["output"], FORMATS)
    invocation = Invocation((file,), only=REGULATIONS, **chosen)
    question, ships, phrases = invocation.prepare()
    if ship is None and len(ships) > 1:
        raise click.UsageError("The file holds several ships. Name one with --ship.")
    row = 0 if ship is None else row_named(ships, SHIPS, ship, "--ship")
    if not len(ships) or ships.errors(row):
        return BAD_INPUT
    found = float_ship(question, ships.only(np.arange(len(ships)) == row), condition, flood)
    if invocation.output_format == "json":
        lines = [dumped(heading(question) | flotation_json(found, phrases))]
    else:
        lines = list(flotation_lines(found, phrases))
    emit(as_text(lines), invocation.output, invocation.inputs(phrases))
    return {"floats": ALL_MET, "undetermined": OPEN}.get(found.outcome, FAILS)
