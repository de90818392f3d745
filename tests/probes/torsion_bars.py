"""The longitudinal bars of the beam in probes/torsion.py. In mm, MPa and kN."""

from drawn_beams import bars, supports

from probes.frames import LEFT, RIGHT, web
from probes.pairs import limit, pair
from probes.torsion import BARS, STRENGTH, cantilever, rows, run, sides, twisted


def longitudinal_bars():
    # At the face Mu = 1.4 x 50 x 3.0 = 205 takes 1075 mm2 of the 1257 on top, so side bars must give most of Al = 708.
    def leaning(side, **changes):
        return twisted(8, 110, 50, **{"bars": [run("top", 4, 20), run("bottom", 3, 20)], "side_bars": side, **changes})

    good = [sides(2, 16)]
    yield pair("thin side bars", BARS, leaning([sides(1, 10)]), leaning(good))
    yield pair("side bars stop at the face", BARS, leaning([sides(2, 16, 350, hooks=RIGHT)]), leaning(good))
    yield pair("side bars enter by 150", BARS, leaning([sides(2, 16, end=6800, hooks=LEFT)]), leaning(good))
    yield pair("side bars hooked too near", BARS, leaning([sides(2, 16, 220)]), leaning(good))
    yield pair(
        "two sets of side bars, both stopping at the faces",
        BARS,
        leaning([sides(2, 16, 320, 6670, hooks=None), sides(2, 16, 330, 6680, hooks=None, mark="z")]),
        leaning([sides(1, 16, -300, 7290), sides(2, 16, -290, 7300, mark="z")]),
    )

    def spliced(start, end):
        return leaning([sides(2, 16, end=end, hooks=LEFT), sides(2, 16, start, hooks=RIGHT, mark="z")])

    yield pair("butted side bars", BARS, spliced(1500, 1500), spliced(1200, 2200))
    yield pair("a short lap of side bars", BARS, spliced(1200, 1600), spliced(1200, 2200))
    yield pair("a gap in the side bars at midspan", BARS, spliced(3700, 3300), spliced(3000, 4000))
    stub = sides(2, 16, 320, 1400, hooks=None)
    yield pair(
        "side bars lapped to a stub", BARS, leaning([stub, sides(2, 16, 330, hooks=RIGHT, mark="z")]), leaning(good)
    )
    yield pair("no side bars: 480 apart", "9.7.5.1", twisted(side_bars=None), twisted())
    yield pair("skin bars on one half", "9.7.5.1", twisted(side_bars=[sides(1, face="bottom", spacing=100)]), twisted())
    yield limit("side bars 301 apart", "9.7.5.1", lambda h: twisted(section=web(h=h)), 735, 715)
    two = [run("top", 2, 25), run("bottom", 2, 25)]
    yield limit("corner bars 301 apart", "9.7.5.1", lambda bw: twisted(section=web(bw), bars=two), 432, 375)
    yield limit("side bars of 8", "9.7.5.2", lambda db: twisted(4, side_bars=[sides(2, db)]), 8, 10)
    yield limit(
        "side bars stop short of bt + d",
        "9.7.5",
        lambda x: twisted(4, side_bars=[sides(end=x, hooks=LEFT), sides(start=7000 - x, hooks=RIGHT, mark="z")]),
        2700,
        2780,
    )
    yield pair(
        "bottom bars enter by 150",
        BARS,
        twisted(bars=[run("top", 3, 20), run("bottom", 3, 20, hooks=RIGHT) | {"from": 200}]),
        twisted(),
    )
    yield pair(
        "bottom bars lapped to a stub",
        BARS,
        twisted(
            bars=[
                run("top", 3, 20),
                run("bottom", 3, 20, hooks=RIGHT) | {"from": 190},
                bars("z", "bottom", 3, 20, 180, 1500),
            ],
            laps=[{"bars": ["z", "b"]}],
        ),
        twisted(),
    )

    def carriers(x):
        ends = [run("top", 3, 20, to=2600, hooks=LEFT), run("top", 3, 20, "u", hooks=RIGHT) | {"from": 4400}]
        return twisted(
            0,
            more=[{"case": "D", "T": 30, "x": 3500}],
            bars=[*ends, bars("c", "top", 3, 20, x, 7000 - x), run("bottom", 3, 20)],
        )

    yield limit("carriers overlap by 150", BARS, carriers, 2450, 1300)
    yield limit(
        "top bars butt at midspan",
        BARS,
        lambda laps: twisted(
            0,
            more=[{"case": "D", "T": 30, "x": 3500}],
            bars=[
                run("top", 3, 20, to=3500, hooks=LEFT),
                run("top", 3, 20, "u", hooks=RIGHT) | {"from": 3500},
                run("bottom", 3, 20),
            ],
            laps=laps,
        ),
        None,
        [{"bars": ["t", "u"], "kind": "mechanical"}],
    )
    # Al,min = 1270 - 1640 At/s = 997 at the floor; two D10 give 157, and 2 x (603 - 200) the rest.
    yield limit(
        "the least Al",
        "9.6.4.3",
        lambda db: twisted(3, bars=[run("top", 3, db), run("bottom", 3, 16)], side_bars=[sides(1, 10)]),
        16,
        18,
    )
    yield limit(
        "fy counts to 420",
        BARS,
        lambda db: twisted(
            3, steel={"fy": 520, "fyt": 420}, bars=[run("top", 3, db), run("bottom", 3, 16)], side_bars=[sides(1, 10)]
        ),
        15,
        18,
    )
    yield limit(
        "axial tension takes its share",
        BARS,
        lambda N: twisted(
            bars=[run("top", 3, 18), run("bottom", 3, 18)], side_bars=[sides(1, 10)], **rows(lambda _: 40, Nu=N)
        ),
        -250,
        0,
    )
    yield limit(
        "M2 takes its share",
        BARS + " 9.5.1.1(a)",
        lambda M: twisted(
            bars=[run("top", 3, 18), run("bottom", 3, 18)], side_bars=[sides(1, 10)], **rows(lambda _: 40, M2=M)
        ),
        45,
        1,
    )
    yield limit(
        "V3 takes its share", STRENGTH + " 9.5.1.1(b) 22.", lambda V: twisted(**rows(lambda _: 43, V3=V)), 190, 1
    )
    flanged = web(bf=1400, hf=150, web_gap=3000)
    yield pair(
        "flange bars lie outside the stirrups",
        BARS,
        twisted(
            12,
            section=flanged,
            side_bars=[sides(1, 10)],
            bars=[run("top", 2, 12), run("top", 4, 20, "f", spread=620), run("bottom", 3, 20)],
        ),
        twisted(12, section=flanged),
    )
    yield pair(
        "side bars end short of a cantilever's tip",
        BARS,
        cantilever(30, side_bars=[sides(end=2400, hooks=LEFT)]),
        cantilever(30),
    )
    yield pair(
        "a cantilever's bottom bars enter by 150",
        BARS,
        cantilever(30, bars=[run("top", 3, 20, to=2960, hooks=LEFT), bars("b", "bottom", 3, 20, 200, 2960)]),
        cantilever(30),
    )
    yield pair("side bars run out of the concrete's cover", "20.", twisted(side_bars=[sides(start=-345)]), twisted())
    bearings = supports(0, 7000, width=700)
    yield pair(
        "straight bars on bearings",
        BARS,
        twisted(supports=bearings, side_bars=[sides(start=100, end=6900, hooks=None)]),
        twisted(
            supports=bearings,
            w=5,
            side_bars=[sides(2, 14, hooks=None)],
            bars=[run(face, 5, 14, hooks=None) for face in ("top", "bottom")],
        ),
    )


PROBES = [*longitudinal_bars()]
