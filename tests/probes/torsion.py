"""Beams in torsion that each hide one defect, beside the nearest sound beam. In mm, MPa and kN.

The beam is 400 by 600 between faces at 350 and 6650, with D10 stirrups: Aoh = 158,100, ph = 1640 and Ao = 134,385.
φTth = 9.49 and φTcr = 37.7 kN.m. Stirrups at s give φTn = 6649/s, and each kN.m needs 19.4 mm2 of longitudinal steel.
A dead torque t gives 1.4 t (3.15 - 0.54) = 3.654 t at d.
"""

from drawn_beams import HOOKED, bars, beam, side_bars, stirrups, supports
from frame_beams import hoops

from probes.frames import LEFT, loaded, special, web
from probes.pairs import SINCE_19, limit, pair

STRENGTH, BARS = "9.5.1.1(c)", "9.5.1.1(c) 9.6.4.3 9.7.5"


def run(face, count, db, mark=None, **more):
    return bars(mark or face[0], face, count, db, -300, 7300, **{"hooks": HOOKED, **more})


def sides(count=1, db=16, start=-300, end=7300, **more):
    return side_bars(count, db, start, end, **{"hooks": HOOKED, **more})


def twisted(t=10, s=150, w=10, more=(), **changes):
    drawn = {
        "section": web(),
        "supports": supports(0, 7000, width=700, kind="fixed", breadth=700),
        "loads": [{"case": "D", "w": w}, *([{"case": "D", "t": t}] if t else []), *more],
        "bars": [run("top", 3, 20), run("bottom", 3, 20)],
        "side_bars": [sides()],
        "stirrups": [stirrups(400, 6600, s)],
    }
    return beam(**{**drawn, **changes})


def plain(t, **changes):
    """With nothing for torsion."""
    return twisted(t, **{"side_bars": None, "stirrups": [stirrups(400, 6600, 250, shape="open")], **changes})


def cantilever(T, **changes):
    drawn = {
        "supports": supports(0, width=700, kind="fixed", breadth=700),
        "length": 3000,
        "loads": [{"case": "D", "w": 5}, {"case": "D", "T": T, "x": 2900}],
        "bars": [run(face, 3, 20, to=2960, hooks=LEFT) for face in ("top", "bottom")],
        "side_bars": [sides(end=2960, hooks=LEFT)],
        "stirrups": [stirrups(400, 2950, 150)],
    }
    return twisted(**{**drawn, **changes})


def rows(Tu, w=14, **more):
    """Tu is a function of the distance from the left face, in m."""
    ts = [i * 0.3 for i in range(22)]
    moments = [w * (t * (6.3 - t) / 2 - 6.3**2 / 12) for t in ts]
    listed = [
        {"x": 350 + 1000 * t, "Mu_max": M, "Mu_min": M, "Vu": w * (3.15 - t), "Tu": Tu(t), **more}
        for t, M in zip(ts, moments, strict=True)
    ]
    return {"loads": None, "envelope": listed}


