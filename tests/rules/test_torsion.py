"""Torsion on whole beams: 350 by 650, with a point torque at midspan that each half shares."""

from math import hypot, sqrt

import pytest
from drawn_beams import FC, FY, HOOKED, Audit, area, bars, beam, side_bars, stirrups, supports, verdict

ROOT = sqrt(FC)
D = 650 - 40 - 12 - 12.5
AOH, PH = 258 * 558, 2 * (258 + 558)
OUTLINE = (350 * 650) ** 2 / 2000
THRESHOLD = 0.75 * 0.083 * ROOT * OUTLINE / 1e6


def twisted(Tu=30, w=20, spacing=150, zone=None, **changes):
    drawn = {
        "section": {"bw": 350, "h": 650, "cover": 40},
        "supports": supports(0, 7000, width=800),
        "loads": [{"case": "U", "w": w}, {"case": "U", "T": 2 * Tu, "x": 3500}],
        "bars": [
            bars("a", "bottom", 3, 25, -360, 7360, hooks=HOOKED),
            bars("t", "top", 2, 16, -360, 7360, hooks=HOOKED),
        ],
        "side_bars": [side_bars(1, 16, -360, 7360, hooks=HOOKED)],
        "stirrups": [stirrups(400, 6600, spacing, 12, **(zone or {}))],
    }
    return Audit(beam(**{**drawn, **changes}))


def stirrup_torque(At_s):
    return 0.75 * 2 * 0.85 * AOH * At_s * FY / 1e6


def test_a_beam_detailed_for_torsion_passes():
    audit = twisted()
    assert audit.unmet == set()
    assert audit.measure("9.7.6.3.3") == verdict("pass", 150, PH / 8)


def test_torque_below_the_threshold_is_ignored():
    assert twisted(0.99 * THRESHOLD, side_bars=[], zone={"shape": "open"}).status("9.5.1.1(c)") == "not_applicable"
    assert {"9.5.1.1(c)", "9.7.6.3.1", "25.7.1.6"} <= twisted(1.01 * THRESHOLD, zone={"shape": "open"}).unmet


def test_the_stirrups_limit_the_torque():
    capacity = stirrup_torque(area(1, 12) / 200)
    assert twisted(45, spacing=200).measure("9.5.1.1(c)") == verdict("fail", 45, capacity)


def test_shear_takes_its_share_of_the_stirrups_first():
    Vu = 60 * (3100 - D)
    Av_s = (Vu / 0.75 - 0.17 * ROOT * 350 * D) / (FY * D)
    bottom = bars("a", "bottom", 4, 28, -360, 7360, depth=D, hooks=HOOKED)
    top, sides = bars("t", "top", 2, 20, -360, 7360, hooks=HOOKED), side_bars(2, 20, -360, 7360, hooks=HOOKED)
    audit = twisted(43, 60, 200, bars=[bottom, top], side_bars=[sides])
    assert audit.measure("9.5.1.1(c)") == verdict("fail", 43, stirrup_torque(area(1, 12) / 200 - Av_s / 2))


def test_bending_takes_its_share_of_the_bars_first():
    Mu = 45 * 7000**2 / 8
    As_required = 0.85 * FC * 350 / FY * (D - sqrt(D**2 - 2 * Mu / (0.9 * 0.85 * FC * 350)))
    Al = area(2, 16) + 2 * (area(3, 25) - As_required)
    capacity = 0.75 * 2 * 0.85 * AOH * Al * FY / PH / 1e6
    assert twisted(40, 45, 100).measure("9.5.1.1(c)") == verdict("fail", 40, capacity)


@pytest.mark.parametrize(("Tu", "status"), [(30, "pass"), (75, "fail")])
def test_size_of_the_section(Tu, status):
    stress = hypot(20 * (3100 - D) / (350 * D), Tu * 1e6 * PH / (1.7 * AOH**2))
    assert twisted(Tu).measure("22.7.7.1") == verdict(status, stress, 0.75 * (0.17 + 0.66) * ROOT)


def test_compatibility_torque_is_cut_back_to_cracking():
    finding = twisted(75, torsion="compatibility").worst("9.5.1.1(c)")
    assert (finding.status, finding.demand) == ("pass", pytest.approx(0.75 * 0.33 * ROOT * OUTLINE / 1e6))


def test_least_torsion_steel():
    At_s = 30 / stirrup_torque(1)
    Al_min = 0.42 * ROOT * 350 * 650 / FY - At_s * PH
    assert twisted().measure("9.6.4.3") == verdict("pass", Al_min, area(2, 16) + 2 * area(2, 16))
    light = [bars("a", "bottom", 3, 25, -360, 7360, hooks=HOOKED), bars("t", "top", 2, 10, -360, 7360)]
    assert twisted(bars=light, side_bars=[]).measure("9.6.4.3") == verdict("fail", Al_min, 2 * area(2, 10))
    thin = twisted(spacing=200, zone={"size": "D6"})
    assert thin.measure("9.6.4.2") == verdict("fail", 0.35 * 350 * 200 / FY, area(2, 6))


def test_bars_go_round_the_perimeter():
    assert twisted().status("9.7.5.1") == "pass"
    assert twisted(side_bars=[]).measure("9.7.5.1") == verdict("fail", 650 - 2 * 52 - 16, 300)
    assert twisted(side_bars=[side_bars(1, 8, -360, 7360)]).measure("9.7.5.2") == verdict("fail", 9.5, 8)
    assert twisted(spacing=220).measure("9.7.6.3.3") == verdict("fail", 220, PH / 8)


