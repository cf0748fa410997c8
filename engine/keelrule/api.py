"""The Python interface."""

from __future__ import annotations

import datetime
import os
from collections.abc import Callable, Iterable, Mapping
from contextlib import AbstractContextManager, nullcontext
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from keelrule.answering.answer import Answer
from keelrule.answering.formats import ships_as_data
from keelrule.answering.vetting import vetted
from keelrule.errors import Diagnostic, InputError, Message
from keelrule.findings import blocks
from keelrule.findings.applicability import Question, ask, edition_asked_for
from keelrule.findings.enquiry import find_name
from keelrule.language.units import pint_quantity
from keelrule.reports.json_report import audit_heading
from keelrule.reports.prose.diagnostics import refusing_in
from keelrule.reports.prose.phrases import Phrases
from keelrule.rulebook.checked_cache import rulebook_for_audits
from keelrule.rulebook.folder import Rules
from keelrule.rulebook.model import Rulebook
from keelrule.rulebook.outcomes import named_value
from keelrule.rulebook.wording.wording import FALLBACK_LANGUAGE, Wording
from keelrule.ships.fleet import Ships
from keelrule.ships.from_columns import from_columns
from keelrule.ships.lists.options import TableOptions
from keelrule.ships.reader import read_ships
from keelrule.ships.schema import SHIPS, Schema
from keelrule.ships.values.dates import day_of

if TYPE_CHECKING:
    import pint

PathLike = str | os.PathLike[str]
Layers = Iterable[PathLike] | PathLike | None
Day = datetime.date | str | None


class Fleet:
    """Ships, ready to be asked about. Make one with `read` or `Fleet.from_columns`."""

    def __init__(self, build: Callable[[Schema], Ships], rules: Rules) -> None:
        self._build = build
        self._rules = rules
        self._rulebook = rulebook = rulebook_for_audits(rules)
        self._as_read = build(rulebook.schema)
        self._ships = vetted(self._as_read, rulebook)

    @classmethod
    def from_columns(
        cls,
        ships: Mapping[str, Any],
        tanks: Mapping[str, Any] | None = None,
        *,
        rules: PathLike | None = None,
        layers: Layers = None,
        lang: str = FALLBACK_LANGUAGE,
        **lists: Any,
    ) -> Fleet:
        """From arrays or lists under the ship-file keys. `ship` gives each tank's row in `ships`.

        Raises InputError, in `lang`, for a bad column or an impossible ship.
        """
        given = {SHIPS: ships, **({"tanks": tanks} if tanks else {}), **lists}
        with _refusing_in(lang, named := _named(Rules(), rules, layers)):
            fleet = cls(lambda schema: from_columns(schema, given), named)
            if errors := fleet._errors():
                raise InputError(*errors[:20])
        return fleet

    def __len__(self) -> int:
        return len(self._ships)

    def __repr__(self) -> str:
        return f"<Fleet of {len(self)} ship{'' if len(self) == 1 else 's'}>"

    def _errors(self) -> list[Diagnostic]:
        return [each for each in self._ships.all_problems() if each.severity == "error"]

    def _under(self, rules: PathLike | None, layers: Layers, as_of: datetime.date) -> tuple[Rulebook, Ships]:
        """Another rulebook may know other facts, and make other checks. So may a past day."""
        is_same = rules is None and layers is None
        rulebook = self._rulebook if is_same else rulebook_for_audits(_named(self._rules, rules, layers))
        if rulebook.digest == self._rulebook.digest and as_of >= datetime.date.today():
            return rulebook, self._ships
        ships = self._as_read if rulebook.schema == self._rulebook.schema else self._build(rulebook.schema)
        return rulebook, vetted(ships, rulebook, as_of)


class Result:
    """The answer of `check` or `applies`."""

    def __init__(
        self, question: Question, ships: Ships, is_audited: bool, lang: str = FALLBACK_LANGUAGE, history: bool = False
    ) -> None:
        self._answer = Answer(
            question.put_to(ships), ships, Phrases(Wording(question.rulebook, lang)), is_audited, with_history=history
        )
        self._blocks = list(self._answer.blocks())

    def to_dict(self) -> dict[str, Any]:
        """What the command line prints as JSON."""
        return audit_heading(self._answer.question) | {"ships": list(ships_as_data(self._answer, self._blocks))}


