"""Coefficients, redistribution, and the doubts that statics raises, on whole beams."""

import random
from itertools import product

import pycba
import pytest
from drawn_beams import HOOKED, Audit, area, bars, beam, moment, stirrups, supports

import beamcheck
from beamcheck.alternatives import other_analyses
from beamcheck.kb.audit import audit_beam, open_pack
from beamcheck.kb.model import validate_beam

KN, KNM = 1e3, 1e6
GRAVITY = [{"case": "D", "w": 20}, {"case": "L", "w": 10}]
WU = 40


def continuous(*xs, kind="simple", top=(4, 20), bottom=(3, 25), **changes):
    steel = [
        bars(face[0], face, *size, -150, xs[-1] + 150, hooks=HOOKED)
        for face, size in (("top", top), ("bottom", bottom))
    ]
    drawn = {
        "supports": supports(*xs, kind=kind),
        "loads": GRAVITY,
        "bars": steel,
        "stirrups": [stirrups(200, xs[-1] - 200, 200)],
    }
    return beam(**drawn | changes)


def audited(drawn):
    return audit_beam(validate_beam(drawn, "SI"), "SI", open_pack("aci318-19"))


def assumed(drawn, code="aci318-19"):
    return " | ".join(
        beamcheck.audit({"format": 1, "code": code, "units": "SI", "beams": [drawn]}).beams[0].assumptions
    )


def by_coefficients(*xs, **changes):
    return audited(continuous(*xs, analysis="coefficients", **changes)).forces.demand


@pytest.mark.parametrize(("kind", "outer", "span"), [("column", 1 / 16, 14), ("girder", 1 / 24, 14), ("simple", 0, 11)])
def test_the_table_of_coefficients(kind, outer, span):
    found = by_coefficients(0, 6400, 13800, 20200, kind=kind)
    hogging = [found.hogging.at(x, side) / KNM for x, side in ((200, 1), (6200, -1), (6600, 1))]
    assert hogging == pytest.approx([WU * 36 * outer, WU * 6.5**2 / 10, WU * 6.5**2 / 11], abs=1e-6)
    sagging = [found.sagging.max(*ends)[0] / KNM for ends in ((200, 6200), (6600, 13600), (14000, 20000))]
    assert sagging == pytest.approx([WU * 36 / span, WU * 49 / 16, WU * 36 / span])
    shears = [found.shear.at(x, side) / KN for x, side in ((200, 1), (6200, -1), (6600, 1), (14000, 1))]
    assert shears == pytest.approx([WU * 3, 1.15 * WU * 3, WU * 3.5, 1.15 * WU * 3])


def test_two_spans_and_stiff_columns():
    assert by_coefficients(0, 6400, 12800).hogging.at(6400) == pytest.approx(WU * 36 / 9 * KNM)
    K_beam = 4 * 4700 * 28**0.5 * 5.4e9 / 6400 / KNM
    for ratio, divisors in ((8.1, (12, 12)), (7.9, (16, 9))):
        found = by_coefficients(
            0, 6400, 12800, supports=supports(0, 6400, 12800, kind="column", stiffness=ratio * K_beam)
        )
        assert [found.hogging.at(200), found.hogging.at(6200)] == pytest.approx([WU * 36 / k * KNM for k in divisors])


def test_inflection_points_follow_from_the_parabolas():
    found = by_coefficients(0, 6400, 12800, 19200, kind="column")
    for curve, divisor in ((found.sagging, 16), (found.hogging.negated(), 1 / (1 / 8 - 1 / 11))):
        half = 6000 * (2 / divisor) ** 0.5
        assert curve.above(0, 6600, 12600) == [pytest.approx((9600 - half, 9600 + half))]


@pytest.mark.parametrize(
    ("xs", "changes", "clause", "reason"),
    [
        ((0, 6400), {}, "6.5.1", "two or more spans"),
        ((0, 6400, 14010), {}, "6.5.1", "times its neighbour"),
        ((0, 6400, 12800), {"loads": [*GRAVITY, {"case": "L", "w": 51}]}, "6.5.1", "times dead load"),
        ((0, 6400, 12800), {"loads": [*GRAVITY, {"case": "D", "P": 5, "x": 3000}]}, "6.5.1", "not uniform"),
        ((0, 6400, 12800), {"loads": [*GRAVITY, {"case": "D", "q": 1, "panels": [4000]}]}, "6.5.1", "not uniform"),
        ((0, 6400, 12800), {"loads": [*GRAVITY, {"case": "W", "w": 1}]}, "6.5.1", "gravity"),
        ((0, 6400, 12800), {"loads": [{"case": "U", "w": 40}]}, "6.5.1", "D and L apart"),
        ((0, 6400, 12800), {"profile": "tapered"}, "6.5.1", "prismatic"),
        ((0, 6400, 12800), {"redistribution": 10}, "6.5.3", "redistributed"),
        ((0, 6400, 12800), {"length": 14000}, "coefficients", "overhang"),
        ((0, 6400, 12800), {"loads": [*GRAVITY, {"case": "D", "w": 7, "span": 1}]}, "coefficients", "its neighbour"),
    ],
)
def test_coefficients_are_refused_with_the_reason(xs, changes, clause, reason):
    asked, elastic = (Audit(continuous(*xs, **changes, analysis=name)) for name in ("coefficients", "elastic"))
    assert asked.status(clause) == "undecided" and reason in asked.worst(clause).message
    assert asked.measure("9.5.1.1(a)") == elastic.measure("9.5.1.1(a)")


