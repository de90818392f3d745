"""Each probe hides one defect that must be found, and its nearest sound beam must pass."""

import pytest
from drawn_beams import supports
from frame_beams import columns
from probes import PROBES
from probes.column_storeys import outer
from probes.frames import LEFT, TIES, category_d, intermediate, special, two_spans, with_overhang
from probes.live_loads import reduced
from probes.pairs import in_inch_pounds, mirrored, unmet
from probes.slab_at_hooks import bent_square, capped
from probes.splices_and_sway import side

import beamcheck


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


@pytest.mark.parametrize(("psf", "open_clauses"), [(100, False), (101, True)])
def test_the_lower_live_load_factor_ends_at_100_psf(psf, open_clauses):
    beam = in_inch_pounds(reduced(4.8))
    beam["loads"][1]["q"] = psf
    assert ("9.5.1.1(a)" in unmet(beam, "aci318-19", "US")) == open_clauses


@pytest.mark.parametrize(("end", "stated"), [(7000, True), (7600, False)])
def test_side_bars_that_stop_just_beyond_a_special_joint_are_a_stated_assumption(end, stated):
    """The joint runs from 6300 to 6900. A D16 needs at most 1.6 x 3.25 x 235 = 1223."""
    beam = two_spans(side_bars=[side("s", -250, end, 16, hooks=LEFT)])
    result = beamcheck.audit({"format": 1, "units": "SI", "beams": [beam]}).beams[0]
    assert result.status == "pass"
    assert any("just beyond a joint" in str(line) for line in result.assumptions) == stated


@pytest.mark.parametrize("drift_checked", [False, True])
def test_a_gravity_beam_on_girders_states_that_it_does_not_yield(drift_checked):
    girders = supports(0, 6600, width=600, kind="girder", girder={"h": 1300}, stiffness=150000)
    beam = category_d(supports=girders, concrete={"fc": 20}, drift_checked=drift_checked)
    result = beamcheck.audit({"format": 1, "units": "SI", "beams": [beam]}).beams[0]
    assert result.status == "pass"
    assert any("18.14.3.3" in str(line) for line in result.assumptions) != drift_checked


@pytest.mark.parametrize(
    ("beam", "stated"),
    [
        (bent_square(), True),
        (capped(False, False), True),
        (bent_square(flange="T"), False),
        (bent_square(hook=135), False),
    ],
)
def test_hooks_that_lean_on_a_flange_of_no_stated_kind_say_so(beam, stated):
    result = beamcheck.audit({"format": 1, "units": "SI", "beams": [beam]}).beams[0]
    assert result.status == "pass"
    assert any("both sides of the web" in str(line) for line in result.assumptions) == stated


@pytest.mark.parametrize("kind", ["column", "wall", "fixed"])
def test_a_special_frame_beam_that_meets_no_column_says_so(kind):
    held = columns(breadth=600, ties=TIES, kind=kind, **({"stiffness": None} if kind == "fixed" else {}))
    result = beamcheck.audit({"format": 1, "units": "SI", "beams": [special(supports=held)]}).beams[0]
    assert result.status == "pass"
    assert any("18.6.1.2" in str(line) for line in result.assumptions) == (kind != "column")


@pytest.mark.parametrize(("db", "stated"), [(28, True), (16, False)])
def test_side_bars_too_short_for_compression_in_a_special_joint_are_a_stated_assumption(db, stated):
    """They run 550 into the joint. With its bend a D28 may need 533 + 168, and a D16 305 + 96."""
    beam = special(side_bars=[side("s", -250, 6850, db, hooks={"start": 90, "end": 90})])
    result = beamcheck.audit({"format": 1, "units": "SI", "beams": [beam]}).beams[0]
    assert result.status == "pass"
    assert any("18.8.2.2" in str(line) for line in result.assumptions) == stated


def test_a_small_intermediate_column_is_a_stated_assumption_in_318_14():
    """That edition has no rule for the anchorage in an intermediate joint."""
    file = {"format": 1, "code": "aci318-14", "units": "SI", "beams": [outer(intermediate, width=450)]}
    assert any("keeps its full size" in str(line) for line in beamcheck.audit(file).beams[0].assumptions)


@pytest.mark.parametrize("code", ["aci318-14", "aci318-19", "aci318-25"])
@pytest.mark.parametrize(
    ("splice", "end", "clause"),
    [({}, 8300, "18.6.3.3"), ({"kind": "welded"}, 7000, "18.2.8"), (None, None, None)],
    ids=["lap", "weld", "whole bars"],
)
def test_a_splice_on_an_overhang_beside_a_special_joint_is_a_stated_assumption(splice, end, clause, code):
    """The joint's face is at 6900, so a splice that begins at 7000 is well within 2h = 1200 of it."""
    beam = with_overhang()
    if splice is not None:
        top, bottom = beam["bars"]
        outer_bars = top | {"mark": "outer", "from": 7000, "hooks": {"end": 90}}
        beam["bars"] = [top | {"to": end}, outer_bars, bottom]
        beam["laps"] = [{"bars": [top["mark"], "outer"], **splice}]
    result = beamcheck.audit({"format": 1, "code": code, "units": "SI", "beams": [beam]}).beams[0]
    assert result.status == "pass"
    stated = [str(line) for line in result.assumptions if "an overhang does not yield" in str(line)]
    assert [clause in line for line in stated] == ([True] if clause else [])


@pytest.mark.parametrize(
    ("sds", "w_E", "lost"), [(1.0, 0, True), (0.5, 0, False), (None, 0, False), (None, 0.92, True), (None, 0.46, False)]
)
def test_the_vertical_earthquake_lightens_the_combination_that_decides_vc_in_318_14(sds, w_E, lost):
    """Four No. 8 give Mpr = 392 kip·ft and a sway shear of 37.3 kip, or a little more with the compression bars.

    D gives 4.6 × 10.5 = 48.3 kip, so 0.7 D = 33.8 is below the sway shear and 0.8 D = 38.6 is above it.
    Ve = 101 kip lies between φVs = 80.3 and φ(Vs + Vc) = 117.0. The loads of case E are 0.2 D and 0.1 D.
    """
    run = {"count": 4, "size": "No.8", "from": -12, "to": 292, "hooks": {"start": 90, "end": 90}}
    column = {"width": 28, "breadth": 28, "kind": "column", "stiffness": 400000}
    beam = {
        "id": "B1",
        "frame": "special",
        "section": {"bw": 16, "h": 24, "cover": 1.5},
        "concrete": {"fc": 5000},
        "steel": {"fy": 60000, "fyt": 60000},
        "supports": [column | {"id": "A", "x": 0}, column | {"id": "B", "x": 280}],
        "loads": [
            {"case": "D", "w": 4.2},
            {"case": "L", "w": 0.5},
            {"case": "E", "span": 1, "M_left": 40, "M_right": -40},
            *([{"case": "E", "w": w_E}] if w_E else []),
        ],
        "bars": [run | {"mark": face, "face": face} for face in ("top", "bottom")],
        "stirrups": [{"from": 16, "to": 264, "size": "No.3", "legs": 3, "spacing": 4, "shape": "closed", "hook": 135}],
    }
    given = {} if sds is None else {"sds": sds}
    assert unmet(beam | given, "aci318-14", "US") == ({"18.6.5.1"} if lost else set())
