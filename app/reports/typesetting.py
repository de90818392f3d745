"""Lines of working and tables, as HTML. All text is escaped here."""

import re
from collections.abc import Iterable, Sequence
from html import escape

from markupsafe import Markup

from beamcheck.engine.language.forms import Formula, Mode
from beamcheck.engine.proofs.lines import Line, Part
from beamcheck.engine.proofs.mathml import is_compound, mathml
from beamcheck.output import printable
from beamcheck.reports.canvas import SIGNS

# MathML cannot wrap, so a long formula is set as text, and so are its numbers unless they make a short fraction.
_MOST_LEAVES, _LONGEST_FRACTION = 14, 64
_LONGEST_VALUE = 30
_KEY = re.compile(r"`([A-Za-z_.]+(?:: \w+)?)`")


def text(words: str) -> str:
    return escape(words if words.isprintable() else printable(words))


def prose(words: str) -> Markup:
    """A key of the beam file stands between backticks in a rule's sentence."""
    return Markup(_KEY.sub(r"<code>\1</code>", text(words)))


def badge(status: str) -> Markup:
    return Markup(f'<span class="status {status}">{SIGNS[status]} {status.replace("_", " ")}</span>')


def working(lines: Iterable[Line], status: str) -> Markup:
    """A test that is not met takes the colour of the finding's `status`, so that only a failure is red."""
    return Markup("".join([_line(line, status) for line in lines]))


def table(rows: Sequence[Sequence[str]], style: str = "") -> Markup:
    """Headings first. A column with nothing in it is left out."""
    used = [i for i in range(len(rows[0])) if any(row[i] for row in rows[1:])]
    head, *body = (
        f"<{tag}>".join(["", *[text(row[i]) for i in used]])
        for row, tag in zip(rows, ("th", *["td"] * len(rows)), strict=False)
    )
    return Markup(f'<table class="{style}"><thead><tr>{head}<tbody><tr>{"<tr>".join(body)}</table>')


def _line(line: Line, of_finding: str) -> str:
    if line.rows:
        return table(line.rows, "layers")
    colon = "" if line.label.startswith("(") and line.label.endswith(")") else ":"
    label = f'<span class="label">{text(line.label)}{colon}</span>' if line.label else ""
    cited = f"<cite>{text(line.clause)}</cite>" if line.clause else ""
    status = f" {badge(line.status)}" if line.status else ""
    if line.status == "fail" and of_finding != "fail":
        status = f' <span class="status {of_finding}">{SIGNS["fail"]} not met</span>'
    body = "".join(map(_part, line.parts))
    return f'<div class="line{" test" * bool(status)}"><p>{label}{body}{status}</p>{cited}</div>'


def _part(part: Part) -> str:
    if not isinstance(part, Formula):
        if part[:1].isdigit() and len(part) < _LONGEST_VALUE:
            return f" <var>{text(part)}</var>"
        return text(part) if part[:1] in ",:;" else " " + text(part)
    if part.mode is Mode.SYMBOLS:
        return " " + (mathml(part) if len(part.form.leaves()) <= _MOST_LEAVES else text(str(part)))
    numbers = str(part)
    return " " + (mathml(part) if is_compound(part.form) and len(numbers) <= _LONGEST_FRACTION else text(numbers))
