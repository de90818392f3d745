"""Slab mesh, deep regions, short stations and statics. Expected values are worked by statics in the comments."""

import random

import pytest
from made_up_forces import audited, envelope, frame_beam, greatest, rows, saved_table, stations, statuses

SHEAR, MOMENT, DEEP, STATICS = "9.5.1.1(b)", "9.5.1.1(a)", "9.9.1.1", "envelope-statics"
MESH = [(0.7 * i, 20.0) for i in range(1, 10)]


def given(found, **changes):
    return audited(frame_beam(envelope=envelope(found), **changes))


def loaded(*loads, **changes):
    beam = frame_beam(loads=[{"case": "U", **load} for load in loads], **changes)
    beam["supports"] = [support | {"stiffness": 0} for support in beam["supports"]]
    return audited(beam)


def says(report, words):
    return words in " ".join(report.beams[0].assumptions)


def test_the_section_at_d_serves_past_a_mesh_node_with_its_load_added_back():
    # The reaction is 10 x 3.5 + 90 = 125. At d, 0.84 m from the centre, 125 - 8.4 is left before the node's 20.
    report = given(stations(w=10.0, points=MESH))
    assert greatest(report, SHEAR) == pytest.approx(116.6) and says(report, "mesh nodes")
    assert statuses(report, DEEP) == {"pass"}


@pytest.mark.parametrize(
    ("points", "at_face"),
    [
        ([(0.7, 20.0), (1.4, 20.0)], 32 + 18 + 16),
        ([(0.7, 20.0), (2.3, 20.0), (3.9, 20.0)], 32 + 20 * 14.1 / 7),
        ([(0.7, 20.0), (1.1, 20.0), (2.5, 20.0)], 32 + 20 * 16.7 / 7),
        ([(0.7, 41.0), *MESH[1:]], 122 + 21 * 0.9),
        ([(x, 111.0) for x, _ in MESH], 32 + 4.5 * 111),
    ],
    ids=["two steps", "too far apart", "uneven", "over twice its neighbour", "each above the concrete's strength"],
)
def test_steps_that_are_no_mesh_take_the_shear_at_the_face(points, at_face):
    assert greatest(given(stations(w=10.0, points=points)), SHEAR, before=3500) == pytest.approx(at_face)


def test_point_loads_that_are_entered_one_by_one_are_never_a_mesh():
    report = loaded({"w": 10}, *({"P": P, "x": round(x * 1000)} for x, P in MESH))
    assert greatest(report, SHEAR) == pytest.approx(122) and not says(report, "mesh nodes")


def test_a_mesh_is_read_from_each_combination_where_sway_hides_it_in_the_envelope(tmp_path):
    ways = {"1.2D+E": (-420.0, 180.0), "1.2D-E": (180.0, -420.0)}
    table = [row for name, ends in ways.items() for row in rows("B1", stations(w=10.0, points=MESH, ends=ends), name)]
    report = audited(frame_beam(labels=["B1"]), forces=saved_table(tmp_path / "f.csv", table))
    assert greatest(report, SHEAR) == pytest.approx(116.6 + 600 / 7) and statuses(report, STATICS) == {"pass"}


@pytest.mark.parametrize(
    ("points", "status"),
    [
        ([(1.1, 40.0), (2.2, 40.0)], "pass"),
        ([(0.6, 40.0), (2.7, 40.0)], "undecided"),
        ([(1.1, 120.0), (2.2, 120.0)], "undecided"),
    ],
    ids=["at the thirds", "uneven", "large"],
)
def test_two_nodes_that_divide_a_tables_short_span_evenly_are_a_mesh(tmp_path, points, status):
    found = stations(3.3, w=5.0, points=points, ends=(-20.0, -20.0))
    table = saved_table(tmp_path / "f.csv", rows("B1", found))
    assert statuses(audited(frame_beam((0, 3300), labels=["B1"]), forces=table), DEEP) == {status}
    assert statuses(given(found, centres=(0, 3300)), DEEP) == {"undecided"}


def test_a_row_on_a_supports_centre_says_nothing_of_the_member_beyond_it(tmp_path):
    def report(short):
        table = rows("B1", stations(w=5.0, ends=(-20.0, -20.0), faces=(0, 0))) + rows(
            "B2", stations(faces=(0.3 + short, 0.3))
        )
        beam = frame_beam((0, 7000, 14000), labels=["B1", "B2"], reversed=[False, False])
        return audited(beam, forces=saved_table(tmp_path / "f.csv", table))

    at_face = [f.demand for f in report(0.1).findings if f.clause == MOMENT and f.subject.startswith("top:7300")]
    assert at_face == [pytest.approx(89.85)]
    assert "undecided" in statuses(report(0.3), "9.4.1.2")


