"""The options that several commands share."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

import click

Command = TypeVar("Command", bound=Callable[..., Any])

PATH = click.Path(path_type=Path, readable=False)

only = click.option(
    "--only",
    multiple=True,
    metavar="REGULATION",
    help="Ask about this regulation alone, by name or number. Repeatable.",
)
as_of = click.option("--as-of", metavar="DATE", help="The law on this day.  [default: today]")
edition = click.option("--edition", default="", metavar="ID", help="Use this edition, whatever the dates.")
rules = click.option("--rules", type=PATH, metavar="DIR", help="Another rulebook, in place of rules/.")
output = click.option("-o", "--output", type=PATH, metavar="FILE", help="Write the result to a file.")
verbose = click.option("-v", "--verbose", is_flag=True, help="Show every clause and every reading.")


def formats(*names: str) -> Callable[[Command], Command]:
    choice = click.Choice(names, case_sensitive=False)
    return click.option("--format", "form", type=choice, default=names[0], show_default=True, help="How to write it.")


def together(*options: Callable[[Command], Command]) -> Callable[[Command], Command]:
    def apply(command: Command) -> Command:
        for option in reversed(options):
            command = option(command)
        return command

    return apply
