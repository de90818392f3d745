"""Schedules whose empty cells a model fills, and the templates that are drafted from it."""

from pathlib import Path

import pytest
from made_up_models import Plan
from python_calamine import CalamineWorkbook
from table_files import saved

import beamcheck
from beamcheck.kb.readers.etabs_model.exported_tables import exported_beams
from beamcheck.kb.readers.project import read_project

EXAMPLE = Path(__file__).parents[2] / "examples" / "building"
MODEL = EXAMPLE / "model.e2k"


@pytest.fixture
def read(tmp_path):
    """The entries of a schedule given as lines of text, by id; and the run's notes."""

    def entries(*lines, model=MODEL, setup="", **options):
        (tmp_path / "schedule.csv").write_text("\n".join(lines), encoding="utf-8")
        (tmp_path / "setup.yaml").write_text(f"format: 1\ndefaults: {{{setup}}}", encoding="utf-8")
        model = model.saved(tmp_path) if isinstance(model, Plan) else model
        project = read_project([tmp_path / "schedule.csv"], model=model, setup=tmp_path / "setup.yaml", **options)
        return {entry.id: entry for entry in project.entries}, " ".join(project.notes)

    return entries


def supports(entry):
    return [(support.kind, support.x, support.width) for support in entry.load().supports]


def forces_table(folder, *rows):
    header = ["Story", "Beam", "Output Case", "Station", "P", "V2", "V3", "T", "M2", "M3"]
    units = ["", "", "", "m", "kN", "kN", "kN", "kN-m", "kN-m", "kN-m"]
    body = [["L1", label, "1.4D", station, 0, V2, 0, 0, 0, M3] for label, station, V2, M3 in rows]
    return [saved(folder / "forces.csv", [header, units, *body])]


def test_a_story_and_a_label_are_enough(read):
    entries, notes = read("Beam,Span,Story,Label", "G,1,L1,B5", "G,2,L1,B6", "G,3,L1,B7", "H,1,L3,B2")
    beam, split = entries["G"].load(), entries["H"].load()
    assert supports(entries["G"]) == [("column", 0, 450), ("column", 6000, 650), ("column", 12000, 450)]
    assert (beam.right_tip, beam.reversed, beam.framing_beams) == (14000, [False, True, False], [3000])
    assert (beam.section.bw, beam.section.h, beam.concrete.fc, beam.steel.fy) == (350, 550, 30, 420)
    first = beam.supports[0]
    assert (first.breadth, first.below.height, first.above.height) == (650, 4000, 3200)
    assert (split.labels, split.supports[0].above, split.perimeter) == (["B1+B2"], None, True)
    assert "have no row" in notes and "B16 on L2" in notes


def test_values_are_cited_by_their_line_in_the_model(read):
    entry = read("Beam,Story,Label", "G,L1,B3")[0]["G"]
    lines = MODEL.read_text(encoding="utf-8").splitlines()
    cited = {("section", "h"): "D 0.55", ("concrete", "fc"): "FC 30000", ("supports", 0, "width"): "D 0.65"}
    for path, words in (cited | {("supports", 1, "x"): '"B3"  "L1"'}).items():
        assert words in lines[entry.locate(path).line - 1]


def test_a_filled_cell_wins_and_the_disagreement_is_told(read):
    rows = "Beam,Span,Story,Label,h,fc,Right width", "G,1,L1,B10,600,30.5,700", "G,2,L1,B11,,,"
    entries, notes = read(*rows, setup="Support width: 900, fy: 280")
    beam = entries["G"].load()
    assert [section.h for section in beam.sections] == [600, 550] and (beam.concrete.fc, beam.steel.fy) == (30.5, 280)
    assert [width for _, _, width in supports(entries["G"])] == [450, 700, 450]
    assert "G (fy, Right width, h)" in notes
    assert any("h is 600 mm" in note and "550 mm" in note and "model.e2k:" in note for note in entries["G"].notes)