def test_a_drawing_alone_has_its_deep_web_checked_and_a_slender_one_waits_in_one_clause():
    assert statuses(audited(deep_beam(side_bars=0) | {"loads": None}), "9.9.3.1(b)") == {"fail"}
    assert {f.clause for f in audited(frame_beam()).findings if f.clause[:3] == "9.9" and f.status == "undecided"} == {
        DEEP
    }


@pytest.mark.parametrize(("P", "x", "status"), [(79, 1400, "pass"), (81, 1400, "undecided"), (300, 1501, "pass")])
def test_a_load_within_2h_is_deep_if_it_brings_over_half_of_the_shear(P, x, status):
    # The line load brings 20 x 3.2 = 64 to the face, and a load at 1.4 m brings 0.8 of itself.
    for report in (loaded({"w": 20}, {"P": P, "x": x}), given(stations(w=20.0, points=[(x / 1000, P)], ends=(0, 0)))):
        assert statuses(report, DEEP) == {status}
        assert says(report, "departs from the letter") == (P == 79)
        assert statuses(report, "9.9.3") == ({"pass", "fail"} if P == 81 else set())


def test_a_deep_region_is_reported_at_its_load_and_any_load_within_d_moves_the_critical_section():
    finding = next(f for f in loaded({"w": 20}, {"P": 200, "x": 5800}).findings if f.clause == DEEP)
    assert (finding.subject, finding.x, finding.status) == ("span:1", 5800, "undecided")
    assert greatest(loaded({"w": 20}, {"P": 1, "x": 700}), SHEAR) == pytest.approx(64.9)


def test_a_beam_that_frames_into_the_side_makes_no_deep_region():
    loads = {"w": 20}, {"P": 200, "x": 1400}
    assert statuses(loaded(*loads, framing_beams=[1400]), DEEP) == {"pass"}
    assert statuses(loaded(*loads, framing_beams=[2400]), DEEP) == {"undecided"}


def test_a_live_point_load_is_sized_where_another_combination_holds_the_shear_behind_it():
    # With the load, the shear falls from 64 + 0.8 x 85 to 25 at 1.4 m. Without it, sway leaves 42 + 35 there.
    with_it = stations(w=20.0, points=[(1.4, 85.0)], ends=(0, 0))
    swayed = stations(w=20.0, points=[(1.4, 0.0)], ends=(-245.0, 0))
    pairs = zip(envelope(with_it), envelope(swayed), strict=True)
    table = [a | {"Mu_min": min(a["Mu_min"], b["Mu_min"]), "Vu": max(abs(a["Vu"]), abs(b["Vu"]))} for a, b in pairs]
    assert statuses(audited(frame_beam(envelope=table)), DEEP) == {"undecided"}


def test_a_load_that_turns_the_shear_is_sized_from_bare_magnitudes_too():
    # 200 kN at 1.45 m of 3.1 m: the shear goes from 106 to -94, so its size falls by only 12.
    found = [(x, abs(V), M) for x, V, M in stations(3.1, w=0.0, points=[(1.45, 200.0)], ends=(0, 0))]
    assert statuses(given(found, centres=(0, 3100)), DEEP) == {"undecided"}
    assert statuses(loaded({"P": 200, "x": 1450}, centres=(0, 3100)), DEEP) == {"undecided"}


@pytest.mark.parametrize(
    ("loads", "status"),
    [
        ([{"w": 5}, {"w": 400, "from": 1000, "to": 1500}], "undecided"),
        ([{"w": 5}, {"w": 400, "from": 1000, "to": 1250}, {"w": 500, "from": 1250, "to": 1500}], "undecided"),
        ([{"w": 5}, {"w": 400, "from": 800, "to": 1500}], "pass"),
        ([{"w": 5 + 10 * i, "from": 500 * i, "to": 500 * i + 500} for i in range(14)], "pass"),
        ([{"w": 0, "w_end": 60, "from": 0, "to": 6500}, {"w": 60, "from": 6500, "to": 7000}], "pass"),
        ([{"w": 0, "w_end": 60, "from": 0, "to": 500}, {"w": 60, "from": 500, "to": 7000}], "pass"),
    ],
    ids=["a patch", "two that touch", "longer than h", "a triangle in steps", "a long ramp", "a short ramp"],
)
def test_only_a_short_load_that_stands_out_is_concentrated(loads, status):
    report = loaded(*loads)
    assert statuses(report, DEEP) == {status} and not says(report, "departs from the letter")


