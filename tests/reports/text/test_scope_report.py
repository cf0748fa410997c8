"""The answer of `applies` as text."""

import pytest
from support import EXAMPLES

DANE = EXAMPLES / "danish-tanker.yaml"


def squeezed(text):
    return [" ".join(line.split()) for line in text.splitlines()]


@pytest.mark.parametrize("language", ["en", "da", "de", "lt"])
def test_it_fits_80_columns_and_names_no_edition_by_its_short_name(run, language):
    out = run("applies", DANE, "--history", "--lang", language).out
    assert max(map(len, out.splitlines())) <= 80
    assert "MEPC.117(52)" in out and "mepc117" not in out and "dk1991" not in out


def test_a_row_has_both_numbers_and_refers_to_classes_that_are_stated_once(run):
    out = run("applies", DANE, "--only", "damage-assumptions", "--only", "hypothetical-outflow").out
    lines = squeezed(out)
    assert "Damage assumptions yes 24 MEPC.117(52) yes 22 1991 A B" in lines
    assert "Hypothetical outflow of oil yes 25 MEPC.117(52) yes 23 1991 A B" in lines
    assert "A In 1.28.2: contract after 1975-12-31" in lines
    assert "B Not in 1.28.8: contract before 2007-01-01, delivery before 2010-01-01" in lines
    assert out.count("1975-12-31") == 1


def test_a_row_that_does_not_apply_says_why(run):
    lines = squeezed(run("applies", "--type", "other", "--gross-tonnage", "399", "--only", "37").out)
    assert any(line.endswith("no 37 MEPC.117(52) A") for line in lines)
    assert "399 is below 400" in " ".join(lines)


def test_a_text_that_is_not_held_is_open_and_says_so(run):
    done = run("applies", "--type", "oil_tanker", "--flag", "DK", "--keel", "1985-01-01", "--only", "cargo-tank-size")
    said = " ".join(done.out.split())
    assert done.status == 3
    assert "open not held" in said and "(Danish rules before 1991) is not held" in said


def test_verbose_has_the_short_names_and_the_readings(run):
    said = " ".join(run("applies", DANE, "--only", "cargo-tank-size", "-v").out.split())
    assert "Meddelelser B 1991 [dk1991]" in said and "amended on 1993-07-15" in said
