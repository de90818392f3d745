"""beamcheck compare"""

import json
from collections.abc import Iterator
from dataclasses import asdict, replace
from typing import TYPE_CHECKING, Annotated, Any

from typer import Exit, Option

from beamcheck.cli import options, progress
from beamcheck.output import one_line, say

if TYPE_CHECKING:
    from beamcheck.comparison import Difference

_FIGURES = ("clause", "subject", "x", "status", "demand", "capacity", "unit", "options")


def compare(
    files: options.Files,
    old: Annotated[str, Option("--from", metavar="PACK", help="The pack to start from.")],
    new: Annotated[str, Option("--to", metavar="PACK", help="The pack to compare it with.")],
    format: options.TextOrJson = options.Plain.text,
    units: options.UnitsOption = None,
    forces: options.Forces = None,
    combinations: options.Combinations = None,
    setup: options.Setup = None,
    model: options.Model = None,
) -> None:
    """Show which findings flip or move between two packs, and the revised clauses that cause each."""
    from beamcheck.comparison import Comparison
    from beamcheck.job import examine, prepare
    from beamcheck.reports.wording import PROVISIONAL

    project = options.project_of(files, old, units, forces, combinations, setup, model)
    runs = [prepare(replace(project, code=code)) for code in (old, new)]
    packs = [run.job.pack for run in runs]
    comparison = Comparison(*packs)
    beams = []
    for entries in progress.each(list(zip(*(run.project.entries for run in runs), strict=True)), "Comparing"):
        before, after = (examine(entry, run.job) for entry, run in zip(entries, runs, strict=True))
        beam: dict[str, Any] = {
            "id": before.entry.id,
            "before": before.status,
            "after": after.status,
            "differences": [],
        }
        if before.audit and after.audit:
            beam["differences"] = [_as_data(found) for found in comparison.differences(before.audit, after.audit)]
        else:
            beam["message"] = before.message or after.message
        beams.append(beam)
    provisional = [pack.name for pack in packs if pack.provisional]
    if format == options.Plain.json:
        about = {
            "format": 1,
            "from": packs[0].name,
            "to": packs[1].name,
            "provisional": provisional,
            "units": project.units,
        }
        say(json.dumps({**about, "beams": beams}, indent=1))
    else:
        lines = [f"From {packs[0].name} to {packs[1].name}", *(f"{name} is {PROVISIONAL}" for name in provisional)]
        say("\n".join(map(one_line, lines + [line for beam in beams for line in _lines(beam)])))
    raise Exit(2 if any("message" in beam for beam in beams) else 0)


def _as_data(difference: "Difference") -> dict[str, Any]:
    sides = {"before": difference.before, "after": difference.after}
    figures = {side: finding and {key: getattr(finding, key) for key in _FIGURES} for side, finding in sides.items()}
    named = figures["after"] or figures["before"] or {}
    about = {"change": difference.change, "clause": named["clause"], "subject": named["subject"]}
    return {**about, **figures, "causes": [asdict(cause) for cause in difference.causes]}


def _lines(beam: dict[str, Any]) -> Iterator[str]:
    def shown(side: dict[str, Any] | None) -> str:
        if side is None or side["demand"] is None or side["capacity"] is None:
            return side["status"] if side else "none"
        demand, capacity = (float(f"{side[key]:.5g}") for key in ("demand", "capacity"))
        return f"{side['status']} ({demand:.10g} against {capacity:.10g} {side['unit']}".rstrip() + ")"

    def order(difference: dict[str, Any]) -> tuple[bool, bool]:
        statuses = {side["status"] for side in (difference["before"], difference["after"]) if side}
        return difference["change"] != "flips", statuses <= {"pass", "not_applicable"}

    yield ""
    yield f"Beam {beam['id']}: {beam['before']} -> {beam['after']}"
    yield from (
        f"  {line}" for line in beam.get("message", "" if beam["differences"] else "No finding changes.").splitlines()
    )
    for found, *alike in _grouped(sorted(beam["differences"], key=order)):
        sides = f"{shown(found['before'])} -> {shown(found['after'])}"
        yield f"  {found['change'].upper()} {found['clause']} at {found['subject']}: {sides}"
        for cause in found["causes"]:
            yield f"      because of {cause['clause']}, {cause['title']}" + "".join(
                f"; {fact}" for fact in cause["facts"][:3]
            )
        if alike:
            yield f"      and likewise at {len(alike)} other place{'s' * (len(alike) > 1)}, with no less to spare"


def _grouped(differences: list[dict[str, Any]]) -> list[list[dict[str, Any]]]:
    """Passes of one clause that differ for the same reason go together, the nearest to its limit first."""
    groups: dict[object, list[dict[str, Any]]] = {}
    for number, found in enumerate(differences):
        passes = all(side["status"] in ("pass", "not_applicable") for side in (found["before"], found["after"]) if side)
        reason = found["change"], found["clause"], *(cause["clause"] for cause in found["causes"])
        groups.setdefault(reason if passes and _usage(found) is not None else number, []).append(found)
    return [sorted(group, key=lambda found: -(_usage(found) or 0)) for group in groups.values()]


def _usage(difference: dict[str, Any]) -> float | None:
    side = difference["before" if difference["change"] == "vanishes" else "after"]
    return side["demand"] / side["capacity"] if side["demand"] is not None and (side["capacity"] or 0) > 0 else None
