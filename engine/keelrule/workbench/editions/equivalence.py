"""Whether two formulas say the same: by their form, which is quick, and failing that by algebra."""

from __future__ import annotations

from collections.abc import Callable
from typing import Literal, NamedTuple

from keelrule.language.nodes import Node
from keelrule.language.normal_form import normal_form
from keelrule.language.notation import AS_WRITTEN, Notation
from keelrule.rulebook.model import Rulebook
from keelrule.rulebook.provisions import Provision
from keelrule.workbench.algebra.checked import body_of, checked


class Likeness(NamedTuple):
    finding: Literal["reworded", "changed", "not proved the same"]
    tell: Callable[[Notation], str] | None = None

    def example(self, notation: Notation = AS_WRITTEN) -> str:
        """Where a changed formula gives another value, if that is known."""
        return self.tell(notation) if self.tell else ""


CHANGED = Likeness("changed")


def likeness(old: Provision, new: Provision, rulebooks: tuple[Rulebook, Rulebook]) -> Likeness:
    """By algebra. A name stands for the same on both sides, since its own change is listed where it is written."""
    if not (old.formula and new.formula) or len(old.parameters) != len(new.parameters):
        return CHANGED
    if same_formula(old, new):
        return Likeness("reworded")
    trees = _tree(old, rulebooks[0]), _tree(new, rulebooks[1])
    return likeness_of_trees(*trees, rulebooks[1])


def likeness_of_trees(old: Node | None, new: Node | None, rulebook: Rulebook) -> Likeness:
    from keelrule.workbench.algebra.sameness import same_value

    is_same, example = same_value(old, new, rulebook.schema) if old and new else (None, None)
    return Likeness("not proved the same" if is_same is None else "reworded" if is_same else "changed", example)


def _tree(provision: Provision, rulebook: Rulebook) -> Node | None:
    assert provision.formula
    scope = provision.clause.edition.scope
    if provision.definition and provision.parameters:
        return body_of(provision.definition, scope, rulebook)
    return checked(provision.formula, scope)


def same_formula(old: Provision, new: Provision) -> bool:
    """By their form alone.

    Layout, labels, units, the order of what has no order, and the names of arguments and members do not count.
    No algebra is done, so two formulas that differ here may still be equal.
    """
    if old.formula is None or new.formula is None:
        return old.formula is new.formula
    old_form, new_form = normal_form(old.formula, old.parameters), normal_form(new.formula, new.parameters)
    return len(old.parameters) == len(new.parameters) and old_form == new_form
