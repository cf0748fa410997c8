"""`--texts FILE`: the placed passages, and what the user is told of the rest."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from pathlib import Path

from keelrule.errors import Diagnostic, InputError, Place
from keelrule.rulebook.model import Clause, Edition, Rulebook
from keelrule.rulebook.prints.source import Copy, read_copy
from keelrule.rulebook.wording.official_texts import OfficialText
from keelrule.rulebook.wording.whole_text.placing import Placement, Why, place

_NAME_IT = "If you know the text's edition, put its short name in the file's name, as `keelrule show` lists it."
_UNPLACED: dict[Why, tuple[str, str]] = {
    "not found": ("are missing, or it is unsure where they start or end", "Check their numbers in the file."),
    "edition unknown": ("differ between editions, and the text may be of either", _NAME_IT),
    "other edition": ("have other words or numbers in an edition that the text is not of", ""),
}
# The server asks anew for each request. The rulebook is kept, so that no other takes its id.
_latest: dict[tuple[str, str, int], tuple[Rulebook, Placement]] = {}


class TextsFile:
    def __init__(self, path: Path, rulebook: Rulebook, language: str, words_of: Callable[[Clause], str]) -> None:
        if path.suffix.lower() in (".yaml", ".yml"):
            hint = "Name the folder that holds LANGUAGE/REGULATION/EDITION.yaml, or a whole text."
            raise InputError(Diagnostic("no-texts", "a YAML file of texts is not read alone.", Place(str(path)), hint))
        copy = read_copy(path, keep_lines=False)
        self.files = [path]
        self._source = path.name
        self.notices = [copy.warning] if copy.warning else []
        if copy.language.code == language:
            self.placement = _placed(copy, rulebook, words_of)
            self.notices += _notices(self.placement, Place(str(path)))
        else:
            self.placement = Placement()
            message = f"the text is in {copy.language.name} and the report is not, so the summaries are shown."
            self.notices += [_warning("no-texts", message, Place(str(path)), f"Give --lang {copy.language.code}.")]

    def sources(self) -> list[str]:
        return [self._source] if self.placement.passages else []

    def of(self, clause: Clause) -> OfficialText | None:
        passage = self.placement.passages.get(clause)
        return OfficialText(passage, self._source) if passage else None


def _placed(copy: Copy, rulebook: Rulebook, words_of: Callable[[Clause], str]) -> Placement:
    key = (copy.name, copy.text, id(rulebook))
    if not (known := _latest.get(key)):
        known = rulebook, place(copy, rulebook, words_of)
        _latest.clear()
        _latest[key] = known
    return known[1]


def _notices(placement: Placement, file: Place) -> Iterator[Diagnostic]:
    if not placement.passages and not placement.unplaced:
        message = "no regulation that is held was recognised in the text, so the summaries are shown."
        hint = f"Each needs its heading and the numbers of its paragraphs. {_NAME_IT}"
        yield _warning("no-texts", message, file, hint)
    elif placement.unrecognised:
        numbers = ", ".join(placement.unrecognised)
        message = f"not placed: what the text has as regulation {numbers} was not recognised as the one that is held."
        yield _warning("unplaced-text", message, file, "")
    for why, (reason, hint) in _UNPLACED.items():
        numbers_by_edition: dict[Edition, list[str]] = {}
        for clause in (each for each, own in placement.unplaced.items() if own == why):
            numbers_by_edition.setdefault(clause.edition, []).append(clause.number)
        listed = "; ".join(f"{_name(edition)} {', '.join(each)}" for edition, each in numbers_by_edition.items())
        if listed:
            yield _warning(
                "unplaced-text", f"these clauses keep their summaries, as they {reason}: {listed}.", file, hint
            )


def _name(edition: Edition) -> str:
    return f"{edition.regulation} ({edition.id})" if edition.id else edition.regulation


def _warning(code: str, message: str, file: Place, hint: str) -> Diagnostic:
    return Diagnostic(code, message, file, hint, "", "warning")
