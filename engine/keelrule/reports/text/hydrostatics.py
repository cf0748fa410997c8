"""A ship's hydrostatic and capacity tables, as text or JSON."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from keelrule.findings.hydrostatics import Hydrostatics
from keelrule.reports.prose.phrases import Phrases, missing_keys
from keelrule.reports.text.flotation import assumption_lines
from keelrule.reports.text.terminal import table, wrapped

# Each column's unit, its size in base units, and its decimals.
_Columns = dict[str, tuple[str, int, int]]
_OF_DRAUGHTS: _Columns = {
    "draught": ("m", 1, 2),
    "volume": ("m³", 1, 1),
    "displacement": ("t", 1000, 1),
    **dict.fromkeys(("KB", "KM", "LCB", "LCF"), ("m", 1, 3)),
    "TPC": ("t/cm", 1000, 2),
    "MCT": ("t·m/cm", 1000, 1),
}
_OF_TANKS: _Columns = {
    **dict.fromkeys(("moulded_volume", "volume"), ("m³", 1, 1)),
    **dict.fromkeys(("LCG", "TCG", "VCG"), ("m", 1, 3)),
    "inertia": ("m⁴", 1, 0),
}


def hydrostatics_json(found: Hydrostatics, phrases: Phrases) -> dict[str, Any]:
    sizes = {name: size for name, (_, size, _) in _OF_DRAUGHTS.items()}
    return {
        "name": found.ship,
        "missing": missing_keys(found.missing),
        "assumptions": [phrases.assumption(each) for each in found.assumptions],
        "sea_density": found.sea_density,
        "draughts": [{name: each / sizes.get(name, 1) for name, each in row.items()} for row in found.draughts],
        "tanks": {
            tank: {name: row.get(name) for name in _OF_TANKS}
            | {"centre": [row["LCG"], row["TCG"], row["VCG"]] if "LCG" in row else None}
            for tank, row in found.tanks.items()
        },
    }


def hydrostatics_lines(found: Hydrostatics, phrases: Phrases) -> Iterator[str]:
    say = phrases.say
    yield from wrapped(found.ship)
    if found.missing:
        yield from wrapped(say("why.undetermined", keys=phrases.listed(missing_keys(found.missing))))
    if found.draughts:
        yield from ["", *wrapped(say("hydrostatics.hull", density=phrases.number(found.sea_density)))]
        rows = [_cells(row, _OF_DRAUGHTS, phrases) for row in found.draughts]
        yield from table([*_headings(_OF_DRAUGHTS, "hydrostatics", phrases), *rows], 2)
    if found.tanks:
        yield from ["", *wrapped(say("capacities.tanks"))]
        rows = [[name, *_cells(row, _OF_TANKS, phrases)] for name, row in found.tanks.items()]
        yield from table([*(["", *each] for each in _headings(_OF_TANKS, "capacities", phrases)), *rows], 2)
    yield from assumption_lines(found.assumptions, phrases)


def _headings(columns: _Columns, topic: str, phrases: Phrases) -> list[list[str]]:
    """Symbols are the same in every language."""
    names = [name if name.isupper() else phrases.say(f"{topic}.{name}") for name in columns]
    return [names, [unit for unit, _, _ in columns.values()]]


def _cells(row: dict[str, float], columns: _Columns, phrases: Phrases) -> list[str]:
    return [
        phrases.fixed(row[name] / size, places) if name in row else "" for name, (_, size, places) in columns.items()
    ]
