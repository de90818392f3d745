"""Finds where a bar ceases to be needed: the point at which Mu reaches the strength of the bars that run on."""

from math import ceil, inf
from typing import NamedTuple

from beamcheck.engine.firing.memory import Memory, Subject
from beamcheck.engine.language.values import Unknown
from beamcheck.engine.language.vocabulary import Fact, Function, Kind
from beamcheck.kb.facts.axial import pulling_moment
from beamcheck.kb.facts.bar_workings import show_cutoff
from beamcheck.kb.facts.bars import Pair, Steel, area_of, breaks
from beamcheck.kb.facts.flexure import strength_facts
from beamcheck.kb.facts.forces import Forces
from beamcheck.kb.facts.layout import HAIR, OPPOSITE, Group, Layout, Span
from beamcheck.kb.facts.places import Place

_NEVER = Unknown(["a section where the bar is needed"])

KINDS = {
    "cutoff": Kind(
        "Where a bar ceases to be needed, toward one of its ends",
        {
            "needed": Fact("bool", "The bar is needed somewhere", derived=True),
            "x": Fact(
                "length",
                "The theoretical cutoff; past the end if the bar stops short",
                derived=True,
                symbol="xcut",
                work=show_cutoff,
            ),
            "x_unaided": Fact(
                "length", "The same without the groups that begin within this bar's length", derived=True
            ),
            "x_peak": Fact("length", "The nearest stress peak behind it; else the bar's other end", derived=True),
            "past_cutoff_unlapped": Fact(
                "length", "Its length past the cutoff if its declared lap carried nothing; inf for none", derived=True
            ),
            "past_peak_unlapped": Fact("length", "Likewise past the nearest stress peak", derived=True),
            "at_support_face": Fact("bool", "The bar is needed right up to the support that it ends in", derived=True),
            "hands_over": Fact("bool", "The bar is relieved only because another group begins", derived=True),
            "replaced": Fact("bool", "That group has as much area, or as many bars of half the area", derived=True),
            "combination": Fact("text", "The combination that governs the moment there", derived=True),
            "found": Fact("object Found", "The result, for functions", derived=True),
        },
    )
}


class Piece(NamedTuple):
    """A length of the bar, in tension, along which the same other bars stand beside it."""

    outer: float
    inner: float
    span: Span
    groups: list[Group]
    # Indexes into Search.remainders, with and without the partners; None where no bar is left.
    aided: int | None
    unaided: int | None
    # Likewise without any group that begins beside the bar, lapped or not. Only for an end in a declared lap.
    unlapped: int | None


class Found(NamedTuple):
    search: "Search"
    x: float | None
    span: Span | None
    # The bars that take over at the cutoff, and those to which the bar is handed over by a lap.
    relied_on: list[Group]
    handed_to: list[Group]
    # The bars whose strength fixes the cutoff; None if no bar runs on.
    remainder: Subject | None = None


