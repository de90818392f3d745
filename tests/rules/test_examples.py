"""Every rule of every shipped pack has examples, and they hold, inherited ones included."""

import pytest

from beamcheck.engine.tools.examples import examples_of, run_example
from beamcheck.kb.audit import open_pack


@pytest.mark.parametrize("name", ["aci318-14", "aci318-19", "aci318-25"])
def test_every_rule_has_examples_that_hold(name):
    pack = open_pack(name)
    examples = {clause: examples_of(pack, rule) for clause, rule in pack.rules.items()}
    assert [clause for clause, found in examples.items() if not found] == []
    problems = [(e.clause, e.name, p) for found in examples.values() for e in found for p in run_example(pack, e)]
    assert problems == []
