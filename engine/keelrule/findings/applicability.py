"""Which editions are asked about, and for which ships."""

from __future__ import annotations

import datetime
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from keelrule.errors import Diagnostic, InputError, suggest
from keelrule.evaluation.evaluator import Evaluation
from keelrule.evaluation.inputs import same_name
from keelrule.findings.rulings import Ruling
from keelrule.rulebook.connectives import NO, both, either
from keelrule.rulebook.model import Clause, Edition, Rulebook
from keelrule.ships.fleet import Mask, Ships
from keelrule.ships.schema import SHIPS
from keelrule.value_types import value_type

FLAG = "flag"


@value_type
class Question:
    rulebook: Rulebook
    as_of: datetime.date
    regulations: tuple[str, ...]
    edition: str = ""  # forced
    # A flag's editions that bear a number which was asked for. Their regulations are asked only of their own ships.
    by_flag: tuple[Edition, ...] = ()

    def put_to(self, ships: Ships) -> Question:
        """Less the regulations that are asked only of flags which none of these ships flies."""
        column = ships.tables[SHIPS].columns.get(FLAG)
        kept = tuple(each for each in self.by_flag if column is not None and (column.values == each.flag).any())
        dropped = {each.regulation for each in self.by_flag} - {each.regulation for each in kept}
        return replace(self, regulations=tuple(name for name in self.regulations if name not in dropped), by_flag=kept)

    @property
    def not_asked(self) -> list[str]:
        """The regulations that the rulebook holds, and that the answer says nothing of."""
        return [name for name in self.rulebook.regulations if name not in self.regulations]

    def forced(self, regulation: str) -> Edition | None:
        return next((each for each in self.rulebook.regulations[regulation] if each.id == self.edition), None)

    def national(self, regulation: str) -> list[Edition]:
        """Those in force, latest first."""
        editions = reversed(self.rulebook.regulations[regulation])
        return [each for each in editions if each.flag and each.in_force_from <= self.as_of]


def ask(
    rulebook: Rulebook, as_of: datetime.date, only: Sequence[str] = (), edition: str = "", asks_all: bool = False
) -> Question:
    """Raises InputError for a regulation or an edition that the rulebook lacks."""
    edition = next((each.id for each in rulebook.editions() if edition and each.cited_as == edition), edition)
    wanted = {name for typed in only for name in regulations_meant(rulebook, typed, edition)}
    numbered = (each for typed in only for each in editions_numbered(rulebook, typed, edition))
    by_flag = tuple(each for each in numbered if each.regulation not in wanted)
    wanted |= {each.regulation for each in by_flag}
    usual = {name for name in rulebook.regulations if asks_all or not rulebook.is_on_request(name)}
    regulations = tuple(name for name in rulebook.regulations if name in (wanted or usual))
    held = dict.fromkeys(each.id for name in regulations for each in rulebook.regulations[name] if each.is_held)
    if edition and edition not in held:
        hint = f"{suggest(edition, held)} The editions are: {', '.join(held)}.".strip()
        if not only and any(
            each.id == edition and each.kind == "regulation" and each.is_held for each in rulebook.editions()
        ):
            hint = "Its regulations are answered on request. Give --all, or name one with --only."
        message = f"no regulation asked for has an edition '{edition}'."
        raise InputError(Diagnostic("unknown-edition", message, hint=hint))
    return Question(rulebook, as_of, regulations, edition, by_flag)


def editions_numbered(rulebook: Rulebook, typed: str, edition: str = "") -> list[Edition]:
    """Those that bear the number. A national edition that is named, and bears it, leaves no other."""
    every = (each for editions in rulebook.regulations.values() for each in editions)
    numbered = [each for each in every if each.number and same_name(typed, each.number)]
    if named := [each for each in numbered if each.id == edition and each.flag]:
        return named
    return numbered


def regulations_meant(rulebook: Rulebook, typed: str, edition: str = "") -> list[str]:
    """What a name or a number means for a ship of any flag, the chief meaning first.

    A number is IMO's. One that IMO's usual regulations lack means what it does in the flags' editions too.
    """
    for name in rulebook.regulations:
        if same_name(typed, name):
            return [name]
    numbered = editions_numbered(rulebook, typed, edition)
    # A layer only adds, so it cannot take a number from what lies beneath.
    numbered.sort(key=lambda each: (each.id != edition, each.origin.depth))
    if not numbered:
        begun = [name for name in rulebook.regulations if name.startswith(typed.casefold())]
        hint = (
            suggest(typed, begun or rulebook.regulations) or f"The regulations are: {', '.join(rulebook.regulations)}."
        )
        raise InputError(Diagnostic("unknown-regulation", f"there is no regulation '{typed}'.", hint=hint))
    depth = numbered[0].origin.depth
    usual = [each for each in numbered if not rulebook.is_on_request(each.regulation) and each.origin.depth == depth]
    international = [each for each in numbered if not each.flag]
    chief = [each for each in usual if not each.flag] or usual
    return list(dict.fromkeys(each.regulation for each in (*chief, *international) or numbered))


def find_regulation(rulebook: Rulebook, typed: str, edition: str = "") -> str:
    """Where one regulation must be meant."""
    return regulations_meant(rulebook, typed, edition)[0]


def in_force(editions: Sequence[Edition], day: datetime.date) -> Edition | None:
    """The international text of that day."""
    return next((each for each in reversed(editions) if not each.flag and each.in_force_from <= day), None)


