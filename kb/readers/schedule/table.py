"""Goes down one sheet: its titles, its headers, and the rows under each."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice
from typing import Any

from beamcheck.engine.errors import InputError
from beamcheck.kb import limits
from beamcheck.kb.readers.forces.layouts import layout_of, refuse_summary, title_of
from beamcheck.kb.readers.schedule import headers
from beamcheck.kb.readers.schedule.columns import BY_KEY, COLUMNS, GUIDE_SHEET
from beamcheck.kb.readers.schedule.headers import Header
from beamcheck.kb.readers.schedule.layers import folded_rows
from beamcheck.kb.readers.schedule.notation import looks_like_steel
from beamcheck.kb.readers.schedule.setup import Setup, folded
from beamcheck.kb.readers.schedule.sheets import Row, Source, default_sources, row_of
from beamcheck.kb.readers.schedule.titles import MOST_COLUMNS, MOST_STACKED, Lines, stacked
from beamcheck.kb.readers.tables import Sheet, key_of, text_of

ROWS_ABOVE_A_HEADER = 50
_TOTAL = re.compile(
    r"(grand|sub)?(totals?|totale?s|sum|summe|suma|soma|toplam|jumlah|итого|مجموع|جمع|[合小總总][計计]|합계)(general|geral)?"
)


@dataclass
class Reader:
    setup: Setup
    units: str | None
    # The units of the model, if there is one.
    of_model: str | None = None
    notes: list[str] = field(default_factory=list)
    headers: list[Header] = field(default_factory=list)
    # Why the first sheet with a table of some other kind is not a schedule.
    refusal: InputError | None = None
    # The last caption met on this sheet, which may name a floor.
    caption: str = ""
    # The last beam's mark.
    mark: str = ""
    defaults: dict[tuple[int, ...], dict[str, Source]] = field(default_factory=dict)

    def rows_of(self, sheet: Sheet) -> list[Row]:
        rest = iter(sheet.rows)
        lines = list(islice(rest, ROWS_ABOVE_A_HEADER + MOST_STACKED))
        found = self.first_header(sheet, lines)
        if found is None:
            self.refusal = self.refusal or refusal_of(sheet, lines)
            steel = any(looks_like_steel(cell) for _, cells in lines for cell in cells if isinstance(cell, str))
            where = f"{sheet.file}: the sheet {sheet.name}"
            if sheet.name != GUIDE_SHEET:
                self.notes.append(
                    f"Warning: {where} holds bars, but no header that is known, and is not read."
                    if steel
                    else f"{where} holds no schedule, and is not read."
                )
            return []
        above = [{text_of(cell) for cell in cells} - {""} for _, cells in lines[: found[1]]]
        self.caption = above[-1].pop() if above and len(above[-1]) == 1 else ""
        lines += islice(rest, limits.BEAMS)
        if next(rest, None):
            raise InputError(sheet.at(lines[-1][0]), f"the schedule has over {limits.BEAMS:,} rows", "split it")
        return [row for header, under in self._tables(lines, *found) for row in self._rows(header, under)]

    def first_header(self, sheet: Sheet, lines: Lines) -> tuple[Header, int] | None:
        """The header, and the index of its first row. A title above it may look like the top of a stack."""
        best: tuple[Header, int] | None = None
        for start in range(min(len(lines), ROWS_ABOVE_A_HEADER)):
            if layout_of(lines[start][1]) or (best and start >= best[1] + best[0].depth):
                break
            header = headers.header_at(sheet, stacked(lines, start, self.setup), self.setup)
            if len(header.columns) >= len(best[0].columns) if best else self._is_header(header):
                best = header, start
        return best

    def _is_header(self, header: Header) -> bool:
        return headers.is_header(header, self.setup, self.of_model is not None)

    def _tables(self, lines: Lines, header: Header, start: int) -> Iterator[tuple[Header, Lines]]:
        """A header may be repeated on each page, or changed."""
        top, first = lines[start][1], start + header.depth
        for i in range(first, len(lines)):
            cells = lines[i][1]
            if i >= first and (cells == top or sum(map(self._is_name, cells[:MOST_COLUMNS])) > 2):
                other = headers.header_at(header.sheet, stacked(lines, i, self.setup), self.setup)
                if self._is_header(other) and len(other.columns) >= len(header.columns) // 2:
                    yield header, lines[first:i]
                    header, top, first = other, cells, i + other.depth
        yield header, lines[first:]

    def _is_name(self, cell: Any) -> bool:
        if not isinstance(cell, str) or not cell or cell[0].isdigit():
            return False
        key = key_of(cell.partition("(")[0])
        return key in BY_KEY or key in self.setup.columns

    def _rows(self, header: Header, lines: Lines) -> list[Row]:
        while lines and headers.take_unit_row(header, *lines[0]):
            lines = lines[1:]
        headers.take_span_as_length(header, lines)
        headers.check_header(header, self.setup, self.of_model is not None)
        if not lines:
            empty = InputError(
                header.sheet.at(header.row), "this header has no rows under it", "add a row for each span"
            )
            self.refusal = self.refusal or empty
            return []
        headers.settle_units(header, self.units, self.of_model)
        self.units = header.units
        rows = [row for number, cells in lines if (row := self._row(header, number, cells))]
        rows = _without_strays(folded_rows(rows, self.setup))
        if not any(known.sheet is header.sheet and known.titles == header.titles for known in self.headers):
            self.headers.append(header)
        for row in rows:
            row.defaults = self.defaults_for(header)
        return rows

    def defaults_for(self, header: Header, story: str = "", mark: str = "") -> dict[str, Source]:
        scopes = self.setup.defaults_for(header.sheet.name or "", story, mark)
        key = tuple(map(id, scopes))
        if key not in self.defaults:
            self.defaults[key] = default_sources(scopes, header.units)
        return self.defaults[key]

    def _row(self, header: Header, number: int, cells: list[Any]) -> Row | None:
        row, texts = row_of(header, number, cells), [text for cell in cells if (text := text_of(cell))]
        if not texts:
            return None
        for name, blank in self.setup.blanks.items():
            if name in row.cells and folded(row.cells[name].text) == folded(blank.text):
                del row.cells[name]
        if _is_total(row, texts[0]):
            self.notes.append(f"{header.sheet.at(number)} is a row of totals, and is skipped.")
            return None
        # A caption or a footnote fills one cell, or one merged range.
        of_a_layer = texts[0] in ("0", "-") or looks_like_steel(texts[0]) if len(set(texts)) == 1 else False
        of_a_layer = of_a_layer and any(COLUMNS[name].form == "bars" for name in row.cells) and "Beam" not in row.cells
        in_model = self.of_model is not None and "Label" in row.cells and len(texts) <= 2
        if len(set(texts)) > 1 or in_model or (of_a_layer and (self.setup.layer_order or looks_like_steel(texts[0]))):
            row.caption, self.mark = self.caption, row.text("Beam") or self.mark
            return row
        if "Layer" not in row.cells or len(row.cells) > 1:
            note = f"{header.sheet.at(number)} holds one value only, and is read as a caption."
            if "Beam" in row.cells and re.sub(r"\d+", "0", texts[0]) == re.sub(r"\d+", "0", self.mark):
                self.notes.append(f"Warning: {note} If {texts[0][:40]} is a beam, it is not audited; fill in its row.")
            else:
                self.notes.append(note)
                self.caption = texts[0]
        return None


def _is_total(row: Row, first: str) -> bool:
    """Total alone; or as in "Total weight (kg)", in a row with no steel."""
    name = row.text("Beam") or first
    leads = any(_TOTAL.fullmatch(key_of(word)) for word in name.split()[:2])
    return bool(_TOTAL.fullmatch(key_of(name))) or (
        leads and not any(looks_like_steel(c.text) for c in row.cells.values())
    )


def _without_strays(rows: list[Row]) -> list[Row]:
    """A row of nothing but steel is more of the span above it, though nothing says where that steel lies."""
    kept: list[Row] = []
    for row in rows:
        if kept and row.cells and all(COLUMNS[name].form in ("bars", "stirrups", "side bars") for name in row.cells):
            kept[-1].below += [(row.number, cell.text) for cell in row.cells.values()]
        else:
            kept.append(row)
    return kept


def refusal_of(sheet: Sheet, lines: Lines) -> InputError | None:
    title = ""
    for number, cells in lines:
        if layout_of(cells):
            return InputError(sheet.at(number), "this is a force table, not a schedule", "pass it with --forces")
        title = title_of(cells) if text_of(cells[0]).lower().startswith("table:") else title
        try:
            refuse_summary(sheet, number, cells, title)
        except InputError as error:
            return error
    if title:
        cure = "give a schedule of the bars; beamcheck template writes one to fill in"
        return InputError(sheet.at(lines[0][0]), f'the table "{title}" is not a beam schedule', cure)
    return None
