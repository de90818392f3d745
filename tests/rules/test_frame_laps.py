"""Laps that no moment needs, but that carry on a frame's continuous bars, its minimum steel or its torsion steel."""

from math import sqrt

import pytest
from drawn_beams import FC, FY, HOOKED, area, bars, side_bars, verdict
from frame_beams import BOTTOM, SWAY, TOP, columns, framed, hoops

CLASS_B = 1.3 * 1.3 * FY * 22 / (1.1 * sqrt(FC) * 2.5)


def lapped_at_midspan(frame, length, *more):
    left = bars("t", "top", 3, 22, -250, 3300 + length / 2, hooks={"start": 90})
    right = bars("u", "top", 3, 22, 3300 - length / 2, 6850, hooks={"end": 90})
    return framed(frame, bars=[left, right, BOTTOM, *more], laps=[{"bars": ["t", "u"]}], stirrups=hoops(middle=100))


@pytest.mark.parametrize("frame", ["ordinary", "intermediate", "special"])
@pytest.mark.parametrize(("share", "status"), [(1.01, "pass"), (0.99, "fail")])
def test_a_short_lap_is_named_as_the_cause(frame, share, status):
    assert lapped_at_midspan(frame, share * CLASS_B).measure("25.5.2.1") == verdict(status, CLASS_B, share * CLASS_B)


def test_it_is_no_lap_beside_two_whole_bars_or_outside_a_frame():
    whole = bars("w", "top", 2, 25, -250, 6850, hooks=HOOKED, layer=2)
    assert lapped_at_midspan("intermediate", 300, whole).status("25.5.2.1") == "not_applicable"
    assert lapped_at_midspan("none", 0.99 * CLASS_B).status("25.5.2.1") == "not_applicable"


def relayed(frame, length, laps=(), **changes):
    """Two D12 run through the top; the rest of its minimum passes from two D22 to two others at midspan."""
    left = bars("u", "top", 2, 22, -750, 3300 + length / 2, hooks={"start": 90})
    right = bars("v", "top", 2, 22, 3300 - length / 2, 7350, hooks={"end": 90})
    thin = bars("t", "top", 2, 12, -750, 7350, hooks=HOOKED)
    loads = [{"case": "D", "w": 20}, SWAY | {"M_left": 20, "M_right": -20}]
    drawn = [thin, left, right, bars("a", "bottom", 5, 22, -750, 7350, hooks=HOOKED)]
    wide = columns(-250, 6850, width=1100, side_cover=150)
    return framed(frame, bars=drawn, laps=list(laps), loads=loads, stirrups=hoops(70, 100), supports=wide, **changes)


@pytest.mark.parametrize("laps", [[], [{"bars": ["u", "v"]}]])
@pytest.mark.parametrize(
    ("frame", "changes", "clauses"),
    [
        ("special", {}, {"18.6.3.1", "18.6.3.2"}),
        ("intermediate", {}, {"18.4.2.2"}),
        ("none", {"seismic_category": "D"}, {"18.14.3.2"}),
    ],
)
def test_the_minimum_steel_needs_a_full_lap_although_each_end_of_the_overlap_has_it(frame, changes, clauses, laps):
    assert clauses <= relayed(frame, 0.99 * CLASS_B, laps, **changes).unmet
    assert not clauses & relayed(frame, 1.01 * CLASS_B, laps, **changes).unmet


@pytest.mark.parametrize(("length", "status"), [(1400, "pass"), (3800, "fail")])
def test_an_extra_bar_beside_a_lap_is_no_second_lap(length, status):
    """The extra bars reach into both hinges, as the lap itself does only when it is 3.8 m long."""
    left = bars("a", "bottom", 3, 22, -250, 3300 + length / 2, hooks={"start": 90})
    right = bars("b", "bottom", 3, 22, 3300 - length / 2, 6850, hooks={"end": 90})
    drawn = [TOP, left, right, bars("c", "bottom", 2, 22, 1000, 5600, layer=2)]
    audit = framed("special", bars=drawn, laps=[{"bars": ["a", "b"]}], stirrups=hoops(middle=100))
    assert audit.status("18.6.3.3") == status


@pytest.mark.parametrize("laps", [[], [{"bars": ["t", "u"]}]])
@pytest.mark.parametrize(("share", "status"), [(1.01, "pass"), (0.99, "fail")])
def test_torsion_counts_main_bars_once_along_a_full_lap_declared_or_not(share, status, laps):
    left = bars("t", "top", 3, 22, -750, 3300 + share * CLASS_B / 2, hooks={"start": 90})
    right = bars("u", "top", 3, 22, 3300 - share * CLASS_B / 2, 7350, hooks={"end": 90})
    audit = framed(
        "none",
        supports=columns(-250, 6850, width=1100, side_cover=150),
        loads=[{"case": "U", "w": 20}, {"case": "U", "T": 42, "x": 4500}],
        bars=[left, right, bars("a", "bottom", 5, 25, -750, 7350, hooks=HOOKED)],
        side_bars=[side_bars(1, 16, -750, 7350, hooks=HOOKED)],
        stirrups=hoops(middle=100),
        laps=laps,
    )
    assert audit.status("9.7.5.1") == status
    along = f"segment:{3300 - share * CLASS_B / 2:.1f}..{3300 + share * CLASS_B / 2:.1f}"
    # Each group's share of fy is taken at the worse end of a slice, which costs a little near the ends of the lap.
    Al = area(2, 16) + (status == "pass") * 2 * area(3, 22)
    assert 0.98 * Al <= audit.worst("9.6.4.3", along).capacity <= 1.0001 * Al


@pytest.mark.parametrize(("frame", "clause"), [("special", "18.6.3.1"), ("none", "9.6.1.2")])
@pytest.mark.parametrize(("overlap", "bridging", "status"), [(2, 2, "fail"), (2, 4, "pass"), (900, 2, "pass")])
def test_a_lap_to_less_steel_carries_only_that_much(frame, clause, overlap, bridging, status):
    """Four D16 all but butt at midspan. The two that bridge the gap are less than the minimum; four are not."""
    left = bars("a", "bottom", 4, 16, -250, 3300 + overlap / 2, hooks={"start": 90})
    right = bars("b", "bottom", 4, 16, 3300 - overlap / 2, 6850, hooks={"end": 90})
    drawn = [TOP, left, right, bars("c", "bottom", bridging, 16, 1600, 5000, layer=2)]
    loads = [{"case": "D", "w": 18}, SWAY | {"M_left": 5, "M_right": -5}]
    tied = columns(ties={"size": "D14", "legs": 4, "count": 5, "spacing": 75}, breadth=700)
    assert framed(frame, supports=tied, bars=drawn, loads=loads, stirrups=hoops(90, 90)).status(clause) == status
