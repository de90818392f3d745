"""The Python interface: `audit`, and the report that it returns."""

import io
from collections.abc import Sequence
from concurrent.futures import Executor
from dataclasses import dataclass, field
from html import escape
from os import PathLike, fspath
from typing import TYPE_CHECKING, Any

from beamcheck.batch import audit_all
from beamcheck.job import Audit, examine, heading, not_covered, prepare
from beamcheck.kb.model import BeamFile
from beamcheck.kb.readers.project import FilePath, project_from_model, read_project
from beamcheck.result import Result, worst

if TYPE_CHECKING:
    import networkx as nx


@dataclass(slots=True)
class Finding:
    """One clause's verdict on one subject. The fields are those of the JSON report, plus the beam's id."""

    beam: str
    clause: str
    subject: str
    x: float | None
    status: str
    demand: float | None
    capacity: float | None
    unit: str
    options: dict[str, str]
    missing: list[str]
    message: str
    combination: str | None = None
    recalled: Sequence[str] = ()
    waiver: dict[str, str] | None = None
    fixes: Sequence[dict[str, Any]] = ()


@dataclass(slots=True)
class BeamReport:
    id: str
    status: str
    assumptions: list[str]
    notes: list[str]
    findings: list[Finding] = field(repr=False)
    message: str = ""


class Report:
    def __init__(self, run: Audit, beams: list[BeamReport]) -> None:
        self._run = run
        self.beams = beams
        self.findings = [finding for beam in beams for finding in beam.findings]
        self.status = worst({beam.status for beam in beams})
        about = heading(run)
        self.code: str = about["code"]
        # For an office's pack, the edition beneath it and the clauses that it changes or adds.
        self.edition: str = run.job.pack.edition or self.code
        self.changed = list(run.job.pack.changed) if self.edition != self.code else []
        self.units: str = about["units"]
        self.provisional: bool = about["provisional"]
        self.notes: list[str] = about["notes"]
        self.not_covered = not_covered(run)
        self.project: dict[str, str] = run.project.title

    def __repr__(self) -> str:
        return f"<Report: {self.status}, {len(self.beams)} beams, {self.code}{' (provisional)' * self.provisional}>"

    def proof(self, finding: Finding) -> "nx.DiGraph":
        """All that a finding rests on. Its beam is audited again, so a large report holds no working memory."""
        from dataclasses import replace

        entry = next((entry for entry in self._run.project.entries if entry.id == finding.beam), None)
        result = examine(entry, replace(self._run.job, fixes=False)) if entry else None
        for found in result.findings if result and result.audit else ():
            if result and result.audit and (found.clause, found.subject) == (finding.clause, finding.subject):
                return result.audit.proof(found, result.entry.locate)
        raise ValueError("the finding is not one of this report's")

    def _repr_html_(self) -> str:
        from beamcheck.reports import html

        page = io.BytesIO()
        html.write(page, self._run, audit_all(self._run, html.part))
        # A frame keeps the page's styles and script apart from the notebook's.
        source = escape(page.getvalue().decode())
        frame = 'title="beamcheck report" sandbox="allow-scripts allow-modals" width="100%" height="800"'
        return f'<iframe {frame} srcdoc="{source}"></iframe>'


def audit(
    path_or_model: FilePath | Sequence[FilePath] | BeamFile | dict[str, Any],
    code: FilePath | None = None,
    *,
    engine: str = "compiled",
    strict: bool = False,
    units: str | None = None,
    forces: FilePath | Sequence[FilePath] = (),
    combinations: str | Sequence[str] = (),
    waivers: FilePath | None = None,
    fixes: bool = False,
    jobs: int = 1,
    executor: Executor | None = None,
    setup: FilePath | None = None,
    model: FilePath | None = None,
) -> Report:
    """Audits every beam. A file that cannot be read raises InputError; a beam that cannot has the status `error`."""
    common: dict[str, Any] = {
        "code": code and fspath(code),
        "forces": _several(forces),
        "combinations": _several(combinations),
    }
    common |= {"setup": setup, "model": model}
    if isinstance(path_or_model, BeamFile | dict):
        project = project_from_model(path_or_model, **common)
    else:
        project = read_project(_several(path_or_model), units=units and units.upper(), **common)
    run = prepare(project, engine=engine, strict=strict, fixes=fixes, waivers=waivers)
    return Report(run, [done.part for done in audit_all(run, _beam_report, jobs, executor)])


def _several(value: Any) -> Any:
    return [value] if isinstance(value, str | PathLike) else list(value)


def _beam_report(result: Result) -> BeamReport:
    from beamcheck.reports.json_report import findings_as_data

    name = result.entry.id
    findings = [Finding(name, **data) for data in findings_as_data(result)]
    for finding in findings:
        # Beams share some of their findings, and a caller may change these.
        finding.options, finding.missing = dict(finding.options), list(finding.missing)
    return BeamReport(name, result.status, result.assumptions, result.notes, findings, result.message)
