"""Which of a workbook's sheets holds which list. A hidden sheet is read only where no visible one will do."""

from __future__ import annotations

from keelrule.errors import Diagnostic, InputError, Message, Place, suggest
from keelrule.files.tables import Sheet
from keelrule.files.tables_text import HEADER_WITHIN
from keelrule.ships.lists.cells import listed
from keelrule.ships.lists.headings import Headings
from keelrule.ships.values.words import fold

_FEWEST_HEADINGS = 2  # a cover sheet may well have one cell that says "Name"


def chosen_sheets(sheets: list[Sheet], headings: Headings, name: str, notices: list[Diagnostic]) -> dict[str, Sheet]:
    """By collection. Raises InputError."""
    schema, top = headings.schema, headings.collection.key
    within = [top]
    within += (key for key, each in schema.items() if each.listed_in in within)  # grows as it is read
    titles = {fold(title): key for key in schema for title in (key, schema[key].each)}
    matched: dict[str, Sheet] = {}
    for sheet in sorted(sheets, key=lambda each: each.is_hidden):
        key = titles.get(fold(sheet.title), "")
        first = matched.setdefault(key, sheet) if key in within else sheet
        if first is not sheet and first.is_hidden == sheet.is_hidden:
            message = Message(
                "the sheets {names} both hold {list_key}.", names=listed([first.title, sheet.title]), list_key=key
            )
            raise InputError(Diagnostic("duplicate-key", message, Place(name), Message("Put them on one sheet.")))
    named = matched.get(top)
    if named is None or named.is_hidden:
        others = [sheet for sheet in sheets if fold(sheet.title) not in titles]
        if not others and named is None:
            raise InputError(
                Diagnostic(
                    "no-ship",
                    Message("no sheet holds {list_key}.", list_key=top),
                    Place(name),
                    Message("Add one named '{typed}'.", typed=top),
                )
            )

        def fitness(sheet: Sheet) -> tuple[bool, bool, int, bool]:
            count = max(headings.count(sheet.headings(row)) for row in range(min(len(sheet), HEADER_WITHIN)))
            return not sheet.is_hidden and count >= _FEWEST_HEADINGS, sheet is named, count, not sheet.is_hidden

        matched[top] = max([*others, *([] if named is None else [named])], key=fitness)
    if unused := [sheet.title for sheet in sheets if all(sheet is not each for each in matched.values())]:
        hint = Message.joined(
            [
                suggest(unused[0], within),
                Message("A sheet is read if it is named after a list, one of: {keys}.", keys=", ".join(within)),
            ]
        )
        message = Message("these sheets are not used: {names}.", names=listed(unused))
        notices.append(Diagnostic("unused-sheets", message, Place(name), hint, severity="warning"))
    if hidden := [sheet.title for sheet in matched.values() if sheet.is_hidden]:
        message = Message("these sheets are hidden, and were read all the same: {names}.", names=listed(hidden))
        hint = Message("Unhide each and check that it is up to date, or delete it.")
        notices.append(Diagnostic("hidden-sheets", message, Place(name), hint, severity="warning"))
    return matched
