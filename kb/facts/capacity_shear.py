"""The shear that goes with yielding at both ends of a span, and the gravity load beside it."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import inf, isclose
from typing import NamedTuple

from beamcheck.engine.firing.memory import Memory, Subject
from beamcheck.engine.language.values import Unknown, bounds
from beamcheck.engine.language.vocabulary import Fact, Function, Kind, Sheet
from beamcheck.kb.facts.forces import Forces, Loads
from beamcheck.kb.facts.layout import Layout, Number, Span
from beamcheck.kb.facts.places import of_beam
from beamcheck.kb.facts.shear import Stretch
from beamcheck.kb.mechanics.analysis import Action, simple_shear
from beamcheck.kb.mechanics.curve import Curve
from beamcheck.kb.mechanics.envelope import LINE_LOAD, SignedShear
from beamcheck.kb.mechanics.given import has_signed_shears

_of_combinations = of_beam("combinations")
_DRAWN_STEPS = 40
_GIVEN = "the given gravity load"

KINDS = {
    "beam": Kind(
        "",
        {
            "gravity_load_given": Fact("bool", "A line load for capacity shear is given", of_beam("gravity_load")),
            "has_signed_shears": Fact("bool", "The given forces hold each combination's own shear", _of_combinations),
            "shears_set_aside": Fact("bool", "Such shears are given, but do not fit their rows", of_beam("envelope")),
            "shear_crosses_zero": Fact("bool", "Vu changes sign where one of them does not", of_beam("envelope")),
            "gravity_only": Fact("bool", "None of those combinations can hold an earthquake", _of_combinations),
        },
    )
}


def add_given_facts(memory: Memory, layout: Layout) -> None:
    beam, root = layout.beam, memory.root
    root.gravity_load_given = beam.gravity_load is not None
    rows: Sequence = beam.envelope or ()
    signed = has_signed_shears(beam, layout.units, layout.settings)
    root.has_signed_shears = signed and bool(_for_gravity(beam.combinations or ()))
    root.shears_set_aside = not signed and any(row.shears for row in rows)
    root.shear_crosses_zero = signed and any(
        a.x < b.x and a.Vu * b.Vu < 0 and any(V1 * V2 > 0 for V1, V2 in zip(a.shears, b.shears, strict=True))
        for a, b in pairwise(rows)
    )
    root.gravity_only = bool(beam.combinations) and all(each.seismic is False for each in beam.combinations or ())


def _for_gravity(combinations: Sequence) -> list:
    """Those that may hold an earthquake, or all if none does. An envelope's fall in shear is that of no combination."""
    seismic = [each for each in combinations if each.seismic is not False]
    chosen = list(seismic or combinations)
    # The heaviest of them may be the one that is hidden in an envelope.
    return [] if any(each.enveloped for each in chosen) else chosen


class Case(NamedTuple):
    """The shear of the clear span as a simple beam is `shear` less `offset`."""

    name: str
    shear: Curve
    negated: Curve
    offset: float = 0.0

    def greatest(self, start: float, end: float, sign: float) -> float:
        return (self.shear if sign > 0 else self.negated).max(start, end)[0] - sign * self.offset


class Cases(NamedTuple):
    # The earthquake combinations' own gravity loads; those that `gravity_load` adds; and those that only may act.
    own: list[Case]
    added: list[Case]
    possible: list[Case]


