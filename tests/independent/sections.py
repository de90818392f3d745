"""Bending strength, from strips of concrete and bisection on the depth of the neutral axis."""

import numpy as np

STRIPS = 240


def strips(beam, face):
    """Each strip's depth below the compressed face, and its area, when `face` is in tension."""
    edges = np.linspace(0, beam.h, STRIPS + 1)
    area = np.diff(edges) * beam.bw + np.diff(np.minimum(edges, beam.hf)) * (beam.bf - beam.bw)
    return (edges[1:] + edges[:-1]) / 2, area if face == "bottom" else area[::-1]


def _block(beam, face):
    """Depths of the stress block, with its force and its moment about the compressed face."""
    y, area = strips(beam, face)
    force = 0.85 * beam.fc * np.concatenate([[0], area])
    return np.linspace(0, beam.h, STRIPS + 1), force.cumsum(), (force * np.concatenate([[0], y])).cumsum()


def bend(beam, face, stress, all_pull=True):
    """Mn and the outer bars' strain at each row of `stress`, which is the most that each bar can carry there.

    Without `all_pull`, the opposite face's bars count only in compression, as they do in a hand calculation.
    """
    changed = np.concatenate([[True], (stress[1:] != stress[:-1]).any(axis=1)])
    limit, row = stress[changed], changed.cumsum() - 1
    start, step, end = beam.k.beta
    beta = 0.65 if beam.fc >= end else min(0.85, 0.85 - 0.05 * (beam.fc - start) / step)
    depth = beam.h - beam.y if face == "bottom" else beam.y
    depths, force, moment = _block(beam, face)
    displaced = 0.85 * beam.fc * (limit > 0)
    in_tension = limit if all_pull else limit * ~beam.on["top" if face == "bottom" else "bottom"]
    c, move = np.full((len(limit), 1), beam.h / 2), beam.h / 4
    for _ in range(18):
        elastic = 0.003 * beam.k.Es * (depth / c - 1)
        pull = (np.minimum(np.maximum(elastic, -limit), in_tension) + displaced * (depth < beta * c)) * beam.area
        c = c + move * np.sign(pull.sum(axis=1, keepdims=True) - np.interp(beta * c, depths, force))
        move /= 2
    c = c[:, 0]
    # Moments are taken about the block's centroid, where what is left of the imbalance has no arm.
    centroid = np.interp(beta * c, depths, moment) / np.interp(beta * c, depths, force)
    Mn = (pull * (depth - centroid[:, None])).sum(axis=1)
    outermost = (depth * (limit > 0)).max(axis=1)
    return Mn[row], (0.003 * (outermost / c - 1))[row]


def yield_strain(beam):
    return 0.002 if beam.fy == beam.k.grade60 else beam.fy / beam.k.Es


def design_strength(beam, face, stress):
    Mn, strain = bend(beam, face, stress)
    ductile = 0.005 if beam.edition == 14 else yield_strain(beam) + 0.003
    return Mn * np.interp(strain, [yield_strain(beam), ductile], [0.65, 0.9])


def steel_for(beam, face, Mu):
    """The tension steel that a moment uses up, by iterating on the lever arm."""
    _, force, moment = _block(beam, face)
    arm = beam.d[face]
    for _ in range(6):
        pull = Mu / 0.9 / arm
        arm = beam.d[face] - np.interp(pull, force[1:], moment[1:] / force[1:])
    return pull / beam.fy
