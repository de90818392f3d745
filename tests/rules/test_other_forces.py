"""Axial tension, horizontal shear and bending about the vertical axis, on a span between two columns."""

from math import cos, hypot, pi, sin, sqrt
from random import Random

import pytest
from drawn_beams import FC, FY, HOOKED, Audit, area, bars, beam, stirrups, supports, verdict

from beamcheck.kb.mechanics.biaxial import Web, failure_toward
from beamcheck.kb.mechanics.section import Materials

M2, V3, TENSION = "9.5.1.1(a)(M2)", "9.5.1.1(b)(V3)", "9.5.1.1(d)"
TOP, BOTTOM = bars("t", "top", 3, 20, -350, 7350, hooks=HOOKED), bars("b", "bottom", 3, 20, -350, 7350, hooks=HOOKED)
D, D_SIDE = 540, 240


def framed(w=40, hogging=120, spacing=200, other=None, **changes):
    """The clear span runs from 400 to 6600, so w = 40 sags it by 192.2 kN·m less the hogging."""
    rows = []
    for x in range(400, 6601, 310):
        Mu = w * (x - 400) * (6600 - x) / 2e6 - hogging
        rows.append({"x": x, "Mu_max": Mu, "Mu_min": Mu, "Vu": w * abs(3500 - x) / 1e3, **(other or {})})
    columns = supports(0, 7000, width=800, kind="column", breadth=800)
    drawn = {"bars": [TOP, BOTTOM], "stirrups": [stirrups(450, 6550, spacing)], "supports": columns}
    return beam(**{"loads": None, "envelope": rows, **drawn, **changes})


def phi_Mn_under(N, As):
    a = (As * FY - N * 1e3 / 0.9) / (0.85 * FC * 300)
    return 0.9 * (As * FY * (D - a / 2) - N * 1e3 / 0.9 * (300 - a / 2)) / 1e6


@pytest.mark.parametrize("code", ["aci318-14", "aci318-19", "aci318-25"])
def test_traces_of_every_force_leave_nothing_open(code):
    audit = Audit(framed(other={"Nu": -0.4, "V3": 0.2, "M2": 0.5}), code)
    assert audit.unmet == set()
    assert {audit.status(clause) for clause in (M2, V3, TENSION)} == {"pass"}


def test_tension_takes_from_the_moment_strength():
    assert Audit(framed(other={"Nu": -200})).measure("9.5.1.1(a)") == verdict(
        "pass", 120, phi_Mn_under(200, area(3, 20))
    )
    assert Audit(framed(other={"Nu": -260})).status("9.5.1.1(a)") == "fail"


def test_tension_that_cracks_the_section_makes_a_tie():
    cracking = 0.33 * sqrt(FC) * 180
    assert Audit(framed(other={"Nu": 1 - cracking})).status("9.5.2.1") == "pass"
    assert Audit(framed(other={"Nu": -1 - cracking})).status("9.5.2.1") == "undecided"


def test_tension_pulls_a_face_that_the_moment_leaves_in_compression():
    # At midspan 300 kN pulls the top by 300 × 0.24 = 72 kN·m, and 20.2 kN·m of sagging relieves it.
    heavy = {"hogging": 172, "other": {"Nu": -300}}
    ends = [bars("l", "top", 4, 25, -350, 3000), bars("r", "top", 4, 25, 4000, 7350), BOTTOM]
    light, enough = (Audit(framed(**heavy, bars=[*ends, bars("c", "top", 2, db, -350, 7350)])) for db in (10, 16))
    assert light.status(TENSION, "span:1:top") == "fail"
    assert light.worst(TENSION, "span:1:top").capacity == pytest.approx(0.9 * area(2, 10) * FY / 1e3)
    assert enough.status(TENSION, "span:1:top") == "pass"


def test_bars_that_meet_end_to_end_carry_no_tension_across():
    halves = [bars("l", "top", 3, 20, -350, 3500), bars("r", "top", 3, 20, 3500, 7350), BOTTOM]
    assert Audit(framed(hogging=172, other={"Nu": -200}, bars=halves)).status(TENSION, "span:1:top") == "fail"
    assert Audit(framed(hogging=172, other={"Nu": -20}, bars=halves)).status(TENSION, "span:1:top") == "pass"


def test_tension_must_be_anchored_at_a_pinned_end():
    def pinned(N, start):
        drawn = [bars("t", "top", 3, 20, start, 7000 - start), bars("b", "bottom", 4, 20, -350, 7350)]
        return Audit(framed(w=20, hogging=0, other={"Nu": -N}, bars=drawn, supports=supports(0, 7000, width=800)))

    assert pinned(200, 350).status(TENSION) == "fail"
    assert pinned(200, -350).status(TENSION) == pinned(1, 350).status(TENSION) == "pass"


def test_a_small_weak_axis_moment_adds_its_share():
    As = area(2, 20)
    phi_Mn2 = 0.9 * As * FY * (D_SIDE - As * FY / (1.7 * FC * 600)) / 1e6
    usage = 120 / phi_Mn_under(0, area(3, 20)) + 10 / phi_Mn2
    assert Audit(framed(other={"M2": 10})).measure(M2) == verdict("pass", usage, 1)


