"""Findings that an engineer has accepted. A waiver holds only while the inputs behind its finding stay as they were."""

from collections.abc import Callable
from contextlib import suppress
from functools import cache, lru_cache
from math import isclose
from typing import TypeVar

from beamcheck.engine.errors import InputError, Location
from beamcheck.engine.firing.findings import Finding
from beamcheck.engine.firing.verdicts import utilisation
from beamcheck.engine.language.units import NUMBER
from beamcheck.engine.packs.loading import load_pack
from beamcheck.engine.packs.pack import Pack
from beamcheck.fingerprint import fingerprint
from beamcheck.kb.audit import BUILTIN_PACKS, BeamAudit, audit_beam
from beamcheck.kb.model import Beam
from beamcheck.kb.model.base import Part
from beamcheck.result import Key, Result
from beamcheck.waiver_file import Waiver

P = TypeVar("P", bound=Part)
WAIVABLE = ("fail", "undecided", "advisory")


def apply_waivers(result: Result, audit: BeamAudit, waivers: list[Waiver]) -> None:
    as_released = cache(lambda: _as_released(audit))
    result.findings = list(result.findings)
    position = {(finding.clause, finding.subject): i for i, finding in enumerate(result.findings)}
    for waiver in waivers:
        key = (audit.run.pack.former_numbers.get(waiver.clause, waiver.clause), waiver.subject)
        finding = result.findings[position[key]] if key in position else None
        about = f"The waiver of {waiver.clause} at {waiver.subject} by {waiver.who}"
        if finding is None or finding.status not in WAIVABLE:
            result.notes.append(f"{about} matches no open finding.")
        elif waiver.inputs is None:
            result.notes.append(f"{about} is not yet tied to the inputs, so it waives nothing; run beamcheck waive.")
        elif cause := _lapse(waiver, audit, key, result.entry.carried, as_released):
            result.notes.append(f"{about} has lapsed: {cause}.")
        else:
            message = f"Waived by {waiver.who}: {waiver.reason} Was {finding.status}: {finding.message}"
            result.findings[position[key]] = finding.amend("waived", message=message)
            result.waived[key] = waiver


def _lapse(
    waiver: Waiver, audit: BeamAudit, key: Key, carried: tuple[str, ...], as_released: Callable[[], BeamAudit | None]
) -> str:
    """Why it no longer holds, if so. One from an earlier release bears the fingerprint of that release's proof."""
    finding = _found(audit, key)
    if finding and waiver.inputs == fingerprint(audit, finding, carried):
        return ""
    before = as_released() if finding else None
    accepted = before and _found(before, (waiver.clause, waiver.subject))
    if finding and before and accepted and waiver.inputs == fingerprint(before, before.undoubted(accepted), carried):
        return "" if _no_worse(finding, accepted) else "the inputs are the same, but today's rule finds otherwise"
    return "the inputs behind the finding have changed"


def _as_released(audit: BeamAudit) -> BeamAudit | None:
    """Under the same pack; or, if that uses something which the release did not have, under the edition beneath it."""
    pack = audit.run.pack
    for place in filter(None, (pack.place, pack.edition)):
        with suppress(InputError):
            return audit_beam(_as_then_read(audit.beam), audit.units, _released_pack(pack, place))
    return None


def _as_then_read(beam: Beam) -> Beam:
    """Without what the readers have since learnt to take from the same files."""
    if beam.envelope:
        beam = beam.model_copy(update={"envelope": [_without(row, "shears", "V3", "M2") for row in beam.envelope]})
    return _without(beam, "combinations", "framing_beams")


def _without(part: P, *keys: str) -> P:
    kept = {key: value for key, value in part if key not in keys}
    return part.model_construct(part.model_fields_set - set(keys), **kept)


@lru_cache(maxsize=4)
def _released_pack(pack: Pack, place: str) -> Pack:
    return load_pack(place, pack.vocabulary, BUILTIN_PACKS, as_released=True)


def _found(audit: BeamAudit, key: Key) -> Finding | None:
    return next((finding for finding in audit.findings if (finding.clause, finding.subject) == key), None)


def _no_worse(now: Finding, accepted: Finding) -> bool:
    """What was accepted is not what a corrected rule finds, if that is worse."""
    ratios = [utilisation((finding.demand, finding.capacity, NUMBER)) for finding in (now, accepted)]
    return now.status == accepted.status and (
        min(ratios) < 0 or ratios[0] <= ratios[1] or isclose(*ratios, rel_tol=1e-4)
    )


def tied(waiver: Waiver, result: Result) -> Waiver:
    """The waiver, with the fingerprint of its finding as that stands now."""
    if result.audit is None:
        raise InputError(None, result.message)
    waivable = [finding for finding in result.findings if finding.status in WAIVABLE]
    key = result.audit.run.pack.former_numbers.get(waiver.clause, waiver.clause), waiver.subject
    for finding in waivable:
        if (finding.clause, finding.subject) == key:
            original = _found(result.audit, key) or finding
            return waiver.model_copy(update={"inputs": fingerprint(result.audit, original, result.entry.carried)})
    listed = ", ".join(f"{finding.clause} at {finding.subject}" for finding in waivable[:20]) or "none"
    cause = f"beam {waiver.beam} has no open finding of {waiver.clause} at {waiver.subject}"
    raise InputError(result.entry.locate(()) or Location(waiver.beam), cause, f"its open findings are: {listed}")
