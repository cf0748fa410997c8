"""Every key that gives the words of ship files: those of spellings.yaml, and those that stand on a fact."""

from __future__ import annotations

from keelrule.files.tree import Mapping, Tree
from keelrule.rulebook.form_kit import TEXT, Form, Key, KeyedForm, Leaf, ListOf, MapOf, Problems
from keelrule.rulebook.forms import FORMAT_KEY
from keelrule.rulebook.formulas import NAME

WORDS = Leaf("some words", lambda scalar: scalar)


class SpellingMeaning(Form):
    """An option, or keys with their values."""

    def read(self, tree: Tree, key: str, problems: Problems) -> object:
        return (MapOf(WORDS) if isinstance(tree, Mapping) else NAME).read(tree, key, problems)


# These are all that a layer may say of a fact that lies beneath it.
VOCABULARY_KEYS = {
    "also called": Key(ListOf(WORDS, lone=True), "Further keys and headings that mean it."),
    "kinds": Key(MapOf(NAME), "New options, each with the one that it is a kind of, and whose tests hold for it."),
    "spellings": Key(MapOf(SpellingMeaning()), "Words, each with its option, or with the keys and values it tells."),
}

_LOOK_ALIKES = KeyedForm(
    "a group of misleading words",
    {
        "words": Key(ListOf(WORDS), "Headings that are near to a key of the ship.", True),
        "remedy": Key(TEXT, "What to give instead.", True),
    },
)
_TELLING = KeyedForm(
    "a group of words that tell several facts",
    {
        "words": Key(ListOf(WORDS), "The words.", True),
        "mean": Key(MapOf(WORDS), "The keys that they give, each with its value.", True),
    },
)
SPELLINGS_FORM = KeyedForm(
    "the spellings' file",
    {
        **FORMAT_KEY,
        "headings": Key(MapOf(MapOf(ListOf(WORDS))), "Other words for keys, by list and then by key."),
        "give way": Key(ListOf(WORDS), "Headings whose column is unused where a table has a more exact one."),
        "not the same": Key(ListOf(_LOOK_ALIKES), "Words that look like a key of the ship but mean something else."),
        "may tell of": Key(
            MapOf(MapOf(ListOf(WORDS))), "Parts of headings whose unused column puts a key in doubt, by list and key."
        ),
        "values": Key(MapOf(MapOf(ListOf(WORDS))), "Other words for options, by key and then by option."),
        "several facts": Key(MapOf(ListOf(_TELLING)), "Words that give further keys too, by the key they stand under."),
        "vague": Key(MapOf(MapOf(ListOf(WORDS))), "Words that fit several options, by key and then by the reason."),
    },
)
