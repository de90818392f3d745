"""The data of a beam file as it is built up from a beam's rows, with the cell that each value came from."""

import re
from itertools import accumulate
from typing import Any

from beamcheck.engine.errors import Location
from beamcheck.kb.model.base import spelling
from beamcheck.kb.model.quantities import BARE, Refused, tidy, unit_size
from beamcheck.kb.readers.entry import Path
from beamcheck.kb.readers.schedule.cells import Cell, Cells, Plain, Size, Term
from beamcheck.kb.readers.schedule.columns import OF_A_SUPPORT, OF_THE_BEAM, OF_THE_SECTION
from beamcheck.kb.readers.schedule.notation import is_none, parse_hangers, parse_ties
from beamcheck.kb.readers.schedule.sheets import CELL, DEFAULT, Row
from beamcheck.kb.readers.schedule.values import parse_section, share_in
from beamcheck.kb.readers.tables import column_letters

_SHORTEST_MM = 20
_BUILT_IN = ("column", "wall", "fixed")
# The kinds of support that a default serves.
_SERVES = {
    **{name: ("girder",) for name, path in OF_A_SUPPORT.items() if path[0] == "girder"},
    **dict.fromkeys(("storey above", "storey below"), ("column", "wall")),
    **dict.fromkeys(("column ties", "column side cover", "bars in core"), _BUILT_IN),
    "stiffness": ("column", "wall", "girder"),
    "held down": ("simple",),
}


