"""`units.yaml`: the units that a rulebook adds to the built-in ones."""

from __future__ import annotations

import re
from collections.abc import Sequence

from keelrule.errors import Diagnostic, RuleError
from keelrule.files.tree import Mapping, Scalar
from keelrule.language.parser import parse_formula
from keelrule.language.units import OwnUnits, Unit, reading_with
from keelrule.rulebook.form_kit import Key, KeyedForm, Leaf, MapOf, Problems
from keelrule.rulebook.forms import FORMAT_KEY
from keelrule.ships.values.numbers import is_built_in_unit

UNITS_FORM = KeyedForm(
    "the units' file",
    {
        **FORMAT_KEY,
        "units": Key(
            MapOf(Leaf("an amount with its unit", lambda scalar: scalar)),
            "Each unit's name, and how much one of it is, as in 'fathom: 6 ft'.",
            True,
        ),
    },
)
_NAME = re.compile(r"(?!(and|or|not|of|over|where|is|in|unless|except|has|needs)$)[A-Za-z][A-Za-z_]*")


def load_units(trees: Sequence[Mapping], problems: Problems) -> OwnUnits:
    """Of several files, each laid over those before it. Formulas know them within `reading_with`."""
    own: OwnUnits = ()
    names: dict[str, Scalar] = {}
    for tree in trees:
        written = (UNITS_FORM.read(tree, "", problems) or {}).get("units", {})
        waiting = {
            name: amount for name, amount in written.items() if _is_free(written.tree.keys[name], names, problems)
        }
        own = _resolved(waiting, own, problems)
    return own


def _is_free(name: Scalar, names: dict[str, Scalar], problems: Problems) -> bool:
    """Ship files may write a unit in any case, so names that differ only in that clash too."""
    if not _NAME.fullmatch(name.text):
        hint = "Use letters from a to z and underscores, and no word that formulas use themselves."
        problems.add("spelling", f"'{name.text}' cannot be a unit's name.", name.place(), hint)
    elif is_built_in_unit(name.text):
        hint = "Remove this one, or give it another name."
        problems.add("duplicate-name", f"'{name.text}' already has a meaning as a unit.", name.place(), hint)
    elif (earlier := names.setdefault(name.text.lower(), name)) is not name:
        message = f"the unit '{earlier.text}' is already defined."
        problems.add(
            "duplicate-name", message, name.place(), "Remove this one, or give it another name.", earlier.place()
        )
    else:
        return True
    return False


def _resolved(waiting: dict[str, Scalar], own: OwnUnits, problems: Problems) -> OwnUnits:
    """One may be defined by another, in any order."""
    faults: list[Diagnostic] = []
    while len(faults) < len(waiting):
        faults = []
        for name, amount in list(waiting.items()):
            try:
                with reading_with(own):
                    own = (*own, _defined(name, amount))
                del waiting[name]
                faults = []
                break
            except RuleError as error:
                faults.append(error.diagnostics[0])
    for fault in faults:
        problems.keep(fault)
    return own


def _defined(name: str, amount: Scalar) -> Unit:
    formula = parse_formula(amount)
    if formula.op != "quantity" or formula.value.amount <= 0:
        hint = "Write a number above 0 and a known unit, as in '6 ft'; or a number alone, as in '0.001'."
        raise RuleError(Diagnostic("unit", f"this does not say how much one {name} is.", amount.place(), hint))
    return Unit(name, formula.value.amount, formula.value.unit.dimension)
