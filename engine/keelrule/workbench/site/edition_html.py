"""The parts of a consolidated edition in HTML. The caller says where links lead, and sets the parts on a page."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from itertools import groupby
from pathlib import Path
from typing import Protocol

from markupsafe import Markup

from keelrule.language.printer import Formula
from keelrule.reports.html.environment import render
from keelrule.reports.html.mathml import Part, mathml
from keelrule.rulebook.model import Clause, Definition, Edition
from keelrule.rulebook.provisions import Provision, other_routes, provisions
from keelrule.value_types import value_type
from keelrule.workbench.editions.consolidation import Consolidated
from keelrule.workbench.editions.edition_phrases import EditionPhrases, table_of, table_rows

TEMPLATES = Path(__file__).with_name("templates")


class Links(Protocol):
    """Each gives an address, or nothing where there is no page to lead to."""

    def edition(self, edition: Edition) -> str: ...
    def clause(self, clause: Clause) -> str: ...
    def fact(self, fact: Definition) -> str: ...


@value_type
class EditionHtml:
    """Its markup needs rulebook.css, which stands in TEMPLATES."""

    shown: Consolidated
    phrases: EditionPhrases
    links: Links

    def particulars(self) -> Markup:
        """Source, date and ships, then caveats and history."""
        return self._render("particulars.html")

    def clause(self, clause: Clause, anchor: str, paragraph: Markup | None = None) -> Markup:
        """`paragraph` stands in place of the summary."""
        return self._render("rule.html", clause=clause, anchor=anchor, paragraph=paragraph)

    def statements(self, clause: Clause) -> Iterator[tuple[str, list[list[Provision]]]]:
        """Under each role. A group holds one provision, or the columns of one table."""
        for role, alike in groupby([*provisions(clause), *other_routes(clause)], self.phrases.role):
            yield role, [list(group) for _, group in groupby(alike, table_of)]

    def math(self, formula: Formula, parameters: Collection[str] = ()) -> Markup:
        return mathml(formula, self.phrases, self.shown.edition.scope, self._home, parameters)

    def head(self, provision: Provision) -> Markup:
        """The name that is defined here, with any arguments. It links nowhere."""
        arguments = [Part("name", value=each) for each in provision.parameters]
        named = Part("call" if arguments else "name", arguments, provision.name)
        return mathml(named, self.phrases, self.shown.edition.scope, None, provision.parameters)

    def argument(self, column: Provision) -> Markup:
        return self.math(Part("name", value=column.parameters[0]), column.parameters)

    def rows(self, columns: list[Provision]) -> list[list[str]]:
        return list(table_rows([each.definition for each in columns if each.definition], self.phrases))[1:]

    def _home(self, definition: Definition) -> str:
        return self.links.clause(definition.clause) if definition.clause else self.links.fact(definition)

    def _render(self, template: str, **values: object) -> Markup:
        shared = {"html": self, "shown": self.shown, "edition": self.shown.edition, "links": self.links}
        return Markup(render(template, self.phrases, TEMPLATES, **shared, **values))
