"""The cost of one firing on a chain of 60 rules, each of which works out a number from the one before."""

import time
from collections.abc import Callable
from typing import Any

from beamcheck.engine.firing.memory import Memory
from beamcheck.engine.firing.run import run
from beamcheck.engine.language.vocabulary import Fact, Kind, Vocabulary
from beamcheck.engine.packs.building import build_pack
from beamcheck.engine.packs.reading import read_rule

RULES, SUBJECTS = 60, 50


def seconds_a_firing(fire_all: Callable[[], float]) -> float:
    """`fire_all` loads the subjects, fires every rule on each, and returns the greatest last number."""
    times = []
    for _ in range(7):
        began = time.perf_counter()
        last = fire_all()
        times.append(time.perf_counter() - began)
        if last != SUBJECTS - 1 + RULES:
            raise RuntimeError(f"the chain ended at {last}, so not every rule fired")
    return min(times) / (RULES * SUBJECTS)


def beamcheck_chain() -> Callable[[], float]:
    kinds = {"root": Kind("The root", {}), "item": Kind("An item", {"v0": Fact("number", "The first number")})}
    text = "{{clause: R{0}, title: Step, kind: definition, summary: Adds one., for: item, defines: {{v{0}: v{1} + 1}}}}"
    rules = [read_rule(text.format(i + 1, i), f"R{i + 1}.yaml") for i in range(RULES)]
    pack = build_pack(rules, Vocabulary(root="root", kinds=kinds))

    def fire_all() -> float:
        memory = Memory("SI", "root")
        memory.add("root", "root", {})
        items = [memory.add("item", str(i), {"v0": float(i)}) for i in range(SUBJECTS)]
        run(pack, memory)
        return getattr(items[-1], f"v{RULES}")

    return fire_all


def clips_chain() -> Callable[[], float]:
    import clips

    environment = clips.Environment()
    environment.build("(defglobal ?*last* = 0.0)")
    for i in range(RULES):
        action = f"(assert (v{i + 1} ?id (+ ?v 1)))" if i + 1 < RULES else "(bind ?*last* (max ?*last* (+ ?v 1)))"
        environment.build(f"(defrule r{i} (v{i} ?id ?v) => {action})")

    def fire_all() -> float:
        environment.reset()
        for i in range(SUBJECTS):
            environment.eval(f"(progn (assert (v0 {i} {float(i)})) TRUE)")
        environment.run()
        return environment.eval("?*last*")

    return fire_all


def durable_chain() -> Callable[[], float]:
    from durable.lang import m, post, ruleset, when_all

    ends: list[float] = []

    def advance(context: Any) -> None:
        if context.m.step + 1 < RULES:
            context.post({"step": context.m.step + 1, "v": context.m.v + 1})
        else:
            ends.append(context.m.v + 1)

    with ruleset("chain"):
        for i in range(RULES):
            when_all(m.step == i)(advance)

    def fire_all() -> float:
        for i in range(SUBJECTS):
            post("chain", {"step": 0, "v": float(i)})
        return ends[-1]

    return fire_all
