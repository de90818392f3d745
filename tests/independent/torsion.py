"""Torsion, by the space truss at 45 degrees."""

import numpy as np

from .drawing import FACES
from .gravity import least_stirrups
from .sections import steel_for
from .standard import PHI_SHEAR, SURELY
from .statics import at_critical_sections


class Tube:
    def __init__(self, beam):
        self.beam, k = beam, beam.k
        self.across, self.tall = (size - 2 * beam.cover - beam.ds for size in (beam.bw, beam.h))
        self.Aoh, self.ph = self.across * self.tall, 2 * (self.across + self.tall)
        self.fy, self.fyt = min(beam.fy, k.grade60), min(beam.fyt, k.grade60)
        sides = 1 if beam.given["section"].get("flange") == "L" else 2
        overhangs = sides * min((beam.bf - beam.bw) / sides, beam.h - beam.hf, 4 * beam.hf)
        outlines = [(beam.bw * beam.h + wings * beam.hf, 2 * (beam.bw + beam.h + wings)) for wings in (0, overhangs)]
        self.Acp, pcp = max(outlines, key=lambda outline: outline[0] ** 2 / outline[1])
        self.threshold, self.cracking = (
            PHI_SHEAR * factor * beam.lam * beam.capped_root * self.Acp**2 / pcp for factor in (k.threshold, k.cracking)
        )

    def design_torque(self, torque):
        """Tu, or nothing where it may be ignored."""
        Tu = at_critical_sections(self.beam, torque, "T")
        if self.beam.given.get("torsion") == "compatibility":
            Tu = np.minimum(Tu, self.cracking)
        return Tu * (Tu >= SURELY * self.threshold)

    def leg_area(self, Tu):
        """At / s."""
        return Tu / (PHI_SHEAR * 2 * 0.85 * self.Aoh * self.fyt)

    def stirrup_ratio(self, Tu, Vu, web):
        """Torsion has only the outer legs; shear has what is left of those, and the inner ones."""
        At, Av = self.leg_area(Tu), np.maximum(Vu / PHI_SHEAR - web.Vc, 0) / (web.fyt * web.d)
        return (Tu > 0) * np.maximum(At * self.beam.s / self.beam.leg, (Av + 2 * At) / web.Av)

    def section_ratio(self, Tu, Vu, web):
        stress = np.hypot(Vu / web.area, Tu * self.ph / (1.7 * self.Aoh**2))
        return (Tu > 0) * stress / (PHI_SHEAR * (web.Vc / web.area + self.beam.k.vs_max * self.beam.root))

    def bar_areas(self, Tu):
        """Al for strength, and Al,min."""
        beam, Al = self.beam, self.leg_area(Tu) * self.ph * self.fyt / self.fy
        by_concrete, by_width = beam.k.al_min
        return Al, by_concrete * beam.root * self.Acp / self.fy - np.maximum(Al, by_width * beam.bw * self.ph / self.fy)


def torsion(beam, state):
    tube, web = Tube(beam), state.web
    Tu = tube.design_torque(state.statics.combined[:, 2])
    if Tu.any():
        yield "torsion section", tube.section_ratio(Tu, state.Vu, web)
        yield "torsion stirrups", tube.stirrup_ratio(Tu, state.Vu, web)
        yield "torsion minimum stirrups", (Tu > 0) * least_stirrups(beam) / web.Av
        yield from longitudinal(beam, state, tube, Tu)
        yield from detailing(beam, tube, Tu.any(axis=0))


def longitudinal(beam, state, tube, Tu):
    """Al from what bending leaves of the anchored bars. Half of it pulls on each half of the section."""
    Al, least = tube.bar_areas(Tu)
    anchored = np.minimum(state.developed, 1) * beam.area
    sides = np.minimum(state.developed * beam.fy / tube.fy, 1) @ (beam.area * beam.on["side"])
    spare = {}
    for face in FACES:
        area, Mu = anchored @ beam.on[face], state.Mu[face]
        spare[face] = np.maximum(area - np.minimum(steel_for(beam, face, Mu), area * Mu / state.phi_Mn[face]), 0)
    total = sides + sum(spare.values()) + 1e-9
    yield "torsion bars", Al / total
    yield "torsion minimum bars", (Tu > 0) * least / total
    for face in FACES:
        bending = anchored @ beam.on[face] - spare[face]
        yield (
            "torsion chord",
            (state.Mu[face] > 0) * (Tu > 0) * (bending + Al / 2) / (bending + spare[face] + sides / 2),
        )


def within(beam, stations, reach):
    """The stations that lie within `reach` of one of `stations` in their own span."""
    near = np.zeros(len(beam.x), bool)
    for span in beam.spans:
        x = beam.x[span]
        near[span] = abs(x[:, None] - x[stations[span]]).min(axis=1, initial=np.inf) <= reach[span]
    return near


def detailing(beam, tube, twisted):
    k = beam.k
    run_on = within(beam, twisted, tube.across + np.minimum(*beam.d.values()))
    # A slab stops the corners spalling, so a 90-degree hook will do there.
    in_slab = beam.hf > 0
    yield "closed stirrups", 2.0 * (run_on & ~(beam.closed & (beam.hooked_135 | in_slab)))
    yield "torsion spacing", run_on * beam.s / min(tube.ph / 8, k.in12)
    levels = np.sort(np.where(beam.present, beam.y, np.nan), axis=1)
    yield "perimeter bars", run_on * np.nanmax(np.diff(levels, axis=1), axis=1) / k.in12
    for face in FACES:
        db = beam.db[beam.on[face] & beam.outer].max()
        gaps = np.maximum(beam.in_outer_layer(face) - 1, 0.5)
        yield "perimeter bars", twisted * (beam.bw - 2 * beam.inset - db) / gaps / k.in12
