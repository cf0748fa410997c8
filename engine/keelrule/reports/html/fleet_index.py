"""The first pages of a fleet's report: the counts, the ships that fail, and what is missing."""

from __future__ import annotations

from collections import Counter, defaultdict

from markupsafe import Markup

from keelrule.findings.ship_results import ShipResult
from keelrule.findings.verdicts import Verdict
from keelrule.reports.html.references import References, told
from keelrule.rulebook.numbering import number_order
from keelrule.value_types import value_type


@value_type
class IndexRow:
    name: str
    anchor: str
    verdict: Verdict | None  # none if the ship could not be read
    why: str  # the clauses that fail, the regulations that are open, or the first fault of its file


class FleetIndex:
    """It keeps a row of words for each ship, and none of its results."""

    def __init__(self, refer: References) -> None:
        self.refer = refer
        self.rows: list[IndexRow] = []
        self._counts: dict[tuple[str, str], Counter[Verdict]] = defaultdict(Counter)
        self._lacking: dict[tuple[str, str], list[IndexRow]] = defaultdict(list)

    def add(self, result: ShipResult, anchor: str) -> None:
        refer = self.refer
        if result.errors:
            self.rows.append(IndexRow(result.name, anchor, None, told(result.errors[0], refer.phrases)))
            return
        verdict = result.verdict
        worst = [each for each in result.findings if each.verdict == verdict < Verdict.COMPLIES]
        failed = [found.clause for each in worst if verdict == Verdict.FAILS for found in each.counting(verdict)]
        self.rows.append(IndexRow(result.name, anchor, verdict, refer.cited(failed) or refer.numbers(worst)))
        for each in result.findings:
            edition = refer.phrases.wording.cited(each.edition) if each.edition else ""
            self._counts[refer.title(each), edition][each.verdict] += 1
        for lack in result.missing:
            self._lacking[lack.collection, lack.key].append(self.rows[-1])

    def having(self, verdict: Verdict | None) -> list[IndexRow]:
        return [each for each in self.rows if each.verdict == verdict]

    @property
    def regulations(self) -> list[tuple[str, str, Counter[Verdict]]]:
        """Those that concern some ship: title, edition, and how many ships have each verdict."""
        rows = [(*key, counts) for key, counts in self._counts.items() if set(counts) != {Verdict.NOT_APPLICABLE}]
        return sorted(rows, key=lambda row: (min(row[2]), number_order(row[0].partition(" ")[0])))

    @property
    def missing(self) -> list[tuple[Markup, list[IndexRow]]]:
        """The facts that most ships lack come first."""
        ranked = sorted(self._lacking.items(), key=lambda each: -len(each[1]))
        return [(self.refer.fact(*fact), ships) for fact, ships in ranked]
