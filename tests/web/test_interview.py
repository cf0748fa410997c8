"""The form that asks for what is open, and the ship file that it makes."""

import html
import json
import re

import pytest
import yaml
from keelrule.rulebook.folder import Rules
from keelrule.web import audit_queue
from support import ROOT

CARGO_SHIP = {"type": "Bulk Carrier", "contract": "2014-02", "only": "fuel-tank-protection"}
TANKER = {"type": "oil_tanker", "contract": "2011", "delivery": "2013", "deadweight": "40000", "gross_tonnage": "25000"}


def needed(text):
    return set(re.findall(r'(?:<label for|<fieldset class="listing" id)="([^"]+)"[^>]*>\s*[^\n]*class="wanted"', text))


def flat(tree, path=""):
    """A ship file's keys as the form names them."""
    for key, value in tree.items():
        if key == "GZ":
            yield path + key, "\r\n".join(f"{heel}\t{lever}" for heel, lever in value)
        elif isinstance(value, list):
            yield from [(path + key, "none")] * (not value)
            for number, member in enumerate(value, 1):
                yield from flat(member, f"{path}{key}.{number}.")
        elif key != "format":
            yield path + key, value


def saved(client, fields):
    return client.get("/applies", params=fields | {"_do": "save"}).text


def test_it_asks_for_the_contract_and_not_yet_for_the_keel(client):
    asked = needed(client.get("/applies?type=other&oil_fuel_capacity=900&only=12A").text)
    assert ("contract" in asked, "keel" in asked) == (True, False)


def test_it_asks_for_a_list_then_for_what_its_member_lacks_and_then_for_no_more(client):
    facts = {"type": "oil_tanker", "deadweight": "900", "delivery": "2012", "only": "heavy-grade-oil"}
    assert "cargo_oils" in needed(client.get("/applies", params=facts).text)
    assert "cargo_oils.1.kind" in needed(client.get("/applies", params=facts | {"_add": "cargo_oils"}).text)
    oil = {"cargo_oils.1.name": "Brent", "cargo_oils.1.kind": "crude"}
    assert "cargo_oils.1.density" in needed(client.get("/applies", params=facts | oil).text)
    settled = client.get("/applies", params=facts | oil | {"cargo_oils.1.density": "830"}).text
    assert (needed(settled), 'class="scope no"' in settled) == (set(), True)


@pytest.mark.parametrize(
    ("example", "only"), [("danish-tanker", "cargo-tank-size"), ("supplied-curves", "intact-stability")]
)
def test_a_typed_ship_gives_what_her_own_file_gives_and_so_does_the_saved_one(client, run, tmp_path, example, only):
    path = ROOT / "examples" / f"{example}.yaml"
    fields = dict(flat(yaml.load(path.read_bytes(), yaml.BaseLoader))) | {"only": only}
    (copy := tmp_path / "saved.yaml").write_text(saved(client, fields), encoding="utf-8")
    on_the_page = client.get("/applies", params=fields | {"_do": "report", "format": "json"}).json()
    own, of_copy = (json.loads(run("check", each, "--only", only, "--format", "json").out) for each in (path, copy))
    assert on_the_page == of_copy
    assert on_the_page["ships"] == own["ships"]


@pytest.mark.parametrize("name", ["a: b # c", "null", "- [x]", "'\"\\", "A\nlength: 5", "Ærø ⚓", "*a", "no"])
def test_any_name_is_saved_as_it_was_typed(client, name):
    ship = yaml.load(saved(client, {"name": name, "tanks.1.name": name}), yaml.BaseLoader)
    assert [ship["name"], ship["tanks"][0]["name"]] == [" ".join(name.split())] * 2
    assert "length" not in ship


def test_a_box_is_six_figures_and_gives_the_tanks_distances(client):
    box = zip(("x.1", "x.2", "y.1", "y.2", "z.1", "z.2"), ("10", "30", "-5", "5", "1,5", "9"), strict=True)
    fields = CARGO_SHIP | {"hull": "box", "length": "100", "breadth": "20", "depth": "10", "lang": "de"}
    fields |= {"tanks.1.name": "FO", "tanks.1.use": "fuel"} | {f"tanks.1.box.{key}": text for key, text in box}
    (ship,) = client.get("/applies", params=fields | {"_do": "report", "format": "json"}).json()["ships"]
    assert ship["tanks"]["FO"]["bottom_clearance"]["value"] == pytest.approx(1.5)
    assert 'name="tanks.1.box.z.1" value="1,5"' in client.get("/applies", params=fields).text


def test_a_fault_in_a_row_marks_its_field_and_loses_nothing(client):
    fields = CARGO_SHIP | {"tanks.1.name": "A", "tanks.2.name": "B", "tanks.2.volume": "much", "tanks.2.z": ""}
    response = client.get("/applies", params=fields)
    assert response.status_code == 422
    assert re.findall(r'name="([^"]+)"[^>]*aria-invalid', response.text) == ["tanks.2.volume"]
    assert 'name="tanks.2.z"' in response.text
    assert "volume: much" in saved(client, fields)


def test_a_day_that_is_none_marks_its_field(client):
    for day in ("soon", "2020-02-31", "2020"):
        assert re.findall(r'name="([^"]+)"[^>]*aria-invalid', client.get(f"/applies?as_of={day}").text) == ["as_of"]


def test_removing_a_row_renumbers_the_rest(client):
    fields = CARGO_SHIP | {f"tanks.{at}.name": name for at, name in enumerate("ABC", 1)} | {"_remove": "tanks.2"}
    shown = re.findall(r'name="(tanks\.\d)\.name"[^>]*value="(\w)"', client.get("/applies", params=fields).text)
    assert shown == [("tanks.1", "A"), ("tanks.2", "C")]


