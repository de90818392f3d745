"""What an engineer reads: explanations, summaries that tell the truth, and one line for one cause."""

import io
import json
import re
import zlib
from pathlib import Path

import pytest
import yaml
from calculator import programmers_words, sums, wrong_sums
from random_beams import drawn_beam
from simple_beams import CUTOFF, SPAN, WU, beam_file, cut_short, no_stirrups_given, phi_Mn, saved, sound

from beamcheck.batch import audit_all
from beamcheck.cli import explain
from beamcheck.cli.explain import LINES_OF_WORKING
from beamcheck.job import examine, prepare
from beamcheck.kb.readers.project import project_from_model
from beamcheck.reports import html, json_report, text, workbook
from beamcheck.reports.issues import Issue, issues
from beamcheck.reports.plain import finding_lines
from beamcheck.reports.summary import summarise
from beamcheck.reports.workings import Workings

EXAMPLES = Path(__file__).parents[2] / "examples"


@pytest.fixture(autouse=True)
def faulty_work_raises(monkeypatch):
    monkeypatch.setenv("BEAMCHECK_DEBUG", "1")


def examined(beam, units="SI", code=None):
    project, job = prepare(project_from_model(beam_file(beam) | {"units": units}, code=code))
    return examine(project.entries[0], job)


def report(writer, *beams, code=None):
    run, out = prepare(project_from_model(beam_file(*beams), code=code)), io.BytesIO()
    writer.write(out, run, audit_all(run, writer.part))
    return out.getvalue().decode()


def worked(result, clause):
    finding = max((f for f in result.findings if f.clause == clause), key=lambda f: f.demand or 0)
    return "\n".join(line.text for line in Workings(result, result.audit).of(finding).lines)


def frame(**changes):
    """Strong enough for its loads, with stirrups too sparse for the shear of yielding."""
    hooked = {"count": 4, "size": "D25", "from": -250, "to": 7250, "hooks": {"start": 90, "end": 90}}
    column = {"width": 600, "breadth": 600, "kind": "column", "stiffness": 200000}
    return sound(
        section={"bw": 450, "h": 650, "cover": 40},
        supports=[{"id": "A", "x": 0, **column}, {"id": "B", "x": 7000, **column}],
        bars=[{"mark": "a", "face": "bottom", **hooked}, {"mark": "t", "face": "top", **hooked}],
        stirrups=[{"from": 350, "to": 6650, "size": "D10", "legs": 2, "spacing": 125, "shape": "closed", "hook": 135}],
        frame="special",
        sds=1.0,
        **changes,
    )


def test_a_cutoff_is_worked_from_the_loads_to_its_fix(cli, tmp_path):
    lines = cli("explain", saved(tmp_path, cut_short())).stdout.splitlines()
    said = " ".join(" ".join(lines).split())
    assert lines[0].startswith("FAIL 9.7.3.3") and len(lines) <= 25
    assert f"ottom bars b (2-D25) stop {CUTOFF - 900:.4g} mm past".replace("-", "−") in said.replace("-", "−")
    assert re.search(rf"Mu = V1 x − wu x² / 2 = [^=]*{CUTOFF / 1000:.4g} m[^=]* = {phi_Mn(2):.4g} kN·m", said)
    order = ["D 25 kN/m", "As fy / (0.85 f'c b)", f"φMn of {phi_Mn(2):.4g} kN·m", "max(d, 12 db)", "Fix: "]
    assert [said.index(words) for words in order] == sorted(said.index(words) for words in order)


def test_depth_and_full_unfold(cli, tmp_path):
    path = saved(tmp_path, cut_short())
    sizes = [len(cli("explain", path, "--no-fixes", *more).stdout) for more in (["--depth", "1"], [], ["--full"])]
    assert sizes[0] < sizes[1] < sizes[2]


def test_moment_and_shear_are_reached_by_statics():
    result = examined(sound())
    assert re.search(rf"wu = .* = {WU:g} kN/m", worked(result, "9.5.1.1(a)"))
    assert re.search(rf"Mu = V1 x − wu x² / 2 = .* = {WU * SPAN**2 / 8:.1f}"[:-1], worked(result, "9.5.1.1(a)"))
    assert re.search(rf"Vu = .*V1.* = {WU * (SPAN / 2 - 0.2 - 0.5375):.4g} kN", worked(result, "9.5.1.1(b)"))


