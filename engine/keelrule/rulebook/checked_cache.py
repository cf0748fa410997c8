"""Keeping a checked rulebook, so that the next audit need not parse and check the same files again.

An entry has two parts. The second holds what few audits use, and is read when any of that is first asked for.
"""

from __future__ import annotations

import hashlib
import json
import sys
import threading
from collections.abc import Callable
from dataclasses import fields
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from keelrule.errors import Place
from keelrule.files import cache as disk
from keelrule.files.tree import Scalar, Source
from keelrule.language import generators, syntax, units
from keelrule.language.nodes import Node, Type, adoption
from keelrule.rulebook import cache_format, model
from keelrule.rulebook.connectives import ARGUMENT, NO, YES
from keelrule.rulebook.folder import RuleFolder, Rules, bundled, digest_of, paths_within, read_folders
from keelrule.rulebook.model import Clause, Definition, Edition, Rulebook
from keelrule.rulebook.wording.wording import FALLBACK_LANGUAGE, remember_files, sound_files
from keelrule.ships import schema

_SHARED = (YES, NO, ARGUMENT)
_CLASSES = [
    *(Place, Scalar, Source, Node, Type),
    *(
        each
        for module in (generators, syntax, units, model, schema)
        for each in vars(module).values()
        if isinstance(each, type) and each.__module__ == module.__name__
    ),
]
# Fields that only the author's tools read, and a file's lines, which are split again when a message needs them.
_LEFT_OUT = {"written": None, "examples": (), "lines": None}
# The fields in the second part: of the editions that are seldom used, of their clauses,
# of every name that a clause defines, and of every rule file.
_LATER: dict[type, tuple[str, ...]] = {
    Edition: ("clauses", "scope", "outcome", "within_scope", "values", "layout"),
    Clause: ("definitions", "requirements", "guard", "members", "tests", "needed", "own", "whole", "other_routes"),
    Definition: ("formula", "members", "naming", "cells"),
    Source: ("text",),
}
# The code that decides what a checked rulebook holds.
_MADE_BY_FOLDERS = ("files", "language", "rulebook")
_MADE_BY = ("ships/schema.py", "ships/values/keys.py", "ships/values/words.py", "errors.py", "value_types.py")


def rulebook_for_audits(rules: Rules | Path | None = None) -> Rulebook:
    """What `load_rulebook` gives, less the examples. Raises RuleError."""
    return _recalled(read_folders(rules))


@lru_cache(maxsize=4)
def _recalled(folders: tuple[RuleFolder, ...]) -> Rulebook:
    key = _key(folders)
    if rulebook := _thawed(disk.fetch(key)):
        return rulebook
    from keelrule.rulebook.loader import build_rulebook

    rulebook = build_rulebook(folders)
    if disk.is_writable():
        disk.store(key, frozen(rulebook))
    return rulebook


def frozen(loaded: Rulebook) -> bytes:
    rulebook = Rulebook(**{each.name: getattr(loaded, each.name) for each in fields(Rulebook)})
    words = sound_files(bundled("translations") / FALLBACK_LANGUAGE)
    usual = _usual_editions(rulebook)
    for each in usual:
        _ = each.behind_scope, each.behind_verdict  # so that they are stored, since every report counts them

    def later(item: object) -> tuple[str, ...]:
        if isinstance(item, Definition) and item.fact:
            return ()
        edition = item.edition if isinstance(item, Clause) else item
        return () if isinstance(edition, Edition) and edition in usual else _LATER.get(type(item), ())

    first = cache_format.dumps((rulebook, units.known_units(), words), _SHARED, _LEFT_OUT, later)
    second = cache_format.dumps(first.put_off, first.items, _LEFT_OUT)
    serials = [each.serial for each in second.items if isinstance(each, Node) and each not in _SHARED]
    head = [len(first.data), min(serials), max(serials), [node.key for node in _SHARED]]
    waiting = {id(item) for item, _ in first.put_off}
    head.append([number for number, item in enumerate(first.items) if id(item) in waiting])
    return json.dumps(head).encode() + b"\n" + first.data + second.data


def _usual_editions(rulebook: Rulebook) -> set[Edition]:
    """The newest international text of each regulation that an audit takes unasked, and all that it draws on."""
    asked = (own for name, own in rulebook.regulations.items() if not rulebook.is_on_request(name))
    usual = [newest for own in asked for newest in [each for each in own if not each.flag][-1:]]
    for edition in usual:
        usual += [each for each in edition.used if each not in usual]
    return set(usual)


def _thawed(content: bytes | None) -> Rulebook | None:
    if content is None:
        return None
    try:
        start = content.index(b"\n") + 1
        size, lowest, highest, shared_keys, waiting = json.loads(content[:start])
        adopt = adoption(lowest, highest, {old: node.key for old, node in zip(shared_keys, _SHARED, strict=True)})

        def read(at: int, shared: Any) -> cache_format.Undumped:
            part = cache_format.loads(content, shared, _CLASSES, at)
            adopt(part.by_class.get(Node, ()))
            for source in part.by_class.get(Source, ()):
                vars(source).pop("lines", None)
            return part

        first = read(start, _SHARED)
        rulebook, known_units, words = first.root
        _fill_when_asked(list(first.items[waiting]), lambda: read(start + size, first.items).root)
        units.remember_units(known_units)
        remember_files(words)
    except Exception:  # whatever is wrong with it, the rule files themselves are still there
        return None
    return rulebook if isinstance(rulebook, Rulebook) else None


def _fill_when_asked(waiting: list[Any], read: Callable[[], list[tuple[Any, dict[str, Any]]]]) -> None:
    """Until then each object is of a subclass, in which the fields that it lacks are properties that fetch them."""
    lock = threading.Lock()  # the server answers in several threads

    def fetching(name: str) -> property:
        def fetch(asked: Any) -> Any:
            with lock:
                for item, values in read() if type(asked) not in _LATER else ():
                    vars(item).update(values)
                    item.__class__ = type(item).__base__
            return getattr(asked, name)

        return property(fetch)

    unfilled = {
        kind: type(kind.__name__, (kind,), {name: fetching(name) for name in names}) for kind, names in _LATER.items()
    }
    for item in waiting:
        item.__class__ = unfilled[type(item)]


def _key(folders: tuple[RuleFolder, ...]) -> str:
    # Messages give a path as it was typed, and a layer is named after where it really is.
    read = [(each.path, each.path.resolve(), digest_of(each.files), digest_of(each.labels)) for each in folders]
    return hashlib.sha256(f"{read} {_code_digest()} {sys.version}".encode(errors="replace")).hexdigest()


@cache
def _code_digest() -> str:
    package = Path(__file__).resolve().parent.parent
    within = (f"{folder}/{name}" for folder in _MADE_BY_FOLDERS for name in paths_within(package / folder))
    sources = (name for name in (*within, *_MADE_BY) if name.endswith((".py", ".lark", ".txt", ".yaml")))
    digest = hashlib.sha256()
    for name in sources:
        with open(f"{package}/{name}", "rb", buffering=0) as file:  # noqa: PTH123 - twice as quick, for many files
            digest.update(file.readall() + b"\0")
    return digest.hexdigest()
