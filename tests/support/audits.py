"""Audit dicts as a ship file, through the public interface alone."""

import json
from pathlib import Path
from tempfile import TemporaryDirectory

import keelrule
import pytest

from support import AS_OF

SECTIONS = ("regulations", "national")


class Audit:
    """One ship's result under one regulation. `audit["O_M"]` is a value, and `audit.clauses["6"]` a verdict."""

    def __init__(self, ship, regulation, section="regulations"):
        assert "error" not in ship, ship["error"]
        self.ship = ship
        self.result = result = ship[section][regulation]
        self.applies, self.verdict, self.missing = result["applies"], result["verdict"], result["missing"]
        self.clauses = {number: clause["verdict"] for number, clause in result["clauses"].items()}
        self.values = {name: value["value"] for name, value in result["values"].items()}

    def __getitem__(self, name):
        return self.values[name]

    def __repr__(self):
        return f"<{self.ship['name']}, {self.result['edition']}: {self.verdict}, missing {self.missing}>"


def write_ships(path, *ships):
    """JSON is YAML too, and far quicker to write."""
    path.write_text("\n---\n".join(map(json.dumps, ships)), encoding="utf-8")
    return path


def read_ships(*ships):
    with TemporaryDirectory() as folder:
        return keelrule.read(write_ships(Path(folder, "ships.yaml"), *ships))


def section_of(edition):
    """Where the result has an edition that is asked for."""
    return "national" if edition and edition.startswith("dk") else "regulations"


def audit_fleet(fleet, regulation, as_of=AS_OF, **options):
    result = keelrule.check(fleet, only=[regulation], as_of=as_of, **options).to_dict()
    return [Audit(ship, regulation, section_of(options.get("edition"))) for ship in result["ships"]]


def audit_all(ships, regulation, **options):
    return audit_fleet(read_ships(*ships), regulation, **options)


def audit(ship, regulation, **options):
    (only,) = audit_all([ship], regulation, **options)
    return only


def every_audit(ships, regulations):
    """For each ship, its audits by regulation and section: IMO's text and the flag's own."""
    result = keelrule.check(read_ships(*ships), only=regulations, as_of=AS_OF).to_dict()
    assert [ship["error"] for ship in result["ships"] if "error" in ship] == []
    return [
        {(name, section): Audit(ship, name, section) for section in SECTIONS for name in ship[section]}
        for ship in result["ships"]
    ]


def scope_of_each(ships, regulation, as_of=AS_OF, section="regulations", **options):
    """Each ship's entry in the result of `applies`, or None if it has none in that section."""
    result = keelrule.applies(read_ships(*ships), only=[regulation], as_of=as_of, **options).to_dict()
    assert [ship["error"] for ship in result["ships"] if "error" in ship] == []
    return [ship[section].get(regulation) for ship in result["ships"]]


def applies_to_each(ships, regulation, as_of=AS_OF, edition=None):
    """True, False or None for each ship."""
    result = keelrule.applies(read_ships(*ships), only=[regulation], as_of=as_of, edition=edition).to_dict()
    return [ship.get("error") or ship[section_of(edition)][regulation]["applies"] for ship in result["ships"]]


def close_to(value):
    """Equal but for rounding in the last digits."""
    if isinstance(value, dict):
        return {key: close_to(each) for key, each in value.items()}
    return None if value is None else pytest.approx(value, rel=1e-9, abs=1e-12)


def assert_each(regulation, read, cases, **options):
    """Audits (ship, expected) pairs as one fleet. `read` picks from an audit what is compared."""
    found = map(read, audit_all([ship for ship, _ in cases], regulation, **options))
    assert dict(enumerate(found)) == {number: expected for number, (_, expected) in enumerate(cases)}


def assert_verdicts(regulation, clause, cases, **options):
    assert_each(regulation, lambda found: found.clauses[clause], cases, **options)


def assert_values(regulation, name, cases, **options):
    assert_each(regulation, lambda found: found[name], [(ship, close_to(value)) for ship, value in cases], **options)


def assert_scope(regulation, cases, **options):
    found = applies_to_each([ship for ship, _ in cases], regulation, **options)
    assert dict(enumerate(found)) == {number: expected for number, (_, expected) in enumerate(cases)}
