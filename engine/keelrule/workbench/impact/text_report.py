"""The ships that a change of law affects, for reading: a summary, then each ship."""

from __future__ import annotations

from collections.abc import Iterator

from keelrule.findings.clause_findings import Measure
from keelrule.findings.verdicts import Verdict
from keelrule.reports.prose.phrases import Phrases
from keelrule.reports.text.terminal import table, wrapped
from keelrule.rulebook.folder import bundled
from keelrule.workbench.impact.changes import ClauseImpact, Impact, RegulationImpact, ShipImpact, Side
from keelrule.workbench.impact.flips import Flip, flips
from keelrule.workbench.impact.json_report import ImpactSummary, Standing, cautions, scope_reason, standing

_SCOPES = {True: "applies", False: "does not apply", None: "may apply"}
_SIGNS = {"<=": "≤", ">=": "≥", "!=": "≠"}


def impact_lines(impact: Impact, phrases: Phrases) -> Iterator[str]:
    summary = ImpactSummary()
    ships = [line for ship in summary.counting(impact.affected()) for line in _ship(ship, phrases)]
    yield from wrapped(_side(impact.old), 5, "Old:")
    yield from wrapped(_side(impact.new), 5, "New:")
    yield ""
    yield from _summary(summary, impact)
    for caution in cautions(impact):
        yield from ("", *wrapped(caution))
    yield from ships


def _side(side: Side) -> str:
    rulebook = side.question.rulebook
    name = "the bundled rules" if rulebook.folder == bundled("rules") else str(rulebook.folder)
    name += "".join(f" with {each.name}" for each in rulebook.layers)
    return f"{name} ({rulebook.digest[:8]}), as of {side.question.as_of}"


def _ships(count: int) -> str:
    return f"{count} ship{'' if count == 1 else 's'}"


def _summary(summary: ImpactSummary, impact: Impact) -> Iterator[str]:
    compared, unread = int(impact.readable.sum()), int((~impact.readable).sum())
    if summary.affected:
        yield f"Affected: {summary.affected} of {_ships(compared)}."
    else:
        yield f"No verdict, scope or edition changes for the {_ships(compared)} compared."
    if unread:
        yield f"Not compared: {_ships(unread)} that could not be read."
    for (old, new), count in sorted(summary.ships.items(), key=lambda item: item[0][::-1]):
        yield f"  {_ships(count)} as a whole: {_verdicts(old, new)}"
    rows = [
        (_regulation(name, is_national), _transition(old, new), str(count))
        for (name, is_national, old, new), count in summary.by_regulation()
    ]
    if rows:
        yield from ("", *table([("Regulation", "Change", "Ships"), *rows], 2))


def _regulation(name: str, is_national: bool) -> str:
    return name + " (national)" * is_national


def _verdicts(old: Verdict, new: Verdict) -> str:
    before, after = (each.word.replace("_", " ") for each in (old, new))
    return f"still {after}" if old == new else f"{before} → {after}"


def _transition(old: Standing, new: Standing) -> str:
    parts = [_verdicts(old[2], new[2])]
    if old[1] != new[1]:
        parts.append(f"{_SCOPES[old[1]]} → {_SCOPES[new[1]]}")
    if old[0] != new[0]:
        parts.append(f"edition {old[0] or 'none'} → {new[0] or 'none'}")
    return "; ".join(parts)


def _ship(ship: ShipImpact, phrases: Phrases) -> Iterator[str]:
    yield from ("", *wrapped(f"{ship.name}: {_verdicts(ship.old_verdict, ship.new_verdict)}"))
    for change in ship.changes:
        transition = _transition(standing(change.old), standing(change.new))
        yield from _hanging(f"{_regulation(change.regulation, change.is_national)}: {transition}", 2)
        if reason := scope_reason(change, phrases):
            yield from _hanging(reason, 4)
        yield from _clauses(change, phrases)


def _clauses(change: RegulationImpact, phrases: Phrases) -> Iterator[str]:
    """Those with no figures to show share a line."""
    alike: dict[str, list[str]] = {}
    for clause in change.clauses:
        verdicts = _verdicts(clause.old_verdict, clause.new_verdict)
        if flipped := list(flips(change, clause)):
            yield from wrapped(f"{_citation(clause, change)}: {verdicts}", 4)
            yield from (line for each in flipped for line in _flip(each, phrases))
        else:
            alike.setdefault(verdicts, []).append(_citation(clause, change))
    for verdicts, citations in alike.items():
        yield from _hanging(f"{', '.join(citations)}: {verdicts}", 4)


def _citation(clause: ClauseImpact, change: RegulationImpact) -> str:
    old, new = (each.citation if each else "" for each in (clause.old, clause.new))
    if old == new or not (standing(change.old)[0] and standing(change.new)[0]):
        return new or old
    return f"{new} (was {old})" if old and new else f"{new} (new)" if new else f"{old} (deleted)"


def _flip(flip: Flip, phrases: Phrases) -> Iterator[str]:
    member = flip.latest.point.member
    yield from _hanging(f"{member}: {flip.formula}" if member else flip.formula, 6)
    for when, measure in (("was", flip.old), ("now", flip.new)):
        if measure:
            yield from _hanging(f"{when} {_measure(measure, phrases)}", 8)
    if moved := ["{} {} → {}".format(name, *phrases.apart(old, new)) for name, (old, new) in flip.moved.items()]:
        yield from _hanging(f"moved: {'; '.join(moved)}", 8)


def _measure(measure: Measure, phrases: Phrases) -> str:
    state = {Verdict.COMPLIES: "met", Verdict.FAILS: "not met"}.get(measure.verdict, "undetermined")
    if not (measure.actual and measure.required):
        return state
    actual, required = phrases.apart(measure.actual, measure.required)
    return f"{state}: {actual}, needs {_SIGNS.get(measure.relation, measure.relation)} {required}"


def _hanging(text: str, indent: int) -> Iterator[str]:
    return (line if number else line[2:] for number, line in enumerate(wrapped(text, indent + 2)))