def torques():
    yield limit("the threshold: t = 2.60", "9.", plain, 2.68, 2.5)
    yield limit("the stirrups: t = 12.13", STRENGTH, twisted, 12.4, 11.9)
    yield limit("a torque of the other sign", STRENGTH, twisted, -12.4, -11.9)
    yield limit("live torque: 4.18 t", STRENGTH, lambda t: twisted(0, more=[{"case": "L", "t": t}]), 10.9, 10.3)
    yield limit("wind torque adds either way", STRENGTH, lambda t: twisted(8, more=[{"case": "W", "t": -t}]), 7.8, 7.0)
    yield limit(
        "live torque against dead", STRENGTH, lambda t: twisted(12 * t, more=[{"case": "L", "t": -9}]), 1.03, 0.98
    )
    yield limit("vertical earthquake: 1.6 D", STRENGTH, lambda sds: twisted(11, sds=sds), 2.0, 1.0)
    # 1.4 T x 6.3/7 at the face, and more if the twist is held at the faces.
    yield limit(
        "a point torque within d", STRENGTH, lambda T: twisted(0, more=[{"case": "D", "T": T, "x": 700}]), 36, 32
    )
    yield limit(
        "a central point torque", STRENGTH, lambda T: twisted(0, more=[{"case": "D", "T": T, "x": 3500}]), 65, 62
    )
    yield limit(
        "a short spread torque within d",
        STRENGTH,
        lambda t: twisted(0, more=[{"case": "D", "t": t, "from": 400, "to": 800}]),
        90,
        75,
    )
    yield limit(
        "opposed torques twist the middle",
        STRENGTH,
        lambda T: twisted(0, more=[{"case": "D", "T": T, "x": 3000}, {"case": "D", "T": -T, "x": 4000}]),
        38.5,
        36,
    )
    yield limit(
        "a torque typed in metres",
        "load-position",
        lambda x: plain(0, more=[{"case": "D", "T": 40, "x": x}]),
        3.5,
        0,
    )
    wall = supports(-1650, 7000, width=700, kind="fixed", breadth=700)
    wall[0] |= {"width": 4000, "kind": "wall", "stiffness": 1e7}
    # Held at the wall's face and the column's centre: 1.4 T x 5.3/6.65.
    yield limit(
        "a wide wall holds the twist at its face",
        STRENGTH,
        lambda T: twisted(0, supports=wall, more=[{"case": "D", "T": T, "x": 1700}]),
        41,
        38,
    )
    yield limit("compatibility needs 176", STRENGTH, lambda s: twisted(30, s, torsion="compatibility"), 181, 172)
    # 400 kN raises φTcr by sqrt(1 + 400/419) = 1.40, to 52.7; a tension in another combination does not lower it.
    yield limit(
        "compatibility under compression",
        STRENGTH,
        lambda s: twisted(s=s, torsion="compatibility", **rows(lambda _: 80, Nu=0, Nu_max=400)),
        130,
        122,
    )
    strong = [run("top", 4, 20), run("bottom", 4, 20)]
    yield limit(
        "compatibility beside tension",
        STRENGTH,
        lambda s: twisted(s=s, bars=strong, torsion="compatibility", **rows(lambda _: 80, Nu=-200, Nu_max=0)),
        181,
        172,
    )
    # 1.6 t (2.5 x 5.75/7 - 0.89) = 1.86 t at d.
    yield limit(
        "a torque along part of the span",
        STRENGTH,
        lambda t: twisted(0, more=[{"case": "L", "t": t, "from": 0, "to": 2500}]),
        24.5,
        23,
    )
    yield limit("a cantilever sheds nothing", STRENGTH, lambda T: cantilever(T, torsion="compatibility"), 32.5, 31)
    overhang = {
        "supports": supports(0, 7000, width=700, kind="column", breadth=700, stiffness=200000),
        "length": 9300,
        "bars": [run(face, 3, 20, to=9260, hooks=LEFT) for face in ("top", "bottom")],
        "side_bars": [sides(end=9260, hooks=LEFT)],
        "stirrups": [stirrups(400, 6600, 150), stirrups(7400, 9250, 150)],
        "torsion": "compatibility",
    }
    yield limit(
        "nor does an overhang",
        STRENGTH,
        lambda T: twisted(0, more=[{"case": "D", "T": T, "x": 9200}], **overhang),
        32.5,
        31,
    )
    yield limit("given rows", STRENGTH, lambda k: twisted(**rows(lambda t: k * (3.15 - t))), 17.4, 16.6)
    yield limit(
        "given rows, shed on a cantilever",
        STRENGTH,
        lambda Tu: cantilever(
            0,
            torsion="compatibility",
            loads=None,
            envelope=[{"x": x, "Mu_max": M, "Mu_min": M, "Vu": 10, "Tu": Tu} for x, M in ((350, -26.5), (3000, 0))],
        ),
        45.5,
        43,
    )
    yield limit(
        "given rows that jump within d", STRENGTH, lambda T: twisted(**rows(lambda t: T if t < 0.4 else 5)), 46, 43
    )
    # The threshold falls by sqrt(1 - 200/419) = 0.723, to 6.86.
    yield limit("tension lowers the threshold", "9.", lambda T: plain(0, **rows(lambda _: T, Nu=-200)), 7.1, 6.6)
    yield limit(
        "compression in one combination does not raise it",
        "9.",
        lambda T: plain(0, **rows(lambda _: T, Nu=0, Nu_max=400)),
        9.8,
        9.2,
    )
    light = {"fc": 28, "weight": "all_lightweight", "density": 1600}
    yield limit("lightweight concrete lowers it", "9.", lambda t: plain(t, concrete=light), 2.02, 1.88)
    # One overhang of 450: Acp = 307,500 and pcp = 2900, so φTth = 10.74. Two: 375,000 and 3800, so 12.19.
    yield limit(
        "an L has one overhang",
        "9.",
        lambda t: plain(t, section=web(bf=1400, hf=150, flange="L", web_gap=3000)),
        3.04,
        2.85,
    )
    yield limit("a T has two", "9.", lambda t: plain(t, section=web(bf=1800, hf=150, web_gap=3000)), 3.45, 3.25)
    yield limit(
        "strong concrete counts to 8.3",
        "9.",
        lambda t: plain(t, concrete={"fc": 100}, bars=[run("top", 4, 22), run("bottom", 4, 22)]),
        4.2,
        3.95,
    )
    yield limit(
        "the web is crushed above 84",
        "22.7.7.1",
        lambda t: twisted(
            t,
            bars=[run("top", 5, 22), run("bottom", 5, 22)],
            side_bars=[sides(2)],
            stirrups=[stirrups(400, 6600, 75, 12)],
        ),
        23.6,
        22.2,
    )