def test_coefficients_serve_at_their_limits():
    loads = [{"case": "D", "w": 8}, {"case": "L", "w": 24}]
    assert Audit(continuous(0, 6400, 14000, loads=loads, analysis="coefficients")).status("6.5.1") == "pass"


def test_redistribution_keeps_each_arrangement_in_equilibrium():
    found = audited(continuous(0, 6000, 12000, redistribution=15)).forces.demand
    cap = 0.85 * WU * 36 / 8
    assert found.hogging.at(6000) == pytest.approx(cap * KNM)
    assert found.shear.at(6000, -1) == pytest.approx((WU * 3 + cap / 6) * KN)
    # Live load on one span hogs less than the cap, so it stays elastic.
    assert found.sagging.max(0, 6000)[0] == pytest.approx((WU * 3 - (WU + 24) * 36 / 16 / 6) ** 2 / (2 * WU) * KNM)
    found = audited(continuous(0, 6000, 12000, redistribution=20, loads=[{"case": "U", "w": WU}])).forces.demand
    assert found.sagging.max(0, 6000)[0] == pytest.approx((WU * 3 - 0.8 * WU * 36 / 8 / 6) ** 2 / (2 * WU) * KNM)
    assert found.reactions[0]["U"][1] == pytest.approx((WU * 3 - 0.8 * WU * 36 / 8 / 6) * KN)


def test_a_column_sheds_at_its_face_and_a_cantilever_not_at_all():
    drawn = continuous(0, 6000, kind="fixed", length=8000, loads=[{"case": "U", "w": WU}], redistribution=10)
    found, at_face = audited(drawn).forces.demand, WU * (3 - 0.2 * 5.8 / 2)
    assert found.hogging.at(200) == pytest.approx(0.9 * at_face * KNM)
    assert found.sagging.at(3000) == pytest.approx((WU * 1.5 + 0.1 * at_face) * KNM)
    assert found.hogging.at(6200) == pytest.approx(WU * 1.8**2 / 2 * KNM)


@pytest.mark.parametrize(
    ("top", "share", "unmet"),
    [
        ((3, 20), 20, set()),
        ((3, 20), 21, {"6.6.5.3"}),
        ((4, 25), 9, {"6.6.5.3"}),
        ((4, 25), 8, set()),
        ((5, 25), 5, {"6.6.5.1"}),
    ],
)
def test_redistribution_is_held_to_the_strain(top, share, unmet):
    """With d = 537.5, four D25 strain to 0.0089 and five to 0.0065; three D20 strain to 0.0218."""
    found = Audit(continuous(0, 6000, 12000, top=top, redistribution=share))
    assert {clause for clause in found.unmet if clause.startswith("6.")} == unmet


def test_a_failing_beam_is_told_what_would_clear_it():
    assert 0.9 * moment(area(3, 19), 540.5, 300) < WU * 36 / 8
    drawn = continuous(0, 6000, 12000, top=(3, 19))
    assert other_analyses(audited(drawn)) == [
        "With analysis: coefficients (6.5), the beam would pass.",
        "With redistribution: 9 at support B (per cent, 6.6.5), the beam would pass.",
    ]
    drawn["supports"][1]["redistribution"] = 9
    assert not Audit(drawn).unmet
    assert not other_analyses(audited(continuous(0, 6000, 12000, top=(3, 16))))


def tipping(**bearing):
    drawn = continuous(0, 3000, length=6500, top=(4, 25), loads=[{"case": "D", "w": 10}, {"case": "L", "w": 8}])
    drawn["supports"][0] |= bearing
    return drawn


def test_a_beam_that_lifts_off_its_bearing(engine):
    report = beamcheck.audit({"format": 1, "units": "SI", "beams": [tipping()]}, engine=engine)
    assert [(f.subject, f.status) for f in report.findings if f.clause == "lift-off"] == [("support:A", "undecided")]
    assert Audit(tipping(held_down=True)).status("lift-off") == "pass"
    uplift = 24.8 * 3.5**2 / 2 / 3 - 12 * 1.5
    assert f"uplift of {uplift:.1f}" in assumed(tipping(held_down=True))
    assert "lift-off" not in Audit(tipping() | {"length": 4500}).unmet


