"""The verdict on one beam: for each family of requirements, the worst ratio of demand to capacity.

Where the standard leaves a choice, the checker takes the lenient one, so that what it fails cannot pass.
"""

import numpy as np

from . import gravity
from .anchorage import developed
from .drawing import FACES, Drawing
from .frames import frame
from .sections import design_strength
from .statics import Statics, at_critical_sections
from .torsion import torsion

CHECKS = (gravity.flexure, gravity.cutoffs, gravity.laps, gravity.shear, frame, torsion)


class State:
    """The forces and strengths that several checks share."""

    def __init__(self, beam):
        self.statics = Statics(beam)
        moments = self.statics.combined[:, 0]
        self.Mu = {"bottom": np.maximum(moments, 0), "top": np.maximum(-moments, 0)}
        self.Vu = at_critical_sections(beam, self.statics.combined[:, 1], "P")
        self.web = gravity.Web(beam, moments)
        self.main = ~beam.on["side"]
        self.developed = developed(beam)
        self.stress = beam.fy * np.minimum(self.developed, 1) * self.main
        self.phi_Mn = {face: design_strength(beam, face, self.stress) for face in FACES}


def check(file, checks=CHECKS):
    beam = Drawing(file)
    state, worst = State(beam), {}
    for family_check in checks:
        for family, ratios in family_check(beam, state):
            worst[family] = max(worst.get(family, 0.0), float(np.max(ratios)))
    return worst
