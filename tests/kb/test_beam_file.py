"""Beam files as people type and save them, and the errors for those that cannot be read."""

import json
import random

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st
from simple_beams import beam_file, sound

import beamcheck
from beamcheck.engine.errors import InputError
from beamcheck.kb.model import BeamFile, as_data, parse_size
from beamcheck.kb.model.quantities import Refused, parse_quantity
from beamcheck.kb.readers.beam_file.writer import dump_beam_file
from beamcheck.kb.readers.project import read_project

TEXT = """\
format: 1
units: SI
beams:
  - id: B1
    section: {bw: 300, h: 600, cover: 40}
    concrete: {fc: 28}
    steel: {fy: 420, fyt: 420}
    supports:
      - {id: A, x: 0, width: 400, kind: simple}
      - {id: B, x: 7000, width: 400, kind: simple}
    loads:
      - {case: D, w: 20.5}
    bars:
      - {mark: a, face: bottom, count: 3, size: D25, from: -160, to: 7160}
      - {mark: t, face: top, count: 2, size: D12, from: -160, to: 7160}
    stirrups:
      - {from: 200, to: 6800, size: D10, legs: 2, spacing: 200, shape: closed, hook: 135}
"""


@pytest.fixture
def read(tmp_path):
    def first_beam(content, name="beams.yaml"):
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_project([tmp_path / name]).entries[0].load()

    return first_beam


@pytest.mark.parametrize(
    ("text", "kind", "units", "value"),
    [
        ("7.1 m", "length", "SI", 7100),
        ("24'-6\"", "length", "US", 294),
        ("24′ 6½″", "length", "US", 294.5),
        ('1 1/2"', "length", "SI", 38.1),
        ("24 ft", "length", "SI", 7315.2),
        ("4 ksi", "stress", "US", 4000),
        ("280 kgf/cm²", "stress", "SI", 27.45862),
        ("2 tonf-m", "moment", "SI", 19.6133),
        ("12 kip-in", "moment", "US", 1),
        ("500 plf", "line load", "US", 0.5),
        ("۷٫۵ m", "length", "SI", 7500),
        ("٦٠٠", "length", "SI", 600),
        ("12,5", "length", "SI", 12.5),
        ("1,200.5", "length", "SI", 1200.5),
        ("7\u00a0000", "length", "SI", 7000),
        ("−160", "length", "SI", -160),
    ],
)
def test_quantities(text, kind, units, value):
    assert parse_quantity(text, kind, units) == pytest.approx(value)


@pytest.mark.parametrize(
    ("text", "units", "db", "area"),
    [
        *((name, "SI", 25, 490.87) for name in ("D25", "Ø25", "ø25", "Φ25", "φ۲۵", "T25", "d 25")),
        *((name, "SI", 25.4, 510) for name in ("#8", "No.8", "No.25", "no 25")),
        ("No.10", "SI", 9.5, 71),
        ("No.10", "US", 1.27, 1.27),
        ("No.25", "US", 1.0, 0.79),
    ],
)
def test_bar_sizes(text, units, db, area):
    size = parse_size(text, units)
    assert (size.db, size.area) == pytest.approx((db, area), rel=1e-4)


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("cover: 40", "cover: 40, h: 500", 5, "appears twice"),
        ("cover: 40", "covr: 40", 5, "Did you mean cover?"),
        ("fc: 28", "fc: .nan", 6, "not a finite number"),
        ("fc: 28", "fc: NaN", 6, "not a finite number"),
        ("fc: 28", "fc: 4000", 6, "read as MPa"),
        ("fc: 28", "fc: 28 kN", 6, "not a unit of stress"),
        ("fc: 28", "fc: true", 6, "not a finite number"),
        ("x: 7000", "x: 7", 10, "a span of 7 mm"),
        ("x: 7000", "x: 7,000", 10, "ambiguous"),
        ("x: 7000", "x: '7,000'", 10, "ambiguous"),
        ("id: B,", "id: A,", 10, "used twice"),
        ("mark: t", "mark: a", 15, "used twice"),
        ("size: D25", "size: #8", 14, "YAML comment"),
        ("size: D25", "size: '#10'", 14, "ambiguous"),
        ("count: 3", "count: 2.5", 14, "whole number"),
        ("D25, from: -160", "D25, from: -260", 14, "outside the beam"),
        ("D25, from: -160", "D25, depth: 700, from: -160", 14, "outside its half"),
        ("to: 6800", "to: 100", 17, "from less than to"),
        ("w: 20.5}", "w: 20.5}\n      - {case: U, w: 9}", 13, "beside unfactored"),
        ("w: 20.5", "P: 20.5", 12, "takes x"),
        ("bw: 300, ", "", 5, "no default"),
        ("format: 1", "format: 2", 1, "newer"),
        ("units: SI", "units: metric", 2, "SI, US"),
        ("fc: 28", "fc: !!python/object/apply:os.getcwd []", 6, "not allowed"),
        ("  - id", "\t- id", 4, "not valid YAML"),
    ],
)
def test_bad_input_names_file_line_cause_and_cure(read, old, new, line, words):
    with pytest.raises(InputError) as caught:
        read(TEXT.replace(old, new))
    assert f"beams.yaml:{line}: " in str(caught.value) and words in str(caught.value)
    assert caught.value.cure


def test_one_bad_beam_costs_only_itself_and_shows_all_its_errors():
    bad = sound("bad", concrete={"fc": 0.1}, steel={"fy": "x"})
    report = beamcheck.audit(beam_file(bad, sound("good"), sound("good")))
    assert [beam.status for beam in report.beams] == ["error", "pass", "error"]
    assert len(report.beams[0].message.splitlines()) == 2


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252"])
@pytest.mark.parametrize("suffix", ["yaml", "json"])
def test_encodings(read, encoding, suffix):
    text = TEXT.replace("B1", "Träger").replace("D25", "Ø25").replace("\n", "\r\n")
    text = json.dumps(yaml.safe_load(text), ensure_ascii=False, indent="\t") if suffix == "json" else text
    assert read(text.encode(encoding), f"b.{suffix}") == read(TEXT.replace("B1", "Träger"))


