"""The short form that asks which regulations and editions apply to one ship."""

from __future__ import annotations

from collections.abc import Sequence
from http import HTTPStatus

from fastapi import APIRouter, Request, Response

from keelrule.errors import Diagnostic, InputError
from keelrule.findings.blocks import results_of
from keelrule.findings.missing_and_assumed import Missing
from keelrule.findings.needs import joined
from keelrule.findings.ship_results import ShipResult
from keelrule.ships.reader import read_stated
from keelrule.ships.schema import SHIPS
from keelrule.ships.values.marks import COMMA, POINT
from keelrule.web.answers import answer_for
from keelrule.web.asking import OPTIONS, Options, is_ticked
from keelrule.web.views import PageView

router = APIRouter()

# The keys that most often decide scope. The form gains any other that the answer turns out to need.
USUAL = ("type", "flag", "contract", "keel", "delivery", "deadweight", "gross_tonnage", "oil_fuel_capacity")
CONVERSION = ("conversion_contract", "conversion_started", "conversion_completed")
# No answer waits for these, since they count only where claimed. They bear on the regulations that are on request.
CLAIMS = ("crude_oil_washing", "discharge_waiver", "emergency_service")
_TYPED_KINDS = ("number", "count", "date", "yes or no", "choice", "text", "country")
_ORIGIN = "form"


@router.get("/applies")
def applies(request: Request) -> Response:
    view, query = PageView(request), request.query_params
    stated = {key: text for key, text in query.items() if key not in OPTIONS and text.strip()}
    result: ShipResult | None = None
    problems: Sequence[Diagnostic] = ()
    day, not_asked = None, ""
    claims: Sequence[str] = ()
    if query.keys() - {"lang"}:
        try:
            options = Options(as_of=query.get("as_of") or None, asks_all=is_ticked(query.get("all", "")))
            claims = CLAIMS if options.asks_all else ()
            decimal = COMMA if "," in view.phrases.number(1 / 2) else POINT  # as the page itself prints numbers
            ships = read_stated(stated, view.rulebook.schema, _ORIGIN, decimal)
            answer = answer_for(ships, view.phrases.wording, options, is_audited=False)
            result, day = next(results_of(answer.blocks())), answer.question.as_of
            problems, not_asked = result.problems, view.phrases.not_asked(answer.question)
        except InputError as error:
            problems = error.diagnostics
    needs = joined(each for finding in (result.findings if result else ()) for each in finding.wanted)
    lacking = [each.first for each in needs]
    facts = {key: each for key, each in view.rulebook.schema[SHIPS].facts.items() if each.kind in _TYPED_KINDS}
    wanted = list(dict.fromkeys(each.key for each in lacking if each.collection == SHIPS and each.key in facts))
    shown = dict.fromkeys(key for key in (*USUAL, *claims, *stated, *wanted) if key not in CONVERSION)

    def label(lack: Missing) -> str:
        return view.phrases.wording.fact(lack.collection, lack.key).get("label", lack.key)

    response = view.page(
        "applies",
        HTTPStatus.UNPROCESSABLE_ENTITY if problems and not result else HTTPStatus.OK,
        facts=[facts[key] for key in shown if key in facts],
        conversion=[facts[key] for key in CONVERSION if key in facts],
        has_conversion=any(key in stated or key in wanted for key in CONVERSION),
        typed=query,
        wanted=wanted,
        asked_for={each.first.key: view.phrases.wanted(each, label, alone=False) for each in needs},
        needs_a_file=list(dict.fromkeys(each.key for each in lacking if each.key not in wanted)),
        problems=[(_key_at_fault(each, list(stated)), each) for each in problems],
        result=result,
        day=day,
        not_asked=not_asked,
    )
    response.headers["Cache-Control"] = "no-store"
    return response


def _key_at_fault(problem: Diagnostic, keys: Sequence[str]) -> str:
    """Each stated key is a line of its own. The one option has no place."""
    if problem.place is None:
        return "as_of"
    return keys[problem.place.line - 1] if problem.place.file == _ORIGIN and problem.place.line <= len(keys) else ""
