"""What formulas call for damage cases."""

from __future__ import annotations

from itertools import compress
from typing import Any

from keelrule.evaluation.routines.calling import Given, NativeWork, RoutineWork
from keelrule.language.routines.damage import EXTENTS, SPARED

MOST_STAGES = 100


def _damaged_ship(given: Given) -> Any:
    from keelrule.naval.damage.cases import Extents
    from keelrule.naval.damage.floating import Trial
    from keelrule.naval.damage.study import study

    names, loading = given.names["tanks"], given["loading"]
    extents = Extents(**{name.replace(" ", "_"): given[name] for name in (*EXTENTS, *SPARED)})
    stages = round(given["intermediate stages"])
    is_whole = names == [each.name for each in loading.vessel.spaces]
    if not (is_whole and extents.are_possible and 0 <= stages <= MOST_STAGES):
        return None
    permeabilities = dict(zip(names, given["permeability"].tolist(), strict=True))
    consumables, machinery = (list(compress(names, given[key])) for key in ("consumable", "machinery"))
    trial = Trial(loading, permeabilities, consumables, given["free surface heel"], given["range"], stages)
    return study(trial, list(given["shape"]), extents, machinery, given["unlisted permeability"])


NATIVES: dict[str, NativeWork] = {}
ROUTINES: dict[str, RoutineWork] = {"damaged_ship": _damaged_ship}
