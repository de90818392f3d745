"""beamcheck explain"""

import sys
from enum import StrEnum
from typing import TYPE_CHECKING, Annotated

from typer import Exit, Option

from beamcheck.cli import options
from beamcheck.engine.errors import InputError, Location, did_you_mean
from beamcheck.output import destination, one_line, printable, write_text

if TYPE_CHECKING:
    from beamcheck.engine.firing.findings import Finding
    from beamcheck.result import Result


class Format(StrEnum):
    text = "text"
    json = "json"
    dot = "dot"
    graphml = "graphml"


def explain(
    files: options.Files,
    beam: Annotated[str | None, Option(metavar="ID", help="Only this beam.")] = None,
    clause: Annotated[
        str | None, Option(metavar="C", help="A clause, a section such as 9.7.3, or a 318-11 number.")
    ] = None,
    subject: Annotated[str | None, Option(metavar="S", help="A subject such as b:start, or a bar's mark.")] = None,
    format: Annotated[Format, Option(help="A tree, or a graph.")] = Format.text,
    depth: Annotated[int | None, Option(min=1, metavar="N", help="Unfold the tree only this far.")] = None,
    output: options.Output = None,
    code: options.Code = None,
    engine: options.EngineOption = options.Engine.compiled,
    units: options.UnitsOption = None,
    forces: options.Forces = None,
    combinations: options.Combinations = None,
) -> None:
    """Show the proof of findings. With no clause or subject: of all that do not pass, or else of the most utilised."""
    from beamcheck.job import examine, prepare, select
    from beamcheck.reports import proofs, wording

    project, job = prepare(options.project_of(files, code, units, forces, combinations), engine=engine.value)
    clauses = [rule.clause for rule in options.rules_named(job.pack, clause)] if clause else None
    results = [examine(entry, job) for entry in select(project.entries, beam)]
    errors = [result.message for result in results if result.audit is None]
    graphs = [
        (result.entry.id, finding.clause, result.audit.proof(finding, result.entry.locate))
        for result in results
        if result.audit
        for finding in _chosen(result, clauses, subject)
    ]
    if not graphs and not errors:
        if subject is None or any(_is_of(f, subject) for result in results for f in result.findings):
            raise InputError(
                Location("--clause"), f"no finding here rests on {clause}", "leave out --subject or --clause"
            )
        known = dict.fromkeys(finding.subject for result in results for finding in result.findings)
        raise InputError(Location("--subject"), f"there is no subject {subject}", did_you_mean(subject, known))
    if format == Format.text:
        trees = [one_line(f"Beam {name}: ") + "\n".join(proofs.tree_lines(graph, depth)) for name, _, graph in graphs]
        text = "\n\n".join([wording.PROVISIONAL] * job.pack.provisional + trees)
    else:
        graph = proofs.merged(graphs)
        graph.graph.update(code=job.pack.name, provisional=job.pack.provisional)
        text = {"json": proofs.as_json, "dot": proofs.as_dot, "graphml": proofs.as_graphml}[format.value](graph)
    with destination(output, [*files, *(forces or ())]) as out:
        write_text(out, text + "\n")
    if errors:
        print(printable("\n".join(errors)), file=sys.stderr)
        raise Exit(2)


def _is_of(finding: "Finding", subject: str) -> bool:
    return subject in (finding.subject, finding.subject.rpartition(":")[0])


def _chosen(result: "Result", clauses: list[str] | None, subject: str | None) -> "list[Finding]":
    from beamcheck.reports.wording import ratio

    findings = [finding for finding in result.findings if subject is None or _is_of(finding, subject)]
    if clauses is not None and (cited := [finding for finding in findings if finding.clause in clauses]):
        return cited
    if clauses is not None and result.audit:
        # A definition gives no finding of its own, so show one that rests on it.
        audit = result.audit
        findings = [
            finding
            for finding in findings
            if finding.status != "not_applicable"
            and any(node.get("clause") in clauses for node in audit.proof(finding).nodes.values())
        ]
    elif subject is not None:
        return findings
    open_ones = [finding for finding in findings if finding.status in ("fail", "undecided", "advisory")]
    measured = [finding for finding in findings if (ratio(finding) or 0) < 1] or findings
    return open_ones or sorted(measured, key=lambda finding: ratio(finding) or 0.0)[-1:]
