"""Chapter 18: beams of intermediate and special frames, and their bars in the joints."""

import numpy as np

from . import anchorage
from .drawing import FACES
from .gravity import Web, least_steel, needed_laps, spacing_ratios
from .sections import bend
from .standard import SURELY
from .statics import at_critical_sections
from .torsion import Tube

BROKEN = 2.0  # the ratio of a requirement that is simply met or not


def proportions(beam):
    k = beam.k
    for span, (left, right) in zip(beam.spans, beam.clear, strict=True):
        yield "proportions", 4 * min(d[span].min() for d in beam.d.values()) / (right - left)
    yield "proportions", (max if beam.edition == 25 else min)(0.3 * beam.h, k.in10) / beam.bw
    for column in beam.supports:
        yield "proportions", (beam.bw - column["breadth"]) / 2 / min(column["breadth"], 0.75 * column["width"])
    yield "frame concrete", 0.98 * k.frame_fc / beam.fc  # 210 kgf/cm² is the same grade as 21 MPa


def longitudinal_bars(beam, state):
    special = beam.frame == "special"
    for face in FACES:
        yield "frame bars", BROKEN * (sum(bar.count for bar in beam.through_bars(face)) < 2)
        if special:
            yield "frame bars", least_steel(beam, face) / beam.As[face]
            yield "frame bars", beam.As[face] / (beam.bw * beam.d[face]) / (0.02 if beam.fy > beam.k.grade60 else 0.025)
    if not special:
        yield "frame bars", beam.As["bottom"] / 4 / sum(bar.area for bar in beam.through_bars("bottom"))
        factor = 1.25 if beam.edition == 25 else 1.0
        for bar, hooked, column, embedment in anchorage.ends_in_columns(beam):
            if hooked and bar in beam.through_bars("bottom") and not anchorage.has_seismic_joints(beam):
                yield "frame anchorage", factor * anchorage.hook_length(beam, bar, column) / embedment
    at_face, anywhere = (2, 4) if special else (3, 5)
    most, least = ([bend(beam, face, state.stress, all_pull)[0] for face in FACES] for all_pull in (True, False))
    for span in beam.spans:
        ends = [span.start, span.stop - 1]
        yield "moment ratios", least[1][ends] / at_face / most[0][ends]
        yield "moment ratios", np.max(least, axis=0)[ends].max() / anywhere / np.min(most, axis=0)[span]


def hoops(beam, state):
    k, special = beam.k, beam.frame == "special"
    is_hoop = beam.closed & beam.hooked_135
    yield "hoops", BROKEN * (beam.hinge & ~is_hoop)
    yield "spacing between hinges", beam.s / (beam.greater_d / 2)
    for left, right in beam.clear:
        zones = [zone for zone in beam.zones if left <= zone["from"] < right]
        yield "first hoop", max(zones[0]["from"] - left, right - zones[-1]["to"]) / k.in2
    smallest = np.where(beam.present & state.main, beam.db, np.inf).min(axis=1)
    if special:
        limit = np.minimum((5 if beam.fy > k.grade60 else 6) * smallest, k.in6)
    else:
        limit = np.minimum(8 * smallest, min(24 * beam.ds, k.in12))
    yield "hoop spacing", beam.hinge * beam.s / np.minimum(limit, beam.greater_d / 4)
    if not special:
        return
    yield "seismic hooks", BROKEN * ~beam.hooked_135
    for face in FACES:
        count, db = beam.in_outer_layer(face), beam.db[beam.on[face] & beam.outer].max()
        width, held = beam.bw - 2 * beam.inset - db, np.minimum(beam.legs, count)
        yield "held bars", beam.hinge * BROKEN * (held < count // 2 + 1)
        yield "held bars", beam.hinge * width / np.maximum(held - 1, 1) / k.in14
        yield "held bars", beam.hinge * (held < count) * (width / np.maximum(count - 1, 1) - db) / k.in6
    for _, start, end, along, _ in needed_laps(beam):
        yield "frame laps", (beam.s / np.minimum(beam.greater_d / 4, k.in4))[along]
        yield "frame laps", BROKEN * ~is_hoop[along]
        yield "frame laps", 2 * beam.h / max(min(max(start - x, x - end) for x in beam.yielding), k.mm)


def capacity_routes(beam, state):
    """(shear, web, torque) under the cases of each route that may be taken to the design shear."""
    special = beam.frame == "special"
    # Side bars that are anchored in the joint yield with the rest, and so add to the demand.
    stress = beam.fy * np.minimum(state.developed, 1) * (1.25 if special else 1.0)
    cases, sways = state.statics.capacity({face: bend(beam, face, stress)[0] for face in FACES})
    Ve, web = abs(cases[:, 1]), Web(beam, cases[:, 0])
    if not special:
        doubled = state.statics.doubled
        second = at_critical_sections(beam, doubled[:, 1], "P"), Web(beam, doubled[:, 0]), doubled[:, 2]
        return [(Ve, web, cases[:, 2]), second]
    for hinge in beam.hinges:
        # Vc is lost if, under any gravity load, the sway that gives the greater shear there gives half of it.
        peaks, sway = Ve[:, hinge].max(axis=1).reshape(2, -1), abs(sways[:, 1, hinge][:, 0]).reshape(2, -1)
        if ((peaks == peaks.max(axis=0)) & (sway >= SURELY * peaks / 2)).any():
            web.Vc[:, hinge] = 0
    return [(Ve, web, cases[:, 2])]


def capacity_shear(beam, state):
    tube, alone, shared, section = Tube(beam), [], [], []
    for V, web, torque in capacity_routes(beam, state):
        if beam.frame == "special":
            yield from (("stirrup spacing", ratio) for ratio in spacing_ratios(beam, web, V))
        Tu = tube.design_torque(torque)
        alone.append((V / web.strength()).max(axis=0))
        shared.append(tube.stirrup_ratio(Tu, V, web).max(axis=0))
        section.append(tube.section_ratio(Tu, V, web).max(axis=0))
    yield "capacity shear", np.min(alone, axis=0)
    yield "capacity shear with torsion", np.min(shared, axis=0)
    if np.any(section):
        yield "torsion section", np.min(section, axis=0)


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
        lightweight = 26 if beam.edition == 14 else 20 / 0.75
        diameters = 26 if beam.fy > k.grade60 else lightweight if beam.lightweight else 20
        if beam.edition == 14:
            yield "column depth", beam.h / 2 / min(column["width"] for column in beam.supports)
        for column in beam.supports[1:-1]:
            db = max(bar.db for bar in beam.bars if bar.face != "side" and bar.start < column["x"] < bar.end)
            yield "column depth", max(diameters * db, beam.h / 2) / column["width"]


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
