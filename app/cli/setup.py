"""beamcheck setup"""

import sys
from pathlib import Path
from typing import Annotated

from typer import Argument

from beamcheck.cli import options
from beamcheck.engine.errors import InputError, Location
from beamcheck.output import destination, printable, warn_of_suffix


def setup(
    schedule: Annotated[Path, Argument(metavar="SCHEDULE", help="A schedule, in CSV or Excel.")],
    output: options.Output = None,
    units: options.UnitsOption = None,
) -> None:
    """Draft the setup file for a schedule: a guess at each header, and the values that are still needed."""
    from beamcheck.kb.readers.schedule.drafting import draft_setup

    if output and output.is_file():
        raise InputError(Location(str(output)), "it exists already, and may hold your settings", "choose another name")
    warn_of_suffix(output, "yaml", "a setup file is .yaml")
    draft = draft_setup(schedule, units and units.value)
    with destination(output, [schedule]) as out:
        out.write(draft.encode())
    if output:
        next_step = f"beamcheck check {schedule} --setup {output}"
        print(printable(f"Wrote {output}. Check its guesses and fill it in, then run: {next_step}"), file=sys.stderr)
