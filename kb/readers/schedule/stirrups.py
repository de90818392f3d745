"""The stirrups of a span: by end zones and a middle, or counted out from each face."""

from functools import partial
from typing import Any, NamedTuple

from beamcheck.kb.model.quantities import Refused, parse_number, tidy
from beamcheck.kb.readers.schedule.cells import Plain, Run
from beamcheck.kb.readers.schedule.columns import OF_THE_STIRRUPS, SIDES
from beamcheck.kb.readers.schedule.draft import Draft
from beamcheck.kb.readers.schedule.notation import (
    Stirrups,
    is_none,
    is_plain,
    parse_hangers,
    parse_stirrups,
    size_name,
    standard_hook,
)
from beamcheck.kb.readers.schedule.sheets import DEFAULT, Row

# An end zone of unknown length is tried at this share of the clear span, and at one spacing.
_LONGEST_ZONE = 0.45
_HAIR = 0.01
# No stirrups are so few millimetres apart.
_NOT_MILLIMETRES = 36
# The stirrups between the end zones fill at least this share of the clear span.
_SHORTEST_MIDDLE = 0.25
_OF_INNER_LEGS = ("crossties", "crosstie_hook", "crossties_alternate", "inner_size", "leg_spacing")


class Zone(NamedTuple):
    """`near` and `far` are measured from a face, until the zone is placed."""

    near: float
    far: float
    stirrups: Stirrups
    spacing: float
    column: str


def spacing_in(row: Row, column: str, text: str) -> float:
    """In an SI schedule, a bare spacing below 1 can only be in metres."""
    source = row.source(column)
    if row.header.units == "SI" and source and source.scale is None and text[:2].lstrip("0")[:1] in (".", ","):
        text += " m" * text[-1].isdigit()
    spacing = row.quantity(column, text)
    # In a list of spacings, the first is measured from the face and may be small.
    bare = text[-1].isdigit() and row.text(column).count("@") < 2
    if row.header.units == "SI" and 0 < spacing < _NOT_MILLIMETRES and bare:
        cure = f"if it is in centimetres, add cm to the cell or its header, or give column_units: {{{column}: cm}}"
        raise Refused(f"a spacing of {text} would be read as {spacing:g} mm", f"{cure} in a setup file")
    return spacing


def add_stirrups(draft: Draft, span: int) -> None:
    row = draft.rows[span]
    own, whole = row.source("Mid stirrups"), row.source("Stirrups")
    column = "Stirrups" if whole and (not own or whole.rank < own.rank) else "Mid stirrups"
    middle = _parsed(draft, row, column, draft.clear(span) * _SHORTEST_MIDDLE * (column == "Mid stirrups"))
    if any(row.has(name) for name in ("Left stirrups", "Right stirrups", "Mid stirrups", "Stirrups")):
        draft.data.setdefault("stirrups", [])
    ends = {side: _end_zones(draft, span, side, middle, column) for side in SIDES}
    for zone in (zone for zones in ends.values() for zone in zones if middle is None):
        if zone.stirrups.spacing and (zone.stirrups.counted or zone.stirrups.end_spacing):
            middle, column = zone.stirrups, zone.column
    if middle is None and not any(ends.values()):
        return
    start, end = draft.face(span, -1), draft.face(span, 1)
    reach = {side: zones[-1].far if zones else 0.0 for side, zones in ends.items()}
    a, b = start + reach[-1], end - reach[1]
    if a >= b:
        a = b = start + (end - start) * reach[-1] / (sum(reach.values()) or 1.0)
    placed = [zone._replace(near=start + zone.near, far=min(start + zone.far, a)) for zone in ends[-1]]
    if middle and middle.spacing is not None:
        placed.append(Zone(a, b, middle, middle.spacing, column))
        if middle.number and (middle.number + 1) * middle.spacing < b - a:
            draft.doubt(
                f"The {middle.number} stirrups of span {span + 1} do not fill its middle; say where they stand."
            )
    placed += [zone._replace(near=max(end - zone.far, b), far=end - zone.near) for zone in reversed(ends[1])]
    placed = [zone for zone in placed if zone.far - zone.near > _HAIR]
    if a == b and len(placed) == 2 and placed[0][2:4] == placed[1][2:4]:
        placed = [placed[0]._replace(far=placed[1].far)]
    for zone in placed:
        _add_zone(draft, span, zone, {a: -1, b: 1} if a < b and not zone.stirrups.counted else {})


def _parsed(draft: Draft, row: Row, column: str, shortest: float = 0.0) -> Stirrups | None:
    spacing = partial(spacing_in, row, column)
    found = row.read(column, lambda text: parse_stirrups(text, draft.conventions, spacing, shortest))
    if found and is_plain(row.text(column).partition("@")[0].partition(":")[0]):
        draft.notes.add(f"The stirrups {row.text(column)[:40]} are plain bars; fyt must be that of their steel.")
    return found