def closed_stirrups():
    def zone(s=150, **more):
        return [stirrups(400, 6600, s, **more)]

    yield limit("ph/8 = 205", "9.7.6.3.3", lambda s: twisted(5, s), 207, 205)
    yield limit("open stirrups", "9.7.6.3.1", lambda shape: twisted(stirrups=zone(shape=shape)), "open", "closed")
    yield pair("lapped U-bars", "9.7.6.3.1", twisted(stirrups=zone(shape="lapped_u", lap=520)), twisted())
    yield limit("hooks of 90", "25.7.1.6", lambda hook: twisted(stirrups=zone(hook=hook)), 90, 135)
    yield pair("inclined stirrups", "25.7.1.6", twisted(stirrups=zone(angle=60)), twisted())
    spandrel = web(bf=900, hf=150, flange="L", web_gap=3000)
    for shape, hook in (("closed", 90), ("two_piece", 135)):
        yield limit(
            f"{shape}: 90 degrees away from the slab",
            "25.7.1.6",
            lambda on, s=shape, h=hook: twisted(section=spandrel, stirrups=zone(shape=s, hook=h, cap_on_slab_side=on)),
            False,
            True,
        )
    four = [run("top", 4, 20), run("bottom", 4, 20)]
    yield limit("inner legs do not twist", STRENGTH, lambda t: twisted(t, bars=four, stirrups=zone(legs=4)), 12.4, 11.9)
    yield limit(
        "fyt counts to 420",
        STRENGTH,
        lambda t: twisted(t, steel={"fy": 420, "fyt": 550, "stirrup_kind": "welded_wire"}),
        12.4,
        11.9,
    )
    # x1 = 250, so Ao = 108,375 and φTn = 35.7.
    yield limit("thick side cover", STRENGTH, lambda t: twisted(t, section=web(cover_side=70)), 10.1, 9.5)
    yield limit(
        "thick bottom cover",
        STRENGTH,
        lambda t: twisted(t, section=web(cover_bottom=75), side_bars=[sides(2, 12)]),
        11.6,
        10.9,
    )
    # Vu = 1.4 x 60 x 2.61 = 219, so Vs = 98 and Av/s = 0.433: 0.307 a leg is left, which gives 26.0.
    strong = [run("top", 5, 25), run("bottom", 4, 22)]
    yield limit("shear takes its share", STRENGTH, lambda t: twisted(t, w=60, bars=strong), 8.3, 6.7)

    # With t = 10 the threshold is passed up to x = 2822, and bt + d is 940 more. With t = 4, up to 1806.
    def ends_closed(x):
        return twisted(
            4, stirrups=[stirrups(400, x, 150), stirrups(x, 7000 - x, 250, shape="open"), stirrups(7000 - x, 6600, 150)]
        )

    yield limit("closed stirrups stop short of bt + d", "9.7.6.3", ends_closed, 2650, 2760)
    wide = {"section": web(700, 900), "bars": [run("top", 6, 22), run("bottom", 6, 22)], "side_bars": [sides(3, 20)]}
    yield limit(
        "the least area: s = 173", "9.6.4.2 9.6.3", lambda s: twisted(14, stirrups=zone(s, db=8), **wide), 177, 168
    )

    # Ve = 230 takes 307/(420 x 539) = 1.357 of 2.356, which leaves 0.5 a leg, or 42 kN.m.
    def framed(t):
        return special(
            loads=loaded({"case": "D", "t": t}),
            side_bars=[side_bars(2, 16, -250, 6850, hooks=HOOKED)],
            stirrups=hoops(100, 100),
        )

    yield limit("capacity shear takes its share", STRENGTH, framed, 12, 6, SINCE_19)


PROBES = [*torques(), *closed_stirrups()]
