"""The rulebook as a static site: contents, search, symbols, facts and a page for each edition, in every language."""

from __future__ import annotations

import datetime
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

from babel import Locale

from keelrule.findings.applicability import in_force
from keelrule.reports.html.environment import render
from keelrule.rulebook.model import Edition
from keelrule.rulebook.wording.wording import Wording
from keelrule.version import VERSION
from keelrule.workbench.editions.catalogue import Catalogue
from keelrule.workbench.editions.consolidation import Consolidated
from keelrule.workbench.editions.edition_phrases import EditionPhrases
from keelrule.workbench.search.index import ENDING, SHORT, RulebookIndex
from keelrule.workbench.site.addresses import FACTS, INDEX, SEARCH, SYMBOLS, SiteLinks, clause_anchor, page_of
from keelrule.workbench.site.edition_html import TEMPLATES, EditionHtml
from keelrule.workbench.site.facts import facts_html
from keelrule.workbench.site.lookup import hits_html, symbols_html


class Site:
    def __init__(self, asked: Catalogue, as_of: datetime.date, wording: Wording, texts: Path | None = None) -> None:
        """`wording` is that of the front page."""
        self.rulebook, self.as_of, self.front_language = wording.rulebook, as_of, wording.language
        self.editions = self._with_all_cited([each for editions in asked.values() for each in editions])
        self.phrases = {each: EditionPhrases(Wording(self.rulebook, each, texts)) for each in wording.languages}
        self.language_names = {each: (Locale.parse(each).display_name or each).capitalize() for each in self.phrases}

    def pages(self) -> dict[str, str]:
        """Each by its path in the site's folder."""
        pages = {INDEX: self._index(SiteLinks(INDEX, self.front_language, self.editions))}
        for language in self.phrases:
            pages |= self._pages_in(language)
        return pages

    def _pages_in(self, language: str) -> Iterator[tuple[str, str]]:
        index = RulebookIndex(self.phrases[language], self.as_of)
        writers: dict[str, Callable[[SiteLinks], str]] = {
            INDEX: self._index,
            FACTS: self._facts,
            SEARCH: partial(self._search, index),
            SYMBOLS: partial(self._symbols, index),
        }
        for page, write in (writers | {page_of(each): partial(self._edition, each) for each in self.editions}).items():
            path = f"{language}/{page}"
            yield path, write(SiteLinks(path, language, self.editions))

    def _with_all_cited(self, asked: list[Edition]) -> list[Edition]:
        """So that every symbol and note has a page to lead to."""
        found = list(asked)
        for edition in found:  # which grows on the way
            shown, clauses = Consolidated(self.rulebook, edition, self.as_of), edition.clauses.values()
            met = [clause.met_edition for clause in clauses if clause.met_edition]
            guides = [note.edition for clause in clauses for note in shown.notes(clause)]
            found += [each for each in dict.fromkeys([*edition.used, *met, *guides]) if each not in found]
        return [each for each in self.rulebook.editions() if each in found]

    def _index(self, links: SiteLinks) -> str:
        kinds: dict[str, Catalogue] = {"regulation": {}, "guidance": {}, "definitions": {}}
        for each in self.editions:
            kinds[each.kind].setdefault(each.regulation, []).append(each)
        current = {each for each in self.editions if each.is_held and each is in_force(each.siblings, self.as_of)}
        return self._render("site_index.html", INDEX, links, kinds=kinds, current=current)

    def _facts(self, links: SiteLinks) -> str:
        return self._render("site_facts.html", FACTS, links, listing=facts_html(self.phrases[links.language], links))

    def _search(self, index: RulebookIndex, links: SiteLinks) -> str:
        listing = hits_html(index.entries, index.phrases, links, searchable=True)
        return self._render("site_search.html", SEARCH, links, listing=listing, ending=ENDING.pattern, short=SHORT)

    def _symbols(self, index: RulebookIndex, links: SiteLinks) -> str:
        listing = symbols_html(index.symbols(), index.phrases, links)
        return self._render("site_symbols.html", SYMBOLS, links, listing=listing)

    def _edition(self, edition: Edition, links: SiteLinks) -> str:
        html = EditionHtml(Consolidated(self.rulebook, edition, self.as_of), self.phrases[links.language], links)
        values = {"edition": edition, "html": html, "anchor": clause_anchor}
        return self._render("site_edition.html", page_of(edition), links, **values)

    def _render(self, template: str, page: str, links: SiteLinks, **values: object) -> str:
        shared = {"site": self, "page": page, "links": links, "version": VERSION}
        shared |= {"index": INDEX, "facts": FACTS, "search": SEARCH, "symbols": SYMBOLS}
        return render(template, self.phrases[links.language], TEMPLATES, **shared, **values)
