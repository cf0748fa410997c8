"""Browsing the rulebook: one edition, alone or beside another language or edition."""

from __future__ import annotations

import datetime
from urllib.parse import quote

from fastapi import APIRouter, Request, Response

from keelrule.evaluation.inputs import same_name
from keelrule.findings.applicability import in_force
from keelrule.findings.ship_results import Finding
from keelrule.rulebook.model import Clause, Definition, Edition
from keelrule.ships.values.dates import day_of
from keelrule.value_types import value_type
from keelrule.web.views import PageView
from keelrule.workbench.editions.catalogue import catalogue, edition_to_show, find_editions, held_edition
from keelrule.workbench.editions.comparison import ClauseChange, Comparison, compare
from keelrule.workbench.editions.consolidation import Consolidated
from keelrule.workbench.search.index import RulebookIndex
from keelrule.workbench.site.addresses import clause_anchor, fact_anchor
from keelrule.workbench.site.edition_html import EditionHtml
from keelrule.workbench.site.facts import facts_html
from keelrule.workbench.site.lookup import hits_html, symbols_html

router = APIRouter()

_OF_ONE_TEXT = ("translation differs", "misprint")  # readings that set one language's text apart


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
        return self.view.link(path, edition=edition.id)

    def clause(self, clause: Clause) -> str:
        if clause.edition is self.shown:
            return f"#{self.anchor(clause)}"
        return f"{self.edition(clause.edition)}#{clause_anchor(clause)}"

    def fact(self, fact: Definition) -> str:
        return f"{self.view.link('/facts')}#{fact_anchor(fact)}"

    def text_of(self, finding: Finding) -> str:
        """The very text that it answers by, or the page that says why there is none."""
        ruling = finding.ruling
        if known := ruling.edition or ruling.gap:
            return self.edition(known)
        asked = {"flag": ruling.candidates[0].flag} if ruling.candidates else {"as_of": str(ruling.evaluation.as_of)}
        return self.view.link(f"/rules/{quote(ruling.regulation)}", **asked)


@router.get("/rules")
def contents(request: Request) -> Response:
    view = PageView(request)
    return view.page("rules", catalogue=catalogue(view.rulebook), links=ColumnLinks(view))


@router.get("/facts")
def facts(request: Request) -> Response:
    view = PageView(request)
    return view.page("facts", listing=facts_html(view.phrases, ColumnLinks(view)))


@router.get("/search")
def search(request: Request, q: str = "") -> Response:
    view = PageView(request)
    hits = RulebookIndex(view.phrases).find(q) if q.strip() else []
    return view.page("search", words=q, hits=hits, listing=hits_html(hits, view.phrases, ColumnLinks(view)))


@router.get("/symbols")
def symbols(request: Request) -> Response:
    view = PageView(request)
    return view.page(
        "symbols", listing=symbols_html(RulebookIndex(view.phrases).symbols(), view.phrases, ColumnLinks(view))
    )


@router.get("/rules/{name}")
def regulation(
    request: Request,
    name: str,
    edition: str = "",
    beside_edition: str = "",
    beside_lang: str = "",
    flag: str = "",
    as_of: str = "",
) -> Response:
    """With `flag` or `as_of` in place of an edition, the text asked for is that flag's, or that day's."""
    view, today = PageView(request), day_of(as_of or None)
    if absent := _no_text(view, find_editions(view.rulebook, name, edition), edition, flag, today if as_of else None):
        return absent

    def column(edition: Edition, language: str, prefix: str = "") -> EditionHtml:
        shown = Consolidated(view.rulebook, edition, today)
        return EditionHtml(shown, view.phrases_in(language), ColumnLinks(view, edition, prefix))

    left = edition_to_show(view.rulebook, name, edition, today)
    right = held_edition(left.siblings, beside_edition) if beside_edition else left
    columns = [column(left, view.language)]
    if right is not left or beside_lang not in ("", view.language):
        columns.append(column(right, beside_lang or view.language, "beside-"))
    rows, borrowed = _rows(left, right)
    tongues = {each.phrases.wording.language for each in columns}
    return view.page(
        "edition",
        left=left,
        right=right,
        columns=columns,
        rows=[(row, _mark(row, tongues)) for row in rows],
        borrowed=borrowed,
        editions={each.id: view.phrases.wording.cited(each) for each in left.siblings if each.is_held},
        languages=view.language_names(),
    )


def _no_text(
    view: PageView, editions: list[Edition], typed: str, flag: str, day: datetime.date | None
) -> Response | None:
    """The page that says so, where the text asked for is not held or is one of several. No other stands in for it."""
    if typed:
        lacking = next((each for each in editions if same_name(typed, each.id)), None)
    else:
        lacking = in_force(editions, day) if day and not flag else None
    if (lacking and lacking.is_held) or not (lacking or (not typed and (flag or day))):
        return None
    html = lacking and EditionHtml(
        Consolidated(view.rulebook, lacking, day or datetime.date.today()), view.phrases, ColumnLinks(view)
    )
    listed = [each for each in editions if not flag or same_name(flag, each.flag)]
    first = next((each for each in editions if not each.flag), editions[0])
    return view.page("no_text", html=html, editions=listed, first=first, flag=flag, links=ColumnLinks(view))


def _mark(row: ClauseChange, languages: set[str]) -> str:
    """How the two columns differ in this row, if they do."""
    if row.fate in ("changed", "added", "removed"):
        return row.fate
    readings = (reading for clause in (row.old, row.new) if clause for reading in clause.readings)
    differs = any(each.language in languages and each.status in _OF_ONE_TEXT for each in readings)
    return "translated" if differs and len(languages) > 1 else ""


def _rows(left: Edition, right: Edition) -> tuple[list[ClauseChange], list[Comparison]]:
    """In the order of the left, where a clause that only the right has follows the one that it follows there.

    With them, the differences in other regulations that the two draw on.
    """
    if right is left:
        return [ClauseChange(each, each) for each in left.clauses.values()], []
    comparison = compare(left, right)
    places = {clause: place for place, clause in enumerate(left.clauses.values())}
    placed, place = [], -1
    for change in comparison.clauses:
        place = places[change.old] if change.old else place
        placed.append((place, change))
    return [change for _, change in sorted(placed, key=lambda each: each[0])], comparison.borrowed
