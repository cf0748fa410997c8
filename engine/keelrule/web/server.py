"""Listening, until interrupted."""

from __future__ import annotations

import socket

import uvicorn

from keelrule.errors import Diagnostic, InputError, cause_of
from keelrule.web.app import create_app
from keelrule.web.desk import Desk
from keelrule.web.guards import is_loopback

_SECONDS_TO_FINISH = 10  # for a client that has stopped reading its answer


class _Uvicorn(uvicorn.Server):
    """Left to itself, it would wait for every audit to end."""

    def __init__(self, config: uvicorn.Config, desk: Desk) -> None:
        super().__init__(config)
        self._desk = desk

    async def shutdown(self, sockets: list[socket.socket] | None = None) -> None:
        self._desk.queue.close()
        await super().shutdown(sockets)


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
        config.timeout_graceful_shutdown = _SECONDS_TO_FINISH
        self._server = _Uvicorn(config, desk)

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
