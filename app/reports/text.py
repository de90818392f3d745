"""The text report. A few beams are written as they are found; a building opens with its notes and its causes."""

from collections import Counter
from collections.abc import Iterable, Iterator
from typing import BinaryIO, NamedTuple

from beamcheck.batch import Done
from beamcheck.engine.packs.pack import Pack
from beamcheck.job import Audit, heading, tally
from beamcheck.output import one_line, write_text
from beamcheck.reports import wording
from beamcheck.reports.issues import OPEN, issues, waits
from beamcheck.reports.plain import finding_lines, wrapped
from beamcheck.reports.summary import BeamSummary, cause_rows, summarise
from beamcheck.reports.workings import Workings
from beamcheck.result import Result, worst

MOST_BEAMS_WITHOUT_CAUSES = 5
_LINES_OF_WORKING = 6
_MOST_CAUSES = 40


class Part(NamedTuple):
    summary: BeamSummary
    text: str
    assumptions: list[str]
    # The recalled clauses that a pass may rest on, and those of them that gave a pass themselves.
    recalled: set[str]
    recalled_checks: set[str]


def part(result: Result) -> Part:
    name, summary, audit = one_line(result.entry.id), summarise(result), result.audit
    if audit is None:
        lines = [f"Beam {name}: ERROR", *(f"  {line}" for line in result.message.splitlines())]
        return Part(summary, "\n".join(lines) + "\n", [], set(), set())
    counts = ", ".join(f"{summary.counts[status]} {status}" for status in (*OPEN, "pass") if summary.counts[status])
    lines = [f"Beam {name}: {result.status.upper()} ({counts})"]
    if used := wording.strengths(summary.strengths):
        lines.append(one_line(f"  Highest demand over capacity: {used}"))
    if summary.causes:
        workings = Workings(result, audit)
        worked: set[str] = set()
        for issue in issues(result, audit):
            # Only the worst place of each clause is worked here.
            first = issue.finding.status in ("fail", "advisory") and issue.finding.clause not in worked
            worked.add(issue.finding.clause)
            room = _LINES_OF_WORKING if first and not result.brief else 0
            lines += [*[""] * (not result.brief), *finding_lines(workings, issue, room, indent="  ")]
        waiting = [one_line(f"  UNDECIDED  {wording.waiting(wait)}") for wait in waits(result.entry, result.findings)]
        lines += [""] * bool(waiting and not result.brief) + waiting
    lines += [line for note in result.notes for line in wrapped(f"Note: {note}", "  ", "  ")]
    passes = [finding for finding in result.findings if finding.recalled and finding.status == "pass"]
    recalled = {clause for finding in passes for clause in finding.recalled}
    checks = {finding.clause for finding in passes} & recalled
    return Part(summary, "\n".join(lines) + "\n", result.assumptions, recalled, checks)


def write(out: BinaryIO, audit: Audit, parts: Iterable[Done[Part]]) -> None:
    def say(lines: Iterable[str]) -> None:
        write_text(out, "".join(one_line(line) + "\n" for line in lines))

    about, pack = heading(audit), audit.job.pack
    say([f"beamcheck {about['version']}: {pack.title} ({about['code']}), {about['units']} units"])
    titles = [f"{'Project' if key == 'name' else key}: {value}" for key, value in about.get("project", {}).items()]
    say(["; ".join(titles)] if titles else [])
    say(wording.about_pack(pack))
    building = len(audit.project.entries) > MOST_BEAMS_WITHOUT_CAUSES
    beams: list[BeamSummary] = []
    later: dict[str, list[str]] = {status: [] for status in ("fail", "undecided", "waived", "pass")}
    assumed: dict[str, list[str]] = {}
    recalled: set[str] = set()
    recalled_checks: set[str] = set()
    for done in parts:
        beams.append(done.part.summary)
        recalled |= done.part.recalled
        recalled_checks |= done.part.recalled_checks
        for assumption in done.part.assumptions:
            assumed.setdefault(assumption, []).append(done.id)
        if building or done.status not in ("fail", "error"):
            later.get(done.status, later["fail"]).append(done.part.text)
        else:
            write_text(out, "\n" + done.part.text)
            out.flush()
    about, counts = heading(audit), Counter(beam.status for beam in beams)
    result = f"Result: {worst(counts).upper()} (beams: {tally(counts)})"
    if building:
        say(["", f"Beams: {tally(counts)}", *_list("Notes", about["notes"]), *_causes(pack, beams)])
    for text in (text for texts in later.values() for text in texts):
        write_text(out, "\n" + text)
    audited = counts.total() - counts["error"]
    say(["", *_list("Notes", [] if building else about["notes"])])
    say(_list("Assumed", [text + _which(names, audited) for text, names in assumed.items()]))
    say(_list("Not checked", [f"{item['clause']}: {item['reason']}" for item in about["not_covered"]]))
    if recalled:
        say(wrapped(wording.recalled_passes(recalled_checks, recalled), "", "  "))
    say([f"Digests: pack {about['digests']['pack'][:16]}, input {about['digests']['input'][:16]}"])
    say([wording.DISCLAIMER, "", result])


def _list(title: str, items: list[str]) -> list[str]:
    return [f"{title}:", *(f"  - {item}" for item in items)] if items else []


def _causes(pack: Pack, beams: list[BeamSummary]) -> Iterator[str]:
    causes = cause_rows(pack, beams)
    unread = [beam.id for beam in beams if beam.status == "error"]
    rows = [("error", "", f"{len(unread):,}", unread[0], "", "Could not be read")] if unread else []
    for row in causes[:_MOST_CAUSES]:
        rows.append(
            (row.status, row.clause, f"{len(row.beams):,}", row.worst, wording.ratio_text(row.ratio), row.title)
        )
    if not rows:
        return
    rows.insert(0, ("Status", "Clause", "Beams", "Worst", "Ratio", "Cause"))
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    yield from ("", "Causes:")
    for cells in rows:
        padded = (c.rjust(w) if i in (2, 4) else c.ljust(w) for i, (c, w) in enumerate(zip(cells, widths, strict=True)))
        yield "  " + "  ".join(padded).rstrip()
    if len(causes) > _MOST_CAUSES:
        yield f"  and {len(causes) - _MOST_CAUSES:,} more, which the beams below list"


def _which(beams: list[str], audited: int) -> str:
    return "" if len(beams) == audited else f" ({wording.listed(beams, 5)})"
