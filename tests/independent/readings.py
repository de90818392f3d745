"""Torsion as docs/readings.md reads it, on the safe side of the checker. This only explains why a sound beam fails.

The greatest torque, shear and moment are taken together; the main bars count as far as the opposite face matches
them, toward the minimum too; a bar counts only where it is fully developed; and every detail holds for bw + d more.
"""

import numpy as np

from .drawing import FACES
from .frames import capacity_routes
from .gravity import Web, least_stirrups
from .sections import steel_for
from .torsion import Tube, within


def cautious_torsion(beam, state):
    tube = Tube(beam)
    tube.threshold *= 0.98
    Tu = tube.design_torque(state.statics.combined[:, 2]).max(axis=0)
    if not Tu.any():
        return
    web, Vu = Web(beam, np.outer([1, -1], np.ones(len(beam.x)))), state.Vu.max(axis=0)
    if beam.frame != "none":
        V, seismic_web, _ = capacity_routes(beam, state)[0]
        if beam.frame == "intermediate":
            V = np.minimum(V.max(axis=0), abs(state.statics.doubled[:, 1]).max(axis=0))[None]
        Vu, web.Vc = np.maximum(Vu, V.max(axis=0)), web.Vc * seismic_web.Vc.all(axis=0)
    yield "stirrups", tube.stirrup_ratio(Tu, Vu, web)
    yield "section", tube.section_ratio(Tu, Vu, web)
    near = within(beam, Tu > 0, beam.bw + beam.greater_d)
    yield "spacing", near * np.maximum(beam.s / min(tube.ph / 8, beam.k.in12), least_stirrups(beam) / web.Av)
    counted = state.developed >= 1
    spare = [counted @ (beam.area * beam.on[f]) - steel_for(beam, f, state.Mu[f].max(axis=0)) for f in FACES]
    Al = counted @ (beam.area * beam.on["side"]) + 2 * np.maximum(np.minimum(*spare), 0)
    yield "bars", near * np.maximum(*tube.bar_areas(Tu)) / (Al + 1e-9)
    yield "anchorage", 2.0 * (near & (beam.present & ~counted)[:, beam.on["side"]].any(axis=1))
