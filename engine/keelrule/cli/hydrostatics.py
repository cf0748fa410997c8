"""The command that tabulates a ship's model."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import click

from keelrule.cli import options
from keelrule.cli.one_ship import FORMATS, OneShip
from keelrule.cli.output import ALL_MET, BAD_INPUT, OPEN


@click.command()
@click.argument("file", type=options.PATH)
@click.option("--draught", "draughts", multiple=True, metavar="D", help="In m, or with a unit. Repeatable.")
@click.option("--ship", metavar="NAME", help="Which ship, if the file holds several.")
@options.together(options.as_of, options.edition, options.rules)
@options.together(options.formats_by_suffix(*FORMATS), options.output, options.lang)
def hydrostatics(file: Path, draughts: tuple[str, ...], ship: str | None, **chosen: Any) -> int:
    """Show a hull's hydrostatics and its tanks' capacities.

    Hold them against the yard's booklet before any audit. Without --draught, the table runs up to the depth.

    Exit status: 0 they are shown; 2 bad input; 3 a fact is missing.
    """
    from keelrule.errors import InputError
    from keelrule.findings.flotation import INTACT
    from keelrule.findings.hydrostatics import hydrostatics_of
    from keelrule.reports.text.hydrostatics import hydrostatics_json, hydrostatics_lines
    from keelrule.ships.shapes.written import METRE
    from keelrule.ships.values.faults import BadValue
    from keelrule.ships.values.numbers import parse_quantity

    try:
        asked = [parse_quantity(each, METRE) for each in draughts]
    except BadValue as error:
        raise InputError(error.about("--draught")) from None
    one = OneShip(file, ship, (INTACT,), chosen)
    if one.ships is None:
        return BAD_INPUT
    with one.refusing():
        found = hydrostatics_of(one.question, one.ships, asked)
    one.show(found, hydrostatics_json, hydrostatics_lines)
    return OPEN if found.missing else ALL_MET
