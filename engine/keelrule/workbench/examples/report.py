"""`keelrule test`: the result as data, and the same as text. It is for authors, and so in English only."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property

from keelrule.errors import Place, printable
from keelrule.reports.json_report import FORMAT, Json, rules_used
from keelrule.reports.prose.phrases import Phrases
from keelrule.reports.text.explanation import step_json, step_lines
from keelrule.reports.text.terminal import wrapped
from keelrule.rulebook.wording.wording import Wording
from keelrule.workbench.examples.cases import ExampleCase
from keelrule.workbench.examples.coverage import Coverage
from keelrule.workbench.examples.failures import at_fault, clause_verdicts, trace_of
from keelrule.workbench.examples.running import ExampleResult, Run
from keelrule.workbench.examples.subjects import UNKNOWN, Observation

TRACE_DEPTH = 3  # without --verbose
DIGITS = 9  # enough to show any difference that fails


def place_json(place: Place) -> Json:
    return {"file": place.file, "line": place.line, "column": place.column}


def place_text(data: Json) -> str:
    return f"{data['file']}:{data['line']}:{data['column']}"


def counted(count: int, noun: str, plural: str = "") -> str:
    return f"{count} {noun if count == 1 else plural or noun + 's'}"


class ExampleReport:
    def __init__(self, run: Run, coverage: Coverage | None, verbose: bool) -> None:
        self.rulebook = run.suite.rulebook
        self.results = run.by_case()
        self.coverage = coverage
        self.verbose = verbose

    @cached_property
    def phrases(self) -> Phrases:
        """Only a trace needs the wording."""
        return Phrases(Wording(self.rulebook))

    @cached_property
    def data(self) -> Json:
        cases = [self._case(case, results) for case, results in self.results.items()]
        failed = sum(not case["passed"] for case in cases)
        data = {"format": FORMAT, **rules_used(self.rulebook), "passed": len(cases) - failed, "failed": failed}
        return data | {"cases": cases} | ({"coverage": _coverage(self.coverage)} if self.coverage else {})

    def _case(self, case: ExampleCase, results: list[ExampleResult]) -> Json:
        edition = case.home.edition
        return {
            "name": case.name,
            **place_json(case.place),
            "of": case.holder.label,
            "regulation": edition.regulation if edition else None,
            "edition": (edition.id or None) if edition else None,
            "as_of": case.as_of.isoformat(),
            "passed": all(each.is_met for each in results),
            "failures": [self._failure(each) for each in results if not each.is_met],
        }

    def _failure(self, result: ExampleResult) -> Json:
        expectation = result.expectation
        steps = trace_of(result, None if self.verbose else TRACE_DEPTH)
        return {
            "subject": expectation.label,
            **place_json(expectation.written.place()),
            "expected": expectation.wanted.text,
            "actual": self.actual(result),
            "clauses": {clause.citation: verdict.word for clause, verdict in clause_verdicts(result).items()},
            "trace": [step_json(step, self.phrases, citation) for citation, step in steps],
        }

    def actual(self, result: ExampleResult) -> str:
        """What came out, where it is not what was expected."""
        return "; ".join(self._actual(result, each) for each in at_fault(result)) or _absent(result)

    def _actual(self, result: ExampleResult, seen: Observation) -> str:
        expectation, unit, text = result.expectation, result.expectation.wanted.unit, seen.answer
        if not isinstance(text, str):
            text = self.phrases.amount(text / unit.factor, unit, DIGITS)
        elif text == UNKNOWN and expectation.subject.kind == "value":
            bounds = self.phrases.datum(seen.point.datum(expectation.subject.roots[0]))
            text += f" ({bounds})" * (bounds != self.phrases.say("value.unknown"))
        return f"{text} for {seen.point.member}" if seen.point.axes and expectation.member is None else text

    def lines(self) -> Iterator[str]:
        for case in self.data["cases"]:
            if case["passed"] and self.verbose:
                yield printable(f"{place_text(case)}: passed: {case['of']}: {case['name']}")
            for failure in case["failures"]:
                yield from self._failure_lines(case, failure)
        if coverage := self.data.get("coverage"):
            yield from _coverage_lines(coverage)
        passed, failed = self.data["passed"], self.data["failed"]
        yield f"{counted(passed + failed, 'case')}: {passed} passed, {failed} failed."

    def _failure_lines(self, case: Json, failure: Json) -> Iterator[str]:
        yield printable(f"{place_text(failure)}: failed: {case['of']}: {case['name']}")
        yield from wrapped(f"{failure['subject']}: expected {failure['expected']}, but got {failure['actual']}", 2)
        edition = f"in {case['regulation']} ({case['edition']}), " * bool(case["edition"])
        yield from wrapped(f"Run {edition}as of {case['as_of']}.", 2)
        if len(failure["clauses"]) > 1:
            yield from wrapped("; ".join(f"{number} {word}" for number, word in failure["clauses"].items()), 2)
        for step in failure["trace"]:
            yield from step_lines(step, self.phrases, 4, None)
        yield ""


def _absent(result: ExampleResult) -> str:
    members = ", ".join(each.point.member for each in result.observed)
    return f"no such member (there are: {members})" if members else "no value, since the ship has no such members"


def _coverage(coverage: Coverage) -> Json:
    return {
        "clauses": coverage.clauses,
        "branches": coverage.branches,
        "unreached_clauses": [{"of": each.label, **place_json(each.place)} for each in coverage.unreached_clauses],
        "unreached_branches": [
            {"of": each.holder.label, **place_json(each.place), "kind": each.kind, "lack": each.lack}
            | {"text": each.place.excerpt[each.place.column - 1 :][: each.place.width].strip()}
            for each in coverage.unreached_branches
        ],
    }


def _coverage_lines(coverage: Json) -> Iterator[str]:
    clauses, branches = coverage["unreached_clauses"], coverage["unreached_branches"]
    if clauses or branches:
        yield "Not reached by any example:"
        yield from (printable(f"{place_text(each)}: {each['of']}") for each in clauses)
        whole = {each["of"] for each in clauses}
        for each in (each for each in branches if each["of"] not in whole):
            yield printable(f"{place_text(each)}: {each['of']}: {each['lack']}: {each['text']}")
        yield ""
    yield (
        f"Reached: {coverage['clauses'] - len(clauses)} of {counted(coverage['clauses'], 'clause')}, "
        f"{coverage['branches'] - len(branches)} of {counted(coverage['branches'], 'branch', 'branches')}."
    )
