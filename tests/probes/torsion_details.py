"""Where the bars of the beam in probes/torsion.py lie, and how they are anchored. In mm, MPa and kN."""

from drawn_beams import HOOKED, bars, stirrups, supports

from probes.frames import LEFT, RIGHT, web
from probes.pairs import BEFORE_25, ONLY_19, SINCE_19, limit, pair
from probes.torsion import BARS, cantilever, plain, rows, run, sides, twisted

BEARINGS = supports(0, 7000, width=700)
TWO_SPANS = supports(0, 7000, 14000, width=700, kind="fixed", breadth=700)


def side_bars():
    # Only two of the six fit at 200, and so give 314 mm2 of the 708 that is needed.
    def leaning(count, db):
        drawn = [run("top", 4, 20), run("bottom", 3, 20)]
        return twisted(8, 110, 50, bars=drawn, side_bars=[sides(count, db, spacing=200, face="bottom")])

    yield pair("side bars beyond the corners", BARS, leaning(6, 10), leaning(2, 16))
    untied = [support | {"kind": "fixed", "breadth": 700} for support in BEARINGS]
    untied = [support | {"ties": {"size": "D10", "legs": 2, "count": 0, "spacing": 100}} for support in untied]
    # Hooks 80 apart are within 6 db, so ldh = 428.
    close = [twisted(supports=untied, side_bars=[sides(3, 20, start, spacing=80)]) for start in (50, -100)]
    yield pair("close hooks up the side", BARS, *close, ONLY_19)

    yield limit(
        "two sets of side bars 10 clear",
        "25.2.2",
        lambda s: twisted(side_bars=[sides(2, 20, spacing=s), sides(1, 20, mark="z")]),
        60,
        160,
    )

    # Five bars a side are 80 apart, and twelve 37.
    yield limit(
        "two sets of side bars with no spacing",
        "25.2.2",
        lambda n: twisted(side_bars=[sides(2, 12), sides(n, 16, mark="z")]),
        10,
        3,
    )

    # In a depth of 450 the corner bars are 330 apart, and a second layer closes that to 285.
    def shallow(*inner):
        drawn = [run("top", 3, 20), run("bottom", 3, 20), *inner]
        return twisted(4, s=120, section=web(h=450), side_bars=None, bars=drawn)

    yield pair("a second layer up the side", "9.7.5.1", shallow(), shallow(run("bottom", 2, 20, "c", layer=2)))

    bundled = run("bottom", 2, 20, "c", layer=2, bundle=2)
    yield pair("a bundle stands on one side only", "9.7.5.1", shallow(bundled), shallow(bundled | {"bundle": 1}))

    def stepped(*side):
        return twisted(
            section=[web(), web(h=900)],
            supports=TWO_SPANS,
            loads=[{"case": "D", "w": 10}, {"case": "D", "t": 10}],
            bars=[
                run("top", 4, 20, to=14300),
                run("bottom", 3, 20),
                run("bottom", 4, 20, "c", to=14300) | {"from": 6700},
            ],
            side_bars=list(side),
            stirrups=[stirrups(400, 6600, 150), stirrups(7400, 13600, 150)],
        )

    apart = sides(2, 16), sides(2, 16, 6700, 14300, mark="z")
    yield pair(
        "side bars through a change of depth", "bars-in-the-cage", stepped(sides(2, 16, end=14300)), stepped(*apart)
    )


def main_bars():
    # With torsion the face needs 329 of its 509 mm2, so the lap is Class B: 1.3 x 370 = 481.
    def lapped(length):
        pieces = run("bottom", 1, 16, "p", to=2400 + length, hooks=LEFT), run("bottom", 1, 16, "q", hooks=RIGHT)
        return twisted(
            0,
            w=5,
            more=[{"case": "D", "T": 60, "x": 3500}],
            bars=[run("top", 3, 20), run("bottom", 2, 14), pieces[0], pieces[1] | {"from": 2400}],
            side_bars=[sides(1, 10)],
            laps=[{"bars": ["p", "q"]}],
        )

    yield limit("a Class A lap in torsion", "25.5.2.1 " + BARS, lapped, 380, 500)

    # At the cover, D16 have a depth of 542.
    def sunk(depth):
        return twisted(supports=BEARINGS, w=5, bars=[run("top", 3, 16, depth=depth), run("bottom", 4, 16)])

    yield limit("top bars far below the corners", "bars-in-the-cage", sunk, 508, 512)

    # Four D14 lapped to two leave 773 mm2 of the 814 that is needed.
    def shared(n):
        pieces = [bars(mark, "bottom", 2, 14, 340, 7300, hooks=RIGHT) for mark in "ab"]
        drawn = [run("top", 3, 20), bars("d", "bottom", n, 14, -300, 1200, hooks=LEFT), *pieces]
        return twisted(11.5, w=3, bars=drawn, laps=[{"bars": ["d", mark]} for mark in "ab"], side_bars=[sides(1, 10)])

    yield limit("two groups lapped to one dowel", BARS, shared, 2, 4)

    # The hooks have 50 of side cover however broad the bearing, so ldh is over the 310 that a bearing of 360 gives.
    def seated(width):
        e = width / 2 - 50
        return twisted(
            5,
            supports=supports(0, 7000, width=width, breadth=800),
            bars=[bars(face[0], face, 3, 20, -e, 7000 + e, hooks=HOOKED) for face in ("top", "bottom")],
            side_bars=[sides(1, 12, -e, 7000 + e)],
            stirrups=[stirrups(e + 100, 6900 - e, 150)],
        )

    yield limit("a broad bearing is no cover", BARS, seated, 360, 500)

    def tied(s):
        held = [support | {"ties": {"size": "D10", "legs": 2, "count": 8, "spacing": s}} for support in BEARINGS]
        return twisted(supports=held, w=5)

    yield limit("ties at 3 db round hooks that torsion relies on", "25.4.3.4 25.4.3.3", tied, 62, 60)


