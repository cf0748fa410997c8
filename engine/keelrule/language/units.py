"""Units, from a closed pint registry. pint is asked once for each unit, and never for a number."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

from keelrule.errors import Message

if TYPE_CHECKING:
    import pint

_DEFINITIONS = Path(__file__).with_name("units.txt")
_BASES = {"[length]": "m", "[mass]": "kg", "[time]": "s", "[angle]": "deg", "[calendar]": "months"}
_OTHER_IN_PINT = ("mt", "MT", "LT", "cbm", "bbl", "barrel")
_KEPT = ("nautical_mile", "nautical_miles", "km", "kilometre", "mg", "milligram", "kWh")
_FACTOR = re.compile(r"([A-Za-z_]+)(?:\^?([0-9]))?")
_SIGNS = str.maketrans({"²": "^2", "³": "^3", "·": "*", "⋅": "*", "°": "deg", "º": "deg", "%": "percent"})


@dataclass(frozen=True, slots=True)
class Dimension:
    """The powers of length, mass, time and angle."""

    powers: tuple[Fraction | int, ...] = (0, 0, 0, 0)
    months: Fraction | int = 0  # the power of calendar time

    def __mul__(self, other: Dimension) -> Dimension:
        return Dimension(
            tuple(a + b for a, b in zip(self.powers, other.powers, strict=True)), self.months + other.months
        )

    def __pow__(self, exponent: Fraction | int) -> Dimension:
        return Dimension(tuple(power * exponent for power in self.powers), self.months * exponent)


@dataclass(frozen=True, slots=True)
class Unit:
    text: str  # in ASCII, as JSON gives it: kg/m^3
    factor: float  # base units in one of this
    dimension: Dimension
    own: OwnUnits = ()  # see `for_a_fact`

    @property
    def symbol(self) -> str:
        """As people write it: kg/m³."""
        text = self.text.replace("^2", "²").replace("^3", "³").replace("*", "·")
        return {"deg": "°", "percent": "%"}.get(text, text)


OwnUnits = tuple[Unit, ...]  # those that a rulebook's units.yaml defines

PLAIN = Unit("", 1.0, Dimension())
DAYS = Unit("days", 86400.0, Dimension((0, 0, 1, 0)))
MONTHS = Unit("months", 1.0, Dimension(months=1))

# The unit that results of each dimension are shown in, and what messages call the dimension.
_USUAL = {
    "m": Message("a length"),
    "m^2": Message("an area"),
    "m^3": Message("a volume"),
    "t": Message("a mass"),
    "kg/m^3": Message("a density"),
    "kPa": Message("a pressure"),
    "deg": Message("an angle"),
    "m*rad": Message("an area under a lever curve"),
    "mm^2/s": Message("a viscosity"),
}


@cache
def registry() -> pint.UnitRegistry[Any]:
    import pint

    return pint.UnitRegistry(_DEFINITIONS)


@cache
def built_in_names() -> frozenset[str]:
    lines = [line.split("=") for line in _DEFINITIONS.read_text("utf-8").splitlines() if "=" in line]
    return frozenset(name.strip() for first, _, *others in lines for name in (first, *others)) - {"_"}


_own: ContextVar[OwnUnits] = ContextVar("own_units", default=())


@contextmanager
def reading_with(own: OwnUnits) -> Iterator[None]:
    """A rulebook's own units are known within this, while its files are read, and to no other rulebook."""
    token = _own.set(own)
    try:
        yield
    finally:
        _own.reset(token)


def unit_names() -> frozenset[str]:
    return built_in_names() | {each.text for each in _own.get()}


def for_a_fact(unit: Unit) -> Unit:
    """With the rulebook's own units, in which a ship file may give the fact too."""
    return replace(unit, own=_own.get())


_known: dict[str, Unit] = {}  # of built-in units only


def known_units() -> dict[str, Unit]:
    """What pint has said so far, and of the usual units."""
    for text in _USUAL:
        parse_unit(text)
    return dict(_known)


def remember_units(known: dict[str, Unit]) -> None:
    """Spares a process the import of pint, for as long as it meets no other unit."""
    _known.update(known)


