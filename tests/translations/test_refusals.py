"""Bad files of many kinds, as their user meets them in another language."""

import json
import pickle
import re
import shutil
import zipfile
from dataclasses import replace
from functools import cache

import keelrule
import pytest
from keelrule.errors import SLOT, Diagnostic, Message
from keelrule.reports.prose.diagnostics import translated_line
from keelrule.rulebook.loader import load_rulebook
from keelrule.rulebook.wording.wording import Wording
from support import ROOT
from support.layers import write_layer
from support.meshes import cuboid, text_stl
from support.templates import templates
from support.wordings import OTHERS, leaves, read, wording
from support.workbooks import workbook

ONLY = ("--only", "fuel-tank-protection")
BARGE = "name: Rau\ntype: other\nlength: 100\nbreadth: 20\ndepth: 10\n"
BOX = "{x: [0, 20], y: [-5, 5], z: [1, 5]}"
BAD_FILES = {
    "a.yaml": "name: Rau\ntype: Tanker\nlenght: 1\nLOA: 2\nbreadth: 3 kg\ndepth: -1\nflag: Dnmark\ndeadweight: 5 tons",
    "b.yaml": "name: Rau\nkeel: 2011-03\ndelivery: 2010-01-05\ncontract: 03/04/2008\ndeadweight: 1,250\ndecimal: x",
    "c.yaml": "name: Rau\ntanks:\n  - {name: T, volume: x}\n  - {use: oil}\n  - 7\npipes: [{tank: U}]\nwells: 3",
    "d.yaml": "name: Rau\n\tlength: 3\n---\nname: Rau\nname: Rau\n---\nname: [Rau\n---\n- 1\n---\nname: *x",
    "e.yaml": BARGE + "draught: 12.5\ndeadweight: 1234567\nimo_number: 1234568",
    "f.yaml": BARGE + "attested:\n  - {regulation: fuel-tank-protection, clause: 99, by: X, date: 2020-01-01}",
    "g.yaml": BARGE + "hull: g.stl",
    "h.yaml": BARGE + "hull: h.stl",
    "i.yaml": BARGE + "hull: i.csv",
    "j.yaml": BARGE + f"hull: box\ntanks: [{{name: T, use: fuel, box: {BOX}}}, {{name: U, use: fuel, box: {BOX}}}]",
    "k.yaml": BARGE + f"hull: box\ntanks:\n  - {{name: T, use: fuel, box: {BOX}, volume: 600.5}}",
    "l.yaml": "name: Rau\nhull: box\ntanks: [{name: T, box: {x: [2, 1], y: [0, 1], z: [0, 1]}}]\nsister_of: [1]",
    "m.yaml": "name: Rau\ntanks: nix.csv\nkeel: 1900-01-01",
    "n.csv": "name;type;keel;LOA;DWT;Farbe\nRau;Kahn;03/04/2008;1;45.000;rot\nØ;other;2001;1;1;rot;7\nSumme;;;;9;",
    "o.csv": "eins,zwei\n1,2",
    "p.xlsx": "PK\x03\x04",
}
NAMED_FILES = {"g.stl": text_stl(cuboid()[:-1]), "h.stl": text_stl(cuboid() * 1000), "i.csv": "x,0,5\n0,1,-2\n100,1,1"}


