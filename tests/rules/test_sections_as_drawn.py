"""Covers by face, inner legs, the first stirrup, bracing, joists, grades and girders, on whole beams."""

from math import sqrt

import pytest
from drawn_beams import FC, FY, Audit, area, bars, beam, moment, stirrups, supports, verdict

import beamcheck

COVER, SHEAR = "20.5.1.3.1", "9.5.1.1(b)"
FOUR_UP = [bars("a", "bottom", 4, 25, -160, 7160), bars("t", "top", 4, 12, -160, 7160)]


def section(**changes):
    return {"bw": 300, "h": 600, "cover": 40, **changes}


def result(drawn):
    return beamcheck.audit({"format": 1, "units": "SI", "beams": [drawn]}).beams[0]


def test_the_bottom_cover_sets_d_and_the_least_cover_is_checked():
    assert Audit(beam(section=section(cover_bottom=75))).worst("9.5.1.1(a)").capacity == pytest.approx(
        0.9 * moment(area(4, 25), 502.5, 300), rel=1e-4
    )
    for key in ("cover_top", "cover_bottom", "cover_side"):
        assert Audit(beam(section=section(**{key: 30}))).measure(COVER) == verdict("fail", 40, 30)


def test_each_face_is_held_to_its_own_exposure():
    on_the_ground = section(cover_bottom=75, exposure_bottom="ground")
    assert Audit(beam(section=on_the_ground)).status(COVER) == "pass"
    assert Audit(beam(section=on_the_ground | {"cover_bottom": 70})).measure(COVER) == verdict("fail", 75, 70)
    assert Audit(beam(section=on_the_ground | {"exposure_side": "ground"})).measure(COVER) == verdict("fail", 75, 40)
    assert Audit(beam(section=on_the_ground | {"cover_top": 30})).measure(COVER) == verdict("fail", 40, 30)


def test_inner_legs_count_at_their_own_size():
    zone = stirrups(200, 6800, 200, legs=4, crossties=2, inner_size="D8")
    strength = 0.75 * (0.17 * sqrt(FC) * 300 + (area(2, 10) + area(2, 8)) * FY / 200) * 537.5 / 1e3
    assert Audit(beam(bars=FOUR_UP, stirrups=[zone])).worst(SHEAR).capacity == pytest.approx(strength, rel=1e-4)


def test_overlapping_hoops_are_judged_by_their_widest_cell():
    def audit(**more):
        zone = stirrups(200, 6800, 150, legs=4, **more)
        return Audit(beam(section=section(bw=900), bars=FOUR_UP, stirrups=[zone], loads=[{"case": "U", "w": 70}]))

    assert audit().status("9.7.6.2.2") == "pass"
    assert audit(leg_spacing=600).measure("9.7.6.2.2") == verdict("fail", 600, 537.5)


@pytest.mark.parametrize(("alternate", "status"), [(True, "pass"), (False, "fail"), (None, "undecided")])
def test_crossties_hold_compression_bars_only_if_they_alternate(alternate, status):
    heavy = [bars(mark, "bottom", 4, 25, -160, 7160, layer=i) for mark, i in (("a", 1), ("b", 2))]
    zone = stirrups(200, 6800, 200, legs=3, crossties=1, crossties_alternate=alternate)
    audit = Audit(beam(bars=[*heavy, bars("t", "top", 4, 20, -160, 7160)], stirrups=[zone]))
    assert audit.status("9.7.6.4.4") == status


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"stirrups": [stirrups(200, 6800, 200, crossties=1)]}, "legs: 3"),
        ({"stirrups": [stirrups(200, 6800, 200, inner_size="D8")]}, "no inner legs"),
        ({"stirrups": [stirrups(200, 6800, 200, legs=3, inner_size="D12")]}, "thicker"),
        ({"section": section(cover_side=150)}, "no room"),
    ],
)
def test_impossible_legs_and_covers_are_refused(changes, words):
    refused = result(beam(**changes))
    assert refused.status == "error"
    assert words in refused.message


def test_hoops_may_share_bars_but_then_stand_no_closer_across():
    audit = Audit(
        beam(section=section(bw=700), stirrups=[stirrups(200, 6800, 150, legs=4)], loads=[{"case": "U", "w": 60}])
    )
    assert audit.status("25.7.1.3") == "pass"
    assert audit.measure("9.7.6.2.2") == verdict("fail", 610, 537.5)
    assert Audit(beam(stirrups=[stirrups(200, 6800, 150, legs=4, crossties=2)])).status("25.7.1.3") == "fail"