@pytest.mark.parametrize(
    ("loads", "status"),
    [([{"w": 90}], "pass"), ([{"w": 91}], "undecided"), ([{"w": 20}, {"P": 25, "x": 8500}], "undecided")],
)
def test_a_short_cantilever_is_deep_unless_it_is_a_light_stub(loads, status):
    # Its 1.2 m carry w x 1.2, against 0.75 x 0.17 x sqrt(28) x 300 x 538 = 108.9 kN.
    report = loaded(*({"from": 7000, "to": 8500, **load} if "w" in load else load for load in loads), end=8500)
    assert {f.status for f in report.findings if (f.clause, f.subject) == (DEEP, "span:2")} == {status}


def deep_beam(spacing=150, side_bars=5, hook=90, centres=(0, 3500), **changes):
    """300 x 1000, with d = 940, so that d/5 is 188; D10 at 150 is a ratio of 0.0035."""
    beam = frame_beam(centres, section={"bw": 300, "h": 1000, "cover": 40}, loads=[{"case": "U", "w": 100}])
    beam["supports"] = [support | {"kind": "simple"} for support in beam["supports"]]
    beam["stirrups"] = [zone | {"spacing": spacing} for zone in beam["stirrups"]]
    beam["bars"] = [bars | {"hooks": {"start": hook, "end": hook}} for bars in beam["bars"]]
    sides = [{"mark": "s", "count": side_bars, "size": "D10", "from": -250, "to": centres[-1] + 250}]
    return beam | {"side_bars": sides if side_bars else []} | changes


@pytest.mark.parametrize(
    ("changes", "open_clauses"),
    [
        ({}, set()),
        ({"spacing": 200}, {"9.9.4.3"}),
        ({"spacing": 215}, {"9.9.4.3", "9.9.3.1(a)"}),
        ({"side_bars": 4}, set()),
        ({"side_bars": 3}, {"9.9.4.3", "9.9.3.1(b)"}),
        ({"side_bars": 0}, {"9.9.4.3", "9.9.3.1(b)"}),
        ({"hook": "none"}, {"9.9.4.5"}),
    ],
)
def test_a_deep_beam_needs_its_web_steel_and_stays_undecided(changes, open_clauses):
    found = audited(deep_beam(**changes)).findings
    assert {f.clause for f in found if f.clause[:3] == "9.9" and f.status in ("fail", "undecided")} == {
        DEEP,
        *open_clauses,
    }


def test_a_deep_beams_bottom_bars_must_run_on_over_an_inner_support():
    beam = deep_beam(centres=(0, 3500, 7000))
    assert statuses(audited(beam), "9.9.4.6") == {"pass"}
    top, bottom = beam["bars"]
    butted = [bottom | {"to": 3450, "hooks": {"start": 90}}, bottom | {"mark": "c", "from": 3550, "hooks": {"end": 90}}]
    assert statuses(audited(beam | {"bars": [top, *butted]}), "9.9.4.6") == {"fail"}


@pytest.mark.parametrize("short", [0.004, 0.006, 0.025, 0.14])
def test_rows_just_short_of_a_face_are_carried_on_by_statics(short):
    # At the face, 120 - 105 x 0.3 + 15 x 0.09 = 89.85 kN.m. Within 5 mm, the row itself serves.
    report = given(stations(faces=(0.3 + short, 0.3 + short)))
    hogging = max(f.demand for f in report.findings if f.clause == MOMENT and f.subject.startswith("top"))
    assert hogging == pytest.approx(89.85 if short > 0.005 else 89.85 - 96 * short, rel=1e-4)
    assert report.status == "pass" and says(report, "carried on") == (short > 0.005)


def test_the_moment_that_is_carried_on_can_fail_the_face():
    # 4-D20 carry 0.9 x 1257 x 420 x (540 - 37) = 238.9 kN.m. The last row has 232, and the face 244.9.
    assert statuses(given(stations(ends=(-275.0, -275.0), faces=(0.44, 0.44))), MOMENT) >= {"fail"}


