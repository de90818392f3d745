"""The bars and hoops of moment frames, and of gravity beams in the high seismic categories."""

import pytest
from drawn_beams import HOOKED, area, bars, moment, stirrups, supports, verdict
from frame_beams import BOTTOM, EDITIONS, LEFT, SWAY, TOP, D, columns, framed, hoops


@pytest.mark.parametrize("code", EDITIONS)
@pytest.mark.parametrize("frame", ["ordinary", "intermediate", "special"])
def test_a_well_detailed_frame_beam_passes(frame, code):
    ties = {"size": "D10", "legs": 4, "count": 5, "spacing": 100}
    assert framed(frame, code, supports=columns(breadth=600, ties=ties)).unmet == set()


@pytest.mark.parametrize(
    ("frame", "clause"), [("ordinary", "18.3.2"), ("intermediate", "18.4.2.1"), ("special", "18.6.3.1")]
)
def test_two_bars_run_the_whole_span(frame, clause):
    top = [
        bars("t", "top", 4, 22, -250, 2500, hooks={"start": 90}),
        bars("u", "top", 4, 22, 4100, 6850, hooks={"end": 90}),
    ]
    assert framed(frame, bars=[*top, BOTTOM]).status(clause) == "fail"


def test_continuous_bars_must_be_developed():
    assert framed("ordinary", bars=[TOP, bars("a", "bottom", 3, 22, 100, 6500)]).status("18.3.2") == "fail"


@pytest.mark.parametrize(("frame", "clause", "share"), [("intermediate", "18.4.2.2", 3), ("special", "18.6.3.2", 2)])
def test_sagging_strength_at_a_joint(frame, clause, share):
    audit = framed(frame, bars=[TOP, bars("a", "bottom", 2, 16, -250, 6850, hooks=HOOKED)])
    status, demand, capacity = audit.measure(clause, LEFT)
    assert (status, capacity) == ("fail", pytest.approx(moment(area(2, 16), 542, 400), rel=1e-3))
    # The two small bottom bars add a little in compression.
    assert 1 < demand / (moment(area(4, 22), D, 400) / share) < 1.005


def test_intermediate_hoops():
    assert framed("intermediate", stirrups=hoops(140)).measure("18.4.2.4", LEFT) == verdict("fail", 140, D / 4)
    assert framed("intermediate", stirrups=hoops(130, first=360)).measure("18.4.2.4", LEFT) == verdict("fail", 60, 50)
    assert framed("intermediate", stirrups=hoops(middle=280)).measure("18.4.2.5") == verdict("fail", 280, D / 2)


def test_close_hoops_may_start_50_from_the_face():
    assert framed("special", stirrups=hoops(75)).unmet == set()
    assert framed("special", stirrups=hoops(75, first=360)).measure("18.6.4.4", LEFT) == verdict("fail", 60, 50)


def test_special_proportions():
    assert framed("special").measure("18.6.2.1(a)") == verdict("pass", 4 * D, 6000)
    narrow = {"section": {"bw": 240, "h": 600, "cover": 40}}
    assert framed("special", **narrow).measure("18.6.2.1(b)") == verdict("pass", 180, 240)
    assert framed("special", "aci318-25", **narrow).measure("18.6.2.1(b)") == verdict("fail", 250, 240)
    wide = {"section": {"bw": 1300, "h": 600, "cover": 40}}
    assert framed("special", **wide).status("18.6.2.1(c)") == "undecided"
    assert framed("special", supports=columns(breadth=400), **wide).measure("18.6.2.1(c)") == verdict("fail", 450, 400)


def test_special_hoops():
    assert framed("special", stirrups=hoops(134)).measure("18.6.4.4", LEFT) == verdict("fail", 134, 6 * 22)
    assert framed("special", stirrups=hoops(reach=1400)).measure("18.6.4.4", LEFT) == verdict("fail", 200, 6 * 22)
    assert framed("special", yield_sections=[3300]).status("18.6.4.4", "hinge:3300") == "fail"
    assert {"18.6.4.1", "18.6.4.6"} <= framed("special", stirrups=hoops(hook=90)).unmet
    assert framed("special", stirrups=hoops(legs=2)).measure("18.6.4.2") == verdict("fail", 4, 3)


