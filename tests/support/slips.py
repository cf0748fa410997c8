"""Files as people type and save them, and what the result makes of them."""

from pathlib import Path
from tempfile import TemporaryDirectory

import keelrule

from support import AS_OF

FUEL = "fuel-tank-protection"
# Complies with 12A, given tanks that do.
FEEDER = """name: Anna Maria
imo_number: 9074729
type: other
contract: 2014-02-20
breadth: 28
pipes: []
wells: []
attested:
  - {regulation: fuel-tank-protection, clause: 12, holds: yes, by: Flag Administration, date: 2014-11-03}
"""
HEADER = "name,use,capacity,bottom_clearance,side_clearance\n"
PROTECTED, ON_THE_SHELL = "FO 1,fuel,700,2,2\n", "FO 2,fuel,2600,0,0\n"


def fleet_of(files, asked=1, **options):
    """`files` are texts or bytes by name. The first ones hold the ships."""
    with TemporaryDirectory() as folder:
        for name, content in files.items():
            Path(folder, name).write_bytes(content.encode() if isinstance(content, str) else content)
        return keelrule.read(*(Path(folder, name) for name in list(files)[:asked]), **options)


def ships_of(files, regulation=FUEL, ask=keelrule.check, **options):
    return ask(fleet_of(files, **options), only=[regulation], as_of=AS_OF).to_dict()["ships"]


def finding_of(files, regulation=FUEL, ask=keelrule.check, **options):
    """The one ship's entry for the regulation, with its warnings as one text."""
    (ship,) = ships_of(files, regulation, ask, **options)
    return ship["regulations"][regulation] | {"warnings": "\n".join(ship.get("warnings", []))}


def scope_of(files, regulation=FUEL, **options):
    return finding_of(files, regulation, keelrule.applies, **options)


def with_table(table, name="tanks.csv", ship=FEEDER, **options):
    return finding_of({"ship.yaml": f"{ship}tanks: {name}\n", name: table}, **options)
