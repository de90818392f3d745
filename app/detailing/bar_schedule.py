"""Prints the bar schedule of a design, with its masses and what its simplicity costs."""

from collections.abc import Iterator
from math import ceil, radians
from typing import Any

from beamcheck.detailing.design import Design
from beamcheck.detailing.edits import changed, farthest, volume
from beamcheck.detailing.practice import PRACTICE, number
from beamcheck.kb.audit import BeamAudit
from beamcheck.kb.facts.layout import FACES
from beamcheck.kb.model import BarGroup, Beam, SideBars


def bar_schedule(design: Design) -> Iterator[str]:
    audit = design.audit
    beam, practice = audit.beam, PRACTICE[audit.units]
    rows = [
        ("Mark", "Where", "Number", "Size", "From", "To", f"Each ({practice.unit})", f"Mass ({practice.mass_unit})")
    ]
    masses: dict[str, float] = {"main bars": 0.0, "side bars": 0.0, "stirrups": 0.0}

    def add(total: str, mark: str, where: str, count: int, item: Any, each: float) -> None:
        mass = count * each * item.size.area * practice.density
        masses[total] += mass
        rows.append(
            (
                mark,
                where,
                str(count),
                str(item.size),
                number(item.start),
                number(item.end),
                number(round(each)),
                f"{mass:.1f}",
            )
        )

    for bar in beam.bars or ():
        where = bar.face + f", layer {bar.layer}" * (bar.layer > 1) + _hooked(bar)
        add("main bars", bar.mark, where, bar.count, bar, _bar_length(audit, bar))
    for side in beam.side_bars:
        add("side bars", side.mark, f"both sides{_hooked(side)}", 2 * side.count, side, _bar_length(audit, side))
    for zone, subject in zip(beam.stirrups or (), audit.run.memory.of("stirrup_zone"), strict=False):
        section = subject._place.span.section
        top, bottom, side = (section.cover_at(surface) for surface in ("top", "bottom", "side"))
        tails = ceil(zone.legs / 2) * 2 * subject.tail_standard
        each = (
            2 * (section.bw - 2 * side - zone.size.db) + zone.legs * (section.h - top - bottom - zone.size.db) + tails
        )
        count = ceil((zone.end - zone.start) / zone.spacing - 1e-6) + 1
        shares_an_end = any(abs(other.end - zone.start) < 1e-6 for other in beam.stirrups or ())
        add("stirrups", "", f"{zone.legs} legs at {number(zone.spacing)}", count - shares_an_end, zone, each)
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        yield "  ".join(
            cell.ljust(width) if i < 2 else cell.rjust(width)
            for i, (cell, width) in enumerate(zip(row, widths, strict=True))
        )
    parts = ", ".join(f"{name} {mass:.1f}" for name, mass in masses.items() if mass)
    yield f"Steel mass: {sum(masses.values()):.1f} {practice.mass_unit} ({parts})"
    total = sum(masses.values())
    if design.lightest:
        uncut = total - masses["main bars"] + _main_bar_mass(audit, _without_cutoffs(beam))
        uncut = max(uncut, total)
        yield f"With no cutoffs: {uncut:.1f} {practice.mass_unit}; cutting saves {1 - total / uncut:.0%}"
    yield _cost_of_simplicity(design, masses)
    if design.stock_length:
        longest = max(_bar_length(audit, bar) for bar in (*(beam.bars or ()), *beam.side_bars))
        stock = f"{number(design.stock_length)} {practice.unit}"
        yield f"The longest bar is {number(round(longest))} {practice.unit}, against a stock length of {stock}"
    bars = {bar.mark: bar for bar in beam.bars or ()}
    for lap in beam.laps if design.lightest else ():
        left, right = (bars[mark] for mark in lap.bars)
        how = f"lap {number(left.end - right.start)} {practice.unit} from" if lap.kind == "lap" else "are coupled at"
        yield f"{left.mark} and {right.mark} {how} {number(right.start)}"


def _hooked(bar: BarGroup | SideBars) -> str:
    ends = [end for end in ("start", "end") if getattr(bar.hooks, end, None)]
    half_turns = any(getattr(bar.hooks, end) == 180 for end in ends)
    return f", hooked {'180° ' * half_turns}{' and '.join(ends)}" if ends else ""


def _cost_of_simplicity(design: Design, masses: dict[str, float]) -> str:
    """Against the lightest sizes, no extras run through, and stirrups that change spacing wherever they may."""
    beam, plan, total = design.audit.beam, design.stirrups, sum(masses.values())
    more = 0.0
    if plan:
        fewest = sum((end - start) / spacing for span in plan.cells for start, end, spacing in plan.allowed(span))
        drawn = sum((zone.end - zone.start) / zone.spacing for zone in beam.stirrups or ())
        more += masses["stirrups"] * max(1 - fewest / drawn, 0.0)
    if design.lightest:
        lightest = volume(design.lightest) * (1 - design.spent_on_sizes)
        more += masses["main bars"] * max(1 - lightest / volume(beam), 0.0)
    kept = "few marks, few sizes and at most three" if design.lightest else "three"
    unit = PRACTICE[design.audit.units].mass_unit
    return f"Keeping to {kept} stirrup zones a span costs about {more:.1f} {unit}, or {more / total:.0%} of the steel"


def _without_cutoffs(beam: Beam) -> Beam:
    """On each face, the bars of its fullest section run from end to end, beside those that already do."""
    bars, added = beam.bars or [], []
    for face in FACES:
        row = [bar for bar in bars if bar.face == face]
        spliced = {lap.bars[1] for lap in beam.laps}
        sections = ([b for b in row if b.start <= bar.start < b.end] for bar in row if bar.mark not in spliced)
        fullest = max(sections, key=lambda here: sum(b.count * b.size.area for b in here))
        added += [changed(bar, start=farthest(beam, -1), end=farthest(beam, 1)) for bar in fullest]
    return changed(beam, bars=added)


def _main_bar_mass(audit: BeamAudit, beam: Beam) -> float:
    density = PRACTICE[audit.units].density
    return sum(bar.count * _bar_length(audit, bar) * bar.size.area * density for bar in beam.bars or ())


def _bar_length(audit: BeamAudit, bar: BarGroup | SideBars) -> float:
    """Along the centreline. A hook takes its tail, and an arc in place of a corner."""
    hooks = [angle for end in ("start", "end") if (angle := getattr(bar.hooks, end, None)) in (90, 180)]
    groups = audit.run.memory.of("bar_group") if hooks else []
    # The rules size the hooks of main bars. Those of a side bar are in proportion.
    group = min((g for g in groups if g._id == bar.mark or g.hooked_90), key=lambda g: g._id != bar.mark, default=None)
    if group is None:
        return bar.end - bar.start
    radius = (group.bend_standard + group.db) / 2
    added = sum(group.tail_standard + radius * radians(angle) - radius - group.db / 2 for angle in hooks)
    return float(bar.end - bar.start + added * bar.size.db / group.db)
