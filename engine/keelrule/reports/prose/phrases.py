"""The sentences of a result, which every format shares."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from functools import cached_property
from pathlib import PurePath

from keelrule.errors import Diagnostic
from keelrule.evaluation.point import Point
from keelrule.findings.applicability import Question, in_force
from keelrule.findings.clause_findings import Attestation, ClauseFinding, Measure
from keelrule.findings.governing_case import is_lost
from keelrule.findings.missing_and_assumed import Assumption, Missing
from keelrule.findings.needs import WantedFact
from keelrule.findings.reasons import Reason
from keelrule.findings.reviewed import ReviewCounter, Use
from keelrule.findings.ruling_rows import RulingRow
from keelrule.findings.ship_results import Finding, Governing
from keelrule.findings.verdicts import Verdict
from keelrule.language.nodes import Node
from keelrule.language.operations import OPPOSITE
from keelrule.reports.prose.coverage import not_covered
from keelrule.reports.prose.figures import Figures
from keelrule.reports.prose.names import label_of
from keelrule.rulebook.model import Clause, Definition, Edition, Reading
from keelrule.rulebook.wording.wording import FALLBACK_LANGUAGE, filled


def missing_keys(missing: Sequence[Missing]) -> list[str]:
    return list(dict.fromkeys(each.key for each in missing))


def doubts_among(missing: Sequence[Missing]) -> list[Diagnostic]:
    return list(dict.fromkeys(note for each in missing for note in each.doubts))


def sentence(text: str) -> str:
    """With a capital and a full stop. A symbol at the start keeps its case."""
    first = text.split(" ", 1)[0]
    is_word = first.rstrip(",:").isalpha() and len(first) > 1
    return (text[:1].upper() + text[1:] if is_word else text) + ("" if text.endswith(".") else ".")


class Phrases(Figures):
    def say_of(self, edition_id: str | None, key: str, **values: object) -> str:
        """An edition may have its own form of a message, as one that numbers by § has."""
        own = f"{key}.{edition_id}"
        return self.say(own if self.wording.find(["messages"], "messages", own) else key, **values)

    def verdict(self, verdict: Verdict) -> str:
        return self.say(f"verdict.{verdict.word}")

    def applies(self, applies: bool | None) -> str:
        return self.say({True: "applies.yes", False: "applies.no", None: "applies.open"}[applies])

    def citation(self, clause: Clause) -> str:
        """A national clause's number means nothing without its edition."""
        return f"{clause.citation} ({self.wording.cited(clause.edition)})" if clause.edition.flag else clause.citation

    def title(self, clause: Clause) -> str:
        return self._with_constants(self.wording.clause(clause).get("title", ""), clause)

    def summary(self, clause: Clause) -> str:
        """Ours; or the user's official text, with whose it is."""
        if official := self.wording.official_text(clause):
            return self.say("official.text", source=official.source, text=official.text)
        return self._with_constants(self.wording.clause(clause).get("summary", ""), clause)

    def disclaimer(self, key: str = "disclaimer") -> str:
        sources = self.wording.texts.sources() if self.wording.texts else []
        official = self.say("official.note", sources="; ".join(sources)) if sources else ""
        return " ".join(filter(None, [self.say(key), official, self.layers()]))

    @cached_property
    def review_counter(self) -> ReviewCounter:
        return ReviewCounter(self.wording.rulebook)

    def reviewed(self, uses: frozenset[Use]) -> str:
        """How many of the clauses behind an answer are reviewed, and by whom."""
        count = self.review_counter.count(uses)
        key = "review.in_audit" if count.reviewed else "review.in_audit_none"
        said = self.say(key, all=count.clauses, count=count.reviewed, names=self.listed(count.by))
        return f"{said} {self.say('review.in_audit_stale', count=count.stale)}" if count.stale else said

    def not_asked(self, question: Question) -> str:
        return not_covered(question, self.wording)

    def layers(self) -> str:
        names = "; ".join(each.name for each in self.wording.rulebook.layers)
        return self.say("layers.note", layers=names) if names else ""

    def instruments(self, editions: Iterable[Edition]) -> str:
        """The law that these editions are of, as far as their folders name it."""
        origins = sorted((each.origin for each in editions), key=lambda each: each.depth)
        return "; ".join(
            map(self.wording.source, dict.fromkeys(each.instrument for each in origins if each.instrument))
        )

    def meaning(self, definition: Definition) -> str:
        meaning = self.wording.term(definition).get("meaning", "")
        return self._with_constants(meaning, definition.clause) if definition.clause else meaning

    def _with_constants(self, text: str, clause: Clause) -> str:
        def constant(name: str) -> str | None:
            found = clause.edition.scope.find(name)
            formula = found[0].formula if found else None
            if formula and formula.op == "date":
                return self._days(formula.value, formula.value)
            return self.constant(formula.value) if formula and formula.op == "quantity" else None

        return filled(text, constant)

    def scope_reason(self, finding: RulingRow) -> str:
        """Why the regulation applies or does not, or what would tell."""
        ruling = finding.ruling
        if ruling.first_held:
            key = "reason.not_yet" if ruling.first_held.is_new else "reason.not_held"
            return self.say(key, date=self.day(ruling.first_held.in_force_from))
        if ruling.gap and finding.applies is None:
            return self.say("reason.gap", edition=self.wording.cited(ruling.gap))
        if finding.applies is None and ruling.model and ruling.test and ruling.disputed[finding.ship]:
            keys, clauses = ruling.model.keys(finding.ship, [ruling.test]), map(self.citation, ruling.scope_clauses)
            return self.say("reason.disputed", keys=self.keys(keys), clauses=self.listed(list(clauses), "or"))
        if finding.applies is None:
            wanted = self.all_wanted(finding.wanted, tells_vague=True)
            why = self.say("reason.edition_open" if ruling.candidates else "reason.settled_by", keys=wanted)
            return "; ".join(filter(None, (why, self.in_doubt(finding.missing))))
        return self.reasons(finding.reasons, finding.scope_point) or self.say("reason.every_ship")

    def wanted(
        self, wanted: WantedFact, name: Callable[[Missing], str] = lambda lack: lack.key, alone: bool = True
    ) -> str:
        """One thing to give, with its "or". Among others, the "or" stands in brackets."""
        first, *others = map(name, wanted.any_of)
        text = self.listed([first, *others], "or")
        if others and not alone:
            text = self.say("supply.or", key=first, others=self.listed(others, "or"))
        later = self.listed(list(map(name, wanted.if_none)))
        return self.say("supply.if_none", key=text, others=later) if later else text

    def all_wanted(self, wanted: Sequence[WantedFact], tells_vague: bool = False) -> str:
        def name(lack: Missing) -> str:
            key = self.key(lack.key, lack.collection)
            return self.say("supply.exact", key=key) if lack.is_vague and tells_vague else key

        return self.listed(list(dict.fromkeys(self.wanted(each, name, len(wanted) == 1) for each in wanted)))

    def key(self, key: str, collection: str = "") -> str:
        """A key of the ship file is English, so another language has its label first."""
        if self.wording.language == FALLBACK_LANGUAGE:
            return key
        holders = [collection] if collection else self.wording.rulebook.schema
        label = next(filter(None, (self.wording.fact(each, key).get("label") for each in holders)), "")
        label = label or label_of(key, None, self.wording)
        return key if label == key else f"{label} [{key}]"

    def keys(self, keys: Iterable[str]) -> str:
        return self.listed([self.key(each) for each in keys])

    def in_doubt(self, missing: Sequence[Missing]) -> str:
        """Names the cells that leave these facts open, if any do. The ship's warnings say why."""
        places = dict.fromkeys(
            f"{PurePath(at.file).name}:{at.line}:{at.column}" for each in doubts_among(missing) if (at := each.place)
        )
        return self.say("reason.in_doubt", places=self.some(list(places))) if places else ""

    def reasons(self, reasons: Sequence[Reason], point: Point) -> str:
        cited: dict[str, str] = {}
        editions = {each.citation: each.clause.edition.id for each in reasons if each.clause}
        for reason in reasons:
            cited.setdefault(self.reason(reason, point), reason.citation if reason.test.op != "assuming" else "")
        # Tests of one clause that follow each other are cited once.
        texts, citations = list(cited), [*cited.values(), ""]
        return "; ".join(
            self.say_of(editions[citation], "reason.cited", reason=text, citation=citation)
            if citation and citation != following
            else text
            for text, citation, following in zip(texts, citations, citations[1:], strict=False)
        )

    def reason(self, reason: Reason, point: Point) -> str:
        test = reason.test
        holds = point.holds(test)
        match test.op:
            case "compare":
                return self._comparison(test, bool(holds), point)
            case "is":
                return self.say(
                    "reason.is", subject=self.label(test.args[0]), value=self.datum(point.datum(test.args[0]))
                )
            case "is none":
                return self.say("reason.none", subject=self.label(test.args[0], test.target))
            case "attested":
                return self.say("reason.claimed" if holds else "reason.not_claimed")
            case "assuming":
                return self.assumption(Assumption(test.value, point.datum(test)))
        # The name is asked, and not the test, which may stand under a "not" within it.
        owner = test if test.op == "name" else reason.owner
        if owner and owner.type.kind == "truth" and isinstance(named := owner.origin, Definition):
            answer = point.holds(owner)
            if answer is not None and (phrase := self.wording.term(named).get("if yes" if answer else "if no")):
                return self._with_constants(phrase, named.clause) if named.clause else phrase
        return self.say("reason.holds" if holds else "reason.does_not_hold", formula=self.in_words(test))

    def _comparison(self, test: Node, holds: bool, point: Point) -> str:
        subject, limit = (point.datum(side) for side in test.args)
        if subject.is_none:
            return self.say("reason.none", subject=self.label(test.args[0]))
        words = "date" if subject.type.kind == "date" else "relation"
        relation = self.say(f"{words}.{test.value if holds else OPPOSITE[test.value]}")
        value, bound = self.apart(subject, limit)
        key = ("reason.compare" if subject.is_known else "reason.bounded") + "_date" * (words == "date")
        return self.say(key, subject=self.label(test.args[0]), value=value, relation=relation, limit=bound)

    def label(self, node: Node, stated: Node | None = None) -> str:
        if node.op == "as of":
            return self.say("label.as_of")
        named = (stated or node).origin
        label = self.wording.term(named).get("label") if isinstance(named, Definition) else None
        return label or self.in_words(node)

    def verdict_reason(self, finding: Finding) -> str:
        """Why a regulation that applies has its verdict."""
        verdict = finding.verdict
        if verdict == Verdict.UNDETERMINED:
            keys = self.all_wanted(finding.wanted)
            why = self.say("why.undetermined", keys=keys) if keys else self.say("why.undefined")
            return f"{why} {sentence(cells)}" if (cells := self.in_doubt(finding.missing)) else why
        if verdict != Verdict.COMPLIES:
            if verdict == Verdict.NEEDS_ATTESTATION and not any(each.measures for each in finding.requirements):
                return self.say("why.only_attestation", clauses=self._citations(finding.counting(verdict)))
            return self.say(f"why.{verdict.word}", clauses=self._citations(finding.counting(verdict)))
        if all(test.op == "is worked out" for each in finding.requirements for test in each.clause.tests) and not any(
            each.attestations or each.borrowed for each in finding.clauses
        ):
            return self.say("why.values")
        for route in finding.clauses:
            numbers = route.clause.alternative_to
            passed_over = [each for each in finding.clauses if each.clause.number in numbers and each.verdict < verdict]
            if passed_over and route.verdict == verdict:
                return self.say("why.other_route", route=route.clause.citation, clauses=self._citations(passed_over))
        return self.say("why.complies")

    def _citations(self, clauses: Sequence[ClauseFinding]) -> str:
        return self.listed([each.clause.citation for each in clauses])

    def exemption(self, found: ClauseFinding) -> str:
        """Why a clause is not applicable."""
        if found.clause.whole is None:
            return self.say("reason.no_requirement")
        if not found.finding.applies:
            return self.scope_reason(found.finding)
        return self.reasons(found.exemptions, found.finding.point) or self.say("reason.no_member")

    def assumption(self, assumption: Assumption) -> str:
        value = self.datum(assumption.value) if assumption.value else None
        return filled(self.wording.assumption(assumption.name), {"value": value}.get)

    def sides(self, measure: Measure) -> tuple[str, str, str]:
        """Actual, required and margin."""
        if is_lost(measure.point):
            return self.say("value.lost"), "", ""
        if not (measure.actual and measure.required):
            return self.datum(measure.point.datum(measure.test)), self.say("value.yes"), ""
        actual, required = self.apart(measure.actual, measure.required)
        words = "date" if measure.actual.type.kind == "date" else "relation"
        margin = measure.margin
        spare = "" if margin is None else "+" * (margin > 0) + self.amount(margin, measure.actual.unit, 4)
        return actual, f"{self.say(f'{words}.{measure.relation}')} {required}", spare

    def choice_reason(self, finding: Finding) -> str:
        """Why this is the flag's edition for the ship."""
        edition, point = finding.edition, finding.scope_point
        if not (edition and edition.flag) or finding.ruling.is_forced:
            return ""
        reasons = [reason for reason, ships in finding.ruling.choice_reasons if ships[finding.ship]]
        return "; ".join(filter(None, [self.say("reason.flag", flag=edition.flag), self.reasons(reasons, point)]))

    def later_changes(self, finding: Finding) -> str:
        """Where to see what has changed since a national edition."""
        edition = finding.edition
        latest = in_force(edition.siblings, finding.ruling.evaluation.as_of) if edition and edition.flag else None
        if not (edition and latest and latest.is_held):
            return ""
        return self.say("reason.changes", command=f"keelrule diff {edition.regulation} {edition.id} {latest.id}")

    def governing(self, name: str, governing: Governing) -> str:
        key = "why.governing" if governing.members else "why.governing_none"
        return self.say(key, name=name, place=self.member(governing.place), members=self.some(governing.members))

    def deadlines(self, finding: Finding) -> list[str]:
        """The dates among the values of a regulation that applies, with the ship's other values, which they follow.

        A list's members are told by the first due.
        """
        told = []
        has_date = finding.applies and any(each.node.type.kind == "date" for each in finding.values.values())
        for name, shown in finding.values.items() if has_date else ():
            is_told = shown.node.type.kind == "date" or not shown.node.axes
            dates = [(at, at.datum(shown.node)) for at in finding.points(shown)] if is_told else []
            if dates := [each for each in dates if not each[1].is_none]:
                point, date = min(dates, key=lambda each: each[1].low)
                term, member = self.wording.term(shown.node.origin), self.member(point)
                label = term.get("label") or self.meaning(shown.node.origin) or name.replace("_", " ")
                told.append(sentence(f"{label}{f' ({member})' * bool(member)}: {self.datum(date)}"))
        return told

    def flags(self, finding: Finding) -> list[str]:
        """Each yes among the ship's own values, in the rule's words, with the figures beside it."""
        own = [each.node for each in finding.values.values() if finding.applies and not each.node.axes]
        raised = [node for node in own if node.type.kind == "truth" and finding.point.holds(node) is True]
        told = [words for node in raised if (words := self.wording.term(node.origin).get("if yes"))]
        for node in own if told else ():
            if node.type.kind == "number" and (label := self.wording.term(node.origin).get("label")):
                told.append(f"{label}: {self.datum(finding.point.datum(node))}")
        return [sentence(each) for each in told]

    def attestation(self, attestation: Attestation) -> str:
        date = self.datum(attestation.date) if attestation.date.high < float("inf") else None
        details = ", ".join(each for each in (attestation.by, date, attestation.evidence) if each)
        return self.say("attested.yes" if attestation.holds else "attested.no") + (f": {details}" if details else "")

    def attested(self, attestation: Attestation, clauses: Sequence[Clause]) -> str:
        """An entry that counts: for what, by whom and when."""
        lacking = {"unsigned": not attestation.by, "undated": attestation.date.high == float("inf")}
        told = [f"{', '.join(map(self.citation, clauses))}."] * bool(clauses) + [
            sentence(self.attestation(attestation))
        ]
        return " ".join([*told, *(self.say(f"attested.{key}") for key, lacks in lacking.items() if lacks)])

    def awaited(self, found: ClauseFinding) -> str:
        """Who is to attest a clause, or which of its figures must be."""
        by = [self.say(f"attest.{found.clause.attested_by}")] if found.clause.attested_by else []
        given = [self.say("attest.given", keys=self.keys(found.disputed))] if found.disputed else []
        return "; ".join(by + given)

    def decided_without(self, found: ClauseFinding) -> list[str]:
        """The facts that a clause did without, then each range that was compared."""
        lacks = (
            self.key(each.key, each.collection) + f" ({self.some(each.members)})" * bool(each.members)
            for each in found.not_needed
        )
        ranges: dict[str, list[str]] = {}
        for each in (each for each in found.measures if each.is_a_range and each.verdict != Verdict.UNDETERMINED):
            actual, required, _ = self.sides(each)
            compared = self.say("not_needed.range", formula=self.in_words(each.test), actual=actual, required=required)
            ranges.setdefault(compared, []).extend(filter(None, [self.member(each.point)]))
        told = (
            f"{text} {self.say('supply.for', members=self.some(names))}" if names else text
            for text, names in ranges.items()
        )
        return [self.say("not_needed.keys", keys=self.listed(list(lacks))), *told]

    def source(self, edition: Edition) -> str:
        return edition.source and self.wording.source(edition.source)

    def status(self, reading: Reading) -> str:
        return self.say(f"status.{reading.status}") + (f" ({reading.language})" if reading.language else "")

    def reading_with_status(self, reading: Reading) -> str:
        return sentence(f"{self.status(reading)}: {self.reading(reading)}")

    def reading(self, reading: Reading) -> str:
        return " ".join(self.reading_parts(reading))

    def reading_parts(self, reading: Reading) -> list[str]:
        """Where the text prints one thing and another is applied, each is labelled."""
        words = self.wording.reading(reading)
        if not words.get("prints"):
            return [words["applied"], words["why"]]
        return [sentence(self.say(f"reading.{key}", text=words[key].strip())) for key in ("prints", "applied", "why")]
