"""Gathers the beams of one run from beam files, schedules and force tables."""

import hashlib
import json
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

from beamcheck.engine.errors import InputError, InputErrors, Location
from beamcheck.engine.yaml_source import read_bytes
from beamcheck.kb import limits
from beamcheck.kb.model import BeamFile, as_data
from beamcheck.kb.model.beam import Header
from beamcheck.kb.readers.beam_file.reader import Lines, read_beam_file, read_beams
from beamcheck.kb.readers.entry import Entry
from beamcheck.kb.readers.text import refuse_a_model

if TYPE_CHECKING:
    from beamcheck.kb.readers.etabs_model.building import Building
    from beamcheck.kb.readers.schedule.setup import Setup
    from beamcheck.kb.readers.tables import Sheet

TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls")
FilePath = str | PathLike[str]


@dataclass
class Project:
    units: str
    code: str | None
    digest: str
    entries: list[Entry]
    notes: list[str] = field(default_factory=list)
    # Finds where a file names the code.
    code_lines: Lines | None = None
    # The title block: name, number, engineer, checker, date and revision, as far as they are given.
    title: dict[str, str] = field(default_factory=dict)
    # The clauses not covered that could matter to some beam, once all have been audited.
    bearing: set[str] | None = None
    from_schedule: bool = False


def read_project(
    paths: Iterable[FilePath],
    *,
    units: str | None = None,
    code: str | None = None,
    forces: Sequence[FilePath] = (),
    combinations: Sequence[str] = (),
    setup: FilePath | None = None,
    model: FilePath | None = None,
) -> Project:
    """Raises for faults of whole files, all at once. A fault of one beam waits in its entry."""
    office, building = _setup_of(setup), _building_of(model, forces)
    if office and office.units and units not in (None, office.units):
        cause = f"its units are {office.units}, but this run's are {units}"
        raise InputError(office.lines["units"], cause, "leave out --units, or make the two agree")
    units = units or (office.units if office else None)
    parts: list[tuple[Path, Project]] = []
    errors = []
    for path in map(Path, paths):
        try:
            parts.append((path, _read_file(path, units or (parts[0][1].units if parts else None), office, building)))
        except InputError as error:
            errors.append(error)
    if building and model and not parts and not errors:
        parts.append((Path(model), _from_sheets(Path(model), "", [building.sheet()], units, office, building)))
    if errors or not parts:
        errors = list({str(error): error for error in errors}.values())
        raise InputErrors(errors or [InputError(None, "no file is given", "name a beam file or a schedule")])
    if office and any(office.every_default()) and not any(part.from_schedule for _, part in parts):
        parts[0][1].notes.append(f"{office.file}: defaults serve schedules only, and this run has none.")
    project = _with_setup(_merge(parts, units, code or _code_of(office)), office, code)
    return _completed(project, building, forces, combinations)


def project_from_model(
    beams: BeamFile | dict[str, Any],
    *,
    code: str | None = None,
    forces: Sequence[FilePath] = (),
    combinations: Sequence[str] = (),
    setup: FilePath | None = None,
    model: FilePath | None = None,
) -> Project:
    data = as_data(beams) if isinstance(beams, BeamFile) else beams
    header, entries = read_beams(data)
    digest = _digest(json.dumps(data, default=str, skipkeys=True).encode())
    office = _setup_of(setup)
    project = Project(header.units, code or _code_of(office) or header.code, digest, _unique(entries))
    project.title = _title_of(header)
    return _completed(_with_setup(project, office, code), _building_of(model, forces), forces, combinations)


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def _digest_of(*parts: str) -> str:
    return _digest("\n".join(parts).encode())


def _setup_of(path: FilePath | None) -> "Setup | None":
    if path is None:
        return None
    from beamcheck.kb.readers.schedule.setup import read_setup

    return read_setup(Path(path))


def _building_of(path: FilePath | None, forces: Sequence[FilePath]) -> "Building | None":
    if path is None:
        return None
    from beamcheck.kb.readers.etabs_model.building import open_building

    return open_building(Path(path), forces=[Path(table) for table in forces])


def _title_of(header: Header) -> dict[str, str]:
    return header.project.model_dump(exclude_none=True) if header.project else {}


