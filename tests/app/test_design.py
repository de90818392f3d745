"""Designs are checked again from the file that is written, and refusals against closed-form bounds."""

from itertools import pairwise
from math import sqrt
from pathlib import Path

import pytest
import yaml
from random_beams import bare_beam, beam_file
from simple_beams import saved, sound

import beamcheck
from beamcheck.detailing.design import design_beam
from beamcheck.detailing.edits import volume
from beamcheck.kb.audit import open_pack
from beamcheck.kb.model import as_data, validate_beam

EXAMPLE = Path(__file__).parents[2] / "examples" / "design.yaml"


def designed(beam, units="SI", code="aci318-19"):
    return design_beam(validate_beam(beam, units), units, open_pack(code))


def status(beam, units="SI", code="aci318-19"):
    return beamcheck.audit(beam_file(units, as_data(beam), code=code), strict=True).status


def bare(**changes):
    return {key: value for key, value in sound(**changes).items() if key not in ("bars", "stirrups")}


def frame(kind, spans=3, **changes):
    """Spans of 6 m between columns 600 square, swaying by 120 kN·m at each face."""
    columns = [
        {"id": f"C{i}", "x": 6000 * i, "width": 600, "breadth": 600, "kind": "column", "above": 3200, "below": 3200}
        for i in range(spans + 1)
    ]
    sway = [{"case": "E", "span": i + 1, "M_left": 120, "M_right": -120} for i in range(spans)]
    loads = [{"case": "D", "w": 22}, {"case": "L", "w": 10}, *sway * (kind != "none")]
    section = {"bw": 400, "h": 600, "cover": 40}
    return bare(**{"frame": kind, "sds": 1, "supports": columns, "loads": loads, "section": section} | changes)


def assert_can_be_built(beam, stock, shortest):
    for bar in (*beam.bars, *beam.side_bars):
        hooks = sum(bool(getattr(bar.hooks, end, None)) for end in ("start", "end"))
        # A 90-degree hook adds its tail of 12 db, and under 4 db round the bend.
        assert 2 * beam.sections[0].h <= bar.end - bar.start <= stock - hooks * 14 * bar.size.db
    for face in ("top", "bottom"):
        assert len({bar.size for bar in beam.bars if bar.face == face}) == 1
    for left, right in pairwise(beam.supports):
        zones = [zone for zone in beam.stirrups if left.x < zone.start < right.x]
        assert 1 <= len(zones) <= 3 and min(zone.end - zone.start for zone in zones) >= shortest


