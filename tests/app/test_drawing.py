import re
from xml.etree import ElementTree

import pytest
from random_beams import drawn_beam
from simple_beams import CUTOFF, D, beam_file, cut_short, phi_Mn, sound

from beamcheck.job import examine, prepare
from beamcheck.kb.readers.project import project_from_model
from beamcheck.reports import strengths
from beamcheck.reports.calculation import Calculation
from beamcheck.reports.drawing import sheets


def examined(beam, units="SI"):
    project, job = prepare(project_from_model(beam_file(beam) | {"units": units}))
    return examine(project.entries[0], job)


def drawn(result):
    flags = Calculation(result, result.audit).flags
    return [ElementTree.fromstring(panel) for sheet in sheets(result.audit, flags) for panel in sheet.panels]


def points(sheet, style):
    paths = (path.get("d") for path in sheet.iter() if path.get("class") == style and path.get("d"))
    return [[(float(x), float(y)) for x, y in re.findall(r"(-?[\d.]+) (-?[\d.]+)", path)] for path in paths]


def test_the_elevation_has_one_scale_and_flags_the_failure_where_it_occurs():
    sheet = drawn(examined(cut_short()))[0]
    xs, ys = zip(*points(sheet, "concrete")[0], strict=True)
    scale = (max(xs) - min(xs)) / 7400
    assert max(ys) - min(ys) == pytest.approx(600 * scale, abs=0.2)
    bar_end = pytest.approx((min(xs) + (200 + 900) * scale, min(ys) + D * scale), abs=0.2)
    assert points(sheet, "bar")[1][0] == bar_end
    assert points(sheet, "pointer fail")[0][-1] == bar_end
    assert len(points(sheet, "stirrup")[0]) == 2 * (6600 // 200 + 1)


def test_strengths_ramps_and_dimensions_match_closed_forms():
    audit = examined(cut_short()).audit
    layout = audit.forces.layout
    steps = strengths.moment_steps(audit, layout, "bottom")
    assert [step.strength / 1e6 for step in steps] == pytest.approx([phi_Mn(2), phi_Mn(4), phi_Mn(2)], rel=1e-4)
    lengths, b = strengths.development_lengths(audit), layout.groups[1]
    ramp = dict(strengths.ramp(steps[1], layout.on_face["bottom"], lengths))
    assert ramp[900 + lengths[b, -1]] == pytest.approx(steps[1].strength) and ramp[900] <= steps[1].strength / 2
    run = next(d for d in strengths.dimensions(audit)[b] if d.short)
    assert (run.origin, run.reach, run.words) == (pytest.approx(CUTOFF), pytest.approx(CUTOFF - D), "d 538")


def test_a_long_beam_is_split_into_sheets_that_leave_nothing_out():
    supports = [{"id": f"S{i}", "x": 7000 * i, "width": 400, "kind": "simple"} for i in range(8)]
    panels = drawn(examined(sound(supports=supports)))
    reaches = sorted({(float(panel.get("data-start")), float(panel.get("data-end"))) for panel in panels})
    assert len(reaches) > 1 and (reaches[0][0], reaches[-1][1]) == (-200, 49200)
    assert all(after[0] < before[1] for before, after in zip(reaches, reaches[1:], strict=False))


@pytest.mark.parametrize("left_out", ["bars", "stirrups", "loads", "concrete", "steel", "cover"])
def test_a_beam_with_a_missing_input_is_still_drawn(left_out):
    beam = sound()
    (beam["section"] if left_out == "cover" else beam).pop(left_out)
    assert points(drawn(examined(beam))[0], "concrete")


@pytest.mark.parametrize("seed", range(12))
def test_random_beams_are_drawn_within_their_sheets(seed):
    units = ("SI", "US")[seed % 2]
    for sheet in drawn(examined(drawn_beam(seed, units), units)):
        *_, width, height = map(float, sheet.get("viewBox").split())
        for style in ("concrete", "bar", "demand", "strength", "ramp"):
            assert all(0 <= x <= width and 0 <= y <= height for path in points(sheet, style) for x, y in path)