def test_a_larger_one_passes_by_the_tilted_axis_then_is_in_doubt_then_fails():
    # Every bar yielding, on a lever of half the width.
    ceiling = 0.9 * area(6, 20) * FY * 150 / 1e6
    statuses = [Audit(framed(other={"M2": size})).status(M2) for size in (45, 85, ceiling - 1, ceiling + 1)]
    assert statuses == ["pass", "undecided", "undecided", "fail"]


def test_a_stub_adds_nothing_to_the_weak_axis():
    stub = bars("s", "top", 2, 25, 400, 500, layer=2)
    assert Audit(framed(other={"M2": 85}, bars=[TOP, BOTTOM, stub])).status(M2) == "undecided"


def test_horizontal_shear_needs_close_stirrups_above_a_low_limit():
    low = 0.75 * 0.083 * sqrt(FC) * 600 * D_SIDE / 1e3
    assert Audit(framed(other={"V3": low - 0.5})).status(V3) == "pass"
    assert Audit(framed(other={"V3": low + 0.5})).status(V3) == "undecided"
    strength = 0.75 * (0.17 * sqrt(FC) * 600 + area(2, 10) * FY / 120) * D_SIDE / 1e3
    assert Audit(framed(spacing=120, other={"V3": 150})).measure(V3) == verdict("pass", 150, strength)
    assert Audit(framed(spacing=120, other={"V3": strength + 1})).status(V3) == "fail"


@pytest.mark.parametrize(("code", "status"), [("aci318-19", "fail"), ("aci318-14", "undecided")])
def test_two_heavy_shears_interact(code, status):
    def audit(size):
        return Audit(framed(w=110, hogging=300, spacing=120, other={"V3": size}), code)

    # Vu at d is 281.6 kN against 331.9, and φVn3 is 196.1: the shares are 0.85, and 0.48, 0.61 or 0.71.
    assert [audit(size).status("22.5.1.11") for size in (95, 120, 140)] == ["not_applicable", "pass", status]


def by_fibres(web, materials, angle, c):
    """(N, M3, M2) of a state of strain, summed over a grid of fibres."""
    across, down, n = -sin(angle), cos(angle), 120
    top = min(u * across + v * down for u in (-web.bw / 2, web.bw / 2) for v in (0, web.h))
    grid = [((i + 0.5) / n * web.bw - web.bw / 2, (j + 0.5) / n * web.h) for i in range(n) for j in range(n)]
    fibre = -materials.block_stress * web.bw * web.h / n**2
    forces = [(fibre, u, v) for u, v in grid if u * across + v * down - top < materials.beta1 * c]
    for u, v, size in web.bars:
        forces.append((size * min(max(600 * (u * across + v * down - top - c) / c, 0), materials.fy), u, v))
    return (
        sum(f for f, _, _ in forces),
        sum(f * (v - web.h / 2) for f, _, v in forces),
        -sum(f * u for f, u, _ in forces),
    )


@pytest.mark.parametrize("seed", range(8))
def test_the_tilted_axis_agrees_with_a_grid_of_fibres(seed):
    random = Random(seed)
    bw, h, N = random.uniform(250, 600), random.uniform(400, 800), random.uniform(0, 1e5)
    layers = ((60, random.uniform(200, 800)), (h - 60, random.uniform(200, 800)))
    web = Web(bw, h, h / 2, tuple((u * (bw / 2 - 60), v, size) for u in (-1, 0, 1) for v, size in layers))
    materials, aim = Materials(23.8, 0.85, 0.003, 420, 2e5), random.uniform(0.1, pi - 0.1)
    failure = failure_toward(web, materials, N, cos(aim), sin(aim))
    axial, M3, weak = by_fibres(web, materials, failure.angle, failure.c)
    assert axial == pytest.approx(N, abs=0.02 * failure.push)
    assert hypot(M3 - failure.moment * cos(aim), weak - failure.moment * sin(aim)) < 0.02 * failure.moment


@pytest.mark.parametrize(("at_tip", "unmet"), [(3, set()), (20, {"9.6.1.2"})])
def test_a_slab_may_leave_a_little_sagging_at_a_tip(at_tip, unmet):
    rows = []
    for x in range(400, 2401, 200):
        out = (2400 - x) / 1e3
        Mu = at_tip - 10 * out - 10 * out**2
        rows.append({"x": x, "Mu_max": Mu, "Mu_min": Mu, "Vu": 10 + 20 * out, "Nu": -80, "V3": 0.5, "M2": 0.5})
    balcony = beam(
        loads=None,
        envelope=rows,
        supports=supports(0, width=800, kind="fixed"),
        end=2400,
        section={"bw": 300, "h": 450, "cover": 40},
        bars=[bars("t", "top", 3, 16, -350, 2360, hooks={"start": 90}), bars("b", "bottom", 2, 16, -350, 2360)],
        stirrups=[stirrups(450, 2350, 150)],
    )
    audit = Audit(balcony)
    assert audit.status("9.5.1.1(a)") == "pass"
    assert audit.unmet == unmet
