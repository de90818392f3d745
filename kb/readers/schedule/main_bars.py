"""The longitudinal bars of a schedule: through bars and extras, or totals at left, middle and right."""

import re
from collections import Counter
from collections.abc import Iterator
from functools import partial
from itertools import count
from typing import Any, NamedTuple

from beamcheck.engine.errors import Location
from beamcheck.kb.readers.entry import Path
from beamcheck.kb.readers.schedule.cells import Among, Cell, Plain
from beamcheck.kb.readers.schedule.columns import SIDES
from beamcheck.kb.readers.schedule.draft import Draft
from beamcheck.kb.readers.schedule.notation import Bars, is_none, is_plain, parse_bars, standard_hook
from beamcheck.kb.readers.schedule.sheets import CELL
from beamcheck.kb.readers.schedule.splices import Splices
from beamcheck.kb.readers.tables import key_of

_CONTINUOUS = re.compile(r" cont(?:\.|inuous)?$", re.I)

_FIRST_MARK = {"Bottom": "abcdefghijklmnopqr", "Top": "tuvwxyz"}
_PLACES = ("left", "mid", "right")
# The number of bars of each size in each layer.
Counts = Counter[tuple[str, int]]
# A span, and one of its columns.
Place = tuple[int, str]


class End(NamedTuple):
    x: float
    where: Location
    # The cell that sets it, if one does.
    term: Plain | None = None
    given: bool = True


def add_bars(draft: Draft) -> None:
    for face in _FIRST_MARK:
        _Face(draft, face).add()


def runs_of(counts: list[Counts], breaks: frozenset[int] = frozenset()) -> Iterator[tuple[Bars, int, int]]:
    """Bars that neighbouring places have in common run on. Each group comes with its first place and its last."""
    left = [Counter(here) for here in counts]
    for first, here in enumerate(left):
        for key in list(here):
            while here[key]:
                last = first
                while last + 1 < len(left) and left[last + 1][key] and last + 1 not in breaks:
                    last += 1
                number = min(place[key] for place in left[first : last + 1])
                for place in left[first : last + 1]:
                    place[key] -= number
                yield Bars(number, *key), first, last


