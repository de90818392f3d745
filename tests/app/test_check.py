import json

import pytest
from simple_beams import CUTOFF, D, beam_file, cut_short, no_stirrups_given, saved, sound, unreadable

import beamcheck


@pytest.mark.parametrize(
    ("beams", "status", "code"),
    [
        ([sound()], "pass", 0),
        ([sound(), cut_short(), no_stirrups_given()], "fail", 1),
        ([unreadable(), cut_short()], "error", 2),
        ([sound(), no_stirrups_given()], "undecided", 3),
    ],
)
def test_the_worst_beam_sets_status_and_exit_code(cli, tmp_path, beams, status, code):
    done = cli("check", saved(tmp_path, *beams), "--format", "json")
    report = json.loads(done.stdout, parse_constant=pytest.fail)
    assert (report["status"], done.returncode) == (status, code)
    assert [bool(beam["findings"]) for beam in report["beams"]] == [beam["id"] != "B4" for beam in beams]


def test_text_leads_with_the_failure_and_its_shortfall(cli, tmp_path):
    text = cli("check", saved(tmp_path, sound(), cut_short())).stdout
    assert text.index("Beam B2: FAIL") < text.index("9.7.3.3") < text.index("Beam B1: PASS")
    assert "Bars b, left end" in text and "x = 900 mm" in text and "Fix: " in text
    assert f"Short by {D - (CUTOFF - 900):.4g} mm" in text


def test_strict_fails_an_advisory(cli, tmp_path):
    beam = sound()
    beam["supports"][1] |= {"kind": "girder", "girder": {"h": 600}}
    beam["loads"].append({"case": "D", "P": 60, "x": 6750})
    found = {
        strict: {f.clause: f.status for f in beamcheck.audit(beam_file(beam), strict=strict).findings if f.x == 6800}
        for strict in (False, True)
    }
    assert (found[False]["R9.7.6.2.1"], found[True]["R9.7.6.2.1"]) == ("advisory", "fail")
    assert cli("check", saved(tmp_path, beam), "--strict", "--no-fixes").returncode == 1


def test_json_is_the_same_wherever_the_file_lies(cli, tmp_path):
    (tmp_path / "elsewhere").mkdir()
    paths = [saved(folder, cut_short(), no_stirrups_given()) for folder in (tmp_path, tmp_path / "elsewhere")]
    first, second = (cli("check", p, "--format", "json", PYTHONHASHSEED=str(i)).stdout for i, p in enumerate(paths))
    assert first == second != ""


def test_an_ascii_terminal_gets_a_whole_report_and_no_escape_codes(cli, tmp_path):
    done = cli("check", saved(tmp_path, cut_short("تیر ۱")), "--no-fixes", PYTHONIOENCODING="ascii")
    assert done.returncode == 1 and done.stdout.isascii() and "Result: FAIL" in done.stdout
    done = cli("check", saved(tmp_path, sound("B\x1b[2J")))
    assert "\x1b" not in done.stdout + done.stderr


def test_a_provisional_edition_says_so(cli, tmp_path):
    path = saved(tmp_path, sound())
    for command in (["check"], ["check", "--format", "html"], ["explain"]):
        assert "PROVISIONAL" in cli(*command, path, "--code", "aci318-25").stdout
    assert beamcheck.audit(path, code="aci318-25").provisional


def test_output_never_replaces_an_input_or_lands_in_a_missing_folder(cli, tmp_path):
    path = saved(tmp_path, sound())
    before = path.read_bytes()
    assert [cli("check", path, "-o", out).returncode for out in ("beams.yaml", "absent/report.txt")] == [2, 2]
    assert path.read_bytes() == before and list(tmp_path.iterdir()) == [path]


def test_a_missing_file_is_bad_input(cli):
    done = cli("check", "absent.yaml")
    assert done.returncode == 2 and "absent.yaml" in done.stderr
    with pytest.raises(beamcheck.InputError):
        beamcheck.audit("absent.yaml")


def test_version(cli):
    assert cli("--version").stdout.split() == ["beamcheck", beamcheck.__version__]


def test_the_api_proves_a_finding_down_to_the_input_line(tmp_path, engine):
    path = saved(tmp_path, cut_short())
    report = beamcheck.audit(path, engine=engine)
    (finding,) = [f for f in report.findings if f.status == "fail"]
    assert (report.status, finding.clause, finding.subject) == ("fail", "9.7.3.3", "b:start")
    assert (finding.demand, finding.capacity) == pytest.approx((D, CUTOFF - 900), abs=0.1)
    lines = {data["label"]: data.get("line") for _, data in report.proof(finding).nodes(data=True)}
    assert "from: 900" in path.read_text(encoding="utf-8").splitlines()[lines["bars[b].from"] - 1]
