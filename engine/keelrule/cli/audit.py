"""The commands that ask about ships: applies, check and explain."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import click

from keelrule.cli import options


@click.command()
@click.argument("files", nargs=-1, required=True, type=options.PATH, metavar="FILE...")
@options.together(options.only, options.as_of, options.edition, options.rules)
@options.together(options.formats("text", "json"), options.output, options.verbose)
def applies(files: tuple[Path, ...], **chosen: Any) -> int:
    """Say which regulations and editions apply to each ship, and why."""
    from keelrule.cli.answering import Request, answer

    return answer(Request(files, **chosen), is_audited=False)


@click.command()
@click.argument("files", nargs=-1, required=True, type=options.PATH, metavar="FILE...")
@options.together(options.only, options.as_of, options.edition, options.rules)
@options.together(options.formats("text", "json"), options.output, options.verbose)
def check(files: tuple[Path, ...], **chosen: Any) -> int:
    """Audit each ship, clause by clause."""
    from keelrule.cli.answering import Request, answer

    return answer(Request(files, **chosen), is_audited=True)


@click.command()
@click.argument("file", type=options.PATH)
@click.argument("regulation")
@click.argument("name")
@click.option("--for", "--tank", "member", metavar="NAME", help="Only this tank or other member.")
@click.option("--depth", type=click.IntRange(min=0), metavar="N", help="Stop N steps down, not at the inputs.")
@options.together(options.as_of, options.edition, options.rules, options.formats("text", "json"), options.output)
def explain(file: Path, regulation: str, name: str, member: str | None, depth: int | None, **chosen: Any) -> int:
    """Show how a value such as O_M, or a clause such as 11.1, was reached, down to the inputs."""
    from keelrule.cli.answering import Request, explain

    return explain(Request((file,), only=(regulation,), **chosen), name, member, depth)
