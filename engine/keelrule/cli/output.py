"""Results to standard output or a file, and problems to standard error."""

from __future__ import annotations

import errno
import os
import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

from keelrule.answering.formats import encoded
from keelrule.errors import Diagnostic, InputError, Place, cause_of

ALL_MET, FAILS, BAD_INPUT, OPEN = 0, 1, 2, 3


def complain(problems: Iterable[Diagnostic]) -> None:
    with suppress(OSError):  # there is nowhere left to say so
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
    if all(_printed(str(chunk)) for chunk in chunks) and _printed("", flush=True):
        return
    message = "standard output was closed by its reader, so the rest of the result is not shown."
    complain([Diagnostic("closed-pipe", message, severity="note")])
    for _ in chunks:  # the exit status is still that of every ship
        pass


def _printed(text: str, flush: bool = False) -> bool:
    """False if the reader has left. Raises InputError for any other failure, such as a full disk."""
    if sys.stdout is None:
        return False
    try:
        sys.stdout.write(text)
        if flush:
            sys.stdout.flush()
    except OSError as error:
        with suppress(OSError):  # or what is left in the buffer would fail again at exit
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        # Windows calls a closed pipe an invalid argument.
        if isinstance(error, ConnectionError) or error.errno == errno.EINVAL:
            return False
        raise InputError(unwritable(error, "standard output")) from None
    return True


def unwritable(error: OSError, what: str, place: Place | None = None) -> Diagnostic:
    hint = "Check the folder and its permissions." if place else "What was written is not the whole result."
    if error.errno == errno.ENOSPC:
        hint = "Free some space, or write to another disk." + f" {hint}" * (not place)
    return Diagnostic("unwritable", f"{what} cannot be written: {cause_of(error)}.", place, hint)


def is_stream(target: Path) -> bool:
    """Whether it is a device or a pipe."""
    with suppress(OSError):  # which writing to it will report
        return target.exists() and not target.is_file() and not target.is_dir()
    return False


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
        if is_stream(target):
            yield target
            return
        final = target.resolve()
        draft = final.with_name(f".{final.name}.{os.getpid()}.part")
        try:
            yield draft
            draft.replace(final)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise InputError(unwritable(error, "the file", place)) from None
