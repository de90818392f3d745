"""Runs the examples in a rule file: facts in, verdict out. Facts that are not given are derived where possible."""

import math
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from typing import Any, NamedTuple

from beamcheck.engine.errors import InputError, Location
from beamcheck.engine.firing.memory import Subject
from beamcheck.engine.firing.showing import shown
from beamcheck.engine.firing.verdicts import SEVERITY, Outcome, displaces, unmet_message
from beamcheck.engine.language.tree import Type
from beamcheck.engine.language.values import NotDefinedHere, Unknown, is_number
from beamcheck.engine.packs.pack import Pack
from beamcheck.engine.packs.reading import STATEMENTS, validated
from beamcheck.engine.packs.rules import Path, Rule
from beamcheck.engine.packs.schema import ExampleFile
from beamcheck.engine.tools.sandbox import FactError, Sandbox, Watch, number_from

# Expected numbers need four figures.
TOLERANCE = 1e-3
_OF_A_VERDICT = ("status", "options", "demand", "capacity", "missing")


class Example(NamedTuple):
    clause: str
    name: str
    kind: str
    system: str
    given: dict[str, Any]
    expect: dict[str, Any]
    location: Location


def evaluate(
    pack: Pack, kind: str, given: Mapping[str, Any], names: Iterable[str], system: str = "SI"
) -> dict[str, Any]:
    """These facts of a subject, in inside units, from facts given as in an example."""
    with _reported(None):
        sandbox = Sandbox(pack, system)
        subject = sandbox.subject(kind, given)
        return {name: sandbox.lookup(subject, name)[0] for name in names}


def examples_of(pack: Pack, rule: Rule) -> list[Example]:
    """Those of the file that last changed the rule. Raises InputError if one is malformed."""
    return _examples_in(pack, rule, rule.latest)


def inherited_examples(pack: Pack, rule: Rule) -> list[Example]:
    """Those of the files that an amendment builds on."""
    files = [replace(rule, amendments=[], amended={}), *rule.amendments][:-1]
    return [example for file in files for example in _examples_in(pack, rule, file)]


def _examples_in(pack: Pack, rule: Rule, file: Rule) -> list[Example]:
    written = file.document.data.get("examples") or []
    if not isinstance(written, list):
        raise InputError(file.locate(("examples",)), "examples must be a list", "Start each with a dash.")
    return [_example(pack, rule, file, number, data) for number, data in enumerate(written)]


def run_example(pack: Pack, example: Example, watch: Watch | None = None) -> list[str]:
    """How the result differs from what is expected; empty if it does not. `watch(node, value)` sees every node."""
    with _reported(example.location):
        sandbox = Sandbox(pack, example.system, watch)
        subject = sandbox.subject(example.kind, example.given)
        verdict = _verdict(sandbox, example, subject) if example.expect.keys() & _OF_A_VERDICT else {}
        verdict |= _stated(sandbox, example, subject)
        problems = []
        for name, expected in example.expect.items():
            value, type_ = verdict[name] if name in verdict else sandbox.lookup(subject, name, example.clause)
            if not _agrees(value, expected, type_, example.system):
                lacking = f" (missing {', '.join(value.missing)})" if isinstance(value, Unknown) else ""
                why = f" ({verdict['message'][0]})" if name == "status" else lacking
                found = value if isinstance(value, str | dict | list) else shown(value, type_, example.system, 6).text
                problems.append(f"{name} is {found}{why}, not {expected}")
        return problems


@contextmanager
def _reported(location: Location | None) -> Iterator[None]:
    try:
        yield
    except FactError as error:
        raise InputError(location, *error.args) from None


def _example(pack: Pack, rule: Rule, file: Rule, number: int, data: Any) -> Example:
    def locate(path: Path) -> Location:
        return file.locate(("examples", number, *path))

    model = validated(ExampleFile, data, locate)
    expect = model.expect if isinstance(model.expect, dict) else {"status": model.expect}
    if not expect or str(expect.get("status", "pass")) not in SEVERITY:
        raise InputError(locate(("expect",)), "this expects no status or fact", f"Use one of {', '.join(SEVERITY)}.")
    kind, name = model.kind or _likely_kind(pack, rule, expect), model.name or f"example {number + 1}"
    kind = next((new for new, about in pack.vocabulary.kinds.items() if about.formerly == kind), kind)
    return Example(rule.clause, name, kind, model.units, model.given, expect, locate(()))


def _likely_kind(pack: Pack, rule: Rule, expect: dict[str, Any]) -> str:
    """The earliest kind that has what is expected. The root comes last, since every kind sees its facts."""
    verdict = expect.keys() & _OF_A_VERDICT
    parts = [
        part
        for _, part in rule.parts
        if ("require" in part if verdict else expect.keys() & {*part, *part.get("defines", ()), *part.get("let", ())})
    ]
    kinds = [kind for part in parts or [rule.parts[0][1]] for kind in part["for"]]
    return kinds[0] if verdict else min(kinds, key=lambda kind: kind == pack.vocabulary.root)


def _verdict(sandbox: Sandbox, example: Example, subject: Subject) -> dict[str, tuple[Any, Type]]:
    steps = [step for step in sandbox.pack.requirements.get(example.clause, ()) if step.kind == example.kind]
    if not steps:
        raise FactError(f"{example.clause} requires nothing of a {example.kind}", "Expect a defined fact instead.")
    worst = None
    for step in steps:
        outcome = sandbox.judge(step, subject)
        if outcome and (worst is None or displaces(outcome, worst)):
            worst = outcome
    worst = worst or Outcome(subject, "not_applicable", "`where` leaves it out")
    demand, capacity, dimension = worst.measure or (None, None, None)
    text, number = Type("text"), Type("number", dimension)
    return {
        "status": (worst.status, text),
        "message": (worst.message or unmet_message(worst.measure, sandbox.memory.system), text),
        "options": (worst.options or {}, text),
        "missing": (list(worst.missing), text),
        "demand": (demand, number),
        "capacity": (capacity, number),
    }


def _stated(sandbox: Sandbox, example: Example, subject: Subject) -> dict[str, tuple[Any, Type]]:
    """`assumes` is whether the rule states an assumption; `bears_on` lists the clauses that could matter."""
    if not example.expect.keys() & STATEMENTS:
        return {}
    steps = [step for step in sandbox.pack.statements if (step.clause, step.kind) == (example.clause, example.kind)]
    holding = [step for step in steps if not isinstance(sandbox.lookup(subject, step.name)[0], NotDefinedHere)]
    return {
        "assumes": (any(step.says for step in holding), Type("bool")),
        "bears_on": (sorted({clause for step in holding for clause in step.bears_on}), Type("text")),
    }


def _agrees(value: Any, expected: Any, type_: Type, system: str) -> bool:
    if value is None or isinstance(value, Unknown):
        return expected in (None, "unknown", "undecided")
    if isinstance(value, dict):
        return isinstance(expected, dict) and expected.items() <= value.items()
    if isinstance(value, list):
        # Subjects have no names in an example, so a list of them is expected by its length.
        if type(expected) is int:
            return len(value) == expected
        return isinstance(expected, list) and sorted(map(str, expected)) == value
    if not is_number(value):
        return value is expected if isinstance(value, bool) else str(value) == str(expected)
    if expected in (None, "unknown", "undecided"):
        return False
    return math.isclose(value, number_from(expected, type_, system), rel_tol=TOLERANCE, abs_tol=1e-12)
