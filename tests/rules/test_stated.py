"""What a pass leans on is stated on the beam that leans on it, and not on its nearest neighbour."""

import pytest
from drawn_beams import HOOKED, bars, beam, side_bars, stirrups, supports
from frame_beams import BOTTOM, TOP, columns, given_forces, hoops
from probes import torsion
from probes.capacity_shear import edited, table
from probes.frames import (
    GRAVITY,
    LEFT,
    RIGHT,
    TIES,
    category_d,
    intermediate,
    loaded,
    ordinary,
    run,
    special,
    two_spans,
    web,
    with_overhang,
)

import beamcheck


def states(drawn, words):
    result = beamcheck.audit({"format": 1, "units": "SI", "beams": [drawn]}).beams[0]
    assert result.status == "pass"
    return any(words in str(line) for line in result.assumptions)


@pytest.mark.parametrize(
    ("tail", "storeys", "stated"),
    [
        (430, {}, True),
        (420, {}, False),
        (430, {"stiffness": None, "above": 3000, "below": 3000}, False),
        (3500, {"stiffness": None, "above": 3000, "below": 3000}, True),
    ],
)
def test_a_hook_that_runs_on_into_a_storey_that_is_not_given_says_so(tail, storeys, stated):
    """Of the 550 from a D22 to the opposite face, its bend takes 88 and the cover 40, which leaves 422 for the tail."""
    held = columns(breadth=600, ties=TIES, **storeys)
    drawn = special(supports=held, bars=[TOP | {"hook_tail": tail}, BOTTOM])
    assert states(drawn, "has room for the tails") == stated


@pytest.mark.parametrize(("left", "right", "stated"), [(0.01, 0.01, True), (60, 0, True), (12, 12, False)])
def test_a_token_sway_is_a_stated_assumption(left, right, stated):
    """The gravity moment is at most 40 × 6² / 8 = 180, of which a twentieth is 9."""
    sway = {"case": "E", "span": 1, "M_left": left, "M_right": -right}
    assert states(intermediate(loads=[*GRAVITY, sway]), "slight beside the gravity moment") == stated


@pytest.mark.parametrize(("sds", "stated"), [(0, True), (0.3, False)])
def test_a_token_sds_is_a_stated_assumption(sds, stated):
    assert states(special(sds=sds), "as low as it is given") == stated


def on_storeys(**size):
    storey = {"height": 3200, **size}
    return special(supports=columns(breadth=600, ties=TIES, stiffness=None, above=storey, below=storey))


def tip_torque(length):
    """Straight D25 need 938 beyond the torque at x = 2290."""
    return torsion.cantilever(
        0,
        length=length,
        loads=[{"case": "D", "w": 5}, {"case": "D", "T": 30, "x": 2290}],
        bars=[torsion.run(face, 3, 25, to=length - 40, hooks=LEFT) for face in ("top", "bottom")],
        side_bars=[torsion.sides(1, 25, end=length - 40, hooks=LEFT)],
        stirrups=[stirrups(400, length - 50, 150)],
    )


def on_bearings(**more):
    return torsion.twisted(supports=supports(0, 7000, width=700, **more), w=5)


def in_girders(h):
    held = supports(
        0, 7000, width=700, kind="girder", girder={"h": h, "hangers": {"size": "D10", "legs": 1, "count": 6}}
    )
    return torsion.twisted(5, supports=held, bars=[torsion.run("top", 3, 20), bars("b", "bottom", 3, 20, -250, 7250)])


def overlapping(start):
    """Torsion counts all along, and a hinge ends at 1500."""
    pieces = (
        bars("p", "bottom", 2, 20, -250, start + 1100, hooks=LEFT),
        bars("q", "bottom", 2, 20, start, 6850, hooks=RIGHT),
    )
    return special(
        loads=[
            {"case": "D", "w": 5},
            {"case": "E", "span": 1, "M_left": 60, "M_right": -60},
            {"case": "D", "T": 90, "x": 3300},
        ],
        bars=[run("top", 4, 20), run("bottom", 3, 18), *pieces],
        side_bars=[side_bars(1, 10, -250, 6850, hooks=HOOKED)],
        stirrups=[stirrups(350, 6250, 100, 12, legs=3)],
    )


def coupled_through(length):
    """A piece of D22 lies between two couplers."""
    pieces = [
        bars("a", "bottom", 3, 25, -250, 310, hooks=LEFT),
        bars("p", "bottom", 3, 22, 310, 310 + length),
        bars("m", "bottom", 3, 22, 310 + length, 6850, hooks=RIGHT),
    ]
    joined = [{"bars": pair, "kind": "mechanical", "type": "S"} for pair in (["a", "p"], ["p", "m"])]
    return special(bars=[TOP, *pieces], laps=joined, stirrups=hoops(90, 90, legs=4))


def turned_over(sign):
    def signed(row):
        low, high = sorted((sign * row["Mu_max"], sign * row["Mu_min"]))
        return {"Mu_max": high, "Mu_min": low, "shears": [sign * V for V in row["shears"]]}

    return ordinary(**edited(table(), signed), bars=[TOP, run("bottom", 4, 22)])


def skinned(db):
    return intermediate(side_bars=[side_bars(1, db, -250, 6850, hooks=HOOKED)], stirrups=hoops(128))


def with_flange_bars(**place):
    drawn = [run("top", 3, 22), run("top", 2, 20, "f", **place), BOTTOM]
    return special(section=web(bf=1400, hf=150), supports=columns(breadth=900, ties=TIES), bars=drawn)


def covered(cover):
    return two_spans("ordinary", section=[web(), web(cover_bottom=cover)])


def at_the_top(above):
    return ordinary(supports=columns(breadth=400, stiffness=None, above=above, below=3000, ties=TIES))


