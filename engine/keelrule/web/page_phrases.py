"""The sentences of a result as the page says them: of its own controls and fields, and with links."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence

from markupsafe import Markup

from keelrule.evaluation.point import Point
from keelrule.findings.missing_and_assumed import Missing
from keelrule.findings.needs import WantedFact
from keelrule.findings.reasons import Reason
from keelrule.findings.ship_results import ShipResult
from keelrule.reports.html.environment import prose
from keelrule.reports.prose.phrases import sentence
from keelrule.rulebook.model import Clause
from keelrule.rulebook.wording.wording import Wording
from keelrule.web.remedies import in_page_terms
from keelrule.workbench.editions.edition_phrases import EditionPhrases

_CITED = re.compile("\x02([0-9]{1,6})\x03")


class PagePhrases(EditionPhrases):
    """Keelrule's own messages name the page's controls, where they would name the command line's."""

    def __init__(self, wording: Wording) -> None:
        super().__init__(wording)
        self.say = self._said

    def _said(self, key: str, /, **values: object) -> str:
        own = f"page.instead.{key}"
        if self.wording.message(own) != own:
            return self.wording.message(own, **values)
        text = self.wording.message(key, **values)
        return in_page_terms(text, self) if "--" in self.wording.message(key) else text


class AnswerPhrases(PagePhrases):
    """For the interview. Facts go by their labels, and `linked` makes a link of each citation in a sentence."""

    def __init__(self, wording: Wording, address_of: Callable[[Clause], str]) -> None:
        super().__init__(wording)
        self._address_of = address_of
        self._clauses: dict[tuple[str, str], Clause] = {}  # by edition and citation
        self._classes: dict[str, Clause] = {}  # by citation
        self._cited: list[tuple[str, Clause]] = []

    def label_of(self, collection: str, key: str) -> str:
        return self.wording.fact(collection, key).get("label", key)

    def titled(self, label: str) -> str:
        """With a capital, unless it starts with a symbol."""
        return sentence(label)[: len(label)]

    def without_notation(self, meaning: str) -> str:
        """A list's meaning may end on how a ship file says that there is none. The form has a box to tick."""
        return re.sub(r";[^;]*\[\][^;]*$", "", meaning)

    def lack(self, lack: Missing) -> str:
        label = self.label_of(lack.collection, lack.key)
        return self.say("supply.exact", key=label) if lack.is_vague else label

    def all_wanted(self, wanted: Sequence[WantedFact], tells_vague: bool = False) -> str:
        return self.listed(list(dict.fromkeys(self.wanted(each, self.lack, len(wanted) == 1) for each in wanted)))

    def reasons(self, reasons: Sequence[Reason], point: Point) -> str:
        self._clauses = {(each.clause.edition.id, each.citation): each.clause for each in reasons if each.clause}
        return super().reasons(reasons, point)

    def say_of(self, edition_id: str | None, key: str, **values: object) -> str:
        citation = str(values.get("citation"))
        if clause := self._clauses.get((edition_id or "", citation)):
            values["citation"] = self._marked(citation, clause)
        return super().say_of(edition_id, key, **values)

    def learn_classes(self, result: ShipResult) -> None:
        """So that the table of scope, which names a date class by its citation alone, can link it."""
        clauses = (reason.clause for finding in result.findings for reason in finding.reasons)
        self._classes = {each.citation: each for each in clauses if each and each.edition.kind == "definitions"}

    def _said(self, key: str, /, **values: object) -> str:
        if key in ("scope.in", "scope.not_in") and (clause := self._classes.get(str(values["clause"]))):
            values["clause"] = self._marked(clause.citation, clause)
        return super()._said(key, **values)

    def _marked(self, citation: str, clause: Clause) -> str:
        """The same citation gets the same mark, so that a sentence which is said twice is still told once."""
        if (citation, clause) not in self._cited:
            self._cited.append((citation, clause))
        return f"\x02{self._cited.index((citation, clause))}\x03"

    def linked(self, text: str) -> Markup:
        words = _CITED.split(text)
        links = [self.link_to(*self._cited[int(at)]) if int(at) < len(self._cited) else "" for at in words[1::2]]
        return Markup().join(prose(each) + link for each, link in zip(words[::2], [*links, ""], strict=True))

    def link_to(self, text: str, clause: Clause) -> Markup:
        return Markup('<a href="{}">{}</a>').format(self._address_of(clause), text)
