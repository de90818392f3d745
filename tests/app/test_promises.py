"""What worked with release 0.1 still works. tests/released holds files as that release wrote or shipped them."""

import json
import shutil
import zipfile
from pathlib import Path

import networkx
import pytest
import typer.main
import yaml

import beamcheck
from beamcheck.cli import app
from beamcheck.engine.tools.testing import run_examples
from beamcheck.kb.audit import BUILTIN_PACKS, open_pack

STORED = Path(__file__).parents[1] / "released"
CONTINUOUS = STORED / "examples" / "continuous.yaml"
TABLES = "--forces --combinations --units"
FLAGS = {
    "check": f"--all-proofs --code --engine --fixes --no-fixes --format --jobs --output --strict --waivers {TABLES}",
    "explain": f"--beam --clause --code --depth --engine --format --output --subject {TABLES}",
    "design": f"--code --output {TABLES}",
    "waive": f"--beam --clause --code --reason --subject --waivers --who {TABLES}",
    "convert": f"--code --output {TABLES}",
    "compare": f"--format --from --to {TABLES}",
    "template": "--units",
    "schema": "",
    "rules test": "--code --mutate",
    "rules diff": "--format",
    "rules new": "--extends",
    **{f"rules {name}": "--code" for name in ("list", "show", "lint", "vocabulary", "coverage")},
}


@pytest.fixture(scope="module")
def released_rules(tmp_path_factory):
    folder = tmp_path_factory.mktemp("released")
    with zipfile.ZipFile(BUILTIN_PACKS / "release-0.1.zip") as archive:
        archive.extractall(folder)
    return folder


def office(folder, files=None, manifest="extends: aci318-19"):
    folder.mkdir(exist_ok=True)
    (folder / "pack.yaml").write_text(f"name: office\n{manifest}\n", encoding="utf-8")
    for name, text in (files or {}).items():
        (folder / f"{name}.yaml").write_text(text, encoding="utf-8")
    return folder


def finding(report, clause="9.7.3.3", subject="b:start"):
    return next(f for f in report.findings if (f.beam, f.clause, f.subject) == ("B2", clause, subject))


@pytest.mark.parametrize("name", FLAGS)
def test_a_command_keeps_its_flags(name):
    command = typer.main.get_command(app)
    for word in name.split():
        command = command.commands[word]
    assert set(FLAGS[name].split()) <= {flag for p in command.params for flag in (*p.opts, *p.secondary_opts)}


@pytest.mark.parametrize(
    "name",
    [
        *(f"examples/{name}.yaml" for name in ("simple", "continuous", "floor", "us-units")),
        *("pitfalls.yaml", "designed.yaml", "converted.yaml", "schedule.csv", "template.xlsx"),
    ],
)
def test_a_stored_file_opens_whole(name):
    assert [beam.message for beam in beamcheck.audit(STORED / name).beams if beam.status == "error"] == []


def test_the_json_keeps_its_fields(cli):
    report = json.loads(cli("check", CONTINUOUS, "--format", "json").stdout)
    keys = "format code units beams status version digests provisional strict not_covered notes"
    assert set(keys.split()) <= report.keys()
    keys = "clause subject x status demand capacity unit options missing message"
    assert set(keys.split()) <= report["beams"][0]["findings"][0].keys()


def test_a_program_runs_unchanged():
    arguments = {"units": None, "forces": (), "combinations": (), "waivers": None, "jobs": 1, "executor": None}
    report = beamcheck.audit([CONTINUOUS], "aci318-14", engine="compiled", strict=True, fixes=True, **arguments)
    assert isinstance(report, beamcheck.Report) and isinstance(report.beams[0], beamcheck.BeamReport)
    assert (report.status, report.code, report.units, report.provisional) == ("fail", "aci318-14", "SI", False)
    assert isinstance(report.notes, list) and isinstance(report.not_covered, dict) and report.beams[0].assumptions
    short = finding(report)
    assert isinstance(short, beamcheck.Finding) and (short.status, short.demand) == ("fail", 487.5)
    assert {"text", "breaks", "changes"} <= short.fixes[0].keys()
    proof = report.proof(short)
    assert isinstance(proof, networkx.DiGraph) and "input" in dict(proof.nodes(data="kind")).values()
    data = yaml.safe_load(CONTINUOUS.read_text(encoding="utf-8"))
    assert beamcheck.audit(data).status == beamcheck.audit(beamcheck.BeamFile.model_validate(data)).status == "fail"
    with pytest.raises(beamcheck.InputError):
        beamcheck.audit("absent.yaml")


