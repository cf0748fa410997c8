"""The hydrostatic and capacity tables of one ship's model, to be held against the yard's booklet."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from keelrule.errors import Diagnostic, InputError, Message
from keelrule.evaluation.evaluator import Evaluation
from keelrule.evaluation.point import Point
from keelrule.findings.applicability import Question
from keelrule.findings.flotation import INTACT, node_of
from keelrule.findings.missing_and_assumed import Assumption, Missing, find_missing, find_support
from keelrule.naval.geometry.clipping import ClippedMesh
from keelrule.naval.geometry.solids import bounds
from keelrule.naval.stability.free_surfaces import greatest_free_surface_moment
from keelrule.naval.stability.hydrostatics import on_even_keel
from keelrule.naval.stability.vessel import Compartment
from keelrule.ships.fleet import Ships
from keelrule.ships.schema import SHIPS

_TANKS = "tanks"
_MOST_ROWS = 20  # at draughts that are not asked for


@dataclass
class Hydrostatics:
    ship: str
    sea_density: float
    missing: list[Missing]
    assumptions: list[Assumption] = field(default_factory=list)
    draughts: list[dict[str, float]] = field(default_factory=list)  # in m and kg
    tanks: dict[str, dict[str, float]] = field(default_factory=dict)  # each with the figures that it has


def hydrostatics_of(question: Question, ships: Ships, draughts: Sequence[float]) -> Hydrostatics:
    """`ships` holds one ship. Raises InputError for a draught at which her hull does not float."""
    evaluation = Evaluation(ships, question.as_of)
    nodes = {name: node_of(question, INTACT, name) for name in ("hull", "length", "sea_density", "volume", "box")}
    hull, length, density = (Point(evaluation, (), 0).datum(nodes[name]).low for name in list(nodes)[:3])
    needed = [(nodes[name], np.ones(1, bool)) for name in ("hull", "length")]
    found = Hydrostatics(ships.name(SHIPS, 0), density, find_missing(evaluation, needed).get(0, []))
    if not found.missing:
        solid, (keel, top) = ClippedMesh.of(hull.triangles), bounds(hull.triangles)[2].tolist()
        for draught in (each for each in draughts if not keel + 1e-6 < each <= top):
            message = Message(
                "--draught: the hull runs from z = {low:g} m to {high:g} m, so it cannot float at {draught:g} m.",
                low=keel,
                high=top,
                draught=draught,
            )
            raise InputError(Diagnostic("out-of-bounds", message, hint=Message("A bare number is in m.")))
        found.draughts = [on_even_keel(solid, each, length, density) for each in draughts or _usual(ships, keel, top)]
    has_volume = np.zeros(len(ships.tables[_TANKS]), bool)
    for row in range(len(has_volume)):
        volume, space = (Point(evaluation, nodes[name].axes, row).datum(nodes[name]) for name in ("volume", "box"))
        figures = found.tanks[ships.name(_TANKS, row)] = {"volume": volume.low} if volume.is_known else {}
        has_volume[row] = volume.is_known
        if space.is_known:
            tank = Compartment("", None, space.low.triangles, figures.get("volume", 0.0))
            figures |= {"moulded_volume": tank.solid.volume, "inertia": greatest_free_surface_moment(tank, 1.0)}
            figures |= dict(zip(("LCG", "TCG", "VCG"), tank.solid.centre.round(9).tolist(), strict=True))
    if has_volume.any():
        found.assumptions = find_support(evaluation, [(nodes["volume"], has_volume)]).assumptions.get(0, [])
    return found


def _usual(ships: Ships, keel: float, top: float) -> list[float]:
    """Round ones up to the depth, and the ship's own."""
    columns = ships.tables[SHIPS].columns
    own = {key: float(columns[key].values[0]) for key in ("depth", "draught", "light_draught") if key in columns}
    depth = float(np.fmin(own.pop("depth", top), top))
    step = next((each for each in (0.25, 0.5, 1, 2, 5) if depth / each <= _MOST_ROWS), 10)
    draughts = {*np.arange(step, depth + 1e-9, step, dtype=float).tolist(), *own.values()}
    return sorted(each for each in draughts if keel + 1e-6 < each <= top)
