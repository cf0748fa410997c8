"""The command that writes JSON Schemas for editors."""

from __future__ import annotations

from pathlib import Path

import click

from keelrule.cli import options
from keelrule.cli.output import ALL_MET, as_text, emit
from keelrule.errors import Diagnostic, InputError, Place, cause_of, printable
from keelrule.rulebook.folder import Rules

KINDS = ("rule", "wording", "ship")
FOLDER = Path("schemas")


@click.command()
@click.argument("kind", required=False, type=click.Choice(KINDS, case_sensitive=False))
@options.together(options.rules, options.formats("text", "json"))
@click.option(
    "-o", "--output", type=options.PATH, help=f"The folder, or the file for one kind.  [default: {FOLDER}, or printed]"
)
def schema(kind: str | None, rules: Rules, output_format: str, output: Path | None) -> int:
    """Write JSON Schemas, by which an editor completes and checks keys.

    Name one kind of file to print its schema. Otherwise all three are written to a folder, and listed in the format
    asked for. A schema knows keys and fixed words; it takes lint to check formulas, names and units.
    """
    from keelrule.reports.json_report import FORMAT, dumped
    from keelrule.rulebook.loader import load_rulebook
    from keelrule.rulebook.wording.wording import Wording
    from keelrule.workbench.schemas.form_schemas import rule_schema, wording_schema
    from keelrule.workbench.schemas.ship_schema import ship_schema

    wording = Wording(load_rulebook(rules))
    schemas = {"rule": rule_schema(wording), "wording": wording_schema(), "ship": ship_schema(wording)}
    if kind:
        emit(as_text([dumped(schemas[kind])]), output, wording.files_read())
        return ALL_MET
    folder = _made(output or FOLDER)
    paths = {each: folder / f"{each}.schema.json" for each in KINDS}
    for each, path in paths.items():
        emit(as_text([dumped(schemas[each])]), path)
    if output_format == "json":
        emit(as_text([dumped({"format": FORMAT, "schemas": {each: str(path) for each, path in paths.items()}})]), None)
    else:
        emit(as_text(printable(f"Wrote {path}") for path in paths.values()), None)
    return ALL_MET


def _made(folder: Path) -> Path:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        message = f"the folder cannot be made: {cause_of(error)}."
        hint = f"Give -o a folder; or, for one file, name its kind: {', '.join(KINDS)}."
        raise InputError(Diagnostic("unwritable", message, Place(str(folder)), hint)) from None
    return folder
