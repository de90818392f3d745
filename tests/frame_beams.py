"""A frame beam 400 by 600, 6 m clear between columns 600 wide, and hand formulas for it. In mm, MPa and kN."""

from math import sqrt

from drawn_beams import FC, FY, HOOKED, Audit, area, bars, beam, stirrups, supports

D = 600 - 50 - 11
TOP = bars("t", "top", 4, 22, -250, 6850, hooks=HOOKED)
BOTTOM = bars("a", "bottom", 3, 22, -250, 6850, hooks=HOOKED)
LEFT = "support:A:right"
VC = 0.17 * sqrt(FC) * 400 * D / 1e3
SWAY = {"case": "E", "span": 1, "M_left": 60, "M_right": -60}
EDITIONS = ["aci318-14", "aci318-19", "aci318-25"]


def hoops(end=100, middle=200, first=350, reach=1500, **more):
    usual = {"legs": 3, **more}
    return [
        stirrups(first, reach, end, **usual),
        stirrups(reach, 6600 - reach, middle, **usual),
        stirrups(6600 - reach, 6600 - first, end, **usual),
    ]


def columns(*xs, **more):
    return supports(*(xs or (0, 6600)), **{"width": 600, "kind": "column", "stiffness": 200000, **more})


def frame_beam(frame, **changes):
    drawn = {
        "frame": frame,
        "sds": 1.0,
        "section": {"bw": 400, "h": 600, "cover": 40},
        "supports": columns(),
        "loads": [{"case": "D", "w": 20}, {"case": "L", "w": 10}, SWAY],
        "bars": [TOP, BOTTOM],
        "stirrups": hoops(),
    }
    return beam(**{**drawn, **changes})


def framed(frame, code="aci318-19", **changes):
    return Audit(frame_beam(frame, **changes), code)


def end_moment(As, As_opposite, fs, d=D, b=400):
    """With the tension bars at fs and the opposite bars elastic, equilibrium is a quadratic in c."""
    k, cover = 0.85 * FC * 0.85 * b, 600 - d
    linear = 600 * As_opposite - As * fs
    c = (sqrt(linear**2 + 4 * k * 600 * As_opposite * cover) - linear) / (2 * k)
    opposite = 600 * (cover / c - 1)
    assert abs(opposite) < fs
    return (As * fs * (d - 0.425 * c) + As_opposite * opposite * (cover - 0.425 * c)) / 1e6


def sway(fs):
    return (end_moment(area(4, 22), area(3, 22), fs) + end_moment(area(3, 22), area(4, 22), fs)) / 6


def Vs(spacing, legs=3):
    return area(legs, 10) * FY * D / spacing / 1e3


def given_forces(combinations, point=0.0, signed=True):
    """Rows for the clear span. Each combination is (name, seismic, line load, sway shear), with `point` at 2300."""
    rows = []
    for x, passed in sorted({*((x, x > 2300) for x in range(300, 6301, 250)), *([(2300, True)] if point else [])}):
        t, a = (x - 300) / 1e3, 2
        V = [w * (3 - t) + E + point * (4 / 6 - passed) for _, _, w, E in combinations]
        M = [
            w * (t * (6 - t) / 2 - 2.5) + E * (t - 3) + point * (4 / 6 * t - max(t - a, 0) - 0.8)
            for _, _, w, E in combinations
        ]
        row = {"x": x, "Mu_max": max(M), "Mu_min": min(M), "Vu": max(V, key=abs)}
        rows.append(row | {"shears": V} if signed else row | {"Vu": abs(row["Vu"])})
    named = [{"name": name, "seismic": seismic} for name, seismic, _, _ in combinations]
    return {"loads": None, "envelope": rows, "combinations": named if signed else None}
