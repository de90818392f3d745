"""Published worked examples, within 1% unless stated. Cases of 318-08 and 318-11 run under 318-14, which kept them.

Sources: McCormac & Brown, Design of Reinforced Concrete, 9th ed. (M&B); Wight, Reinforced Concrete, 9th ed.; PCA Notes
on ACI 318; ACI MNL-17(21); the verification examples of CSI and STAAD.Pro; the tests of mento and StructuralTools.
"""

from math import ceil

import pytest

import beamcheck
from beamcheck.engine.tools.examples import evaluate
from beamcheck.kb.audit import open_pack

KIP_FT, KN = 12_000, 224.809
NORMAL = {"beam.lam": 1.0, "beam.lam_bond": 1.0, "beam.epoxy": False, "beam.frame": "none", "beam.joist": False}
NORMAL |= {"beam.has_capacity_shear": False, "beam.excess_steel_credit": True}
BOTH = pytest.mark.parametrize("edition", [14, 19])


def facts(edition, kind, given, *names, units="US"):
    """In lb and in, or N and mm. `given` is in the bare units of a beam file."""
    return list(evaluate(open_pack(f"aci318-{edition}"), kind, {**NORMAL, **given}, names, units).values())


def near(*values, rel=0.01):
    return pytest.approx(list(values), rel=rel)


def audit(edition, beam, units="US"):
    findings = beamcheck.audit(
        {"format": 1, "units": units, "beams": [{"id": "B", **beam}]}, f"aci318-{edition}"
    ).findings
    return lambda clause, subject=None: max(
        (f for f in findings if f.clause == clause and subject in (None, f.subject)), key=lambda f: f.demand or 0
    )


def simple_span(length, bw, h, w, bars, spacing):
    return {
        "section": {"bw": bw, "h": h, "cover": 1.5},
        "concrete": {"fc": 4000},
        "steel": {"fy": 60000, "fyt": 60000},
        "supports": [{"id": name, "x": x, "width": 0, "kind": "simple"} for name, x in (("A", 0), ("B", length))],
        "loads": [{"case": "U", "w": w}],
        "bars": [{"face": "bottom", "size": "#8", "from": 0, "to": length, **group} for group in bars],
        "stirrups": [{"from": 0, "to": length, "size": "#3", "legs": 2, "spacing": spacing}],
    }


# Cutoff and hangers


@BOTH
def test_mccormac_7_8_bars_stopped_at_the_theoretical_point_must_fail(edition):
    bars = [{"mark": "a", "count": 2, "depth": 27}, {"mark": "b", "count": 2, "depth": 27, "from": 58, "to": 326}]
    finding = audit(edition, simple_span(384, 18, 30, 2.8, bars, 12))
    flexure = [finding("9.5.1.1(a)", name).capacity for name in ("bottom:58..326", "bottom:0..58")]
    run = finding("9.7.3.3", "b:start")
    assert [*flexure, (58 + run.capacity) / 12] == near(359.7, 185.3, 4.88)
    assert (run.status, run.demand, finding("9.6.1.2", "bottom:0..58").status) == ("fail", 27, "fail")


@BOTH
@pytest.mark.parametrize(("span", "past"), [(24, 24), (34, 25.5)])
def test_mccormac_14_4_top_bars(edition, span, past):
    bar = {"beam.fc": 3000, "fy": 60000, "db": 1.0, "de": 1.0, "bundle": 1, "cb": 2.0, "psi_t": 1.3}
    assert facts(edition, "anchorage", bar, "ld_bare") == near(53.4)
    credit = {"credit_allowed": True, "bar.ends_in": "straight", "bar.ld_calculated": 53.4}
    assert facts(edition, "peak", {**credit, "section.As_required": 4.24, "section.As": 4.71}, "l_needed") == near(48)
    # Six bars at the support of a fixed span, whose inflection point lies 0.2113 L out; two of them run on.
    length = 12 * span
    top = {"face": "top", "size": "#8", "depth": 24, "from": 0}
    for more, area in ((0.1, 2 * 0.79), (-0.1, 0)):
        beam = simple_span(length, 14, 27, 1.0, [{"mark": "a", "count": 2}], 10)
        beam["supports"] = [support | {"kind": "fixed"} for support in beam["supports"]]
        beam["bars"] += [
            top | {"mark": "t", "count": 2, "to": 0.21132 * length + past + more},
            top | {"mark": "u", "count": 4, "to": 40},
        ]
        third = audit(edition, beam)("9.7.3.8.4", "support:A:right")
        assert [third.demand, third.capacity] == near(2 * 0.79, area)


