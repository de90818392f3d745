"""Headers, cells and rows that could be read as a stronger beam, or a lighter load, than the one meant."""

from pathlib import Path

import openpyxl
import pytest
from made_up_models import Plan
from made_up_schedules import TYPICAL, audited, bars, data, project, zones

from beamcheck.engine.errors import InputError
from beamcheck.kb.readers.project import read_project
from beamcheck.kb.readers.schedule.drafting import draft_setup
from beamcheck.kb.readers.text import decode

SETUPS = Path(__file__).parents[2] / "examples" / "setups"
TONNE = 9.80665
NOTES = "units: SI\ndefaults: {Support: fixed, Support width: 600, Cover: 40, Top ends length: 2000, End zone: 1200}\n"
HEADER = ["Mark", "Length", "Size", "Top", "Bottom", "Stirrups"]
ROW = ["B1", 7000, "400x600", "4T20", "3T20", "T10-100"]


def doubts(given):
    return " ".join(data(given).get("unchecked", ()))


@pytest.mark.parametrize("header", ["CM t/m", "CM (tn/ml)", "CM-t/m", "靜載 t/m", "CM (t/m) servicio", "CM en Ton/m"])
def test_a_unit_anywhere_in_a_mapped_header_counts(files, header):
    beam = data(files({"Dead": None, header: 2}, setup=f"columns: {{{header}: Dead}}"))
    assert beam["loads"][0]["w"] == pytest.approx(2 * TONNE)


def test_a_unit_that_is_not_understood_is_never_passed_over(files):
    cells = {"Dead": None, "Нагрузка тс/м": 2}
    with pytest.raises(InputError, match="'тс/м' is not a unit of line load"):
        data(files(cells, setup="columns: {Нагрузка тс/м: Dead}"))
    assert data(files(cells, setup="columns: {Нагрузка тс/м: Dead (t/m)}"))["loads"][0]["w"] == pytest.approx(2 * TONNE)


def test_m_for_middle_and_cm_for_dead_load_are_not_units(files):
    rows = [
        ["Mark", "Length", "Size", "Top", "", "", "Bottom", "Cargas (t/m)", ""],
        ["", "", "", "L", "M", "R", "", "CM", "CV"],
    ]
    rows.append(["B1", 7000, "400x600", "5T20", "2T20", "2T20", "3T20", 2, 1])
    beam = data(files(rows=rows, setup=NOTES + "columns: {Cargas CM: Dead, Cargas CV: Live}"))
    assert bars(beam) == [(2, "D20", 1, -260, 7260), (3, "D20", 1, -260, 2300)]
    assert [load["w"] for load in beam["loads"]] == pytest.approx([2 * TONNE, TONNE])


def test_a_heading_over_two_rows_of_names_is_set_aside(files):
    rows = [["Mark", "Length", "Size", "", "Reinforcement", "", "", "Stirrups", ""]]
    rows += [
        ["", "", "B", "D", "Top", "", "Bottom", "Support", "Span"],
        ["", "", "", "", "Support", "Span", "", "", ""],
    ]
    beam = data(files(rows=[*rows, ["B1", 7000, 400, 600, "4T20", "2T20", "3T20", "T10-100", "T10-200"]], setup=NOTES))
    assert bars(beam) == [(2, "D20", 1, -260, 2300), (2, "D20", 1, -260, 7260), (2, "D20", 1, 4700, 7260)]
    assert [zone[2] for zone in zones(beam)] == [100, 200, 100] and beam["section"]["h"] == 600


@pytest.mark.parametrize(("header", "bw"), [("Size (b x h)", 400), ("Size (D x B)", 600), ("Depth x Width", 600)])
def test_a_header_may_say_that_the_depth_comes_first(files, header, bw):
    assert data(files({"bw": None, "h": None, header: "400x600"}))["section"]["bw"] == bw


