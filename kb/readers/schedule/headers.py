"""Finds a schedule's header, in one row or stacked in several, and settles its columns and their units."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from difflib import get_close_matches
from functools import lru_cache
from typing import Any, NamedTuple

from beamcheck.engine.errors import InputError, InputErrors, Location
from beamcheck.kb.model.quantities import BARE, Refused, unit_size
from beamcheck.kb.readers.schedule.columns import BY_KEY, COLUMNS, LINE_LOADS, PRINCIPAL_KEYS, REQUIRED, givers
from beamcheck.kb.readers.schedule.notation import looks_like_steel
from beamcheck.kb.readers.schedule.setup import IGNORE, Setup, header_key
from beamcheck.kb.readers.schedule.values import is_unit, metric_tons
from beamcheck.kb.readers.tables import Sheet, column_letters, header_and_unit, key_of, text_of

Lines = Sequence[tuple[int, list[Any]]]
MOST_COLUMNS, MOST_STACKED = 200, 4
# So many of the principal names make a row a header.
_SURELY_A_HEADER = 5
# A sheet that carries on from another may start at span 2, but small whole numbers are still not lengths.
_FEW_SPANS = 5
_PRINCIPAL = frozenset(PRINCIPAL_KEYS.values())
# A column that is not read, but whose name or unit says that it could change a verdict.
_LOAD_LIKE = re.compile(
    r"load|dead|live|sdl|sidl|snow|wind|rain|quake|partition|finish|wall|cladding|^(udl|[pw]u?)\d?$", re.I
)
_STRUCTURAL = re.compile(r"frame|seismic|ductil|torsion|torque|axial|opening|haunch|taper|precast|epoxy|lightw", re.I)
_US_UNITS = re.compile(r"in|ft|[pk]s[if]|kip.*|[kp]lf|[\"']")


class Title(NamedTuple):
    """What stands over one column: its words from the top down, and its unit."""

    parts: tuple[str, ...]
    unit: str
    # With the unit, as it is written.
    whole: str

    @property
    def name(self) -> str:
        return " ".join(self.parts)


@dataclass
class Header:
    sheet: Sheet
    row: int
    titles: list[Title]
    # How many rows it takes.
    depth: int = 1
    columns: dict[str, int] = field(default_factory=dict)
    written_units: dict[str, tuple[str, Location]] = field(default_factory=dict)
    units: str = ""
    unread: dict[int, str] = field(default_factory=dict)
    ignored: set[int] = field(default_factory=set)
    # Columns that are not read and may matter: whether each is a load, by its index.
    doubtful: dict[int, bool] = field(default_factory=dict)
    # How many bare units each column's own unit is.
    scales: dict[str, float] = field(default_factory=dict)
    # The keys of the setup's map that it uses.
    mapped: set[str] = field(default_factory=set)
    errors: list[InputError] = field(default_factory=list)

    def title(self, column: str) -> str:
        """A column's name as the schedule has it."""
        return (self.titles[self.columns[column]].name if column in self.columns else "") or column


def titles_of(lines: Lines) -> list[Title]:
    """A merged cell saved as CSV keeps its text in its first column only, so it is spread over the names below it."""
    width = max(len(cells) for _, cells in lines)
    grid = [[text_of(cell) for cell in cells[:MOST_COLUMNS]] + [""] * (width - len(cells)) for _, cells in lines]
    own = [list(row) for row in grid]
    for level, row in enumerate(grid[:-1]):
        for i in range(1, min(width, MOST_COLUMNS)):
            spans = all(any(t and not is_unit(t) for t in (r[j] for r in own[level + 1 :])) for j in (i - 1, i))
            if not row[i] and spans and all(upper[i] == upper[i - 1] for upper in grid[:level]):
                row[i] = row[i - 1]
    return [_title(tuple(row[i] for row in grid)) for i in range(min(width, MOST_COLUMNS))]


@lru_cache(maxsize=4096)
def _title(texts: tuple[str, ...]) -> Title:
    parts: list[str] = []
    unit = ""
    written = list(dict.fromkeys(filter(None, texts)))
    for text in written:
        name, own = header_and_unit(text)
        head, _, tail = name.rpartition(" ")
        if parts and is_unit(text) and key_of(text) not in BY_KEY:
            name, own = "", text
        elif own and not is_unit(own) and own != "%" and (key_of(text) in BY_KEY or key_of(name) not in BY_KEY):
            name, own = text, ""
        elif key_of(name) not in BY_KEY and key_of(head) in BY_KEY and is_unit(tail):
            name, own = head, tail
        parts += [" ".join(name.split())] if name else []
        unit = own or unit
    return Title(tuple(parts), unit, " ".join(written))


