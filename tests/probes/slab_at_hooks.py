"""Stirrups whose 90-degree hooks lean on a slab that may not be there. In mm, MPa and kN."""

from drawn_beams import stirrups
from frame_beams import hoops

from probes.frames import special, two_spans, web
from probes.pairs import limit, pair
from probes.torsion import twisted

READING = "slab-at-hooks"


def bent_square(bf=900, flange=None, perimeter=False, **more):
    section = web(bf=bf, hf=120, **({"flange": flange} if flange else {}))
    return twisted(section=section, perimeter=perimeter, stirrups=[stirrups(400, 6600, 125, **{"hook": 90, **more})])


def capped(on_slab_side, perimeter=True):
    zones = hoops(shape="two_piece", cap_on_slab_side=on_slab_side)
    return special(section=web(bf=900, hf=120), perimeter=perimeter, stirrups=zones)


def one_zone(on_slab_side):
    """The first span has no slab, and the second has one on a side."""
    zone = stirrups(350, 12850, 100, legs=3, shape="two_piece", cap_on_slab_side=on_slab_side)
    return two_spans(section=[web(), web(bf=900, hf=120, flange="L")], stirrups=[zone])


def two_zones():
    beam = one_zone(True)
    (zone,) = beam["stirrups"]
    return beam | {"stirrups": [zone | {"to": 6250, "crossties_alternate": True}, zone | {"from": 6950}]}


def cap_beside(bf):
    return bent_square(bf, "L", hook=135, shape="two_piece", cap_on_slab_side=True)


def edge_beam(bf=900, flange=None, **more):
    """A perimeter beam with no frame and no torque, whose stirrups are closed for integrity alone."""
    beam = bent_square(bf, flange, perimeter=True, **more)
    return beam | {"loads": [{"case": "D", "w": 20}, {"case": "L", "w": 10}]}


PROBES = [
    limit("a lip beside integrity stirrups", READING, lambda bf: edge_beam(bf, "T"), 590, 610),
    limit("integrity hooks on a free side", READING, lambda turned: edge_beam(cap_on_slab_side=turned), False, True),
    pair("integrity hooks that need a slab", READING, edge_beam(), edge_beam(hook=135)),
    limit("a lip beside 90-degree hooks", READING, lambda bf: bent_square(bf, "T"), 590, 610),
    limit("a lip beside a cap", READING, cap_beside, 495, 505),
    pair("a spandrel taken as a T", READING, bent_square(perimeter=True), bent_square(flange="T", perimeter=True)),
    limit("a cap on a spandrel's free side", READING, capped, False, True),
    pair("one zone runs on beside an edge of the slab", "18.6.4.1", one_zone(False), two_zones()),
    pair("its caps end on one side where there is no slab", READING, one_zone(True), two_zones()),
]
