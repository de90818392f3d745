"""Structural integrity on two spans of 7 m between columns 800 wide."""

from math import sqrt

import pytest
from drawn_beams import FC, FY, HOOKED, Audit, bars, beam, stirrups, supports

TOP = bars("t", "top", 3, 20, -360, 14360, hooks=HOOKED)
THROUGH = bars("a", "bottom", 2, 20, -360, 14360, hooks=HOOKED)
INTEGRITY = {f"9.7.7.{n}" for n in range(1, 7)}
# Two bars 180 apart under 50 of cover reach the cap of 2.5 on confinement.
CLASS_B = 1.3 * FY * 20 / (1.1 * sqrt(FC) * 2.5)


def two_spans(*bottom, shape="open", top=(TOP,), code="aci318-19", in_core=True, **changes):
    drawn = beam(
        supports=supports(0, 7000, 14000, width=800, kind="column", stiffness=50000, bars_in_core=in_core),
        loads=[{"case": "U", "w": 20}],
        bars=[*bottom, *top],
        stirrups=[stirrups(400, 6600, 200, shape=shape), stirrups(7400, 13600, 200, shape=shape)],
        **changes,
    )
    return Audit(drawn, code)


def overlapped(at, length, face="bottom", count=2):
    return (
        bars(f"{face}1", face, count, 20, -360, at + length / 2, hooks={"start": 90}),
        bars(f"{face}2", face, count, 20, at - length / 2, 14360, hooks={"end": 90}),
    )


def test_continuous_bars_suffice():
    audit = two_spans(THROUGH)
    assert audit.unmet == set()
    assert audit.worst("9.7.7.2").options == {"a": "pass", "b": "fail"}


def test_closed_stirrups_suffice_and_free_the_bars():
    broken = overlapped(7000, -400)
    assert two_spans(*broken, shape="closed").unmet & INTEGRITY == set()
    assert "9.7.7.2" in two_spans(*broken).unmet


def test_under_a_quarter_is_too_little():
    thin = bars("a", "bottom", 2, 12, -360, 14360, hooks=HOOKED)
    assert two_spans(thin, bars("b", "bottom", 2, 20, 500, 6500)).status("9.7.7.2") == "pass"
    assert two_spans(thin, bars("b", "bottom", 2, 22, 500, 6500)).status("9.7.7.2") == "fail"


@pytest.mark.parametrize(("spare", "unmet"), [(2, set()), (-2, {"9.7.7.2", "9.7.7.6"})])
def test_any_overlap_of_class_b_length_is_a_splice(spare, unmet):
    assert two_spans(*overlapped(7000, CLASS_B + spare)).unmet & INTEGRITY == unmet


def test_bottom_bars_are_not_spliced_at_midspan():
    assert two_spans(*overlapped(3500, 1200)).unmet & INTEGRITY == {"9.7.7.2", "9.7.7.5"}


def test_bars_pass_through_the_column_core():
    assert two_spans(THROUGH, in_core=False).unmet & INTEGRITY == {"9.7.7.2", "9.7.7.3"}


def test_bars_are_developed_at_the_end_supports():
    """ld is 577; this edition of 2025 wants a quarter more."""
    ld = CLASS_B / 1.3

    def unmet(run, code):
        return two_spans(bars("a", "bottom", 2, 20, 400 - run, 13600 + run), code=code).unmet & INTEGRITY

    assert unmet(ld + 1, "aci318-19") == set()
    assert unmet(ld - 1, "aci318-19") == {"9.7.7.2", "9.7.7.4"}
    assert unmet(1.25 * ld + 1, "aci318-25") == set()
    assert unmet(1.25 * ld - 1, "aci318-25") == {"9.7.7.2", "9.7.7.4"}


def test_a_perimeter_beam_needs_bars_on_both_faces_and_closed_stirrups():
    def perimeter(**changes):
        return two_spans(THROUGH, **{"shape": "closed", "perimeter": True, **changes}).unmet

    assert perimeter() == set()
    assert perimeter(shape="open") == {"9.7.7.1", "25.7.1.6"}
    assert perimeter(top=overlapped(3500, 1300, "top", 3)) & INTEGRITY == set()
    assert perimeter(top=overlapped(7000, 1300, "top", 3)) & INTEGRITY == {"9.7.7.1", "9.7.7.5"}


def test_the_2025_edition_closes_up_a_perimeter_beams_stirrups():
    finding = two_spans(THROUGH, shape="closed", perimeter=True, code="aci318-25").worst("9.7.7.1(c)")
    assert (finding.status, finding.demand, finding.capacity) == ("fail", 200, pytest.approx(540 / 4))


def test_a_simple_span_with_open_stirrups_needs_its_bars_developed():
    open_stirrups = [stirrups(200, 6800, 200, shape="open")]
    assert Audit(beam(stirrups=open_stirrups)).unmet == {"9.7.7.2", "9.7.7.4"}
