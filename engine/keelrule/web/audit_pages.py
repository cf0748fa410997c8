"""The front page: upload ship files, or take an example, and get the report."""

from __future__ import annotations

from http import HTTPStatus

from fastapi import APIRouter, HTTPException, Request, Response

from keelrule.ships.reader import read_ships, read_uploads
from keelrule.web.answers import answer_for, response_for
from keelrule.web.asking import AUDIT_FORMATS, Options
from keelrule.web.desk import Desk
from keelrule.web.examples import ExampleShip, examples
from keelrule.web.uploads import MEGABYTE, MOST_MEGABYTES, Upload
from keelrule.web.views import PageView

router = APIRouter()

_MEDIA_TYPES = {".yaml": "application/yaml", ".csv": "text/csv"}


@router.get("/")
def front(request: Request) -> Response:
    view = PageView(request)
    held = [each for editions in view.rulebook.regulations.values() for each in editions if each.is_held]
    return view.page(
        "audit",
        # Each regulation goes by its latest IMO edition, if it has one.
        regulations={each.regulation: each for each in held}
        | {each.regulation: each for each in held if not each.flag},
        editions=dict(sorted({each.id: view.phrases.wording.cited(each) for each in held}.items())),
        examples=examples().values(),
        most_megabytes=MOST_MEGABYTES,
        most_bytes=MOST_MEGABYTES * MEGABYTE,
        formats=AUDIT_FORMATS,
    )


@router.post("/report")
async def report(request: Request) -> Response:
    """A button that names a format saves the report. Without one, it is shown. The query holds the page's language."""
    desk = Desk.of(request)

    def work(upload: Upload) -> Response:
        is_download = any(name == "format" for name, _ in upload.fields)
        shown = [] if is_download else [("format", "html")]
        options = Options.read([*upload.fields, *shown])
        wording = desk.wording(options.lang)
        ships = read_uploads(upload.files, wording.rulebook.schema, options.tables)
        return response_for(answer_for(ships, wording, options, is_audited=True), options.format, is_download)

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
        return response_for(answer_for(ships, view.phrases.wording, Options(only), is_audited=True), "html")

    return await Desk.of(request).queue.audit(request, work)


def _example(name: str) -> ExampleShip:
    if name not in examples():
        raise HTTPException(HTTPStatus.NOT_FOUND)
    return examples()[name]
