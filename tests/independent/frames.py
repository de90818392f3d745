"""Chapter 18: beams of intermediate and special frames, and their bars in the joints."""

import numpy as np

from . import anchorage
from .drawing import FACES
from .gravity import Web, least_steel
from .sections import bend
from .statics import at_critical_sections
from .torsion import Tube

BROKEN = 2.0  # the ratio of a requirement that is simply met or not


def through_bars(beam, face):
    """The bars of a face that run from the first column to the last."""
    return [b for b in beam.bars if b.face == face and b.start < beam.clear[0][0] and b.end > beam.clear[-1][1]]


def proportions(beam):
    k = beam.k
    for span, (left, right) in zip(beam.spans, beam.clear, strict=True):
        yield "proportions", 4 * min(d[span].min() for d in beam.d.values()) / (right - left)
    yield "proportions", (max if beam.edition == 25 else min)(0.3 * beam.h, k.in10) / beam.bw
    for column in beam.supports:
        yield "proportions", (beam.bw - column["breadth"]) / 2 / min(column["breadth"], 0.75 * column["width"])
    yield "frame concrete", k.frame_fc / beam.fc


def longitudinal_bars(beam, state):
    special = beam.frame == "special"
    for face in FACES:
        yield "frame bars", BROKEN * (sum(bar.count for bar in through_bars(beam, face)) < 2)
        if special:
            yield "frame bars", least_steel(beam, face) / beam.As[face]
            yield "frame bars", beam.As[face] / (beam.bw * beam.d[face]) / (0.02 if beam.fy > beam.k.grade60 else 0.025)
    if not special:
        yield "frame bars", beam.As["bottom"] / 4 / sum(bar.area for bar in through_bars(beam, "bottom"))
        factor = 1.25 if beam.edition == 25 else 1.0
        for bar, hooked, column, embedment in anchorage.ends_in_columns(beam):
            if hooked and bar in through_bars(beam, "bottom") and not anchorage.has_seismic_joints(beam):
                yield "frame anchorage", factor * anchorage.hook_length(beam, bar, column) / embedment
    at_face, anywhere = (2, 4) if special else (3, 5)
    for span in beam.spans:
        sagging, hogging = (state.Mn[face][span] for face in FACES)
        yield "moment ratios", hogging[[0, -1]] / at_face / sagging[[0, -1]]
        greatest = max(*sagging[[0, -1]], *hogging[[0, -1]])
        yield "moment ratios", greatest / anywhere / np.minimum(sagging, hogging)


def hoops(beam, state):
    k, special = beam.k, beam.frame == "special"
    is_hoop = beam.closed & beam.hooked_135
    yield "hoops", BROKEN * (beam.hinge & ~is_hoop)
    yield "spacing between hinges", beam.s / (beam.greater_d / 2)
    for left, right in beam.clear:
        zones = [zone for zone in beam.zones if left <= zone["from"] < right]
        yield "first hoop", max(zones[0]["from"] - left, right - zones[-1]["to"]) / k.in2
        for face in (left, right):
            hinge = beam.hinge & (abs(beam.x - face) <= 2 * beam.h) & (beam.x >= left) & (beam.x <= right)
            db = np.where(beam.present & state.main, beam.db, np.inf).min(axis=1)[hinge]
            if special:
                limit = np.minimum((5 if beam.fy > k.grade60 else 6) * db, k.in6)
            else:
                limit = np.minimum(8 * db, min(24 * beam.ds, k.in12))
            yield "hoop spacing", beam.s[hinge] / np.minimum(limit, beam.greater_d[hinge] / 4)
    if not special:
        return
    yield "seismic hooks", BROKEN * ~beam.hooked_135
    for face in FACES:
        count, db = beam.in_outer_layer(face), beam.db[beam.on[face] & beam.outer].max()
        width, held = beam.bw - 2 * beam.inset - db, np.minimum(beam.legs, count)
        yield "held bars", beam.hinge * BROKEN * (held < count // 2 + 1)
        yield "held bars", beam.hinge * width / np.maximum(held - 1, 1) / k.in14
        yield "held bars", beam.hinge * (held < count) * (width / np.maximum(count - 1, 1) - db) / k.in6
    for _, start, end in beam.laps:
        along = (beam.x > start) & (beam.x < end)
        yield "frame laps", (beam.s / np.minimum(beam.greater_d / 4, k.in4))[along]
        yield "frame laps", BROKEN * ~is_hoop[along]
        yield "frame laps", 2 * beam.h / max(min(abs(x - f) for x in (start, end) for f in np.ravel(beam.clear)), k.mm)


def capacity_shear(beam, state):
    special = beam.frame == "special"
    # Side bars that are anchored in the joint yield with the rest, and so add to the demand.
    stress = beam.fy * np.minimum(state.developed, 1) * (1.25 if special else 1.0)
    cases, sways = state.statics.capacity({face: bend(beam, face, stress)[0] for face in FACES})
    Ve, web = abs(cases[:, 1]), Web(beam, cases[:, 0])
    if special:
        for span in beam.spans:
            for end, way in ((span.start, slice(0, 3)), (span.stop - 1, slice(3, 6))):
                hinge = np.zeros(len(beam.x), bool)
                hinge[span] = abs(beam.x[span] - beam.x[end]) <= 2 * beam.h
                if (abs(sways[way, 1, end]) >= Ve[way][:, hinge].max(axis=1) / 2).any():
                    web.Vc[:, hinge] = 0
    routes = [(Ve, web, cases[:, 2])]
    if not special:
        doubled = state.statics.doubled
        routes.append((at_critical_sections(beam, doubled[:, 1], "P"), Web(beam, doubled[:, 0]), doubled[:, 2]))
    yield "capacity shear", np.min([(V / web.strength()).max(axis=0) for V, web, _ in routes], axis=0)
    tube, shared = Tube(beam), []
    for V, web, torque in routes:
        At = tube.leg_area(tube.design_torque(torque))
        needed = np.maximum(V / 0.75 - web.Vc, 0) / (web.fyt * web.d) + 2 * At
        shared.append(((At > 0) * needed / web.Av).max(axis=0))
    yield "capacity shear with torsion", np.min(shared, axis=0)


def joints(beam):
    k = beam.k
    for bar, hooked, column, embedment in anchorage.ends_in_columns(beam):
        if bar.face == "side":
            continue
        yield "far face", (column["width"] - embedment) / k.in4
        yield "joint anchorage", anchorage.joint_length(beam, bar, hooked, column["x"]) / embedment
        if beam.frame == "special" and beam.edition < 25:
            bend_radius = (4 if bar.db <= 25.4 * k.mm + 1e-9 else 5) * bar.db * hooked
            yield "joint compression", anchorage.compression_length(beam, bar, column) / max(embedment - bend_radius, 1)
    if beam.frame == "special":
        for column in beam.supports[1:-1]:
            db = max(bar.db for bar in beam.bars if bar.face != "side" and bar.start < column["x"] < bar.end)
            yield "column depth", max((26 if beam.fy > k.grade60 else 20) * db, beam.h / 2) / column["width"]


def frame(beam, state):
    if beam.frame == "none":
        return
    if beam.frame == "special":
        yield from proportions(beam)
    yield from longitudinal_bars(beam, state)
    yield from hoops(beam, state)
    yield from capacity_shear(beam, state)
    if anchorage.has_seismic_joints(beam):
        yield from joints(beam)
