"""`--lang` switches every word, number and date of a report, and nothing that a program reads."""

import html
import json
import re
import shutil
import subprocess
import sys
from functools import cache

import keelrule
import pytest
import yaml
from keelrule.cli import main
from keelrule.rulebook.loader import load_rulebook
from support import (
    AS_OF,
    CARGO,
    DAMAGED,
    EXAMPLES,
    FUEL,
    HEAVY_OIL,
    HYPOTHETICAL,
    INTACT,
    QUICK_EXAMPLES,
    ROOT,
    TANK_SIZE,
)
from support.audits import write_ships
from support.older_tankers import older_tanker
from support.ships import attestation, cargo_ship, cargo_tank, fuel_tank, pipe, tanker, well
from support.wordings import LANGUAGES, OTHERS, leaves, wording

CARGO_SHIP, DANISH, BARGE = (EXAMPLES / f"{name}.yaml" for name in ("cargo-ship", "danish-tanker", "barge"))
PROSE = {"reason", "chosen", "text", "title", "summary", "meaning", "substituted", "source", "example", "attestations"}
KEYED_BY_NAME = ("symbols", "facts", "lists", "options", "places")
WORD = re.compile(r"[^\W\d_]{2,}")
# What is typed stays as it is: code with _ or -, a path, a command, an entry for the ship file.
TYPED = re.compile(r"\{[^{}]*\}|keelrule [\w -]+|/\S+|\S*\w[_.-]\w\S*|--\w+|\[[^\]]*\]")
SHIPS = [
    cargo_ship(name="S1"),
    cargo_ship(fuel_tank(capacity=2600, side=0, bottom=0), pipes=[pipe("FO", 0, 0, name="P1")], name="S2"),
    cargo_ship(wells=[well("FO", 0.1, name="W1")], attested=[attestation(FUEL, "12", False) | {"by": "X"}], name="S3"),
    tanker(cargo_tank(across=(0, 40)), cargo_oils=[{"name": "O1", "kind": "crude", "density": 950}], name="S4"),
    older_tanker(name="S5", flag="DK"),
    {"name": "S6", "flag": "DK", "type": "oil_tanker", "contract": "2006", "delivery": "2010-02", "gross_tonnage": 900},
    {"name": "S7", "flag": "DK", "type": "oil_tanker", "contract": "none", "keel": "1985", "gross_tonnage": 900},
    {"name": "S8"},
]


@pytest.fixture(scope="module")
def printed(tmp_path_factory):
    """What a command prints. FLEET stands for ships that reach every regulation and verdict, DRAFT for other rules."""
    folder = tmp_path_factory.mktemp("languages")
    draft = shutil.copytree(ROOT / "rules", folder / "rules")
    rule = draft / FUEL / "mepc141.yaml"
    rule.write_bytes(rule.read_bytes().replace(b"B / 20", b"B / 20.5").replace(b"C >= least", b"C > least"))
    ships = [write_ships(folder / "fleet.yaml", *SHIPS)]
    for example in QUICK_EXAMPLES:
        # As one word, an English name cannot be wrapped in a table and then taken for the report's own words.
        ships.append(folder / example.name)
        ships[-1].write_text(quoted().sub(lambda name: name[0].replace(" ", "_"), example.read_text("utf-8")), "utf-8")
    stand_for = {"FLEET": [*ships, "--as-of", AS_OF], "DRAFT": ["--rules", draft]}

    @cache
    def printed(language, *command):
        arguments = [part for each in command for part in stand_for.get(each, [each])]
        assert main([*map(str, arguments), "--lang", language, "-o", str(folder / "out")]) != 2
        return (folder / "out").read_text("utf-8")

    return printed


@cache
def parts_of_formulas():
    rulebook = load_rulebook()
    clauses = [clause for edition in rulebook.editions() for clause in edition.clauses.values()]
    formulas = [each.formula for each in rulebook.facts.own.values()]
    formulas += [formula for clause in clauses for formula in clause.formulas()]
    return [part for formula in formulas for part in formula.walk()]


def names_and_keys():
    """Words that are names, in formulas or in ship files."""
    names = {part.value for part in parts_of_formulas() if part.op in ("name", "call", "bind")}
    names |= {part.value.each for part in parts_of_formulas() if part.op == "generate"}
    names |= {keys[2 + (keys[1] == "facts")] for keys in wording("en") if keys[1] in KEYED_BY_NAME}
    return {name.lower() for name in names}


