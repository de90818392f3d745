"""A seeded slice of the comparison with the independent checker. docs/verification.md has the full run."""

import ast
from copy import deepcopy
from functools import cache
from pathlib import Path

import pytest
from independent import compare
from independent.weaken import failing

import beamcheck

# Between them these reach every edition in both units, and nearly every family.
SEEDS = [26, 30, 43, 46, 59, 61, 63, 68, 79, 115]


@cache
def trials(seed):
    return list(compare.trials(seed))


@pytest.mark.parametrize("seed", SEEDS)
def test_beamcheck_agrees_with_the_checker(seed):
    for trial in trials(seed):
        compare.judged(trial, beamcheck.audit)
        assert trial.status in (("fail",) if failing(trial.ratios) else ("pass", "fail")), trial.name
        assert not trial.missed and not trial.unexplained, trial.name


def test_the_slice_reaches_the_families_and_editions():
    tried = [trial for seed in SEEDS for trial in trials(seed)]
    failed = {family for trial in tried for family in failing(trial.ratios)}
    assert set(compare.CLAUSES) - failed <= {"frame anchorage", "torsion minimum stirrups"}
    assert len({(trial.file["code"], trial.file["units"]) for trial in tried}) == 6


def lenient(file):
    """An auditor that overrates the stirrups by 8%."""
    file = deepcopy(file)
    for zone in file["beams"][0]["stirrups"]:
        zone["spacing"] /= 1.08
    return beamcheck.audit(file)


def test_the_comparison_catches_an_auditor_that_is_a_little_unsafe():
    missed = {family for seed in (59, 63) for trial in trials(seed) for family in compare.judged(trial, lenient).missed}
    assert missed >= {"capacity shear", "torsion stirrups"}


def test_only_the_command_imports_beamcheck():
    importers = set()
    for path in Path(compare.__file__).parent.glob("*.py"):
        nodes = [
            node for node in ast.walk(ast.parse(path.read_bytes())) if isinstance(node, ast.Import | ast.ImportFrom)
        ]
        importers |= {path.name for node in nodes if "beamcheck" in ast.unparse(node)}
    assert importers == {"__main__.py"}


def test_a_third_group_beside_a_lap_takes_its_own_places():
    """This seed laps two bars of three beside extra bars, which would otherwise be taken to touch them too."""
    trial = next(trial for trial in compare.trials(80126) if trial.name == "80126.1 larger bars")
    assert "lap length" in failing(trial.ratios)
    assert not compare.judged(trial, beamcheck.audit).missed
