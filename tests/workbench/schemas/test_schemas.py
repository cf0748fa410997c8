"""The JSON Schemas, against files as an editor sees them."""

import json
from functools import cache

import pytest
from jsonschema import Draft7Validator
from keelrule.rulebook.form_kit import Form, Key, KeyedForm
from keelrule.workbench.schemas.form_schemas import Walk
from ruamel.yaml import YAML
from ruamel.yaml.constructor import SafeConstructor
from support import ROOT

KINDS = ("rule", "wording", "ship")
CLAUSE = "format: 1\nregulation: trial\nedition: first\nclauses:\n  - clause: 3.10\n    "


class NoDates(SafeConstructor):
    pass


NoDates.add_constructor("tag:yaml.org,2002:timestamp", SafeConstructor.construct_yaml_str)


def as_an_editor_sees(text, version=(1, 2)):
    reader = YAML(typ="safe", pure=True)
    reader.Constructor, reader.version = NoDates, version
    return json.loads(json.dumps(list(reader.load_all(text))))


@cache
def committed(kind):
    return json.loads((ROOT / "schemas" / f"{kind}.schema.json").read_text("utf-8"))


def faults(kind, text, version=(1, 2)):
    validator = Draft7Validator(committed(kind))
    errors = (error for each in as_an_editor_sees(text, version) for error in validator.iter_errors(each))
    return [f"{error.json_path}: {error.message[:200]}" for error in errors]


def shipped(kind):
    samples = set((ROOT / "rules" / "sample-ships").glob("*.yaml"))
    layer = ROOT / "examples" / "layer"
    return {
        "rule": {*(ROOT / "rules").rglob("*.yaml"), *(layer / "rules").glob("*.yaml")} - samples,
        "wording": {*(ROOT / "translations").rglob("*.yaml"), *(layer / "translations").rglob("*.yaml")},
        "ship": set((ROOT / "examples").glob("*.yaml")) | samples,
    }[kind]


def test_the_committed_schemas_are_current(run, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert run("schema").status == 0
    written = {path.name: json.loads(path.read_text("utf-8")) for path in (tmp_path / "schemas").iterdir()}
    is_current = written == {f"{kind}.schema.json": committed(kind) for kind in KINDS}
    assert is_current, "run 'make docs'"


@pytest.mark.parametrize("kind", KINDS)
def test_every_shipped_file_validates(kind):
    Draft7Validator.check_schema(committed(kind))
    found = {str(path): faults(kind, path.read_text("utf-8")) for path in shipped(kind)}
    assert found
    assert {path: each for path, each in found.items() if each} == {}


@pytest.mark.parametrize(
    ("kind", "text", "right", "wrong"),
    [
        ("rule", CLAUSE + "require: a", "require", "requre"),
        ("rule", CLAUSE + "require: a", "regulation", "regulaton"),
        ("rule", CLAUSE + "define: {h: {lesser of: [a, 2]}}", "lesser of", "less of"),
        ("rule", CLAUSE + "require: [{any of: {.1: a, .2: {all of: [b, yes]}}}]", "all of", "al of"),
        ("rule", CLAUSE + "define: {h: {cases: [{when: a, then: 1}, {otherwise: 2}]}}", "otherwise", "else"),
        ("rule", CLAUSE + "attested by: surveyor", "surveyor", "owner"),
        ("rule", CLAUSE + "only if claimed: yes", "yes", "maybe"),
        ("rule", CLAUSE + "readings: {a: {status: misprint, applied: b, why: c}}", ", why: c", ""),
        ("rule", CLAUSE + "examples: [{name: a, given: {length: 3}, expect: {h: 1}}]", "length", "lenght"),
        ("rule", "format: 1\nedition: a\nin force from: 2001-02-03", "2001-02-03", "3.2.2001"),
        ("rule", "format: 1\nships: {each: a, facts: {}}\nmasts: {each: b, facts: {h: {unit: m}}}", "unit", "unti"),
        ("wording", "format: 1\nclauses: {3.10: {title: a, summary: b}}", "summary", "sumary"),
        ("wording", "format: 1\nsymbols: {h: {meaning: a, if yes: b}}", "if yes", "if true"),
        ("wording", "format: 1\nfacts: {}\nchecks: {a: {problem: b, remedy: c}}", "remedy", "cure"),
        ("ship", "name: a\nlength: 90", "length", "lenght"),
        ("ship", "name: a\nlength: 90", "90", "-90"),
        ("ship", "name: a\nlength: 90", "90", "long"),
        ("ship", "name: a\nlength: 90", "name: a", ""),
        ("ship", "name: a\ntype: other", "other", "tanker"),
        ("ship", "- name: a\n  tanks: [{name: b, volume: 3}]", "volume", "volum"),
        ("ship", "name: a\npipes: [{name: b, tank: c}]", ", tank: c", ""),
    ],
)
def test_a_misspelt_key_or_word_does_not_validate(kind, text, right, wrong):
    assert faults(kind, text) == faults(kind, text, (1, 1)) == []
    assert faults(kind, text.replace(right, wrong))


@pytest.mark.parametrize("version", [(1, 1), (1, 2)])
def test_a_ship_validates_in_the_other_spellings_that_keelrule_reads(run, tmp_path, version):
    text = """
    Vessel Name: 1066
    flag: NO
    Ship Type: Crude Oil Tanker
    keel: 2008
    contract: none
    Length (mm): 180000
    breadth: 30,5 m
    depth:
    Segregated Ballast: ja
    centreline_bulkhead: yes
    tanks: [{name: 1, Xa: 20, use: Cargo}]
    """
    (tmp_path / "ship.yaml").write_text(text)
    assert run("applies", tmp_path / "ship.yaml").status != 2
    assert faults("ship", text, version) == []


def test_the_ship_schema_follows_the_rulebook_and_its_wording(run, rules_copy):
    facts = rules_copy / "facts.yaml"
    facts.write_bytes(facts.read_bytes().replace(b"  facts:\n", b"  facts:\n    mast: {unit: ft, at most: 90 ft}\n", 1))
    keys = json.loads(run("schema", "ship", "--rules", rules_copy).out)["definitions"]["ships"]["properties"]
    assert keys["mast"]["maximum"] == 90
    assert keys["mast"]["description"].endswith("A bare number is in ft.")
    assert keys["flag"]["description"].startswith("Flag State")


def test_a_shape_that_is_not_known_is_refused_loudly():
    class Novel(Form):
        pass

    with pytest.raises(NotImplementedError, match="Novel"):
        Walk().schema(KeyedForm("a trial", {"key": Key(Novel(), "Something new.")}))


def test_the_folder_is_made_and_a_file_in_its_way_is_kept(run, as_json, tmp_path):
    listed = as_json("schema", "-o", tmp_path / "new" / "folder")["schemas"]
    assert list(listed) == list(KINDS)
    status, _, err = run("schema", "-o", listed["rule"])
    assert (status, "the folder cannot be made" in err) == (2, True)


@pytest.mark.skipif(not (ROOT / ".git").exists(), reason="the source archive leaves .vscode out")
def test_the_editor_settings_name_the_committed_schemas():
    settings = json.loads((ROOT / ".vscode" / "settings.json").read_text("utf-8"))
    assert {ROOT / name for name in settings["yaml.schemas"]} == set((ROOT / "schemas").iterdir())
