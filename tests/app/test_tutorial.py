"""The tutorial, followed as a new user would; and the example building's own files."""

import csv
import re
import runpy
import shutil
from collections import defaultdict
from itertools import pairwise
from pathlib import Path

import pytest
from extras import needs_module
from python_calamine import CalamineWorkbook

import beamcheck

ROOT = Path(__file__).parents[2]
EXAMPLE = ROOT / "examples" / "building"
PAGE = (ROOT / "docs" / "tutorial.md").read_text(encoding="utf-8")
SETUP, CHECK, EXPLAIN, REPORT, TEMPLATE, MODEL_REPORT, BARS_ALONE, DESIGN = (
    line.split()[1:] for line in PAGE.splitlines() if line.startswith("beamcheck ")
)


@pytest.fixture
def folder(tmp_path):
    return shutil.copytree(EXAMPLE, tmp_path, dirs_exist_ok=True)


def shown(start):
    return re.search(rf"^{start}.*", PAGE, re.M)[0]


def rows_of(path):
    if path.suffix == ".xlsx":
        return CalamineWorkbook.from_path(path).get_sheet_by_index(0).to_python()
    return list(csv.reader(path.read_text(encoding="utf-8").splitlines()))


def test_from_the_office_schedule_to_the_report(cli, folder):
    assert cli(*SETUP).returncode == 0 and "fc:" in (folder / "my-setup.yaml").read_text(encoding="utf-8")
    assert (folder / "setup.yaml").read_text(encoding="utf-8").partition("\n")[2] in PAGE
    checked = cli(*CHECK, "--no-fixes")
    assert checked.returncode == 1 and shown("Beams: ") in checked.stdout and "L2/G2: FAIL" in checked.stdout
    assert "245 mm" in cli(*EXPLAIN).stdout
    rows = rows_of(folder / "schedule.csv")
    assert rows[21][17] == "D10@300" and "cell R22" in PAGE
    rows[21][17] = "D10@200"
    (folder / "schedule.csv").write_text("\n".join(map(",".join, rows)), encoding="utf-8")
    assert cli(*REPORT, "--strict").returncode == 0 and "L3/S1" in (folder / "report.html").read_text(encoding="utf-8")


def test_from_the_model_to_the_report_with_only_bars_typed(cli, folder):
    needs_module("openpyxl")
    import openpyxl

    assert shown("Wrote ") in cli(*TEMPLATE).stdout
    workbook = openpyxl.load_workbook(folder / "my-schedule.xlsx")
    yellow = [cell for cell in workbook.active[1] if cell.fill.fgColor.rgb.endswith("FFF2CC")]
    header, *bars = (row[4:] for row in rows_of(folder / "bars.csv"))
    assert [cell.value for cell in yellow] == header
    for number, row in enumerate(bars, start=2):
        for cell, text in zip(yellow, row, strict=True):
            workbook.active.cell(number, cell.column, text)
    workbook.save(folder / "my-schedule.xlsx")
    assert cli(*MODEL_REPORT, "--strict").returncode == 0 and (folder / "report.html").exists()


def test_bars_alone_pass_and_too_few_of_them_fail(folder):
    options = {flag[2:]: folder / name for flag, name in zip(BARS_ALONE[2::2], BARS_ALONE[3::2], strict=True)}
    rows = [row for row in rows_of(folder / BARS_ALONE[1]) if row[2] in ("Story", "L1", "L2")]
    for row in rows:
        # 153 kN·m over this column needs about 870 mm², and two D20 have 628.
        row[4:7] = ["2-D20"] * 3 if (row[0], row[2]) == ("G2", "L1") else row[4:7]
    (folder / "some.csv").write_text("\n".join(map(",".join, rows)), encoding="utf-8")
    report = beamcheck.audit(folder / "some.csv", **options)
    assert {beam.id: beam.status for beam in report.beams if beam.status != "pass"} == {"L1/G2": "fail"}
    assert "9.5.1.1(a)" in {finding.clause for finding in report.findings if finding.status == "fail"}


def test_the_model_is_what_its_script_writes():
    script = runpy.run_path(EXAMPLE / "make.py")
    assert script["model_text"](script["Building"](3, 1.0)) == (EXAMPLE / "model.e2k").read_text(encoding="utf-8")


def test_the_export_has_the_signs_of_etabs():
    elements = defaultdict(list)
    for row in rows_of(EXAMPLE / "etabs-export.xlsx")[3:]:
        elements[row[3], row[13]].append(row[6:13])
    for (x0, _, V0, W0, _, N0, M0), (x1, _, V1, W1, _, N1, M1) in (
        pair for rows in elements.values() for pair in pairwise(rows)
    ):
        rises = [M1 - M0, N1 - N0]
        assert rises == pytest.approx([-(V0 + V1) / 2 * (x1 - x0), -(W0 + W1) / 2 * (x1 - x0)], abs=0.02)
        assert V1 > V0
