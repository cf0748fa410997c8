"""The command line's options, as a query or a form gives them."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from keelrule.answering.formats import FORMATS, format_names
from keelrule.errors import Diagnostic, InputError, suggest
from keelrule.findings.applicability import Question, ask
from keelrule.rulebook.model import Rulebook
from keelrule.rulebook.wording.wording import FALLBACK_LANGUAGE
from keelrule.ships.lists.options import TableOptions
from keelrule.ships.values.dates import day_of
from keelrule.ships.values.faults import BadValue, quoted
from keelrule.ships.values.words import parse_yes_or_no
from keelrule.value_types import value_type

OPTIONS = {
    "only": "Ask about this regulation alone, by name or number. Repeatable.",
    "all": "With true, ask about the regulations on request too.",
    "history": "With true, applies adds each change of edition or scope in each ship's life.",
    "as_of": "The law on this day. The default is today.",
    "edition": "Use this edition, whatever the dates.",
    "lang": "The language of the answer: en, da, de or lt.",
    "format": "How to write the answer.",
    "annex": "In HTML, false leaves out the workings and true adds them. Up to ten ships have them by default.",
    "verbose": "In HTML, true shows where the translations into other languages differ too.",
    "rows": "What CSV and XLSX give a row for: ships or clauses. For a fleet list, the default is ships.",
    "dates": "In a table, the order in dates with slashes or dashes: day-first or month-first.",
    "decimal": "The decimal mark of numbers that could be read both ways: comma or point.",
    "encoding": "The encoding of text tables, such as windows-1257.",
    "column": "What a table's column holds, as HEADING=key (unit). Repeatable, or one on each line.",
    "ship_type": "What a ship type in a table means, as WORDS=type. Repeatable, or one on each line.",
}
AUDIT_FORMATS = format_names(is_audited=True, over_http=True)
SCOPE_FORMATS = format_names(is_audited=False, over_http=True)


def is_ticked(typed: str, name: str = "all") -> bool:
    """Raises InputError."""
    try:
        return bool(typed) and parse_yes_or_no(typed)
    except BadValue:
        message = f"{name} is true or false, not {quoted(typed)}."
        raise InputError(Diagnostic("not-yes-or-no", message, hint=f"Write {name}=true.")) from None


@value_type
class Options:
    only: tuple[str, ...] = ()
    as_of: str | None = None
    edition: str = ""
    lang: str = FALLBACK_LANGUAGE
    format: str = "json"
    rows: str | None = None
    tables: TableOptions | None = None
    asks_all: bool = False
    with_history: bool = False
    annex: bool | None = None
    verbose: bool = False

    @classmethod
    def read(cls, given: Iterable[tuple[str, str]], formats: Sequence[str] = AUDIT_FORMATS) -> Options:
        """A mistyped option is refused, since passing it over would answer another question."""
        only: list[str] = []
        mapped: dict[str, list[str]] = {"column": [], "ship_type": []}
        single: dict[str, str] = {}
        for typed, text in given:
            name, value = typed.replace("-", "_"), text.strip()
            if name not in OPTIONS:
                hint = suggest(name, OPTIONS) or f"The options are: {', '.join(OPTIONS)}. Send a ship as a file."
                raise InputError(Diagnostic("unknown-option", f"there is no option {quoted(typed)}.", hint=hint))
            if value and name == "only":
                only.append(value)
            elif name in mapped:
                mapped[name] += filter(None, map(str.strip, value.splitlines()))
            elif value and single.setdefault(name, value) != value:
                raise InputError(Diagnostic("repeated-option", f"{name} is given twice.", hint="Keep one."))
        output_format = single.pop("format", cls.format).lower()
        if output_format not in formats:
            hint = f"The formats are: {', '.join(formats)}."
            raise InputError(
                Diagnostic("unknown-format", f"there is no format {quoted(output_format)} here.", hint=hint)
            )
        rows = single.pop("rows", "").lower() or None
        if rows and (rows not in ("ships", "clauses") or not FORMATS[output_format].has_rows):
            hint = "rows is ships or clauses, and goes with the format csv or xlsx."
            raise InputError(Diagnostic("unknown-rows", f"{output_format} has no rows of {quoted(rows)}.", hint=hint))
        dates, decimal, encoding = (single.pop(name, None) for name in ("dates", "decimal", "encoding"))
        tables = TableOptions.of(dates, decimal, encoding, mapped["column"], mapped["ship_type"])
        asks_all = is_ticked(single.pop("all", ""))
        if (with_history := is_ticked(single.pop("history", ""), "history")) and formats != SCOPE_FORMATS:
            raise InputError(Diagnostic("unknown-option", "an audit has no history.", hint="Ask /api/applies for it."))
        annex, verbose = single.pop("annex", ""), is_ticked(single.pop("verbose", ""), "verbose")
        return cls(
            tuple(only),
            format=output_format,
            rows=rows,
            tables=tables,
            asks_all=asks_all,
            with_history=with_history,
            annex=is_ticked(annex, "annex") if annex else None,
            verbose=verbose,
            **single,
        )

    def question(self, rulebook: Rulebook) -> Question:
        return ask(rulebook, day_of(self.as_of), self.only, self.edition, self.asks_all)
