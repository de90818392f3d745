"""Findings as plain text, for the text report and for `explain`."""

import re
import textwrap

from beamcheck.engine.language.symbols import capitalised
from beamcheck.engine.proofs.lines import Line
from beamcheck.output import one_line
from beamcheck.reports import wording
from beamcheck.reports.issues import Issue
from beamcheck.reports.workings import Workings

WIDTH = 120
# Citations stand in a column, unless a line runs on into it.
_CITATION_AT = 100
MARKS = {"fail": "✕ ", "pass": "✓ ", "undecided": "? ", "": ""}
# No finding takes more than the first. The second lets the steps nearest its verdict run over their room.
_MOST_LINES, _SPARE_LINES = 35, 10
_BEFORE_A_UNIT = re.compile(r"(?<=\d) (?=(?:mm|in|kN|kip|MPa|psi)(?![a-z]))")


def wrapped(text: str, indent: str = "", hanging: str = "") -> list[str]:
    text = indent + one_line(text)
    if len(text) <= WIDTH:
        return [text]
    # A number stays on a line with its unit.
    tied = _BEFORE_A_UNIT.sub("\xa0", text)
    lines = textwrap.wrap(
        tied, WIDTH, subsequent_indent=indent + hanging, break_long_words=False, break_on_hyphens=False
    )
    return [line.replace("\xa0", " ") for line in lines]


def printed(line: Line, indent: str = "  ") -> list[str]:
    if line.rows:
        widths = [max(map(len, column)) for column in zip(*line.rows, strict=True)]
        return [indent + "  " + one_line("  ".join(map(str.rjust, row, widths))) for row in line.rows]
    text = indent + MARKS[line.status] + one_line(line.text)
    lines = []
    signs = (", ",) if line.label == "Given" else (" = ", " and ") if line.parts[1:] else (", ", ". ", "; ")
    width = WIDTH - min(len(line.clause) + 2, WIDTH // 3) if line.clause else WIDTH
    while len(text) > width:
        # A calculation breaks best before an equals sign.
        reason = max(text.rfind(opening, 20, WIDTH) for opening in (", as ", ", not counting "))
        cut = reason if reason > 0 else max(text.rfind(sign, 40, WIDTH) for sign in signs)
        cut = cut + (text[cut] != " ") if cut > 0 else text.rfind(" ", 40, WIDTH)
        if cut < 0:
            break
        lines.append(text[:cut])
        text = indent + "    " + text[cut + 1 :]
    if line.clause:
        text = f"{text.ljust(min(_CITATION_AT, WIDTH - len(line.clause)) - 2)}  {one_line(line.clause)}"
    return [*lines, text]


def finding_lines(
    workings: Workings, issue: Issue, room: int | None, depth: int | None = None, beam: str = "", indent: str = ""
) -> list[str]:
    """`room` is for the steps and tests; with none at all, only the sentence is given. `beam` makes it stand alone."""
    finding, audit, inner = issue.finding, workings.audit, indent + "  "
    body = indent if beam else inner + "  "
    title = wording.title(workings.pack, finding.clause)
    # This is how --subject and a waiver name it.
    subject = f"  [{finding.subject}]" if finding.subject != "beam" else ""
    head = [indent + one_line(f"{finding.status.replace('_', ' ').upper()} {title}{subject}")]
    where = wording.place(audit, finding)
    head += (
        wrapped(f"Beam {beam}" + f", {where}" * bool(where) if beam else capitalised(where), body)
        if where or beam
        else []
    )
    tail = [line for note in wording.beside(audit, issue) for line in wrapped(note, inner if beam else body, "  ")]
    tail += [line for fix in workings.fixes(issue) for line in wrapped(": ".join(fix), inner if beam else body, "  ")]
    if room == 0:
        return [*head, *wrapped(wording.as_sentence(finding), body), *tail]
    gap = [""] if beam else []
    margin = inner if beam else body + "  "
    spare = _SPARE_LINES if beam else _SPARE_LINES // 4
    while True:
        working = workings.of(finding, room, depth, lambda line: len(printed(line, margin)), bool(beam), spare)
        sentence = working.sentence if finding.status == "pass" else wording.as_sentence(finding)
        steps = [text for line in working.lines for text in printed(line, margin)]
        lines = [*head, *wrapped(sentence, body), *(gap if steps else []), *steps, *(gap if tail else []), *tail]
        if room is None or room <= 1 or len(lines) <= _MOST_LINES:
            return lines
        over = len(lines) - _MOST_LINES
        room, spare = (room, max(spare - over, 0)) if spare else (max(room - over, 1), 0)
