"""Hooks, end cover, changes of section, flange bars, and drawings that leave something out."""

from math import sqrt

import pytest
from drawn_beams import FC, FY, HOOKED, Audit, area, bars, beam, moment, side_bars, stirrups, supports, verdict

TOP = bars("t", "top", 2, 12, -160, 7160)
ENDS = "20.5.1.3.1(ends)"
LDH = FY * (FC / 105 + 0.6) * 20**1.5 / (23 * sqrt(FC))


def on_columns(*drawn, ties=None, xs=(0, 7000), **changes):
    columns = supports(*xs, kind="column", stiffness=2e5, breadth=500, **({"ties": ties} if ties else {}))
    return Audit(beam(supports=columns, bars=list(drawn), **changes))


@pytest.mark.parametrize(
    ("ties", "status", "psi_r"),
    [
        (None, "undecided", 1),
        ({"count": 0}, "fail", 1.6),
        ({"size": "D10", "legs": 2, "count": 3, "spacing": 100}, "pass", 1),
        ({"size": "D10", "legs": 2, "count": 9, "spacing": 160}, "fail", 1.6),
    ],
)
def test_only_ties_that_are_given_and_within_reach_shorten_a_hook(ties, status, psi_r):
    """Three D20 need 0.4 × 942 = 377 mm² within 300 mm. A tie is 157 mm²."""
    drawn = bars("t", "top", 3, 20, -150, 7150, hooks=HOOKED), bars("a", "bottom", 3, 20, -150, 7150)
    found = on_columns(*drawn, ties=ties).worst("9.7.3.2", "t:start")
    assert found.status == status
    assert found.missing == ["supports[0].ties"] if ties is None else found.demand == pytest.approx(psi_r * LDH, 1e-3)


def test_a_hook_at_a_girders_end_has_the_side_cover_that_is_given():
    def ldh(**side):
        girders = supports(0, 7000, kind="girder", stiffness=5e4, girder={"h": 800}, **side)
        drawn = [bars("t", "top", 2, 20, -160, 7160, hooks=HOOKED), bars("a", "bottom", 4, 20, -160, 7160)]
        return Audit(beam(supports=girders, bars=drawn)).worst("9.7.3.2", "t:start").demand

    assert (ldh(), ldh(side_cover=50)) == pytest.approx((LDH, 1.25 * LDH), rel=1e-3)


@pytest.mark.parametrize(("start", "status"), [(-160, "pass"), (-161, "fail")])
def test_a_bars_end_needs_its_cover(start, status):
    audit = Audit(beam(bars=[bars("a", "bottom", 4, 25, start, 7160), TOP]))
    assert audit.measure(ENDS, "a:start") == verdict(status, 40, start + 200)


@pytest.mark.parametrize(
    ("bw", "h", "hook", "unmet"),
    [(300, 490, 90, set()), (300, 489, 90, {"hook-fit"}), (300, 400, 90, {ENDS}), (300, 400, 180, set())],
)
def test_a_hooks_tail_must_fit(bw, h, hook, unmet):
    """A D25 turns up 16 db = 400 mm from 50 mm above the soffit, and needs 40 mm over it."""
    drawn = [bars("a", "bottom", 2, 25, -160, 7160, hooks={"start": hook}), TOP]
    audit = Audit(beam(section={"bw": bw, "h": h, "cover": 40}, bars=drawn, loads=None))
    assert audit.unmet & {ENDS, "hook-fit"} == unmet


def two_spans(first, second, *bottom):
    sections = [{"bw": bw, "h": h, "cover": 40} for bw, h in (first, second)]
    zones = [stirrups(250, 6750, 150), stirrups(7250, 11750, 150)]
    top = bars("t", "top", 4, 16, -160, 12160, hooks=HOOKED)
    return on_columns(top, *bottom, xs=(0, 7000, 12000), section=sections, stirrups=zones)


def sagging_strength(audit, x0, x1):
    found = [f for f in audit.findings if f.clause == "9.5.1.1(a)" and f.subject.startswith("bottom") and x0 < f.x < x1]
    return min(f.capacity for f in found)


def test_bottom_bars_keep_their_level_in_a_deeper_span_and_do_not_enter_a_shallower_one():
    through = bars("a", "bottom", 3, 20, -160, 12160)
    into_deeper = two_spans((300, 500), (300, 700), through)
    assert sagging_strength(into_deeper, 8000, 11000) == pytest.approx(0.9 * moment(area(3, 20), 440, 300), rel=1e-3)
    into_shallower = two_spans((300, 700), (300, 500), through)
    assert sagging_strength(into_shallower, 8000, 11000) == 0
    assert into_shallower.status("straight-bars", "a:end") == "undecided"
    assert "9.7.3.6" not in into_deeper.unmet | into_shallower.unmet


