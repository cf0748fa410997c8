"""The differences between two rulebooks, as text and as plain data."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from keelrule.authoring.comparison import Comparison
from keelrule.authoring.rulebook_comparison import RulebookComparison
from keelrule.authoring.settings import Setting
from keelrule.reports.comparison_text import REWORDED, ComparisonText, likeness_lines
from keelrule.reports.edition_json import comparison_json, edition_json
from keelrule.reports.edition_phrases import EditionPhrases
from keelrule.reports.edition_text import PROVISION_COLUMN, section
from keelrule.reports.json_report import FORMAT, Json
from keelrule.reports.layout import wrapped
from keelrule.rulebook.model import Edition

Lines = Iterator[str]


def rulebooks_lines(found: RulebookComparison, old: EditionPhrases, new: EditionPhrases) -> Lines:
    for name, rulebook in (("old", found.old), ("new", found.new)):
        yield from wrapped(str(rulebook.folder), 5, name)
    body = list(_body(found, old, new))
    yield from body or ["", "No rule differs."]
    yield from ("", *wrapped("This compares the rules and their readings, and not their examples or wording."))


def _body(found: RulebookComparison, old: EditionPhrases, new: EditionPhrases) -> Lines:
    if found.facts:
        yield from _title("facts.yaml")
        yield from _settings(found.facts, "Changed")
    # The editions that keep a clause, and the regulations that take a passage, would each repeat its change.
    bodies: dict[tuple[str, ...], list[Edition]] = {}
    for change in found.changed:
        text = ComparisonText(change.comparison, old, new)
        lines = (*_settings(change.settings, "Changed in the heading"), *text.sections(), *text.commentary())
        bodies.setdefault(lines, []).append(change.comparison.new)
    for lines, editions in bodies.items():
        yield from (*_title(", ".join(map(_name, editions))), *lines)
    for each in found.added:
        edition = each.new if isinstance(each, Comparison) else each
        yield from _title(f"{_name(edition)} is added")
        since = new.since(edition) and f"in force from {new.since(edition)}"
        yield from wrapped("; ".join(filter(None, [edition.source, since, new.link(edition)])))
        if isinstance(each, Comparison):
            text = ComparisonText(each, new, new)
            yield from (*text.sections(), *text.commentary())
        elif edition.clauses:
            yield from wrapped(f"Its clauses: {', '.join(edition.clauses)}.")
    for edition in found.removed:
        yield from _title(f"{_name(edition)} is removed")


def _name(edition: Edition) -> str:
    return f"{edition.regulation} {edition.id}".strip()


def _title(text: str) -> Lines:
    lines = list(wrapped(text))
    yield from ("", *lines, "=" * max(map(len, lines)))


def _settings(settings: Sequence[Setting], heading: str) -> Lines:
    for title, is_same in ((heading, False), (REWORDED, True)):
        listed = (each for each in settings if (each.likeness.finding == "reworded") == is_same)
        yield from section(title, (line for each in listed for line in _setting(each)))


def _setting(setting: Setting) -> Lines:
    yield from wrapped(": ".join(filter(None, [setting.owner, setting.key])), 2)
    for name, text in (("old", setting.old), ("new", setting.new)):
        yield from wrapped("(none)" if text is None else text, PROVISION_COLUMN, f"      {name}")
    yield from likeness_lines(setting.likeness)


def rulebooks_json(found: RulebookComparison, old: EditionPhrases, new: EditionPhrases) -> Json:
    def edition(each: Edition) -> Json:
        return {"regulation": each.regulation, **edition_json(each)}

    def added(each: Comparison | Edition) -> Json:
        if isinstance(each, Edition):
            return edition(each) | {"changes": None}
        return edition(each.new) | {"changes": comparison_json(each, new, new)}

    return {
        "format": FORMAT,
        "old": {"rulebook": found.old.digest},
        "new": {"rulebook": found.new.digest},
        "facts": [_setting_json(each) for each in found.facts],
        "changed": [
            comparison_json(each.comparison, old, new) | {"heading": list(map(_setting_json, each.settings))}
            for each in found.changed
        ],
        "added": [added(each) for each in found.added],
        "removed": [edition(each) for each in found.removed],
    }


def _setting_json(setting: Setting) -> Json:
    return {
        "of": setting.owner or None,
        "key": setting.key or None,
        "old": setting.old,
        "new": setting.new,
        "finding": setting.likeness.finding,
        "example": setting.likeness.example or None,
    }
