import io

import networkx as nx
import pytest
from engine_toy import BODIES, pack_of, proof_of, shelf

from beamcheck.engine.errors import InputError, Location
from beamcheck.engine.firing.run import run
from beamcheck.engine.language.values import Unknown
from beamcheck.engine.proofs.proof import InputNote
from beamcheck.engine.tools.examples import evaluate, examples_of, run_example


def describe(path):
    return InputNote(str(path[0]), "as typed", Location("shelf.yaml", 7), assumed=path == ("w",))


def explained(clause, subject, **facts):
    fired = run(pack_of(BODIES), shelf(**facts))
    return fired, next(f for f in fired.findings if (f.clause, f.subject) == (clause, subject))


def labels(graph, kind):
    return {node["label"] for node in graph.nodes.values() if node["kind"] == kind}


def test_a_proof_runs_from_inputs_to_the_verdict_and_spawns_nothing():
    fired, finding = explained("2.9", "two")
    before = len(fired.memory.subjects)
    proof = proof_of(fired, finding, describe)
    assert len(fired.memory.subjects) == before
    assert nx.is_directed_acyclic_graph(proof)
    assert nx.ancestors(proof, proof.graph["verdict"]) == set(proof) - {"verdict:two"}
    assert (labels(proof, "input"), labels(proof, "assumption")) == ({"h", "strength", "cuts"}, {"w"})
    firing = proof.nodes["rule:board two.resistance"]
    assert firing["substituted"] == "0.5 MPa^0.5 * sqrt(16 MPa) * 100 mm * 20 mm"
    assert (firing["clause"], firing["file"], firing["line"], firing["number"]) == ("2.1", "2.1.yaml", 9, 4)
    assert proof.has_edge("rule:shelf.boards", "fact:board two.load")
    nx.write_graphml(proof, io.BytesIO())


def test_a_proof_holds_only_the_branch_taken():
    fired = run(pack_of({"1": "for: shelf\nrequire: (h if p else w) > 0"}), shelf(p=True))
    proof = proof_of(fired, fired.findings[0])
    assert labels(proof, "fact") == {"p", "h"}
    assert proof.nodes["check:shelf"]["branch"] == "p is true"


@pytest.mark.parametrize(("clause", "subject", "fact"), [("2.9", "one", "h"), ("3", "shelf", "cuts")])
def test_an_undecided_proof_names_the_input_that_would_decide(clause, subject, fact):
    fired, finding = explained(clause, subject, **{fact: Unknown([fact])})
    assert proof_of(fired, finding).has_edge(f"missing:{fact}", f"fact:shelf.{fact}")


def test_a_proof_shows_why_a_clause_does_not_apply():
    fired, finding = explained("2.10", "shelf", wood="oak")
    assert labels(proof_of(fired, finding), "fact") == {"wood"}


@pytest.mark.parametrize("by_hand", [False, True])
def test_an_amended_finding_is_explained_as_amended(by_hand):
    fired, finding = explained("2.9", "one")
    amended = finding.amend("undecided", ["more rows"], "In doubt.")
    amended.origin = None if by_hand else amended.origin
    proof = proof_of(fired, amended)
    assert (proof.nodes["verdict:one"]["message"], labels(proof, "missing")) == ("In doubt.", {"more rows"})
    assert (proof.nodes["verdict:one"]["status"], finding.status) == ("undecided", "pass")


def problems(example):
    pack = pack_of({**BODIES, "2.10": f"{BODIES['2.10']}\nexamples:\n  - {example}"})
    return run_example(pack, *examples_of(pack, pack.rules["2.10"]))


@pytest.mark.parametrize(
    "example",
    [
        "{given: {wood: pine, load: 2, resistance: 4000 N}, expect: {status: pass, options: {light: pass}, half: 2}}",
        "{given: {shelf.wood: pine, load: 5, strength: 16, w: 100, h: 2 cm}, expect: {status: fail, resistance: 4}}",
        "{units: US, given: {strength: 100, w: 10, h: 5}, expect: {resistance: 3}}",
        "{given: {resistance: 2, neighbour.resistance: 4}, expect: {shared: 3}}",
        "{given: {wood: pine, load: [1, 2], resistance: 4}, expect: pass}",
        "{given: {wood: pine, load: 3, resistance: 4}, expect: {status: undecided, missing: [size]}}",
    ],
)
def test_examples_derive_what_is_not_given(example):
    assert problems(example) == []


def test_a_wrong_example_says_what_differs():
    assert problems("{given: {resistance: 4}, expect: {half: 2.01}}") == ["half is 2 kN, not 2.01"]


@pytest.mark.parametrize(
    "example",
    [
        "{given: {lode: 1}, expect: pass}",
        "{given: {load: 1 mm}, expect: pass}",
        "{given: {wood: elm}, expect: pass}",
        "{given: {load.x: 1}, expect: pass}",
        "{expect: passes}",
        "{expect: {nothing: 1}}",
        "{for: plank, expect: pass}",
        "3",
    ],
)
def test_a_malformed_example_names_its_line(example):
    with pytest.raises(InputError) as caught:
        problems(example)
    assert caught.value.location == Location("2.10.yaml", 14)


def test_evaluate_follows_a_chain_longer_than_the_stack():
    chain = "\n".join(f"  n{i + 1}: n{i} + h" for i in range(400))
    pack = pack_of({"1": f"for: shelf\ndefines:\n  n0: h\n{chain}"})
    assert evaluate(pack, "shelf", {"h": "1 ft"}, ["n400"], "US") == {"n400": 401 * 12}
