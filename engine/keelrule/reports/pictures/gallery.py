"""Every picture that a finding has."""

from __future__ import annotations

from keelrule.findings.ship_results import Finding
from keelrule.reports.pictures.gathering.clearances import sections
from keelrule.reports.pictures.gathering.damages import damages
from keelrule.reports.pictures.gathering.dates import timeline
from keelrule.reports.pictures.gathering.outflow import limit_curve, outflow_shares
from keelrule.reports.pictures.gathering.stability import lever_curves
from keelrule.reports.pictures.gathering.tank_verdicts import tank_verdicts
from keelrule.reports.pictures.picture import Picture
from keelrule.reports.prose.phrases import Phrases

__all__ = ["Picture", "pictures", "timeline"]

_KINDS = (tank_verdicts, sections, limit_curve, outflow_shares, damages, lever_curves)


def pictures(finding: Finding, phrases: Phrases) -> list[Picture]:
    """Each kind finds for itself whether the regulation has anything for it, so a new edition needs no code here."""
    if not (finding.applies and finding.is_audited and finding.edition):
        return []
    return [picture for kind in _KINDS for picture in kind(finding, phrases)]
