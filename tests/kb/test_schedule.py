import datetime
import random
import zipfile

import openpyxl
import pytest
import xlsxwriter
from table_files import SAMPLES, saved, schedule_rows, verdicts, with_cells

import beamcheck
from beamcheck.engine.errors import InputError
from beamcheck.kb import limits
from beamcheck.kb.model import as_data
from beamcheck.kb.readers.project import read_project

ROWS = schedule_rows()
PERSIAN = str.maketrans("0123456789.", "۰۱۲۳۴۵۶۷۸۹٫")


def beams(path, units=None):
    data = [as_data(entry.load()) for entry in read_project([path], units=units).entries]
    return [{key: value for key, value in beam.items() if key not in ("story", "labels")} for beam in data]


CLEAN = beams(SAMPLES / "schedule.same.yaml")


def test_the_sample_describes_the_beams_of_its_beam_file():
    assert beams(SAMPLES / "schedule.csv") == CLEAN
    assert verdicts(SAMPLES / "schedule.csv") == verdicts(SAMPLES / "schedule.same.yaml")


def each_cell(change):
    return [ROWS[0], *([row[0], *map(change, row[1:])] for row in ROWS[1:])]


def split_header():
    pairs = [head.removesuffix(")").split(" (") + [""] for head in ROWS[0]]
    return [[pair[0] for pair in pairs], [pair[1] for pair in pairs], *ROWS[1:]]


@pytest.mark.parametrize(
    ("rows", "name", "options"),
    [
        (ROWS, "s.csv", {"encoding": "utf-8-sig"}),
        (ROWS, "s.txt", {"encoding": "utf-16", "delimiter": "\t"}),
        (each_cell(lambda cell: cell.replace("-D", "Ø")), "s.csv", {"encoding": "cp1252"}),
        (each_cell(lambda cell: cell.replace("D", "Φ").translate(PERSIAN)), "s.csv", {}),
        (each_cell(lambda cell: cell.replace(".", ",")), "s.csv", {"delimiter": ";"}),
        (each_cell(lambda cell: f" {cell.swapcase()}\u00a0"), "s.csv", {}),
        ([["Tower A, beams"], [], *ROWS[:2], [""] * 9, *ROWS[2:], ["End of schedule"]], "s.csv", {}),
        ([row[::-1] for row in (ROWS[0], ROWS[1], ROWS[3], ROWS[2])], "s.csv", {}),
        (
            [
                [h.upper().replace("BW", "Width").replace("FC", "f'c").replace("BEAM", "Mark") for h in ROWS[0]],
                *ROWS[1:],
            ],
            "s.csv",
            {},
        ),
        (split_header(), "s.csv", {}),
        (with_cells(ROWS, 3, Beam=""), "s.csv", {}),
        (
            [[], ["", "Title"], *(["", *row] for row in each_cell(lambda c: float(c) if c.isdigit() else c))],
            "s.xlsx",
            {},
        ),
    ],
)
def test_a_schedule_as_people_save_it(tmp_path, rows, name, options):
    assert beams(saved(tmp_path / name, rows, **options)) == CLEAN


def test_merged_cells_count_in_every_row_and_proofs_cite_sheet_and_cell(tmp_path):
    path = saved(tmp_path / "s.xlsx", [["Title"], *(["", *row] for row in ROWS)])
    workbook = openpyxl.load_workbook(path)
    for cells in ("B4:B5", "K4:K5", "A1:H1"):
        workbook.active.merge_cells(cells)
    workbook.save(path)
    assert beams(path) == CLEAN
    report = beamcheck.audit(path)
    finding = next(f for f in report.findings if (f.clause, f.subject) == ("9.7.3.3", "u:end"))
    inputs = {node["label"]: node for _, node in report.proof(finding).nodes(data=True)}
    assert (inputs["bars[u].to"]["sheet"], inputs["bars[u].to"]["cell"]) == ("Beams", "S5")


def test_a_unit_in_the_header_scales_its_column(tmp_path):
    rows = [
        [head.replace("Length (mm)", "Length (m)") for head in ROWS[0]],
        *([*r[:4], int(r[4]) / 1000, *r[5:]] for r in ROWS[1:]),
    ]
    assert beams(saved(tmp_path / "s.csv", rows)) == CLEAN


