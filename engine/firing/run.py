"""Fires a pack's rules on a working memory."""

from collections.abc import Callable
from dataclasses import dataclass

from beamcheck.engine.errors import InputError, Location
from beamcheck.engine.firing.findings import Finding, collect
from beamcheck.engine.firing.firings import Firings, program
from beamcheck.engine.firing.memory import Memory
from beamcheck.engine.packs.pack import Pack

ENGINES = ("compiled", "durable")


@dataclass
class Run:
    pack: Pack
    memory: Memory
    findings: list[Finding]


def run(pack: Pack, memory: Memory, engine: str = "compiled") -> Run:
    """Fire every rule. The memory gains the defined facts and the spawned subjects."""
    firings = Firings(pack, memory)
    agenda_for(engine)(firings)
    return Run(pack, memory, collect(pack, memory, firings.outcomes, firings.excused))


def agenda_for(engine: str) -> Callable[[Firings], None]:
    """Raises InputError if there is no such engine, or it is not installed."""
    if engine == "compiled":
        return _compiled_agenda
    if engine == "durable":
        from beamcheck.engine.firing.rete import durable_agenda, require_durable

        require_durable()
        return durable_agenda
    raise InputError(Location("--engine"), f"there is no engine {engine!r}", f"Use {' or '.join(ENGINES)}.")


def _compiled_agenda(firings: Firings) -> None:
    pack, memory = firings.pack, firings.memory
    by_kind = memory.by_kind
    for block, steps in zip(program(pack, memory.system), pack.blocks, strict=True):
        first = steps[0]
        if first.kind in by_kind or first.index in pack.root_conditions:
            firings.fire(block, first, by_kind.get(first.kind, []))
