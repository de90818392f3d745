"""One beam's audit, as the reports see it."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from beamcheck.engine.firing.findings import Finding
from beamcheck.kb.audit import BeamAudit
from beamcheck.kb.readers.entry import Entry, Question

if TYPE_CHECKING:
    from beamcheck.detailing.fixes import Fix
    from beamcheck.waiver_file import Waiver

# From worst to best.
STATUSES = ("error", "fail", "undecided", "waived", "pass")
Key = tuple[str, str]


@dataclass
class Result:
    """One beam's audit, with strictness, waivers and fixes applied. `audit` is None if it could not be read."""

    entry: Entry
    audit: BeamAudit | None
    findings: list[Finding]
    message: str = ""
    notes: list[str] = field(default_factory=list)
    waived: "dict[Key, Waiver]" = field(default_factory=dict)
    fixes: "dict[Key, list[Fix]]" = field(default_factory=dict)
    brief: bool = False
    # Each input that could mean two things, and whether some verdict depends on it.
    questions: dict[Question, bool] = field(default_factory=dict)

    @property
    def readings(self) -> list[str]:
        return [question.statement(matters) for question, matters in self.questions.items()]

    @property
    def status(self) -> str:
        return worst({finding.status for finding in self.findings}) if self.audit else "error"

    @property
    def assumptions(self) -> list[str]:
        return [*self.readings, *self.entry.assumptions, *self.audit.assumptions] if self.audit else []


def worst(statuses: Iterable[str]) -> str:
    return next((status for status in STATUSES if status in statuses), "pass")