@cache
def quoted():
    """What the examples' authors wrote, and the names of oils as a ship file must give them."""
    files = [list(yaml.load_all(path.read_bytes(), yaml.CBaseLoader)) for path in QUICK_EXAMPLES]
    texts = {text for keys, text in leaves(files) if keys[-1] in ("name", "by", "evidence")}
    texts |= {word for part in parts_of_formulas() if part.op == "words" for word in part.value[0]}
    return re.compile(rf"(?<!\w)({'|'.join(map(re.escape, sorted(texts, key=len, reverse=True)))})(?!\w)")


@cache
def english_only(language):
    """The words of English wording that this language's does not use."""

    def words(language):
        return {word.lower() for text in wording(language).values() for word in WORD.findall(TYPED.sub(" ", text))}

    return words("en") - words(language) - names_and_keys()


@cache
def english_phrases():
    """Three words on end. Unlike single words, these still tell if a language's file holds a text untranslated."""
    runs = (run for text in wording("en").values() for run in re.findall(r"(?=\b([a-z]+ [a-z]+ [a-z]+)\b)", text))
    return {run for run in runs if {"the", "and", "is", "that", "with", "not"} & set(run.split())}


def english_in(text, language):
    text = " ".join(TYPED.sub(" ", quoted().sub(" ", " ".join(text.split()))).lower().split())
    phrases = english_phrases() & set(re.findall(r"(?=\b([a-z]+ [a-z]+ [a-z]+)\b)", text))
    return sorted(english_only(language) & set(WORD.findall(text)) | phrases)


def is_prose(keys):
    named = [key for key in keys if isinstance(key, str)]
    return named[-1] in PROSE or named[-2:] == ["clause", "readings"]


def read_by_people(output, command):
    if "json" in command:
        return "\n".join(text for keys, text in leaves(json.loads(output)) if is_prose(keys))
    if "html" in command:
        output = re.sub(r"<(style|msub)\b.*?</\1>", " ", output, flags=re.S)  # a subscript is part of a name
        spoken = re.findall(r'\b(?:title|alt|aria-label)="([^"]*)"', output)
        return html.unescape(" ".join([re.sub(r"<[^>]*>", " ", output), *spoken]))
    return output


IN_TEXT_AND_JSON = [
    ("check", "FLEET"),
    ("explain", BARGE, CARGO, "3.1"),
    ("explain", CARGO_SHIP, FUEL, "1"),
    ("explain", DANISH, HYPOTHETICAL, "O_s"),
    ("explain", EXAMPLES / "supplied-curves.yaml", DAMAGED, "3"),
    ("show", FUEL),
    ("diff", TANK_SIZE, "dk1991", "mepc117"),
    ("diff", "DRAFT"),
]
AS_JSON = [(*command, "--format", "json") for command in IN_TEXT_AND_JSON]
COMMANDS = [
    *IN_TEXT_AND_JSON,
    *AS_JSON,
    ("check", "FLEET", "--verbose"),
    ("check", "FLEET", "--format", "html"),
    ("check", "FLEET", "--format", "csv"),
    ("applies", "FLEET"),
    ("applies", "FLEET", "--format", "csv"),
    ("applies", DANISH, "--as-of", "2005-01-01"),
    ("show",),
    *(("show", name) for name in (CARGO, HYPOTHETICAL, HEAVY_OIL, INTACT, DAMAGED, "ship-classes")),
]


def named(command):
    return " ".join(getattr(each, "stem", each) for each in command)


def test_the_fleet_reaches_every_regulation_and_verdict(printed):
    ships = json.loads(printed("en", *AS_JSON[0]))["ships"]
    found = [(name, each) for ship in ships for name, each in ship["regulations"].items()]
    assert {name for name, each in found if each["applies"]} == {name for name, _ in found}
    assert len({each["verdict"] for _, each in found}) == 5
    assert {each["edition"] for ship in ships for each in ship["national"].values()} >= {"dk1991", "dk2001", None}


@pytest.mark.parametrize("language", OTHERS)
@pytest.mark.parametrize("command", COMMANDS, ids=named)
def test_no_english_is_left(printed, command, language):
    text = read_by_people(printed(language, *command), command)
    assert text
    assert english_in(text, language) == []
    assert [keys[-1] for keys in wording("en") if keys[1] == "messages" and "." in keys[-1] and keys[-1] in text] == []


