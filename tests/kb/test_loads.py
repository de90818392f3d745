"""Sloping loads, couples, area loads, sway and wide supports, against closed forms and PyCBA."""

import random
from itertools import product

import numpy
import pycba
import pytest

from beamcheck.kb.audit import demand_of, open_pack
from beamcheck.kb.model import validate_beam

KN, KNM = 1e3, 1e6
EI = 4700 * 5 * 300 * 600**3 / 12


def drawn(supports, loads, **more):
    supports = [
        {"id": f"S{i}", "x": x, "width": 300, **({"kind": kind} if isinstance(kind, str) else kind)}
        for i, (x, kind) in enumerate(supports.items())
    ]
    beam = {"id": "B", "section": {"bw": 300, "h": 600}, "concrete": {"fc": 25}, "supports": supports}
    return {**beam, "self_weight": False, "loads": loads, **more}


def demand(supports, loads, **more):
    return demand_of(validate_beam(drawn(supports, loads, **more), "SI"), "SI", open_pack("aci318-19"))


SIMPLE, FIXED = {0: "simple", 6000: "simple"}, {0: "fixed", 6000: "fixed"}
TRIANGLE = {"case": "U", "w": 0, "w_end": 30}


def test_a_triangle_on_a_simple_span():
    found = demand(SIMPLE, [TRIANGLE])
    assert found.sagging.max(0, 6000) == pytest.approx((30 * 36 / (9 * 3**0.5) * KNM, 6000 / 3**0.5))
    assert [found.shear.at(0), found.shear.at(6000)] == pytest.approx([30 * KN, 60 * KN])


def test_a_triangle_on_a_fixed_span():
    found = demand(FIXED, [TRIANGLE])
    assert [found.hogging.at(0), found.hogging.at(6000)] == pytest.approx([30 * 36 / 30 * KNM, 30 * 36 / 20 * KNM])
    # With x over the span, the moment is w l² (9x - 2 - 10x³) / 60.
    zeros = sorted(6000 * root.real for root in numpy.roots([-10, 0, 9, -2]) if 0 < root.real < 1)
    assert found.sagging.above(0, 0, 6000) == [pytest.approx(tuple(zeros))]


def test_a_triangle_on_a_cantilever():
    found = demand({0: "fixed"}, [TRIANGLE], length=3000)
    assert found.hogging.at(0) == pytest.approx(30 * 9 / 3 * KNM)


def test_a_clockwise_couple_makes_the_moment_jump_up():
    found = demand(SIMPLE, [{"case": "U", "M": 60, "x": 2000}])
    assert [found.hogging.at(2000, -1), found.sagging.at(2000, 1)] == pytest.approx([20 * KNM, 40 * KNM])
    assert found.shear.at(4000) == pytest.approx(10 * KN) and found.lifts(0) and not found.jumps


@pytest.mark.parametrize(("x", "sign"), [(0, 1), (6000, -1)])
def test_a_couple_on_an_end_support_bends_the_span(x, sign):
    assert demand(SIMPLE, [{"case": "U", "M": 60 * sign, "x": x}]).sagging.at(3000) == pytest.approx(30 * KNM)


def test_a_couple_on_a_tip_or_an_inner_support():
    assert demand({0: "fixed"}, [{"case": "U", "M": 60, "x": 3000}], length=3000).hogging.at(1000) == pytest.approx(
        60 * KNM
    )
    found = demand({**SIMPLE, 12000: "simple"}, [{"case": "U", "M": 60, "x": 6000}])
    assert [found.hogging.at(6000, -1), found.sagging.at(6000, 1)] == pytest.approx([30 * KNM, 30 * KNM])


def test_an_area_load_on_a_tributary_width_in_both_systems():
    found = demand(
        SIMPLE, [{"case": "SDL", "q": 2, "tributary": "3 m"}, {"case": "LL", "q": "5 kPa", "tributary": 3000}]
    )
    assert found.sagging.at(3000) == pytest.approx((1.2 * 6 + 1.6 * 15) * 4.5 * KNM)
    supports = [{"id": name, "x": x, "width": 12, "kind": "simple"} for name, x in (("A", 0), ("B", "20 ft"))]
    loads = [{"case": "DL", "q": 100, "tributary": "10 ft"}]
    beam = drawn({}, loads, section={"bw": 12, "h": 24}, concrete={"fc": 4000}) | {"supports": supports}
    found = demand_of(validate_beam(beam, "US"), "US", open_pack("aci318-19"))
    assert found.sagging.at(120) == pytest.approx(1.4 * 1 * 400 / 8 * 12e3)


