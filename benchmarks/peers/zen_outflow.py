"""The mean outflow parameter of regulation 12A.11 in ZEN, a rules engine, with its trace of every expression.

It works out the one value of `numpy_outflow`, for box-shaped tanks, and gives no verdict, reason or missing fact.
"""

import json
from collections.abc import Callable
from itertools import pairwise
from typing import Any

import zen

from benchmarks.fleets import FILLING, NET, Boxes
from benchmarks.peers.numpy_outflow import STEPS, TABLES

Json = dict[str, Any]

SHIP_KEYS = {"L": "length", "B": "breadth", "D": "depth", "ds": "draught", "dl": "light_draught", "rho": "fuel_density"}
TANK_KEYS = {"xa": "X_a", "xf": "X_f", "ys": "Y_s", "yp": "Y_p", "zl": "Z_l", "zu": "Z_u"}


def P(table: str, ratio: str) -> str:
    """ZEN cannot interpolate, so this indexes the table's even steps."""
    row = f"floor(#.{ratio} * {STEPS})"
    return f"($.{table}[{row}] + (#.{ratio} * {STEPS} - {row}) * ($.{table}[{row} + 1] - $.{table}[{row}]))"


def P_Sy(r: str) -> str:
    beyond = f"{r} < 0.1 ? 0.749 + (5 - 44.4 * ({r} - 0.05)) * ({r} - 0.05) : 0.888 + 0.56 * ({r} - 0.1)"
    return f"min([1, {r} <= 0.05 ? (24.96 - 199.6 * {r}) * {r} : ({beyond})])"


def O_B(tide: float) -> str:
    return f"min([#.cap, max([#.cap - {NET} * #.A * ($.dP - {tide} - #.zl) * 1025 / rho, #.least])])"


def expressions() -> dict[str, str]:
    A = "(#.xf - #.xa) * (#.yp - #.ys)"
    H_W = "(1 + (min([B / 50, 0.4]) - 1) * min([min([#.ys, B - #.yp]) / min([B / 5, 11.5]), 1]))"
    P_Bz = "min([1, #.q <= 0.1 ? (14.5 - 67 * #.q) * #.q : 0.78 + 1.1 * (#.q - 0.1)])"
    P_ST = f"(1 - ({P_Sy('#.r')} + {P_Sy('(1 - #.rp)')}) / 2)"
    P_S = f"(1 - {P('Sf', 'rf')} - {P('Sa', 'ra')}) * (1 - {P('Su', 'qu')} - {P('Sl', 'q')}) * {P_ST}"
    P_B = f"(1 - {P('Bf', 'rf')} - {P('Ba', 'ra')}) * (1 - {P('Bp', 'rp')} - {P('Bs', 'r')}) * (1 - {P_Bz})"
    tables = {name: json.dumps([*column.tolist(), column[-1]]) for name, column in TABLES.items() if name != "ratio"}
    return tables | {
        "dP": "dl + 0.6 * (ds - dl)",
        "t": f"map(tanks, {{A: {A}, cap: {FILLING} * {NET} * {A} * (#.zu - #.zl), zl: #.zl, ra: #.xa / L, rf: #.xf / L,"
        " r: #.ys / B, rp: #.yp / B, q: min([#.zl / D, 1]), qu: min([#.zu / D, 1]),"
        f" least: #.zl == 0 ? {H_W} * {A} : 0}})",
        "OMS": f"sum(map($.t, {P_S} * #.cap))",
        "OMB": f"sum(map($.t, {P_B} * (#.zl == 0 ? 1 : 0.6) * (0.7 * {O_B(0)} + 0.3 * {O_B(2.5)})))",
        "C": "sum(map($.t, #.cap))",
    }


def graph() -> Json:
    def node(name: str, formulas: dict[str, str]) -> Json:
        rows = [{"id": key, "key": key, "value": formula} for key, formula in formulas.items()]
        return {"id": name, "name": name, "type": "expressionNode", "content": {"expressions": rows}}

    first, last = {"id": "in", "name": "in", "type": "inputNode"}, {"id": "out", "name": "out", "type": "outputNode"}
    chain = [first, node("work", expressions()), node("result", {"OM": "(0.4 * OMS + 0.6 * OMB) / C"}), last]
    edges = [{"id": a["id"] + b["id"], "sourceId": a["id"], "targetId": b["id"]} for a, b in pairwise(chain)]
    return {"nodes": chain, "edges": edges}


def prepared(fleet: Boxes) -> Callable[[], list[Any]]:
    """The graph is compiled, and each ship made a record, before the clock starts. Each answer has its `trace`."""
    decision = zen.ZenEngine().create_decision(json.dumps(graph()))
    ships: list[Json] = [
        {key: float(fleet.ships[own][row]) for key, own in SHIP_KEYS.items()} for row in range(len(fleet))
    ]
    for row, ship in enumerate(ships):
        tanks = zip(*(fleet.tanks[own][row].tolist() for own in TANK_KEYS.values()), strict=True)
        ship["tanks"] = [dict(zip(TANK_KEYS, tank, strict=True)) for tank in tanks]
    return lambda: [decision.evaluate(ship, {"trace": True}) for ship in ships]
