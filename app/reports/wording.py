"""Findings in an engineer's words, for every format that people read."""

import re
from collections.abc import Iterable, Mapping
from functools import lru_cache

from beamcheck.engine.firing.findings import Finding
from beamcheck.engine.language.amounts import number, position
from beamcheck.engine.language.symbols import in_words
from beamcheck.engine.packs.pack import Pack
from beamcheck.engine.packs.steps import natural_key
from beamcheck.kb.audit import BeamAudit
from beamcheck.reports.issues import PLACE, Issue, Wait

LENGTH_UNIT = {"SI": "mm", "US": "in"}
PROVISIONAL = (
    "PROVISIONAL: this edition's rules rest on second-hand sources. Confirm each verdict against the standard."
)
DISCLAIMER = "These verdicts support an engineer's judgement and do not replace it."
MAIN_STRENGTHS = ("flexure", "shear")
_TRACE = 0.1
_NUMBER = re.compile(r"-?\d+(?:\.\d+)?")
_RANGE = re.compile(rf"({_NUMBER.pattern})\.\.({_NUMBER.pattern})")
_FACES = ("top", "bottom", "left", "right")
_MOST_RECALLED = 4


def listed(items: Iterable[str], most: int, separator: str = ", ") -> str:
    items = list(dict.fromkeys(items))
    return separator.join(items[:most]) + (f" and {len(items) - most:,} more" if len(items) > most else "")


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'s' * (count != 1)}"


def title(pack: Pack, clause: str) -> str:
    rule = pack.rules[clause]
    return f"{clause}  {rule.title}" + " (our reading)" * rule.reading


def subject_in_words(audit: BeamAudit, finding: Finding, brief: bool = False) -> str:
    """Empty for the whole beam."""
    subject = audit.subject(finding)
    if finding.origin and subject is audit.run.memory.root:
        return ""
    name, _, end = finding.subject.rpartition(":")
    groups = getattr(subject._place, "groups", ())
    if end in ("start", "end") and any(group.bar.mark == name for group in groups):
        return f"bars {name}, {'left' if end == 'start' else 'right'} end"
    marks = {group.bar.mark for group in groups}
    if finding.subject in marks:
        return f"bars {finding.subject}"
    if name.startswith("span:") and marks.issuperset(end.split("+")):
        return f"{_id_in_words(name, audit.units, brief)}, bars {end.replace('+', ' and ')}"
    return _id_in_words(finding.subject, audit.units, brief)


@lru_cache(maxsize=4096)
def _id_in_words(name: str, units: str, brief: bool) -> str:
    """bottom:200..1000 is "bottom face from 200 to 1000 mm", or in brief "bottom, 200 to 1000"."""

    def along(x: str) -> str:
        return position(float(x), units).removesuffix(" mm")

    head, *pieces = name.split(":")
    named = head in ("span", "support", "load") and pieces
    words = f"{head} {pieces.pop(0)}" if named else in_words(head) + " face" * (head in _FACES and not brief)
    unit = " mm" * (units == "SI" and not brief)
    for piece in pieces:
        if match := _RANGE.fullmatch(piece):
            words = "" if brief and words == "segment" else words + (", " if brief else " from ")
            words += f"{along(match[1])} to {along(match[2])}{unit}"
        elif _NUMBER.fullmatch(piece) and not named:
            words += f" at {along(piece)}{unit}"
        else:
            words += f", {piece} face" if piece in _FACES and not brief else f", {piece.replace('_', ' ')}"
    return words


def place(audit: BeamAudit, finding: Finding) -> str:
    subject = subject_in_words(audit, finding)
    at = "" if finding.x is None else position(finding.x, audit.units)
    at = f"at x = {at}" if at and not subject.endswith(f" at {at}") else ""
    under = f"under {finding.combination}" if finding.combination else ""
    return ", ".join(filter(None, (subject, at, under)))


def as_sentence(finding: Finding) -> str:
    return f"It does not apply: {finding.message}." if finding.status == "not_applicable" else finding.message


