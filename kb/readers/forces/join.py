"""Joins the members of force tables to the spans of beams, and checks each join."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from beamcheck.engine.errors import InputError, InputErrors, Location
from beamcheck.kb.mechanics.envelope import FORCE, MOMENT
from beamcheck.kb.model import Beam, Section, Support, as_data
from beamcheck.kb.readers.entry import Entry
from beamcheck.kb.readers.forces.envelope import (
    Blocks,
    aligned,
    blocks_of,
    envelope_rows,
    lacking_bounds,
    out_of_equilibrium,
)
from beamcheck.kb.readers.forces.table import ForceTables, Member, name_key, read_force_tables
from beamcheck.kb.readers.schedule.beam import LOAD_DOUBT, NO_LABEL

# Stresses on the web's gross section, in MPa, under which a force of a 3D model is ignored.
IGNORED_BELOW = {"P": 0.02, "T": 0.05, "V3": 0.05, "M2": 0.5}
_MPA = {"SI": 1.0, "US": 145.04}
# Shares of a span by which a member may be longer than it, or its stations stop short of a support's face.
_LONGER, _SHORTER = 0.01, 0.05


@dataclass
class Join:
    """One span, and the member that is named for it."""

    number: int
    start: float
    end: float
    supports: tuple[Support | None, Support | None]
    section: Section
    label: str
    reversed: bool
    member: Member | None = None
    rows: list[tuple[dict[str, Any], Location]] = field(default_factory=list)
    doubts: list[str] = field(default_factory=list)

    def reject(self, why: str) -> None:
        self.rows = []
        self.doubts.append(f"Span {self.number} has no forces: {why}.")


def join_forces(
    entries: list[Entry], paths: Sequence[Path], units: str, combinations: Sequence[str]
) -> tuple[list[Entry], list[str]]:
    tables = read_force_tables(paths, units, combinations)
    joiner = _Joiner(tables)
    joined = [joiner.joined(entry) for entry in entries]
    used, left_out = ([name for name, is_used in tables.cases.items() if is_used is wanted] for wanted in (True, False))
    unclaimed = [str(member) for key, member in tables.members.items() if key not in joiner.claimed]
    shared = [f"{tables.members[key]} ({', '.join(spans)})" for key, spans in joiner.claimed.items() if len(spans) > 1]
    stress = {"SI": "MPa", "US": "psi"}[units]
    thresholds = ", ".join(f"{name} {limit * _MPA[units]:.2g} {stress}" for name, limit in IGNORED_BELOW.items())
    lists = {
        "Combinations used": used,
        "Of those, taken for combinations on no evidence (choose with --combinations)": sorted(tables.guessed),
        "Cases and combinations not used": left_out,
        "Spans without forces": joiner.without_forces,
        "Beams with no label, audited on their own loads": joiner.on_own_loads,
        "Beams whose own loads give way to the table": joiner.loads_replaced,
        "Force members without a span": unclaimed,
        "Force members that serve several spans": shared,
    }
    notes = [f"{title}: {'; '.join(items)}." for title, items in lists.items() if items]
    return joined, [*tables.notes, *notes, f"Forces are ignored below these stresses on the web: {thresholds}."]


class _Joiner:
    def __init__(self, tables: ForceTables) -> None:
        self.tables, self.units = tables, tables.units
        self.claimed: dict[tuple[str, str], list[str]] = {}
        self.loads_replaced: list[str] = []
        self.without_forces: list[str] = []
        self.on_own_loads: list[str] = []
        self.combinations = {name for name, used in tables.cases.items() if used}
        self.by_name: dict[str, list[tuple[str, str]]] = {}
        for key, member in tables.members.items():
            for name in {key[1], *member.unique_names}:
                self.by_name.setdefault(name, []).append(key)

    def joined(self, entry: Entry) -> Entry:
        try:
            beam = entry.load()
            loaded = beam.loads is not None or beam.envelope is not None
            # A mark such as B1 is often some other member's label too.
            if loaded and beam.labels is None:
                self.on_own_loads.append(entry.id)
                return entry
            joins = list(_joins(beam))
            for join in joins:
                self._find(entry, beam, join)
        except InputError as error:
            return replace(entry, error=error)
        self.loads_replaced += [entry.id] * loaded
        for join in joins:
            self._take_forces(join)
        for join in [join for i, join in enumerate(joins) if join.rows and _looks_reversed(joins, i)]:
            join.reject(f"{join.member} fits its supports better the other way round; correct Reversed")
        self.without_forces += [f"{entry.id} span {join.number} ({join.label})" for join in joins if not join.rows]
        placed = [item for i, join in enumerate(joins) for item in _placed(joins, i)]
        data = {key: value for key, value in as_data(beam).items() if key not in ("loads", "envelope")}
        data["unchecked"] = [text for text in beam.unchecked if not text.startswith(LOAD_DOUBT)]
        data["unchecked"] += [text for join in joins for text in join.doubts]
        if self.combinations <= self.tables.guessed:
            data["unchecked"].append("Nothing shows that the table's cases are factored; name them in --combinations.")
        if placed:
            # A force that is ignored in one span, and counts in another, is none there.
            none = {key: 0.0 for key in ("Tu", "Nu") if any(key in row for row, _ in placed)}
            data["envelope"] = [none | row for row, _ in placed]
        supplied = dict(entry.supplied)
        supplied.update({("envelope", i): where for i, (_, where) in enumerate(placed)})
        supplied["envelope",] = placed[0][1] if placed else None
        return replace(entry, data=data, supplied=supplied)

    def _find(self, entry: Entry, beam: Beam, join: Join) -> None:
        story, label = name_key(beam.story or ""), name_key(join.label)
        keys = [key for key in self.by_name.get(label, ()) if not story or key[0] in (story, "")]
        keys = [key for key in keys if key[1] == label] or keys
        if len(keys) > 1:
            storeys = ", ".join(self.tables.members[key].story for key in keys[:10])
            where = entry.locate(("labels", join.number - 1))
            raise InputError(
                where, f"beam {entry.id}: {join.label} is on several storeys ({storeys})", "give the beam's story"
            )
        if keys:
            self.claimed.setdefault(keys[0], []).append(f"{entry.id} span {join.number}")
            join.member = self.tables.members[keys[0]]
            if join.member.errors:
                raise InputErrors(join.member.errors)

    def _take_forces(self, join: Join) -> None:
        member = join.member
        blocks = blocks_of(member) if member else {}
        if not member or not blocks:
            return join.reject(
                "it has no label" if join.label == NO_LABEL else f"the table has no combination for {join.label}"
            )
        if len(member.unique_names) > 1:
            return join.reject(f"{member} names several members; use a Unique Name that covers the span")
        if fault := _length_fault(join, blocks):
            return join.reject(fault)
        if unbalanced := out_of_equilibrium(blocks, self.units):
            case, station = unbalanced
            return join.reject(
                f"in {case}, V2 of {member} is not the slope of M3 (row {station.line:.0f}); check the units and signs"
            )
        if absent := sorted(self.combinations - {case for case, _ in blocks}) + lacking_bounds(blocks):
            join.doubts.append(f"Span {join.number}: the table lacks {', '.join(absent[:5])} for {member}.")
        above = self._above_thresholds(join.section, blocks)
        for name in ("V3", "M2"):
            if name in above:
                join.doubts.append(
                    f"Span {join.number}: {name} of {member} reaches {above[name]:.4g}, and no rule checks it."
                )
        rows = envelope_rows(member, aligned(blocks), "T" in above, "P" in above)
        for row, _ in rows:
            offset = min(max(row["x"], 0.0), join.end - join.start)
            row["x"] = round(join.end - offset if join.reversed else join.start + offset, 6)
            row["Vu"] *= -1 if join.reversed else 1
        join.rows = rows[::-1] if join.reversed else rows
        return None

    def _above_thresholds(self, section: Section, blocks: Blocks) -> dict[str, float]:
        bw, h, force, moment = section.bw, section.h, FORCE[self.units], MOMENT[self.units]
        per_stress = {
            "P": bw * h / force,
            "V3": bw * h / force,
            "T": (bw * h) ** 2 / (2 * (bw + h)) / moment,
            "M2": h * bw**2 / 6 / moment,
        }
        greatest = {
            name: max(abs(getattr(row, name)) for rows in blocks.values() for row in rows) for name in per_stress
        }
        return {
            name: size
            for name, size in greatest.items()
            if size >= IGNORED_BELOW[name] * _MPA[self.units] * per_stress[name]
        }


def _joins(beam: Beam) -> Iterator[Join]:
    stops = [(beam.left_tip, None), *((support.x, support) for support in beam.supports), (beam.right_tip, None)]
    placed = [(x, support) for x, support in stops if x is not None]
    labels = beam.labels or ([beam.id] if beam.span_count == 1 else [NO_LABEL] * beam.span_count)
    for i, ((start, left), (end, right)) in enumerate(zip(placed, placed[1:], strict=False)):
        yield Join(
            i + 1, start, end, (left, right), beam.sections[i], labels[i], bool(beam.reversed and beam.reversed[i])
        )


def _length_fault(join: Join, blocks: Blocks) -> str:
    length = join.end - join.start
    at_i, at_j = (support.width / 2 if support else 0.0 for support in join.supports[:: -1 if join.reversed else 1])
    for (case, _), rows in blocks.items():
        first, last = rows[0].x, rows[-1].x
        fits = -_LONGER * length <= first <= at_i + _SHORTER * length and length * (
            1 - _SHORTER
        ) - at_j <= last <= length * (1 + _LONGER)
        if not fits or first == last:
            return (
                f"its length is {length:g}, but the stations of {join.member} run from {first:g} to {last:g} in {case}"
            )
    return ""


def _looks_reversed(joins: list[Join], index: int) -> bool:
    """A pinned or free end has no moment, and a bearing has the same moment on both sides."""
    join = joins[index]
    ends = [join.rows[0][0], join.rows[-1][0]]
    expected: list[float | None] = []
    for side, support in enumerate(join.supports):
        other = index + 2 * side - 1
        neighbour = joins[other] if 0 <= other < len(joins) else None
        pinned = support is None or (support.kind in ("simple", "girder") and not support.stiffness)
        beyond = neighbour.rows[side - 1][0]["Mu_min"] if neighbour and neighbour.rows else None
        expected.append(None if not pinned else beyond if neighbour else 0.0)

    # A neighbour that is reversed too agrees with it, so an outer end is also judged alone.
    outer = [expected[0] if index == 0 else None, expected[1] if index == len(joins) - 1 else None]

    def misfit(rows: list[dict[str, Any]], moments: list[float | None]) -> float:
        return sum(
            abs(min(row["Mu_min"], 0.0) - min(moment, 0.0))
            for row, moment in zip(rows, moments, strict=True)
            if moment is not None
        )

    greatest = max(max(row["Mu_max"], -row["Mu_min"]) for row, _ in join.rows)
    return any(misfit(ends, each) > max(0.2 * greatest, 4 * misfit(ends[::-1], each)) for each in (expected, outer))


def _placed(joins: list[Join], index: int) -> Iterator[tuple[dict[str, Any], Location]]:
    join = joins[index]
    # Beside a span with no forces, rows stay off the support's centre, so that none is read as describing that span.
    low = join.start + (0.01 if index and not joins[index - 1].rows else 0.0)
    high = join.end - (0.01 if index + 1 < len(joins) and not joins[index + 1].rows else 0.0)
    for row, where in join.rows:
        yield row | {"x": min(max(row["x"], low), high)}, where
