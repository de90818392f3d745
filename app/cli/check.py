"""beamcheck check"""

import gc
import os
import sys
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import closing
from enum import StrEnum
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

from typer import Exit, Option

from beamcheck.cli import options, progress
from beamcheck.engine.errors import InputError, Location
from beamcheck.output import destination, format_of, printable, warn_of_suffix
from beamcheck.reports import MODULES

if TYPE_CHECKING:
    from beamcheck.batch import Done

# A fix costs many audits, so a whole building gets them only on request.
MOST_BEAMS_FIXED_UNASKED = 100


class Format(StrEnum):
    text = "text"
    json = "json"
    html = "html"
    pdf = "pdf"
    xlsx = "xlsx"


def check(
    files: options.Files,
    code: options.Code = None,
    engine: options.EngineOption = options.Engine.compiled,
    format: Annotated[
        Format | None, Option(help="The report's format; by default that of OUT's suffix, or text.")
    ] = None,
    output: options.Output = None,
    strict: Annotated[bool, Option("--strict", help="Count advisories as failures.")] = False,
    jobs: Annotated[
        int | None, Option(min=1, metavar="N", help="Worker processes; by default one a core for a large batch.")
    ] = None,
    units: options.UnitsOption = None,
    forces: options.Forces = None,
    combinations: options.Combinations = None,
    setup: options.Setup = None,
    model: options.Model = None,
    waivers: Annotated[Path | None, Option(metavar="FILE", help="Findings that an engineer has accepted.")] = None,
    fixes: Annotated[bool | None, Option("--fixes/--no-fixes", help="Propose a fix for each failure.")] = None,
    long: Annotated[
        bool, Option("--long", "--all-proofs", help="The long form of a page or PDF: every finding, and every proof.")
    ] = False,
) -> None:
    """Audit beams. Exits 0 if all pass, 1 on a failure, 2 on bad input, 3 if something is undecided."""
    from beamcheck.batch import audit_all, usual_jobs
    from beamcheck.job import EXIT_CODES, prepare, tally
    from beamcheck.result import worst

    chosen = format.value if format else format_of(output) if format_of(output) in MODULES else "text"
    if chosen in ("xlsx", "pdf") and output is None and sys.stdout.isatty():
        raise InputError(
            Location(f"--format {chosen}"), "this cannot be shown in a terminal", f"add -o report.{chosen}"
        )
    warn_of_suffix(output, chosen, "check writes .txt, .json, .html, .pdf and .xlsx")
    progress.begin("Reading")
    project = options.project_of(files, code, units, forces, combinations, setup, model)
    with_fixes = chosen != "json" and len(project.entries) <= MOST_BEAMS_FIXED_UNASKED if fixes is None else fixes
    if fixes is None and chosen != "json" and not with_fixes:
        project.notes.append(f"Fixes are proposed for more than {MOST_BEAMS_FIXED_UNASKED} beams only with --fixes.")
    audit = prepare(project, engine=engine.value, strict=strict, fixes=with_fixes, waivers=waivers, all_proofs=long)
    writer = import_module(f"beamcheck.reports.{MODULES[chosen]}")
    render = writer.renderer(len(project.entries), long) if hasattr(writer, "renderer") else writer.part
    gc.freeze()
    counts: Counter[str] = Counter()
    errors: list[str] = []

    def counted(results: "Iterable[Done[Any]]") -> "Iterator[Done[Any]]":
        for done in results:
            counts[done.status] += 1
            errors.extend([done.message] if done.message else [])
            yield done

    inputs = [*files, *(forces or ()), *filter(None, (waivers, setup, model))]
    try:
        with (
            destination(output, inputs) as out,
            closing(audit_all(audit, render, jobs or usual_jobs(audit))) as results,
        ):
            writer.write(out, audit, counted(progress.counted(results, "Auditing", len(project.entries))))
    except KeyboardInterrupt:
        print(
            "\nInterrupted: " + ("no report was written." if output else "the report is incomplete."), file=sys.stderr
        )
        raise Exit(130) from None
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        raise Exit(4) from None
    if errors and (output or chosen != "text" or not sys.stdout.isatty()):
        print(printable("\n".join(errors)), file=sys.stderr)
    if output:
        print(printable(f"Wrote {output}: {tally(counts)}."), file=sys.stderr)
    raise Exit(EXIT_CODES[worst(counts)])
