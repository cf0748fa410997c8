"""Every key of every kind of rule file. The loader reads by these, so they cannot fall out of date."""

from __future__ import annotations

from typing import get_args

from keelrule.errors import Diagnostic, RuleError, suggest
from keelrule.files.tree import Mapping, Scalar, Tree
from keelrule.language.units import Unit, parse_unit, unit_names
from keelrule.rulebook.formulas import FORMULA, IDENTIFIER, LAYOUT, LINE, laid_out
from keelrule.rulebook.shapes import (
    DAY,
    TEXT,
    YES_NO,
    Form,
    Key,
    Leaf,
    ListOf,
    MapOf,
    Problems,
    Shape,
    one_of,
    pattern,
)
from keelrule.ships.schema import FactKind

FORMAT = "1"
LANGUAGES = ("en", "da", "de", "lt")
READING_STATUSES = (
    "our reading",
    "interpretation",
    "misprint",
    "unconfirmed",
    "seen in translation",
    "translation differs",
    "not held",
)


def _format(scalar: Scalar) -> str:
    if scalar.text != FORMAT:
        message = f"this Keelrule reads files of format {FORMAT}, not {scalar.text}."
        raise RuleError(Diagnostic("format", message, scalar.place(), "Upgrade Keelrule, or correct the number."))
    return FORMAT


def _unit(scalar: Scalar) -> Unit:
    if (unit := parse_unit(scalar.text)) is None:
        hint = suggest(scalar.text, unit_names())
        raise RuleError(Diagnostic("unknown-unit", f"'{scalar.text}' is not a unit.", scalar.place(), hint))
    return unit


NAME = pattern("a name of letters, digits and underscores", r"[^\W\d]\w*")
CLAUSE_NUMBER = pattern("a clause number such as 4.2.1 or 3.a", r"([A-Z] )?\w+(\.\w+)*")
CELL = Leaf("a number", lambda scalar: scalar)
UNIT = Leaf("a unit", _unit)
FORMAT_KEY = {"format": Key(Leaf(FORMAT, _format, (FORMAT,)), f"The version of the file format: {FORMAT}.", True)}

DEFINITION_LAYOUT = Form(
    "a definition",
    LAYOUT.keys | {"for each": Key(LINE, "The members for which results give this value.")},
)


class DefinitionShape(Shape):
    """Gives the formula, and the members that it is for."""

    def read(self, tree: Tree, key: str, problems: Problems) -> object:
        if not isinstance(tree, Mapping):
            return FORMULA.read(tree, key, problems), None
        record = DEFINITION_LAYOUT.read(tree, key, problems)
        return laid_out(record, problems), record.get("for each")


READING = Form(
    "a reading",
    {
        "status": Key(one_of(*READING_STATUSES), "What kind of reading it is, and how well it is confirmed.", True),
        "language": Key(one_of(*LANGUAGES), "The language version that the reading is about."),
        "prints": Key(TEXT, "What the text prints."),
        "applied": Key(TEXT, "What Keelrule applies.", True),
        "why": Key(TEXT, "The reason.", True),
        "figures": Key(ListOf(TEXT), "Figures of the rule that the printed text lacks, and this reading explains."),
    },
)
READINGS = {"readings": Key(MapOf(READING), "How unclear, misprinted or unconfirmed points are read, by name.")}

TABLE = Form(
    "a table",
    {
        "columns": Key(ListOf(NAME), "The argument's name, then the name of each column's function.", True),
        "beyond the ends": Key(one_of("end value", "unknown"), "What an argument outside the table gives."),
        "rows": Key(ListOf(ListOf(CELL)), "The rows, in rising order of the first column.", True),
    },
)

PASSAGE = Form(
    "a shared passage",
    {
        "define": Key(MapOf(DefinitionShape()), "Names and their formulas. 'name(a, b)' takes arguments."),
        "table": Key(TABLE, "A table to interpolate in."),
        **READINGS,
    },
)

CLAUSE = Form(
    "a clause",
    {
        "clause": Key(CLAUSE_NUMBER, "The paragraph's number.", True),
        "applies when": Key(FORMULA, "The ships that the whole regulation binds."),
        "only when": Key(FORMULA, "The ships that this clause and its sub-clauses bind."),
        "except when": Key(FORMULA, "The ships that this clause and its sub-clauses do not bind."),
        "take": Key(ListOf(IDENTIFIER, lone=True), "Shared passages that this clause makes its own."),
        **PASSAGE.keys,
        "for each": Key(FORMULA, "The members that must each meet the requirement."),
        "require": Key(ListOf(FORMULA, lone=True), "What must hold."),
        "attested by": Key(one_of("surveyor", "administration"), "Who judges what cannot be calculated."),
        "attestation needed when": Key(FORMULA, "Where the judgement is needed, if not always."),
        "alternative to": Key(
            ListOf(CLAUSE_NUMBER, lone=True), "The clauses that a ship may meet this one instead of."
        ),
        "notes": Key(ListOf(CLAUSE_NUMBER), "The passages of guidance that bear on this clause."),
    },
    heading="clause",
)
CLAUSES = Key(ListOf(CLAUSE), "Every paragraph, in the order of the text.")

