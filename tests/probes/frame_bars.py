"""Main bars and laps of frame beams. In mm, MPa and kN."""

from drawn_beams import HOOKED, bars, stirrups
from frame_beams import BOTTOM, SWAY, TOP, hoops

from probes.frames import LEFT, RIGHT, category_d, intermediate, ordinary, run, special, two_spans, web
from probes.pairs import ONLY_14, limit, pair


def main_bars():
    heavy = run("top", 5, 22)
    yield limit("half at the face", "18.6.3.2", lambda n: special(bars=[heavy, run("bottom", n, 22)]), 2, 3)
    yield limit(
        "a third at the face",
        "18.4.2.2",
        lambda db: intermediate(bars=[run("top", 5, 25), run("bottom", 3, db)], loads=[{"case": "D", "w": 9}, SWAY]),
        16,
        20,
    )
    for make, clause in ((special, "18.6.3.1"), (category_d, "18.14.3")):
        light = [{"case": "D", "w": 8}, *([SWAY] if make is special else [])]
        # 1.4/420 x 400 x 541 = 721 mm2.
        yield limit(
            f"{make.__name__}: least top steel at midspan",
            clause,
            lambda db, f=make, w=light: f(loads=w, bars=[run("top", 3, db), run("bottom", 3, 18)], stirrups=hoops(90)),
            17,
            18,
        )
        pieces = [
            run("top", 2, 18),
            bars("l", "top", 2, 18, -250, 3300, hooks=LEFT),
            bars("r", "top", 2, 18, 3300, 6850, hooks=RIGHT),
            BOTTOM,
        ]
        coupler = {"bars": ["l", "r"], "kind": "mechanical", "type": 2}
        yield pair(f"{make.__name__}: butted top bars", clause, make(bars=pieces), make(bars=pieces, laps=[coupler]))
        yield pair(
            f"{make.__name__}: a coupler too weak",
            "25.5.7",
            make(bars=pieces, laps=[coupler | {"strength": 520}]),
            make(bars=pieces, laps=[coupler | {"strength": 530}]),
        )
        near = [TOP, BOTTOM | {"to": 1400, "hooks": LEFT}, BOTTOM | {"mark": "b", "from": 1400, "hooks": RIGHT}]
        joined = {"bars": ["a", "b"], "kind": "mechanical"}
        yield limit(
            f"{make.__name__}: a plain coupler in the hinge",
            "18.2.7",
            lambda kind, f=make, b=near, j=joined: f(bars=b, laps=[j | {"type": kind}]),
            1,
            "S",
        )
        yield pair(
            f"{make.__name__}: a weld in the hinge",
            "18.2.8",
            make(bars=near, laps=[joined | {"kind": "welded"}]),
            make(bars=near, laps=[joined | {"type": "S"}]),
        )
        yield limit(
            f"{make.__name__}: weak concrete", "19.2.1 18.14", lambda fc, f=make: f(concrete={"fc": fc}), 20, 24
        )
        yield limit(
            f"{make.__name__}: strong lightweight concrete",
            "19.2.1 18.14",
            lambda fc, f=make: f(
                concrete={"fc": fc, "weight": "sand_lightweight", "density": 1800},
                bars=[run("top", 4, 18), run("bottom", 4, 18)],
            ),
            37,
            34,
        )
    for make, clause in ((special, "18.6.3 18.8"), (intermediate, "18.4"), (ordinary, "18.3.2")):
        kind = make.__name__
        yield limit(
            f"{kind}: bottom bars stop 150 in",
            clause,
            lambda b, f=make: f(bars=[TOP, b]),
            bars("a", "bottom", 3, 22, 150, 6850, hooks=RIGHT),
            BOTTOM,
        )
        yield limit(
            f"{kind}: top bars do not meet",
            clause,
            lambda x, f=make: f(
                bars=[TOP | {"to": x, "hooks": LEFT}, TOP | {"mark": "u", "from": 6600 - x, "hooks": RIGHT}, BOTTOM],
                stirrups=hoops(middle=100),
            ),
            3500,
            4100,
        )
        yield limit(
            f"{kind}: bottom bars butt in the inner column",
            clause,
            lambda laps, k=kind: two_spans(
                k,
                bottom=[BOTTOM | {"to": 6600, "hooks": LEFT}, bars("b", "bottom", 3, 22, 6600, 13450, hooks=RIGHT)],
                laps=laps,
            ),
            [],
            [{"bars": ["a", "b"], "kind": "mechanical", "type": "S"}],
        )
        yield limit(
            f"{kind}: a lap to a stub in the column anchors nothing",
            clause + " 9.7",
            lambda b, f=make: f(bars=[TOP, *b], laps=[{"bars": ["z", "a"]}] if b[1:] else None),
            [bars("a", "bottom", 3, 22, 140, 6850, hooks=RIGHT), bars("z", "bottom", 3, 22, 130, 1600)],
            [BOTTOM],
        )
    yield limit(
        "a quarter along the span",
        "18.6.3.2",
        lambda n: special(
            section=web(),
            bars=[
                run("top", n, 22),
                bars("l", "top", 5 - n, 28, -250, 2700, hooks=LEFT),
                bars("m", "top", 3, 28, -250, 2700, hooks=LEFT, layer=2),
                run("bottom", 4, 28),
            ],
            stirrups=hoops(80, 100),
        ),
        2,
        3,
    )
    yield limit(
        "a ratio over 0.025",
        "18.6.3.1",
        lambda n: special(
            concrete={"fc": 42},
            bars=[run("top", 5, 28), run("top", n, 25, "u", layer=2), run("bottom", 4, 28)],
            stirrups=[stirrups(350, 6250, 90, 12, legs=4)],
        ),
        5,
        4,
    )
    yield limit(
        "fy over 420 in 318-14", "20.2.2.4", lambda fy: special(steel={"fy": fy, "fyt": 420}), 500, 420, ONLY_14
    )


