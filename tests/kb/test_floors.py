from math import pi

import pytest
from simple_beams import beam_file, saved, sound

import beamcheck
from beamcheck.kb.readers.floors import resolve_floors
from beamcheck.kb.readers.project import project_from_model


def joist(name, on="G", at=3500, **changes):
    beam = sound(name, **changes)
    beam["supports"][1] |= {"kind": "girder", "girder": {"beam": on, "at": at}}
    return beam


def girder(name="G", **changes):
    drawn = {"section": {"bw": 400, "h": 800, "cover": 40}, "loads": [{"case": "D", "w": 10}]}
    return sound(name, **drawn | {"hangers": [{"x": 3500, "size": "D10", "legs": 2, "count": 6}]} | changes)


def audit(*beams):
    return {beam.id: beam for beam in beamcheck.audit(beam_file(*beams)).beams}


def worst(beam, clause):
    return max((f for f in beam.findings if f.clause == clause and f.demand), key=lambda f: f.demand)


def test_a_girder_takes_the_reactions_by_load_case():
    beams = audit(girder(), joist("J1"), joist("J2"))
    Pu = 2 * (1.2 * 25 + 1.6 * 15) * 3.5
    assert worst(beams["G"], "9.5.1.1(a)").demand == pytest.approx(Pu * 7 / 4 + 1.2 * 10 * 49 / 8)


def test_a_girder_supplies_its_depth_and_one_leg_of_each_hanger_to_each_face():
    heavy = {"live": 30}
    Vu = (1.2 * 25 + 1.6 * 30) * 3.3e3
    for beam in list(audit(girder(), joist("J1", **heavy), joist("J2", **heavy)).values())[1:]:
        hangers = worst(beam, "R9.7.6.2.1")
        assert (hangers.demand, hangers.capacity) == pytest.approx(((1 - 200 / 800) * Vu / (0.75 * 420), 6 * pi * 25))


@pytest.mark.parametrize("fault", ["repeated id", "misspelt key", "misspelt girder"])
def test_a_girder_never_passes_without_the_reaction_of_a_beam_in_error(fault):
    lost = joist("J1" if fault == "repeated id" else "J2", on="g" if fault == "misspelt girder" else "G")
    if fault == "misspelt key":
        lost["suports"] = lost.pop("supports")
    carrier = audit(girder(), joist("J1"), lost)["G"]
    assert "undecided" in {f.status for f in carrier.findings if f.clause == "9.4.1.2"}


def test_the_review_of_a_girder_lapses_when_a_beam_on_it_changes(cli, tmp_path):
    def floor(w):
        return saved(tmp_path, girder(), joist("J1", loads=[{"case": "U", "w": w}]))

    finding = ["--beam", "G", "--clause", "9.4.1.2", "--subject", "beam", "--reason", "Light.", "--who", "EOR"]
    assert cli("waive", floor(5), "--waivers", "w.yaml", *finding).returncode == 0
    for w, lapsed in ((5, False), (55, True)):
        notes = beamcheck.audit(floor(w), waivers=tmp_path / "w.yaml").beams[0].notes
        assert ("lapsed" in " ".join(notes)) == lapsed


def test_beams_on_one_face_divide_the_hangers_and_far_hangers_do_not_serve():
    beams = [joist(name, live=30) for name in ("J1", "J2")]
    for beam in beams:
        beam["supports"][1]["girder"]["face"] = "left"
    assert worst(audit(girder(), *beams)["J1"], "R9.7.6.2.1").capacity == pytest.approx(3 * pi * 25)
    assert worst(audit(girder(), joist("J", at=2500, live=30))["J"], "R9.7.6.2.1").capacity == 0


def test_hangers_are_not_the_girder_s_shear_steel():
    with_, without = (audit(girder(hangers=hangers), joist("J"))["G"] for hangers in (girder()["hangers"], []))
    assert with_.findings == without.findings


def test_reactions_pass_down_a_chain_in_any_order():
    middle = joist("M", loads=[{"case": "D", "w": 0.001}])
    beams = audit(girder(), middle, joist("J", on="M"))
    assert worst(beams["G"], "9.5.1.1(a)").demand == pytest.approx(54 * 3.5 / 2 * 7 / 4 + 1.2 * 10 * 49 / 8, rel=1e-3)


@pytest.mark.parametrize(
    ("beams", "words"),
    [
        ([joist("A", on="B"), joist("B", on="A")], "circular"),
        ([joist("A", on="A")], "circular"),
        ([joist("A", on="nowhere")], "no beam nowhere"),
        ([joist("A", at=9000), girder()], "off the girder"),
    ],
)
def test_an_impossible_support_is_an_error_of_that_beam(beams, words):
    found = audit(*beams, sound("other"))
    assert words in found["A"].message and found["other"].status == "pass"


@pytest.mark.parametrize("changes", [{"loads": [{"case": "U", "w": 20}]}, {"loads": None}, {"concrete": {"fc": 1}}])
def test_a_girder_whose_reaction_is_not_known_never_passes(changes):
    light = girder(section={"bw": 300, "h": 600, "cover": 40})
    assert audit(light)["G"].status == "pass"
    assert audit(light, joist("J", **changes))["G"].status == "undecided"


def test_a_designed_floor_passes_and_its_reactions_are_not_counted_twice(cli, tmp_path):
    bare = [
        {k: v for k, v in beam.items() if k not in ("bars", "stirrups", "hangers")}
        for beam in (girder(), joist("J", live=30))
    ]
    assert cli("design", saved(tmp_path, *bare), "-o", "out.yaml").returncode == 0
    report = beamcheck.audit(tmp_path / "out.yaml", strict=True)
    assert report.status == "pass"
    assert worst(report.beams[0], "9.5.1.1(a)").demand == pytest.approx(78 * 3.5 * 7 / 4 + 1.2 * 10 * 49 / 8)


def test_beams_with_no_loads_of_their_own_may_rest_on_each_other():
    beams = audit(joist("A", on="B", loads=None), joist("B", on="A", loads=None))
    assert "error" not in {beam.status for beam in beams.values()}


def test_a_girder_knows_where_beams_frame_into_its_side():
    entries = resolve_floors(project_from_model(beam_file(girder(), joist("J1"), joist("J2"))).entries, lambda _: None)
    assert entries[0].load().framing_beams == [3500]


@pytest.mark.parametrize(("at", "beyond"), [(3500, None), (7000, 50), (7200, 0)])
def test_the_end_of_a_girder_limits_the_side_cover_of_hooks(at, beyond):
    """The girder ends at 7200, and the beam is 300 wide with a cover of 40."""
    entries = resolve_floors(project_from_model(beam_file(girder(), joist("J", at=at))).entries, lambda _: None)
    assert entries[1].load().supports[1].side_cover == (None if beyond is None else beyond + 40)
