"""Calculated deflections, against McCormac and Brown's examples (9th edition), closed forms and PyCBA."""

import pycba
import pytest
from drawn_beams import Audit, area, bars, beam, supports

import beamcheck
from beamcheck.kb.audit import audit_beam, open_pack
from beamcheck.kb.model import validate_beam

EC = 4700 * 28**0.5
EI = EC * 300 * 600**3 / 12
EXAMPLE_6_1 = {
    "id": "6.1",
    "section": {"bw": 12, "h": 20, "cover": 1.5},
    "concrete": {"fc": 3000},
    "steel": {"fy": 60000, "fyt": 60000},
    "supports": [{"id": name, "x": x, "width": 12, "kind": "simple"} for name, x in (("A", 0), ("B", 240))],
    "fragile_partitions": True,
    "deflection": {"sustained_live": 30, "sustained_months": 36},
    "self_weight": False,
    "loads": [{"case": "D", "w": 1.0}, {"case": "L", "w": 0.7}],
    "bars": [{"mark": "a", "face": "bottom", "count": 3, "size": "#9", "depth": 17, "from": -4, "to": 244}],
}


def us_findings(drawn, code, engine="compiled"):
    report = beamcheck.audit({"format": 1, "code": code, "units": "US", "beams": [drawn]}, engine=engine)
    return {f.subject: f for f in report.findings if f.clause == "24.2.2"}


def spans_of(drawn, units="SI", code="aci318-19"):
    return audit_beam(validate_beam(drawn, units), units, open_pack(code)).run.memory.of("deflection")


def test_example_6_1(engine):
    """The book rounds the modular ratio of 9.29 to 9, which makes its deflections about 2% greater."""
    found = us_findings(EXAMPLE_6_1, "aci318-14", engine)
    assert found.keys() == {"span:1:live", "span:1:long-term"}
    live, long_term = found["span:1:live"], found["span:1:long-term"]
    assert (live.status, live.unit, live.capacity) == ("pass", "in", pytest.approx(240 / 360))
    assert (long_term.status, long_term.capacity) == ("fail", pytest.approx(0.5))
    assert [live.demand, long_term.demand] == pytest.approx([0.222, 0.838], rel=0.03)


@pytest.mark.parametrize(
    ("code", "expected"), [("aci318-14", (0.245, 0.467, 0.315)), ("aci318-19", (0.265, 0.471, 0.328))]
)
def test_example_6_1_at_each_level_of_load(code, expected):
    (span,) = spans_of(EXAMPLE_6_1, "US", code)
    assert (span.delta_D, span.delta_DL, span.delta_sustained) == pytest.approx(expected, rel=0.025)


def test_example_6_2():
    """Its bars are not published; these were chosen to give its cracked inertias."""
    drawn = EXAMPLE_6_1 | {
        "section": {"bw": 12, "h": 32, "cover": 1.5, "bf": 60, "hf": 5},
        "supports": [{"id": name, "x": x, "width": 0, "kind": "fixed"} for name, x in (("A", 0), ("B", 360))],
        "loads": [{"case": "D", "w": 1.5}, {"case": "L", "w": 2.5}],
        "bars": [
            {"mark": "a", "face": "bottom", "count": 4, "size": "#9", "depth": 29.5, "from": 60, "to": 300},
            {"mark": "t", "face": "top", "count": 6, "size": "#9", "depth": 29.6, "from": 0, "to": 100},
            {"mark": "u", "face": "top", "count": 6, "size": "#9", "depth": 29.6, "from": 260, "to": 360},
        ],
    }
    (span,) = spans_of(drawn, "US", "aci318-14")
    middle, end = span.floor.critical, span.floor.ends[0]
    assert [middle.Ig, middle.Mcr / 12e3, middle.Ma / 12e3] == pytest.approx([60185, 97.2, 150], rel=1e-3)
    assert [end.Ig, end.Mcr / 12e3, end.Ma / 12e3] == pytest.approx([32768, 70.1, 300], rel=2e-3)
    assert [middle.Ie, end.Ie, span.floor.Ie] == pytest.approx([34412, 24257, 29334], rel=0.01)
    # The book takes the inertia under D + L for the live load alone.
    assert span.delta_DL * 2.5 / 4 == pytest.approx(0.10, rel=0.03)


def light(**changes):
    """Too lightly loaded to crack."""
    return beam(**{"fragile_partitions": True, "loads": [{"case": "D", "w": 1}, {"case": "L", "w": 2}], **changes})


def test_an_uncracked_span():
    live = Audit(light()).worst("24.2.2", "span:1:live")
    assert (live.demand, live.capacity, live.unit) == (
        pytest.approx(5 * 2 * 7000**4 / 384 / EI),
        pytest.approx(7000 / 360),
        "mm",
    )


