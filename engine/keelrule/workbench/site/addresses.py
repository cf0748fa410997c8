"""Where each page of the site stands, and the relative links between them."""

from __future__ import annotations

import posixpath
import re
from collections.abc import Collection

from keelrule.rulebook.model import Clause, Definition, Edition
from keelrule.value_types import value_type

INDEX, FACTS, SEARCH, SYMBOLS = "index.html", "facts.html", "search.html", "symbols.html"


def page_of(edition: Edition) -> str:
    """Within a language's folder."""
    return f"{_spelt(edition.regulation)}/{_spelt(edition.id) or 'index'}.html"


def clause_anchor(clause: Clause) -> str:
    return "clause-" + _spelt(clause.number, "A-Za-z0-9.")


def fact_anchor(fact: Definition) -> str:
    return "fact-" + _spelt(fact.name, "A-Za-z0-9._")


def _spelt(name: str, kept: str = "a-z0-9-") -> str:
    """Safe in an address and on any file system, and different for different names."""
    return re.sub(f"[^{kept}]", lambda found: f"~{ord(found[0]):x}~", name)


@value_type
class SiteLinks:
    """As seen from the page at `here`."""

    here: str
    language: str
    editions: Collection[Edition]  # those that have a page

    def to(self, page: str, language: str = "") -> str:
        return posixpath.relpath(f"/{language or self.language}/{page}", posixpath.dirname(f"/{self.here}"))

    def edition(self, edition: Edition) -> str:
        return self.to(page_of(edition)) if edition in self.editions else ""

    def clause(self, clause: Clause) -> str:
        return self._within(page_of(clause.edition), clause_anchor(clause)) if clause.edition in self.editions else ""

    def fact(self, fact: Definition) -> str:
        return self._within(FACTS, fact_anchor(fact))

    def _within(self, page: str, anchor: str) -> str:
        return f"{'' if self.here == f'{self.language}/{page}' else self.to(page)}#{anchor}"
