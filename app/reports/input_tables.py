"""A beam's inputs as tables, so that a printout stands alone. Every key that was given appears somewhere."""

from bisect import bisect_left, bisect_right
from collections.abc import Collection, Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from beamcheck.engine.language.amounts import number
from beamcheck.engine.language.symbols import capitalised, in_words
from beamcheck.kb.facts.layout import Layout
from beamcheck.kb.inputs import reach_of_load, size_of_load
from beamcheck.kb.model import Beam
from beamcheck.kb.model.base import Part
from beamcheck.reports.canvas import along_text, known

Row = Sequence[str]
_MOST_ROWS, _MOST_STATIONS, _MOST_SINGLY = 200, 16, 2
_TABULATED = (
    *("id", "section", "concrete", "steel", "supports", "loads", "envelope", "combinations"),
    *("bars", "side_bars", "stirrups", "unchecked", "preferred"),
)
_UNITS = {"SI": ("mm", "MPa", "kN", "kN·m"), "US": ("in", "psi", "kip", "kip·ft")}
_NAMES = {"fc": "f'c", "start": "left", "end": "right", "sds": "SDS"}
_FORCES = {"Mu_max": "Mu, most", "Mu_min": "Mu, least", "Vu": "Vu", "Tu": "Tu", "Nu": "Nu", "Nu_max": "Nu, most"}
_FORCES |= {"V3": "V3", "M2": "M2"}


class Table(NamedTuple):
    title: str
    # Headings first.
    rows: list[Row]
    note: str = ""


def input_tables(layout: Layout, self_weight: str, whole: bool, worked_at: Iterable[float] = ()) -> list[Table]:
    """`whole` lists every row, however many. Areas and depths are added, since the workings start from them."""
    beam, units = layout.beam, layout.units
    length, _, force, moment = _UNITS[units]
    tables = [
        Table("Section and materials", [("Item", "Value"), *_general(beam, units)]),
        Table("Supports", [("Name", "Kind", "x", "Width", "Other"), *_supports(beam, units)]),
        Table("Loads", [("Case", "Load", "Where"), *_loads(beam, units, self_weight)]),
        Table(
            "Bars", [("Mark", "Face", "Bars", "Layer", "From", "To", f"As ({length}²)", "d", "Other"), *_bars(layout)]
        ),
        Table("Stirrups", [("From", "To", "Size", "Legs", "s", f"Av ({length}²)", "Other"), *_stirrups(beam, units)]),
    ]
    if beam.envelope:
        tables += _side_by_side(
            f"Factored forces, as given ({force}, {moment})", _forces(beam, units, whole, worked_at)
        )
    most = None if whole else _MOST_ROWS + 1
    return [
        table if len(table.rows[:most]) == len(table.rows) else _cut_short(table)
        for table in tables
        if len(table.rows) > 1 or table.note
    ]


def _cut_short(table: Table) -> Table:
    return Table(table.title, table.rows[: _MOST_ROWS + 1], f"The long form lists all {len(table.rows) - 1:,}.")


def _general(beam: Beam, units: str) -> Iterator[Row]:
    length, stress, *_ = _UNITS[units]
    spans: dict[str, list[int]] = {}
    for i, section in enumerate(beam.sections, 1):
        size = f"bw × h = {number(section.bw, 5)} × {number(section.h, 5)} {length}"
        spans.setdefault("; ".join(filter(None, (size, _others(section, ("bw", "h"))))), []).append(i)
    for words, numbers in spans.items():
        yield "Section" if len(spans) == 1 else f"Span {', '.join(map(str, numbers))}", words
    for name, part, strengths in (("Concrete", beam.concrete, ("fc",)), ("Steel", beam.steel, ("fy", "fyt"))):
        given = [f"{_NAMES.get(k, k)} = {number(v, 6)} {stress}" for k in strengths if (v := getattr(part, k))]
        yield name, "; ".join(filter(None, (*given, _others(part, strengths)))) or "not given"
    others = []
    for key in type(beam).model_fields:
        if key in beam.model_fields_set and key not in _TABULATED and (words := _words(getattr(beam, key))):
            at_a_tip = key in ("start", "end", "length")
            name = {"start": "Left tip", "end": "Right tip", "sds": "SDS"}.get(key) or capitalised(in_words(key))
            others.append((name, along_text(getattr(beam, key), units) if at_a_tip else words))
    yield from others if len(others) <= _MOST_SINGLY else [("Other", ". ".join(map(": ".join, others)))]


def _supports(beam: Beam, units: str) -> Iterator[Row]:
    for s in beam.supports:
        yield s.id, s.kind, along_text(s.x, units), number(s.width, 5), _others(s, ("id", "kind", "x", "width"))


