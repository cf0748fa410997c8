"""A number is IMO's, and a flag's too for the ships that its edition binds."""

import keelrule
import pytest
from support import AS_OF
from support.audits import read_ships

TANKER = {"type": "oil_tanker", "deadweight": 45000, "gross_tonnage": 28000, "length": 216, "breadth": 30}
DANE = TANKER | {"name": "D", "flag": "DK", "contract": "1991-06-01", "keel": "1992-02-01", "delivery": "1993-03-01"}
NEW = TANKER | {"name": "N", "flag": "MT", "contract": "2021-03-01", "keel": "2021-09-01"}


@pytest.fixture(scope="module")
def fleet():
    return read_ships(DANE, NEW, NEW | {"name": "New Dane", "flag": "DK"})


def subjects(fleet, number, **options):
    ships = keelrule.applies(fleet, number, as_of=AS_OF, **options).to_dict()["ships"]
    return [(set(each["regulations"]), {n: found["number"] for n, found in each["national"].items()}) for each in ships]


def test_only_a_ship_that_the_flags_edition_binds_gets_its_meaning_too(fleet):
    dane, maltese, new_dane = subjects(fleet, "23")
    assert dane == ({"accidental-outflow", "hypothetical-outflow"}, {"hypothetical-outflow": "23"})
    assert maltese == new_dane == ({"accidental-outflow"}, {})


def test_22_keeps_its_released_answer_for_every_ship(fleet):
    assert [each for each, _ in subjects(fleet, "22")] == [{"damage-assumptions", "pump-room-protection"}] * 3


def test_a_named_edition_tells_what_the_number_means(fleet):
    for edition in ("dk1991", "Meddelelser B 1991"):
        assert subjects(fleet, "23", edition=edition)[1] == ({"hypothetical-outflow"}, {"hypothetical-outflow": "23"})
    assert subjects(fleet, "23", edition="mepc117")[1] == ({"accidental-outflow"}, {})


def test_where_one_regulation_is_meant_the_value_tells_which(fleet):
    # The length of side damage is L^(2/3) / 3, and a pump-room's floor stands B/15 up.
    assert keelrule.compute(fleet, "22", "l_c").magnitude == pytest.approx([12] * 3)
    assert keelrule.compute(fleet, "22", "h").magnitude == pytest.approx([2] * 3)
    assert keelrule.compute(fleet, "24", "l_c").magnitude == pytest.approx([12] * 3)
    with pytest.raises(keelrule.InputError, match="--edition dk1991"):
        keelrule.compute(fleet, "23", "O_c")


def test_a_table_has_no_column_for_a_flag_that_no_ship_flies(run, ship_file):
    heading = run("applies", ship_file(NEW), "--only", "23", "--format", "csv").out.splitlines()[0]
    assert "accidental-outflow" in heading and "hypothetical" not in heading
