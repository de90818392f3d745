"""Amending a number in its own clause reaches every rule that uses it."""

from pytest import approx

from beamcheck.engine.tools.examples import evaluate
from beamcheck.kb.audit import open_pack


def test_one_amendment_of_ktr_or_of_ldc_reaches_every_use(tmp_path):
    files = {
        "pack": "name: office\nextends: aci318-19",
        "25.4.2.4": "amends: 25.4.2.4\nconstants: {k_tr: 30}",
        "25.4.9": "amends: 25.4.9\nconstants: {k_root: 0.3 MPa^-0.5}",
    }
    for name, text in files.items():
        (tmp_path / f"{name}.yaml").write_text(text, encoding="utf-8")
    pack = open_pack(tmp_path)
    stirrups = {"beam.high_strength_bars": True, "Atr_s": 1, "Atr_s_along": 1, "n": 3}
    assert evaluate(pack, "anchorage", stirrups, ["Ktr", "Ktr_along"]) == approx({"Ktr": 10, "Ktr_along": 10})
    bar = {"beam.frame": "special", "beam.fy": 420, "beam.lam_bond": 1, "beam.root_fc_bond": 5, "db": 25}
    loose = {"ends_inside": True, "ties_given": True, "tie_spacing": 150, "bar.bundle": 1}
    # 0.3 × 420 × 25 / 5
    assert evaluate(pack, "compression_bar", bar | {"bundle": 1}, ["ldc"]) == approx({"ldc": 630})
    assert evaluate(pack, "joint_bar", bar | loose, ["ldc"]) == approx({"ldc": 630})


def test_a_gravity_beam_that_may_yield_takes_the_grade_limit_of_its_own_edition():
    limits = [open_pack(f"aci318-{year}").rules["18.14.3.3"].constants["fy_special"].values for year in (14, 19)]
    assert limits == [approx({"SI": 420, "US": 60000}), approx({"SI": 550, "US": 80000})]
