"""One case of an audit, floated again with the allowances of its regulation."""

from __future__ import annotations

import re
from collections.abc import Mapping

from keelrule.errors import Diagnostic, InputError, Message, suggest
from keelrule.evaluation.evaluator import Evaluation
from keelrule.evaluation.point import Point
from keelrule.findings.applicability import Question
from keelrule.findings.flotation import CONDITIONS, DAMAGED, INTACT, Flotation, built, measure, node_of, row_named
from keelrule.naval.damage.cases import Damage
from keelrule.naval.damage.floating import Floater
from keelrule.naval.damage.study import Study
from keelrule.naval.stability.floating import PORT, STARBOARD, Afloat
from keelrule.ships.fleet import Ships
from keelrule.ships.schema import SHIPS
from keelrule.ships.values.faults import quoted

WORST = "worst"  # the loading that the intact regulation makes up for itself
# What follows the spaces in a case's name: its stage, its side, and how the ship is lost.
_ENDING = re.compile(r"(?: \(([0-9]{1,3})/([0-9]{1,3})\))?(?: ?(?:→|->) ?([-−+])y)?(?:: [^\W\d]+)?\.?$")


def float_case(question: Question, ships: Ships, condition: str | None, name: str) -> Flotation:
    """`name` is as an audit prints it in any language, or the spaces alone. Raises InputError."""
    evaluation, name = Evaluation(ships, question.as_of), " ".join(name.split())
    conditions = [" ".join(ships.name(CONDITIONS, row).split()) for row in range(len(ships.tables[CONDITIONS]))]
    if name in conditions or name == WORST:
        return _intact(question, evaluation, conditions.index(name) if name in conditions else None)
    named = [row for row, each in enumerate(conditions) if name.startswith(f"{each} / ")]
    rows = named[-1:] or (
        [row_named(ships, CONDITIONS, condition, "--condition")] if condition else range(len(conditions))
    )
    is_calculated = node_of(question, DAMAGED, "is_calculated")
    rows = [row for row in rows if Point(evaluation, is_calculated.axes, row).holds(is_calculated) is not False]
    if condition and named and ships.name(CONDITIONS, named[-1]) != condition:
        raise _fault(f"it is a case of another condition than {quoted(condition)}.", "Leave --condition out.")
    if not rows:
        hint = "They are for a condition at sea with a loading and cargo, that lists none of its own. Try --flood."
        raise _fault("no damage case is calculated for this condition.", hint)
    if len(rows) > 1:
        raise _fault(
            "it does not say which condition.",
            f"Add --condition, with one of: {', '.join(conditions[row] for row in rows)}.",
        )
    found = Flotation(ships.name(SHIPS, 0), ships.name(CONDITIONS, rows[0]), {}, allowances=DAMAGED)
    if study := built(found, evaluation, [(node_of(question, DAMAGED, "damage_study"), rows[0])]):
        _damaged(study, name, found)
    return found


def _intact(question: Question, evaluation: Evaluation, row: int | None) -> Flotation:
    ships = evaluation.ships
    found = Flotation(
        ships.name(SHIPS, 0), WORST if row is None else ships.name(CONDITIONS, row), {}, allowances=INTACT
    )
    node = node_of(question, INTACT, "loaded_at_worst" if row is None else "slack_loading")
    if loading := built(found, evaluation, [(node, row or 0)]):
        measure(Afloat(loading), found)
        if row is None:  # its GM0 is taken with other free surfaces than its levers are
            height = node_of(question, INTACT, "worst_GM0")
            found.figures["GM0"] = Point(evaluation, (), 0).datum(height).low
    return found


def _damaged(study: Study, name: str, found: Flotation) -> None:
    ending = _ENDING.search(name)
    assert ending
    damage = _named(study.by_name, name[: ending.start()])
    flooding, last = study.flooding(damage), study.trial.intermediate_stages + 1
    number = int(ending[1] or last)
    if not 0 < number <= last or int(ending[2] or last) != last:
        hint = Message("They run from (1/{last}) to ({last}/{last}).", last=last)
        raise _fault(Message("there is no such stage of flooding."), hint)
    found.flooded = {each: study.trial.permeabilities[each] for each in flooding.spaces}
    found.damage, found.stage, found.superstructures = damage.kind, (number, last), list(flooding.superstructures)
    if not damage.spaces.isdisjoint(study.unknown):
        raise _fault(
            Message("it floods a part of the hull that is in no listed space."),
            Message("List it, or give unlisted_permeability."),
        )
    ship = Floater(study.trial).final(flooding).stage(number / last)
    measure(ship, found, (PORT if ending[3] == "+" else STARBOARD) if ending[3] else ship.side)


def _named(damages: Mapping[str, Damage], text: str) -> Damage:
    """The spaces may stand in any order, after the condition and the kind of damage."""
    by_spaces = {frozenset(" ".join(each.split()).split(" + ")): found for each, found in damages.items()}
    for start in [0, *(each.end() for each in re.finditer(", | / ", text))]:
        if (spaces := frozenset(each.strip() for each in text[start:].split(" + "))) in by_spaces:
            return by_spaces[spaces]
    hint = Message.joined([suggest(text.rpartition(", ")[2], damages), Message("To open any spaces, use --flood.")])
    raise _fault(Message("no damage that the regulation assumes opens just {text}.", text=quoted(text)), hint)


def _fault(message: str, hint: str) -> InputError:
    return InputError(Diagnostic("unknown-name", Message.joined(["--case:", message]), hint=hint))
