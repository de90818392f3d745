"""The checks that every beam gets. Each yields (family, ratio), and a ratio over 1 fails."""

import numpy as np

from .anchorage import straight_length
from .drawing import FACES
from .sections import bend, design_strength, steel_for, yield_strain
from .standard import PHI_SHEAR, SURELY


def least_steel(beam, face):
    by_concrete, least = beam.k.min_steel
    return max(by_concrete * beam.root, least) * beam.bw * beam.d[face] / beam.fy


def flexure(beam, state):
    for face in FACES:
        Mu = state.Mu[face].max(axis=0)
        yield "flexure", Mu / state.phi_Mn[face]
        least = 0.004 if beam.edition == 14 else yield_strain(beam) + 0.003
        yield "strain", (Mu > 0) * least / bend(beam, face, beam.present * state.main * beam.fy)[1]
        needed = np.minimum(least_steel(beam, face), 4 / 3 * steel_for(beam, face, Mu))
        yield "minimum steel", needed / beam.As[face]


def cut_ends(beam):
    """(bar's index, bar, x) of each main bar's end that lies in a clear span."""
    for i, bar in enumerate(beam.bars):
        for x in (bar.start, bar.end):
            if bar.face != "side" and any(left < x < right for left, right in beam.clear):
                yield i, bar, x


def cutoffs(beam, state):
    """9.7.3.3: over the last d or 12 db of a bar, the other bars must be enough."""
    for face in FACES:
        ends = [end for end in cut_ends(beam) if end[1].face == face]
        counted = beam.present * state.main
        for i, bar, x in ends:
            counted[abs(beam.x - x) <= np.maximum(beam.d[face], 12 * bar.db), i] = False
        if ends:
            ratio = state.Mu[face].max(axis=0) / design_strength(beam, face, counted * beam.fy)
            yield "cutoff", ratio * (counted != beam.present * state.main).any(axis=1)


def needed_laps(beam):
    """(bar, from, to, its stations, whether it is the face's only way through) of the laps that a frame leans on."""
    for bar, start, end in beam.laps:
        along = (beam.x >= start) & (beam.x <= end)
        alone = sum(b.count for b in beam.through_bars(bar.face)) - bar.count < 2
        scant = (SURELY * (beam.As[bar.face] - bar.area) < least_steel(beam, bar.face))[along].any()
        if alone or (scant and beam.frame == "special"):
            yield bar, start, end, along, alone


def laps(beam, state):
    for bar, start, end, along, alone in needed_laps(beam):
        needed = steel_for(beam, bar.face, state.Mu[bar.face].max(axis=0))
        class_a = (beam.As[bar.face] >= 2 * np.maximum(needed, bar.area))[along].all()
        ld = straight_length(beam, bar, (start + end) / 2, floor=False)
        family = "lap length" if alone and beam.given["laps"] else "continuity"
        # Extra bars that pass the overlap can themselves be the splice, and leave it only a part of the steel to carry.
        passing = sum(b.area for b in beam.through_bars(bar.face))
        class_a |= family == "continuity" and (beam.As[bar.face][along] > 1.001 * passing).all()
        yield family, max((1.0 if class_a else 1.3) * ld, beam.k.in12) / (end - start)


def least_stirrups(beam):
    """Av,min / s."""
    by_concrete, least = beam.k.min_stirrups
    return max(by_concrete * beam.root, least) * beam.bw / min(beam.fyt, beam.k.grade60)


class Web:
    """The shear strength under each case, with d and the steel of the face that the case puts in tension."""

    def __init__(self, beam, moments):
        k = beam.k
        self.beam = beam
        self.d = np.where(moments > 0, beam.d["bottom"], beam.d["top"])
        self.area = beam.bw * self.d
        self.fyt = min(beam.fyt, k.grade80 if beam.frame == "special" and beam.edition >= 19 else k.grade60)
        self.Av = beam.legs * beam.leg / beam.s
        has_minimum = self.Av >= least_stirrups(beam)
        stress = np.full(self.d.shape, float(k.vc))
        if beam.edition >= 19:
            by_steel = k.vc_rho * np.cbrt(np.where(moments > 0, beam.As["bottom"], beam.As["top"]) / self.area)
            size = np.minimum(np.sqrt(2 / (1 + k.size * self.d)), 1)
            stress = np.where(has_minimum, np.maximum(stress, by_steel), size * by_steel)
            stress = np.clip(stress, k.vc_floor if beam.edition == 25 else 0, k.vc_max)
        self.Vc = stress * beam.lam * np.where(has_minimum, beam.root, beam.capped_root) * self.area

    def strength(self):
        """phi Vn."""
        Vs = self.Av * self.fyt * self.d
        return PHI_SHEAR * (self.Vc + np.minimum(Vs, self.beam.k.vs_max * self.beam.root * self.area))


def needs_stirrups(beam, web, Vu, surely=SURELY):
    k = beam.k
    trigger = 0.5 * web.Vc if beam.edition == 14 else k.vc_floor * beam.lam * beam.root * web.area
    if beam.h <= k.in10 or (beam.hf and beam.h <= min(max(2.5 * beam.hf, beam.bw / 2), k.wide_spacing)):
        trigger = web.Vc
    return Vu > surely * PHI_SHEAR * trigger


def spacing_ratios(beam, web, Vu, surely=SURELY):
    """Along the beam and, from 318-19, across it."""
    k = beam.k
    halved = Vu / PHI_SHEAR - web.Vc > surely * k.vs_close * beam.root * web.area
    times = needs_stirrups(beam, web, Vu, surely) * (1 + halved)
    yield times * beam.s / np.minimum(beam.greater_d / 2, k.wide_spacing)
    if beam.edition >= 19:
        across = (beam.bw - 2 * beam.cover - beam.ds) / (beam.legs - 1)
        yield times * across / np.minimum(beam.greater_d, k.wide_spacing)


def shear(beam, state):
    web, Vu = state.web, state.Vu
    yield "shear", Vu / web.strength()
    yield "minimum stirrups", needs_stirrups(beam, web, Vu) * least_stirrups(beam) / web.Av
    yield from (("stirrup spacing", ratio) for ratio in spacing_ratios(beam, web, Vu))
