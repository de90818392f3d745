"""Members of a 3D model on the spans of a beam."""

from dataclasses import replace

import pytest
import yaml
from made_up_forces import (
    HEADER,
    UNITS,
    audited,
    backwards,
    beam_file,
    frame_beam,
    greatest,
    piece,
    rows,
    saved_table,
    stations,
    statuses,
)

from beamcheck.engine.errors import InputError
from beamcheck.kb.audit import demand_of, open_pack
from beamcheck.kb.model import as_data
from beamcheck.kb.readers.forces.join import join_forces
from beamcheck.kb.readers.forces.purposes import Purpose, seismic_by_name
from beamcheck.kb.readers.project import project_from_model, read_project

# A load of 40 kN at 2.7 m, and unequal end moments, so that no two pieces look alike.
SPAN = stations(points=[(2.7, 40.0)], ends=(-90.0, -160.0))
LEFT, RIGHT = piece(SPAN, 0, 2.7), piece(SPAN, 2.7, 7)


@pytest.fixture
def join(tmp_path):
    def run(table, labels, beam=None, purposes=None, member_ends=None, **changes):
        drawn = (beam or frame_beam()) | {"labels": labels, "reversed": [False] * len(labels)} | changes
        entries = project_from_model(beam_file({key: v for key, v in drawn.items() if v is not None})).entries
        entries = [replace(entries[0], member_ends=member_ends)] if member_ends else entries
        (entry,), notes = join_forces(entries, [saved_table(tmp_path / "f.csv", table)], "SI", (), purposes)
        return entry, notes

    return run


def forces(entry):
    return [pytest.approx((row.x / 1000, row.shears[0], row.Mu_max), abs=1e-3) for row in entry.load().envelope]


def doubts(entry):
    return " ".join(entry.load().unchecked)


@pytest.mark.parametrize(
    ("label", "first", "second"),
    [
        ("B1+B2", LEFT, RIGHT),
        ("B1 + ~B2", LEFT, backwards(RIGHT, 4.3)),
        ("B1+B2", LEFT, backwards(RIGHT, 4.3)),
        ("B1+B2", backwards(LEFT, 2.7), RIGHT),
        ("B1+B2", backwards(LEFT, 2.7), backwards(RIGHT, 4.3)),
    ],
)
def test_two_members_make_one_span_whichever_way_each_is_drawn(join, label, first, second):
    assert forces(join(rows("B1", first) + rows("B2", second), [label])[0]) == SPAN


def test_a_reversed_chain_is_listed_from_the_right(join):
    table = rows("B1", backwards(LEFT, 2.7)) + rows("B2", backwards(RIGHT, 4.3))
    assert forces(join(table, ["B2+B1"], reversed=[True])[0]) == SPAN


@pytest.mark.parametrize(
    ("label", "words"),
    [
        ("B1", "as in B1+B2"),
        ("~B1+B2", "do not meet end to end"),
        ("B1+B9", "no combination for B9"),
        ("B1+B1", "one member twice"),
        ("B1+", "no combination for B1+"),
    ],
)
def test_a_chain_that_is_not_the_span_gives_no_forces(join, label, words):
    entry, _ = join(rows("B1", LEFT) + rows("B2", RIGHT), [label])
    assert words in doubts(entry) and entry.load().envelope is None


def test_a_combination_that_one_member_lacks_or_cuts_short_is_doubted(join):
    table = rows("B1", LEFT) + rows("B2", RIGHT) + rows("B1", LEFT, "1.4D")
    assert "lacks 1.4D for B2" in doubts(join(table, ["B1+B2"])[0])
    assert "in 1.4D, the stations of B2 on L2 stop short" in doubts(
        join(table + rows("B2", RIGHT[:-2], "1.4D"), ["B1+B2"])[0]
    )


LONG, SHORT = stations(faces=(0, 0), step=0.5), stations(5.0, faces=(0, 0), ends=(-120.0, -40.0), step=0.5)
THROUGH = LONG + [(x + 7, V, M) for x, V, M in SHORT]
TWO_SPANS = frame_beam((0, 7000, 12000))


def test_one_member_covers_two_spans(join):
    entry, notes = join(rows("B1", THROUGH), ["B1", "B1"], TWO_SPANS, reversed=None)
    assert forces(entry) == THROUGH and "more than once" not in " ".join(notes)
    # Turned round, its reaction would miss the middle column.
    assert not entry.readings
    assert "no reaction at support B" in doubts(join(rows("B1", backwards(THROUGH, 12)), ["B1", "B1"], TWO_SPANS)[0])
    assert forces(join(rows("B1", backwards(THROUGH, 12)), ["B1", "B1"], TWO_SPANS, reversed=[True] * 2)[0]) == THROUGH


