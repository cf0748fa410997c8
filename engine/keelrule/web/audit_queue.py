"""The one limit that all of a server's audits share: how many run, how many wait, and for how long."""

from __future__ import annotations

import asyncio
import math
from collections.abc import Callable

from anyio import CancelScope, CapacityLimiter, from_thread, move_on_after, to_thread
from starlette.requests import ClientDisconnect, Request
from starlette.responses import Response

from keelrule import progress
from keelrule.errors import Diagnostic, KeelruleError, Message
from keelrule.web.uploads import Upload, read_body, unpack

MOST_AUDITS = 8
MOST_WAITING = 16


class Unavailable(KeelruleError):
    """The request is sound, and the server cannot answer it now."""


class AuditQueue:
    """Used only from the server's event loop."""

    def __init__(self, seconds: float = math.inf) -> None:
        self.seconds = seconds  # from the arrival of a request
        # Audits wait for these, and not for the threads that serve the pages.
        self._auditors = CapacityLimiter(MOST_AUDITS)
        self._present: set[CancelScope] = set()
        self._is_closed = False

    def __len__(self) -> int:
        """The requests that are being received, waiting or running."""
        return len(self._present)

    async def audit(self, request: Request, work: Callable[[Upload], Response]) -> Response:
        """Raises Unavailable, or ClientDisconnect if nobody is left to tell."""
        if len(self) >= MOST_AUDITS + MOST_WAITING:
            message = Message("the server is busy with {count} other audits.", count=len(self))
            raise Unavailable(Diagnostic("busy", message, hint=Message("Try again in a minute.")))
        if self._is_closed:
            raise self._stopped()
        watcher = None
        with move_on_after(self.seconds) as scope:
            self._present.add(scope)
            try:
                body, content_type = await read_body(request), request.headers.get("content-type", "")
                watcher = asyncio.create_task(_cancel_on_leaving(request, scope))
                # A thread cannot be stopped from outside, so it keeps its place until it has noticed.
                return await to_thread.run_sync(_stoppably, work, body, content_type, limiter=self._auditors)
            finally:
                self._present.remove(scope)
                if watcher:
                    watcher.cancel()
        raise ClientDisconnect if watcher and watcher.done() else self._stopped()

    def close(self) -> None:
        """Stops every audit, and takes no more."""
        self._is_closed = True
        for scope in self._present:
            scope.cancel()

    def _stopped(self) -> Unavailable:
        if self._is_closed:
            return Unavailable(
                Diagnostic("stopping", Message("the server is being stopped."), hint=Message("No verdict stands."))
            )
        message = Message("the audit was stopped at the limit of {seconds:g} s.", seconds=self.seconds)
        hint = Message(
            "Ask about fewer ships or regulations, use the command line, or start the server with --time-limit."
        )
        return Unavailable(Diagnostic("time-limit", message, hint=hint))


def _stoppably(work: Callable[[Upload], Response], body: bytes, content_type: str) -> Response:
    # The terminal that runs the server is told no progress, which would name the uploads.
    with progress.stoppable_by(from_thread.check_cancelled), progress.listening(lambda *_: None):
        return work(unpack(body, content_type))


async def _cancel_on_leaving(request: Request, scope: CancelScope) -> None:
    while (await request.receive())["type"] != "http.disconnect":
        pass
    scope.cancel()