@pytest.mark.parametrize(("across", "moment"), [(4, 20 * (3 * 36 - 4 * 4) / 24), (6, 30 * 36 / 12), (9, 30 * 36 / 12)])
def test_a_two_way_panel_gives_a_trapezium_or_a_triangle(across, moment):
    one = demand(SIMPLE, [{"case": "U", "q": 10, "panels": [f"{across} m"]}])
    both = demand(SIMPLE, [{"case": "U", "q": 10, "panels": [f"{across} m"] * 2}])
    assert one.sagging.max(0, 6000) == pytest.approx((moment * KNM, 3000))
    assert both.sagging.at(3000) == pytest.approx(2 * moment * KNM)


def test_each_span_has_its_own_panel():
    found = demand({**SIMPLE, 12000: "simple"}, [{"case": "U", "q": 10, "panels": [6000]}])
    assert found.hogging.at(6000) == pytest.approx(5 * 30 * 36 / 64 * KNM)


def test_a_load_on_one_span():
    found = demand({**SIMPLE, 12000: "simple"}, [{"case": "U", "w": 16, "span": 2}])
    assert found.hogging.at(3000) == pytest.approx(16 * 36 / 32 * KNM)


def test_sway_runs_straight_between_the_faces_and_acts_both_ways():
    loads = [{"case": "D", "w": 10}, {"case": "E", "span": 1, "M_left": 150, "M_right": -135}]
    found, gravity = demand(FIXED, loads), 30 - 10 * 0.15 * 5.85 / 2
    assert found.hogging.at(150) == pytest.approx((150 + 1.2 * gravity) * KNM)
    assert found.sagging.at(5850) == pytest.approx((135 - 0.9 * gravity) * KNM)
    assert found.shear.at(150) == pytest.approx((285 / 5.7 + 1.2 * 28.5) * KN)
    shaken = demand(FIXED, loads, sds=1.5)
    assert shaken.hogging.at(150) == pytest.approx((150 + 1.5 * gravity) * KNM)
    assert shaken.sagging.at(5850) == pytest.approx((135 - 0.6 * gravity) * KNM)


def test_sds_counts_with_no_earthquake_load():
    found = demand(SIMPLE, [{"case": "D", "w": 50}, {"case": "L", "w": 6}], sds=1.5)
    assert (found.sagging.at(3000), found.sagging.name_at(3000)) == (pytest.approx(81 * 4.5 * KNM), "1.5D + 1L")


@pytest.mark.parametrize("kind", ["fixed", "wall"])
def test_a_wide_support_acts_at_its_face(kind):
    found = demand({0: {"kind": kind, "width": 4000}, 8000: "simple"}, [{"case": "U", "w": 10}])
    assert found.hogging.at(2000) == pytest.approx(10 * 36 / 8 * KNM)
    assert sum(support["U"][1] for support in found.reactions) == pytest.approx(80 * KN)


@pytest.mark.parametrize(("kind", "width", "span"), [("column", 1201, 4.799), ("column", 1200, 6), ("girder", 3000, 6)])
def test_only_a_built_in_support_over_twice_the_depth_is_wide(kind, width, span):
    support = {"kind": kind, "width": width, "stiffness": 2 * EI / (1000 * span) / KNM}
    found = demand({0: support, 6000: support}, [{"case": "U", "w": 24}])
    assert found.sagging.at(3000) == pytest.approx(24 * span**2 * (1 / 8 - 1 / 24) * KNM)


def test_a_wide_inner_wall_keeps_the_spans_apart():
    loads = [{"case": "U", "w": 10, "span": 1}]
    found = demand({0: "simple", 7000: {"kind": "wall", "width": 2000}, 14000: "simple"}, loads)
    assert [found.hogging.at(6000), found.hogging.at(8000)] == pytest.approx([45 * KNM, 0], abs=1)


def test_a_thin_wall_needs_its_stiffness():
    assert demand({0: "wall", 6000: "simple"}, [TRIANGLE]) is None


def test_a_column_by_its_storeys():
    column = {"kind": "column", "breadth": 400, "above": "3 m", "below": {"height": 4000, "far_end": "pinned"}}
    K = 0.70 / 0.35 * 23500 * 400 * 300**3 / 12 * (4 / 3000 + 3 / 4000)
    found = demand({0: column, 6000: column}, [{"case": "U", "w": 20}])
    assert found.hogging.at(0) == pytest.approx(60 * K / (K + 2 * EI / 6000) * KNM)


