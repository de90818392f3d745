"""The shear from yielding at both ends of a frame beam."""

import pytest
from drawn_beams import FY, HOOKED, area, bars, side_bars, stirrups, verdict
from frame_beams import SWAY, VC, Vs, end_moment, framed, given_forces, hoops, sway

END, MIDDLE = "segment:300..1500", "segment:1500..5100"
PROBABLE = sway(1.25 * FY)
TABLE = [("1.2D+1.6L", False, 50, 0), ("up", True, 38, 20), ("down", True, 38, -20), ("light", True, 14, 20)]


def dead(w, *more):
    return [{"case": "D", "w": w}, SWAY, *more]


@pytest.mark.parametrize(("code", "on_dead"), [("aci318-14", 1.2), ("aci318-19", 1.4)])
def test_it_is_carried_without_the_concrete(code, on_dead):
    Ve = PROBABLE + (on_dead * 20 + 10) * 3
    audit = framed("special", code)
    assert audit.measure("18.6.5.1", END) == verdict("pass", Ve, 0.75 * Vs(100))
    assert audit.worst("18.6.5.1", END).combination == f"{on_dead}D + 1.0L"
    weak = framed("special", code, stirrups=hoops(130, legs=2))
    assert weak.measure("18.6.5.1", END) == verdict("fail", Ve, 0.75 * Vs(130, 2))


def test_the_concrete_counts_outside_the_hinges():
    assert framed("special").measure("18.6.5.1", MIDDLE) == verdict("pass", PROBABLE + 38 * 1.8, 0.75 * (VC + Vs(200)))


@pytest.mark.parametrize(("w", "Vc"), [(55, 0), (57, VC)])
def test_the_light_combination_decides_whether_the_concrete_counts(w, Vc):
    assert 0.7 * 55 * 3 < PROBABLE < 0.7 * 57 * 3
    assert framed("special", loads=dead(w)).worst("18.6.5.1", END).capacity == pytest.approx(
        0.75 * (Vc + Vs(100)), rel=1e-3
    )


def test_heavy_steel_reaches_its_probable_stress_with_the_compression_bars():
    heavy = [bars(mark, face, 5, 32, -250, 6850, hooks=HOOKED) for mark, face in (("t", "top"), ("a", "bottom"))]
    Mpr = end_moment(area(5, 32), area(5, 32), 1.25 * FY, d=534)
    assert framed("special", bars=heavy).worst("18.6.5.1", END).demand == pytest.approx(Mpr / 3 + 38 * 3, rel=1e-3)


def test_side_bars_add_to_it_as_far_as_they_are_developed():
    def demand(start, **more):
        return framed("special", side_bars=[side_bars(1, 16, start, 6600 - start, **more)]).worst("18.6.5.1").demand

    # At mid-depth they pull 211 kN on a lever of about 0.25 m, at each end.
    assert demand(-250, hooks=HOOKED) - demand(300) == pytest.approx(2 * 211 * 0.24 / 6, rel=0.05)
    assert demand(299) - demand(300) < 0.1


@pytest.mark.parametrize(("gravity_load", "w"), [(5, 28), (45, 45)])
def test_gravity_load_neither_lowers_the_loads_nor_hides_a_point_load(gravity_load, w):
    audit = framed("special", loads=dead(20, {"case": "D", "P": 60, "x": 2300}), gravity_load=gravity_load)
    assert audit.worst("18.6.5.1", END).demand == pytest.approx(PROBABLE + w * 3 + 84 * 4 / 6, rel=1e-3)


def test_a_heavy_gravity_load_does_not_bring_the_concrete_back():
    for given in ({}, given_forces(TABLE), given_forces(TABLE, signed=False)):
        assert framed("special", gravity_load=70, **given).measure("18.6.5.1", END) == verdict(
            "pass", PROBABLE + 210, 0.75 * Vs(100)
        )


@pytest.mark.parametrize("point", [0, 60])
def test_a_force_table_gives_the_gravity_load_of_its_earthquake_combinations(point):
    audit = framed("special", sds=None, **given_forces(TABLE, point))
    assert audit.measure("18.6.5.1", END) == verdict("pass", PROBABLE + 38 * 3 + point * 4 / 6, 0.75 * Vs(100))
    assert audit.worst("18.6.5.1", END).combination in ("up", "down")


def test_a_table_without_an_earthquake_is_in_doubt():
    assert framed("special", **given_forces(TABLE[:1])).status("sway") == "undecided"


def test_an_envelope_needs_the_gravity_load():
    envelope = given_forces(TABLE, signed=False)
    finding = framed("special", sds=None, **envelope).worst("18.6.5.1")
    assert (finding.status, list(finding.missing)) == ("undecided", ["gravity_load"])
    assert framed("special", gravity_load=38, **envelope).measure("18.6.5.1", END) == verdict(
        "pass", PROBABLE + 114, 0.75 * Vs(100)
    )


def test_gravity_load_does_not_hide_a_step_in_an_envelope():
    zones = hoops(120, legs=3)
    assert PROBABLE + 114 < 0.75 * Vs(120) < PROBABLE + 114 + 180 * 4 / 6
    audit = framed("special", gravity_load=38, stirrups=zones, **given_forces(TABLE, 180, signed=False))
    assert audit.status("18.6.5.1", END) in ("fail", "undecided")


def test_phi_falls_to_060_where_shear_would_fail_first():
    finding = framed("special", loads=dead(40), stirrups=hoops(260, 260, legs=2)).worst("21.2.4.1")
    assert (finding.status, finding.capacity) == ("fail", pytest.approx(Vs(260, 2), rel=1e-3))
    assert framed("special").status("21.2.4.1") == "pass"


def test_an_intermediate_frame_carries_the_lesser_of_two_shears():
    # Doubled, the earthquake gives 2 x 120 / 6 of sway, and twice its vertical effect.
    finding = framed("intermediate", loads=dead(20)).worst("18.4.2.3", END)
    assert finding.demand == pytest.approx(1.6 * 20 * 3 + 40, rel=1e-3)
    strong_sway = [{"case": "D", "w": 80}, SWAY | {"M_left": 300, "M_right": -300}]
    audit = framed("intermediate", loads=strong_sway, stirrups=hoops(130, 260, legs=2))
    assert audit.measure("18.4.2.3", END) == verdict("fail", sway(FY) + 1.4 * 80 * 3, 0.75 * (VC + Vs(130, 2)))


def test_a_line_load_of_case_e_does_not_open_the_second_route():
    loads = [{"case": "D", "w": 70}, {"case": "E", "w": 1}]
    finding = framed("intermediate", loads=loads, stirrups=hoops(130, 260, legs=2)).worst("18.4.2.3", END)
    assert finding.options == {"a": "fail", "b": "undecided"}


def test_a_force_table_bounds_the_doubled_earthquake():
    table = [("up", True, 60, 20), ("down", True, 60, -20)]
    zones = [stirrups(350, 6250, 230)]
    assert 180 + 40 < 0.75 * (VC + Vs(230, 2)) < sway(FY) + 180
    finding = framed("intermediate", stirrups=zones, **given_forces(table)).worst("18.4.2.3")
    assert (finding.options, finding.demand) == ({"a": "fail", "b": "pass"}, pytest.approx(220))