@pytest.mark.parametrize(("at", "spacing", "status"), [(3300, 100, "pass"), (3300, 110, "fail"), (2000, 100, "fail")])
def test_special_laps_keep_clear_of_the_hinges_within_close_hoops(at, spacing, status):
    top = [
        bars("t", "top", 4, 22, -250, at + 700, hooks={"start": 90}),
        bars("u", "top", 4, 22, at - 700, 6850, hooks={"end": 90}),
    ]
    assert framed("special", bars=[*top, BOTTOM], stirrups=hoops(middle=spacing)).status("18.6.3.3") == status


@pytest.mark.parametrize("db", [12, 16, 25, 32])
def test_half_as_many_bottom_bars_give_half_the_strength(db):
    drawn = [
        bars(mark, face, n, db, -750, 7350, hooks=HOOKED) for mark, face, n in (("t", "top", 4), ("a", "bottom", 2))
    ]
    audit = framed("special", bars=drawn, supports=columns(-250, 6850, width=1100))
    assert audit.status("18.6.3.2", LEFT) == "pass"


@pytest.mark.parametrize(("end", "status"), [(420, "fail"), (2500, "pass")])
def test_a_bar_adds_to_the_sagging_strength_only_if_it_is_developed_into_the_span(end, status):
    drawn = [
        TOP,
        bars("a", "bottom", 2, 20, -250, 6850, hooks=HOOKED),
        bars("b", "bottom", 1, 20, -250, end, hooks={"start": 90}),
    ]
    assert framed("special", bars=drawn).status("18.6.3.2", LEFT) == status


@pytest.mark.parametrize(("overlap", "status"), [(0, "fail"), (300, "fail"), (1000, "pass")])
def test_the_minimum_steel_passes_from_bar_to_bar_only_through_an_overlap(overlap, status):
    thin = bars("t", "top", 2, 16, -250, 6850, hooks=HOOKED)
    left = bars("u", "top", 2, 16, -250, 3300 + overlap / 2, hooks={"start": 90})
    right = bars("v", "top", 2, 16, 3300 - overlap / 2, 6850, hooks={"end": 90})
    assert framed("special", bars=[thin, left, right, BOTTOM]).status("18.6.3.1") == status


@pytest.mark.parametrize(("start", "status"), [(1490, "fail"), (1510, "pass")])
def test_a_small_bar_anywhere_in_the_hinge_sets_the_hoops(start, status):
    drawn = [TOP, BOTTOM, bars("c", "bottom", 2, 16, start, 5000)]
    assert framed("special", bars=drawn).status("18.6.4.4", LEFT) == status


@pytest.mark.parametrize(
    ("ties", "status"),
    [
        ({}, "undecided"),
        ({"crossties_alternate": False}, "fail"),
        ({"crossties_alternate": True}, "pass"),
        ({"crosstie_hook": 135}, "pass"),
    ],
)
def test_crossties_with_a_90_degree_end_must_alternate(ties, status):
    assert framed("special", stirrups=hoops(crossties=1, **ties)).status("18.6.4.1") == status


@pytest.mark.parametrize(("legs_apart", "status"), [(125, "pass"), (205, "fail")])
def test_an_inner_hoop_must_hold_every_second_bar(legs_apart, status):
    top = bars("t", "top", 6, 16, -250, 6850, hooks=HOOKED)
    assert (
        framed("special", bars=[top, BOTTOM], stirrups=hoops(90, legs=4, leg_spacing=legs_apart)).status("18.6.4.2")
        == status
    )


@pytest.mark.parametrize(
    ("code", "splice", "at", "status"),
    [
        ("aci318-19", {"kind": "mechanical", "type": 1}, 1400, "fail"),
        ("aci318-19", {"kind": "mechanical", "type": 1}, 1500, "pass"),
        ("aci318-19", {"kind": "mechanical", "type": 2}, 400, "pass"),
        ("aci318-19", {"kind": "mechanical"}, 400, "undecided"),
        ("aci318-19", {"kind": "welded"}, 1400, "fail"),
        ("aci318-14", {"kind": "welded"}, 3300, "pass"),
        ("aci318-25", {"kind": "welded"}, 3300, "fail"),
        ("aci318-25", {"kind": "mechanical", "type": "L"}, 3300, "fail"),
        ("aci318-25", {"kind": "mechanical", "type": "G"}, 1400, "fail"),
        ("aci318-25", {"kind": "mechanical", "type": "S"}, 400, "pass"),
    ],
)
def test_couplers_and_welds_in_a_special_frame(code, splice, at, status):
    top = [bars("t", "top", 4, 22, -250, at, hooks={"start": 90}), bars("u", "top", 4, 22, at, 6850, hooks={"end": 90})]
    audit = framed("special", code, bars=[*top, BOTTOM], laps=[{"bars": ["t", "u"], **splice}])
    assert audit.status("18.2.8" if splice["kind"] == "welded" else "18.2.7") == status
    assert audit.status("18.6.3.1") == "pass"


