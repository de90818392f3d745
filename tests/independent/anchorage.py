"""Development lengths, and the stress that each bar can reach at each station."""

import numpy as np

from .standard import bar_size


def epoxy_factor(beam, bar, gap):
    if not beam.epoxy:
        return 1.0
    return 1.5 if beam.inset < 3 * bar.db or gap < 6 * bar.db else 1.2


def pitch(beam, bar, x):
    """How many bars share a bar's layer at x, and how far apart their centres are."""
    count = sum(b.count for b in beam.bars if (b.face, b.layer) == (bar.face, bar.layer) and b.start <= x <= b.end)
    if bar.face == "side":
        count = 2
    return count, (beam.bw - 2 * beam.inset - bar.db) / max(count - 1, 1)


def straight_length(beam, bar, x, floor=True):
    """ld by the shorter of the table and the general equation, with the bars and stirrups that are at x."""
    k, at = beam.k, beam.nearest(x)
    count, centres = pitch(beam, bar, x)
    top = 1.3 if bar.y - bar.db / 2 > k.in12 else 1.0
    grade = 1.15 if beam.edition >= 19 and beam.fy > k.grade60 else 1.0
    basic = beam.fy * min(top * epoxy_factor(beam, bar, centres - bar.db), 1.7) * grade * bar.db / beam.bond_root
    small = bar.db <= k.small_bar
    Ktr = 40 * beam.legs[at] * beam.leg / (beam.s[at] * count)
    confinement = min((min(beam.inset + bar.db / 2, centres / 2) + Ktr) / bar.db, 2.5)
    length = k.ld * basic * (0.8 if small else 1.0) / confinement
    if centres >= 2 * bar.db:
        length = min(length, basic / k.ld_simple[0 if small else 1])
    return max(length, k.in12 if floor else 0)


def hook_length(beam, bar, support):
    """ldh of 25.4.3, in a column whose ties and side cover are given."""
    k, ties = beam.k, support["ties"]
    covered = support["side_cover"] >= k.hook_cover
    basic = beam.fy * (1.2 if beam.epoxy else 1.0) / beam.bond_root
    if beam.edition == 14:
        length = k.ldh14 * basic * bar.db * (0.7 if covered else 1.0) * (0.8 if ties["spacing"] <= 3 * bar.db else 1.0)
    elif beam.edition == 25:
        length = basic * bar.db / k.ldh25 * (0.7 if covered else 1.0)
    else:
        reached = min(ties["count"], 15 * bar.db // ties["spacing"] + 1) * ties["legs"] * bar_size(ties["size"])[1]
        x = support["x"]
        hooked = sum(b.area for b in beam.bars if b.face == bar.face and b.start <= x <= b.end)
        confined = reached >= 0.4 * hooked or pitch(beam, bar, x)[1] >= 6 * bar.db
        inside = (covered and support["kind"] == "column") or support["side_cover"] >= 6 * bar.db
        concrete = min(beam.fc / k.hook_fc[0] + 0.6, 1.0)
        length = basic * bar.db**1.5 / k.ldh19 * concrete * (1.0 if confined else 1.6) * (1.0 if inside else 1.25)
    return max(length, 8 * bar.db, k.in6)


def joint_length(beam, bar, hooked, x):
    """The development length of 18.8.5."""
    least = max(10 * bar.db, beam.k.light_hook) if beam.lightweight else max(8 * bar.db, beam.k.in6)
    hook = max(beam.fy * bar.db / (beam.k.joint_hook * beam.bond_root), least)
    if hooked:
        return hook * (1.2 if beam.epoxy else 1.0)
    straight = 3.25 if bar.y - bar.db / 2 > beam.k.in12 else 2.5
    return hook * straight * epoxy_factor(beam, bar, pitch(beam, bar, x)[1] - bar.db)


def compression_length(beam, bar, support):
    ties, (by_concrete, by_steel, least) = support["ties"], beam.k.ldc
    confined = bar_size(ties["size"])[0] >= beam.k.joint_tie and ties["spacing"] <= beam.k.in4
    return max(max(by_concrete / beam.bond_root, by_steel) * beam.fy * bar.db * (0.75 if confined else 1.0), least)


def has_seismic_joints(beam):
    return beam.frame == "special" or (beam.frame == "intermediate" and beam.edition >= 19)


def ends_in_columns(beam):
    """(bar, whether it is hooked, support, embedment past the face) for each bar that ends in an outer column."""
    for bar in beam.bars:
        if bar.start < beam.clear[0][0]:
            yield bar, bar.hooked[0], beam.supports[0], beam.clear[0][0] - bar.start
        if bar.end > beam.clear[-1][1]:
            yield bar, bar.hooked[1], beam.supports[-1], bar.end - beam.clear[-1][1]


def end_length(beam, bar, side):
    """The length over which the start (0) or the end (1) of a bar takes up fy."""
    x, support = (bar.start, bar.end)[side], beam.supports[-side]
    length = hook_length(beam, bar, support) if bar.hooked[side] else straight_length(beam, bar, x)
    if has_seismic_joints(beam) and abs(x - support["x"]) < support["width"] / 2:
        return min(length, joint_length(beam, bar, bar.hooked[side], x))
    return length


def developed(beam):
    """The stress that bond alone would let each bar reach at each station, as a multiple of fy."""
    shares = [
        np.minimum((beam.x - bar.start) / end_length(beam, bar, 0), (bar.end - beam.x) / end_length(beam, bar, 1))
        for bar in beam.bars
    ]
    return np.maximum(np.array(shares).T, 0)
