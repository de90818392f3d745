"""Seeded random frame beams, gravity beams in category D and beams in torsion. About half of them are sound."""

import random

from drawn_beams import HOOKED, bars, side_bars, stirrups

KINDS = ("special", "torsion", "intermediate", "category D", "ordinary")
EDITIONS = ("aci318-19", "aci318-14", "aci318-25")


def random_frame(seed):
    """A beam in mm, MPa and kN, with its edition. Any fifteen seeds in a row give each kind in each edition."""
    rng, kind = random.Random(seed), KINDS[seed % len(KINDS)]
    bw, h, c = rng.choice((350, 400)), rng.choice((550, 600)), rng.choice((600, 700))
    length, count = rng.randrange(6000, 7501, 500), 1 if kind == "torsion" else rng.choice((1, 1, 2))
    ties = {"size": "D12", "legs": 4, "count": 5, "spacing": 100}
    column = {"kind": "column", "width": c, "breadth": 600, "stiffness": 300000, "ties": ties}
    start, end = 50 - c / 2, count * length + c / 2 - 50
    loads = [{"case": "D", "w": rng.randrange(10, 31)}, {"case": "L", "w": rng.randrange(5, 16)}]
    beam = {
        "id": f"{kind} {seed}",
        "sds": rng.choice((0.5, 1.0)),
        "section": {"bw": bw, "h": h, "cover": 40},
        "concrete": {"fc": rng.choice((28, 35))},
        "steel": {"fy": 420, "fyt": 420},
        "supports": [{"id": "ABC"[i], "x": i * length, **column} for i in range(count + 1)],
        "self_weight": False,
        "loads": loads,
        "bars": [
            bars("t", "top", rng.choice((3, 4)), rng.choice((20, 22)), start, end, hooks=HOOKED),
            bars("a", "bottom", rng.choice((2, 3, 3)), rng.choice((18, 20, 22)), start, end, hooks=HOOKED),
        ],
        "stirrups": [],
    }
    close, wide, legs = rng.choice((100, 110)), rng.choice((150, 180, 240)), rng.choice((2, 3, 3))
    for i in range(count):
        left, right = i * length + c / 2, (i + 1) * length - c / 2
        stops = (left + 50, left + 2 * h, right - 2 * h, right - 50)
        beam["stirrups"] += [
            stirrups(a, b, s, legs=legs) for a, b, s in zip(stops, stops[1:], (close, wide, close), strict=False)
        ]
        if kind not in ("torsion", "category D"):
            M = rng.randrange(20, 81)
            loads.append({"case": "E", "span": i + 1, "M_left": M, "M_right": -M})
    if kind == "torsion":
        loads.append({"case": "D", "t": rng.randrange(4, 11)})
        beam["side_bars"] = [side_bars(rng.choice((1, 2)), rng.choice((12, 16)), start, end, hooks=HOOKED)]
    else:
        beam |= {"seismic_category": "D"} if kind == "category D" else {"frame": kind}
    return beam, EDITIONS[seed % len(EDITIONS)]
