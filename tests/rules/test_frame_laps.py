"""A lap that no moment needs, but that carries on the two continuous bars of a frame."""

from math import sqrt

import pytest
from drawn_beams import FC, FY, HOOKED, bars, verdict
from frame_beams import BOTTOM, framed, hoops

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