class Search:
    """The pieces of one bar from an end inward. Rules supply the strength of each remainder."""

    def __init__(
        self, memory: Memory, steel: Steel, forces: Forces, group: Group, outward: int, shared: dict[object, Subject]
    ) -> None:
        self.steel, self.forces, self.group, self.outward = steel, forces, group, outward
        self.x = x = group.tip(outward)
        self._memory, self._shared = memory, shared
        self.remainders: list[Subject] = []
        self._groups_held = 0
        layout = steel.layout
        self.continuing = self._continuing(layout)
        self.partners = [g for g in self.continuing if -outward not in g.lapped_to and self._begins_within(g)]
        self.in_declared_lap = outward in group.lapped_to and outward not in group.coupled_to
        self._changes = [x for g in self._lapped_from(self.continuing) for x in (g.start, g.end)]
        span, seat = layout.span_at(x, -outward), layout.seat_at(x)
        self.in_support = layout.past_the_spans(x, outward) or bool(seat and seat.monolithic)
        level = pulling_moment(steel, forces, span, group.face)
        in_tension = forces.demand.moment(group.face).at(x) > level if level else forces.in_tension(span, group.face, x)
        self.at_end = self._piece(x, x, span) if in_tension and not self.in_support else None
        self.pieces = [piece for span in layout.spans[::-outward] for piece in self._pieces_in(span)]

    def __str__(self) -> str:
        return f"Mu along {self.group.bar.mark}, from its {'end' if self.outward > 0 else 'start'}"

    def first_need(self, strengths: list[float], remainder: str) -> tuple[float, Piece] | None:
        """`remainder` names the field of Piece that says which bars stand beside this one."""
        curve = self.forces.demand.moment(self.group.face)

        def level(piece: Piece) -> float:
            index = getattr(piece, remainder)
            if index is not None and strengths[index] > self.forces.zero:
                return strengths[index]
            return pulling_moment(self.steel, self.forces, piece.span, self.group.face) or self.forces.zero

        if self.at_end and curve.at(self.x) > level(self.at_end) + 1e-9 * abs(level(self.at_end)):
            beyond = sorted((self.x, self.steel.layout.beam.extent[self.outward > 0]))
            short = curve.above(level(self.at_end), *beyond)
            far = (short[0][1] if self.outward > 0 else short[-1][0]) if short else self.x
            return far, self.at_end
        for piece in self.pieces:
            needed = curve.above(level(piece), *sorted((piece.outer, piece.inner)))
            if needed:
                return needed[-1][1] if self.outward > 0 else needed[0][0], piece
        return None

    def handed_to(self, x: float, piece: Piece) -> list[Group]:
        """The partners whose beginning, and not a fall in moment, is what relieves the bar at x."""
        if piece is self.at_end or abs(x - piece.outer) > HAIR:
            return []
        seat = self.steel.layout.seat_at(x)
        reach = seat.support.width if seat and seat.monolithic and not seat.left <= self.x <= seat.right else 0.0
        return [g for g in self.partners if -HAIR <= (g.tip(-self.outward) - x) * self.outward <= reach + HAIR]

    def nearest_peak(self, cutoff: float) -> tuple[float, Span] | None:
        outward, start = self.outward, self.group.far(-self.outward)
        for x, span in self.forces.peaks(self.group.face)[::-outward]:
            if min((cutoff - x) * outward, (self.x - x) * outward, (x - start) * outward) >= -HAIR:
                return x, span
        return None

    def _continuing(self, layout: Layout) -> list[Group]:
        # Bars that end in the same end support end together.
        if layout.past_the_spans(self.x, self.outward):
            return []
        past = self.x + self.outward * 2 * HAIR
        groups = [g for g in layout.on_face[self.group.face] if g.start <= past <= g.end]
        present = set(groups)
        return [g for g in groups if not any(after in present for after in g.lapped_to.get(self.outward, ()))]

    def _lapped_from(self, groups: list[Group]) -> set[Group]:
        """These groups, and those that laps lead back to."""
        found = set(groups)
        while groups := list({link for g in groups for link in g.lapped_to.get(-self.outward, ())} - found):
            found.update(groups)
        return found

    def _begins_within(self, other: Group) -> bool:
        inward, begins = -self.outward, other.tip(-self.outward)
        if self.steel.layout.past_the_spans(begins, inward):
            return False
        return (begins - self.group.far(inward)) * self.outward > HAIR

    def _pulled(self, span: Span, start: float, end: float) -> list[tuple[float, float]]:
        """Where these bars are in tension. Axial tension carries that on past the points of inflection."""
        forces, face = self.forces, self.group.face
        level = pulling_moment(self.steel, forces, span, face)
        if not level:
            return forces.stretches(span, face, start, end)
        start, end = max(start, span.first), min(end, span.last)
        return forces.demand.moment(face).above(level, start, end) if end - start > HAIR else []

    def _pieces_in(self, span: Span) -> list[Piece]:
        group = self.group
        low, high = sorted((self.x, group.far(-self.outward)))
        if high < span.first or low > span.last:
            return []
        # Merged pieces hold only the bars that span them whole.
        settings = self.steel.layout.settings
        most = max(min(settings["cutoff_steps"], settings["cutoff_groups"] // (len(self.continuing) or 1)), 1)
        pieces = []
        for start, end in self._pulled(span, low, high)[:: -self.outward]:
            points = breaks(span, (), start, end, self._changes if most > 1 else ())[:: -self.outward]
            points = [*points[: -1 : ceil(len(points) / most)], points[-1]]
            pieces += [self._piece(a, b, span) for a, b in zip(points, points[1:], strict=False)]
        return pieces

    def _piece(self, outer: float, inner: float, span: Span) -> Piece:
        if self._groups_held > self.steel.layout.settings["cutoff_groups_in_all"]:
            return Piece(outer, inner, span, [], None, None, None)
        self._groups_held += len(self.continuing)
        groups = list(dict.fromkeys(g for other in self.continuing for g in self._standing_for(other, outer, inner)))
        aided = self._remainder(span, groups, outer, inner)
        partners = set(self.partners)
        alone = [g for g in groups if g not in partners]
        unaided = aided if len(alone) == len(groups) else self._remainder(span, alone, outer, inner)
        whole = [g for g in self.continuing if not self._begins_within(g)] if self.in_declared_lap else []
        unlapped = self._remainder(span, [g for g in whole if g.covers(outer) and g.covers(inner)], outer, inner)
        return Piece(outer, inner, span, groups, aided, unaided, unlapped)

    def _standing_for(self, other: Group, outer: float, inner: float) -> list[Group]:
        """The group itself where it is present. Through a declared lap, the lesser of the two sides."""
        if other.covers(outer) and other.covers(inner):
            return [other]
        before = [g for link in other.lapped_to.get(-self.outward, ()) for g in self._standing_for(link, outer, inner)]
        return before if area_of(before) < other.area else [other]

    def _remainder(self, span: Span, groups: list[Group], outer: float, inner: float) -> int | None:
        if not groups:
            return None
        face = self.group.face
        compression = self.steel.once([g for g in span.groups[OPPOSITE[face]] if g.covers(outer) and g.covers(inner)])
        Nt = self.forces.axial_tension(*span.clear)
        key = (span, tuple(groups), tuple(compression))
        if key not in self._shared:
            facts = strength_facts(self.steel, span, face, groups, compression, 0.0, Nt)
            place = Place(self.steel.layout, span, groups, beside=compression)
            self._shared[key] = self._memory.add("remainder", None, facts, place)
        if self._shared[key] not in self.remainders:
            self.remainders.append(self._shared[key])
        return self.remainders.index(self._shared[key])


def theoretical_cutoff(memory: Memory, search: Search, strengths: list[float]) -> Subject:
    aided = search.first_need(strengths, "aided")
    unaided = search.first_need(strengths, "unaided") if search.partners else aided
    handed_to = search.handed_to(*aided) if aided else []
    used = unaided if handed_to else aided
    found = Found(search, None, None, [], [])
    at_face = False
    if used:
        x, piece = used
        relied_on = [g for g in piece.groups if g != search.group and not (handed_to and g in search.partners)]
        index = piece.unaided if handed_to else piece.aided
        found = Found(search, x, piece.span, relied_on, handed_to, None if index is None else search.remainders[index])
        seat = search.steel.layout.seat_at(search.x)
        at_face = search.in_support and seat is not None and seat is search.steel.layout.seat_at(x)
    group = search.group
    successors = handed_to or group.lapped_to.get(search.outward, [])
    as_many = sum(g.bar.count for g in successors) >= group.bar.count
    share = search.steel.layout.settings["replacing_share"] if as_many else 1
    peak = search.nearest_peak(used[0] if used else search.x)
    facts = {
        "needed": used is not None,
        "x": used[0] if used else _NEVER,
        "x_unaided": unaided[0] if unaided else _NEVER,
        "x_peak": peak[0] if peak else group.far(-search.outward),
        **_without_the_lap(search, strengths),
        "at_support_face": at_face,
        "hands_over": bool(handed_to),
        "replaced": area_of(successors) >= share * group.area,
        "combination": search.forces.demand.moment(group.face).name_at(used[0], -search.outward) if used else "",
        "found": found,
    }
    return memory.add("cutoff", None, facts, Place(search.steel.layout, found.span, (group,)))


def _without_the_lap(search: Search, strengths: list[float]) -> dict[str, float]:
    need = search.first_need(strengths, "unlapped") if search.in_declared_lap else None
    peak = search.nearest_peak(need[0]) if need else None
    return {
        "past_cutoff_unlapped": (search.x - need[0]) * search.outward if need else inf,
        "past_peak_unlapped": (search.x - peak[0]) * search.outward if peak else inf,
    }


def count_laps_once(layout: Layout, cutoffs: list[Found], forces: Forces, least_gap: float) -> Steel:
    laps = list(layout.declared_laps)
    contacts: dict[frozenset[Group], Pair] = {}
    for found in cutoffs:
        group, outward = found.search.group, found.search.outward
        laps += [(group, other) if outward > 0 else (other, group) for other in found.handed_to]
        idle_along = [
            g for g in found.search.partners if found.x is None or (found.x - g.tip(-outward)) * outward <= HAIR
        ]
        if idle_along:
            other = _wired_to(group, outward, idle_along)
            contacts.setdefault(frozenset((group, other)), (group, other))
    spliced = set(map(frozenset, laps))
    others = [pair for key, pair in contacts.items() if key not in spliced]
    return Steel(layout, laps, forces, others).stack_what_does_not_fit(least_gap)


def bars_as_drawn(layout: Layout, least_gap: float) -> Steel:
    """With no forces, any overlap of two groups that each run on past the other's end may be a lap."""
    contacts = []
    for group in layout.groups:
        onward = [g for g in layout.on_face[group.face] if group.start < g.start < group.end < g.end]
        onward = [g for g in onward if -1 not in g.lapped_to and not layout.past_the_spans(g.start, -1)]
        if onward and 1 not in group.lapped_to and not layout.past_the_spans(group.end, 1):
            contacts.append((group, _wired_to(group, 1, onward)))
    return Steel(layout, layout.declared_laps, None, contacts).stack_what_does_not_fit(least_gap)


def _wired_to(group: Group, outward: int, others: list[Group]) -> Group:
    """Of the groups that begin beside an end, the one in its own layer that begins nearest to it."""
    return min(others, key=lambda g: (g.bar.layer != group.bar.layer, -g.tip(-outward) * outward))


FUNCTIONS = {
    "theoretical_cutoff": Function(
        theoretical_cutoff,
        ("object Search", "each moment"),
        "-> cutoff",
        "Where Mu first reaches these strengths of the remainders, going inward from a bar's end",
        spawns=("cutoff",),
    ),
    "count_laps_once": Function(
        count_laps_once,
        ("object Layout", "each object Found", "object Forces", "length"),
        "object Steel",
        "The bars, with every declared lap and every handover counted once, and stacked if closer than this",
        defaults=("forces", "lap_clearance"),
    ),
    "bars_as_drawn": Function(
        bars_as_drawn, ("object Layout", "length"), "object Steel", "The same for a beam with no forces"
    ),
}
