"""What a name or a key means, as Markdown."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path

from keelrule.editor.completing import Completer
from keelrule.editor.cursor import Cursor, scalar_at
from keelrule.editor.examples import holder_at, value_in_example
from keelrule.editor.navigating import Navigator
from keelrule.reports.prose.phrases import Phrases
from keelrule.rulebook.model import Definition
from keelrule.workbench.editions.formula_layout import FormulaLayout

_MOST_LINES = 24


def hover(navigator: Navigator, completer: Completer, path: Path, cursor: Cursor) -> str:
    rulebook, phrases = navigator.rulebook, completer.phrases
    definition = next(iter(navigator.meant_at(path, cursor)), None)
    if definition is None:
        found = scalar_at(navigator.workspace.text_of(path), str(path), cursor)
        is_key = found and found.is_key and cursor.touches(found.scalar.place())
        return _plain(completer.meaning(path, found)) if found and is_key else ""
    paragraphs = list(_described(definition, navigator, phrases))
    if holder := holder_at(rulebook, path, cursor.line):
        with navigator.workspace.reading():
            shown = value_in_example(rulebook, holder, cursor.line, definition, phrases)
        paragraphs += [f"In “{_plain(shown[0])}”: **{_plain(shown[1])}**"] if shown else []
    return "\n\n".join(paragraphs)


def _described(definition: Definition, navigator: Navigator, phrases: Phrases) -> Iterator[str]:
    clause, fact = definition.clause, definition.fact
    head = definition.name + (f"({', '.join(definition.parameters)})" if definition.parameters else "")
    meaning = phrases.meaning(definition)
    yield f"`{head}`" + (f": {_plain(meaning)}" if meaning else "")
    node = (clause.edition.scope if clause else navigator.rulebook.facts).checked.get(definition)
    kind = node and (f"In {node.unit.symbol}" if node.type.kind == "number" and node.unit.text else str(node.type))
    if clause:
        edition = " ".join(filter(None, (clause.edition.regulation, clause.edition.id)))
        home = f"Clause {clause.citation} of {edition}: {phrases.title(clause)}".rstrip(": ")
    else:
        is_key = fact and fact.key in navigator.rulebook.schema[definition.collection].facts
        home = f"A key of {definition.collection} in the ship file" if is_key else "Defined among the facts"
    yield _plain(" · ".join(each[0].upper() + each[1:] for each in (kind, home) if each))
    if definition.formula.op not in ("given", "column", "table"):
        lines = [str(each).replace("`", "'") for each in FormulaLayout(phrases).lines(definition.formula)]
        yield "\n".join(["```", *lines[:_MOST_LINES], *["…"] * (len(lines) > _MOST_LINES), "```"])


def _plain(text: str) -> str:
    """A keeper's words stay words, and never become a link or a picture."""
    return re.sub(r"([\\`*\[\]<>&]|(?<!\w)_|_(?!\w))", r"\\\1", text)
