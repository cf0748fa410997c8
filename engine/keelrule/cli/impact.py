"""The command that tells which ships a change of law affects."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from keelrule.cli import options
from keelrule.cli.output import ALL_MET, BAD_INPUT, as_text, complain, emit, spare
from keelrule.errors import InputError
from keelrule.rulebook.folder import Rules

if TYPE_CHECKING:
    from keelrule.rulebook.model import Rulebook
    from keelrule.workbench.impact.changes import Impact


@click.command()
@click.argument("fleet", nargs=-1, required=True, type=options.PATH)
@options.rules
@click.option("--old-rules", type=options.PATH, metavar="DIR", help="The rulebook before the change.")
@click.option("--as-of", "days", multiple=True, metavar="DATE", help="The day; or twice, the old day and the new.")
@options.together(options.only, options.formats("text", "json"), options.output, options.tables)
def impact(
    fleet: Sequence[Path],
    rules: Rules,
    old_rules: Path | None,
    days: Sequence[str],
    only: Sequence[str],
    output_format: str,
    output: Path | None,
    **tables: Any,
) -> int:
    """List each ship, regulation and clause whose verdict, scope or edition changes.

    With --with, the old rules are those beneath the layers. With --rules alone, they are the bundled ones. With two
    days and no --old-rules, one rulebook is asked about both. The status is 0 whatever changes, or 2 for bad input.

    \b
      keelrule impact fleet.yaml --with draft
      keelrule impact fleet.yaml --as-of 2015-06-15 --as-of 2025-06-15
    """
    from keelrule.reports.prose.phrases import Phrases
    from keelrule.rulebook.loader import load_rulebook
    from keelrule.rulebook.wording.wording import Wording
    from keelrule.workbench.impact.json_report import impact_chunks
    from keelrule.workbench.impact.text_report import impact_lines

    if len(days) > 2:
        raise click.UsageError("Give --as-of at most twice: the old day, then the new.")
    if len(days) < 2 and not any(rules) and old_rules is None:
        raise click.UsageError(
            "There is nothing to compare. Give --with DIR, --rules DIR, --old-rules DIR, or --as-of twice."
        )
    new = load_rulebook(rules)
    beneath = old_rules or (rules.folder if rules.layers else None)
    old = new if len(days) == 2 and old_rules is None else load_rulebook(beneath)
    found, phrases = impact_on(fleet, old, new, days, only, output, tables), Phrases(Wording(new))
    if output_format == "text" and not found.readable.any():
        return BAD_INPUT
    chunks = impact_chunks(found, phrases) if output_format == "json" else as_text(impact_lines(found, phrases))
    emit(chunks, output, [*fleet, *Wording(old).files_read(), *phrases.wording.files_read()])
    return ALL_MET if found.readable.all() else BAD_INPUT


def impact_on(
    fleet: Sequence[Path],
    old: Rulebook,
    new: Rulebook,
    days: Sequence[str],
    only: Sequence[str],
    output: Path | None,
    tables: dict[str, Any],
) -> Impact:
    from keelrule.answering.vetting import vetted
    from keelrule.findings.applicability import Question
    from keelrule.ships.lists.options import TableOptions
    from keelrule.ships.reader import read_ships
    from keelrule.ships.values.dates import day_of
    from keelrule.workbench.impact.beneath import seen_beneath
    from keelrule.workbench.impact.changes import Impact, Side

    wanted = {name for typed in only for name in _regulations(typed, old, new)}
    before, after = (
        Question(rulebook, day_of(day), tuple(name for name in rulebook.regulations if name in wanted or not only))
        for rulebook, day in ((old, days[0] if days else None), (new, days[-1] if days else None))
    )
    settled = TableOptions.of(**tables)
    as_read = read_ships(fleet, new.schema, settled)
    spare(as_read.paths, output)
    old_ships = new_ships = vetted(as_read, new)
    if old is not new and new.layers and old.folder == new.folder:
        old_ships = vetted(seen_beneath(as_read, old.schema), old)
    elif old is not new:
        # Another rulebook may know other facts, and make other checks.
        old_ships = vetted(as_read if old.schema == new.schema else read_ships(fleet, old.schema, settled), old)
    complain(dict.fromkeys([*new_ships.notices, *new_ships.all_problems(), *old_ships.all_problems()]))
    return Impact(Side(before, old_ships), Side(after, new_ships))


def _regulations(typed: str, old: Rulebook, new: Rulebook) -> list[str]:
    """They may be in only one of the two. A number takes in every flag's meaning, lest a change go unseen."""
    from keelrule.findings.applicability import editions_numbered, regulations_meant

    numbered = [each.regulation for side in (new, old) for each in editions_numbered(side, typed)]
    try:
        return numbered or regulations_meant(new, typed)
    except InputError as error:
        try:
            return regulations_meant(old, typed)
        except InputError:
            raise error from None
