"""The probability tables, held against the densities."""

import re
import shutil

import pytest
from keelrule.rulebook.loader import load_rulebook
from keelrule.workbench.lint.derived import derivation_faults
from support import ROOT
from support.rulebooks import Trial

TABLES, DENSITIES = "damage-probabilities.yaml", "damage-densities.yaml"


@pytest.fixture
def edited(tmp_path):
    """The findings, once the first `old` in a file is `new`."""

    def edited(file, old, new):
        rules = Trial(tmp_path, "- {clause: 1, take: [side-table, bottom-table]}").rules
        for name in (TABLES, DENSITIES):
            shutil.copy(ROOT / "rules" / "definitions" / name, rules)
        text = (rules / file).read_text("utf-8")
        assert old in text
        (rules / file).write_text(text.replace(old, new, 1), "utf-8")
        return list(derivation_faults(load_rulebook(rules)))

    return edited


def test_every_value_of_our_tables_follows_from_the_densities():
    assert list(derivation_faults(load_rulebook())) == []


def test_each_of_the_168_values_is_held(edited):
    text = (ROOT / "rules" / "definitions" / TABLES).read_text("utf-8")
    raised = re.sub(r"(?<=, )\d\.\d{3}(?=[],])", lambda cell: f"{float(cell[0]) + 0.003:.3f}", text)
    assert len({each.place for each in edited(TABLES, text, raised)}) == 168


# Within the ship, P_Sa(d) is d less half the mean length: 0.25 - 0.0667 / 2 = 0.2167.
@pytest.mark.parametrize(
    ("old", "new", "cell", "message"),
    [
        ("0.25, 0.217", "0.25, 0.271", "0.271", "P_Sa(0.25) is 0.271, but its densities give 0.2167"),
        ("0.50, 0.467", "0.50, 0.470", "0.470", "P_Sa(0.5) is 0.47, but its densities give 0.4667"),
        ("0.467, 0.123", "0.470, 0.123", "0.470", "P_Sf(0.5) is 0.47, but its densities give 0.4667"),
        ("0.888 + 0.56", "0.888 + 0.65", "P_Sy(r)", "P_Sy(0.272308) is 1, but its densities give 0.9845"),
        (
            "(14.5 - 67 * r) * r",
            "(15.5 - 77 * r) * r",
            "P_Bz(r)",
            "P_Bz(0.05) is 0.5825, but its densities give 0.5575",
        ),
    ],
)
def test_a_mistyped_figure_is_an_error_at_its_place(edited, old, new, cell, message):
    (fault,) = edited(TABLES, old, new)
    assert (fault.severity, fault.code) == ("error", "derived-value")
    assert fault.message.startswith(message)
    assert fault.place.excerpt[fault.place.column - 1 :][: fault.place.width] == cell


@pytest.mark.parametrize(
    ("old", "new", "code", "words"),
    [
        ("11.95 - 84.5", "11.59 - 84.5", "derived-value", "P_Sa("),
        ("in: side-table", "in: side-tabel", "cross-reference", "Did you mean 'side-table'?"),
        ("      P_Sa:", "      P_Sx:", "cross-reference", "called 'P_Sx'"),
        ("extent: side_length_density", "extent: side_lenght_density", "cross-reference", "'side_length_density'?"),
        ("        location: side_location_density\n", "", "shape", "needs a 'location'"),
        ("otherwise: 0", "otherwise: 1", "density", "is not 0 beyond its ends"),
        ("then: 0.35", "then: 0.35 / u", "not-proved", "is not one polynomial"),
    ],
)
def test_a_fault_in_the_densities_or_the_declaration_is_named(edited, old, new, code, words):
    first, *_ = edited(DENSITIES, old, new)
    assert first.code == code
    assert words in first.one_line()