def _continues(above: Lines, cells: list[Any], setup: Setup) -> bool:
    """Whether a row is more of the header: names only, which leave the first one above alone or complete others."""
    texts = [text_of(cell) for cell in cells[:MOST_COLUMNS]]
    first = next((i for i, cell in enumerate(above[0][1]) if text_of(cell)), 0)
    under = texts[first] if first < len(texts) else ""
    values = any(re.fullmatch(r"[-+\d., x×]*\d", text) or looks_like_steel(text) for text in texts if text)
    names = {text for text in texts if text and not is_unit(text) and text != "-" and key_of(text) != "text"}
    if values or len(names) < 2:
        return False
    if under in ("", text_of(above[0][1][first])):
        return True
    keys = (header_key(title.name) for title in titles_of([*above, (0, cells)]) if len(title.parts) > 1)
    return sum(key in BY_KEY or key in setup.columns for key in keys) > 1


def stacked(lines: Lines, start: int, setup: Setup) -> Lines:
    """The rows of the header that would begin here."""
    end = start + 1
    while end < min(len(lines), start + MOST_STACKED) and _continues(lines[start:end], lines[end][1], setup):
        end += 1
    return lines[start:end]


def header_at(sheet: Sheet, lines: Lines, setup: Setup) -> Header:
    """These rows read as a header. Its faults wait in `errors`, since they may prove not to be one."""
    header = Header(sheet, lines[0][0], titles_of(lines), len(lines))
    guesses: dict[int, str] = {}
    for index, title in enumerate(header.titles):
        keys = (f"column{column_letters(index).lower()}", header_key(title.whole), header_key(title.name))
        key = next((key for key in keys if key in setup.columns), None)
        if key is not None:
            header.mapped.add(key)
            _take(header, index, *setup.columns[key])
        elif known := BY_KEY.get(key_of(title.name)) or BY_KEY.get(key_of("".join(reversed(title.parts)))):
            _take(header, index, known.name)
        else:
            guesses[index] = key_of(title.parts[-1]) if len(title.parts) > 1 else ""
    tops = Counter(key_of(title.parts[0]) for title in header.titles if title.parts)
    of_units = len(lines) > 1 and sum(is_unit(text_of(cell)) for cell in lines[-1][1][:MOST_COLUMNS]) > 2
    # Under a heading such as Geometry or Loads, a name serves by itself.
    for index, key in guesses.items():
        title = header.titles[index]
        alone = key in BY_KEY and BY_KEY[key].name not in header.columns and list(guesses.values()).count(key) == 1
        if alone and not _qualifies(title):
            _take(header, index, BY_KEY[key].name)
        elif of_units and tops[top := key_of(title.parts[0] if title.parts else "")] == 1 and top in BY_KEY:
            # In a row of units, the words under the other columns are only hints, such as "no. and size".
            _take(header, index, BY_KEY[top].name)
        else:
            _leave(header, index)
    for name, (unit, _, where) in setup.column_units.items():
        for column in (c for c in header.columns if name in givers(c) and COLUMNS[c].kind):
            header.written_units.setdefault(column, (unit, where))
    return header


def _qualifies(title: Title) -> bool:
    """Whether the heading makes the name below it mean something else, as Slab does Depth."""
    return bool(
        re.search(
            r"slab|column|support|girder|wall|flange|opening|lap|extra|add|stirrup|link",
            " ".join(title.parts[:-1]),
            re.I,
        )
    )


def _take(header: Header, index: int, name: str, unit: str = "", unit_at: Location | None = None) -> None:
    where, title = header.sheet.at(header.row, index), header.titles[index]
    unit, unit_at = (title.unit, where) if title.unit and (not unit or is_unit(title.unit)) else (unit, unit_at)
    if name == "Span" and is_unit(unit, "length") and "length" not in (key_of(t.name) for t in header.titles):
        name = "Length"
    # With its stroke, cc is not the cover but the span between centres.
    if name == "Cover" and title.name.lower() == "c/c" and unit.lower() in ("m", "ft"):
        name = "Length"
    if name in LINE_LOADS and is_unit(unit, "area load"):
        name = LINE_LOADS[name][1]
    if name == IGNORE:
        header.ignored.add(index)
    elif name in header.columns and name not in _PRINCIPAL and not COLUMNS[name].form:
        _leave(header, index)
    elif name in header.columns:
        cure = "keep one of them, or map one to another column in a setup file"
        header.errors.append(InputError(where, f"a second column means {name}", cure))
    else:
        header.columns[name] = index
        header.written_units |= {name: (unit, unit_at or where)} if unit and COLUMNS[name].kind else {}


