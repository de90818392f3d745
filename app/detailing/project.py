"""Designs every beam of a file, or of a model."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace

from beamcheck.detailing import edits
from beamcheck.detailing.calculation import design_lines
from beamcheck.detailing.design import design_beam
from beamcheck.detailing.edits import changed
from beamcheck.detailing.practice import PRACTICE, number, up
from beamcheck.detailing.sizing import with_trial_bars
from beamcheck.detailing.stirrup_design import uniform
from beamcheck.engine.errors import InputError, Location, did_you_mean
from beamcheck.engine.packs.pack import Pack
from beamcheck.job import Job, prepare, with_open_questions
from beamcheck.kb.audit import audit_beam
from beamcheck.kb.model import Beam, BeamFile, as_data, parse_size
from beamcheck.kb.readers.entry import Entry, load_all
from beamcheck.kb.readers.project import Project


@dataclass
class Designed:
    """The file holds each beam as designed or, if it was refused, as it was."""

    file: BeamFile
    lines: list[str]
    refused: int
    pack: Pack


def design_project(
    project: Project,
    stock_length: float | None = None,
    story: str | None = None,
    choose_cover: bool = False,
    watched: Callable[[list[Beam]], Iterable[Beam]] = iter,
) -> Designed:
    """A model gives no cover, so `choose_cover` takes the least that the pack allows."""
    project.entries = _of_story(project.entries, story)
    as_written = load_all(project.entries)
    project, job = prepare(project)
    beams, lines, refused = [], [], 0
    for entry, written, beam in zip(project.entries, as_written, watched(load_all(project.entries)), strict=True):
        cover = _least_cover(beam, project.units, job.pack) if choose_cover else None
        beam = _covered(beam, cover)
        design = design_beam(beam, project.units, job.pack, stock_length)
        design.refusal = design.refusal or _open_questions(entry, design.audit.beam, job)
        if cover and not design.refusal:
            design.notes.append(
                f"No cover was given, so it is the least allowed: {number(cover)} {PRACTICE[project.units].unit}."
            )
        beams.append(written if design.refusal else _reinforced(_covered(written, cover), beam, design.audit.beam))
        lines += [*design_lines(design), ""]
        refused += bool(design.refusal)
    title = {"project": project.title} if project.title else {}
    file = BeamFile.model_validate({"format": 1, "code": job.code, "units": project.units, **title, "beams": beams})
    return Designed(file, [*project.notes, *[""] * bool(project.notes), *lines], refused, job.pack)


def _open_questions(entry: Entry, designed: Beam, job: Job) -> list[str]:
    """The file will hold one reading of the input, so the design must pass under the others too."""
    steel = ("bars", "stirrups", "laps")
    others = tuple(reading for reading in entry.readings if not any(path[0] in steel for path in reading.changes))
    if not others:
        return []
    asked = with_open_questions(replace(entry, data=as_data(designed), readings=others), job)
    return list(asked.data.get("unchecked", ()))


def _of_story(entries: list[Entry], story: str | None) -> list[Entry]:
    stories = [str(entry.data.get("story", "")) if isinstance(entry.data, dict) else "" for entry in entries]
    if story is not None and story not in stories:
        cure = did_you_mean(story, filter(None, stories)) if any(stories) else "leave it out: no beam names a storey"
        raise InputError(Location("--story"), f"no beam is on the storey {story}", cure)
    return [entry for entry, own in zip(entries, stories, strict=True) if story in (None, own)]


def _least_cover(beam: Beam, units: str, pack: Pack) -> float | None:
    """For the thickest bars in the thinnest stirrups. None if the beam has its own."""
    if all(section.cover is not None for section in beam.sections):
        return None
    practice = PRACTICE[units]
    bar, stirrup = (parse_size(name, units) for name in (practice.bars[-1], practice.stirrups[0]))
    trial = uniform(with_trial_bars(_covered(beam, practice.cover), bar, 2), stirrup, 2, practice.spacings[0])
    layers = audit_beam(trial, units, pack).run.memory.of("layer")
    needs = (need for layer in layers for need in (layer.stirrup_cover_needed, layer.bar_cover_needed - stirrup.db))
    return up(max(needs, default=0.0), practice.cover) or None


def _covered(beam: Beam, cover: float | None) -> Beam:
    return (
        edits.with_each_section(beam, lambda s: s if s.cover is not None else changed(s, cover=cover))
        if cover
        else beam
    )


def _reinforced(written: Beam, loaded: Beam, designed: Beam) -> Beam:
    """The beam as written with the design's steel, and without what its floor supplied: that is supplied again."""
    supports = []
    for support, before, after in zip(written.supports, loaded.supports, designed.supports, strict=True):
        if after.girder and after.girder != before.girder:
            support = changed(support, girder=changed(support.girder or after.girder, hangers=after.girder.hangers))
        supports.append(changed(support, ties=after.ties))
    steel = {key: getattr(designed, key) for key in ("bars", "side_bars", "laps") if getattr(designed, key)}
    return changed(written, supports=supports, stirrups=designed.stirrups, **steel)