@pytest.mark.parametrize("size", ["300x60", "30x600"])
def test_a_size_that_lacks_a_digit_is_not_read_in_centimetres(files, size):
    with pytest.raises(InputError, match="neither in millimetres nor in centimetres"):
        data(files({"bw": None, "h": None, "Size": size}))


@pytest.mark.parametrize(
    ("header", "cell", "fc", "asks"),
    [
        ("fcu", 40, 32, False),
        ("fc", "K-300", 24 * TONNE / 10, False),
        ("Concrete grade", 40, 40, True),
        ("fck", 40, 40, True),
    ],
)
def test_a_cube_strength_is_not_taken_for_that_of_a_cylinder(files, header, cell, fc, asks):
    entry = project(files({"fc": None} | {header: cell})).entries[0]
    assert entry.data["concrete"]["fc"] == pytest.approx(fc)
    assert [reading.changes["concrete",]["fc"] for reading in entry.readings] == [32] * asks


@pytest.mark.parametrize(("notation", "status"), [("", "undecided"), ("legs", "pass"), ("number", "fail")])
def test_a_count_before_stirrups_may_be_their_number(files, notation, status):
    """Vu at d is 368 kN. With φVc = 146 kN, six legs of D8 at 200 give 402 kN, and two give 231 kN."""
    cells = {"End stirrups": "6T8@200", "End zone": 2400, "Stirrups": "T8@200", "Dead": 84, "Live": 20}
    given = files(cells | {"Top": "6-D25", "Bottom": "6-D25"}, setup=f"notation: {{stirrup_count: {notation}}}")
    found = {f.status for f in audited(given).findings if f.clause == "9.5.1.1(b)"}
    assert found - {"pass"} == {status} - {"pass"}


@pytest.mark.parametrize(
    ("written", "legs", "spacing"),
    [("43T10-150", 2, 150), ("6T10@150", 6, 150), ("eØ10 c/15cm", 2, 150), ("Ø10@150(4)", 4, 150), ("5Ø10/m'", 2, 200)]
    + [("4 legged 10mm @ 150 c/c", 4, 150), ("D10@1'-0\"", 2, 304.8), ('D10@4 1/2"', 2, 114.3)],
)
def test_stirrups_as_other_countries_write_them(files, written, legs, spacing):
    assert zones(data(files({"Stirrups": written}))) == [(legs, "D10", spacing, 300, 6700)]


@pytest.mark.parametrize("written", ["3T20 & 2T16", "3T20\n2T16", "3%%c20, 2ф16", "3-20 dia + 2-16 dia"])
def test_terms_set_apart_in_other_ways_may_be_layers_too(files, written):
    entry = project(files({"Top": written})).entries[0]
    assert [group[:3] for group in bars(entry.data)] == [(2, "D16", 1), (3, "D20", 1)]
    assert "next layer" in entry.readings[0].questions[0].other


@pytest.mark.parametrize(
    "cells",
    [
        {"Top": "6-D20 4/2"},
        {"Top (2nd layer)": "2-D20"},
        {"Top": None, "Top layer 1": "4-D20", "Top layer 2": "2-D20"},
        {"Top": None, "Top no.": 4, "Top dia": 20, "Top layer 2": "2-D20"},
    ],
)
def test_bars_that_take_several_cells(files, cells):
    assert [group[:3] for group in bars(data(files(cells)))] == [(2, "D20", 2), (4, "D20", 1)]


def test_one_size_and_count_of_legs_serve_every_zone_that_has_a_spacing(files):
    cells = {"Stirrups": None, "Ø": 12, "Stirrup legs": 4, "Apoyo cm": 10, "Stirrup spacing mid": 200, "End zone": 1200}
    beam = data(files(cells, setup="columns: {Ø: Stirrups size, Apoyo cm: End stirrups spacing}"))
    assert [zone[:3] for zone in zones(beam)] == [(4, "D12", 100), (4, "D12", 200), (4, "D12", 100)]


