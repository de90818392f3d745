"""Whole beams for the clauses on cutoff, anchorage, shear and stirrups. Expected values are worked out here."""

from math import sqrt

import pytest
from drawn_beams import FC, FY, Audit, area, bars, beam, moment, stirrups, supports, verdict

D = 537.5
TOP = bars("t", "top", 2, 12, -160, 7160)
# A D25 bottom bar with its confinement at the cap of 2.5.
LD = FY * 25 / (1.1 * sqrt(FC) * 2.5)
WIDE = {"bw": 340, "h": 600, "cover": 40}


def cutoff(As, w=52.0, b=300):
    """Where the moment of the 7 m span reaches the strength of this steel."""
    return 1000 * (3.5 - sqrt(3.5**2 - 2 * 0.9 * moment(As, D, b) / w))


def cut(start, **changes):
    drawn = [
        bars("a", "bottom", 2, 25, -160, 7160),
        bars("b", "bottom", 2, 25, start, 6500, **changes.pop("b", {})),
        TOP,
    ]
    return Audit(beam(loads=[{"case": "U", "w": 52}], bars=drawn, **changes))


def test_a_bar_must_run_d_past_its_theoretical_cutoff():
    x = cutoff(area(2, 25))
    assert cut(int(x - D)).measure("9.7.3.3", "b:start") == verdict("pass", D, x - int(x - D))
    assert cut(int(x - D) + 1).status("9.7.3.3", "b:start") == "fail"


def test_a_bent_bar_counts_as_far_as_mid_depth_and_is_outside_the_tension_zone_rule():
    audit = cut(950, b={"bends": {"start": {"angle": 45, "tail": 300}}})
    assert audit.measure("9.7.3.3", "b:start") == verdict("pass", D, cutoff(area(2, 25)) - 950 + D - 300)
    assert audit.status("9.7.3.5", "b:start") == "not_applicable"
    assert audit.worst("9.7.3.7").capacity == pytest.approx(cutoff(area(2, 25)) - 950 + 475 * sqrt(2) + 300, rel=1e-3)


@pytest.mark.parametrize("laps", [None, [{"bars": ["a", "b"]}]])
@pytest.mark.parametrize(("overlap", "status"), [(1, "fail"), (930, "fail"), (945, "pass")])
def test_a_handover_is_a_class_b_lap_whether_declared_or_not(overlap, status, laps):
    drawn = [bars("a", "bottom", 3, 25, -160, 3000 + overlap), bars("b", "bottom", 3, 25, 3000, 7160), TOP]
    audit = Audit(beam(section=WIDE, bars=drawn, laps=laps, stirrups=[stirrups(200, 6800, 150)]))
    assert audit.measure("25.5.2.1") == verdict(status, 1.3 * LD, overlap)
    assert audit.unmet <= {"25.5.2.1", "9.6.1.2"} and bool(audit.unmet) == (status == "fail")
    assert audit.worst("9.5.1.1(a)").capacity == pytest.approx(0.9 * moment(area(3, 25), D, 340), rel=1e-3)


@pytest.mark.parametrize("gap", [0, 50])
def test_a_gap_between_two_groups_fails_in_flexure(gap):
    drawn = [bars("a", "bottom", 3, 25, -160, 3000), bars("b", "bottom", 3, 25, 3000 + gap, 7160), TOP]
    assert Audit(beam(bars=drawn)).worst("9.5.1.1(a)").capacity == 0


def fixed(top, **changes):
    drawn = [bars("a", "bottom", 3, 20, -360, 6360), *top]
    ends = supports(0, 6000, width=800, kind="fixed")
    return Audit(
        beam(supports=ends, bars=drawn, stirrups=[stirrups(400, 5600, 200)], loads=[{"case": "U", "w": 70}], **changes)
    )


def test_top_bars_must_be_developed_in_a_fixed_end():
    hooked = fixed([bars("t", "top", 2, 25, -360, 6360, hooks={"start": 90})])
    ldh = FY * 1.25 * (FC / 105 + 0.6) * 25**1.5 / (23 * sqrt(FC))
    assert hooked.measure("9.7.3.2", "t:start") == verdict("pass", ldh, 760)
    assert hooked.measure("9.7.3.2", "t:end") == verdict("fail", 1.3 * LD, 760)