def _code_of(setup: "Setup | None") -> str | None:
    return _code_beside(Path(setup.file), setup.code) if setup else None


def _code_beside(path: Path, code: str | None) -> str | None:
    """A pack's folder named in a file lies relative to that file."""
    beside = path.parent / code if code else None
    return str(beside) if beside and "\0" not in str(beside) and (beside / "pack.yaml").is_file() else code


def _read_file(path: Path, units: str | None, setup: "Setup | None", building: "Building | None") -> Project:
    refuse_a_model(path)
    if path.suffix.lower() in TABLE_SUFFIXES:
        from beamcheck.kb.readers.tables import read_sheets

        digest = _digest(read_bytes(path, limits.TABLE_BYTES))
        return _from_sheets(path, digest, read_sheets(path, as_seen=True), units, setup, building)
    content = read_bytes(path, limits.BEAM_FILE_BYTES)
    header, entries, notes = read_beam_file(path, content)
    lines = Lines(str(path), hash(content), ("code",))
    code = _code_beside(path, header.code)
    return Project(header.units, code, _digest(content), entries, notes, lines, _title_of(header))


def _from_sheets(
    path: Path,
    digest: str,
    sheets: "Iterable[Sheet]",
    units: str | None,
    setup: "Setup | None",
    building: "Building | None",
) -> Project:
    from beamcheck.kb.readers.schedule.reader import read_schedule
    from beamcheck.kb.readers.schedule.setup import Setup

    entries, notes = read_schedule(str(path), sheets, units, setup or Setup(), building)
    return Project(entries[0].units, None, digest, entries, notes, from_schedule=True)


def _with_setup(project: Project, setup: "Setup | None", code: str | None) -> Project:
    if setup is None:
        return project
    lines = Lines(setup.file, hash(setup.digest), ("code",)) if setup.code and not code else project.code_lines
    digest = _digest_of(project.digest, setup.digest)
    return replace(project, digest=digest, code_lines=lines, title=project.title | setup.title)


def _completed(
    project: Project, building: "Building | None", forces: Sequence[FilePath], combinations: Sequence[str]
) -> Project:
    if building:
        project.entries, notes = building.finish(project.entries)
        project.notes += notes
        project.digest = _digest_of(project.digest, building.digest)
    if forces:
        from beamcheck.kb.readers.forces.join import join_forces

        paths, purposes = [Path(path) for path in forces], building.purposes if building else None
        tables = (_digest(read_bytes(path, limits.TABLE_BYTES)) for path in paths)
        project.digest = _digest_of(project.digest, *tables, *combinations)
        project.entries, notes = join_forces(project.entries, paths, project.units, combinations, purposes)
        project.notes += notes
    project.notes.sort(key=lambda note: not note.startswith("Warning:"))
    return project


def _merge(parts: list[tuple[Path, Project]], units: str | None, code: str | None) -> Project:
    units = units or parts[0][1].units
    named = [part.code for _, part in parts if part.code]
    for path, part in parts:
        if part.units != units:
            cure = "audit it in a run of its own, without --units"
            raise InputError(Location(str(path)), f"its units are {part.units}, but this run's are {units}", cure)
        if not code and part.code and part.code != named[0]:
            cause = f"it names the code {part.code}, but another file names {named[0]}"
            raise InputError(Location(str(path)), cause, "choose one with --code, or audit them apart")
    digests = [part.digest for _, part in parts]
    return Project(
        units,
        code or (named[0] if named else None),
        digests[0] if len(digests) == 1 else _digest("".join(digests).encode()),
        _unique([entry for _, part in parts for entry in part.entries]),
        [note for _, part in parts for note in part.notes],
        None if code else next((part.code_lines for _, part in parts if part.code), None),
        next((part.title for _, part in parts if part.title), {}),
    )


def _unique(entries: list[Entry]) -> list[Entry]:
    seen: set[str] = set()
    for i, entry in enumerate(entries):
        if entry.id in seen and not entry.error:
            error = InputError(
                entry.locate(("id",)), f"the beam id {entry.id} is used twice", "give each beam its own id"
            )
            entries[i] = replace(entry, error=error)
        seen.add(entry.id)
    return entries
