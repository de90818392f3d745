"""Laps, couplers, bends and flange bars at the joints of frames. In mm, MPa and kN."""

from drawn_beams import HOOKED, bars, beam, side_bars, stirrups
from frame_beams import BOTTOM, SWAY, TOP, columns, hoops

from probes.frames import (
    GRAVITY,
    LEFT,
    RIGHT,
    TIES,
    intermediate,
    ordinary,
    run,
    special,
    two_spans,
    web,
    with_overhang,
)
from probes.pairs import BEFORE_25, ONLY_19, limit, pair

FLANGED = web(bf=1500, hf=150)


def coupled(a, b, **more):
    return {"bars": [a, b], "kind": "mechanical", **more}


def laps():
    # Both sets of 3-D25 are developed at the faces, so Mn- / 3 = 199. Three D18 give 168, and three D22 give 248.
    top = [bars("t", "top", 3, 25, -250, 8600, hooks=LEFT), bars("u", "top", 3, 25, 4600, 13450, hooks=RIGHT)]
    yield limit(
        "both sides of a long lap bend the joint",
        "18.4.2.2",
        lambda db: two_spans("intermediate", top=top, bottom=[run("bottom", 3, db) | {"to": 13450}]),
        18,
        22,
    )

    # The bars stop 400 past the face, short of ld, so only a Class B lap makes them continuous.
    def across(start):
        bottom = [BOTTOM | {"to": 6700, "hooks": LEFT}, bars("b", "bottom", 3, 22, start, 13450, hooks=RIGHT)]
        return two_spans("ordinary", bottom=bottom, laps=[{"bars": ["a", "b"]}])

    yield limit("a lap across the face", "18.3.2", across, 6100, 5300, BEFORE_25)

    # Under so little sway only integrity needs the bottom bars to pass through the middle joint.
    edge = {"perimeter": True, "loads": [*GRAVITY, *(SWAY | {"span": i, "M_left": 20, "M_right": -20} for i in (1, 2))]}
    through = [BOTTOM | {"to": 7400, "hooks": LEFT}, bars("b", "bottom", 3, 22, 5800, 13450, hooks=RIGHT)]
    yield pair(
        "integrity bars overlap in a special joint", "18.6.3.3", two_spans(bottom=through, **edge), two_spans(**edge)
    )

    # The whole bars give 402 mm2 of the 720 that is needed, so the overlap from x is a lap.
    def relayed(x):
        drawn = [run("top", 3, 18), run("bottom", 2, 16, "c"), bars("l", "bottom", 2, 18, -250, x + 1000, hooks=LEFT)]
        for mark, layer in (("p", 2), ("q", 1)):
            first = bars(mark, "bottom", 2, 16, x, 4500, layer=layer)
            drawn += [first, first | {"mark": f"{mark}2", "from": 3500, "to": 6850, "hooks": RIGHT}]
        return special(
            bars=drawn,
            laps=[{"bars": [mark, f"{mark}2"]} for mark in "pq"],
            loads=[{"case": "D", "w": 8}, SWAY | {"M_left": 20, "M_right": -20}],
            stirrups=[stirrups(350, 6250, 90, legs=4)],
        )

    yield limit("an overlap in a hinge with groups that are lapped farther on", "18.6.3.3", relayed, 400, 1500)

    def in_flange(*drawn, **more):
        held = {"section": FLANGED, "supports": columns(ties=TIES, breadth=800), "stirrups": hoops(90, 100)}
        return special(bars=[run("top", 3, 22), BOTTOM, *drawn], **held, **more)

    whole = run("top", 2, 16, "s", spread=600)
    pieces = whole | {"to": 3900, "hooks": LEFT}, whole | {"mark": "r", "from": 2700, "hooks": RIGHT}
    yield pair("a lap in the flange", "18.6.3.3", in_flange(*pieces, laps=[{"bars": ["s", "r"]}]), in_flange(whole))