@pytest.mark.parametrize(("gap", "status"), [(150, "pass"), (151, "fail")])
def test_the_first_stirrup_serves_from_one_spacing_away(gap, status):
    assert Audit(beam(stirrups=[stirrups(200 + gap, 6800 - gap, 150)])).status("9.6.3.1") == status


def test_it_does_so_beside_a_narrow_support_with_wider_stirrups_beyond():
    drawn = [bars("a", "bottom", 4, 25, -60, 14060), bars("t", "top", 4, 25, -60, 14060)]
    zones = [stirrups(150, 6800, 100), stirrups(7150, 13850, 260)]
    audit = Audit(beam(supports=supports(0, 7000, 14000, width=200), bars=drawn, stirrups=zones))
    assert audit.status("9.6.3.1") == "pass"


def test_bracing_is_assumed_only_where_the_beam_needs_it():
    def slender(**more):
        return beam(section=section(bw=130, **more))

    def assumed(drawn):
        return any("braced" in words for words in result(drawn).assumptions)

    assert assumed(slender())
    assert not any(map(assumed, (beam(), slender(bf=900, hf=120), slender(brace_spacing=3000))))
    assert Audit(slender(brace_spacing=6500)).measure("9.2.3.1") == verdict("pass", 6500, 6500)
    assert Audit(slender(brace_spacing=7000)).measure("9.2.3.1") == verdict("fail", 6600, 6500)


def test_a_joist_gains_a_tenth_of_its_concrete_and_needs_its_slab():
    rib = section(bw=150, h=400, bf=850, hf=55, web_gap=700)
    drawn = {"section": rib, "bars": [bars("a", "bottom", 1, 20, -160, 7160)], "stirrups": []}
    joist, plain = (Audit(beam(**drawn, joist=flag, loads=[{"case": "U", "w": 5}])) for flag in (True, False))
    assert joist.worst(SHEAR).capacity == pytest.approx(1.1 * plain.worst(SHEAR).capacity, rel=1e-5)
    assert joist.measure("9.8.3.1") == verdict("fail", 700 / 12, 55)


@pytest.mark.parametrize(
    ("fc", "status"), [("3000 psi", "pass"), ("210 kgf/cm2", "pass"), (20.8, "fail"), (20, "fail")]
)
def test_only_a_named_grade_may_miss_a_limit(fc, status):
    assert Audit(beam(concrete={"fc": fc}, frame="special")).status("19.2.1.1") == status


def test_a_strength_typed_in_the_wrong_unit_is_doubted():
    assert Audit(beam(concrete={"fc": 175})).status("concrete-strength") == "undecided"
    assert Audit(beam(concrete={"fc": "175 kgf/cm2"})).status("concrete-strength") == "pass"


@pytest.mark.parametrize("code", ["aci318-14", "aci318-19"])
@pytest.mark.parametrize(("depth", "status"), [(300, "undecided"), (600, "pass")])
def test_a_beam_may_not_hang_below_its_girder(code, depth, status):
    girders = supports(0, 7000, kind="girder", girder={"h": depth})
    assert Audit(beam(supports=girders), code).status("beam-below-girder") == status


def test_a_stub_does_not_raise_the_shear_strength():
    def strength(*more):
        drawn = [bars("a", "bottom", 2, 20, -160, 7160), *more]
        audit = Audit(beam(bars=drawn, stirrups=[], loads=[{"case": "U", "w": 15}]))
        return next(f.capacity for f in audit.findings if f.clause == SHEAR)

    assert strength(bars("s", "bottom", 2, 20, 200, 900)) == pytest.approx(strength())


def test_a_drawing_alone_is_held_against_the_minimums():
    sound = Audit(beam(loads=None))
    assert {sound.status(clause) for clause in ("steel-before-loads", "stirrups-before-loads", COVER)} == {"pass"}
    assert sound.status("R9.7.6.2.1") == "not_applicable"
    light = [bars("a", "bottom", 2, 16, -160, 7160), bars("t", "top", 2, 12, -160, 7160)]
    audit = Audit(beam(loads=None, bars=light, stirrups=[stirrups(200, 6800, 300)]))
    assert audit.measure("steel-before-loads") == verdict("undecided", 1.4 / FY * 300 * 542, area(2, 16))
    assert audit.measure("stirrups-before-loads") == verdict("undecided", 300, 271)
    heavy = [bars(mark, "bottom", 4, 28, -160, 7160, layer=i) for mark, i in (("a", 1), ("b", 2))]
    assert Audit(beam(loads=None, bars=[*heavy, light[1]])).status("steel-before-loads") == "undecided"
