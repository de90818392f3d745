"""What must hold of any frame beam or beam in torsion, tried on seeded random ones in every edition."""

import copy
import random
from functools import cache

import pytest
from drawn_beams import Audit, bars, side_bars
from random_frames import random_frame

SEEDS = range(15)
# Chapter 18, the torsion clauses, and the strengths that they add to.
OURS = ("18.", "21.2.4", "22.7", "9.5.1.1(b)", "9.5.1.1(c)", "9.6.4", "9.7.5", "9.7.6.3")
# A seismic joint has its own length of hook, and a frame's rules take the place of those for gravity beams.
REPLACED = ("18.14", "25.4", "9.7.3", "9.7.7", "9.6.1.2")
STEEL_AS_CAPACITY = ("18.4.2.2", "18.6.3.2", "9.5.1.1(c)", "9.6.4.3", "9.7.5.4")


@cache
def audited(seed):
    return Audit(*random_frame(seed))


def clauses(audit, *statuses):
    return {finding.clause for finding in audit.findings if finding.status in statuses}


def ours(found):
    return {clause for clause in found if clause.startswith(OURS)}


def faces(beam):
    left, right = beam["supports"][:2]
    return left["x"] + left["width"] / 2, right["x"] - right["width"] / 2


def test_the_random_beams_are_neither_all_sound_nor_all_faulty():
    assert 4 <= sum(not audited(seed).unmet for seed in SEEDS) <= 11


@pytest.mark.parametrize("seed", SEEDS)
def test_butted_bars_are_a_gap(seed):
    beam, code = random_frame(seed)
    rng = random.Random(seed)
    key = "side_bars" if "side_bars" in beam and seed % 2 else "bars"
    index, x = rng.randrange(len(beam[key])), faces(beam)[0] + rng.randrange(100, 1500, 7)

    def cut(gap):
        changed = copy.deepcopy(beam)
        whole = changed[key][index]
        changed[key].append(whole | {"mark": "z", "from": x + gap, "hooks": {"end": 90}})
        whole |= {"to": x, "hooks": {"start": 90}}
        return clauses(Audit(changed, code), "fail")

    butted = cut(0)
    assert butted == cut(2)
    assert ours(butted) or not ours(clauses(audited(seed), "pass"))


@pytest.mark.parametrize("seed", SEEDS)
def test_a_bar_too_short_to_develop_cures_nothing(seed):
    beam, code = random_frame(seed)
    beam["bars"][1] |= {"count": 2, "size": "D12"}
    if "side_bars" in beam:
        beam["side_bars"] = []
    before = clauses(Audit(beam, code), "fail")
    assert ours(before) or beam.get("frame") == "ordinary"
    # Stubs, end to end, along the whole of the first span.
    left, right = faces(beam)
    stops = [left + (right - left) * i / 24 for i in range(25)]
    for i, (a, b) in enumerate(zip(stops, stops[1:], strict=False)):
        if "side_bars" in beam:
            beam["side_bars"].append(side_bars(2, 16, a, b, mark=f"s{i}"))
        elif i in (0, 1, 12, 23):
            beam["bars"].append(bars(f"b{i}", "bottom", 2, 20, a, b))
    after = Audit(beam, code)
    assert ours(before) <= clauses(after, "fail")


@pytest.mark.parametrize("seed", [seed for seed in SEEDS if seed % 5 < 3])
def test_a_millimetre_more_of_bar_adds_no_more_than_it_develops(seed):
    beam, code = random_frame(seed)
    left, right = faces(beam)

    def strengths(reach):
        changed = copy.deepcopy(beam)
        # Across a face; and across the end of another bar.
        for face in ("top", "bottom"):
            changed["bars"].append(bars(f"{face} 1", face, 1, 20, left - reach, 3000 + reach))
            changed["bars"].append(bars(f"{face} 2", face, 1, 20, 3000, right + reach))
        found = [f for f in Audit(changed, code).findings if f.clause in STEEL_AS_CAPACITY and f.capacity is not None]
        return {clause: min(f.capacity for f in found if f.clause == clause) for clause in {f.clause for f in found}}

    short, long = strengths(-0.5), strengths(0.5)
    assert short and short.keys() == long.keys()
    assert all(long[clause] <= 1.005 * short[clause] + 1e-6 for clause in short)


