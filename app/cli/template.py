"""beamcheck template"""

from pathlib import Path
from typing import Annotated, Any

from typer import Argument, Option

from beamcheck.cli import options
from beamcheck.engine.errors import InputError, Location
from beamcheck.output import atomic_path, one_line, printable, say


def template(
    path: Annotated[Path, Argument(metavar="OUT.xlsx", help="The workbook to write.")],
    units: Annotated[
        options.Units | None, Option(case_sensitive=False, help="The unit system; the setup's, the model's, or SI.")
    ] = None,
    model: Annotated[
        Path | None, Option(metavar="FILE", help="An ETABS model (.e2k, .$et), to fill in all but the bars.")
    ] = None,
    forces: options.Forces = None,
    setup: options.Setup = None,
) -> None:
    """Write a beam schedule to fill in: with an example, or with the spans of an ETABS model or export."""
    from beamcheck.kb.readers.schedule.setup import Setup, read_setup
    from beamcheck.kb.readers.schedule.sheets import default_sources
    from beamcheck.kb.readers.schedule.template import write_template

    if path.suffix.lower() != ".xlsx":
        raise InputError(Location(str(path)), "a template is a workbook", "end its name in .xlsx")
    if path.exists():
        raise InputError(Location(str(path)), "it exists already, and may hold a schedule", "choose another name")
    office = read_setup(setup) if setup else Setup()
    system, rows, notes = _spans(model, forces or [], units.value if units else office.units)
    for row in rows:
        # The drawing's notes come before the model's materials, which a filled cell would put first.
        given = default_sources(office.defaults_for("Schedule", row.get("Story", ""), row["Beam"]), system)
        for column in given.keys() & {"fc", "fy", "fyt"}:
            row.pop(column, None)
    with atomic_path(path) as temporary:
        write_template(temporary, system, rows, notes)
    counted = f": {len(rows)} spans of {len({row['Beam'] for row in rows})} beams" if rows else ""
    say("\n".join([f"Wrote {path}{counted}.", *(f"  - {printable(one_line(note))}" for note in notes)]))


def _spans(model: Path | None, forces: list[Path], units: str | None) -> tuple[str, list[dict[str, Any]], list[str]]:
    if model:
        from beamcheck.kb.readers.etabs_model.building import open_building
        from beamcheck.kb.readers.etabs_model.drafting import drafted_rows

        building = open_building(model, forces)
        units = units or building.units
        return units, list(drafted_rows(building, units)), [*building.open_questions(), *building.notes()]
    if forces:
        from beamcheck.kb.readers.etabs_model.exported_tables import exported_beams

        return units or "SI", *exported_beams(forces, units or "SI")
    return units or "SI", [], []
