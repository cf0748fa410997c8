import json

import pytest
from hypothesis import given
from hypothesis import strategies as st
from keelrule.files.tree import Mapping, Sequence
from keelrule.files.yaml_reader import read_documents

WORDS = st.text("ab :#-{]\"\\'\t\n\x7f\x01/ø🚢\ufffe", max_size=6)
VALUES = st.recursive(WORDS, lambda inner: st.lists(inner, max_size=3) | st.dictionaries(WORDS, inner, max_size=3))
SPACE = st.text(" \t\r\n", max_size=2)


def read(text):
    (document,) = read_documents(text.encode(), "ship.json")
    return document


def texts(tree):
    if isinstance(tree, Mapping):
        return {key: texts(value) for key, value in tree.values.items()}
    return list(map(texts, tree.items)) if isinstance(tree, Sequence) else tree.text


@given(st.dictionaries(WORDS, VALUES, max_size=3), SPACE, SPACE, st.booleans())
def test_any_json_reads_as_the_standard_library_reads_it(data, before, after, is_escaped):
    text = json.dumps(data, ensure_ascii=is_escaped, separators=(f"{before},{after}", f"{before}:{after}"))
    document = read(before + text + after)
    assert (texts(document.root), document.problems) == (data, [])


@pytest.mark.parametrize(
    ("text", "expected"), [('{"a":1E3}', {"a": "1E3"}), (f'{{"{"k" * 2000}":2}}', {"k" * 2000: "2"})]
)
def test_numbers_stay_as_typed_and_keys_may_be_long(text, expected):
    assert texts(read(text).root) == expected


def test_values_keep_their_places_and_a_repeated_key_is_a_fault():
    document = read('{"name"\n : "A",\n  "name": null}')
    place = document.root.values["name"].place()
    assert (place.line, place.column) == (2, 5)
    assert [(each.code, each.place.line) for each in document.problems] == [("duplicate-key", 3)]
