"""The mean outflow parameter: on its limit curve, and shared out among the tanks."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from keelrule.evaluation.point import Point
from keelrule.findings.clause_findings import ClauseFinding, Measure
from keelrule.findings.ship_results import Finding
from keelrule.findings.verdicts import Verdict
from keelrule.language.nodes import Node
from keelrule.language.operations import MIRRORED
from keelrule.language.units import PLAIN, Unit
from keelrule.reports.pictures import names
from keelrule.reports.pictures.drawing.canvas import Spot
from keelrule.reports.pictures.drawing.chart import Axis, round_step, ticks_around
from keelrule.reports.pictures.drawing.key import KeyEntry
from keelrule.reports.pictures.drawing.limit_curve import draw_limit_curve
from keelrule.reports.pictures.drawing.styles import SHARES
from keelrule.reports.pictures.gathering.arrangement import TANKS, Arrangement
from keelrule.reports.pictures.gathering.reading import FILLS, measures, name_of, node_named, number_at
from keelrule.reports.pictures.gathering.supposing import down_to, supposing
from keelrule.reports.pictures.picture import Picture
from keelrule.reports.prose.phrases import Phrases

_PERCENT = Unit("percent", 1 / 100, PLAIN.dimension)
_FROM_ONE_SIDE = "symmetrical-ship"  # the assumption under which mirror tanks get unlike shares
_SAMPLES = 100
_ROOM_BEYOND = 9 / 8  # of the greatest value on an axis


def _outflow_test(finding: Finding) -> tuple[ClauseFinding, Measure, Node] | None:
    """The clause that limits O_M, its measure, and C."""
    capacity = node_named(finding, names.CAPACITY)
    for found, measure in measures(finding):
        if name_of(measure.subject) == names.OUTFLOW and measure.relation in ("<", "<=") and not measure.point.axes:
            known = number_at(finding.point, capacity) and number_at(finding.point, measure.subject) is not None
            return (found, measure, capacity) if capacity and known else None
    return None


def limit_curve(finding: Finding, phrases: Phrases) -> Iterator[Picture]:
    test = _outflow_test(finding)
    if not (test and finding.edition):
        return
    (found, measure, capacity), point, say = test, finding.point, phrases.say
    limit = node_named(finding, names.OUTFLOW_LIMIT)
    size, outflow, allowed = (number_at(point, each) for each in (capacity, measure.subject, limit))
    if limit is None or size is None or outflow is None or allowed is None:
        return
    # The curve starts where the regulation does, and runs past its last bend.
    start = max(
        (at for relation, at in _thresholds(finding.edition.applies, capacity, point) if ">" in relation), default=0
    )
    bends = [at for _, at in _thresholds(limit, capacity, point)]
    end = ticks_around([0, _ROOM_BEYOND * max([size, *bends])], 8)[-1]
    start = min(start, size)
    beside = [at * side for at in bends if at > start for side in (1 - 1e-6, 1 + 1e-6)]
    sizes = np.unique([*np.linspace(start, end, _SAMPLES), *beside])
    limits = supposing(point, limit, {capacity.key: sizes})
    if limits is None:
        return

    actual, required, _ = phrases.sides(measure)
    verdict, held = phrases.verdict(measure.verdict), phrases.datum(point.datum(capacity))
    canvas = draw_limit_curve(
        Axis(say("picture.limit.across"), [0, end], phrases.number),
        Axis(say("picture.limit.up"), [0, _ROOM_BEYOND * max(outflow, limits.max()), limits.min()], phrases.number),
        _corners(list(zip(sizes.tolist(), limits.tolist(), strict=True))),
        (size, outflow),
        allowed,
        f"{names.OUTFLOW} = {actual}  {FILLS[measure.verdict].sign} {verdict}",
        (say("picture.limit.curve", clause=found.clause.citation), say("picture.limit.beyond")),
    )
    result = say("picture.limit.result", capacity=held, actual=actual, required=required, verdict=verdict)
    if measure.verdict != Verdict.COMPLIES and found.is_excused:
        result += f" {say('heading.excused')}."
    caption = say("picture.limit", clause=found.clause.citation)
    yield Picture(canvas.svg(say("picture.limit.title"), result), f"{caption} {result}", found.clause.number)


def _thresholds(formula: Node, capacity: Node, point: Point) -> Iterator[tuple[str, float]]:
    """Each number that the formula compares C with, and the relation with C on the left."""
    for node in down_to(formula, lambda node: node.key == capacity.key or bool(node.axes)):
        if node.op == "compare":
            for relation, (one, other) in ((node.value, node.args), (MIRRORED[node.value], node.args[::-1])):
                if one.key == capacity.key and (at := number_at(point, other)) is not None:
                    yield relation, at


def _corners(curve: list[Spot]) -> list[Spot]:
    """Less the points that lie in line with their neighbours."""
    x, y = np.array(curve).T
    in_line = y[:-2] + (y[2:] - y[:-2]) * (x[1:-1] - x[:-2]) / (x[2:] - x[:-2])
    is_corner = [True, *(np.abs(in_line - y[1:-1]) > 1e-12 * np.abs(y).max()), True]
    return [spot for spot, kept in zip(curve, is_corner, strict=True) if kept]


def shares_of_outflow(point: Point, outflow: Node, capacity: Node) -> dict[int, float]:
    """By each tank's row: the rule's formula with each sum cut down to that tank's term. Empty if they don't add up."""

    def is_sum(node: Node) -> bool:
        return node.op == "sum" and node.value == TANKS and node.key != capacity.key

    sums = list(filter(is_sum, down_to(outflow, lambda node: node.key == capacity.key or is_sum(node), point)))
    terms = {each.key: {tank.row: tank.datum(each.args[0]).low for tank in point.terms(each)} for each in sums}
    rows, whole = sorted({row for each in terms.values() for row in each}), point.datum(outflow).low
    if not rows or whole <= 0:
        return {}
    supposed = {key: np.array([each.get(row, 0.0) for row in rows]) for key, each in terms.items()}
    parts = supposing(point, outflow, supposed | {capacity.key: np.array([point.datum(capacity).low])})
    if parts is None or not np.isclose(parts.sum(), whole, atol=0) or (parts < -1e-9 * whole).any():
        return {}
    return dict(zip(rows, (np.maximum(parts, 0) / whole).tolist(), strict=True))


def outflow_shares(finding: Finding, phrases: Phrases) -> Iterator[Picture]:
    test = _outflow_test(finding)
    outflow = test[1].subject if test else None
    shares = shares_of_outflow(finding.point, outflow.meant, test[2]) if test and outflow else {}
    if not (shares and outflow):
        return

    def percent(share: float) -> str:
        return phrases.amount(round(100 * share, 1), _PERCENT)

    say, arrangement = phrases.say, Arrangement(finding, phrases)
    step = max(shares.values()) / len(SHARES)
    step = math.ceil(step / (grain := round_step(step, 5))) * grain
    bands = {row: min(int(share / step), len(SHARES) - 1) for row, share in shares.items()}
    key = [
        KeyEntry(SHARES[band], say("value.between", low=percent(band * step), high=percent(min(1, (band + 1) * step))))
        for band in sorted(set(bands.values()))
    ]
    ranked = sorted(shares, key=lambda row: -round(shares[row], 9))
    said = [f"{arrangement.tanks[row].name} ({percent(shares[row])})" for row in ranked]
    caption = say("picture.shares", names=phrases.listed(said[:3]))
    if any(each.name == _FROM_ONE_SIDE for each in finding.assumptions):
        caption += " " + say("picture.shares.one_side")
    title, home = say("picture.shares.title"), outflow.origin.clause
    if picture := arrangement.picture(
        {row: (SHARES[bands[row]], percent(share)) for row, share in shares.items()},
        key,
        title=title,
        caption=caption,
        alternative=say("picture.named", name=title, value=phrases.listed(said)) + ".",
        clause=home.number if home and home.edition is finding.edition else "",
    ):
        yield picture
