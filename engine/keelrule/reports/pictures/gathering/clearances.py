"""A section with the h and w lines, at the tank that has least to spare from each."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

from keelrule.evaluation.point import Point
from keelrule.findings.clause_findings import ClauseFinding, Measure
from keelrule.findings.ship_results import Finding
from keelrule.findings.trace import fact_origin, governing_point
from keelrule.naval.geometry import outlines
from keelrule.reports.pictures.drawing.key import KeyEntry
from keelrule.reports.pictures.drawing.styles import LIMIT, NEUTRAL, OTHER_LIMIT
from keelrule.reports.pictures.drawing.views import DrawnSpace, Rule, View, draw_abreast
from keelrule.reports.pictures.gathering.arrangement import TANKS, Arrangement, Marks, rectangle
from keelrule.reports.pictures.gathering.reading import measures, name_of, node_named, number_at
from keelrule.reports.pictures.gathering.tank_verdicts import fill_of, verdict_marks, verdict_words
from keelrule.reports.pictures.names import (
    CLEARANCES,
    HEIGHT,
    WIDTH,
)
from keelrule.reports.pictures.picture import Picture
from keelrule.reports.prose.phrases import Phrases

_WITHIN = 0.01  # m by which a section keeps off a tank's end bulkhead
_PENS = {HEIGHT: LIMIT, WIDTH: OTHER_LIMIT}

Held = dict[int, tuple[ClauseFinding, Measure]]  # by a tank's row


def sections(finding: Finding, phrases: Phrases) -> Iterator[Picture]:
    held = {symbol: _held_against(finding, symbol) for symbol in CLEARANCES}
    if not any(held.values()):
        return
    arrangement = Arrangement(finding, phrases)
    marks = verdict_marks(each for by_tank in held.values() for each in by_tank.values())

    def off_centre(row: int) -> float:
        along, length = arrangement.tanks[row].x, arrangement.size.x
        return abs(sum(along) - sum(length)) if along and length else math.inf

    # One section serves both lines if one tank is tightest for both. Amidships, the hull is most like a box.
    tightest = [_tightest(by_tank) for by_tank in held.values() if by_tank]
    common = {row: each for row, each in tightest[0].items() if row in tightest[-1]}
    for candidates in [common] if common else tightest:
        found, measure = candidates[min(candidates, key=off_centre)]
        if picture := _Section(finding, phrases, arrangement, held, marks, measure.point).picture(found.clause.number):
            yield picture


def _tightest(held: Held) -> Held:
    spare = {row: (each.verdict, math.inf if each.margin is None else each.margin) for row, (_, each) in held.items()}
    least = min(spare.values())
    return {row: each for row, each in held.items() if spare[row] == least}


def _held_against(finding: Finding, symbol: str) -> Held:
    """For each tank, the first measure of its clearance against that very distance."""
    held: Held = {}
    for found, measure in measures(finding):
        if measure.point.axes == TANKS and name_of(measure.subject) == CLEARANCES[symbol] and measure.required:
            distance = number_at(measure.point, node_named(finding, symbol))
            if distance is not None and distance == measure.required.number:
                held.setdefault(measure.point.row, (found, measure))
    return held


@dataclass
class _Section:
    finding: Finding
    phrases: Phrases
    arrangement: Arrangement
    held: dict[str, Held]
    marks: Marks
    tank: Point

    def picture(self, clause: str) -> Picture | None:
        say, row = self.phrases.say, self.tank.row
        own = {symbol: by_tank[row] for symbol, by_tank in self.held.items() if row in by_tank}
        distances = {
            symbol: distance
            for symbol in CLEARANCES
            if (symbol in own or (symbol == WIDTH and symbol in self.finding.values))
            and (distance := self._number(symbol)) is not None
        }
        whole, corner = self._whole(distances), self._corner(distances)
        views = [each for each in (whole, corner) if each]
        if not views:
            return None
        name = self.arrangement.tanks[row].name
        lines = [KeyEntry(_PENS[symbol], self._line(symbol, own.get(symbol))) for symbol in distances]
        fills = {space.fill for view in views for space in view.spaces}
        words = verdict_words(fills, self.phrases)
        key = [KeyEntry(fill, f"{fill.sign} {word}") for fill, word in words.items()]
        key += [KeyEntry(NEUTRAL, say("picture.tanks.other"))] * (NEUTRAL in fills)
        canvas = draw_abreast(views, [*lines, *key], say("picture.crowded"))
        opening = say("picture.section", name=name)
        alternative = " ".join([opening, *(f"{line.text}." for line in lines)])
        caption = f"{opening} {say('picture.section.boxes' if self.arrangement.has_boxes else 'picture.section.cut')}"
        return Picture(canvas.svg(say("picture.section.title"), alternative), caption, clause)

    def _number(self, name: str) -> float | None:
        return number_at(self.tank, node_named(self.finding, name))

    def _line(self, symbol: str, held: tuple[ClauseFinding, Measure] | None) -> str:
        phrases, distance = self.phrases, node_named(self.finding, symbol)
        assert distance
        if not (held and held[1].actual and held[1].required):
            return phrases.say("picture.section.unheld", name=symbol, value=phrases.datum(self.tank.datum(distance)))
        actual, required = phrases.apart(held[1].actual, held[1].required)
        fill = fill_of(*held)
        verdict = f"{fill.sign} {verdict_words({fill}, phrases)[fill]}"
        values = {"required": required, "clause": held[0].clause.citation, "actual": actual, "verdict": verdict}
        return phrases.say(f"picture.section.{symbol}", **values)

    def _whole(self, distances: dict[str, float]) -> View | None:
        arrangement = self.arrangement
        hull, tank = arrangement.hull, arrangement.tanks[self.tank.row]
        x = self._station(tank.x or (0, 0))
        outline = hull.outline("section", x)
        if not (outline and tank.x and tank.outline("section", x)):
            return None
        (left, keel), (right, deck) = map(min, zip(*outline, strict=True)), map(max, zip(*outline, strict=True))
        rules = []
        if HEIGHT in distances:
            rules.append(Rule(((left, keel + distances[HEIGHT]), (right, keel + distances[HEIGHT])), LIMIT, HEIGHT))
        if WIDTH in distances and hull.solid:
            lines = outlines.inside_the_sides(outline, distances[WIDTH], keel + distances.get(HEIGHT, 0))
            rules += [Rule(line, OTHER_LIMIT, WIDTH) for line in lines]
        elif WIDTH in distances:
            sides = left + distances[WIDTH], right - distances[WIDTH]
            rules += [Rule(((y, deck), (y, 0)), OTHER_LIMIT, WIDTH) for y in sides]
        title = self.phrases.say("picture.view.section", x=self.phrases.number(x, 4))
        return View(title, outline, arrangement.spaces("section", self.marks, x), rules=rules)

    def _station(self, ends: tuple[float, float]) -> float:
        """Where the tank comes nearest to the side, if that was measured; or else its middle."""
        clearance = node_named(self.finding, CLEARANCES[WIDTH])
        is_measured = clearance and self.arrangement.hull.solid and fact_origin(clearance, self.tank) == "derived"
        nearest = governing_point(clearance, self.tank) if clearance and is_measured else None
        return min(max(nearest[0], ends[0] + _WITHIN), ends[1] - _WITHIN) if nearest else sum(ends) / 2

    def _corner(self, distances: dict[str, float]) -> View | None:
        """The tank's two least distances from the shell, enlarged."""
        bottom, side = (self._number(each) for each in CLEARANCES.values())
        if bottom is None or side is None or not (widest := max(bottom, side, *distances.values())):
            return None
        right, top = side + widest * 1.5, max(bottom, distances.get(HEIGHT, 0)) + widest * 0.7
        outline = rectangle((side, right), (bottom, top))
        assert outline
        rules = (
            [Rule(((0, distances[HEIGHT]), (right, distances[HEIGHT])), LIMIT, HEIGHT)] if HEIGHT in distances else []
        )
        rules += (
            [Rule(((distances[WIDTH], top), (distances[WIDTH], 0)), OTHER_LIMIT, WIDTH)] if WIDTH in distances else []
        )
        space = DrawnSpace(outline, self.arrangement.tanks[self.tank.row].name, *self.marks[self.tank.row])
        shell = ((0, top), (0, 0), (right, 0))
        return View(self.phrases.say("picture.view.corner"), shell, [space], rules=rules, is_cut_off=True)
