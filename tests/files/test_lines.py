"""A large file's lines are those of its decoded text."""

import random

import pytest
from keelrule.files.lines import Lines
from keelrule.files.text import decode

PIECES = ["ab", "\n", "\n", "\r\n", "\r\n", "\ufeff", "e\u0301", "ø", ",", "\u2028", "\x0c"]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_lines_are_as_decode_gives_them(encoding, monkeypatch):
    monkeypatch.setattr("keelrule.files.lines._PIECE_BYTES", 5)
    monkeypatch.setattr("keelrule.files.text._PIECE_BYTES", 5)
    rng = random.Random(3)
    for _ in range(200):
        data = "".join(rng.choices(PIECES + ["\r"] * rng.randrange(2), k=rng.randrange(20))).encode(encoding)
        lines, expected = Lines(data, "a.csv"), decode(data, "a.csv").split("\n")
        assert [lines[each] for each in range(len(lines))] == lines.between(0, len(lines)) == expected
