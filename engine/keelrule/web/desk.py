"""What the routes share: the rules and their wording, and the threads that audit."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

from anyio import CapacityLimiter, to_thread
from starlette.requests import Request
from starlette.responses import Response

from keelrule.rulebook.folder import Rules
from keelrule.rulebook.loader import load_rulebook
from keelrule.rulebook.wording.wording import FALLBACK_LANGUAGE, Wording
from keelrule.web.uploads import Upload, read_body, unpack

MOST_AUDITS = 8


@dataclass
class Desk:
    rules: Rules | Path | None = None
    texts: Path | None = None
    # Audits wait for these, and not for the threads that serve the pages.
    _auditors: CapacityLimiter = field(default_factory=lambda: CapacityLimiter(MOST_AUDITS))

    @staticmethod
    def of(request: Request) -> Desk:
        desk: Desk = request.app.state.desk
        return desk

    def wording(self, language: str = FALLBACK_LANGUAGE) -> Wording:
        """With the rulebook as its files now stand, so that an author need not restart."""
        return Wording(load_rulebook(self.rules), language, self.texts)

    async def audit(self, request: Request, work: Callable[[Upload], Response]) -> Response:
        body, content_type = await read_body(request), request.headers.get("content-type", "")
        return await to_thread.run_sync(lambda: work(unpack(body, content_type)), limiter=self._auditors)
