"""Which file of a language words what."""

from __future__ import annotations

from pathlib import Path

from keelrule.rulebook.model import Edition, Reading, Rulebook

# Keelrule's own words, a file for each part of the product. A key is looked for in this order.
MESSAGE_FILES = ["messages", "formulas", "report", "pictures", "tables", "blank", "page", "answers", "review"]
# Errors and warnings about ship files. Their English stands in the engine.
REFUSALS_FILE = "refusals"


def wording_file(edition: Edition, edition_id: str) -> str:
    return (
        f"definitions/{edition.regulation}" if edition.kind == "definitions" else f"{edition.regulation}/{edition_id}"
    )


def reading_file(reading: Reading, rulebook: Rulebook) -> str:
    """The rule file that holds it, as readings.yaml names it."""
    return Path(reading.place.file).relative_to(rulebook.folder_of(reading.place)).with_suffix("").as_posix()