def gravity_overhang(**more):
    return with_overhang(loads=GRAVITY, **more) | {"frame": "none"}


def curtailed(s):
    """Where the second layer stops, Vu = 164. Stirrups at 150 give φVn = 314, of which torsion takes 140."""
    return torsion.twisted(
        0,
        s,
        w=45,
        more=[{"case": "D", "T": 50, "x": 3500}],
        supports=supports(0, 7000, width=700, ties={"size": "D12", "legs": 2, "count": 9, "spacing": 48}),
        bars=[torsion.run("top", 3, 20), torsion.run("bottom", 5, 25), bars("c", "bottom", 2, 25, 900, 6100, layer=2)],
        side_bars=[torsion.sides(2, 16)],
    )


GRADE_550 = {"bars": [run("top", 4, 20), run("bottom", 3, 20)]}
PLAIN = given_forces([("E+", True, 38, 20), ("E-", True, 38, -20)], signed=False)
RIB = {"section": web(bf=1100, hf=100, web_gap=700)}
CLOSE_TIES = {"size": "D10", "legs": 2, "count": 8, "spacing": 60}
LEANING = {
    "narrower than the web": [ordinary(supports=columns(breadth=b, ties=TIES)) for b in (390, 400)],
    "its round column": [on_storeys(diameter=600), on_storeys()],
    "a storey of its column is wider": [on_storeys(width=610), on_storeys()],
    "anchored at its tip": [tip_torque(3000), tip_torque(3400)],
    "give `ties` to check it": [on_bearings(), on_bearings(ties=CLOSE_TIES)],
    "run on at their spacing": [on_bearings(ties=CLOSE_TIES | {"count": n}) for n in (1, 8)],
    "not top bars there": [in_girders(1300), in_girders(800)],
    "only torsion could rely on": [overlapping(400), overlapping(2000)],
    "a short piece between two splices": [coupled_through(90), coupled_through(2000)],
    "is loaded upward": [turned_over(-1), turned_over(1)],
    "does not limit the hoop spacing": [skinned(14), skinned(16)],
    "keeps the bars in the flange from buckling": [with_flange_bars(spread=600), with_flange_bars()],
    "keep the cover of each span": [covered(50), covered(40)],
    "`start` or `end` lies inside one": [beam(start=0), beam()],
    "none of the details of 18.14.3": [with_overhang(), with_overhang(seismic_category="D")],
    "governs no strength combination": [category_d(sds=None), category_d()],
    "since sds is not applied to them": [special(**table()), special(**table(), sds=None)],
    "on alternate sides": [special(stirrups=hoops(shape=shape)) for shape in ("two_piece", "closed")],
    "belongs to no hoop": [special(stirrups=hoops(legs=legs)) for legs in (3, 4)],
    "centred on each support": [special(), special(supports=columns(breadth=600, ties=TIES, side_cover=100))],
    "a corner joint at a roof": [at_the_top(0), at_the_top(3000)],
    "need only reach its face": [gravity_overhang(seismic_category="D"), gravity_overhang()],
    "one closed stirrup round the whole": [
        torsion.twisted(stirrups=[stirrups(400, 6600, 150, legs=n)]) for n in (4, 2)
    ],
    "count the whole of φVn": [curtailed(150), curtailed(70)],
    "moved inward at": [ordinary(supports=columns(breadth=600, ties=TIES, side_cover=cover)) for cover in (151, 150)],
    "slab's own bars add nothing": [special(section=web(bf=1400, hf=150)), special()],
    "right on its face": [special(loads=loaded({"case": "D", "P": 5, "x": x})) for x in (300, 301)],
    "no torque acts": [special(perimeter=True), special()],
    "no axial force acts": [special(**table()), special(**edited(table(), lambda _: {"Nu": 1}))],
    "same grade named in another": [special(steel={"fy": fy, "fyt": 420}, **GRADE_550) for fy in (552, 550)],
    "relieve one another": [special(loads=loaded({"case": "L", "w": w})) for w in (-5, 5)],
    "shared between its two supports": [
        torsion.twisted(5, more=[{"case": "D", "t": 2, **part}]) for part in ({"to": 3000}, {})
    ],
    "names no frame, so none": [category_d(seismic_category="A", lateral_system=named) for named in (True, False)],
    "steeper than it": [ordinary(**edited(PLAIN, lambda row, k=k: {"Vu": k * row["Vu"]})) for k in (0.9, 1)],
    "takes the cover and the Vc of a joist": [ordinary(joist=True, **RIB), ordinary(**RIB)],
    "side bars add to none": [skinned(16), intermediate()],
    "act in opposite directions": [
        torsion.twisted(5, more=[{"case": "S", "t": t} for t in ts]) for ts in ((1, -1), (1, 1))
    ],
    "inclined stirrups lean": [beam(precast=True, stirrups=[stirrups(200, 6800, 200, angle=a)]) for a in (60, 90)],
}


@pytest.mark.parametrize("words", LEANING)
def test_an_assumption_is_stated_only_where_it_is_leaned_on(words):
    leaning, plain = LEANING[words]
    assert states(leaning, words)
    assert not states(plain, words)


@pytest.mark.parametrize("missing", ["stirrups", "concrete", "bars"])
def test_a_missing_input_brings_no_word_of_details_that_are_not_drawn(missing):
    result = beamcheck.audit({"format": 1, "units": "SI", "beams": [special(**{missing: None})]})
    absent = ("inclined", "short piece", "two-piece", "side bars", "in the flange")
    assert [line for line in result.beams[0].assumptions if any(words in line for words in absent)] == []
    assert not {"inclined-stirrups", "bars-in-the-cage"} & {
        f.clause for f in result.findings if f.status == "undecided"
    }