@pytest.mark.parametrize("seed", range(32))
def test_a_random_beam_is_designed_to_pass_or_is_refused_for_a_true_reason(seed):
    units = ("SI", "US")[seed // 8 % 2]
    beam = bare_beam(seed, units)
    design = designed(beam, units)
    if not design.refusal:
        assert status(design.audit.beam, units) == "pass"
        assert_can_be_built(design.audit.beam, *{"SI": (12000, 400), "US": (720, 16)}[units])
        return
    # Past the greatest moment of a singly reinforced, tension-controlled web: c = 3/8 d, and d about 0.87 h.
    section, fc = beam["section"], beam["concrete"]["fc"]
    a, d = 0.8 * 3 / 8 * 0.87 * section["h"], 0.87 * section["h"]
    limit = 0.9 * 0.85 * fc * section["bw"] * a * (d - a / 2) / (1e6 if units == "SI" else 12e3)
    assert "too small" in design.refusal[0]
    assert max(f.demand for f in design.audit.findings if f.clause == "9.5.1.1(a)") > limit


@pytest.mark.parametrize("code", ["aci318-14", "aci318-19", "aci318-25"])
@pytest.mark.parametrize("kind", ["none", "ordinary", "intermediate", "special"])
def test_a_frame_is_lapped_where_practice_allows_and_hooked_at_the_far_faces(kind, code):
    design = designed(frame(kind), code=code)
    beam = design.audit.beam
    assert design.refusal == [] and status(beam, code=code) == "pass"
    assert_can_be_built(beam, 12000, 400)
    bars = {bar.mark: bar for bar in beam.bars}
    assert {bars[lap.bars[0]].face for lap in beam.laps} == {"top", "bottom"}
    for left, right in (map(bars.get, lap.bars) for lap in beam.laps):
        # From the nearest column's centre to each end of the lap.
        near, far = sorted(abs((x + 3000) % 6000 - 3000) for x in (right.start, left.end))
        assert (near + far) / 2 >= 1500 if left.face == "top" else kind != "none" or far < 1500
        assert kind != "special" or near >= 300 + 2 * 600
    for bar in (bar for bar in beam.bars if bar.face == "top"):
        assert bar.start > 300 or (bar.start <= -200 and bar.hooks.start == 90)
        assert bar.end < 17700 or (bar.end >= 18200 and bar.hooks.end == 90)


def test_the_stock_length_can_be_set(cli, tmp_path):
    assert_can_be_built(designed(frame("none", preferred={"stock_length": "7 m"})).audit.beam, 7000, 400)
    done = cli("design", saved(tmp_path, frame("none")), "--stock-length", "9m")
    assert max(bar["to"] - bar["from"] for bar in yaml.safe_load(done.stdout)["beams"][0]["bars"]) <= 9000
    assert "--stock-length" in cli("design", "beams.yaml", "--stock-length", "9").stderr


def test_a_span_longer_than_the_stock_is_lapped_away_from_its_greatest_moment():
    supports = [{"id": name, "x": x, "width": 400, "kind": "simple"} for name, x in (("A", 0), ("B", 14000))]
    beam = designed(bare(supports=supports, section={"bw": 450, "h": 900, "cover": 40})).audit.beam
    assert status(beam) == "pass"
    assert_can_be_built(beam, 12000, 400)
    assert not any(5000 < x < 9000 for bar in beam.bars if bar.face == "bottom" for x in (bar.start, bar.end))


def test_three_larger_bars_are_preferred_to_six_small_ones_in_two_layers():
    # Mu = 13 × 6² / 8 = 58.5 kN·m at d = 342 needs about 490 mm², and a web of 230 holds three bars a layer.
    supports = [{"id": name, "x": x, "width": 400, "kind": "simple"} for name, x in (("A", 0), ("B", 6000))]
    small = bare(supports=supports, section={"bw": 230, "h": 400, "cover": 40}, loads=[{"case": "U", "w": 13}])
    bottom = [bar for bar in designed(small).audit.beam.bars if bar.face == "bottom"]
    assert {bar.layer for bar in bottom} == {1} and sum(bar.count for bar in bottom) <= 3


def test_a_change_of_depth_parts_the_bottom_bars():
    sections = [{"bw": 400, "h": h, "cover": 40} for h in (700, 500)]
    beam = designed(frame("none", spans=2, section=sections)).audit.beam
    assert status(beam) == "pass"
    assert not any(bar.face == "bottom" and bar.start < 5700 and bar.end > 6300 for bar in beam.bars)


def test_torsion_gets_side_bars():
    twisted = frame("none", spans=1, loads=[{"case": "U", "w": 40, "t": 14}])
    beam = designed(twisted).audit.beam
    assert beam.side_bars and status(beam) == "pass"
    thin = [{"mark": "g", "count": 1, "size": "D8", "from": -250, "to": 6250}]
    assert "side bars that were given" in designed(twisted | {"side_bars": thin}).notes[0]


def test_replacing_given_stirrups_is_said():
    assert "replaced" in designed(sound()).notes[0] and designed(bare()).notes == []


@pytest.mark.parametrize("code", ["aci318-14", "aci318-25"])
def test_a_design_follows_the_edition(code):
    assert status(designed(bare_beam(1, "SI"), code=code).audit.beam, code=code) == "pass"


def test_given_bars_are_kept_and_the_stirrups_widen_toward_midspan():
    given = sound(live=15)
    del given["stirrups"]
    beam = designed(given).audit.beam
    spacings = [zone.spacing for zone in beam.stirrups]
    assert as_data(beam)["bars"] == given["bars"]
    assert spacings == spacings[::-1] and spacings[0] <= 537.5 / 2 < max(spacings)


def test_a_web_too_small_for_its_shear_is_refused_with_the_size_that_serves():
    Vu = 700
    rows = [(0, 0, Vu), (300, 210, Vu), (300, 210, 0), (6700, 210, 0), (6700, 210, -Vu), (7000, 0, -Vu)]
    supports = [
        {"id": n, "x": x, "width": 200, "kind": "girder", "girder": {"h": 2000}} for n, x in (("A", 0), ("B", 7000))
    ]
    beam = bare(
        supports=supports, loads=None, envelope=[{"x": x, "Mu_max": M, "Mu_min": 0, "Vu": V} for x, M, V in rows]
    )
    refusal = designed(beam).refusal
    # φ(0.17 + 0.66) √f'c bw d ≥ Vu, with d about 60 mm less than h.
    needed = Vu * 1e3 / (0.75 * 0.83 * sqrt(28) * 300) + 60
    assert "too small" in refusal[0] and "22.5.1.2" in "".join(refusal)
    assert needed - 5 <= float(refusal[-1].split("h = ")[1].split()[0]) < needed + 30


def test_what_only_an_engineer_can_settle_is_refused():
    assert "9.7.3.6" in designed(bare(profile="tapered")).refusal[0]
    assert "concrete.fc" in designed(bare(concrete={})).refusal[0]
    assert "section.cover" in designed(bare(section={"bw": 300, "h": 600})).refusal[0]


def test_a_frame_is_told_what_it_lacks():
    assert "sds" in designed(frame("special", spans=1, sds=None)).refusal[0]


def test_a_floor_is_designed_from_its_model_alone(cli):
    building = EXAMPLE.with_name("building")
    sources = ("--model", building / "model.e2k", "--forces", building / "etabs-export.xlsx")
    done = cli("design", *sources, "--setup", building / "setup.yaml", "--story", "L3", "-o", "floor.yaml")
    assert done.returncode == 0, done.stdout
    assert cli("check", "floor.yaml", "--strict").returncode == 0
    assert "no beam is on the storey" in cli("design", *sources, "--story", "L").stderr


def test_the_command_prints_the_steps_and_writes_a_file_that_passes(cli):
    done = cli("design", EXAMPLE, "-o", "out.yaml")
    assert done.returncode == 0
    for words in ("1. Vu", "2. Size", "3. Vc", "4. Spacing", "5. Wider", "shortcut", "Steel mass", "costs"):
        assert words in done.stdout
    # wu = 1.2 (26 + 4.32) + 1.6 × 22 = 71.58 kN/m, over 3.3 m from the face.
    assert "236.2 kN at the face" in done.stdout
    assert cli("check", "out.yaml", "--strict").returncode == 0
    assert [cli("design", EXAMPLE, "-o", name).returncode for name in ("out.json", "out.xlsx")] == [0, 2]
    assert cli("check", "out.json", "--strict").returncode == 0


def test_without_an_output_file_the_printed_text_is_a_beam_file(cli):
    assert beamcheck.audit(yaml.safe_load(cli("design", EXAMPLE).stdout), strict=True).status == "pass"


def test_the_input_is_never_overwritten(cli, tmp_path):
    path = saved(tmp_path, bare())
    before = path.read_bytes()
    assert cli("design", path, "-o", "./beams.yaml").returncode == 2
    assert path.read_bytes() == before


def test_a_refused_beam_exits_1_and_stays_in_the_file_as_it_was(cli, tmp_path):
    done = cli("design", saved(tmp_path, bare(name="ok"), bare(name="heavy", live=300)), "-o", "out.yaml")
    beams = yaml.safe_load((tmp_path / "out.yaml").read_text(encoding="utf-8"))["beams"]
    assert done.returncode == 1 and "heavy: NOT DESIGNED" in done.stdout
    assert ["bars" in beam for beam in beams] == [True, False]


@pytest.mark.parametrize("code", ["aci318-19", "aci318-25"])
@pytest.mark.parametrize("kind", ["intermediate", "special"])
def test_a_perimeter_frame_has_its_bottom_bars_spliced_near_a_support(kind, code):
    design = designed(frame(kind, perimeter=True), code=code)
    bars = {bar.mark: bar for bar in design.audit.beam.bars}
    assert design.refusal == []
    for left, right in (map(bars.get, lap.bars) for lap in design.audit.beam.laps):
        middle = (right.start + left.end) / 2
        assert left.face == "top" or abs((middle + 3000) % 6000 - 3000) <= 300 + 5400 / 4


@pytest.mark.parametrize("name", ["asia-special-tee", "us-perimeter-318-25", "us-spandrel", "gulf-hidden-beam"])
def test_a_design_is_not_much_heavier_than_the_beam_that_an_office_drew(name):
    file = yaml.safe_load((Path(__file__).parents[1] / "practice" / f"{name}.yaml").read_text(encoding="utf-8"))
    units, code, drawn = file["units"], file["code"], file["beams"][0]
    beam = designed({k: v for k, v in drawn.items() if k not in ("bars", "side_bars", "laps")}, units, code).audit.beam
    assert status(beam, units, code) == "pass"
    assert_can_be_built(beam, *{"SI": (12000, 400), "US": (720, 16)}[units])
    assert volume(beam) <= 1.15 * volume(validate_beam(drawn, units))


def test_a_symmetric_beam_gets_as_many_bars_at_each_end():
    beam = designed(frame("none", section={"bw": 800, "h": 320, "cover": 40}, sds=None)).audit.beam
    ends = [sum(b.count for b in beam.bars if b.face == "top" and b.start < x < b.end) for x in (300, 17700)]
    assert ends[0] == ends[1]


def test_a_narrow_rib_has_one_bar_a_face_and_no_needless_stirrups(cli, tmp_path):
    rib = bare(
        joist=True,
        section={"bw": 100, "h": 300, "cover": 20, "bf": 400, "hf": 50, "web_gap": 300},
        supports=[
            {"id": n, "x": x, "width": 400, "kind": "girder", "girder": {"h": 300}} for n, x in (("A", 0), ("B", 4000))
        ],
        loads=[{"case": "D", "w": 1.5}, {"case": "L", "w": 0.8}],
    )
    written = yaml.safe_load(cli("design", saved(tmp_path, rib)).stdout)
    assert beamcheck.audit(written, strict=True).status == "pass"
    assert written["beams"][0]["stirrups"] == [] and {bar["count"] for bar in written["beams"][0]["bars"]} == {1}


def test_steel_is_added_for_deflection_and_the_design_says_so():
    plain, fragile = (
        designed(
            bare(
                section={"bw": 400, "h": 500, "cover": 40},
                loads=[{"case": "D", "w": 8}, {"case": "L", "w": 4}],
                fragile_partitions=flag,
            )
        )
        for flag in (False, True)
    )
    assert status(fragile.audit.beam) == "pass" and volume(fragile.audit.beam) > volume(plain.audit.beam)
    assert "deflection" in fragile.notes[0] and plain.notes == []


def test_a_wide_cantilever_in_torsion_has_bars_all_round_and_turns_its_top_bars_down():
    beam = designed(
        bare(
            section={"bw": 800, "h": 900, "cover": 40},
            supports=[{"id": "A", "x": 0, "width": 1000, "breadth": 1000, "kind": "fixed"}],
            end=4000,
            loads=[{"case": "D", "w": 40, "t": 32}],
        )
    ).audit.beam
    assert status(beam) == "pass"
    # 710 mm between the legs, at no more than 300.
    assert all(sum(bar.count for bar in beam.bars if bar.face == face) >= 4 for face in ("top", "bottom"))
    assert all(bar.hooks.end == 90 for bar in beam.bars if bar.face == "top" and bar.end > 3900)


def test_a_gravity_beam_in_category_d_has_its_minimum_on_both_faces():
    light = frame("none", spans=2, seismic_category="D", loads=[{"case": "D", "w": 5}])
    beam = designed(light).audit.beam
    assert status(beam) == "pass" and min(bar.count * bar.size.area for bar in beam.bars) >= 1.4 / 420 * 400 * 535


def test_a_perimeter_beam_keeps_its_bottom_bars_continuous_at_a_change_of_depth():
    sections = [{"bw": 400, "h": h, "cover": 40} for h in (600, 500)]
    assert status(designed(frame("none", spans=2, section=sections, perimeter=True)).audit.beam) == "pass"


def test_hooks_that_a_perimeter_beam_relies_on_are_tied_over_a_bearing():
    design = designed(bare(perimeter=True))
    beam = design.audit.beam
    assert status(beam) == "pass" and "ties" in design.notes[0]
    assert beam.supports[0].ties.spacing <= 3 * max(bar.size.db for bar in beam.bars)


def test_compression_bars_are_made_thicker_before_they_are_made_many():
    # Mu = 50 × 5.5² / 8 = 189 kN·m, where the web alone carries about 160 while its steel strains enough.
    supports = [{"id": name, "x": x, "width": 400, "kind": "simple"} for name, x in (("A", 0), ("B", 5500))]
    heavy = bare(supports=supports, section={"bw": 250, "h": 400, "cover": 40}, loads=[{"case": "U", "w": 50}])
    beam = designed(heavy).audit.beam
    assert status(beam) == "pass" and sum(bar.count for bar in beam.bars if bar.face == "top") <= 3


def test_a_small_frame_beam_is_not_refused_for_the_shear_of_bars_that_it_does_not_need():
    columns = [
        {"id": name, "x": x, "width": 500, "breadth": 500, "kind": "column", "above": 3000, "below": 3000}
        for name, x in (("A", 0), ("B", 2400))
    ]
    small = bare(supports=columns, section={"bw": 250, "h": 350, "cover": 40}, loads=[{"case": "D", "w": 8}])
    assert status(designed(small | {"seismic_category": "D", "sds": 1}).audit.beam) == "pass"


def test_a_beam_on_girders_gets_its_hangers_in_318_25():
    girders = [
        {"id": name, "x": x, "width": 400, "kind": "girder", "girder": {"h": 600}}
        for name, x in (("A", 0), ("B", 7000))
    ]
    beam = designed(bare(supports=girders, loads=[{"case": "U", "w": 70}]), code="aci318-25").audit.beam
    assert status(beam, code="aci318-25") == "pass" and beam.supports[0].girder.hangers.count > 0
