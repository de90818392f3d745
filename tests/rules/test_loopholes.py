"""Details that look sound to one clause and are not, and details that look unsound and are."""

from math import sqrt

import pytest
from drawn_beams import FC, FY, HOOKED, Audit, area, bars, beam, stirrups, supports, verdict

import beamcheck

TOP = bars("t", "top", 2, 12, -160, 7160)
FIXED = supports(0, 7000, width=600, kind="fixed")


def cantilever(*top, width=2000, **changes):
    """3 m clear, with Mu = 36 × 3² / 2 = 162 kN·m; two D25 give 189."""
    face = width / 2
    drawn = {
        "supports": supports(0, width=width, kind="fixed"),
        "length": face + 3000,
        "loads": [{"case": "U", "w": 36}],
        "bars": [*top, bars("b", "bottom", 2, 12, face - 160, face + 2960)],
        "stirrups": [stirrups(face + 50, face + 2950, 150)],
    }
    return Audit(beam(**drawn | changes))


def special(span, db, count, zones, loads):
    both = [bars(face[0], face, count, db, -300, span + 300, hooks=HOOKED) for face in ("top", "bottom")]
    columns = supports(0, span, width=700, kind="column", stiffness=1e6)
    section = {"bw": 400, "h": 600, "cover": 40}
    return beam(frame="special", sds=1, section=section, supports=columns, bars=both, stirrups=zones, loads=loads)


def rows(moment, shear, step=100, **more):
    return [{"x": x, "Mu_max": moment(x), "Mu_min": moment(x), "Vu": shear(x), **more} for x in range(0, 7001, step)]


def test_two_groups_never_excuse_each_other_at_a_support():
    main, stub = bars("m", "top", 2, 25, 950, 3960), bars("s", "top", 2, 25, -900, 1050, hooks={"start": 90})
    assert cantilever(main, stub).status("9.7.3.2", "m:start") == "fail"


def test_a_spare_bar_need_not_be_developed():
    main, spare = bars("m", "top", 2, 25, -950, 3960), bars("s", "top", 1, 25, 800, 3960)
    assert "9.7.3.2" not in cantilever(main, spare).unmet


def test_hooks_in_two_layers_are_closely_spaced():
    layers = [bars(f"t{n}", "top", 2, 25, -170, 3185, layer=n, hooks={"start": 90}) for n in (1, 2)]
    untied = supports(0, width=450, kind="fixed", ties={"count": 0})
    found = cantilever(*layers, width=450, supports=untied, loads=[{"case": "U", "w": 70}]).worst("9.7.3.2", "t1:start")
    assert found.demand == pytest.approx(FY * 1.6 * 1.25 * (FC / 105 + 0.6) * 25**1.5 / (23 * sqrt(FC)), rel=1e-3)


def test_a_bent_bar_counts_only_inside_the_concrete():
    def bent(tail):
        return [bars("m", "top", 2, 25, 150, 3160, bends={"start": {"angle": 45, "tail": tail}})]

    assert cantilever(*bent(300), width=400).worst("9.7.3.2", "m:start").capacity == pytest.approx(50 + 350 * sqrt(2))
    drawn = beam(bars=bent(2000))
    assert (
        "tail of bar m lies outside" in beamcheck.audit({"format": 1, "units": "SI", "beams": [drawn]}).beams[0].message
    )


def test_a_concentrated_load_within_d_is_seen_however_it_is_given():
    """400 kN at x = 550 leaves 400 × 6450 / 7000 at the face."""
    R = 400 * 6450 / 7000
    given = rows(lambda x: (R * x - 400 * max(x - 550, 0)) / 1e3, lambda x: R - 400 * (x > 550))
    for forces in ({"loads": None, "envelope": given}, {"loads": [{"case": "U", "w": 2000, "from": 450, "to": 650}]}):
        assert Audit(beam(**forces)).worst("9.5.1.1(b)").demand == pytest.approx(R, rel=1e-3)


def test_sagging_at_a_girder_is_anchored():
    given = rows(lambda x: 200 * (1 - x / 7000), lambda x: -200 / 7)
    girders = supports(0, 7000, kind="girder", girder={"h": 1200})
    assert Audit(beam(loads=None, envelope=given, supports=girders)).status("9.7.3.2", "a:start") == "fail"