def guidance_on(clause: Clause, rulebook: Rulebook, day: datetime.date) -> list[Clause]:
    """The passages of guidance in force that bear on the clause."""
    guides = filter(None, (in_force(editions, day) for editions in rulebook.guidance.values()))
    return [guide.clauses[note.text] for guide in guides for note in clause.notes if note.text in guide.clauses]


def edition_asked_for(question: Question, wanted: str = "") -> Edition:
    """Where one regulation is asked about, whatever the ship. The `wanted` value or clause may tell which is meant."""
    rulebook, by_flag = question.rulebook, {each.regulation for each in question.by_flag}

    def has_it(edition: Edition) -> bool:
        number = wanted.removeprefix(edition.number + ".")
        return edition.is_held and bool(edition.scope.find(wanted) or {wanted, number} & edition.clauses.keys())

    def preference(name: str) -> tuple[bool, bool, bool, int]:
        editions = [forced] if (forced := question.forced(name)) else rulebook.regulations[name]
        return not any(map(has_it, editions)), not forced, rulebook.is_on_request(name), editions[0].origin.depth

    name = min((each for each in question.regulations if each not in by_flag), key=preference)
    editions = rulebook.regulations[name]
    if not any(map(has_it, editions)) and (others := list(filter(has_it, question.by_flag))):
        message = f"IMO's regulation {others[0].number}, {name}, has no value or clause '{wanted}'."
        named = " or ".join(f"--edition {each.id}" for each in others)
        hint = f"The flag {others[0].flag} gives that number to {others[0].regulation}, which has. Give {named}."
        raise InputError(Diagnostic("unknown-name", message, hint=hint))
    edition = question.forced(name) or in_force(editions, question.as_of)
    if edition is None or not edition.is_held:
        held = ", ".join(f"{each.id} (from {each.in_force_from})" for each in editions if each.is_held)
        hint = f"Ask as of another day, or name one of its editions: {held}."
        raise InputError(Diagnostic("not-held", f"no IMO text of {name} is held for {question.as_of}.", hint=hint))
    return edition


def rulings(question: Question, evaluation: Evaluation, readable: Mask) -> Iterator[Ruling]:
    """For each regulation IMO's text, then the flags' own."""
    for name in question.regulations:
        asked = readable
        if numbered := [each for each in question.by_flag if each.regulation == name]:
            own = [(flags(evaluation) == each.flag) & evaluation.column(each.chosen).high for each in numbered]
            if not (asked := readable & np.any(own, axis=0)).any():
                continue
        forced = question.forced(name)
        is_national = bool(forced and forced.flag)
        yield from _international(question, name, None if is_national else forced, evaluation, asked)
        if forced and is_national:
            yield Ruling(name, forced, evaluation, asked, forced.applies, is_national=True, is_forced=True)
            continue
        editions = question.national(name)
        for flag in dict.fromkeys(each.flag for each in editions):
            if (flying := asked & (flags(evaluation) == flag)).any():
                yield from _national([each for each in editions if each.flag == flag], evaluation, flying)


def flags(evaluation: Evaluation) -> np.ndarray:
    column = evaluation.ships.tables[SHIPS].columns.get(FLAG)
    return np.full(len(evaluation.ships), None) if column is None else column.values


def flag_could_matter(question: Question, evaluation: Evaluation) -> Mask:
    """The ships that state no flag, and that some flag's own edition might bind."""
    unflagged = np.equal(flags(evaluation), np.array(None))
    found = np.zeros_like(unflagged)
    for name in question.regulations if unflagged.any() else ():
        forced = question.forced(name)
        for each in () if forced and forced.flag else question.national(name):
            found |= evaluation.value(each.chosen).high & evaluation.value(each.applies).high
    return found & unflagged  # type: ignore[no-any-return]


def _of_edition(edition: Edition, evaluation: Evaluation, ships: Mask) -> Ruling:
    name, is_national = edition.regulation, bool(edition.flag)
    if edition.is_held:
        return Ruling(name, edition, evaluation, ships, edition.applies, is_national)
    return Ruling(name, None, evaluation, ships, edition.applies, is_national, gap=edition)


def _international(
    question: Question, name: str, forced: Edition | None, evaluation: Evaluation, ships: Mask
) -> Iterator[Ruling]:
    editions = [each for each in question.rulebook.regulations[name] if not each.flag]
    if edition := forced or in_force(editions, question.as_of):
        yield _of_edition(edition, evaluation, ships)
    elif editions:
        yield Ruling(name, None, evaluation, ships, NO if editions[0].is_new else None, first_held=editions[0])


def _national(editions: list[Edition], evaluation: Evaluation, ships: Mask) -> Iterator[Ruling]:
    """Each ship gets the latest edition that is chosen for it, or an entry with none if a date leaves that open."""
    is_open = np.zeros_like(ships)
    for edition in editions:
        chosen = evaluation.value(edition.chosen)
        if (taken := ships & chosen.low).any():
            yield _of_edition(edition, evaluation, taken)
        is_open |= ships & chosen.unknown()
        ships = ships & ~chosen.high
    if is_open.any():
        scope = editions[0].scope
        test = either(scope, *(both(scope, each.chosen, each.applies) for each in editions))
        yield Ruling(editions[0].regulation, None, evaluation, is_open, test, is_national=True, candidates=editions)
