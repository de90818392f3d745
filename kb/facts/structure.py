"""How the supports hold the beam, and the doubts that statics alone can raise about it."""

from collections.abc import Iterable, Iterator
from math import inf

from beamcheck.engine.firing.memory import Memory, Subject
from beamcheck.engine.language.values import Unknown
from beamcheck.engine.language.vocabulary import Fact, Function, Kind
from beamcheck.kb.facts.forces import Forces, Loads
from beamcheck.kb.facts.layout import HAIR, Layout, Seat, given
from beamcheck.kb.facts.places import Inputs, Place, of_each, of_position, of_support
from beamcheck.kb.mechanics.actions import CaseAction, torques_of
from beamcheck.kb.mechanics.combinations import LoadSum, name_of
from beamcheck.kb.mechanics.demand import Loading, Structure
from beamcheck.kb.mechanics.superposition import PATTERNED, greatest_reaction
from beamcheck.kb.model.loads import WithUnit

# The unit in which lengths along a beam are spoken of, in the file's bare units.
_LONG_UNIT = {"SI": 1000.0, "US": 12.0}


def _of_storey(*keys: str) -> Inputs:
    """Each key of the storey, or else the support's own."""

    def paths(subject: Subject) -> Iterator[tuple[str | int, ...]]:
        seat = subject._place.seat
        storey = seat.support.storeys[subject.level]
        for key in keys:
            own = getattr(storey, key) is not None or not hasattr(seat.support, key)
            yield ("supports", seat.index, subject.level, key) if own else ("supports", seat.index, key)

    return paths


def _of_load(subject: Subject) -> list[tuple[str, int]]:
    return [("loads", int(subject.number) - 1)]


KINDS = {
    "beam": Kind(
        "",
        {
            "restraints": Fact("[restraint]", "The columns and walls that are given by their storeys"),
            "bare_tributary": Fact("length", "Least tributary width that has no unit; inf for none", of_each("loads")),
            "loaded_in_support": Fact(
                "bool", "A point load or torque lies in a support or on its face, off its centre", of_each("loads")
            ),
            "has_opposed_loads": Fact(
                "bool", "Loads of one case other than D act in opposite directions", of_each("loads")
            ),
            "widths_differ": Fact("bool", "The supports are not all of one width", of_each("supports")),
            "has_local_torque": Fact("bool", "Some torque acts at a point or on part of a span", of_each("loads")),
            "has_bearing": Fact("bool", "A support is a simple bearing", of_each("supports")),
            "has_wide_support": Fact("bool", "A support is wide enough to act at its face", of_each("supports")),
        },
    ),
    "restraint": Kind(
        "A column or wall whose stiffness follows from its size and its storeys",
        {
            "x": Fact("length", "Its centre", of_position),
            "wall": Fact("bool", "It is a wall", of_support("kind")),
            "storeys": Fact("[storey]", "Its lengths above and below the beam"),
        },
    ),
    "storey": Kind(
        "One length of column or wall, above or below the beam",
        {
            "level": Fact("one of above below", "Which side of the beam it is on"),
            "lc": Fact("length", "Storey height", _of_storey("height"), symbol="ℓc"),
            "circular": Fact("bool", "The column is round", _of_storey("diameter")),
            "c1": Fact("length", "Size along the beam, or diameter", _of_storey("width", "diameter")),
            "c2": Fact("length", "Size across the beam", _of_storey("breadth")),
            "fc_storey": Fact("stress", "Strength of its concrete", _of_storey("fc"), symbol="f'c,col"),
            "far_end_fixed": Fact("bool", "Its far end is built in", _of_storey("far_end")),
        },
    ),
    "lifting_bearing": Kind(
        "A simple bearing that some combination pulls up",
        {
            "x": Fact("length", "Its centre", of_position),
            "support": Fact("text", "Its name"),
            "held_down": Fact("bool", "The bearing is declared held down", of_support("held_down")),
            "uplift": Fact("force", "The greatest factored pull; not known from given forces", derived=True),
            "combination": Fact("text", "The combination that gives it", derived=True),
        },
    ),
    "bare_position": Kind(
        "The position of a load, written with no unit, that would lie in a span if it meant metres or feet",
        {
            "x": Fact("length", "The position as it is read", _of_load),
            "number": Fact("number", "The load's place in the list, from 1"),
            "x_meant": Fact("length", "The same number in metres, or in feet", _of_load),
            "support": Fact("text", "The nearest support"),
            "width": Fact("length", "Width of the support", of_support("width")),
            "off_centre": Fact(
                "length", "From the support's centre to the load; of a spread load, to its far end", of_position
            ),
        },
    ),
}