class Gravity:
    """The gravity loads that may stand on a span while its ends yield."""

    def __init__(
        self, forces: Forces, span: Span, steps: Sequence[Subject], on_L: float, on_S: float, on_E: float
    ) -> None:
        self.forces, self.loads, self.span, self.steps = forces, span.subject.beam.loads, span, steps
        self.on_L, self.on_S, self.on_E = on_L, on_S, on_E
        self._cases: dict[tuple[float, ...], Cases] = {}

    def __str__(self) -> str:
        return "the gravity load on the clear span"

    def cases(self, heavy: float, light: float) -> Cases:
        key = (heavy, light) if self.loads.layout.beam.loads is not None else ()
        if key not in self._cases:
            self._cases[key] = self._from_loads(heavy, light) if key else self._from_rows()
        return self._cases[key]

    def _case(self, name: str, actions: Sequence[Action]) -> Case:
        shear = simple_shear(self.span.start, self.span.end, actions)
        return Case(name, shear, shear.negated())

    def _line_load(self) -> list[Action]:
        layout = self.loads.layout
        w = layout.beam.gravity_load
        return [] if w is None else [Action(self.span.start, self.span.end, w * LINE_LOAD[layout.units])]

    def _from_loads(self, heavy: float, light: float) -> Cases:
        span, loading = self.span, self.loads.loading
        sets = [loading.between(span.start, span.end, factors) for factors in self._factors(heavy, light)]
        own = [self._case(_name_of(f), actions) for f, actions in zip(self._factors(heavy, light), sets, strict=True)]
        points, line = [action for action in sets[0] if action.start == action.end], self._line_load()
        name = f"{_GIVEN} with the point loads" if points else _GIVEN
        return Cases(own, [self._case(name, line + points)] if line else [], [])

    def _factors(self, heavy: float, light: float) -> Iterator[dict[str, float]]:
        """The heaviest first. Live load and snow may be absent, and a line load of case E acts either way."""
        span, loading = self.span, self.loads.loading
        if "U" in loading.cases:
            yield {"U": 1.0}
            return
        variable = {case: factor for case, factor in (("L", self.on_L), ("S", self.on_S)) if case in loading.cases}
        vertical = (self.on_E, -self.on_E) if loading.between(span.start, span.end, {"E": self.on_E}) else (0.0,)
        for on_E in vertical:
            yield {"D": heavy, **variable, "E": on_E}
            yield {"D": light, "E": on_E}
            if variable:
                yield {"D": heavy, "E": on_E}

    def _from_rows(self) -> Cases:
        own = [self._less_sway(each) for each in _for_gravity(self.forces.demand.signed_shears())]
        line = self._line_load()
        added = [self._case(_GIVEN, line)] if line else []
        steps = self.steps if line and not own else []
        if not steps:
            return Cases(own, added, [])
        # Rows of bare sizes show a point load only in part, where the shear changes sign under it.
        shear = self.forces.demand.shear
        seen = [Action(step.x, step.x, step.size) for step in steps]
        most = [a._replace(size=shear.at(s.x0, -1) + shear.at(s.x1, 1)) for a, s in zip(seen, steps, strict=True)]
        name = f"{_GIVEN} with the steps in shear"
        return Cases([], [*added, self._case(name, line + seen)], [self._case(name, line + most)])

    def _less_sway(self, signed: SignedShear) -> Case:
        """End moments add a constant shear, and a simple beam's shear has a mean of zero."""
        start, end = self.span.start, self.span.end
        area = sum([(x1 - x0) * (V0 + V1) / 2 for (x0, V0), (x1, V1) in pairwise(signed.shear.points(start, end))])
        return Case(signed.name, signed.shear, signed.shear.negated(), area / (end - start))


def _name_of(factors: dict[str, float]) -> str:
    if "U" in factors:
        return "U"
    return " + ".join(f"{round(f, 3)}{case}" for case, f in factors.items() if f).replace("+ -", "- ")


def _worst(cases: Sequence[Case], start: float, end: float, sign: float) -> tuple[float, str]:
    return max([(case.greatest(start, end, sign), case.name) for case in cases], key=lambda found: found[0])


def gravity_shear(gravity: Gravity, stretch: Stretch, sign: float, heavy: float, light: float) -> Number:
    own, added, possible = gravity.cases(heavy, light)
    if not own + added:
        at_face = stretch.start <= stretch.span.start if sign > 0 else stretch.end >= stretch.span.end
        return Unknown(["gravity_load"], 0.0 if at_face else -inf)
    V = _worst(own + added, stretch.start, stretch.end, sign)[0]
    most = _worst(possible, stretch.start, stretch.end, sign)[0] if possible else V
    return Unknown(["the point loads, in `loads` or a force table"], V, most) if most > V else V


def gravity_combination(gravity: Gravity, stretch: Stretch, sign: float, heavy: float, light: float) -> str:
    own, added, _ = gravity.cases(heavy, light)
    return _worst(own + added, stretch.start, stretch.end, sign)[1] if own + added else ""


def _show_gravity(sheet: Sheet, gravity: Gravity, stretch: Stretch, sign: float, heavy: float, light: float) -> None:
    own, added, _ = gravity.cases(heavy, light)
    case = max(own + added, key=lambda case: case.greatest(stretch.start, stretch.end, sign))
    span, x = stretch.span, (case.shear if sign > 0 else case.negated).max(stretch.start, stretch.end)[1]
    load = case.shear.at(span.start, 1) - case.shear.at(span.end, -1)
    sheet.know("x", x, "length")
    sheet.know("W", load, "force")
    sheet.know("ln", span.end - span.start, "length", "ℓn")
    sheet.know("from_face", x - span.start if sign > 0 else span.end - x, "length", "x'")
    sheet.know("name", case.name, "text")
    if formula := _factored_total(sheet, gravity, case.name, heavy, light):
        sheet.let("W", formula, f"Gravity load on the clear span under {case.name}, with any self-weight in D")
    else:
        sheet.say("Under {name} the clear span carries W = {W}.")
    sheet.result("W * (0.5 - from_face / ln)" if span.start < x < span.end else "W / 2")


def _factored_total(sheet: Sheet, gravity: Gravity, name: str, heavy: float, light: float) -> str:
    """As a formula of each case's load on the clear span. Empty if the load was given, and not worked from cases."""
    if gravity.loads.layout.beam.loads is None:
        return ""
    factors = next((f for f in gravity._factors(heavy, light) if _name_of(f) == name), {})
    start, end = gravity.span.start, gravity.span.end
    loads = {case: found for case in factors if (found := gravity.loads.loading.between(start, end, {case: 1.0}))}
    even = all(isclose(a.end - a.start, end - start) and not a.slope for found in loads.values() for a in found)
    for case, found in loads.items():
        total = sum(action.total for action in found)
        size = (total / (end - start), "force/length", f"w{case}") if even else (total, "force", f"W{case}")
        sheet.know(f"W{case}", *size)
    # The factor on dead load holds the vertical earthquake, so its own working is shown.
    sheet.argument("heavy", 3)
    terms = " + ".join(
        f"{'heavy' if case == 'D' and factors[case] == heavy else factors[case]} * W{case}" for case in loads
    )
    return f"({terms}) * ln" if even and terms else terms