@pytest.mark.parametrize(
    ("beams", "waivers", "forces"),
    [
        ("beams.yaml", "waivers.yaml", ()),
        ("examples/continuous.yaml", "waivers-continuous.yaml", ()),
        ("pitfalls.yaml", "waivers-pitfalls.yaml", ()),
        ("schedule.csv", "waivers-schedule.yaml", ()),
        ("perimeter.yaml", "waivers-perimeter.yaml", ()),
        ("building-schedule.csv", "waivers-building.yaml", STORED / "building-export.xlsx"),
    ],
)
def test_stored_waivers_hold(beams, waivers, forces):
    report = beamcheck.audit(STORED / beams, forces=forces, waivers=STORED / waivers)
    assert any(f.status == "waived" for f in report.findings)
    assert [(beam.id, note) for beam in report.beams for note in beam.notes if "lapsed" in note] == []


def test_a_stored_waiver_still_lapses_with_its_inputs_or_a_harsher_rule(tmp_path):
    data = yaml.safe_load(CONTINUOUS.read_text(encoding="utf-8"))
    waivers = STORED / "waivers-continuous.yaml"
    assert finding(beamcheck.audit(data, waivers=waivers)).status == "waived"
    harsher = office(tmp_path, {"9.7.3.3": "amends: 9.7.3.3\nlet: {run_required: 2 * d}"})
    report = beamcheck.audit(data, harsher, waivers=waivers)
    assert (finding(report).status, finding(report, "9.7.3.2", "u:end").status) == ("fail", "waived")
    assert all("the inputs are the same" in note for note in report.beams[0].notes)
    data["beams"][0]["concrete"]["fc"] += 1
    assert finding(beamcheck.audit(data, waivers=waivers)).status == "fail"


def test_a_stored_office_pack_runs_and_its_examples_hold():
    pack = STORED / "examples" / "office-rules"
    assert any(f.clause == "OFFICE-1" and f.status == "fail" for f in beamcheck.audit(CONTINUOUS, pack).findings)
    assert run_examples(open_pack(pack)).failures == []


@pytest.mark.parametrize("clause", ["9.7.3.2", "9.7.3.3", "9.7.3.5", "22.5.5.1", "25.4.3.1", "5.3.1"])
def test_a_pack_with_a_copy_of_a_clause_runs(released_rules, tmp_path, clause):
    shutil.copy(released_rules / "aci318-19" / f"{clause}.yaml", office(tmp_path))
    short = finding(beamcheck.audit(CONTINUOUS, tmp_path))
    assert (short.status, short.demand) == ("fail", 487.5)


def test_an_edited_copy_keeps_its_edit(released_rules, tmp_path):
    text = (released_rules / "aci318-19" / "9.7.3.3.yaml").read_text(encoding="utf-8")
    pack = office(tmp_path, {"9.7.3.3": text.replace("12 * db", "30 * db")})
    assert finding(beamcheck.audit(CONTINUOUS, pack)).demand == 30 * 25


def test_a_whole_copied_pack_runs_and_gains_the_checks_that_it_lacks(released_rules, tmp_path):
    whole = shutil.copytree(released_rules / "aci318-19", tmp_path / "whole")
    (whole / "9.7.3.5.yaml").unlink()
    report = beamcheck.audit(CONTINUOUS, office(whole, manifest=""))
    clauses = {f.clause for f in report.findings}
    assert finding(report).status == "fail"
    assert {f.clause for f in beamcheck.audit(CONTINUOUS).findings} - clauses == {"9.7.3.5"}


def test_a_rule_can_read_every_fact_that_the_release_defined(released_rules, tmp_path):
    defined = {}
    for path in (released_rules / "aci318-19").glob("[0-9R]*.yaml"):
        rule = yaml.safe_load(path.read_text(encoding="utf-8"))
        for part in rule.get("parts", [rule]):
            for kind in part["for"] if isinstance(part["for"], list) else [part["for"]]:
                defined.setdefault(kind, {}).update({f"my_{name}": name for name in part.get("defines", ())})
    heading = {"title": "T", "kind": "definition", "summary": "S"}
    rules = {k: yaml.safe_dump({"clause": k, **heading, "for": k, "defines": d}) for k, d in defined.items() if d}
    assert beamcheck.audit(CONTINUOUS, office(tmp_path, rules)).findings == beamcheck.audit(CONTINUOUS).findings


def test_a_name_that_a_user_had_first_stays_theirs(released_rules, tmp_path):
    old = set((released_rules / "facts.txt").read_text(encoding="utf-8").split())
    name = next(
        name for kind, name in open_pack("aci318-19").definitions if kind == "span" and f"span.{name}" not in old
    )
    rule = "clause: O1\ntitle: T\nkind: requirement\nsummary: S\nfor: span\n"
    rule += f"defines: {{{name}: 2 * h}}\nrequire: {name} <= ln"
    ours, theirs = beamcheck.audit(CONTINUOUS), beamcheck.audit(CONTINUOUS, office(tmp_path, {"O1": rule}))
    assert finding(theirs, "O1", "span:1").demand == 2 * 550
    assert [f for f in theirs.findings if f.clause != "O1"] == ours.findings
