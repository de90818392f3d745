"""What one run is asked to do, and the audit of one of its beams."""

import os
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from beamcheck.engine.errors import InputError, Location
from beamcheck.engine.firing.findings import Finding
from beamcheck.engine.firing.run import agenda_for
from beamcheck.engine.packs.pack import Pack
from beamcheck.kb.audit import DEFAULT_PACK, audit_beam, demand_of, findings_of, open_pack
from beamcheck.kb.readers.entry import Entry
from beamcheck.kb.readers.floors import resolve_floors
from beamcheck.kb.readers.project import FilePath, Project
from beamcheck.result import STATUSES, Result

if TYPE_CHECKING:
    from beamcheck.waiver_file import Waiver

EXIT_CODES = {"pass": 0, "waived": 0, "fail": 1, "error": 2, "undecided": 3}
# Past this many beams, a page holds the proofs of passes only on request: they are most of its size and time.
MOST_BEAMS_FULLY_PROVED = 100

_packs: dict[str, Pack] = {}


@dataclass(frozen=True)
class Job:
    """Small and picklable, since it goes to every worker."""

    code: str
    pack_digest: str
    engine: str = "compiled"
    strict: bool = False
    fixes: bool = False
    waivers: "dict[str, list[Waiver]]" = field(default_factory=dict)
    brief: bool = False

    @property
    def pack(self) -> Pack:
        if self.pack_digest not in _packs:
            pack = open_pack(self.code)
            if pack.digest != self.pack_digest:
                cure = "give every worker the same rules, and leave them alone during a run"
                raise InputError(Location(self.code), "the pack differs from the one that the run began with", cure)
            _packs[self.pack_digest] = pack
        return _packs[self.pack_digest]


class Audit(NamedTuple):
    """A run that is ready to start."""

    project: Project
    job: Job


def tally(counts: Counter[str]) -> str:
    return ", ".join(f"{counts[status]:,} {status}" for status in STATUSES if counts[status])


def prepare(
    project: Project,
    *,
    engine: str = "compiled",
    strict: bool = False,
    fixes: bool = False,
    waivers: FilePath | None = None,
    all_proofs: bool = False,
) -> Audit:
    code = project.code or DEFAULT_PACK
    try:
        pack = open_pack(code)
    except InputError as error:
        if error.location or not project.code_lines:
            raise
        raise InputError(project.code_lines(()), error.cause, error.cure) from None
    _packs[pack.digest] = pack
    agenda_for(engine)
    project.entries = resolve_floors(project.entries, lambda beam: demand_of(beam, project.units, pack))
    by_beam: dict[str, list[Waiver]] = {}
    if waivers is not None:
        from beamcheck.waiver_file import read_waivers

        for waiver in read_waivers(Path(waivers)):
            by_beam.setdefault(waiver.beam, []).append(waiver)
        absent = by_beam.keys() - {entry.id for entry in project.entries}
        project.notes += [f"A waiver names the beam {name}, which is not in this run." for name in sorted(absent)]
    # A worker may start in another folder.
    place = str(Path(code).resolve()) if pack.name != code else code
    brief = len(project.entries) > MOST_BEAMS_FULLY_PROVED and not all_proofs
    return Audit(project, Job(place, pack.digest, engine, strict, fixes, by_beam, brief))


def examine(entry: Entry, job: Job) -> Result:
    pack = job.pack
    try:
        return _examine(entry, job, pack)
    except InputError as error:
        return Result(entry, None, [], str(error), list(entry.notes))
    except Exception as error:
        if os.environ.get("BEAMCHECK_DEBUG"):
            raise
        cause = f"beam {entry.id} could not be audited, through a fault in beamcheck ({type(error).__name__}: {error})"
        return Result(entry, None, [], str(InputError(entry.locate(()), cause, "please report it, with this beam")))


def _examine(entry: Entry, job: Job, pack: Pack) -> Result:
    audit = audit_beam(entry.load(), entry.units, pack, job.engine)
    result = Result(entry, audit, audit.findings, notes=[*entry.notes, *audit.beam.doubts], brief=job.brief)
    result.findings = _strictly(result.findings, job)
    if entry.readings:
        from beamcheck.readings import reconciled

        result.findings, result.questions = reconciled(
            entry,
            result.findings,
            lambda other: _strictly(findings_of(other.load(), other.units, pack, job.engine), job),
        )
    if any(finding.status == "fail" for finding in result.findings):
        from beamcheck.alternatives import other_analyses

        result.notes += other_analyses(audit)
    missing = dict.fromkeys(name for f in result.findings if f.status == "undecided" for name in f.missing)
    if missing and (columns := dict.fromkeys(entry.columns_for(missing).values())):
        result.notes.append(f"To give what is missing, add these as columns or as defaults: {'; '.join(columns)}.")
    if entry.id in job.waivers:
        from beamcheck.waivers import apply_waivers

        apply_waivers(result, audit, job.waivers[entry.id])
    if job.fixes and any(finding.status in ("fail", "advisory") for finding in result.findings):
        from beamcheck.detailing.proposals import propose_fixes

        propose_fixes(result, audit, pack)
    return result


def with_open_questions(entry: Entry, job: Job) -> Entry:
    """For a file that is written out, which holds one reading only: the others stay with it, if they matter."""
    questions = examine(entry, replace(job, fixes=False, waivers={})).questions if entry.readings else {}
    doubts = [
        f"It is not settled whether {question.taken}: some verdicts differ if {question.other}."
        for question, matters in questions.items()
        if matters
    ]
    if not doubts:
        return entry
    return replace(entry, data={**entry.data, "unchecked": [*(entry.data.get("unchecked") or ()), *doubts]})


def _strictly(findings: list[Finding], job: Job) -> list[Finding]:
    return [f.amend("fail") if f.status == "advisory" else f for f in findings] if job.strict else findings


def not_covered(audit: Audit) -> dict[str, str]:
    """The clauses that are not checked: once the beams have been audited, only those that could matter to them."""
    bearing = audit.project.bearing
    return {clause: why for clause, why in audit.job.pack.not_covered.items() if bearing is None or clause in bearing}


def heading(audit: Audit) -> dict[str, Any]:
    """What every report says of the run as a whole."""
    from beamcheck import __version__

    pack, project = audit.job.pack, audit.project
    return {
        "format": 1,
        **({"project": project.title} if project.title else {}),
        "code": pack.name,
        "units": project.units,
        "version": __version__,
        "provisional": pack.provisional,
        "strict": audit.job.strict,
        "digests": {"pack": pack.digest, "input": project.digest},
        "not_covered": [{"clause": clause, "reason": reason} for clause, reason in not_covered(audit).items()],
        "notes": project.notes,
    }


def select(entries: Sequence[Entry], beam: str | None) -> list[Entry]:
    """The entries that --beam names, or all."""
    from beamcheck.engine.errors import did_you_mean

    chosen = [entry for entry in entries if beam in (None, entry.id)]
    if not chosen:
        raise InputError(
            Location("--beam"), f"there is no beam {beam}", did_you_mean(beam or "", (e.id for e in entries))
        )
    return chosen
