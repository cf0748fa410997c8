"""Each language uses the terms that its readers know from the prints."""

from support import EXAMPLES, TANK_SIZE


def test_the_danish_text_of_1991_numbers_by_section_sign_and_imo_by_regulation(run):
    out = " ".join(run("applies", EXAMPLES / "danish-tanker.yaml", "--only", TANK_SIZE, "--lang", "da").out.split())
    assert "§ 24: Lasttankes" in out and "Regel 26: Lasttankes" in out
    assert "Regel 24" not in out