def beside(audit: BeamAudit, issue: Issue) -> list[str]:
    """What else a reader should know of a finding."""
    notes = []
    if issue.repeats:
        places = (subject_in_words(audit, finding) for finding in issue.repeats)
        notes.append(f"The same at: {listed(places, 4, '; ')}.")
    if issue.followers:
        rules = audit.run.pack.rules
        clauses = (f"{f.clause} ({rules[f.clause].title})" for f in issue.followers)
        notes.append(f"It also brings on {listed(clauses, 6)}. Cure this first.")
    return [*notes, *filter(None, [recalled(issue.finding)])]


def condensed(assumptions: Iterable[str]) -> str:
    """As one sentence, in which what is assumed of several spans or supports is said once."""
    alike: dict[str, list[str]] = {}
    for words in assumptions:
        alike.setdefault(PLACE.sub("", words), []).append(words.rstrip("."))
    others = ([", ".join(PLACE.findall(words)) for words in rest] for _, *rest in alike.values())
    also = (f" (and so for {'; '.join(places)})" if places else "" for places in others)
    return "; ".join(first + more for (first, *_), more in zip(alike.values(), also, strict=True)) + "."


def waiting(wait: Wait) -> str:
    checks = f"{counted(len(wait.findings), 'check')} wait{'s' * (len(wait.findings) == 1)}"
    return f"Missing: {', '.join(wait.missing)}. {checks}: {listed((f.clause for f in wait.findings), 5)}."


def ratio(finding: Finding) -> float | None:
    if finding.demand is None or finding.capacity is None or finding.capacity <= 0:
        return None
    return finding.demand / finding.capacity


def ratio_text(used: float | None) -> str:
    """A check that fails never reads 1.00."""
    if used is None:
        return ""
    return "∞" if used > 1e4 else f"{max(used, 1.001):.3f}" if 1 + 1e-6 < used < 1.005 else f"{used:.2f}"


def strengths(ratios: Mapping[str, float | None]) -> str:
    """Such as "flexure 0.85, shear 0.60". The traces of other forces that every analysis has are left out."""
    told = {kind: used for kind, used in ratios.items() if kind in MAIN_STRENGTHS or used is None or used >= _TRACE}
    known = any(told.values())
    return ", ".join(f"{kind} {ratio_text(used) or 'not settled'}" for kind, used in told.items() if known)


def margin(finding: Finding) -> str:
    if finding.demand is None or finding.capacity is None or finding.status == "undecided":
        return ""
    spare = finding.capacity - finding.demand
    size = f"{number(abs(spare))} {finding.unit}".strip()
    return f"{'over' if finding.over else 'short'} by {size}" if spare < 0 else f"{size} to spare"


def recalled(finding: Finding) -> str:
    """A few clauses are named. Of more, the finding's own is named and the rest are counted."""
    clauses, unconfirmed = finding.recalled, "recalled, and not confirmed against a source"
    if len(clauses) <= _MOST_RECALLED:
        return f"Rests on {', '.join(clauses)}: {unconfirmed}." if clauses else ""
    if finding.clause in clauses:
        return f"{finding.clause} is {unconfirmed}. So are {len(clauses) - 1} other clauses that it may rest on."
    return f"May rest on {len(clauses)} clauses that are {unconfirmed}."


def recalled_passes(passed: set[str], behind: set[str]) -> str:
    """`passed` are recalled clauses that gave a pass; `behind` are all the recalled ones that a pass may rest on."""
    if len(behind) <= _MOST_RECALLED:
        clauses = ", ".join(sorted(behind, key=natural_key))
        return f"Some passes may rest on rules that are recalled, not confirmed: {clauses}" if behind else ""
    checks = f" These gave a pass themselves: {listed(sorted(passed, key=natural_key), 12)}." if passed else ""
    where = "The JSON report and the workbook list them for each finding."
    return f"Some passes may rest on {len(behind)} rules that are recalled, not confirmed.{checks} {where}"


def about_pack(pack: Pack) -> list[str]:
    """What a reader must know of the rules: that they are provisional, or that an office has changed them."""
    notes = [PROVISIONAL] * pack.provisional
    if pack.edition and pack.edition != pack.name:
        changed = f"It changes or adds {', '.join(pack.changed)}." if pack.changed else "It changes no clause."
        notes.append(f"The pack {pack.name} builds on {pack.edition_title} ({pack.edition}). {changed}")
    return notes
