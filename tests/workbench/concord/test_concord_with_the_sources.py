"""The rule files against the official texts. These are not ours to ship: KEELRULE_SOURCES names their folder."""

import json
import os
from pathlib import Path

import pytest
from support import CARGO, DAMAGED, EXTENTS, FUEL, HEAVY_OIL, HYPOTHETICAL, INTACT, PLAN, ROOT, TANK_SIZE

SOURCES = Path(os.environ.get("KEELRULE_SOURCES", ROOT.parent / "shared" / "sources"))
RESOLUTIONS = [("mepc141.en.txt", "2,500", "2,600"), ("mepc141.lt.txt", "2 500", "2 600")]

pytestmark = pytest.mark.skipif(not SOURCES.is_dir(), reason="no copy of the official texts")


@pytest.fixture
def concord(run):
    def concord(regulation, edition, file, *options):
        status, out, _ = run("concord", regulation, "--edition", edition, SOURCES / file, *options, "--format", "json")
        return status, json.loads(out)

    return concord


def listed(result, key):
    return [each["figure"] for each in result[key]]


@pytest.mark.parametrize(("name", "printed", "altered"), RESOLUTIONS)
def test_12a_concords_until_a_figure_is_altered_on_either_side(concord, tmp_path, rules_copy, name, printed, altered):
    status, result = concord(FUEL, "mepc141", name)
    assert (status, result["language"]) == (0, name.split(".")[1])
    assert result["compared"] > 2 * 21 * 5
    assert result["date_classes"] == [{"clause": "1.28.9", "in_text": True}]

    (tmp_path / name).write_text((SOURCES / name).read_text("utf-8").replace(printed, altered), "utf-8")
    status, result = concord(FUEL, "mepc141", tmp_path / name)
    assert (status, listed(result, "lacking")) == (1, ["2500 m³"])
    assert any(each.startswith(altered) for each in listed(result, "unused"))

    rule = rules_copy / FUEL / "mepc141.yaml"
    rule.write_bytes(rule.read_bytes().replace(b"2500", b"2600"))
    status, result = concord(FUEL, "mepc141", name, "--rules", rules_copy)
    assert (status, listed(result, "lacking")) == (1, ["2600 m³"])


@pytest.mark.parametrize("name", [each[0] for each in RESOLUTIONS])
def test_the_amended_paragraph_of_21_concords(concord, name):
    status, result = concord(HEAVY_OIL, "mepc141", name, "--changes-only")
    assert (status, result["compared"]) == (0, 2)


def test_the_danish_print_of_2001_shows_its_lost_areas(concord):
    _, result = concord(INTACT, "dk2001", "dk2001.da.txt")
    lost = [each["figure"] for each in result["explained"] if each["reading"]["name"] == "cut-short"]
    assert lost == ["0.09 m·rad", "0.03 m·rad"]


@pytest.mark.parametrize(
    ("regulation", "edition"),
    [
        *((each, edition) for each in (EXTENTS, HYPOTHETICAL, TANK_SIZE, DAMAGED) for edition in ("dk1991", "dk2001")),
        (INTACT, "dk2001"),
        (PLAN, "dk2001"),
    ],
)
def test_each_danish_edition_is_found_in_its_print_with_the_figures_of_law(concord, regulation, edition):
    _, result = concord(regulation, edition, f"{edition}.da.txt")
    assert (result["language"], bool(result["lines"]), bool(result["compared"])) == ("da", True, True)
    assert result["lacking"] == []


@pytest.mark.parametrize("regulation", [FUEL, CARGO, EXTENTS, HYPOTHETICAL, TANK_SIZE, INTACT, DAMAGED, PLAN])
def test_imos_regulation_concords_with_the_whole_annex_in_english(run, regulation):
    status, out, _ = run("concord", regulation, SOURCES / "annex-i.en.txt", "--format", "json")
    result = json.loads(out)
    assert (status, bool(result["lines"]), bool(result["compared"]), result["lacking"]) == (0, True, True, [])
