"""One span of a schedule: the value of each column, from its cell, from a model or from the setup's defaults."""

import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Any, NamedTuple, TypeVar

from beamcheck.engine.errors import InputError, Location
from beamcheck.kb.model.base import spelling
from beamcheck.kb.model.quantities import BARE, Refused, parse_number, parse_quantity, tidy, unit_size
from beamcheck.kb.readers.schedule.columns import COLUMNS, GIVES, givers
from beamcheck.kb.readers.schedule.conventions import Conventions
from beamcheck.kb.readers.schedule.headers import Header
from beamcheck.kb.readers.schedule.notation import DATE_CURE
from beamcheck.kb.readers.schedule.parts import joined
from beamcheck.kb.readers.schedule.setup import Given
from beamcheck.kb.readers.schedule.values import (
    concrete_strength,
    lettered_order,
    parse_section,
    split_materials,
    steel_strength,
    without_thousands,
)
from beamcheck.kb.readers.tables import DATES, metric_tons, text_of

T = TypeVar("T")
# Where a value came from. The first that has one wins.
CELL, MODEL, DEFAULT = range(3)
_ERROR_VALUE = re.compile(r"#(N/A|[A-Z/0]{3,}[!?])")
_SUPPORTS = {"beam": "girder", "col": "column", "pinned": "simple", "pin": "simple", "cantilever": "free"}
_SUPPORTS |= {"roller": "simple", "hinge": "simple", "shear_wall": "wall", "cant": "free", "cant.": "free"}
_SUPPORTS |= {"bm": "girder", "brg": "simple", "bearing": "simple"}
_FRAME = re.compile(r"([soi])(?:rc)?mr?f|(special|ordinary|intermediate)(?:_moment)?(?:_resisting)?_frame")
_FRAMES = {"s": "special", "i": "intermediate", "o": "ordinary"}
_LONG_UNIT = re.compile(r"\d ?('(?!')|ft|m$)", re.I)
_AS_LONG_AS_SPANS = {"Tributary width", "Panels", "Brace spacing"}
_AS_LONG_AS_SPANS |= {f"{side} storey {place}" for side in ("Left", "Right") for place in ("above", "below")}
_DEPTH_FIRST = re.compile(r"\b(h|d|depth|height) ?[x×*/] ?(b|bw|w|width)\b", re.I)


class Source(NamedTuple):
    raw: Any
    text: str
    where: Location
    # The column that it stands in, which may be one for both ends or for several values.
    column: str
    rank: int = CELL
    # How many bare units its bare numbers are; None if no unit is stated.
    scale: float | None = None