@pytest.mark.parametrize(
    ("cells", "name", "cell", "words"),
    [
        ({"End_zone": "1,200"}, "s.csv", "AA3", "ambiguous"),
        ({"Top_through": datetime.date(2026, 3, 8)}, "s.xlsx", "P3", "date"),
        ({"Top_through": "8-Mar"}, "s.csv", "P3", "date"),
        ({"Top_through": "2-X25"}, "s.csv", "P3", "not a set of bars"),
        ({"Mid_stirrups": "D10"}, "s.csv", "AB3", "not a run of stirrups"),
        ({"Length": ""}, "s.csv", "E3", "no default"),
        ({"Right_width": 500}, "s.csv", "G4", "disagrees with I3"),
        ({"h": 6}, "s.csv", "K3", "could have"),
        ({"Span": 3}, "s.csv", "B4", "span 1"),
    ],
)
def test_a_bad_cell_is_named_and_costs_only_its_beam(tmp_path, cells, name, cell, words):
    first, second = beamcheck.audit(saved(tmp_path / name, with_cells(ROWS, 2, **cells))).beams
    assert (first.status, second.status) == ("pass", "error")
    assert f"cell {cell}:" in second.message and words in second.message


@pytest.mark.parametrize("cells", [{"Extra_from_left": 1.5}, {"Mid_stirrups": "D10@20"}, {"Extra_from_left": 0.3}])
def test_a_length_typed_in_metres_or_centimetres_is_refused(tmp_path, cells):
    assert beamcheck.audit(saved(tmp_path / "s.csv", with_cells(ROWS, 1, **cells))).beams[0].status == "error"


def test_beside_a_length_in_feet_a_small_bare_number_is_ambiguous(tmp_path):
    rows = [[head.replace("Length (mm)", "Length (ft)") for head in ROWS[0]], ROWS[1]]
    path = saved(tmp_path / "s.csv", with_cells(rows, 1, Length=24, Extra_from_left=5))
    assert "5 is ambiguous" in beamcheck.audit(path, units="US").beams[0].message


@pytest.mark.parametrize(
    ("column", "value", "status"),
    [
        ("Cladding (kN/m)", 5, "undecided"),
        ("Snow", 2, "undecided"),
        ("Snow", 0, "pass"),
        ("Remarks", "see plan", "pass"),
    ],
)
def test_an_unread_column_that_could_matter_leaves_the_beam_undecided(tmp_path, column, value, status):
    path = saved(tmp_path / "s.csv", with_cells(ROWS, 1, **{column: value}))
    assert beamcheck.audit(path).beams[0].status == status


@pytest.mark.parametrize("content", ["#DIV/0!", "=A1"])
def test_a_formula_with_no_value_is_not_an_empty_cell(tmp_path, content):
    workbook = openpyxl.Workbook()
    for row in with_cells(ROWS, 1, Frame=content):
        workbook.active.append(row)
    workbook.save(tmp_path / "s.xlsx")
    assert "cell AG2: Frame: its formula gives #" in beamcheck.audit(tmp_path / "s.xlsx").beams[0].message


def test_a_row_longer_than_the_header_is_refused(tmp_path):
    path = saved(tmp_path / "s.csv", [ROWS[0], [*ROWS[1][:-2], 10, 5, 8, 5]])
    assert "more cells than the header" in beamcheck.audit(path).beams[0].message


def test_each_end_has_the_hooks_of_its_own_span(tmp_path):
    rows = with_cells(with_cells(ROWS, 2, End_hooks="-"), 3, End_hooks=90)
    assert beams(saved(tmp_path / "s.csv", rows))[1]["bars"][0]["hooks"] == {"end": 90}


def test_hooks_that_are_carried_down_a_merged_beam_are_noted(tmp_path):
    path = saved(tmp_path / "s.csv", with_cells(with_cells(ROWS, 2, End_hooks=90), 3, Beam="", End_hooks=""))
    assert beams(path)[1]["bars"][0]["hooks"] == {"start": 90, "end": 90}
    assert "End hooks of span 2" in " ".join(beamcheck.audit(path).beams[1].notes)


def test_names_match_in_any_case_and_merged_storeys_survive_csv(tmp_path):
    assert beams(saved(tmp_path / "s.csv", with_cells(ROWS, 3, Beam="b2"))) == CLEAN
    level = with_cells(with_cells(ROWS, 2, Story=""), 3, Story="", Beam="")
    rows = [*level, *with_cells(level, 1, Story="Roof")[1:]]
    names = {beam["id"] for beam in beams(saved(tmp_path / "s.csv", rows))}
    assert names == {f"{story}/{name}" for story in ("Level 1", "Roof") for name in ("B1", "B2")}


def test_all_errors_of_a_beam_come_in_one_run(tmp_path):
    rows = with_cells(with_cells(ROWS, 2, bw="wide"), 3, Bottom_through="3")
    assert len(beamcheck.audit(saved(tmp_path / "s.csv", rows)).beams[1].message.splitlines()) == 2


def test_a_misspelt_column_is_refused_and_an_empty_load_is_not_zero(tmp_path):
    with pytest.raises(InputError, match="Did you mean Bottom extra"):
        beamcheck.audit(
            saved(tmp_path / "s.csv", [[h.replace("Bottom extra", "Botom extra") for h in ROWS[0]], *ROWS[1:]])
        )
    assert beamcheck.audit(saved(tmp_path / "s.csv", with_cells(ROWS, 1, Live=""))).beams[0].status == "undecided"


