"""Reads a beam schedule into one entry for each beam."""

from pathlib import Path

from beamcheck.engine.errors import InputError, Location
from beamcheck.kb.readers.entry import Entry
from beamcheck.kb.readers.schedule.beam import entry_of
from beamcheck.kb.readers.schedule.columns import GUIDE_SHEET
from beamcheck.kb.readers.schedule.rows import beams_of
from beamcheck.kb.readers.schedule.sheets import Row, rows_of
from beamcheck.kb.readers.tables import read_sheets


def read_schedule(path: Path, units: str | None) -> tuple[list[Entry], list[str]]:

    rows: list[Row] = []
    notes: list[str] = []
    for sheet in read_sheets(path, as_seen=True):
        notes += sheet.notes
        found = list(rows_of(sheet, units or (rows[0].header.units if rows else None), notes))
        if not found and sheet.name != GUIDE_SHEET:
            notes.append(f"{path}: the sheet {sheet.name} holds no schedule, and is not read.")
        rows += found
    if not rows:
        cure = "give it a header row (Beam, Length, bw, h, ...) and a row for each span; see beamcheck template"
        raise InputError(Location(str(path)), "no beam schedule is found in it", cure)
    return [entry_of(name, spans) for name, spans in beams_of(rows, notes)], notes