def parse_unit(text: str) -> Unit | None:
    """The unit that `text` names, such as `kg/m³` or `m3`, or None."""
    if not text or text in _known:
        return _known.get(text, PLAIN)
    pieces = re.split(r"([*/])", text.translate(_SIGNS).replace("**", "^").replace(" ", ""))
    factors = [
        each for each in map(_FACTOR.fullmatch, pieces[::2]) if each and each[1] in unit_names() and each[2] != "0"
    ]
    if len(factors) > 4 or len(factors) < len(pieces[::2]):
        return None
    pieces[::2] = [f"{factor[1]}^{factor[2]}" if factor[2] else factor[1] for factor in factors]
    spelling, own = "".join(pieces), {each.text: each for each in _own.get()}
    if not any(factor[1] in own for factor in factors):
        return _known.setdefault(text, _ask_pint(spelling))
    amount, dimension = 1.0, Dimension()
    for sign, factor in zip(["*", *pieces[1::2]], factors, strict=True):
        unit, power = own.get(factor[1]) or _ask_pint(factor[1]), int(factor[2] or 1) * (1 if sign == "*" else -1)
        amount, dimension = amount * unit.factor**power, dimension * unit.dimension**power
    return Unit(spelling, amount, dimension)


def _ask_pint(spelling: str) -> Unit:
    base = registry().Quantity(1.0, spelling).to_root_units()
    *powers, months = (int(base.dimensionality.get(name, 0).real) for name in _BASES)
    return Unit(spelling, float(base.magnitude), Dimension(tuple(powers), months))


def pint_quantity(amounts: Any, unit: Unit, own: OwnUnits) -> pint.Quantity[Any]:
    """In pint's common registry, unless that lacks the unit or takes it for another."""
    import pint

    if not {*_names(unit)} & {*_OTHER_IN_PINT, *(each.text for each in own)}:
        return pint.Quantity(amounts, unit.text)
    private: pint.UnitRegistry[Any] = pint.UnitRegistry(_DEFINITIONS)
    for each in own:
        private.define(f"{each.text} = {each.factor!r} * ({_in_base_units(each.dimension)})")
    return private.Quantity(amounts, unit.text)


def _names(unit: Unit) -> list[str]:
    return re.findall("[A-Za-z_]+", unit.text)


def has_usual_unit(dimension: Dimension) -> bool:
    """Whether programs get this kind of quantity in one fixed unit, however a rule writes it."""
    return usual_unit(dimension).text in _USUAL


def reaches_programs(unit: Unit) -> bool:
    """Whether JSON gives a figure in this unit too. A share, such as 14 % or 14 g/t, has always been a plain ratio."""
    if unit.dimension == PLAIN.dimension:
        return any(name == "ppm" or name not in built_in_names() for name in _names(unit))
    return not has_usual_unit(unit.dimension)


def is_worth_keeping(unit: Unit) -> bool:
    """Whether figures are shown in it as written. Millimetres give way to metres, and nautical miles do not."""
    if has_usual_unit(unit.dimension):
        return any(name in _KEPT or name not in built_in_names() for name in _names(unit))
    return bool(unit.text)


@cache
def usual_unit(dimension: Dimension) -> Unit:
    """The unit to show a dimension in: a customary one if there is one, else a product of base units."""
    for text in ("", *_USUAL):
        unit = parse_unit(text)
        if unit and unit.dimension == dimension:
            return unit
    return Unit(_in_base_units(dimension), 1.0, dimension)


def _in_base_units(dimension: Dimension) -> str:
    powers = list(zip(_BASES.values(), (*dimension.powers, dimension.months), strict=True))
    above = "*".join(_raised(base, power) for base, power in powers if power > 0) or "1"
    below = "".join("/" + _raised(base, -power) for base, power in powers if power < 0)
    return above + below


def _raised(base: str, power: Fraction | int) -> str:
    return base if power == 1 else f"{base}^{power}" if power.denominator == 1 else f"{base}^({power})"


def describe(dimension: Dimension) -> str:
    """A dimension as a message names it: 'a length (m)'."""
    unit = usual_unit(dimension)
    if not unit.text:
        return Message("a plain number")
    if dimension in (DAYS.dimension, MONTHS.dimension):
        return (
            Message("a time in months or years") if dimension.months else Message("a time in days, hours or the like")
        )
    if unit.text in _USUAL:
        return Message.joined([_USUAL[unit.text], f"({unit.symbol})"])
    return Message("a quantity in {unit}", unit=unit.symbol)
