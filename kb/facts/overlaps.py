"""Overlaps of two bar groups in a clear span, whether or not they pass any force."""

from collections.abc import Sequence
from itertools import pairwise, permutations

from beamcheck.engine.firing.memory import Memory, Subject
from beamcheck.engine.language.vocabulary import Fact, Function, Kind
from beamcheck.kb.facts.bars import Steel, area_of, breaks
from beamcheck.kb.facts.cutoffs import Search
from beamcheck.kb.facts.flexure import add_trial_section
from beamcheck.kb.facts.laps import add_lap
from beamcheck.kb.facts.layout import FACES, HAIR, Group, Span
from beamcheck.kb.facts.places import Place, of_bars, of_extent

KINDS = {
    "overlap": Kind(
        "A length of clear span in which one bar group begins before another ends",
        {
            "span": Fact("-> span", "The span that holds it"),
            "x": Fact("length", "Middle of the overlap", of_extent),
            "x0": Fact("length", "Start of the overlap", of_extent),
            "x1": Fact("length", "End of the overlap", of_extent),
            "in_flange": Fact("bool", "Either group lies in the flange, outside the stirrups", of_bars("spread")),
            "laps": Fact("[lap]", "The known laps that carry either group on there, without loss of area"),
            "section": Fact("-> section", "The least steel of that face that runs on through the overlap"),
        },
    )
}


def _staggered(left: Group, right: Group) -> bool:
    overlap = left.start + HAIR < right.start < left.end - HAIR and left.end + HAIR < right.end
    return overlap and left.cut_given(1) and right.cut_given(-1)


def laps_onward(memory: Memory, steel: Steel, group: Group, beside: list[Group]) -> list[Subject]:
    """The overlaps of a group's right end, each measured as a lap although no force may pass through it."""
    pairs = [(group, other) for other in beside if _staggered(group, other)]
    for pair in pairs:
        if pair not in steel.anchorages:
            lapped = Steel(steel.layout, [*steel.laps, pair], steel.forces, steel.contacts)
            steel.anchorages[pair] = add_lap(memory, lapped, *pair, silent=True)
    return [steel.anchorages[pair] for pair in pairs]


def _partners(steel: Steel, groups: Sequence[Group], side: str) -> list[Group]:
    own = int(side == "left")
    laps = (pair for pair in steel.laps if pair[own] in groups and pair not in steel.layout.couplers)
    return list(dict.fromkeys(pair[1 - own] for pair in laps))


def share_of_laps(steel: Steel, group: Group, side: str) -> float:
    """Groups that are lapped to the same bars share them by area."""
    sharing = _partners(steel, _partners(steel, [group], side), "left" if side == "right" else "right")
    return group.area / area_of(sharing) if sharing else 1.0


def laps_to_less(memory: Memory, steel: Steel, group: Group, side: str) -> list[Subject]:
    """If an end is lapped to less steel than its own, all its overlaps, lapped or not; otherwise none."""
    partners, beside = _partners(steel, [group], side), steel.layout.on_face[group.face]
    if not partners or area_of(partners) * share_of_laps(steel, group, side) >= group.area * (1 - 1e-9):
        return []
    if side == "right":
        return laps_onward(memory, steel, group, beside)
    return [lap for other in beside for lap in laps_onward(memory, steel, other, [group])]


def overlaps_at_end(memory: Memory, steel: Steel, search: Search) -> list[Subject]:
    group = search.group
    others = [other for other in search.partners if other.area >= group.area and other.bar.layer == group.bar.layer]
    if search.outward > 0:
        return laps_onward(memory, steel, group, others)
    return [lap for other in others for lap in laps_onward(memory, steel, other, [group])]


def find_overlaps(memory: Memory, steel: Steel, span: Span) -> list[Subject]:
    pairs = [
        (left, right)
        for face in FACES
        for left, right in permutations(span.groups[face], 2)
        if _staggered(left, right) and span.start <= right.start and left.end <= span.end
    ]
    return [_add_overlap(memory, steel, span, *pair) for pair in pairs]


def _add_overlap(memory: Memory, steel: Steel, span: Span, left: Group, right: Group) -> Subject:
    start, end, face = right.start, left.end, left.face
    others = [pair for pair in steel.laps if left not in pair and right not in pair]
    carried_right, carried_left = ({pair[i] for pair in others} for i in (0, 1))

    def runs_on(g: Group) -> bool:
        return (g.start < start - HAIR or g in carried_left) and (g.end > end + HAIR or g in carried_right)

    def running_on(x: float) -> list[Group]:
        return [g for g in steel.at(span, face, x) if runs_on(g)]

    least = min((running_on((a + b) / 2) for a, b in pairwise(breaks(span, (face,), start, end))), key=area_of)
    carrying = [
        (a, b)
        for a, b in steel.laps
        if (a is left or b.area <= a.area) and (b is right or a.area <= b.area)
        if a is left or b is right
    ]
    facts = {
        "span": span.subject,
        "x": (start + end) / 2,
        "x0": start,
        "x1": end,
        "in_flange": left.in_flange or right.in_flange,
        "laps": [add_lap(memory, steel, *pair) for pair in carrying if pair not in steel.layout.couplers],
        "section": add_trial_section(memory, steel, span, face, (start + end) / 2, least),
    }
    name = f"lap:{left.bar.mark}+{right.bar.mark}"
    return memory.add("overlap", name, facts, Place(steel.layout, span, (left, right)))


FUNCTIONS = {
    "laps_to_less": Function(
        laps_to_less,
        ("object Steel", "object Group", "text"),
        "[lap]",
        "The overlaps of a group's left or right end, if it is lapped there to less steel than its own",
        spawns=("lap", "section", "anchorage", "hook"),
    ),
    "share_of_laps": Function(
        share_of_laps,
        ("object Steel", "object Group", "text"),
        "number",
        "A group's share of the bars that its left or right end is lapped to",
    ),
    "overlaps_at_end": Function(
        overlaps_at_end,
        ("object Steel", "object Search"),
        "[lap]",
        "The overlaps of a bar's end with as much steel or more in its layer, each measured as a lap",
        spawns=("lap", "section", "anchorage", "hook"),
    ),
    "find_overlaps": Function(
        find_overlaps,
        ("object Steel", "object Span"),
        "[overlap]",
        "The overlaps that lie wholly in a clear span",
        spawns=("overlap", "lap", "section", "anchorage", "hook"),
    ),
}
