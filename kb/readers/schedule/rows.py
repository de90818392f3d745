"""Gathers the rows of a schedule into beams, and puts each beam's spans in order."""

from collections import Counter
from collections.abc import Callable, Iterator
from itertools import pairwise

from beamcheck.kb.model.quantities import parse_number, tidy
from beamcheck.kb.readers.schedule.setup import folded
from beamcheck.kb.readers.schedule.sheets import Row


def beams_of(rows: list[Row], notes: list[str], one_a_row: bool = False) -> Iterator[tuple[str, str, list[Row]]]:
    """Each beam's id, its mark and its rows. `one_a_row` says that rows with no Span are beams of their own."""
    marks: dict[int, str] = {}
    by_mark: dict[str, list[Row]] = {}
    mark = ""
    for row in rows:
        # A merged cell saved as CSV leaves the name on the first span only.
        continues = mark and not row.text("Beam") and tidy(row.text("Span")) not in ("", "1")
        mark = mark if continues else row.text("Beam" if "Beam" in row.header.columns else "Label")
        if not mark:
            row.refuse("Beam", "it is empty", "name the beam")
        marks[id(row)] = mark or f"(row {row.number})"
        by_mark.setdefault(folded(marks[id(row)]), []).append(row)
    _fill_storeys(rows, notes)
    for alike in by_mark.values():
        storeys = _split(alike, lambda row: folded(row.text("Story")))
        for on_storey in storeys:
            sheets = _by_sheet(on_storey)
            for on_sheet in sheets:
                # Storeys that could not tell the whole schedule's rows apart may do so on one sheet.
                within = _split(on_sheet, lambda row: folded(row.text("Story")))
                for spans in (spans for same in within for spans in _split(same, lambda row: marks[id(row)])):
                    first, mark = spans[0], marks[id(spans[0])]
                    places = (
                        len(sheets) > 1 and first.header.sheet.name,
                        len(storeys + within) > 2 and first.text("Story"),
                    )
                    yield from _numbered("/".join(filter(None, (*places, mark))), mark, spans, one_a_row)


def _numbered(name: str, mark: str, spans: list[Row], one_a_row: bool) -> Iterator[tuple[str, str, list[Row]]]:
    if len(spans) == 1 or any(row.text("Span") for row in spans):
        yield name, mark, spans
    elif one_a_row:
        yield from ((f"{name} ({n})", mark, [row]) for n, row in enumerate(spans, start=1))
    else:
        spans[0].notes.add(
            f"The {len(spans)} rows marked {mark} are read as the spans of one continuous beam. If they are separate "
            "beams, write notation: {repeated_marks: beams} in a setup file."
        )
        yield name, mark, spans


def _split(rows: list[Row], key: Callable[[Row], str]) -> list[list[Row]]:
    """Rows whose span numbers repeat are several beams, if this key tells them apart."""
    if len(rows) == 1:
        return [rows]
    groups: dict[str, list[Row]] = {}
    for row in rows:
        groups.setdefault(key(row), []).append(row)
    repeats = len({tidy(row.text("Span")) for row in rows}) < len(rows)
    return list(groups.values()) if repeats and all(groups) else [rows]


def _by_sheet(rows: list[Row]) -> list[list[Row]]:
    """Rows on different sheets are one beam only if their span numbers run on."""
    sheets: dict[str | None, list[Row]] = {}
    for row in rows:
        sheets.setdefault(row.header.sheet.name, []).append(row)
    if len(sheets) == 1 or _run_on(rows):
        return [rows]
    beams: list[list[Row]] = []
    for on_sheet in sheets.values():
        if beams and _run_on(beams[-1] + on_sheet):
            beams[-1] += on_sheet
        else:
            beams.append(on_sheet)
    return beams


def _run_on(rows: list[Row]) -> bool:
    return Counter(tidy(row.text("Span")) for row in rows) == Counter(map(str, range(1, len(rows) + 1)))


def _fill_storeys(rows: list[Row], notes: list[str]) -> None:
    """CSV keeps a merged storey on its first row only."""
    filled = []
    for above, row in pairwise(rows):
        same_csv = row.header is above.header and row.header.sheet.name is None
        if same_csv and "Story" in above.cells and "Story" not in row.cells:
            row.cells["Story"] = above.cells["Story"]._replace(where=row.cell_at("Story"))
            filled.append(row)
    if filled:
        notes.append(f"{filled[0].at('Story')}: an empty Story is read as the one above it, in {len(filled)} rows.")


def in_order(rows: list[Row]) -> list[Row]:
    numbers = [
        row.read("Span", lambda text: parse_number(tidy(text)), needed=len(rows) > 1 and "Span" in row.header.columns)
        for row in rows
    ]
    if None in numbers:
        return rows
    ordered = sorted(zip(numbers, rows, strict=True), key=lambda pair: pair[0] or 0.0)
    for expected, (number, row) in enumerate(ordered, start=1):
        if number != expected:
            row.refuse("Span", f"span {expected} of this beam is expected here", "number the spans 1, 2, 3, each once")
            break
    return [row for _, row in ordered]
