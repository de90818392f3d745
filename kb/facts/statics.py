"""How an explanation shows a factored moment or shear: by the statics of its span, under the loads that govern."""

from collections.abc import Callable
from functools import partial
from math import isclose
from typing import NamedTuple

from beamcheck.engine.firing.memory import Subject
from beamcheck.engine.language.vocabulary import Sheet
from beamcheck.kb.facts.forces import Forces
from beamcheck.kb.facts.layout import HAIR, Span
from beamcheck.kb.mechanics.analysis import Action, EndForces, Member
from beamcheck.kb.mechanics.combinations import name_of
from beamcheck.kb.mechanics.superposition import PATTERNED, Effect, together

_MOST_POINT_LOADS = 3
# The force at one place, from a member's end forces and its loads.
Force = Callable[[Member, EndForces, list[Action]], float]


class Section(NamedTuple):
    root: Subject
    span: Span
    x: float
    # Which side of x is meant, where the forces step.
    side: int


class FreeBody(NamedTuple):
    member: Member
    effects: list[tuple[float, Effect]]
    self_weight: float


def show_moment(sheet: Sheet, section: Subject) -> None:
    """For the Mu of a subject that has a face, an x and a combination."""
    if vars(section).get("combination") and section.Mu > 0:
        side = 1 if section.x <= section.x0 else -1
        place = Section(section.beam, section._place.span, section.x, side)
        if formula := moment_formula(sheet, place, section.face, section.combination, section.Mu):
            sheet.result(formula)


def show_moment_at_end(sheet: Sheet, end: Subject) -> None:
    place = section_at(end.beam, end.x, -int(end.outward))
    combination = end.beam.forces.demand.moment(end.face).name_at(end.x, place.side)
    if end.Mu > 0 and (formula := moment_formula(sheet, place, end.face, combination, end.Mu)):
        sheet.result(formula)


def section_at(root: Subject, x: float, side: int) -> Section:
    return Section(root, root.forces.layout.span_at(x, side), x, side)


def moment_formula(sheet: Sheet, place: Section, face: str, combination: str, Mu: float) -> str:
    """Shows the span's loads and end forces. Empty if the moment is only quoted from the analysis."""
    root, span, x, side = place
    sign = 1 if face == "bottom" else -1
    sheet.know("found", Mu, "moment")
    body = _free_body(root, span, combination, Mu, partial(_moment, x=x, sign=sign))
    arrangement = root.forces.demand.moment(face).arrangement_at(x, side)
    if (
        body
        and min(abs(x - body.member.start), abs(x - body.member.end)) < HAIR
        and None not in (body.member.left, body.member.right)
    ):
        # An end moment is itself what the analysis gives.
        body = None
    if (terms := _show_span(sheet, "Mu", root.forces, body, arrangement, x, 0)) is None:
        return ""
    loads = ["wu * u ** 2 / 2", *(f"P{n} * (u - a{n})" for n in terms)]
    return " - ".join(["M1 + V1 * u", *loads]) if sign > 0 else " + ".join(loads) + " - V1 * u - M1"


def show_shear(sheet: Sheet, shear: Subject) -> None:
    """For the Vu of a design shear. Near a support it may be that of the critical section."""
    span = shear._place.span
    offsets = (vars(face) for face in vars(shear.beam).get("support_faces", ()) if face._place.span is span)
    critical = [f["x"] + f["inward"] * f["shear_offset"] for f in offsets if isinstance(f.get("shear_offset"), float)]
    _show_shear(sheet, shear, shear.name, [shear.x, *critical])


def show_shear_here(sheet: Sheet, subject: Subject) -> None:
    """For the Vu at the x of a support's face or of a point of inflection."""
    facts = vars(subject)
    _show_shear(sheet, subject, facts.get("shear_combination") or facts.get("combination", ""), [subject.x])


def _show_shear(sheet: Sheet, subject: Subject, combination: str, xs: list[float]) -> None:
    forces = subject.beam.forces
    sheet.know("found", subject.Vu, "force")
    for x in xs if subject.Vu > 0 else ():
        for side, sign in ((1, 1), (-1, -1), (-1, 1), (1, -1)):
            force = partial(_shear, x=x + side * HAIR, sign=sign)
            if body := _free_body(subject.beam, subject._place.span, combination, subject.Vu, force):
                terms = _show_span(sheet, "Vu", forces, body, forces.demand.shear.arrangement_at(x, side), x, side)
                if terms is not None:
                    load = "wu * u" + "".join(f" + P{n}" for n in terms)
                    sheet.result(f"V1 - ({load})" if sign > 0 else f"{load} - V1")
                return
    _show_span(sheet, "Vu", forces, None, combination, xs[0], 0)


def _moment(member: Member, ends: EndForces, actions: list[Action], x: float, sign: int = 1) -> float:
    return sign * (ends.M + ends.V * (x - member.start) - sum(a.moment_about(x) for a in _before(actions, x)))


def _shear(_: Member, ends: EndForces, actions: list[Action], x: float, sign: int) -> float:
    return sign * (ends.V - sum(action.total for action in _before(actions, x)))


