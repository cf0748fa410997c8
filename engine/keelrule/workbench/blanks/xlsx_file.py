"""A workbook to fill in, with a sheet for each list."""

from __future__ import annotations

import io
from typing import Any, NamedTuple

import xlsxwriter
from xlsxwriter.utility import xl_col_to_name

from keelrule.ships.schema import SHIPS, Collection, Fact
from keelrule.ships.values.keys import NAME
from keelrule.workbench.blanks.prompts import Prompts

_ROWS_WITH_LISTS = 10_000
_COMMENT_BOX = {"x_scale": 3, "y_scale": 2}


class _Column(NamedTuple):
    heading: str
    comment: str
    choices: list[str] | str = ""  # words, or a range of cells
    is_text: bool = True


def blank_workbook(prompts: Prompts) -> bytes:
    file = io.BytesIO()
    book = xlsxwriter.Workbook(file, {"in_memory": True})
    bold = book.add_format({"bold": True, "bottom": 1})
    # Or the spreadsheet would make a day of the year 2008, and 3.1 of clause 3.10.
    text = book.add_format({"num_format": "@"})
    for key in prompts.needs:
        sheet = book.add_worksheet(key)
        sheet.freeze_panes(1, 1)
        for at, column in enumerate(_columns(prompts, prompts.collection(key))):
            width = max(len(column.heading) + 3, 18 if column.is_text else 10)
            sheet.set_column(at, at, width, text if column.is_text else None)
            _head(sheet, at, column, bold)
    book.close()
    return file.getvalue()


def _head(sheet: Any, at: int, column: _Column, style: object) -> None:
    sheet.write_string(0, at, column.heading, style)
    if column.comment:
        sheet.write_comment(0, at, column.comment, _COMMENT_BOX)
    if column.choices:
        # The list only offers: other spellings and languages are read too.
        offer = {"validate": "list", "source": column.choices, "show_error": False}
        sheet.data_validation(1, at, _ROWS_WITH_LISTS, at, offer)


def _owners(prompts: Prompts, collection: Collection) -> dict[str, str]:
    """The headings that name a member's owners, each with the owner's list."""
    if collection.key == SHIPS:
        return {}
    owners = {prompts.collection(key).each: key for key in (SHIPS, collection.listed_in)}
    return owners | ({collection.parent_key: collection.parent} if collection.parent_key else {})


def _names_in(prompts: Prompts, key: str) -> str:
    keys = [fact.key for fact in prompts.needs.get(key, ())]
    if NAME not in keys:
        return ""
    letter = xl_col_to_name(len(_owners(prompts, prompts.collection(key))) + keys.index(NAME))
    return f"='{key}'!${letter}$2:${letter}${_ROWS_WITH_LISTS + 1}"


def _columns(prompts: Prompts, collection: Collection) -> list[_Column]:
    key = collection.key
    columns = [
        _Column(heading, prompts.say("owner", list=owner), _names_in(prompts, owner))
        for heading, owner in _owners(prompts, collection).items()
    ]
    columns += (_of_fact(prompts, key, fact) for fact in prompts.needs[key])
    # An empty sheet leaves its list unknown, so the holder has a cell to say that there is none.
    lists = (each for each in prompts.lists_in(key) if not each.single)
    columns += (_Column(each.key, prompts.say("none", list=each.key), ["none"]) for each in lists)
    first = prompts.say("unknown") if key == SHIPS else prompts.meaning(collection.listed_in, key)
    return [columns[0]._replace(comment=f"{columns[0].comment}\n\n{first}".strip()), *columns[1:]]


def _of_fact(prompts: Prompts, collection: str, fact: Fact) -> _Column:
    is_number = fact.kind in ("number", "count")
    heading = f"{fact.key} ({fact.unit.symbol})" if is_number and fact.unit.symbol else fact.key
    words = ["yes", "no"] if fact.kind == "yes or no" else list(fact.options)
    choices = words or _names_in(prompts, fact.names)
    return _Column(heading, prompts.about(collection, fact, in_cell=True), choices, not is_number)
