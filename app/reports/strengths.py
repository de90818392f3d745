"""What the diagrams plot, read from the facts that the rules defined. Values are in inside units."""

from bisect import bisect_right
from math import isclose
from typing import Any, NamedTuple

from beamcheck.kb.audit import BeamAudit
from beamcheck.kb.facts.bars import area_of, breaks
from beamcheck.kb.facts.capacity_shear import diagram
from beamcheck.kb.facts.layout import FACES, HAIR, Group, Layout, Span
from beamcheck.reports.canvas import Point, fact, length_text

_DEVELOPED = ("peak", "continuing_bar", "bent_bar")
_FAR = 3


class Step(NamedTuple):
    start: float
    end: float
    strength: float
    # The steel that gives this strength.
    area: float = 0.0


class Dimension(NamedTuple):
    """A length that a bar must have, measured from a critical section toward one of its ends."""

    origin: float
    reach: float
    words: str
    short: bool
    from_cutoff: bool


def moment_steps(audit: BeamAudit, layout: Layout, face: str) -> list[Step]:
    """φMn of the bars present. Where a face is never in tension, it is known only if the same bars are elsewhere."""
    by_span: dict[Span, list[Any]] = {}
    for section in audit.run.memory.of("section"):
        if section._id and section.face == face and fact(section, "phi_Mn") is not None:
            by_span.setdefault(section._place.span, []).append(section)
    steps = []
    for span, own in by_span.items():
        own.sort(key=lambda section: section.x0)
        starts, by_bars = [section.x0 for section in own], {tuple(s._place.groups): s for s in reversed(own)}
        points = breaks(span, FACES, span.first, span.last)
        for a, b in zip(points, points[1:], strict=False):
            middle = (a + b) / 2
            found = own[max(bisect_right(starts, middle) - 1, 0)]
            if not found.x0 <= middle <= found.x1:
                found = by_bars.get(tuple(group for group in span.groups[face] if group.covers(middle)))
            steps += [Step(a, b, found.phi_Mn, found.As)] if found else []
    return sorted(steps)


def development_lengths(audit: BeamAudit) -> dict[tuple[Group, int], float]:
    """For each bar end, the longest length that any check needed to develop it."""
    lengths: dict[tuple[Group, int], float] = {}
    for bar in audit.run.memory.of("anchorage"):
        length = fact(bar, "l_anchor")
        if length and bar._place.groups:
            key = (bar._place.groups[0], bar.along.direction)
            lengths[key] = max(length, lengths.get(key, 0.0))
    return lengths


def ramp(step: Step, groups: list[Group], lengths: dict[tuple[Group, int], float]) -> list[Point]:
    """The step's strength in proportion to the steel that is developed at each point."""
    present = [group for group in groups if group.covers((step.start + step.end) / 2)]
    ends = {g: [(g.tip(side), side, lengths[g, side]) for side in (-1, 1) if (g, side) in lengths] for g in present}

    def developed(x: float) -> float:
        return sum(g.area * min([1.0, *((tip - x) * side / n for tip, side, n in ends[g])]) for g in present)

    corners = [tip - side * length for group in present for tip, side, length in ends[group]]
    # A bar too short to be developed at all peaks where its two ramps meet.
    for (left, _, a), (right, _, b) in (pair for pair in ends.values() if len(pair) == 2):
        corners.append(left + (right - left) * a / (a + b))
    xs = sorted({step.start, step.end, *(x for x in corners if step.start < x < step.end)})
    counted = step.area or area_of(present) or 1.0
    return [(x, step.strength * min(1.0, developed(x) / counted)) for x in xs]


def capacity_shear(audit: BeamAudit) -> list[list[Point]]:
    """Ve along each span that is checked for it."""
    return [run for span in audit.run.memory.of("span") if (run := diagram(span))]


def segment_steps(audit: BeamAudit, strength: str) -> list[Step]:
    """A strength such as φVn; where both faces can be in tension, the lesser."""
    by_name: dict[str, list[Any]] = {}
    for segment in audit.run.memory.of("segment"):
        if segment._id and fact(segment, strength) is not None:
            by_name.setdefault(segment._id, []).append(segment)
    steps = []
    for parts in by_name.values():
        points = sorted({x for part in parts for x in (part.x0, part.x1)})
        for a, b in zip(points, points[1:], strict=False):
            strengths = [getattr(part, strength) for part in parts if part.x0 <= (a + b) / 2 <= part.x1]
            steps += [Step(a, b, min(strengths))] if strengths and b - a > HAIR else []
    return sorted(steps)


def dimensions(audit: BeamAudit) -> dict[Group, list[Dimension]]:
    """The run past each theoretical cutoff, and the development length that governs each check of a bar end."""
    found: dict[Group, list[Dimension]] = {}
    figures = 0 if audit.units == "SI" else 1
    for finding in audit.findings:
        if not finding.demand or finding.unit not in ("mm", "in"):
            continue
        subject = audit.subject(finding)
        if subject._kind in _DEVELOPED:
            origin, outward = subject.x, subject.end.outward
            straight = subject.bar.ends_in == "straight" or fact(subject.bar, "ld") == fact(subject.bar, "l_anchor")
            name = "ℓd" if straight else "ℓdt" if subject.bar.ends_in == "head" else "ℓdh"
            # A hook's length means nothing at a section far from the hook.
            if not straight and (finding.capacity or 0.0) > _FAR * finding.demand:
                continue
        elif subject._kind == "bar_end" and _same(finding.capacity, _past_cutoff(subject)):
            origin, outward = subject.cutoff.x, subject.outward
            name = "d" if _same(finding.demand, fact(subject, "d")) else f"{finding.demand / subject.db:.3g}db"
        else:
            continue
        if origin is not None:
            words, short = (
                f"{name} {length_text(round(finding.demand, figures), audit.units)}",
                finding.status == "fail",
            )
            dimension = Dimension(origin, origin + outward * finding.demand, words, short, subject._kind == "bar_end")
            found.setdefault(subject._place.groups[0], []).append(dimension)
    return {group: sorted(dict.fromkeys(own), key=lambda d: not d.from_cutoff) for group, own in found.items()}


def _past_cutoff(end: Any) -> float | None:
    cutoff = fact(getattr(end, "cutoff", None), "x")
    return None if cutoff is None else (end.x - cutoff) * end.outward + (fact(end, "run_bent") or 0.0)


def _same(a: float | None, b: float | None) -> bool:
    return a is not None and b is not None and isclose(a, b, rel_tol=1e-5)