def test_light_bars_that_overlap_the_support_bars_past_their_cutoff_are_no_lap():
    top = [
        bars("t", "top", 2, 25, -360, 1850, hooks={"start": 90}),
        bars("u", "top", 2, 25, 4150, 6360, hooks={"end": 90}),
        bars("h", "top", 2, 12, 1200, 4800),
    ]
    audit = fixed(top)
    assert audit.measure("9.7.3.3", "t:end") == verdict("pass", 538.7, 1850 - 3000 * (1 - 1 / sqrt(3)))
    assert not audit.unmet


def test_in_a_lateral_system_only_developed_bottom_bars_count_at_the_support():
    top = [bars("t", "top", 2, 25, -360, 6360, hooks={"start": 90, "end": 90})]
    short = {"section": {"bw": 300, "h": 600, "cover": 40}, "steel": {"fy": 520, "fyt": FY}}
    assert fixed(top, **short).status("9.7.3.8.2") == "pass"
    assert fixed(top, lateral_system=True, **short).measure("9.7.3.8.2") == verdict("fail", area(3, 20) / 4, 0)


def test_a_precast_beam_needs_its_bars_to_the_middle_of_the_bearing():
    drawn = [bars("a", "bottom", 4, 25, 20, 7160), TOP]
    assert Audit(beam(bars=drawn)).status("9.7.3.8.1") == "pass"
    assert Audit(beam(bars=drawn, precast=True)).status("9.7.3.8.1") == "fail"


def test_a_hook_past_the_centre_of_a_simple_support_lifts_the_limit_on_bar_size():
    def at_A(**more):
        return Audit(beam(bars=[bars("a", "bottom", 4, 25, -160, 7160, **more), TOP])).worst(
            "9.7.3.8.3", "support:A:right"
        )

    assert at_A().capacity == pytest.approx(1.3 * moment(area(4, 25), D, 300) / 140 * 1000 + 160, rel=1e-3)
    assert at_A(hooks={"start": 90}).status == "not_applicable"


def test_a_cantilever_passes_with_its_bars_one_cover_short_of_a_loaded_tip():
    drawn = [bars("t", "top", 3, 20, -460, 2960, hooks={"start": 90}), bars("a", "bottom", 2, 12, -460, 2960)]
    loads = [{"case": "U", "P": 60, "x": 3000}]
    wall = supports(0, width=1000, kind="fixed")
    audit = Audit(beam(supports=wall, length=3000, loads=loads, bars=drawn, stirrups=[stirrups(550, 2950, 200)]))
    assert not audit.unmet
    assert audit.measure("9.5.1.1(a)") == verdict("pass", 60 * 2.5, 0.9 * moment(area(3, 20), 540, 300))


@pytest.mark.parametrize(
    ("changes", "Vu"),
    [
        ({}, 40 * (3.3 - D / 1000)),
        ({"loaded_on": "bottom"}, 40 * 3.3),
        ({"supports": supports(0, 7000, kind="girder", girder={"h": 1300})}, 40 * 3.3),
        ({"loads": [{"case": "U", "w": 40}, {"case": "U", "P": 70, "x": 700}]}, 40 * 3.3 + 63),
    ],
)
def test_the_shear_at_d_serves_only_where_the_standard_allows(changes, Vu):
    assert Audit(beam(**changes)).worst("9.5.1.1(b)").demand == pytest.approx(Vu, rel=1e-3)


def given(Nu=0, rows=((0, 0, 100), (3500, 350, 100), (3500, 350, -100), (7000, 0, -100)), **changes):
    envelope = [{"x": x, "Mu_max": M, "Mu_min": 0, "Vu": V, "Nu": Nu} for x, M, V in rows]
    return Audit(beam(loads=None, envelope=envelope, **changes))


@pytest.mark.parametrize("Nu", [300, -200])
def test_axial_force_changes_the_concrete_s_shear_strength(Nu):
    Vc = (0.17 * sqrt(FC) + Nu * 1e3 / (6 * 300 * 600)) * 300 * D
    assert given(Nu).worst("9.5.1.1(b)").capacity == pytest.approx(
        0.75e-3 * (Vc + area(2, 10) * FY * D / 200), rel=1e-3
    )


def test_an_axial_force_that_the_rules_do_not_cover_is_undecided():
    assert [given(Nu).status("9.5.2.1") for Nu in (300, 600)] == ["pass", "undecided"]


