"""What another audit of a beam would cost. It is counted and not timed, so that a report is always the same."""

from beamcheck.kb.audit import BeamAudit

# In subjects audited, of which a two-span beam has about 130.
ALLOWANCE = 50_000
# A beam that costs more than this is audited once, and no change to it is tried.
MOST = 8 * ALLOWANCE
_PER_LOAD_AND_CASE, _PER_ROW, _REDISTRIBUTING, _GROUPS_THAT_DOUBLE = 3, 6, 10, 100


def effort(audit: BeamAudit, redistributing: bool = False) -> int:
    beam, memory = audit.beam, audit.run.memory
    loads = beam.loads or ()
    analysis = _PER_LOAD_AND_CASE * len(loads) * len({load.case for load in loads})
    if redistributing or getattr(memory.root, "asks_to_redistribute", False):
        analysis *= _REDISTRIBUTING
    crowding = max(len(groups) for span in memory.root.spans for groups in span._place.span.groups.values())
    subjects = len(memory.subjects) * (_GROUPS_THAT_DOUBLE + crowding) // _GROUPS_THAT_DOUBLE
    return subjects + analysis + _PER_ROW * len(beam.envelope or ())