@pytest.mark.parametrize("seed", range(8))
def test_every_clause_is_worked_briefly_in_words_and_a_calculator_agrees(seed):
    units = ("SI", "US")[seed % 2]
    code = ("aci318-19", "aci318-14", "aci318-25")[seed % 3]
    result = examined(frame() if seed == 0 else drawn_beam(seed, units), units, code)
    workings, checked = Workings(result, result.audit), 0
    for finding in {(f.clause, f.status): f for f in result.findings if f.status != "not_applicable"}.values():
        lines = finding_lines(workings, Issue(finding), LINES_OF_WORKING, beam="B")
        assert len(lines) <= 35 and not programmers_words(" ".join(lines[1:]))
        for line in workings.of(finding, 32).lines:
            assert not wrong_sums(line.text), line.text
            checked += len(list(sums(line.text)))
    assert checked > 30


def test_the_calculator_does_catch_a_wrong_sum_and_an_identifier():
    assert wrong_sums("Vs = 157.1 × 420 × 487.5 / 240 = 143 kN") and not wrong_sums(
        "Vs = 157.1 × 420 × 487.5 / 240 = 134 kN"
    )
    assert all(map(programmers_words, ["max(p.Vu for p in at_end)", "0.17 MPa^0.5", "all(false, true)", "phi_Mn"]))


def test_us_positions_are_in_feet_and_inches():
    beam = yaml.safe_load((EXAMPLES / "us-units.yaml").read_text(encoding="utf-8"))["beams"][0]
    result = examined(beam, "US")
    finding = next(f for f in result.findings if f.clause == "9.5.1.1(a)")
    assert re.search(r"at x = \d+'-\d+", "\n".join(finding_lines(Workings(result, result.audit), Issue(finding), 0)))


def test_a_summary_names_the_strength_that_fails_and_the_drawing_shows_it():
    twisted = sound(loads=[{"case": "D", "w": 8}, {"case": "D", "t": 8}])
    for beam, kind, drawn in ((frame(), "capacity shear", 'class="sway"'), (twisted, "torsion", "Torque (kN·m)")):
        summary = summarise(examined(beam))
        assert summary.strengths["flexure"] < 1 < summary.ratio and summary.governing == kind
        assert drawn in report(html, beam)


def test_capacity_shear_is_worked_from_the_loads_and_says_why_the_concrete_is_not_counted():
    working = worked(examined(frame(loads=[{"case": "D", "w": 10}, {"case": "L", "w": 5}])), "18.6.5.1")
    assert re.search(rf"W = .* = {(1.4 * 10 + 5) * 6.4:.4g} kN", working)
    assert "Vc = 0 kN, as sway" in working and working.count("Mpr") >= 4


def test_an_even_torque_is_reached_by_statics_and_an_uneven_one_is_not_passed_off_as_even():
    even = worked(examined(sound(loads=[{"case": "D", "t": 8}])), "9.5.1.1(c)")
    assert re.search(rf"Tu = T \(0.5 − x' / ℓ\) = .* = {1.4 * 8 * (SPAN / 2 - 0.2 - 0.5375):.4g} kN·m", even)
    uneven = worked(examined(sound(loads=[{"case": "D", "t": 8}, {"case": "D", "T": 20, "x": 2000}])), "9.5.1.1(c)")
    assert "The analysis gives Tu" in uneven and "even torque" not in uneven


def test_a_bar_that_stops_before_its_cutoff_is_not_said_to_run_a_negative_length():
    result = examined(cut_short(b_from=round(CUTOFF) + 200))
    (message,) = [f.message for f in result.findings if f.clause == "9.7.3.3" and f.status == "fail"]
    assert f"stop {round(CUTOFF) + 200 - CUTOFF:.4g} mm short of the point" in message


def test_on_a_page_a_later_working_quotes_an_earlier_one():
    result = examined(cut_short())
    finding = next(f for f in result.findings if f.status == "fail")
    workings, earlier = Workings(result, result.audit), {}
    first, again = (" ".join(line.text for line in workings.in_sequence(finding, 40, n, earlier).lines) for n in "12")
    assert "0.85 f'c b" in first and "0.85 f'c b" not in again
    assert f"from finding 1, ℓext = {CUTOFF - 900:.4g} mm" in again