def test_compraco_hangers_for_two_beams_with_fyt_capped_at_420():
    beam = {
        "section": {"bw": 250, "h": 400, "cover": 40},
        "concrete": {"fc": 28},
        "steel": {"fy": 460, "fyt": 460},
        "supports": [
            {"id": n, "x": x, "width": 0, "kind": "girder", "girder": {"h": 600}} for n, x in (("A", 0), ("B", 4000))
        ],
        "loads": [{"case": "U", "w": 100}],
        "bars": [{"mark": "a", "face": "bottom", "count": 3, "size": "D25", "from": 0, "to": 4000}],
        "stirrups": [],
    }
    both = 2 * audit(19, beam, "SI")("R9.7.6.2.1").demand
    assert [both, both * 420 / 460] == near(846.6, 773)


# Development


def straight(edition, units="US", **given):
    bar = {"fy": 60000, "psi_t": 1.0, "psi_e": 1.0, "well_spaced": True, "Atr_s": 0, "n": 1, **given}
    bar |= {"de": bar["db"], "bundle": 1}
    bar |= {f"beam.{key}": bar.pop(key) for key in ("fc", "lam_bond") if key in bar}
    return facts(edition, "anchorage", bar, "ld_simplified", "ld_bare", "ld_general", "Ktr", "ld", units=units)


@BOTH
def test_mccormac_7_2_7_4_and_7_6_straight_bars(edition):
    assert straight(edition, fc=3000, db=1.0, cb=1.5, Atr_s=f"{0.22 / 8} in", n=3)[1:4] == near(55, 44, 0.367)
    top = straight(edition, fc=3500, db=1.0, cb=2.0, psi_t=1.3, lam_bond=0.75, Atr_s=f"{0.22 / 8} in", n=4)
    assert top[:4] == near(88, 66, 58, 0.275)
    assert straight(edition, fc=4000, db=1.128, cb=2.25, psi_t=1.3, psi_e=1.5)[1:2] == near(69)


@BOTH
def test_pca_4_1_caps_the_factors_and_the_confinement(edition):
    assert straight(edition, fc=4000, db=1.128, cb=3.564, psi_t=1.3, psi_e=1.5, lam_bond=0.75)[:2] == near(121.3, 72.8)


@BOTH
def test_mccormac_7_10_recomputed_with_the_si_constants(edition):
    found = straight(edition, "SI", fc=21, fy=420, db=25.4, cb=40, psi_e=1.5, Atr_s="0.71 mm", n=4)
    assert found[1:4] == near(79.362 * 25.4, 67.399 * 25.4, 7.1)


def test_structuraltools_lengths_recomputed_with_the_cap_that_their_source_omits():
    assert straight(19, fc=4000, db=1.0, cb=3.5, Atr_s=f"{0.79 / 12} in", n=4)[4:] == near(28.46)
    assert straight(19, fc=4000, fy=80000, db=1.0, cb=3.5, psi_t=1.3, psi_e=1.2, lam_bond=0.75)[4:] == near(90.77)


def test_structural_toolbox_floor():
    found = straight(19, fc=3000, fy=40000, db=0.375, cb=1.5, psi_t=1.3, psi_e=1.5)
    assert [found[1], found[4]] == near(11.174, 12)


@pytest.mark.parametrize(
    ("edition", "given", "ldh"),
    [
        (14, {"beam.fc": 4000, "db": 1.128, "psi_e": 1.2}, 25.68),  # M&B 7.6
        (14, {"beam.fc": 4000, "db": 0.75}, 14.2),  # PCA Table 4-4
        (14, {"beam.fc": 3000, "db": 2.257}, 49.5),
        (14, {"beam.fc": 10000, "db": 0.375}, 6.0),
        (
            19,
            {"beam.fc": 8000, "db": 1.0, "beam.lam_bond": 0.75, "psi_e": 1.2, "in_column_core": True},
            31.2236,
        ),  # StructuralTools
        (19, {"beam.fc": 8000, "db": 1.0, "beam.lam_bond": 0.75, "psi_e": 1.2, "in_column_core": False}, 39.0296),
        (19, {"beam.fc": 4000, "db": 0.5, "spacing": 12, "in_column_core": False}, 6.0),
    ],
)
def test_hooks(edition, given, ldh):
    around = {"psi_c": 1, "psi_r": 1} if edition == 14 else {"side_cover": 3, "spacing": 4, "tie_count": 0, "Ahs": 1}
    assert facts(edition, "hook", {"fy": 60000, "bundle": 1, **around, **given}, "ldh") == near(ldh)


