"""The differences between two rulebooks, as text and as plain data."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from keelrule.reports.json_report import FORMAT, Json, rules_used
from keelrule.reports.text.terminal import wrapped
from keelrule.rulebook.model import Edition
from keelrule.workbench.editions.comparison import Comparison
from keelrule.workbench.editions.comparison_text import ComparisonText, likeness_lines
from keelrule.workbench.editions.edition_json import comparison_json, edition_json
from keelrule.workbench.editions.edition_phrases import EditionPhrases
from keelrule.workbench.editions.edition_text import PROVISION_COLUMN, section
from keelrule.workbench.editions.outside_clauses import OutsideDifference
from keelrule.workbench.editions.rulebook_comparison import RulebookComparison

Lines = Iterator[str]


def rulebooks_lines(found: RulebookComparison, old: EditionPhrases, new: EditionPhrases) -> Lines:
    names = new.say("diff.old"), new.say("diff.new")
    for name, rulebook in zip(names, (found.old, found.new), strict=True):
        yield from wrapped(" + ".join(map(str, rulebook.folders)), max(map(len, names)) + 2, name)
    body = list(_body(found, old, new))
    yield from body or ["", new.say("diff.no_rule")]
    yield from ("", *wrapped(new.say("diff.rulebooks_note")))


def _body(found: RulebookComparison, old: EditionPhrases, new: EditionPhrases) -> Lines:
    if found.facts:
        yield from _title("facts.yaml")
        yield from _settings(found.facts, "diff.changed", new)
    # The editions that keep a clause, and the regulations that take a passage, would each repeat its change.
    bodies: dict[tuple[str, ...], list[Edition]] = {}
    for change in found.changed:
        text = ComparisonText(change.comparison, old, new)
        lines = (*_settings(change.settings, "diff.heading_changed", new), *text.sections(), *text.commentary())
        bodies.setdefault(lines, []).append(change.comparison.new)
    for lines, editions in bodies.items():
        yield from (*_title(", ".join(map(_name, editions))), *lines)
    for each in found.added:
        edition = each.new if isinstance(each, Comparison) else each
        yield from _title(new.say("diff.edition_added", edition=_name(edition)))
        since = new.since(edition) and new.say("diff.in_force", date=new.since(edition))
        yield from wrapped("; ".join(filter(None, [new.source(edition), since, new.link(edition)])))
        if isinstance(each, Comparison):
            text = ComparisonText(each, new, new)
            yield from (*text.sections(), *text.commentary())
        elif edition.clauses:
            yield from wrapped(new.say("diff.its_clauses", clauses=", ".join(edition.clauses)))
    for edition in found.removed:
        yield from _title(new.say("diff.edition_removed", edition=_name(edition)))


def _name(edition: Edition) -> str:
    return f"{edition.regulation} {edition.id}".strip()


def _title(text: str) -> Lines:
    lines = list(wrapped(text))
    yield from ("", *lines, "=" * max(map(len, lines)))


def _settings(settings: Sequence[OutsideDifference], heading: str, phrases: EditionPhrases) -> Lines:
    for title, is_same in ((heading, False), ("diff.reworded", True)):
        listed = (each for each in settings if (each.likeness.finding == "reworded") == is_same)
        yield from section(phrases.say(title), (line for each in listed for line in _setting(each, phrases)))


def _setting(setting: OutsideDifference, phrases: EditionPhrases) -> Lines:
    """Its key and values are quoted from the rule file."""
    say = phrases.say
    yield from wrapped(": ".join(filter(None, [setting.owner, setting.key])), 2)
    for name, text in ((say("diff.old"), setting.old), (say("diff.new"), setting.new)):
        yield from wrapped(say("diff.nothing") if text is None else text, PROVISION_COLUMN, f"      {name}")
    yield from likeness_lines(setting.likeness, phrases)


def rulebooks_json(found: RulebookComparison, old: EditionPhrases, new: EditionPhrases) -> Json:
    def edition(each: Edition) -> Json:
        return {"regulation": each.regulation, **edition_json(each, new)}

    def added(each: Comparison | Edition) -> Json:
        if isinstance(each, Edition):
            return edition(each) | {"changes": None}
        return edition(each.new) | {"changes": comparison_json(each, new, new)}

    return {
        "format": FORMAT,
        "old": rules_used(found.old),
        "new": rules_used(found.new),
        "facts": [_setting_json(each, new) for each in found.facts],
        "changed": [
            comparison_json(each.comparison, old, new) | {"heading": [_setting_json(one, new) for one in each.settings]}
            for each in found.changed
        ],
        "added": [added(each) for each in found.added],
        "removed": [edition(each) for each in found.removed],
    }


def _setting_json(setting: OutsideDifference, phrases: EditionPhrases) -> Json:
    return {
        "of": setting.owner or None,
        "key": setting.key or None,
        "old": setting.old,
        "new": setting.new,
        "finding": setting.likeness.finding,
        "example": setting.likeness.example(phrases) or None,
    }
