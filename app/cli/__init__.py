"""The command line."""

import gc
import os
import signal
import sys
import tempfile
from concurrent.futures import BrokenExecutor
from contextlib import suppress
from typing import Annotated

import typer

from beamcheck import __version__
from beamcheck.cli import check, compare, design, explain, progress, rules, setup, tables, template, waive
from beamcheck.engine.errors import InputError
from beamcheck.output import printable

BAD_INPUT, INCOMPLETE, INTERRUPTED = 2, 4, 130

app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None)
app.command()(check.check)
app.command()(explain.explain)
app.command()(design.design)
app.command()(waive.waive)
app.command()(template.template)
app.command()(setup.setup)
app.command()(tables.convert)
app.command()(compare.compare)
app.command()(rules.schema)
app.add_typer(rules.app, name="rules")


def _show_version(asked: bool) -> None:
    if asked:
        typer.echo(f"beamcheck {__version__}")
        raise typer.Exit


@app.callback()
def _beamcheck(
    version: Annotated[bool, typer.Option("--version", callback=_show_version, help="Show the version.")] = False,
) -> None:
    """Audit reinforced-concrete beams against ACI 318, clause by clause."""


def main() -> None:
    # Python finds this folder by writing a file in it, which an interruption later on could leave behind.
    with suppress(OSError):
        tempfile.gettempdir()
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    # A closed terminal must clean up too, unless the run is under nohup.
    if hasattr(signal, "SIGHUP") and signal.getsignal(signal.SIGHUP) is not signal.SIG_IGN:
        signal.signal(signal.SIGHUP, signal.default_int_handler)
    # An audit makes many small objects and keeps few, so the collector's usual pace is wasted on it.
    gc.set_threshold(50_000, 20, 100)
    try:
        with progress.shown():
            app()
    except InputError as error:
        _stop(str(error), BAD_INPUT)
    except BrokenExecutor:
        _stop(
            "A worker process died, so the run is incomplete. Run it again, with fewer --jobs if memory is short.",
            INCOMPLETE,
        )
    except KeyboardInterrupt:
        _stop("Interrupted.", INTERRUPTED)
    except Exception as error:
        if os.environ.get("BEAMCHECK_DEBUG"):
            raise
        _stop(
            f"The run is incomplete ({type(error).__name__}: {error}). Set BEAMCHECK_DEBUG=1 to see where.", INCOMPLETE
        )


def _stop(message: str, code: int) -> None:
    with suppress(OSError):
        print(printable(message), file=sys.stderr)
    sys.exit(code)
