"""Beams sized without beamcheck, by a sub-frame and the usual formulas, and drawn to offices' typical details."""

from pathlib import Path

import pytest
import yaml
from drawn_beams import HOOKED, Audit, bars, beam, stirrups, supports, verdict

import beamcheck

BEAMS = sorted((Path(__file__).parents[1] / "practice").glob("*.yaml"))


def read(path):
    return yaml.safe_load(path.read_text(encoding="utf-8"))


@pytest.mark.parametrize("path", BEAMS, ids=lambda path: path.stem)
def test_a_sound_beam_passes_and_fails_under_three_times_its_load(path):
    drawn = read(path)
    assert beamcheck.audit(drawn).status == "pass"
    drawn["beams"][0]["loads"] *= 3
    assert any(f.status == "fail" and f.clause.startswith("9.5.1.1") for f in beamcheck.audit(drawn).findings)


@pytest.mark.parametrize(("run", "status"), [(76, "pass"), (75.5, "fail")])
def test_the_typical_cutoff_is_held_to_the_inflection_point_of_the_coefficients(run, status):
    # The middle span is 282 in clear, and the mean of two is 264: x (282 − x) / 2 = 264² / 11 at x = 56.1. d is 19.75.
    drawn = read(BEAMS[0].with_name("us-coefficients-on-girders.yaml"))
    middle = next(bar for bar in drawn["beams"][0]["bars"] if bar["mark"] == "t2")
    middle["to"] = 264 + 9 + run
    found = [f for f in beamcheck.audit(drawn).findings if (f.clause, f.subject) == ("9.7.3.8.4", "support:B:right")]
    assert [f.status for f in found] == [status]


@pytest.mark.parametrize(("count", "status", "spacing"), [(3, "pass", 190), (2, "fail", 380)])
def test_bars_from_a_shallower_span_are_not_the_ones_that_control_cracks(count, status, spacing):
    # The deeper span's own bars have 50 mm of cover: s ≤ 380 − 2.5 × 50 = 255 mm.
    drawn = beam(
        section=[{"bw": 500, "h": h, "cover": 40} for h in (700, 600)],
        supports=supports(0, 6000, 10500, width=500, kind="column", stiffness=2e5, breadth=600),
        bars=[
            bars("t", "top", 4, 20, -200, 10700, hooks=HOOKED),
            bars("deep", "bottom", count, 20, -200, 6200, hooks=HOOKED),
            bars("shallow", "bottom", 3, 20, 4000, 10700, hooks={"end": 90}),
        ],
        laps=[{"bars": ["deep", "shallow"]}],
        stirrups=[stirrups(300, 5700, 150), stirrups(6300, 10200, 150)],
    )
    audit = Audit(drawn)
    assert audit.measure("9.7.2.2", "span:1:deep") == verdict(status, spacing, 255)
    assert not any((f.clause, f.subject) == ("9.7.2.2", "span:1:shallow") for f in audit.findings)