def test_a_typical_member_still_serves_each_span_whole(join):
    entry, notes = join(rows("B1", SPAN), ["B1", "B1"], frame_beam((0, 7000, 14000)))
    assert forces(entry) == SPAN + [(x + 7, V, M) for x, V, M in SPAN]
    assert "more than once: B1 on L2 (G1 span 1, G1 span 2)" in " ".join(notes)


def test_a_model_places_each_member_and_what_runs_on_is_cut_off(join):
    assert forces(join(rows("B1", backwards(THROUGH, 12)), ["B1"], member_ends={"B1": (12000, 0)})[0]) == LONG
    table, ends = rows("B1", LEFT) + rows("B2", backwards(RIGHT, 4.3)), {"B1": (0, 2700), "B2": (7000, 2700)}
    assert forces(join(table, ["B1+~B2"], member_ends=ends)[0]) == SPAN
    cut_short = rows("B1", LEFT[:-2]) + table[len(LEFT) :]
    assert "leave out the length from 1900 to 2700" in doubts(join(cut_short, ["B1+~B2"], member_ends=ends)[0])


def test_a_member_starts_at_the_face_of_a_wall_in_its_plane(join):
    beam = frame_beam(widths=(2000, 600))
    beam["supports"][0]["kind"] = "wall"
    member = stations(6.0, faces=(0, 0.3))
    assert forces(join(rows("B1", member), ["B1"], beam)[0]) == [(x + 1, V, M) for x, V, M in member]


def test_a_direction_left_out_is_undecided_only_where_it_matters(tmp_path):
    def status(ends, **changes):
        # 4-D20 carry 238 kN.m at the left; at the right, 2-D20 carry 124.
        beam = frame_beam(labels=["B1"], **changes)
        top = beam["bars"][0] | {"count": 2}
        beam["bars"][:1] = [top, top | {"mark": "u", "to": 2900, "hooks": {"start": 90}}]
        return audited(beam, forces=saved_table(tmp_path / "f.csv", rows("B1", stations(ends=ends)))).status

    assert [status((-190, -110), reversed=way) for way in ([False], [True], None)] == ["pass", "fail", "undecided"]
    assert status((-130, -110)) == "pass"


def test_unlike_columns_or_a_symmetric_member_need_no_second_reading(join):
    assert join(rows("B1", SPAN), ["B1"], reversed=None)[0].readings
    assert not join(rows("B1", stations(step=0.8, w=25.0)), ["B1"], reversed=None)[0].readings
    unlike = stations(ends=(-90.0, -160.0), faces=(0.3, 0.2))
    assert not join(rows("B1", unlike), ["B1"], frame_beam(widths=(600, 400)), reversed=None)[0].readings


def swayed(sway, w=30.0):
    return stations(w=w, ends=(-120.0 + sway, -120.0 - sway))


def test_the_shear_never_dips_between_combinations_that_cross_zero_at_different_places(join):
    # Sway of 35 kN.m adds a shear of 10 kN, so the envelope is 30 |3.5 - x| + 10, and never zero.
    table = [row for name, sway in (("1.2D+E", 35.0), ("1.2D-E", -35.0)) for row in rows("B1", swayed(sway), name)]
    for without_midspan in (False, True):
        kept = [row for row in table if not without_midspan or row[5] != 3.5]
        shear = demand_of(join(kept, ["B1"])[0].load(), "SI", open_pack("aci318-19")).shear
        for x in range(300, 6701, 50):
            assert (
                30 * abs(3.5 - x / 1000) + 10 - 1e-6 <= shear.at(x) / 1000 <= max(30 * abs(3.5 - x / 1000), 12) + 10.01
            )


def test_each_combinations_signed_shear_survives_a_beam_file(join, tmp_path):
    table = rows("B1", swayed(0), P=27.0, V3=1.5, M2=-4.8) + rows("B1", swayed(35.0), "1.2D+L+EX")
    table += rows("B1", swayed(-35.0), "C7", "Max") + rows("B1", swayed(35.0), "C7", "Min")
    table += rows("B1", swayed(0, w=20.0), "ENV", "Max") + rows("B1", swayed(0, w=40.0), "ENV", "Min")
    stored = beam_file(as_data(join(table, ["B1"])[0].load()))
    (tmp_path / "b.yaml").write_text(yaml.safe_dump(stored), encoding="utf-8")
    demand = demand_of(read_project([tmp_path / "b.yaml"]).entries[0].load(), "SI", open_pack("aci318-19"))
    assert [(*each[:3], round(each.shear.at(300, 1))) for each in demand.signed_shears()] == [
        ("1.2D+1.6L", False, False, 96000),
        ("1.2D+L+EX", True, False, 86000),
        ("C7 Max", None, False, 106000),
        ("C7 Min", None, False, 86000),
        ("ENV Min", None, True, 128000),
    ]
    assert [curve.at(1000) for curve in (demand.tension, demand.weak_shear, demand.weak_moment)] == [27e3, 1500, 4.8e6]


