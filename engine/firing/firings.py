"""What both agendas share: a pack's compiled functions, and the firing of one block of steps."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterable
from typing import Any, NoReturn

from beamcheck.engine.firing import verdicts
from beamcheck.engine.firing.interpreter import Firing, not_defined, spawn
from beamcheck.engine.firing.memory import Memory, Subject
from beamcheck.engine.language import operations
from beamcheck.engine.language.units import Dimension
from beamcheck.engine.language.values import Unknown, near
from beamcheck.engine.language.vocabulary import Vocabulary
from beamcheck.engine.packs.compiler import compiled
from beamcheck.engine.packs.pack import Pack, Program
from beamcheck.engine.packs.steps import Definition, Requirement, Step


class Firings:
    """What an agenda works through: it chooses which block fires on which subjects, and when."""

    def __init__(self, pack: Pack, memory: Memory) -> None:
        self.pack, self.memory = pack, memory
        self.outcomes: defaultdict[int, list[Any]] = defaultdict(list)
        self.excused: dict[int, str] = {}
        self._of_the_root: dict[object, Any] = {}

    def fire(self, block: Callable[..., None], first: Step, subjects: list[Subject]) -> None:
        if not (first.index in self.pack.root_conditions and self.is_excused(first)) and subjects:
            block(subjects, self.memory.root, self.interpret, self._spawn, self.outcomes[first.index].append)

    def interpret(self, index: int, subject: Subject) -> None:
        step, firing = self.pack.steps[index], Firing(self.pack.vocabulary, self.memory, subject)
        if isinstance(step, Definition):
            subject.__dict__[step.name] = firing.define(step)
        elif isinstance(step, Requirement) and (outcome := firing.judge(step)):
            self.outcomes[index].append(outcome)

    def is_excused(self, step: Step) -> bool:
        """Whether the root's facts alone say that the requirement does not apply."""
        for key, condition, reason in self.pack.root_conditions[step.index]:
            if key not in self._of_the_root:
                self._of_the_root[key] = Firing(self.pack.vocabulary, self.memory, self.memory.root).value(condition)
            if self._of_the_root[key] is False:
                self.excused[step.index] = reason
                return True
        return False

    def _spawn(self, index: int, subject: Subject, args: list[Any]) -> None:
        step = self.pack.steps[index]
        assert isinstance(step, Definition)
        subject.__dict__[step.name] = spawn(self.pack.vocabulary, self.memory, step, subject, args, True)


def program(pack: Pack, system: str, stepwise: bool = False) -> Program:
    """A compiled function for each block, or for each step."""
    if (system, stepwise) not in pack.programs:
        blocks = [[step] for step in pack.steps] if stepwise else pack.blocks
        names = _namespace(pack.vocabulary, pack.steps)
        exec((not stepwise and pack.code.get(system)) or compiled(blocks, system), names)
        pack.programs[system, stepwise] = [names[f"block{i}"] for i in range(len(blocks))]
    return pack.programs[system, stepwise]


def _give_up() -> NoReturn:
    raise ArithmeticError


def _namespace(vocabulary: Vocabulary, steps: Iterable[Step]) -> dict[str, Any]:
    """All that generated code can reach."""
    builtins = (abs, all, any, isinstance, len, max, min, sum, Exception)
    return {
        "__builtins__": {builtin.__name__: builtin for builtin in builtins},
        **{name: operations.ARITHMETIC[name] for name in ("sqrt", "sin", "cos", "tan")},
        **{f"f_{name}": function.call for name, function in vocabulary.functions.items()},
        **{f"absent{s.index}": not_defined(s) for s in steps if isinstance(s, Definition) and s.gates},
        "inf": math.inf,
        "pow": math.pow,
        "near": near,
        "isclose": math.isclose,
        "give_up": _give_up,
        "most_utilised": verdicts.most_utilised,
        "Unknown": Unknown,
        "Dimension": Dimension,
    }
