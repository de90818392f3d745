"""Reads ETABS and SAP2000 force tables, row by row, into compact members."""

import re
from array import array
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from itertools import chain
from math import isfinite
from pathlib import Path
from typing import Any

from beamcheck.engine.errors import InputError, InputErrors, Location
from beamcheck.kb.model.quantities import Refused, parse_number, tidy, unit_size
from beamcheck.kb.readers.forces.layouts import (
    EXPORT,
    QUANTITIES,
    Layout,
    lacking_columns,
    layout_of,
    refuse_summary,
    title_of,
)
from beamcheck.kb.readers.forces.purposes import Purpose, is_service_name, seismic_by_name
from beamcheck.kb.readers.tables import Sheet, header_and_unit, key_of, metric_tons, read_sheets, text_of
from beamcheck.kb.readers.text import refuse_a_model

# A stored row: the quantities, then the row's number in its sheet, and that sheet's place in `sources`.
ROW_LENGTH = len(QUANTITIES) + 2
_MOST_ERRORS = 5
# The number of a header's row, and its columns.
_Header = tuple[int, Layout]
_BARE_TYPE = re.compile(r"lin(?!earadd)|non|static|modal|resp|buckl|hyper")
# Where a table does not say which cases are combinations, their names must. One that says neither is used, in doubt.
_COMBINATION = re.compile(r"\d\.\d|[a-z] *\+ *\w|comb|d?con *\d|uls|env|^u *\d", re.I)
_FACTORED = re.compile(r"\d[.,]\d+ ?\*? ?[a-z]|comb|dcon|uls", re.I)
_BARE_CASE = re.compile(
    r"((dead|live|super(imposed)?dead|sdead|si?dl?|dl|ll|self(weight)?|sw|snow|roof(live)?|lr|rain|wind|quake|seismic"
    r"|modal|eq|rs|spec(trum)?|temp|partitions?|finish(es)?|wall|cladding)(load|reducible)?[xyz]{0,2}[pn]?\d*"
    r"|[dlsew]|[ew][xy][pn]?\d*)"
)


@dataclass
class Member:
    story: str
    label: str
    unique_names: set[str] = field(default_factory=set)
    # The rows of each combination and step, in the file's bare units.
    blocks: "dict[tuple[str, str], array[float]]" = field(default_factory=dict)
    errors: list[InputError] = field(default_factory=list)

    def __str__(self) -> str:
        return f"{self.label} on {self.story}" if self.story else self.label


@dataclass
class ForceTables:
    units: str
    patterns: Sequence[str]
    # What a model says of its combinations, by the key of their names.
    purposes: dict[str, Purpose] = field(default_factory=dict)
    sources: list[Location] = field(default_factory=list)
    members: dict[tuple[str, str], Member] = field(default_factory=dict)
    # Whether each case met is used.
    cases: dict[str, bool] = field(default_factory=dict)
    # Cases that are used although neither the table, their names nor the user says that they are combinations.
    guessed: set[str] = field(default_factory=set)
    notes: list[str] = field(default_factory=list)

    def is_for_service(self, case: str) -> bool:
        """By its name alone, where neither the user nor a model has chosen it."""
        chosen = self.purposes.get(name_key(case), Purpose()).strength or any(_matches(case, p) for p in self.patterns)
        return not chosen and is_service_name(case)

    def is_seismic(self, case: str) -> bool | None:
        stated = self.purposes.get(name_key(case), Purpose()).seismic
        return seismic_by_name(case) if stated is None else stated


def name_key(text: str) -> str:
    return tidy(text).casefold().replace(" ", "")


