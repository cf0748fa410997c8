"""How a report lays a regulation out: its tank tables, and its entries in a certificate. No verdict depends on them."""

from __future__ import annotations

from dataclasses import dataclass

from keelrule.errors import Diagnostic, suggest
from keelrule.files.tree import Mapping, Scalar
from keelrule.language.nodes import INVALID, Node
from keelrule.language.syntax import Expr
from keelrule.rulebook.checker import Checker, Setting
from keelrule.rulebook.form_kit import TEXT, YES_NO, Key, KeyedForm, ListOf, Problems, Record
from keelrule.rulebook.forms import CLAUSE_NUMBER, FORMAT_KEY
from keelrule.rulebook.formulas import IDENTIFIER, LINE
from keelrule.rulebook.model import CertificateEntry, Clause, Edition, Layout, TankTable
from keelrule.rulebook.operand_types import quoted

LAYOUTS_FOLDER = "layouts"
TICKS = ("met", "complies", "in scope", "out of scope")  # the keys that say what earns an entry its tick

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
        "entry": Key(TEXT, "Its number on the form, if that is known."),
        "name": Key(IDENTIFIER, "The name of its wording, which is certificate.NAME in report.yaml.", True),
        "met": Key(ListOf(CLAUSE_NUMBER), "The clauses that a ship which complies must meet for a tick."),
        "out of scope": Key(YES_NO, "It is ticked where the regulation does not apply."),
        "complies": Key(YES_NO, "It is ticked where the regulation is met, by whichever route."),
        "in scope": Key(YES_NO, "It is ticked where the regulation applies, and its verdict is settled."),
        "when": Key(LINE, "What must hold as well."),
        "shows": Key(ListOf(LINE), "The names whose values go into the entry."),
        "forms": Key(ListOf(TEXT), "The forms that have the entry, if not all."),
        "numbered on": Key(ListOf(TEXT), "The forms on which it has that number, if not all."),
        "only if ticked": Key(YES_NO, "It is left out unless it is ticked."),
    },
)
FORM = KeyedForm(
    "a certificate's form",
    {"form": Key(TEXT, "What the form is called.", True), "when": Key(LINE, "The ships that take it.", True)},
)
LAYOUT_FILE = KeyedForm(
    "a layout's file",
    {
        **FORMAT_KEY,
        "layout": Key(IDENTIFIER, "The regulation that it lays out.", True),
        "edition": Key(IDENTIFIER, "The edition whose numbers and names it uses. Later ones keep what fits.", True),
        "tables": Key(ListOf(TANK_TABLE), "The tables of the HTML report."),
        "certificate": Key(ListOf(ENTRY), "The boxes of the certificate's supplement."),
        "forms": Key(ListOf(FORM), "The forms that the supplement comes in, for the entries of every layout."),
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
    forms = {
        each["form"]: _Fitting(edition, edition, problems, {}).of_the_ship(each["when"], "truth")
        for edition, record in written.items()
        for each in record.get("forms", ())
    }
    for edition in held:
        if base := next((each for each in edition.ancestry() if each in written), None):
            unfit = Problems()
            edition.layout = _Fitting(base, edition, problems if base is edition else unfit, forms).of(written[base])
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
    forms: dict[str, Node]

    def of(self, record: Record) -> Layout:
        # A flag's own text does not fill in the international forms a second time.
        boxes = [
            each
            for each in record.get("certificate", ())
            if self.edition.flag == self.base.flag or not (each.get("forms") or each.get("numbered on"))
        ]
        tables, entries = map(self._table, record.get("tables", ())), map(self._entry, boxes)
        return Layout(list(filter(None, tables)), list(filter(None, entries)), self.forms)

    def of_the_ship(self, formula: Expr, *kind: str) -> Node:
        checker = Checker(self.problems)
        checker.edition = self.edition
        node = checker.check(formula, Setting(self.edition.scope), *kind)
        if node.axes:
            message = f"{quoted(node)} differs among the members of a list, but must be the ship's."
            self.problems.add("level", message, formula.span.place(), "Take 'any of', or a sum, least or greatest.")
        return node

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
        ticks = [key for key in TICKS if record.get(key)]
        if len(ticks) != 1:
            message = "an entry needs one of 'met', 'complies: yes', 'in scope: yes' and 'out of scope: yes'."
            self.problems.add("shape", message, record.tree.place(), "Keep just one of them.")
        clauses = [self._clause(number) for number in numbers]
        for number, clause in zip(numbers, clauses, strict=True):
            if clause and clause.whole is None:
                message = f"clause {number.text} requires nothing, so no ship can meet it."
                self.problems.add("cross-reference", message, number.place(), "Name a clause that has a verdict.")
        found = [each for each in clauses if each and each.whole]
        when = self.of_the_ship(record["when"], "truth") if record.get("when") else None
        shows = [self._name(each) for each in record.get("shows", ())]
        unfit = [each for each in (when, *shows) if each and (each.type == INVALID or each.axes)]
        if unfit or len(found) < len(numbers) or len(ticks) != 1:
            return None
        return CertificateEntry(
            record.get("entry", ""),
            record["name"].text,
            found,
            ticks[0],
            when,
            shows,
            self._forms(record, "forms"),
            self._forms(record, "numbered on"),
            bool(record.get("only if ticked")),
        )

    def _name(self, formula: Expr) -> Node:
        if formula.op != "name":
            message = "an entry shows names, under their labels."
            self.problems.add("shape", message, formula.span.place(), "Define this in the regulation, and name it.")
        return self.of_the_ship(formula)

    def _forms(self, record: Record, key: str) -> list[str]:
        for name in record.get(key, ()):
            if name not in self.forms:
                hint = suggest(name, self.forms) or "Name it under 'forms', at the top of one layout."
                self.problems.add("cross-reference", f"there is no form '{name}'.", record.place(key), hint)
        return list(record.get(key, ()))
