"""The keys of examples and acknowledgements. Only `test` and `lint` read them, so an audit pays nothing."""

from __future__ import annotations

from keelrule.files.tree import Tree
from keelrule.rulebook.folder import SAMPLE_SHIPS_FOLDER
from keelrule.rulebook.form_kit import DAY, TEXT, Anything, Key, KeyedForm, ListOf, MapOf, Problems, Record, one_of
from keelrule.rulebook.formulas import IDENTIFIER

ACKNOWLEDGED = "acknowledged"


class DeferredForm(KeyedForm):
    """Left as a tree at load."""

    def read(self, tree: Tree, key: str, problems: Problems) -> Tree:
        return tree

    def read_now(self, tree: Tree, key: str, problems: Problems) -> Record | None:
        record: Record | None = super().read(tree, key, problems)
        return record


_CASE_KEYS = {
    "given": Key(MapOf(Anything()), "Keys of a ship file. Members merge by name, and 'key: ~' takes a key away."),
    "as of": Key(DAY, "The day whose law is asked for, if not the edition's first."),
    "edition": Key(IDENTIFIER, "The edition to run in, if not the one that writes the clause."),
    "regulation": Key(IDENTIFIER, "The regulation to run in, where several take the passage or use the definitions."),
}
_EXPECT = "What must come out: verdict, verdict of a clause, applies, chosen, missing, refused, or a formula's value."

FURTHER_CASE = KeyedForm(
    "a further case",
    {
        "name": Key(TEXT, "What the case shows."),
        **_CASE_KEYS,
        "expect": Key(MapOf(Anything()), _EXPECT, True),
    },
)
EXAMPLE = DeferredForm(
    "an example",
    {
        "name": Key(TEXT, "What the example shows.", True),
        "like": Key(IDENTIFIER, f"A ship from {SAMPLE_SHIPS_FOLDER}/ to start from."),
        **_CASE_KEYS,
        "expect": Key(MapOf(Anything()), _EXPECT, True),
        "and then": Key(ListOf(FURTHER_CASE), "Further cases, each laid over this example's ship."),
    },
)
HARMLESS_CHANGE = DeferredForm(
    "a harmless change",
    {
        "change": Key(TEXT, "The constant, date or comparison, as the rule writes it.", True),
        "to": Key(TEXT, "The one change that is meant, if not all: higher, lower, later, earlier, or a comparison."),
        "why": Key(TEXT, "Why the change cannot alter any result.", True),
    },
)
ACKNOWLEDGEMENT = DeferredForm(
    "an acknowledgement",
    {
        "finding": Key(
            one_of("jump", "not-proved", "unused", "no-example", "no-source", "list-left-out"),
            "The finding's code.",
            True,
        ),
        "in": Key(ListOf(TEXT, lone=True), "The defined names that it is found in, if not anywhere here."),
        "at": Key(ListOf(TEXT, lone=True), "What it points to, as written. For a jump, the later case's value."),
        "why": Key(TEXT, "The reason that the rule is right as it stands.", True),
    },
)

EXAMPLE_KEYS = {
    "harmless changes": Key(ListOf(HARMLESS_CHANGE), "Changes of 'test --mutate' that cannot alter any result."),
    "examples": Key(ListOf(EXAMPLE), "Ships with the results that the text gives them, for 'keelrule test'."),
}
