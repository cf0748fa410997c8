"""The whole report: for a fleet an index, and for each ship a summary and an annex."""

from __future__ import annotations

import zlib
from collections.abc import Iterable, Iterator
from functools import partial

from markupsafe import Markup

from keelrule.errors import printable
from keelrule.findings.applicability import Question
from keelrule.findings.reviewed import Use, uses_of_ship
from keelrule.findings.ship_results import ShipResult
from keelrule.findings.verdicts import Verdict
from keelrule.reports.html.annex import annex_of
from keelrule.reports.html.context import ReportContext
from keelrule.reports.html.environment import render
from keelrule.reports.html.fleet_index import FleetIndex
from keelrule.reports.html.references import References, told
from keelrule.reports.html.summary import VERDICT_COLUMNS, notices, rest_of, summarise
from keelrule.reports.prose.phrases import Phrases
from keelrule.rulebook.model import Edition
from keelrule.ships.fleet import Ships
from keelrule.ships.schema import SHIPS
from keelrule.value_types import value_type
from keelrule.version import VERSION

MOST_ANNEXES = 10  # a larger fleet has summaries alone, unless the annexes are asked for
LONGEST_NAME = 70  # in the margin of a page
_SHIPS_GO_HERE = Markup("<!-- ships -->")  # which no escaped text holds


@value_type
class ReportOptions:
    annex: bool | None = None  # None leaves it to the number of ships
    all_readings: bool = False  # also those of translations into other languages
    controls: str = ""  # a server's Markup, which is not printed; the server's policy then governs the page


def html_report(
    question: Question, ships: Ships, results: Iterable[ShipResult], phrases: Phrases, options: ReportOptions
) -> Iterator[str]:
    """The same question and input give the same text, wherever and whenever it is made."""
    has_annex = len(ships) <= MOST_ANNEXES if options.annex is None else options.annex
    page = partial(render, question=question, version=VERSION, Verdict=Verdict)
    index, packed, running_heads = FleetIndex(References(phrases)), [], {}
    editions: dict[Edition, None] = {}
    uses: frozenset[Use] = frozenset()
    for number, result in enumerate(results, 1):
        anchor, own = f"ship{number}", _editions(result)
        editions |= own
        uses |= (own_uses := uses_of_ship(result.findings))
        said = notices(question, own_uses, has_annex, phrases)
        title, refer = _title(own, phrases), References(phrases, anchor * has_annex)
        summary = None if result.errors else summarise(question, result, refer, [title, *said, said[0]])
        context = (
            ReportContext(question, result, phrases, anchor, options.all_readings) if summary and has_annex else None
        )
        section = page(
            "ship.html",
            phrases,
            report_title=title,
            notices=said,
            result=result,
            anchor=anchor,
            summary=summary,
            annex=annex_of(context, result) if context else None,
            refer=refer,
            told=partial(told, phrases=phrases),
            rest_of=partial(rest_of, phrases=phrases),
            verdict_columns=VERDICT_COLUMNS,
            input_digest=ships.digest,
        )
        # The index comes first but is known last. Meanwhile a ship's text is kept packed, and nothing else of it.
        packed.append(zlib.compress(section.encode(), 1))
        running_heads[anchor] = _running_head(result.name, ships.tables[SHIPS].text(number - 1, "imo_number"))
        if len(ships) != 1:
            index.add(result, anchor)
    frame = page(
        "report.html",
        phrases,
        report_title=_title(editions, phrases),
        only_ship=ships.name(SHIPS, 0) if len(ships) == 1 else "",
        notices=notices(question, uses, has_annex, phrases),
        index=index,
        running_heads=running_heads,
        controls=options.controls,
        ships=_SHIPS_GO_HERE,
    )
    before, _, after = frame.rpartition(_SHIPS_GO_HERE)
    yield before
    yield from (zlib.decompress(each).decode() for each in packed)
    yield after


def _editions(result: ShipResult) -> dict[Edition, None]:
    return dict.fromkeys(filter(None, (each.edition or each.ruling.first_held for each in result.findings)))


def _title(editions: Iterable[Edition], phrases: Phrases) -> str:
    instruments = phrases.instruments(editions)
    return phrases.say("report.title_under", instruments=instruments) if instruments else phrases.say("report.title")


def _running_head(name: str, imo_number: str | None) -> str:
    name = printable(name)
    short = name if len(name) <= LONGEST_NAME else name[: LONGEST_NAME - 1] + "…"
    return f"{short} · IMO {imo_number.upper().removeprefix('IMO').strip()}" if imo_number else short