def read_force_tables(
    paths: Sequence[Path], units: str, patterns: Sequence[str], purposes: Mapping[str, Purpose]
) -> ForceTables:
    tables, errors = ForceTables(units, patterns, {name_key(name): use for name, use in purposes.items()}), []
    for path in paths:
        try:
            _read_file(tables, path)
        except InputError as error:
            errors.append(error)
    if errors:
        raise InputErrors(errors)
    used = [name for name, is_used in tables.cases.items() if is_used]
    known = f"its cases are {', '.join(list(tables.cases)[:40])}"
    if not tables.cases:
        raise InputError(
            Location(str(paths[0])), "its table of forces has no rows", "select the beams, and export again"
        )
    for pattern in patterns:
        if not any(_matches(name, pattern) for name in used):
            raise InputError(Location(str(paths[0])), f"no combination matches {pattern!r}", known)
    if not used:
        cure = f"export load combinations too, since bare load cases are not factored; {known}"
        cause = "it holds no combination for strength" if purposes else "it holds no combination"
        raise InputError(Location(str(paths[0])), cause, cure)
    return tables


def _matches(name: str, pattern: str) -> bool:
    return name.casefold() == pattern.casefold() or fnmatchcase(name.casefold(), pattern.casefold())


def _read_file(tables: ForceTables, path: Path) -> None:
    refuse_a_model(path)
    found, summary = False, None
    titles: list[str] = []
    for sheet in read_sheets(path):
        tables.notes += sheet.notes
        rows, since_title, title = iter(sheet.rows), 0, ""
        for number, cells in rows:
            since_title = 0 if _is_title(cells) else since_title + 1
            if not since_title:
                title = title_of(cells)
                titles.append(f'"{title}"')
            if since_title > 30:
                # A sheet holds one table; a CSV file may hold another further down.
                if sheet.name is None:
                    continue
                break
            layout = layout_of(cells)
            if layout and (lacking := lacking_columns(layout.columns)):
                name = f'the table "{title}"' if title else "this table"
                summary = summary or InputError(sheet.at(number), f"{name} has no column {lacking[0]}", EXPORT)
            elif layout:
                found, since_title = True, 0
                header: _Header | None = number, layout
                scales: list[float] = []
                while header:
                    header, scales = _read_table(tables, sheet, *header, rows, scales)
                continue
            try:
                refuse_summary(sheet, number, cells, title)
            except InputError as error:
                summary = summary or error
        del sheet, rows
    if not found:
        held = f", only {', '.join(titles[:5])}{' and others' * (len(titles) > 5)}" if titles else ""
        raise summary or InputError(Location(str(path)), f"no table of beam forces is found in it{held}", EXPORT)


def _is_title(cells: list[Any]) -> bool:
    return isinstance(cells[0], str) and cells[0].lstrip()[:6].upper() == "TABLE:"


def _scales(
    tables: ForceTables, sheet: Sheet, header: int, layout: Layout, below: tuple[int, list[Any]]
) -> tuple[list[float], bool]:
    """The size of each quantity's unit, and whether the row below the header was the unit row."""
    number, cells = below
    under = {name: text_of(cells[i]) if (i := layout.columns[name]) < len(cells) else "" for name in layout.units}
    has_row = any(text[:1].isalpha() for text in under.values())
    scales, errors = [], []
    for name, kind in QUANTITIES.items():
        if name not in layout.columns:
            errors.append(
                InputError(sheet.at(header), f"the column {name.upper()} is missing", "export the whole table")
            )
            continue
        unit, where = (
            (under[name] if has_row else "") or layout.units[name],
            sheet.at(number if has_row else header, layout.columns[name]),
        )
        try:
            if not unit:
                raise Refused("its unit is not given", "keep the row of units under the header")
            scales.append(unit_size(kind, metric_tons(unit, tables.units), tables.units))
        except Refused as refusal:
            errors.append(InputError(where, f"{name.capitalize()}: {refusal.cause}", refusal.cure))
    if errors:
        raise InputErrors(errors)
    return scales, has_row


