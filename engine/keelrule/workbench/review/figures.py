"""A clause's figures against its official paragraph: which of them the paragraph has, and where."""

from __future__ import annotations

from typing import Literal, NamedTuple

from keelrule.reports.prose.phrases import Phrases
from keelrule.rulebook.model import Clause
from keelrule.rulebook.prints.languages import LANGUAGES, detect_language
from keelrule.rulebook.prints.printed import read_figures
from keelrule.workbench.concord.stated import constants, tables


class Piece(NamedTuple):
    """Of the paragraph. A figure of it is `used` by the clause or `unused`, and all else is plain."""

    text: str
    mark: Literal["", "used", "unused"]


class Marked(NamedTuple):
    pieces: list[Piece]
    figures: dict[str, bool]  # the clause's, as written, and whether the paragraph has each
    cells_found: int  # of its tables' figures; those that are lacking are among `figures`


def marked(clause: Clause, paragraph: str, phrases: Phrases) -> Marked:
    language = LANGUAGES.get(phrases.wording.language) or detect_language(paragraph) or next(iter(LANGUAGES.values()))
    printed = read_figures(paragraph, language)
    cells = [cell for table in tables(clause) for row in table for cell in row]
    has = {figure: any(map(figure.is_printed_as, printed)) for figure in (*constants(clause), *cells)}
    pieces, start = [], 0
    for each in printed:
        is_used = any(figure.is_printed_as(each) for figure in has)
        if each.start >= start and (is_used or each.is_worth_listing):
            pieces += [Piece(paragraph[start : each.start], "")]
            pieces += [Piece(paragraph[each.start : each.end], "used" if is_used else "unused")]
            start = each.end
    figures = {each.span.text: is_found for each, is_found in has.items() if not (is_found and each.role == "cell")}
    return Marked([*pieces, Piece(paragraph[start:], "")], figures, sum(has[each] for each in cells))
