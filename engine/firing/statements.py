"""What the rules state beside their findings: the assumptions made, and the clauses not covered that could matter."""

from collections.abc import Iterator

from beamcheck.engine.firing.governing import Governing
from beamcheck.engine.firing.memory import Memory, Subject
from beamcheck.engine.firing.sentences import filled
from beamcheck.engine.language.values import NotDefinedHere
from beamcheck.engine.packs.pack import Pack
from beamcheck.engine.packs.steps import Statement


def assumptions(pack: Pack, memory: Memory) -> list[str]:
    stated = ((step, subject) for step in pack.statements if step.says for subject in _subjects(step, memory))
    return list(dict.fromkeys(_sentence(step, Governing(pack, memory, subject, step)) for step, subject in stated))


def not_covered(pack: Pack, memory: Memory) -> list[str]:
    """A clause that no statement speaks of could always matter."""
    bearing: dict[str, bool] = {}
    for step in pack.statements:
        holds = bool(step.bears_on) and next(_subjects(step, memory), None) is not None
        for clause in filter(None, map(pack.gap_numbers.get, step.bears_on)):
            bearing[clause] = holds or bearing.get(clause, False)
    return [clause for clause in pack.not_covered if bearing.get(clause, True)]


def _subjects(step: Statement, memory: Memory) -> Iterator[Subject]:
    """Those of which it holds, or might."""
    return (s for s in memory.of(step.kind) if not isinstance(s.__dict__.get(step.name), NotDefinedHere))


def _sentence(step: Statement, reader: Governing) -> str:
    return filled(step.says, reader.form, reader.memory.system)
