"""The position of each damage that gives the greatest outflow, and the tanks that it breaches."""

from __future__ import annotations

from collections.abc import Iterator

from keelrule.findings.ship_results import Finding
from keelrule.language.generators import KIND
from keelrule.reports.pictures import names
from keelrule.reports.pictures.drawing.key import KeyEntry
from keelrule.reports.pictures.drawing.styles import BREACHED, DAMAGE
from keelrule.reports.pictures.gathering.arrangement import TANKS, Arrangement, Body, between
from keelrule.reports.pictures.gathering.reading import node_named, number_at
from keelrule.reports.pictures.picture import Picture
from keelrule.reports.prose.phrases import Phrases


def damages(finding: Finding, phrases: Phrases) -> Iterator[Picture]:
    say = phrases.say
    for name, shown in finding.values.items():
        governing = finding.governing(shown)
        place = governing.place.generated() if governing else {}
        if not (governing and "aft" in place):
            continue
        arrangement = Arrangement(finding, phrases)
        kind, box = _box(finding, arrangement, place)
        if not (kind and box.x):
            continue
        breached = [tank.row for tank in finding.point.within(TANKS) if tank.member in governing.members]
        caption = say(
            f"picture.damage.{kind}",
            name=name,
            value=phrases.datum(finding.point.datum(shown.node)),
            aft=phrases.number(round(box.x[0], 2)),
            fore=phrases.number(round(box.x[1], 2)),
        )
        caption += " " + (
            say("picture.damage.breaches", names=arrangement.names(breached))
            if breached
            else say("picture.damage.none")
        )
        key = [KeyEntry(DAMAGE, say("picture.damage.box"))]
        key += [KeyEntry(BREACHED, f"{BREACHED.sign} {say('picture.damage.breached')}")] * bool(breached)
        home = shown.node.origin.clause
        if picture := arrangement.picture(
            dict.fromkeys(breached, (BREACHED, "")),
            key,
            title=say("picture.damage.title"),
            caption=caption,
            alternative=caption,
            clause=home.number if home and home.edition is finding.edition else "",
            damage=box,
        ):
            yield picture


def _box(finding: Finding, arrangement: Arrangement, place: dict[str, str | float]) -> tuple[str, Body]:
    """A position says where a damage lies. How deep it reaches is t_c from the side, or v_s from the bottom."""
    along, hull = (float(place["aft"]), float(place["fore"])), arrangement.size
    if "starboard" in place:
        across = between(float(place["starboard"]), float(place["port"]), arrangement.starboard)
        return "bottom", Body(
            along, across, between(0, number_at(finding.point, node_named(finding, names.BOTTOM_PENETRATION)))
        )
    inboard, side = number_at(finding.point, node_named(finding, names.SIDE_PENETRATION)), hull.y and hull.y[1]
    if place[KIND] == "starboard":
        return "starboard", Body(along, between(0, inboard, -side if side else None), hull.z)
    if place[KIND] == "port":
        return "port", Body(along, between(inboard and -inboard, 0, side or None), hull.z)
    return "", hull
