"""The review pack: one page to print, with all that is needed to check the selected clauses and to sign for them."""

from __future__ import annotations

import datetime
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from keelrule.errors import RuleError
from keelrule.files.tree import Scalar, Tree
from keelrule.files.tree import Sequence as TreeSequence
from keelrule.reports.html.environment import render
from keelrule.rulebook.loader import LoadedRulebook
from keelrule.rulebook.model import Clause, Definition, Edition
from keelrule.rulebook.reviews.records import CheckedText, Reviews
from keelrule.version import VERSION
from keelrule.workbench.editions.comparison import compare
from keelrule.workbench.editions.comparison_text import ComparisonText
from keelrule.workbench.editions.consolidation import Consolidated
from keelrule.workbench.editions.edition_phrases import EditionPhrases
from keelrule.workbench.editions.rewording import sifted
from keelrule.workbench.examples.cases import ExampleCase, read_suite
from keelrule.workbench.examples.holders import holders_of
from keelrule.workbench.examples.report import ExampleReport
from keelrule.workbench.examples.running import run_suite
from keelrule.workbench.review.figures import Marked, marked
from keelrule.workbench.review.report import counts, signature
from keelrule.workbench.review.selection import Selection
from keelrule.workbench.site import edition_html
from keelrule.workbench.site.edition_html import EditionHtml

TEMPLATES = Path(__file__).with_name("templates")
_LONGEST_GIVEN = 400  # characters


class ExampleRow(NamedTuple):
    name: str
    given: str
    edition: Edition | None  # that it ran in, if that is another
    results: list[tuple[str, str, str]]  # what is asked, what is expected, and what came out if it is not that


@dataclass
class Pack:
    selection: Selection
    rulebook: LoadedRulebook
    reviews: Reviews
    phrases: EditionPhrases
    as_of: datetime.date
    text: CheckedText | None = None
    impact: Sequence[str] = ()  # as `keelrule impact` prints it

    def html(self) -> str:
        """Raises RuleError if an example cannot be read."""
        values = {"pack": self, "version": VERSION, "counts": counts, "signature": signature}
        return render("pack.html", self.phrases, TEMPLATES, edition_html.TEMPLATES, **values)

    def typeset(self, edition: Edition) -> EditionHtml:
        return EditionHtml(Consolidated(self.rulebook, edition, self.as_of), self.phrases, self)

    # A link leads to a clause of this page, or nowhere.
    def edition(self, edition: Edition) -> str:
        return ""

    def clause(self, clause: Clause) -> str:
        return f"#{self.anchor(clause)}" if clause in self.selection.get(clause.edition, ()) else ""

    def fact(self, fact: Definition) -> str:
        return ""

    def anchor(self, clause: Clause) -> str:
        return "-".join((clause.edition.regulation, clause.edition.id, clause.number)).replace(" ", "-")

    def paragraph(self, clause: Clause) -> Marked | None:
        official = self.phrases.wording.official_text(clause)
        return marked(clause, official.text, self.phrases) if official else None

    def diff(self, edition: Edition) -> str:
        if edition.base is None:
            return ""
        found = sifted(compare(edition.base, edition), (self.rulebook, self.rulebook))
        return "\n".join(ComparisonText(found, self.phrases, self.phrases).lines())

    @cached_property
    def examples(self) -> dict[Clause, list[ExampleRow]]:
        """A clause that an amendment has changed has only the amendment's, since the others tell of the old one."""
        clauses = [clause for own in self.selection.values() for clause in own]
        written = {tree for clause in clauses for tree in clause.written.values()}
        suite = read_suite(self.rulebook, [each for each in holders_of(self.rulebook) if each.tree in written])
        if suite.problems:
            raise RuleError(*suite.problems)
        report, found = ExampleReport(run_suite(suite), None, verbose=False), defaultdict(list)
        for clause in clauses:
            for case, results in report.results.items():
                is_here = case.home.edition is clause.edition
                if case.holder.tree in clause.written.values() and (is_here or not clause.changed_in):
                    rows = [
                        (
                            each.expectation.label,
                            each.expectation.wanted.text,
                            "" if each.is_met else report.actual(each),
                        )
                        for each in results
                    ]
                    found[clause].append(
                        ExampleRow(case.name, _given(case), None if is_here else case.home.edition, rows)
                    )
        return found

    @property
    def failed_examples(self) -> int:
        return sum(any(actual for _, _, actual in row.results) for rows in self.examples.values() for row in rows)


def _given(case: ExampleCase) -> str:
    """What the case itself says of its ship, with the name of the sample ship that gives the rest."""
    samples = {Path(name.source.name).stem for name in case.ship.keys.values() if name.source.name != case.place.file}
    own = (key for key, name in case.ship.keys.items() if name.source.name == case.place.file)
    text = "; ".join(
        [*(f"like: {each}" for each in samples), *(f"{key}: {_flowing(case.ship.values[key])}" for key in own)]
    )
    if case.home.edition and case.as_of != case.home.edition.in_force_from != datetime.date.min:
        text = f"as of: {case.as_of}; {text}"
    return text if len(text) <= _LONGEST_GIVEN else text[:_LONGEST_GIVEN] + " …"


def _flowing(tree: Tree) -> str:
    if isinstance(tree, Scalar):
        return tree.text
    if isinstance(tree, TreeSequence):
        return f"[{', '.join(map(_flowing, tree.items))}]"
    return "{" + ", ".join(f"{key}: {_flowing(value)}" for key, value in tree.values.items()) + "}"
