"""The three weights of a finding."""

from __future__ import annotations

from collections.abc import Iterable

from keelrule.errors import Diagnostic, Place, Severity
from keelrule.rulebook.model import Clause

SEVERITIES: tuple[Severity, ...] = ("error", "warning", "note")
ERROR, WARNING, NOTE = SEVERITIES


def finding(
    severity: Severity, code: str, message: str, place: Place | None, hint: str, context: str = "", *related: Place
) -> Diagnostic:
    return Diagnostic(code, message, place, hint, context, severity, related)


def under(clause: Clause | None) -> str:
    """The clause as the file that holds it numbers it."""
    return f"clause {clause.worded_in[1][1]}" if clause else ""


def some(names: Iterable[str], most: int = 6) -> str:
    listed = list(names)
    return ", ".join(listed[:most]) + (f" and {len(listed) - most} more" if len(listed) > most else "")


def in_order(findings: Iterable[Diagnostic]) -> list[Diagnostic]:
    """Errors first. What several editions share is reported once."""
    once: dict[object, Diagnostic] = {}
    for each in findings:
        once.setdefault((each.place, each.message), each)

    def position(each: Diagnostic) -> tuple[int, str, int, int]:
        place = each.place or Place("")
        return SEVERITIES.index(each.severity), place.file, place.line, place.column

    return sorted(once.values(), key=position)
