"""Beam lines, spans and supports, from plans whose answers can be read off their coordinates."""

import random
from cmath import rect
from math import radians
from pathlib import Path

import pytest
from made_up_models import Plan, framed
from table_files import saved

from beamcheck.kb.readers.etabs_model.building import open_building

EXAMPLE = Path(__file__).parents[2] / "examples" / "building"
PINNED = 'RELEASE "M2I M2J M3I M3J"'


def column(x, width=600):
    return "column", x - width // 2, x + width // 2


def girder(x):
    return "girder", x - 150, x + 150


def bay():
    """Two girders along X, 6 m apart."""
    return Plan((0, 0), (8, 0), (0, 6), (8, 6)).beam("G1", (0, 0), (8, 0)).beam("G2", (0, 6), (8, 6))


def left_out(building):
    return {member.label: why for member, why in building.framing.left_out.items()}


def test_the_example_building():
    deep, turned = (lambda x: column(x, 650)), (lambda x: column(x, 450))
    assert framed(open_building(EXAMPLE / "model.e2k")) == {
        "B1": [deep(0), "B1+B2", deep(6000), "B3", deep(12000), "B4", "free"],
        "B5": [turned(0), "B5", deep(6000), "B6", turned(12000), "B7", "free"],
        "B8": [deep(0), "B8", ("wall", 5850, 6150), "B9", deep(12000)],
        "B10": [turned(0), "B10", deep(6000), "B11", turned(12000)],
        "B12": [turned(0), "B12", turned(6000), "B13", ("wall", 10000, 12000)],
        "B14": [turned(0), "B14", deep(6000), "B15", turned(12000)],
        "B16": [("girder", -175, 175), "B16", ("girder", 5825, 6175)],
    }


def test_one_member_over_two_spans_and_columns_that_are_turned_or_round(tmp_path):
    plan = Plan().column((0, 0), "ANG 90").column((5, 0), "ANG 45").column((9, 0), section="Round")
    # Across a 400 wide column at 45°: 400 √2 = 566. A square of the circle's area: 500 √π / 2 = 443.
    assert framed(plan.beam("B1", (9, 0), (0, 0)).opened(tmp_path)) == {
        "B1": [column(0, 400), "B1", column(5000, 566), "B1", ("column", 8778, 9222)]
    }


@pytest.mark.parametrize("seed", range(8))
def test_turning_the_plan_or_redrawing_it_changes_no_span(tmp_path, seed):
    chance = random.Random(seed)
    angle = chance.uniform(-44, 44)

    def at(x, y):
        place = complex(x, y) * rect(1, radians(angle)) + 1000 - 300j
        return round(place.real, 4), round(place.imag, 4)

    plan = Plan()
    for place in ((0, 0), (8, 0), (0, 6), (8, 6)):
        plan.column(at(*place), f"ANG {angle}")
    beams = {"G1": [(0, 0), (3, 0)], "G3": [(3, 0), (8, 0)], "G2": [(0, 6), (8, 6)], "S": [(3, 0), (3, 7.5)]}
    for label in chance.sample(sorted(beams), 4):
        plan.beam(label, *chance.sample([at(*place) for place in beams[label]], 2))
    assert framed(plan.opened(tmp_path)) == {
        "G1": [column(0), "G1+G3", column(8000)],
        "G2": [column(0), "G2", column(8000)],
        "S": [girder(0), "S", girder(6000), "S", "free"],
    }


def test_the_load_path_runs_through_secondary_beams(tmp_path):
    plan = bay().column((8, 3)).beam("S", (3, 0), (3, 6)).beam("T", (3, 3), (8, 3)).beam("U", (5, 3), (5, 6))
    found = framed(plan.opened(tmp_path))
    assert found["S"] == [girder(0), "S", girder(6000)]
    assert found["T"] == [girder(0), "T", column(5000)]
    assert found["U"] == [girder(0), "U", girder(3000)]


def test_cantilevers_carry_an_edge_beam(tmp_path):
    plan = Plan((0, 0), (0, 5), (0, 10)).beam("E", (2, 0), (2, 10))
    for n in range(3):
        plan.beam(f"K{n}", (0, 5 * n), (2, 5 * n))
    found = framed(plan.opened(tmp_path))
    assert found.pop("E") == [girder(0), "E", girder(5000), "E", girder(10000)]
    assert found == {name: [column(0), name, "free"] for name in ("K0", "K1", "K2")}


def crossing(more=""):
    plan = Plan((0, 0), (8, 0), (4, -4), (4, 4)).beam("X", (0, 0), (8, 0))
    return plan.beam("Y1", (4, -4), (4, 0), more).beam("Y2", (4, 0), (4, 4))


def test_where_nothing_shows_which_beam_carries_neither_does_and_the_user_is_asked(tmp_path):
    building = crossing().opened(tmp_path)
    assert [len(parts) for parts in framed(building).values()] == [3, 3]
    assert "X and Y1 on L1" in building.notes()[0]


