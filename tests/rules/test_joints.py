"""Bars that end in the joints of intermediate and special frames, or pass through them."""

from math import sqrt

import pytest
from drawn_beams import FC, FY, HOOKED, area, bars, stirrups, verdict
from frame_beams import EDITIONS, SWAY, TOP, columns, framed

LDH = FY * 22 / (5.4 * sqrt(FC))


def bottom(start, db=22, **more):
    return {"bars": [TOP, bars("a", "bottom", 3, db, start, 6600 - start, **more)]}


def two_spans(inner, *drawn, **changes):
    held = columns(0, 6600, 13200)
    held[1] |= inner
    loads = [{"case": "D", "w": 20}, SWAY, SWAY | {"span": 2}]
    top = bars("t", "top", 4, 22, -250, 13450, hooks=HOOKED)
    zones = [stirrups(350, 12850, 100, legs=3)]
    return framed("special", supports=held, loads=loads, bars=[top, *drawn], stirrups=zones, **changes)


def test_hooks_and_straight_bars_are_developed():
    assert framed("special").measure("18.8.5.1") == verdict("pass", LDH, 550)
    assert framed("special", **bottom(0, hooks=HOOKED)).measure("18.8.5.1") == verdict("fail", LDH, 300)
    assert framed("special", **bottom(-250)).measure("18.8.5.3") == verdict("fail", 2.5 * LDH, 550)
    coated = {"fy": FY, "fyt": FY, "coating": "epoxy"}
    assert framed("special", steel=coated, **bottom(-250)).measure("18.8.5.3") == verdict("fail", 3.75 * LDH, 550)


@pytest.mark.parametrize("code", EDITIONS)
@pytest.mark.parametrize(("start", "status"), [(-200, "pass"), (-199, "fail")])
def test_a_hook_reaches_the_far_face(code, start, status):
    assert framed("special", code, **bottom(start, hooks=HOOKED)).status("18.8.2.2") == status


@pytest.mark.parametrize(("code", "unmet"), [("aci318-14", set()), ("aci318-19", {"18.4.4.3", "18.8.5.1"})])
def test_intermediate_joints_follow_the_same_rules_from_318_19(code, unmet):
    assert framed("intermediate", code, **bottom(0, hooks=HOOKED)).unmet & {"18.4.4.3", "18.8.5.1"} == unmet


def test_a_long_wall_has_no_far_face_to_reach():
    walls = columns(-1200, 7800, width=3000, kind="wall")
    assert framed("special", supports=walls).status("18.8.2.2") == "pass"


def test_a_hook_is_developed_in_compression_up_to_its_bend():
    ldc, large = 0.24 * FY * 25 / sqrt(FC), bottom(-250, 25, hooks=HOOKED)
    loose = columns(ties={"size": "D10", "legs": 4, "count": 3, "spacing": 150})
    assert framed("special", **large).measure("18.8.2.2", "a:start") == verdict("pass", 0.75 * ldc, 450)
    assert framed("special", supports=loose, **large).measure("18.8.2.2", "a:start") == verdict("fail", ldc, 450)
    assert framed("special", "aci318-25", supports=loose, **large).status("18.8.2.2") == "pass"


@pytest.mark.parametrize(
    ("support", "status"),
    [
        ({"breadth": 400}, "pass"),
        ({"bars_in_core": False}, "fail"),
        ({"breadth": 300}, "undecided"),
        ({"breadth": 300, "bars_in_core": True}, "pass"),
    ],
)
def test_a_hook_lies_in_the_core(support, status):
    assert framed("special", supports=columns(**support)).status("18.8.5.1") == status


@pytest.mark.parametrize(("db", "status"), [(36, "pass"), (40, "undecided")])
def test_the_hook_formula_stops_at_no_36(db, status):
    wide = columns(-1200, 7800, width=3000, breadth=1500)
    assert framed("special", supports=wide, **bottom(-2650, db, hooks=HOOKED)).status("18.8.5.1", "a:start") == status


@pytest.mark.parametrize(("width", "status"), [(440, "pass"), (430, "fail")])
def test_a_column_is_twenty_diameters_deep(width, status):
    audit = two_spans({"width": width}, bars("a", "bottom", 3, 20, -250, 13450, hooks=HOOKED))
    assert audit.measure("18.8.2.3") == verdict(status, 440, width)


@pytest.mark.parametrize("code", EDITIONS)
@pytest.mark.parametrize(("width", "status"), [(300, "pass"), (290, "fail")])
def test_a_column_that_bars_pass_through_is_half_as_deep_as_the_beam(code, width, status):
    held = columns(0, 6600, 13200)
    held[1]["width"] = width
    drawn = [bars(mark, face, 4, 12, -250, 13450, hooks=HOOKED) for mark, face in (("t", "top"), ("a", "bottom"))]
    assert framed("special", code, supports=held, bars=drawn).measure("18.8.2.3") == verdict(status, 300, width)


@pytest.mark.parametrize("code", EDITIONS)
def test_only_318_14_asks_that_of_a_column_in_which_every_bar_ends(code):
    drawn = [bars(mark, face, 4, 12, -100, 6700, hooks=HOOKED) for mark, face in (("t", "top"), ("a", "bottom"))]
    audit = framed("special", code, supports=columns(width=290), bars=drawn)
    assert ("18.8.2.3" in audit.unmet) == (code == "aci318-14")


@pytest.mark.parametrize(("spacing", "status"), [(200, "pass"), (250, "fail")])
def test_high_strength_bars_through_a_column_are_confined_by_the_stirrups_beyond_it(spacing, status):
    """With the stirrups, ld would end inside the column. Without them it reaches the next span, where they stand."""
    held = columns(0, 6600, 13200)
    held[1]["width"] = 650
    drawn = [bars(mark, face, 5, 16, -250, 13450, hooks=HOOKED) for mark, face in (("t", "top"), ("a", "bottom"))]
    loads = [{"case": "D", "w": 5}, *({**SWAY, "span": span} for span in (1, 2))]
    changes = {"steel": {"fy": 550, "fyt": FY}, "section": {"bw": 350, "h": 600, "cover": 40}, "loads": loads}
    audit = framed("special", supports=held, bars=drawn, stirrups=[stirrups(350, 12850, spacing, legs=3)], **changes)
    for clause in ("9.7.1.4", "25.4.2.2"):
        assert audit.measure(clause, "a:end") == verdict(status, 8, 40 * area(3, 10) / spacing / 5)


@pytest.mark.parametrize(("end", "status"), [(6920, "fail"), (7250, "pass")])
def test_a_bar_that_ends_beyond_a_joint_is_developed_from_where_it_enters(end, status):
    through, extra = (
        bars("a", "bottom", 2, 20, -250, 13450, hooks=HOOKED),
        bars("b", "bottom", 1, 20, -250, end, hooks={"start": 90}),
    )
    ld = 2.5 * LDH * 20 / 22
    assert two_spans({}, through, extra).measure("18.8.5.3", "b:end") == verdict(
        status, 600 + 1.6 * (ld - 600), end - 6300
    )
