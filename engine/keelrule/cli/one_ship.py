"""What the commands that look at one ship's model share."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

import click

from keelrule.cli import options
from keelrule.cli.output import as_text, emit

if TYPE_CHECKING:
    from keelrule.reports.prose.phrases import Phrases

FORMATS = ("text", "json")

T = TypeVar("T")


class OneShip:
    """`ships` holds the chosen ship, and is None if she cannot be read."""

    def __init__(self, file: Path, name: str | None, regulations: Sequence[str], chosen: dict[str, Any]) -> None:
        import numpy as np

        from keelrule.cli.invocation import Invocation
        from keelrule.findings.flotation import row_named
        from keelrule.reports.prose.diagnostics import refusing_in, translated_line
        from keelrule.ships.schema import SHIPS

        chosen["output_format"] = options.format_of(chosen["output_format"], chosen["output"], FORMATS)
        self._invocation = Invocation((file,), only=regulations, **chosen)
        self.question, ships, self.phrases = self._invocation.prepare()
        if name is None and len(ships) > 1:
            raise click.UsageError("The file holds several ships. Name one with --ship.")
        self.refusing = partial(refusing_in, self.phrases.wording)
        with self.refusing():
            row = 0 if name is None else row_named(ships, SHIPS, name, "--ship")
        self.ships = ships.only(np.arange(len(ships)) == row) if len(ships) and not ships.errors(row) else None
        self._warnings = [translated_line(each, self.phrases.wording) for each in ships.told(row)] if self.ships else []

    def show(
        self, found: T, data: Callable[[T, Phrases], dict[str, Any]], text: Callable[[T, Phrases], Iterable[str]]
    ) -> None:
        from keelrule.reports.json_report import dumped, heading
        from keelrule.reports.text.terminal import wrapped

        invocation, phrases = self._invocation, self.phrases
        if invocation.output_format == "json":
            lines = [dumped(heading(self.question) | data(found, phrases) | {"warnings": self._warnings})]
        else:
            lines = [*text(found, phrases), *["", phrases.say("report.warnings")] * bool(self._warnings)]
            lines += [line for each in self._warnings for line in wrapped(each, 4, "  -")]
        emit(as_text(lines), invocation.output, invocation.inputs(phrases))
