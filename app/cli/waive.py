"""beamcheck waive"""

from pathlib import Path
from typing import Annotated

from typer import Option

from beamcheck.cli import options
from beamcheck.engine.errors import InputError, Location
from beamcheck.output import atomic_path, say


def waive(
    files: options.Files,
    waivers: Annotated[Path, Option(metavar="FILE", help="The waiver file, made if need be.")],
    beam: Annotated[str | None, Option(metavar="ID", help="The finding's beam.")] = None,
    clause: Annotated[str | None, Option(metavar="C", help="The finding's clause.")] = None,
    subject: Annotated[str | None, Option(metavar="S", help="The finding's subject.")] = None,
    reason: Annotated[str | None, Option(help="Why it is accepted.")] = None,
    who: Annotated[str | None, Option(help="Who accepts it.")] = None,
    code: options.Code = None,
    units: options.UnitsOption = None,
    forces: options.Forces = None,
    combinations: options.Combinations = None,
    setup: options.Setup = None,
    model: options.Model = None,
) -> None:
    """Accept a finding, tied to today's inputs. With no finding named, tie the entries typed into the waiver file."""
    from pydantic import ValidationError

    from beamcheck.job import examine, prepare, select
    from beamcheck.kb.readers.entry import explained
    from beamcheck.waiver_file import Waiver, read_waivers, with_waivers
    from beamcheck.waivers import tied

    named = {"beam": beam, "clause": clause, "subject": subject, "reason": reason, "who": who}
    if any(named.values()):
        try:
            new = [Waiver.model_validate(named)]
        except ValidationError as error:
            raise explained(error, lambda path: Location(f"--{path[0]}"), "") from None
    else:
        new = [waiver for waiver in read_waivers(waivers) if waiver.inputs is None]
        if not new:
            cure = "give --beam, --clause, --subject, --reason and --who"
            raise InputError(Location(str(waivers)), "every entry is already tied to its inputs", cure)
    project, job = prepare(options.project_of(files, code, units, forces, combinations, setup, model))
    new = [tied(waiver, examine(select(project.entries, waiver.beam)[0], job)) for waiver in new]
    text = with_waivers(waivers, new)
    with atomic_path(waivers, files) as temporary:
        temporary.write_text(text, encoding="utf-8")
    for waiver in new:
        say(f"Waived {waiver.clause} at {waiver.subject} of beam {waiver.beam}, in {waivers}.")
