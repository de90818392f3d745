import io

import openpyxl
import pytest
from simple_beams import CUTOFF, SPAN, WU, D, beam_file, cut_short, phi_Mn, sound, unreadable

from beamcheck.batch import audit_all
from beamcheck.job import prepare
from beamcheck.kb.readers.project import project_from_model
from beamcheck.reports import workbook


def written(*beams, code=None):
    run, out = prepare(project_from_model(beam_file(*beams), code=code)), io.BytesIO()
    workbook.write(out, run, audit_all(run, workbook.part))
    return openpyxl.load_workbook(out)


def rows(sheet):
    titles, *values = sheet.values
    return [dict(zip(titles, row, strict=True)) for row in values]


def test_sheets_have_filters_and_real_numbers():
    book = written(sound(), cut_short(), unreadable())
    assert all(sheet.auto_filter.ref == sheet.dimensions for sheet in book)
    summary = rows(book["Summary"])
    assert [row["Status"] for row in summary] == ["pass", "fail", "error"] and "section.bw" in summary[2]["Message"]
    assert summary[0]["Strength ratio"] == pytest.approx(WU * SPAN**2 / 8 / phi_Mn(4), rel=1e-4)
    (failure,) = [row for row in rows(book["Findings"]) if row["Status"] == "fail"]
    assert (failure["Clause"], failure["x (mm)"], failure["Demand"]) == ("9.7.3.3", 900, D)
    assert failure["Margin"] == pytest.approx(CUTOFF - 900 - D, abs=0.1)


def test_names_stay_text():
    names = ["=1+1", "<img>", "007", "mailto:B1", "<r><t>x</r>"]
    book = written(*map(sound, names))
    assert [row["Beam"] for row in rows(book["Summary"])] == names
    cells = [cell for sheet in book for row in sheet.iter_rows() for cell in row]
    assert not any(cell.data_type == "f" or cell.hyperlink for cell in cells)


def test_findings_run_on_past_a_full_sheet(monkeypatch):
    whole = rows(written(sound())["Findings"])
    monkeypatch.setattr(workbook, "ROWS_IN_A_SHEET", 50)
    parts = [sheet for sheet in written(sound()) if sheet.title.startswith("Findings")]
    assert len(parts) > 1 and [row for sheet in parts for row in rows(sheet)] == whole


def test_a_provisional_edition_is_marked_on_the_first_sheet():
    assert "PROVISIONAL" in rows(written(sound(), code="aci318-25")["Summary"])[0]["Code"]


def test_a_failure_is_worked_line_by_line():
    steps = [row["Step"] for row in rows(written(cut_short())["Workings"]) if row["Clause"] == "9.7.3.3"]
    assert any(step.endswith(f"= {phi_Mn(2):.4g} kN·m") for step in steps) and steps[-1].startswith("✕ ℓext")


def test_a_demand_with_no_capacity_is_not_a_blank_ratio():
    open_links = [sound()["stirrups"][0] | {"shape": "open"}]
    (beam,) = rows(written(sound(loads=[{"case": "D", "t": 8}], stirrups=open_links))["Summary"])
    assert (beam["Strength ratio"], beam["In"]) == (999, "torsion")