def test_bars_at_different_levels_make_no_contact_lap():
    drawn = bars("a", "bottom", 3, 20, -160, 7160), bars("b", "bottom", 3, 20, 5500, 12160)
    sections = [{"bw": 300, "h": h, "cover": 40} for h in (700, 500)]
    audit = on_columns(*drawn, xs=(0, 7000, 12000), section=sections, laps=[{"bars": ["a", "b"]}])
    assert (audit.status("25.5.1.3"), audit.worst("25.5.1.3").demand) == ("fail", 200)


def test_bars_do_not_run_straight_through_a_change_of_width():
    through, corners = bars("a", "bottom", 3, 20, -160, 12160), bars("c", "bottom", 2, 16, -160, 7100)
    assert two_spans((350, 600), (300, 600), through).status("straight-bars") == "pass"
    assert two_spans((450, 600), (300, 600), through).measure("straight-bars", "support:B:a") == ("undecided", 75, 25)
    assert (
        two_spans((450, 600), (300, 600), through, corners).status("straight-bars", "support:B:a") == "not_applicable"
    )


@pytest.mark.parametrize(("spread", "status"), [(660, "pass"), (661, "fail")])
def test_top_bars_in_the_flange_count_for_strength_and_leave_the_web_room(spread, status):
    drawn = (
        bars("t", "top", 3, 20, -160, 7160, hooks=HOOKED),
        bars("f", "top", 4, 12, -160, 7160, spread=spread, hooks=HOOKED),
    )
    section = {"bw": 300, "h": 600, "cover": 40, "bf": 1200, "hf": 120}
    audit = on_columns(*drawn, bars("a", "bottom", 3, 20, -160, 7160), section=section)
    assert audit.measure("24.3.4") == verdict(status, spread, 660)
    assert audit.worst("25.2.1", "span:1:t").capacity == 70
    As = area(3, 20) + area(4, 12)
    d = (area(3, 20) * 540 + area(4, 12) * 544) / As
    hogging = next(f for f in audit.findings if f.clause == "9.5.1.1(a)" and f.subject.startswith("top"))
    assert hogging.capacity == pytest.approx(0.9 * moment(As, d, 300), rel=1e-3)


def test_each_cover_sets_its_own_side():
    section = {"bw": 300, "h": 600, "cover": 40, "cover_bottom": 75, "cover_side": 30}
    audit = Audit(beam(section=section, bars=[bars("a", "bottom", 2, 32, -160, 7160), TOP]))
    assert audit.worst("9.5.1.1(a)").capacity == pytest.approx(0.9 * moment(area(2, 32), 499, 300), rel=1e-3)
    assert audit.worst("25.2.1", "span:1:a").capacity == 220 - 64
    confinement = (40 + 16 + 40 * area(2, 10) / 200 / 2) / 32
    assert audit.worst("9.7.3.2").demand == pytest.approx(FY * 32 / (1.1 * sqrt(FC) * confinement), rel=1e-3)


@pytest.mark.parametrize(("P", "status"), [(200, "fail"), (20, "pass")])
def test_a_point_load_is_a_peak_only_where_the_bars_carry_nearly_their_greatest_stress(P, status):
    """Bar b has 700 mm at the load. Mu there is 98% of the peak under 200 kN, and 77% under 20 kN."""
    w = 4 if P == 200 else 50
    loads = [{"case": "U", "w": w}, *({"case": "U", "P": P, "x": x} for x in (1700, 5300))]
    drawn = [bars("a", "bottom", 2, 28, -160, 7160), bars("b", "bottom", 2, 28, 1000, 6000), TOP]
    assert Audit(beam(bars=drawn, loads=loads)).status("9.7.3.2", "b:start") == status


def test_a_cut_length_that_is_not_given_is_asked_for_and_never_invented():
    """Two D25 give 188.7 kN·m, which 40 kN/m reaches at x = 1822 mm."""
    cutoff = 3500 - 1000 * sqrt(3.5**2 - 2 * 0.9 * moment(area(2, 25), 537.5, 300) / 40)
    extra = bars("b", "bottom", 2, 25, 200, 6800, not_given=["from", "to"])
    audit = Audit(beam(bars=[bars("a", "bottom", 2, 25, -160, 7160), extra, TOP]))
    assert audit.worst("cut-length", "b:end").demand == pytest.approx(7000 - cutoff + 537.5 - 200, rel=1e-3)
    assert audit.measure("9.7.3.3", "b:start") == ("undecided", 537.5, None)
    assert not [f for f in audit.findings if f.status == "fail"]
    assert not [f for f in audit.findings if f.status == "pass" and f.subject.startswith("b:") and f.clause < "9.7.3.5"]