@BOTH
def test_mccormac_7_7_compression_bars(edition):
    lengths = [
        facts(edition, "compression_bar", {"beam.fc": fc, "beam.fy": 60000, "db": 1.128, "bundle": 1}, "ldc")[0]
        for fc in (3000, 5000)
    ]
    assert lengths == near(24.71, 20.3)


DIAMETERS = (0.375, 0.5, 0.625, 0.75, 0.875, 1.0, 1.128, 1.27, 1.41)


@BOTH
@pytest.mark.parametrize(
    ("fc", "laps"),
    [(3000, [22, 29, 36, 43, 63, 72]), (4000, [19, 25, 31, 37, 54, 62]), (5000, [17, 23, 28, 34, 49, 56])],
)
def test_field_pm_chart_of_class_b_laps(edition, fc, laps):
    def lap(db):
        bar = {"db": db, "ld_calculated": straight(edition, fc=fc, db=db, cb=db)[0]}
        return ceil(facts(edition, "lap", {"bars": [bar], "db_smaller": db}, "l_class_b")[0])

    assert [lap(db) for db in DIAMETERS[:6]] == laps


@BOTH
def test_simplified_design_table_8_4_compression_laps(edition):
    laps = [
        facts(
            edition,
            "lap",
            {"beam.fc": 3000, "beam.fy": 60000, "db_larger": db, "db_smaller": db, "bars": [{"bundle": 1}]},
            "l_compression",
        )[0]
        for db in DIAMETERS
    ]
    assert laps == pytest.approx([12, 15, 19, 23, 26, 30, 34, 38, 42], abs=0.51)


# Shear and torsion


def shear(edition, fc, bw, d, *names, fyt=60000, units="US", **given):
    usual = {
        "beam.fc": fc,
        "beam.fyt": fyt,
        "beam.detailed_shear": False,
        "beam.steel_fibres": False,
        "span.shallow": False,
    }
    section = {"bw": bw, "span.bw": bw, "d": d, "span.Ag": bw * d, "As": 0, "Nu": 0, "has_minimum": True, "incline": 1}
    section |= {"As_anchored": given.get("As", 0), "span.cover_side": 1.5}
    return facts(edition, "segment", {**usual, **section, **given}, *names, units=units)


def test_csi_aci_318_14_example_001():
    finding = audit(14, simple_span(120, 10, 16, 9.736, [{"mark": "a", "count": 3, "depth": 13.5}], 5))
    assert [finding("9.5.1.1(a)").demand * 12, finding("9.6.1.2").demand, finding("9.5.1.1(b)").demand] == near(
        1460.4, 0.45, 37.73
    )
    assert flexure(14, 4000, 10, [[13.5, 2.37]], "As_required", Mu=1460.4 / 12) == near(2.37)
    assert shear(14, 4000, 10, 13.5, "Av_s_shear", Vu=37.73) == near(0.041)


def test_csi_safe_rc_bm_001():
    Vc, Vs_max, Av_s = shear(14, 4000, 12, 15, "Vc", "Vs_max", "Av_s_shear", Vu=50.4)
    assert [0.75 * Vc, 0.75 * (Vc + Vs_max), 12 * Av_s] == near(17076, 85381, 0.592)


@pytest.mark.parametrize(
    ("bw", "d", "As", "Vu", "Mu", "Vc"),
    [(10, 13.5, 2.371, 37.73, 48.6, 21480), (15, 22.5, 5.06, 57.6, 289.8, 45290)],
    ids=["STAAD", "M&B 8.4"],
)
def test_detailed_concrete_strength(bw, d, As, Vu, Mu, Vc):
    assert shear(
        14, 4000, bw, d, "Vc", As=As, Vu=Vu, Mu=Mu, **{"beam.detailed_shear": True, "span.h": d + 2.5}
    ) == near(Vc)


