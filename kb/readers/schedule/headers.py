"""Reads a schedule's header: which of our columns each title is, and in what unit."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from difflib import get_close_matches
from typing import Any

from beamcheck.engine.errors import InputError, InputErrors, Location
from beamcheck.kb.model.quantities import BARE, Refused, unit_size
from beamcheck.kb.readers.schedule.columns import BY_KEY, COLUMNS, LINE_LOADS, PRINCIPAL_KEYS, REQUIRED, givers
from beamcheck.kb.readers.schedule.parts import Part, complete, part_named
from beamcheck.kb.readers.schedule.setup import IGNORE, Setup, header_key
from beamcheck.kb.readers.schedule.titles import MOST_COLUMNS, Lines, Title, titles_of, unit_in
from beamcheck.kb.readers.schedule.values import is_unit
from beamcheck.kb.readers.tables import Sheet, column_letters, header_and_unit, key_of, metric_tons, text_of

# So many of the principal names make a row a header.
_SURELY_A_HEADER = 5
# A sheet that carries on from another may start at span 2, but small whole numbers are still not lengths.
_FEW_SPANS = 5
_PRINCIPAL = frozenset(PRINCIPAL_KEYS.values())
# A column that is not read, but whose name or unit says that it could change a verdict.
_LOAD_LIKE = re.compile(
    r"load|dead|live|sdl|sidl|snow|wind|rain|quake|partition|finish|wall|cladding|^(udl|[pw]u?)\d?$"
    r"|carga|charge|beban|yük|[載载荷]|하중|нагруз|حمل",
    re.I,
)
_STRUCTURAL = re.compile(r"frame|seismic|ductil|torsion|torque|axial|opening|haunch|taper|precast|epoxy|lightw", re.I)
_QUALIFIER = re.compile(r"slab|column|support|girder|wall|flange|opening|lap|extra|add|stirrup|link", re.I)
# Names that serve only where no column has a plainer one.
_IF_NO_OTHER = {"fcu": "fc", "fck": "fc", "sized": "h", "sectiond": "h", "dimensionsd": "h"}
_US_UNITS = re.compile(r"in|ft|[pk]s[if]|kip.*|[kp]lf|[\"']")


@dataclass
class Header:
    sheet: Sheet
    row: int
    titles: list[Title]
    # How many rows it takes.
    depth: int = 1
    columns: dict[str, int] = field(default_factory=dict)
    # The cells of each column that takes several, such as a count and a size.
    parts: dict[str, dict[str, int]] = field(default_factory=dict)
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


def header_at(sheet: Sheet, lines: Lines, setup: Setup) -> Header:
    """These rows read as a header. Its faults wait in `errors`, since they may prove not to be one."""
    header = Header(sheet, lines[0][0], titles_of(lines), len(lines))
    unknown: list[int] = []
    parts: dict[Part, int] = {}
    units: dict[int, tuple[str, Location]] = {}
    for index, title in enumerate(header.titles):
        keys = (f"column{column_letters(index).lower()}", header_key(title.whole), header_key(title.name))
        key = next((key for key in keys if key in setup.columns), None)
        header.mapped |= {key} if key is not None else set()
        name, unit, where = setup.columns[key] if key is not None else (_known(title), "", None)
        if name in COLUMNS or name == IGNORE:
            _take(header, index, name, unit, where, mapped=key is not None)
        elif (part := _part(name, title)) and part not in parts:
            parts[part] = index
            units |= {index: (unit, where)} if where else {}
        else:
            unknown.append(index)
    _take_last_words(header, unknown, lines)
    _take_parts(header, parts, units)
    for name, (unit, _, where) in setup.column_units.items():
        for column in (c for c in header.columns if name in givers(c) and COLUMNS[c].kind):
            header.written_units.setdefault(column, (unit, where))
    return header


def _keys(title: Title) -> Iterator[str]:
    """Its words in either order, and without a heading such as Reinforcement that stands over two rows more."""
    for start in range(max(1, len(title.parts) - 1)):
        if not _QUALIFIER.search(" ".join(title.parts[:start])):
            yield from (key_of("".join(words)) for words in (title.parts[start:], title.parts[start:][::-1]))


def _known(title: Title) -> str:
    return next((BY_KEY[key].name for key in _keys(title) if key in BY_KEY), "")


def _part(mapped: str, title: Title) -> Part | None:
    return next(filter(None, map(part_named, [key_of(mapped)] if mapped else _keys(title))), None)


def _take_last_words(header: Header, unknown: list[int], lines: Lines) -> None:
    """Under a heading such as Geometry or Loads, a name serves by itself."""
    titles = header.titles
    lasts = {i: key_of(titles[i].parts[-1]) if len(titles[i].parts) > 1 else "" for i in unknown}
    tops = Counter(key_of(title.parts[0]) for title in titles if title.parts)
    of_units = len(lines) > 1 and sum(is_unit(text_of(cell)) for cell in lines[-1][1][:MOST_COLUMNS]) > 2
    for index, key in lasts.items():
        title = titles[index]
        alone = key in BY_KEY and BY_KEY[key].name not in header.columns and list(lasts.values()).count(key) == 1
        if (name := _IF_NO_OTHER.get(key_of(title.name))) and name not in header.columns:
            _take(header, index, name)
        elif alone and not _QUALIFIER.search(" ".join(title.parts[:-1])):
            _take(header, index, BY_KEY[key].name)
        elif of_units and tops[top := key_of(title.parts[0] if title.parts else "")] == 1 and top in BY_KEY:
            # In a row of units, the words under the other columns are only hints, such as "no. and size".
            _take(header, index, BY_KEY[top].name)
        else:
            _leave(header, index)


def _take_parts(header: Header, found: dict[Part, int], units: dict[int, tuple[str, Location]]) -> None:
    header.parts = complete(found, set(header.columns)) if found else {}
    for name, parts in header.parts.items():
        if name not in header.columns:
            index = next(parts[part] for part in ("count", "spacing", "layer 1", "layer 2") if part in parts)
            unit, where = units.get(index, ("", None))
            _take(header, index, name, unit, where, mapped=True)
    for index in set(found.values()).difference(*(parts.values() for parts in header.parts.values())):
        _leave(header, index)


def _unit_of(title: Title, name: str, stated: str, mapped: bool) -> str:
    """The unit in a title; or nothing, where it has none or the setup's is to serve."""
    column = COLUMNS.get(name)
    if is_unit(title.unit) or not column or not (column.kind or name == "Span"):
        return title.unit if is_unit(title.unit) or not stated else ""
    if title.unit and not mapped and name != "Size":
        return title.unit
    kinds = (column.kind or "length", *["area load"] * (name in LINE_LOADS))
    found = unit_in(title, kinds) if mapped or title.unit else ""
    return found if is_unit(found, *kinds) or not stated else ""


def _take(
    header: Header, index: int, name: str, unit: str = "", unit_at: Location | None = None, mapped: bool = False
) -> None:
    where, title = header.sheet.at(header.row, index), header.titles[index]
    if own := _unit_of(title, name, unit, mapped):
        unit, unit_at = own, where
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
        cure += "; if this sheet is no beam schedule, list the others there under sheets" * bool(sheet.name)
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
            bare = BARE[COLUMNS[name].kind][units]
            cure = f"use {bare} or the like, or map the header in a setup file to {name} (and the unit meant)"
            errors.append(InputError(where, f"{name}: {refusal.cause}", cure))
    if errors:
        raise InputErrors(errors)
