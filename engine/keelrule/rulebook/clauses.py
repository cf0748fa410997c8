"""A clause as written, with the passages that it takes, to the model."""

from __future__ import annotations

import datetime
import re
from itertools import pairwise

from keelrule.errors import suggest
from keelrule.files.tree import Scalar
from keelrule.language.parser import is_name, needs
from keelrule.language.syntax import Expr, Points, Quantity, Span
from keelrule.language.syntax_faults import comma_in_number
from keelrule.rulebook.amendments import Draft
from keelrule.rulebook.form_kit import Problems, Record
from keelrule.rulebook.formulas import LINE, invalid
from keelrule.rulebook.generated_lists import column_definitions
from keelrule.rulebook.model import CHANGE_BY, Clause, Definition, Edition, Example, Reading

_HEAD = re.compile(r"([^\W\d]\w*)(?:\(\s*([^\W\d]\w*(?:\s*,\s*[^\W\d]\w*)*)\s*\))?")


def build_clause(draft: Draft, edition: Edition, passages: dict[str, Record], problems: Problems) -> Clause:
    record, number = draft.record, draft.number
    clause = Clause(
        number,
        edition,
        Span(record["clause"]),
        draft.written_in,
        draft.identity,
        draft.numbered_in,
        applies_when=record.get("applies when"),
        also_applies_when=record.get("also applies when"),
        only_when=record.get("only when"),
        except_when=record.get("except when"),
        for_each=record.get("for each"),
        requirements=[*record.get("require", []), *_needed(record)],
        attested_by=record.get("attested by", ""),
        attestation_needed_when=record.get("attestation needed when"),
        meets=Span(record["meets"]) if "meets" in record else None,
        alternative_to={other: Span(written) for other, written in draft.alternative_to},
        only_if_claimed=record.get("only if claimed", False),
        notes=[Span(each) for each in record.get("notes", ())],
        source=record.get("source", ""),
        changed_in=tuple(where for where, _ in draft.changes),
        lost=draft.lost,
    )
    with problems.under(f"clause {draft.written_in[1]}"):
        for key, needed in (
            ("for each", "require"),
            ("attestation needed when", "attested by"),
            ("only if claimed", "attested by"),
            ("only if claimed", "alternative to"),
        ):
            is_there = needed in record.tree.keys or (needed == "require" and "needs" in record.tree.keys)
            if key in record and not is_there and record.keys() == record.tree.keys.keys():
                problems.add("missing-key", f"'{key}' needs '{needed}' beside it.", record.place(key), "Add it.")
        for name, passage in (*_taken(record, passages, problems), ("", record)):
            clause.written[name] = passage.tree if name else draft.written.tree
            clause.examples += [Example(tree, name) for tree in passage.get("examples", ())]
            overridden = draft.overridden if name else ()
            defined = _table_columns(passage["table"], problems) if "table" in passage else []
            defined = [each for each in defined if each.name not in draft.overridden]
            defined += _definitions(passage.get("define"), problems)
            clause.definitions += [each for each in defined if each.name.partition(".")[0] not in overridden]
            readings = (each for each in readings_of(passage) if each.name not in overridden)
            clause.readings += [each for each in readings if edition.id in (each.only_in or [edition.id])]
    clause.written |= {CHANGE_BY + changer: change.tree for (changer, _), change in draft.changes}
    for name, each in record.get("derive", {}).items():
        clause.derivations.append((Span(record["derive"].tree.keys[name]), each["when"], each["then"]))
    for definition in clause.definitions:
        definition.clause = clause
    return clause


def _needed(record: Record) -> list[Expr]:
    return [needs(record["needs"], Span(record.tree.keys["needs"]))] if "needs" in record else []


def readings_of(record: Record) -> list[Reading]:
    return [
        Reading(
            name,
            each["status"],
            each["applied"],
            each["why"],
            record["readings"].place(name),
            each.get("prints", ""),
            each.get("language", ""),
            tuple(each.get("figures", ())),
            tuple(edition.text for edition in each.get("only in", ())),
            each.get("from", datetime.date.min),
        )
        for name, each in record.get("readings", {}).items()
    ]


