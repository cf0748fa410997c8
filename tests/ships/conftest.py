"""A small schema of the tests' own, so that they hold whatever the rulebook declares."""

from textwrap import dedent

import pytest
from keelrule.language.units import parse_unit
from keelrule.rulebook.form_kit import Problems
from keelrule.rulebook.vocabulary import Vocabulary
from keelrule.ships.reader import read_ships
from keelrule.ships.schema import Collection, Fact


def number(key, unit, **bounds):
    return Fact(key, "number", parse_unit(unit), **bounds)


def collection(key, each, *facts, listed_in="", parent="", parent_key=""):
    return Collection(key, each, listed_in, parent or listed_in, parent_key, {fact.key: fact for fact in facts})


@pytest.fixture(scope="session")
def schema():
    name = Fact("name", "text", required=True)
    collections = [
        collection(
            "ships",
            "ship",
            name,
            Fact("imo_number", "text"),
            Fact("flag", "country"),
            Fact("type", "choice", options=("oil_tanker", "combination_carrier", "other")),
            Fact("contract", "date", may_be_none=True, not_after="delivery"),
            Fact("keel", "date", not_after="delivery"),
            Fact("delivery", "date", not_after="conversion_completed"),
            Fact("conversion_completed", "date"),
            number("length", "m", minimum=0, above_minimum=True, maximum=1000),
            number("breadth", "m"),
            number("deadweight", "t"),
            Fact("bulkheads", "count", minimum=0),
            Fact("segregated_ballast", "yes or no"),
            Fact("hull", "shape"),
        ),
        collection(
            "tanks",
            "tank",
            name,
            number("X_a", "m"),
            number("volume", "m^3", minimum=0),
            number("permeability", ""),
            Fact("volume_table", "curve", parse_unit("m^3"), parse_unit("m"), minimum=0, rising=True),
            listed_in="ships",
        ),
        collection("parts", "part", Fact("name", "text"), number("X_a", "m"), listed_in="tanks"),
        collection("pipes", "pipe", name, listed_in="ships", parent="tanks", parent_key="tank"),
        collection("valves", "valve", name, Fact("shut", "yes or no", required=True), listed_in="pipes"),
    ]
    made = {each.key: each for each in collections}
    Vocabulary(made, Problems()).add_released()
    return made


@pytest.fixture
def read(schema, tmp_path, monkeypatch):
    """Reads text or bytes as the file ship.yaml."""
    monkeypatch.chdir(tmp_path)

    def read(content, name="ship.yaml"):
        path = tmp_path / name
        path.write_bytes(dedent(content).lstrip("\n").encode() if isinstance(content, str) else content)
        return read_ships([path.relative_to(tmp_path)], schema)

    return read