def couplers():
    # Half of Mn- is 205. Three D18 give 168, whatever they are coupled to.
    def dowels(db):
        middle = bars("m", "bottom", 3, db, 310, 6290)
        ends = BOTTOM | {"to": 310, "hooks": LEFT}, BOTTOM | {"mark": "c", "from": 6290, "hooks": RIGHT}
        joined = [coupled("a", "m", type="S"), coupled("m", "c", type="S")]
        return special(bars=[run("top", 4, 25), middle, *ends], laps=joined, stirrups=hoops(90, 90, legs=4))

    yield limit("dowels coupled to thinner bars", "18.6.3.2", dowels, 18, 22)

    def overhung(kind):
        top = TOP | {"to": 6700, "hooks": LEFT}, bars("u", "top", 4, 22, 6700, 8650)
        drawn = {"bars": [*top, BOTTOM | {"to": 8650, "hooks": LEFT}], "laps": [coupled("t", "u", type=kind)]}
        return with_overhang(loads=GRAVITY, seismic_category="D", **drawn) | {"frame": "none"}

    yield limit("a coupler in the overhang's half of a joint", "18.2.7", overhung, 1, 2, BEFORE_25)

    def on_columns(*drawn, **more):
        held = {"section": web(), "supports": columns(breadth=600, ties=TIES), "loads": GRAVITY, "stirrups": hoops()}
        return beam(bars=list(drawn), **held, **more)

    def anchored_by(dowel):
        main = BOTTOM | {"from": 250, "hooks": RIGHT}
        return on_columns(TOP, dowel, main, laps=[coupled("d", "a")], lateral_system=True)

    stub = bars("d", "bottom", 3, 22, 100, 250)
    yield limit("a coupler to a short dowel", "9.7.3.8.2", anchored_by, stub, stub | {"from": -250, "hooks": LEFT})

    def perimeter(x):
        top = TOP | {"mark": "d", "to": x, "hooks": LEFT}, TOP | {"from": x, "hooks": RIGHT}
        return on_columns(*top, BOTTOM, laps=[coupled("d", "t")], perimeter=True)

    yield limit("top couplers at the face of an end column", "9.7.7.5", perimeter, 300, 3300)


def splices_that_cannot_work():
    def dowel(tip):
        pieces = BOTTOM | {"mark": "d", "from": tip, "to": 300, "hooks": LEFT}, BOTTOM | {"from": 300, "hooks": RIGHT}
        return special(bars=[TOP, *pieces], laps=[coupled("d", "a", type="S")])

    yield limit("a dowel coupled at the face stops short of the far face", "18.8.2.2", dowel, -190, -200)

    def stepped(h):
        bottom = [BOTTOM | {"to": 6600, "hooks": LEFT}, bars("b", "bottom", 3, 22, 6600, 13450, hooks=RIGHT)]
        return two_spans("ordinary", section=[web(), web(h=h)], bottom=bottom, laps=[coupled("a", "b")])

    yield limit("a coupler across a step in the soffit", "splice-details", stepped, 800, 600)

    # The outer layer has a depth of 540.
    def apart(depth):
        pieces = bars("p", "bottom", 2, 20, -250, 3800, hooks=LEFT), bars("q", "bottom", 2, 22, 2500, 6850, hooks=RIGHT)
        drawn = [run("top", 5, 22), run("bottom", 3, 18), pieces[0], pieces[1] | {"depth": depth}]
        loads = [{"case": "D", "w": 35}, {"case": "L", "w": 15}, SWAY]
        return ordinary(loads=loads, bars=drawn, laps=[{"bars": ["p", "q"]}])

    yield limit("a lap between two levels", "25.5.1.3", apart, 380, 420)

    def large(db):
        return ordinary(
            supports=columns(0, 13400, breadth=1200, width=1700, ties=TIES),
            section=web(500, 900),
            loads=[{"case": "D", "w": 15}, SWAY],
            bars=[
                bars("t", "top", 3, db, -800, 8900, hooks=LEFT),
                bars("u", "top", 3, db, 4500, 14200, hooks=RIGHT),
                bars("a", "bottom", 4, 25, -800, 14200, hooks=HOOKED),
            ],
            stirrups=[stirrups(900, 12500, 150, 12, legs=3)],
        )

    yield limit("continuity by an overlap of bars too large to lap", "18.3.2", large, 40, 36)

    # Each group is developed past its own face, so neither needs the other. Declared, they are a lap 360 apart.
    def into_deeper(laps):
        return two_spans(
            "ordinary",
            section=[web(), web(h=960)],
            side_bars=[side_bars(3, 12, 6350, 13450, hooks=HOOKED)],
            bottom=[BOTTOM | {"to": 7300, "hooks": LEFT}, bars("c", "bottom", 4, 22, 6350, 13450, hooks=HOOKED)],
            laps=laps,
        )

    yield limit("bars run on into a deeper span", "25.5.1.3", into_deeper, [{"bars": ["a", "c"]}], [])


