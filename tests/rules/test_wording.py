"""Every failing example of every rule reads as a hand calculation, whose numbers a calculator reproduces.

Run as a script, this prints the explanations of some clauses: python tests/rules/test_wording.py PACK CLAUSE...
"""

import sys
from pathlib import Path

import pytest

sys.path.insert(0, str(Path(__file__).parents[1]))
from calculator import programmers_words, wrong_sums

from beamcheck.engine.firing.findings import Finding
from beamcheck.engine.firing.governing import Governing
from beamcheck.engine.firing.sentences import failure
from beamcheck.engine.packs.steps import Requirement
from beamcheck.engine.proofs.explanation import Room, explain
from beamcheck.engine.proofs.quantities import Quantities
from beamcheck.engine.tools.examples import examples_of, inherited_examples
from beamcheck.engine.tools.sandbox import Sandbox
from beamcheck.kb.audit import open_pack

PACKS = ("aci318-19", "aci318-14", "aci318-25")


def explained_failures(pack, rule):
    """The name, the sentence and the lines of each example that is not met."""
    for example in (*inherited_examples(pack, rule), *examples_of(pack, rule)):
        if example.expect.get("status") not in ("fail", "advisory", "undecided"):
            continue
        sandbox = Sandbox(pack, example.system)
        subject = sandbox.subject(example.kind, example.given)
        for step in (step for step in pack.requirements.get(rule.clause, ()) if step.kind == example.kind):
            outcome = sandbox.judge(step, subject)
            if outcome is None or outcome.status != step.unmet or outcome.missing:
                continue
            for slot in step.slots:
                sandbox.judge(_reading(step, slot), subject)
            message, _ = failure(Governing(pack, sandbox.memory, subject, step), step, outcome.measure)
            origin = (step.index, subject._index)
            finding = Finding(rule.clause, "", None, step.unmet, None, None, "", {}, [], message, origin=origin)
            found = explain(Quantities(pack, sandbox.memory), finding, Room(14))
            yield example.name, message, [line.text for line in (*found.given, *found.steps, *found.tests)]


def _reading(step, slot):
    """The same step, made to derive the facts of one slot of its sentence."""
    return Requirement(**{**vars(step), "at": slot})


def problems(pack, rules):
    found = []
    for rule in rules:
        steps = pack.requirements.get(rule.clause, ())
        found += [f"{rule.clause}: a requirement has no sentence" for step in steps if not (step.says or step.review)]
        for name, message, lines in explained_failures(pack, rule):
            for text in (message, *lines):
                faults = [*programmers_words(text), *wrong_sums(text)]
                found += [f"{rule.clause}, {name}: {', '.join(faults)} in: {text}"] if faults else []
    return list(dict.fromkeys(found))


@pytest.mark.parametrize("name", PACKS)
def test_no_failing_example_shows_an_identifier_a_generator_or_a_wrong_sum(name):
    pack = open_pack(name)
    assert problems(pack, pack.clauses) == []


@pytest.mark.parametrize("name", PACKS)
def test_what_every_pack_says_of_passes_and_of_clauses_that_do_not_apply_is_in_words(name):
    pack = open_pack(name)
    steps = [step for steps in pack.requirements.values() for step in steps]
    texts = [*pack.reasons_for_none.values(), *(reason for step in steps for _, reason in step.applies)]
    texts += [message for step in steps for messages in step.passes.values() for message in messages]
    assert [text for text in dict.fromkeys(texts) if programmers_words(text)] == []


@pytest.mark.parametrize("name", PACKS)
def test_no_symbol_or_meaning_that_a_working_could_show_is_an_identifier(name):
    """The examples give many facts outright, so a whole beam shows names that they never reach."""
    pack = open_pack(name)
    named = [*pack.definitions.values(), *(term for step in pack.steps for term in step.terms.values())]
    named += [fact for kind in pack.vocabulary.kinds.values() for fact in kind.facts.values()]
    texts = {text for each in named for text in (each.symbol, each.meaning.partition("; ")[0])}
    assert len(texts) > 500 and sorted(filter(programmers_words, texts)) == []


if __name__ == "__main__":
    chosen = open_pack(sys.argv[1])
    wanted = [rule for rule in chosen.clauses if rule.clause.startswith(tuple(sys.argv[2:]))]
    for each in wanted:
        for title, sentence, working in list(explained_failures(chosen, each))[:2]:
            print(f"{each.clause}, {title}: {sentence}", *working, sep="\n    ")
    print("\nProblems:", *problems(chosen, wanted) or ["none"], sep="\n  ")