def test_carrying_on_puts_no_hogging_at_a_bearing():
    beam = frame_beam(widths=(200, 200), envelope=envelope(stations(w=20.0, ends=(0, 0), faces=(0.2, 0.2))))
    beam["envelope"] = [row | {"Mu_min": row["Mu_max"] / 4} for row in beam["envelope"]]
    beam["supports"] = [support | {"kind": "simple"} for support in beam["supports"]]
    beam["bars"] = [bars | {"from": -60, "to": 7060} for bars in beam["bars"]]
    assert not [f for f in audited(beam).findings if f.clause == MOMENT and f.subject.startswith("top")]


@pytest.mark.parametrize("engine", ["compiled", "durable"])
def test_rows_farther_from_a_face_leave_the_span_undecided_by_a_rule_with_a_proof(engine):
    pytest.importorskip("durable") if engine == "durable" else None
    report = audited(frame_beam(envelope=envelope(stations(faces=(0.442, 0.3)))), engine=engine)
    assert statuses(report, "9.5.1.1") == {"undecided"}
    finding = next(f for f in report.findings if f.clause == MOMENT)
    assert finding.missing == ["envelope rows from 300 to 437"]
    assert "forces-not-given" in {node.get("clause") for _, node in report.proof(finding).nodes(data=True)}
    assert not {"forces-not-given", "moment-between-rows"} & {f.clause for f in report.findings}


def test_a_failure_at_a_described_section_stands_beside_a_gap():
    assert "fail" in statuses(given(stations(ends=(-120.0, -300.0), faces=(0.6, 0.3))), MOMENT)


def test_what_fails_only_under_the_moment_between_rows_is_undecided():
    # 3-D20 carry 182.5 kN.m. Midspan has 50 x 49/8 - 120 = 186.25, but no row is nearer to it than 0.64 m.
    report = given(stations(w=50.0, step=1.28))
    finding = next(f for f in report.findings if f.clause == MOMENT and f.subject.startswith("bottom"))
    assert (finding.status, finding.missing) == ("undecided", ["envelope rows closer together"])
    assert "moment-between-rows" in {node.get("clause") for _, node in report.proof(finding).nodes(data=True)}
    assert statuses(given(stations(w=49.0, step=1.28)), MOMENT) == {"pass"}


@pytest.mark.parametrize("step", [0.4, 1.6, 3.2])
@pytest.mark.parametrize(("shear", "moment"), [(1, 1 / 9.81), (1 / 9.81, 1), (1, 1 / 12), (1, 12), (1, 1 / 3)])
def test_moment_and_shear_in_different_units_are_undecided(step, shear, moment):
    found = [(x, V * shear, M * moment) for x, V, M in stations(step=step)]
    assert statuses(given(found), STATICS) == {"undecided"}


def test_a_slab_that_holds_up_a_beam_near_its_end_breaks_no_statics():
    """The shear turns from -103 to 87 kN at 6.2 m, and stays nearly as large up to the face."""
    assert statuses(given(stations(points=[(6.2, -190.0)], ends=(0.0, 0.0))), STATICS) == {"pass"}


def test_no_true_envelope_breaks_statics():
    rng = random.Random(9)
    for _ in range(40):
        places = [round(rng.uniform(0.5, 6.5), 2) for _ in range(rng.randint(0, 3))]
        loads = [rng.choice((1, 1, -1)) * rng.uniform(0, 150) for _ in places]
        step, sway = rng.choice((0.3, 0.8, 2.0)), rng.choice((0, 200))
        cases = []
        for factor in (rng.uniform(0.3, 1.0) for _ in range(rng.randint(1, 4))):
            turn = rng.uniform(-sway, sway)
            ends = (-rng.uniform(0, 150) + turn, -rng.uniform(0, 150) - turn)
            points = [(x, P * factor) for x, P in zip(places, loads, strict=True)]
            cases.append(stations(w=30 * factor, points=points, ends=ends, step=step))
        table = [
            {"x": round(x[0] * 1000, 6), "Mu_max": max(M), "Mu_min": min(M), "Vu": max(map(abs, V))}
            for x, V, M in (zip(*here, strict=True) for here in zip(*cases, strict=True))
        ]
        assert statuses(audited(frame_beam(envelope=table, bars=None)), STATICS) == {"pass"}, table
