"""beamcheck design"""

import sys
from pathlib import Path
from typing import Annotated

from typer import Argument, Exit

from beamcheck.cli import options
from beamcheck.engine.errors import InputError
from beamcheck.output import atomic_path, one_line, printable, say


def design(
    file: Annotated[Path, Argument(metavar="FILE", help="Beams with no stirrups, and with or without bars.")],
    output: options.Output = None,
    code: options.Code = None,
    units: options.UnitsOption = None,
    forces: options.Forces = None,
    combinations: options.Combinations = None,
) -> None:
    """Choose bars and stirrups, and write a complete beam file. Exits 1 if a beam cannot be designed."""
    from beamcheck.detailing.calculation import design_lines
    from beamcheck.detailing.project import design_project
    from beamcheck.kb.readers.beam_file.writer import dump_beam_file
    from beamcheck.reports.wording import PROVISIONAL

    inputs = [file, *(forces or ())]
    if output and output.exists() and any(source.exists() and output.samefile(source) for source in inputs):
        raise InputError(None, f"{output} is an input, and would be overwritten", "choose another name for the output")
    project = options.project_of([file], code, units, forces, combinations)
    designs, beam_file, pack = design_project(project)
    lines = [PROVISIONAL, ""] * pack.provisional + [line for one in designs for line in (*design_lines(one), "")]
    designed = [one for one in designs if not one.refusal]
    report = [printable(one_line(line)) for line in lines]
    if output is None and designed:
        # As comments, so that the whole of standard output is a beam file.
        report = [f"# {line}".rstrip() for line in report]
        sys.stdout.buffer.write(("\n".join(report) + "\n" + dump_beam_file(beam_file)).encode())
    else:
        if output and designed:
            with atomic_path(output, inputs) as temporary:
                temporary.write_text(dump_beam_file(beam_file, output), encoding="utf-8")
            left = " The others are in it as they were." * (len(designed) < len(designs))
            report.append(f"Wrote {output}: {len(designed)} of {len(designs)} beams designed.{left}")
        say("\n".join(report))
    raise Exit(1 if len(designed) < len(designs) else 0)
