"""Schedules as offices write them. Each expected bar, zone and load is worked out from the cells by arithmetic."""

import datetime
import json
from dataclasses import replace

import openpyxl
import pytest
from made_up_schedules import TYPICAL, audited, bars, data, project, zones

import beamcheck
from beamcheck.engine.errors import InputError
from beamcheck.kb.audit import open_pack
from beamcheck.kb.model import as_data
from beamcheck.kb.readers.entry import Question
from beamcheck.kb.readers.project import read_project
from beamcheck.kb.readers.schedule.drafting import draft_setup
from beamcheck.schemas import json_schema


@pytest.mark.parametrize(
    ("written", "meant"),
    [
        *((text, [(3, "D20", 1)]) for text in ("3-20mm", "3-20Ø", "3 - 20 mm Ø", "3-DB20", "3 20mm", "3N20", "3Ø20mm")),
        ("(3) #7", [(3, "#7", 1)]),
        ("3-HD22", [(3, "D22", 1)]),
        ('3Ø3/4"', [(3, "No.6", 1)]),
        ("3Ø¾″", [(3, "No.6", 1)]),
        ('2Ø1" / 2Ø5/8"', [(2, "No.5", 2), (2, "No.8", 1)]),
        ('2Ø1 1/4"+1Ø1 3/8"', [(1, "No.11", 1), (2, "No.32", 1)]),
        ("3Ø25/2Ø16", [(2, "D16", 2), (3, "D25", 1)]),
        ("4-20M", [(4, "D19.5", 1)]),
        ("/2-D20", [(2, "D20", 2)]),
        ("0/2-D20", [(2, "D20", 2)]),
    ],
)
def test_bars_in_each_notation(files, written, meant):
    assert [bar[:3] for bar in bars(data(files({"Top": written})))] == meant


@pytest.mark.parametrize("written", ["320mm", "3-21M", "3-D", "3-D20++", "D20", "3-#12+2-#4"])
def test_what_is_no_set_of_bars_costs_only_its_beam(files, written):
    first, second = audited(files({"Top": written}, {"Beam": "B2"})).beams
    assert (first.status, second.status) == ("error", "pass") and "cell M2" in first.message


@pytest.mark.parametrize(
    ("cells", "meant"),
    [
        ({"Stirrups": "T10@150 (4 legs)"}, [(4, "D10", 150, 300, 6700)]),
        ({"Stirrups": "10mm @ 15 cm o.c."}, [(2, "D10", 150, 300, 6700)]),
        ({"Stirrups": '#3@4 1/2"'}, [(2, "#3", 114.3, 300, 6700)]),
        *(
            ({"Stirrups": text}, [(2, size, 100, 350, 950), (2, size, 200, 950, 6050), (2, size, 100, 6050, 6650)])
            for text, size in (
                ("D10: 1@50, 6@100, rest@200", "D10"),
                ("10mmØ 1@50, 6@100, rest @ 200 o.c.", "D10"),
                ('Ø3/8": 1@.05, 6@0.10, Rto. @.20', "No.3"),
            )
        ),
        (
            {"Stirrups": "Ø8/10/20 cm", "End zone": "2h"},
            [(2, "D8", 100, 300, 1500), (2, "D8", 200, 1500, 5500), (2, "D8", 100, 5500, 6700)],
        ),
        (
            {"Stirrups": "D10@200", "Left stirrups": "D12@100", "Left zone": "ln/4"},
            [(2, "D12", 100, 300, 1900), (2, "D10", 200, 1900, 6700)],
        ),
        ({"Stirrups": "D10: 1@50, 40@100, rest@200"}, [(2, "D10", 100, 350, 6650)]),
    ],
)
def test_stirrups_in_each_notation(files, cells, meant):
    assert zones(data(files(cells))) == meant


