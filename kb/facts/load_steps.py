"""Steps in shear: concentrated loads and the nodes of a meshed slab, and the supports that they stand near."""

from math import inf
from typing import NamedTuple

from beamcheck.engine.firing.memory import Memory, Subject
from beamcheck.engine.language.vocabulary import Fact, Function, Kind
from beamcheck.kb.facts.forces import Forces
from beamcheck.kb.facts.layout import HAIR, Span, label
from beamcheck.kb.facts.places import Place, joined, of_beam, of_each, of_position
from beamcheck.kb.facts.shear import Stretch, design_shear
from beamcheck.kb.mechanics.envelope import LoadStep
from beamcheck.kb.mechanics.load_steps import even_runs

KINDS = {
    "load_step": Kind(
        "A sudden fall in the shear of a clear span",
        {
            "span": Fact("-> span", "The span that holds it"),
            "x": Fact("length", "Place of the load", derived=True),
            "x0": Fact("length", "Where it starts", derived=True),
            "x1": Fact("length", "Where it ends", derived=True),
            "size": Fact("force", "Fall in the factored shear", derived=True, symbol="ΔVu"),
            "small_steps": Fact("number", "Nodes in its run of small, even steps", derived=True),
            "neighbours": Fact(
                "force", "Mean of the small steps next to it in that run", derived=True, symbol="ΔVu,next"
            ),
            "upward": Fact("bool", "A force table shows that it pushes up in every combination", derived=True),
            "from_side": Fact(
                "bool", "A beam frames into the side here", joined(of_beam("framing_beams"), of_each("hangers"))
            ),
        },
    ),
    "loaded_end": Kind(
        "The face of a support that bears on the soffit, with steps in shear near it",
        {
            "span": Fact("-> span", "The span on this side"),
            "x": Fact("length", "The face", of_position),
            "x_support": Fact("length", "Centre of the support", of_position, symbol="xs"),
            "lever": Fact("length", "Span between centres; inf for a cantilever", of_position, symbol="ℓ"),
            "Vu": Fact("force", "Factored shear at the face", derived=True),
            "steps": Fact("[load_step]", "The steps within reach of the face", derived=True),
        },
    ),
}


def load_steps(
    memory: Memory, forces: Forces, span: Span, small: float, widest: float, evenness: float
) -> list[Subject]:
    steps, beam = forces.steps(span, with_tip=True), forces.layout.beam
    meshes = _meshes(forces, span, small, widest, evenness) if steps and small else {}
    crossings = [*beam.framing_beams, *(hangers.x for hangers in beam.hangers)] if steps else []
    reach = forces.layout.settings["framing_reach"]
    subjects = []
    for step in steps:
        count, neighbours = meshes.get(step, (0.0, 0.0))
        facts = {
            "span": span.subject,
            "x": (step.start + step.end) / 2,
            "x0": step.start,
            "x1": step.end,
            "size": step.size,
            "small_steps": count,
            "neighbours": neighbours,
            "upward": bool(step.upward),
            "from_side": any(step.start - reach <= x <= step.end + reach for x in crossings),
        }
        subjects.append(memory.add("load_step", None, facts, Place(forces.layout, span)))
    return subjects


def _meshes(
    forces: Forces, span: Span, small: float, widest: float, evenness: float
) -> dict[LoadStep, tuple[float, float]]:
    """For each step, the nodes of its longest run, and the mean of the small steps on either side of it."""
    steps = forces.every_step(span, with_tip=True)
    # A table that divides the whole span evenly has nodes at the supports too, though they show no step.
    supports = [LoadStep(seat.support.x, seat.support.x, 0.0) for seat, _, _ in span.seats()]
    divided = sorted([*steps, *supports], key=lambda step: step.start)
    is_whole = len(even_runs(divided, widest, evenness)) == 1 and all(step.size < small for step in steps)
    unseen = len(supports) if is_whole and forces.layout.beam.combinations else 0
    found: dict[LoadStep, tuple[float, float]] = {}
    for run in even_runs(steps, widest, evenness):
        nodes = [step for step in run if 0 < step.size < small]
        for i, step in enumerate(nodes):
            beside = [other.size for other in nodes[max(i - 1, 0) : i + 2] if other is not step]
            own = float(len(nodes) + unseen), sum(beside) / (len(beside) or 1)
            found[step] = max(found.get(step, own), own)
    return found


def loaded_ends(memory: Memory, forces: Forces, span: Span, steps: list[Subject], reach: float) -> list[Subject]:
    ends = []
    seats = span.seats() if steps else []
    for seat, x, inward in seats:
        near = [step for step in steps if min(abs(step.x0 - x), abs(step.x1 - x)) <= reach + HAIR]
        if near and seat.support.kind != "girder":
            facts = {
                "span": span.subject,
                "x": x,
                "x_support": seat.support.x,
                "lever": inf if span.cantilever else seats[1][0].support.x - seats[0][0].support.x,
                "Vu": forces.demand.shear.at(x, inward),
                "steps": near,
            }
            ends.append(
                memory.add("loaded_end", f"span:{span.index + 1}", facts, Place(forces.layout, span, seat=seat))
            )
    return ends


class CriticalSection(NamedTuple):
    offset: float
    added: float

    def __str__(self) -> str:
        return f"{label(self.offset)} from the face" if self.offset else "the face"


def critical_shear(memory: Memory, stretch: Stretch, sections: list[CriticalSection]) -> Subject:
    return design_shear(memory, stretch, [each.offset for each in sections], [each.added for each in sections])


FUNCTIONS = {
    "find_load_steps": Function(
        load_steps,
        ("object Forces", "object Span", "force", "length", "number"),
        "[load_step]",
        "The steps in a span's shear, given what is small, and the widest and least even spacing of a run",
        spawns=("load_step",),
    ),
    "find_loaded_ends": Function(
        loaded_ends,
        ("object Forces", "object Span", "[load_step]", "length"),
        "[loaded_end]",
        "The faces of a span's bearing supports that have some of these steps within this reach",
        spawns=("loaded_end",),
    ),
    "greatest_span_shear": Function(
        lambda forces, span: forces.demand.shear.max(span.start, span.end)[0],
        ("object Forces", "object Span"),
        "force",
        "Greatest factored shear in a clear span",
    ),
    "section_at": Function(
        CriticalSection,
        ("length", "force"),
        "object CriticalSection",
        "The section at this distance from a face, with this load added back to its shear",
    ),
    "critical_shear": Function(
        critical_shear,
        ("object Stretch", "each object CriticalSection"),
        "-> design_shear",
        "The greatest shear in a stretch, where the shear at each critical section serves up to its face",
        spawns=("design_shear",),
    ),
}