def test_the_pattern_of_live_load_is_named():
    found = demand({6000 * i: "simple" for i in range(4)}, [{"case": "D", "w": 10}, {"case": "L", "w": 10}])
    assert found.sagging.arrangement_at(2500) == "1.2D + 1.6L, live load on spans 1 and 3"
    assert found.sagging.arrangement_at(9000) == "1.2D + 1.6L, live load on span 2"
    assert found.hogging.arrangement_at(6000) == "1.2D + 1.6L, live load on spans 1 and 2"
    assert found.shear.arrangement_at(12000, 1) == "1.2D + 1.6L, live load on spans 2 and 3"
    assert found.sagging.name_at(2500) == "1.2D + 1.6L"


@pytest.mark.parametrize(
    ("load", "cause"),
    [
        ({"case": "D", "w_end": 5}, "w_end needs w"),
        ({"case": "D", "q": 5}, "tributary width or its panels"),
        ({"case": "D", "w": 5, "tributary": 3000}, "tributary width or its panels"),
        ({"case": "D", "q": 5, "tributary": 3}, "bare number is read as mm"),
        ({"case": "D", "M": 5}, "takes x"),
        ({"case": "D", "w": 5, "span": 3}, "no span 3"),
        ({"case": "D", "span": 1, "M_left": 5, "M_right": 5}, "case D has no sway"),
        ({"case": "E", "span": 1, "M_left": 5}, "those four keys"),
        ({"case": "E", "span": 2, "M_left": 5, "M_right": 0}, "overhang"),
    ],
)
def test_keys_that_do_not_belong_together_are_refused(load, cause):
    with pytest.raises(ValueError, match=cause):
        validate_beam(drawn(SIMPLE, [load], length=8000), "SI")


@pytest.mark.parametrize("seed", range(12))
def test_sloping_loads_and_couples_agree_with_pycba(seed):
    rng = random.Random(seed)
    lengths = [rng.randrange(3, 9) for _ in range(rng.randint(2, 3))]
    kinds = [rng.choice(("simple", "simple", "fixed", 50_000.0)) for _ in range(len(lengths) + 1)]
    xs, free = [sum(lengths[:i]) for i in range(len(kinds))], seed % 3 == 0
    loads, theirs = [], []
    for span, (x, length) in enumerate(zip(xs, lengths, strict=False), start=1):
        for case in "DL":
            a, c, w, w_end = rng.uniform(0, 0.4) * length, length / 2, rng.uniform(-5, 30), rng.uniform(0, 30)
            loads.append({"case": case, "w": w, "w_end": w_end, "from": 1000 * (x + a), "to": 1000 * (x + a + c)})
            theirs.append((case, span, 5, (w, w_end), (a, c)))
        case, M, a = rng.choice("DL"), rng.uniform(-40, 40), rng.uniform(0.1, 0.9) * length
        loads.append({"case": case, "M": M, "x": 1000 * (x + a)})
        # PyCBA's moments are anticlockwise.
        theirs.append((case, span, 4, (-M,), (a, 0)))
    held = [kind if isinstance(kind, str) else {"kind": "column", "stiffness": kind} for kind in kinds]
    supports = dict(list(zip((1000 * x for x in xs), held, strict=True))[: -1 if free else None])
    ours = demand(supports, loads, length=1000 * xs[-1])
    restraints = [value for kind in kinds for value in (-1, {"simple": 0, "fixed": -1}.get(kind, kind))]
    restraints[-2:] = [0, 0] if free else restraints[-2:]
    moments, shears = [], []
    for on_dead, on_live in [(1.4, [0] * 3), *((1.2, on) for on in product((0, 1.6), repeat=len(lengths)))]:
        matrix = [
            [span, kind, *(size * (on_dead if case == "D" else on_live[span - 1]) for size in sizes), *where]
            for case, span, kind, sizes, where in theirs
        ]
        analysis = pycba.BeamAnalysis(lengths, EI / 1e9, restraints, matrix)
        analysis.analyze(npts=20)
        inner = [(r.x[2:-2], r.M[2:-2], r.V[2:-2]) for r in analysis.beam_results.vRes]
        stations, M, V = (numpy.concatenate(column) for column in zip(*inner, strict=True))
        moments.append(M)
        shears.append(abs(V))
    for curve, scale, expected in (
        (ours.sagging, KNM, numpy.max(moments, axis=0)),
        (ours.hogging, KNM, -numpy.min(moments, axis=0)),
        (ours.shear, KN, numpy.max(shears, axis=0)),
    ):
        found = [max(curve.at(1000 * x) / scale, 0) for x in stations]
        assert found == pytest.approx(numpy.maximum(expected, 0), abs=1e-3)
