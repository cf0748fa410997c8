"""Editions of a layer whose text was taken from one that has since been amended."""

from __future__ import annotations

from collections.abc import Iterator

from keelrule.errors import Diagnostic
from keelrule.language.printer import formula_text
from keelrule.rulebook.loader import LoadedRulebook
from keelrule.rulebook.model import Edition
from keelrule.rulebook.provisions import Provision
from keelrule.workbench.editions.comparison import FATES, ClauseChange, compare
from keelrule.workbench.lint.findings import WARNING, finding, some

_LONGEST_SHOWN = 30


def overtaken(rulebook: LoadedRulebook, editions: list[Edition]) -> Iterator[Diagnostic]:
    for own in editions:
        base = own.base
        if base is None or base.origin.depth == own.origin.depth:
            continue
        record = rulebook.library.files[own.regulation, own.id]
        known = {each.text for each in record.get("aware of", ())}
        beneath = [each for each in own.siblings if each.origin.depth < own.origin.depth and each.flag == base.flag]
        later = [each for each in beneath if each.in_force_from > base.in_force_from]
        # A layer that has an edition on the later text has taken it up.
        known |= {one.id for each in own.siblings if each.origin == own.origin for one in each.ancestry()}
        if later and (latest := later[-1]).id not in known:
            link = "amends" if own.amends_base else "follows"
            message = f"{own.id} {link} {base.id}, but {latest.id} takes that text's place on {latest.in_force_from}"
            hint = f"To take that up, write '{link}: {latest.id}'. To keep the older text, add 'aware of: {latest.id}'."
            if latest.is_held:
                message += f": {_changes(base, latest)}"
                hint += f" For the whole, run 'keelrule diff {own.regulation} {base.id} {latest.id}'."
            yield finding(WARNING, "since-amended", f"{message}.", record[link].place(), hint, "", latest.place)


def _changes(old: Edition, new: Edition) -> str:
    found = compare(old, new)
    told = [
        f"{fate} {some(map(_clause, changes), 10)}"
        for fate in FATES
        if fate != "unchanged" and (changes := found.having(fate))
    ]
    told += [f"changed what it draws from {each.new.regulation}" for each in found.borrowed]
    return "it has " + "; ".join(told) if told else "its clauses say the same"


def _clause(change: ClauseChange) -> str:
    """With each figure or short formula that it defines otherwise."""
    pairs = ((each.either.name, _text(each.old), _text(each.new)) for each in change.differences)
    figures = [f"{name} from {old} to {new}" for name, old, new in pairs if name and old and new]
    return f"clause {change.either.number}" + f" ({', '.join(figures)})" * bool(figures)


def _text(provision: Provision | None) -> str:
    text = formula_text(provision.formula) if provision and provision.formula else ""
    return text if len(text) <= _LONGEST_SHOWN else ""
