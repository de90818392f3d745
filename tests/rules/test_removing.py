"""Any requirement can be removed or replaced, and every other verdict stays as it was."""

from functools import cache
from pathlib import Path

import pytest

import beamcheck
from beamcheck.kb.audit import open_pack

CASES = Path(__file__).parents[1] / "cases"
BEAMS = ["pitfalls-si", "unsafe/hooks-in-special-joints", "unsafe/joists", "unsafe/torsion-bars-stop-at-face"]
REQUIREMENTS = [rule.clause for rule in open_pack("aci318-19").clauses if rule.kind != "definition"]
STAND_IN = "title: Stand-in\nkind: requirement\nsummary: Any depth will do.\nfor: beam\nrequire: h > 0\n"


@cache
def verdicts(code):
    findings = [finding for name in BEAMS for finding in beamcheck.audit(CASES / f"{name}.yaml", code).findings]
    return [(f.clause, f.beam, f.subject, f.status, f.demand, f.capacity) for f in findings]


# Opening a pack is slow, so each run takes every second requirement. That parts neighbours, which share the most.
@pytest.mark.parametrize("half", [0, 1])
@pytest.mark.parametrize("replaced", [False, True])
def test_the_other_verdicts_stand(tmp_path, half, replaced):
    chosen = REQUIREMENTS[half::2]
    manifest = "name: office\nextends: aci318-19\n" + ("" if replaced else f"removed: {chosen}")
    (tmp_path / "pack.yaml").write_text(manifest, encoding="utf-8")
    for clause in chosen if replaced else ():
        (tmp_path / f"{clause}.yaml").write_text(f"clause: '{clause}'\n{STAND_IN}", encoding="utf-8")
    found = verdicts(tmp_path)
    others = [verdict for verdict in verdicts("aci318-19") if verdict[0] not in chosen]
    assert len(others) > 100 and sorted((v for v in found if v[0] not in chosen), key=str) == sorted(others, key=str)
    assert {v[0] for v in found if v[0] in chosen and v[3] == "pass"} == (set(chosen) if replaced else set())