def test_a_route_that_was_not_needed_is_not_marked_as_failing():
    result = examined(yaml.safe_load((EXAMPLES / "continuous.yaml").read_text(encoding="utf-8"))["beams"][0])
    finding = next(f for f in result.findings if f.status == "pass" and "fail" in f.options.values())
    lines = Workings(result, result.audit, full=True).of(finding, depth=1).lines
    assert {line.status for line in lines} == {"", "pass"} and any("not needed" in line.text for line in lines)


def test_every_report_says_when_fixes_were_cut_short(monkeypatch):
    def cut_off(result, *_):
        result.notes.append("The search for fixes was cut short.")

    monkeypatch.setattr("beamcheck.detailing.proposals.propose_fixes", cut_off)
    project, job = prepare(project_from_model(beam_file(cut_short())), fixes=True)
    result = examine(project.entries[0], job)
    parts = [text.part(result).text, json_report.part(result), zlib.decompress(html.part(result).body)]
    parts += [workbook.part(result).remarks, explain._propose([(result, result.findings)], job.pack)]
    assert all("cut short" in str(part) for part in parts)


def test_a_ratio_that_passes_never_stands_for_a_beam_with_a_strength_undecided():
    summary = summarise(examined(sound(steel={"fy": 420})))
    assert summary.strengths["flexure"] < 1 and summary.ratio is None


@pytest.mark.parametrize("left_out", ["stirrups", "loads"])
def test_one_missing_input_is_one_line(left_out):
    beam = sound()
    del beam[left_out]
    assert sum(f.status == "undecided" for f in examined(beam).findings) > 5
    (line,) = [line for line in report(text, beam).splitlines() if "UNDECIDED" in line and line.startswith(" ")]
    assert f"Missing: {left_out}" in line


def test_what_follows_from_too_little_flexural_strength_is_folded_under_it():
    result = examined(sound(live=45, stirrups=[sound()["stirrups"][0] | {"spacing": 250}]))
    found = issues(result, result.audit)
    folded = {f.clause for issue in found if issue.finding.clause == "9.5.1.1(a)" for f in issue.followers}
    assert "9.7.6.4.3" in folded and not folded & {issue.finding.clause for issue in found}
    assert sum(1 + len(i.repeats) + len(i.followers) for i in found) == sum(f.status == "fail" for f in result.findings)


def test_a_building_opens_with_its_causes():
    beams = [cut_short(f"C{i}", b_from=880 + 10 * i) for i in range(4)] + [no_stirrups_given(), sound()]
    opening = report(text, *beams).partition("\nBeam ")[0]
    assert re.search(r"fail +9\.7\.3\.3 +4 +C3 ", opening) and re.search(
        r"undecided +1 +B3 +Missing: stirrups", opening
    )


def test_an_input_that_many_supports_lack_is_one_cause():
    beam = frame() | {"section": {"bw": 1000, "h": 650, "cover": 40}}
    beam["supports"] = [{key: value for key, value in s.items() if key != "breadth"} for s in beam["supports"]]
    result = examined(beam)
    assert {"supports[0].breadth", "supports[1].breadth"} <= {name for f in result.findings for name in f.missing}
    assert [cause.missing for cause in summarise(result).causes if "breadth" in cause.missing] == ["supports.breadth"]


def test_an_office_pack_names_its_edition_what_it_changes_and_what_it_removes(tmp_path):
    (tmp_path / "pack.yaml").write_text("name: ours\nextends: aci318-19\nremoved: [9.7.2.2]\n")
    rule = "clause: OURS-1\ntitle: Depth\nkind: requirement\nsummary: Shallow.\nfor: beam\n"
    (tmp_path / "OURS-1.yaml").write_text(rule + "constants: {h_max: 500 mm}\nrequire: h <= h_max\n")
    for writer in (text, html):
        written = report(writer, sound(), code=str(tmp_path))
        assert re.search(r"builds on ACI 318-19.*OURS-1", written) and re.search(
            r"9\.7\.2\.2: .*removed by ours", written
        )
    data = json.loads(report(json_report, sound(), code=str(tmp_path)))
    assert (data["edition"], data["changed"]) == ("aci318-19", ["OURS-1"])
    assert "9.7.2.2" in [item["clause"] for item in data["not_covered"]]
    (message,) = [f["message"] for f in data["beams"][0]["findings"] if f["clause"] == "OURS-1"]
    assert message.endswith("is 600 mm, and must be at most 500 mm. Over by 100 mm.")
