import pickle
import random
import sys
from dataclasses import replace
from math import inf, nan

import networkx as nx
import pytest
from engine_toy import BODIES, VOCABULARY, pack_of, proof_of, rule_text, shelf, verdict

from beamcheck.engine.errors import InputError
from beamcheck.engine.firing.run import run
from beamcheck.engine.language.syntax import DEEPEST
from beamcheck.engine.language.values import Unknown
from beamcheck.engine.packs.building import build_pack
from beamcheck.engine.packs.reading import read_rule

A, P = Unknown(["a"]), Unknown(["p"])


def statuses(fired, clause):
    return {finding.subject: finding.status for finding in fired.findings if finding.clause == clause}


def test_definitions_chain_and_findings_come_in_clause_order(agenda):
    findings = run(pack_of(BODIES), shelf(), agenda).findings
    assert [(f.clause, f.subject, f.status) for f in findings] == [
        ("2.9", "one", "pass"),
        ("2.9", "two", "fail"),
        ("2.9", "three", "pass"),
        ("2.10", "one", "pass"),
        ("2.10", "two", "fail"),
        ("2.10", "three", "pass"),
        ("3", "peg", "fail"),
    ]
    failed = findings[1]
    assert (failed.demand, failed.capacity, failed.unit, failed.x, failed.combination) == (5, 4, "kN", 100, "U1")
    assert failed.message == "Load is 5 kN, and must be at most shared = 4 kN. Over by 1 kN."
    assert (failed.recalled, findings[-1].recalled) == (("2.1",), ())
    assert findings[5].options == {"light": "fail", "stubby": "pass"}
    assert pickle.loads(pickle.dumps(findings)) == findings


def test_subjects_that_share_an_id_fold_to_the_most_utilised(agenda):
    cuts = (("one", 100.0, 0.0), ("two", 500.0, 0.0), ("three", 300.0, 0.0))
    peg = run(pack_of(BODIES), shelf(cuts=cuts), agenda).findings[-1]
    assert (peg.status, peg.demand, peg.capacity) == ("pass", 50, 60)


@pytest.mark.parametrize("facts", [{}, {"cuts": Unknown(["cuts"])}, {"h": Unknown(["h"], 10, 30)}, {"wood": "oak"}])
def test_every_agenda_and_rule_order_gives_the_same_findings_and_proofs(agenda, facts):
    expected = run(pack_of(BODIES), shelf(**facts))
    for seed in range(3):
        fired = run(
            pack_of(dict(random.Random(seed).sample(list(BODIES.items()), len(BODIES)))), shelf(**facts), agenda
        )
        assert fired.findings == expected.findings
        for finding in fired.findings:
            graphs = (nx.node_link_data(proof_of(r, finding), edges="edges") for r in (fired, expected))
            assert next(graphs) == next(graphs)


def test_a_check_whose_subjects_cannot_be_found_is_undecided(agenda):
    findings = run(pack_of(BODIES), shelf(cuts=Unknown(["cuts"])), agenda).findings
    assert [(f.clause, f.subject, f.status, f.missing) for f in findings] == [
        (clause, "shelf", "undecided", ["cuts"]) for clause in ("2.9", "2.10", "3")
    ]


def test_a_check_on_subjects_that_another_subject_could_not_spawn_is_undecided(agenda):
    cuts = (("one", 100.0, 0.0), ("two", Unknown(["size"]), 0.0))
    assert statuses(run(pack_of(BODIES), shelf(cuts=cuts), agenda), "3") == {"peg": "pass", "shelf": "undecided"}


def test_a_clause_says_once_why_it_does_not_apply(agenda):
    assert statuses(run(pack_of(BODIES), shelf(wood="oak"), agenda), "2.10") == {"shelf": "not_applicable"}
    findings = run(pack_of(BODIES), shelf(cuts=(), wood="oak"), agenda).findings
    assert [f.message for f in findings] == ["there is no board", "oak needs no check", "there is no peg"]