def _before(actions: list[Action], x: float) -> list[Action]:
    return [a if a.end <= x else a.between(a.start, x) for a in actions if a.start < x]


def _free_body(root: Subject, span: Span, combination: str, found: float, force: Force) -> FreeBody | None:
    """None unless an elastic analysis under that combination gives what was found."""
    loading, index = root.forces.loading, span.index
    if loading is None or not loading.beam.loads or loading.beam.analysis != "elastic":
        return None
    factors = dict(next((terms for terms in loading.combinations(root.U) if name_of(terms) == combination), ()))
    members, effects, _ = loading.solution(root.structure, root.Ec)
    member, acting = members[index], []
    for effect in effects[index]:
        factor = factors.get(effect.case, 0.0)
        if factor and (effect.case not in PATTERNED or factor * force(member, effect.ends, effect.actions) > 0):
            acting.append((factor, effect))
    if not isclose(force(member, *together(acting)), found, rel_tol=1e-4):
        return None
    weight = loading.actions[len(loading.given) + index][1].size if loading.with_self_weight else 0.0
    return FreeBody(member, acting, weight)


def _show_span(
    sheet: Sheet, symbol: str, forces: Forces, body: FreeBody | None, arrangement: str, x: float, side: int
) -> list[int] | None:
    """Names the end forces M1 and V1, the load wu, the distance u to x, and each point load Pn at an.

    Returns the numbers of the point loads before x; None if the loads are too many to be worked by hand.
    """
    sheet.know("arrangement", arrangement, "text")
    sheet.know("x", x, "length")
    ends, actions = together(body.effects) if body else (None, [])
    points = sorted({action.start for action in actions if action.start == action.end})
    if not body or not ends or len(points) > _MOST_POINT_LOADS or not all(_is_plain(a, body.member) for a in actions):
        by = "The given forces have" if forces.layout.beam.envelope is not None else "The analysis gives"
        sheet.say(f"{by} {symbol} = {{found}} at x = {{x}}" + (", under {arrangement}." if arrangement else "."))
        return None
    member = body.member
    length = member.end - member.start
    _show_line_load(sheet, body)
    for n, at in enumerate(points, 1):
        here = [(f, e.case, sum(a.size for a in e.actions if a.start == a.end == at)) for f, e in body.effects]
        for _, case, size in (load for load in here if load[2]):
            sheet.know(f"P{n}{case}", size, "force", f"P{case}")
        formula = " + ".join(f"{factor!r} * P{n}{case}" for factor, case, size in here if size)
        sheet.let(f"P{n}", formula or "0", "Factored point load", f"Pu{n}", "5.3.1")
        sheet.know(f"a{n}", at - member.start, "length")
    far = _moment(member, ends, actions, member.end)
    noise = 1e-9 * (abs(ends.V) * length + abs(ends.M) + abs(far))
    for name, value in (("M1", ends.M), ("M2", far)):
        sheet.know(name, value if abs(value) > noise else 0.0, "moment")
    for name, value, symbol in (("L", length, "ℓ"), ("u", x - member.start, "x'" if member.start else "x")):
        sheet.know(name, value, "length", symbol)
    # It names no section, so that every section of the span shares this line.
    sheet.know("x1", member.start, "length")
    place = "The span is ℓ = {L}, and x' runs from x = {x1}." if member.start else "The span is ℓ = {L}."
    if abs(ends.M) + abs(far) > 2 * noise:
        sheet.say(place + " Under {arrangement}, end moments are M1 = {M1}, M2 = {M2}.")
    elif member.start:
        sheet.say(place)
    reaction = "wu * L / 2" + "".join(f" + P{n} * (L - a{n}) / L" for n in range(1, len(points) + 1))
    sheet.let("V1", reaction + " + (M2 - M1) / L" * (abs(far - ends.M) > noise), "Shear at its left end")
    return [n for n, at in enumerate(points, 1) if at < x + side * HAIR]


def _is_plain(action: Action, member: Member) -> bool:
    """A point load, or a uniform load over the whole span."""
    whole = abs(action.start - member.start) < HAIR and abs(action.end - member.end) < HAIR
    return not action.couple and not action.slope and (action.start == action.end or whole)


def _show_line_load(sheet: Sheet, body: FreeBody) -> None:
    terms = []
    for factor, effect in body.effects:
        size, name = sum(action.size for action in effect.actions if action.start != action.end), f"w{effect.case}"
        own = body.self_weight if effect.case == "D" else 0.0
        if size:
            sheet.know(name, size - own if abs(size - own) > 1e-9 * abs(size) else 0.0, "force/length", name)
            sheet.know("wsw", body.self_weight, "force/length", "w,self")
            terms.append(f"{factor!r} * ({name} + wsw)" if own else f"{factor!r} * {name}")
    if terms:
        sheet.let("wu", " + ".join(terms), "Factored load on this span", clause="5.3.1")
    else:
        sheet.know("wu", 0.0, "force/length")