def test_a_drawing_with_no_loads_gets_every_check_of_its_bars_that_needs_none():
    sound = Audit(beam(loads=None, perimeter=False))
    decided = ("25.2.1", "9.7.2.2", "9.7.3.8.1", "9.7.7.2", ENDS)
    assert {sound.status(clause) for clause in decided} == {"pass"}
    assert not [c for c in sound.unmet if c.startswith(("25.2", "25.3", "25.4.3", "25.4.4", "25.5", "25.6", "9.7.3.7"))]
    crowded = Audit(beam(loads=None, bars=[bars("a", "bottom", 6, 25, 100, 7160), TOP]))
    assert crowded.status("25.2.1") == crowded.status("9.7.3.8.1") == "fail"


@pytest.mark.parametrize(("overlap", "status"), [(2000, "pass"), (300, "undecided")])
def test_with_no_loads_a_short_overlap_may_or_may_not_be_a_lap(overlap, status):
    drawn = [bars("a", "bottom", 2, 25, -160, 3000 + overlap), bars("b", "bottom", 2, 25, 3000, 7160), TOP]
    assert Audit(beam(loads=None, bars=drawn)).status("25.5.2.1") == status


@pytest.mark.parametrize("loads", [None, [{"case": "U", "w": 30}]])
def test_bars_of_unknown_length_are_not_taken_to_crowd_or_to_add_to_one_another(loads):
    drawn = [
        bars("a", "bottom", 2, 16, -160, 7160),
        bars("l", "bottom", 2, 25, -160, 3500, not_given=["to"]),
        bars("m", "bottom", 2, 25, 200, 6800, not_given=["from", "to"]),
        bars("t", "top", 3, 20, -160, 7160, hooks=HOOKED),
    ]
    audit = on_columns(*drawn, loads=loads)
    assert audit.status("25.2.1") == "undecided" and not [f for f in audit.findings if f.status == "fail"]


@pytest.mark.parametrize(("at_midspan", "status"), [(1, "pass"), (2, "fail")])
def test_bars_of_unknown_length_that_all_pass_midspan_do_crowd_one_another(at_midspan, status):
    """Inside the stirrups there are 200 mm: four D25 leave gaps of 33 mm, and five leave 19."""
    drawn = [
        bars("a", "bottom", 2, 25, -160, 7160),
        bars("l", "bottom", 1, 25, -160, 6800, not_given=["to"]),
        bars("m", "bottom", at_midspan, 25, 200, 6800, not_given=["from", "to"]),
        TOP,
    ]
    assert Audit(beam(loads=None, bars=drawn)).status("25.2.1") == status


@pytest.mark.parametrize(("overlap", "status"), [(0, "fail"), (600, "pass")])
def test_skin_bars_that_meet_end_to_end_leave_a_gap(overlap, status):
    sides = [side_bars(4, 12, -160, 3000 + overlap), side_bars(4, 12, 3000, 7160, mark="r")]
    assert Audit(beam(section={"bw": 300, "h": 1000, "cover": 40}, side_bars=sides)).status("9.7.2.3") == status


def test_bars_in_the_flange_are_not_held_by_the_stirrups():
    drawn = [bars("a", "bottom", 4, 32, -160, 7160), bars("f", "top", 2, 16, -160, 7160, spread=500)]
    section = {"bw": 350, "h": 450, "cover": 40, "bf": 500, "hf": 80}
    assert Audit(beam(section=section, bars=drawn, loads=[{"case": "U", "w": 70}])).status("25.7.1.3") != "pass"


def test_a_hook_is_spaced_among_the_bars_where_it_stands():
    """Two D20 stand 180 mm apart at the outer column, however crowded they are over the inner one."""
    drawn = bars("t", "top", 2, 20, -160, 14160, hooks=HOOKED), bars("u", "top", 2, 20, 4500, 9500)
    zones = [stirrups(250, 6750, 150), stirrups(7250, 13750, 150)]
    bottom = bars("a", "bottom", 3, 20, -160, 14160)
    audit = on_columns(*drawn, bottom, xs=(0, 7000, 14000), ties={"count": 0}, stirrups=zones)
    assert audit.worst("9.7.3.4", "t:start").demand == pytest.approx(LDH, rel=1e-3)
