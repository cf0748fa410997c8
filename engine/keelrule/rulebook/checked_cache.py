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
from keelrule.rulebook.attestations import Heading
from keelrule.rulebook.connectives import ARGUMENT, NO, YES
from keelrule.rulebook.folder import Files, bundled, digest_of, rule_files
from keelrule.rulebook.model import Rulebook
from keelrule.rulebook.wording.wording import FALLBACK_LANGUAGE, remember_files, sound_files
from keelrule.ships import schema

_SHARED = (YES, NO, ARGUMENT)
_CLASSES = [
    *(Place, Scalar, Source, Node, Type, Heading),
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
_MADE_BY = ("files/*.py", "language/**/*.*", "rulebook/**/*.py", "ships/schema.py", "errors.py", "value_types.py")


def rulebook_for_audits(folder: Path | None = None) -> Rulebook:
    """What `load_rulebook` gives, less the examples. Raises RuleError."""
    folder = bundled("rules") if folder is None else folder
    return _recalled(folder, rule_files(folder))


@lru_cache(maxsize=4)
def _recalled(folder: Path, files: Files) -> Rulebook:
    # Rules of a user's own change with every edit, so only those that come with Keelrule are worth keeping.
    key = _key(folder, files) if folder == bundled("rules") else ""
    if key and (rulebook := _thawed(disk.fetch(key))):
        return rulebook
    from keelrule.rulebook.loader import build_rulebook

    rulebook = build_rulebook(folder, files)
    if key and disk.is_writable():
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


def _key(folder: Path, files: Files) -> str:
    return hashlib.sha256(
        f"{digest_of(files)} {_code_digest()} {sys.version} {folder}".encode(errors="replace")
    ).hexdigest()


@cache
def _code_digest() -> str:
    package = Path(__file__).resolve().parent.parent
    paths = sorted(path for pattern in _MADE_BY for path in package.glob(pattern) if path.suffix != ".pyc")
    return hashlib.sha256(b"\0".join(path.read_bytes() for path in paths)).hexdigest()