def add_given_facts(memory: Memory, layout: Layout) -> None:
    beam, root = layout.beam, memory.root
    loading: Loading = root.loading
    analysed, loads = beam.loads is not None, beam.loads or ()
    root.restraints = [
        _add_restraint(memory, layout, seat) for seat in layout.seats if analysed and seat.support.storeys
    ]
    widths = (load.tributary for load in loads if load.tributary)
    root.bare_tributary = min((width for width in widths if not isinstance(width, WithUnit)), default=inf)
    seats = ((load.x, layout.seat_at(load.x)) for load in loads if load.x is not None)
    root.loaded_in_support = any(seat and abs(x - seat.support.x) > HAIR for x, seat in seats)
    root.has_local_torque = any(load.T or (load.t and (load.start, load.end) != (None, None)) for load in loads)
    torques = torques_of(beam, layout.units)
    root.has_opposed_loads = _opposed(loading.given) or _opposed(t for t in torques if t.case not in PATTERNED)
    root.widths_differ = len({support.width for support in beam.supports}) > 1
    root.has_bearing = any(support.kind == "simple" for support in beam.supports)
    root.has_wide_support = analysed and any(
        loading.is_wide(seat.support, span.section) for span in layout.spans for seat, _, _ in span.seats()
    )
    for number, load in enumerate(loads, start=1):
        x = load.end if load.x is None else load.x
        if x and not isinstance(x, WithUnit):
            start = x if load.x is not None else beam.left_tip if load.start is None else load.start
            _add_bare_position(memory, layout, number, x, x if start is None else start)


def _opposed(actions: Iterable[CaseAction]) -> bool:
    signs = {(case, action.total > 0) for case, action in actions if action.total and case not in ("D", "U")}
    return len(signs) > len({case for case, _ in signs})


def _add_restraint(memory: Memory, layout: Layout, seat: Seat) -> Subject:
    support, place = seat.support, Place(layout, seat=seat)
    storeys = [
        {
            "level": level,
            "lc": storey.height,
            "circular": storey.diameter is not None,
            "c1": storey.diameter or storey.width or support.width,
            "c2": given(storey.diameter or storey.breadth or support.breadth, f"supports[{seat.index}].breadth"),
            "fc_storey": storey.fc or memory.root.fc,
            "far_end_fixed": storey.far_end == "fixed",
        }
        for level, storey in support.storeys.items()
    ]
    facts = {
        "x": support.x,
        "wall": support.kind == "wall",
        "storeys": [memory.add("storey", f"support:{support.id}:{s['level']}", s, place) for s in storeys],
    }
    return memory.add("restraint", f"support:{support.id}", facts, place)


def _add_bare_position(memory: Memory, layout: Layout, number: int, x: float, start: float) -> None:
    meant = x * _LONG_UNIT[layout.units]
    low, high = layout.beam.extent
    if not low - HAIR <= meant <= high + HAIR:
        return
    seat = min(layout.seats, key=lambda seat: abs(seat.support.x - x))
    centre = seat.support.x
    # A spread load that ends in a support has crossed the span before it.
    if abs(x - centre) > HAIR and not (start == x and layout.seat_at(meant)):
        facts = {
            "x": x,
            "number": float(number),
            "x_meant": meant,
            "support": seat.support.id,
            "width": seat.support.width,
            "off_centre": max(abs(x - centre), abs(start - centre)),
        }
        memory.add("bare_position", f"load:{number}", facts, Place(layout, seat=seat))


def elastic_beam(loads: Loads, stiffnesses: list[float], lift_share: float) -> Structure | Unknown:
    loading, worked = loads.loading, iter(stiffnesses)
    if loading.missing_stiffness:
        return Unknown(loading.missing_stiffness)
    # A lone column of unknown stiffness holds its cantilevers, whatever that stiffness is.
    pairs = zip(loading.beam.supports, loading.given_springs, strict=True)
    return Structure(tuple(next(worked, inf) if s.storeys else inf if K is None else K for s, K in pairs), lift_share)


def lifting_bearings(memory: Memory, forces: Forces, U: LoadSum) -> list[Subject]:
    layout, demand = forces.layout, forces.demand
    bearings = []
    for seat in (layout.seats[i] for i in sorted(demand.lifted)):
        support = seat.support
        if support.kind != "simple":
            continue
        facts = {"x": support.x, "support": support.id, "held_down": support.held_down}
        if demand.reactions is None:
            facts.update(uplift=Unknown(["the reaction"]), combination="")
        else:
            uplift, terms = greatest_reaction(demand.reactions[seat.index], memory.root.loading.combinations(U), -1.0)
            facts.update(uplift=uplift, combination=name_of(terms))
        bearings.append(memory.add("lifting_bearing", f"support:{support.id}", facts, Place(layout, seat=seat)))
    return bearings


FUNCTIONS = {
    "elastic_beam": Function(
        elastic_beam,
        ("object Loads", "each moment", "number"),
        "object Structure",
        "The beam on its supports, with these stiffnesses for those that are given by their storeys. "
        "A support is mostly lifted if it is pulled up with this share of its greatest push",
    ),
    "find_lifting_bearings": Function(
        lifting_bearings,
        ("object Forces", "force"),
        "[lifting_bearing]",
        "The simple bearings that one of these combinations pulls up",
        spawns=("lifting_bearing",),
    ),
}
