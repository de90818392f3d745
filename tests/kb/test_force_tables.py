import random

import pytest
import yaml
from table_files import SAMPLES, force_rows, saved, schedule_rows, with_cells

import beamcheck
from beamcheck.engine.errors import InputError

SCHEDULE, SPANS = SAMPLES / "schedule-for-forces.csv", schedule_rows("schedule-for-forces.csv")
TITLE, HEADER, UNITS, *DATA = force_rows()
COLUMN = {name: i for i, name in enumerate(HEADER)}


def outcome(report):
    """Inflection points are named by an x that the table's stations round."""
    own = (f for f in report.findings if f.clause[0] in "R0123456789")
    return [(f.clause, "" if "inflection" in f.subject else f.subject, f.status) for f in own]


EXPECTED = beamcheck.audit(SAMPLES / "schedule-for-forces.same.yaml")


def edited(label="B12", **changes):
    def row(cells):
        cells = list(cells)
        for name, change in changes.items() if cells[1] == label else ():
            cells[COLUMN[name]] = change(cells[COLUMN[name]])
        return cells

    return [TITLE, HEADER, UNITS, *map(row, DATA)]


@pytest.fixture
def audit(tmp_path):
    def run(rows, spans=SPANS, name="forces.csv", **options):
        return beamcheck.audit(saved(tmp_path / "s.csv", spans), forces=saved(tmp_path / name, rows), **options)

    return run


def test_the_sample_gives_the_verdicts_and_figures_of_its_beam_file():
    report = beamcheck.audit(SCHEDULE, forces=SAMPLES / "etabs-beam-forces.xlsx")
    assert outcome(report) == outcome(EXPECTED)
    hogging = max((f for f in report.findings if f.clause == "9.5.1.1(a)"), key=lambda f: f.demand)
    assert (hogging.demand, hogging.combination) == (pytest.approx(80 * 36 / 8, rel=1e-4), "1.2D+1.6L")
    notes = " ".join(report.notes)
    assert "used: 1.2D+1.6L; -1.0E+1.2D+1.0L." in notes and "without a span: B11 on Level 2; B12 on Level 2" in notes
    assert any(node.get("sheet") == "Element Forces - Beams" for _, node in report.proof(hogging).nodes(data=True))


def old_layout():
    rows = [[r[0], r[1], r[2], f"{r[3]} {r[5]}".strip(), *r[6:13]] for r in DATA]
    return [
        ["TABLE:  Beam Forces"],
        [*HEADER[:3], "Load Case/Combo", *HEADER[6:13]],
        ["", "", "", "", *UNITS[6:13]],
        *rows,
    ]


def sap2000():
    header = ["Frame", "Station", "OutputCase", "CaseType", "StepType", *HEADER[7:13]]
    units = ["Text", "m", "Text", "Text", "Text", *["Tonf"] * 3, *["Tonf-m"] * 3]
    rows = [[r[1], r[6], *r[3:6], *r[7:13]] for r in DATA if r[0] == "Level 1"]
    return [["TABLE:  Element Forces - Frames"], header, units, *rows]


@pytest.mark.parametrize("name", ["forces.csv", "forces.xlsx"])
@pytest.mark.parametrize("rows", [edited(), [row[:15] for row in edited()], old_layout(), sap2000()])
def test_each_layout(audit, rows, name):
    assert outcome(audit(rows, name=name)) == outcome(EXPECTED)


def test_semicolons_with_decimal_commas(tmp_path):
    rows = [[f"{cell:.3f}".replace(".", ",") if isinstance(cell, float) else cell for cell in row] for row in edited()]
    assert outcome(beamcheck.audit(SCHEDULE, forces=saved(tmp_path / "f.csv", rows, "utf-16", ";"))) == outcome(
        EXPECTED
    )


def test_a_beam_file_joins_by_storey_and_label_or_by_unique_name():
    data = yaml.safe_load((SAMPLES / "schedule-for-forces.same.yaml").read_text(encoding="utf-8"))
    for names in ({"story": "level 1", "labels": ["B11", "B12"]}, {"labels": [101, 102]}):
        joined = {**data, "beams": [data["beams"][0] | names | {"loads": None}]}
        assert outcome(beamcheck.audit(joined, forces=SAMPLES / "etabs-beam-forces.xlsx")) == outcome(EXPECTED)


def test_a_member_drawn_from_right_to_left_needs_reversed(audit):
    rows = edited(Station=lambda x: 6 - x, V2=lambda V: -V)
    assert outcome(audit(rows, with_cells(SPANS, 2, Reversed="yes"))) == outcome(EXPECTED)
    assert "correct Reversed" in " ".join(audit(rows).beams[0].notes)
    both = with_cells(with_cells(SPANS, 1, Reversed="yes"), 2, Reversed="yes")
    assert " ".join(audit(edited(), both).beams[0].notes).count("correct Reversed") == 2


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        (edited(Station=lambda x: 1.2 * x, M3=lambda M: 1.2 * M), "its length is 6000"),
        (edited(V2=lambda V: V / 9.81), "not the slope of M3"),
        (edited(V2=lambda V: -V), "not the slope of M3"),
        (edited(Beam=lambda _: "B99"), "no combination for B12"),
    ],
)
def test_a_join_in_doubt_leaves_its_span_without_forces(audit, rows, words):
    report = audit(rows)
    assert words in " ".join(report.beams[0].notes) and "Spans without forces: B2 span 2" in " ".join(report.notes)
    strength = [f for f in report.findings if f.clause.startswith("9.5.1.1") and (f.x or 0) > 6200]
    assert {f.status for f in strength} == {"undecided"}


