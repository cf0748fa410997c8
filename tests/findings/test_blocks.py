"""A fleet goes through in runs of ships."""

import json

import keelrule
import pytest
from keelrule.cli import main
from keelrule.evaluation import grid
from support.audits import write_ships
from support.older_tankers import older_tanker, space


def test_a_ship_past_a_limit_gets_its_own_error_and_the_run_goes_on(tmp_path, capsys, monkeypatch):
    monkeypatch.setattr(grid, "MAX_PAIRS", 5000)
    many = [space(f"T{at}", 100, (at, at + 1)) for at in range(110)]
    ships = [older_tanker(space("C", volume, (60, 90)), name=f"Of {volume}") for volume in (15_000, 20_000)]
    path = write_ships(tmp_path / "ships.yaml", ships[0], older_tanker(*many, name="Huge"), ships[1])
    assert main(["check", str(path), "--only", "hypothetical-outflow", "--format", "json"]) == 2
    out, err = capsys.readouterr()
    first, huge, last = json.loads(out)["ships"]
    assert "ship 'Huge'" in err
    assert (huge["name"], "limit of 5,000 pairs" in huge["error"], "regulations" in huge) == ("Huge", True, False)
    outflows = [ship["regulations"]["hypothetical-outflow"]["values"]["O_c"]["value"] for ship in (first, last)]
    assert outflows == pytest.approx([15_000, 20_000])
    assert main(["explain", str(path), "hypothetical-outflow", "O_c"]) == 2
    out, err = capsys.readouterr()
    assert ("ship 'Huge'" in err, "Of 20000" in out) == (True, True)


@pytest.mark.parametrize("name", ["ships.json", "ships.yaml"])
def test_a_ship_with_too_many_tanks_does_not_end_the_list_that_it_is_in(tmp_path, name):
    ships = [{"name": "A"}, {"name": "Huge", "tanks": [{"name": f"T{at}"} for at in range(2050)], "flag": "DK"}]
    ships.append({"name": "B", "tanks": [{"name": "T"}]})
    listed = json.dumps(ships) if name == "ships.json" else "".join(f"- {json.dumps(each)}\n" for each in ships)
    (tmp_path / name).write_text(listed)
    result = keelrule.applies(keelrule.read(tmp_path / name), only=["emergency-plan"]).to_dict()["ships"]
    assert [(each["name"], "2,048" in each.get("error", "")) for each in result] == [
        ("A", False),
        ("Huge", True),
        ("B", False),
    ]
    assert "regulations" in result[2]
