"""What an amendment does to one clause: the keys that it changes, and what it leaves the clause without."""

from __future__ import annotations

from keelrule.files.tree import Mapping
from keelrule.rulebook.form_kit import Record

WITHOUT = "without"

# These hold named entries, of which a change gives only those that differ.
_BY_NAME = ("define", "derive", "readings")
# Each group is one job that a clause may do. Any key of the group does it.
_JOBS = (("require", "needs", "meets"), ("attested by",), ("applies when",), ("only when", "except when"))


def bare(head: str) -> str:
    """A defined name, less its arguments."""
    return head.partition("(")[0].strip()


def named_in(record: Record) -> set[str]:
    """The names that it defines or derives, and those of its readings."""
    return {bare(head) for key in _BY_NAME for head in record.get(key, ())}


def dropped_by(record: Record) -> set[str]:
    return {each.text for each in record.get(WITHOUT, ())}


def with_change(old: Record, change: Record) -> Record:
    """The clause as if it had been written out. Each part keeps the place where it was written."""
    dropped = dropped_by(change)
    merged = _overlaid(old, change, {*dropped, "examples"})
    for key in _BY_NAME:
        if key in old and key not in dropped:
            own = change.get(key) or Record(Mapping(change.tree.source, change.tree.line, change.tree.column))
            merged[key] = _overlaid(old[key], own, dropped)
    # The members for which a value is reported do not go with its formula.
    for head, (formula, members, naming) in change.get("define", {}).items():
        _, old_members, old_naming = old.get("define", {}).get(head, (None, None, None))
        merged["define"][head] = formula, members or old_members, naming or old_naming
    return merged


def names_alone(record: Record) -> Record:
    """The clause with what it defines, which others may use, and with nothing that it requires."""
    blank = Record(Mapping(record.tree.source, record.tree.line, record.tree.column))
    return _overlaid(record, blank, set(record.tree.keys) - {"clause", "define", "table", "take"})


def _overlaid(old: Record, new: Record, dropped: set[str]) -> Record:
    heads = {bare(head): (head, old) for head in old.tree.keys if bare(head) not in dropped}
    heads |= {bare(head): (head, new) for head in new.tree.keys}
    merged = Record(Mapping(new.tree.source, new.tree.line, new.tree.column))
    for head, record in heads.values():
        merged.tree.keys[head], merged.tree.values[head] = record.tree.keys[head], record.tree.values[head]
        if head in record:
            merged[head] = record[head]
    return merged


def lost_jobs(old: Record, new: Record, below: list[Record]) -> tuple[str, ...]:
    """The keys whose job the new text no longer does, in itself or in new sub-clauses, and does not say so."""
    meant, lost = dropped_by(new), []
    for keys in _JOBS:
        if _count(keys, [new, *below]) < _count(keys, [old]) and meant.isdisjoint(keys):
            lost.append(min(keys, key=lambda key: (key not in old, key in new)))
    return tuple(lost)


def _count(keys: tuple[str, ...], records: list[Record]) -> int:
    return sum(len(each[key]) if key in ("require", "needs") else 1 for each in records for key in keys if key in each)
