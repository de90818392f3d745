"""Steel that cannot carry its force cures nothing: properties of random gravity beams, in every edition."""

import random

import pytest
from drawn_beams import HOOKED, Audit, bars, beam, stirrups, supports

CODES = ("aci318-14", "aci318-19", "aci318-25")
SEEDS = range(12)
# The checks that more steel could cure.
STEEL = ("9.5.1.1(a)", "9.6.1.2", "9.7.3.8.1", "9.7.3.8.2", "9.7.3.8.4", "9.7.7.1", "9.7.7.2")
LEAST_LD = 300


def gravity_beam(seed):
    """One or two spans, whose through bars are near what strength or the minimum needs."""
    pick = random.Random(seed)
    span, built_in = pick.randrange(5000, 8001, 500), pick.random() < 0.6
    xs = [span * i for i in range(pick.choice((2, 3)))]
    held = {"kind": "column", "stiffness": 2e5, "breadth": 500, "ties": {"count": 0}} if built_in else {}
    hooks = {"hooks": HOOKED} if built_in else {}
    return beam(
        section={"bw": pick.choice((300, 350, 400)), "h": pick.choice((550, 650, 750)), "cover": 40},
        supports=supports(*xs, width=500, **held),
        perimeter=pick.random() < 0.3,
        loads=[{"case": "D", "w": pick.randrange(8, 30)}, {"case": "L", "w": pick.randrange(4, 15)}],
        bars=[
            bars("a", "bottom", pick.choice((2, 3)), pick.choice((12, 16, 20)), -200, xs[-1] + 200),
            bars("t", "top", pick.choice((2, 3)), pick.choice((12, 16)), -200, xs[-1] + 200, **hooks),
        ],
        stirrups=[stirrups(x + 300, x + span - 300, 120, shape=pick.choice(("closed", "open"))) for x in xs[:-1]],
    )


def with_bars(drawn, *more):
    return drawn | {"bars": [*drawn["bars"], *more]}


def failing(drawn, code):
    return {f.clause for f in Audit(drawn, code).findings if f.status == "fail"}


def critical_points(drawn):
    """Each face of the beam, with an x at which it is most stressed."""
    first, second = drawn["supports"][:2]
    return [("bottom", 0.45 * second["x"]), ("top", second["x"] - 250), ("top", first["x"] + 250)]


@pytest.fixture(params=SEEDS)
def case(request):
    return gravity_beam(request.param), CODES[request.param % 3], random.Random(-request.param)


def test_butted_bars_give_the_verdict_of_a_gap(case):
    drawn, code, pick = case
    end, face = drawn["supports"][-1]["x"] + 200, pick.choice(("bottom", "top"))
    x = drawn["supports"][1]["x"] * pick.uniform(0.3, 0.6) if face == "bottom" else drawn["supports"][1]["x"] - 400

    def cut(gap):
        return with_bars(drawn, bars("c", face, 2, 20, -200, x), bars("e", face, 2, 20, x + gap, end))

    assert failing(cut(0), code) == failing(cut(0.5), code)


def test_a_bar_too_short_to_develop_cures_nothing(case):
    drawn, code, pick = case
    before = failing(drawn, code).intersection(STEEL)
    for face, x in critical_points(drawn):
        length = pick.uniform(50, 2 * LEAST_LD - 10)
        start = x - pick.choice((0, length / 2, length))
        stub = bars("s", face, 3, 20, max(start, -200), min(start + length, drawn["supports"][-1]["x"] + 200))
        assert before <= failing(with_bars(drawn, stub), code), stub


def test_a_millimetre_across_a_face_or_a_bars_end_adds_no_strength(case):
    drawn, code, _ = case
    span = drawn["supports"][1]["x"]

    def across_the_faces(more):
        return with_bars(drawn, bars("c", "top", 2, 20, 250 - more, span - 250 + more))

    def across_an_end(more):
        x, end = 0.45 * span, drawn["supports"][-1]["x"] + 200
        return with_bars(drawn, bars("c", "bottom", 2, 20, -200, x + more), bars("e", "bottom", 2, 20, x, end))

    for drawing in (across_the_faces, across_an_end):
        short, long = failing(drawing(-1), code), failing(drawing(1), code)
        assert bool(long) >= bool(short.intersection(STEEL))
        assert "9.6.1.2" in long or "9.6.1.2" not in short


def test_the_random_beams_fail_and_pass_the_checks_in_question():
    found = [failing(gravity_beam(seed), CODES[seed % 3]) for seed in SEEDS]
    for clause in ("9.5.1.1(a)", "9.6.1.2"):
        assert 2 <= sum(clause in clauses for clauses in found) < len(found)