def test_strong_stirrups_count_only_up_to_the_cap():
    assert given(steel={"fy": FY, "fyt": 550}).worst("9.5.1.1(b)").capacity == given().worst("9.5.1.1(b)").capacity


def test_rows_that_leave_a_gap_or_hide_a_peak_are_undecided():
    assert given(rows=((0, 0, 100), (3500, 350, 100))).status("9.5.1.1(b)") == "undecided"
    # 240 kN at each end implies 420 kN·m at midspan, above the 335 kN·m that the bars give.
    assert (
        given(rows=((0, 0, 240), (100, 24, 233), (6900, 24, -233), (7000, 0, -240))).status("9.5.1.1(a)") == "undecided"
    )
    assert given(rows=((0, 0, 240), (7000, 0, 240))).unmet >= {"9.5.1.1(a)"}


def test_what_beam_theory_does_not_describe_is_left_to_an_engineer():
    assert Audit(beam(profile="tapered")).status("9.7.3.6") == "undecided"
    assert Audit(beam(section={"bw": 300, "h": 1700, "cover": 40})).status("9.9.1.1") == "undecided"
    assert Audit(beam(loads=[{"case": "U", "P": 100, "x": 1300}])).status("9.9.1.1") == "undecided"


@pytest.mark.parametrize(
    ("zone", "changes", "clause", "status"),
    [
        ({"hook": 0}, {}, "25.7.1.3", "fail"),
        ({"legs": 3}, {}, "25.7.1.3", "fail"),
        ({"hook": None}, {}, "25.7.1.3", "undecided"),
        ({"tail": 74}, {}, "25.3.2", "fail"),
        ({"shape": "two_piece"}, {"perimeter": True}, "25.7.1.6", "fail"),
        ({"shape": "two_piece"}, {"perimeter": True, "section": {**WIDE, "bf": 900, "hf": 120}}, "25.7.1.6", "pass"),
        ({"shape": "lapped_u", "hook": 0, "lap": 389}, {}, "25.7.1.7", "fail"),
        ({"shape": "lapped_u", "hook": 0, "lap": 390}, {}, "25.7.1.7", "pass"),
        ({"shape": "lapped_u", "hook": 0, "lap": 390}, {"perimeter": True}, "25.7.1.6", "fail"),
    ],
)
def test_stirrup_details(zone, changes, clause, status):
    assert Audit(beam(stirrups=[stirrups(200, 6800, 200, **zone)], **changes)).status(clause) == status


def test_a_flange_counts_in_sagging_up_to_its_effective_width():
    audit = Audit(beam(section={"bw": 300, "h": 600, "cover": 40, "bf": 3000, "hf": 150}))
    assert audit.worst("9.5.1.1(a)").capacity == pytest.approx(0.9 * moment(area(4, 25), D, 300 + 6600 / 4), rel=1e-3)


def test_a_second_layer_lowers_d():
    audit = cut(500, b={"layer": 2})
    assert audit.worst("9.5.1.1(a)", "bottom:500..6500").capacity == pytest.approx(
        0.9 * moment(area(4, 25), D - 25, 300), rel=1e-3
    )


# Mu rises by 60 kN·m a metre, through zero at x = 1400.
LINEAR = [(400, -60, 60), (3500, 126, 60), (3500, 126, -60), (6600, -60, -60)]


@pytest.mark.parametrize("Nu", [0, -0.01, -100])
def test_axial_tension_moves_a_cutoff_past_the_point_of_inflection(Nu):
    """The top bars carry their share of Nu until the sagging moment reaches Nu × (d - h / 2), 0.24 m."""
    rows = [{"x": x, "Mu_max": M, "Mu_min": M, "Vu": V, "Nu": Nu} for x, M, V in LINEAR]
    drawn = [bars("a", "bottom", 3, 20, -360, 7360), bars("t", "top", 3, 20, -360, 2400, hooks={"start": 90})]
    audit = Audit(beam(supports=supports(0, 7000, width=800, kind="fixed"), loads=None, envelope=rows, bars=drawn))
    assert audit.worst("9.7.3.3", "t:end").capacity == pytest.approx(2400 - 1400 + Nu * 0.24 / 60 * 1000, rel=1e-3)