@pytest.mark.parametrize(
    ("cells", "defaults", "doubted"),
    [
        ({"Bottom": None, "Bottom (curtailed)": "4-D20"}, "", True),
        ({"Bottom": None, "Bottom (no. and size)": "4-D20"}, "", False),
        ({"Support": None, "Type": "Cantilever"}, "Support: fixed", True),
        ({"Support": None, "Type": "Cantilever", "Right support": "free"}, "Support: fixed", False),
        ({"Cover": None, "Recubrimiento": 75}, "Cover: 40", True),
        ({"Recubrimiento": 40}, "Cover: 40", False),
        ({"fc": None, "Concrete": "C20"}, "fc: 40", True),
        ({"Type": "SMRF"}, "", True),
        ({"Type": "SMRF"}, "Frame: special", False),
        ({"Remarks": "opening 200x300"}, "", True),
        ({"Remarks": "no openings"}, "", False),
        ({"Sobrecarga": 30}, "", True),
        ({"Legs": 1}, "", True),
    ],
)
def test_an_unread_cell_that_speaks_against_what_is_read(files, cells, defaults, doubted):
    assert ("is not read" in doubts(files(cells, setup=f"defaults: {{{defaults}}}"))) == doubted


def test_steel_in_a_row_of_its_own_is_not_a_caption(files):
    given = files(rows=[HEADER, ROW, ["", "", "", "2T20", "", ""]], setup=NOTES)
    assert "Row 3 names no beam, and its 2T20 is not read" in doubts(given)


def test_a_mark_alone_is_warned_of_and_a_total_of_any_kind_is_skipped(files):
    read = project(files(rows=[HEADER, ROW, ["B2"], ["Total length (m)", 7]], setup=NOTES))
    assert [entry.id for entry in read.entries] == ["B1"]
    assert "If B2 is a beam, it is not audited" in read.notes[0] and "row of totals" in read.notes[1]


@pytest.mark.parametrize(
    ("header", "texts", "doubted"),
    [("Location", ("Left", "Mid"), True), ("Rev", ("A", "B"), True), ("Grid", ("A-B", "B-C"), False)],
)
def test_rows_with_one_mark_may_be_places_or_revisions_of_one_span(files, header, texts, doubted):
    assert ("may describe one span" in doubts(files(*({header: text} for text in texts)))) == doubted


@pytest.mark.parametrize(("change", "cause"), [("hide", "some of them are hidden"), ("merge", "one merged cell")])
def test_a_hidden_row_or_a_second_layer_is_not_one_more_span(tmp_path, change, cause):
    workbook = openpyxl.Workbook()
    sheet = workbook.create_sheet("L1 & L2")
    for row in (TYPICAL, TYPICAL.values(), TYPICAL.values()):
        sheet.append(list(row))
    if change == "hide":
        sheet.row_dimensions[2].hidden = True
    else:
        sheet.merge_cells("B2:B3")
    workbook.save(tmp_path / "s.xlsx")
    assert cause in doubts({"path": tmp_path / "s.xlsx"})


@pytest.mark.parametrize(
    ("page", "header"),
    [
        ("cp949", "부호,층,경간,상부근,하부근,늑근"),
        ("cp950", "編號,樓層,梁長,主筋,腰筋,箍筋"),
        ("gbk", "编号,楼层,梁长,上部钢筋,下部钢筋,箍筋"),
        ("cp932", "符号,階,スパン,上端筋,下端筋,あばら筋"),
        ("cp874", "คาน,ชั้น,ความยาว,เหล็กบน,เหล็กล่าง,เหล็กปลอก"),
        ("cp1251", "Марка,Этаж,Пролет,Верх,Низ,Хомуты"),
        ("cp1256", "الكمرة,الطابق,الطول,علوي,سفلي,كانات"),
        ("cp1253", "Δοκός,Όροφος,Μήκος,Άνω,Κάτω,Συνδετήρες"),
        ("cp1252", "Viga,Nivel,Sección,Superior,Inferior,3Ø20"),
    ],
)
def test_headers_that_excel_saves_in_a_code_page(page, header):
    assert decode(header.encode(page), "s.csv")[0] == header


