"""A table of offsets into a hull: half-breadths by station and by waterline, whichever runs across."""

from __future__ import annotations

import re

import numpy as np

from keelrule.errors import Message
from keelrule.language.units import Unit
from keelrule.naval.arrays import Floats
from keelrule.naval.geometry.hulls import from_offsets
from keelrule.naval.geometry.solids import Triangles
from keelrule.ships.folders import File
from keelrule.ships.shapes import offset_headings as words
from keelrule.ships.shapes.hull_size import SLACK, StatedSize
from keelrule.ships.shapes.limits import metres
from keelrule.ships.shapes.offset_headings import STATIONS, WATERLINES, OffsetHeading, heading_of, kind_of_corner
from keelrule.ships.shapes.offset_tables import LAYOUT, OffsetCell, OffsetTable
from keelrule.ships.shapes.scales import FRAMES, Scale, numeral
from keelrule.ships.shapes.stated import ShapeFile
from keelrule.ships.shapes.written import METRE, length_unit
from keelrule.ships.values.faults import BadValue, quoted

_CORNER_UNIT = re.compile(r"[xz][\s_]*[_(\[\s]([a-z]+)[)\]]?|.*[(\[]([a-z]+)[)\]]", re.IGNORECASE)
_DASHES = ("-", "–", "—")
_HIGHEST_NUMBER = 200  # no waterline is numbered so high, so that 'WL 1000' is a height in mm
_BULB = 0.75, 0.5  # a section that ends below this share of the depth, and this share of the breadth, is a bulb's


def read_offsets(file: File, stated: ShapeFile, size: StatedSize, frames: Scale | None) -> Triangles:
    """In metres. Bare numbers are in the stated unit, or else in that of the first heading, as in 'x (mm)'."""
    return _Offsets(OffsetTable(file), stated, size, frames).triangles()


