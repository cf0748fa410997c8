"""Keeping a checked rulebook, so that the next audit need not parse and check the same files again."""

from __future__ import annotations

import hashlib
import sys
from dataclasses import fields
from functools import cache, lru_cache
from pathlib import Path

from keelrule.errors import Place
from keelrule.files import cache as disk
from keelrule.files.tree import Scalar, Source
from keelrule.language import generators, syntax, units
from keelrule.language.nodes import Node, Type, adopt
from keelrule.rulebook import cache_format, model
from keelrule.rulebook.connectives import ARGUMENT, NO, YES
from keelrule.rulebook.folder import RuleFolder, Rules, bundled, digest_of, paths_within, read_folders
from keelrule.rulebook.model import Rulebook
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
    return cache_format.dumps(
        (rulebook, units.known_units(), words, [node.key for node in _SHARED]), _SHARED, _LEFT_OUT
    )


def _thawed(content: bytes | None) -> Rulebook | None:
    if content is None:
        return None
    try:
        (rulebook, known_units, words, shared_keys), objects = cache_format.loads(content, _SHARED, _CLASSES)
        adopt(objects[Node], {old: node.key for old, node in zip(shared_keys, _SHARED, strict=True)})
        for source in objects[Source]:
            vars(source).pop("lines", None)
        units.remember_units(known_units)
        remember_files(words)
    except Exception:  # whatever is wrong with it, the rule files themselves are still there
        return None
    return rulebook if isinstance(rulebook, Rulebook) else None


def _key(folders: tuple[RuleFolder, ...]) -> str:
    # Messages give a path as it was typed, and a layer is named after where it really is.
    read = [(each.path, each.path.resolve(), digest_of(each.files), digest_of(each.labels)) for each in folders]
    return hashlib.sha256(f"{read} {_code_digest()} {sys.version}".encode(errors="replace")).hexdigest()


@cache
def _code_digest() -> str:
    package = Path(__file__).resolve().parent.parent
    within = (f"{folder}/{name}" for folder in _MADE_BY_FOLDERS for name in paths_within(package / folder))
    sources = (name for name in (*within, *_MADE_BY) if name.endswith((".py", ".lark", ".txt", ".yaml")))
    return hashlib.sha256(b"\0".join((package / name).read_bytes() for name in sources)).hexdigest()
