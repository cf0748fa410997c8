"""The files of a rulebook as consolidated editions, before their formulas are checked."""

from __future__ import annotations

from typing import Any

from keelrule.errors import suggest
from keelrule.files.tree import Mapping, Source
from keelrule.language.syntax import Span
from keelrule.rulebook.amendments import CHANGES, Draft, amended, drafts_of
from keelrule.rulebook.clauses import build_clause, readings_of
from keelrule.rulebook.derivation_forms import DERIVES
from keelrule.rulebook.form_kit import Problems, Record
from keelrule.rulebook.model import Edition, Origin

# What an edition keeps from the one that it is based on, unless it says otherwise.
_INHERITED = ("number", "uses", "reports", "applies with")

Key = tuple[str, str]  # a regulation's name and an edition's


def _taking(file: Record, names: list[str]) -> Record:
    """A file of definitions that takes these passages, so that they are checked and tested with no other taker."""
    clauses = []
    for name in (file["shared"].tree.keys[each] for each in names):
        clauses.append(Record(Mapping(name.source, name.line, name.column)))
        clauses[-1].update(clause=name, take=[name])
    record = Record(file.tree)
    record.update(definitions=file["passages"], source=file.get("source", ""), clauses=clauses)
    return record


class Library:
    def __init__(self, problems: Problems) -> None:
        self.problems = problems
        self.is_incomplete = False  # a file could not be read, so what seems to be lacking may be in it
        self.common: dict[str, Record] = {}  # by edition
        self.passages: dict[str, Record] = {}
        self.files: dict[Key, Record] = {}
        self.editions: dict[Key, Edition] = {}
        self._kinds: dict[Key, Any] = {}
        self._said: dict[Key, dict[str, Any]] = {}
        self._drafts: dict[Key, dict[str, Draft]] = {}
        self._begun: list[Key] = []
        self._origins: dict[Source, Origin] = {}

    def origin_of(self, record: Record) -> Origin:
        return self._origins[record.tree.source]

    def add(self, kind: str, record: Record, origin: Origin) -> None:
        """The files of a layer come after those beneath it."""
        self._origins[record.tree.source] = origin
        if kind == "passages":
            for name, passage in record["shared"].items():
                self._once(self.passages, name, passage, f"the shared passage '{name}'")
            if deriving := [name for name, passage in record["shared"].items() if DERIVES in passage]:
                self.add("definitions", _taking(record, deriving), origin)
        elif kind == "edition":
            # What it says would hold for those files too.
            for (_, name), file in self.files.items():
                if name == record["edition"].text and self.origin_of(file) is not origin:
                    self.common.setdefault(name, file)
            self._once(self.common, record["edition"].text, record, f"edition {record['edition'].text}")
        else:
            key = record[kind].text, record["edition"].text if "edition" in record else ""
            for other, file in self.files.items():
                if other[0] == key[0] and self._kinds[other] != kind and self.origin_of(file) is not origin:
                    self._once({key[0]: file}, key[0], record, f"the name '{key[0]}'")
                    return
            self._kinds.setdefault(key, kind)
            self._once(self.files, key, record, " ".join(key).strip())

    def _once(self, shelf: dict[Any, Record], key: Any, record: Record, what: str) -> None:
        first = shelf.setdefault(key, record)
        if first is not record:
            hint = "If this is a copy, give it a name of its own."
            if self.origin_of(first) is not self.origin_of(record):
                hint = "A layer only adds. Give it a name of its own; to alter an edition, name it under 'follows'."
            self.problems.add(
                "duplicate-edition", f"{what} is written twice.", record.tree.place(), hint, first.tree.place()
            )

    def lacks(self, what: str, name: Span, known: Any) -> None:
        if not self.is_incomplete:
            message = f"there is no {what} '{name.text}'."
            self.problems.add("unknown-name", message, name.place(), suggest(name.text, known))

    def build(self) -> list[Edition]:
        """Oldest first."""
        for key in self.files:
            self._edition(key)
        names = {name for name, _ in self.files}
        for edition_id, record in self.common.items():
            for name in record.get("not held", ()):
                if name.text not in names:
                    self.lacks("regulation", Span(name), names)
                elif (name.text, edition_id) not in self.files:
                    gap = self._headed("regulation", (name.text, edition_id), record, record)
                    gap.is_held, gap.readings = False, readings_of(record)
                    gap.may_apply_when = record.get("may apply when")
                    self.editions[name.text, edition_id] = gap
        editions = sorted(self.editions.values(), key=lambda each: each.in_force_from)
        self._refuse_stand_ins(editions)
        return editions

    def _refuse_stand_ins(self, editions: list[Edition]) -> None:
        """A layer's edition must not silently take the place of one beneath it."""
        for own in (each for each in editions if each.origin.depth):
            beneath = [
                each for each in editions if each.regulation == own.regulation and each.origin.depth < own.origin.depth
            ]
            for other in (
                each for each in beneath if each.flag == own.flag and not (each.chosen_when and own.chosen_when)
            ):
                if other.in_force_from == own.in_force_from:
                    message = f"{own.id} would take the place of {other.id} from its first day."
                elif not own.flag and not own.amends_base and other.in_force_from < own.in_force_from:
                    message = f"{own.id} has no flag, so it would take the place of {other.id} for every ship."
                else:
                    continue
                hint = "A layer only adds. For a flag's own text, give 'flag'. For a later one, 'amends' and its day."
                self.problems.add("redefined", message, own.place, hint, other.place)
                break

    def _edition(self, key: Key) -> Edition | None:
        """None if it is based on one that is lacking, or that it does not name."""
        if key in self._begun:
            return self.editions.get(key)
        self._begun.append(key)
        record, common = self.files[key], self.common.get(key[1])
        link = next((each for each in ("amends", "follows") if each in record), None)
        base = self._base(key, Span(record[link])) if link else None
        if link and base is None:
            return None
        if not link and "clauses" not in record and any(each in record for each in CHANGES):
            self._refuse_changes(record)  # whatever else it lacks, it would have kept from that edition
            return None
        kept = (*_INHERITED, "flag") if link == "amends" else _INHERITED
        above = self._said[base.regulation, base.id] if base else {}
        said = self._said[key] = {name: above[name] for name in kept if name in above} | (common or {}) | record
        edition = self._headed(self._kinds[key], key, said, record)
        edition.base, edition.amends_base = base, link == "amends"
        # A reading tells where a text was seen, and that holds only for the files that it was written for.
        is_alongside = common is not None and self.origin_of(common) is edition.origin
        readings = [*(readings_of(common) if common and is_alongside else ()), *readings_of(record)]
        edition.readings = [each for each in readings if edition.id in (each.only_in or [edition.id])]
        self._check_keys(edition, said, record)
        if base:
            before = self._drafts[base.regulation, base.id]
            self._drafts[key] = amended(before, record, edition.id, self.passages, self.problems)
        else:
            self._drafts[key] = drafts_of(record.get("clauses", []), edition.id, self.problems)
        for number, draft in self._drafts[key].items():
            edition.clauses[number] = build_clause(draft, edition, self.passages, self.problems)
            edition.takes_passages |= "take" in draft.record
        self.editions[key] = edition
        return edition

    def _base(self, key: Key, name: Span) -> Edition | None:
        wanted = key[0], name.text
        if wanted not in self.files or self.origin_of(self.files[wanted]).depth > self.origin_of(self.files[key]).depth:
            self.lacks(
                f"edition of {key[0]} called",
                name,
                (each for other, each in self.files if other == key[0] and each != name.text),
            )
            return None
        if wanted in self._begun and wanted not in self.editions and self._is_based_on(wanted, key):
            self.problems.add(
                "cycle", "the editions are based on each other.", name.place(), "Name an earlier edition."
            )
        return self._edition(wanted)

    def _is_based_on(self, key: Key, other: Key) -> bool:
        for _ in self.files:
            record = self.files.get(key)
            link = record and (record.get("amends") or record.get("follows"))
            if key == other or not link:
                break
            key = key[0], link.text
        return key == other

    def _headed(self, kind: Any, key: Key, said: dict[str, Any], record: Record) -> Edition:
        place = record.place("edition" if "edition" in record else kind)
        edition = Edition(kind, *key, said.get("number", ""), said.get("source", ""), place, self.origin_of(record))
        edition.in_force_from = said.get("in force from", edition.in_force_from)
        edition.cited_as = said.get("cited as", "")
        edition.is_new = said.get("new regulation", False)
        edition.is_on_request = record.get("on request", False)
        edition.flag = said["flag"].text if "flag" in said else ""
        edition.chosen_when = said.get("chosen when")
        edition.applies_with = Span(said["applies with"]) if "applies with" in said else None
        edition.uses = [Span(each) for each in said.get("uses", ())]
        edition.reports = [Span(each) for each in said.get("reports", ())]
        return edition

    def _refuse_changes(self, record: Record) -> None:
        """Of a file that names no edition to change. A key that was refused may have been meant to."""
        key = next((each for each in record if each in CHANGES), None)
        if key and record.keys() == record.tree.keys.keys():
            message = f"'{key}' needs an edition to change."
            self.problems.add("shape", message, record.place(key), "Name it with 'amends'.")

    def _check_keys(self, edition: Edition, said: dict[str, Any], record: Record) -> None:
        def refuse(key: str, message: str, hint: str) -> None:
            self.problems.add("shape", message, record.place(key), hint)

        needed = {"regulation": ["number", "in force from"], "guidance": ["in force from"]}.get(edition.kind, [])
        for key in needed + ["clauses"] * (edition.base is None):
            if not said.get(key) and record.keys() == record.tree.keys.keys() and not self.is_incomplete:
                self.problems.add("missing-key", f"the edition needs the key '{key}'.", edition.place, "Add it.")
        if "amends" in record and "follows" in record:
            refuse("follows", "'amends' and 'follows' cannot stand together.", "Keep one.")
        if edition.base and "clauses" in record:
            refuse("clauses", "an amendment has no 'clauses'.", "List them under 'change', 'replace' or 'add'.")
        if edition.base is None:
            self._refuse_changes(record)
        if edition.chosen_when and not edition.flag:
            refuse(
                "chosen when", "only a national edition is chosen by the ship.", "Add 'flag', or use 'applies when'."
            )
        if (
            edition.base
            and edition.amends_base
            and edition.in_force_from < edition.base.in_force_from
            and "in force from" in said
        ):
            refuse(
                "amends", f"it comes into force before {edition.base.id}, which it amends.", "Check 'in force from'."
            )