def laps():
    def lapped(start, end, face="bottom", s=100, declared=True, through=()):
        whole, other = (BOTTOM, TOP) if face == "bottom" else (TOP, BOTTOM)
        whole = whole | {"count": 2} if through else whole
        pieces = [whole | {"mark": "l", "to": end, "hooks": LEFT}, whole | {"mark": "r", "from": start, "hooks": RIGHT}]
        named = [{"bars": ["l", "r"]}] if declared else None
        return special(bars=[other, *pieces, *through], laps=named, stirrups=hoops(middle=s))

    for face in ("bottom", "top"):
        for declared in (True, False):
            name = f"{face} lap{'' if declared else ', not declared'}"
            yield pair(
                f"{name}: in 2h",
                "18.6.3.3",
                lapped(1490, 3000, face, 100, declared),
                lapped(1500, 3000, face, 100, declared),
            )
            yield pair(
                f"{name}: loose",
                "18.6.3.3",
                lapped(2500, 4000, face, 103, declared),
                lapped(2500, 4000, face, 100, declared),
            )
    # Two D16 run through, so only the minimum area and the half of 18.6.3.2 lean on the lapped pair.
    for declared in (True, False):
        for end in (1500, 2400):
            thin = [run("bottom", 2, 18, "c")]
            light = {"loads": [{"case": "D", "w": 8}, SWAY]}
            yield pair(
                f"a lap to {end} in the hinge that only minimum steel needs{'' if declared else ', not declared'}",
                "18.6.3",
                lapped(400, end, declared=declared, through=thin) | light,
                lapped(2000, 4000, declared=declared, through=thin) | light,
            )
    yield limit(
        "a lap beside a named hinge",
        "18.6.3.3",
        lambda x: lapped(1500, 2900) | {"yield_sections": [x]},
        4090,
        4110,
    )
    yield limit(
        "a full lap through the joint",
        "18.6.3.3",
        lambda b: two_spans(bottom=b),
        [BOTTOM | {"to": 7500, "hooks": LEFT}, bars("b", "bottom", 3, 22, 5700, 13450, hooks=RIGHT)],
        [BOTTOM, bars("b", "bottom", 3, 22, 6350, 13450, hooks=HOOKED)],
    )


PROBES = [*main_bars(), *laps()]
