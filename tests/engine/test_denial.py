"""A condition that does not hold is told in plain words, and never in words that deny something else."""

import pytest

from beamcheck.engine.language.denial import denied


@pytest.mark.parametrize(
    ("statement", "opposite"),
    [
        ("the splice is welded", "the splice is not welded"),
        ("the end lies within a support", "the end does not lie within a support"),
        ("the stirrups end in seismic hooks", "the stirrups do not end in seismic hooks"),
        ("the beam carries fragile partitions", "the beam does not carry fragile partitions"),
        ("an end has a head", "no end has a head"),
        ("some bar is bent across the web", "no bar is bent across the web"),
        ("each group would be developed", "not every group would be developed"),
        ("the deflection must be calculated", "the deflection need not be calculated"),
    ],
)
def test_a_simple_sentence_is_denied_at_its_verb(statement, opposite):
    assert denied(statement) == opposite


@pytest.mark.parametrize(
    "statement",
    [
        "the bars are developed and carry the moment",
        "either group is in tension somewhere",
        "part of the zone lies in a clear span",
        "the beam is a joist or is shallow",
        "a coupler or a weld continues the bar",
        "the bar that it is lapped to does so instead",
    ],
)
def test_any_other_is_quoted(statement):
    assert denied(statement) == f'the condition "{statement}" is not met'
