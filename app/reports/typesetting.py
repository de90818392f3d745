"""Lines of working and tables, as HTML. All text is escaped here."""

from collections.abc import Iterable, Sequence
from html import escape

from markupsafe import Markup

from beamcheck.engine.language.forms import Formula
from beamcheck.engine.proofs.lines import Line, Part
from beamcheck.engine.proofs.mathml import mathml
from beamcheck.output import printable
from beamcheck.reports.canvas import SIGNS

# MathML cannot wrap, so a formula with more names and numbers than this is set as text.
_MOST_LEAVES = 14
_LONGEST_VALUE = 30


def text(words: str) -> str:
    return escape(words if words.isprintable() else printable(words))


def badge(status: str) -> Markup:
    return Markup(f'<span class="status {status}">{SIGNS[status]} {status.replace("_", " ")}</span>')


def working(lines: Iterable[Line]) -> Markup:
    return Markup("".join(map(_line, lines)))


def table(rows: Sequence[Sequence[str]], style: str = "") -> Markup:
    """Headings first. A column with nothing in it is left out."""
    used = [i for i in range(len(rows[0])) if any(row[i] for row in rows[1:])]
    head, *body = (
        f"<{tag}>".join(["", *[text(row[i]) for i in used]])
        for row, tag in zip(rows, ("th", *["td"] * len(rows)), strict=False)
    )
    return Markup(f'<table class="{style}"><thead><tr>{head}<tbody><tr>{"<tr>".join(body)}</table>')


def _line(line: Line) -> str:
    if line.rows:
        return table(line.rows, "layers")
    colon = "" if line.label.startswith("(") and line.label.endswith(")") else ":"
    label = f'<span class="label">{text(line.label)}{colon}</span>' if line.label else ""
    cited = f"<cite>{text(line.clause)}</cite>" if line.clause else ""
    status = f" {badge(line.status)}" if line.status else ""
    body = "".join(map(_part, line.parts))
    return f'<div class="line{" test" * bool(status)}"><p>{label}{body}{status}</p>{cited}</div>'


def _part(part: Part) -> str:
    if not isinstance(part, Formula):
        if part[:1].isdigit() and len(part) < _LONGEST_VALUE:
            return f" <var>{text(part)}</var>"
        return text(part) if part[:1] in ",:;" else " " + text(part)
    return " " + (mathml(part) if len(part.form.leaves()) <= _MOST_LEAVES else text(str(part)))
