"""How a report lays a regulation out: its tank tables, and its entries in a certificate. No verdict depends on them."""

from __future__ import annotations

from dataclasses import dataclass

from keelrule.errors import Diagnostic, suggest
from keelrule.files.tree import Mapping, Scalar
from keelrule.language.nodes import INVALID
from keelrule.rulebook.checker import Checker, Setting
from keelrule.rulebook.form_kit import TEXT, YES_NO, Key, KeyedForm, ListOf, Problems, Record
from keelrule.rulebook.forms import CLAUSE_NUMBER, FORMAT_KEY
from keelrule.rulebook.formulas import IDENTIFIER, LINE
from keelrule.rulebook.model import CertificateEntry, Clause, Edition, Layout, TankTable
from keelrule.rulebook.operand_types import quoted

LAYOUTS_FOLDER = "layouts"

Misfits = dict[Edition, list[Diagnostic]]  # why an edition lacks parts of a layout that was written for an earlier one

TANK_TABLE = KeyedForm(
    "a report's table",
    {
        "under": Key(CLAUSE_NUMBER, "The clause that the table stands under.", True),
        "for each": Key(LINE, "The members that have a row.", True),
        "columns": Key(ListOf(LINE), "A formula for each column.", True),
        "summed": Key(ListOf(LINE), "Further columns, each with its total below it."),
    },
)
ENTRY = KeyedForm(
    "a certificate's entry",
    {
        "entry": Key(TEXT, "Its number on the form.", True),
        "name": Key(IDENTIFIER, "The name of its wording, which is certificate.NAME in report.yaml.", True),
        "met": Key(ListOf(CLAUSE_NUMBER), "The clauses that a ship which complies must meet for a tick."),
        "out of scope": Key(YES_NO, "It is ticked where the regulation does not apply."),
    },
)
LAYOUT_FILE = KeyedForm(
    "a layout's file",
    {
        **FORMAT_KEY,
        "layout": Key(IDENTIFIER, "The regulation that it lays out.", True),
        "edition": Key(IDENTIFIER, "The edition whose numbers and names it uses. Later ones keep what fits.", True),
        "tables": Key(ListOf(TANK_TABLE), "The tables of the HTML report."),
        "certificate": Key(ListOf(ENTRY), "The boxes of the certificate's supplement."),
    },
)


def lay_out(trees: dict[str, Mapping | None], editions: list[Edition], problems: Problems) -> Misfits:
    """Gives each edition the layout written for it, or what still fits of the nearest that it is based on."""
    misfits: Misfits = {}
    rules_are_sound = not problems.found
    records = [LAYOUT_FILE.read(tree, name, problems) for name, tree in trees.items() if tree]
    if not rules_are_sound:
        return misfits  # each name that a broken rule lacks would be reported here too
    held = [each for each in editions if each.kind == "regulation" and each.is_held]
    written: dict[Edition, Record] = {}
    for record in filter(None, records):
        if edition := _edition_named(record, held, problems):
            if edition in written:
                message = f"{edition.regulation} ({edition.id}) has a layout already."
                other = written[edition].place("layout")
                problems.add("duplicate-name", message, record.place("layout"), "Join the two files.", other)
            written[edition] = record
    for edition in held:
        if base := next((each for each in edition.ancestry() if each in written), None):
            unfit = Problems()
            edition.layout = _Fitting(base, edition, problems if base is edition else unfit).of(written[base])
            misfits[edition] = list(unfit.found.values())
    return misfits


def _edition_named(record: Record, held: list[Edition], problems: Problems) -> Edition | None:
    regulation, wanted = record["layout"], record["edition"]
    editions = {each.id: each for each in held if each.regulation == regulation.text}
    if not editions:
        hint = suggest(regulation.text, [each.regulation for each in held]) or "Name one, or delete this file."
        problems.add("cross-reference", f"there is no regulation '{regulation.text}'.", regulation.place(), hint)
    elif wanted.text not in editions:
        message = f"{regulation.text} has no edition '{wanted.text}'."
        problems.add("cross-reference", message, wanted.place(), f"Its editions are: {', '.join(editions)}.")
    return editions.get(wanted.text)


@dataclass
class _Fitting:
    """A layout that was written for `base`, checked against `edition`."""

    base: Edition
    edition: Edition
    problems: Problems

    def of(self, record: Record) -> Layout:
        tables, entries = map(self._table, record.get("tables", ())), map(self._entry, record.get("certificate", ()))
        return Layout(list(filter(None, tables)), list(filter(None, entries)))

    def _clause(self, number: Scalar) -> Clause | None:
        """By identity, so that it is found under a new number."""
        meant = self.base.clauses.get(number.text)
        found = next(
            (each for each in self.edition.clauses.values() if meant and each.identity == meant.identity), None
        )
        if found is None:
            hint = suggest(number.text, self.base.clauses) or "Name a clause of this edition."
            self.problems.add("cross-reference", f"there is no clause {number.text}.", number.place(), hint)
        return found

    def _table(self, record: Record) -> TankTable | None:
        scope, checker = self.edition.scope, Checker(self.problems)
        checker.edition = self.edition
        members = checker.check(record["for each"], Setting(scope), "members")
        columns, summed = (
            [checker.check(each, Setting(scope), "number") for each in record.get(key, ())]
            for key in ("columns", "summed")
        )
        under = self._clause(record["under"])
        if under is None or any(each.type == INVALID for each in (members, *columns, *summed)):
            return None
        strays = [each for each in (*columns, *summed) if not set(each.axes) <= set(members.axes)]
        for each in strays:
            message = f"{quoted(each)} varies over another list than the rows do."
            self.problems.add("level", message, each.span and each.span.place(), "Take a sum, least or greatest.")
        return None if strays else TankTable(under, members, columns, summed)

    def _entry(self, record: Record) -> CertificateEntry | None:
        numbers = record.get("met", [])
        if bool(numbers) == bool(record.get("out of scope")):
            message = "an entry needs either 'met' or 'out of scope: yes'."
            self.problems.add("shape", message, record.tree.place(), "Keep one of the two.")
        clauses = [self._clause(number) for number in numbers]
        for number, clause in zip(numbers, clauses, strict=True):
            if clause and clause.whole is None:
                message = f"clause {number.text} requires nothing, so no ship can meet it."
                self.problems.add("cross-reference", message, number.place(), "Name a clause that has a verdict.")
        found = [each for each in clauses if each and each.whole]
        return CertificateEntry(record["entry"], record["name"].text, found) if len(found) == len(numbers) else None
