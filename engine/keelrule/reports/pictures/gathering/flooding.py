"""A calculated damage case: its flooded spaces and its final waterline, along the ship and in section."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import TYPE_CHECKING

from keelrule.evaluation.point import Point
from keelrule.findings.governing_case import calculated_case
from keelrule.findings.ship_results import Finding
from keelrule.language.units import parse_unit
from keelrule.naval.geometry.solids import Hull
from keelrule.reports.pictures.drawing.key import KeyEntry
from keelrule.reports.pictures.drawing.styles import FLOODED, NEUTRAL, WATERLINE
from keelrule.reports.pictures.drawing.views import Rule, View, draw_abreast
from keelrule.reports.pictures.gathering.arrangement import Arrangement, Body
from keelrule.reports.pictures.gathering.reading import short_name
from keelrule.reports.pictures.picture import Picture
from keelrule.reports.prose.phrases import Phrases

if TYPE_CHECKING:
    from keelrule.naval.damage.study import DamageCase

_OVERHANG = 0.04  # of the hull's extent, by which a waterline is drawn beyond it


def flooding(finding: Finding, point: Point, phrases: Phrases, clause: str) -> Iterator[Picture]:
    case, arrangement, say = _final_stage(point), Arrangement(finding, phrases), phrases.say
    rows = _flooded_rows(case, arrangement)
    marks = dict.fromkeys(rows, (FLOODED, ""))
    title, name = say("picture.flooding.title"), phrases.name_on(point, point.axes[-1])
    condition = short_name(point.name_of(point.axes[0]))
    opening = say("picture.flooding", case=name, condition=condition, names=arrangement.names(rows))
    caption = f"{opening} {_outcome(case, phrases)}"
    key = [KeyEntry(FLOODED, f"{FLOODED.sign} {say('picture.flooding.space')}")]
    key += [KeyEntry(WATERLINE, say("picture.flooding.waterline"))] * (case.waterplane is not None)

    hull, x = arrangement.hull, _telling_station(case, [arrangement.tanks[row] for row in rows])
    assert hull.x and hull.y
    lengthwise = _waterline(case, [(each, 0) for each in _widened(hull.x)], along=0)
    note = f" {say('picture.flooding.profile')}" * bool(lengthwise)
    if picture := arrangement.picture(
        marks, key, title=title, caption=caption + note, alternative=caption, clause=clause, in_profile=lengthwise
    ):
        yield picture
    if outline := hull.outline("section", x):
        heading, spaces = say("picture.view.section", x=phrases.number(x, 4)), arrangement.spaces("section", marks, x)
        view = View(heading, outline, spaces, rules=_waterline(case, [(x, y) for y in _widened(hull.y)], along=1))
        key += [KeyEntry(NEUTRAL, say("picture.tanks.other"))] * any(each.fill == NEUTRAL for each in spaces)
        svg = draw_abreast([view], key, say("picture.crowded")).svg(title, f"{heading}. {caption}")
        yield Picture(svg, caption, clause)


def _final_stage(point: Point) -> DamageCase:
    """Of the flooding that this case is a stage of."""
    case, owners = calculated_case(point), point.axes[:-1]
    assert case
    siblings = map(calculated_case, Point(point.evaluation, owners, point.row_in(owners)).within(point.axes))
    alike = (each for each in (case, *siblings) if each and each.box is case.box)
    final: DamageCase = next(each for each in alike if each.stage[0] == each.stage[1])
    return final


def _flooded_rows(case: DamageCase, arrangement: Arrangement) -> list[int]:
    """The vessel has the ship's tanks in order, and then the parts of the hull that no tank fills."""
    listed, rows = list(arrangement.tanks), []
    for at, space in enumerate(case.vessel.spaces):
        if space.name in case.flooded:
            rows.append(listed[at] if at < len(listed) else -at - 1)
            arrangement.tanks.setdefault(rows[-1], Body.of(Hull(space.triangles), space.name))
    return rows


def _telling_station(case: DamageCase, flooded: list[Body]) -> float:
    """Where a section cuts most of the flooded spaces, as near the damage as may be."""
    damage = float(case.box[0].mean())
    ends = sorted({round(end, 3) for each in flooded for end in each.x or ()})
    middles = [(aft + fore) / 2 for aft, fore in pairwise(ends)]
    return max(middles, key=lambda x: (sum(each.reaches(x) for each in flooded), -abs(x - damage)), default=damage)


def _widened(ends: tuple[float, float]) -> tuple[float, float]:
    extra = (ends[1] - ends[0]) * _OVERHANG
    return ends[0] - extra, ends[1] + extra


def _height(case: DamageCase, x: float, y: float) -> float:
    assert case.waterplane is not None
    forward, port, up, level = case.waterplane.tolist()
    return float((level - forward * x - port * y) / up)


def _waterline(case: DamageCase, ends: list[tuple[float, float]], along: int) -> list[Rule]:
    """Between two places in plan. A section looks forward, so y runs to the left."""
    if case.waterplane is None:
        return []
    return [Rule(tuple((-y if along else x, _height(case, x, y)) for x, y in ends), WATERLINE)]


def _outcome(case: DamageCase, phrases: Phrases) -> str:
    if case.waterplane is None:
        return phrases.say(f"floating.{case.kind}")
    degree, metre = parse_unit("°"), parse_unit("m")
    assert degree and metre
    heel = abs(math.degrees(math.atan2(case.waterplane[1], case.waterplane[2])))
    draught = _height(case, case.vessel.length / 2, 0)
    figures = {"heel": phrases.amount(round(heel, 1), degree), "draught": phrases.amount(round(draught, 2), metre)}
    return phrases.say("picture.flooding.rest", **figures)
