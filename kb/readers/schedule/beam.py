"""Builds the data of a beam file from the rows of one beam, keeping the cell that each value came from."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import accumulate, count
from typing import Any

from beamcheck.engine.errors import InputErrors, Location
from beamcheck.kb import limits
from beamcheck.kb.model.base import parse_flag, spelling
from beamcheck.kb.model.quantities import BARE, Refused, tidy, unit_size
from beamcheck.kb.readers.entry import Entry, Path
from beamcheck.kb.readers.schedule.columns import OF_THE_BEAM, OF_THE_SECTION
from beamcheck.kb.readers.schedule.notation import (
    Bars,
    is_none,
    parse_bars,
    parse_hangers,
    parse_stirrups,
    share_of_span,
)
from beamcheck.kb.readers.schedule.rows import in_order
from beamcheck.kb.readers.schedule.sheets import Row
from beamcheck.kb.readers.tables import column_letters, text_of

_OF_A_SUPPORT = {
    "support": ("kind",),
    "width": ("width",),
    "stiffness": ("stiffness",),
    "breadth": ("breadth",),
    "girder depth": ("girder", "h"),
    "drop": ("girder", "drop"),
    "girder": ("girder", "beam"),
    "girder at": ("girder", "at"),
    "hangers": ("girder", "hangers"),
}
_SIDES = {-1: "Left", 1: "Right"}
_FIRST_MARK = {"bottom": "abcdefghijklmnopqr", "top": "tuvwxyz"}
NO_LABEL = "-"
# Starts each doubt that a force table puts to rest.
LOAD_DOUBT = "Loads in doubt: "
_SHORTEST_MM = 20


@dataclass(frozen=True)
class Cells:
    known: dict[Path, Location]

    def __call__(self, path: Path) -> Location:
        path = tuple({"from": "start", "to": "end"}.get(str(key), key) if len(path) == 3 else key for key in path)
        return next(self.known[path[:n]] for n in range(len(path), -1, -1) if path[:n] in self.known)


def entry_of(name: str, rows: list[Row]) -> Entry:
    builder = _Builder(name, in_order(rows[: limits.SPANS + 3]))
    if not any(row.errors for row in rows):
        builder.build()
    errors = [error for row in rows for error in row.errors]
    return Entry(
        name,
        builder.data,
        rows[0].header.units,
        Cells(builder.cells),
        tuple(sorted(builder.notes)),
        error=InputErrors(errors) if errors else None,
    )


class _Builder:
    """Joint i is the left end of span i; there is one more joint than there are spans."""

    def __init__(self, name: str, rows: list[Row]) -> None:
        self.rows, self.units = rows, rows[0].header.units
        self.data: dict[str, Any] = {"id": name}
        self.cells: dict[Path, Location] = {(): rows[0].at("Beam")}
        self.notes: set[str] = set()

    def put(self, path: Path, value: Any, where: Location) -> None:
        if value is not None:
            owner = self.data
            for key in path[:-1]:
                owner = owner[key] if isinstance(key, int) else owner.setdefault(key, {})  # type: ignore[index]
            owner[str(path[-1])], self.cells[path] = value, where

    def add(self, name: str, item: dict[str, Any], where: Location) -> Path:
        self.data.setdefault(name, []).append(item)
        path = (name, len(self.data[name]) - 1)
        self.cells[path] = where
        return path

    def agreed(self, places: list[tuple[Row, str]]) -> tuple[Any, Location]:
        """The one value that these cells give; empty ones take it from the others."""
        given = [(value, row, column) for row, column in places if (value := row.value(column)) is not None]
        for value, row, column in given[1:]:
            if spelling(value) != spelling(given[0][0]):
                row.refuse(column, f"it disagrees with {given[0][1].at(given[0][2]).cell}", "make the two agree")
        return (given[0][0], given[0][1].at(given[0][2])) if given else (None, places[0][0].at(places[0][1]))

    def build(self) -> None:
        rows = self.rows
        for column, path in OF_THE_BEAM.items():
            self.put(path, *self.agreed([(row, column) for row in rows]))
        self.sections()
        self.xs = [0.0, *accumulate(row.value("Length", needed=True) or 0.0 for row in rows)]
        self.halves = [self.support(i) for i in range(len(rows) + 1)]
        self.covers = [row.value("Cover", needed=True) or 0.0 for row in rows]
        self.marks = {face: _marks(face) for face in _FIRST_MARK}
        if any(column in rows[0].header.columns for column in ("Top through", "Bottom through")):
            self.data["bars"] = []
        self.through("bottom")
        self.bottom_extras()
        self.through("top")
        self.top_extras()
        for i, row in enumerate(rows):
            self.stirrups(i, row)
            self.side_bars_and_hangers(i, row)
        self.loads()
        self.unread_columns()
        self.labels()

    def sections(self) -> None:
        values = [
            {key: row.value(column, needed=key in ("bw", "h")) for column, key in OF_THE_SECTION.items()}
            for row in self.rows
        ]
        same = all(section == values[0] for section in values)
        self.data["section"] = {} if same else [{} for _ in values]
        for i, row in enumerate(self.rows[: 1 if same else None]):
            for column, key in OF_THE_SECTION.items():
                self.put(("section", key) if same else ("section", i, key), values[i][key], row.at(column))

    def beside(self, joint: int) -> list[tuple[Row, str]]:
        return [(self.rows[i], side) for i, side in ((joint - 1, "Right"), (joint, "Left")) if 0 <= i < len(self.rows)]

    def support(self, joint: int) -> float | None:
        """Adds the support at a joint, and gives half its width; None at a free tip."""
        beside = self.beside(joint)
        values = {name: self.agreed([(row, f"{side} {name}") for row, side in beside]) for name in _OF_A_SUPPORT}
        row, side = beside[0]
        if spelling(values["support"][0]) == "free":
            if len(beside) > 1:
                row.refuse(f"{side} support", "only an end of the beam can be free", "give this support's kind")
            self.put(("end" if joint else "start",), self.xs[joint], row.at("Length"))
            return None
        for name in ("support", "width"):
            if values[name][0] is None:
                row.value(f"{side} {name}", needed=True)
        path = self.add("supports", {"id": column_letters(len(self.data.get("supports", ())))}, values["support"][1])
        self.put((*path, "x"), round(self.xs[joint], 9), row.at("Length"))
        for name, (value, where) in values.items():
            if name == "hangers" and value is not None:
                row, side = next((row, side) for row, side in beside if row.at(f"{side} hangers") == where)
                value = row.read(
                    f"{side} hangers", lambda text: None if is_none(text) else parse_hangers(text, self.units, 1)
                )
            self.put((*path, *_OF_A_SUPPORT[name]), value, where)
        return values["width"][0] / 2 if values["width"][0] else 0.0

    def face(self, span: int, side: int) -> float:
        joint = span + (side > 0)
        half = self.halves[joint]
        return self.xs[joint] - side * (self.covers[span] if half is None else half)

    def far(self, span: int, side: int) -> float:
        """One cover short of the far face of the support on that side."""
        joint = span + (side > 0)
        return self.xs[joint] + side * ((self.halves[joint] or 0.0) - self.covers[span])

    def bars(self, row: Row, column: str) -> list[Bars]:
        return row.read(column, lambda text: parse_bars(text, self.units)) or []

    def length(self, span: int, column: str) -> float:
        row, ln = (
            self.rows[span],
            self.xs[span + 1] - self.xs[span] - sum(half or 0.0 for half in self.halves[span : span + 2]),
        )

        def parse(text: str) -> float:
            share = share_of_span(text)
            if share is not None:
                return share * ln
            length, scales = row.quantity(column, text), row.header.scales
            tiny = abs(length) < _SHORTEST_MM * unit_size("length", "mm", self.units)
            # Beside a Length in metres or feet, a bare number that fits the span in those may be meant in them.
            bare = column not in scales and tidy(text)[-1].isdigit() and scales.get("Length", 1.0) > 1
            if length and (tiny or (bare and abs(length) * scales["Length"] < ln / 2)):
                cause = f"{text[:40]} is ambiguous: it would be read as {length:g} {BARE['length'][self.units]}"
                raise Refused(cause, "add a unit to the cell or its header, or write a share such as 0.3ln")
            return length

        return row.read(column, parse, needed=True) or 0.0

    def add_bars(self, face: str, bars: Bars, where: Location, *ends: tuple[float, Location]) -> None:
        group = {"mark": next(self.marks[face]), "face": face, "count": bars.number, "size": bars.size}
        group |= {"from": round(ends[0][0], 9), "to": round(ends[1][0], 9)} | (
            {"layer": bars.layer} if bars.layer > 1 else {}
        )
        path = self.add("bars", group, where)
        for side, key, (x, cell) in zip((-1, 1), ("start", "end"), ends, strict=True):
            self.cells[*path, key] = cell
            span, joint = (0, 0) if side < 0 else (len(self.rows) - 1, len(self.rows))
            row = self.rows[span]
            # Where the name is merged down the beam's rows and saved as CSV, so may the hooks be.
            row = row if row.text("End hooks") or row.text("Beam") else self.rows[0]
            hook = row.value("End hooks")
            if hook and not is_none(hook) and self.halves[joint] is not None and (x - self.face(span, side)) * side > 0:
                self.put((*path, "hooks", key), hook, row.at("End hooks"))
                if row is not self.rows[span]:
                    self.notes.add(
                        f"The empty End hooks of span {span + 1} is read as that of span 1; write none if not."
                    )

    def through(self, face: str) -> None:
        column = f"{face.capitalize()} through"
        by_span = [self.bars(row, column) for row in self.rows]
        for first, terms in enumerate(by_span):
            for bars in (bars for bars in terms if not first or bars not in by_span[first - 1]):
                last = next((i for i in range(first, len(by_span) - 1) if bars not in by_span[i + 1]), len(by_span) - 1)
                ends = (
                    (self.far(first, -1), self.rows[first].at(column)),
                    (self.far(last, 1), self.rows[last].at(column)),
                )
                self.add_bars(face, bars, self.rows[first].at(column), *ends)

    def bottom_extras(self) -> None:
        for i, row in enumerate(self.rows):
            for bars in self.bars(row, "Bottom extra"):
                columns = {side: f"Extra from {name.lower()}" for side, name in _SIDES.items()}
                ends = [
                    (self.face(i, side) - side * self.length(i, name), row.at(name)) for side, name in columns.items()
                ]
                self.add_bars("bottom", bars, row.at("Bottom extra"), *ends)

    def top_extras(self) -> None:
        for joint in range(len(self.rows) + 1):
            left = self.bars(self.rows[joint - 1], "Top right") if joint else []
            right = self.bars(self.rows[joint], "Top left") if joint < len(self.rows) else []
            for bars in dict.fromkeys([*left, *right]):
                where = self.rows[joint - 1].at("Top right") if bars in left else self.rows[joint].at("Top left")
                if bars in left:
                    start = (
                        self.face(joint - 1, 1) - self.length(joint - 1, "Top right length"),
                        self.rows[joint - 1].at("Top right length"),
                    )
                else:
                    start = self.far(joint, -1), where
                if bars in right:
                    end = (
                        self.face(joint, -1) + self.length(joint, "Top left length"),
                        self.rows[joint].at("Top left length"),
                    )
                else:
                    end = self.far(joint - 1, 1), where
                self.add_bars("top", bars, where, start, end)

    def stirrups(self, span: int, row: Row) -> None:
        def parsed(column: str) -> dict[str, Any] | None:
            def parse(text: str) -> dict[str, Any] | None:
                if is_none(text):
                    return None
                legs, size, spacing = parse_stirrups(text, self.units)
                return {"size": size, "legs": legs, "spacing": row.quantity(column, spacing)}

            return row.read(column, parse)

        runs = {column: parsed(column) for column in ("End stirrups", "Mid stirrups")}
        if runs.keys() & row.header.columns.keys():
            self.data.setdefault("stirrups", [])
        zone = self.length(span, "End zone") if runs["End stirrups"] else 0.0
        if zone < 0:
            row.refuse("End zone", "it is negative", "give its length from the support's face")
        start, end = self.face(span, -1), self.face(span, 1)
        a, b = start + zone * (self.halves[span] is not None), end - zone * (self.halves[span + 1] is not None)
        parts = [(start, a, "End"), (a, b, "Mid"), (b, end, "End")] if a < b else [(start, end, "End")]
        for x0, x1, which in parts:
            if (run := runs[f"{which} stirrups"]) and x1 - x0 > 0.01:
                path = self.add(
                    "stirrups", {"from": round(x0, 9), "to": round(x1, 9), **run}, row.at(f"{which} stirrups")
                )
                self.put((*path, "shape"), row.value("Stirrup shape"), row.at("Stirrup shape"))
                self.put((*path, "hook"), row.value("Stirrup hook"), row.at("Stirrup hook"))

    def side_bars_and_hangers(self, span: int, row: Row) -> None:
        for bars in self.bars(row, "Side bars"):
            group = {"mark": f"s{len(self.data.get('side_bars', ())) + 1}", "count": bars.number, "size": bars.size}
            self.add("side_bars", group | {"from": self.far(span, -1), "to": self.far(span, 1)}, row.at("Side bars"))

        def placed(text: str) -> dict[str, object]:
            hangers, at, x = text.partition("@")
            if not at:
                raise Refused(f"{text[:40]!r} gives no position", "write 6-D10@3000, measured from the span's left end")
            return parse_hangers(hangers, self.units, 2) | {"x": self.xs[span] + row.quantity("Hangers", x)}

        for hangers in (
            row.read("Hangers", lambda text: [placed(part) for part in text.split("+") if not is_none(part)]) or ()
        ):
            self.add("hangers", hangers, row.at("Hangers"))

    def loads(self) -> None:
        if not any(row.value(column) is not None for row in self.rows for column in ("Dead", "Live")):
            return
        self.data["loads"] = []
        for column in ("Dead", "Live"):
            values = [row.value(column) for row in self.rows]
            uniform = len(set(values)) == 1
            for i, (row, w) in enumerate(zip(self.rows, values, strict=True)):
                if not row.text(column):
                    self.doubt(f"{LOAD_DOUBT}{column} is not given for span {i + 1}; write 0 if there is none.")
                elif w and not (uniform and i):
                    extent = {} if uniform else {"from": self.xs[i], "to": self.xs[i + 1]}
                    self.add("loads", {"case": column[0], "w": w, **extent}, row.at(column))

    def unread_columns(self) -> None:
        for span, row in enumerate(self.rows, start=1):
            for index, (name, is_load) in row.header.doubtful.items():
                text = text_of(row.cell(index))
                if not is_none(text) and spelling(text) not in ("no", "false"):
                    self.doubt(f"{LOAD_DOUBT * is_load}Span {span} has {text[:40]} under {name}, which is not read.")

    def doubt(self, text: str) -> None:
        self.data["unchecked"] = list(dict.fromkeys([*self.data.get("unchecked", ()), text]))

    def labels(self) -> None:
        labels = [row.text("Label") or NO_LABEL for row in self.rows]
        reversed_ = [bool(row.read("Reversed", parse_flag)) for row in self.rows]
        self.put(("labels",), labels if set(labels) != {NO_LABEL} else None, self.rows[0].at("Label"))
        self.put(("reversed",), reversed_ if any(reversed_) else None, self.rows[0].at("Reversed"))
        self.cells |= {("labels", i): row.at("Label") for i, row in enumerate(self.rows)}


def _marks(face: str) -> Iterator[str]:
    return (f"{letter}{round_ if round_ > 1 else ''}" for round_ in count(1) for letter in _FIRST_MARK[face])