def read(
    *paths: PathLike,
    rules: PathLike | None = None,
    layers: Layers = None,
    dates: str | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
    columns: Mapping[str, str] | None = None,
    types: Mapping[str, str] | None = None,
    lang: str = FALLBACK_LANGUAGE,
) -> Fleet:
    """The ships of these files, in order.

    A ship that cannot be read keeps its place, and has its error in every result. If none can be read,
    InputError is raised. The fleet is audited by the folder of `rules` with the `layers` over it, unless a call
    names others.
    `dates`, `decimal`, `encoding`, `columns` and `types` settle what a table leaves open, as a command's options do.
    `lang` is the language of that InputError.
    """
    files, named = [Path(path) for path in paths], _named(Rules(), rules, layers)
    with _refusing_in(lang, named):
        tables = TableOptions.of(dates, decimal, encoding, columns or {}, types or {})
        fleet = Fleet(lambda schema: read_ships(files, schema, tables), named)
        if not blocks.readable_ships(fleet._ships).any():
            raise InputError(*fleet._errors() or [Diagnostic("no-ship", Message("no file was named."))])
    return fleet


def check(
    fleet: Fleet,
    only: Iterable[str] | str | None = None,
    *,
    all: bool = False,
    as_of: Day = None,
    edition: str | None = None,
    rules: PathLike | None = None,
    layers: Layers = None,
    lang: str = FALLBACK_LANGUAGE,
) -> Result:
    """Audit each ship, clause by clause, by the law on the day `as_of` or today. The prose is in `lang`.

    `all` adds the regulations that are answered only on request.
    """
    return Result(*_question(fleet, only, as_of, edition, rules, layers, all), is_audited=True, lang=lang)


def applies(
    fleet: Fleet,
    only: Iterable[str] | str | None = None,
    *,
    all: bool = False,
    as_of: Day = None,
    edition: str | None = None,
    rules: PathLike | None = None,
    layers: Layers = None,
    lang: str = FALLBACK_LANGUAGE,
    history: bool = False,
) -> Result:
    """Which regulations and editions apply to each ship, and why. `history` adds each change of them in her life."""
    return Result(
        *_question(fleet, only, as_of, edition, rules, layers, all), is_audited=False, lang=lang, history=history
    )


def compute(
    fleet: Fleet,
    regulation: str,
    name: str,
    *,
    as_of: Day = None,
    edition: str | None = None,
    rules: PathLike | None = None,
    layers: Layers = None,
) -> pint.Quantity[Any]:
    """One value for each ship, whether or not the regulation applies; NaN where it is unknown.

    A tank's value has an entry for each tank, in the order given. Yes and no are 1 and 0.
    """
    question, ships = _question(fleet, regulation, as_of, edition, rules, layers)
    chosen = edition_asked_for(question, name)
    definition = find_name(chosen, name)
    node = None if definition.parameters else named_value(name, chosen.scope).node
    if node is None or node.type.kind not in ("number", "truth") or any(axis not in ships.tables for axis in node.axes):
        message = f"'{name}' is not a number of a ship or of one of its lists."
        raise InputError(Diagnostic("not-a-value", message, hint=f"Ask for one such as: {', '.join(chosen.values)}."))
    unit, values = node.unit_for_programs, blocks.compute(node, ships, question.as_of)
    if node.axes:
        values = values[np.argsort(ships.tables[node.axes[-1]].origin, kind="stable")]
    return pint_quantity(values / unit.factor, unit, question.rulebook.units)


def _refusing_in(lang: str, rules: Rules) -> AbstractContextManager[None]:
    return nullcontext() if lang == FALLBACK_LANGUAGE else refusing_in(Wording(rulebook_for_audits(rules), lang))


def _named(otherwise: Rules, rules: PathLike | None, layers: Layers) -> Rules:
    listed = otherwise.layers if layers is None else [layers] if isinstance(layers, str | os.PathLike) else layers
    return Rules(otherwise.folder if rules is None else Path(rules), tuple(map(Path, listed)))


def _question(
    fleet: Fleet,
    only: Iterable[str] | str | None,
    as_of: Day,
    edition: str | None,
    rules: PathLike | None,
    layers: Layers,
    asks_all: bool = False,
) -> tuple[Question, Ships]:
    if not isinstance(fleet, Fleet):
        raise TypeError(f"this takes a Fleet, not {type(fleet).__name__}. Make one with keelrule.read.")
    rulebook, ships = fleet._under(rules, layers, day := day_of(as_of))
    named = [only] if isinstance(only, str | int) else only or ()
    return ask(rulebook, day, list(map(str, named)), edition or "", asks_all), ships