@pytest.mark.parametrize(
    ("x", "doubted"), [(3.5, True), ("3.5", True), ("3.5 mm", False), ("3.5 m", False), (0, False), (100, False)]
)
def test_a_position_typed_in_metres(x, doubted):
    loads = [{"case": "U", "w": 20}, {"case": "U", "P": 30, "x": x}]
    assert ("load-position" in Audit(beam(loads=loads)).unmet) == doubted


@pytest.mark.parametrize(
    ("load", "doubted"),
    [
        ({"P": 9, "x": 8}, True),
        ({"P": 9, "x": 10}, False),
        ({"P": 9, "x": '8"'}, False),
        ({"w": 2, "from": 2, "to": 8}, True),
    ],
)
def test_a_position_typed_in_feet(load, doubted):
    drawn = {
        "id": "B",
        "section": {"bw": 12, "h": 24},
        "supports": supports(0, 192, width=18),
        "loads": [{"case": "D", **load}],
    }
    findings = beamcheck.audit({"format": 1, "units": "US", "beams": [drawn]}).findings
    assert any(f.clause == "load-position" and f.status == "undecided" for f in findings) == doubted


@pytest.mark.parametrize(("tributary", "doubted"), [(18, True), ("18 in", False), ("18 ft", False), (36, False)])
def test_a_tributary_width_typed_in_feet(tributary, doubted):
    loads = [{"case": "D", "q": 100, "tributary": tributary}]
    drawn = {"id": "B", "section": {"bw": 12, "h": 24}, "supports": supports(0, 192, width=18), "loads": loads}
    report = beamcheck.audit({"format": 1, "units": "US", "beams": [drawn]})
    assert report.status != "error"
    assert any(f.clause == "tributary-width" and f.status == "undecided" for f in report.findings) == doubted


@pytest.mark.parametrize(
    ("case", "code", "said"),
    [
        ("W", "aci318-14", True),
        ("E", "aci318-19", True),
        ("S", "aci318-25", True),
        ("S", "aci318-19", False),
        ("L", "aci318-25", False),
    ],
)
def test_strength_level_is_said_only_of_the_loads_that_need_it(case, code, said):
    assert ("strength-level" in assumed(beam(loads=[{"case": "D", "w": 20}, {"case": case, "w": 2}]), code)) == said


def test_no_hangers_may_be_written_as_a_count_of_zero():
    def on_girders(**more):
        return Audit(
            beam(supports=supports(0, 7000, kind="girder", girder={"h": 600, **more}), loads=[{"case": "U", "w": 70}])
        )

    assert on_girders(hangers={"count": 0}).measure("R9.7.6.2.1") == on_girders().measure("R9.7.6.2.1")
    assert on_girders().status("R9.7.6.2.1") == "advisory"
    with pytest.raises(ValueError, match="the key size is missing"):
        validate_beam(beam(supports=supports(0, 7000, kind="girder", girder={"hangers": {"count": 2}})), "SI")


@pytest.mark.parametrize("seed", range(6))
def test_redistribution_agrees_with_every_pattern_from_pycba(seed):
    rng = random.Random(seed)
    lengths = [rng.randrange(4, 9) for _ in range(rng.randint(2, 4))]
    xs, share = [sum(lengths[:i]) for i in range(len(lengths) + 1)], rng.choice((8, 15, 20))
    found = audited(continuous(0, 1000 * xs[-1], supports=bearings(xs), redistribution=share)).forces.demand
    patterns = [[28] * len(lengths), *product((24, 40), repeat=len(lengths))]
    hogging = []
    for ws in patterns:
        analysis = pycba.BeamAnalysis(lengths, 1e5, [-1, 0] * len(xs), [[i + 1, 1, w] for i, w in enumerate(ws)])
        analysis.analyze(npts=4)
        hogging.append([0, *(-result.M[-2] for result in analysis.beam_results.vRes)])
    caps = [(1 - share / 100) * max(0, *column) for column in zip(*hogging, strict=True)]
    for i, length in enumerate(lengths):
        for t in (0.01, 0.2, 0.4, 0.6, 0.8, 0.99):
            ends = [
                (ws[i], min(H[i], caps[i]), min(H[i + 1], caps[i + 1])) for ws, H in zip(patterns, hogging, strict=True)
            ]
            M = [w * length**2 * t * (1 - t) / 2 - left * (1 - t) - right * t for w, left, right in ends]
            V = [abs(w * length * (0.5 - t) + (left - right) / length) for w, left, right in ends]
            x = 1000 * (xs[i] + t * length)
            ours = [max(found.sagging.at(x), 0) / KNM, max(found.hogging.at(x), 0) / KNM, found.shear.at(x) / KN]
            assert ours[::2] == pytest.approx([max(0, *M), max(V)], abs=1e-3)
            # Live load on far spans comes and goes in groups, which moves the hogging beside a support by a trace.
            assert ours[1] == pytest.approx(-min(0, *M), abs=0.003 * max(caps))


def bearings(xs):
    return [{"id": f"S{i}", "x": 1000 * x, "width": 400, "kind": "simple"} for i, x in enumerate(xs)]
