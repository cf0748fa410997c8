"""The command that floats a ship."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import click

from keelrule.cli import options
from keelrule.cli.one_ship import FORMATS, OneShip
from keelrule.cli.output import ALL_MET, BAD_INPUT, FAILS, OPEN


@click.command()
@click.argument("file", type=options.PATH)
@click.option("--condition", metavar="NAME", help="A condition with weights or fillings.")
@click.option("--flood", multiple=True, metavar="SPACE", help="Open this tank or space to the sea. Repeatable.")
@click.option("--case", metavar="NAME", help="A case as an audit names it, with the regulation's allowances.")
@click.option("--ship", metavar="NAME", help="Which ship, if the file holds several.")
@options.together(options.as_of, options.edition, options.rules)
@options.together(options.formats_by_suffix(*FORMATS), options.output, options.lang)
def stability(
    file: Path, condition: str | None, flood: tuple[str, ...], case: str | None, ship: str | None, **chosen: Any
) -> int:
    """Show how a ship floats in one condition, and its GZ curve.

    Exit status: 0 it floats; 1 it sinks or capsizes; 2 bad input; 3 a fact is missing.
    """
    from keelrule.findings.audited_cases import float_case
    from keelrule.findings.flotation import REGULATIONS, float_ship
    from keelrule.reports.text.flotation import flotation_json, flotation_lines

    if case is None and condition is None:
        raise click.UsageError("Missing option '--condition'. Name a condition, or a case of an audit with --case.")
    if case is not None and flood:
        raise click.UsageError("--case says which spaces are flooded. Leave --flood out.")
    one = OneShip(file, ship, REGULATIONS, chosen)
    if one.ships is None:
        return BAD_INPUT
    with one.refusing():
        if case is None:
            found = float_ship(one.question, one.ships, condition or "", flood)
        else:
            found = float_case(one.question, one.ships, condition, case)
    one.show(found, flotation_json, flotation_lines)
    return {"floats": ALL_MET, "undetermined": OPEN}.get(found.outcome, FAILS)
