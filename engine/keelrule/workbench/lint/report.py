"""The findings of `lint` for a terminal, an editor or a program."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from keelrule.errors import Diagnostic, Place
from keelrule.reports.json_report import FORMAT, Json, dumped
from keelrule.workbench.lint.findings import SEVERITIES


def lint_lines(findings: Sequence[Diagnostic], form: str) -> Iterator[str]:
    counts = Counter[str](each.severity for each in findings)
    if form == "json":
        totals = {f"{severity}s": counts[severity] for severity in SEVERITIES}
        yield dumped({"format": FORMAT, **totals, "findings": [_finding(each) for each in findings]})
    elif form == "line":
        yield from map(_line, findings)
    else:
        # The gravest come last, where a terminal leaves them in sight.
        *grave, slight = ([each for each in findings if each.severity == severity] for severity in SEVERITIES)
        yield from [*map(_line, slight), ""] if slight else ()
        yield from (f"{_coded(each)}\n" for group in reversed(grave) for each in group)
        yield ", ".join(f"{counts[each]} {each}{'s' * (counts[each] != 1)}" for each in SEVERITIES) + "."


def _coded(finding: Diagnostic) -> Diagnostic:
    return replace(finding, message=f"{finding.message} [{finding.code}]")


def _line(finding: Diagnostic) -> str:
    return f"{finding.one_line()} [{finding.code}]"


def _finding(finding: Diagnostic) -> Json:
    return {
        "severity": finding.severity,
        "code": finding.code,
        **_place(finding.place),
        "context": finding.context or None,
        "message": finding.message,
        "remedy": finding.hint or None,
        "related": [_place(each) for each in finding.related],
    }


def _place(place: Place | None) -> Json:
    return {key: place and getattr(place, key) for key in ("file", "line", "column", "width")}