@pytest.mark.parametrize(
    "lines",
    [
        ("Beam,Span,Story,Label", "G,1,L1,B7", "G,2,L1,B6"),
        ("Beam,Story,Label,Left support", "G,L1,B7,free"),
        ("Beam,Story,Label,Reversed", "G,L1,B7,yes"),
    ],
)
def test_a_schedule_may_run_against_the_plan(read, lines):
    entry = read(*lines)[0]["G"]
    assert supports(entry)[0] == ("column", 2000, 450) and entry.load().reversed[0]
    assert entry.member_ends["B7"] == (2000, 0)


def test_a_secondary_beam_is_linked_to_its_girders_whichever_way_they_are_listed(read):
    plan = Plan((0, 0), (8, 0), (0, 6), (8, 6)).beam("G1", (0, 0), (8, 0)).beam("G2", (0, 6), (8, 6))
    plan.beam("S", (3, 0), (3, 6), section="Small")
    lines = "Beam,Story,Label,Reversed", "A,L1,G1,", "B,L1,G2,yes", "S,L1,S,"
    entries, _ = read(*lines, model=plan, setup="Frame: special")
    secondary = entries["S"].load()
    assert [(s.girder.beam, s.girder.at) for s in secondary.supports] == [("A", 3000), ("B", 5000)]
    assert (secondary.frame, entries["A"].load().frame) == ("none", "special")
    alone = read("Beam,Story,Label", "S,L1,S", model=plan)[0]["S"].load()
    assert [(s.girder.beam, s.girder.h) for s in alone.supports] == [(None, 600)] * 2


@pytest.mark.parametrize(("width", "face"), [("", 2000), (800, 800)])
def test_forces_start_at_the_face_of_a_wall_however_much_of_it_counts(read, tmp_path, width, face):
    plan = Plan((8, 0)).wall("W", (0, 0), (3, 0)).beam("B1", (3, 0), (8, 0))
    table = forces_table(tmp_path, *(("B1", x, 10 * x - 30, 30 * x - 5 * x * x - 40) for x in (0, 1, 2, 3, 4, 4.7)))
    beam = read("Beam,Story,Label,Left width", f"G,L1,B1,{width}", model=plan, forces=table)[0]["G"].load()
    wall, column = beam.supports
    assert (wall.width, column.x - wall.x - wall.width / 2) == (face, 5000)
    assert (beam.envelope[0].x, beam.envelope[0].Mu_min, beam.unchecked) == (face / 2, -40, [])


@pytest.mark.parametrize(
    ("lines", "words"),
    [
        (["G,1,L1,B99"], "no beam B99 on L1"),
        (["G,1,L1,"], "it is empty, so the model gives nothing"),
        (['G,1,L1,"B3, B4"'], "each member a row"),
        (["G,1,Roof,B3"], "no storey Roof"),
        (["G,1,,B3"], "several storeys"),
        (["G,1,L1,B3", "G,2,L1,B6"], "not in line"),
        (["G,1,L1,B1", "G,2,L1,B4"], "does not run on"),
        (["G,1,L1,B1", "G,2,L1,B2"], "the model has 1 span here"),
        (["G,1,L1,B3+B4"], "the model has 2 spans here"),
    ],
)
def test_a_row_that_does_not_fit_the_model_costs_only_its_beam(read, lines, words):
    entries, _ = read("Beam,Span,Story,Label", *lines, "H,1,L2,B3")
    assert words in str(entries["G"].error) and entries["H"].load()


def test_the_engineer_may_add_a_support_that_the_model_leaves_open(read):
    header = "Beam,Span,Story,Label,Length,Right support,Right width"
    entries, _ = read(header, "G,1,L1,B1,3000,girder,250", "G,2,L1,B2,3000,,")
    assert supports(entries["G"]) == [("column", 0, 650), ("girder", 3000, 250), ("column", 6000, 650)]


def one_span(more="", column="", section="B"):
    return Plan((0, 0)).column((6, 0), column).beam("B1", (0, 0), (6, 0), more, section)


