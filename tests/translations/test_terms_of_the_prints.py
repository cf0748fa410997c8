"""Each language uses the terms that its readers know from the prints."""

from support import EXAMPLES, TANK_SIZE


def test_the_danish_text_of_1991_numbers_by_section_sign_and_imo_by_regulation(run):
    done = run("applies", EXAMPLES / "danish-tanker.yaml", "--only", TANK_SIZE, "--lang", "da", "-v")
    out = " ".join(done.out.split())
    assert "ja 26 MEPC.117(52) ja § 24 1991" in out
    assert "§ 24: Lasttankes" in out and "Regel 26: Lasttankes" in out
    assert "Regel 24" not in out
