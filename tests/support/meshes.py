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


def retriangulated(triangles, seed, rounds=2):
    """The same solid: edges split at random places and more finely forward, diagonals flipped, and all shuffled."""
    random = np.random.default_rng(seed)
    corners, faces = np.unique(triangles.reshape(-1, 3), axis=0, return_inverse=True)
    corners = list(corners)
    beyond = {(a, b): c for face in faces.reshape(-1, 3).tolist() for a, b, c in _turns(face)}

    def replace(old, new):
        for a, b, _ in (turn for face in old for turn in _turns(face)):
            del beyond[a, b]
        beyond.update({(a, b): c for face in new for a, b, c in _turns(face)})

    def normal(a, b, c):
        found = np.cross(corners[b] - corners[a], corners[c] - corners[a])
        return found / np.linalg.norm(found) if np.linalg.norm(found) > 1e-3 else np.full(3, np.nan)

    aft, length = triangles[..., 0].min(), np.ptp(triangles[..., 0])
    for _ in range(rounds):
        for a, b in [edge for edge in beyond if edge[0] < edge[1]]:
            if (a, b) not in beyond:
                continue
            c, d = beyond[a, b], beyond[b, a]
            old, flipped = [(a, b, c), (b, a, d)], [(a, d, c), (b, c, d)]
            if (c, d) not in beyond and np.ptp([normal(*each) for each in old + flipped], axis=0).max() < 1e-12:
                replace(old, flipped)
            elif random.random() < 0.1 + 0.6 * (corners[a][0] - aft) / length:
                corners.append(corners[a] + random.uniform(0.2, 0.8) * (corners[b] - corners[a]))
                new = len(corners) - 1
                replace(old, [(a, new, c), (new, b, c), (b, new, d), (new, a, d)])
    faces = [np.roll((a, b, c), random.integers(3)) for (a, b), c in beyond.items() if a < b and a < c]
    return np.array(corners)[random.permutation(faces)]


def _turns(face):
    a, b, c = face
    return (a, b, c), (b, c, a), (c, a, b)
