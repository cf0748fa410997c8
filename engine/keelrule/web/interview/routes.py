"""One turn of the interview: what was typed comes in, and the answer goes out with the next questions."""

from __future__ import annotations

from collections.abc import Sequence
from http import HTTPStatus
from urllib.parse import urlencode

from fastapi import APIRouter, Request, Response
from starlette.concurrency import run_in_threadpool
from starlette.datastructures import ImmutableMultiDict

from keelrule.answering.answer import Answer
from keelrule.errors import Diagnostic, InputError
from keelrule.evaluation.inputs import ATTESTED
from keelrule.findings.history import BUILDING, histories
from keelrule.findings.needs import joined
from keelrule.findings.ship_results import ShipResult, awaiting_attestation
from keelrule.findings.verdicts import Verdict
from keelrule.reports.prose.scope_rows import scope_table
from keelrule.ships.reader import read_uploads
from keelrule.ships.values.keys import NAME
from keelrule.ships.values.marks import COMMA, POINT
from keelrule.web.answers import answer_for
from keelrule.web.asking import OPTIONS, Options
from keelrule.web.desk import Desk
from keelrule.web.interview.questions import Questions
from keelrule.web.interview.ship_file import UNNAMED, TypedFile
from keelrule.web.interview.timeline import LifeLine
from keelrule.web.interview.typed_ship import TypedRow
from keelrule.web.page_phrases import AnswerPhrases
from keelrule.web.remedies import for_the_page
from keelrule.web.rulebook_pages import ColumnLinks
from keelrule.web.served_reports import Again, disposition, file_name, served
from keelrule.web.uploads import Fields
from keelrule.web.views import PageView

router = APIRouter()

PATH = "/applies"
# The form's own fields. No key of a ship file starts as they do.
_STAGE, _DO, _MARK, _ADD, _REMOVE, _SHOW, _ATTEST = _OWN = (
    *("_stage", "_do", "_mark"),
    *("_add", "_remove", "_show", "_attest"),
)
_ASKING = ("as_of", "all", "only")
_LONGEST_ADDRESS = 12_000  # characters. A longer form is posted, since servers and browsers limit an address


@router.get(PATH)
async def by_address(request: Request) -> Response:
    """Scope from a few facts is quick, and is answered however busy the server is."""
    fields = request.query_params.multi_items()
    if request.query_params.get(_STAGE) == "audit" or any(name == _DO or "." in name for name, _ in fields):
        return await Desk.of(request).queue.audit(request, lambda _: Turn(request, fields).response())
    return await run_in_threadpool(lambda: Turn(request, fields).response())


@router.post(PATH)
async def by_post(request: Request) -> Response:
    return await Desk.of(request).queue.audit(request, lambda upload: Turn(request, upload.fields).response())


