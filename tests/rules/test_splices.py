"""Laps, couplers, carriers and bundles, on whole beams."""

from math import sqrt

import pytest
from drawn_beams import FC, FY, HOOKED, Audit, area, bars, beam, moment, stirrups, supports, verdict

import beamcheck

TOP = bars("t", "top", 2, 12, -160, 7160)
COLUMNS = supports(0, 7000, width=500, kind="column", stiffness=3e5, breadth=500)


def report(drawn):
    return beamcheck.audit({"format": 1, "units": "SI", "beams": [drawn]}).beams[0]


def coupled(x, left=25, **splice):
    drawn = [bars("a", "bottom", 4, left, -160, x), bars("b", "bottom", 4, 25, x, 7160), TOP]
    return beam(bars=drawn, laps=[{"bars": ["a", "b"], "kind": "mechanical", **splice}])


@pytest.mark.parametrize("code", ["aci318-14", "aci318-19", "aci318-25"])
@pytest.mark.parametrize("x", [-100, 200, 400, 3400, 3500])
def test_coupled_bars_act_as_one_bar(x, code):
    whole, joined = Audit(beam(), code), Audit(coupled(x), code)
    assert not joined.unmet and not whole.unmet
    assert joined.measure("9.5.1.1(a)") == whole.measure("9.5.1.1(a)")


def test_a_coupler_to_a_short_piece_anchors_nothing():
    """The piece reaches 200 mm into the column, and two D25 need over 1 m."""
    drawn = [bars("s", "top", 2, 25, 50, 150), bars("t", "top", 2, 25, 150, 7200, hooks={"end": 90})]
    drawn += [bars("a", "bottom", 3, 20, -200, 7200)]
    audit = Audit(beam(supports=COLUMNS, bars=drawn, laps=[{"bars": ["s", "t"], "kind": "welded"}]))
    assert audit.worst("9.7.3.2").status == "fail" and audit.worst("9.7.3.2").capacity == 200
    assert audit.worst("9.6.1.2").capacity == 0


def test_a_coupler_to_smaller_bars_carries_only_their_force():
    found = Audit(coupled(3400, left=16)).worst("9.5.1.1(a)")
    assert (found.status, found.capacity) == ("fail", pytest.approx(0.9 * moment(area(4, 16), 542, 300), rel=1e-3))


def test_a_coupler_develops_a_quarter_more_than_fy():
    assert Audit(coupled(1500, strength=520)).measure("25.5.7.1") == verdict("fail", 1.25 * FY, 520)
    assert any("525 MPa" in text for text in report(coupled(1500)).assumptions)


@pytest.mark.parametrize(("x", "status"), [(1500, "pass"), (3000, "fail")])
def test_integrity_bars_are_coupled_near_a_support(x, status):
    drawn = [
        bars("a", "bottom", 3, 16, -200, x, hooks={"start": 90}),
        bars("b", "bottom", 3, 16, x, 7200, hooks={"end": 90}),
    ]
    drawn += [bars("t", "top", 3, 16, -200, 7200, hooks=HOOKED)]
    laps = [{"bars": ["a", "b"], "kind": "mechanical"}]
    assert Audit(beam(supports=COLUMNS, perimeter=True, bars=drawn, laps=laps)).status("9.7.7.5") == status


@pytest.mark.parametrize(
    ("change", "words"),
    [({"count": 3}, "differ in number"), ({"from": 1600}, "do not meet"), ({"hooks": {"start": 90}}, "hooked or bent")],
)
def test_a_coupler_that_cannot_be_made_is_refused(change, words):
    drawn = coupled(1500)
    drawn["bars"][1] |= change
    assert words in report(drawn).message


def lapped(count, **changes):
    drawn = [bars("a", "bottom", count, 25, -160, 4400), bars("b", "bottom", count, 25, 2600, 7160), TOP]
    return beam(bars=drawn, loads=[{"case": "U", "w": 30}], **changes)


