"""The pieces that all the schemas share.

Keelrule reads every scalar as text, but an editor does not: to it `3.10` is a number, and `yes` is text or a truth by
its version of YAML. So a schema allows each type that a sound value could be taken for.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

JsonSchema = dict[str, Any]

DRAFT = "http://json-schema.org/draft-07/schema#"
SCALAR = ["string", "number", "boolean"]

_TRUTHS = {"yes": True, "true": True, "on": True, "no": False, "false": False, "off": False}


def as_editors_see(words: Iterable[str]) -> list[object]:
    words = list(words)
    numbers = [int(word) for word in words if word.isdecimal()]
    truths = dict.fromkeys(_TRUTHS[word] for word in words if word in _TRUTHS)
    return [*numbers, *words, *truths]


def reference(name: str) -> JsonSchema:
    return {"$ref": f"#/definitions/{name}"}


def described(schema: JsonSchema, description: str) -> JsonSchema:
    # In this draft a reference hides all that stands beside it.
    return {"description": description} | ({"allOf": [schema]} if "$ref" in schema else schema)


def fork(test: JsonSchema, then: JsonSchema, otherwise: JsonSchema) -> JsonSchema:
    """Unlike `anyOf`, this lets an editor report the fault of the branch that was meant."""
    return {"if": test, "then": then, "else": otherwise}


def has(*keys: str) -> JsonSchema:
    """A mapping with any of the keys."""
    tests = [{"required": [key]} for key in keys]
    return {"type": "object"} | (tests[0] if len(tests) == 1 else {"anyOf": tests})


def document(title: str, root: JsonSchema, definitions: dict[str, JsonSchema]) -> JsonSchema:
    comment = "Written by 'keelrule schema'. Do not edit."
    return {"$schema": DRAFT, "$comment": comment, "title": title, **root, "definitions": definitions}
