"""Results to standard output or a file, and problems to standard error."""

from __future__ import annotations

import os
import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

from keelrule.answering.formats import encoded
from keelrule.errors import Diagnostic, InputError, Place, cause_of

ALL_MET, FAILS, BAD_INPUT, OPEN = 0, 1, 2, 3


def complain(problems: Iterable[Diagnostic]) -> None:
    sys.stderr.writelines(f"{problem}\n\n" for problem in problems)


def as_text(lines: Iterable[str]) -> Iterator[str]:
    return (line + "\n" for line in lines)


def emit(chunks: Iterable[str | bytes], target: Path | None, inputs: Sequence[Path] = ()) -> None:
    """Bytes are only for a file."""
    if target is not None:
        with replacing(target, inputs) as draft, draft.open("wb") as file:
            file.writelines(encoded(chunks))
        return
    chunks = iter(chunks)
    try:
        sys.stdout.writelines(map(str, chunks))
        sys.stdout.flush()
    except BrokenPipeError:
        # The reader has seen enough, but the exit status is still that of every ship.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        for _ in chunks:
            pass


def spare(inputs: Sequence[Path], target: Path | None) -> None:
    """Refuses a target that is one of the inputs, by whatever name."""
    for each in inputs:
        with suppress(OSError):  # a target that is not there is no input
            if target and target.samefile(each):
                message = "this is one of the input files."
                raise InputError(Diagnostic("overwrite", message, Place(str(target)), "Give -o another name."))


@contextmanager
def replacing(target: Path, inputs: Sequence[Path] = ()) -> Iterator[Path]:
    """A path to write, which takes the target's place only when it is whole."""
    place = Place(str(target))
    try:
        spare(inputs, target)
        if target.exists() and not target.is_file() and not target.is_dir():
            yield target  # a device or a pipe
            return
        final = target.resolve()
        draft = final.with_name(f".{final.name}.{os.getpid()}.part")
        try:
            yield draft
            draft.replace(final)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        message = f"the file cannot be written: {cause_of(error)}."
        raise InputError(Diagnostic("unwritable", message, place, "Check the folder and its permissions.")) from None
