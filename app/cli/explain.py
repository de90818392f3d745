"""beamcheck explain"""

import sys
from enum import StrEnum
from typing import TYPE_CHECKING, Annotated

from typer import Exit, Option

from beamcheck.cli import options, progress
from beamcheck.cli.check import MOST_BEAMS_FIXED_UNASKED
from beamcheck.engine.errors import InputError, Location, did_you_mean
from beamcheck.output import destination, one_line, printable, warn_of_suffix, write_text

if TYPE_CHECKING:
    from beamcheck.engine.firing.findings import Finding
    from beamcheck.engine.packs.pack import Pack
    from beamcheck.result import Result

    Chosen = list[tuple[Result, list[Finding]]]

LINES_OF_WORKING = 16


class Format(StrEnum):
    text = "text"
    tree = "tree"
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
    format: Annotated[Format, Option(help="A hand calculation, the whole proof as a tree, or a graph.")] = Format.text,
    depth: Annotated[int | None, Option(min=1, metavar="N", help="Unfold every step this far, and no further.")] = None,
    full: Annotated[bool, Option("--full", help="Unfold every step, with what did not govern.")] = False,
    output: options.Output = None,
    code: options.Code = None,
    engine: options.EngineOption = options.Engine.compiled,
    units: options.UnitsOption = None,
    forces: options.Forces = None,
    combinations: options.Combinations = None,
    setup: options.Setup = None,
    model: options.Model = None,
    fixes: Annotated[bool, Option("--fixes/--no-fixes", help="Propose a fix for each failure.")] = True,
) -> None:
    """Work findings out by hand. With no clause or subject: all that do not pass, or else the most utilised."""
    from beamcheck.job import examine, prepare, select

    warn_of_suffix(output, "text" if format == Format.tree else format.value, "explain writes its --format")
    project = options.project_of(files, code, units, forces, combinations, setup, model)
    project, job = prepare(project, engine=engine.value)
    clauses = [rule.clause for rule in options.rules_named(job.pack, clause)] if clause else None
    entries = select(project.entries, beam)
    results = [examine(entry, job) for entry in progress.each(entries, "Auditing")]
    chosen = [(result, found) for result in results if result.audit and (found := _chosen(result, clauses, subject))]
    if format == Format.text:
        remarks = _propose(chosen, job.pack) if fixes else []
        text = "\n\n".join([_as_text(chosen, job.pack, depth, full, clause is None and subject is None), *remarks])
    else:
        text = _as_graph(chosen, job.pack, format, depth)
    errors = [result.message for result in results if result.audit is None]
    if not chosen and not errors:
        if subject is None or any(_is_of(f, subject) for result in results for f in result.findings):
            raise InputError(
                Location("--clause"), f"no finding here rests on {clause}", "leave out --subject or --clause"
            )
        known = dict.fromkeys(finding.subject for result in results for finding in result.findings)
        raise InputError(Location("--subject"), f"there is no subject {subject}", did_you_mean(subject, known))
    with destination(output, [*files, *(forces or ()), *filter(None, (setup, model))]) as out:
        write_text(out, text + "\n")
    if errors:
        print(printable("\n".join(errors)), file=sys.stderr)
        raise Exit(2)


def _propose(chosen: "Chosen", pack: "Pack") -> list[str]:
    """For the chosen findings alone. Returns what must be said of fixes that were cut short."""
    from dataclasses import replace

    failing = [pair for pair in chosen if any(finding.status in ("fail", "advisory") for finding in pair[1])]
    if len(failing) > MOST_BEAMS_FIXED_UNASKED:
        return [f"Note: fixes are proposed for up to {MOST_BEAMS_FIXED_UNASKED} beams. Choose one with --beam."]
    remarks = []
    for result, findings in progress.each(failing, "Finding fixes"):
        from beamcheck.detailing.proposals import propose_fixes

        assert result.audit
        only = replace(result, findings=findings, notes=[], fixes={})
        propose_fixes(only, result.audit, pack)
        result.fixes = only.fixes
        remarks += [one_line(f"Note, beam {result.entry.id}: {note}") for note in only.notes]
    return remarks


def _as_text(chosen: "Chosen", pack: "Pack", depth: int | None, full: bool, gathered: bool) -> str:
    """`gathered` folds findings under their causes."""
    from beamcheck.reports import wording
    from beamcheck.reports.issues import Issue, issues, waits
    from beamcheck.reports.plain import finding_lines
    from beamcheck.reports.summary import SEVERITY
    from beamcheck.reports.workings import Workings

    blocks = list(map(one_line, wording.about_pack(pack)))
    room = None if full or depth else LINES_OF_WORKING
    for result, findings in progress.each(chosen, "Explaining"):
        assert result.audit
        workings, name = Workings(result, result.audit, full), result.entry.id
        worst_first = sorted(findings, key=lambda finding: SEVERITY.index(finding.status))
        folded = gathered and not full and findings[0].status not in ("pass", "not_applicable")
        for issue in issues(result, result.audit, findings) if folded else map(Issue, worst_first):
            blocks.append("\n".join(finding_lines(workings, issue, room, depth, beam=name)))
        if folded and (waiting := waits(result.entry, findings)):
            blocks.append("\n".join(one_line(f"UNDECIDED  Beam {name}. {wording.waiting(wait)}") for wait in waiting))
    return "\n\n".join(blocks)


def _as_graph(chosen: "Chosen", pack: "Pack", format: Format, depth: int | None) -> str:
    from beamcheck.reports import proofs, wording

    graphs = [
        (result.entry.id, finding.clause, result.audit.proof(finding, result.entry.locate))
        for result, findings in chosen
        if result.audit
        for finding in findings
    ]
    if format == Format.tree:
        trees = [one_line(f"Beam {name}: ") + "\n".join(proofs.tree_lines(graph, depth)) for name, _, graph in graphs]
        return "\n\n".join([*map(one_line, wording.about_pack(pack)), *trees])
    graph = proofs.merged(graphs)
    graph.graph.update(code=pack.name, provisional=pack.provisional)
    return {"json": proofs.as_json, "dot": proofs.as_dot, "graphml": proofs.as_graphml}[format.value](graph)


def _is_of(finding: "Finding", subject: str) -> bool:
    return subject in (finding.subject, finding.subject.rpartition(":")[0])


def _chosen(result: "Result", clauses: list[str] | None, subject: str | None) -> "list[Finding]":
    from beamcheck.reports.summary import strength_checks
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
    strengths = strength_checks(result, result.audit) if result.audit and clauses is None else {}
    measured = [finding for checks in strengths.values() for finding in checks] or findings
    return open_ones or sorted(measured, key=lambda finding: ratio(finding) or 0.0)[-1:]