def renamed(rows, **names):
    return [[names.get(cell, cell) if isinstance(cell, str) else cell for cell in row] for row in rows]


def test_without_case_types_a_beam_passes_only_on_evident_combinations(audit):
    dead = [row for i, row in enumerate(old_layout()) if i < 3 or row[3] == "Dead"]
    assert "Nothing shows" in " ".join(audit(renamed(dead, Dead="CM")).beams[0].notes)
    assert "Nothing shows" not in " ".join(audit(renamed(dead, Dead="CM"), combinations="CM").beams[0].notes)
    assert outcome(audit(renamed(old_layout(), **{"1.2D+1.6L": "E1"}), combinations="*E*1*")) == outcome(EXPECTED)
    assert "used: E1" in " ".join(audit(renamed(old_layout(), **{"1.2D+1.6L": "E1"})).notes)


def test_a_combination_with_no_case_type_is_not_dropped(audit):
    assert outcome(audit(renamed(edited(), Combination=""))) == outcome(EXPECTED)


def test_max_and_min_rows_must_come_in_pairs_and_agree_with_their_shear(audit):
    assert "-1.0E+1.2D+1.0L Max for B11" in " ".join(audit([r for r in edited() if "Max" not in r]).beams[0].notes)
    bounds = [row for i, row in enumerate(edited(M3=lambda M: M / 9.81)) if i < 3 or row[5]]
    assert "not the slope of M3" in " ".join(audit(bounds).beams[0].notes)


def test_a_mark_that_is_also_a_label_keeps_its_own_loads(audit):
    rows = with_cells(schedule_rows(), 1, Beam="B11", Label="")[:2]
    assert outcome(audit(edited(), rows)) == outcome(beamcheck.audit(SAMPLES / "schedule.csv").beams[0])


def test_cutoff_findings_name_their_combination(audit):
    measured = [f for f in audit(edited()).findings if f.clause in ("9.7.3.2", "9.7.3.3", "9.7.3.5")]
    names = {f.combination for f in measured if f.status != "not_applicable"}
    assert names and names <= {"1.2D+1.6L", "-1.0E+1.2D+1.0L"}


def test_small_forces_change_no_verdict_and_larger_ones_do(audit):
    def small(_):
        return 0.01

    assert audit(edited(P=small, T=small, V3=small, M2=small)).status == EXPECTED.status
    assert "fail" in {f.status for f in audit(edited(T=lambda _: 6.0)).findings if f.clause == "9.5.1.1(c)"}
    # P is tension when positive, which weakens the concrete in shear.
    pulled, pushed = (audit(edited(P=lambda _, P=P: P)).findings for P in (10.0, -10.0))
    pulled, pushed = ([f.capacity for f in found if f.clause == "9.5.1.1(b)"][-1] for found in (pulled, pushed))
    assert pushed - pulled == pytest.approx(0.75 * 2 * 98.0665 / (6 * 400 * 600) * 400 * 537.5, rel=1e-3)


def test_combinations_are_picked_by_pattern(audit):
    assert {f.combination for f in audit(edited(), combinations="-1.0e*").findings} == {None, "-1.0E+1.2D+1.0L"}
    with pytest.raises(InputError, match="no combination matches"):
        audit(edited(), combinations="ULS*")
    with pytest.raises(InputError, match="holds no combination"):
        audit([TITLE, HEADER, UNITS, *(row for row in DATA if row[3] == "Dead")])


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        ([["TABLE:  Concrete Beam Flexure Envelope - ACI 318-19"], ["Story", "Label", "Location"]], "Flexure Envelope"),
        ([["TABLE:  Concrete Beam Shear Envelope - ACI 318-19"], ["Story", "Label", "Location"]], "Shear Envelope"),
        ([["Concrete Design 2 - Beam Summary Data - ACI 318-05"], ["Story", "BayID", "AsTop"]], "Beam Summary Data"),
        ([["Beam", "Mu_max_kNm", "Vu_max_kN"], ["B11", 360, 300]], "peak values only"),
    ],
)
def test_tables_that_hold_too_little_are_refused_by_name(audit, rows, words):
    with pytest.raises(InputError, match=f"{words}.*Element Forces - Beams"):
        audit(rows)


def test_missing_units_and_bad_cells_are_named(audit):
    with pytest.raises(InputError, match="unit is not given"):
        audit([TITLE, HEADER, *DATA])
    beam = audit(edited(M3=lambda M: "#REF!" if M == 0 else M)).beams[0]
    assert beam.status == "error" and "cell M" in beam.message


@pytest.mark.parametrize("seed", range(4))
def test_no_damaged_table_breaks_the_reader_or_the_audit(audit, seed, monkeypatch):
    monkeypatch.setenv("BEAMCHECK_DEBUG", "1")
    rng = random.Random(seed)
    for _ in range(30):
        rows = [TITLE, HEADER, UNITS, *(row for row in DATA if row[0] == "Level 1" and row[3] != "Dead")]
        for _ in range(rng.randint(1, 4)):
            i = rng.choice((rng.randrange(3), *rng.sample(range(len(rows)), 4)))
            rows[i] = list(rows[i][: rng.choice((16, 16, 16, 7))])
            rows[i][rng.randrange(len(rows[i]))] = rng.choice(
                ("", "nan", "1e308", "-3", "x", "Max", "B11", "0", "TABLE:")
            )
        try:
            assert audit(rows).beams
        except InputError as error:
            assert error.location
