"""The front page: upload ship files, or take an example, and get the report."""

from __future__ import annotations

from http import HTTPStatus
from pathlib import PurePath

from fastapi import APIRouter, HTTPException, Request, Response
from starlette.datastructures import ImmutableMultiDict
from starlette.responses import RedirectResponse

from keelrule.errors import InputError
from keelrule.ships.reader import read_ships, read_uploads
from keelrule.web.answers import answer_for
from keelrule.web.asking import AUDIT_FORMATS, Options
from keelrule.web.desk import Desk
from keelrule.web.examples import ExampleShip, examples
from keelrule.web.remedies import names_a_control
from keelrule.web.served_reports import Again, served
from keelrule.web.uploads import MEGABYTE, MOST_MEGABYTES, Upload, carried
from keelrule.web.views import PageView

router = APIRouter()

_MEDIA_TYPES = {".yaml": "application/yaml", ".csv": "text/csv"}


@router.get("/")
def front(request: Request) -> Response:
    return PageView(request).page(
        "audit",
        examples=examples().values(),
        most_megabytes=MOST_MEGABYTES,
        most_bytes=MOST_MEGABYTES * MEGABYTE,
        formats=AUDIT_FORMATS,
        chosen=ImmutableMultiDict(),
    )


@router.get("/report")
def no_report(request: Request) -> Response:
    """A bookmark of a report cannot bring its files."""
    return RedirectResponse(PageView(request).link("/"), HTTPStatus.SEE_OTHER)


@router.post("/report")
async def report(request: Request) -> Response:
    """A button that names a format saves the report. Without one, it is shown. The query holds the page's language."""
    desk = Desk.of(request)

    def work(upload: Upload) -> Response:
        view, sent = PageView(request), ImmutableMultiDict(upload.fields)
        kept = [(name, value) for name, value in upload.fields if name not in ("lang", "format")]
        saved_as = [(name, value) for name, value in upload.fields if name == "format"]
        try:
            # A language's button comes after the field that holds the present one.
            options = Options.read([*kept, *(saved_as or [("format", "html")]), ("lang", sent.get("lang", ""))])
            wording = desk.wording(options.lang)
            ships = read_uploads(upload.files, wording.rulebook.schema, options.tables)
            answer = answer_for(ships, wording, options, is_audited=True)
        except InputError as error:
            has_remedy = names_a_control(error.diagnostics)
            return view.refusal(error, carried=carried(upload.files), chosen=sent, has_remedy=has_remedy)
        files = None if saved_as else carried(upload.files)
        again = Again("post", view.link("/report"), files and [*kept, *files], view.link("/"))
        fleet_name = PurePath(upload.files[0].name).stem if len(upload.files) == 1 else ""
        return served(answer, view, again, options.format if saved_as else "", fleet_name)

    return await desk.queue.audit(request, work)


@router.get("/examples/{name}.{ending}")
def example_file(name: str, ending: str) -> Response:
    path = {path.name: path for each in examples().values() for path in each.files}.get(f"{name}.{ending}")
    if path is None:
        raise HTTPException(HTTPStatus.NOT_FOUND)
    headers = {"Content-Disposition": f'attachment; filename="{path.name}"'}
    return Response(path.read_bytes(), headers=headers, media_type=_MEDIA_TYPES[path.suffix])


@router.get("/examples/{name}")
async def example_report(request: Request, name: str) -> Response:
    example = _example(name)

    def work(upload: Upload) -> Response:
        view = PageView(request)
        only = tuple(each for each in example.only if each in view.rulebook.regulations)
        ships = read_ships([example.path], view.rulebook.schema)
        saved_as = (
            request.query_params.get("format") and Options.read([("format", request.query_params["format"])]).format
        )
        answer = answer_for(ships, view.phrases.wording, Options(only), is_audited=True)
        return served(answer, view, Again("get", request.url.path, [], view.link("/")), saved_as or "")

    return await Desk.of(request).queue.audit(request, work)


def _example(name: str) -> ExampleShip:
    if name not in examples():
        raise HTTPException(HTTPStatus.NOT_FOUND)
    return examples()[name]