@pytest.mark.parametrize("language", OTHERS)
@pytest.mark.parametrize("text", ["fails", "Tightest margins", "x, for each of tanks", "It binds every ship."])
def test_the_search_for_english_finds_it(language, text):
    assert english_in(text, language)


@pytest.mark.parametrize("language", OTHERS)
def test_no_wording_is_left_in_english(language):
    assert {keys: found for keys, text in wording(language).items() if (found := english_in(text, language))} == {}


def without_prose(tree, keys=()):
    if isinstance(tree, dict):
        return {key: without_prose(each, (*keys, key)) for key, each in tree.items()}
    if isinstance(tree, list):
        return [without_prose(each, keys) for each in tree]
    return bool(tree) if isinstance(tree, str) and is_prose(keys) else tree


@pytest.mark.parametrize("language", OTHERS)
@pytest.mark.parametrize("command", AS_JSON, ids=named)
def test_in_json_only_the_prose_changes(printed, command, language):
    english, other = (json.loads(printed(each, *command)) for each in ("en", language))
    assert other != english
    assert without_prose(other) == without_prose(english)


@pytest.mark.parametrize(
    ("language", "capacity", "contract", "limit", "place"),
    [
        ("en", "1944.7 m³", "2014-02-10", "0.76 m", "starboard, x 71.69–82.31 m"),
        ("da", "1.944,7 m³", "10. feb. 2014", "0,76 m", "styrbord, x 71,69–82,31 m"),
        ("de", "1.944,7 m³", "10.02.2014", "0,76 m", "Steuerbord, x 71,69–82,31 m"),
        ("lt", "1 944,7 m³", "2014-02-10", "0,76 m", "dešinysis bortas, x 71,69–82,31 m"),
    ],
)
def test_numbers_and_dates_are_the_languages(printed, language, capacity, contract, limit, place):
    report = " ".join(printed(language, "check", "FLEET", "--verbose").split())
    assert capacity in report and contract in report and place in report
    assert limit in printed(language, "show", FUEL)


@pytest.mark.parametrize("language", OTHERS)
def test_no_decimal_point_is_left_in_a_trace_and_semicolons_part_arguments(printed, language):
    assert re.findall(r"\b0\.\d+", printed(language, "explain", BARGE, CARGO, "3.1")) == []
    assert "reaches(bottom_damage.aft; bottom_damage.fore)" in printed(language, "show", HYPOTHETICAL)


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize(
    "command",
    [
        ("check", "FLEET", "--verbose"),
        ("show", FUEL),
        ("explain", CARGO_SHIP, FUEL, "1"),
        ("explain", CARGO_SHIP, FUEL, "3"),
    ],
    ids=named,
)
def test_a_clause_says_where_a_language_version_differs(printed, language, command):
    name = "lt-keel-line" if command[-1] == "3" else "lt-built"
    words = wording(language)
    status = words["messages", "messages", "status.translation differs"]
    prints = words["readings", "readings", f"{FUEL}/mepc141", name, "prints"]
    told = re.escape(f"{status} (lt): ") + r"[^:]+: " + re.escape(prints)
    assert re.search(told, " ".join(printed(language, *command).split()), re.I)


@pytest.mark.parametrize("call", [keelrule.check, keelrule.applies])
def test_python_gives_what_the_command_line_prints(printed, call):
    wanted = printed("de", call.__name__, CARGO_SHIP, "--as-of", AS_OF, "--format", "json")
    assert call(keelrule.read(CARGO_SHIP), as_of=AS_OF, lang="DE").to_dict() == json.loads(wanted)


def test_an_unknown_language_is_refused(run):
    status, out, err = run("check", CARGO_SHIP, "--lang", "dk")
    assert (status, out) == (2, "")
    assert "'dk'" in err and "da, de, en, lt" in err
    with pytest.raises(keelrule.InputError, match="no wording in the language"):
        keelrule.check(keelrule.read(CARGO_SHIP), lang="../en")


def test_english_loads_no_more_of_babel_than_pint_does():
    script = "import sys, keelrule.cli as c; c.main(['check', sys.argv[1]]); sys.exit('babel.dates' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", script, CARGO_SHIP], capture_output=True).returncode == 0
