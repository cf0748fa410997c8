"""What every request must pass, and what every response carries."""

from __future__ import annotations

import ipaddress
from dataclasses import dataclass
from http import HTTPStatus
from urllib.parse import urlsplit

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import PlainTextResponse, Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

POLICY = "Content-Security-Policy"
_NOTHING = "default-src 'none'; base-uri 'none'; frame-ancestors 'none'"
PAGE_POLICY = f"{_NOTHING}; style-src 'self'; script-src 'self'; img-src 'self'; connect-src 'self'; form-action 'self'"
# A report is one file, so its styles and its pictures' stand within it. It runs no script at all.
REPORT_POLICY = f"{_NOTHING}; style-src 'unsafe-inline'; img-src data:; form-action 'none'"
# Shown on the page, it has the page's own script and form for its controls.
SHOWN_REPORT_POLICY = (
    f"{_NOTHING}; style-src 'self' 'unsafe-inline'; script-src 'self'; img-src data:; form-action 'self'"
)
# With no-store, a browser would answer its Back button with an error, or with a second audit.
KEPT_FOR_GOING_BACK = {"Cache-Control": "private, no-cache"}

_HEADERS = {POLICY: PAGE_POLICY, "X-Content-Type-Options": "nosniff", "Referrer-Policy": "no-referrer"}


def is_loopback(host: str) -> bool:
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host == "localhost"


@dataclass
class Guard:
    app: ASGIApp
    hosts: frozenset[str] | None  # names to answer to besides loopback's; None for any

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                for name, value in _HEADERS.items():
                    headers.setdefault(name, value)
            await send(message)

        refusal = self._refusal(scope["method"], Headers(scope=scope)) if scope["type"] == "http" else None
        await (refusal or self.app)(scope, receive, send_with_headers)

    def _refusal(self, method: str, headers: Headers) -> Response | None:
        # Another site can point its own name at loopback, and would then be let read the answers.
        if not self._answers_to(headers.get("host", "")):
            return PlainTextResponse("This server answers only to localhost.\n", HTTPStatus.BAD_REQUEST)
        if method == "POST" and headers.get("sec-fetch-site") in ("cross-site", "same-site"):
            return PlainTextResponse("This server takes no forms from other sites.\n", HTTPStatus.FORBIDDEN)
        return None

    def _answers_to(self, header: str) -> bool:
        try:
            host = urlsplit(f"//{header}").hostname or ""
        except ValueError:
            host = ""
        return self.hosts is None or host in self.hosts or is_loopback(host)