def test_torsion_bars_must_be_developed_at_the_supports():
    short = [bars("a", "bottom", 3, 25, 200, 6800), bars("t", "top", 2, 16, 200, 6800)]
    audit = twisted(bars=short, side_bars=[side_bars(1, 16, 200, 6800)])
    assert audit.measure("9.7.5.4") == verdict("fail", 30 / stirrup_torque(1) * PH, 0)


@pytest.mark.parametrize(("closed_to", "status"), [(1950, "pass"), (1900, "fail")])
def test_closed_stirrups_run_on_by_the_width_plus_d(closed_to, status):
    """A torque of 9 at x = 1000 is above the threshold to its left only, so they must reach 1000 + 350 + 585.5."""
    zones = [stirrups(400, closed_to, 150, 12), stirrups(closed_to, 6600, 150, 12, shape="open")]
    audit = twisted(loads=[{"case": "U", "w": 20}, {"case": "U", "T": 14, "x": 1000}], stirrups=zones)
    assert audit.status("9.7.6.3.1") == status


def test_torque_in_given_forces_is_checked():
    rows = [{"x": x, "Mu_max": 0, "Mu_min": 0, "Vu": 0, "Tu": -45} for x in (0, 7000)]
    audit = twisted(spacing=200, loads=None, envelope=rows)
    assert audit.measure("9.5.1.1(c)") == verdict("fail", 45, stirrup_torque(area(1, 12) / 200))


def spread(t, *more):
    return {"loads": [{"case": "U", "w": 20}, {"case": "U", "t": t}, *more], "side_bars": []}


def test_a_spread_torque_is_taken_at_d():
    t = THRESHOLD / (3100 - D) * 1e3
    assert twisted(**spread(0.99 * t)).status("9.7.5.1") == "not_applicable"
    assert twisted(**spread(1.01 * t)).worst("9.5.1.1(c)").demand == pytest.approx(1.01 * THRESHOLD, rel=1e-3)


@pytest.mark.parametrize(("x", "distance"), [(900, 0), (1100, D)])
def test_a_point_torque_within_d_keeps_the_section_at_the_face(x, distance):
    finding = twisted(**spread(5, {"case": "U", "T": 0.5, "x": x})).worst("22.7.7.1", "segment:400..6600")
    Tu = 5 * (3100 - distance) / 1e3 + 0.5 * (7000 - x) / 7000
    assert finding.demand == pytest.approx(hypot(20 * (3100 - D) / (350 * D), Tu * 1e6 * PH / (1.7 * AOH**2)), rel=1e-3)


def test_a_steep_fall_between_given_rows_is_a_point_torque():
    rows = [{"x": x, "Mu_max": 0, "Mu_min": 0, "Vu": 0, "Tu": T} for x, T in ((400, 45), (1900, 5), (6600, 5))]
    assert twisted(loads=None, envelope=rows).worst("9.5.1.1(c)").demand == pytest.approx(45)


def test_an_overhang_sheds_no_torque():
    drawn = [bars(mark, face, 3, 25, -360, 9460, hooks=HOOKED) for mark, face in (("a", "bottom"), ("t", "top"))]
    loads = [{"case": "U", "w": 20}, {"case": "U", "T": 75, "x": 9300}]
    changes = {"length": 9500, "loads": loads, "bars": drawn, "side_bars": [side_bars(1, 16, -360, 9460)]}
    audit = twisted(torsion="compatibility", stirrups=[stirrups(400, 9450, 150, 12)], **changes)
    assert audit.measure("9.5.1.1(c)") == verdict("fail", 75, stirrup_torque(area(1, 12) / 150))


def test_side_bars_that_stop_at_the_face_add_nothing_there():
    audit = twisted(side_bars=[side_bars(1, 16, 400, 6600)])
    assert audit.worst("9.7.5.4").capacity == pytest.approx(2 * area(2, 16))
    assert audit.status("9.7.5.1") == "fail"


@pytest.mark.parametrize(("overlap", "counted"), [(0, 0), (300, 0), (1200, 1)])
def test_side_bars_are_carried_on_by_a_full_lap_and_count_once(overlap, counted):
    left = side_bars(1, 16, -360, 2000 + overlap, hooks={"start": 90})
    right = side_bars(1, 16, 2000, 7360, mark="r", hooks={"end": 90})
    finding = twisted(side_bars=[left, right]).worst("9.6.4.3")
    assert finding.capacity == pytest.approx((2 + counted) * area(2, 16))


def test_side_bars_may_stop_the_width_plus_d_past_their_need():
    loads = [{"case": "U", "w": 20}, {"case": "U", "T": 14, "x": 1000}]
    assert (
        twisted(loads=loads, side_bars=[side_bars(1, 16, -360, 1950, hooks={"start": 90})]).status("9.7.5.1") == "pass"
    )
    assert (
        twisted(loads=loads, side_bars=[side_bars(1, 16, -360, 1900, hooks={"start": 90})]).status("9.7.5.1") == "fail"
    )


def test_the_core_follows_each_face_s_cover():
    section = {"bw": 350, "h": 650, "cover": 40, "cover_bottom": 75, "cover_side": 50}
    assert twisted(section=section).measure("9.7.6.3.3") == verdict("pass", 150, 2 * (238 + 523) / 8)
