"""The keys by which a shared passage says which tables and functions follow from its densities."""

from __future__ import annotations

from keelrule.errors import Diagnostic, RuleError
from keelrule.files.tree import Scalar
from keelrule.language.parser import parse_formula
from keelrule.language.syntax import Quantity
from keelrule.language.units import Dimension
from keelrule.rulebook.form_kit import Key, KeyedForm, Leaf, MapOf, one_of
from keelrule.rulebook.formulas import IDENTIFIER, NAME

DERIVES = "derives"
BELOW, ABOVE, NO_DEEPER = "wholly below", "wholly above", "no deeper"


def _tolerance(scalar: Scalar) -> Quantity:
    formula = parse_formula(scalar)
    if formula.op != "quantity" or formula.value.unit.dimension != Dimension():
        message = f"'{scalar.text}' is not a plain number."
        raise RuleError(Diagnostic("type", message, scalar.place(), "Write the greatest difference that is allowed."))
    quantity: Quantity = formula.value
    return quantity


DERIVATION = KeyedForm(
    "a derivation",
    {
        "in": Key(IDENTIFIER, "The shared passage that holds the table's column or the function.", True),
        "as": Key(one_of(BELOW, ABOVE, NO_DEEPER), "Where the damage lies, against the argument.", True),
        "location": Key(NAME, f"The density of the damage's centre. '{NO_DEEPER}' takes none."),
        "extent": Key(NAME, "The density of the damage's extent.", True),
        "within": Key(Leaf("a number", _tolerance), "The greatest difference that is allowed.", True),
    },
)
DERIVATIONS = Key(MapOf(DERIVATION), "Probabilities that follow from this passage's densities, for 'keelrule lint'.")