def test_compression_bars_and_late_attachment_lessen_creep():
    unit, eased = 5 * 7000**4 / 384 / EI, 1 + 50 * area(2, 12) / (300 * 537.5)
    assert Audit(light()).worst("24.2.2", "span:1:long-term").demand == pytest.approx(unit * (2 + 2 * 1.5 / eased))
    late = light(deflection={"attached_after_months": 6, "sustained_live": 0})
    assert Audit(late).worst("24.2.2", "span:1:long-term").demand == pytest.approx(unit * (2 + 0.8 / eased))


def test_a_roof_takes_its_greatest_load():
    loads = [{"case": "D", "w": 1}, {"case": "Lr", "w": 1}, {"case": "S", "w": 1.5}]
    found = {f.subject: f for f in Audit(light(loads=loads)).findings if f.clause == "24.2.2"}
    assert found.keys() == {"span:1:roof", "span:1:long-term"}
    roof = found["span:1:roof"]
    assert (roof.demand, roof.capacity) == pytest.approx((5 * 1.5 * 7000**4 / 384 / EI, 7000 / 180))


@pytest.mark.parametrize(("code", "span"), [("aci318-19", 2000), ("aci318-25", 4000)])
def test_a_cantilever(code, span):
    drawn = light(
        supports=supports(0, kind="fixed"), length=2200, stirrups=[], bars=[bars("t", "top", 3, 20, -160, 2160)]
    )
    live = Audit(drawn, code).worst("24.2.2", "span:1:live")
    assert (live.demand, live.capacity) == pytest.approx((2 * 2000**4 / 8 / EI, span / 360))


def test_a_cantilever_on_a_spring_turns_with_it():
    column = supports(0, kind="column", stiffness=20000)
    drawn = light(supports=column, length=2200, stirrups=[], bars=[bars("t", "top", 3, 20, -160, 2160)])
    turning = 2 * 2200**2 / 2 / 20000e6 * 2200
    assert Audit(drawn).worst("24.2.2", "span:1:live").demand == pytest.approx(2 * 2000**4 / 8 / EI + turning)


@pytest.mark.parametrize("left", [False, True])
def test_an_overhang_turns_with_its_back_span(left):
    start, end = (-2000, 7000) if left else (0, 9000)
    steel = [bars("a", "bottom", 4, 25, start, end), bars("t", "top", 3, 20, start, end)]
    drawn = light(**({"start": start} if left else {"end": end}), bars=steel)
    live = Audit(drawn).worst("24.2.2", "span:1:live" if left else "span:2:live")
    assert live.demand == pytest.approx(2 * 2000**3 * (4 * 7000 + 3 * 2000) / 24 / EI)


def test_a_continuous_span_takes_the_worst_pattern():
    steel = [bars("a", "bottom", 4, 25, -160, 18160), bars("t", "top", 3, 20, -160, 18160)]
    span = spans_of(light(supports=supports(0, 7000, 12000, 18000), bars=steel))[0]
    analysis = pycba.BeamAnalysis([7, 5, 6], EI / 1e9, [-1, 0] * 4, [[1, 1, 3], [2, 1, 1], [3, 1, 3]])
    analysis.analyze(npts=400)
    assert span.floor.combination == "1D + 1L, live load on spans 1 and 3"
    assert span.delta_DL == pytest.approx(-1000 * analysis.beam_results.vRes[0].D.min(), rel=1e-3)


def shallow(h, D, **changes):
    loads = [{"case": "D", "w": D}, {"case": "L", "w": 4}]
    return beam(**{"section": {"bw": 400, "h": h, "cover": 40}, "loads": loads, **changes})


def test_a_shallow_beam_gets_a_verdict():
    assert not {"9.3.1.1", "24.2.2"} & Audit(shallow(430, 4)).unmet
    assert Audit(shallow(430, 14)).status("24.2.2") == "fail"
    assert Audit(shallow(430, 14, deflection={"nothing_attached": True})).status("24.2.2") == "pass"
    assert Audit(shallow(440, 14)).status("24.2.2") == "not_applicable"


def test_a_short_bar_stiffens_nothing():
    stub = shallow(430, 14)
    stub["bars"] += [bars("s", "bottom", 3, 32, 3000, 4000, layer=2), bars("u", "top", 3, 32, 3000, 4000)]
    assert Audit(stub).measure("24.2.2") == Audit(shallow(430, 14)).measure("24.2.2")


def test_factored_loads_leave_it_undecided():
    finding = Audit(shallow(430, 4, loads=[{"case": "U", "w": 12}])).worst("24.2.2")
    assert finding.status == "undecided" and "unfactored loads" in finding.message