def test_sizes_materials_supports_and_units_as_they_are_written(files):
    cells = {"bw": None, "h": None, "Size": "35x55", "fc": "C30/37", "fy": "Grade 60", "fyt": "2800 kg/cm2"}
    cells |= {"Dead": "2 t/m", "Left support": "beam", "Right support": "Wall", "End hooks": "STD"}
    beam = data(files(cells | {"Side bars": "T12@200 EF", "Side bar hooks": 90}))
    assert (beam["section"], beam["concrete"]) == ({"bw": 350, "h": 550, "cover": 40}, {"fc": 30})
    assert beam["steel"] == {"fy": 420, "fyt": pytest.approx(2800 * 0.0980665)}
    assert beam["loads"][0]["w"] == pytest.approx(2 * 9.80665)
    assert [support["kind"] for support in beam["supports"]] == ["girder", "wall"]
    assert beam["bars"][0]["hooks"] == {"start": 90, "end": 90}
    # 430 mm between the corner bars needs two more to keep within 200.
    assert (beam["side_bars"][0]["count"], beam["side_bars"][0]["size"]) == (2, "D12")
    assert beam["side_bars"][0]["hooks"] == {"start": 90, "end": 90}
    mixed = data(files({"fc": None, "fy": None, "fyt": None, "Material": "C28;Fy414;Fy276"}))
    assert (mixed["concrete"], mixed["steel"]) == ({"fc": 28}, {"fy": 414, "fyt": 276})


def totals(face, *cells):
    return {face: None, **dict(zip((f"{face} left", f"{face} mid", f"{face} right"), cells, strict=True))}


def test_totals_run_through_as_far_as_neighbours_have_them_in_common(files):
    lengths = {"Top ends length": 1500, "Bottom ends length": 1000, "Bottom mid length": 4000, "End hooks": "none"}
    first = {"Span": 1, **totals("Top", "3-D20", "2-D20", "5-D20/2-D20"), **totals("Bottom", "4-D20", "2-D20", "2-D20")}
    second = {
        "Span": 2,
        **totals("Top", "4-D20/2-D20", "3-D20", "3-D20"),
        **totals("Bottom", "2-D20", "5-D20", "3-D20"),
    }
    beam = data(files(first | lengths, second | lengths))
    assert bars(beam) == [
        (1, "D20", 1, -260, 1800),
        (1, "D20", 1, 5200, 7260),
        (1, "D20", 1, 5200, 8800),
        (1, "D20", 1, 5200, 14260),
        (2, "D20", 1, -260, 14260),
        (2, "D20", 2, 5200, 8800),
    ]
    assert bars(beam, "bottom") == [
        (1, "D20", 1, 8500, 14260),
        (2, "D20", 1, -260, 1300),
        (2, "D20", 1, -260, 14260),
        (2, "D20", 1, 8500, 12500),
    ]


def test_through_bars_in_common_run_through_but_not_past_a_step_in_the_soffit(files):
    beam = data(files({"Span": 1, "Top": "3-D16"}, {"Span": 2, "Top": "2-D16", "h": 500}))
    assert bars(beam) == [(1, "D16", 1, -260, 7260), (2, "D16", 1, -260, 14260)]
    assert bars(beam, "bottom") == [(4, "D20", 1, -260, 7260), (4, "D20", 1, 6740, 14260)]


def test_side_bars_in_common_run_through(files):
    beam = data(files({"Span": 1, "Side bars": "2-D12"}, {"Span": 2, "Side bars": "1-D12"}))
    assert [(bar["count"], bar["from"], bar["to"]) for bar in beam["side_bars"]] == [(1, -260, 14260), (1, -260, 7260)]


def test_a_cut_length_is_never_invented(files):
    cells = {"Dead": 40, "Live": 20, **totals("Top", "5-D20", "3-D20", "5-D20")}
    [beam] = audited(files(cells)).beams
    assert {f.status for f in beam.findings} & {"fail", "undecided"} == {"undecided"}
    assert any("from the span's left face" in f.message for f in beam.findings if f.status == "undecided")
    assert audited(files(cells | {"Top ends length": "0.3ln"})).status == "pass"
    assert audited(files(cells | totals("Top", "4-D20", "3-D20", "4-D20"))).status == "fail"


HEAVY = {"Dead": 40, "Live": 20, "Top": "5-D20"}
# The cells, the setting, the sense that passes, the sense that fails, and a change under which both pass.
TWO_SENSES = [
    (
        {
            "Dead": 70,
            "Live": 30,
            "Top": "5-D25",
            "Bottom": "5-D25",
            "h": 800,
            "Support width": 900,
            "Stirrups": "#8@260",
        },
        "hash",
        "astm",
        "mm",
        {"Dead": 5, "Stirrups": "#8@150"},
    ),
    (
        HEAVY | {"Top": "3-D20", "Top ends": "4-D20", "Top ends length": "0.3ln"},
        "support_bars",
        "extra",
        "total",
        {"Dead": 20},
    ),
    (HEAVY | {"Top": "4T16 + 3T16", "Dead": 39.5}, "plus", "sizes", "layers", {"Dead": 20}),
    (HEAVY | {"Stirrups": "2D8@250"}, "stirrup_count", "hoops", "legs", {"Dead": 10, "Live": 10}),
    (
        HEAVY | {"bw": None, "h": None, "Size": "600x400"},
        "size",
        "depth_first",
        "width_first",
        {"Dead": 5, "Live": 5, "Length (mm)": 6000},
    ),
]