class Draft:
    """Joint i is the left end of span i; there is one more joint than there are spans."""

    def __init__(self, name: str, rows: list[Row]) -> None:
        self.rows, self.units, self.conventions = rows, rows[0].header.units, rows[0].conventions
        self.data: dict[str, Any] = {"id": name}
        self.cells = Cells({(): rows[0].at("Beam")})
        self.notes: set[str] = set()
        # The columns that hold something in some row.
        self.given = {column for row in rows for column in row.sources or ()}
        self._covers: dict[tuple[int, str], float] = {}
        for column, path in OF_THE_BEAM.items():
            if column in self.given and (found := self.agreed([(row, column) for row in rows])):
                self.put(path, *found)
        self.sections = self._sections()
        self.lengths = [self._length_column(row) for row in rows]
        self.xs = [0.0, *accumulate(map(self._span_length, range(len(rows))))]
        # Half the width of the support at each joint; None at a free tip.
        self.halves = [self._support(i) for i in range(len(rows) + 1)]

    def put(self, path: Path, value: Any, row: Row, column: str) -> None:
        if value is not None:
            owner = self.data
            for key in path[:-1]:
                owner = owner[key] if isinstance(key, int) else owner.setdefault(key, {})  # type: ignore[index]
            owner[str(path[-1])], self.cells.known[path] = value, row.at(column)
            self.note_term(path, Plain(self.cell(row, column), 0.0, self.step(row, column)))

    def add(self, name: str, item: dict[str, Any], where: Location) -> Path:
        self.data.setdefault(name, []).append(item)
        path = (name, len(self.data[name]) - 1)
        self.cells.known[path] = where
        return path

    def note_term(self, path: Path, term: Term) -> None:
        self.cells.terms.setdefault(path, []).append(term)

    def cell(self, row: Row, column: str) -> Cell:
        """The cell to edit: this beam's own, even where a default has served."""
        source = row.source(column)
        if source and source.rank == CELL:
            return Cell(row.header.title(source.column), source.where, source.text)
        return Cell(row.header.title(row.column_for(column)), row.cell_at(column), source.text if source else "")

    def step(self, row: Row, column: str) -> float:
        return row.header.scales.get(row.column_for(column), 1.0)

    def doubt(self, text: str) -> None:
        self.data["unchecked"] = list(dict.fromkeys([*self.data.get("unchecked", ()), text]))

    def agreed(self, places: list[tuple[Row, str]]) -> tuple[Any, Row, str] | None:
        """The one value that these cells give. Empty ones take it from the others, before any default."""
        sources = [(source, row, column) for row, column in places if (source := row.source(column))]
        if len(sources) == 1:
            value = sources[0][1].value(sources[0][2])
            return None if value is None else (value, *sources[0][1:])
        # A column for both ends gives way to one for this end alone.
        for rank in sorted({(source.rank, source.column != column) for source, _, column in sources}):
            given = [
                (value, row, column)
                for source, row, column in sources
                if (source.rank, source.column != column) == rank and (value := row.value(column)) is not None
            ]
            for value, row, column in given[1:]:
                if spelling(value) != spelling(given[0][0]):
                    first = given[0][1].at(given[0][2])
                    row.refuse(column, f"it disagrees with {first.cell or first}", "make the two agree")
            if given:
                return given[0]
        return None

    def _sections(self) -> list[dict[str, Any]]:
        values = [
            {key: row.value(column, needed=key in ("bw", "h")) for column, key in OF_THE_SECTION.items()}
            for row in self.rows
        ]
        same = all(section == values[0] for section in values)
        self.data["section"] = {} if same else [{} for _ in values]
        for i, row in enumerate(self.rows):
            for column, key in OF_THE_SECTION.items():
                path: Path = ("section", key) if same else ("section", i, key)
                if values[i][key] is None:
                    continue
                if not (same and i):
                    self.put(path, values[i][key], row, column)
                    self.cells.terms[path] = []
                self.note_term(path, self._section_term(row, column, values[i]))
        return values

    def _section_term(self, row: Row, column: str, section: dict[str, Any]) -> Term:
        cell, source = self.cell(row, column), row.source(column)
        if not source or source.column != "Size" or None in (section["bw"], section["h"]):
            return Plain(cell, 0.0, self.step(row, column))
        first = parse_section(source.text, self.units, source.scale)[0]
        keys = ("bw", "h") if first == section["bw"] else ("h", "bw")
        if self.units == "US" and re.search("['’′WDH]|/.*[X×]|[X×].*/", source.text.upper()):
            # A fix rewrites such a size in plain inches.
            return Size(cell, {key: section[key] for key in keys}, 1.0)
        written = parse_section("".join(c for c in source.text if c.upper() not in 'CMINFT"'), "US", None)[0]
        return Size(cell, {key: section[key] for key in keys}, first / written if written else 1.0)

    def _length_column(self, row: Row) -> str:
        clear, whole = row.source("Clear span"), row.source("Length")
        return "Clear span" if clear and (not whole or clear.rank < whole.rank) else "Length"

    def _span_length(self, span: int) -> float:
        length = float(self.rows[span].value(self.lengths[span], needed=True) or 0.0)
        for beside in map(self._beside, (span, span + 1) if self.lengths[span] == "Clear span" else ()):
            kind, width = (
                self.agreed([(row, f"{side} {name}") for row, side in beside]) for name in ("support", "width")
            )
            length += width[0] / 2 if width and kind and spelling(kind[0]) != "free" else 0.0
        return length

    def _beside(self, joint: int) -> list[tuple[Row, str]]:
        return [(self.rows[i], side) for i, side in ((joint - 1, "Right"), (joint, "Left")) if 0 <= i < len(self.rows)]

    def _support(self, joint: int) -> float | None:
        beside = self._beside(joint)
        (row, side), length = beside[0], self.lengths[max(joint - 1, 0)]
        found = self.agreed([(row, f"{side} support") for row, side in beside])
        kind = spelling(found[0]) if found else ""
        if kind == "free":
            if len(beside) > 1:
                row.refuse(f"{side} support", "only an end of the beam can be free", "give this support's kind")
            self.put(("end" if joint else "start",), self.xs[joint], row, length)
            del self.cells.terms[("end" if joint else "start",)]
            return None
        where = found[1].at(found[2]) if found else row.at(f"{side} support")
        path = self.add("supports", {"id": column_letters(len(self.data.get("supports", ())))}, where)
        support = self.data["supports"][-1]
        support["x"], self.cells.known[*path, "x"] = round(self.xs[joint], 9), row.at(length)
        for name, keys in OF_A_SUPPORT.items():
            if self.given.isdisjoint((f"Left {name}", f"Right {name}")) and name not in ("support", "width"):
                continue
            places = [(row, f"{side} {name}") for row, side in beside if self._serves(row, side, name, kind, beside)]
            if name in ("hangers", "column ties"):
                self._steel_in_support(path + keys, places, joint)
            elif found := self.agreed(places):
                self.put(path + keys, *found)
            elif name in ("support", "width"):
                row.value(f"{side} {name}", needed=True)
        return float(support.get("width", 0.0)) / 2

    def _serves(self, row: Row, side: str, name: str, kind: str, beside: list[tuple[Row, str]]) -> bool:
        """A value that is given for many supports at once serves those that can have it."""
        source = row.source(f"{side} {name}")
        if source is None or (source.rank != DEFAULT and source.column == f"{side} {name}"):
            return source is not None
        rivals = ("storey above", "storey below") if name == "stiffness" else ("stiffness",) * name.startswith("storey")
        others = (row.source(f"{side} {rival}") for row, side in beside for rival in rivals)
        outranked = kind != "girder" and any(other and other.rank < source.rank for other in others)
        return kind in _SERVES.get(name, (kind,)) and not outranked

    def _steel_in_support(self, path: Path, places: list[tuple[Row, str]], joint: int) -> None:
        def parse(row: Row, column: str, text: str) -> dict[str, Any]:
            if path[-1] == "hangers":
                return {"count": 0} if is_none(text) else parse_hangers(text, self.conventions, 1)
            ties: dict[str, Any] = parse_ties(text, self.conventions, lambda spacing: row.quantity(column, spacing))
            span = min(joint, len(self.rows) - 1)
            if "count" not in ties:
                ties["count"] = max(1, int(self.core_depth(span) // max(ties["spacing"], 1.0)))
            return ties

        if found := self.agreed(places):
            _, row, column = found
            self.put(path, row.read(column, lambda text: parse(row, column, text)), row, column)

    def cover(self, span: int, surface: str = "") -> float:
        """At the top or the bottom; by default, the greatest, which is kept at the ends of bars."""
        if (span, surface) not in self._covers:
            section = self.sections[span]
            covers = [section[f"cover_{at}"] for at in ((surface,) if surface else ("top", "bottom", "side"))]
            if None in covers and section["cover"] is None:
                self.rows[span].value("Cover", needed=True)
            self._covers[span, surface] = max((section["cover"] or 0.0) if c is None else c for c in covers)
        return self._covers[span, surface]

    def core_depth(self, span: int) -> float:
        return float(self.sections[span]["h"] or 0.0) - self.cover(span, "top") - self.cover(span, "bottom")

    def is_free(self, span: int, side: int) -> bool:
        return self.halves[span + (side > 0)] is None

    def face(self, span: int, side: int) -> float:
        joint = span + (side > 0)
        half = self.halves[joint]
        return self.xs[joint] - side * (self.cover(span) if half is None else half)

    def far(self, span: int, side: int) -> float:
        """One cover short of the far face of the support on that side."""
        joint = span + (side > 0)
        return self.xs[joint] + side * ((self.halves[joint] or 0.0) - self.cover(span))

    def clear(self, span: int) -> float:
        return self.xs[span + 1] - self.xs[span] - sum(half or 0.0 for half in self.halves[span : span + 2])

    def share(self, span: int, text: str) -> float | None:
        share = share_in(text)
        if share is None:
            return None
        if share.of == "H":
            return share.factor * (self.sections[span]["h"] or 0.0)
        centres = share.of == "L" and self.conventions.sense("span_share", text) == "centres"
        return share.factor * (self.xs[span + 1] - self.xs[span] if centres else self.clear(span))

    def length(self, span: int, column: str, text: str) -> float:
        row, share = self.rows[span], self.share(span, text)
        if share is not None:
            return share
        length, source = row.quantity(column, text), row.source(column)
        tiny = abs(length) < _SHORTEST_MM * unit_size("length", "mm", self.units)
        # Beside a Length in metres or feet, a bare number that fits the span in those may be meant in them.
        scale = row.header.scales.get(self.lengths[span], 1.0)
        bare = bool(source and source.scale is None) and tidy(text)[-1].isdigit() and scale > 1
        if length and (tiny or (bare and abs(length) * scale < self.clear(span) / 2)):
            cause = f"{text[:40]} is ambiguous: it would be read as {length:g} {BARE['length'][self.units]}"
            raise Refused(cause, "add a unit to the cell or its header, or write a share such as 0.3ln")
        return length

    def reach(self, span: int, column: str) -> float | None:
        return self.rows[span].read(column, lambda text: self.length(span, column, text))

    def position(self, span: int, column: str, text: str) -> float:
        """A length from the span's left end, a share from its left face, or the word mid."""
        if spelling(text) in ("mid", "midspan", "middle", "centre", "center"):
            return (self.face(span, -1) + self.face(span, 1)) / 2
        share, row = share_in(text), self.rows[span]
        if share and share.of == "L":
            return self.xs[span] + share.factor * (self.xs[span + 1] - self.xs[span])
        if share:
            return self.face(span, -1) + (self.share(span, text) or 0.0)
        source, scale = row.source(column), row.unit_of_length(self.lengths[span])
        own_unit = bool(source and source.scale and column not in ("Point loads", "Point dead", "Point live"))
        x = row.quantity(column, text, "" if own_unit else "length")
        if (
            not own_unit
            and tidy(text)[-1].isdigit()
            and scale > 1
            and 0 < x * scale <= self.xs[span + 1] - self.xs[span]
        ):
            cause = f"{text.strip()[:40]} is ambiguous: it would be read as {x:g} {BARE['length'][self.units]}"
            raise Refused(cause, "add a unit to the position, or write a share such as L/3")
        return self.xs[span] + x