@BOTH
def test_mccormac_8_2_four_regimes(edition):
    def at(Vu, *names):
        return shear(edition, 3000, 14, 24, *names, Vu=Vu)

    assert at(12, "needs_minimum", "Vu_trigger") == [False, pytest.approx(13803, rel=0.01)]
    Vs, Av_s, least, s_max = at(40, "Vs_required", "Av_s_shear", "span.Av_s_min", "s_max")
    assert [Vs, 0.22 / Av_s, 0.22 / least, s_max] == near(16527, 19.17, 18.86, 12)
    Vs, Av_s, s_max = at(60, "Vs_required", "Av_s_shear", "s_max")
    assert [Vs, 0.22 / Av_s, s_max] == near(43193, 7.33, 12)
    assert at(150, "Vs_required", "Vs_max") == near(163193, 147228)


def test_mccormac_8_8_with_the_si_constants_in_place_of_the_book_s_fractions():
    Vc, least = shear(14, 21, 400, 750, "Vc", "span.Av_s_min", fyt=420, units="SI")
    assert [0.75 * Vc, 142 / least] == near(171850 * 0.17 * 6, 447 / (3 * 0.35))


def test_pca_12_2_axial_tension():
    assert shear(14, 3600, 10.5, 16, "Vc", Nu=-26.7, **{"span.Ag": 10.5 * 18, "beam.lam": 0.85}) == near(9200 / 0.75)


@pytest.mark.parametrize("edition", [19, 25])
@pytest.mark.parametrize(
    ("fc", "bw", "d", "Vn", "Av", "published"),
    [
        (4000, 12, 23.5, 73.3, 0.22, (35700, 14.7, 5.5)),
        (4500, 16, 31.6, 116, 0.22, (67800, 10.9, 5.77)),
        (5000, 16, 23.5, 90.7, 0.4, (53200, 18.9, 10.0)),
    ],
)
def test_wight_6_1_to_6_3(edition, fc, bw, d, Vn, Av, published):
    Vc, least, Av_s, trigger = shear(
        edition, fc, bw, d, "Vc", "span.Av_s_min", "Av_s_shear", "Vu_trigger", fyt=40000, Vu=0.75 * Vn
    )
    assert [Vc, Av / least, Av / Av_s, trigger / 0.75] == near(*published, published[0] / 2)


@pytest.mark.parametrize(
    ("given", "phi_Vc", "phi_Vmax", "ratio"),
    [
        ({"d": 13.8125, "Av": 0.3927, "s": 6, "Vu": 37.727}, 58.288, 291.44, 0.70144),
        ({"d": 13.8125, "Av": 0.3927, "s": 6, "Vu": 37.727, "Nu": 20}, 67.888, 301.041, 0.6743),
        ({"d": 14.1875, "Av": 0, "s": "inf", "Vu": 8, "As": 0.6136, "has_minimum": False}, 35.48, 274.96, 1.003),
    ],
)
def test_mento_axial_term_and_size_effect(given, phi_Vc, phi_Vmax, ratio):
    Vc, Vs_max, phi_Vn = shear(
        19,
        4000,
        10,
        given["d"],
        "Vc",
        "Vs_max",
        "phi_Vn",
        **{k: v for k, v in given.items() if k != "d"},
        **{"span.Ag": 160},
    )
    assert [0.75 * Vc / KN, 0.75 * (Vc + Vs_max) / KN, 1000 * given["Vu"] / phi_Vn] == near(phi_Vc, phi_Vmax, ratio)


def torsion(edition, fc, fy, bw, h, d, inset, Tu, *names, units="US", **more):
    section = {"span.h": h, "span.bf": bw, "span.hf": 0, "span.flange": "none", "span.web_gap": 0, "zone.db": 0}
    section |= {"span.caged_width": bw - 2 * inset, "span.caged_depth": h - 2 * inset}
    twisted = {"beam.has_torsion": True, "near_torsion": True, "Tu": Tu, "T_at_peak": Tu}
    twisted |= {"beam.fy_torsion": fy, "beam.fyt_torsion": fy}
    return shear(edition, fc, bw, d, *names, fyt=fy, units=units, **section, **twisted, **more)


