"""A ship's history in words, as one run of days that a table or a timeline can show."""

from __future__ import annotations

from keelrule.findings.history import Deadline, History, Period
from keelrule.reports.prose.phrases import Phrases
from keelrule.reports.prose.scope_rows import number_of
from keelrule.rulebook.model import Clause, Edition
from keelrule.value_types import value_type


@value_type
class HistoryRow:
    ordinal: float  # of its first day
    day: str
    regulation: str
    is_national: bool
    edition: Edition | None
    subject: str
    text: str  # its number and edition, or whose text is lacking
    event: str
    source: Period | Deadline

    def is_after(self, ordinal: int) -> bool:
        """A span of days is ahead until its last has come."""
        return bool((self.source.day.high if isinstance(self.source, Deadline) else self.ordinal) > ordinal)


def history_rows(history: History, phrases: Phrases) -> list[HistoryRow]:
    """By day."""
    rows = [_of_period(each, phrases) for each in history.entries]
    rows += [_of_deadline(each, phrases) for each in history.deadlines]
    return sorted(rows, key=lambda row: row.ordinal)


def _text(edition: Edition, phrases: Phrases) -> str:
    return f"{number_of(edition, phrases)} – {phrases.wording.cited(edition)}"


def _of_period(period: Period, phrases: Phrases) -> HistoryRow:
    edition = period.edition
    subject = phrases.wording.title(edition or phrases.wording.rulebook.regulations[period.regulation][-1])
    text = (
        _text(edition, phrases) if edition else phrases.say(f"life.{'no_flag_text' if period.is_national else 'gap'}")
    )
    place = period.since.toordinal(), phrases.day(period.since), period.regulation, period.is_national
    return HistoryRow(*place, edition, subject, text, phrases.applies(period.applies), period)


def _of_deadline(deadline: Deadline, phrases: Phrases) -> HistoryRow:
    cause, edition = deadline.cause, deadline.edition
    if isinstance(cause, Clause):
        key = "life.lapses" if deadline.is_lapse else "life.binds"
        event = phrases.say(key, clause=cause.citation, title=phrases.title(cause))
    else:
        event = phrases.wording.term(cause).get("label") or phrases.meaning(cause) or cause.name
        event += f" ({deadline.member})" if deadline.member else ""
    event = event if deadline.is_sure else phrases.say("life.perhaps", event=event)
    place = deadline.day.low, phrases.datum(deadline.day), edition.regulation, bool(edition.flag)
    return HistoryRow(*place, edition, phrases.wording.title(edition), _text(edition, phrases), event, deadline)
