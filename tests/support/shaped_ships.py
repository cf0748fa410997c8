"""Reading a ship of 100 m by 20 m by 10 m, with the files that it names."""

import pytest
from keelrule.naval.geometry.solids import enclosed_volume
from keelrule.rulebook.loader import load_rulebook
from keelrule.ships.folders import File
from keelrule.ships.reader import read_uploads

SHIP = "name: S\nlength: 100\nbreadth: 20\ndepth: 10\n"


def uploaded(text, files=None, ship=SHIP):
    files = {"ship.yaml": ship + text, **(files or {})}
    listed = [File(name, data.encode() if isinstance(data, str) else data) for name, data in files.items()]
    return read_uploads(listed, load_rulebook().schema)


def volumes(ships, collection="tanks", key="box"):
    assert not ships.problems
    return [enclosed_volume(each.triangles) for each in ships.tables[collection].columns[key].values]


def hull_volume(*arguments):
    (volume,) = volumes(uploaded(*arguments), "ships", "hull")
    return pytest.approx(volume, rel=1e-12)


def refusal(*arguments):
    (problem,) = uploaded(*arguments).problems[0]
    return problem.one_line()
