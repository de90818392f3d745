"""Where the bars of the beam in probes/torsion.py lie, and how they are anchored. In mm, MPa and kN."""

from drawn_beams import stirrups, supports

from probes.frames import LEFT, RIGHT, web
from probes.pairs import ONLY_19, limit, pair
from probes.torsion import BARS, plain, rows, run, sides, twisted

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

    def tied(s):
        held = [support | {"ties": {"size": "D10", "legs": 2, "count": 8, "spacing": s}} for support in BEARINGS]
        return twisted(supports=held, w=5)

    yield limit("ties at 3 db round hooks that torsion relies on", "25.4.3.4 25.4.3.3", tied, 62, 60)


def torques():
    # The thin flange does not count, so the tension acts on the web and the threshold is 6.86.
    thin = web(bf=1900, hf=100, web_gap=3000)
    yield limit(
        "tension on a thin flange", "9.", lambda T: plain(0, section=thin, **rows(lambda _: T, Nu=-200)), 7.0, 6.7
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