@pytest.mark.parametrize(("cells", "setting", "passes", "fails", "eased"), TWO_SENSES)
def test_two_readings_two_audits(files, cells, setting, passes, fails, eased):
    [beam] = audited(files(cells)).beams
    assert beam.status == "undecided"
    assert all(f"{setting}:" in f.message for f in beam.findings if f.status == "undecided")
    for sense, status in ((passes, "pass"), (fails, "fail")):
        assert audited(files(cells, setup=f"notation: {{{setting}: {sense}}}")).status == status
    [beam] = audited(files(cells | eased)).beams
    assert beam.status == "pass" and "the verdicts are the same" in beam.assumptions[0]
    assert audited(files(cells | {"Live": 160})).status == "fail"


@pytest.mark.parametrize(("other", "size"), [("4-#20", "D8"), ("4-#7", "#8")])
def test_a_size_elsewhere_in_the_file_settles_the_hash(files, other, size):
    entry = project(files({"Stirrups": "#8@150"}, {"Beam": "B2", "Top": other})).entries[0]
    assert (entry.data["stirrups"][0]["size"], entry.readings) == (size, ())


def test_an_end_zone_that_is_not_given_matters_only_where_it_would_change_the_verdict(files):
    assert audited(files({"Stirrups": "D10/100/250"})).status == "pass"
    [beam] = audited(files(HEAVY | {"Stirrups": "D8/100/250"})).beams
    assert beam.status == "undecided" and any("End zone" in f.missing for f in beam.findings)


def test_plain_main_bars_and_unread_steel_leave_the_beam_undecided(files):
    assert audited(files({"Top": "4R20"})).status == "undecided"
    weak = HEAVY | {"Top": "3-D20"}
    assert audited(files(weak)).status == "fail"
    for cells in ({}, weak):
        assert audited(files(cells | {"Bastones": "2-D20"})).status == "undecided"
    assert audited(files(weak | {"Bastones": "2-D20"}, setup="columns: {Bastones: ignore}")).status == "fail"


LAYERED = [
    ["梁表"],
    ["層", "名", "斷面", "主", "", "", "箍", "跨"],
    ["", "", "", "左", "中", "右", "", "cm"],
    ["2F", "G1", "40x60", "4-#7", "2-#7", "4-#7", "2#3@15", 700],
    ["", "", "", "2-#7", 0, 0],
    [],
    ["", "", "", "3-#7", "3-#7", "3-#7"],
    ["3F", "G1", "40x60", "3-#7", "3-#7", "3-#7", "#3@15", 700],
    ["", "", "", 0, 0, 0],
    ["", "", "", "2-#7", "2-#7", "2-#7"],
    ["", "", "", "3-#7", "3-#7", "3-#7"],
    ["合計", "", "", "", "", "", "", 1400],
]
LAYERED_SETUP = """project: {name: Tower, revision: 010}
columns: {層: Story, 名: Beam, 斷面: Size,
  主 左: Left bars, 主 中: Mid bars, 主 右: Right bars, 箍: Stirrups (cm), 跨: Length}
layers: [top 1, top 2, bottom 2, bottom 1]
notation: {stirrup_count: hoops}
defaults: {Cover: 4 cm, Support: column, Support width: 600, fc: 28, Top ends length: ln/4, Girder depth: 800}
stories:
  3F, 4F: {fc (kgf/cm2): 350}"""