class _Face:
    def __init__(self, draft: Draft, name: str) -> None:
        self.draft, self.rows, self.name = draft, draft.rows, name
        self.marks = (f"{letter}{n if n > 1 else ''}" for n in count(1) for letter in _FIRST_MARK[name])
        self.read: dict[Place, list[tuple[Cell, Location, int, tuple[Bars, ...]]]] = {}
        self.through = [self.counts(i, f"{name} through") for i in range(len(self.rows))]
        depths = [section["h"] for section in draft.sections]
        # Bottom bars cannot run straight through a change of depth.
        self.steps = frozenset(i for i in range(1, len(depths)) if name == "Bottom" and depths[i] != depths[i - 1])
        self.paths: list[Path] = []

    def add(self) -> None:
        name, rows = self.name, self.rows
        if any(row.has(f"{name} {place}") for row in rows for place in ("through", "mid")):
            self.draft.data.setdefault("bars", [])
        totals = self.totals()
        if totals:
            self.as_totals(totals)
        else:
            self.through_bars()
        for span in range(len(rows)):
            self.midspan_extras(span, [f"{name} mid"] * (not totals and not self.mid_runs_through(span)))
        if not totals:
            self.support_extras()
        splices = Splices(self.draft, name, self.paths, self.marks)
        for span, row in enumerate(rows):
            row.read(f"{name} lap", partial(splices.add, span))
            if name == "Top":
                self.flange_bars(span)

    def counts(self, span: int, column: str) -> Counts:
        if column not in self.draft.given and column not in self.rows[span].layers:
            return Counter()
        if (span, column) not in self.read:
            self.read[span, column] = list(self._cells(span, column))
        found: Counts = Counter()
        for _, _, layer, terms in self.read[span, column]:
            for bars in terms:
                found[bars.size, bars.layer + layer - 1] += bars.number
        return found

    def _cells(self, span: int, column: str) -> Iterator[tuple[Cell, Location, int, tuple[Bars, ...]]]:
        row, conventions = self.rows[span], self.draft.conventions
        layers, own = row.layers.get(column), row.source(column)

        def parse(text: str) -> list[Bars]:
            runs_through = column.endswith(" through")
            return parse_bars(_CONTINUOUS.sub("", text) if runs_through else text, conventions, bool(layers))

        for layer, source in (layers or ({1: own} if own else {})).items():
            terms = row.read(column, parse, source=source) or ()
            cell = Cell(row.header.title(source.column), source.where, source.text)
            if terms and is_plain(source.text):
                self.draft.doubt(
                    f"Span {span + 1} has plain main bars ({source.text[:40]}), which the code does not cover."
                )
            yield cell if source.rank == CELL else self.draft.cell(row, column), source.where, layer, tuple(terms)

    def mid_runs_through(self, span: int) -> bool:
        return not self.rows[span].has(f"{self.name} through")

    def totals(self) -> list[tuple[Counts, list[Place]]]:
        """The bars at each place of each span, with the cells that hold them; nothing if they are not totals."""
        name, spans = self.name, range(len(self.rows))
        cells = [[self.counts(i, f"{name} {place}") for place in _PLACES] for i in spans]
        has_mid = [row.has(f"{name} mid") for row in self.rows]
        stated = self.draft.conventions.settled.get("support_bars")
        if stated == "extra" or not (any(has_mid) or any(map(any, cells))):
            if not any(self.through):
                self.through = [mid if self.mid_runs_through(i) else Counter() for i, (_, mid, _) in enumerate(cells)]
            return []
        if (any(self.through) or not any(has_mid)) and not stated and not self.may_be_totals(cells, any(has_mid)):
            return []
        totals = []
        for i in spans:
            through, inclusive = self.through[i], has_mid[i] or not stated
            for place, here in zip(_PLACES, cells[i], strict=True):
                bars = here | through if inclusive or not here else here
                if not stated and not has_mid[i] and not _holds(here, through):
                    bars = here + through
                totals.append((bars, [(i, f"{name} {place}"), (i, f"{name} through")]))
        return totals

    def may_be_totals(self, cells: list[list[Counts]], has_mid: bool) -> bool:
        """Beside through bars, a cell may be a total if it holds them too, unless the headers say that it is not."""
        held = [
            (self.rows[i], f"{self.name} {place}")
            for i, places in enumerate(cells)
            for place, here in zip(_PLACES, places, strict=True)
            if _holds(here, self.through[i])
        ]
        if not held:
            return False
        row, column = held[0]
        title, through = row.header.title(row.column_for(column)), row.header.title(f"{self.name} through")
        if "total" in title.lower():
            return True
        if not has_mid and ("extra" in title.lower() or key_of(through) == key_of(f"{self.name} through")):
            return False
        return self.draft.conventions.sense("support_bars", title) == "total"

    def as_totals(self, totals: list[tuple[Counts, list[Place]]]) -> None:
        runs = runs_of([bars for bars, _ in totals], frozenset(3 * span for span in self.steps))
        for bars, first, last in runs:
            (start, at_start), (end, at_end) = divmod(first, 3), divmod(last, 3)
            places = [place for _, of_place in totals[first : last + 1] for place in of_place]
            ends = []
            for span, at, side in ((start, at_start, -1), (end, at_end, 1)):
                where = self.where(bars, totals[3 * span + at][1])
                if at == 1 + side:
                    ends.append(End(self.draft.far(span, side), where))
                else:
                    ends.append(self.short_of(span, side, where) if at == 1 else self.out_from(span, -side, where))
            self.group(bars, places, *ends)

    def through_bars(self) -> None:
        for bars, first, last in runs_of(self.through, self.steps):
            columns = (
                f"{self.name} {'mid' if self.mid_runs_through(i) else 'through'}" for i in range(first, last + 1)
            )
            places = list(enumerate(columns, start=first))
            start = End(self.draft.far(first, -1), self.where(bars, places[:1]))
            self.group(bars, places, start, End(self.draft.far(last, 1), self.where(bars, places[-1:])))

    def midspan_extras(self, span: int, columns: list[str]) -> None:
        for column in [*columns, *["Bottom extra"] * (self.name == "Bottom")]:
            for bars in _terms(self.counts(span, column)):
                where = self.where(bars, [(span, column)])
                self.group(bars, [(span, column)], *(self.short_of(span, side, where) for side in SIDES))

    def support_extras(self) -> None:
        """The same bars on both sides of a support are one group."""
        for joint in range(len(self.rows) + 1):
            sides = {-1: (joint - 1, f"{self.name} right"), 1: (joint, f"{self.name} left")}
            terms = {side: _terms(self.counts(*at)) for side, at in sides.items() if 0 <= at[0] < len(self.rows)}
            for together in [{side: found} for side, found in terms.items()] if joint in self.steps else [terms]:
                for bars in dict.fromkeys(bars for found in together.values() for bars in found):
                    places = [sides[side] for side, found in together.items() if bars in found]
                    where = self.where(bars, places)
                    ends = (
                        self.out_from(at[0], -side, where)
                        if at in places
                        else End(self.draft.far(places[0][0], side), where)
                        for side, at in sides.items()
                    )
                    self.group(bars, places, *ends)

    def out_from(self, span: int, side: int, where: Location) -> End:
        """The inner end of bars that come from the support on this side."""
        draft, column = self.draft, f"{self.name} {SIDES[side].lower()} length"
        middle = (draft.face(span, -1) + draft.face(span, 1)) / 2
        farthest = draft.face(span, -side) if draft.is_free(span, -side) else middle
        return self.measured(span, column, draft.face(span, side), -side, End(farthest, where))

    def short_of(self, span: int, side: int, where: Location) -> End:
        """The end of midspan bars toward the support on this side."""
        draft, row, gap = self.draft, self.rows[span], f"Extra from {SIDES[side].lower()}"
        farthest, whole = End(draft.face(span, side), where), f"{self.name} mid length"
        by_gap, by_length = (row.source(gap) if self.name == "Bottom" else None), row.source(whole)
        if (by_gap and not (by_length and by_length.rank < by_gap.rank)) or (
            not by_length and self.name == "Bottom" and row.has(gap)
        ):
            return self.measured(span, gap, draft.face(span, side), -side, farthest)
        return self.measured(span, whole, (draft.face(span, -1) + draft.face(span, 1)) / 2, side / 2, farthest)

    def measured(self, span: int, column: str, origin: float, direction: float, farthest: End) -> End:
        draft, row = self.draft, self.rows[span]
        length = draft.reach(span, column)
        term = Plain(draft.cell(row, column), origin, direction * draft.step(row, column))
        if length is None:
            return End(farthest.x, farthest.where, term, given=False)
        return End(origin + direction * length, row.at(column), term)

    def holding(self, bars: Bars, places: list[Place]) -> Iterator[tuple[Among, Location]]:
        for place in places:
            for cell, where, layer, terms in self.read.get(place, ()):
                own = bars._replace(layer=bars.layer - layer + 1)
                if any(term[1:] == own[1:] for term in terms):
                    yield Among(cell, terms, own), where

    def where(self, bars: Bars, places: list[Place]) -> Location:
        return next((where for _, where in self.holding(bars, places)), self.rows[places[0][0]].at(places[0][1]))

    def group(self, bars: Bars, places: list[Place], *ends: End) -> Path:
        draft = self.draft
        group: dict[str, Any] = {"mark": next(self.marks), "face": self.name.lower(), "count": bars.number}
        group |= {"size": bars.size, "from": round(ends[0].x, 9), "to": round(ends[1].x, 9)}
        group |= {"layer": bars.layer} if bars.layer > 1 else {}
        if open_ends := [key for key, end in zip(("from", "to"), ends, strict=True) if not end.given]:
            group["not_given"] = open_ends
            titles = (end.term.cell.title for end in ends if end.term and not end.given)
            draft.cells.cuts[group["mark"]] = list(dict.fromkeys(titles))
        path = draft.add("bars", group, self.where(bars, places))
        self.paths.append(path)
        draft.cells.terms[path] = list(dict.fromkeys(term for term, _ in self.holding(bars, places)))
        for side, key, end in zip(SIDES, ("start", "end"), ends, strict=True):
            draft.cells.known[*path, key] = end.where
            if end.term:
                draft.note_term((*path, key), end.term)
            self.hook((*path, "hooks", key), side, end.x)
        row, column = self.rows[places[0][0]], f"{self.name} bundle"
        draft.put((*path, "bundle"), row.read(column, lambda text: None if is_none(text) else text), row, column)
        return path

    def hook(self, path: Path, side: int, x: float) -> None:
        draft, column = self.draft, f"{SIDES[side]} hooks"
        span = 0 if side < 0 else len(self.rows) - 1
        if draft.is_free(span, side) or (x - draft.face(span, side)) * side <= 0:
            return
        row, first = self.rows[span], self.rows[0]
        # Where the name is merged down the beam's rows and saved as CSV, so may the hooks be.
        if not row.text("Beam") and not row.cells.keys() & {column, "End hooks"} and "End hooks" in first.cells:
            row, column = first, "End hooks"
        hook = row.read(column, standard_hook)
        if hook is None:
            draft.note_term(path, Plain(draft.cell(self.rows[span], column)))
        draft.put(path, hook, row, column)
        if hook and row is not self.rows[span]:
            draft.notes.add(f"The empty End hooks of span {span + 1} is read as that of span 1; write none if not.")

    def flange_bars(self, span: int) -> None:
        draft, row = self.draft, self.rows[span]
        for bars in _terms(self.counts(span, "Flange bars")):
            ends = (End(draft.far(span, side), row.at("Flange bars")) for side in SIDES)
            path = self.group(bars, [(span, "Flange bars")], *ends)
            draft.put((*path, "spread"), row.value("Flange bars width", needed=True), row, "Flange bars width")


def _holds(here: Counts, through: Counts) -> bool:
    shared = here.keys() & through.keys()
    return bool(shared) and all(here[key] >= through[key] for key in shared)


def _terms(counts: Counts) -> list[Bars]:
    return [Bars(number, *key) for key, number in counts.items()]
