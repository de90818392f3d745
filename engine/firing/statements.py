"""What the rules state beside their findings: the assumptions made, and the clauses not covered that could matter."""

from beamcheck.engine.firing.governing import Governing
from beamcheck.engine.firing.memory import Memory, Subject
from beamcheck.engine.firing.sentences import filled
from beamcheck.engine.language.values import NotDefinedHere
from beamcheck.engine.packs.pack import Pack
from beamcheck.engine.packs.steps import Statement


def assumptions(pack: Pack, memory: Memory) -> list[str]:
    sentences: dict[str, None] = {}
    for step in pack.statements:
        for subject in _subjects(step, memory) if step.says else ():
            sentences[_sentence(step, Governing(pack, memory, subject, step))] = None
    return list(sentences)


def not_covered(pack: Pack, memory: Memory) -> list[str]:
    """A clause that no statement speaks of could always matter."""
    bearing: dict[str | None, bool] = {}
    for step in pack.statements:
        holds = bool(step.bears_on and _subjects(step, memory))
        for number in step.bears_on:
            clause = pack.gap_numbers.get(number)
            bearing[clause] = holds or bearing.get(clause, False)
    return [clause for clause in pack.not_covered if bearing.get(clause, True)]


def _subjects(step: Statement, memory: Memory) -> list[Subject]:
    """Those of which it holds, or might."""
    name = step.name
    return [s for s in memory.by_kind.get(step.kind, ()) if type(s.__dict__.get(name)) is not NotDefinedHere]


def _sentence(step: Statement, reader: Governing) -> str:
    return filled(step.says, reader.form, reader.memory.system)
