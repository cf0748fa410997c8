"""What a blank ship file says beside each key."""

from __future__ import annotations

from keelrule.errors import printable
from keelrule.rulebook.wording.wording import Wording
from keelrule.ships.schema import Collection, Fact
from keelrule.value_types import value_type
from keelrule.workbench.blanks.needs import Needs

_TOLD_KINDS = {"date": "date", "yes or no": "yes_or_no"}


@value_type
class Prompts:
    needs: Needs
    wording: Wording

    def collection(self, key: str) -> Collection:
        return self.wording.rulebook.schema[key]

    def lists_in(self, holder: str) -> list[Collection]:
        return [each for each in map(self.collection, self.needs) if each.listed_in == holder]

    def say(self, key: str, **values: object) -> str:
        return _one_line(self.wording.message(f"blank.{key}", **values))

    def meaning(self, collection: str, key: str) -> str:
        return _one_line(self.wording.fact(collection, key).get("meaning", ""))

    def about(self, collection: str, fact: Fact, *, in_cell: bool = False) -> str:
        """Its meaning, and how it is typed."""
        form = fact.unit.symbol
        if fact.kind == "choice":
            form = " | ".join(fact.options)
        elif fact.kind == "curve":
            form = self.say("curve_cell" if in_cell else "curve", first=fact.against.symbol, second=fact.unit.symbol)
        elif fact.kind in _TOLD_KINDS:
            form = self.say(_TOLD_KINDS[fact.kind])
        return f"{self.meaning(collection, fact.key)} {f'({form})' if form else ''}".strip()


def _one_line(text: str) -> str:
    return printable(" ".join(text.split()))
