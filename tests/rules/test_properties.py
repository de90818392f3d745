"""What must hold of any beam, tried on seeded random ones."""

import copy
import random

import pytest
from random_beams import beam_file, drawn_beam

import beamcheck

SEEDS = [*range(40), 1238]
SWAP = {"start": "end", "end": "start", "left": "right", "right": "left"}


def varied(seed, units):
    """A random beam, at times with hooks, an undeclared lap, a frame, torque or open stirrups."""
    rng, beam = random.Random(seed), drawn_beam(seed, units)
    a = beam["bars"][0]
    if rng.random() < 0.4:
        rng.choice(beam["bars"][:2])["hooks"] = {rng.choice(("start", "end")): 90}
    if rng.random() < 0.4:
        at, overlap = (round((a["to"] - a["from"]) * rng.uniform(*share)) for share in ((0.1, 0.7), (0.02, 0.2)))
        beam["bars"].append({**a, "mark": "z", "from": at})
        a["to"] = at + overlap
    if rng.random() < 0.2:
        beam["stirrups"][0]["shape"] = "open"
    if rng.random() < 0.15:
        beam["loads"].append({"case": "L", "t": 6 if units == "SI" else 1.4})
    if seed % 16 == 6:
        beam |= {"frame": rng.choice(("special", "intermediate")), "sds": 1.0}
    return beam


def findings(beam, units, **options):
    report = beamcheck.audit(beam_file(units, beam), **options)
    assert report.status != "error", report.beams[0].message
    return [finding for finding in report.findings if finding.status != "not_applicable"]


def mirrored(beam):
    beam = copy.deepcopy(beam)
    beam["supports"] = [support | {"x": -support["x"]} for support in reversed(beam["supports"])]
    if "length" in beam:
        beam["start"] = -beam.pop("length")
    for item in (*beam["bars"], *beam["stirrups"]):
        item["from"], item["to"] = -item["to"], -item["from"]
        if "hooks" in item:
            item["hooks"] = {SWAP[end]: hook for end, hook in item["hooks"].items()}
    for load in (load for load in beam["loads"] if "x" in load):
        load["x"] = -load["x"]
    return beam


def outline(found, mirror=False):
    """Each finding's verdict and figures, with its place if its subject does not name one."""
    rows = []
    for f in found:
        name, _, side = f.subject.rpartition(":")
        subject = f"{name}:{SWAP[side] if mirror else side}" if side in SWAP else ""
        x = round(-f.x if mirror else f.x) if f.clause == "9.7.3.3" else 0
        figures = [-1.0 if value is None else value for value in (f.demand, f.capacity)]
        rows.append(((f.clause, subject, f.status, x, sorted(f.options.items())), figures))
    return sorted(rows, key=lambda row: (row[0], [float(f"{value:.6g}") for value in row[1]]))


def assert_alike(ours, theirs, tolerance):
    assert [key for key, _ in ours] == [key for key, _ in theirs]
    for (key, figures), (_, others) in zip(ours, theirs, strict=True):
        assert figures == pytest.approx(others, rel=tolerance, abs=1e-3), key


@pytest.mark.parametrize("seed", SEEDS)
def test_a_mirrored_beam_gives_mirrored_findings(seed):
    units = ("SI", "US")[seed // 8 % 2]
    beam = varied(seed, units)
    assert_alike(outline(findings(beam, units)), outline(findings(mirrored(beam), units), mirror=True), 1e-5)


RETYPED = {
    **dict.fromkeys(("x", "from", "to", "length"), (304.8, "ft")),
    **dict.fromkeys(("bw", "h", "bf", "hf", "width"), (1000, "m")),
    **dict.fromkeys(("cover", "spacing"), (25.4, "in")),
    "fc": (0.0980665, "kgf/cm2"),
    **dict.fromkeys(("fy", "fyt"), (6.894757293168361, "ksi")),
    "w": (9.80665, "tonf/m"),
    "P": (4.4482216152605, "kip"),
}


def retyped(data):
    if isinstance(data, list):
        return [retyped(item) for item in data]
    if not isinstance(data, dict):
        return data
    return {k: f"{v / RETYPED[k][0]!r} {RETYPED[k][1]}" if k in RETYPED else retyped(v) for k, v in data.items()}


@pytest.mark.parametrize("seed", SEEDS)
def test_the_same_beam_typed_in_other_units_gives_the_same_findings(seed):
    beam = varied(seed, "SI")
    assert findings(retyped(beam), "SI") == findings(beam, "SI")


def without(beam, *path):
    beam = copy.deepcopy(beam)
    owners = [beam] if len(path) == 1 else beam[path[0]] if isinstance(beam[path[0]], list) else [beam[path[0]]]
    for owner in owners:
        owner.pop(path[-1], None)
    return beam


NO_DEFAULT = [
    *(("concrete", "fc"), ("steel", "fy"), ("steel", "fyt"), ("section", "cover"), ("supports", "girder")),
    *(("loads",), ("bars",), ("stirrups",), ("stirrups", "shape"), ("stirrups", "hook")),
]


@pytest.mark.parametrize("seed", SEEDS)
def test_leaving_out_an_input_neither_cures_a_failure_nor_invents_one(seed):
    """To stay quick, each beam loses half of the inputs in turn."""
    units = ("SI", "US")[seed // 8 % 2]
    beam = varied(seed, units)
    failed = {(f.clause, f.subject) for f in findings(beam, units) if f.status == "fail"}
    for path in NO_DEFAULT[seed // 2 % 2 :: 2]:
        partial = findings(without(beam, *path), units)
        assert not failed & {(f.clause, f.subject) for f in partial if f.status == "pass"}, path
        assert {f.clause for f in partial if f.status == "fail"} <= {clause for clause, _ in failed}, path
        if path != ("supports", "girder"):
            assert {"fail", "undecided"} & {f.status for f in partial}, path


@pytest.mark.parametrize("engine", ["durable"], indirect=True)
@pytest.mark.parametrize(("seed", "code"), [(1, "aci318-14"), (6, "aci318-25"), (22, "aci318-19")])
def test_both_engines_give_the_same_findings_and_proofs(seed, code, engine):
    data = beam_file("SI", varied(seed, "SI"))
    ours, theirs = (beamcheck.audit(data, code, engine=name) for name in ("compiled", engine))
    assert ours.findings == theirs.findings
    for finding in [f for f in ours.findings if f.status == "fail"][:2]:
        a, b = ours.proof(finding), theirs.proof(finding)
        assert (dict(a.nodes), set(a.edges)) == (dict(b.nodes), set(b.edges))
