"""Faults that lie between the parts of a beam, such as bars outside the concrete."""

from collections.abc import Iterator

from beamcheck.kb.model.drawn import DrawnBeam
from beamcheck.kb.model.loads import Load
from beamcheck.kb.model.placing import SLACK, outside, repeats
from beamcheck.kb.model.quantities import BARE, Refused
from beamcheck.kb.model.steel_faults import steel_faults
from beamcheck.kb.model.supports import Support

_MM = {"SI": 1.0, "US": 1 / 25.4}
_SHORTEST_SPAN, _LONGEST_SPAN, _NEAR_TIP = 300, 100_000, 100
# A spread load that ends this near the origin was typed in metres.
_LIKELY_METRES = 30


def right_end(beam: DrawnBeam, units: str) -> float | None:
    """`length` is the right tip's x. It is a true length only where the drawing plainly stops at start + length."""
    if beam.length is None or not beam.start:
        return beam.end if beam.length is None else beam.length
    true_end, last = beam.start + beam.length, beam.supports[-1]
    if beam.length < last.x:
        return true_end
    drawn = [item.end for item in (*(beam.bars or ()), *(beam.stirrups or ()))]
    loaded = [x for load in beam.loads or () for x in (load.x, load.end) if x is not None]
    reach = max([*drawn, *loaded, *(row.x for row in beam.envelope or ()), last.x])
    section = beam.section[-1] if isinstance(beam.section, list) and beam.section else beam.section
    near = getattr(section, "cover", None) or 0
    slack = max(near + _NEAR_TIP * _MM[units], 0)
    past = last.width / 2 if abs(true_end - last.x) <= last.width / 2 else 0
    stops_there = bool(drawn) and true_end - slack <= reach <= true_end + past + SLACK
    return true_end if stops_there and abs(beam.length - reach) > slack else beam.length


def faults(beam: DrawnBeam, units: str) -> list[Refused]:
    # Nothing can be placed on a beam whose supports or sections make no sense.
    return [*_supports(beam, units), *_sections(beam)] or [
        *_loads(beam, units),
        *_marked_places(beam),
        *_envelope(beam),
        *steel_faults(beam),
    ]


def _supports(beam: DrawnBeam, units: str) -> Iterator[Refused]:
    supports, unit, mm = beam.supports, BARE["length"][units], _MM[units]
    yield from repeats(supports, "supports", "id", set())
    for i, (a, b) in enumerate(zip(supports, supports[1:], strict=False), start=1):
        span = b.x - a.x
        if span <= 0:
            yield Refused(
                f"support {b.id} is not to the right of {a.id}", "list supports from left to right", "supports", i, "x"
            )
        elif not _SHORTEST_SPAN * mm <= span <= _LONGEST_SPAN * mm or span <= (a.width + b.width) / 2 + mm:
            cause = f"a span of {span:g} {unit} between supports this wide is not one that a beam could have"
            yield Refused(
                cause, f"a bare number is read as {unit}; add a unit if you meant another", "supports", i, "x"
            )
    for i, support in enumerate(supports):
        girder = support.girder
        if girder and support.kind != "girder":
            yield Refused(
                f"a {support.kind} support has no girder", "set kind: girder, or remove this", "supports", i, "girder"
            )
        elif girder and girder.h is not None and girder.drop >= girder.h:
            yield Refused(
                "the beam lies wholly below its girder", "give a drop less than its h", "supports", i, "girder", "drop"
            )
        elif girder and (girder.beam is None) != (girder.at is None):
            yield Refused("beam and at go together", "name the girder and the x on it", "supports", i, "girder")
        if support.stiffness is not None and support.kind in ("simple", "fixed"):
            cure = "use kind column, wall or girder, or remove it"
            yield Refused(f"a {support.kind} support takes no stiffness", cure, "supports", i, "stiffness")
        if support.above or support.below:
            yield from _storeys(support, "supports", i, "below" if support.below else "above")
    if {"length", "end"} <= beam.model_fields_set:
        yield Refused("length and end both give the right tip", "keep one of them", "end")
    right_key = "length" if beam.length is not None else "end"
    for key, overhang in (
        ("start", None if beam.start is None else supports[0].x - beam.start),
        (right_key, None if beam.end is None else beam.end - supports[-1].x),
    ):
        if overhang is not None and not -SLACK <= overhang <= _LONGEST_SPAN * mm:
            cure = f"give the tip's x, at or beyond the end support; a bare number is read as {unit}"
            yield Refused("the tip lies inside the supports, or impossibly far out", cure, key)
    only = supports[0]
    if len(supports) == 1 and not beam.span_count:
        yield Refused("a beam on one support has no length", "add a support, or give the tip's x as length", "supports")
    elif (
        len(supports) == 1
        and only.kind in ("simple", "girder")
        and not only.stiffness
        or (len(supports) == 1 and only.stiffness == 0)
    ):
        yield Refused(
            "a beam on one pinned support would fall", "make it fixed, or add a support", "supports", 0, "kind"
        )


def _storeys(support: Support, *path: str | int) -> Iterator[Refused]:
    if support.kind not in ("column", "wall"):
        yield Refused(f"a {support.kind} support has no storeys", "use kind column or wall, or remove this", *path)
    elif support.stiffness is not None:
        yield Refused("both a stiffness and storey heights are given", "keep one of them", *path)
    elif not support.storeys:
        yield Refused(f"the {support.kind} has no height above or below", "give the height of a storey", *path)
    for key, storey in support.storeys.items():
        if storey.diameter and (storey.width or storey.breadth):
            yield Refused("a round column has no width or breadth", "give the diameter alone", *path[:-1], key)
        elif not (storey.diameter or storey.width or support.width):
            yield Refused(f"the {support.kind} has no width", "give its size along the beam", *path[:-1], "width")


