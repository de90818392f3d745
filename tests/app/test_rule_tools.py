import gc
import json
import re
import shutil
import signal
import sys
from dataclasses import replace
from functools import cache
from pathlib import Path
from subprocess import CompletedProcess

import jsonschema
import pytest
import yaml
from simple_beams import saved, sound

import beamcheck
from beamcheck.cli import main
from beamcheck.engine.packs import reading
from beamcheck.engine.packs.loading import load_pack
from beamcheck.engine.tools.lint import lint
from beamcheck.engine.tools.testing import run_examples
from beamcheck.kb.audit import BUILTIN_PACKS, VOCABULARY, open_pack
from beamcheck.reports import wording
from beamcheck.schemas import json_schema

ROOT = Path(__file__).parents[2]
EDITIONS = ["aci318-14", "aci318-19", "aci318-25"]
SIZE_EFFECT = ROOT / "tests" / "cases" / "editions" / "size-effect-19.yaml"
RULE = "clause: OFFICE-1\ntitle: Depth\nkind: requirement\nsummary: A limit.\nfor: beam\n"

parsed_once = cache(reading.parse_yaml)


@pytest.fixture(autouse=True)
def files_are_parsed_once(monkeypatch):
    """Each overlay here would otherwise parse the whole edition beneath it again."""
    monkeypatch.setattr(reading, "parse_yaml", parsed_once)
    # The command line sets this slower pace of collection, and it must not outlast the test.
    usual = gc.get_threshold()
    gc.set_threshold(50_000, 20, 100)
    yield
    gc.set_threshold(*usual)