@pytest.mark.parametrize(
    ("plan", "words", "answer"),
    [
        (one_span(column="CARDINALPT 2"), "off its centre line", {"Length": 6300, "Right width": 600}),
        (one_span('MATERIALOVERWRITE "Light"'), "lightweight", {"Concrete weight": "sand_lightweight"}),
        (one_span().column((2, 0), story="L2"), "stands on it", {"Point dead": "100@2000"}),
        (one_span().beam("K", (2, 0), (2, 4)).column((2, 4)), "carries K", {"Point dead": "100@2000"}),
        (
            Plan((0, 0)).beam("B1", (0, 0), (2, 0)).beam("D", (0, 0), (2, 0), kind="BRACE", down=1),
            "may hold it",
            {"Right support": "free"},
        ),
    ],
)
def test_what_the_model_leaves_in_doubt_stays_so_until_it_is_answered(read, plan, words, answer):
    def doubts(cells):
        cells = {"Beam": "G", "Story": "L1", "Label": "B1", "Dead": 10, "Live": 5} | cells
        return read(",".join(cells), ",".join(map(str, cells.values())), model=plan)[0]["G"].load().unchecked

    assert [words in text for text in doubts({})] == [True] and doubts(answer) == []


def test_a_member_that_cannot_be_audited_never_passes_by_being_typed_in(read):
    assert "steel" in str(read("Beam,Story,Label", "G,L1,B1", model=one_span(section="W12"))[0]["G"].error)
    typed = "Beam,Story,Label,Length,Support,Support width,Size", "G,L1,B1,6000,column,600,300x600"
    assert "turned" in read(*typed, model=one_span("ANG 90"))[0]["G"].load().unchecked[0]
    tee = one_span(section="Tee")
    assert "not rectangular" in str(read("Beam,Story,Label", "G,L1,B1", model=tee)[0]["G"].error)
    assert read("Beam,Story,Label,Size", "G,L1,B1,300x600", model=tee)[0]["G"].load().supports[1].x == 6000


def test_cube_strengths_are_not_taken_for_cylinder_strengths(read):
    entries, notes = read("Beam,Story,Label", "G,L1,B1", model=one_span().add('CONCRETEPREFERENCE CODE "IS 456:2000"'))
    assert entries["G"].load().concrete.fc is None and "cubes" in notes


def test_a_metric_model_serves_a_schedule_in_inches(read):
    entry = read("Beam,Story,Label", "G,L1,B3", units="US")[0]["G"]
    assert (entry.load().section.h, supports(entry)[1][1]) == pytest.approx((550 / 25.4, 6000 / 25.4), abs=0.001)
    assert entry.load().concrete.fc == 4351


def test_a_template_holds_all_that_the_model_alone_gives(cli, tmp_path):
    (tmp_path / "saved.$et").write_bytes(MODEL.read_bytes())
    assert "45 spans of 21 beams" in cli("template", "t.xlsx", "--model", "saved.$et").stdout
    drafted, alone = read_project([tmp_path / "t.xlsx"]), read_project([], model=MODEL)
    for ours, theirs in zip(drafted.entries, alone.entries, strict=True):
        a, b = ours.load(), theirs.load()
        assert (a.id, a.labels, a.reversed, a.section, a.end) == (b.id, b.labels, b.reversed, b.section, b.end)
        assert supports(ours) == supports(theirs)
    assert "disagrees" not in " ".join(read_project([tmp_path / "t.xlsx"], model=MODEL).notes)


def test_a_name_from_a_model_stays_text_in_the_template(cli, tmp_path):
    model = Plan((0, 0), (6, 0)).beam("=A1", (0, 0), (6, 0)).saved(tmp_path)
    assert cli("template", "t.xlsx", "--model", model).returncode == 0
    assert CalamineWorkbook.from_path(tmp_path / "t.xlsx").get_sheet_by_index(0).to_python()[1][3] == "=A1"


