"""Each fix is applied from its JSON, and the changed beam is audited afresh."""

from math import ceil, pi
from pathlib import Path

import pytest
import yaml
from random_beams import beam_file, drawn_beam
from simple_beams import CUTOFF, D, cut_short, saved, sound

import beamcheck
from beamcheck.detailing.fixes import Fixer
from beamcheck.detailing.matching import same_place
from beamcheck.kb.audit import audit_beam, open_pack
from beamcheck.kb.model import validate_beam

OPEN = ("fail", "advisory", "undecided")


def fixes(beam, clause, code=None):
    report = beamcheck.audit(beam_file("SI", beam), code, fixes=True)
    return next(finding.fixes for finding in report.findings if finding.clause == clause and finding.status in OPEN)


@pytest.mark.parametrize("seed", range(32))
def test_every_fix_of_a_random_beam_does_what_it_says(seed):
    units, pack = ("SI", "US")[seed // 8 % 2], open_pack("aci318-19")
    beam = drawn_beam(seed, units)
    audit = audit_beam(validate_beam(beam, units), units, pack)
    was_open = [finding for finding in audit.findings if finding.status in OPEN]
    failing = [finding for finding in was_open if finding.status != "undecided"]
    # Two findings a beam, a different two for each seed, keep the test quick.
    for finding in (failing * 2)[seed % max(len(failing), 1) :][: min(2, len(failing))]:
        for fix in (fix.as_data() for fix in Fixer(audit, pack).fixes(finding)):
            after = beamcheck.audit(beam_file(units, beam | fix["changes"]))
            now_open = [f for f in after.findings if f.status in OPEN]
            assert after.status != "error"
            old_zones = {(zone["from"], zone["to"]) for zone in beam["stirrups"]}
            for zone in fix["changes"].get("stirrups", ()):
                assert (zone["from"], zone["to"]) in old_zones or zone["to"] - zone["from"] >= {"SI": 400, "US": 16}[
                    units
                ]
            assert not any(same_place(finding, f) for f in now_open), fix["text"]
            new = {f"{f.clause} at {f.subject}" for f in now_open if not any(same_place(old, f) for old in was_open)}
            assert new <= set(fix["breaks"]) <= {f"{f.clause} at {f.subject}" for f in now_open}
            if fix["route"]:
                assert next(f for f in after.findings if same_place(finding, f)).options[fix["route"]] == "pass"


def test_a_bar_is_extended_by_its_shortfall_rounded_up():
    more = ceil((900 - (CUTOFF - D)) / 10) * 10
    assert [fix["text"] for fix in fixes(cut_short(), "9.7.3.3")] == [f"extend b by {more} mm to the left"]


def test_a_fix_follows_an_amended_pack(tmp_path):
    (tmp_path / "pack.yaml").write_text("name: longer\nextends: aci318-19\n", encoding="utf-8")
    (tmp_path / "9.7.3.3.yaml").write_text("amends: 9.7.3.3\nlet:\n  run_required: 30 * db\n", encoding="utf-8")
    more = ceil((900 - (CUTOFF - 750)) / 10) * 10
    assert fixes(cut_short(), "9.7.3.3", tmp_path)[0]["text"] == f"extend b by {more} mm to the left"


def test_a_bar_that_stops_in_tension_gets_a_fix_for_each_route_that_can_work():
    beam = sound(b_from=600, live=17)
    beam["stirrups"][0]["spacing"] = 260
    routes = {fix["route"]: fix["text"] for fix in fixes(beam, "9.7.3.5")}
    # Half the steel stops, so (c) needs s ≤ d / 4 = 134, over 0.75 d = 403 from the end.
    assert routes["c"] == "D10 at 125 from 600 mm to 1050 mm"
    assert {"a", "c"} <= routes.keys()


def test_hangers_are_counted_from_the_area_needed():
    beam = sound(live=30)
    beam["supports"][1] |= {"kind": "girder", "girder": {"h": 800}}
    needed = (1 - 200 / 800) * (1.2 * 25 + 1.6 * 30) * 3.3e3 / (0.75 * 420)
    assert fixes(beam, "R9.7.6.2.1")[0]["text"].startswith(f"{ceil(needed / (pi * 25))} hanger stirrups")


def test_a_straight_bar_that_cannot_be_developed_in_its_support_gets_a_hook():
    beam = sound(loads=[{"case": "U", "w": 40}])
    beam["supports"] = [support | {"kind": "fixed", "width": 700} for support in beam["supports"]]
    beam["bars"] = [bar | {"size": "D20", "count": 3, "from": -310, "to": 7310} for bar in beam["bars"][::2]]
    assert fixes(beam, "9.7.3.2")[0]["text"] == "add a 90° hook to the left end of t"


def test_a_fix_that_breaks_something_says_so():
    beam = sound(stirrups=[], bars=sound()["bars"][:2])
    fix = fixes(beam, "9.6.3.1")[0]
    assert "25.7.1.3" in [text.split()[0] for text in fix["breaks"]]


def test_a_fix_names_the_line_to_edit(tmp_path):
    path = saved(tmp_path, cut_short())
    start = 900 - ceil((900 - (CUTOFF - D)) / 10) * 10
    (fix,) = next(f.fixes for f in beamcheck.audit(path, fixes=True).findings if f.clause == "9.7.3.3" and f.fixes)
    words, _, line = fix["edit"].removesuffix(")").partition(" (line ")
    assert words == f"start b at x = {start} mm"
    assert "900" in path.read_text(encoding="utf-8").splitlines()[int(line) - 1]


def test_no_carrier_is_extended_to_cure_flexure():
    beam = sound(loads=[{"case": "U", "w": 60}])
    beam["supports"] = [support | {"kind": "fixed", "width": 800} for support in beam["supports"]]
    main = {"face": "top", "count": 2, "size": "D20"}
    beam["bars"] = [
        beam["bars"][0],
        main | {"mark": "l", "from": -350, "to": 2400, "hooks": {"start": 90}},
        main | {"mark": "r", "from": 4600, "to": 7350, "hooks": {"end": 90}},
        {"mark": "carrier", "face": "top", "count": 2, "size": "D12", "from": 2100, "to": 4900},
    ]
    # wu ln² / 12 = 192 kN·m at each face, against about 122 from two D20.
    proposed = [
        f.fixes for f in beamcheck.audit(beam_file("SI", beam), fixes=True).findings if f.clause == "9.5.1.1(a)"
    ]
    texts = [fix["text"] for found in proposed for fix in found]
    assert texts and not any("carrier" in text or "D12" in text for text in texts)


def test_the_fixes_of_a_long_beam_are_proved_together_and_the_report_says_what_was_left():
    n = 45
    supports = [{"id": f"S{i}", "x": 6000 * i, "width": 400, "kind": "simple"} for i in range(n + 1)]
    whole = {"count": 3, "size": "D25", "from": -150, "to": 6000 * n + 150}
    zone = {"size": "D10", "legs": 2, "spacing": 280, "shape": "closed", "hook": 135}
    beam = sound(
        supports=supports,
        bars=[whole | {"mark": face, "face": face} for face in ("top", "bottom")],
        stirrups=[zone | {"from": 6000 * i + 250, "to": 6000 * i + 5750} for i in range(n)],
    )
    (report,) = beamcheck.audit(beam_file("SI", beam), fixes=True).beams
    found = [fix for f in report.findings for fix in f.fixes]
    # d / 2 = 269 mm.
    assert len(found) == 40 and all(fix["together"] and fix["text"].startswith("D10 at 250") for fix in found)
    assert any("cut short" in note for note in report.notes)


def test_a_short_overlap_of_integrity_bars_is_lengthened():
    drawn = yaml.safe_load(
        (Path(__file__).parents[1] / "practice" / "gulf-hidden-beam.yaml").read_text(encoding="utf-8")
    )
    beam = drawn["beams"][0] | {"perimeter": True, "laps": []}
    bars = {bar["mark"]: bar for bar in beam["bars"]}
    bars["B1"]["to"], bars["B2"]["from"] = 5100, 4900
    assert fixes(beam, "9.7.7.6")[0]["text"].startswith("extend B1 by")


def test_lengths_that_one_change_of_stirrups_cures_share_that_fix():
    beam = sound()
    beam["stirrups"] = [beam["stirrups"][0] | {"spacing": 300}]
    report = beamcheck.audit(beam_file("SI", beam), fixes=True)
    wide = [f for f in report.findings if f.clause == "9.7.6.2.2" and f.status == "fail"]
    assert len(wide) == 3 and len({f.fixes[0]["text"] for f in wide}) == 1
    after = beamcheck.audit(beam_file("SI", beam | wide[0].fixes[0]["changes"]))
    assert {f.status for f in after.findings if f.clause == "9.7.6.2.2"} == {"pass"}
