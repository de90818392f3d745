"""Force tables worked out by statics, and a beam to put them on. Units are kN and m."""

import csv
from itertools import pairwise

import beamcheck

HEADER = ["Story", "Beam", "Output Case", "Case Type", "Step Type", "Station", "P", "V2", "V3", "T", "M2", "M3"]
UNITS = ["", "", "", "", "", "m", "kN", "kN", "kN", "kN-m", "kN-m", "kN-m"]


def stations(length=7.0, w=30.0, points=(), ends=(-120.0, -120.0), faces=(0.3, 0.3), step=0.4):
    """(x, V, M) from face to face of a span with these moments at its centres. Each point load repeats its station."""
    reaction = w * length / 2 + sum(P * (length - a) / length for a, P in points) + (ends[1] - ends[0]) / length
    stops = [faces[0], *sorted(a for a, _ in points if faces[0] < a < length - faces[1]), length - faces[1]]
    found = []
    for start, end in pairwise(stops):
        count = max(round((end - start) / step), 1)
        passed = [(a, P) for a, P in points if a <= start]
        for x in (start + (end - start) * i / count for i in range(count + 1)):
            shear = reaction - w * x - sum(P for _, P in passed)
            found.append((x, shear, ends[0] + reaction * x - w * x * x / 2 - sum(P * (x - a) for a, P in passed)))
    return found


def backwards(found, length):
    return [(length - x, -V, M) for x, V, M in found[::-1]]


def piece(found, start, end):
    """A member that is part of a span, from one station to another."""
    inside = [(x - start, V, M) for x, V, M in found if start - 1e-9 <= x <= end + 1e-9]
    return inside[inside[0][0] == inside[1][0] : len(inside) - (inside[-1][0] == inside[-2][0])]


def rows(label, found, case="1.2D+1.6L", step="", P=0.0, V3=0.0, M2=0.0):
    return [["L2", label, case, "Combination", step, round(x, 6), P, -V, V3, 0.0, M2, M] for x, V, M in found]


def saved_table(path, table):
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows([HEADER, UNITS, *table])
    return path


def frame_beam(centres=(0, 7000), widths=None, **changes):
    """300 x 600 on 600 columns, with 4-D20 on top, 3-D20 below and D10 at 200. Its d is 540."""
    ends = {"from": centres[0] - 250, "to": centres[-1] + 250, "size": "D20", "hooks": {"start": 90, "end": 90}}
    zone = {"size": "D10", "legs": 2, "spacing": 200, "shape": "closed", "hook": 135}
    widths = widths or [600] * len(centres)
    supports = [
        {"id": "ABCD"[i], "x": x, "width": width, "breadth": 600, "kind": "column"}
        for i, (x, width) in enumerate(zip(centres, widths, strict=True))
    ]
    beam = {
        "id": "G1",
        "section": {"bw": 300, "h": 600, "cover": 40},
        "concrete": {"fc": 28},
        "steel": {"fy": 420, "fyt": 420},
        "supports": supports,
        "bars": [{"mark": "t", "face": "top", "count": 4, **ends}, {"mark": "b", "face": "bottom", "count": 3, **ends}],
        "stirrups": [
            {"from": a["x"] + a["width"] / 2 + 50, "to": b["x"] - b["width"] / 2 - 50, **zone}
            for a, b in pairwise(supports)
        ],
    }
    return {key: value for key, value in (beam | changes).items() if value is not None}


def beam_file(beam):
    return {"format": 1, "units": "SI", "beams": [beam]}


def audited(beam, **options):
    return beamcheck.audit(beam_file(beam), fixes=False, **options)


def envelope(found):
    return [{"x": round(x * 1000, 6), "Mu_max": M, "Mu_min": M, "Vu": V} for x, V, M in found]


def statuses(report, clause):
    return {f.status for f in report.findings if f.clause.startswith(clause)} - {"not_applicable"}


def greatest(report, clause, before=1e9):
    return max(f.demand for f in report.findings if f.clause == clause and f.demand is not None and f.x < before)
