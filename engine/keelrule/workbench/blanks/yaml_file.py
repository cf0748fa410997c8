"""A commented YAML ship file."""

from __future__ import annotations

import textwrap
from collections.abc import Iterator

from keelrule.ships.from_tree import CURRENT_FORMAT
from keelrule.ships.schema import SHIPS, Collection, Fact
from keelrule.ships.values.keys import FORMAT, NAME
from keelrule.workbench.blanks.prompts import Prompts

_WIDTH = 118
_COMMENT_COLUMN = 30


def blank_yaml(prompts: Prompts) -> str:
    """Lists are commented out, because a member that is listed is taken to exist."""
    lines = [*_remark(prompts.say("unknown")), *_remark(prompts.say("yaml_lists")), f"{FORMAT}: {CURRENT_FORMAT}"]
    for fact in prompts.needs[SHIPS]:
        lines.append(_entry(f"{fact.key}: {prompts.say('name') * (fact.key == NAME)}", prompts.about(SHIPS, fact)))
    for collection in prompts.lists_in(SHIPS):
        lines += ["", _entry(f"{collection.key}:", prompts.meaning(SHIPS, collection.key))]
        lines += (f"#{line}" for line in _member(prompts, collection, "  "))
    return "\n".join(lines) + "\n"


def _member(prompts: Prompts, collection: Collection, indent: str) -> Iterator[str]:
    entries = [
        (f"{fact.key}: {_sample(prompts, collection, fact)}", prompts.about(collection.key, fact))
        for fact in prompts.needs[collection.key]
    ]
    if collection.parent_key:
        owner = f"{collection.parent_key}: {prompts.collection(collection.parent).each} 1"
        entries.insert(1, (owner, prompts.say("owner", list=collection.parent)))
    inner = indent if collection.single else indent + "  "
    for number, (entry, comment) in enumerate(entries):
        yield _entry((inner if number or collection.single else f"{indent}- ") + entry, comment)
    for within in prompts.lists_in(collection.key):
        yield _entry(f"{inner}{within.key}:", prompts.meaning(collection.key, within.key))
        yield from (f"#{line}" for line in _member(prompts, within, inner + "  "))


def _sample(prompts: Prompts, collection: Collection, fact: Fact) -> str:
    if fact.names and fact.required:
        return f"{prompts.collection(fact.names).each} 1"
    return f"{collection.each} 1" if fact.key == NAME else ""


def _entry(entry: str, comment: str) -> str:
    return f"{entry.rstrip():<{_COMMENT_COLUMN}} # {comment}" if comment else entry.rstrip()


def _remark(text: str) -> list[str]:
    return [f"# {line}" for line in textwrap.wrap(text, _WIDTH)]
