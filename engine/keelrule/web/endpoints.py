"""The HTTP API, and its description in OpenAPI."""

from __future__ import annotations

from collections.abc import Sequence
from http import HTTPStatus
from typing import Any

from fastapi import APIRouter, Request, Response
from pydantic import BaseModel, Field

from keelrule.answering.formats import FORMATS
from keelrule.reports.prose.diagnostics import refusing_in
from keelrule.ships.reader import read_uploads
from keelrule.web.answers import answer_for, response_for
from keelrule.web.asking import AUDIT_FORMATS, OPTIONS, SCOPE_FORMATS, Options
from keelrule.web.desk import Desk
from keelrule.web.result_schema import RESULT
from keelrule.web.uploads import MOST_MEGABYTES, MULTIPART, Upload

PREFIX = "/api"
router = APIRouter(prefix=PREFIX)

_TEXT, _BYTES = {"type": "string"}, {"type": "string", "format": "binary"}
_SAMPLE_SHIP = "name: Sample\ntype: oil_tanker\n"


class Problem(BaseModel):
    code: str
    severity: str
    message: str
    hint: str
    context: str = Field(description="The ship or tank that it belongs to.")
    file: str | None
    line: int | None
    column: int | None


class Refusal(BaseModel):
    detail: str = Field(description="What the command line prints.")
    problems: list[Problem]


def _described(formats: Sequence[str]) -> dict[str, Any]:
    """The body is read by hand, so the framework cannot tell what is taken."""
    texts = {"type": "array", "items": _TEXT}
    kinds = {
        "only": texts,
        "all": {"type": "boolean"},
        "history": {"type": "boolean"},
        "annex": {"type": "boolean"},
        "verbose": {"type": "boolean"},
        "column": texts,
        "ship_type": texts,
        "format": _TEXT | {"enum": formats, "default": formats[0]},
    }
    parameters = [
        {"name": name, "in": "query", "description": meaning, "schema": kinds.get(name, _TEXT)}
        for name, meaning in OPTIONS.items()
        if name not in (("annex", "verbose") if formats == SCOPE_FORMATS else ("history",))
    ]
    body = {
        "required": True,
        "description": "A ship file; or, as a form, ship files with the tables and hulls that they name.",
        "content": {
            "application/yaml": {"schema": _TEXT, "example": _SAMPLE_SHIP},
            "application/json": {"schema": {"type": ["object", "array"]}},
            "application/octet-stream": {"schema": _BYTES},
            MULTIPART: {"schema": {"type": "object", "properties": {"files": {"type": "array", "items": _BYTES}}}},
        },
    }
    content = {
        FORMATS[output_format].media_type: {"schema": RESULT if output_format == "json" else _BYTES}
        for output_format in formats
    }
    responses = {
        HTTPStatus.OK.value: {"description": "The answer, whatever the verdicts.", "content": content},
        HTTPStatus.REQUEST_ENTITY_TOO_LARGE.value: {
            "description": f"The body is past {MOST_MEGABYTES} MB.",
            "model": Refusal,
        },
        HTTPStatus.UNPROCESSABLE_ENTITY.value: {
            "description": "An option is wrong, or no ship can be read.",
            "model": Refusal,
        },
        HTTPStatus.SERVICE_UNAVAILABLE.value: {
            "description": "The queue of audits is full, the time is up, or the server is being stopped.",
            "model": Refusal,
        },
    }
    return {"openapi_extra": {"parameters": parameters, "requestBody": body}, "responses": responses}


@router.post("/check", operation_id="check", **_described(AUDIT_FORMATS))
async def check(request: Request) -> Response:
    """Audit each ship, clause by clause."""
    return await _answer(request, AUDIT_FORMATS, is_audited=True)


@router.post("/applies", operation_id="applies", **_described(SCOPE_FORMATS))
async def applies(request: Request) -> Response:
    """Say which regulations and editions apply to each ship, and why."""
    return await _answer(request, SCOPE_FORMATS, is_audited=False)


async def _answer(request: Request, formats: Sequence[str], is_audited: bool) -> Response:
    desk = Desk.of(request)

    def work(upload: Upload) -> Response:
        options = Options.read([*request.query_params.multi_items(), *upload.fields], formats)
        wording = desk.wording(options.lang)
        with refusing_in(wording):
            ships = read_uploads(upload.files, wording.rulebook.schema, options.tables)
            return response_for(answer_for(ships, wording, options, is_audited), options.format)

    return await desk.queue.audit(request, work)