def _leave(header: Header, index: int) -> None:
    title = header.titles[index]
    header.unread[index] = title.name[:60]
    is_load = bool(_LOAD_LIKE.search(title.name)) or is_unit(title.unit, "line load", "force", "moment")
    if is_load or _STRUCTURAL.search(title.name):
        header.doubtful[index] = is_load


def lacking(header: Header, setup: Setup, with_model: bool) -> list[str]:
    """The columns that are needed, and that neither the header nor the setup gives."""
    given = {*header.columns, *(name for name, _ in setup.every_default())}
    given |= {"Length"} if "Clear span" in given else set()
    if with_model:
        return [] if given & {"Beam", "Label"} else ["Beam"]
    return [name for name in REQUIRED if given.isdisjoint(givers(name))]


def is_header(header: Header, setup: Setup, with_model: bool) -> bool:
    """A workbook may also hold tables of storeys or of columns, which share some names with a schedule."""
    names = header.columns.keys()
    bars = [name for name in names if COLUMNS[name].form == "bars"]
    if len(names & _PRINCIPAL) >= _SURELY_A_HEADER or (len(bars) > 1 and len(names) > len(bars)):
        return True
    return len(names) > 1 and bool(bars or "Label" in names) and not lacking(header, setup, with_model)


def check_header(header: Header, setup: Setup, with_model: bool) -> None:
    errors, sheet = list(header.errors), header.sheet
    absent = {key: name for key, name in PRINCIPAL_KEYS.items() if name not in header.columns}
    for index, name in header.unread.items():
        if near := get_close_matches(key_of(name), absent, n=1, cutoff=0.8):
            cure = f"did you mean {absent[near[0]]}?"
            errors.append(InputError(sheet.at(header.row, index), f"the column {name!r} is not known", cure))
    if needed := lacking(header, setup, with_model):
        cure = "add those columns, or give them in a setup file, which beamcheck setup drafts"
        cure = f"add those columns, or map or give them in {setup.file}" if setup.file else cure
        errors.append(InputError(sheet.at(header.row), f"the header has no {', '.join(needed)}", cure))
    if errors:
        raise InputErrors(errors)


def take_unit_row(header: Header, number: int, cells: list[Any]) -> bool:
    texts = {name: text_of(cells[i]) for name, i in header.columns.items() if i < len(cells)}
    written = [name for name, text in texts.items() if (COLUMNS[name].kind or name == "Span") and is_unit(text)]
    if len(written) < 2 and not {"Length", "Span"} & set(written):
        return False
    for name, text in texts.items():
        where = header.sheet.at(number, header.columns[name])
        if name == "Span" and name in written and "Length" not in header.columns:
            header.columns["Length"], name = header.columns.pop("Span"), "Length"
        elif name in LINE_LOADS and is_unit(text, "area load"):
            header.columns[LINE_LOADS[name][1]], name = header.columns.pop(name), LINE_LOADS[name][1]
        repeated = key_of(header_and_unit(text)[0]) in BY_KEY
        if COLUMNS[name].kind and text not in ("", "-") and key_of(text) != "text" and not repeated:
            header.written_units[name] = (text, where)
    return True


def take_span_as_length(header: Header, lines: Lines) -> None:
    """Where no column gives the length and no span is number 1, Span is the length."""
    index = header.columns.get("Span")
    if index is not None and header.columns.keys().isdisjoint(("Length", "Clear span")):
        texts = {text_of(cells[index]) for _, cells in lines if index < len(cells)} - {""}
        if texts and "1" not in texts and not all(text.isdigit() and int(text[:9]) < _FEW_SPANS for text in texts):
            header.columns["Length"] = header.columns.pop("Span")


def systems_shown(header: Header) -> set[str]:
    written = (unit.lower().strip("()[]") for unit, _ in header.written_units.values())
    return {"US" if _US_UNITS.fullmatch(unit) else "SI" for unit in written if unit != "%"}


def settle_units(header: Header, units: str | None, of_model: str | None) -> None:
    systems = systems_shown(header) or ({of_model} if of_model else set())
    if units is None and len(systems) != 1:
        raise InputError(
            header.sheet.at(header.row), "the header does not show one unit system", "add --units SI or --units US"
        )
    header.units = units = units or systems.pop()
    errors = []
    for name, (unit, where) in header.written_units.items():
        try:
            header.scales[name] = unit_size(COLUMNS[name].kind, metric_tons(unit, units), units)
        except Refused as refusal:
            errors.append(
                InputError(where, f"{name}: {refusal.cause}", f"use {BARE[COLUMNS[name].kind][units]} or the like")
            )
    if errors:
        raise InputErrors(errors)