def _loads(beam: Beam, units: str, self_weight: str) -> Iterator[Row]:
    for load in beam.loads or ():
        yield load.case, size_of_load(load, units), reach_of_load(load, units) or "whole length"
    if self_weight:
        yield "D", self_weight, "self-weight"


def _bars(layout: Layout) -> Iterator[Row]:
    beam, units = layout.beam, layout.units
    depths = {
        group.bar.mark: known(group.depth(group.home or layout.span_at((group.start + group.end) / 2, 1)))
        for group in layout.groups
    }
    shown = ("mark", "face", "count", "size", "start", "end", "layer", "not_given")
    for bar in beam.bars or ():
        ends = (
            "?" if key in bar.not_given else along_text(x, units) for key, x in (("from", bar.start), ("to", bar.end))
        )
        sizes = number(bar.count * bar.size.area), number(d) if (d := depths.get(bar.mark)) else ""
        yield bar.mark, bar.face, f"{bar.count}-{bar.size}", str(bar.layer), *ends, *sizes, _others(bar, shown)
    for side in beam.side_bars:
        reach = (along_text(x, units) for x in (side.start, side.end))
        area, other = number(side.count * side.size.area), _others(side, set(shown) - {"face"})
        yield side.mark, "each side", f"{side.count}-{side.size}", "", *reach, area, "", other


def _stirrups(beam: Beam, units: str) -> Iterator[Row]:
    for zone in beam.stirrups or ():
        kind = [
            in_words(zone.shape or ""),
            "" if zone.hook is None else f"{zone.hook}° hooks" if zone.hook else "no hooks",
        ]
        other = _others(zone, ("start", "end", "size", "legs", "spacing", "shape", "hook"))
        reach = (along_text(x, units) for x in (zone.start, zone.end))
        sizes = str(zone.size), str(zone.legs), number(zone.spacing), number(zone.legs * zone.size.area)
        yield *reach, *sizes, ", ".join(filter(None, (*kind, other)))


def _side_by_side(title: str, table: Table) -> list[Table]:
    head, *rows = table.rows
    size = max(-(-len(rows) // (3 if len(head) <= 4 else 2)), 6)
    parts = [Table("Forces, continued" if i else title, [head, *rows[i : i + size]]) for i in range(0, len(rows), size)]
    return [*parts[:-1], parts[-1]._replace(note=table.note)]


def _forces(beam: Beam, units: str, whole: bool, worked_at: Iterable[float]) -> Table:
    """Of many stations, those at each face, at each span's extreme moments, and on either side of each working."""
    rows = stations = beam.envelope or []
    if not whole and len(rows) > _MOST_STATIONS:
        faces = [x for s in beam.supports for x in (s.x - s.width / 2, s.x + s.width / 2)]
        edges, kept = [beam.extent[0], *faces, beam.extent[1]], set()
        for start, end in zip(edges[::2], edges[1::2], strict=True):
            inside = [i for i, row in enumerate(rows) if start - 1 <= row.x <= end + 1] if end - start > 1 else []
            if inside:
                kept |= {inside[0], inside[-1], max(inside, key=lambda i: rows[i].Mu_max)}
                kept |= {min(inside, key=lambda i: rows[i].Mu_min)}
        xs = [row.x for row in rows]
        for x in worked_at:
            first, after = bisect_left(xs, x - 0.01), bisect_right(xs, x + 0.01)
            kept |= {i for i in (range(first, after) or (first - 1, first)) if 0 <= i < len(rows)}
        stations = [rows[i] for i in sorted(kept)]
    keys = [key for key in _FORCES if key in ("Mu_max", "Mu_min", "Vu") or any(getattr(row, key) for row in stations)]
    body = [(along_text(row.x, units), *(_force(getattr(row, key)) for key in keys)) for row in stations]
    note = f"The governing {len(stations)} of {len(rows):,} stations; the long form lists all." * (
        len(stations) < len(rows)
    )
    return Table("", [("x", *(_FORCES[key] for key in keys)), *body], note)


def _force(value: float | None) -> str:
    return "" if value is None else number(round(value, 2))


def _others(part: Part, shown: Collection[str] = ()) -> str:
    keys = [key for key in type(part).model_fields if key in part.model_fields_set and key not in shown]
    values = ((key, getattr(part, key)) for key in keys)
    return "; ".join(
        f"{_NAMES.get(key) or in_words(key)} {f'({words})' if isinstance(value, Part) else words}"
        for key, value in values
        if (words := _words(value))
    )


def _words(value: Any) -> str:
    if isinstance(value, Part):
        return _others(value).replace(";", ",")
    if isinstance(value, list | tuple):
        return ("; " if value and isinstance(value[0], Part) else ", ").join(_words(item) or "?" for item in value)
    if isinstance(value, bool):
        return "yes" if value else "no"
    return "" if value is None else number(value, 5) if isinstance(value, float) else str(value).replace("_", " ")
