"""Listening, until interrupted."""

from __future__ import annotations

import socket

import uvicorn

from keelrule.errors import Diagnostic, InputError, cause_of
from keelrule.web.app import create_app
from keelrule.web.desk import Desk
from keelrule.web.guards import is_loopback


class Server:
    """Has its port as soon as it is made. Raises InputError for a port that cannot be had."""

    def __init__(self, host: str, port: int, desk: Desk) -> None:
        self.socket = _listen(host, port)
        address, port = self.socket.getsockname()[:2]
        self.is_private = is_loopback(address)
        self.url = f"http://[{address}]:{port}/" if ":" in address else f"http://{address}:{port}/"
        app = create_app(desk, frozenset([host.lower()]) if self.is_private else None)
        # The log of requests would keep what was typed into the form.
        config = uvicorn.Config(app, access_log=False, log_level="warning", server_header=False, ws="none")
        self._server = uvicorn.Server(config)

    def run(self) -> None:
        self._server.run([self.socket])

    def stop(self) -> None:
        self._server.should_exit = True


def _listen(host: str, port: int) -> socket.socket:
    try:
        if not host.strip():  # which would mean every address
            raise OSError("no host is named")
        return socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except (OSError, TypeError) as error:
        cause = cause_of(error).split(" (")[0]
        hint = "Check --host, or name another --port. With --port 0, a free one is chosen."
        raise InputError(Diagnostic("no-port", f"cannot listen on {host}:{port}: {cause}.", hint=hint)) from None
