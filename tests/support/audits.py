"""Audit dicts as a ship file, through the public interface alone."""

import json
from pathlib import Path
from tempfile import TemporaryDirectory

import keelrule
import pytest

from support import AS_OF


class Audit:
    """One ship's result under one regulation. `audit["O_M"]` is a value, and `audit.clauses["6"]` a verdict."""

    def __init__(self, ship, regulation):
        assert "error" not in ship, ship["error"]
        self.ship = ship
        self.result = result = ship["regulations"][regulation]
        self.applies, self.verdict, self.missing = result["applies"], result["verdict"], result["missing"]
        self.clauses = {number: clause["verdict"] for number, clause in result["clauses"].items()}
        self.values = {name: value["value"] for name, value in result["values"].items()}

    def __getitem__(self, name):
        return self.values[name]

    def __repr__(self):
        return f"<{self.ship['name']}: {self.verdict}, missing {self.missing}>"


def write_ships(path, *ships):
    """JSON is YAML too, and far quicker to write."""
    path.write_text("\n---\n".join(map(json.dumps, ships)), encoding="utf-8")
    return path


def read_ships(*ships):
    with TemporaryDirectory() as folder:
        return keelrule.read(write_ships(Path(folder, "ships.yaml"), *ships))


def audit_fleet(fleet, regulation, as_of=AS_OF, **options):
    result = keelrule.check(fleet, only=[regulation], as_of=as_of, **options).to_dict()
    return [Audit(ship, regulation) for ship in result["ships"]]


def audit_all(ships, regulation, **options):
    return audit_fleet(read_ships(*ships), regulation, **options)


def audit(ship, regulation, **options):
    (only,) = audit_all([ship], regulation, **options)
    return only


def applies_to_each(ships, regulation, as_of=AS_OF):
    """True, False or None for each ship."""
    result = keelrule.applies(read_ships(*ships), only=[regulation], as_of=as_of).to_dict()
    return [ship.get("error") or ship["regulations"][regulation]["applies"] for ship in result["ships"]]


def close_to(value):
    """Equal but for rounding in the last digits."""
    if isinstance(value, dict):
        return {key: close_to(each) for key, each in value.items()}
    return None if value is None else pytest.approx(value, rel=1e-9, abs=1e-12)