def _taken(record: Record, passages: dict[str, Record], problems: Problems) -> list[tuple[str, Record]]:
    for name in record.get("take", ()):
        if name.text not in passages:
            message = f"there is no shared passage '{name.text}'."
            problems.add("unknown-name", message, name.place(), suggest(name.text, passages))
    return [(name.text, passages[name.text]) for name in record.get("take", ()) if name.text in passages]


def _definitions(written: Record | None, problems: Problems) -> list[Definition]:
    found = []
    for head, (formula, members, naming) in (written or {}).items():
        assert written
        span = Span(written.tree.keys[head])
        if (parts := _HEAD.fullmatch(head)) and is_name(parts[1]):
            parameters = tuple(re.findall(r"\w+", parts[2] or ""))
            found.append(Definition(parts[1], formula, span, parameters, members, naming))
            found += column_definitions(found[-1]) if formula.op == "generate" else []
        else:
            hint = "Use letters, digits and underscores, and start with a letter."
            hint = "Formulas use this word themselves. Choose another." if parts else hint
            problems.add("spelling", f"'{head}' cannot be a name.", span.place(), hint)
    return found


def _table_columns(table: Record, problems: Problems) -> list[Definition]:
    """A function for each column after the first."""
    argument, *names = table["columns"] or [None]
    if not names or len(table["rows"]) < 2:
        problems.add("table", "a table needs at least two columns and two rows.", table.tree.place())
    rows = [_row(cells, table, problems) for cells in table["rows"]]
    columns = list(zip(*rows, strict=True)) if len(rows) > 1 and all(rows) and _is_sound(rows, problems) else []
    found = []
    for index, name in enumerate(names, 1):
        formula = invalid(name)
        if columns:
            x, y = ([cell.value for cell in columns[each]] for each in (0, index))
            held = table.get("beyond the ends") == "end value"
            points = Points(_amounts(x), _amounts(y), x[0].unit, y[0].unit, held)
            formula = Expr("table", (Expr("name", (), argument.text, Span(argument)),), points, Span(name))
        cells = list(zip(columns[0], columns[index], strict=True)) if columns else []
        found.append(Definition(name.text, formula, Span(name), (argument.text,), cells=cells))
    return found


def _amounts(column: list[Quantity]) -> tuple[float, ...]:
    return tuple(cell.amount for cell in column)


def _row(cells: list[Scalar], table: Record, problems: Problems) -> list[Expr]:
    if len(cells) != len(table["columns"]):
        for left, right in pairwise(cells):
            touching = left.line == right.line and left.column + len(left.text) + 1 == right.column
            if touching and left.text.isdecimal() and right.text.isdecimal():
                joined = Scalar(left.source, left.line, left.column, f"{left.text},{right.text}")
                problems.keep(comma_in_number(Span(joined)))
                return []
        message = f"the row has {len(cells)} numbers, but the table has {len(table['columns'])} columns."
        problems.add(
            "table", message, cells[0].place() if cells else table.place("rows"), "Part the numbers with ', '."
        )
        return []
    row = [_cell(cell, problems) for cell in cells]
    return [cell for cell in row if cell] if all(row) else []


def _cell(cell: Scalar, problems: Problems) -> Expr | None:
    formula: Expr | None = LINE.read(cell, "rows", problems)
    if formula and formula.op == "negate" and formula.args[0].op == "quantity":
        digits, unit = formula.args[0].value
        return Expr("quantity", (), Quantity("-" + digits, unit), formula.span)
    if formula and formula.op != "quantity":
        problems.add("table", f"'{cell.text}' is not a number.", cell.place(), "A table holds numbers only.")
        return None
    return formula


def _is_sound(rows: list[list[Expr]], problems: Problems) -> bool:
    before = len(problems.found)
    for above, row in pairwise(rows):
        for first, cell in zip(rows[0], row, strict=True):
            if cell.value.unit.dimension != first.value.unit.dimension:
                message = f"'{cell.span.text}' is not in the unit of its column."
                problems.add("unit", message, cell.span.place(), "Give every row the same unit.", first.span.place())
        if row[0].value.amount <= above[0].value.amount:
            message = f"the table is out of order: {row[0].span.text} follows {above[0].span.text}."
            problems.add("table-order", message, row[0].span.place(), "The first column must rise.")
    return len(problems.found) == before
