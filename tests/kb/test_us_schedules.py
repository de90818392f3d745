"""Cells as offices in the United States write them."""

import pytest
from made_up_schedules import audited, data, zones

HEADER = {
    **{"Beam": "B1", "Length": "20 ft", "Support": "simple", "Support width": 16, "Size": "14x24", "Cover": 1.5},
    **{"fc": 4000, "fy": 60000, "fyt": 60000, "Top": "2-#5", "Bottom": "3-#8", "Stirrups": "#3@10", "End hooks": 90},
    **{"Stirrup shape": "closed", "Stirrup hook": 135, "Dead": 1, "Live": 1},
}


@pytest.fixture
def schedule(files):
    def given(cells):
        row = {name: value for name, value in (HEADER | cells).items() if value is not None}
        return files(rows=[list(row), list(row.values())], setup="units: US")

    return given


@pytest.mark.parametrize(
    ("column", "text"),
    [
        ("Length", "20'-0"),
        *(("Size", text) for text in ('14"W x 24"D', "24Dx14W", "1'-2\" x 2'-0\"")),
        *(("Cover", text) for text in ("1 1/2", "1½")),
        *(("fc", text) for text in ("4,000", "4,000 psi")),
        *(("fy", text) for text in ("60,000", "ASTM A615 Grade 60")),
        *(("Stirrups", text) for text in ('#3 TIES @ 10" o/c', "#3@10 MAX")),
        ("Bottom", "(3) #8 CONT."),
        ("Support", "BRG"),
    ],
)
def test_a_cell_means_the_same_however_it_is_written(schedule, column, text):
    assert data(schedule({column: text})) == data(schedule({}))


def test_materials_may_be_bare_stresses(schedule):
    beam = data(schedule({"fc": None, "fy": None, "fyt": None, "Materials": "5 ksi / 60 ksi / 40 ksi"}))
    assert (beam["concrete"]["fc"], beam["steel"]["fy"], beam["steel"]["fyt"]) == (5000, 60000, 40000)


def test_counted_stirrups_in_brackets(schedule):
    plain = zones(data(schedule({"Stirrups": "#3: 1@2, 6@5, rest@10"})))
    assert zones(data(schedule({"Stirrups": '#3 (1)@2", (6)@5", REM@10" EA. END'}))) == plain


@pytest.mark.parametrize(
    ("text", "frame"),
    [("SMRF", "special"), ("smf", "special"), ("IMRF", "intermediate"), ("O.M.F.", "ordinary"), ("gravity", "none")],
)
def test_a_frame_by_its_abbreviation(schedule, text, frame):
    assert data(schedule({"Frame": text})).get("frame", "none") == frame


@pytest.mark.parametrize(
    "cells",
    [
        {"Point loads": "D 30@8"},
        {"Point loads": "D 30@8", "Length": "20'-0\""},
        {"Dead area": 100, "Tributary width": 18},
        {"Dead area": 100, "Tributary width": 10, "Length": 240},
        {"Dead area": 100, "Panels": "20 + 24", "Length": 240},
        {"Support": "column", "Support breadth": 16, "Storey above": 0, "Storey below": 14, "Length": 240},
        {"Brace spacing": 20},
        {"Size": "14W x 24W"},
        {"Top left": "2-#5 CONT."},
        {"fc": "4,000 ksi"},
    ],
)
def test_what_could_mean_another_beam_is_refused(schedule, cells):
    assert audited(schedule(cells)).status == "error"


def test_a_position_in_inches_beyond_the_span_in_feet_is_plain(schedule):
    assert data(schedule({"Point loads": "D 30@96"}))["loads"][-1]["x"] == 96


@pytest.mark.parametrize(("text", "inches"), [('30"', 30), (120, 120), ("10'-6", 126)])
def test_a_tributary_width_that_can_only_be_read_one_way(schedule, text, inches):
    loads = data(schedule({"Dead area": 100, "Tributary width": text}))["loads"]
    assert [load["tributary"] for load in loads if "q" in load] == [inches]