def test_signed_shears_that_no_longer_match_their_rows_are_not_used(join):
    stored = as_data(join(rows("B1", SPAN), ["B1"])[0].load())
    stored["envelope"][0]["Vu"] += 50
    beam = project_from_model(beam_file(stored)).entries[0].load()
    assert demand_of(beam, "SI", open_pack("aci318-19")).signed_shears() == []


def test_a_model_tells_strength_from_service_and_seismic_from_gravity(join):
    table = [row for name in ("C1", "C2", "C3") for row in rows("B1", SPAN, name)]
    purposes = {"c1": Purpose(True, False), "C2": Purpose(True, True), "C3": Purpose(False, False)}
    entry, notes = join(table, ["B1"], purposes=purposes)
    assert [(each.name, each.seismic) for each in entry.load().combinations] == [("C1", False), ("C2", True)]
    assert "not used: C3." in " ".join(notes)


@pytest.mark.parametrize(
    ("names", "seismic"),
    [
        (("0.9D-E", "1.2D+L+EQX+0.3EQY", "1.25(CM+CV)+SX", "1.2D+RSA", "U4 Sismo Y", "1.2 Dead + Quake"), True),
        (("1.4D", "1.2D+1.6L+0.5Lr", "1.2 Dead + 1.6 Live", "U2: 0.9DL+1.0W", "1.4CM+1.7CV"), False),
        (("DCon3", "Envelope", "ULS1", "0.9CM+S", "Level 2"), None),
    ],
)
def test_names_that_tell_of_an_earthquake(names, seismic):
    assert {seismic_by_name(name) for name in names} == {seismic}


def test_seismic_combinations_without_a_frame_are_the_first_note(tmp_path):
    def notes(case, **changes):
        report = audited(
            frame_beam(labels=["B1"], **changes), forces=saved_table(tmp_path / "f.csv", rows("B1", SPAN, case))
        )
        return report.notes[0], " ".join(report.beams[0].assumptions)

    assert all("look seismic" in text for text in notes("1.2D+L+EX"))
    assert not any("look seismic" in text for text in (*notes("1.2D+L+EX", frame="none"), *notes("1.4D")))


def test_a_proof_cites_the_file_and_row_that_govern(tmp_path):
    light, heavy = rows("B1", stations(w=20.0, ends=(-80.0, -80.0)), "1.4D"), rows("B1", stations())
    files = [saved_table(tmp_path / "light.csv", light), saved_table(tmp_path / "heavy.csv", rows("B2", SPAN) + heavy)]
    for order in (files, files[::-1]):
        report = audited(frame_beam(labels=["B1"]), forces=order)
        assert greatest(report, "9.5.1.1(a)") == pytest.approx(120 - 105 * 0.3 + 15 * 0.3**2)
        entry = project_from_model(beam_file(frame_beam(labels=["B1"])), forces=order).entries[0]
        first = entry.locate(("envelope", 0, "Mu_min"))
        assert (first.file, first.line) == (str(files[1]), 3 + len(SPAN))
        finding = next(f for f in report.findings if f.clause == "9.5.1.1(a)")
        cited = {node.get("file") for _, node in report.proof(finding).nodes(data=True)}
        assert str(files[1]) in cited and str(files[0]) not in cited


def test_a_chain_across_two_files_cites_each(tmp_path):
    files = [saved_table(tmp_path / "a.csv", rows("B1", LEFT)), saved_table(tmp_path / "b.csv", rows("B2", RIGHT))]
    entry = project_from_model(beam_file(frame_beam(labels=["B1+B2"])), forces=files).entries[0]
    cited = [entry.locate(("envelope", i)) for i in (len(LEFT) - 1, len(LEFT))]
    assert [(where.file, where.line) for where in cited] == [(str(files[0]), 2 + len(LEFT)), (str(files[1]), 3)]
    assert statuses(audited(frame_beam(labels=["B1+B2"]), forces=files), "9.5.1.1") == {"pass"}


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("TABLE:  Frame Assignments - Summary\nStory,Label,Length\n", 'only "Frame Assignments - Summary"'),
        ("TABLE:  Element Forces - Columns\nStory,Column,Output Case,Station,V2,M3\n", '"Element Forces - Columns"'),
        ("TABLE:  Concrete Beam Design Summary\nStory,Label,As Top,As Bot\n", '"Concrete Beam Design Summary" is not'),
        ("TABLE:  Beam Forces\nStory,Beam,Output Case,Station,V2\n", 'the table "Beam Forces" has no column M3'),
        ("Story,Beam,Output Case,Station,V2,M3\n", "has no rows"),
        ("Story,Label,Location\nL2,B1,End-I\n", "this table is not enough for an audit: it gives three locations"),
    ],
)
def test_a_refused_table_is_called_by_its_own_name(tmp_path, text, words):
    (tmp_path / "f.csv").write_text(text, encoding="utf-8")
    with pytest.raises(InputError, match=words):
        audited(frame_beam(), forces=tmp_path / "f.csv")