# What the regulations of one edition have in common. A regulation's own file may say otherwise.
EDITION_KEYS = {
    "source": Key(TEXT, "The instrument that holds the text."),
    "in force from": Key(DAY, "The first day on which the text is law."),
    **READINGS,
}
EDITION_ID = {"edition": Key(IDENTIFIER, "The edition's short name, which is also the file's.", True)}
USES = {"uses": Key(ListOf(IDENTIFIER), "The files of definitions and the regulations whose names this one uses.")}

REGULATION_FILE = Form(
    "a regulation's file",
    {
        **FORMAT_KEY,
        "regulation": Key(IDENTIFIER, "The regulation's subject, which is also the folder's name.", True),
        **EDITION_ID,
        "number": Key(TEXT, "The regulation's number in this edition."),
        **EDITION_KEYS,
        "new regulation": Key(YES_NO, "No earlier text existed, so nothing applied before this one."),
        **USES,
        "reports": Key(ListOf(NAME), "The values that results give."),
        "clauses": CLAUSES,
    },
)
GUIDANCE_FILE = Form(
    "a file of guidance",
    {
        **FORMAT_KEY,
        "guidance": Key(IDENTIFIER, "The document's name, which is also the folder's.", True),
        **EDITION_ID,
        **EDITION_KEYS,
        "clauses": CLAUSES,
    },
)
DEFINITIONS_FILE = Form(
    "a file of definitions",
    {
        **FORMAT_KEY,
        "definitions": Key(IDENTIFIER, "The name by which regulations use this file.", True),
        "number": Key(TEXT, "The number of the regulation that holds these definitions.", True),
        "source": EDITION_KEYS["source"],
        **USES,
        "clauses": CLAUSES,
    },
)
PASSAGES_FILE = Form(
    "a file of shared passages",
    {
        **FORMAT_KEY,
        "passages": Key(IDENTIFIER, "The file's name.", True),
        "source": EDITION_KEYS["source"],
        "shared": Key(MapOf(PASSAGE), "The passages, by the names that clauses take them by.", True),
    },
)
EDITION_FILE = Form("an edition's file", {**FORMAT_KEY, **EDITION_ID, **EDITION_KEYS})

DERIVED_WHEN = Form(
    "a conditional derivation",
    {"when": Key(FORMULA, "Where the fact can be derived.", True), "then": Key(FORMULA, "Its value there.", True)},
)


class Derivation(Shape):
    """Gives the condition, if there is one, and the formula."""

    def read(self, tree: Tree, key: str, problems: Problems) -> object:
        if isinstance(tree, Mapping) and "when" in tree.keys:
            record = DERIVED_WHEN.read(tree, key, problems)
            return record and (record["when"], record["then"])
        return None, FORMULA.read(tree, key, problems)


FACT = Form(
    "a fact",
    {
        "kind": Key(one_of(*get_args(FactKind)), "What the value is. A unit implies a number, and options a choice."),
        "unit": Key(UNIT, "The unit of a bare number."),
        "against": Key(UNIT, "The unit of a curve's first column."),
        "options": Key(ListOf(NAME), "The words to choose from."),
        "symbol": Key(NAME, "What formulas call it, beside its key."),
        "required": Key(YES_NO, "It cannot be left out."),
        "at least": Key(LINE, "The least possible value."),
        "more than": Key(LINE, "A value that every possible one exceeds."),
        "at most": Key(LINE, "The greatest possible value."),
        "rising": Key(YES_NO, "The curve's values never fall."),
        "may be none": Key(YES_NO, "The date need not exist."),
        "not after": Key(NAME, "A date that this one is never later than."),
        "derived": Key(Derivation(), "How it follows from other facts when it is left out."),
        "assumed": Key(FORMULA, "What is taken when it is left out. Results that rest on it say so."),
    },
)
COLLECTION = Form(
    "a list of the ship file",
    {
        "each": Key(NAME, "What one member is called.", True),
        "named alone": Key(YES_NO, "Formulas name its facts without the member's name and a point."),
        "listed in": Key(NAME, "The list whose members hold this one, if not the ship."),
        "belongs to": Key(NAME, "The list in which each member names its owner."),
        "facts": Key(MapOf(FACT), "The keys of one member.", True),
    },
)
CHECK = Form(
    "a check",
    {
        "about": Key(NAME, "The key that the message points to.", True),
        "for each": Key(NAME, "The list whose members are checked, if not the ship."),
        "only when": Key(FORMULA, "Where the check is made."),
        "require": Key(FORMULA, "What holds for every real ship.", True),
        "warn only": Key(YES_NO, "The ship is audited all the same."),
    },
)
CHECKS = MapOf(CHECK)

# A file's kind is told by the first of these keys that it has.
FILE_FORMS = {
    "regulation": REGULATION_FILE,
    "guidance": GUIDANCE_FILE,
    "definitions": DEFINITIONS_FILE,
    "passages": PASSAGES_FILE,
}
