"""A beam gets the same verdicts from its loads as from their own envelope, wherever both are decided."""

import random

import pytest
from random_beams import drawn_beam

from beamcheck.kb.audit import audit_beam, open_pack
from beamcheck.kb.mechanics.envelope import FORCE, MOMENT
from beamcheck.kb.model import validate_beam

CODES = ("aci318-19", "aci318-14", "aci318-25")
DECIDED = ("pass", "fail")


def varied(seed, units):
    """With some of: a sloping load, snow, wind, sway and a torque."""
    rng, beam = random.Random(seed), drawn_beam(seed, units)
    w = beam["loads"][0]["w"]
    extras = [
        {"case": "D", "w": 0, "w_end": w / 2, "span": 1},
        {"case": "S", "w": w / 3},
        {"case": "W", "w": -w / 4},
        {"case": "D", "t": w * (0.1 if units == "SI" else 0.3)},
    ]
    beam["loads"] += [load for load in extras if rng.random() < 0.3]
    if beam["supports"][0]["kind"] == "fixed":
        M = rng.uniform(30, 150)
        beam["loads"].append({"case": "E", "span": 1, "M_left": M, "M_right": -M})
        beam |= {"frame": rng.choice(("none", "ordinary", "intermediate", "special")), "sds": 0.8}
    return beam


def rows_of(audit):
    """Close rows, with both sides of every corner and jump."""
    demand, beam, units = audit.forces.demand, audit.beam, audit.units
    start, end = demand.shear.xs[0], demand.shear.xs[-1]
    corners = [x for curve in (demand.sagging, demand.hogging, demand.shear) for x in curve.xs]
    faces = [s.x + side * s.width / 2 for s in beam.supports for side in (-1, 1)]
    steps = 60 * beam.span_count
    grid = [start + (end - start) * i / steps for i in range(steps + 1)]
    jumps = {*demand.jumps, *(support.x for support in beam.supports)} - {start, end}
    rows = []
    for x in sorted({round(x, 3) for x in (*corners, *faces, *grid) if start <= x <= end}):
        for side in (-1, 1) if x in jumps else (1,):
            row = {
                "x": x,
                "Mu_max": demand.sagging.at(x, side) / MOMENT[units],
                "Mu_min": -demand.hogging.at(x, side) / MOMENT[units],
                "Vu": demand.shear.at(x, side) / FORCE[units],
            }
            rows.append(row | ({"Tu": demand.torsion.at(x, side) / MOMENT[units]} if demand.torsion else {}))
    return rows


def disagreements(seed):
    units, pack = ("SI", "US")[seed // 8 % 2], open_pack(CODES[seed % 3])
    drawn = varied(seed, units)
    loaded = audit_beam(validate_beam(drawn, units), units, pack)
    given = {key: value for key, value in drawn.items() if key != "loads"} | {"envelope": rows_of(loaded)}
    enveloped = audit_beam(validate_beam(given, units), units, pack)
    others = {(f.clause, f.subject): f for f in enveloped.findings if f.status in DECIDED}
    pairs = [
        (f, others[f.clause, f.subject])
        for f in loaded.findings
        if f.status in DECIDED and (f.clause, f.subject) in others
    ]
    assert len(pairs) > 30
    # Straight lines between rows move a demand by a hair.
    close = {
        f
        for pair in pairs
        for f in map(id, pair)
        if pair[0].capacity and pair[0].demand == pytest.approx(pair[0].capacity, rel=0.01)
    }
    differing = [
        (a.clause, a.subject, a.status, b.status) for a, b in pairs if a.status != b.status and id(a) not in close
    ]
    # A failure of one must not become silence in the other.
    for one, other in ((loaded, enveloped), (enveloped, loaded)):
        open_clauses = {f.clause for f in other.findings if f.status in ("fail", "undecided")}
        failures = [f for f in one.findings if f.status == "fail" and id(f) not in close]
        differing += [
            (f.clause, f.subject, "fails only from", one is loaded and "loads" or "rows")
            for f in failures
            if f.clause not in open_clauses
        ]
    return differing


@pytest.mark.parametrize("seed", range(24))
def test_loads_and_their_own_envelope_agree(seed):
    assert disagreements(seed) == []
