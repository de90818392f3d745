"""Gathers the rows of a schedule into beams, and puts each beam's spans in order."""

from collections.abc import Callable, Iterator

from beamcheck.kb.model.quantities import parse_number, tidy
from beamcheck.kb.readers.schedule.sheets import Row


def beams_of(rows: list[Row], notes: list[str]) -> Iterator[tuple[str, list[Row]]]:
    names: dict[int, str] = {}
    by_name: dict[str, list[Row]] = {}
    name = ""
    for row in rows:
        # A merged cell saved as CSV leaves the name on the first span only.
        continues = name and not row.text("Beam") and tidy(row.text("Span")) not in ("", "1")
        name = name if continues else row.text("Beam")
        if not name:
            row.refuse("Beam", "it is empty", "name the beam")
        names[id(row)] = name or f"(row {row.number})"
        by_name.setdefault(_folded(names[id(row)]), []).append(row)
    _fill_storeys(rows, notes)
    for alike in by_name.values():
        storeys = _split(alike, lambda row: _folded(row.text("Story")))
        for on_storey in storeys:
            for spans in _split(on_storey, lambda row: names[id(row)]):
                name = names[id(spans[0])]
                yield f"{spans[0].text('Story')}/{name}" if len(storeys) > 1 else name, spans


def _folded(text: str) -> str:
    return tidy(text).casefold()


def _split(rows: list[Row], key: Callable[[Row], str]) -> list[list[Row]]:
    """Rows whose span numbers repeat are several beams, if this key tells them apart."""
    groups: dict[str, list[Row]] = {}
    for row in rows:
        groups.setdefault(key(row), []).append(row)
    repeats = len({tidy(row.text("Span")) for row in rows}) < len(rows)
    return list(groups.values()) if repeats and all(groups) else [rows]


def _fill_storeys(rows: list[Row], notes: list[str]) -> None:
    """CSV keeps a merged storey on its first row only."""
    filled = []
    for above, row in zip(rows, rows[1:], strict=False):
        index = row.header.columns.get("Story", len(row.cells))
        same_csv = row.header is above.header and row.header.sheet.name is None
        if same_csv and index < len(row.cells) and above.text("Story") and not row.text("Story"):
            row.cells[index] = above.text("Story")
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