def test_a_face_that_barely_bends_is_no_peak():
    springs = supports(0, 7000, kind="girder", stiffness=10, girder={"h": 1200})
    sprung = Audit(beam(supports=springs))
    assert sprung.status("9.7.3.2", "a:start") == "pass" and sprung.status("9.7.3.8.3", "support:A:right") == "pass"
    assert sprung.worst("9.3.1.1").demand == pytest.approx(7000 / 16)
    assert "9.7.3.2" not in Audit(beam(loads=[{"case": "D", "w": 10}, {"case": "W", "w": 14}])).unmet


def test_uplift_takes_shear_at_the_face():
    lifted = Audit(beam(supports=FIXED, loads=[{"case": "U", "w": -60}]))
    assert max(f.demand for f in lifted.findings if f.clause == "9.5.1.1(b)") == pytest.approx(60 * 3.2)


def test_a_lap_to_token_bars_is_still_a_cutoff():
    def lapped(db):
        drawn = [bars("a", "bottom", 3, 25, 1500, 7160), bars("s", "bottom", 3, db, -160, 2900), TOP]
        return Audit(beam(bars=drawn, laps=[{"bars": ["s", "a"]}])).status("9.7.3.5", "a:start")

    assert lapped(22) == "not_applicable" != lapped(10)


def test_a_stub_is_no_part_of_the_third():
    drawn = [bars("a", "bottom", 2, 16, -160, 7160), bars("b", "bottom", 4, 20, 300, 6700), TOP]
    audit = Audit(beam(bars=[*drawn, bars("s", "bottom", 1, 16, -160, 210)]))
    assert audit.measure("9.7.3.8.1", "support:A:right") == verdict(
        "fail", (area(2, 16) + area(4, 20)) / 3, area(2, 16)
    )


def test_a_lap_does_not_excuse_developing_fy_in_a_lateral_system():
    drawn = [
        bars("t", "top", 3, 20, -250, 7250, hooks=HOOKED),
        bars("a", "bottom", 2, 20, 290, 7250, hooks={"end": 90}),
        bars("s", "bottom", 2, 20, 140, 1500),
    ]
    audit = Audit(beam(lateral_system=True, supports=FIXED, bars=drawn, laps=[{"bars": ["s", "a"]}]))
    assert audit.measure("9.7.3.8.2", "support:A:right") == verdict("fail", area(2, 20) / 4, 0)


def test_a_force_missing_from_some_rows_is_not_zero():
    given = rows(lambda x: 20 * x * (7000 - x) / 1e6, lambda x: 0.04 * (3500 - x))
    given[0]["Tu"] = 1
    assert Audit(beam(loads=None, envelope=given)).unmet == {"9.4.1.2"}


def test_a_load_placed_in_metres_does_not_pass():
    assert "load-position" in Audit(beam(loads=[{"case": "U", "P": 500, "x": 3.5}])).unmet


@pytest.mark.parametrize(("start", "unmet"), [(1500, False), (1520, True)])
def test_a_step_between_stirrup_zones_may_be_the_wider_spacing(start, unmet):
    zones = [stirrups(250, 1250, 100), stirrups(start, 7000 - start, 250), stirrups(5750, 6750, 100)]
    assert bool(Audit(beam(stirrups=zones)).unmet) == unmet


def test_capacity_shear_sets_the_spacing_between_hinges():
    """Ve / φ - Vc = 497 / 0.75 - 198 is above 0.33 √fc bw d = 372 kN."""
    zones = [stirrups(a, a + 1200, s, 12, legs=4) for a, s in ((400, 100), (1600, 200), (2800, 100))]
    audit = Audit(special(4400, 32, 5, zones, [{"case": "D", "w": 15}, {"case": "L", "w": 5}]))
    assert audit.measure("9.7.6.2.2") == verdict("fail", 200, 532 / 4)


def test_capacity_shear_and_torsion_do_not_spend_the_same_stirrups():
    """Three legs at 125 give 1.885 mm²/mm; Ve takes 1.5 of it, and Tu = 42 kN·m needs 0.99."""
    drawn = special(6700, 28, 3, [stirrups(400, 6300, 125, legs=3)], [{"case": "D", "w": 20}, {"case": "D", "t": 10}])
    audit = Audit(drawn)
    assert audit.status("18.6.5.1") == "pass" and audit.status("9.5.1.1(c)") == "fail"


def test_a_hook_that_integrity_relies_on_needs_its_ties():
    drawn = [bars("a", "bottom", 3, 20, -160, 7160, hooks=HOOKED), TOP]
    assert "25.4.3.4" in Audit(beam(bars=drawn, stirrups=[stirrups(200, 6800, 200, shape="open")])).unmet
