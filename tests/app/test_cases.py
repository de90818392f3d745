"""The acceptance cases, on both engines. Expectations are listed by beam, and `*` is every beam."""

import json
import re
from pathlib import Path

import pytest

import beamcheck

CASES = sorted((Path(__file__).parents[1] / "cases").rglob("*.expected.json"))
SEVERITY = ["pass", "advisory", "undecided", "fail"]
SLACK = {"SI": 3.0, "US": 0.12}


def ratio(finding):
    if finding.demand is None or finding.capacity is None or finding.demand <= 0:
        return 0.0
    return finding.demand / finding.capacity if finding.capacity > 0 else float("inf")


def assert_holds(beam, want, slack):
    if "beam_status" in want:
        assert beam.status in ([want["beam_status"]] if isinstance(want["beam_status"], str) else want["beam_status"])
        return
    assert beam.status != "error", beam.message
    if "says" in want:
        words = [*beam.assumptions, *beam.notes, *(f.message for f in beam.findings if f.status in SEVERITY[1:])]
        assert re.search(want["says"], " ".join(words), re.IGNORECASE)
    elif "clause" in want:
        assert_worst_finding(beam, want, slack)
    else:
        statuses, under = want.get("some") or want["none"], tuple(want.get("under", [""]))
        hits = [f.clause for f in beam.findings if f.status in statuses and f.clause.startswith(under)]
        assert bool(hits) == ("some" in want), hits


def assert_worst_finding(beam, want, slack):
    found = [
        f
        for f in beam.findings
        if (f.clause, f.subject) == (want["clause"], want.get("subject", f.subject))
        and f.status != "not_applicable"
        and ("x" not in want or abs((f.x or 0) - want["x"]) <= slack)
    ]
    assert bool(found) != bool(want.get("absent"))
    for worst in sorted(found, key=lambda f: (-SEVERITY.index(f.status), -ratio(f)))[:1]:
        assert worst.status == want.get("status", worst.status)
        assert want.get("options", {}).items() <= worst.options.items()
        for key in want.keys() & {"demand", "capacity", "ratio"}:
            floor = slack if worst.unit in ("mm", "in") and key != "ratio" else 0.0
            got = ratio(worst) if key == "ratio" else getattr(worst, key)
            assert got == pytest.approx(want[key], rel=want.get("tolerance", 0.005), abs=floor)


@pytest.mark.parametrize("expected", CASES, ids=lambda path: path.name.partition(".")[0])
def test_every_expectation_holds(engine, expected):
    def beside(suffix):
        path = expected.with_name(expected.name.replace("expected.json", suffix))
        return path if path.exists() else None

    source = beside("yaml") or beside("csv") or beside("xlsx")
    report = beamcheck.audit(source, engine=engine, forces=beside("forces.csv") or (), setup=beside("setup.yaml"))
    broken = []
    for name, wants in json.loads(expected.read_text(encoding="utf-8")).items():
        beams = [beam for beam in report.beams if name in ("*", beam.id)]
        assert beams, f"there is no beam {name}"
        for beam, want in ((beam, want) for beam in beams for want in wants):
            try:
                assert_holds(beam, want, SLACK[report.units])
            except AssertionError as error:
                broken.append((beam.id, want, str(error)))
    assert broken == []
