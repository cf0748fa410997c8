"""The options that several commands share."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, TypeVar

import click

from keelrule.answering.formats import FORMATS
from keelrule.cli.output import complain
from keelrule.errors import Diagnostic, Place
from keelrule.rulebook.folder import Rules, is_edited_copy

Command = TypeVar("Command", bound=Callable[..., Any])

PATH = click.Path(path_type=Path, readable=False)
SUFFIXES = {suffix: name for name, each in FORMATS.items() for suffix in each.suffixes}


_LAYERS = "keelrule.layers"


def _rules_named(context: click.Context, option: click.Parameter, folders: tuple[Path, ...]) -> Rules:
    """The last --rules, with the layers of --with."""
    if len(set(folders)) > 1:
        message = f"--rules is given more than once, and only {folders[-1]} is read."
        hint = "To lay one folder over another, give it with --with."
        complain([Diagnostic("rules-twice", message, hint=hint, severity="warning")])
    layers = context.meta.get(_LAYERS, ())
    # Whoever has edited a rules/ here expects it to count, and would take our own rules' answer for theirs.
    here = Path("rules")
    is_layer = any(here.resolve() in (each.resolve(), each.resolve() / here) for each in layers)
    if not folders and not is_layer and is_edited_copy(here):
        message = "this folder is not read, and differs from Keelrule's own rules."
        hint = "To use it, give --rules rules. If it is a layer, give --with rules."
        complain([Diagnostic("unread-rules", message, Place(str(here)), hint, "", "warning")])
    return Rules(folders[-1] if folders else None, layers)


def _keep_layers(context: click.Context, option: click.Parameter, folders: tuple[Path, ...]) -> None:
    context.meta[_LAYERS] = folders


def rules(command: Command) -> Command:
    """--rules and --with, which reach the command as one `Rules`."""
    told = "A folder of rules, in place of Keelrule's own."
    folder = click.option("--rules", type=PATH, multiple=True, metavar="DIR", callback=_rules_named, help=told)
    layers = click.option(
        "--with",
        type=PATH,
        multiple=True,
        metavar="DIR",
        is_eager=True,
        expose_value=False,
        callback=_keep_layers,
        help="A layer: a folder of your own rules, laid over the others. Repeatable.",
    )
    return folder(layers(command))


only = click.option(
    "--only",
    multiple=True,
    metavar="REGULATION",
    help="Ask about this regulation alone, by name or number. Repeatable.",
)
asks_all = click.option("--all", "asks_all", is_flag=True, help="Ask about the regulations on request too.")
as_of = click.option("--as-of", metavar="DATE", help="The law on this day.  [default: today]")
edition = click.option("--edition", default="", metavar="ID", help="Use this edition, whatever the dates.")
lang = click.option("--lang", default="en", show_default=True, metavar="en|da|de|lt", help="The report's language.")
texts = click.option("--texts", type=PATH, metavar="FILE|DIR", help="Your own official text, in place of summaries.")
output = click.option("-o", "--output", type=PATH, metavar="FILE", help="Write the result to a file.")
verbose = click.option("-v", "--verbose", is_flag=True, help="Show every ship, clause, reading and problem.")
rows = click.option(
    "--rows",
    type=click.Choice(("ships", "clauses"), case_sensitive=False),
    help="What CSV and XLSX give a row for.  [default: ships, for a fleet list]",
)

_TABLE_OPTIONS = (
    click.option(
        "--column",
        "columns",
        multiple=True,
        metavar="'HEADING=KEY (UNIT)'",
        help="What a table's column holds. Repeatable.",
    ),
    click.option(
        "--ship-type",
        "types",
        multiple=True,
        metavar="'WORDS=TYPE'",
        help="What a table's ship type means. Repeatable.",
    ),
    click.option("--dates", type=click.Choice(["day-first", "month-first"]), help="How a table means 01/08/2007."),
    click.option("--decimal", type=click.Choice(["comma", "point"]), help="The decimal mark, for 2.600."),
    click.option("--encoding", metavar="NAME", help="A text table's encoding, such as windows-1257."),
)


def tables(command: Command) -> Command:
    """The options that settle what a table leaves open."""
    return together(*_TABLE_OPTIONS)(command)


def formats(*names: str) -> Callable[[Command], Command]:
    choice = click.Choice(names, case_sensitive=False)
    return click.option(
        "--format", "output_format", type=choice, default=names[0], show_default=True, help="How to write it."
    )


def formats_by_suffix(*names: str) -> Callable[[Command], Command]:
    """Where --format is left out, `format_of` takes it from the name of the file."""
    told = f"How to write it.  [default: by the ending of -o, else {names[0]}]"
    return click.option("--format", "output_format", type=click.Choice(names, case_sensitive=False), help=told)


def format_of(output_format: str | None, output: Path | None, names: Sequence[str]) -> str:
    implied = SUFFIXES.get(output.suffix.lower()) if output else None
    if output_format is None and implied and implied not in names:
        raise click.UsageError(f"This command does not write {implied}. Give --format one of: {', '.join(names)}.")
    output_format = output_format or implied or names[0]
    if output is None and output_format in FORMATS and FORMATS[output_format].is_binary:
        raise click.UsageError(f"A workbook cannot be printed. Give -o FILE.{output_format}.")
    return output_format


def check_rows(rows: str | None, output_format: str) -> None:
    if rows and not FORMATS[output_format].has_rows:
        raise click.UsageError("--rows is for CSV and XLSX. Give --format csv, or -o FILE.xlsx.")


def together(*options: Callable[[Command], Command]) -> Callable[[Command], Command]:
    def apply(command: Command) -> Command:
        for option in reversed(options):
            command = option(command)
        return command

    return apply