@pytest.mark.parametrize(
    ("name", "page"), [("Балка первая", "cp1251"), ("كمرة رئيسية", "cp1256"), ("Poutre à côté", "cp1252")]
)
def test_names_in_windows_code_pages(read, name, page):
    assert read(TEXT.replace("B1", name).encode(page)).id == name


def test_letter_case_and_stray_spaces_do_not_matter(read):
    typed = (
        TEXT.replace("kind: simple", "Kind:  SIMPLE ").replace("case: D", "CASE: d").replace("units: SI", "Units: si")
    )
    assert read(typed) == read(TEXT)


@pytest.mark.parametrize("name", ["010", "no", "1e3", "3:30", "1.10"])
def test_an_id_stays_as_it_was_typed(read, name):
    assert read(TEXT.replace("B1", name)).id == name


def test_json_errors_have_lines_too(read):
    text = json.dumps(yaml.safe_load(TEXT), indent=1)
    line = text[: text.index('"fc"')].count("\n") + 1
    for bad in ('"fc": NaN', '"fc": 28, "fc": 30', '"fc": 28,,'):
        with pytest.raises(InputError, match=f"b.json:{line}: "):
            read(text.replace('"fc": 28', bad), "b.json")


def test_the_tips_of_overhangs():
    def tips(**ends):
        beam = BeamFile.model_validate(beam_file(sound(**ends))).beams[0]
        return beam.left_tip, beam.right_tip

    assert tips(length=9000) == (None, 9000)
    assert tips(start=-1500, length=9000) == (-1500, 9000)
    assert tips(start=-1500, end=9000) == (-1500, 9000)
    # Nothing is drawn beyond -1500 + 8700, so this length cannot be the tip's x.
    assert tips(start=-1500, length=8700) == (-1500, None)


def test_a_file_that_is_written_reads_back_the_same(read):
    model = BeamFile.model_validate(beam_file(sound("no: #1, «б»", length=9000)))
    assert as_data(read(dump_beam_file(model))) == as_data(model.beams[0])


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("a: " + "[" * 100, "nest deeper"),
        (
            "a0: &a0 [1, 1]\n" + "".join(f"a{i + 1}: &a{i + 1} [*a{i}, *a{i}, *a{i}, *a{i}]\n" for i in range(20)),
            "aliases",
        ),
        (
            TEXT.replace("    loads:", "      - {id: C, x: 1, width: 400, kind: simple}\n" * 200 + "    loads:"),
            "limit of 101",
        ),
        ("a: [" + "1," * 100_001 + "]", "longer than the limit"),
        ("".join(f"k{i}: 1\n" for i in range(10_001)), "more keys"),
        ("a: [" + "1," * 6_000_001 + "]", "6,000,000 values"),
    ],
    ids=["nesting", "aliases", "spans", "items", "keys", "values"],
)
def test_limits(read, text, words):
    with pytest.raises(InputError, match=words):
        read(text)


@pytest.mark.parametrize(
    ("most", "lengthening", "more", "words"),
    [(77, 1, {}, "3,003 pairs of bar groups lap"), (300, -1, {"frame": "special"}, "45,150 pairs of bar groups share")],
)
def test_too_many_pairs_of_bar_groups_are_refused(most, lengthening, more, words):
    def validated(count):
        data = yaml.safe_load(TEXT)
        bar = {"face": "bottom", "count": 1, "size": "D12"}
        bars = [bar | {"mark": f"b{i}", "from": i, "to": 5000 + lengthening * i} for i in range(count)]
        return BeamFile.model_validate(data | {"beams": [data["beams"][0] | more | {"bars": bars}]})

    assert len(validated(most).beams[0].bars) == most
    with pytest.raises(ValueError, match=words):
        validated(most + 1)


@settings(derandomize=True, max_examples=400, deadline=None, database=None)
@given(st.text("0123456789.,-+eE /'\"mftinkNPa#DNoØ۵½²", max_size=14) | st.text(max_size=8))
def test_no_text_breaks_the_parsers_of_quantities_and_sizes(text):
    for parse in (lambda: parse_quantity(text, "length", "US"), lambda: parse_size(text, "SI").db):
        try:
            assert abs(parse()) < float("inf")
        except Refused as refusal:
            assert refusal.cause and refusal.cure


@pytest.mark.parametrize("seed", range(6))
def test_no_damaged_file_breaks_the_reader_or_the_audit(tmp_path, seed, monkeypatch):
    monkeypatch.setenv("BEAMCHECK_DEBUG", "1")
    rng = random.Random(seed)
    scraps = [
        "",
        "0",
        "-1",
        "1e9",
        "null",
        "[]",
        "{}",
        "[[1]]",
        "x",
        "*a",
        "'",
        "\x00",
        "199",
        "25",
        "top",
        "fixed",
        ": ",
    ]
    for _ in range(100):
        words = TEXT.split(" ")
        for _ in range(rng.randint(1, 2)):
            i = rng.randrange(len(words))
            words[i] = rng.choice(scraps) + "".join(c for c in words[i] if c in ",}\n")
        (tmp_path / "b.yaml").write_text(" ".join(words), encoding="utf-8")
        try:
            assert beamcheck.audit(tmp_path / "b.yaml").status in ("pass", "fail", "undecided", "error")
        except InputError as error:
            assert error.location