@BOTH
def test_mccormac_15_1_and_15_2_torsion(edition):
    names = ("Tth", "Aoh", "ph", "At_s", "Al_required")
    found = torsion(edition, 4000, 60000, 16, 26, 23.5, 1.75, 30, *names, "Al_min", "Av_s_shear", "Vc", Vu=60)
    assert found == near(97723 / 0.75, 281.25, 70, 0.0167, 1.17, 1.02, 0.023, 47561)
    assert torsion(edition, 28, 420, 350, 650, 584.6, 46.35, 30, *names, units="SI") == near(
        8558000 / 0.75, 143393, 1629, 0.391, 637
    )


# Flexure


def flexure(edition, fc, bw, layers, *names, fy=60000, flange=None, Mu=0):
    d, As = layers[-1]
    b, hf = flange or (bw, 0)
    section = {
        "span.bw": bw,
        "span.b_effective": b,
        "span.hf": hf,
        "span.centroid": d / 2,
        "face": "bottom",
        "Nt": 0,
        "Mu": Mu,
    }
    bars = {
        "tension_bars": layers[-1:],
        "all_bars": layers,
        "As": As,
        "d": d,
        "dt": d,
        "uses_compression": len(layers) > 1,
    }
    return facts(edition, "section", {"beam.fc": fc, "beam.fy": fy, **section, **bars}, *names)


def test_mccormac_3_3_and_3_4_over_reinforced_and_in_transition():
    assert flexure(14, 4000, 12, [[15, 4.68]], "c", "eps_t") == near(8.09, 0.00256)
    assert flexure(14, 4000, 10, [[15, 3.0]], "eps_t", "phi", "Mn", "phi_Mn") == near(
        0.00423, 0.836, 185.3 * KIP_FT, 154.9 * KIP_FT
    )
    for edition, permitted in ((14, True), (19, False)):
        eps_t, eps_min = flexure(edition, 4000, 10, [[15, 3.0]], "eps_t", "eps_min")
        assert (eps_t >= eps_min) is permitted


@BOTH
@pytest.mark.parametrize(
    ("fc", "layers", "c", "phi_Mn"),
    [(3000, [[2.5, 2.0], [24, 6.25]], 8.4, 584.2), (4000, [[2.5, 1.2], [24, 5.06]], 6.0, 488.6)],
)
def test_mccormac_5_7_and_5_8_doubly_reinforced(edition, fc, layers, c, phi_Mn):
    # The book does not deduct the concrete that the top bars displace, which moves c by up to 2%.
    assert flexure(edition, fc, 14, layers, "c") == near(c, rel=0.025)
    assert flexure(edition, fc, 14, layers, "phi_Mn") == near(phi_Mn * KIP_FT, rel=0.005)


@pytest.mark.parametrize(
    ("bw", "flange", "layer", "c", "eps_t"),
    [
        (18, (46.5, 7), [25.7, 2.64], 1.0, 0.074),
        (18, None, [25.7, 1.32], 1.29, 0.057),
        (18, None, [27.7, 2.64], 2.59, 0.029),
        (24, None, [45.3, 8.0], 5.9, 0.02),
    ],
)
def test_mnl_17_neutral_axes(bw, flange, layer, c, eps_t):
    assert flexure(19, 5000, bw, [layer], "c", "eps_t", flange=flange) == near(c, eps_t)


@pytest.mark.parametrize(
    ("b", "d", "fc", "fy", "Mu", "As", "As_compression"),
    [
        (12, 17.5, 2500, 60000, 200, 3.0045, 0.7628),
        (12, 15.5, 3000, 60000, 200, 3.409, 1.1701),
        (10, 21.5, 2500, 75000, 200, 1.9373, 0.1719),
        (12, 23.5, 4000, 60000, 500, 5.5828, 0.5647),
    ],
)
def test_etabs_doubly_reinforced_designs_just_carry_their_moments(b, d, fc, fy, Mu, As, As_compression):
    found = flexure(19, fc, b, [[2.5, As_compression], [d, As]], "phi_Mn", "eps_t", fy=fy)
    assert found == near(Mu * KIP_FT, fy / 29e6 + 0.003)


@pytest.mark.parametrize(("fc", "As"), [(6000, 1.7041), (7000, 1.8407)])
def test_etabs_designs_that_the_least_steel_governs(fc, As):
    assert flexure(19, fc, 16, [[27.5, As]], "As_min") == near(As)
