"""The text report. Beams that fail come first, as they are found; the rest follow in brief."""

from collections import Counter
from collections.abc import Iterable
from typing import BinaryIO, NamedTuple

from beamcheck.batch import Done
from beamcheck.engine.firing.findings import Finding
from beamcheck.job import Audit, heading, tally
from beamcheck.kb.audit import BeamAudit
from beamcheck.output import one_line, write_text
from beamcheck.reports import wording
from beamcheck.result import Result, worst

_OPEN = ("fail", "undecided", "advisory", "waived")
_INDENT = " " * 6


class Part(NamedTuple):
    text: str
    assumptions: list[str]
    recalled: set[str]


def part(result: Result) -> Part:
    name = one_line(result.entry.id)
    if result.audit is None:
        return Part(f"Beam {name}: ERROR\n" + "".join(f"  {line}\n" for line in result.message.splitlines()), [], set())
    counts = Counter(finding.status for finding in result.findings)
    summary = ", ".join(f"{counts[status]} {status}" for status in (*_OPEN, "pass") if counts[status])
    lines = [f"Beam {name}: {result.status.upper()} ({summary})"]
    for status in _OPEN:
        seen: dict[tuple[str, str], int] = {}
        for finding in (f for f in result.findings if f.status == status):
            # One missing input often leaves the same clause open all along the beam.
            same = (finding.clause, finding.message)
            if status == "undecided" and same in seen:
                lines[seen[same]] += f"; {finding.subject}"
                continue
            seen[same] = len(lines) + 2
            lines += ["", *_finding(result, result.audit, finding)]
    if result.status == "pass":
        lines += _most_used(result)
    lines += [f"  Note: {note}" for note in result.notes]
    recalled = {clause for finding in result.findings if finding.status == "pass" for clause in finding.recalled}
    return Part("\n".join(map(one_line, lines)) + "\n", result.assumptions, recalled)


def _finding(result: Result, audit: BeamAudit, finding: Finding) -> list[str]:
    title = audit.run.pack.rules[finding.clause].title
    body = [wording.place(audit, finding)]
    if finding.status in ("fail", "advisory"):
        for name, formula, substituted, value, clause in wording.workings(audit, finding):
            cited = f"  [{clause}]" if clause != finding.clause else ""
            body.append(" = ".join(dict.fromkeys((name, formula, substituted, value))) + cited)
        body += audit.trace(finding).lines()
        margin = wording.margin(finding)
        body.append(margin[:1].upper() + margin[1:])
    else:
        body.append(finding.message)
    for fix in result.fixes.get((finding.clause, finding.subject), ()):
        body.append(f"Fix: {fix}")
    body.append(wording.recalled(finding))
    return [f"  {finding.status.upper()} {finding.clause}  {title}", *(_INDENT + line for line in body if line)]


def _most_used(result: Result) -> list[str]:
    lines = []
    for clause, what in (("9.5.1.1(a)", "flexure"), ("9.5.1.1(b)", "shear")):
        ratios = [wording.ratio(finding) or 0.0 for finding in result.findings if finding.clause == clause]
        lines += [f"{what} {max(ratios):.2f}"] if any(ratios) else []
    return [f"  Highest demand over capacity: {', '.join(lines)}"] if lines else []


def write(out: BinaryIO, audit: Audit, parts: Iterable[Done[Part]]) -> None:
    about = heading(audit)
    write_text(
        out,
        one_line(f"beamcheck {about['version']}: {audit.job.pack.title} ({about['code']}), {about['units']} units")
        + "\n",
    )
    if about["provisional"]:
        write_text(out, wording.PROVISIONAL + "\n")
    counts: Counter[str] = Counter()
    later: dict[str, list[str]] = {"undecided": [], "waived": [], "pass": []}
    assumed: dict[str, list[str]] = {}
    recalled: set[str] = set()
    for done in parts:
        counts[done.status] += 1
        recalled |= done.part.recalled
        for assumption in done.part.assumptions:
            assumed.setdefault(assumption, []).append(done.id)
        if done.status in later:
            later[done.status].append(done.part.text)
        else:
            write_text(out, "\n" + done.part.text)
            out.flush()
    for text in (text for texts in later.values() for text in texts):
        write_text(out, "\n" + text)
    audited = counts.total() - counts["error"]
    lines = [""]
    for title, items in (
        ("Notes", about["notes"]),
        ("Assumed", [text + _which(beams, audited) for text, beams in assumed.items()]),
        ("Not checked", [f"{item['clause']}: {item['reason']}" for item in about["not_covered"]]),
    ):
        lines += [f"{title}:", *(f"  - {item}" for item in items)] if items else []
    if recalled:
        lines.append(f"Some passes rest on rules that are recalled, not confirmed: {', '.join(sorted(recalled))}")
    lines.append(f"Digests: pack {about['digests']['pack'][:16]}, input {about['digests']['input'][:16]}")
    lines += [wording.DISCLAIMER, "", f"Result: {worst(counts).upper()} (beams: {tally(counts)})"]
    write_text(out, "\n".join(map(one_line, lines)) + "\n")


def _which(beams: list[str], audited: int) -> str:
    if len(beams) == audited:
        return ""
    return f" ({', '.join(beams[:5])}{f' and {len(beams) - 5} more' if len(beams) > 5 else ''})"