class Turn:
    def __init__(self, request: Request, fields: Fields) -> None:
        self.sent = ImmutableMultiDict(fields)
        self.view = view = PageView(request, language=self.sent.get("lang", ""))
        self.links = ColumnLinks(view)
        self.phrases = AnswerPhrases(view.phrases.wording, self.links.clause)
        self.is_audited = self.sent.get(_STAGE) == "audit"
        self.ship = TypedRow.read([each for each in fields if each[0] not in (*OPTIONS, *_OWN)], view.rulebook.schema)
        self.asking = [(name, text.strip()) for name, text in fields if name in _ASKING and text.strip()]
        # Numbers are read as the page prints them. What was typed on a page of another language keeps its meaning.
        own_mark = COMMA if "," in self.phrases.number(1 / 2) else POINT
        self.mark = self.sent[_MARK] if self.sent.get(_MARK) in (COMMA, POINT) else own_mark
        if self.mark != own_mark and _DO not in self.sent:
            self.ship.change_decimal_mark(self.mark, own_mark)
            self.mark = own_mark
        self._change_rows()

    def response(self) -> Response:
        typed = self._ship_file()
        if self.sent.get(_DO) == "save":
            headers = {"Content-Disposition": disposition("attachment", typed.file.name), "Cache-Control": "no-store"}
            return Response(typed.file.data, headers=headers, media_type="application/yaml")
        if not self.sent.keys() - {"lang", _MARK}:
            return self._page(typed)
        try:
            saved_as = self.sent.get("format", "") if _DO in self.sent else ""
            options = Options.read([*self.asking, ("format", saved_as)])
            ships = read_uploads([typed.file], self.view.rulebook.schema)
            answer = answer_for(ships, self.phrases.wording, options, self.is_audited or _DO in self.sent)
        except InputError as error:
            return self._page(typed, error.diagnostics)
        if _DO in self.sent:
            again = Again(self.method, PATH, [*self.state, (_DO, "report")], self.address(self.view.language))
            return served(answer, self.view, again, options.format if saved_as else "")
        return self._answered(typed, answer)

    @property
    def state(self) -> Fields:
        """All that is needed to ask the same again, but for the language."""
        return [*self.ship.fields(), *self.asking, *[(_STAGE, "audit")] * self.is_audited, (_MARK, self.mark)]

    @property
    def method(self) -> str:
        names = [(row.path + key, text) for row in self.ship.walk() for key, text in row.texts.items()]
        return "post" if len(urlencode(names)) > _LONGEST_ADDRESS else "get"

    def address(self, language: str) -> str:
        return f"{PATH}?{urlencode([*self.state, ('lang', language)])}"

    def _change_rows(self) -> None:
        schema = self.view.rulebook.schema
        self.ship.remove(self.sent.get(_REMOVE, ""))
        self.ship.add(self.sent.get(_ADD, ""), schema)
        if awaited := self.sent.get(_ATTEST):
            self.ship.add(
                ATTESTED, schema, dict(zip(("regulation", "clause", "edition"), awaited.split(), strict=False))
            )

    def _ship_file(self) -> TypedFile:
        name = file_name(self.ship.texts.get(NAME) or UNNAMED, "yaml")
        options = (f"--{key.replace('_', '-')}" + f' "{text}"' * (key != "all") for key, text in self.asking)
        return TypedFile(self.ship, name, self.mark, " ".join([f'keelrule check "{name}"', *options]))

    def _answered(self, typed: TypedFile, answer: Answer) -> Response:
        block = next(answer.blocks())
        result = next(block.results())
        if result.errors:
            return self._page(typed, result.problems)
        self.phrases.learn_classes(result)
        has_life = any(self.ship.texts.get(key) for key in BUILDING)
        history = histories(answer.question, block.evaluation)[0] if has_life else None
        return self._page(
            typed,
            result.problems,
            result,
            question=answer.question,
            table=scope_table(result, self.phrases),
            to_attest=awaiting_attestation(result.findings) if self.is_audited else [],
            life=history and LifeLine(history, self.phrases, answer.question.as_of),
        )

    def _page(
        self, typed: TypedFile, problems: Sequence[Diagnostic] = (), result: ShipResult | None = None, **shown: object
    ) -> Response:
        needs = joined(each for finding in result.findings for each in finding.wanted) if result else None
        faults = [(typed.field_at_fault(each) if each.place else _option_at_fault(each), each) for each in problems]
        return self.view.page(
            "applies",
            HTTPStatus.UNPROCESSABLE_ENTITY if problems and not result else HTTPStatus.OK,
            self.phrases,
            turn=self,
            links=self.links,
            questions=Questions(self.ship, self.phrases, needs, self.sent.getlist(_SHOW)),
            problems=[(name, for_the_page(each, self.phrases)) for name, each in faults],
            invalid={name for name, each in faults if each.severity == "error"},
            result=result,
            Verdict=Verdict,
            **shown,
        )


def _option_at_fault(problem: Diagnostic) -> str:
    """Of the options, only the day is typed."""
    return "as_of" if "date" in problem.code or "day" in problem.code else ""