@pytest.mark.parametrize("name", ["s.csv", "s.xlsx"])
def test_rows_as_layers_under_a_stacked_header_in_another_script(files, name):
    found = project(files(rows=LAYERED, setup=LAYERED_SETUP, name=name))
    second, third = (as_data(entry.load()) for entry in found.entries)
    assert (second["id"], third["id"], found.title) == ("2F/G1", "3F/G1", {"name": "Tower", "revision": "010"})
    assert bars(second) == [
        (2, "#7", 1, -260, 1900),
        (2, "#7", 1, -260, 7260),
        (2, "#7", 1, 5100, 7260),
        (2, "#7", 2, -260, 1900),
    ]
    assert (bars(second, "bottom"), zones(second)) == ([(3, "#7", 1, -260, 7260)], [(4, "#3", 150, 300, 6700)])
    assert bars(third, "bottom") == [(2, "#7", 2, -260, 7260), (3, "#7", 1, -260, 7260)]
    assert (second["concrete"]["fc"], third["concrete"]["fc"]) == (28, pytest.approx(34.323, abs=1e-3))
    layer_two = next(i for i, bar in enumerate(second["bars"]) if bar.get("layer"))
    assert found.entries[0].locate(("bars", layer_two, "count")).cell == "D5"
    notes = " ".join(found.notes)
    assert "row of totals" in notes and "主 中 = Mid bars" in notes and "beam 2F/G1 is read thus" in notes


def test_a_span_that_lacks_a_row_costs_only_itself(files):
    rows = [*LAYERED[:4], *LAYERED[6:]]
    first, second = project(files(rows=rows, setup=LAYERED_SETUP)).entries
    assert "4 layers are listed" in str(first.error) and second.error is None


def test_rows_whose_layers_are_named(files):
    head = {"Top": None, "Bottom": None, "Layer": "T1", "Bars": "3-D20"}
    blank = dict.fromkeys(TYPICAL, "")
    beam = data(files(head, blank | {"Layer": "B2", "Bars": "2-D16"}, blank | {"Layer": "Bottom 1", "Bars": "4-D16"}))
    assert [bar[:3] for face in ("top", "bottom") for bar in bars(beam, face)] == [
        (3, "D20", 1),
        (2, "D16", 2),
        (4, "D16", 1),
    ]


def test_a_default_is_an_assumption_cited_by_its_line_and_a_cell_overrides_it(files):
    given = files({"Cover": ""}, {"Beam": "B2", "Cover": 50}, setup="defaults:\n  Cover: 40\n  Top ends length: 900")
    report = audited(given)
    assert [[text for text in beam.assumptions if "setup.yaml" in text] for beam in report.beams] == [
        [f"Cover is 40 ({given['setup']}:3)"],
        [],
    ]
    entries = project(given).entries
    assert (entries[0].locate(("section", "cover")).line, entries[1].data["section"]["cover"]) == (3, 50)


def test_a_neighbours_cell_outranks_a_default_and_a_blank_is_no_value(files):
    spans = ({"Span": 1, "Support width": "0", "Right width": 800}, {"Span": 2, "Support width": "0"})
    beam = data(files(*spans, setup="blanks: {Support width: 0}\ndefaults: {Left width: 500, Right width: 500}"))
    assert [support["width"] for support in beam["supports"]] == [500, 800, 500]


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        ("defaults:\n  Covr: 40", 3, "Did you mean Cover"),
        ("defaults:\n  Cover: 40\n  Left support: colum", 4, "use one of simple"),
        ("defaults: {Cover: thick}", 2, "not a finite number"),
        ("defaults: {Cover: 37,5}", 2, "splits a value"),
        ("defaults:\n  Cover (kN): 4", 3, "not a unit of length"),
        ("defaults:\n  Stirrups: #3@6", 3, "quotes"),
        ("stories:\n  L2:\n    Top mid: 3", 4, "not a set of bars"),
        ("columns: {Viga: Bean}", 2, "Did you mean Beam"),
        ("notation: {hash: metric}", 2, "use one of astm, mm"),
        ("layers: [top 1, middle]", 2, "not a layer"),
        ("default: {Cover: 40}", 2, "Did you mean defaults"),
        ("defaults: [40]", 2, "keys and values"),
        ("defaults: {Cover: [40]}", 2, "one value"),
        ("units: SI\n\tcode: x", 3, "not valid YAML"),
        ("units: SI\ncode: aci318-99", 3, "aci318-"),
    ],
)
def test_a_bad_setup_is_refused_with_line_cause_and_cure(files, text, line, words):
    with pytest.raises(InputError) as raised:
        audited(files(setup=text))
    assert (raised.value.location.file[-10:], raised.value.location.line) == ("setup.yaml", line)
    assert words.lower() in str(raised.value).lower() and raised.value.cure


