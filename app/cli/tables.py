"""beamcheck convert"""

import sys
from dataclasses import replace

from beamcheck.cli import options
from beamcheck.output import destination, printable, warn_unless_beam_file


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
    from beamcheck.job import prepare, with_open_questions
    from beamcheck.kb.audit import DEFAULT_PACK
    from beamcheck.kb.model import BeamFile
    from beamcheck.kb.model.title import TitleBlock
    from beamcheck.kb.readers.beam_file.writer import dump_beam_file
    from beamcheck.kb.readers.entry import load_all

    project = options.project_of(files, code, units, forces, combinations, setup, model)
    if any(entry.readings for entry in project.entries):
        # Forces that floors would pass on are not written out, so the entries as read are kept.
        job = prepare(replace(project)).job
        project.entries = [with_open_questions(entry, job) for entry in project.entries]
    beam_file = BeamFile(
        format=1,
        code=project.code or DEFAULT_PACK,
        units=project.units,
        project=TitleBlock(**project.title) if project.title else None,
        beams=load_all(project.entries),
    )
    with destination(output, [*files, *(forces or ()), *filter(None, (setup, model))]) as out:
        out.write(dump_beam_file(beam_file, output).encode())
    warn_unless_beam_file(output)
    for note in project.notes:
        print(printable(note), file=sys.stderr)
