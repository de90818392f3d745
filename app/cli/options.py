"""Options that several commands share."""

from collections.abc import Sequence
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Option

from beamcheck.engine.errors import InputError, Location, did_you_mean

if TYPE_CHECKING:
    from beamcheck.engine.packs.pack import Pack
    from beamcheck.engine.packs.rules import Rule
    from beamcheck.kb.readers.project import Project


class Units(StrEnum):
    SI = "SI"
    US = "US"


class Engine(StrEnum):
    compiled = "compiled"
    durable = "durable"


class Plain(StrEnum):
    text = "text"
    json = "json"


TextOrJson = Annotated[Plain, Option("--format", help="For people, or for programs.")]
Files = Annotated[list[Path], Argument(metavar="FILE...", help="Beam files (YAML, JSON) or schedules (CSV, Excel).")]
Code = Annotated[str | None, Option(metavar="PACK", help="A built-in rule pack or a folder; overrides the file's.")]
EngineOption = Annotated[Engine, Option("--engine", help="The agenda that fires the rules.")]
UnitsOption = Annotated[Units | None, Option("--units", case_sensitive=False, help="The unit system of a schedule.")]
Forces = Annotated[list[Path] | None, Option(metavar="TABLE", help="An ETABS or SAP2000 force table; may be repeated.")]
Combinations = Annotated[
    list[str] | None, Option(metavar="PATTERN", help="Use only the table's combinations that match; may be repeated.")
]
Setup = Annotated[
    Path | None, Option("--setup", metavar="FILE", help="What a schedule leaves unsaid: headers, notation, defaults.")
]
Model = Annotated[
    Path | None, Option("--model", metavar="FILE", help="An ETABS model (.e2k, .$et), for spans and supports.")
]
Output = Annotated[Path | None, Option("--output", "-o", metavar="OUT", help="Write to this file.")]


def project_of(
    files: Sequence[Path],
    code: str | None,
    units: Units | None,
    forces: Sequence[Path] | None = None,
    combinations: Sequence[str] | None = None,
    setup: Path | None = None,
    model: Path | None = None,
) -> "Project":
    from beamcheck.kb.readers.project import read_project

    return read_project(
        files,
        units=units and units.value,
        code=code,
        forces=forces or (),
        combinations=combinations or (),
        setup=setup,
        model=model,
    )


def rules_named(pack: "Pack", clause: str) -> "list[Rule]":
    """By their own number, their 318-11 number, or the section that holds them."""
    rules = pack.find_all(clause) or [rule for rule in pack.rules.values() if rule.clause.startswith(f"{clause}.")]
    rules = rules or pack.find_all(clause.removeprefix("Table").partition("(")[0])
    if rules:
        return rules
    if clause in pack.not_covered:
        raise InputError(
            Location(pack.name), f"{clause} ({pack.not_covered[clause]}) is not covered", "check it by other means"
        )
    raise InputError(Location(pack.name), f"there is no clause {clause}", did_you_mean(clause, pack.rules))
