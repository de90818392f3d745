"""Designs every beam of a file."""

from beamcheck.detailing.design import Design, design_beam
from beamcheck.detailing.edits import changed
from beamcheck.engine.packs.pack import Pack
from beamcheck.job import prepare
from beamcheck.kb.model import Beam, BeamFile
from beamcheck.kb.readers.entry import load_all
from beamcheck.kb.readers.project import Project


def design_project(project: Project) -> tuple[list[Design], BeamFile, Pack]:
    """The designs, and a file that holds each beam as designed or, if it was refused, as it was."""
    as_written = load_all(project.entries)
    project, job = prepare(project)
    loaded = load_all(project.entries)
    designs = [design_beam(beam, project.units, job.pack) for beam in loaded]
    beams = [
        written if design.refusal else _reinforced(written, beam, design.audit.beam)
        for written, beam, design in zip(as_written, loaded, designs, strict=True)
    ]
    return designs, BeamFile(format=1, code=job.code, units=project.units, beams=beams), job.pack


def _reinforced(written: Beam, loaded: Beam, designed: Beam) -> Beam:
    """The beam as written with the design's steel, and without what its floor supplied: that is supplied again."""
    supports = []
    for support, before, after in zip(written.supports, loaded.supports, designed.supports, strict=True):
        if after.girder and after.girder != before.girder:
            support = changed(support, girder=changed(support.girder or after.girder, hangers=after.girder.hangers))
        supports.append(changed(support, ties=after.ties))
    steel = {key: getattr(designed, key) for key in ("bars", "stirrups", "side_bars") if getattr(designed, key)}
    return changed(written, supports=supports, **steel)
