"""Flags and types as public registers write them."""

import keelrule
import pytest
from keelrule.cli import main
from keelrule.errors import InputError
from keelrule.ships.values.countries import parse_country
from keelrule.ships.values.faults import BadValue
from support import AS_OF

FLAGS = {
    "China Peoples's Republic (CHN)": "CN",
    "Korea (Republic of) (KOR)": "KR",
    "Korea, Rep. of": "KR",
    "Korea (Democratic People's Republic of)": "KP",
    "Denmark (DIS) (DIS)": "DK",
    "Portugal (MAR) (PMD)": "PT",
    "Norway (NIS) (NOR)": "NO",
    "Faeroe Islands (FAS)": "FO",
    "Malta (MTA)": "MT",
    "China (Hong Kong)": "HK",
    "Hong Kong, China (HKG)": "HK",
    "Tanzania (United Republic of) (TZA)": "TZ",
    "St Vincent & The Grenadines (VCT)": "VC",
    "Virgin Islands (British)": "VG",
    "Congo (Democratic Republic of the)": "CD",
}


@pytest.fixture
def scope(tmp_path):
    def scope(heading, words, regulation, **options):
        rows = [f'Ship {at},2015,30000,"{each}"' for at, each in enumerate(words)]
        (tmp_path / "fleet.csv").write_text("\n".join([f"name,year_built,GT,{heading}", *rows]), "utf-8")
        fleet = keelrule.read(tmp_path / "fleet.csv", **options)
        ships = keelrule.applies(fleet, only=[regulation], as_of=AS_OF).to_dict()["ships"]
        return [each["regulations"][regulation]["applies"] for each in ships], str(
            [each.get("warnings") for each in ships]
        )

    return scope


def test_a_flag_may_be_followed_by_its_register_and_its_code():
    assert {text: parse_country(text) for text in FLAGS} == FLAGS


@pytest.mark.parametrize("text", ["Portugl (MAR)", "United Kingdom (IOM)", "Not Known (DNK)", "Guinea (?)"])
def test_a_flag_is_not_guessed(text):
    with pytest.raises(BadValue):
        parse_country(text)


def test_a_flag_that_cannot_be_placed_is_unknown_and_keeps_its_row(scope):
    applies, warnings = scope("flag", [*FLAGS, "Not Known", "Denmark (DEU)"], "emergency-plan")
    assert applies == [True] * (len(FLAGS) + 2)
    assert all(words in warnings for words in ("flag", "Not Known", "Denmark (DEU)"))


def test_plain_types_are_known_and_none_is_cleared_that_could_be_a_tanker(scope):
    plain = ["Ro-pax ship", "Ro-ro ship", "Refrigerated cargo carrier", "Container/ro-ro cargo ship", "Fish Carrier"]
    vague = ["Chemical tanker", "Gas carrier", "Other ship types", "Bunkering Tanker", "Offshore Supply Ship", "Barge"]
    assert scope("Ship type", plain + vague, "double-hull")[0] == [False] * len(plain) + [None] * len(vague)


def test_any_other_type_can_be_mapped(scope, tmp_path, capsys):
    words = ["Sand hopper", "SAND-HOPPER", "Bunker barge", "Tug", "Mud"]
    types = {"Sand hopper": "other", "Bunker barge": "Product Tanker", "Tug": ""}
    assert scope("type", words, "accidental-outflow", types=types)[0] == [False, False, True, None, None]
    with pytest.raises(InputError, match="'dredgy', which is no type"):
        scope("type", words, "double-hull", types={"Mud": "dredgy"})
    mapped = [f"--ship-type={each}=other" for each in words]
    assert main(["applies", str(tmp_path / "fleet.csv"), "--only", "double-hull", *mapped]) == 0
    assert "not recognised" not in capsys.readouterr().err