def test_a_cut_length_that_is_missing_is_named_by_its_column(files):
    notes = audited(files({"Top": None, "Top left": "5-D20", "Top mid": "3-D20", "Top right": "3-D20"})).beams[0].notes
    assert any(note.endswith("as defaults: Top left length.") for note in notes)


def test_a_model_in_the_wrong_place_is_called_by_its_name(files, tmp_path):
    model = Plan((0, 0)).saved(tmp_path)
    for paths, forces in (([model], []), ([files()["path"]], [model])):
        with pytest.raises(InputError, match="this is an ETABS model. Pass it with --model"):
            read_project(paths, forces=forces)


@pytest.mark.parametrize(("number", "doubted"), [(42, False), (41, True)])
def test_a_number_of_stirrups_must_fill_the_span(files, number, doubted):
    """The clear span of 6400 mm takes 43 spaces of 150 mm."""
    assert ("do not fill" in doubts(files({"Stirrups": f"{number}T10@150"}))) == doubted


def test_a_draft_guesses_counts_and_sizes_in_another_language(files, tmp_path):
    rows = [["Viga", "Luz", "Sección", "Superior", "", "Inferior", "", "Estribos", ""]]
    rows += [["", "", "", "Cant.", "Ø", "Cant.", "Ø", "Ø", "Sep."], ["V1", 7, "40/60", 4, 20, 3, 16, 10, 15]]
    given = files(rows=rows, setup="")
    draft = draft_setup(given["path"], None).partition("defaults:")[0]
    given["setup"].write_text(draft + NOTES.partition("\n")[2], encoding="utf-8")
    assert bars(data(given)) == [(4, "D20", 1, -260, 7260)] and zones(data(given)) == [(2, "D10", 150, 300, 6700)]


def test_a_few_stirrups_for_a_whole_span_may_stand_at_its_ends_alone(files):
    assert audited(files({"Stirrups": "6-D10@150"})).status == "undecided"
    assert audited(files({"Stirrups": None, "Mid stirrups": "6-D10@150"})).status == "pass"


def test_the_example_setups_read_the_layouts_that_they_are_for(files, tmp_path):
    workbook = openpyxl.Workbook()
    for name in ("大梁配筋", "小梁配筋", "地梁配筋"):
        sheet = workbook.create_sheet(name)
        sheet.append(
            ["樓層", "編號", "RC梁寬", "RC梁深", "主筋", "主筋", "", "", "腰筋", "箍筋", "", "", "梁長", "支承寬"]
        )
        sheet.append([*[""] * 5, "左端", "中央", "右端", "", "左端", "中央", "右端"])
        sheet.append(["2F", name[0], 40, 60, "上", *["3-#7"] * 3, "-", *["2#3@15"] * 3, 700, 0])
        for cell in (0, "2-#6", "4-#6"):
            sheet.append([*[""] * 4, "下", *[cell] * 3])
    workbook.save(tmp_path / "s.xlsx")
    beam = data({"path": tmp_path / "s.xlsx", "setup": SETUPS / "rows-as-layers.yaml"})
    assert bars(beam, "bottom") == [(2, "#6", 2, -260, 7260), (4, "#6", 1, -260, 7260)]
    assert {zone[:3] for zone in zones(beam)} == {(4, "#3", 150)} and beam["frame"] == "special"
    assert beam["concrete"]["fc"] == pytest.approx(35 * TONNE / 10)
    rows = [
        ["Beam", "Size", "Material", "Top", "Bottom", "Shear Mid"],
        ["B9", "250 x 500", "C21;Fy414", "2-#16", "3-#16", "#10@200"],
    ]
    beam = data(files(rows=rows) | {"setup": SETUPS / "totals-in-one-row.yaml"})
    assert bars(beam) == [(2, "D16", 1, -210, 6210)] and zones(beam) == [(2, "D10", 200, 250, 5750)]