@pytest.mark.parametrize("seed", SEEDS)
def test_naming_a_frame_or_a_category_removes_no_check(seed):
    beam, code = random_frame(seed)
    beam["loads"][0]["w"] *= 2.5
    plain = {key: value for key, value in beam.items() if key not in ("frame", "seismic_category")}
    named = beam if seed % 5 != 1 else beam | {"frame": "special", "seismic_category": "E"}
    before, after = Audit(plain, code), Audit(named, code)
    assert clauses(before, "pass", "fail", "undecided") <= clauses(after, "pass", "fail", "undecided")
    assert {c for c in clauses(before, "fail") if not c.startswith(REPLACED)} <= clauses(after, "fail")


@pytest.mark.parametrize("seed", [seed for seed in SEEDS if seed % 5 in (0, 2, 3)])
def test_a_heavier_gravity_load_never_cures_capacity_shear(seed):
    """Dead load is left alone: once even the light combination outweighs the sway, 18.6.5.2 itself restores Vc."""
    beam, code = random_frame(seed)

    def usage(live=1, **more):
        changed = copy.deepcopy(beam) | more
        changed["loads"][1]["w"] *= live
        found = [f for f in Audit(changed, code).findings if f.clause in ("18.4.2.3", "18.6.5.1", "18.14.3.3")]
        return max(f.demand / f.capacity for f in found if f.demand)

    least = usage()
    heavier = [usage(live=4), usage(gravity_load=5), usage(gravity_load=90)]
    assert min(heavier) >= least * (1 - 1e-9)


def exact_rows(beam, code):
    """One span between equal springs, in closed form: every combination's signed shear and moment, 50 mm apart."""
    (left, right), (dead, live, third) = faces(beam), beam["loads"]
    section, L = beam["section"], beam["supports"][1]["x"] / 1e3
    EI = 4700 * beam["concrete"]["fc"] ** 0.5 * section["bw"] * section["h"] ** 3 / 12 / 1e9
    fixity, Ev = 1 / (1 + 2 * EI / L / beam["supports"][0]["stiffness"]), 0.2 * beam["sds"]
    factors = [
        (1.4, 0, 0),
        (1.2, 1.6, 0),
        *((D, on_L, E) for D, on_L in ((1.2 + Ev, 1), (0.9 - Ev, 0)) for E in (1, -1)),
    ]
    rows = []
    for x in range(int(left), int(right) + 1, 50):
        t, sway = x / 1e3, third.get("M_left", 0) / (right - left) * 2e3
        loads = [(D * dead["w"] + on_L * live["w"], E * sway) for D, on_L, E in factors]
        M = [w * (t * (L - t) / 2 - fixity * L * L / 12) + V * (t - L / 2) for w, V in loads]
        shears = [w * (L / 2 - t) + V for w, V in loads]
        rows.append({"x": x, "Mu_max": max(M), "Mu_min": min(M), "Vu": max(shears, key=abs), "shears": shears})
        rows[-1]["Tu"] = max(1.4, 1.2 + Ev) * third.get("t", 0) * (L / 2 - t)
    combinations = [{"name": f"C{i}", "seismic": bool(E)} for i, (_, _, E) in enumerate(factors)]
    return {key: value for key, value in beam.items() if key != "loads"} | {
        "envelope": rows,
        "combinations": combinations,
    }


@pytest.mark.parametrize("seed", SEEDS)
def test_loads_and_their_exact_envelope_agree(seed):
    beam, code = random_frame(seed)
    end = beam["supports"][1]["x"] + beam["supports"][1]["width"] / 2 - 50
    beam |= {"supports": beam["supports"][:2], "stirrups": beam["stirrups"][:3]}
    beam["loads"] = [*beam["loads"], {"case": "D", "w": 0}][:3]
    # 318-14 leaves the vertical earthquake out of capacity shear, which a table cannot do.
    beam["sds"] *= code != "aci318-14"
    for group in beam["bars"]:
        group["to"] = end
    by_loads, by_rows = Audit(beam, code), Audit(exact_rows(beam, code), code)
    decided = clauses(by_loads, "pass", "fail") - clauses(by_rows, "undecided") - clauses(by_loads, "undecided")
    assert ours(decided)
    assert clauses(by_loads, "fail") & decided == clauses(by_rows, "fail") & decided
    for clause in decided & {"18.6.5.1", "18.14.3.3", "9.5.1.1(c)"}:
        assert by_rows.measure(clause)[1:] == pytest.approx(by_loads.measure(clause)[1:], rel=5e-3)
