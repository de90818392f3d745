"""Each probe hides one defect that must be found, and its nearest sound beam must pass."""

import pytest
from probes import PROBES
from probes.pairs import in_inch_pounds, mirrored, unmet


@pytest.mark.parametrize("index", range(len(PROBES)), ids=[probe.name for probe in PROBES])
def test_one_defect_is_found_and_the_sound_beam_passes(index):
    """To stay quick, each probe takes one edition, one way round and one system of units in turn."""
    name, clauses, faulty, sound, editions = PROBES[index]
    code, units = editions[index % len(editions)], "SI"
    # A position that was typed in the wrong unit is no longer that once it is converted.
    if index % 2 and "typed in" not in name:
        faulty, sound = mirrored(faulty), mirrored(sound)
    if index % 5 == 0 and "typed in" not in name:
        faulty, units = in_inch_pounds(faulty), "US"
    assert [clause for clause in unmet(faulty, code, units) if clause.startswith(clauses)]
    assert unmet(sound, code) == set()


@pytest.mark.parametrize("probe", [probe for probe in PROBES if "stub" in probe.name], ids=lambda probe: probe.name)
def test_a_stub_anchors_nothing_whichever_way_the_beam_is_drawn(probe):
    for beam in (probe.faulty, mirrored(probe.faulty)):
        assert [clause for clause in unmet(beam, probe.editions[0]) if clause.startswith(probe.clauses)]
