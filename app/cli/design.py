"""beamcheck design"""

import sys
from pathlib import Path
from typing import Annotated

from typer import Argument, Exit, Option

from beamcheck.cli import options, progress
from beamcheck.engine.errors import InputError, Location
from beamcheck.output import atomic_path, one_line, printable, say, warn_unless_beam_file


def design(
    file: Annotated[
        Path | None, Argument(metavar="[FILE]", help="Beams with or without bars. With --model, it may be left out.")
    ] = None,
    output: options.Output = None,
    code: options.Code = None,
    units: options.UnitsOption = None,
    forces: options.Forces = None,
    combinations: options.Combinations = None,
    setup: options.Setup = None,
    model: options.Model = None,
    story: Annotated[str | None, Option(metavar="NAME", help="Only the beams of this storey.")] = None,
    stock_length: Annotated[
        str | None, Option(metavar="LENGTH", help="The longest bar, such as 9m or 40ft; by default 12 m or 60 ft.")
    ] = None,
) -> None:
    """Choose bars and stirrups, and write a complete beam file. Exits 1 if a beam cannot be designed."""
    from beamcheck.detailing.project import design_project
    from beamcheck.kb.readers.beam_file.writer import dump_beam_file
    from beamcheck.reports.wording import PROVISIONAL

    if file is None and model is None:
        raise InputError(None, "no file is given", "name a beam file or a schedule, or give --model and --forces")
    inputs = [path for path in (file, setup, model, *(forces or ())) if path]
    if output and output.exists() and any(source.exists() and output.samefile(source) for source in inputs):
        raise InputError(None, f"{output} is an input, and would be overwritten", "choose another name for the output")
    progress.begin("Reading")
    project = options.project_of([file] if file else [], code, units, forces, combinations, setup, model)
    stock = _length(stock_length, project.units) if stock_length else None
    done = design_project(
        project, stock, story, choose_cover=file is None, watched=lambda beams: progress.each(beams, "Designing")
    )
    report = [printable(one_line(line)) for line in [PROVISIONAL, ""] * done.pack.provisional + done.lines]
    designed = len(done.file.beams) - done.refused
    if output is None and designed:
        # As comments, so that the whole of standard output is a beam file.
        report = [f"# {line}".rstrip() for line in report]
        sys.stdout.buffer.write(("\n".join(report) + "\n" + dump_beam_file(done.file)).encode())
    else:
        if output and designed:
            with atomic_path(output, inputs) as temporary:
                temporary.write_text(dump_beam_file(done.file, output), encoding="utf-8")
            warn_unless_beam_file(output)
            left = " The others are in it as they were." * bool(done.refused)
            report.append(f"Wrote {output}: {designed} of {len(done.file.beams)} beams designed.{left}")
        say("\n".join(report))
    raise Exit(1 if done.refused else 0)


def _length(text: str, units: str) -> float | None:
    from pydantic import ValidationError

    from beamcheck.kb.model.preferred import Preferred
    from beamcheck.kb.model.quantities import UNITS
    from beamcheck.kb.readers.entry import explained

    token = UNITS.set(units)
    try:
        return Preferred.model_validate({"stock_length": text}).stock_length
    except ValidationError as error:
        raise explained(error, lambda _: Location("--stock-length"), "") from None
    finally:
        UNITS.reset(token)
