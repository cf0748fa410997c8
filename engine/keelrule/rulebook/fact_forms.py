"""Every key of facts.yaml, which says what a ship file may hold."""

from __future__ import annotations

from typing import get_args

from keelrule.files.tree import Mapping, Tree
from keelrule.rulebook.example_forms import EXAMPLE_KEYS
from keelrule.rulebook.form_kit import YES_NO, Form, Key, KeyedForm, ListOf, MapOf, Problems, one_of
from keelrule.rulebook.forms import DERIVED_WHEN, UNIT
from keelrule.rulebook.formulas import FORMULA, LINE, NAME
from keelrule.rulebook.spelling_forms import VOCABULARY_KEYS
from keelrule.ships.schema import FactKind

NEEDS_NO_RULE = "needs no rule"


class Derivation(Form):
    """Gives the condition, if there is one, and the formula."""

    def read(self, tree: Tree, key: str, problems: Problems) -> object:
        if isinstance(tree, Mapping) and "when" in tree.keys:
            record = DERIVED_WHEN.read(tree, key, problems)
            return record and (record["when"], record["then"])
        return None, FORMULA.read(tree, key, problems)


FACT = KeyedForm(
    "a fact",
    {
        "kind": Key(one_of(*get_args(FactKind)), "What the value is. A unit implies a number, and options a choice."),
        "unit": Key(UNIT, "The unit of a bare number."),
        "against": Key(UNIT, "The unit of a curve's first column."),
        "options": Key(ListOf(NAME), "The words to choose from."),
        NEEDS_NO_RULE: Key(ListOf(NAME), "The options that are meant to fail every test of the rules."),
        **VOCABULARY_KEYS,
        "symbol": Key(NAME, "What formulas call it, beside its key."),
        "required": Key(YES_NO, "It cannot be left out."),
        "at least": Key(LINE, "The least possible value."),
        "more than": Key(LINE, "A value that every possible one exceeds."),
        "at most": Key(LINE, "The greatest possible value."),
        "rising": Key(YES_NO, "The curve's values never fall."),
        "may be none": Key(YES_NO, "The date or amount need not exist."),
        "not after": Key(NAME, "A date that this one is never later than."),
        "names": Key(NAME, "The ship's list of which this text must name a member."),
        "once": Key(YES_NO, "No two members of one list name the same."),
        "derived": Key(Derivation(), "How it follows from other facts when it is left out."),
        "measured": Key(DERIVED_WHEN, "How it follows from the geometry, when it is neither given nor derived."),
        "defined": Key(FORMULA, "Its value, if it only serves other facts and the rules. No ship file can give it."),
        "assumed": Key(FORMULA, "What is taken when it is left out. Results that rest on it say so."),
        **EXAMPLE_KEYS,
    },
)
WHOLE_LIST = KeyedForm(
    "a list taken as whole",
    {
        "of": Key(FORMULA, "The members that it speaks of, as in 'use is ballast'. Left out, all the others."),
        "unless": Key(FORMULA, "Where the ship file bears it out, so that nothing is assumed."),
    },
)
COLLECTION = KeyedForm(
    "a list of the ship file",
    {
        "each": Key(NAME, "What one member is called.", True),
        "named alone": Key(YES_NO, "Formulas name its facts without the member's name and a point."),
        "listed in": Key(NAME, "The list whose members hold this one, if not the ship."),
        "belongs to": Key(NAME, "The list in which each member names its owner."),
        "single": Key(YES_NO, "It has at most one member, which may be written without its dash."),
        "taken as whole": Key(MapOf(WHOLE_LIST), "What is assumed where a further member could change a result."),
        "facts": Key(MapOf(FACT), "The keys of one member.", True),
    },
)
CHECK = KeyedForm(
    "a check",
    {
        "about": Key(NAME, "The key that the message points to.", True),
        "for each": Key(NAME, "The list whose members are checked, if not the ship."),
        "only when": Key(FORMULA, "Where the check is made."),
        "require": Key(FORMULA, "What holds for every real ship.", True),
        "in doubt": Key(
            MapOf(FORMULA),
            "The ship is odd, not impossible. Each fact named here may be anything from what is given to this value, "
            "or is 'unknown'. A list that is 'unknown' may lack members.",
        ),
        "warn only": Key(YES_NO, "The ship is audited all the same."),
        **EXAMPLE_KEYS,
    },
)
CHECKS = MapOf(CHECK)
