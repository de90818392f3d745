"""Bars in the joints of frames. In mm, MPa and kN."""

from drawn_beams import HOOKED, bars, stirrups
from frame_beams import SWAY, TOP, columns, hoops

from probes.frames import RIGHT, TIES, intermediate, run, special, two_spans, web, with_overhang
from probes.pairs import BEFORE_25, ONLY_14, ONLY_25, SINCE_19, limit


def joints():
    def ending(x, make=special, db=22, width=600, hooks=HOOKED, face="bottom", count=3, **changes):
        held = columns(0, 6600, width=width, breadth=600, ties=TIES)
        held[0]["x"], held[1]["x"] = 300 - width / 2, 6300 + width / 2
        other = (run("top", 4, 18) if face == "bottom" else run("bottom", 4, 18)) | {
            "from": 350 - width,
            "to": 6250 + width,
        }
        more = {"head_area": 3000} if "head" in hooks.values() else {}
        tried = bars("x", face, count, db, 300 - x, 6250 + width, hooks=hooks, **more)
        return make(
            **{
                "supports": held,
                "bars": [other, tried],
                "stirrups": hoops(90),
                "loads": [{"case": "D", "w": 12}, SWAY],
                **changes,
            }
        )

    for make, editions in ((special, (*SINCE_19, *ONLY_14)), (intermediate, SINCE_19)):
        kind = make.__name__
        yield limit(f"{kind}: far face", "18.8.2.2 18.4.4", lambda x, f=make: ending(x, f), 495, 500, editions)
        # 420 x 28 / (5.4 x 5.29) = 412.
        yield limit(f"{kind}: hook length", "18.8.5", lambda c, f=make: ending(c - 50, f, 28, c), 455, 660, editions)
        # 2.5 x 235 = 588, and 3.25 x 235 = 764.
        yield limit(
            f"{kind}: straight bottom bars",
            "18.8.5",
            lambda x, f=make: ending(x, f, 16, 650, RIGHT, count=5),
            575,
            600,
            editions,
        )
        yield limit(
            f"{kind}: straight top bars",
            "18.8.5",
            lambda x, f=make: ending(x, f, 16, 830, RIGHT, "top", 5),
            750,
            780,
            editions,
        )
        epoxy = {"steel": {"fy": 420, "fyt": 420, "coating": "epoxy"}}
        yield limit(
            f"{kind}: epoxy hook, 388",
            "18.8.5",
            lambda c, f=make, e=epoxy: ending(c - 50, f, 22, c, **e),
            430,
            600,
            editions,
        )
        light = {"concrete": {"fc": 28, "density": 1800}}
        yield limit(
            f"{kind}: lightweight hook, 431",
            "18.8.5",
            lambda c, f=make, e=light: ending(c - 50, f, 22, c, **e),
            470,
            680,
            editions,
        )
        yield limit(
            f"{kind}: hooks outside the core",
            "18.8",
            lambda inside, f=make: f(supports=columns(breadth=400, ties=TIES, bars_in_core=inside)),
            False,
            True,
            editions,
        )
    yield limit("no end cover", "20.", lambda x: ending(x), 570, 560)
    yield limit(
        "a head short of the far face",
        "18.8",
        lambda x: ending(x, hooks={"start": "head", "end": 90}),
        480,
        550,
        BEFORE_25,
    )
    # 0.75 x 0.24 x 420 x 25 / 5.29 = 357, and the bend takes 100.
    yield limit("compression to the bend", "18.8.2.2", lambda c: ending(c - 50, db=25, width=c), 500, 520, BEFORE_25)
    yield limit("20 db = 440", "18.8.2", lambda c: two_spans(middle=c), 435, 440)
    thin = {
        "top": [bars("t", "top", 5, 20, -250, 13450, hooks=HOOKED)],
        "bottom": [bars("a", "bottom", 3, 20, -250, 13450, hooks=HOOKED)],
    }
    yield limit(
        "26 db = 520",
        "18.8.2",
        lambda c: two_spans(middle=c, steel={"fy": 550, "fyt": 420}, **thin),
        515,
        520,
        SINCE_19,
    )
    light = {"fc": 34, "weight": "sand_lightweight", "density": 1800}
    yield limit("lightweight, 520 or 533", "18.8.2", lambda c: two_spans(middle=c, concrete=light, **thin), 515, 540)
    yield limit(
        "half the beam's depth",
        "18.8.2",
        lambda c: two_spans(
            middle=c, section=web(h=900), **(thin | {"bottom": [thin["top"][0] | {"mark": "a", "face": "bottom"}]})
        ),
        440,
        450,
    )
    yield limit(
        "20 db beside an overhang",
        "18.8.2",
        lambda c: with_overhang(
            supports=[columns(breadth=600, ties=TIES)[0], columns(0, 6300 + c / 2, width=c, breadth=600)[1]],
            stirrups=[*hoops(), stirrups(6350 + c, 8650, 200)],
        ),
        430,
        440,
    )
    yield limit(
        "extra top bars pass a shallow column",
        "18.8.2",
        lambda db: two_spans(middle=500, top=[TOP | {"to": 13450}, bars("u", "top", 2, db, 4200, 9000, layer=2)]),
        28,
        20,
    )
    yield limit(
        "a wide beam",
        "18.6.2.1(c)",
        lambda c2: special(
            section=web(800),
            supports=columns(breadth=c2, ties=TIES, bars_in_core=True),
            bars=[run("top", 5, 22), run("bottom", 5, 22)],
            stirrups=hoops(legs=4),
        ),
        260,
        270,
    )
    slim = [run("top", 2, 22), run("bottom", 2, 22)]
    yield limit(
        "250 wide in 318-25",
        "18.6.2.1(b)",
        lambda bw: special(section=web(bw), bars=slim, stirrups=hoops(legs=2), loads=[{"case": "D", "w": 9}, SWAY]),
        245,
        255,
        ONLY_25,
    )
    yield limit(
        "a hook's tail leaves the roof",
        "hook-fit 20.",
        lambda angle: special(
            section=web(h=400),
            supports=columns(width=700, breadth=600, ties=TIES, stiffness=None, below=3000, above=0),
            bars=[run("top", 3, 22), run("bottom", 3, 25, hooks={"start": angle, "end": angle})],
            stirrups=[stirrups(400, 6200, 80, legs=3)],
            loads=[{"case": "D", "w": 9}, SWAY],
        ),
        90,
        180,
    )


def bundled(width, bundle):
    """A D20 needs 0.75 x 381 = 286 straight, or 380 in a bundle of four. It has the width less 130."""
    ends = 50 - width / 2, 6550 + width / 2
    return special(
        section=web(370),
        supports=columns(width=width, breadth=700, ties=TIES),
        bars=[bars(face, face, 2 * bundle, 20, *ends, hooks=HOOKED, bundle=bundle) for face in ("top", "bottom")],
        stirrups=[stirrups(50 + width / 2, 6550 - width / 2, 90, size="D16", legs=2)],
    )


PROBES = [
    *joints(),
    limit("bundles of four in compression", "18.8.2.2", lambda width: bundled(width, 4), 495, 520, ONLY_14),
]
