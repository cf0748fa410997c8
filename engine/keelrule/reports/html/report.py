"""The whole report: for a fleet an index, and for each ship a summary and an annex."""

from __future__ import annotations

import gc
import zlib
from collections.abc import Iterable, Iterator
from dataclasses import replace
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
    options = replace(options, annex=has_annex)
    index, packed, running_heads = FleetIndex(References(phrases)), [], {}
    editions: dict[Edition, None] = {}
    uses: frozenset[Use] = frozenset()
    for row, result in enumerate(results):
        anchor = f"ship{row + 1}"
        # The index comes first but is known last. Meanwhile a ship's text is kept packed, and nothing else of it.
        packed.append(zlib.compress(_ship(question, result, anchor, ships.digest, phrases, options).encode(), 1))
        running_heads[anchor] = _running_head(result.name, ships.tables[SHIPS].text(row, "imo_number"))
        editions |= _editions(result)
        uses |= uses_of_ship(result.findings)
        if len(ships) != 1:
            index.add(result, anchor)
        if has_annex and row:
            gc.collect(1)  # an annex's values refer to each other, and the command line seldom looks for garbage
    frame = render(
        "report.html",
        phrases,
        report_title=_title(editions, phrases),
        only_ship=ships.name(SHIPS, 0) if len(ships) == 1 else "",
        notices=notices(question, uses, has_annex, phrases),
        index=index,
        running_heads=running_heads,
        controls=options.controls,
        ships=_SHIPS_GO_HERE,
        Verdict=Verdict,
    )
    before, _, after = frame.rpartition(_SHIPS_GO_HERE)
    yield before
    yield from (zlib.decompress(each).decode() for each in packed)
    yield after


def _ship(
    question: Question, result: ShipResult, anchor: str, input_digest: str, phrases: Phrases, options: ReportOptions
) -> str:
    """One that could not be read has its faults in place of a summary."""
    title, refer = _title(_editions(result), phrases), References(phrases, anchor if options.annex else "")
    said = notices(question, uses_of_ship(result.findings), bool(options.annex), phrases)
    summary = annex = None
    if not result.errors:
        summary = summarise(question, result, refer, [title, *said, said[0]])  # the first is repeated where one signs
        if options.annex:
            annex = annex_of(ReportContext(question, result, phrases, anchor, options.all_readings), result)
    return render(
        "ship.html",
        phrases,
        question=question,
        report_title=title,
        notices=said,
        result=result,
        anchor=anchor,
        summary=summary,
        annex=annex,
        refer=refer,
        told=partial(told, phrases=phrases),
        rest_of=partial(rest_of, phrases=phrases),
        verdict_columns=VERDICT_COLUMNS,
        version=VERSION,
        input_digest=input_digest,
        Verdict=Verdict,
    )


def _editions(result: ShipResult) -> dict[Edition, None]:
    return dict.fromkeys(filter(None, (each.edition or each.ruling.first_held for each in result.findings)))


def _title(editions: Iterable[Edition], phrases: Phrases) -> str:
    instruments = phrases.instruments(editions)
    return phrases.say("report.title_under", instruments=instruments) if instruments else phrases.say("report.title")


def _running_head(name: str, imo_number: str | None) -> str:
    name = printable(name)
    short = name if len(name) <= LONGEST_NAME else name[: LONGEST_NAME - 1] + "…"
    return f"{short} · IMO {imo_number.upper().removeprefix('IMO').strip()}" if imo_number else short
