"""beamcheck template and beamcheck convert"""

import sys
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from beamcheck.cli import options
from beamcheck.engine.errors import InputError, Location
from beamcheck.output import atomic_path, destination, printable, say


def template(
    path: Annotated[Path, Argument(metavar="OUT.xlsx", help="The workbook to write.")],
    units: Annotated[options.Units, Option(case_sensitive=False, help="The unit system.")] = options.Units.SI,
) -> None:
    """Write a beam schedule to fill in, with drop-downs and an example."""
    from beamcheck.kb.readers.schedule.template import write_template

    if path.suffix.lower() != ".xlsx":
        raise InputError(Location(str(path)), "a template is a workbook", "end its name in .xlsx")
    if path.exists():
        raise InputError(Location(str(path)), "it exists already, and may hold a schedule", "choose another name")
    with atomic_path(path) as temporary:
        write_template(temporary, units.value)
    say(f"Wrote {path}.")


def convert(
    files: options.Files,
    output: options.Output = None,
    code: options.Code = None,
    units: options.UnitsOption = None,
    forces: options.Forces = None,
    combinations: options.Combinations = None,
    setup: options.Setup = None,
    model: options.Model = None,
) -> None:
    """Write the beam file that is equivalent to a schedule, with any forces as envelopes."""
    from beamcheck.kb.audit import DEFAULT_PACK
    from beamcheck.kb.model import BeamFile
    from beamcheck.kb.readers.beam_file.writer import dump_beam_file
    from beamcheck.kb.readers.entry import load_all

    project = options.project_of(files, code, units, forces, combinations, setup, model)
    beam_file = BeamFile(
        format=1, code=project.code or DEFAULT_PACK, units=project.units, beams=load_all(project.entries)
    )
    with destination(output, [*files, *(forces or ()), *filter(None, (setup, model))]) as out:
        out.write(dump_beam_file(beam_file, output).encode())
    for note in project.notes:
        print(printable(note), file=sys.stderr)
