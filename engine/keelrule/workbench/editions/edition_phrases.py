"""The words for editions and provisions, which the views of `show` and `diff` share."""

from __future__ import annotations

import datetime
from collections.abc import Iterator, Sequence

from keelrule.language.notation import AS_WRITTEN, Notation
from keelrule.reports.prose.phrases import Phrases, sentence
from keelrule.rulebook.model import Clause, Definition, Edition, Reading
from keelrule.rulebook.provisions import Provision
from keelrule.workbench.editions.comparison import Comparison
from keelrule.workbench.editions.consolidation import author_of
from keelrule.workbench.editions.formula_layout import FormulaLayout, Line


class EditionPhrases(Phrases):
    def heading(self, edition: Edition) -> str:
        title = self.wording.title(edition)
        return (
            self.say_of(edition.id, "edition.heading", number=edition.number, title=title) if edition.number else title
        )

    def since(self, edition: Edition) -> str:
        return "" if edition.in_force_from == datetime.date.min else self.day(edition.in_force_from)

    def chosen_for(self, edition: Edition) -> str:
        if edition.chosen_when:
            return self.say("edition.chosen_when", flag=edition.flag, condition=self.formula(edition.chosen_when))
        if edition.flag:
            return self.say("edition.chosen_flag", flag=edition.flag)
        if edition.kind != "regulation":
            return self.say(f"edition.chosen_{edition.kind}")
        later = [each for each in edition.siblings if not each.flag and each.in_force_from > edition.in_force_from]
        if later:
            return self.say("edition.chosen_until", edition=self.wording.cited(later[0]), date=self.since(later[0]))
        return self.say("edition.chosen_all")

    def link(self, edition: Edition) -> str:
        """What it amends or follows."""
        if edition.base is None:
            return ""
        key = "edition.amends" if edition.amends_base else "edition.follows"
        return self.say(key, edition=self.wording.cited(edition.base))

    def written(self, clause: Clause) -> str:
        edition, number = author_of(clause)
        cited = self.wording.cited(edition)
        return self.say("edition.written", edition=cited, citation=edition.clauses[number].citation)

    def whole_reading(self, reading: Reading) -> str:
        is_dated = reading.shown_from != datetime.date.min
        status = self.status(reading)
        status = self.say("edition.dated", status=status, date=self.day(reading.shown_from)) if is_dated else status
        return sentence(f"{status}: {self.reading(reading)}".strip())

    def changes(self, comparison: Comparison) -> str:
        """What an amendment did, in a sentence or two."""
        parts = [
            self.say(f"changes.{fate}", clauses=self.some([each.either.citation for each in found]))
            for fate in ("changed", "added", "removed")
            if (found := comparison.having(fate))
        ]
        if comparison.applies_with:
            parts.append(self.say("changes.scope"))
        if renumbered := comparison.having("renumbered"):
            parts.append(self.say("changes.renumbered", count=len(renumbered)))
        if comparison.moves:
            parts.append(self.say("changes.moved", count=len(comparison.moves)))
        parts = parts or [self.say("changes.none")]
        if names := [each.new.regulation for each in comparison.borrowed]:
            parts.append(self.say("changes.borrowed", regulations=self.listed(names)))
        return " ".join(parts)

    def role(self, provision: Provision) -> str:
        return self.say(f"provision.{provision.role}")

    def statement(self, provision: Provision, with_name: bool = True) -> list[Line]:
        """What stands beside the role. For a table's column, `table_rows` gives the rest."""
        lead = f"{head(provision, self)} =" if provision.parameters or (with_name and provision.name) else ""
        if provision.formula and provision.formula.op == "table":
            return [Line(0, f"{lead} {self.table_caption(provision)}")]
        if provision.formula:
            return FormulaLayout(self).lines(provision.formula, lead)
        match provision.role:
            case "attested_by":
                return [Line(0, self.say(f"attest.{provision.word}"))]
            case "meets":
                return [Line(0, self.say("provision.meets_all", regulation=provision.word))]
            case "only_if_claimed":
                return [Line(0, self.say("provision.claimed"))]
        joint = "and" if provision.role == "alternative_to" else "or"
        return [Line(0, self.listed([each.citation for each in provision.clauses], joint))]

    def table_caption(self, provision: Provision) -> str:
        assert provision.formula
        key = "formula.table_held" if provision.formula.value.held else "formula.table"
        return self.say(key, argument=provision.parameters[0])


def head(provision: Provision, notation: Notation = AS_WRITTEN) -> str:
    """The name that it defines, with any arguments."""
    return provision.name + (f"({notation.separator.join(provision.parameters)})" if provision.parameters else "")


def table_rows(columns: Sequence[Definition], notation: Notation) -> Iterator[list[str]]:
    """The headings, then the rows, of the columns of one table."""
    yield [columns[0].parameters[0], *(each.name for each in columns)]
    for row in zip(*(each.cells for each in columns), strict=True):
        yield [notation.constant(cell.value) for cell in (row[0][0], *(value for _, value in row))]


def table_of(provision: Provision) -> object:
    """The same for all the columns of one table."""
    cells = provision.definition.cells if provision.definition else None
    return cells[0][0] if cells else provision
