"""Reads a beam schedule into one entry for each beam."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import Protocol

from beamcheck.engine.errors import InputError, InputErrors, Location, did_you_mean
from beamcheck.kb import limits
from beamcheck.kb.readers.entry import Entry
from beamcheck.kb.readers.schedule.beam import entry_of
from beamcheck.kb.readers.schedule.columns import COLUMNS
from beamcheck.kb.readers.schedule.conventions import Conventions, hash_evidence, hash_numbers
from beamcheck.kb.readers.schedule.rows import beams_of, in_order
from beamcheck.kb.readers.schedule.setup import Setup
from beamcheck.kb.readers.schedule.sheets import Row
from beamcheck.kb.readers.schedule.table import Reader
from beamcheck.kb.readers.schedule.understood import first_beam, header_notes
from beamcheck.kb.readers.schedule.values import is_upright
from beamcheck.kb.readers.tables import Sheet, key_of

_WITH_SIZES = {
    name
    for name, column in COLUMNS.items()
    if column.form in ("bars", "side bars", "stirrups", "hangers", "ties", "bar size") or name == "Hangers"
}


class Model(Protocol):
    """An analysis model, which supplies what a beam's rows leave empty."""

    @property
    def units(self) -> str: ...

    def fill(self, rows: list[Row]) -> None: ...


def read_schedule(
    file: str, sheets: Iterable[Sheet], units: str | None, setup: Setup, model: Model | None = None
) -> tuple[list[Entry], list[str]]:
    reader = Reader(setup, units, model.units if model else None)
    rows = _rows(file, sheets, reader)
    notes = [*reader.notes, *header_notes(reader.headers)]
    conventions = _conventions(file, rows, setup, notes)
    if setup.file:
        from beamcheck.kb.readers.schedule.defaults import faults_of_defaults

        if faults := list(faults_of_defaults(setup, rows[0].header, replace(conventions, asked={}))):
            raise InputErrors(faults)
    entries, marks = [], set()
    for name, mark, spans in beams_of(rows, notes, conventions.settled.get("repeated_marks", "")):
        marks.add(mark)
        of_beam = _of_beam(conventions, spans)
        for row in spans:
            row.conventions = of_beam
            if setup.stories or setup.beams:
                story = row.text("Story") or spans[0].text("Story")
                row.defaults = reader.defaults_for(row.header, story, mark)
        faults = [error for row in spans[limits.SPANS + 3 :] for error in row.errors]
        spans = in_order(spans[: limits.SPANS + 3])
        spans[0].errors += faults
        if model:
            model.fill(spans)
        entries.append(entry_of(name, spans, of_beam))
    notes += _unused(setup, reader, {row.text("Story") for row in rows}, marks)
    if setup.file or any(key_of(h.title(name)) != key_of(name) for h in reader.headers for name in h.columns):
        notes += first_beam(entries)
    return entries, notes


def _rows(file: str, sheets: Iterable[Sheet], reader: Reader) -> list[Row]:
    rows: list[Row] = []
    chosen, names, hidden = reader.setup.sheets, [], []
    for sheet in sheets:
        reader.notes += sheet.notes
        names += [sheet.name] if sheet.name else []
        if sheet.name and chosen and not any(scope.holds(sheet.name) for scope in chosen):
            reader.notes.append(f"{file}: the sheet {sheet.name} is not among the setup's sheets, and is not read.")
        elif sheet.hidden and not any(scope.names == sheet.name for scope in chosen):
            hidden.append(f"sheet {sheet.name}")
            reader.notes.append(f"{file}: the sheet {sheet.name} is hidden, and is not read.")
        else:
            rows += reader.rows_of(sheet)
    if absent := [scope for scope in chosen if names and not any(map(scope.holds, names))]:
        raise InputErrors(
            InputError(scope.where, f"{file} has no sheet {scope.names}", did_you_mean(scope.names, names))
            for scope in absent
        )
    if not rows:
        cure = (
            "if its headers are your own, map them in a setup file, which beamcheck setup drafts; or give it a header "
            "row (Beam, Length, bw, h, ...) and a row for each span, as beamcheck template does"
        )
        cause = "no beam schedule is found in it" + f", leaving aside the hidden {', '.join(hidden[:5])}" * bool(hidden)
        raise reader.refusal or InputError(Location(file), cause, cure)
    return rows


def _texts(rows: list[Row], columns: set[str]) -> Iterator[str]:
    for row in rows:
        yield from (source.text for name, source in row.cells.items() if name in columns)
        yield from (source.text for layers in row.layers.values() for source in layers.values())


def _conventions(file: str, rows: list[Row], setup: Setup, notes: list[str]) -> Conventions:
    """One schedule uses each shorthand in one sense, so a cell that can only have one sense settles it."""
    texts = set(_texts(rows, _WITH_SIZES))
    texts |= {given.text for name, given in setup.every_default() if name in _WITH_SIZES}
    units, numbers = rows[0].header.units, hash_numbers(texts)
    settled = {name: given.text for name, given in setup.notation.items()}
    shown = hash_evidence(numbers)
    if "hash" not in settled and units == "US":
        settled["hash"] = "astm"
    elif "hash" not in settled and len(shown) == 1:
        [(settled["hash"], number)] = shown.items()
        sense = "millimetres, since no ASTM bar is" if "mm" in shown else "the ASTM number, since no metric bar is"
        notes.append(f"{file}: # is read as {sense} #{number}.")
    sizes = set(_texts(rows, {"Size"}))
    upright = Counter(map(is_upright, sizes))
    if "size" not in settled and upright[True] > upright[False] > 0:
        settled["size"] = "width_first"
    return Conventions(units, settled, numbers, has_flat_sizes=upright[False] > 0)


def _of_beam(conventions: Conventions, rows: list[Row]) -> Conventions:
    """Where a slip has put both senses of # in one schedule, each beam's own cells may still settle it."""
    if "hash" in conventions.settled or not hash_evidence(conventions.numbers):
        return conventions
    shown = hash_evidence(hash_numbers(_texts(rows, _WITH_SIZES)))
    return replace(conventions, settled=conventions.settled | {"hash": next(iter(shown))}) if shown else conventions


def _unused(setup: Setup, reader: Reader, stories: set[str], marks: set[str]) -> Iterator[str]:
    """A name that matches nothing may be misspelt."""
    mapped = {key for header in reader.headers for key in header.mapped}
    for key, given in setup.columns.items():
        if key not in mapped:
            yield f"{given.where}: no header of the schedule matches this one, mapped to {given.text}."
    for scopes, names, what in ((setup.stories, stories, "storey"), (setup.beams, marks, "beam")):
        for scope in scopes:
            if not any(map(scope.holds, names)):
                yield f"{scope.where}: no {what} of the schedule matches {scope.names}."