def test_a_release_shows_which_beam_is_carried_and_ends_its_continuity(tmp_path):
    found = framed(crossing('RELEASE "M3J"').opened(tmp_path))
    assert found["Y1"] == [column(0, 400), "Y1", girder(4000)] and found["Y2"][0] == girder(4000)
    assert found["X"] == [column(0), "X", column(8000)]


@pytest.mark.parametrize(("push", "spans"), [(50, 2), (20, 1), (-50, 1)])
def test_the_forces_show_which_beam_is_carried(tmp_path, push, spans):
    """Two beams of 8 m under 10 kN/m, pressing on each other at midspan. One hogs there once that exceeds 40 kN."""
    rows = [["Story", "Beam", "Output Case", "Station", "P", "V2", "V3", "T", "M2", "M3"]]
    rows += [["", "", "", "m", "kN", "kN", "kN", "kN-m", "kN-m", "kN-m"]]

    def row(label, station, x, up, after):
        shear, moment = 40 - up / 2 - 10 * x + up * after, (40 - up / 2) * x - 5 * x**2 + up * after * (x - 4)
        return ["L1", label, "1.4D", station, 0, -shear, 0, 0, 0, moment]

    rows += [row("X", x, x, -push, after) for x, after in ((0, 0), (4, 0), (4, 1), (8, 1))]
    rows += [row(label, x, x + 4 * n, push, n) for n, label in enumerate(("Y1", "Y2")) for x in (0, 2, 4)]
    building = crossing().opened(tmp_path, saved(tmp_path / "forces.csv", rows))
    found = framed(building)
    assert (len(found["Y1"]) // 2, len(found["X"]) // 2) == (spans, 2 if push < 0 else 1)
    assert building.notes() == []


def test_a_column_that_stands_on_a_beam_is_no_support(tmp_path):
    plan = Plan((0, 0), (8, 0)).column((4, 0), story="L2").beam("B1", (0, 0), (4, 0)).beam("B2", (4, 0), (8, 0))
    assert framed(plan.opened(tmp_path)) == {"B1": [column(0), "B1+B2", column(8000)]}


def test_a_long_wall_ends_the_beams_on_both_sides_of_it(tmp_path):
    plan = Plan((0, 0), (16, 0)).wall("W1", (5, 0), (8, 0)).wall("W2", (8, 0), (11, 0))
    building = plan.beam("B1", (0, 0), (5, 0)).beam("B2", (5, 0), (11, 0)).beam("B3", (11, 0), (16, 0)).opened(tmp_path)
    assert framed(building) == {
        "B1": [column(0), "B1", ("wall", 5000, 7000)],
        "B3": [("wall", 9000, 11000), "B3", column(16000)],
    }
    assert left_out(building) == {"B2": "lying within a column, a wall or a girder"}


def test_a_landing_beam_rests_on_the_columns_that_pass_it(tmp_path):
    building = Plan((0, 0), (4, 0)).beam("B1", (0, 0, 1.5), (4, 0, 1.5)).opened(tmp_path)
    support = building.framing.beams[0][0].left
    assert (support.below.height, support.above.height) == (2500, 1500)


def test_every_member_that_cannot_be_audited_is_listed(tmp_path):
    plan = Plan(*((x, y) for x in (0, 6) for y in range(0, 40, 4)))
    plan.beam("Steel", (0, 0), (6, 0), section="W12").beam("Ramp", (0, 4), (6, 4), down=1)
    plan.beam("Arc", (0, 8), (6, 8)).add('LINECURVEDATA "Arc" CURVETYPE "Circular"')
    plan.beam("Tee", (0, 12), (6, 12), section="Tee").beam("Flat", (0, 16), (6, 16), "ANG 90")
    plan.beam("Bent1", (0, 20), (3, 21)).beam("Bent2", (3, 21), (6, 20))
    plan.beam("Deep", (0, 24), (3, 24)).beam("Shallow", (3, 24), (6, 24), section="Small")
    plan.beam("Null", (0, 28), (6, 28), section="NONE").beam("Loose", (20, 0), (25, 0))
    building = (
        plan.beam("Brace", (0, 32), (6, 32), kind="BRACE", down=1).beam("Good", (0, 36), (6, 36)).opened(tmp_path)
    )
    causes = {"Steel": "steel", "Ramp": "sloped", "Tee": "not rectangular", "Flat": "turned", "Null": "no section"}
    causes |= dict.fromkeys(("Arc", "Bent1", "Bent2"), "curved") | {"Loose": "no supports", "Brace": "brace"}
    causes |= dict.fromkeys(("Deep", "Shallow"), "more than one section")
    assert list(framed(building)) == ["Good"]
    for label, cause in causes.items():
        assert any(label in note and cause in note for note in building.notes()), label


def test_a_cantilever_stands_only_if_its_own_end_takes_moment(tmp_path):
    plan = Plan((0, 0), (6, 0)).beam("B1", (0, 0), (6, 0), PINNED).beam("K1", (6, 0), (8, 0))
    building = plan.beam("K2", (0, 0), (-2, 0), PINNED).opened(tmp_path)
    assert list(framed(building)) == ["B1", "K1"] and list(left_out(building)) == ["K2"]
