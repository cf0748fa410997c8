"""The facts of the ship file, as the home of every symbol that no clause defines."""

from __future__ import annotations

from markupsafe import Markup

from keelrule.reports.html.environment import render
from keelrule.reports.html.mathml import Part, mathml
from keelrule.reports.prose.phrases import Phrases
from keelrule.rulebook.model import Definition
from keelrule.value_types import value_type
from keelrule.workbench.site.addresses import fact_anchor
from keelrule.workbench.site.edition_html import TEMPLATES, Links


@value_type
class FactEntry:
    definition: Definition
    anchor: str
    symbol: Markup
    fallback: Markup | None  # how it is derived or assumed where it is not given


def facts_html(phrases: Phrases, links: Links) -> Markup:
    return Markup(render("fact_lists.html", phrases, TEMPLATES, lists=_fact_lists(phrases, links)))


def _fact_lists(phrases: Phrases, links: Links) -> dict[str, list[FactEntry]]:
    """By the list that holds them."""
    scope = phrases.wording.rulebook.facts
    names = {definition: name for name, definition in scope.own.items()}  # a symbol is declared after its key
    lists: dict[str, list[FactEntry]] = {}
    for definition, name in names.items():
        formula = definition.formula
        fallback = mathml(formula.args[-1], phrases, scope, links.fact) if formula.op == "cases" else None
        entry = FactEntry(
            definition, fact_anchor(definition), mathml(Part("name", value=name), phrases, scope), fallback
        )
        lists.setdefault(definition.collection, []).append(entry)
    return lists