def _sections(beam: DrawnBeam) -> Iterator[Refused]:
    listed = isinstance(beam.section, list)
    sections = beam.section if isinstance(beam.section, list) else [beam.section]
    if listed and (not sections or len(sections) not in (beam.span_count, len(beam.supports) - 1)):
        yield Refused(
            f"{len(sections)} sections are given for {beam.span_count} spans", "give one for each span", "section"
        )
    for key in ("labels", "reversed"):
        if getattr(beam, key) is not None and len(getattr(beam, key)) != beam.span_count:
            yield Refused(f"the beam has {beam.span_count} spans", "give one entry for each, overhangs included", key)
    for i, section in enumerate(sections):
        path = ("section", i) if listed else ("section",)
        if (section.bf is None) != (section.hf is None):
            yield Refused("a flange needs both bf and hf", "give both, or neither", *path)
        elif section.bf is not None and section.hf is not None and (section.bf < section.bw or section.hf >= section.h):
            yield Refused("the flange is narrower than the web, or as deep as the beam", "check bf and hf", *path, "bf")
        if section.cover is not None and 2 * section.cover >= min(section.bw, section.h):
            yield Refused("the cover leaves no room for steel", "check cover, bw and h", *path, "cover")


def _loads(beam: DrawnBeam, units: str) -> Iterator[Refused]:
    loads = beam.loads or []
    if beam.loads is not None and beam.envelope is not None:
        yield Refused("both loads and an envelope are given", "keep one of them", "envelope")
    if beam.envelope is not None:
        if beam.analysis != "elastic":
            yield Refused("given forces are not analysed", "remove analysis, or give loads instead", "analysis")
        asked = [("supports", i, "redistribution") for i, s in enumerate(beam.supports) if s.redistribution]
        for path in [("redistribution",)] if beam.redistribution else asked:
            yield Refused("given forces are not redistributed", "remove this, or give loads instead", *path)
    if beam.loads == [] and not beam.self_weight:
        yield Refused("the beam carries nothing", "add loads, or leave the key out to check the details alone", "loads")
    for i, load in enumerate(loads):
        if (load.case == "U") != (loads[0].case == "U"):
            cure = "use U alone, or service cases alone"
            yield Refused("the factored case U stands beside unfactored cases", cure, "loads", i, "case")
        if fault := _sway_fault(beam, load) if load.is_sway else _key_fault(load):
            yield Refused(*fault, "loads", i)
        elif load.span is not None and load.span > beam.span_count:
            cure = f"count them from 1 to {beam.span_count}, overhangs included"
            yield Refused(f"the beam has no span {load.span}", cure, "loads", i, "span")
        else:
            yield from outside(beam, "the load", ("loads", i), x=load.x, start=load.start, end=load.end)
            yield from _in_metres(beam, units, load.end, "loads", i, "end")


def _key_fault(load: Load) -> tuple[str, str] | None:
    spread = load.w is not None or load.t is not None or load.q is not None
    point = load.P is not None or load.T is not None or load.M is not None
    bounded = load.start is not None or load.end is not None
    if load.w_end is not None and load.w is None:
        return "w_end needs w, the load where it starts", "add w, even if it is 0"
    if spread == point:
        return "a load is either spread (w or q) or at a point (P or M)", "give one of them"
    if point != (load.x is not None) or (point and (bounded or load.span)):
        return "a point load takes x; a spread load takes from and to, or span", "correct the keys"
    if bounded and load.span:
        return "span, from and to all place the load", "give span alone, or from and to"
    if load.q is not None and load.w is not None:
        return "a load has both w and q", "write them as two loads"
    if (load.tributary is not None) + (load.panels is not None) != (load.q is not None):
        return "an area load q takes either a tributary width or its panels", "give q with one of them"
    return None


def _sway_fault(beam: DrawnBeam, load: Load) -> tuple[str, str] | None:
    if load.model_fields_set != {"case", "span", "M_left", "M_right"}:
        return "a sway load takes case, span, M_left and M_right", "give those four keys, and no others"
    if load.case not in ("E", "W"):
        return f"case {load.case} has no sway", "use case E or W; for an applied moment, give M and x"
    if (load.span == 1 and beam.left_tip is not None) or (load.span == beam.span_count and beam.right_tip is not None):
        return f"span {load.span} is an overhang, which sway does not bend", "count the spans with overhangs included"
    return None


def _in_metres(beam: DrawnBeam, units: str, x: float | None, *path: str | int) -> Iterator[Refused]:
    if x and 0 < x < _LIKELY_METRES * _MM[units] and any(abs(x - s.x) <= max(s.width / 2, x) for s in beam.supports):
        cause = f"{x:g} {BARE['length'][units]} puts the load on the support, where the beam does not carry it"
        yield Refused(cause, "add a unit if you meant another, or write 0", *path)


def _marked_places(beam: DrawnBeam) -> Iterator[Refused]:
    for i, hangers in enumerate(beam.hangers):
        yield from outside(beam, "the set of hangers", ("hangers", i), x=hangers.x)
    for i, x in enumerate(beam.yield_sections):
        yield from outside(beam, "the yielding section", ("yield_sections", i), x=x)


def _envelope(beam: DrawnBeam) -> Iterator[Refused]:
    rows = beam.envelope or []
    for i, row in enumerate(rows):
        if i and row.x < rows[i - 1].x:
            yield Refused("the rows are out of order", "list them by increasing x", "envelope", i, "x")
        if row.Mu_min > row.Mu_max + SLACK:
            yield Refused("Mu_min is above Mu_max", "write hogging moments as negative", "envelope", i, "Mu_min")
    for i in {0, len(rows) - 1} if rows else ():
        yield from outside(beam, "the row", ("envelope", i), x=rows[i].x)
