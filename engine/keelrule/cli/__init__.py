"""The command line: parse, call, print. Each command imports what it needs when it runs."""

from __future__ import annotations

import atexit
import contextlib
import errno
import gc
import io
import os
import signal
import sys
from collections.abc import Sequence
from importlib import import_module

import click

from keelrule import __version__
from keelrule.cli.output import BAD_INPUT, complain, unwritable
from keelrule.cli.progress_line import ProgressLine
from keelrule.errors import KeelruleError, printable
from keelrule.progress import listening

INTERRUPTED = 130
_ENDING_SIGNALS = ("SIGTERM", "SIGHUP", "SIGBREAK")

# Each command's module in this folder. It is imported when it is wanted, so that an audit pays for no other.
COMMANDS = {
    "applies": "audit",
    "check": "audit",
    "concord": "concord",
    "copy": "copy",
    "diff": "editions",
    "explain": "audit",
    "find": "find",
    "hydrostatics": "hydrostatics",
    "impact": "impact",
    "lint": "lint",
    "lsp": "lsp",
    "new": "new",
    "review": "review",
    "schema": "schema",
    "serve": "serve",
    "show": "editions",
    "stability": "stability",
    "test": "examples",
}


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return sorted(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        # For a name that is mistyped, all are added, since click suggests from those that it has.
        for module in [COMMANDS[cmd_name]] if cmd_name in COMMANDS else COMMANDS.values():
            for each in vars(import_module(f"{__name__}.{module}")).values():
                if isinstance(each, click.Command):
                    self.add_command(each)
        return super().get_command(ctx, cmd_name)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100})
@click.version_option(__version__, prog_name="keelrule")
def keelrule() -> None:
    """Audit ships against the MARPOL Annex I rules on construction, stability and equipment.

    Exit status: 0 nothing fails and nothing is open; 1 something fails; 2 bad input or bad rules;
    3 nothing fails, but something is undetermined or awaits attestation.
    """


class _Terminated(BaseException):
    """Unwinds the run as Ctrl+C does, so that no draft, temporary folder or worker is left behind."""


def _terminate(number: int, frame: object) -> None:
    raise _Terminated(number)


def run() -> None:
    """The whole life of a process that is there to run one command."""
    status = BAD_INPUT

    def leave() -> None:
        for stream in (sys.stdout, sys.stderr):
            with contextlib.suppress(OSError, ValueError, AttributeError):  # its reader has gone, or it never had one
                stream.flush()
        os._exit(status)

    # Registered first, it runs last, and spares only the freeing of each object in turn.
    atexit.register(leave)
    # NumPy's threads for linear algebra would only spin: our matrices are small.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    for number in (getattr(signal, name) for name in _ENDING_SIGNALS if hasattr(signal, name)):
        if signal.getsignal(number) is signal.SIG_DFL:
            signal.signal(number, _terminate)
    try:
        status = main()
    except _Terminated as ending:
        signal.signal(ending.args[0], signal.SIG_DFL)
        signal.raise_signal(ending.args[0])
    except SystemExit as ending:
        # click exits with 0 after shell completion, and with 1, which would read as "fails", on a closed pipe.
        status = BAD_INPUT if ending.code else 0
    sys.exit(status)


def main(argv: Sequence[str] | None = None) -> int:
    """Runs a command and gives its exit status."""
    # Loading makes a great many objects that all live on, and looking among them for garbage takes a fifth of the time.
    gc.set_threshold(2**20, 10, 10)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    try:
        with listening(ProgressLine()):
            return int(keelrule.main(argv, "keelrule", standalone_mode=False) or 0)
    except click.ClickException as error:
        error.show()
    except KeelruleError as error:
        complain(error.diagnostics)
    except (click.Abort, KeyboardInterrupt):
        return INTERRUPTED
    except Exception as error:
        if isinstance(error, OSError) and error.errno == errno.ENOSPC:  # as in --help, or a workbook's temporary folder
            complain([unwritable(error, "the result")])
            return BAD_INPUT
        # Python's own status for a crash is 1, which would read as "fails".
        if os.environ.get("KEELRULE_DEBUG"):
            raise
        with contextlib.suppress(OSError):
            click.echo(f"keelrule: error: a fault in Keelrule itself: {printable(repr(error))}", err=True)
            click.echo("      No verdict stands. Set KEELRULE_DEBUG=1 for the details, and report them.", err=True)
    return BAD_INPUT