@pytest.fixture
def files(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, text in (BAD_FILES | NAMED_FILES).items():
        (tmp_path / name).write_bytes(text if isinstance(text, bytes) else text.encode("cp1252"))
    rows = [["name", "type", "keel"], ["Rau", "other", "x"], ["Rau 2", "other", "2001"]]
    (tmp_path / "q.xlsx").write_bytes(workbook(ships=rows, Notizen=[["eins"]], tanks=[["ship", "name"], ["Ra", "T"]]))
    return [*BAD_FILES, "q.xlsx", "r.yaml"]


def words_in(texts):
    return {word for text in texts for word in re.findall(r"[^\W\d]{2,}", SLOT.sub(" ", text).lower())}


@cache
def english_words(language):
    """Those of the English messages that the language's own do not use."""

    def checks(language):
        return [text for keys, text in wording(language).items() if keys[1] == "checks" or keys[-1] == "label"]

    own = [text for _, text in leaves(read(ROOT / "translations" / language / "refusals.yaml"))]
    own = [re.sub(r"\{@\w+\}|--[a-z-]+", "", text) for text in own + checks(language)]
    return words_in([*templates(), *checks("en"), "error warning note see ship"]) - words_in(own)


def english_in(text, language):
    """But for what was typed or must be: a quotation, a key in brackets, fixed words, an option, a file's line."""
    typed = r"--[a-z-]+(?: [a-z]+-first)?|'[^'\n]*'|\[\w+\]|: \w+(?:, \w+)+\."
    typed += r"|(?m:^ *\d* \|.*)|\w+\.(?:yaml|csv|xlsx|stl)"
    return sorted(words_in([re.sub(typed, " ", text)]) & english_words(language))


def test_the_search_for_english_finds_it(run, files):
    assert {"error", "ship", "mean", "the"} <= set(english_in(run("check", "a.yaml", *ONLY).err, "de"))


@pytest.mark.parametrize("language", OTHERS)
def test_bad_files_leave_no_english(run, files, language):
    done = run("check", *files, *ONLY, "--lang", language, "--format", "json", "--verbose")
    ships = json.loads(done.out)["ships"]
    shown = "\n".join(text for ship in ships for text in (ship.get("error", ""), *ship.get("warnings", ())))
    assert done.status == 2
    assert [name for name in files if name.replace("i.yaml", "i.csv") not in shown] == []
    assert english_in(done.err, language) == english_in(shown, language) == []


def test_the_language_changes_no_place_and_no_number_of_messages(run, files):
    english, german = (run("check", *files, *ONLY, "--verbose", "--lang", each).err for each in ("en", "de"))
    places = [re.findall(r"(?m)^\S+:\d+:\d+|^ +\d* \|.*", each) for each in (english, german)]
    assert len(places[0]) > 80
    assert places[0] == places[1]


def test_fields_have_their_labels_and_figures_their_form_but_what_was_typed_stays(run, files):
    shown = run("check", "b.yaml", "c.yaml", "e.yaml", *ONLY, "--lang", "de").err
    assert (
        "b.yaml:3:11: Fehler: Schiff 'Rau': Ablieferung [delivery] 05.01.2010 liegt vor Kiellegung [keel] März" in shown
    )
    assert "Tragfähigkeit [deadweight] '1,250' ist mehrdeutig" in shown
    assert "Schreiben Sie 2008-04-03 oder 2008-03-04" in shown
    assert "Schiff 'Rau', Tank 'T': Volumen [volume] 'x' ist keine Zahl." in shown
    assert "Tiefgang [draught] ist 12,5 m: " in shown
    assert "(Seitenhöhe [depth] ist 10 m)" in shown
    assert "Tragfähigkeit [deadweight] ist 1.234.567 t" in shown


def test_braces_that_were_typed_are_no_placeholders(run, ship_file):
    shown = run("check", ship_file({"name": "{each}", "length": "{@depth} {key}"}), *ONLY, "--lang", "de").err
    assert "Schiff '{each}': Länge [length] '{@depth} {key}' ist keine Zahl." in shown


@pytest.mark.parametrize(
    "asked",
    [
        "check out.txt",
        "check out.txt --verbose",
        "check out.html",
        "check out.csv --rows ships",
        "check out.csv --rows clauses",
        "check out.xlsx --rows clauses",
        "applies out.txt",
        "applies out.csv --history",
    ],
)
def test_every_format_tells_them_in_the_language(run, tmp_path, asked):
    command, name, *options = asked.split()
    fleet, out = tmp_path / "fleet.csv", tmp_path / name
    fleet.write_text("name,type,imo_number,length,Farbe\nA,other,1234568,100,rot\nB,other,,x,rot\n")
    run(
        command,
        fleet,
        *ONLY,
        "--lang",
        "de",
        "-o",
        out,
        *options,
    )
    if name.endswith("xlsx"):
        with zipfile.ZipFile(out) as book:
            shown = b"".join(map(book.read, book.namelist())).decode()
    else:
        shown = " ".join(out.read_text("utf-8").split())
    assert "falsche Prüfziffer" in shown
    assert "diese Spalten werden nicht verwendet" in shown
    assert not re.search("check digit|not used|not a number|warning:|error:", shown)


def test_python_raises_and_answers_in_the_language(files):
    with pytest.raises(keelrule.InputError, match="Fehler: Schiff 'Rau': Tiefgang") as refused:
        keelrule.read("e.yaml", lang="de")
    assert {each.severity for each in refused.value.diagnostics} == {"error"}
    assert "draught-within-depth" in {each.code for each in refused.value.diagnostics}
    with pytest.raises(keelrule.InputError, match=r"række 1: længde \[length\] 'x' er ikke et tal"):
        keelrule.Fleet.from_columns({"name": ["A", "B"], "length": [1, "x"]}, lang="da")
    fleet = keelrule.read("e.yaml", "k.yaml")
    errors = (keelrule.applies(fleet, ONLY[1], lang=each).to_dict()["ships"][0]["error"] for each in ("lt", "en"))
    assert [each.split(": ")[1] for each in errors] == ["klaida", "error"]


def test_a_message_and_an_error_survive_pickling(files):
    copy = pickle.loads(pickle.dumps(Message("{key} is {count:,} {x: y}", key="a", count=1000)))
    assert (copy, copy.template, copy.values) == ("a is 1,000 {x: y}", "{key} is {count:,} {x: y}", ("a", 1000))
    with pytest.raises(keelrule.InputError) as refused:
        keelrule.read("e.yaml")
    assert str(pickle.loads(pickle.dumps(refused.value))) == str(refused.value)


def test_a_fault_in_a_rule_file_stays_english(run, files, tmp_path):
    layer = write_layer(tmp_path / "layer", {"facts": "ships: [1"})
    assert "error: a list in [ ] is not closed" in run("check", "e.yaml", "--with", layer, "--lang", "de").err


def test_a_rulebook_whose_wording_has_no_catalogue_takes_the_shipped_one(tmp_path):
    (tmp_path / "translations" / "de").mkdir(parents=True)
    shutil.copy(ROOT / "translations" / "de" / "facts.yaml", tmp_path / "translations" / "de")
    german = Wording(replace(load_rulebook(), folder=tmp_path / "rules"), "de")
    problem = Diagnostic("unknown-key", Message("Did you mean '{word}'?", word="length"))
    assert german.folders[0] == tmp_path / "translations" / "de"
    assert translated_line(problem, german) == "keelrule: Fehler: Meinten Sie 'length'?"