@pytest.mark.parametrize("laps", [None, [{"bars": ["a", "b"]}]])
def test_a_lap_that_fits_only_stacked_takes_the_lesser_depth(laps):
    """Three pairs of D25 leave (200 - 150) / 2 = 25 mm, under the 26.7 mm that the aggregate needs; two leave 100."""
    stacked, flat = lapped(3, laps=laps), lapped(2, laps=laps)
    assert Audit(stacked).worst("9.5.1.1(a)").capacity == pytest.approx(0.9 * moment(area(3, 25), 512.5, 300), rel=1e-3)
    assert Audit(flat).worst("9.5.1.1(a)").capacity == pytest.approx(0.9 * moment(area(2, 25), 537.5, 300), rel=1e-3)
    assert Audit(flat).worst("25.2.1").capacity == 100
    assert [any("stacked" in text for text in report(drawn).assumptions) for drawn in (stacked, flat)] == [True, False]


def carriers(start, declared):
    """Hogging ends about 1.2 m from each centre, so the top bars may stop at 1.8 m."""
    drawn = [
        bars("a", "bottom", 3, 20, -200, 7200),
        bars("l", "top", 4, 20, -200, start + 300, hooks={"start": 90}),
        bars("r", "top", 4, 20, 5000, 7200, hooks={"end": 90}),
        bars("h", "top", 2, 12, start, 5300),
    ]
    laps = [{"bars": ["l", "h"]}, {"bars": ["h", "r"]}] if declared else None
    return Audit(beam(supports=COLUMNS, bars=drawn, laps=laps, stirrups=[stirrups(300, 6700, 200)]))


@pytest.mark.parametrize("declared", [False, True])
def test_carriers_lie_in_contact_and_need_no_lap_unless_they_are_relied_on(declared):
    sound = carriers(1700, declared)
    assert not sound.unmet
    assert sound.worst("25.2.1").capacity == pytest.approx((200 - 4 * 20 - 2 * 12) / 3)
    assert carriers(900, declared).unmet & {"25.5.2.1", "9.7.3.3"}


def test_staggered_bars_that_are_both_needed_each_take_a_place():
    drawn = [bars("a", "bottom", 3, 25, -160, 6000), bars("b", "bottom", 3, 25, 1000, 7160), TOP]
    audit = Audit(beam(bars=drawn, loads=[{"case": "U", "w": 60}]))
    assert audit.measure("25.2.1") == verdict("fail", 80 / 3, 50 / 5)


def bundled(*extra, size=25, **keys):
    return Audit(beam(bars=[bars("a", "bottom", keys.pop("count", 6), size, -160, 7160, **keys), *extra, TOP]))


def test_a_bundle_is_spaced_as_one_bar_and_developed_as_its_own():
    de = 25 * sqrt(3)
    audit = bundled(bundle=3)
    assert bundled().status("25.2.1") == "fail"
    assert audit.measure("25.2.1") == verdict("pass", de, 200 - 2 * de)
    assert audit.worst("9.5.1.1(a)").capacity == pytest.approx(0.9 * moment(area(6, 25), 550 - de / 2, 300), rel=0.02)
    confinement = (50 + de / 2 + 40 * area(2, 10) / 200 / 6) / de
    assert audit.worst("9.7.3.2").demand == pytest.approx(1.2 * FY * 25 / (1.1 * sqrt(FC) * confinement), rel=1e-3)


def test_the_limits_on_bundles():
    assert bundled(count=5, size=16, bundle=5).status("25.6.1.1") == "fail"
    assert bundled(count=2, size=40, bundle=2).status("25.6.1.3") == "fail"
    assert "do not make whole bundles" in report(beam(bars=[bars("a", "bottom", 5, 20, 0, 7000, bundle=2)])).message


@pytest.mark.parametrize(("start", "status"), [(1300, "pass"), (1299, "fail")])
def test_the_bars_of_a_bundle_stop_forty_diameters_apart(start, status):
    extra = [bars(mark, "bottom", 2, 20, x, 7000 - x, bundled_with="a") for mark, x in (("b", 500), ("c", start))]
    assert bundled(*extra, count=2, size=20).measure("25.6.1.4") == verdict(status, 800, start - 500)


def test_a_whole_bundle_is_neither_cut_nor_lapped_at_one_place():
    assert bundled(bars("b", "bottom", 2, 20, 500, 6500, bundle=2), count=2).status("25.6.1.4") == "fail"
    drawn = [bars("a", "bottom", 4, 20, -160, 4400, bundle=2), bars("b", "bottom", 4, 20, 2600, 7160, bundle=2), TOP]
    for laps in (None, [{"bars": ["a", "b"]}]):
        assert Audit(beam(bars=drawn, laps=laps)).unmet & {"25.6.1.7", "25.6.1.4"}
