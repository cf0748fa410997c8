"""The ships that a change of law affects, as plain data."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator

from keelrule.findings.clause_findings import Measure
from keelrule.findings.ship_results import Finding
from keelrule.findings.verdicts import Verdict
from keelrule.reports.json_figures import plain, unit_of
from keelrule.reports.json_report import FORMAT, MOST_SHIPS_INDENTED, Json, dumped, rules_used
from keelrule.reports.prose.phrases import Phrases
from keelrule.ships.schema import SHIPS
from keelrule.workbench.impact.changes import ClauseImpact, Impact, RegulationImpact, ShipImpact, Side
from keelrule.workbench.impact.flips import Flip, flips

Standing = tuple[str | None, bool | None, Verdict]  # edition, whether it applies, verdict


def standing(finding: Finding | None) -> Standing:
    if finding is None:
        return None, False, Verdict.NOT_APPLICABLE
    return finding.edition.id if finding.edition else None, finding.applies, finding.verdict


class ImpactSummary:
    """Counts the ships as they pass, so that a block's columns need not be kept."""

    def __init__(self) -> None:
        self.affected = 0
        self.ships: Counter[tuple[Verdict, Verdict]] = Counter()  # whose own verdict changes
        self.regulations: Counter[tuple[str, bool, Standing, Standing]] = Counter()

    def counting(self, ships: Iterable[ShipImpact]) -> Iterator[ShipImpact]:
        for ship in ships:
            self.affected += 1
            if ship.old_verdict != ship.new_verdict:
                self.ships[ship.old_verdict, ship.new_verdict] += 1
            for each in ship.changes:
                self.regulations[each.regulation, each.is_national, standing(each.old), standing(each.new)] += 1
            yield ship

    def by_regulation(self) -> list[tuple[tuple[str, bool, Standing, Standing], int]]:
        """Within a regulation, the worst new verdict first."""
        return sorted(self.regulations.items(), key=lambda item: (*item[0][:2], item[0][3][2], -item[1]))


def cautions(impact: Impact) -> list[str]:
    """Why the comparison may show less than its user expects."""
    old, new = impact.old.question, impact.new.question
    if old.rulebook.digest == new.rulebook.digest:
        same = "The two rulebooks are the same. If you edit rules/ itself, name an earlier copy with --old-rules."
        return [same] * (old.as_of == new.as_of)
    known = {(each.regulation, each.id) for each in old.rulebook.editions()}
    return [
        f"{name} ({each.id}) is not in force until {each.in_force_from}. Ask --as-of that day to see its effect."
        for name in new.regulations
        for each in new.rulebook.regulations[name]
        if each.in_force_from > new.as_of and (name, each.id) not in known
    ]


def impact_chunks(impact: Impact, phrases: Phrases) -> Iterator[str]:
    summary = ImpactSummary()
    ships = [_ship(each, phrases) for each in summary.counting(impact.affected())]
    data = {
        "format": FORMAT,
        "old": _side(impact.old),
        "new": _side(impact.new),
        "summary": _summary(summary, impact),
        "cautions": cautions(impact),
        "unread": list(_unread(impact)),
        "ships": ships,
    }
    yield dumped(data, 2 if len(ships) <= MOST_SHIPS_INDENTED else None) + "\n"


def _side(side: Side) -> Json:
    return {"as_of": side.question.as_of.isoformat(), **rules_used(side.question.rulebook)}


def _summary(summary: ImpactSummary, impact: Impact) -> Json:
    return {
        "ships": len(impact.readable),
        "compared": int(impact.readable.sum()),
        "affected": summary.affected,
        "verdicts": [{"old": old.word, "new": new.word, "ships": count} for (old, new), count in summary.ships.items()],
        "regulations": [
            {"regulation": name, "national": is_national, "old": _standing(old), "new": _standing(new), "ships": count}
            for (name, is_national, old, new), count in summary.by_regulation()
        ],
    }


def _unread(impact: Impact) -> Iterator[Json]:
    for row in (~impact.readable).nonzero()[0].tolist():
        errors = dict.fromkeys(each.one_line() for side in (impact.old, impact.new) for each in side.ships.errors(row))
        yield {"index": row, "name": impact.new.ships.name(SHIPS, row), "error": "\n".join(errors)}


def _standing(found: Standing) -> Json:
    return {"edition": found[0], "applies": found[1], "verdict": found[2].word}


def _ship(ship: ShipImpact, phrases: Phrases) -> Json:
    data: Json = {"index": ship.row, "name": ship.name, "old": ship.old_verdict.word, "new": ship.new_verdict.word}
    for key, is_national in (("regulations", False), ("national", True)):
        changes = (each for each in ship.changes if each.is_national == is_national)
        data[key] = {each.regulation: _change(each, phrases) for each in changes}
    return data


def scope_reason(change: RegulationImpact, phrases: Phrases) -> str:
    """Why the regulation now applies or does not, where that is news."""
    is_news = standing(change.old)[1] != standing(change.new)[1]
    return phrases.scope_reason(change.new) if change.new and is_news else ""


def _change(change: RegulationImpact, phrases: Phrases) -> Json:
    data: Json = {"old": _standing(standing(change.old)), "new": _standing(standing(change.new))}
    if reason := scope_reason(change, phrases):
        data["reason"] = reason
    return data | {"clauses": [_clause(change, each) for each in change.clauses]}


def _clause(change: RegulationImpact, found: ClauseImpact) -> Json:
    return {
        "old": found.old and {"clause": found.old.number, "verdict": found.old_verdict.word},
        "new": found.new and {"clause": found.new.number, "verdict": found.new_verdict.word},
        "tests": [_flip(each) for each in flips(change, found)],
    }


def _flip(flip: Flip) -> Json:
    moved = {
        name: {"old": plain(old), "new": plain(new), "unit": unit_of(new)} for name, (old, new) in flip.moved.items()
    }
    sides = {"old": flip.old and _measure(flip.old), "new": flip.new and _measure(flip.new)}
    return {"formula": flip.formula, "for": flip.latest.point.member or None, **sides, "moved": moved}


def _measure(measure: Measure) -> Json:
    data: Json = {"verdict": measure.verdict.word}
    if measure.actual and measure.required and measure.actual.type.kind == "number":
        data |= {"actual": plain(measure.actual), "relation": measure.relation, "required": plain(measure.required)}
        data["unit"] = unit_of(measure.actual)
    return data
