import codecs
import json
import unicodedata

import pytest
from keelrule.errors import KeelruleError
from keelrule.files import text as text_module
from keelrule.files.text import read_bytes
from keelrule.files.yaml_reader import read_documents

TEXT = "name: Søfart Müller\nlength: 5\n"


def read(text):
    return read_documents(text.encode(), "f.yaml")


def texts(mapping):
    return {key: value.text for key, value in mapping.values.items()}


@pytest.mark.parametrize(
    "data",
    [
        *(TEXT.encode(each) for each in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252")),
        TEXT.replace("\n", "\r\n").encode(),
        TEXT.replace("\n", "\r").encode(),
        TEXT.replace(" ", "\u00a0").encode(),
        unicodedata.normalize("NFD", TEXT).encode(),
        codecs.BOM_UTF8 * 2 + TEXT.encode(),
        f"%YAML 1.2\n---\n{TEXT}...\n".encode(),
        f"# A note\n%YAML 1.2\n---\n{TEXT}".encode(),
        json.dumps({"name": "Søfart Müller", "length": 5}, indent="\t").encode(),
    ],
)
def test_a_file_reads_the_same_however_it_was_saved(data):
    (document,) = read_documents(data, "f.yaml")
    assert document.problems == []
    assert texts(document.root) == {"name": "Søfart Müller", "length": "5"}


def test_scalars_stay_as_typed():
    assert texts(read("clause: 3.10\nflag: NO\n")[0].root) == {"clause": "3.10", "flag": "NO"}


def test_json_may_escape_any_character():
    name = "🚢 \\ud83d\\udea2"
    assert texts(read(json.dumps({"name": name}))[0].root) == {"name": name}


def test_files_joined_end_to_end_lose_their_marks():
    documents = read("\ufeffa: 1\n\ufeff---\nb: 2\n---\n\ufeffc: 3\n")
    assert [texts(each.root) for each in documents] == [{"a": "1"}, {"b": "2"}, {"c": "3"}]


def test_places_count_from_the_top_of_the_file():
    value = read("a: 1\n---\nb: >\n  one\n  two\n")[1].root.values["b"]
    assert str(value.place(4, 7)) == "f.yaml:5:3"


def test_own_keys_win_over_merged_ones():
    root = read("- &a {x: 1, y: 1}\n- &b {y: 2, z: 2}\n- {x: 3, <<: *a}\n- {<<: [*a, *b]}")[0].root
    assert texts(root.items[2]) == {"x": "3", "y": "1"}
    assert texts(root.items[3]) == {"x": "1", "y": "1", "z": "2"}


ALIAS_BOMB = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(40))


@pytest.mark.parametrize(
    ("text", "code", "line"),
    [
        ("a: 1\na: 2", "duplicate-key", 2),
        ("a: !!str 1", "tag", 1),
        ("a: *b", "alias", 1),
        ("a: &a [*a]", "alias", 1),
        ("a:\n\tb: 1", "tab", 2),
        ("a: 1\nb: 'open", "syntax", 2),
        ("a: 1\nb: \x07", "encoding", 2),
        ("[" * 100, "too-deep", 1),
        (ALIAS_BOMB, "alias-limit", 15),
    ],
)
def test_what_would_lose_data_or_never_end_is_refused(text, code, line):
    assert [(each.code, each.place.line) for each in read(text)[0].problems] == [(code, line)]


def test_a_file_past_the_limit_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(text_module, "MAX_FILE_BYTES", 3)
    (tmp_path / "f").write_bytes(b"1234")
    with pytest.raises(KeelruleError, match="past the limit"):
        read_bytes(tmp_path / "f")


@pytest.mark.parametrize("text", ["a: 1\n...\nb: 2", '{"a": 1}\n{"b": 2}', "a: {<<: [x]}"])
def test_no_part_of_a_file_is_dropped_in_silence(text):
    assert [each.code for document in read(text) for each in document.problems] == ["syntax"]
