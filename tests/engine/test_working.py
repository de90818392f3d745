"""Findings worked out as by hand, on rules that have nothing to do with concrete."""

from dataclasses import replace
from xml.etree import ElementTree

import pytest
from engine_toy import BODIES, pack_of, shelf, verdict

from beamcheck.engine.firing.run import run
from beamcheck.engine.language.amounts import amount, feet_and_inches
from beamcheck.engine.language.forms import Formula
from beamcheck.engine.language.symbols import label_of
from beamcheck.engine.language.units import parse_dimension
from beamcheck.engine.language.values import Unknown
from beamcheck.engine.proofs.explanation import Room, explain
from beamcheck.engine.proofs.mathml import mathml
from beamcheck.engine.proofs.quantities import Quantities


def explained(fired, finding, room=None, full=False):
    found = explain(Quantities(fired.pack, fired.memory, full), finding, room or Room())
    return [*found.steps, *found.tests]


def worked(body, room=None, full=False, **facts):
    fired = run(pack_of({"1": f"for: shelf\n{body}"}), shelf(**facts))
    return [line.text for line in explained(fired, fired.findings[0], room, full)]


def of_board(clause, name):
    fired = run(pack_of(BODIES), shelf())
    finding = next(f for f in fired.findings if (f.clause, f.subject) == (clause, name))
    return finding, [line.text for line in explained(fired, finding)]


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("phi_Mn", "φMn"),
        ("As_min", "As,min"),
        ("ld", "ℓd"),
        ("psi_t", "ψt"),
        ("Av_s", "Av/s"),
        ("clear_gap", "clear gap"),
    ],
)
def test_names_become_symbols_or_words(name, text):
    assert label_of(name).text == text


def test_amounts_read_as_an_engineer_writes_them():
    assert [feet_and_inches(x) for x in (150, 11.99, -6, 30.625)] == ["12'-6\"", "1'-0\"", "−0'-6\"", "2'-6 5/8\""]
    assert amount(5.4e9, parse_dimension("length^4"), "SI") == "5.4×10⁹ mm⁴"
    assert amount(5.2915, parse_dimension("stress^0.5"), "SI") == "5.292"
    assert amount(0.7, parse_dimension("length"), "SI", per_length=True) == "0.7 mm²/mm"
    assert amount(Unknown("h", 2000.0), parse_dimension("force"), "SI") == "at least 2 kN"


def test_an_empirical_constant_is_a_bare_number():
    assert any(line.endswith(" = 0.5 × √16 × 100 × 20 = 4 kN") for line in of_board("2.10", "two")[1])


def test_a_failure_shows_every_route_and_a_pass_only_the_one_that_served():
    assert [line.partition(":")[0] for line in of_board("2.10", "two")[1][-3:]] == ["Light", "Stubby", "Stubby"]
    finding, lines = of_board("2.10", "three")
    assert finding.message == "Satisfied by route (stubby): size ≤ 500 mm and load ≤ resistance."
    assert not any("Light" in line for line in lines)


def test_only_what_governs_is_shown_unless_all_is_asked_for():
    body = "let: {one: a / a, none: 0 * b, y: 'one * (a if p else b) + none + 2 * min(a, b)'}\nrequire: y <= 1"
    facts = {"a": 3.0, "b": 5.0, "p": True}
    assert worked(body, **facts)[-2] == "y = a + 2 a = 3 + 2 × 3 = 9"
    assert any("min(3, 5)" in line and "none" in line for line in worked(body, full=True, **facts))


def test_a_direction_turns_a_difference_round():
    assert "y = b − a = 5 − 3 = 2" in worked("let: {way: -1, y: (a - b) * way}\nrequire: y >= 4", a=3.0, b=5.0)


def test_a_name_that_only_repeats_another_cites_the_clause_that_did_the_work():
    pack = pack_of(
        {
            "1": "for: shelf\ndefines: {Ra: 2 * a}",
            "2": "for: shelf\ndefines: {wanted: Ra if p else 0}\nrequire: wanted <= b",
        }
    )
    fired = run(pack, shelf(a=3.0, b=5.0, p=True))
    line = explained(fired, fired.findings[0])[-2]
    assert (line.text, line.clause) == ("Ra = 2 a = 2 × 3 = 6", "1")


@pytest.mark.parametrize(
    ("test", "words"), [("a <= b - 3", "Over by 1."), ("a >= b", "Short by 2."), ("not a > b - 3", "at most")]
)
def test_a_maximum_is_exceeded_and_a_minimum_is_missed(test, words):
    assert words in verdict(f"require: {test}", a=3.0, b=5.0).message


def test_a_sentence_tells_apart_values_that_four_figures_would_not():
    message = verdict('require: a <= b\nsays: "it is {a}. it may be {b}."', a=1.00002, b=1.0).message
    assert message.startswith("It is 1.00002. It may be 1.")


def test_room_and_depth_keep_the_steps_nearest_the_verdict():
    body = "defines:\n  n0: a\n" + "".join(f"  n{i + 1}: n{i} + a\n" for i in range(400)) + "require: n400 <= b"
    assert [line[:4] for line in worked(body, Room(lines=3), a=1.0, b=1.0)] == ["n399", "n400", "n400"]
    assert len(worked(body, Room(depth=5), a=1.0, b=1.0)) == 6
    assert len(worked(body, a=1.0, b=1.0)) >= 400


@pytest.mark.parametrize(("formula", "shown"), [("2 * half", True), ("3 * half", False), ("nonsense", False)])
def test_work_is_shown_only_if_it_gives_the_result(formula, shown, monkeypatch):
    def work(sheet, _):
        sheet.know("t", 20.0, "length")
        sheet.let("half", "t / 2", "Half the thickness", symbol="t2")
        sheet.result(formula)

    monkeypatch.delenv("BEAMCHECK_DEBUG", raising=False)
    fired = run(pack_of({"1": "for: shelf\nrequire: h >= w"}), shelf())
    facts = fired.pack.vocabulary.kinds["shelf"].facts
    monkeypatch.setitem(facts, "h", replace(facts["h"], work=work))
    lines = [line.text for line in explained(fired, fired.findings[0])]
    assert any(line.endswith("h = 2 t2 = 2 × 10 = 20 mm") for line in lines) == shown
    assert not any("30" in line for line in lines)


def test_mathml_is_well_formed_and_keeps_text_as_text():
    body = "for: shelf\nlet: {y: {value: sqrt(a) / (2 * a) + b ** 2, symbol: '<b>'}}\nrequire: y < 0"
    fired = run(pack_of({"1": body}), shelf(a=4.0, b=-1.5))
    parts = [part for line in explained(fired, fired.findings[0]) for part in line.parts if isinstance(part, Formula)]
    tags = {element.tag for part in parts for element in ElementTree.fromstring(mathml(part)).iter()}
    assert {"mfrac", "msup"} <= tags and "b" not in tags
