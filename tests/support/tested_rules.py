"""A tiny rulebook with facts of its own, for the tests of `keelrule test`."""

import json
from textwrap import dedent, indent

from support.rulebooks import HEADING

FACTS = """\
format: 1
ships:
  each: ship
  facts:
    name: {kind: text, required: yes}
    flag: {kind: country}
    type: {options: [tanker, other]}
    keel: {kind: date, may be none: yes}
    breadth: {unit: m, symbol: B, more than: 0 m, at most: 100 m}
    bulkheads: {kind: count, at least: 0}
tanks:
  each: tank
  named alone: yes
  facts:
    name: {kind: text, required: yes}
    X_a: {unit: m}
    X_f: {unit: m}
    clearance: {unit: m, at least: 0 m}
"""


class Rules:
    def __init__(self, folder, run):
        self.folder, self.run = folder, run
        self.write("facts.yaml", FACTS)

    def write(self, name, text):
        (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
        (self.folder / name).write_text(dedent(text).lstrip("\n"), encoding="utf-8")
        return self

    def clauses(self, text, heading=HEADING, name="trial/first.yaml"):
        """With the usual heading, the first clause is on line 7."""
        return self.write(name, f"{heading}clauses:\n{indent(dedent(text).strip(), '  ')}\n")

    def facts(self, text):
        """`text` goes on from the tanks' facts."""
        return self.write("facts.yaml", FACTS + text)

    def test(self, *options):
        return self.run("test", "--rules", self.folder, *options)

    def json(self, *options):
        _, out, err = self.test("--format", "json", *options)
        assert err == ""
        return json.loads(out)
