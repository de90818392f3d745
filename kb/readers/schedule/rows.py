"""Gathers the rows of a schedule into beams, and puts each beam's spans in order."""

import re
from collections import Counter
from collections.abc import Callable, Iterator
from itertools import pairwise

from beamcheck.kb.model.quantities import parse_number, tidy
from beamcheck.kb.readers.schedule.guesses import senses_of
from beamcheck.kb.readers.schedule.setup import folded
from beamcheck.kb.readers.schedule.sheets import Row

_REVISION = re.compile(r"rev(ision|isión)?\b|version|issue", re.I)
_PLACES = {"left", "mid", "right", "end", "top", "bottom", "Length"}


def beams_of(rows: list[Row], notes: list[str], repeated_marks: str = "") -> Iterator[tuple[str, str, list[Row]]]:
    """Each beam's id, its mark and its rows. `repeated_marks` says what rows with one mark and no Span are."""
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
    order = {id(row): i for i, row in enumerate(rows)}
    for alike in by_mark.values():
        for places, together in _told_apart(alike):
            for spans in _split(together, lambda row: marks[id(row)]):
                mark = marks[id(spans[0])]
                name = "/".join((*places, mark))
                if len(spans) == 1 or any(row.text("Span") for row in spans) or repeated_marks == "spans":
                    yield name, mark, spans
                elif repeated_marks == "beams":
                    yield from ((f"{name} ({n})", mark, [row]) for n, row in enumerate(spans, start=1))
                else:
                    _say_joined(spans, mark, apart=order[id(spans[-1])] - order[id(spans[0])] >= len(spans))
                    yield name, mark, spans


def _say_joined(spans: list[Row], mark: str, apart: bool) -> None:
    cure = "Number them under Span, or give `repeated_marks: spans` or `beams`, under `notation` in a setup file."
    if not apart and (cause := _not_spans(spans)):
        cure = f"If they are its spans, {cure[0].lower()}{cure[1:]}"
        spans[0].doubts.append(f"The rows marked {mark} may describe one span, since {cause}. {cure}")
    elif apart:
        spans[0].doubts.append(f"The rows marked {mark} stand apart, and may not be one continuous beam. {cure}")
    else:
        spans[0].notes.add(f"The {len(spans)} rows marked {mark} are read as the spans of one continuous beam. {cure}")


def _not_spans(rows: list[Row]) -> str:
    """What suggests that neighbouring rows with one mark are the layers, places or revisions of one span."""
    header = rows[0].header
    if any((row.number, header.columns.get("Length")) in header.sheet.merged for row in rows[1:]):
        return "their Length is one merged cell"
    if len({row.number in header.sheet.hidden_rows for row in rows}) > 1:
        return "some of them are hidden"
    if len({row.text("Length") for row in rows} - {""}) > 1:
        return ""
    for index, name in header.unread.items():
        texts = {dict(row.unread).get(index, "") for row in rows}
        if len(texts) > 1 and (_REVISION.match(name) or all(senses_of(text) & _PLACES for text in texts)):
            return f"they differ under {name or 'a column with no header'}"
    return ""


def _told_apart(rows: list[Row]) -> list[tuple[tuple[str, ...], list[Row]]]:
    """The beams that share a mark, each with the storey, sheet or caption that tells it from the others."""
    beams: list[tuple[tuple[str, ...], list[Row]]] = [((), rows)]
    # Storeys that cannot tell all the rows apart may do so on one sheet.
    for name_of, split in (
        (_story, _split),
        (_sheet, _unless_running_on),
        (_story, _split),
        (_caption, _unless_running_on),
    ):
        parts = [(places, split(together, lambda row, of=name_of: folded(of(row)))) for places, together in beams]  # type: ignore[misc]
        beams = [
            ((*places, name_of(part[0])[:60]) if len(found) > 1 and name_of(part[0]) else places, part)
            for places, found in parts
            for part in found
        ]
    return beams


def _story(row: Row) -> str:
    return row.text("Story")


def _sheet(row: Row) -> str:
    return row.header.sheet.name or ""


def _caption(row: Row) -> str:
    return row.caption


def _split(rows: list[Row], key: Callable[[Row], str]) -> list[list[Row]]:
    """Rows whose span numbers repeat are several beams, if this key tells them apart."""
    if len(rows) == 1:
        return [rows]
    groups: dict[str, list[Row]] = {}
    for row in rows:
        groups.setdefault(key(row), []).append(row)
    repeats = len({tidy(row.text("Span")) for row in rows}) < len(rows)
    return list(groups.values()) if repeats and all(groups) else [rows]


def _unless_running_on(rows: list[Row], key: Callable[[Row], str]) -> list[list[Row]]:
    """Rows on different sheets, or under different captions, are one beam only if their span numbers run on."""
    if len(rows) == 1:
        return [rows]
    sheets: dict[str, list[Row]] = {}
    for row in rows:
        sheets.setdefault(key(row), []).append(row)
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