@dataclass
class Row:
    """What cannot be read goes into `errors`, so that one run shows all of it."""

    header: Header
    number: int
    cells: dict[str, Source]
    # What stands in columns that are not read, by their index.
    unread: list[tuple[int, str]] = field(default_factory=list)
    # Steel in the rows under it that name no beam: each row's number, and its text.
    below: list[tuple[int, str]] = field(default_factory=list)
    # The caption that it stands under.
    caption: str = ""
    # Where a span takes a row for each layer: the cell of each layer, by column.
    layers: dict[str, dict[int, Source]] = field(default_factory=dict)
    supplied: dict[str, Source] = field(default_factory=dict)
    defaults: dict[str, Source] = field(default_factory=dict)
    conventions: Conventions = field(default_factory=lambda: Conventions("SI"))
    errors: list[InputError] = field(default_factory=list)
    # The defaults that have been read, and what has been inferred.
    used: dict[str, Source] = field(default_factory=dict)
    notes: set[str] = field(default_factory=set)
    doubts: list[str] = field(default_factory=list)
    sources: dict[str, Source] | None = None

    def read_as(self, conventions: Conventions) -> "Row":
        """A copy to be read in one way. Its cells are not changed again, so their sources are found once."""
        sources = {**self.defaults, **spread(self.cells), **self.supplied}
        copy = replace(self, conventions=conventions, errors=list(self.errors), used={}, notes=set(self.notes))
        copy.sources = sources
        return copy

    def source(self, column: str) -> Source | None:
        if self.sources is not None:
            return self.sources.get(column)
        if column in self.supplied:
            return self.supplied[column]
        own = {name: self.cells[name] for name in givers(column) if name in self.cells}
        return spread(own).get(column) or self.defaults.get(column)

    def filled(self, column: str) -> bool:
        source = self.source(column)
        return source is not None and source.rank == CELL and not _is_blank(source.text)

    def defaulted(self, column: str) -> bool:
        return column in self.defaults

    def supply(self, column: str, value: Any, where: Location) -> None:
        """Takes the place of the cell and of any default. A number is in the run's bare units."""
        self.supplied[column] = Source(value, text_of(value), where, column, MODEL, 1.0)

    def has(self, column: str) -> bool:
        """Whether the schedule has a place for it, even an empty one."""
        return (
            column in self.layers or not self.header.columns.keys().isdisjoint(givers(column)) or self.defaulted(column)
        )

    def at(self, column: str) -> Location:
        source = self.source(column)
        return source.where if source else self.cell_at(column)

    def cell_at(self, column: str) -> Location:
        return self.header.sheet.at(self.number, self.header.columns.get(self.column_for(column)))

    def column_for(self, column: str) -> str:
        """The column of the schedule that holds this value, or would."""
        names = givers(column)
        return next((name for held in (self.cells, self.header.columns) for name in names if name in held), column)

    def text(self, column: str) -> str:
        source = self.source(column)
        return source.text if source else ""

    def refuse(self, column: str, cause: str, cure: str, where: Location | None = None) -> None:
        source = self.source(column)
        error = InputError(where or self.at(column), f"{source.column if source else column}: {cause}", cure)
        if str(error) not in map(str, self.errors):
            self.errors.append(error)

    def read(
        self, column: str, parse: Callable[[str], T], needed: bool = False, source: Source | None = None
    ) -> T | None:
        source = source or self.source(column)
        try:
            if source:
                text = source.text
                if isinstance(source.raw, DATES):
                    raise Refused("Excel has turned this into a date, so what was typed is ambiguous", DATE_CURE)
                if text[:1] == "#" and _ERROR_VALUE.fullmatch(text):
                    raise Refused(f"its formula gives {text}", "correct it, recalculate and save again")
                if source.rank == DEFAULT:
                    self.used[column] = source
                if not _is_blank(text):
                    return parse(text)
            if needed:
                raise Refused("it is empty, and has no default", "fill it in")
        except Refused as refusal:
            self.refuse(column, refusal.cause, refusal.cure, source.where if source else None)
        return None

    def quantity(self, column: str, text: str, kind: str = "") -> float:
        """`kind` is for a part of the cell that is not of the column's own kind."""
        source, header = self.source(column), self.header
        typed = source and source.rank == CELL and isinstance(source.raw, str)
        scale = source.scale if source and not kind else None
        decimal = header.sheet.decimal if typed else None
        value = _quantity(text, kind or COLUMNS[column].kind, header.units, scale or 1.0, decimal)
        if column in _AS_LONG_AS_SPANS and value and scale is None and tidy(text)[-1].isdigit() and "'" not in text:
            self._refuse_if_meant_as_length_is(text, value)
        return value

    def unit_of_length(self, column: str) -> float:
        """How many bare units make the one in which the span's length is written."""
        unit = _LONG_UNIT.search(tidy(self.text(column)))
        return unit_size("length", unit[1], self.header.units) if unit else self.header.scales.get(column, 1.0)

    def _refuse_if_meant_as_length_is(self, text: str, value: float) -> None:
        """Beside a span of 22 ft, a tributary width of 18 is hardly in inches."""
        column = "Length" if self.source("Length") else "Clear span"
        scale = self.unit_of_length(column)
        if scale > 1 and value * scale <= 2 * (self.value(column) or 0.0):
            unit = BARE["length"][self.header.units]
            raise Refused(f"{text.strip()[:40]} is ambiguous: it would be read as {value:g} {unit}", "add its unit")

    def value(self, column: str, needed: bool = False) -> Any:
        source = self.source(column)
        if source is None and not needed:
            return None
        if source and isinstance(source.raw, dict):
            return source.raw
        return self.read(column, lambda text: self._plain(column, text), needed, source)

    def _plain(self, column: str, text: str) -> Any:
        form, source = COLUMNS[column].form, self.source(column)
        if source and source.column == "Size":
            return self._section(source)[column == "h"]
        if form == "support":
            return _SUPPORTS.get(spelling(text), text)
        if column == "Frame":
            named = _FRAME.fullmatch(spelling(text).replace(".", ""))
            return _FRAMES[named[0][0]] if named else "none" if spelling(text) in ("gravity", "no", "n/a") else text
        if column == "Seismic category":
            return re.sub(r"(?i)^(?:SDC|category)[ -]*", "", tidy(text))
        if form in ("concrete", "steel") and source and self._in_psi(text, source):
            text = without_thousands(text)
        if form == "concrete":
            return self._concrete(column, text, self.header.title(column) if self.filled(column) else "")
        if form == "steel":
            text = steel_strength(text, self.header.units)
        return self.quantity(column, text) if COLUMNS[column].kind and form != "ties" else text

    def _in_psi(self, text: str, source: Source) -> bool:
        return text.lower().endswith("psi") or (self.header.units == "US" and source.scale in (None, 1.0))

    def _concrete(self, column: str, text: str, title: str) -> float:
        stress, share = concrete_strength(text, title, self.conventions)
        if share < 1 and "concrete_grade" not in self.conventions.asked:
            self.notes.add(f"{text[:40]} is read as the strength of a cube, and f'c as {share:g} of it.")
        return round(self.quantity(column, stress) * share, 9)

    def _section(self, source: Source) -> tuple[float, float]:
        first, second, inferred = parse_section(source.text, self.header.units, source.scale)
        if inferred:
            self.notes.add(f"The size {source.text} has no unit, and is read in {inferred}.")
        if order := lettered_order(source.text):
            return (second, first) if order == "depth_first" else (first, second)
        if source.rank == CELL and _DEPTH_FIRST.search(self.header.titles[self.header.columns["Size"]].whole):
            return second, first
        open_ = first > second or self.conventions.has_flat_sizes or "size" in self.conventions.settled
        turned = open_ and self.conventions.sense("size", source.text) == "depth_first"
        return (second, first) if turned else (first, second)