def test_a_cut_off_model_stops_the_run_and_nothing_is_written(cli, tmp_path):
    (tmp_path / "cut.e2k").write_text("".join(MODEL.read_text(encoding="utf-8").splitlines(True)[:90]))
    done = cli("template", "t.xlsx", "--model", "cut.e2k")
    assert (done.returncode, "cut.e2k:90" in done.stderr, (tmp_path / "t.xlsx").exists()) == (2, True, False)
    with pytest.raises(beamcheck.InputError, match="cut off"):
        beamcheck.audit(EXAMPLE / "bars.csv", model=tmp_path / "cut.e2k")


def test_a_workbook_fills_what_its_own_tables_state(tmp_path):
    rows = [
        ["TABLE:  Frame Assignments - Summary"],
        ["Story", "Label", "UniqueName", "Design Type", "Length", "Analysis Section"],
        ["", "", "", "", "m", ""],
        ["L1", "B1", "7", "Beam", 6.5, "B300x300"],
        ["L1", "B2", "8", "Beam", 4, "B400x700"],
        ["L1", "C1", "9", "Column", 3, "B300x300"],
        ["TABLE:  Frame Section Property Definitions - Concrete Rectangular"],
        ["Name", "Material", "Depth", "Width"],
        ["", "", "cm", "cm"],
        ["B300x300", "C", 50, 25],
        ["TABLE:  Material Properties - Concrete Data"],
        ["Material", "Fc"],
        ["", "kN/m²"],
        ["C", 28000],
        ["TABLE:  Frame Assignments - End Length Offsets"],
        ["Story", "Label", "Offset I", "Offset J"],
        ["", "", "mm", "mm"],
        ["L1", "B1", 200, 0],
    ]
    (first, second), notes = exported_beams([saved(tmp_path / "tables.xlsx", rows)], "SI")
    columns = ("Length", "bw", "h", "fc", "Left width", "Right width")
    assert [first.get(name) for name in columns] == [6500, 250, 500, 28, 400, None]
    assert [second.get(name) for name in columns[:3]] == [4000, None, None] and "1 of 2 rows" in notes[0]


def test_a_span_with_its_own_loads_is_in_doubt_if_the_model_runs_on(read):
    header = "Beam,Span,Story,Label,Dead,Live"
    assert "runs on" in read(header, "G,1,L1,B10,10,5")[0]["G"].load().unchecked[0]
    assert read(header, "G,1,L1,B10,10,5", "G,2,L1,B11,10,5")[0]["G"].load().unchecked == []


def test_offsets_give_a_drop_and_take_away_the_side_cover_of_a_column(read):
    plan = Plan((0, 0), (8, 0), (3, 6)).beam("G", (0, 0), (8, 0), "CARDINALPT 7")
    plan.beam("S", (3, 0), (3, 6), "OFFSETZI -0.1 OFFSETZJ -0.1", "Small")
    entries, _ = read("Beam,Story,Label,Length", "G,L1,G,8010", "S,L1,S,", model=plan)
    girder = entries["S"].load().supports[0].girder
    assert (girder.drop, girder.at, entries["G"].load().supports[0].breadth) == (100, 3003.75, 300)


def test_one_member_across_a_long_wall_is_one_beam(tmp_path):
    plan = Plan((0, 0), (16, 0)).wall("W", (5, 0), (11, 0)).beam("B1", (0, 0), (16, 0))
    (entry,) = read_project([], model=plan.saved(tmp_path)).entries
    assert supports(entry) == [("column", 0, 600), ("wall", 8000, 6000), ("column", 16000, 600)]


def test_a_template_leaves_to_the_setup_the_materials_that_it_gives(cli, tmp_path):
    (tmp_path / "notes.yaml").write_text("format: 1\nunits: US\nstories: {L2: {fc: 4000}}", encoding="utf-8")
    assert cli("template", "t.xlsx", "--model", MODEL, "--setup", "notes.yaml").returncode == 0
    header, *rows = CalamineWorkbook.from_path(str(tmp_path / "t.xlsx")).get_sheet_by_index(0).to_python()
    filled = {(row[header.index("Story")], bool(row[header.index("fc (psi)")])) for row in rows}
    assert filled == {("L1", True), ("L2", False), ("L3", True)}
