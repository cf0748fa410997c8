"""What a space holds up to each height, and the area that it covers."""

from __future__ import annotations

import numpy as np

from keelrule.naval.arrays import Floats
from keelrule.naval.geometry.distances import extents, is_box, tidy
from keelrule.naval.geometry.optional_libraries import geometry_library
from keelrule.naval.geometry.shell import remembered
from keelrule.naval.geometry.solids import Space, enclosed_volume, normals
from keelrule.naval.geometry.strips import HAIR, Z, cut

_TABLE_ERROR = 1e-5  # of the whole volume, between any two rows
_FIRST_ROWS = 9


@remembered
def gross_volume(space: Space) -> float:
    return float(f"{enclosed_volume(space.triangles):.12g}")


@remembered
def filled_shares(space: Space) -> Floats:
    """Rows of height and the share of the volume below it. Each is exact, and a prism needs no more than its steps."""
    if is_box(space):
        return np.column_stack([extents(space)[Z], (0.0, 1.0)])
    area = -normals(space.triangles)[:, Z] / 2
    counts = np.abs(area) > HAIR
    area, z = area[counts], np.sort(space.triangles[counts, :, Z], axis=1)
    is_level = z[:, 2] - z[:, 0] <= HAIR
    levels = np.unique([tidy(each) for each in (*extents(space)[Z].tolist(), *np.unique(z[is_level, 0]).tolist())])
    if not is_level.all():
        levels = np.unique(np.concatenate([levels, np.linspace(levels[0], levels[-1], _FIRST_ROWS)[1:-1]]))
    volumes = _volumes_below(levels, area, z)
    rows, whole = [np.column_stack([levels, volumes])], volumes[-1]
    low, high = rows[0][:-1], rows[0][1:]
    while len(low):
        middle = (low + high) / 2
        exact = np.column_stack([middle[:, 0], _volumes_below(middle[:, 0], area, z)])
        coarse = np.abs(exact[:, 1] - middle[:, 1]) > _TABLE_ERROR * whole
        rows.append(exact[coarse])
        low, high = np.concatenate([low[coarse], exact[coarse]]), np.concatenate([exact[coarse], high[coarse]])
    table = np.concatenate(rows)
    table = table[np.argsort(table[:, 0])]
    table[:, 1] = np.maximum.accumulate((table[:, 1] / whole).clip(0, 1))
    table[0, 1] = 0
    return table


def _volumes_below(levels: Floats, area: Floats, z: Floats) -> Floats:
    """Each face's plan area, which is negative for a top, times its mean depth under the level."""
    level, (low, middle, high) = levels[:, None], z.T
    over, under, span = (level - low).clip(0), (high - level).clip(0), 3 * np.maximum(high - low, HAIR)
    tip = over * over * over / (span * np.maximum(middle - low, HAIR))
    rest = level - z.mean(axis=1) + under * under * under / (span * np.maximum(high - middle, HAIR))
    return np.where(level <= middle, tip, rest) @ area  # type: ignore[no-any-return]


@remembered
def plan_area(space: Space, depth: float) -> float:
    """The area of the shadow that the space casts, up to a depth above its lowest point."""
    undersides = space.triangles[normals(space.triangles)[:, Z] < -HAIR]
    pieces = cut(undersides, extents(space)[Z, 0] + depth, -1)[0]
    if _are_steps(pieces):
        return float(f"{-normals(pieces)[:, Z].sum() / 2:.12g}")
    shadow = geometry_library("manifold3d").CrossSection(list(pieces[:, ::-1, :2].copy()))
    return float(f"{shadow.area():.9g}")


def _are_steps(floors: Floats) -> bool:
    """Whether all are level and none lies over another, so that their areas add up with no library."""
    if np.ptp(floors[..., Z], axis=1).max() > HAIR:
        return False
    heights = floors[:, 0, Z]
    steps = [floors[heights == height, :, :Z].reshape(-1, 2) for height in np.unique(heights)]
    low, high = np.array([each.min(axis=0) for each in steps]), np.array([each.max(axis=0) for each in steps])
    overlaps = (np.minimum(high[:, None], high) - np.maximum(low[:, None], low) > HAIR).all(axis=2)
    return bool(np.ptp(heights) <= HAIR or not np.triu(overlaps, 1).any())
