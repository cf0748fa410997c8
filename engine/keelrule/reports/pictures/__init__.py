"""The pictures of a report, as inline SVG."""

from __future__ import annotations

from keelrule.evaluation.findings import Finding, ShipResult
from keelrule.reports.phrases import Phrases
from keelrule.reports.pictures.picture import Picture

__all__ = ["Picture", "pictures", "timeline"]


def timeline(result: ShipResult, phrases: Phrases) -> Picture | None:
    return None


def pictures(finding: Finding, phrases: Phrases) -> list[Picture]:
    return []