def _read_table(
    tables: ForceTables,
    sheet: Sheet,
    header: int,
    layout: Layout,
    rows: Iterator[tuple[int, list[Any]]],
    scales: list[float],
) -> tuple[_Header | None, list[float]]:
    """Reads up to the next title or header. Returns that header, and the units, which it may leave out."""
    below = next(rows, None)
    if below is None:
        return None, scales
    has_units = False
    if not scales or any(layout.units.values()) or _is_word(below[1], layout.columns["v2"]):
        scales, has_units = _scales(tables, sheet, header, layout, below)
    columns, source = layout.columns, len(tables.sources)
    tables.sources.append(sheet.at(header))
    numbers = [columns[name] for name in QUANTITIES]
    texts = [columns.get(name, -1) for name in ("story", "label", "unique", "case", "case_type", "step", "step_number")]
    width = max(columns.values()) + 1
    targets: dict[tuple[Any, ...], tuple[Member, array[float] | None]] = {}
    above: list[Any] = [""] * len(texts)
    for number, cells in rows if has_units else chain([below], rows):
        if _is_title(cells):
            return None, scales
        if _is_word(cells, columns["v2"]) and "v2" in (key_of(header_and_unit(cell)[0]) for cell in cells[:200]):
            other = layout_of(cells)
            return (number, other) if other and not lacking_columns(other.columns) else None, scales
        # A column that the table lacks is read from the empty cell added last.
        cells += [""] * max(width - len(cells) + 1, 1)
        names = [cells[i] for i in texts]
        if not any(cells[i] != "" for i in numbers):
            continue
        # Merged cells leave the member and the case on their first row only.
        if names[1] == "" and names[2] == "":
            names[:3] = above[:3]
        names[0] = names[0] or above[0]
        if names[3] == "":
            names[3:5] = above[3:5]
        above, key = names, tuple(names)
        if key not in targets:
            targets[key] = _target(tables, [text_of(name) for name in names])
        member, block = targets[key]
        if block is None:
            continue
        try:
            values = [float(cells[i]) * scale for i, scale in zip(numbers, scales, strict=True)]
            if sheet.decimal or not isfinite(sum(values)):
                raise ValueError
        except (ValueError, TypeError):
            values = _slowly(member, sheet, number, cells, numbers, scales)
        if values:
            block.extend((*values, number, source))
    return None, scales


def _is_word(cells: list[Any], column: int) -> bool:
    return column < len(cells) and isinstance(cells[column], str) and cells[column][:1].isalpha()


def _slowly(
    member: Member, sheet: Sheet, number: int, cells: list[Any], numbers: list[int], scales: list[float]
) -> list[float]:
    values = []
    for name, column, scale in zip(QUANTITIES, numbers, scales, strict=True):
        try:
            values.append(parse_number(tidy(text_of(cells[column])), sheet.decimal) * scale)
        except Refused as refusal:
            if len(member.errors) < _MOST_ERRORS:
                member.errors.append(
                    InputError(
                        sheet.at(number, column), f"{name.capitalize()} of {member}: {refusal.cause}", refusal.cure
                    )
                )
            return []
    return values


def _target(tables: ForceTables, names: list[str]) -> "tuple[Member, array[float] | None]":
    story, label, unique, case, case_type, step, step_number = names
    member = tables.members.setdefault((name_key(story), name_key(label or unique)), Member(story, label or unique))
    member.unique_names |= {name_key(unique)} if unique else set()
    if not step and (match := re.fullmatch(r"(.+) (max|min)", case, re.I)):
        case, step = match[1], match[2]
    used = _is_used(tables, case, key_of(case_type))
    tables.cases[case] = tables.cases.get(case, False) or used
    if not used:
        return member, None
    block = case, f"{step} {step_number}".strip().capitalize()
    return member, member.blocks.setdefault(block, array("d"))


def _is_used(tables: ForceTables, case: str, case_type: str) -> bool:
    if case_type.startswith("non") and _FACTORED.search(case):
        # A combination that is analysed as a whole, as for P-delta, is a nonlinear case.
        return not tables.patterns or any(_matches(case, pattern) for pattern in tables.patterns)
    if _BARE_TYPE.match(case_type):
        return case_type.startswith("non") and case.casefold() in map(str.casefold, tables.patterns)
    if tables.patterns:
        return any(_matches(case, pattern) for pattern in tables.patterns)
    if (for_strength := tables.purposes.get(name_key(case), Purpose()).strength) is not None:
        return for_strength
    if "omb" in case_type or _COMBINATION.search(case):
        return True
    if case not in tables.cases and not _BARE_CASE.fullmatch(key_of(case)):
        tables.guessed.add(case)
    return tables.cases.get(case, case in tables.guessed)
