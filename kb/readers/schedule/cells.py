"""Where each value of a beam stands in its schedule, and how a change to it would be written there."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from beamcheck.engine.errors import Location
from beamcheck.kb.readers.entry import CellChange, Path
from beamcheck.kb.readers.schedule.columns import BOTH_ENDS, OF_A_SUPPORT, OF_THE_BEAM, OF_THE_SECTION, OF_THE_STIRRUPS
from beamcheck.kb.readers.schedule.notation import Bars, bars_text

_KEYS = {"from": "start", "to": "end"}
# The column that gives each key of a beam file.
_COLUMNS: dict[tuple[str, ...], str] = {
    **{path: name for name, path in OF_THE_BEAM.items()},
    **{("section", key): name for name, key in OF_THE_SECTION.items()},
    **{("stirrups", key): name for name, key in OF_THE_STIRRUPS.items()},
    **{
        ("supports", *path): BOTH_ENDS.get(f"Left {name}", f"Left {name} and Right {name}")
        for name, path in OF_A_SUPPORT.items()
    },
    ("supports", "stiffness"): "Storey above and Storey below, or Support stiffness",
}


class Cell(NamedTuple):
    """The column as its schedule names it, the cell, and what the cell or its default holds."""

    title: str
    where: Location
    text: str


class Plain(NamedTuple):
    """A cell that holds the value itself, or its distance from `origin` in units of `step`."""

    cell: Cell
    origin: float = 0.0
    step: float = 1.0


class Among(NamedTuple):
    """A cell that holds these bars among others."""

    cell: Cell
    terms: tuple[Bars, ...]
    bars: Bars


class Run(NamedTuple):
    """A cell that holds one run of stirrups, with its spacing in units of `step`."""

    cell: Cell
    values: dict[str, Any]
    step: float


class Size(NamedTuple):
    """A cell that holds the width and the depth."""

    cell: Cell
    values: dict[str, Any]
    step: float


Term = Plain | Among | Run | Size


@dataclass(frozen=True)
class Cells:
    known: dict[Path, Location] = field(default_factory=dict)
    terms: dict[Path, list[Term]] = field(default_factory=dict)
    # The columns that would give a cut length, by the mark of the bars that lack it.
    cuts: dict[str, list[str]] = field(default_factory=dict)

    def __call__(self, path: Path) -> Location:
        path = _spelt(path)
        return next(self.known[path[:n]] for n in range(len(path), -1, -1) if path[:n] in self.known)

    def columns_for(self, missing: Iterable[str]) -> dict[str, str]:
        cuts = {f"the cut length of bars {mark}": " and ".join(columns) for mark, columns in self.cuts.items()}
        found = {name: cuts.get(name) or _column_of(name) for name in missing}
        return {name: column for name, column in found.items() if column and column.lower() != name}

    def edit(self, changes: dict[Path, Any]) -> list[CellChange] | None:
        edits: dict[Cell, list[tuple[Term, Path, Any]]] = {}
        for path, value in changes.items():
            path = _spelt(path)
            if path[:1] == ("bars",) and path[-1] in ("count", "size"):
                terms = self.terms.get(path[:2])
            else:
                terms = self.terms.get(path)
            if not terms:
                return None
            for term in terms:
                edits.setdefault(term.cell, []).append((term, path, value))
        written = {cell: _rewritten(of_cell) for cell, of_cell in edits.items()}
        if None in written.values():
            return None
        return [CellChange(*cell, str(new)) for cell, new in written.items()]


def _column_of(missing: str) -> str | None:
    keys = tuple(re.sub(r"\[[^\]]*\]", "", missing).split("."))
    return next((_COLUMNS[keys[:n]] for n in range(len(keys), 0, -1) if keys[:n] in _COLUMNS), None)


def _spelt(path: Path) -> Path:
    return tuple(_KEYS.get(str(key), key) if len(path) == 3 else key for key in path)


def _rewritten(edits: list[tuple[Term, Path, Any]]) -> str | None:
    """None if two changes ask different things of one cell."""
    first = edits[0][0]
    if isinstance(first, Among):
        return _with_bars(first.terms, edits)
    if isinstance(first, Plain):
        texts = {_figure(value, term.origin, term.step) for term, _, value in edits if isinstance(term, Plain)}
        return texts.pop() if len(texts) == 1 and not min(texts).startswith("-") else None
    changed = {str(path[-1]): value for _, path, value in edits}
    if any(changed[str(path[-1])] != value for _, path, value in edits):
        return None
    values = first.values | changed
    if isinstance(first, Size):
        unit = re.sub(r"(?i).*\d| ?[WDH]$", "", first.cell.text)
        if first.step == 1 and re.search("['’′]", first.cell.text):
            unit = '"'
        return " x ".join(_figure(value, 0.0, first.step) for value in values.values()) + unit
    legs = f"{values['legs']}L-" if values["legs"] != 2 else ""
    return f"{legs}{values['size']}@{_figure(values['spacing'], 0.0, first.step)}"


def _figure(value: Any, origin: float, step: float) -> str:
    if isinstance(value, bool) or not isinstance(value, int | float):
        return {None: "none", True: "yes", False: "no"}.get(value, str(value))
    return f"{round((value - origin) / step, 4) + 0.0:.10g}"


def _with_bars(terms: tuple[Bars, ...], edits: list[tuple[Term, Path, Any]]) -> str:
    counts = {(term.size, term.layer): term.number for term in terms}
    groups: dict[Path, tuple[Bars, dict[str, Any]]] = {}
    for term, path, value in edits:
        if isinstance(term, Among):
            groups.setdefault(path[:2], (term.bars, {}))[1][str(path[-1])] = value
    for bars, new in groups.values():
        counts[bars.size, bars.layer] -= bars.number
        key = (str(new.get("size", bars.size)), bars.layer)
        counts[key] = counts.get(key, 0) + new.get("count", bars.number)
    return bars_text([Bars(number, *key) for key, number in counts.items() if number > 0])
