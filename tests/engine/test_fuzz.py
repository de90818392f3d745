"""Seeded random rules: compiled code against the interpreter, bounds against real values, and no traceback."""

import random
from contextlib import suppress
from math import inf, nan

import pytest
from engine_toy import BODIES, pack_of, proof_of, shelf

from beamcheck.engine.errors import InputError
from beamcheck.engine.firing.findings import collect
from beamcheck.engine.firing.run import Firings, run
from beamcheck.engine.language.formula import formula
from beamcheck.engine.language.units import parse_quantity
from beamcheck.engine.language.values import Unknown

NUMBERS = (
    *("N + N", "N - N", "N * N", "N / (N + a)", "-N", "a ** 2", "b ** 3", "c ** -1", "abs(N)", "sqrt(N + b)", "sin(N)"),
    *("min(N, N)", "max(N, N)", "max(N, N, N)", "N if T else N", "double(N)", "ignore(N)"),
    *("sum(g.low * a for g in pegs if g.low < b)", "count(g for g in pegs if p)", "how_many(g.low for g in pegs)"),
    *("min((g.low for g in pegs if g.low > c), default=N)", "max(g.low for g in pegs)"),
)
TRUTHS = (
    *("N < N", "N <= N", "N > N", "N >= N", "N == N", "N != N", "N <= N < N", "N in (1, 2)", "T == T"),
    *("T and T", "T or T", "not T", "T if T else T", "any(g.low > a for g in pegs)", "all(p for g in pegs if q)"),
)
LEAVES = {"N": ("a", "b", "c", "0", "1", "2.5"), "T": ("p", "q", "wood == 'oak'", "wood not in ('pine',)", "a < b")}


def expression(rng, kind, depth):
    if depth == 0 or rng.random() < 0.2:
        return rng.choice(LEAVES[kind])
    template = rng.choice(NUMBERS if kind == "N" else TRUTHS)
    return "".join(f"({expression(rng, c, depth - 1)})" if c in LEAVES else c for c in template)


def random_pack(rng):
    def some(kind):
        return f'"{expression(rng, kind, 2)}"'

    tests = [some("T"), '"n <= m"', f"{{any_of: [t, {some('T')}]}}", f"{{all_of: [m > n, a <= b, {some('T')}]}}"]
    body = f"for: shelf\nlet: {{m: {some('N')}}}\n"
    bodies = {str(i): f"{body}{rng.choice(['', 'applies: q'])}\nrequire: {test}" for i, test in enumerate(tests)}
    return pack_of({**bodies, "9": f"for: shelf\ndefines: {{n: {some('N')}, t: {some('T')}}}"})


def memory_of(facts):
    memory = shelf(**facts)
    memory.root.pegs = [memory.add("peg", None, {"low": facts[name]}) for name in "bc"]
    return memory


def known_facts(rng):
    numbers = {name: rng.choice([0.0, 1.0, 1 + 1e-12, -1.5, 2.0, 2.5, 7.0]) for name in "abc"}
    return {**numbers, "p": rng.random() < 0.5, "q": rng.random() < 0.7, "wood": rng.choice(["oak", "pine"])}


def hidden(rng, facts):
    def hide(name, value):
        spread = [rng.choice([0.5, 2, inf]) for _ in range(2)]
        return Unknown([name], value - spread[0], value + spread[1]) if name in "abc" else Unknown([name])

    return {name: hide(name, value) if rng.random() < 0.3 else value for name, value in facts.items()}


@pytest.mark.parametrize("seed", range(60))
def test_compiled_code_agrees_with_the_interpreter(seed):
    rng = random.Random(seed)
    pack = random_pack(rng)
    for _ in range(20):
        facts = hidden(rng, known_facts(rng)) | {n: rng.choice([inf, -inf, nan]) for n in "abc" if rng.random() < 0.1}
        firings = Firings(pack, memory_of(facts))
        for step in pack.steps:
            firings.interpret(step.index, firings.memory.root)
        fired = run(pack, memory_of(facts))
        assert fired.findings == collect(pack, firings.memory, firings.outcomes, {})
        assert all(proof_of(fired, finding) for finding in fired.findings)


@pytest.mark.parametrize("seed", range(60))
def test_hiding_an_input_never_reverses_a_verdict(seed):
    rng = random.Random(seed)
    pack = random_pack(rng)
    for _ in range(20):
        facts = known_facts(rng)
        full, partial = (run(pack, memory_of(given)).findings for given in (facts, hidden(rng, facts)))
        assert all({a.status, b.status} != {"pass", "fail"} for a, b in zip(full, partial, strict=True))


def test_a_written_formula_reads_back_as_the_same_tree():
    def tree(text):
        return pack_of({"1": f'for: shelf\nrequire: "{text}"'}).steps[0].require

    def shape(node):
        return node.op, node.value, [shape(arg) for arg in node.args]

    rng = random.Random(0)
    for _ in range(150):
        original = tree(expression(rng, "T", 3))
        assert shape(tree(formula(original))) == shape(original)


def test_damaged_rule_files_load_or_give_an_input_error():
    rng = random.Random(0)
    pieces = [
        *"()[]{},:.*-'\"\n&#\0é",
        " for ",
        " if ",
        "**",
        "1e999",
        "inf",
        "None",
        "peg",
        "h",
        "0",
        "min(",
        "  ",
        "",
    ]
    refused = 0
    for _ in range(500):
        clause = rng.choice(list(BODIES))
        text = BODIES[clause]
        at = rng.randrange(len(text))
        try:
            run(pack_of({**BODIES, clause: text[:at] + rng.choice(pieces) + text[at + rng.randrange(4) :]}), shelf())
        except InputError as error:
            assert error.location.file and error.location.line
            refused += 1
    assert 300 < refused < 500


def test_constants_are_read_or_refused():
    rng = random.Random(0)
    pieces = ["1", "0", "-", ".5", "e99", "/", " ", "^", "mm", "MPa", "kg/m3", "psi", "2", "²", "*", "inf", "nan", "٣"]
    read = []
    for _ in range(5000):
        with suppress(ValueError):
            read += parse_quantity("".join(rng.choices(pieces, k=rng.randint(1, 6)))).values.values()
    assert read and all(value == value for value in read)


@pytest.mark.parametrize(
    ("text", "si", "us"),
    [
        ("1 ft", 304.8, 12),
        ("1 kip ft", 1.355818e6, 12000),
        ("40/3 psi^0.5", 1.107129, 13.33333),
        ("1 ksi", 6.894757, 1e3),
    ],
)
def test_a_constant_is_converted_to_both_systems(text, si, us):
    assert parse_quantity(text).values == pytest.approx({"SI": si, "US": us}, rel=1e-6)
