"""The commands that ask about ships: applies, check and explain."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import click

from keelrule.answering.formats import format_names
from keelrule.cli import options
from keelrule.errors import printable

APPLIES_FORMATS = format_names(is_audited=False)
CHECK_FORMATS = format_names(is_audited=True)
EXPLAIN_FORMATS = ("text", "json")

# The keys that most often decide scope have a flag each. --set gives any other.
SHIP_FLAGS = {
    "name": "TEXT",
    "flag": "COUNTRY",
    "type": "TYPE",
    "contract": "DATE|none",
    "keel": "DATE",
    "delivery": "DATE",
    "conversion_contract": "DATE|none",
    "conversion_started": "DATE",
    "conversion_completed": "DATE",
    "deadweight": "TONNES",
    "gross_tonnage": "NUMBER",
    "oil_fuel_capacity": "M3",
}


@click.command()
@click.argument("files", nargs=-1, type=options.PATH, metavar="[FILE]...")
@options.together(options.only, options.asks_all, options.as_of, options.edition, options.rules, options.tables)
@options.together(options.formats_by_suffix(*APPLIES_FORMATS), options.rows, options.output)
@options.together(options.lang, options.verbose)
@click.option(
    "--history", "with_history", is_flag=True, help="Add each ship's law through her life, and her deadlines."
)
@options.together(*(click.option(f"--{key.replace('_', '-')}", metavar=kind) for key, kind in SHIP_FLAGS.items()))
@click.option("--set", "others", multiple=True, metavar="KEY=VALUE", help="Any other key of a ship file. Repeatable.")
def applies(files: tuple[Path, ...], others: tuple[str, ...], **chosen: Any) -> int:
    """Say which regulations and editions apply to each ship, and why.

    Name ship files, or describe one ship by its flags:

    \b
      keelrule applies --type oil_tanker --contract 2006-11-20 --delivery 2010-02-01
    """
    from keelrule.cli.invocation import Invocation, answer

    stated = {key: text for key in SHIP_FLAGS if (text := chosen.pop(key)) is not None}
    for key, equals, text in (each.partition("=") for each in others):
        if not equals or key in stated:
            raise click.UsageError(f"--set takes KEY=VALUE, and each key once. Check {printable(key)!r}.")
        stated[key] = text
    if bool(files) == bool(stated):
        raise click.UsageError("Name ship files, or describe one ship with flags such as --type, but not both.")
    chosen["output_format"] = options.format_of(chosen["output_format"], chosen["output"], APPLIES_FORMATS)
    options.check_rows(chosen["rows"], chosen["output_format"])
    if chosen["with_history"] and chosen["rows"] and chosen["output_format"] == "csv":
        raise click.UsageError("With --history, CSV has a row for each change. Leave out --rows, or write XLSX.")
    return answer(Invocation(files, stated=stated, **chosen), is_audited=False)


@click.command()
@click.argument("files", nargs=-1, required=True, type=options.PATH, metavar="FILE...")
@options.together(options.only, options.asks_all, options.as_of, options.edition, options.rules, options.tables)
@options.together(options.formats_by_suffix(*CHECK_FORMATS), options.rows, options.output)
@options.together(options.lang, options.texts, options.verbose)
@click.option(
    "--annex/--no-annex",
    default=None,
    help="In HTML, add or leave out the workings after each ship's summary. Up to ten ships have them by default.",
)
def check(files: tuple[Path, ...], **chosen: Any) -> int:
    """Audit each ship, clause by clause."""
    from keelrule.cli.invocation import Invocation, answer

    chosen["output_format"] = options.format_of(chosen["output_format"], chosen["output"], CHECK_FORMATS)
    options.check_rows(chosen["rows"], chosen["output_format"])
    if chosen["annex"] is not None and chosen["output_format"] != "html":
        raise click.UsageError("--annex and --no-annex are for HTML. Give --format html, or -o FILE.html.")
    return answer(Invocation(files, **chosen), is_audited=True)


@click.command()
@click.argument("file", type=options.PATH)
@click.argument("regulation")
@click.argument("name")
@click.option("--for", "--tank", "member", metavar="NAME", help="Only this tank or other member.")
@click.option("--depth", type=click.IntRange(min=0), metavar="N", help="Stop N steps down, not at the inputs.")
@options.together(options.as_of, options.edition, options.rules, options.tables)
@options.together(options.formats_by_suffix(*EXPLAIN_FORMATS), options.output, options.lang, options.texts)
def explain(file: Path, regulation: str, name: str, member: str | None, depth: int | None, **chosen: Any) -> int:
    """Show how a value such as O_M, or a clause such as 6, was reached, down to the inputs."""
    from keelrule.cli.invocation import Invocation, explain

    chosen["output_format"] = options.format_of(chosen["output_format"], chosen["output"], EXPLAIN_FORMATS)
    return explain(Invocation((file,), only=(regulation,), **chosen), name, member, depth)
