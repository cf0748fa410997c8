import pytest
import yaml
from keelrule.errors import InputError
from keelrule.rulebook.loader import load_rulebook
from keelrule.ships.values.countries import parse_country
from keelrule.ships.values.imo_numbers import imo_warning
from keelrule.ships.values.keys import Keys
from keelrule.ships.values.words import parse_choice
from support import ROOT

SPELLINGS = yaml.load((ROOT / "rules" / "spellings.yaml").read_text("utf-8"), yaml.BaseLoader)
SCHEMA = load_rulebook().schema
FACTS = {key: fact for each in reversed(SCHEMA.values()) for key, fact in each.facts.items() if fact.options}


@pytest.mark.parametrize(
    ("key", "headings"),
    [
        ("imo_number", ["IMO No.", "IMO-Nr.", "IMO numeris"]),
        ("keel", ["Keel Laid", "KIELLEGUNG:", "Køllægning"]),
        ("delivery", ["year_built", "Baujahr", "Statybos metai"]),
        ("deadweight", ["D.W.T.", "Deadweight (DWT)", "Dødvægt [t]"]),
        ("gross_tonnage", ["GT", "BRZ", "Gross tonnage (GT)"]),
        ("breadth", ["Breadth (mld.)", "Breadth (moulded) (m)"]),
    ],
)
def test_headings_are_read_as_registers_write_them(key, headings):
    assert {Keys(SCHEMA, "ships").require(each).key for each in headings} == {key}


@pytest.mark.parametrize(
    ("heading", "told"),
    [("LOA (m)", "is L"), ("Length (LOA)", "is L"), ("L.B.P.", "is L"), ("Extreme breadth [m]", "not B")],
)
def test_a_look_alike_is_no_key_and_is_told_so(heading, told):
    with pytest.raises(InputError, match=told):
        Keys(SCHEMA, "ships").require(heading)


def test_every_alias_reaches_its_key_and_no_look_alike_does():
    for collection, table in SPELLINGS["headings"].items():
        keys = Keys(SCHEMA, collection)
        assert [word for key, words in table.items() for word in words if keys.require(word).key != key] == []
    keys = Keys(SCHEMA, "ships")
    words = [word for each in SPELLINGS["not the same"] for word in each["words"]]
    assert [word for word in words if keys.find(word) or not keys.look_alike(word)] == []


def test_every_alias_reaches_its_option_and_no_vague_word_does():
    for key, table in SPELLINGS["values"].items():
        for option, words in table.items():
            assert {FACTS[key].options[parse_choice(word, FACTS[key])] for word in words} == {option}
    for key, table in SPELLINGS["vague"].items():
        for word in (word for words in table.values() for word in words):
            with pytest.raises(InputError, match="does not say"):
                parse_choice(word, FACTS[key])


@pytest.mark.parametrize(
    ("code", "names"),
    [
        ("DK", ["Denmark (DNK)", "Denmark (DIS)", "Dänemark", "Danija", "DK - Denmark", "DIS"]),
        ("PT", ["Portugal (MAR)"]),
        ("MH", ["Marshall Is.", "Marshallinseln", "Marshalløerne"]),
        ("VC", ["St Vincent & The Grenadines"]),
        ("KR", ["South Korea", "Korea (South)"]),
        ("CD", ["Congo - Kinshasa"]),
        ("RU", ["Russia", "Rusija"]),
    ],
)
def test_flags_are_read_as_registers_write_them(code, names):
    assert set(map(parse_country, names)) == {code}


@pytest.mark.parametrize("text", ["Denmark (DEU)", "Denmark (Faroe Islands)", "Denmark (FAS)", "n.a.", "N/A", "Korea"])
def test_a_doubtful_flag_is_refused(text):
    with pytest.raises(InputError, match="ISO 3166"):
        parse_country(text)


def test_an_imo_number_is_checked_by_its_last_digit():
    # 9×7 + 0×6 + 7×5 + 4×4 + 7×3 + 2×2 = 139
    assert [imo_warning(each) for each in ("9074729", "IMO 9074729", "IMO No. 907 4729", "")] == [None] * 4
    assert "wrong check digit" in imo_warning("9074728").message
    assert "not seven digits" in imo_warning("907472").message


@pytest.mark.parametrize(
    ("name", "content"), [("a.yaml", "name: A\nIMO: 9074728\nlength: 9"), ("a.csv", "name,IMO,length\nA,9074728,9")]
)
def test_a_wrong_check_digit_warns_and_the_ship_is_still_read(read, name, content):
    ships = read(content, name)
    (warning,) = [*ships.notices, *ships.problems.get(0, ())]
    assert (warning.severity, warning.place.line, ships.tables["ships"].columns["length"].values[0]) == (
        "warning",
        2,
        9,
    )


def test_a_year_of_build_gives_way_to_a_date_of_delivery(read):
    ships = read("name,Year Built,Delivery Date,LOA\nA,2008,2009-01-02,100", "a.csv")
    assert (ships.problems, list(ships.carried)) == ({}, ["Year Built", "LOA"])
    assert any("'LOA'" in each.message and "is L" in each.hint for each in ships.notices)
