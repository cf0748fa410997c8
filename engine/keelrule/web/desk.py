"""What the routes share: the rules and their wording, and the queue of audits."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path

from starlette.requests import Request

from keelrule.rulebook.folder import Rules
from keelrule.rulebook.loader import load_rulebook
from keelrule.rulebook.wording.wording import FALLBACK_LANGUAGE, Wording
from keelrule.web.audit_queue import AuditQueue


@dataclass
class Desk:
    rules: Rules | Path | None = None
    texts: Path | None = None
    queue: AuditQueue = field(default_factory=AuditQueue)

    @staticmethod
    def of(request: Request) -> Desk:
        desk: Desk = request.app.state.desk
        return desk

    def wording(self, language: str = FALLBACK_LANGUAGE) -> Wording:
        """With the rulebook as its files now stand, so that an author need not restart."""
        return Wording(load_rulebook(self.rules), language, self.texts)
