"""Reads a beam schedule: finds its header and its units, and reads the cells of each row."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from difflib import get_close_matches
from functools import lru_cache
from typing import Any, TypeVar

from beamcheck.engine.errors import InputError, InputErrors, Location
from beamcheck.kb import limits
from beamcheck.kb.model.quantities import BARE, Refused, parse_number, parse_quantity, tidy, unit_size
from beamcheck.kb.readers.forces.layouts import refuse_summary
from beamcheck.kb.readers.schedule.columns import BY_KEY, COLUMNS, REQUIRED
from beamcheck.kb.readers.schedule.notation import DATE_CURE
from beamcheck.kb.readers.tables import DATES, Sheet, header_and_unit, key_of, text_of

T = TypeVar("T")
_ROWS_ABOVE_A_HEADER = 50
_ERROR_VALUE = re.compile(r"#(N/A|[A-Z/0]{3,}[!?])")
# A column that is not read, but whose name or unit says that it could change a verdict.
_LOAD_LIKE = re.compile(
    r"load|dead|live|sdl|sidl|snow|wind|rain|quake|partition|finish|wall|cladding|^(udl|[pw]u?)\d?$", re.I
)
_STRUCTURAL = re.compile(r"frame|seismic|ductil|torsion|torque|axial|opening|haunch|taper|precast|epoxy|lightw", re.I)
_US_UNITS = re.compile(r"in|ft|psi|ksi|kip.*|[kp]lf|[\"']")


@dataclass
class Header:
    sheet: Sheet
    row: int
    columns: dict[str, int]
    written_units: dict[str, tuple[str, Location]]
    width: int
    units: str = ""
    # Columns that are not read and may matter: the name of each by its index, and whether it is a load.
    doubtful: dict[int, tuple[str, bool]] = field(default_factory=dict)
    # How many bare units each column's own unit is.
    scales: dict[str, float] = field(default_factory=dict)


@dataclass
class Row:
    """One span. What cannot be read goes into `errors`, so that one run shows all of it."""

    header: Header
    number: int
    cells: list[Any]
    errors: list[InputError] = field(default_factory=list)

    def at(self, column: str) -> Location:
        return self.header.sheet.at(self.number, self.header.columns.get(column))

    def raw(self, column: str) -> Any:
        return self.cell(self.header.columns.get(column, len(self.cells)))

    def cell(self, index: int) -> Any:
        return self.cells[index] if index < len(self.cells) else ""

    def text(self, column: str) -> str:
        return text_of(self.raw(column))

    def refuse(self, column: str, cause: str, cure: str) -> None:
        error = InputError(self.at(column), f"{column}: {cause}", cure)
        if str(error) not in map(str, self.errors):
            self.errors.append(error)

    def read(self, column: str, parse: Callable[[str], T], needed: bool = False) -> T | None:
        try:
            if isinstance(self.raw(column), DATES):
                raise Refused("Excel has turned this into a date, so what was typed is ambiguous", DATE_CURE)
            if _ERROR_VALUE.fullmatch(self.text(column)):
                raise Refused(f"its formula gives {self.text(column)}", "correct it, recalculate and save again")
            if tidy(self.text(column)) not in ("", "-", "—"):
                return parse(self.text(column))
            if needed:
                raise Refused("it is empty, and has no default", "fill it in")
        except Refused as refusal:
            self.refuse(column, refusal.cause, refusal.cure)
        return None

    def quantity(self, column: str, text: str) -> float:
        header = self.header
        if isinstance(self.raw(column), str) and (amount := re.match(r"[-+]?[\d.,]+", tidy(text))):
            # One cell cannot show whether its comma or point marks thousands, whatever the others use.
            parse_number(amount[0], header.sheet.decimal)
        return parse_quantity(text, COLUMNS[column].kind, header.units, header.scales.get(column, 1.0))

    def value(self, column: str, needed: bool = False) -> Any:
        return self.read(column, (lambda text: self.quantity(column, text)) if COLUMNS[column].kind else str, needed)


def rows_of(sheet: Sheet, units: str | None, notes: list[str]) -> Iterator[Row]:
    header = None
    for count, (number, cells) in enumerate(sheet.rows):
        known = {BY_KEY[key].name for cell in cells[:200] if (key := _key(cell)) in BY_KEY}
        if header is None and count < _ROWS_ABOVE_A_HEADER:
            _refuse_forces(sheet, number, cells)
        if len(known) >= 5 and (header is None or len(known) >= len(header.columns) - 1):
            header = _header(sheet, number, cells, notes)
        elif header is None:
            if count >= _ROWS_ABOVE_A_HEADER:
                return
        elif header.units or not _take_unit_row(header, number, cells):
            header.units = header.units or _settle_units(header, units)
            if count > limits.BEAMS:
                raise InputError(sheet.at(number), f"the schedule has over {limits.BEAMS:,} rows", "split it")
            row = Row(header, number, cells)
            if sheet.name is None and any(map(text_of, cells[header.width :])):
                cause = "this row has more cells than the header, so some value is split in two"
                row.errors.append(InputError(sheet.at(number, header.width), cause, "put quotes round a comma"))
            # A caption or a footnote fills one cell, or one merged range.
            if len({text_of(cell) for cell in cells} - {""}) > 1:
                yield row
            else:
                notes.append(f"{sheet.at(number)} holds one value only, and is read as a caption.")


@lru_cache(maxsize=4096)
def _key(cell: Any) -> str:
    return key_of(header_and_unit(cell)[0]) if isinstance(cell, str) and cell else ""


def _refuse_forces(sheet: Sheet, number: int, cells: list[Any]) -> None:
    keys = {_key(cell) for cell in cells[:200]}
    if sheet.name is None:
        refuse_summary(sheet, number, cells)
    if {"station", "v2", "m3"} <= keys and sheet.name is None:
        raise InputError(sheet.at(number), "this is a force table, not a schedule", "pass it with --forces")


def _header(sheet: Sheet, number: int, cells: list[Any], notes: list[str]) -> Header:
    header, errors = Header(sheet, number, {}, {}, len(cells)), []
    unknown: dict[int, str] = {}
    for index, cell in enumerate(cells):
        name, unit = header_and_unit(cell)
        if (
            key_of(name) not in BY_KEY
            and key_of(name.rpartition(" ")[0]) in BY_KEY
            and _is_unit(name.rpartition(" ")[2])
        ):
            name, _, unit = name.rpartition(" ")
        column = BY_KEY.get(key_of(name))
        if column is None:
            unknown |= {index: name} if name else {}
            is_load = bool(_LOAD_LIKE.search(name)) or _is_unit(unit, "line load", "force", "moment")
            if is_load or _STRUCTURAL.search(name):
                header.doubtful[index] = name[:60], is_load
        elif column.name in header.columns:
            errors.append(
                InputError(sheet.at(number, index), f"a second column means {column.name}", "keep one of them")
            )
        else:
            header.columns[column.name] = index
            header.written_units |= {column.name: (unit, sheet.at(number, index))} if unit and column.kind else {}
    absent = {key: column.name for key, column in BY_KEY.items() if column.name not in header.columns}
    for index, name in unknown.items():
        if near := get_close_matches(key_of(name), absent, n=1, cutoff=0.8):
            cure = f"did you mean {absent[near[0]]}?"
            errors.append(InputError(sheet.at(number, index), f"the column {name[:60]!r} is not known", cure))
    if lacking := [name for name in REQUIRED if name not in header.columns]:
        errors.append(InputError(sheet.at(number), f"the header has no {', '.join(lacking)}", "add those columns"))
    if errors:
        raise InputErrors(errors)
    if unknown:
        names = ", ".join(name[:60] for name in list(unknown.values())[:30])
        notes.append(f"{sheet.at(number)}: these columns are not read: {names}.")
    return header


def _is_unit(text: str, *kinds: str) -> bool:
    def fits(kind: str) -> bool:
        try:
            return bool(unit_size(kind, text, "SI"))
        except Refused:
            return False

    return any(map(fits, kinds or ("length", "stress", "line load", "stiffness", "density")))


def _take_unit_row(header: Header, number: int, cells: list[Any]) -> bool:
    row = Row(header, number, cells)
    written = {name: row.text(name) for name in header.columns if COLUMNS[name].kind and _is_unit(row.text(name))}
    if len(written) < 2 and "Length" not in written:
        return False
    for name in (name for name in header.columns if COLUMNS[name].kind):
        text = row.text(name)
        if text not in ("", "-") and key_of(text) != "text" and _key(text) not in BY_KEY:
            header.written_units[name] = (text, row.at(name))
    return True


def _settle_units(header: Header, units: str | None) -> str:
    systems = {
        "US" if _US_UNITS.fullmatch(unit.lower().strip("()[]")) else "SI" for unit, _ in header.written_units.values()
    }
    if units is None and len(systems) != 1:
        raise InputError(
            header.sheet.at(header.row), "the header does not show one unit system", "add --units SI or --units US"
        )
    units = units or systems.pop()
    errors = []
    for name, (unit, where) in header.written_units.items():
        try:
            header.scales[name] = unit_size(COLUMNS[name].kind, unit, units)
        except Refused as refusal:
            errors.append(
                InputError(where, f"{name}: {refusal.cause}", f"use {BARE[COLUMNS[name].kind][units]} or the like")
            )
    if errors:
        raise InputErrors(errors)
    return units
