"""The floating position and the GZ curve of one condition, as text or JSON."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from keelrule.findings.flotation import HEELS, INTACT, Flotation
from keelrule.findings.missing_and_assumed import Assumption
from keelrule.reports.prose.phrases import Phrases, missing_keys, sentence
from keelrule.reports.text.terminal import table, wrapped

# Each figure's unit, its size in base units, and its decimals.
_FIGURES = {
    "displacement": (" t", 1000, 1),
    "draught": (" m", 1, 3),
    "trim": (" m", 1, 3),
    "heel": ("°", 1, 2),
    **dict.fromkeys(("LCG", "TCG", "KG", "KM"), (" m", 1, 3)),
    "GM0": (" m", 1, 3),
    "freeboard": (" m", 1, 3),
    "opening_margin": (" m", 1, 3),
    "flooding_angle": ("°", 1, 2),
}


def flotation_json(found: Flotation, phrases: Phrases) -> dict[str, Any]:
    figures = {name: figure / _FIGURES[name][1] for name, figure in found.figures.items()}
    return {
        "name": found.ship,
        "condition": found.condition,
        "flooded": found.flooded,
        "outcome": found.outcome,
        "remarks": list(_remarks(found, phrases)),
        "missing": missing_keys(found.missing),
        "assumptions": [phrases.assumption(each) for each in found.assumptions],
        **{name: figures.get(name) for name in _FIGURES},
        "lolls": found.lolls,
        "allowances": found.allowances or None,
        "damage": found.damage or None,
        "stage": list(found.stage),
        "superstructures": found.superstructures,
        "side": "starboard" if found.side > 0 else "port",
        "deck_edge_immersed": figures["freeboard"] < 0 if "freeboard" in figures else None,
        "GZ": {str(heel): found.levers.get(heel) for heel in HEELS},
    }


def flotation_lines(found: Flotation, phrases: Phrases) -> Iterator[str]:
    say = phrases.say
    yield from wrapped(say("floating.heading", ship=found.ship, condition=found.condition))
    spaces = [
        name if each is None else say("floating.space", name=name, permeability=phrases.number(each))
        for name, each in found.flooded.items()
    ]
    yield from wrapped(say("floating.flooded", spaces=phrases.listed(spaces)) if spaces else say("floating.intact"))
    for remark in _remarks(found, phrases):
        yield from wrapped(remark)
    for lack in found.missing:
        if lack.members:
            yield from wrapped(f"{lack.key}: {say('supply.for', members=phrases.some(lack.members))}", 4, "  -")
    rows = [
        [
            say(f"floating.{name}" + "_of_case" * (name == "flooding_angle" and bool(found.damage))),
            phrases.fixed(found.figures[name] / size, decimals) + unit,
        ]
        for name, (unit, size, decimals) in _FIGURES.items()
        if name in found.figures
    ]
    if rows:
        yield from table([["", ""], *rows], 2)  # whose empty heading is a blank line
    if found.levers:
        curve = "curve_of_case" if found.allowances else "curve"
        yield from [
            "",
            *wrapped(say(f"floating.{curve}", side=phrases.place("starboard" if found.side > 0 else "port"))),
        ]
        levers = [[str(heel), phrases.fixed(lever, 3)] for heel, lever in found.levers.items()]
        yield from table([[say("picture.levers.heel"), say("picture.levers.lever")], *levers], 2)
    yield from assumption_lines(found.assumptions, phrases)


def assumption_lines(assumptions: Sequence[Assumption], phrases: Phrases) -> Iterator[str]:
    yield from ["", phrases.say("heading.assumptions")] * bool(assumptions)
    for each in assumptions:
        yield from wrapped(sentence(phrases.assumption(each)), 4, "  -")


def _remarks(found: Flotation, phrases: Phrases) -> Iterator[str]:
    if found.outcome == "undetermined":
        keys = phrases.listed(missing_keys(found.missing))
        yield phrases.say("why.undetermined", keys=keys) if keys else phrases.say("why.undefined")
    elif found.outcome != "floats":
        yield phrases.say(f"floating.{found.outcome}")
    if found.lolls:
        yield phrases.say("floating.lolls")
    if found.figures.get("opening_margin", 1) <= 0:
        yield phrases.say("floating.opening_under")
    if found.stage[0] < found.stage[1]:
        yield phrases.say("floating.stage", number=found.stage[0], last=found.stage[1])
    if found.superstructures:
        yield phrases.say("floating.without", names=phrases.listed(found.superstructures))
    if found.outcome != "undetermined" and found.damage:
        yield phrases.say("floating.as_audited_damaged", damage=phrases.place(found.damage))
    elif found.outcome != "undetermined" and found.allowances == INTACT:
        yield phrases.say("floating.as_audited_intact")
    elif found.outcome != "undetermined" and found.flooded:
        yield phrases.say("floating.as_listed", option=f'--case "{" + ".join(found.flooded)}"')
