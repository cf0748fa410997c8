"""A hull's hydrostatics, as a stability booklet prints them."""

from __future__ import annotations

import numpy as np

from keelrule.naval.geometry.clipping import Bodies, ClippedMesh, plane_axes

_BELOW = 1e-9  # m, so that a deck at that very draught still has its waterplane


def on_even_keel(hull: ClippedMesh, draught: float, length: float, sea_density: float) -> dict[str, float]:
    """In m and kg. TPC and MCT are for a centimetre of sinkage and of trim, and MCT takes BML for GML."""
    found = Bodies([[(hull, 1.0)]]).below(plane_axes(0, 0), np.array([draught - _BELOW]))
    volume, area = float(found.volume[0]), float(found.area[0])
    (x, _, z), (lengthwise, _, across) = (each[:, 0] / volume for each in (found.moment, found.inertia))
    figures = {
        "draught": draught,
        "volume": volume,
        "displacement": volume * sea_density,
        "KB": z,
        "KM": z + across,
        "LCB": x,
        "LCF": found.centroid[0, 0],
        "KML": z + lengthwise,
        "waterplane_area": area,
        "TPC": area * sea_density / 100,
        "MCT": volume * sea_density * lengthwise / length / 100,
    }
    return {name: float(f"{each:.9g}") for name, each in figures.items()}