def test_an_awaited_attestation_is_offered_and_counts_only_once_it_is_said_to_hold(client):
    fields = TANKER | {"only": "emergency-plan", "_stage": "audit"}
    (awaited, *_) = re.findall(r'name="_attest"[^>]*value="([^"]+)"', client.get("/applies", params=fields).text)
    offered = client.get("/applies", params=fields | {"_attest": awaited}).text
    assert f'value="{awaited}"' in offered
    entry = dict(re.findall(r'name="(attested\.1\.\w+)"[^>]*value="([^"]+)"', offered))
    assert client.get("/applies", params=fields | entry).status_code == 422
    held = client.get("/applies", params=fields | entry | {"attested.1.holds": "yes"})
    assert (held.status_code, f'value="{awaited}"' in held.text) == (200, False)


@pytest.mark.parametrize(
    ("mark", "lang", "key", "typed", "shown"),
    [
        ("comma", "en", "deadweight", "2.400", "2,400"),
        ("comma", "en", "draught", "2.400", "2.400"),  # no draught is 2400 m
        ("comma", "en", "draught", "2,400", "2.400"),
        ("point", "de", "deadweight", "45,000 t", "45.000 t"),
        ("point", "de", "deadweight", "2.400 t.", "2,400 t."),
        ("point", "de", "draught", "9.5", "9.5"),
    ],
)
def test_a_number_keeps_its_meaning_in_another_language(client, mark, lang, key, typed, shown):
    text = client.get("/applies", params={key: typed, "_mark": mark, "lang": lang, "only": "37"}).text
    assert re.search(f'name="{key}"[^>]*value="([^"]*)"', text)[1] == shown


def test_a_key_or_word_of_a_ship_file_works_in_the_address_and_stays_in_sight(client):
    text = client.get("/applies", params={"type": "Oil Tanker", "GT": "200", "only": "37"}).text
    assert 'class="scope yes"' in text
    assert 'name="only" value="37" checked' in text
    assert '<option value="Oil Tanker" selected>' in text
    assert re.search('name="GT"[^>]*value="200"', text)


def test_every_type_on_offer_is_understood(client):
    select = re.search(r'(?s)name="type".*?</select>', client.get("/applies").text)[0]
    offered = dict(re.findall(r'<option value="([^"]+)">([^<]+)', select))
    assert len(offered) == 14
    assert [each for each in offered.values() if each.startswith("page.")] == []
    assert {client.get("/applies", params={"type": each, "only": "37"}).status_code for each in offered} == {200}


def test_a_long_form_is_posted_and_answers_the_same(client):
    fields = CARGO_SHIP | {
        f"tanks.{at}.{key}": f"{at}" for at in range(1, 160) for key in ("name", "volume", "X_a", "side_clearance")
    }
    posted = client.post("/applies", files={name: (None, text) for name, text in fields.items()}).text
    assert 'id="interview" method="post"' in posted
    assert posted == client.get("/applies", params=fields).text


def test_an_audit_waits_in_the_queue_and_scope_does_not(client, monkeypatch):
    monkeypatch.setattr(audit_queue, "MOST_WAITING", -audit_queue.MOST_AUDITS)
    asked = [CARGO_SHIP | each for each in ({}, {"_stage": "audit"}, {"_do": "report"})]
    assert [client.get("/applies", params=each).status_code for each in asked] == [200, 503, 503]


def test_a_layers_facts_and_lists_are_asked_for(serve):
    client = serve(rules=Rules(None, (ROOT / "examples" / "layer",)))
    fields = {"gross_tonnage": "17000", "delivery": "2016", "only": "harbour-power", "_stage": "audit"}
    text = client.get("/applies", params=fields).text
    assert ("generators" in needed(text), '<option value="ships.shore_socket">' in text) == (True, True)
    with_one = client.get("/applies", params=fields | {"shore_socket": "no", "_add": "generators"}).text
    assert "generators.1.soot" in needed(with_one)


def test_the_timeline_has_a_deadline_ahead_and_her_editions_behind(client):
    ship = {"type": "Crude Oil Tanker", "contract": "1986-09", "delivery": "1988-06-15", "deadweight": "55000"}
    ship |= {"segregated_ballast": "yes", "protective_location": "yes", "mid_deck": "no", "tanks.1.name": "CO"}
    ship |= {"tanks.1.use": "cargo", "tanks.1.side_clearance": "0", "tanks.1.bottom_clearance": "0"}
    text = client.get("/applies", params=ship | {"as_of": "2009-01-01", "only": "single-hull-phase-out"}).text
    picture, ahead, so_far = re.split("<h3", html.unescape(text.partition('id="history"')[2]))
    assert re.search(f'<b>2010{ship["delivery"][4:]}</b>\\s*<ul>\\s*<li class="deadline">', ahead)
    assert re.search(r"(?s)<b>2007-01-01</b>.*MEPC\.117\(52\).*applies", so_far)
    today, deadline = (float(re.search(each, picture)[1]) for each in (r'"today" x1="([\d.]+)', r'cx="([\d.]+)'))
    assert 0 < today < deadline < 100


def test_a_warning_in_a_report_names_the_pages_control_and_the_apis_the_option(client):
    files = {"files": ("fleet.csv", b"name,type,Owner's own\nAlma,other,x\n")}
    shown = client.post("/report", files=files, data={"only": "37"}).text.partition("<main")[2]
    assert ("under “Columns”" in shown, "--column" in shown) == (True, False)
    assert "--column" in client.post("/api/check?only=37", files=files).text
