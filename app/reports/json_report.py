"""The JSON report: one beam to a line, with the overall status last, so that a cut-off report does not parse."""

from collections.abc import Iterable
from typing import Any, BinaryIO

from pydantic_core import to_json

from beamcheck.batch import Done
from beamcheck.job import Audit, heading
from beamcheck.result import Result, worst


def findings_as_data(result: Result) -> list[dict[str, Any]]:
    findings = []
    for f in result.findings:
        data: dict[str, Any] = {
            "clause": f.clause,
            "subject": f.subject,
            "x": f.x,
            "status": f.status,
            "demand": f.demand,
            "capacity": f.capacity,
            "unit": f.unit,
            "options": f.options,
            "missing": f.missing,
            "message": f.message,
        }
        if f.combination:
            data["combination"] = f.combination
        if f.recalled:
            data["recalled"] = f.recalled
        if f.status == "waived":
            waiver = result.waived[f.clause, f.subject]
            data["waiver"] = {"reason": waiver.reason, "who": waiver.who}
        elif result.fixes and (f.clause, f.subject) in result.fixes:
            data["fixes"] = [fix.as_data() for fix in result.fixes[f.clause, f.subject]]
        findings.append(data)
    return findings


def part(result: Result) -> bytes:
    beam = {"id": result.entry.id, "status": result.status, "assumptions": result.assumptions, "notes": result.notes}
    if result.audit is None:
        beam["message"] = result.message
    return _encoded({**beam, "findings": findings_as_data(result)})


def write(out: BinaryIO, audit: Audit, parts: Iterable[Done[bytes]]) -> None:
    about, pack = heading(audit), audit.job.pack
    del about["not_covered"]
    if pack.edition and pack.edition != pack.name:
        about |= {"edition": pack.edition, "changed": pack.changed}
    out.write(_encoded(about)[:-1] + b',"beams":[')
    statuses: set[str] = set()
    for done in parts:
        out.write(b",\n" if statuses else b"\n")
        out.write(done.part)
        statuses.add(done.status)
    # Which clauses could matter is known only once the beams are.
    ending = {"not_covered": heading(audit)["not_covered"], "status": worst(statuses)}
    out.write(b"\n]," + _encoded(ending)[1:] + b"\n")


def _encoded(data: Any) -> bytes:
    return to_json(data, ensure_ascii=True)
