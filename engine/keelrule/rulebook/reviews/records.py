"""`reviews.yaml`, and the state that it gives each clause."""

from __future__ import annotations

import datetime
from collections import defaultdict
from pathlib import Path
from typing import Literal, NamedTuple

from keelrule.errors import Place
from keelrule.files.text import read_bytes
from keelrule.rulebook.folder import REVIEWS_FILE, read_mapping
from keelrule.rulebook.form_kit import DAY, TEXT, Key, KeyedForm, ListOf, MapOf, Problems
from keelrule.rulebook.forms import FORMAT_KEY
from keelrule.rulebook.model import Clause, Rulebook
from keelrule.rulebook.reviews.fingerprints import Fingerprints

State = Literal["unreviewed", "reviewed", "stale"]
STATES: tuple[State, ...] = ("reviewed", "stale", "unreviewed")

_TEXT = KeyedForm(
    "an official text",
    {"name": Key(TEXT, "The name of its file.", True), "sha256": Key(TEXT, "The hash of that file.", True)},
)
_REVIEW = KeyedForm(
    "a review",
    {
        "regulation": Key(TEXT, "The regulation, guidance or file of definitions.", True),
        "edition": Key(TEXT, "Its edition, if it has any."),
        "by": Key(TEXT, "Who checked the clauses.", True),
        "date": Key(DAY, "The day on which that was recorded.", True),
        "text": Key(_TEXT, "The text that they were checked against."),
        "clauses": Key(MapOf(TEXT), "Each clause's number, with the fingerprint of what it meant then.", True),
    },
)
REVIEWS_FORM = KeyedForm("the reviews' file", {**FORMAT_KEY, "reviews": Key(ListOf(_REVIEW), "Oldest first.", True)})


class CheckedText(NamedTuple):
    name: str
    sha256: str


class Review(NamedTuple):
    """Of one clause."""

    by: str
    date: datetime.date
    text: CheckedText | None
    fingerprint: str
    place: Place


class ClauseState(NamedTuple):
    state: State
    reviews: list[Review]  # those that stand; or, if it is stale, those that did


ClauseKey = tuple[str, str, str]  # regulation, edition and number


def read_reviews(data: bytes, path: Path) -> list[tuple[ClauseKey, Review]]:
    """Raises RuleError."""
    problems = Problems()
    tree = read_mapping(data, str(path), problems)
    file = tree and REVIEWS_FORM.read(tree, "", problems)
    problems.raise_any()
    assert file
    found = []
    for each in file["reviews"]:
        text = CheckedText(each["text"]["name"], each["text"]["sha256"]) if "text" in each else None
        for number, fingerprint in each["clauses"].items():
            review = Review(each["by"], each["date"], text, fingerprint, each["clauses"].place(number))
            found.append(((each["regulation"], each.get("edition", ""), number), review))
    return found


class Reviews:
    """Those of a rulebook and of its layers. Raises KeelruleError for a file that cannot be read."""

    def __init__(self, rulebook: Rulebook) -> None:
        self.fingerprints = Fingerprints()
        self.recorded: dict[ClauseKey, list[Review]] = defaultdict(list)
        self._states: dict[Clause, ClauseState] = {}
        for path in filter(Path.is_file, (folder / REVIEWS_FILE for folder in rulebook.folders)):
            for key, review in read_reviews(read_bytes(path), path):
                self.recorded[key].append(review)

    def of(self, clause: Clause) -> ClauseState:
        if clause not in self._states:
            self._states[clause] = self._state(clause)
        return self._states[clause]

    def _state(self, clause: Clause) -> ClauseState:
        own = self.recorded.get((clause.edition.regulation, clause.edition.id, clause.number), [])
        standing = [each for each in own if each.fingerprint == self.fingerprints.of(clause)]
        # An amendment keeps the review of what it leaves alone. An edition that only follows has another text.
        before = self.unchanged_from(clause) if self.recorded and clause.edition.amends_base else None
        kept = self.of(before) if before else ClauseState("unreviewed", [])
        if standing or kept.state == "reviewed":
            return ClauseState("reviewed", kept.reviews * (kept.state == "reviewed") + standing)
        return ClauseState("stale", own) if own else kept

    def unchanged_from(self, clause: Clause) -> Clause | None:
        """The clause of the edition beneath, if this one keeps it and it still means the same."""
        edition, of = clause.edition, self.fingerprints.of
        if edition.base is None or clause.worded_in[1][0] == edition.id:
            return None
        alike = (each for each in edition.base.clauses.values() if each.identity == clause.identity)
        return next((each for each in alike if of(each) == of(clause)), None)