def lightest_shear(
    gravity: Gravity, start: float, end: float, raising: float, lowering: float, heavy: float, light: float
) -> Number:
    own, added, _ = gravity.cases(heavy, light)
    if not own:
        sway = max(raising, lowering)
        return sway if added else Unknown(["gravity_load"], sway)
    return min(max(raising + c.greatest(start, end, 1), lowering + c.greatest(start, end, -1)) for c in own)


def doubled_shear(stretch: Stretch) -> float:
    """Rows that hold the earthquake with both signs differ by at least twice its effect."""
    forces, _, _, start, end = stretch
    curves = [each.shear for each in forces.demand.signed_shears() if each.seismic is not False]
    if len(curves) < 2:
        return inf
    sections = [(start, 1), (end, -1), *((x, side) for x in curves[0].xs if start < x < end for side in (-1, 1))]
    shears = [[curve.at(x, side) for curve in curves] for x, side in sections]
    return max(max(max(V), -min(V)) + (max(V) - min(V)) / 2 for V in shears)


def diagram(span: Subject) -> list[tuple[float, float]]:
    """For drawing: the size of the capacity shear along a span. Empty if it has none, or if it is not known."""
    gravity, raising, lowering = map(vars(span).get, ("gravity", "sway_raising", "sway_lowering"))
    if not (isinstance(gravity, Gravity) and isinstance(raising, float) and isinstance(lowering, float)):
        return []
    own, added, _ = gravity.cases(bounds(span.beam.on_D_heavy)[1], bounds(span.beam.on_D_light)[0])
    start, end = span.place.start, span.place.end
    xs = {start + (end - start) * i / _DRAWN_STEPS for i in range(1, _DRAWN_STEPS)}
    xs.update(x for case in own + added for x in case.shear.xs if start < x < end)
    sections = [(start, 1), *((x, side) for x in sorted(xs) for side in (-1, 1)), (end, -1)] if own + added else []
    shears = [(x, [case.shear.at(x, side) - case.offset for case in own + added]) for x, side in sections]
    return list(dict.fromkeys((x, max(raising + max(V), lowering - min(V))) for x, V in shears))


def _capacity_shear(
    stretch: Stretch, _loads: Loads, raising: float, lowering: float, on_D: float, on_L: float, on_S: float
) -> Number:
    own, added, _ = Gravity(stretch.forces, stretch.span, (), on_L, on_S, 0.0).cases(on_D, on_D)
    if not own + added:
        return Unknown(["gravity_load"], (raising + lowering) / 2)
    ways = ((raising, 1), (lowering, -1))
    return max(sway + _worst(own + added, stretch.start, stretch.end, sign)[0] for sway, sign in ways)


_OF_STRETCH = ("object Gravity", "object Stretch", "number", "number", "number")

FUNCTIONS = {
    "gravity_loads": Function(
        Gravity,
        ("object Forces", "object Span", "each -> load_step", "number", "number", "number"),
        "object Gravity",
        "A span's gravity loads beside an earthquake, given its concentrated loads and the factors on L, S and E",
    ),
    "gravity_shear": Function(
        gravity_shear,
        _OF_STRETCH,
        "force",
        "The greatest shear of one sign, 1 or -1, from gravity on a simple span, with a heavy or a light factor on D",
        monotone=True,
        work=_show_gravity,
    ),
    "gravity_combination": Function(gravity_combination, _OF_STRETCH, "text", "The load that gives that shear"),
    "lightest_shear": Function(
        lightest_shear,
        ("object Gravity", "length", "length", "force", "force", "number", "number"),
        "force",
        "The greatest shear between two x from these sway shears, under the lightest earthquake combination",
        monotone=True,
    ),
    "doubled_shear": Function(
        doubled_shear,
        ("object Stretch",),
        "force",
        "The most that a force table's shear could be with its earthquake doubled; inf without signed rows",
    ),
    "capacity_shear": Function(
        _capacity_shear,
        ("object Stretch", "object Loads", "force", "force", "number", "number", "number"),
        "force",
        "The greatest shear in a stretch from sway that raises or lowers the left end's reaction, "
        "and from gravity with these factors on D, L and S",
        monotone=True,
    ),
    "stretch_between": Function(
        lambda forces, span, start, end: Stretch(forces, span, "top", start, end),
        ("object Forces", "object Span", "length", "length"),
        "object Stretch",
        "The part of a span between two x",
    ),
    "greatest_shear": Function(
        lambda forces, stretch: forces.demand.shear.max(stretch.start, stretch.end)[0],
        ("object Forces", "object Stretch"),
        "force",
        "The greatest shear of these envelopes in a stretch",
    ),
}
