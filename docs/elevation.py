"""Draws elevation.svg, the picture in the README."""

from importlib.resources import files
from pathlib import Path

from beamcheck.job import examine, prepare
from beamcheck.kb.readers.project import read_project
from beamcheck.reports.calculation import Calculation, Detail
from beamcheck.reports.canvas import WIDTH
from beamcheck.reports.cross_sections import SECTION_WIDTH
from beamcheck.reports.drawing import Sheet, sheets

HERE = Path(__file__).parent


def standalone(sheet: Sheet) -> str:
    """A sheet as a file of its own."""
    style = files("beamcheck.reports").joinpath("templates/drawing.css").read_text(encoding="utf-8")
    stacked, y = [], 0
    for row, width in (*(([panel], WIDTH) for panel in sheet.panels), (sheet.sections, SECTION_WIDTH)):
        heights = [int(panel.split('"')[5].split()[-1]) for panel in row]
        for i, (panel, height) in enumerate(zip(row, heights, strict=True)):
            place = f'x="{i * (width + 20)}" y="{y}" width="{width}" height="{height}"'
            stacked.append(panel.replace("<svg ", f"<svg {place} ", 1))
        y += max(heights, default=0)
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {y}"><style>{style}</style>'
        f'<rect width="100%" height="100%" fill="#fff"/>{"".join(stacked)}</svg>\n'
    )


if __name__ == "__main__":
    run = prepare(read_project([HERE.parent / "examples" / "continuous.yaml"]))
    result = examine(run.project.entries[0], run.job)
    assert result.audit
    (sheet,) = sheets(result.audit, Calculation(result, result.audit, Detail.PACKAGE).flags)
    (HERE / "elevation.svg").write_text(standalone(sheet), encoding="utf-8")
