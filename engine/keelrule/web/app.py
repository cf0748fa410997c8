"""The routes put together, and what becomes of an error."""

from __future__ import annotations

from http import HTTPStatus
from pathlib import Path

from fastapi import FastAPI, Request, Response
from fastapi.responses import JSONResponse, PlainTextResponse
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect
from starlette.types import ASGIApp

from keelrule import __version__
from keelrule.errors import Diagnostic, KeelruleError, printable
from keelrule.reports.html.environment import environment
from keelrule.reports.json_report import dumped
from keelrule.web import audit_pages, endpoints, rulebook_pages
from keelrule.web.desk import Desk
from keelrule.web.guards import Guard
from keelrule.web.interview import routes as interview
from keelrule.web.views import TEMPLATES, PageView, status_of
from keelrule.workbench.site import edition_html

_STATIC = Path(__file__).with_name("static")
# Fixed here, since the system's table may call a script plain text, and a browser then refuses to run it.
_MEDIA_TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}


def create_app(desk: Desk, hosts: frozenset[str] | None) -> ASGIApp:
    """`hosts` are the names to answer to besides loopback's, or None for any."""
    # The framework's own pages of documentation load their scripts from elsewhere.
    app = FastAPI(title="Keelrule", version=__version__, docs_url=None, redoc_url=None)
    app.state.desk = desk
    app.include_router(endpoints.router)
    for pages in (audit_pages, interview, rulebook_pages):
        app.include_router(pages.router, include_in_schema=False)
    app.add_route("/page.css", _stylesheet, include_in_schema=False)
    app.add_route("/static/{name}", _static, include_in_schema=False)
    app.exception_handler(KeelruleError)(_refuse)
    app.exception_handler(HTTPException)(_not_here)
    app.exception_handler(ClientDisconnect)(lambda request, error: Response(status_code=HTTPStatus.BAD_REQUEST))
    app.exception_handler(Exception)(_own_fault)
    return Guard(app, hosts)


def _stylesheet(request: Request) -> Response:
    """The report's own styles with the page's, as a file, since the policy allows none within a page."""
    return Response(
        environment(TEMPLATES, edition_html.TEMPLATES).get_template("page.css").render(), media_type="text/css"
    )


def _static(request: Request) -> Response:
    path = next((each for each in _STATIC.iterdir() if each.name == request.path_params["name"]), None)
    if path is None or path.suffix not in _MEDIA_TYPES:
        raise HTTPException(HTTPStatus.NOT_FOUND)
    return Response(path.read_bytes(), media_type=_MEDIA_TYPES[path.suffix])


def _is_for_a_program(request: Request) -> bool:
    return request.url.path.startswith(endpoints.PREFIX + "/")


def _refuse(request: Request, error: KeelruleError) -> Response:
    status = status_of(error)
    if _is_for_a_program(request):
        problems = [_as_data(each) for each in error.diagnostics]
        return Response(dumped({"detail": str(error), "problems": problems}) + "\n", status, None, "application/json")
    try:
        return PageView.in_spite_of_errors(request).refusal(error)
    except KeelruleError:  # the bundled rules are the ones being edited
        return PlainTextResponse(f"{error}\n", status)


def _as_data(problem: Diagnostic) -> dict[str, object]:
    told = {key: getattr(problem, key) for key in ("code", "severity", "message", "hint", "context")}
    return told | {key: getattr(problem.place, key, None) for key in ("file", "line", "column")}


def _not_here(request: Request, error: HTTPException) -> Response:
    if _is_for_a_program(request):
        return JSONResponse({"detail": error.detail}, error.status_code, error.headers)
    return PageView.in_spite_of_errors(request).page("absent", error.status_code)


def _own_fault(request: Request, error: Exception) -> Response:
    message = f"a fault in Keelrule itself: {printable(repr(error))}"
    hint = "No verdict stands. The terminal that runs the server has the details; please report them."
    return _refuse(request, KeelruleError(Diagnostic("internal", message, hint=hint)))
