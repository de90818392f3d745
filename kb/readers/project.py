"""Gathers the beams of one run from beam files, schedules and force tables."""

import hashlib
import json
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from os import PathLike
from pathlib import Path
from typing import Any

from beamcheck.engine.errors import InputError, InputErrors, Location
from beamcheck.engine.yaml_source import read_bytes
from beamcheck.kb import limits
from beamcheck.kb.model import BeamFile, as_data
from beamcheck.kb.readers.beam_file.reader import Lines, read_beam_file, read_beams
from beamcheck.kb.readers.entry import Entry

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
    parts: list[tuple[Path, Project]] = []
    errors = []
    for path in map(Path, paths):
        try:
            parts.append((path, _read_file(path, units or (parts[0][1].units if parts else None))))
        except InputError as error:
            errors.append(error)
    if errors or not parts:
        raise InputErrors(errors or [InputError(None, "no file is given", "name a beam file or a schedule")])
    project = _merge(parts, units, code)
    return _with_forces(project, forces, combinations) if forces else project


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
    project = Project(header.units, code or header.code, digest, _unique(entries))
    return _with_forces(project, forces, combinations) if forces else project


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def _read_file(path: Path, units: str | None) -> Project:
    if path.suffix.lower() in TABLE_SUFFIXES:
        from beamcheck.kb.readers.schedule.reader import read_schedule

        digest = _digest(read_bytes(path, limits.TABLE_BYTES))
        entries, notes = read_schedule(path, units)
        return Project(entries[0].units, None, digest, entries, notes)
    content = read_bytes(path, limits.BEAM_FILE_BYTES)
    header, entries, notes = read_beam_file(path, content)
    # A pack's folder named in a file lies relative to that file.
    beside = path.parent / header.code if header.code else None
    code = str(beside) if beside and "\0" not in str(beside) and (beside / "pack.yaml").is_file() else header.code
    return Project(header.units, code, _digest(content), entries, notes, Lines(str(path), hash(content), ("code",)))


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


def _with_forces(project: Project, forces: Sequence[FilePath], combinations: Sequence[str]) -> Project:
    from beamcheck.kb.readers.forces.join import join_forces

    paths = [Path(path) for path in forces]
    digests = [project.digest, *(_digest(read_bytes(path, limits.TABLE_BYTES)) for path in paths), *combinations]
    entries, notes = join_forces(project.entries, paths, project.units, combinations)
    notes = sorted(project.notes + notes, key=lambda note: not note.startswith("Warning:"))
    return replace(project, entries=entries, notes=notes, digest=_digest("\n".join(digests).encode()))
