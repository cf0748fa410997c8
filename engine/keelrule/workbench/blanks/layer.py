"""The files that a new layer starts with. As they stand they add no law; each shows, in remarks, what it could hold."""

from __future__ import annotations

import json

_ABOUT = """\
format: 1
name: {name} # what results call this layer
instrument: {name} # the law that it holds, by which reports are headed

# An edition is a file in a folder that is named after its regulation. To hold a flag to a figure of its own, save
# these lines, less their first two signs, as fuel-tank-protection/own.yaml:
#
# format: 1
# regulation: fuel-tank-protection
# edition: own
# follows: mepc141
# source: The notice that holds the text
# in force from: 2040-01-01
# flag: AQ
# change:
#   - clause: 5
#     define:
#       largest_tank: 750 m³
"""
_FACTS = """\
# The keys that this layer adds to ship files.
format: 1

# ships:
#   facts:
#     soot: {unit: ppm, at least: 0 ppm, also called: [Soot in wash water]}
#     type:
#       kinds: {buoy_loader: oil_tanker}
#       spellings: {Loader of Buoys: buoy_loader}
"""
_FACTS_WORDING = """\
# The words for the keys in rules/facts.yaml. Those for a regulation go in a file named like its rule file.
format: 1

# facts:
#   ships:
#     soot: {label: soot, meaning: soot in the wash water}
# options:
#   buoy_loader: buoy loader
"""


def blank_layer(name: str) -> dict[str, str]:
    """By each file's path."""
    return {
        "rules/rulebook.yaml": _ABOUT.format(name=json.dumps(name, ensure_ascii=False)),
        "rules/facts.yaml": _FACTS,
        "translations/en/facts.yaml": _FACTS_WORDING,
    }
