"""The agenda in which the Rete network of durable-rules decides which step may fire on which subject.

Each kind has a ruleset, and each subject a state in it. The network sees only numbered keys, never values:
"present"; a fact of the subject itself, once defined; and a fact read through a link, once every subject has it.
A match is an activation. Of those, the earliest step on the earliest subject fires first, so that subjects are
spawned in the same order as by the compiled agenda.
"""

import heapq
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from typing import Any
from weakref import WeakKeyDictionary, finalize

from beamcheck.engine.errors import InputError
from beamcheck.engine.firing.firings import Firings, program
from beamcheck.engine.firing.memory import Subject
from beamcheck.engine.language.tree import facts_read
from beamcheck.engine.packs.pack import Pack
from beamcheck.engine.packs.steps import Definition, Step

# durable-rules joins at most 16 facts, and hangs past about 512 constants on one property.
_MOST_JOINED, _MOST_CONSTANTS = 12, 128
_PRESENT = ("present", "")
Key = tuple[str, str]

_networks: WeakKeyDictionary[Pack, dict[str, "_Network"]] = WeakKeyDictionary()
_lock = threading.RLock()


def require_durable() -> None:
    if sys.version_info >= (3, 13):
        cure = "Use Python 3.11 or 3.12 with: pip install 'beamcheck[durable]'; or leave out --engine durable"
        raise InputError(None, "durable-rules does not run on Python 3.13 or later", cure)
    try:
        import durable.engine  # noqa: F401
    except ImportError:
        cure = "Run: pip install 'beamcheck[durable]' (it needs a C compiler); or leave out --engine durable"
        raise InputError(None, "the durable engine is not installed", cure) from None


def durable_agenda(firings: Firings) -> None:
    pack = firings.pack
    with _lock:
        if pack not in _networks:
            kinds = dict.fromkeys(step.kind for step in pack.steps)
            _networks[pack] = {kind: _Network(pack, kind) for kind in kinds}
        _Session(firings, _networks[pack]).run()


class _Network:
    """The ruleset of one kind."""

    def __init__(self, pack: Pack, kind: str) -> None:
        from durable.engine import Ruleset
        from durable_rules_engine import delete_ruleset

        self.steps = [step for step in pack.steps if step.kind == kind]
        self.numbers: dict[Key, int] = {}
        self.matched: list[int | Key] = []
        self.states: set[int] = set()
        self.rules: dict[str, Any] = {}
        for step in self.steps:
            keys = [
                ("own" if reach == "subject" else "every", f"{owner}.{name}")
                for owner, name, reach in facts_read(*step.expressions)
                if (owner, name) in pack.definitions
            ]
            while len(keys) > _MOST_JOINED:
                joint = ("joint", f"{step.key}/{len(keys)}")
                self._add_rule(keys[:_MOST_JOINED], joint)
                keys = [*keys[_MOST_JOINED:], joint]
            self._add_rule(keys or [_PRESENT], step.index)
        self.ruleset = Ruleset(f"{kind}{id(self)}", None, self.rules)
        # The network lives in C, and is not freed with its Python object.
        finalize(self, delete_ruleset, self.ruleset._handle).atexit = False

    def tell(self, subject: Subject, key: Key) -> list[int]:
        """Assert a key. The result is the indexes of the steps that it activates on this subject."""
        if key not in self.numbers:
            return []
        self.states.add(subject._index)
        errors: list[Any] = []
        state = self.ruleset.assert_fact({"sid": subject._index + 1, **self._digits(key)})
        # durable-rules hands an action's exception to this callback, and raises nothing.
        self.ruleset.do_actions(state, lambda error, _: errors.append(error))
        if any(errors):
            raise RuntimeError(f"durable-rules failed: {next(filter(None, errors))}")
        matched, self.matched[:] = self.matched[:], []
        return [index for m in matched for index in ([m] if isinstance(m, int) else self.tell(subject, m))]

    def clear(self) -> None:
        self.matched.clear()
        while self.states:
            with suppress(Exception):
                self.ruleset.delete_state(self.states.pop() + 1)

    def _add_rule(self, keys: list[Key], result: int | Key) -> None:
        for key in keys:
            self.numbers.setdefault(key, len(self.numbers))
        patterns = [{"$and": [{name: digit} for name, digit in self._digits(key).items()]} for key in keys]
        action = _noting(self.matched, result)
        self.rules[f"r{len(self.rules)}"] = {"all": [{f"m{i}": p} for i, p in enumerate(patterns)], "run": action}

    def _digits(self, key: Key) -> dict[str, int]:
        high, low = divmod(self.numbers[key], _MOST_CONSTANTS)
        return {"low": low, "high": high}


def _noting(matched: list[int | Key], result: int | Key) -> Callable[[Any], None]:
    return lambda _context: matched.append(result)


class _Session:
    def __init__(self, firings: Firings, networks: dict[str, _Network]) -> None:
        self.firings, self.networks = firings, networks
        self.pack, self.memory = firings.pack, firings.memory
        self.activations: list[tuple[int, int]] = []
        # The steps that have fired on every subject; and for the steps of admitted kinds, the firings still to come.
        self.complete: dict[Step, None] = {}
        self.remaining: dict[Step, int] = {}
        self.admitted: list[str] = []

    def run(self) -> None:
        functions = program(self.pack, self.memory.system, stepwise=True)
        try:
            self._admit()
            while self.activations:
                index, number = heapq.heappop(self.activations)
                step, subject = self.pack.steps[index], self.memory.subjects[number]
                self.firings.fire(functions[index], step, [subject])
                self._tell(subject, ("own", step.key))
                self.remaining[step] -= 1
                if not self.remaining[step]:
                    self._finish(step)
        finally:
            for network in self.networks.values():
                network.clear()
        for step in self.pack.steps:
            if step not in self.complete or self.remaining[step]:
                raise RuntimeError(f"durable-rules did not match {step.key} once for each subject")
            if not self.memory.of(step.kind):
                # The root's facts may still excuse a requirement that has no subject.
                self.firings.fire(functions[step.index], step, [])

    def _admit(self) -> None:
        """Assert the subjects of each kind that can gain no more."""
        for kind, network in self.networks.items():
            if kind in self.admitted or any(step not in self.complete for step in self.pack.spawners.get(kind, ())):
                continue
            self.admitted.append(kind)
            subjects = self.memory.of(kind)
            self.remaining |= dict.fromkeys(network.steps, len(subjects))
            keys = [key for key in (_PRESENT, *(("every", s.key) for s in self.complete)) if key in network.numbers]
            for subject in subjects:
                for key in keys:
                    self._tell(subject, key)
            for step in () if subjects else network.steps:
                self._finish(step)

    def _finish(self, step: Step) -> None:
        self.complete[step] = None
        for kind in self.admitted:
            for subject in self.memory.of(kind) if ("every", step.key) in self.networks[kind].numbers else ():
                self._tell(subject, ("every", step.key))
        if isinstance(step, Definition) and step.spawns:
            self._admit()

    def _tell(self, subject: Subject, key: Key) -> None:
        for index in self.networks[subject._kind].tell(subject, key):
            heapq.heappush(self.activations, (index, subject._index))
