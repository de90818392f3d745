"""Finds what is legal in a pack but probably wrong. Dimensions, unknown names and cycles are refused when it loads."""

import re
from collections.abc import Iterator
from pathlib import PurePath
from typing import Any, NamedTuple

from beamcheck.engine.errors import Location
from beamcheck.engine.language.tree import Constant, facts_read, walk
from beamcheck.engine.language.units import NUMBER, SYSTEMS, convert, systems_named
from beamcheck.engine.packs.names import OWN
from beamcheck.engine.packs.pack import Pack
from beamcheck.engine.packs.rules import Path, Rule
from beamcheck.engine.packs.steps import Definition, Step

# Editions round their SI and inch-pound numbers apart: 40 mm stands for 1.5 in, which is 5% less.
ROUNDING = 0.055
LONGEST_EXPRESSION = 100
_PROSE = ("meaning", "review", "says", "assumes", "undecided")


class Problem(NamedTuple):
    location: Location
    text: str

    def __str__(self) -> str:
        return f"{self.location}: {self.text}"


def own_rules(pack: Pack) -> list[Rule]:
    """Those in the pack's own folder."""
    return [rule for rule in pack.clauses if rule.generation == len(pack.extends)]


def steps_of(pack: Pack, rule: Rule) -> list[Step]:
    return [step for step in pack.steps if step.clause == rule.clause]


def lint(pack: Pack) -> list[Problem]:
    read = {(kind, name) for step in pack.steps for kind, name, _ in facts_read(*step.expressions, *step.slots)}
    problems: list[Problem] = []
    for rule in own_rules(pack):
        problems += _citation(rule)
        # A constant that is written once is converted, and cannot disagree with itself.
        written = rule.latest.document.data.get("constants") or {}
        paired = (rule.constants[name] for name, given in written.items() if _is_pair(given))
        problems += [Problem(constant.location, text) for constant in paired for text in _pair(constant)]
        found = [*_unused(pack, rule, read), *_hard_to_read(rule)]
        problems += [problem for problem in found if problem.location.file == rule.latest.file]
        problems += _shadows(pack, rule)
    return problems


def _is_pair(given: Any) -> bool:
    return isinstance(given, dict) and "SI" in given and not given.get("unlike")


def _shadows(pack: Pack, rule: Rule) -> Iterator[Problem]:
    """A user's own fact, which the inherited rules do not read although they have one of that name."""
    for step in steps_of(pack, rule):
        name = getattr(step, "name", "").removeprefix(OWN)
        if pack.other_names.get((step.kind, name)) == OWN + name:
            text = f"the inherited rules have their own {step.kind}.{name}; rename this one, or amend theirs"
            yield Problem(step.location, text)


def _hard_to_read(rule: Rule) -> Iterator[Problem]:
    """Asked of the built-in packs alone: a user's files that were clean stay clean."""
    for path, text in _expressions([part for _, part in rule.parts], ()) if not rule.stored else ():
        where = rule.locate((*rule.parts[int(path[0])][0], *path[1:]))
        if len(text) > LONGEST_EXPRESSION:
            yield Problem(where, f"this expression has {len(text)} characters; name some of its steps")
        if len(re.findall(r"\bfor \w+ in\b", text)) > 1:
            yield Problem(where, "this expression has more than one generator; give each a name")


def _expressions(written: Any, path: Path) -> Iterator[tuple[Path, str]]:
    if isinstance(written, str):
        is_reason = path[-1] == "else" and "applies" in path
        yield from [] if path[-1] in _PROSE or is_reason else [(path, " ".join(written.split()))]
    elif isinstance(written, dict | list):
        for key, inner in written.items() if isinstance(written, dict) else enumerate(written):
            yield from _expressions(inner, (*path, key))


def _citation(rule: Rule) -> Iterator[Problem]:
    where = rule.locate(("clause",))
    if PurePath(rule.latest.file).stem != rule.clause:
        yield Problem(where, f"the file's name does not cite its clause; name it {rule.clause}.yaml")
    # An office's own rule is its own authority; a clause of a standard must say how its numbers were checked.
    if re.match(r"R?\d+(\.\d|$)", rule.clause) and not (rule.confirmed or rule.source):
        yield Problem(where, f"{rule.clause} has no citation of its source; add confirmed: text, secondary or recalled")
    if rule.confirmed == "secondary" and not rule.source and not rule.stored:
        yield Problem(where, f"{rule.clause} is marked secondary, but names no source")


def _pair(constant: Constant) -> Iterator[str]:
    name, texts, values = constant.name, constant.texts, constant.values
    for system in SYSTEMS:
        if systems_named(texts[system]) - {system}:
            yield f"the {system} value of {name}, {texts[system]}, is in the other system's units; convert it"
    converted = convert(values["US"], constant.dimension, "US", "SI")
    allowed = 1e-9 if constant.dimension == NUMBER else ROUNDING
    if values["SI"] != converted and not abs(values["SI"] - converted) <= allowed * min(
        abs(converted), abs(values["SI"])
    ):
        times = f", {values['SI'] / converted:.3g} times as much" if converted else ""
        pair = f"{texts['SI']} against {texts['US']}{times}"
        yield f"the SI and US values of {name} disagree: {pair}; check for a misprint, or add `unlike: true`"


def _unused(pack: Pack, rule: Rule, read: set[tuple[str, str]]) -> Iterator[Problem]:
    steps = steps_of(pack, rule)
    nodes = list(walk(*(node for step in steps for node in (*step.expressions, *step.slots))))
    constants = {node.value.name for node in nodes if node.op == "constant"}
    for name in rule.constants.keys() - constants:
        yield Problem(rule.constants[name].location, f"the constant {name} is unused; use it or remove it")
    lets = {node.value for node in nodes if node.op == "let"}
    definitions = [step for step in steps if isinstance(step, Definition)]
    reported = {name for checks in pack.requirements.values() for check in checks for name in check.under}
    used = {s.name for s in definitions if s.spawns or (s.kind, s.name) in read or s.name in reported}
    # The program asks for the thresholds of readings by name.
    used |= pack.settings["SI"].keys() if rule.reading else set()
    used |= {old for (_, old), new in pack.other_names.items() if new in used or (_, new) in read}
    for path, part in rule.parts:
        for key, names in (("let", lets), ("defines", used)):
            for name in (name for name in part.get(key, ()) if name not in names):
                yield Problem(rule.locate((*path, key, name)), f"{name} is unused; use it or remove it")
