"""Solids whose volumes are known, and the files that drawing programs make of them."""

import struct

import numpy as np

_CUBE_FACES = [(0, 1, 3, 2), (4, 6, 7, 5), (0, 4, 5, 1), (2, 3, 7, 6), (0, 2, 6, 4), (1, 5, 7, 3)]


def cuboid(x=(0, 100), y=(-10, 10), z=(0, 10)):
    """Two triangles for each face, in the order aft, fore, starboard, port, bottom, top."""
    corners = np.array([(a, b, c) for a in x for b in y for c in z], float)
    return corners[[each for a, b, c, d in _CUBE_FACES for each in ((a, b, c), (a, c, d))]]


def text_stl(triangles):
    loops = ("".join(f"  vertex {x:.9e} {y:.9e} {z:.9e}\n" for x, y, z in each) for each in triangles)
    facets = "".join(f"facet normal 0 0 0\n outer loop\n{loop} endloop\nendfacet\n" for loop in loops)
    return f"solid hull\n{facets}endsolid hull\n".encode()


def binary_stl(triangles, header=b"solid made by a program that ignores the format"):
    facets = b"".join(struct.pack("<12fH", 0, 0, 0, *each.ravel(), 0) for each in triangles)
    return header.ljust(80) + struct.pack("<I", len(triangles)) + facets


def obj(triangles):
    vertices = "".join(f"v {x} {y} {z}\n" for x, y, z in triangles.reshape(-1, 3))
    faces = "".join(f"f {3 * n + 1} {3 * n + 2} {3 * n + 3}\n" for n in range(len(triangles)))
    return (vertices + faces).encode()