def workbook(path, sheets, hidden=()):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, spans in sheets.items():
        sheet = book.create_sheet(name)
        sheet.sheet_state = "hidden" if name in hidden else "visible"
        for row in (list(TYPICAL | spans[0]), *(list((TYPICAL | span).values()) for span in spans)):
            sheet.append(row)
    book.save(path)
    return path


def test_sheets_join_only_where_span_numbers_run_on_and_hidden_ones_are_skipped(tmp_path):
    sheets = {"L1": [{"Span": 1}], "L1 more": [{"Span": 2}], "L2": [{"Span": 1}], "Old": [{"Span": 1}]}
    path = workbook(tmp_path / "s.xlsx", sheets, hidden=["Old"])
    found = read_project([path])
    assert [(entry.id, entry.load().span_count) for entry in found.entries] == [("L1/B1", 2), ("L2/B1", 1)]
    assert any("Old is hidden" in note for note in found.notes)
    (tmp_path / "setup.yaml").write_text("format: 1\nsheets: {L2: {Frame: ordinary}}")
    [entry] = read_project([path], setup=tmp_path / "setup.yaml").entries
    assert (entry.id, entry.load().frame) == ("B1", "ordinary")


def test_a_repeated_mark_is_one_beam_unless_the_setup_says_otherwise(files):
    [joined] = project(files({}, {})).entries
    assert "repeated_marks" in joined.notes[0]
    assert [e.id for e in project(files({}, {}, setup="notation: {repeated_marks: beams}")).entries] == [
        "B1 (1)",
        "B1 (2)",
    ]


def test_one_mark_under_two_captions_is_two_beams_and_rows_far_apart_are_in_doubt(files):
    head, row = list(TYPICAL), list(TYPICAL.values())
    floors = project(files(rows=[["Level 1"], head, row, ["Level 2"], head, row]))
    assert [entry.id for entry in floors.entries] == ["Level 1/B1", "Level 2/B1"]
    assert [beam.status for beam in audited(files({}, {"Beam": "B2"}, {})).beams] == ["undecided", "pass"]


def test_headers_split_over_two_rows_or_with_hints_among_their_units(files):
    names = [name.removesuffix(" (mm)") for name in TYPICAL]
    hints = {"Length": "mm", "bw": "mm", "h": "mm", "Top": "no. and size", "Stirrup hook": "degrees"}
    split = {"Beam": "Mark", "Length": "（mm）", "Top": "through", "Bottom": "through"}
    for lower in (hints, split):
        assert data(files(rows=[names, [lower.get(name, "") for name in names], list(TYPICAL.values())])) == data(
            files()
        )


def test_a_clear_span_and_side_bars_that_may_count_both_faces(files):
    [entry] = project(files({"Length (mm)": None, "Clear span (m)": 6.4, "SFR": "4T12"})).entries
    assert entry.data["supports"][1]["x"] == 7000
    assert [e.data["side_bars"][0]["count"] for e in (entry, *dict(entry.other_readings()).values())] == [4, 2]


def test_what_is_missing_is_named_by_its_column(files):
    [beam] = audited(files({"Length (mm)": None, "Span": "7 m", "fc": None, "Cover (mm)": 40, "Cover": None})).beams
    assert beam.status == "undecided" and beam.notes[-1].endswith("defaults: fc.")


def test_readings_that_change_different_keys_are_also_tried_together(files):
    [entry] = project(files({"Top": "2T20+2T16"})).entries
    turned = replace(entry, data=entry.data | {"reversed": [True]})
    readings = entry.with_reading(Question("it runs right", "it runs left", "Reversed"), turned).other_readings()
    found = {(other.data["bars"][2].get("layer", 1), "reversed" in other.data) for _, other in readings}
    assert found == {(2, False), (1, True), (2, True)}


def test_a_report_takes_its_title_from_the_setup_and_lists_only_the_gaps_that_could_matter(files):
    report = audited(files(setup="project: {name: Tower}"))
    assert report.project == {"name": "Tower"}
    assert set() < report.not_covered.keys() < open_pack(report.code).not_covered.keys()


