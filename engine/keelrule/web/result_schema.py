"""The JSON result in outline, for OpenAPI. docs/results.md has every key."""

from __future__ import annotations

from typing import Any

from keelrule.findings.verdicts import Verdict
from keelrule.reports.json_report import FORMAT

Schema = dict[str, Any]


def _record(required: list[str], **properties: Schema) -> Schema:
    return {"type": "object", "required": required, "properties": properties}


def _by_name(each: Schema) -> Schema:
    return {"type": "object", "additionalProperties": each}


def _list(each: Schema) -> Schema:
    return {"type": "array", "items": each}


_TEXT, _COUNT = {"type": "string"}, {"type": "integer"}
_VERDICT = {"enum": [each.word for each in Verdict], "description": "Given by check only."}
_VALUE = _record(["value", "unit"], value={"description": "Unrounded; by name where each member has one."}, unit=_TEXT)
_REGULATION = _record(
    ["edition", "number", "applies", "reason", "missing"],
    edition={"type": ["string", "null"]},
    number={"type": ["string", "null"]},
    applies={"type": ["boolean", "null"]},
    reason=_TEXT,
    verdict=_VERDICT,
    chosen=_TEXT | {"description": "Why this is the flag's edition for the ship."},
    missing=_list(_TEXT),
    missing_for=_by_name(_list(_TEXT)) | {"description": "By key, the members that lack it."},
    readings=_list(_record(["name", "status", "text"], name=_TEXT, status=_TEXT, text=_TEXT)),
    doubts=_list(_TEXT) | {"description": "Those of the ship's warnings that leave the answer open."},
    values=_by_name(_VALUE),
    clauses=_by_name(_record(["verdict"], verdict=_VERDICT)),
)
_PERIOD: Schema = {
    "from": _TEXT | {"format": "date"},
    "regulation": _TEXT,
    "edition": {"type": ["string", "null"]},
    "number": {"type": ["string", "null"]},
    "national": {"type": "boolean"},
    "applies": {"type": ["boolean", "null"]},
}
_SHIP = _record(
    ["name"],
    name=_TEXT,
    error=_TEXT | {"description": "Why the ship could not be read. It then has no verdict."},
    warnings=_list(_TEXT),
    verdict=_VERDICT,
    assumptions=_list(_record(["name", "text"], name=_TEXT, text=_TEXT)),
    attestations=_list(_record(["holds", "text"], holds={"type": "boolean"}, text=_TEXT)),
    reviews=_record(["clauses", "reviewed", "stale"], clauses=_COUNT, reviewed=_COUNT, stale=_COUNT, by=_list(_TEXT)),
    tanks=_by_name(_by_name(_VALUE)),
    regulations=_by_name(_REGULATION),
    national=_by_name(_REGULATION),
    history=_list(_record(list(_PERIOD), **_PERIOD)) | {"description": "Given by applies with history=true."},
)
RESULT = _record(
    ["format", "as_of", "rulebook", "ships"],
    format={"const": FORMAT},
    as_of=_TEXT | {"format": "date"},
    layers=_list(_record(["name", "digest"], name=_TEXT, digest=_TEXT)),
    rulebook=_TEXT | {"description": "SHA-256 of the rule files."},
    not_asked=_list(_TEXT) | {"description": "Regulations that are held, and that the answer says nothing of."},
    not_held=_list(_TEXT) | {"description": "What the rulebook does not hold, in words."},
    ships=_list(_SHIP),
)
