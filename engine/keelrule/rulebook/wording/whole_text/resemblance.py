"""Whether a passage is about what a clause is about, as told by the words of our own titles and summaries."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Callable, Iterable
from functools import lru_cache

from keelrule.rulebook.model import Clause, Edition

_STEM = re.compile(r"\b([^\W\d_]{4,5})")  # enough of a word to tell it, and too little to hold its ending


@lru_cache(maxsize=2**10)
def _stems(text: str) -> frozenset[str]:
    return frozenset(_STEM.findall(re.sub(r"\{\w+\}", "", text).lower()))


class Resemblance:
    def __init__(self, editions: Iterable[Edition], words_of: Callable[[Clause], str]) -> None:
        self._stems = {clause: _stems(words_of(clause)) for each in editions for clause in each.clauses.values()}
        # A word that many regulations have says little.
        uses = {(clause.edition.regulation, stem) for clause, stems in self._stems.items() for stem in stems}
        regulations = len({name for name, _ in uses})
        counts = Counter(stem for _, stem in uses)
        self._weights = {stem: math.log((regulations + 1) / count) for stem, count in counts.items()}

    def has_words(self, clauses: Iterable[Clause]) -> bool:
        return any(self._stems[each] for each in clauses)

    def of(self, pairs: Iterable[tuple[Clause, str]]) -> float:
        """The share of the clauses' words that the passages beside them have, from 0 to 1."""
        ours = found = 0.0
        for clause, passage in pairs:
            ours += sum(self._weights[stem] for stem in self._stems[clause])
            found += sum(self._weights[stem] for stem in self._stems[clause] & _stems(passage))
        return found / ours if ours else 0.0
