"""The loads of a beam file as forces in N and mm, or lb and in, and their places on the members."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from beamcheck.kb.mechanics.analysis import Action, Member
from beamcheck.kb.mechanics.envelope import FORCE, LINE_LOAD, MOMENT
from beamcheck.kb.model import Beam, Load, Section

# Inside units for each kN/m2 or psf.
_AREA_LOAD = {"SI": 1e-3, "US": 1 / 144}
_HAIR = 1e-6


class CaseAction(NamedTuple):
    case: str
    action: Action


class Placed(NamedTuple):
    """By case: the actions on each member, and the force that stands right on each support."""

    on_members: dict[str, list[list[Action]]]
    on_supports: dict[str, list[float]]


def span_ends(beam: Beam) -> list[float]:
    """The tips and the centres of the supports, from left to right."""
    return [x for x in (beam.left_tip, *(support.x for support in beam.supports), beam.right_tip) if x is not None]


def gross_area(section: Section) -> float:
    return section.bw * section.h + ((section.bf or section.bw) - section.bw) * (section.hf or 0.0)


def gross_inertia(section: Section) -> float:
    bw, h, hf = section.bw, section.h, section.hf or 0.0
    overhangs = (section.bf or bw) - bw
    first_moment = (bw * h**2 + overhangs * hf**2) / 2
    return (bw * h**3 + overhangs * hf**3) / 3 - first_moment**2 / gross_area(section)


def forces_of(beam: Beam, units: str) -> Iterator[CaseAction]:
    ends = span_ends(beam)
    for load in beam.loads or ():
        if load.x is not None:
            if load.P or load.M:
                P, M = (load.P or 0.0) * FORCE[units], (load.M or 0.0) * MOMENT[units]
                yield CaseAction(load.case, Action(float(load.x), float(load.x), P, 0.0, M))
            continue
        start, end = reach_of(load, ends)
        if end <= start:
            continue
        if load.w or load.w_end:
            w = (load.w or 0.0) * LINE_LOAD[units]
            slope = 0.0 if load.w_end is None else (load.w_end * LINE_LOAD[units] - w) / (end - start)
            yield CaseAction(load.case, Action(start, end, w, slope))
        elif load.q and load.tributary:
            yield CaseAction(load.case, Action(start, end, load.q * _AREA_LOAD[units] * load.tributary))
        elif load.q:
            for across in load.panels or ():
                actions = _from_panels(beam, start, end, load.q * _AREA_LOAD[units], across)
                yield from (CaseAction(load.case, action) for action in actions)


def greatest_area_load(beam: Beam, case: str, units: str) -> float:
    """Area loads are not added up, since two of them may come from the floors on the two sides."""
    return max([0.0, *(load.q * _AREA_LOAD[units] for load in beam.loads or () if load.case == case and load.q)])


def torques_of(beam: Beam, units: str) -> Iterator[CaseAction]:
    for load in beam.loads or ():
        if load.T and load.x is not None:
            yield CaseAction(load.case, Action(float(load.x), float(load.x), load.T * MOMENT[units]))
        elif load.t:
            yield CaseAction(load.case, Action(*reach_of(load, span_ends(beam)), load.t * FORCE[units]))


def reach_of(load: Load, ends: Sequence[float]) -> tuple[float, float]:
    """Where a spread load starts and stops."""
    if load.span:
        return ends[load.span - 1], ends[load.span]
    return ends[0] if load.start is None else load.start, ends[-1] if load.end is None else float(load.end)


def _from_panels(beam: Beam, start: float, end: float, q: float, across: float) -> Iterator[Action]:
    """One panel between each pair of supports, which sheds its load along lines at 45 degrees from its corners."""
    centres = [support.x for support in beam.supports]
    # An edge that lies in a support is that support's.
    inner = [s.x for s in beam.supports if start < s.x - s.width / 2 and s.x + s.width / 2 < end]
    for a, b in zip([start, *inner], [*inner, end], strict=True):
        if not centres[0] < (a + b) / 2 < centres[-1]:
            # Nothing carries an overhang's outer edge, so its slab spans across.
            yield Action(a, b, q * across / 2)
            continue
        rise = min(across, b - a) / 2
        top = (a + rise, b - rise) if b - a - 2 * rise > _HAIR else ((a + b) / 2,) * 2
        yield Action(a, top[0], 0.0, q)
        if top[1] > top[0]:
            yield Action(*top, q * rise)
        yield Action(top[1], b, q * rise, -q)


def place(beam: Beam, members: Sequence[Member], actions: Sequence[CaseAction]) -> Placed:
    placed = Placed({}, {})
    starts, ends = [member.start for member in members], [member.end for member in members]

    def on_member(case: str, i: int, action: Action) -> None:
        if case not in placed.on_members:
            placed.on_members[case] = [[] for _ in members]
        placed.on_members[case][i].append(action)

    def on_support(case: str, support: int, force: float) -> None:
        placed.on_supports.setdefault(case, [0.0] * len(beam.supports))[support] += force

    for case, action in actions:
        if action.start == action.end:
            i = max(bisect_right(starts, action.start) - 1, 0)
            start, end, _, left, right = members[i]
            x = min(max(action.start, start), end)
            under = left if x < start + _HAIR else right if x > end - _HAIR else None
            if under is not None:
                on_support(case, under, action.size)
            if under is None or action.couple:
                on_member(case, i, Action(x, x, action.size if under is None else 0.0, 0.0, action.couple))
            continue
        for i in range(
            max(bisect_left(ends, action.start) - 1, 0), min(bisect_right(starts, action.end) + 1, len(ends))
        ):
            start, end, _, left, right = members[i]
            part = action.between(start, end)
            if part.start < part.end:
                on_member(case, i, part)
            for support, face in ((left, start), (right, end)):
                if support is not None and face != (centre := beam.supports[support].x):
                    part = action.between(min(face, centre), max(face, centre))
                    on_support(case, support, part.total if part.start < part.end else 0.0)
    return placed
