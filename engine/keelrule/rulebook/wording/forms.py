"""Every key of every kind of wording file."""

from __future__ import annotations

from keelrule.files.tree import Mapping, Tree
from keelrule.rulebook.form_kit import TEXT, Form, Key, KeyedForm, MapOf, Problems
from keelrule.rulebook.forms import FORMAT_KEY
from keelrule.rulebook.wording.file_names import MESSAGE_FILES, REFUSALS_FILE

TERM = KeyedForm(
    "a term",
    {
        "meaning": Key(TEXT, "What it is.", True),
        "label": Key(TEXT, "What a sentence calls it."),
        "if yes": Key(TEXT, "A phrase for a reason, where it holds."),
        "if no": Key(TEXT, "A phrase for a reason, where it does not."),
    },
)


class Term(Form):
    """A meaning alone, or the keys of TERM."""

    def read(self, tree: Tree, key: str, problems: Problems) -> object:
        if isinstance(tree, Mapping):
            return TERM.read(tree, key, problems)
        meaning = TEXT.read(tree, key, problems)
        return meaning and {"meaning": meaning}


CLAUSE_WORDING = KeyedForm(
    "a clause's wording",
    {
        "title": Key(TEXT, "A few words.", True),
        "summary": Key(TEXT, "A sentence or two. {name} stands for a constant of the rule.", True),
    },
)
CHECK_WORDING = KeyedForm(
    "a check's wording",
    {"problem": Key(TEXT, "What is impossible.", True), "remedy": Key(TEXT, "How to mend it.", True)},
)
SYMBOLS = {"symbols": Key(MapOf(Term()), "The meaning of each name that the rule files define.")}

CLAUSES_FILE = KeyedForm(
    "a regulation's wording",
    {
        **FORMAT_KEY,
        "title": Key(TEXT, "The regulation's title."),
        "clauses": Key(MapOf(CLAUSE_WORDING), "By clause number."),
        **SYMBOLS,
    },
)

READING_WORDING = KeyedForm(
    "a reading's wording",
    {
        "prints": Key(TEXT, "What the text prints."),
        "applied": Key(TEXT, "What Keelrule applies.", True),
        "why": Key(TEXT, "The reason.", True),
    },
)

MESSAGES_FILE = KeyedForm("the messages", {**FORMAT_KEY, "messages": Key(MapOf(TEXT), "The reports' own words.", True)})

# The files that stand at the top of a language's folder. All others word clauses.
TOP_FILES = {
    **dict.fromkeys(MESSAGE_FILES, MESSAGES_FILE),
    "readings": KeyedForm(
        "the readings' wording",
        {
            **FORMAT_KEY,
            "readings": Key(MapOf(MapOf(READING_WORDING)), "By rule file, then by name. English stands in the rule."),
            "sources": Key(MapOf(TEXT), "Each source as the rule files name it, and its name in this language."),
        },
    ),
    REFUSALS_FILE: KeyedForm(
        "the refusals' wording",
        {
            **FORMAT_KEY,
            "words": Key(MapOf(TEXT), "By the English: a message's severity, and what one member of a list is called."),
            "sentences": Key(MapOf(TEXT), "By the English: each message about a ship file, or part of one."),
        },
    ),
    "symbols": KeyedForm(
        "the symbols",
        {**FORMAT_KEY, "names": Key(MapOf(TEXT), "What a formula calls each name that has no label."), **SYMBOLS},
    ),
    "facts": KeyedForm(
        "the facts' wording",
        {
            **FORMAT_KEY,
            "facts": Key(MapOf(MapOf(Term())), "By list, then by key."),
            "lists": Key(MapOf(Term()), "The lists of the ship file."),
            "options": Key(MapOf(TEXT), "The words that a choice offers."),
            "places": Key(MapOf(TEXT), "The kinds of place that a rule generates."),
            "assumptions": Key(MapOf(TEXT), "By name. {value} stands for what is assumed."),
            "checks": Key(MapOf(CHECK_WORDING), "By name."),
        },
    ),
}