@lru_cache(maxsize=8192)
def _is_blank(text: str) -> bool:
    return tidy(text) in ("", "-", "—")


@lru_cache(maxsize=8192)
def _quantity(text: str, kind: str, units: str, scale: float, decimal: str | None) -> float:
    """`decimal` is the file's decimal sign, or None for a number that was not typed as text."""
    if decimal is not None and (amount := re.match(r"[-+]?[\d.,]+", tidy(text))):
        # One cell cannot show whether its comma or point marks thousands, whatever the others use.
        parse_number(amount[0], decimal)
    return parse_quantity(metric_tons(text, units), kind, units, scale)


def spread(sources: dict[str, Source]) -> dict[str, Source]:
    """With each column that is for both ends, or holds several values, standing in for those that it gives."""
    if sources.keys().isdisjoint(GIVES):
        return sources
    parts: dict[str, Source] = {}
    for name in sources.keys() & GIVES:
        source = sources[name]
        if name != "Materials":
            parts |= dict.fromkeys(GIVES[name], source)
            continue
        with suppress(Refused):
            parts |= {key: source._replace(raw=text, text=text) for key, text in split_materials(source.text).items()}
    return parts | sources


def default_sources(scopes: Sequence[dict[str, Given]], units: str) -> dict[str, Source]:
    """Each scope overrides those before it."""
    sources: dict[str, Source] = {}
    for values in scopes:
        sources |= spread({column: _default_source(column, given, units) for column, given in values.items()})
    return sources


def _default_source(column: str, given: Given, units: str) -> Source:
    kind = COLUMNS[column].kind
    try:
        scale = unit_size(kind, metric_tons(given.unit, units), units) if given.unit and kind else None
    except Refused as refusal:
        raise InputError(given.where, f"{column}: {refusal.cause}", refusal.cure) from None
    return Source(f"{given.text} {given.unit}".strip(), given.text, given.where, column, DEFAULT, scale)


def row_of(header: Header, number: int, cells: list[Any]) -> Row:
    at, width = header.sheet.at, len(cells)
    filled = {
        name: Source(cells[i], text, at(number, i), name, CELL, header.scales.get(name))
        for name, i in header.columns.items()
        if i < width and (text := text_of(cells[i])) and (text.isascii() or tidy(text))
    }
    for name, parts in header.parts.items():
        texts = {part: text_of(cells[i]) if i < width else "" for part, i in parts.items()}
        own = filled[name].text if name in filled and header.columns[name] not in parts.values() else ""
        if text := joined(own, texts, header.units):
            filled[name] = Source(text, text, at(number, header.columns[name]), name, CELL, header.scales.get(name))
        else:
            filled.pop(name, None)
    unread = [(i, text) for i in header.unread if i < width and (text := text_of(cells[i]))]
    row = Row(header, number, filled, unread, conventions=Conventions(header.units))
    if header.sheet.name is None and any(map(text_of, cells[len(header.titles) :])):
        cause = "this row has more cells than the header, so some value is split in two"
        row.errors.append(InputError(at(number, len(header.titles)), cause, "put quotes round a comma"))
    return row