@pytest.mark.parametrize(
    ("frame", "case", "status"),
    [
        ("special", "E", "pass"),
        ("special", "W", "undecided"),
        ("ordinary", "W", "pass"),
        ("ordinary", None, "undecided"),
    ],
)
def test_a_frame_needs_its_sway(frame, case, status):
    loads = [{"case": "D", "w": 20}, {"case": "E", "w": 1}, *([SWAY | {"case": case}] if case else [])]
    assert framed(frame, loads=loads).status("sway") == status


@pytest.mark.parametrize("frame", ["ordinary", "intermediate", "special"])
def test_a_drawing_alone_has_its_seismic_detailing_decided(frame):
    ties = {"size": "D10", "legs": 4, "count": 5, "spacing": 100}
    drawn = {"loads": None, "supports": columns(stiffness=None, breadth=600, ties=ties)}
    waiting = {clause for clause in framed(frame, **drawn).unmet if clause.startswith("18.")}
    assert waiting <= {"18.4.2.3", "18.6.5.1"}
    wide = framed(frame, stirrups=hoops(middle=280), **drawn)
    assert frame == "ordinary" or wide.measure("18.4.2.5" if frame == "intermediate" else "18.6.4.6") == verdict(
        "fail", 280, D / 2
    )


@pytest.mark.parametrize(
    ("frame", "category", "status"),
    [
        ("ordinary", "B", "pass"),
        ("ordinary", "C", "fail"),
        ("intermediate", "C", "pass"),
        ("intermediate", "D", "fail"),
    ],
)
def test_the_category_limits_the_kind_of_frame(frame, category, status):
    assert framed(frame, seismic_category=category).status("18.2.1") == status


@pytest.mark.parametrize(("frame", "clause"), [("intermediate", "18.4.2.4"), ("special", "18.6.4.4")])
def test_a_frame_beam_on_bearings_still_needs_its_hoops(frame, clause):
    audit = framed(frame, supports=supports(0, 6600, width=600), stirrups=hoops(200))
    assert audit.status(clause) == "fail"
    assert audit.status("18.6.1.2") == ("undecided" if frame == "special" else "not_applicable")


@pytest.mark.parametrize("code", EDITIONS)
def test_a_gravity_beam_in_category_d(code):
    def gravity_beam(**changes):
        held = columns(breadth=600, ties={"size": "D10", "legs": 4, "count": 5, "spacing": 100})
        usual = {"seismic_category": "D", "supports": held, "loads": [{"case": "D", "w": 20}]}
        return framed("none", code, **usual | changes)

    assert gravity_beam().unmet == set()
    assert gravity_beam(stirrups=hoops(middle=280)).measure("18.14.3.2") == verdict("fail", 280, D / 2)
    light = [TOP, bars("a", "bottom", 3, 16, -250, 6850, hooks=HOOKED)]
    assert gravity_beam(bars=light).measure("18.14.3.2") == verdict("fail", 1.4 / 420 * 400 * 542, area(3, 16))
    wide = hoops(250, 250, legs=2)
    assert gravity_beam(stirrups=wide).unmet == {"18.14.3.3"}
    assert gravity_beam(stirrups=wide, drift_checked=True).unmet == set()
    assert gravity_beam(stirrups=wide, seismic_category="C").unmet == set()


def test_bars_need_not_be_developed_at_a_bearing_or_a_tip_in_category_d():
    drawn = [bars("t", "top", 3, 22, -160, 8960), bars("a", "bottom", 3, 22, -160, 8960)]
    changes = {"supports": supports(0, 6600), "length": 9000, "loads": [{"case": "D", "w": 20}], "bars": drawn}
    audit = framed("none", seismic_category="D", stirrups=[stirrups(250, 8950, 250)], **changes)
    assert (audit.status("18.14.3.2"), audit.status("18.14.3.3")) == ("pass", "not_applicable")