@pytest.fixture
def cli(tmp_path, monkeypatch, capfd):
    """As the common fixture, but in this process, which saves the program's imports on each of some forty commands."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("BEAMCHECK_DEBUG", "1")
    monkeypatch.setattr(signal, "signal", lambda *_: None)

    def run(*arguments):
        monkeypatch.setattr(sys, "argv", ["beamcheck", *map(str, arguments)])
        with pytest.raises(SystemExit) as stop:
            main()
        return CompletedProcess(arguments, stop.value.code or 0, *capfd.readouterr())

    return run


def overlay(folder, extends="aci318-19", **files):
    folder.mkdir()
    (folder / "pack.yaml").write_text(f"name: office\nextends: {extends}\n", encoding="utf-8")
    for name, text in files.items():
        (folder / f"{name}.yaml").write_text(text, encoding="utf-8")
    return folder


@pytest.mark.parametrize("name", [*EDITIONS, ROOT / "examples" / "office-rules"])
def test_shipped_packs_lint_clean_cover_every_branch_and_kill_their_mutants(name):
    pack = open_pack(name)
    results = run_examples(pack, mutate=True)
    assert (lint(pack), results.failures, results.untaken) == ([], [], [])
    assert len(results.survivors) <= 0.05 * results.mutants
    assert not run_examples(pack).failures, "a mutant was left in the pack"


def test_lint_catches_the_misprints_of_the_2025_si_edition(tmp_path):
    misprints = {
        "9.6.1.2": "fy_cap: {SI: 80000 psi, US: 80000 psi}",
        "9.6.3.1": "k_trigger: {SI: 1 MPa^0.5, US: 1 psi^0.5}",
        "18.6.2.1(c)": "k_width: {SI: 0.7, US: 0.75}",
        "20.2.2.4": "fy_frame: {SI: 80000 MPa, US: 80000 psi}",
        "25.4.3.1": "k_hook: {SI: 21 MPa^0.5, US: 50 psi^0.5}",
    }
    files = {clause: f"amends: {clause}\nsource: A print\nconstants:\n  {text}" for clause, text in misprints.items()}
    problems = lint(open_pack(overlay(tmp_path / "p", "aci318-25", **files)))
    assert [(Path(p.location.file).stem, p.location.line) for p in problems] == [(clause, 4) for clause in misprints]
    assert "21 MPa^0.5 against 50 psi^0.5" in problems[-1].text


def test_lint_exits_1_on_likely_mistakes(cli, tmp_path):
    bodies = {
        "OFFICE-1": "constants: {h_max: 1 m, spare: 2}\nrequire: h <= h_max",
        "OFFICE-2": "let: {half: h / 2}\nrequire: h > bw",
        "OFFICE-3": "defines: {third: h / 3}\nrequire: h > bw",
        "OFFICE-4": "constants: {h_max: {SI: 500 mm, US: 24 in}}\nrequire: h <= h_max",
        "OFFICE-5": "constants: {h_max: {SI: 500 mm, US: 24 in, unlike: true}}\nrequire: h <= h_max",
        "9.2.3.1": "require: h > bw",
    }
    files = {clause: RULE.replace("OFFICE-1", clause) + body for clause, body in bodies.items()}
    files["depth"] = RULE.replace("OFFICE-1", "OFFICE-6") + "require: h > bw"
    done = cli("rules", "lint", overlay(tmp_path / "p", **files))
    assert done.returncode == 1 and "6 problems" in done.stdout and "OFFICE-5" not in done.stdout
    for words in ("spare is unused", "half is unused", "third is unused", "500 mm against 24 in", "no citation"):
        assert words in done.stdout
    assert "name it OFFICE-6.yaml" in done.stdout


def test_lint_holds_a_built_in_pack_to_short_expressions_with_one_generator(tmp_path):
    sums = "sum(s.ln for s in spans) > max(s.h for s in spans)"
    files = {
        "OFFICE-1": RULE + f"require: {sums}",
        "OFFICE-2": RULE.replace("-1", "-2") + "require: h" + " + h" * 24 + " > bw",
    }
    folder = overlay(tmp_path / "office", **files)
    (folder / "pack.yaml").write_text("name: office", encoding="utf-8")
    first, second = lint(load_pack("office", VOCABULARY, tmp_path))
    assert "more than one generator" in first.text and "102 characters" in second.text


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("require: h <= fc", "stress"),
        ("require: depth <= h", "depth"),
        ("defines: {p: q + h, q: p + h}\nrequire: p > h", "cycle"),
        ("require: __import__('os').system('touch ran')", ""),
        ("require: [h", "YAML"),
    ],
)
def test_a_malformed_cyclic_or_code_running_rule_exits_2_with_file_and_line(cli, tmp_path, text, words):
    pack = overlay(tmp_path / "p", **{"OFFICE-1": RULE + text})
    # Both commands open a pack in the same way, so one case is enough to try them both.
    commands = [("rules", "lint", pack), ("check", saved(tmp_path, sound()), "--code", pack)]
    for done in [cli(*command) for command in commands[: 1 if words else 2]]:
        assert done.returncode == 2 and words in done.stderr
        assert "OFFICE-1.yaml:6" in done.stderr or "OFFICE-1.yaml:7" in done.stderr
    assert not (tmp_path / "ran").exists()


def test_rules_test_reports_wrong_examples_open_branches_and_survivors(cli, tmp_path):
    rule = RULE + "constants: {h_max: 500 mm}\nrequire: h <= h_max\nexamples:\n  - {given: {h: 300}, expect: pass}\n"
    done = cli("rules", "test", overlay(tmp_path / "loose", **{"OFFICE-1": rule}), "--mutate")
    assert done.returncode == 0
    assert "branch coverage 50% (1 of 2); mutants killed 25% (1 of 4)" in done.stdout and "h_max +2%" in done.stdout
    done = cli("rules", "test", overlay(tmp_path / "wrong", **{"OFFICE-1": rule.replace("h: 300", "h: 600")}))
    assert done.returncode == 1 and "OFFICE-1.yaml:9" in done.stdout


def test_a_new_overlay_works_as_it_stands_and_is_never_written_over(cli, tmp_path):
    assert cli("rules", "new", "mine", "--extends", "aci318-14").returncode == 0
    assert cli("rules", "new", "project", "--extends", "mine").returncode == 0
    for command in (("rules", "lint", "project"), ("rules", "test", "project"), ("rules", "diff", "mine", "project")):
        assert cli(*command).returncode == 0
    assert cli("check", saved(tmp_path, sound()), "--code", "project").returncode == 0
    assert cli("rules", "new", "mine").returncode == 2


def test_the_example_overlay_adds_its_rules():
    report = beamcheck.audit(ROOT / "examples" / "simple.yaml", ROOT / "examples" / "office-rules")
    # Where bars b stop, Vu is 150.8 kN and φVn 241.8 kN: within two thirds, but not within the office's 0.6.
    assert [(f.clause, f.demand, f.capacity) for f in report.findings if f.status == "fail"] == [
        *[("9.7.3.5", None, None)] * 2,
        ("OFFICE-1", 600, 500),
    ]


def test_the_three_revisions_of_the_guide_work_as_written(cli, tmp_path):
    guide = (ROOT / "docs" / "writing-rules.md").read_text(encoding="utf-8")
    assert cli("rules", "new", "office", "--amend", "9.7.3.5").returncode == 0
    started = tmp_path / "office" / "9.7.3.5.yaml"
    text = started.read_text(encoding="utf-8")
    started.write_text(text.replace("# shear_share_a: 2/3", "shear_share_a: 0.6"), encoding="utf-8")
    for text, clause in re.findall(r"```yaml\n(\w+: (9\.7\.3\.3|OFFICE-1)\n.*?)```", guide, re.S):
        (tmp_path / "office" / f"{clause}.yaml").write_text(text, encoding="utf-8")
    pack = open_pack(tmp_path / "office")
    assert (pack.changed, lint(pack), run_examples(pack).failures) == (("9.7.3.3", "9.7.3.5", "OFFICE-1"), [], [])
    compared = cli("compare", ROOT / "examples" / "continuous.yaml", "--from", "aci318-19", "--to", "office").stdout
    assert re.search(r"^FLIPS .*", guide, re.M)[0] in compared
    assert "FLIPS 9.7.3.5 at c:start" in compared and "APPEARS OFFICE-1" in compared
    shown = cli("rules", "show", "9.7.3.5", "--code", "office").stdout.partition("Amended by")[2]
    assert "shear_share_a: 0.6" in shown and "shear_share_b" not in shown


def test_a_requirement_can_be_replaced_without_restating_what_it_measures(tmp_path):
    rule = (
        "clause: 9.7.3.5\ntitle: Stricter\nkind: requirement\nsummary: Half.\nfor: bar_end\n"
        "applies: in_tension_zone and not lapped\nrequire: {any_of: {a: Vu <= phi_Vn / 2, c: Av_excess >= beam.bw * s}}"
    )
    report = beamcheck.audit(ROOT / "examples" / "simple.yaml", overlay(tmp_path / "p", **{"9.7.3.5": rule}))
    assert {f.clause for f in report.findings if f.status == "fail"} == {"9.7.3.5"}


def test_list_and_show(cli):
    assert "9.7.3.8.4" in cli("rules", "list").stdout
    assert "provisional" in cli("rules", "list", "--code", "aci318-25").stdout
    assert "aci318-19 9.7.3.5:" in cli("rules", "show", "12.10.5").stdout
    assert "aci318-19 25.7.1.3:" in cli("rules", "show", "12.13.2.1").stdout
    assert "aci318-14 9.6.3.3:" in cli("rules", "show", "11.4.6.3", "--code", "aci318-14").stdout
    assert cli("rules", "show", "99.9").returncode == 2


def test_diff_goes_down_to_the_constant_and_names_the_verdicts_downstream(cli):
    changes = json.loads(cli("rules", "diff", "aci318-14", "aci318-19", "--format", "json").stdout)["changes"]
    by_clause = {change["after"] or change["before"]: change for change in changes}
    assert [by_clause[c]["kind"] for c in ("R9.7.6.2.1", "9.6.3.4", "22.5.5.1")] == ["added", "renumbered", "changed"]
    assert {
        "what": "constant fy_general",
        "before": "550 MPa | 80000 psi",
        "after": "690 MPa | 100000 psi",
    } in by_clause["20.2.2.4"]["details"]
    assert (
        "9.5.1.1(b)" in by_clause["22.5.5.1"]["downstream"] and "9.5.1.1(a)" not in by_clause["22.5.5.1"]["downstream"]
    )
    assert "Removed R9.7.6.2.1" in cli("rules", "diff", "aci318-19", "aci318-14").stdout


def test_diff_shows_an_amendment_by_the_step_that_it_changes(cli):
    text = cli("rules", "diff", "aci318-14", "aci318-19").stdout
    changes = {block.split()[1]: block.splitlines()[1:] for block in text.split("\n\n")}
    assert changes["9.6.1.2"][:3] == [
        "  beam.fy_counted: Yield strength in this clause",
        "    - fy",
        "    + min(fy, fy_cap), with fy_cap = 550 MPa | 80000 psi",
    ]
    assert re.fullmatch(r"  Verdicts that may change: 9\.3\.3\.1, .* and \d+ more", changes["9.3.3.1"][-1])
    assert changes["9.6.3.1"][0].startswith("  Was: Above half of the concrete's strength")
    assert re.search(r"^Changed hook-length .* \(our reading\)$", text, re.M)


def test_compare_tells_once_of_passes_that_move_for_one_reason(cli):
    text = cli("compare", ROOT / "examples" / "continuous.yaml", "--from", "aci318-14", "--to", "aci318-19").stdout
    # That length has the most steel for its depth, and so the least strain.
    assert re.findall(r"MOVES 9\.3\.3\.1 at (\S+):", text) == ["bottom:1000..5000"] and "likewise at 10 other" in text


def test_a_report_names_a_few_recalled_clauses_and_counts_many(cli):
    example = ROOT / "examples" / "continuous.yaml"
    text = " ".join(cli("check", example, "--code", "aci318-14", "--no-fixes").stdout.split())
    (short,) = [
        f for f in beamcheck.audit(example, "aci318-14").findings if (f.clause, f.status) == ("9.7.3.3", "fail")
    ]
    assert f"9.7.3.3 is recalled, and not confirmed against a source. So are {len(short.recalled) - 1} other" in text
    assert re.search(r"may rest on \d+ rules that are recalled, not confirmed. These gave a pass themselves: 9", text)
    assert wording.recalled(replace(short, clause="9.5.1.1(a)")).startswith(
        f"May rest on {len(short.recalled)} clauses"
    )
    assert wording.recalled(replace(short, recalled=("5.3.3",))).startswith("Rests on 5.3.3: recalled")
    assert wording.recalled_passes(set(), {"5.3.3"}).endswith("recalled, not confirmed: 5.3.3")


@pytest.mark.parametrize(("old", "new", "statuses"), [("14", "19", ("pass", "fail")), ("19", "25", ("fail", "pass"))])
def test_compare_names_the_one_clause_that_flips_a_finding(cli, old, new, statuses):
    done = cli("compare", SIZE_EFFECT, "--from", f"aci318-{old}", "--to", f"aci318-{new}", "--format", "json")
    (flip,) = [d for beam in json.loads(done.stdout)["beams"] for d in beam["differences"] if d["change"] == "flips"]
    assert (flip["clause"], flip["before"]["status"], flip["after"]["status"]) == ("9.5.1.1(b)", *statuses)
    assert [cause["clause"] for cause in flip["causes"]] == ["22.5.5.1"]


def test_compare_traces_a_moment_back_to_a_load_factor(cli, tmp_path):
    beam = sound(loads=[{"case": "D", "w": 20}, {"case": "S", "w": 18}])
    text = cli("compare", saved(tmp_path, beam), "--from", "aci318-19", "--to", "aci318-25").stdout
    assert "because of 5.3.1" in text.split("MOVES 9.5.1.1(a)")[1].splitlines()[1] and "PROVISIONAL" in text


def test_compare_finds_a_cause_for_every_difference(cli, tmp_path):
    text = (ROOT / "examples" / "continuous.yaml").read_text(encoding="utf-8").replace("case: L", "case: S")
    (tmp_path / "snow.yaml").write_text(text, encoding="utf-8")
    done = cli("compare", "snow.yaml", "--from", "aci318-19", "--to", "aci318-25", "--format", "json")
    differences = json.loads(done.stdout)["beams"][0]["differences"]
    assert differences and all("5.3.1" in [cause["clause"] for cause in d["causes"]] for d in differences)


def test_diff_sees_a_reused_number_and_a_changed_measure(cli, tmp_path):
    rule = RULE.replace("OFFICE-1", "18.6.4.6") + "require: h > bw\ndemand: bw\ncapacity: h"
    old = overlay(tmp_path / "a", "aci318-14", **{"OFFICE-1": rule.replace("18.6.4.6", "OFFICE-1")})
    new = overlay(tmp_path / "b", "aci318-14", **{"OFFICE-1": old.joinpath("OFFICE-1.yaml").read_text() + " / 2"})
    assert "1 clause differs" in cli("rules", "diff", old, new).stdout
    (new / "pack.yaml").write_text("name: office\nextends: aci318-14\nrenumbered: {18.6.4.6: 18.6.4.5}\n")
    (new / "18.6.4.6.yaml").write_text(rule)
    text = cli("rules", "diff", "aci318-14", new).stdout
    assert "Renumbered 18.6.4.6 -> 18.6.4.5" in text and "Added 18.6.4.6" in text
    assert "files with no examples: 2" in cli("rules", "test", new).stdout


def test_an_edition_holds_no_python():
    assert {p.suffix for name in EDITIONS for p in (BUILTIN_PACKS / name).rglob("*") if p.is_file()} == {".yaml"}


def test_the_schemas_accept_every_shipped_file_and_refuse_unknown_keys():
    packs = [*(BUILTIN_PACKS / name for name in EDITIONS), ROOT / "examples" / "office-rules"]
    files = {
        "beam": [*(ROOT / "examples").glob("*.yaml"), *(ROOT / "tests" / "cases").glob("*.yaml")],
        "rule": [path for pack in packs for path in pack.rglob("*.yaml") if path.name != "pack.yaml"],
        "pack": [pack / "pack.yaml" for pack in packs],
    }
    for kind, paths in files.items():
        validator = jsonschema.Draft202012Validator(json_schema(kind))
        for path in paths:
            data = yaml.load(path.read_text(encoding="utf-8"), getattr(yaml, "CSafeLoader", yaml.SafeLoader))
            assert [error.message for error in validator.iter_errors(data)] == [], path
        assert not validator.is_valid({**data, "colour": "red"})


@pytest.mark.parametrize("page", ["vocabulary", "coverage"])
def test_the_generated_pages_are_current(cli, page):
    assert cli("rules", page).stdout == (ROOT / "docs" / f"{page}.md").read_text(encoding="utf-8")


@pytest.mark.parametrize("kind", ["beam", "rule", "pack", "waivers"])
def test_the_published_schemas_accept_what_the_current_ones_name(kind):
    published, current = (
        json.loads((ROOT / "docs" / "schemas" / f"{kind}.json").read_text(encoding="utf-8")),
        json_schema(kind),
    )
    for schema in (published, current):
        schema["keys"] = {
            name: set(part.get("properties", ())) for name, part in {"": schema, **schema.get("$defs", {})}.items()
        }
    assert published["keys"] == current["keys"]


def test_the_order_of_rule_files_does_not_matter(tmp_path):
    folder = tmp_path / "shuffled"
    shutil.copytree(BUILTIN_PACKS / "aci318-19", folder)
    for i, path in enumerate(sorted(folder.glob("*.yaml"), reverse=True)):
        if path.name != "pack.yaml":
            path.rename(folder / f"{i:03}.yaml")
    example = ROOT / "examples" / "continuous.yaml"
    assert beamcheck.audit(example, folder).findings == beamcheck.audit(example).findings


def test_the_examples_say_what_they_show():
    assert [beamcheck.audit(ROOT / "examples" / f"{name}.yaml").status for name in ("simple", "us-units")] == [
        "pass"
    ] * 2
    findings = beamcheck.audit(ROOT / "examples" / "continuous.yaml").findings
    assert {(f.clause, f.subject) for f in findings if f.status in ("fail", "advisory", "undecided")} == {
        ("9.7.3.2", "u:end"),
        ("9.7.3.3", "b:start"),
        ("9.7.3.5", "u:end"),
        ("R9.7.6.2.1", "support:C:left"),
    }