def _end_zones(draft: Draft, span: int, side: int, middle: Stirrups | None, mid_column: str) -> list[Zone]:
    row, column = draft.rows[span], f"{SIDES[side]} stirrups"
    source, of_middle = row.source(column), row.source(mid_column)
    if draft.is_free(span, side) and not (source and source.column == column):
        return []
    # What a row says of its whole span outranks a default for the ends.
    overruled = bool(source and of_middle and mid_column == "Stirrups" and source.rank == DEFAULT > of_middle.rank)
    stirrups = None if overruled else _parsed(draft, row, column)
    if stirrups is None:
        if not middle or not (middle.counted or middle.end_spacing):
            return []
        stirrups, column = middle, mid_column
    if stirrups.counted:
        return _counted_zones(stirrups, column)
    spacing, zone_column = stirrups.end_spacing or stirrups.spacing or 0.0, f"{SIDES[side]} zone"
    by_number = stirrups.number and column != mid_column and not row.filled(zone_column)
    length = (stirrups.number or 0) * spacing if by_number else draft.reach(span, zone_column)
    if length is None:
        if middle and (middle.legs, middle.size, middle.spacing) == (stirrups.legs, stirrups.size, spacing):
            return []
        longest = draft.clear(span) * _LONGEST_ZONE * (2 if draft.is_free(span, -side) else 1)
        length = longest if draft.conventions.sense("zone") == "long" else min(spacing, longest)
    elif length < 0 < draft.clear(span):
        row.refuse(zone_column, "it is negative", "give its length from the support's face")
    return [Zone(0.0, length, stirrups, spacing, column)]


def _counted_zones(stirrups: Stirrups, column: str) -> list[Zone]:
    """The first stirrup stands one space from the face, and the zone begins there."""
    zones, reached = [], stirrups.counted[0][1]
    for i, (number, spacing) in enumerate(stirrups.counted):
        far = reached + (number - (i == 0)) * spacing
        zones.append(Zone(reached, far, stirrups, spacing, column))
        reached = far
    return zones


def _add_zone(draft: Draft, span: int, zone: Zone, limits: dict[float, int]) -> None:
    """`limits` gives the side of each x at which an end zone stops."""
    row = draft.rows[span]
    values: dict[str, Any] = {"size": zone.stirrups.size, "legs": zone.stirrups.legs, "spacing": zone.spacing}
    path = draft.add("stirrups", {"from": round(zone.near, 9), "to": round(zone.far, 9), **values}, row.at(zone.column))
    if not (zone.stirrups.counted or zone.stirrups.end_spacing):
        run = Run(draft.cell(row, zone.column), values, draft.step(row, zone.column))
        for key in values:
            draft.note_term((*path, key), run)
    for key, x in (("start", zone.near), ("end", zone.far)):
        if x in limits and abs(x - draft.face(span, limits[x])) > _HAIR:
            side, column = limits[x], f"{SIDES[limits[x]]} zone"
            term = Plain(draft.cell(row, column), draft.face(span, side), -side * draft.step(row, column))
            draft.note_term((*path, key), term)
    for column, key in OF_THE_STIRRUPS.items():
        # A pair of legs has nothing inside it.
        if column in draft.given and (zone.stirrups.legs > 2 or key not in _OF_INNER_LEGS):
            draft.put((*path, key), _detail(draft, row, column, zone.stirrups.legs), row, column)


def _detail(draft: Draft, row: Row, column: str, legs: int) -> Any:
    if column == "Inner stirrup size":
        return row.read(column, lambda text: size_name(text, draft.conventions, main=False))
    if column == "Crossties":
        return row.read(column, lambda text: legs - 2 if text.lower() == "all" else parse_number(tidy(text)))
    value = row.value(column)
    if column == "Stirrup hook" and value and not is_none(value) and standard_hook(value) != value:
        return draft.conventions.sense("stirrup_hook")
    return value


def add_hangers(draft: Draft, span: int) -> None:
    row = draft.rows[span]

    def placed(text: str) -> dict[str, object]:
        hangers, at, x = text.partition("@")
        if not at or not x.strip():
            raise Refused(f"{text[:40]!r} gives no position", "write 6-D10@3000, measured from the span's left end")
        return parse_hangers(hangers, draft.conventions, 2) | {"x": draft.position(span, "Hangers", x)}

    for hangers in row.read("Hangers", lambda text: [placed(p) for p in text.split("+") if not is_none(p)]) or ():
        draft.add("hangers", hangers, row.at("Hangers"))