def test_a_cantilever_hooks_hangers_and_mixed_bars(tmp_path):
    rows = with_cells(
        ROWS,
        2,
        Left_support="girder",
        Left_girder_depth=800,
        Left_hangers="6-D10",
        End_hooks=90,
        Top_through="2T20+1T16",
    )
    rows = with_cells(
        rows, 3, Length=2000, Right_support="free", Right_width="", Top_through="2T20", Top_left_length="ln/2"
    )
    beam = beams(saved(tmp_path / "s.csv", rows))[1]
    assert beam["end"] == 8000
    assert beam["supports"][0]["girder"] == {"h": 800, "hangers": {"size": "D10", "legs": 1, "count": 6}}
    assert [(b["size"], b["from"], b["to"], b.get("hooks")) for b in beam["bars"] if b["face"] == "top"] == [
        ("D20", -160, 7960, {"start": 90}),
        ("D16", -160, 6160, {"start": 90}),
        ("D25", 5800 - 0.3 * 5600, 6200 + 900, None),
    ]
    assert [(zone["from"], zone["to"]) for zone in beam["stirrups"][3:]] == [(6200, 7400), (7400, 7960)]


@pytest.mark.parametrize("units", ["SI", "US"])
def test_the_template_has_drop_downs_and_an_example_that_passes(cli, tmp_path, units):
    assert cli("template", "s.xlsx", "--units", units).returncode == 0
    assert len(openpyxl.load_workbook(tmp_path / "s.xlsx")["Schedule"].data_validations.dataValidation) >= 5
    assert cli("check", "s.xlsx", "--strict").returncode == 0
    assert cli("template", "s.xlsx").returncode == 2


def test_convert_writes_the_same_beams(cli, tmp_path):
    assert cli("convert", SAMPLES / "schedule.csv", "-o", "b.yaml").returncode == 0
    assert beams(tmp_path / "b.yaml") == CLEAN


def test_a_stray_far_cell_or_an_oversized_workbook_is_refused_before_it_is_loaded(tmp_path, monkeypatch):
    with xlsxwriter.Workbook(tmp_path / "far.xlsx") as workbook:
        sheet = workbook.add_worksheet()
        sheet.write("A1", 1)
        sheet.write("XFD1048576", 1)
    with pytest.raises(InputError, match="XFD1048576"):
        beamcheck.audit(tmp_path / "far.xlsx")
    monkeypatch.setattr(limits, "UNPACKED_WORKBOOK_BYTES", limits.MB)
    with zipfile.ZipFile(saved(tmp_path / "s.xlsx", ROWS), "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/padding.bin", bytes(2 * limits.MB))
    with pytest.raises(InputError, match="unpacks"):
        beamcheck.audit(tmp_path / "s.xlsx")


def test_a_workbook_cannot_hide_its_size(tmp_path, monkeypatch):
    with zipfile.ZipFile(saved(tmp_path / "s.xlsx", [[1]])) as plain, zipfile.ZipFile(tmp_path / "t.xlsx", "w") as far:
        for name in plain.namelist():
            far.writestr(name, plain.read(name).replace(b'<c r="A1"', b'<c t="n" r="XFD1048576"'))
    with pytest.raises(InputError, match="XFD1048576"):
        beamcheck.audit(tmp_path / "t.xlsx")
    monkeypatch.setattr(limits, "WORKBOOK_TEXT_BYTES", limits.MB)
    with pytest.raises(InputError, match="long texts"):
        beamcheck.audit(saved(tmp_path / "s.xlsx", [["x" * 30_000]] * 50))


@pytest.mark.parametrize("seed", range(6))
def test_no_damaged_schedule_breaks_the_reader_or_the_audit(tmp_path, seed, monkeypatch):
    monkeypatch.setenv("BEAMCHECK_DEBUG", "1")
    rng = random.Random(seed)
    words = "0 - 1e99 -5 nan ln/0 0.9ln 9ln free fixed column 2D25/2D25 0-D25 4L-D10@0 @ + \" ۵ 999D25 D10@1'"
    scraps = [*words.split(), ""]
    for _ in range(80):
        rows = [list(row) for row in ROWS]
        for _ in range(rng.randint(1, 3)):
            row = rng.choice(rows)
            row[rng.randrange(len(row))] = rng.choice([*scraps, *rng.choice(ROWS)[:8]])
        try:
            assert beamcheck.audit(saved(tmp_path / "s.csv", rows), units="SI").beams
        except InputError as error:
            assert error.location
    content = bytearray(saved(tmp_path / "s.xlsx", ROWS).read_bytes())
    (tmp_path / "s.xlsx").write_bytes(content[: rng.randrange(4, len(content) - 30)])
    with pytest.raises(InputError, match="cannot be read"):
        beamcheck.audit(tmp_path / "s.xlsx")
