"""Editions that claim the same ships on the same days, or that rest on a text which has been replaced."""

from __future__ import annotations

import datetime
from collections.abc import Iterator
from itertools import combinations

from keelrule.errors import Diagnostic, Place
from keelrule.rulebook.linking import edition_meant
from keelrule.rulebook.loader import LoadedRulebook
from keelrule.rulebook.model import Edition
from keelrule.workbench.algebra.search import SearchOutcome, search_for
from keelrule.workbench.algebra.translation import Translator
from keelrule.workbench.algebra.witness import described
from keelrule.workbench.lint.findings import ERROR, NOTE, WARNING, finding

_OVERLAP = "editions-overlap"


def edition_faults(rulebook: LoadedRulebook, wanted: list[Edition]) -> Iterator[Diagnostic]:
    periods = _Periods(rulebook)
    for editions in (*rulebook.regulations.values(), *rulebook.guidance.values()):
        for earlier, later in combinations(editions, 2):
            if earlier.flag == later.flag and (earlier in wanted or later in wanted):
                yield from periods.overlap(earlier, later)
        for edition in filter(wanted.__contains__, editions):
            yield from periods.outdated_uses(edition)


class _Periods:
    def __init__(self, rulebook: LoadedRulebook) -> None:
        self.rulebook = rulebook
        self.translator = Translator(rulebook.schema)

    def _chosen(self, one: Edition, other: Edition, both: bool = True) -> SearchOutcome:
        """A ship for which one edition is chosen, and the other too or else not."""
        first, second = (self.translator.term(each.chosen) for each in (one, other))
        return search_for(first & (second if both else ~second), self.translator.unknowns)

    def _place(self, edition: Edition, key: str) -> Place:
        library = self.rulebook.library
        records = library.files.get((edition.regulation, edition.id)), library.common.get(edition.id)
        return next((each.place(key) for each in records if each and key in each), edition.place)

    def overlap(self, earlier: Edition, later: Edition) -> Iterator[Diagnostic]:
        shared, both = self._chosen(earlier, later), f"{earlier.id} and {later.id}"
        if shared.holds == "never":
            return
        places = [self._place(each, "chosen when") for each in (later, earlier)]
        if earlier.in_force_from == later.in_force_from and not (earlier.chosen_when and later.chosen_when):
            place, other = (self._place(each, "in force from") for each in (later, earlier))
            message = f"{both} both come into force on {later.in_force_from}."
            yield finding(ERROR, _OVERLAP, message, place, "Correct a date, or make the two one edition.", "", other)
        elif earlier.chosen_when and not later.chosen_when:
            message = f"{later.id} has no 'chosen when', so it takes the ships of {earlier.id} too."
            yield finding(WARNING, _OVERLAP, message, places[0], "Say which ships it is chosen for.", "", places[1])
        elif earlier.chosen_when and not self._succeeds(earlier, later):
            example = described(shared, self.translator, [earlier.chosen, later.chosen])
            if shared.holds == "sometimes":
                message = f"{both} are both chosen when {example or 'the flag is theirs'}."
                yield finding(ERROR, _OVERLAP, message, places[0], "Narrow one 'chosen when'.", "", places[1])
            else:
                message = f"not proved that {both} are never chosen for the same ship."
                yield finding(NOTE, "not-proved", message, places[0], "Check it by hand.", "", places[1])

    def _succeeds(self, earlier: Edition, later: Edition) -> bool:
        """A later amendment for just the same ships takes the earlier text's place, as IMO's do."""
        is_amendment = earlier in later.ancestry() and earlier.in_force_from < later.in_force_from
        pairs = (earlier, later), (later, earlier)
        return is_amendment and all(self._chosen(*pair, both=False).holds == "never" for pair in pairs)

    def _end(self, edition: Edition) -> datetime.date:
        """The first day on which it binds no ship."""
        later = (e for e in edition.siblings if e.flag == edition.flag and e.in_force_from > edition.in_force_from)
        taking_all = (each for each in later if self._chosen(edition, each, both=False).holds == "never")
        return min((each.in_force_from for each in taking_all), default=datetime.date.max)

    def outdated_uses(self, user: Edition) -> Iterator[Diagnostic]:
        for name in filter(None, (*user.uses, user.applies_with)):
            editions = self.rulebook.regulations.get(name.text, [])
            used = edition_meant([each for each in editions if each.is_held], user)
            for later in editions:
                if (
                    used
                    and later.flag == used.flag
                    and later.origin.depth <= user.origin.depth
                    and used.in_force_from < later.in_force_from < self._end(user)
                    and later.flag in ("", user.flag)
                    and self._chosen(user, later).holds != "never"
                ):
                    message = (
                        f"{user.regulation} {user.id} draws on {name.text} {used.id}, but still binds when "
                        f"{later.id} takes that text's place on {later.in_force_from}."
                    )
                    hint = f"To draw on the later text, give {user.regulation} an edition {later.id}."
                    yield finding(WARNING, "outdated-use", message, name.place(), hint, "", later.place)
                    break
