"""Tiny rulebooks, for testing the engine apart from any law: our facts.yaml and one made-up regulation."""

import math
import shutil
from textwrap import dedent, indent

import keelrule

from support import AS_OF, ROOT
from support.audits import write_ships

TRIAL = "trial"
HEADING = f"format: 1\nregulation: {TRIAL}\nedition: first\nnumber: 7\nin force from: 2000-01-01\n"


def tanks(**columns):
    """Tanks A, B, ... from a list for each key. None leaves a fact out."""
    rows = zip(*columns.values(), strict=True)
    return [
        {"name": chr(ord("A") + number)}
        | {key: each for key, each in zip(columns, row, strict=True) if each is not None}
        for number, row in enumerate(rows)
    ]


class Trial:
    """A rulebook with regulation 7, whose `clauses` are YAML. Ships are dicts, and need no name."""

    def __init__(self, folder, clauses, reports=()):
        self.rules = folder / "rules"
        self.file = self.rules / TRIAL / "first.yaml"
        self.file.parent.mkdir(parents=True, exist_ok=True)
        for name in ("facts.yaml", "checks.yaml"):
            shutil.copy(ROOT / "rules" / name, self.rules)
        (self.rules / "sample-ships").mkdir(exist_ok=True)  # the examples in facts.yaml start from this ship
        shutil.copy(ROOT / "rules" / "sample-ships" / "box-hull.yaml", self.rules / "sample-ships")
        text = f"{HEADING}reports: [{', '.join(reports)}]\nclauses:\n{indent(dedent(clauses).strip(), '  ')}\n"
        self.file.write_text(text, encoding="utf-8")

    def add(self, edition, text):
        """Another edition of the regulation. `text` is its file, less the first three lines."""
        heading = f"format: 1\nregulation: {TRIAL}\nedition: {edition}\n"
        self.file.with_name(f"{edition}.yaml").write_text(heading + dedent(text).lstrip(), encoding="utf-8")
        return self

    def ship_file(self, *ships):
        return write_ships(self.rules.parent / "ships.yaml", *({"name": "Ship"} | ship for ship in ships))

    def read(self, *ships):
        return keelrule.read(self.ship_file(*ships), rules=self.rules)

    def ships(self, *ships, as_of=AS_OF, **options):
        """Each ship's entry in the JSON result."""
        return keelrule.check(self.read(*ships), as_of=as_of, **options).to_dict()["ships"]

    def result(self, ship, **options):
        """The regulation's entry for one ship."""
        return self.ships(ship, **options)[0]["regulations"][TRIAL]

    def value(self, name, ship):
        """In its usual unit, or None if it is unknown. A list, if it has a value for each member."""
        fleet = self.read(ship)
        values = [
            None if math.isnan(each) else each for each in keelrule.compute(fleet, TRIAL, name).magnitude.tolist()
        ]
        return values[0] if len(values) == 1 else values

    def faults(self):
        """What loading reports."""
        try:
            self.read({})
        except keelrule.RuleError as error:
            return error.diagnostics
        return ()


class Formulas(Trial):
    """Many formulas in one rulebook, since loading takes longer than evaluating. Each is a line or a YAML layout."""

    def __init__(self, folder, formulas):
        self.names = {formula: f"value_{number}" for number, formula in enumerate(dict.fromkeys(formulas))}
        defined = "".join(f"\n    {name}:\n{indent(dedent(text), ' ' * 6)}" for text, name in self.names.items())
        super().__init__(folder, f"- clause: 1\n  define:{defined}")

    def of(self, formula, ship):
        return self.value(self.names[formula], ship)
