"""Browsing the rulebook: one edition, alone or beside another language or edition."""

from __future__ import annotations

import datetime
from urllib.parse import quote

from fastapi import APIRouter, Request, Response

from keelrule.rulebook.model import Clause, Definition, Edition
from keelrule.value_types import value_type
from keelrule.web.views import PageView
from keelrule.workbench.editions.catalogue import catalogue, edition_to_show, held_edition
from keelrule.workbench.editions.comparison import ClauseChange, compare
from keelrule.workbench.editions.consolidation import Consolidated
from keelrule.workbench.site.addresses import clause_anchor, fact_anchor
from keelrule.workbench.site.edition_html import EditionHtml
from keelrule.workbench.site.facts import facts_html

router = APIRouter()


@value_type
class ColumnLinks:
    """A link to a clause of the column's own edition stays within the column."""

    view: PageView
    shown: Edition | None = None
    prefix: str = ""  # of its anchors, since two columns may hold one clause

    def anchor(self, clause: Clause) -> str:
        return self.prefix + clause_anchor(clause)

    def edition(self, edition: Edition) -> str:
        path = f"/rules/{quote(edition.regulation)}"
        return self.view.link(path, edition=edition.id) if edition.is_held else ""

    def clause(self, clause: Clause) -> str:
        if clause.edition is self.shown:
            return f"#{self.anchor(clause)}"
        return f"{self.edition(clause.edition)}#{clause_anchor(clause)}"

    def fact(self, fact: Definition) -> str:
        return f"{self.view.link('/facts')}#{fact_anchor(fact)}"


@router.get("/rules")
def contents(request: Request) -> Response:
    view = PageView(request)
    return view.page("rules", catalogue=catalogue(view.rulebook), links=ColumnLinks(view))


@router.get("/facts")
def facts(request: Request) -> Response:
    view = PageView(request)
    return view.page("facts", listing=facts_html(view.phrases, ColumnLinks(view)))


@router.get("/rules/{name}")
def regulation(
    request: Request, name: str, edition: str = "", beside_edition: str = "", beside_lang: str = ""
) -> Response:
    view, today = PageView(request), datetime.date.today()

    def column(edition: Edition, language: str, prefix: str = "") -> EditionHtml:
        shown = Consolidated(view.rulebook, edition, today)
        return EditionHtml(shown, view.phrases_in(language), ColumnLinks(view, edition, prefix))

    left = edition_to_show(view.rulebook, name, edition, today)
    right = held_edition(left.siblings, beside_edition) if beside_edition else left
    columns = [column(left, view.language)]
    if right is not left or beside_lang not in ("", view.language):
        columns.append(column(right, beside_lang or view.language, "beside-"))
    return view.page(
        "edition",
        left=left,
        right=right,
        columns=columns,
        rows=_rows(left, right),
        editions={each.id: view.phrases.wording.cited(each) for each in left.siblings if each.is_held},
        languages={each: view.name_of(each) for each in view.languages},
    )


def _rows(left: Edition, right: Edition) -> list[ClauseChange]:
    """In the order of the left. A clause that only the right has follows the one that it follows there."""
    if right is left:
        return [ClauseChange(each, each) for each in left.clauses.values()]
    places = {clause: place for place, clause in enumerate(left.clauses.values())}
    placed, place = [], -1
    for change in compare(left, right).clauses:
        place = places[change.old] if change.old else place
        placed.append((place, change))
    return [change for _, change in sorted(placed, key=lambda each: each[0])]
