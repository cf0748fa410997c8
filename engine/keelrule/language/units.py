"""Units, from a closed pint registry. pint is asked once for each unit, and never for a number."""

from __future__ import annotations

import re
from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    import pint

_DEFINITIONS = Path(__file__).with_name("units.txt")
_BASES = {"[length]": "m", "[mass]": "kg", "[time]": "s", "[angle]": "deg"}
_FACTOR = re.compile(r"([A-Za-z_]+)(?:\^?([0-9]))?")
_SIGNS = str.maketrans({"²": "^2", "³": "^3", "·": "*", "⋅": "*", "°": "deg", "º": "deg", "%": "percent"})


@dataclass(frozen=True, slots=True)
class Dimension:
    """The powers of length, mass, time and angle."""

    powers: tuple[Fraction | int, ...] = (0, 0, 0, 0)

    def __mul__(self, other: Dimension) -> Dimension:
        return Dimension(tuple(a + b for a, b in zip(self.powers, other.powers, strict=True)))

    def __pow__(self, exponent: Fraction | int) -> Dimension:
        return Dimension(tuple(power * exponent for power in self.powers))


@dataclass(frozen=True, slots=True)
class Unit:
    text: str  # in ASCII, as JSON gives it: kg/m^3
    factor: float  # base units in one of this
    dimension: Dimension

    @property
    def symbol(self) -> str:
        """As people write it: kg/m³."""
        text = self.text.replace("^2", "²").replace("^3", "³").replace("*", "·")
        return {"deg": "°", "percent": "%"}.get(text, text)


PLAIN = Unit("", 1.0, Dimension())

# The unit that results of each dimension are shown in, and what messages call the dimension.
_USUAL = {
    "m": "a length",
    "m^2": "an area",
    "m^3": "a volume",
    "t": "a mass",
    "kg/m^3": "a density",
    "kPa": "a pressure",
    "deg": "an angle",
    "m*rad": "an area under a lever curve",
    "mm^2/s": "a viscosity",
}


@cache
def registry() -> pint.UnitRegistry[Any]:
    import pint

    return pint.UnitRegistry(_DEFINITIONS)


@cache
def unit_names() -> frozenset[str]:
    lines = [line.split("=") for line in _DEFINITIONS.read_text("utf-8").splitlines() if "=" in line]
    return frozenset(name.strip() for first, _, *others in lines for name in (first, *others)) - {"_"}


_known: dict[str, Unit] = {}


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
    unit = _known.get(text) or _ask_pint(text)
    if unit:
        _known[text] = unit
    return unit


def _ask_pint(text: str) -> Unit | None:
    if not text:
        return PLAIN
    pieces = re.split(r"([*/])", text.translate(_SIGNS).replace("**", "^").replace(" ", ""))
    factors = [_FACTOR.fullmatch(piece) for piece in pieces[::2]]
    if len(factors) > 4 or not all(factor and factor[1] in unit_names() and factor[2] != "0" for factor in factors):
        return None
    pieces[::2] = [f"{factor[1]}^{factor[2]}" if factor[2] else factor[1] for factor in factors if factor]
    spelling = "".join(pieces)
    base = registry().Quantity(1.0, spelling).to_root_units()
    powers = tuple(int(base.dimensionality.get(name, 0).real) for name in _BASES)
    return Unit(spelling, float(base.magnitude), Dimension(powers))


@cache
def usual_unit(dimension: Dimension) -> Unit:
    """The unit to show a dimension in: a customary one if there is one, else a product of base units."""
    for text in ("", *_USUAL):
        unit = parse_unit(text)
        if unit and unit.dimension == dimension:
            return unit
    powers = list(zip(_BASES.values(), dimension.powers, strict=True))
    above = "*".join(_raised(base, power) for base, power in powers if power > 0) or "1"
    below = "".join("/" + _raised(base, -power) for base, power in powers if power < 0)
    return Unit(above + below, 1.0, dimension)


def _raised(base: str, power: Fraction | int) -> str:
    return base if power == 1 else f"{base}^{power}" if power.denominator == 1 else f"{base}^({power})"


def describe(dimension: Dimension) -> str:
    """A dimension as a message names it: 'a length (m)'."""
    unit = usual_unit(dimension)
    if not unit.text:
        return "a plain number"
    return f"{_USUAL[unit.text]} ({unit.symbol})" if unit.text in _USUAL else f"a quantity in {unit.symbol}"