def torques():
    # At the face Tu = 1.4 x 42 = 58.8, against 44.3.
    def tipped(*more):
        return cantilever(0, loads=[{"case": "D", "w": 5}, {"case": "D", "T": 30, "x": 2900}, *more])

    yield pair(
        "a patch of torque within d", "9.5.1.1(c)", tipped({"case": "D", "t": 120, "from": 600, "to": 700}), tipped()
    )
    yield limit(
        "given torque that levels off within d",
        "9.5.1.1(c)",
        lambda face: twisted(**rows(lambda t: face if t < 0.1 else 40)),
        45,
        44,
    )
    # At the face 1.2D + L + W gives 48.8, and stirrups at 150 carry 44.3.
    windy = [{"case": "L", "t": 6}, {"case": "W", "T": 8, "x": 650}]
    yield limit(
        "a point torque within d that the envelope hides", "9.5.1.1(c)", lambda s: twisted(6, s, more=windy), 150, 120
    )
    # At the face Tu = 1.4 x (9.5 x 3.15 + 4.8) = 48.6, and at d it would be 35.
    short = [{"case": "D", "t": 50, "from": 600, "to": 700}]
    yield limit("a short torque on top of an even one", "9.5.1.1(c)", lambda s: twisted(9.5, s, more=short), 150, 130)

    def close_rows(s):
        given = rows(lambda t: 14 * abs(3.15 - t) + 4 * (t < 0.1))
        beside = given["envelope"][0] | {"x": given["envelope"][0]["x"] + 20}
        given["envelope"].insert(1, beside | {"Tu": beside["Tu"] - 4})
        return twisted(s=s, **given)

    yield limit("a step in torque between two close rows", "9.5.1.1(c)", close_rows, 150, 130)
    # On one side the flange gives a threshold of 10.74, and on two 12.19.
    edge = {"perimeter": True, "section": web(bf=1800, hf=150, web_gap=3000), "stirrups": [stirrups(400, 6600, 250)]}
    yield limit("a spandrel of no stated kind", "9.7.", lambda t: plain(t, **edge), 3.25, 2.85, BEFORE_25)

    # Torsion leaves the legs 187 in vertical shear, so 183 / 187 + 160 / 163 is above 1.5.
    def sideways(V3):
        drawn = {"bars": [run(face, 5, 25) for face in ("top", "bottom")], "side_bars": [sides(2)]}
        return twisted(s=110, **drawn, **rows(lambda _: 50, w=70, V3=V3))

    yield limit("biaxial shear on the legs that torsion leaves", "22.5.1.11", sideways, 160, 80, SINCE_19)
    # The thin flange does not count, so the tension acts on the web and the threshold is 6.86.
    thin = web(bf=1900, hf=100, web_gap=3000)
    yield limit(
        "tension on a thin flange", "9.", lambda T: plain(0, section=thin, **rows(lambda _: T, Nu=-200)), 7.0, 6.7
    )

    # Compression spreads over all 390,000 mm2, which makes the threshold 11.96.
    yield limit(
        "compression on a thin flange", "9.", lambda T: plain(0, section=thin, **rows(lambda _: T, Nu=400)), 12.1, 11.9
    )

    # With no axial force the threshold is 9.49, and under 400 kN it is 13.3.
    swapped = [plain(0, **rows(lambda _: 12, Nu=400, Nu_max=N)) for N in (0, 400)]
    yield pair("an axial force that may be absent, with its columns swapped", "9.", *swapped)
    square = {"stirrups": [stirrups(400, 6600, 150, hook=90)]}
    yield limit(
        "a flange within the cover beside 90-degree hooks",
        "slab-at-hooks",
        lambda hf: twisted(section=web(bf=1000, hf=hf, flange="T"), **square),
        40,
        41,
    )

    # Just past the load, Mu = 175 leaves 891 mm2, and the lesser torque there needs Al,min = 933.
    def carrying(P):
        return twisted(
            0,
            w=5,
            supports=BEARINGS,
            framing_beams=[2170],
            more=[{"case": "D", "P": P, "x": 2170}, {"case": "D", "T": 40, "x": 2170}],
            bars=[run("top", 3, 14), run("bottom", 4, 20)],
            side_bars=[sides(1, 10)],
            stirrups=[stirrups(400, 6600, 100)],
        )

    yield limit("the minimum beside a point torque", "9.6.4.3", carrying, 66, 60)

    # The row on the middle support has the left span's sign. At d to its right Tu = 36.5, and stirrups at 200 give 33.
    def lone_row(s):
        places = [(1400 * i, 1.4 * ((i - 1) % 5 + 1) if i else 0) for i in range(11)]
        forces = [(x, 7 * t * (7 - t) - 57.17, 14 * (3.5 - t)) for x, t in places]
        return twisted(
            supports=TWO_SPANS,
            loads=None,
            envelope=[{"x": x, "Mu_max": M, "Mu_min": M, "Vu": V, "Tu": V} for x, M, V in forces],
            bars=[run(face, 3, 20, to=14300) for face in ("top", "bottom")],
            side_bars=[sides(end=14300)],
            stirrups=[stirrups(400, 6600, 150), stirrups(7400, 10400, s), stirrups(10550, 13600, 150)],
        )

    yield limit("a lone signed torque on an inner support", "9.5.1.1(c)", lone_row, 200, 150)


PROBES = [*side_bars(), *main_bars(), *torques()]