def ends():
    def on_a_bearing(s):
        ties = {"size": "D10", "legs": 2, "count": 9, "spacing": s}
        held = [
            columns(breadth=600, ties=TIES)[0],
            {"id": "B", "x": 6600, "width": 600, "kind": "simple", "ties": ties},
        ]
        return ordinary(supports=held, bars=[run("top", 3, 22), BOTTOM], loads=[*GRAVITY, SWAY | {"M_right": 0}])

    yield limit("a frame's hooks over a bearing", "25.4.3.4 25.4.3.3", on_a_bearing, 68, 66)
    # Four D22 take 88 of the 400.
    yield limit(
        "a side cover that the column has no room for",
        "round-a-bar",
        lambda cover: ordinary(supports=columns(breadth=400, ties=TIES, side_cover=cover)),
        157,
        156,
    )
    yield limit(
        "the side cover that a column gives",
        "20.5.1.3.1 20.6.1.3.1",
        lambda cover: ordinary(supports=columns(ties=TIES, side_cover=cover)),
        37,
        40,
    )
    square = {"start": {"angle": 90}, "end": {"angle": 90}}
    close = {"stirrups": hoops(80, 80, legs=4)}
    yield pair(
        "bars bent up inside a joint",
        "joint-anchorage",
        special(bars=[TOP, bars("e", "bottom", 5, 14, 140, 6460, bends=square)], **close),
        special(bars=[TOP, run("bottom", 5, 14)], **close),
    )

    # The slope takes 475 of the 1200 between the bend and the face.
    def bent_up(tail):
        cranked = bars("k", "bottom", 2, 25, 1500, 5100, bends={"start": {"tail": tail}, "end": {"tail": tail}})
        return special(bars=[TOP, run("bottom", 3, 18), cranked], stirrups=hoops(middle=100, legs=4))

    yield limit("the tail of a bent-up bar reaches a joint", "joint-anchorage", bent_up, 740, 710)

    # 18.8.5.1 asks for 420 x 16 / (5.4 sqrt 28) = 235 from the face at 160.
    def hooked_in_flange(x):
        main = [bars(face[0], face, n, 14, -110, 6710, hooks=HOOKED) for face, n in (("top", 6), ("bottom", 5))]
        return intermediate(
            section=FLANGED,
            supports=columns(ties=TIES, breadth=900, width=320),
            stirrups=[stirrups(200, 6400, 90, legs=3)],
            bars=[*main, bars("s", "top", 2, 16, x, 6600 - x, hooks=HOOKED, spread=600)],
        )

    yield limit("hooks of flange bars in a joint", "18.8.5.1", hooked_in_flange, -70, -80, ONLY_19)


PROBES = [*laps(), *couplers(), *splices_that_cannot_work(), *ends()]