class _Offsets:
    def __init__(self, table: OffsetTable, stated: ShapeFile, size: StatedSize, frames: Scale | None) -> None:
        self.table, self.stated, self.size = table, stated, size
        self.scales = {STATIONS: stated.stations, WATERLINES: stated.waterlines, FRAMES: frames}
        self.baseline = -stated.origin[2]
        rows, corner = table.rows, table.rows[0][0]
        if re.match(r"[-+.,]?[0-9]", corner.text):
            raise table.fault(
                corner, Message("the first heading is {text}, and not x.", text=quoted(corner.text)), LAYOUT
            )
        self.unit = self._unit(corner)
        if self._has_waterlines_down(rows):
            rows = [list(column) for column in zip(*rows, strict=True)]
        self.is_by_x = kind_of_corner(corner) == "x"
        if kind_of_corner(rows[0][1]) == "x" and not heading_of(rows[0][1]).amount:  # each number has its x beside it
            rows, self.is_by_x = [row[1:] for row in rows], True
        if kind_of_corner(rows[1][0]) == "z" and not heading_of(rows[1][0]).amount:  # each name has its height
            rows = rows[1:]
        if min(len(rows), len(rows[0])) < 3:
            raise table.fault(corner, Message("the table needs at least two stations and two heights."), LAYOUT)
        self.stations, self.waterlines = [heading_of(row[0]) for row in rows[1:]], list(map(heading_of, rows[0][1:]))
        self.cells = [row[1:] for row in rows[1:]]
        if kind_of_corner(corner) == FRAMES and frames and not self.is_by_x:
            self.stations = [each._replace(kind=each.kind or FRAMES) for each in self.stations]

    def triangles(self) -> Triangles:
        names = [each.name for each in self.waterlines]
        values = np.array([[self._offset(cell) for cell in row] for row in self.cells])
        # A deck with sheer has a height of its own at each station, and so is no waterline.
        sheer = [names.index(each) for each in (words.DECK, words.DECK_HEIGHT) if each in names]
        sheer = sheer if len(sheer) == 2 else []
        columns = [at for at in range(len(names)) if at not in sheer]
        stations = self._stations(values)
        heights = self._heights([self.waterlines[at] for at in columns], values[len(values) // 2, columns])
        forward = self._order(stations, self.stations, words.STATION)
        up = self._order(heights, [self.waterlines[at] for at in columns], words.HEIGHT)
        self.cells = [[self.cells[row][columns[at]] for at in up] for row in forward]
        stations, heights, offsets = stations[forward], heights[up], values[forward][:, columns][:, up]
        self._check_gaps(offsets, heights)
        heights, offsets = self._with_baseline(heights, np.nan_to_num(offsets), self.waterlines[columns[up[0]]])
        z, y = _sections(heights, offsets, stations, self.baseline)
        if sheer:
            z, y = _with_sheer(z, y, *np.nan_to_num(values[forward][:, sheer]).T)
        return from_offsets(stations, z, y)

    def _has_waterlines_down(self, rows: list[list[OffsetCell]]) -> bool:
        across, down = [heading_of(cell) for cell in rows[0][1:]], [heading_of(row[0]) for row in rows[1:]]
        for headings, is_down in ((down, True), (across, False)):
            if len(said := {each.is_vertical for each in headings} - {None}) == 1:
                return said == {is_down}
        # The corner may name either the row or the column, so the ship's length has the first word.
        along, up = (self._span(each) for each in (across, down))
        length = self.size.length
        if length and abs(along / length - 1) < 0.3 < abs(up / length - 1):
            return True
        return kind_of_corner(rows[0][0]) in ("z", WATERLINES) and not (length and abs(up / length - 1) < 0.3)

    def _span(self, headings: list[OffsetHeading]) -> float:
        numbers = [number for each in headings if (number := numeral(each.amount)) is not None]
        return float(np.ptp(numbers or [0])) * self.unit.factor

    def _unit(self, corner: OffsetCell) -> Unit:
        named, stated = _CORNER_UNIT.fullmatch(corner.text), self.stated.unit
        try:
            own = length_unit(named[1] or named[2]) if named else None
        except BadValue:
            own = None  # some other word, as in 'x position'
        if own and stated and own.factor != stated.factor:
            message = Message(
                "the table is in {own}, but the ship file gives its unit as {unit}.", own=own.symbol, unit=stated.symbol
            )
            raise self.table.fault(corner, message, Message("Correct the one that is wrong."))
        return own or stated or METRE

    def _offset(self, cell: OffsetCell) -> float:
        if not cell.text or cell.text in _DASHES:
            return 0.0 if cell.text else np.nan
        if (breadth := self.table.number(cell, Message("half-breadth"), self.unit)) < 0:
            message = Message("half-breadth {text} is negative.", text=quoted(cell.text))
            raise self.table.fault(cell, message, Message("Give the distance from the centreline."))
        return breadth

    def _stations(self, values: Floats) -> Floats:
        headings, scales = self.stations, self.scales | ({STATIONS: None} if self.is_by_x else {})
        is_bare = not (self.is_by_x or scales[STATIONS] or any(each.is_length or each.kind for each in headings))
        shortest = (self.size.length or 4 * np.nan_to_num(values).max() / 3) * 0.75
        if is_bare and self._span(headings) < min(shortest, _HIGHEST_NUMBER * self.unit.factor):
            raise words.unplaced(self.table, headings[-1], STATIONS)  # they are numbers, and not lengths
        return np.array(words.places_of(self.table, headings, STATIONS, scales, self.unit, {}))

    def _heights(self, headings: list[OffsetHeading], midship: Floats) -> Floats:
        scale, depth = self.scales[WATERLINES] or Scale(), self.size.depth
        known = {words.BASELINE: self.baseline} | ({words.DECK: self.baseline + depth} if depth else {})
        numbers = np.array([numeral(each.amount) or 0 if each.kind == WATERLINES else 0 for each in headings])
        if numbers.any() and not scale.numbered:
            # 'WL 8' is a height only if the deck then lies at the ship's depth.
            top = (numbers * (midship > 0)).max()
            is_deck_named = any(each.name == words.DECK for each in headings)
            fitting = [each for each in (self.unit.factor, 1) if depth and abs(top * each / depth - 1) <= SLACK]
            for factor in [0.001] if top >= _HIGHEST_NUMBER else [] if is_deck_named else fitting[:1]:
                headings = [
                    each._replace(kind="z", amount=f"{number * factor:.9f} m")
                    if each.kind == WATERLINES and not each.is_length
                    else each
                    for each, number in zip(headings, numbers, strict=True)
                ]
        return np.array(words.places_of(self.table, headings, WATERLINES, self.scales, self.unit, known))

    def _order(self, places: Floats, headings: list[OffsetHeading], what: str) -> list[int]:
        """Numbers must rise or fall, or one is mistyped. A name may stand anywhere, and gives way to an equal."""
        numbered = [at for at, each in enumerate(headings) if each.amount]
        steps = np.diff(places[numbered])
        if (astray := np.flatnonzero(steps * (1 if steps.sum() >= 0 else -1) <= 0)).size:
            cell = headings[numbered[astray[0] + 1]].cell
            message = Message("{what} {text} is out of order, or given twice.", what=what, text=quoted(cell.text))
            raise self.table.fault(cell, message, Message("List each {what} once, in rising order.", what=what))
        by_place = {round(place, 9): at for at, place in enumerate(places.tolist())}
        by_place |= {
            round(places[at], 9): at for at in numbered if headings[by_place[round(places[at], 9)]].name != words.DECK
        }
        return [by_place[place] for place in sorted(by_place)]

    def _check_gaps(self, offsets: Floats, heights: Floats) -> None:
        """An empty cell is no hull only where it lies outside the rest. One within is a figure that was left out."""
        is_hull = offsets > 0
        below, above = np.maximum.accumulate(is_hull, 1), np.maximum.accumulate(is_hull[:, ::-1], 1)[:, ::-1]
        between = np.pad(is_hull[:-2] & is_hull[2:], ((1, 1), (0, 0))) & (heights >= self.baseline)
        for row, column in np.argwhere(np.isnan(offsets) & ((below & above) | between))[:1].tolist():
            message = Message(
                "the half-breadth at a height of {height} m is empty, with hull on either side.",
                height=metres(heights[column]),
            )
            raise self.table.fault(
                self.cells[row][column], message, Message("Give it, or write a dash if there is no hull.")
            )

    def _with_baseline(self, heights: Floats, offsets: Floats, lowest: OffsetHeading) -> tuple[Floats, Floats]:
        flat, above = self.stated.flat_of_bottom, heights[0] - self.baseline
        if flat is None and above <= SLACK * np.ptp(heights):
            return heights, offsets
        if flat is None:
            message = Message(
                "the lowest waterline lies {height} m above the baseline, so the table shows no bottom.",
                height=metres(above),
            )
            hint = Message(
                "Add 'flat_of_bottom' to the hull's options: the half-breadth of the flat bottom amidships, "
                "in m, or 0 for a sharp keel. If the heights are not from the baseline, give 'origin' instead."
            )
            raise self.table.fault(lowest.cell, message, hint)
        if above <= 0 or not 0 <= flat <= (widest := offsets[:, 0].max()) or not widest:
            message = Message(
                "flat_of_bottom is {flat} m, but the lowest waterline is narrower, or is the baseline.",
                flat=metres(flat),
            )
            raise self.table.fault(
                lowest.cell, message, Message("Give the half-breadth, and only where the table has none.")
            )
        return np.append(self.baseline, heights), np.column_stack([offsets[:, 0] * flat / widest, offsets])


def _sections(heights: Floats, offsets: Floats, stations: Floats, baseline: float) -> tuple[Floats, Floats]:
    """The z and y of each offset. Where a section has ended, its last one is repeated, so that a plane closes it."""
    is_hull, columns = offsets > 0, np.arange(len(heights))
    rows, has_hull = np.arange(len(stations)), is_hull.any(axis=1)
    top = len(heights) - 1 - is_hull[:, ::-1].argmax(axis=1)
    midship = np.abs(stations - (stations[0] + stations[-1]) / 2).argmin()
    is_low = heights[top] - baseline < _BULB[0] * (heights[top[midship]] - baseline)
    has_deck = has_hull & ~(is_low & (offsets[rows, top] < _BULB[1] * offsets.max()))
    if has_deck.any():  # beyond the stem, and over a bulb, the hull closes on the centreline up to the nearest deck
        nearest = rows[has_deck][np.abs(stations[:, None] - stations[has_deck]).argmin(axis=1)]
        top = np.where(has_deck, top, np.maximum(top[nearest], (top + 1) * has_hull))
    # Only a dome or a skeg goes below the baseline. The stations beside it have a flat bottom.
    level = int(np.abs(heights - baseline).argmin())
    is_deep = (
        level and abs(heights[level] - baseline) < 1e-9 and baseline - heights[level - 1] > SLACK * np.ptp(heights)
    )
    foot = np.where(is_hull[:, :level].any(axis=1), 0, level if is_deep else 0)
    taken = np.minimum(np.maximum(columns, foot[:, None]), np.maximum(top, foot)[:, None])
    return heights[taken], np.take_along_axis(offsets, taken, axis=1)


def _with_sheer(z: Floats, y: Floats, breadth: Floats, height: Floats) -> tuple[Floats, Floats]:
    """Each section ends at its deck's edge, where that is given."""
    has_deck = (height != 0)[:, None]
    z, y = np.column_stack([z, z[:, -1]]), np.column_stack([y, y[:, -1]])
    is_deck = has_deck & ((z >= height[:, None]) | (np.arange(z.shape[1]) == z.shape[1] - 1))
    return np.where(is_deck, height[:, None], z), np.where(is_deck, breadth[:, None], y)