@pytest.mark.parametrize(
    ("body", "facts", "status"),
    [
        ("require: a <= b", {"a": 1 + 1e-10, "b": 1.0}, "pass"),
        ("require: a <= b", {"a": 1 + 1e-8, "b": 1.0}, "fail"),
        ("require: a < b", {"a": 1 - 1e-10, "b": 1.0}, "fail"),
        ("require: a <= b", {"a": inf, "b": 1.0}, "fail"),
        ("require: a <= 2", {"a": Unknown(["a"], 0, 2)}, "pass"),
        ("require: a <= 2", {"a": Unknown(["a"], 3)}, "fail"),
        ("require: double(a) <= 3", {"a": Unknown(["a"], 0, 1.5)}, "pass"),
        ("require: double(a) <= 3", {"a": Unknown(["a"], 0, 2)}, "undecided"),
        ("require: ignore(a) > 0", {"a": A}, "undecided"),
        ("require: (1 if p else 2) <= 2", {"p": P}, "pass"),
        ("require: (1 if p else 3) <= 2", {"p": P}, "undecided"),
        ("require: p or q", {"p": P, "q": True}, "pass"),
        ("require: p and q", {"p": P, "q": False}, "fail"),
        ("require: q and p", {"p": P, "q": True}, "undecided"),
        ("require: wood != 'oak'", {"wood": Unknown(["wood"])}, "undecided"),
        ("require: wood not in ('oak',)", {"wood": Unknown(["wood"])}, "undecided"),
        ("require: {any_of: [p, q]}", {"p": P, "q": True}, "pass"),
        ("applies: p\nrequire: q", {"p": P, "q": True}, "pass"),
        ("applies: p\nrequire: q", {"p": P, "q": False}, "undecided"),
        ("where: p\nrequire: q", {"p": P, "q": True}, "undecided"),
        ("where: p\nrequire: q", {"p": False, "q": False}, "not_applicable"),
        ("require: q\nunmet: undecided\nreview: Look.", {"q": False}, "undecided"),
        ("let: {n: 1 / a}\nrequire: a == 0 or n > 1", {"a": 0.0}, "pass"),
        ("defines: {n: {undecided: why, type: number}}\nrequire: n > 0", {}, "undecided"),
    ],
)
def test_three_valued_logic(agenda, body, facts, status):
    assert verdict(body, agenda, **facts).status == status


@pytest.mark.parametrize("value", ["a", "b * c", "b - b", "1 / c", "sqrt(c - 1)", "(c - 1) ** 0.5", "a ** 0"])
@pytest.mark.parametrize(
    "test", ["N <= inf", "not N > 1", "N < 1", "N != 1", "min(1, N) <= 1", "max(N, 0, 1) >= 0", "ignore(N) > 0"]
)
def test_nothing_passes_on_what_is_not_a_number(value, test):
    assert verdict(f"require: {test.replace('N', f'({value})')}", a=nan, b=inf, c=0.0).status == "undecided"


def test_an_interval_reports_the_bound_that_decided():
    found = [verdict("require: h <= w", h=Unknown(["h"], low, high)) for low, high in ((1, 90), (120, 150), (1, 150))]
    assert [(f.status, f.demand, f.capacity) for f in found] == [
        ("pass", 90, 100),
        ("fail", 120, 100),
        ("undecided", None, 100),
    ]


def test_a_message_tells_of_each_member_that_is_not_met():
    message = verdict("require: {all_of: [p or q, a > 1, b > 1]}", p=False, q=False, a=0.5, b=2.0).message
    assert message.startswith("The condition") and message.endswith("must be more than 1. Short by 0.5.")


def test_unmet_commentary_is_advisory_in_us_units():
    body = "for: shelf\nconstants: {most: {SI: 9 kN m, US: 1 kip ft}}\nrequire: strength * w * h * h <= most"
    pack = build_pack([read_rule(rule_text("R1", body, "commentary"), "R1.yaml")], VOCABULARY)
    (finding,) = run(pack, shelf("US", strength=0.6)).findings
    assert (finding.status, finding.demand, finding.capacity, finding.unit) == ("advisory", 2, 1, "kip·ft")


def test_a_long_chain_and_a_wide_join_stay_within_the_limits_of_every_agenda(agenda):
    chain = "\n".join(f"  n{i + 1}: n{i} + 1" for i in range(600))
    total = " + ".join(f"n{i}" for i in range(30))
    pack = pack_of({"1": f"for: shelf\ndefines:\n  n0: a\n{chain}", "2": f"for: shelf\nrequire: {total} <= n600"})
    (finding,) = run(pack, shelf(a=0.0), agenda).findings
    assert (finding.demand, finding.capacity) == (29 * 30 / 2, 600)


@pytest.mark.parametrize("layer", ["double(%s)", "max(%s, 0, 0)", "min(%s, 1e20)", "(%s) ** 1"])
def test_the_deepest_expression_that_loads_also_compiles(layer):
    text = "a"
    for _ in range(DEEPEST - 3):
        text = layer % text
    assert verdict(f"require: {text} > 0", a=1.0).status == "pass"


def test_a_fault_in_a_function_is_not_swallowed(agenda):
    pack = pack_of({"1": "for: shelf\nrequire: double(a) > 0"})
    pack.vocabulary = replace(VOCABULARY, functions={"double": replace(VOCABULARY.functions["double"], call=len)})
    with pytest.raises(TypeError):
        run(pack, shelf(a=1.0), agenda)


def test_without_the_extra_the_durable_engine_says_how_to_get_it(monkeypatch):
    monkeypatch.setitem(sys.modules, "durable.engine", None)
    with pytest.raises(InputError, match=r"beamcheck\[durable\]"):
        run(pack_of(BODIES), shelf(), "durable")
