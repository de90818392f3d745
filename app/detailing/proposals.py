"""Proposes fixes for a beam's failures within a fixed amount of work, in the terms of the user's own file."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import count
from typing import Any

from beamcheck import effort
from beamcheck.detailing.fixes import Fix, Fixer, OutOfAudits
from beamcheck.detailing.matching import OPEN, broken, same_place
from beamcheck.detailing.remedies import Remedies
from beamcheck.engine.firing.findings import Finding
from beamcheck.engine.language.amounts import position
from beamcheck.engine.packs.pack import Pack
from beamcheck.kb.audit import BeamAudit
from beamcheck.kb.model.base import Part
from beamcheck.kb.readers.entry import Editable, Entry, Path
from beamcheck.result import Key, Result

# A beam with more failures than this wants redesigning, not patching.
_MOST_FIXED = 40
_AUDITS_OF_A_SEARCH = 4
_ALONG_THE_WEB = ("segment", "frame_length")


def propose_fixes(result: Result, audit: BeamAudit, pack: Pack) -> None:
    failing = [f for f in result.findings if f.status in ("fail", "advisory")]
    entry, cost = result.entry, effort.effort(audit)
    audits = max(effort.ALLOWANCE // cost, 1) if cost <= effort.MOST else 0
    fixer = Fixer(audit, pack, audits, whole_zones=isinstance(entry.locator, Editable))
    wanted, tried = _in_turns(failing)[:_MOST_FIXED], set()
    if 0 < audits < _AUDITS_OF_A_SEARCH * len(wanted):
        result.fixes = _all_at_once(fixer, wanted)
    with suppress(OutOfAudits):
        for finding in (f for f in wanted if (f.clause, f.subject) not in result.fixes):
            if fixes := fixer.fixes(finding):
                result.fixes[finding.clause, finding.subject] = fixes
            tried.add((finding.clause, finding.subject))
    _share(result.fixes, [f for f in wanted if f.origin and audit.subject(f)._kind in _ALONG_THE_WEB])
    for fix in (fix for fixes in result.fixes.values() for fix in fixes):
        fix.edit = _in_users_terms(fix, entry)
    if any(fix.together for fixes in result.fixes.values() for fix in fixes):
        result.notes.append("This beam is large, so its fixes were proved by one audit with all of them made.")
    if left := len(failing) - len(tried | result.fixes.keys()):
        cut_short = f"The search for fixes was cut short, with {left} of {len(failing)} failures not tried."
        result.notes.append(f"{cut_short} Mend the others, and check again.")


def _share(fixes: dict[Key, list[Fix]], findings: list[Finding]) -> None:
    """Neighbouring lengths each ask for their own stirrups and side bars. One change that serves many is clearer."""
    found = (fix for f in findings for fix in fixes.get((f.clause, f.subject), ()) if not (fix.breaks or fix.together))
    cures = [(fix, [f for f in findings if fix.cures(f)]) for fix in found if fix.after.section is fix.before.section]
    for fix, cured in sorted(cures, key=lambda pair: len(pair[1])):
        fixes |= {(f.clause, f.subject): [fix] for f in cured if len(cured) > 1}


def _in_turns(findings: list[Finding]) -> list[Finding]:
    """One of each clause, then another of each, so that a search that is cut short has still tried every clause."""
    turns: defaultdict[str, Iterator[int]] = defaultdict(count)
    return sorted(findings, key=lambda finding: next(turns[finding.clause]))


def _all_at_once(fixer: Fixer, findings: Sequence[Finding]) -> dict[Key, list[Fix]]:
    """Each finding's first remedy, sized from its shortfall. One audit proves them all."""
    audit, together = fixer.audit, fixer.audit.beam
    made: list[tuple[Finding, Fix]] = []
    for finding in (finding for finding in findings if finding.origin):
        alone, joined = (
            next(iter(Remedies(audit, finding, beam, fixer.whole_zones)), None) for beam in (audit.beam, together)
        )
        if alone and joined and 1 < alone.guess <= alone.steps:
            beam, text = alone.make(alone.guess)
            made.append((finding, Fix(text, None, [], audit.beam, beam, together=True)))
            together = joined.make(min(joined.guess, joined.steps))[0]
    after = fixer.trial(together, "all at once") if made else None
    if after is None:
        return {}
    breaks = broken(audit.findings, after)
    reach = max(span.end - span.start for span in audit.subject(findings[0])._place.layout.spans)
    fixes = {}
    for finding, fix in made:
        if not any(f.status in OPEN and same_place(finding, f) for f in after):
            near = (f for f in breaks if f.x is None or finding.x is None or abs(f.x - finding.x) <= reach)
            fix.breaks = [f"{f.clause} at {f.subject}" for f in near]
            fixes[finding.clause, finding.subject] = [fix]
    return fixes


def _in_users_terms(fix: Fix, entry: Entry) -> str:
    """The cells of a schedule, or the lines of a beam file."""
    changes = dict(_differences(fix.before, fix.after, ()))
    if cells := entry.in_cells(changes):
        return "; ".join(map(str, cells))
    text = fix.text
    if changes and all(len(path) == 3 and path[::2] in (("bars", "start"), ("bars", "end")) for path in changes):
        marks = [bar.mark for bar in fix.before.bars or ()]
        text = " and ".join(
            f"{end} {marks[int(index)]} at x = {position(x, entry.units)}" for (_, index, end), x in changes.items()
        )
    places = (entry.locate(path) for path in changes if path[0] in fix.before.model_fields_set)
    lines = sorted({place.line for place in places if place and place.line and not (place.cell or place.sheet)})
    return f"{text} (line{'s' * (len(lines) > 1)} {', '.join(map(str, lines))})" if 0 < len(lines) < 4 else text


def _differences(old: Any, new: Any, path: Path) -> Iterator[tuple[Path, Any]]:
    if old is new:
        return
    if isinstance(new, Part):
        for key, value in new:
            yield from _differences(getattr(old, key, None), value, (*path, key))
    elif isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        for index, pair in enumerate(zip(old, new, strict=True)):
            yield from _differences(*pair, (*path, index))
    elif old != new:
        yield path, new