def test_columns_for_laps_ties_storeys_and_loads(files):
    cells = {"Support": "column", "Storey below": "3.5 m", "Column ties": "4L-D10@100", "Top lap": "50db@mid"}
    cells |= {"Bottom lap": "coupler type 2@1500", "Point loads": "D 50@3000; L 30@L/2", "Dead": "0 to 30"}
    cells |= {"SDL (kN/m2)": 2, "Tributary width": "3 m", "Left E moment": 150, "Right E moment": -150}
    beam = data(files(cells))
    assert beam["supports"][1]["ties"] == {"size": "D10", "legs": 4, "count": 5, "spacing": 100}
    assert beam["supports"][0]["below"] == {"height": 3500}
    assert bars(beam) == [(4, "D20", 1, -260, 4000), (4, "D20", 1, 3000, 7260)]
    assert [bar.get("hooks") for bar in beam["bars"]] == [{"start": 90}, {"end": 90}] * 2
    assert beam["laps"] == [{"bars": ["a", "b"], "kind": "mechanical", "type": 2}, {"bars": ["t", "u"]}]
    assert beam["loads"] == [
        {"case": "D", "w": 0, "w_end": 30},
        {"case": "D", "q": 2, "tributary": 3000, "span": 1},
        {"case": "L", "w": 8},
        {"case": "D", "P": 50, "x": 3000},
        {"case": "L", "P": 30, "x": 3500},
        {"case": "E", "span": 1, "M_left": 150, "M_right": -150},
    ]


def test_a_change_is_told_as_the_edit_of_a_cell(files):
    cells = totals("Top", "5-D20", "3-D20", "3-D20") | {"Largo (cm)": 90, "bw": None, "h": None, "Size": "40x60"}
    [entry] = project(files(cells, setup="columns: {Largo: Top left length}")).entries

    def edits(changes):
        found = entry.in_cells(changes)
        return found and [str(change) for change in found]

    assert edits({("bars", 2, "end"): 1480.0}) == ["Largo (T2): 90 → 118"]
    assert edits({("bars", 2, "count"): 3}) == ["Top left (Q2): 5-D20 → 6-D20"]
    assert edits({("bars", 2, "size"): "D25"}) == ["Top left (Q2): 5-D20 → 3-D20+2-D25"]
    assert edits({("stirrups", 0, "spacing"): 125.0}) == ["Stirrups (L2): D10@150 → D10@125"]
    assert edits({("section", "h"): 650.0}) == ["Size (U2): 40x60 → 40 x 65"]
    assert edits({("bars", 1, "end"): 7000.0}) is None


SPANISH = [
    ["CUADRO DE VIGAS", datetime.date(2026, 3, 8)],
    ["Viga", "Sección", "Luz", "Superior", "", "", "Inferior", "Estribos"],
    ["", "", "", "Izq.", "Centro", "Der.", "", ""],
    ["V-1", "40x60", 7, "5Ø20", "3Ø20", "5Ø20", "4Ø20", "Ø10@15"],
]


def test_a_draft_needs_only_its_empty_values_filled(files, tmp_path):
    path = files(rows=SPANISH, name="s.xlsx")["path"]
    with pytest.raises(InputError, match="beamcheck setup"):
        beamcheck.audit(path)
    draft = draft_setup(path, None)
    for key, value in {"Support": "fixed", "Support width": 600, "Cover": 40, "Top ends length": 1500}.items():
        assert f"\n  {key}: " in draft
        draft = draft.replace(f"\n  {key}: ", f"\n  {key}: {value} ")
    (tmp_path / "setup.yaml").write_text(draft, encoding="utf-8")
    beam = data({"path": path, "setup": tmp_path / "setup.yaml"})
    assert bars(beam) == [(2, "D20", 1, -260, 1800), (2, "D20", 1, 5200, 7260), (3, "D20", 1, -260, 7260)]
    assert (beam["section"]["h"], zones(beam)) == (600, [(2, "D10", 150, 300, 6700)])


def test_converting_does_not_settle_a_question(files, cli, tmp_path):
    assert cli("convert", files(TWO_SENSES[2][0])["path"], "-o", "b.yaml").returncode == 0
    assert beamcheck.audit(tmp_path / "b.yaml").status == "undecided"


def test_the_commands_keep_a_setup_safe_and_exit_2_on_a_bad_one(files, cli, tmp_path):
    given = files(setup="defaults: {Covr: 40}")
    assert cli("setup", given["path"], "-o", given["setup"]).returncode == 2
    refused = cli("convert", given["path"], "--setup", given["setup"])
    assert refused.returncode == 2 and "setup.yaml:2" in refused.stderr
    assert "support_bars" in json.dumps(json_schema("setup"))
