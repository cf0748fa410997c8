"""The command that starts the page and the HTTP API."""

from __future__ import annotations

from importlib.util import find_spec
from pathlib import Path

import click

from keelrule.cli import options
from keelrule.cli.output import ALL_MET, complain
from keelrule.errors import Diagnostic, KeelruleError, install_hint
from keelrule.rulebook.folder import Rules

TIME_LIMIT = 300  # seconds
_WEB_MODULES = ("fastapi", "uvicorn", "python_multipart")


@click.command()
@click.option(
    "--port",
    type=click.IntRange(0, 2**16 - 1),
    default=8765,
    metavar="N",
    show_default=True,
    help="0 chooses a free one.",
)
@click.option("--host", default="127.0.0.1", metavar="ADDRESS", show_default=True, help="The address to listen on.")
@click.option(
    "--time-limit",
    type=click.IntRange(min=1),
    default=TIME_LIMIT,
    metavar="SECONDS",
    show_default=True,
    help="Stop an audit that takes longer.",
)
@options.together(options.rules, options.texts)
def serve(port: int, host: str, time_limit: int, rules: Rules, texts: Path | None) -> int:
    """Start the local web page and HTTP API."""
    if missing := [name for name in _WEB_MODULES if find_spec(name) is None]:
        message = f"the page needs the extra 'web', which is not installed (no {', '.join(missing)})."
        raise KeelruleError(Diagnostic("missing-extra", message, hint=install_hint("web")))
    from keelrule.web.audit_queue import AuditQueue
    from keelrule.web.desk import Desk
    from keelrule.web.server import Server

    desk = Desk(rules, texts, queue=AuditQueue(time_limit))
    wording = desk.wording()  # bad rules are refused before anything is served
    complain(wording.texts.notices if wording.texts else ())
    server = Server(host, port, desk)
    if not server.is_private:
        click.echo("keelrule: warning: other machines can reach the page, which has no login or encryption.", err=True)
    click.echo(f"Keelrule is at {server.url}  Press Ctrl+C to stop it.", err=True)
    server.run()
    return ALL_MET
