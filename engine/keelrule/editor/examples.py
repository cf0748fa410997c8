"""The examples at a spot of a rule file: their results line by line, and a name's value in them."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from keelrule.editor.cursor import last_line
from keelrule.errors import Diagnostic, Place
from keelrule.reports.prose.phrases import Phrases
from keelrule.rulebook.loader import LoadedRulebook
from keelrule.rulebook.model import Definition
from keelrule.rulebook.outcomes import named_value
from keelrule.workbench.examples.cases import read_suite
from keelrule.workbench.examples.holders import Holder, holders_of
from keelrule.workbench.examples.report import ExampleReport
from keelrule.workbench.examples.running import run_suite
from keelrule.workbench.examples.subjects import Subject, observe

_EXAMPLES = "examples"
_MOST_MEMBERS = 8


def holders_with_examples(rulebook: LoadedRulebook, path: Path) -> Iterator[tuple[Holder, Place]]:
    """Each with the place of its key `examples`."""
    for holder in holders_of(rulebook):
        if holder.place.file == str(path) and _EXAMPLES in holder.tree.keys:
            yield holder, holder.tree.keys[_EXAMPLES].place()


def holder_at(rulebook: LoadedRulebook, path: Path, line: int) -> Holder | None:
    holders = (each for each, _ in holders_with_examples(rulebook, path))
    return next((each for each in holders if each.place.line <= line <= last_line(each.tree)), None)


def results_of(rulebook: LoadedRulebook, holder: Holder) -> list[Diagnostic]:
    """One for each thing that is expected: a note where it is met, and an error where it is not."""
    suite = read_suite(rulebook, [holder])
    report, found = ExampleReport(run_suite(suite), None, verbose=False), list(suite.problems)
    for case, results in report.results.items():
        for result in results:
            label, wanted, place = (
                result.expectation.label,
                result.expectation.wanted,
                result.expectation.written.place(),
            )
            if result.is_met:
                found.append(Diagnostic("passed", f"✓ {label}: {wanted.text}", place, severity="note"))
            else:
                message = f"✗ {label}: {wanted.text} is expected, but it is {report.actual(result)}."
                found.append(Diagnostic("failed", message, place, context=case.name))
    return found


def value_in_example(
    rulebook: LoadedRulebook, holder: Holder, line: int, definition: Definition, phrases: Phrases
) -> tuple[str, str] | None:
    """The name of the case that the line is in, or else of the first; and the value there."""
    run = run_suite(read_suite(rulebook, [holder])).by_case()
    case = next((each for each in reversed(run) if each.place.line <= line), next(iter(run), None))
    if case is None or definition.parameters:
        return None
    scope = case.home.edition.scope if case.home.edition else rulebook.facts
    if not scope.find(definition.name):
        return None
    node, ship = named_value(definition.name, scope).node, run[case][0].ship
    if node.type.kind in ("curve", "shape", "words"):
        return None
    is_list = node.type.kind == "members"
    subject = Subject("members", (node,)) if is_list else Subject("value", (node,), node.axes)
    (seen,) = observe(subject, ship.evaluation, [ship.row])
    texts = [
        str(answer) if is_list else f"{point.member}: " * bool(point.axes) + phrases.datum(point.datum(node))
        for point, answer in seen[:_MOST_MEMBERS]
    ]
    return case.name, "; ".join(texts + ["…"] * (len(seen) > _MOST_MEMBERS)) or "no member"
