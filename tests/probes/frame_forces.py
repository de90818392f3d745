"""Capacity shear and the other demands on frame beams. In mm, MPa and kN."""

from drawn_beams import HOOKED, area, bars, side_bars, stirrups
from frame_beams import BOTTOM, SWAY, TOP, D, columns, end_moment, given_forces, hoops, sway

from probes.frames import (
    GRAVITY,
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
from probes.pairs import ONLY_14, ONLY_19, SINCE_19, limit, pair


def capacity_shear():
    probable, two_legs = sway(525), 0.75 * area(3, 10) * 420 * D / 1e3

    def at_limit(name, gravity, make=special, clause="18.6.5", editions=SINCE_19, **changes):
        """Vc is lost, so the hoops carry the sway shear and this gravity shear at the worse face."""
        s = two_legs / (probable + gravity)
        assert s < 127, name
        changes = {"bars": [TOP, BOTTOM, bars("c", "bottom", 2, 22, 310, 6290)], **changes}
        return limit(name, clause, lambda k: make(**changes, stirrups=hoops(k * s, 100)), 1.015, 0.985, editions)

    live = {"case": "L", "w": 50}
    base = 1.4 * 20 * 3 + 60 * 3
    yield at_limit("a uniform load", base, loads=loaded(live))
    yield at_limit("no vertical earthquake in 318-14", base - 12, editions=ONLY_14, loads=loaded(live))
    yield at_limit("a greater sds", base + 12, sds=2, loads=loaded(live))
    yield at_limit(
        "self-weight",
        base + 1.4 * 5.76 * 3,
        self_weight=True,
        loads=loaded({"case": "L", "w": 42}),
        gravity_load=base / 3 + 1.4 * 5.76,
    )
    usual = 38 * 3
    yield at_limit("a point load by the face", usual + 190 * 4.7 / 6, loads=loaded({"case": "L", "P": 190, "x": 1600}))
    yield at_limit(
        "the same under a gravity_load",
        usual + 190 * 4.7 / 6,
        gravity_load=10,
        loads=loaded({"case": "L", "P": 190, "x": 1600}),
    )
    yield at_limit("a gravity_load above the loads", 270, gravity_load=90)
    triangle = {"case": "L", "w": 0, "w_end": 70, "from": 300, "to": 6300}
    yield at_limit("a rising load", usual + 70 * 2, loads=loaded(triangle))
    patch = {"case": "L", "w": 90, "from": 300, "to": 2300}
    yield at_limit("a partial load", usual + 180 * 5 / 6, gravity_load=20, loads=loaded(patch))
    yield at_limit(
        "an applied moment",
        1.4 * 60 + 54 * 3 + 1.4 * 60 / 6,
        loads=loaded({"case": "L", "w": 44}, {"case": "D", "M": 60, "x": 2000}),
    )
    yield at_limit("snow", base + 6, editions=ONLY_19, loads=loaded(live, {"case": "S", "w": 10}))
    yield at_limit("category D", base, category_d, "18.14.3", loads=[*GRAVITY, live])
    table = [
        ("1.2D+L+E", True, 85, 20),
        ("1.2D+L-E", True, 85, -20),
        ("0.9D+E", True, 14, 20),
        ("0.9D-E", True, 14, -20),
    ]
    yield at_limit("signed rows", 255, **given_forces(table))
    yield at_limit("signed rows under a small gravity_load", 255, gravity_load=5, **given_forces(table))
    yield at_limit("bare rows", 255, gravity_load=85, **given_forces(table, signed=False))
    lighter = [(name, E, w / 2, V / 4) for name, E, w, V in table]
    yield at_limit("signed rows with a point load", 127.5 + 80, **given_forces(lighter, 120))

    # Ve = 116 + 126 is over twice the sway shear, but the earthquake's light combination is not known. 165 carries it.
    for name, forces in (
        ("gravity rows", given_forces([("1.2D+1.6L", False, 42, 0)])),
        ("U", {"loads": [{"case": "U", "w": 42}]}),
    ):
        yield limit(
            f"category D: {name} give no Vc back",
            "18.14.3",
            lambda s, f=forces: category_d(stirrups=hoops(s, 100), **f),
            170,
            160,
        )

    def under_central_load(s):
        """P = 240 at midspan. The shear's size does not change across it."""
        rows = [
            {
                "x": 300 + 1000 * t,
                "Mu_max": M + 20 * abs(t - 3),
                "Mu_min": M - 20 * abs(t - 3),
                "Vu": 140 + 42 * abs(t - 3),
            }
            for t in (i / 4 for i in range(25))
            for M in [42 * t * (6 - t) / 2 + 120 * min(t, 6 - t) - 290]
        ]
        both = [run("top", 5, 22), run("bottom", 4, 22)]
        return special(loads=None, envelope=rows, gravity_load=42, bars=both, stirrups=hoops(s, 100))

    both = (end_moment(area(5, 22), area(4, 22), 525) + end_moment(area(4, 22), area(5, 22), 525)) / 6
    s = two_legs / (both + 126 + 120)
    yield limit("bare rows hide a central load", "18.6.5", under_central_load, 1.03 * s, 0.9 * s)

    # 2 legs at 130 carry 205 kN. The bars as drawn give Ve = 116 + 84 = 200.
    def modest(**changes):
        drawn = {
            "bars": [run("top", 3, 25), BOTTOM],
            "stirrups": hoops(128, legs=2),
            "loads": [{"case": "D", "w": 20}, SWAY],
        }
        return special(**{**drawn, **changes})

    yield pair(
        "side bars raise Mpr",
        "18.6.5",
        modest(side_bars=[side_bars(2, 16, -250, 6850, hooks=HOOKED)]),
        modest(),
        SINCE_19,
    )
    flanged = web(bf=1200, hf=150, web_gap=3000)
    spread = run("top", 2, 20, "f", spread=580)
    yield pair(
        "bars in the flange raise Mpr",
        "18.6.5",
        modest(section=flanged, bars=[run("top", 3, 25), BOTTOM, spread], supports=columns(breadth=800, ties=TIES)),
        modest(section=flanged, stirrups=hoops(120, legs=2), supports=columns(breadth=800, ties=TIES)),
        SINCE_19,
    )
    extra = bars("u", "top", 2, 22, 3900, 6850, layer=2, hooks=RIGHT)
    yield pair(
        "more bars at one end",
        "18.6.5",
        modest(bars=[run("top", 3, 25), BOTTOM, extra], stirrups=hoops(125, legs=2)),
        modest(),
        SINCE_19,
    )
    yield pair("weak stirrups", "18.6.5", modest(steel={"fy": 420, "fyt": 380}), modest(), SINCE_19)
    yield pair(
        "fyt of 550 counts as 420 in 318-14",
        "18.6.5",
        modest(steel={"fy": 420, "fyt": 550}, gravity_load=36),
        modest(steel={"fy": 420, "fyt": 550}),
        ONLY_14,
    )
    yield pair(
        "thin inner legs",
        "18.6.5",
        special(gravity_load=85, stirrups=hoops(100, 100, inner_size="D8")),
        special(gravity_load=85, stirrups=hoops(100, 100)),
    )
    # Vc = 0.17 x 5.29 x 400 x 539 = 194, and 2 legs of D8 at 260 add 87: 211 kN. At 1500, Ve = 116 + 1.8 w.
    a, _, c = hoops()
    thin = [a, stirrups(1500, 5100, 260, 8), c]
    yield limit("between the hinges", "18.6.5", lambda w: special(stirrups=thin, gravity_load=w), 55, 48)
    # The top bars in two layers have d = 501; hogging at Mpr reaches far past the analysis's point of inflection.
    deep = [run("top", 3, 25), run("top", 3, 25, "u", depth=460), run("bottom", 4, 25)]
    yield limit(
        "d of the face that sway pulls",
        "18.6.5",
        lambda s: special(
            bars=deep,
            gravity_load=40,
            loads=[{"case": "D", "w": 20}, SWAY | {"M_left": 10, "M_right": -10}],
            stirrups=[stirrups(350, 2000, 80, legs=3), stirrups(2000, 4600, s), stirrups(4600, 6250, 80, legs=3)],
        ),
        249,
        150,
    )
    strong = [run("top", 5, 28), run("bottom", 5, 28)]
    sparse = [stirrups(350, 1500, 100, legs=3), stirrups(1500, 5100, 260, 8), stirrups(5100, 6250, 100, legs=3)]
    yield limit(
        "twice the earthquake",
        "18.4.2.3",
        lambda M: intermediate(bars=strong, stirrups=sparse, loads=[*GRAVITY, SWAY | {"M_left": M, "M_right": -M}]),
        260,
        150,
    )
    yield limit(
        "sway moments of one sign are no sway",
        "sway 18.4.2.3",
        lambda M: intermediate(bars=strong, stirrups=sparse, loads=[*GRAVITY, SWAY | M]),
        {"M_left": 260, "M_right": 260},
        {"M_left": 150, "M_right": -150},
    )


def demands():
    for make in (special, intermediate, ordinary):
        kind = make.__name__
        yield pair(f"{kind}: no sway", "sway", make(loads=GRAVITY), make())
        yield pair(
            f"{kind}: a sway of zero", "sway", make(loads=[*GRAVITY, SWAY | {"M_left": 0, "M_right": 0}]), make()
        )
        yield pair(f"{kind}: one span has no sway", "sway", two_spans(kind, loads=loaded()), two_spans(kind))
        yield pair(f"{kind}: factored loads", "sway", make(loads=[{"case": "U", "w": 40}]), make())
        still = given_forces([("U", None, 40, 0)], signed=False)
        swaying = given_forces([("1", None, 40, 20), ("2", None, 40, -20)], signed=False)
        yield pair(
            f"{kind}: an envelope with no sway in it",
            "sway",
            make(gravity_load=40, **still),
            make(gravity_load=40, **swaying),
        )
        # The bottom bars carry 220 kN.m, and 0.7D relieves the face by about 20.
        yield limit(
            f"{kind}: sagging at the face",
            "9.5.1.1(a)",
            lambda M, f=make: f(
                bars=[run("top", 5, 22), BOTTOM], loads=[*GRAVITY, SWAY | {"M_left": M, "M_right": -M}]
            ),
            255,
            220,
        )
        yield limit(
            f"{kind}: coefficients hold no sway",
            "6.5 sway",
            lambda how, k=kind: two_spans(k, analysis=how),
            "coefficients",
            "elastic",
        )
    yield pair(
        "wind alone",
        "sway",
        intermediate(loads=[*GRAVITY, SWAY | {"case": "W"}]),
        ordinary(loads=[*GRAVITY, SWAY | {"case": "W"}]),
    )
    yield limit("ordinary in category C", "18.2.1", lambda c: ordinary(seismic_category=c), "C", "B")
    yield limit("intermediate in category D", "18.2.1", lambda c: intermediate(seismic_category=c), "D", "C")
    yield limit("a lateral system with no frame", "18.2.1", lambda on: category_d(lateral_system=on), True, False)
    pinned = columns(breadth=600, ties=TIES)
    pinned[1] = pinned[1] | {"kind": "girder", "stiffness": 200000, "girder": {"h": 1300}}
    yield pair("a special frame on a girder", "18.6.1.2", special(supports=pinned), special())
    # The overhang of 1.8 m has 288 kN.m: 1.5 x 120 x 1.62 = 292, and 1.4D gives 272.
    heavy = loaded({"case": "D", "w": 101, "from": 6900, "to": 8700})
    zones = [*hoops(), stirrups(6950, 8650, 100, legs=3)]
    yield limit(
        "vertical earthquake on an overhang",
        "9.5.1.1(a)",
        lambda sds: with_overhang(
            sds=sds,
            loads=[heavy[0], *heavy[2:]],
            stirrups=zones,
            supports=columns(breadth=600, ties=TIES, stiffness=2e7),
        ),
        1.6,
        1.0,
    )
    yield limit("a hinge typed in metres", "yield-sections", lambda x: special(yield_sections=x), [3.3], [])
    yield limit(
        "a compression that makes a column",
        "9.5.2.1",
        lambda N: special(
            gravity_load=40, loads=None, envelope=[row | {"Nu": 0, "Nu_max": N} for row in swaying["envelope"]]
        ),
        680,
        300,
    )


PROBES = [*capacity_shear(), *demands()]