def bounds(name, gravities, sway):
    """Max and Min rows of these gravity loads, with a sway shear that a slab lowers toward midspan."""
    cases = [stations(w=w, ends=(-4 * w, -4 * w)) for w in gravities]
    table = []
    for step, pick, sign in (("Max", max, 1), ("Min", min, -1)):
        for here in zip(*cases, strict=True):
            x, shears, moments = here[0][0], [-V for _, V, _ in here], [M for _, _, M in here]
            V2, M3 = pick(shears) + sign * sway * (1 + abs(x - 3.5) / 10), pick(moments) + sign * sway * abs(x - 3.5)
            table += rows("B1", [(x, -V2, M3)], name, step)
    return table


HEAVY, LIGHT, BOTH = bounds("U3", [40], 30), bounds("U4", [20], 30), bounds("ENV", [40, 20], 30)


@pytest.mark.parametrize(
    ("table", "decided"), [(HEAVY + LIGHT, True), (HEAVY + LIGHT + BOTH, True), (BOTH, False), (BOTH + LIGHT, False)]
)
def test_a_response_spectrum_gives_capacity_shear_its_gravity_load_and_an_envelope_does_not(tmp_path, table, decided):
    beam = frame_beam(labels=["B1"], reversed=[False], frame="special")
    report = audited(beam, forces=saved_table(tmp_path / "f.csv", table))
    assert any("gravity_load" in finding.missing for finding in report.findings) != decided
    if decided:
        plain = rows("B1", stations(w=40, ends=(-160, -160)), "1.2D+L+E")
        plain += rows("B1", stations(w=20, ends=(-80, -80)), "0.9D+E")
        alone = audited(beam, forces=saved_table(tmp_path / "f.csv", plain))
        # The sway shear varies by 9.6 kN along the span, and some of that is taken for gravity load.
        assert 0 <= greatest(report, "18.6.5.1") - greatest(alone, "18.6.5.1") <= 9.6


def test_a_light_combination_does_not_stand_in_for_a_heavy_one_that_is_hidden_in_an_envelope(tmp_path):
    table = BOTH + rows("B1", stations(w=20, ends=(-80, -80)), "0.9D+E")
    beam = frame_beam(labels=["B1"], reversed=[False], frame="special")
    assert "pass" not in statuses(audited(beam, forces=saved_table(tmp_path / "f.csv", table)), "18.6.5.1")


OVERLOADED = stations(w=75, ends=(-330, -330))


def verdict(tmp_path, table, **options):
    beam = frame_beam(labels=["B1"], reversed=[False], frame="none")
    return audited(beam, forces=saved_table(tmp_path / "f.csv", table), **options).status


@pytest.mark.parametrize("name", ["SERVICE", "SLS1", "D+L", "1.0DL + 1.0LL"])
def test_no_beam_passes_on_service_combinations_alone_unless_they_are_named(tmp_path, name):
    table = rows("B1", stations(), name)
    assert verdict(tmp_path, table) == "undecided"
    assert verdict(tmp_path, table, combinations=name) == verdict(tmp_path, table + rows("B1", stations())) == "pass"


@pytest.mark.parametrize(
    ("name", "case_type", "status"),
    [("1.2D+1.6L-PD", "NonStatic", "fail"), ("C2", "Linear Add", "fail"), ("Push X", "NonStatic", "pass")],
)
def test_a_combination_may_have_another_case_type(tmp_path, name, case_type, status):
    other = [[*row[:3], case_type, *row[4:]] for row in rows("B1", OVERLOADED, name)]
    assert verdict(tmp_path, rows("B1", stations()) + other) == status


def test_a_member_with_no_force_at_all_is_not_passed(tmp_path):
    assert verdict(tmp_path, rows("B1", stations(w=0, ends=(0, 0)))) == "undecided"


def test_a_second_header_brings_its_own_units_and_order_or_keeps_the_first(tmp_path):
    sound, heavy = rows("B1", stations()), rows("B1", OVERLOADED, "C2")
    in_tons = [[*row[:6], *(force / 9.81 for force in row[6:])] for row in heavy]
    swapped = [[*row[:10], row[11], row[10]] for row in (HEADER, *heavy)]
    assert verdict(tmp_path, [*sound, HEADER, [*UNITS[:6], *["Ton"] * 3, *["Ton-m"] * 3], *in_tons]) == "fail"
    assert verdict(tmp_path, sound + swapped) == "fail"
    assert verdict(tmp_path, [*sound, ["Story", "Column", *HEADER[2:]], UNITS, *heavy]) == "pass"
