"""Gravity beams that each hide one defect, beside the nearest sound beam. In mm, MPa and kN.

The simple span is 300 by 600 and 7 m long, with four D25 at d = 537.5: φMn = 356 kN.m, which is w = 58.1.
"""

from drawn_beams import HOOKED, bars, beam, stirrups, supports

from probes.pairs import SINCE_19, limit, pair

FLEXURE = "9.5.1.1(a)"
CARRIERS = bars("t", "top", 2, 12, -160, 7160)


def web(bw=300, h=600, **more):
    return {"bw": bw, "h": h, "cover": 40, **more}


def under(*loads, **changes):
    return beam(**{"loads": list(loads), "stirrups": [stirrups(250, 6750, 130)], **changes})


def factored(w, **changes):
    return under({"case": "U", "w": w}, **changes)


def rows(w, moment=1.0, shear=1.0, **more):
    ts = [0.2 + 0.275 * i for i in range(25)]
    listed = [
        {"x": 1000 * t, "Mu_max": M, "Mu_min": M, "Vu": shear * w * (3.5 - t), **more}
        for t in ts
        for M in [moment * w * t * (7 - t) / 2]
    ]
    return beam(loads=None, envelope=listed)


def continuous(w, top=4, **changes):
    """Two spans of 7 m on bearings. Four D25 on top carry 356 kN.m, which is w = 58.1."""
    drawn = {
        "supports": supports(0, 7000, 14000),
        "loads": [{"case": "D", "w": w / 1.4}],
        "bars": [bars("a", "bottom", 4, 22, -160, 14160), bars("t", "top", top, 25, -160, 14160)],
        "stirrups": [stirrups(250, 6750, 120), stirrups(7250, 13750, 120)],
    }
    return beam(**{**drawn, **changes})


def loads():
    # A triangle gives w L^2 / 15.59.
    yield limit("a rising load", FLEXURE, lambda w: under({"case": "U", "w": 0, "w_end": w}), 116, 110)
    yield limit(
        "an applied moment",
        FLEXURE,
        lambda M: under({"case": "U", "w": 40}, {"case": "U", "M": M, "x": 3500}),
        230,
        212,
    )
    yield limit("an area load", FLEXURE, lambda b: under({"case": "D", "q": "10 kPa", "tributary": b}), 4250, 4050)
    yield limit(
        "SDL is dead load", FLEXURE, lambda w: under({"case": "SDL", "w": w}, {"case": "LL", "w": 1}), 42.5, 40.5
    )
    yield limit("sds with no earthquake load", FLEXURE, lambda sds: under({"case": "D", "w": 39}, sds=sds), 1.6, 1.3)
    yield limit(
        "wind lifts it off", "lift-off", lambda w: under({"case": "D", "w": 10}, {"case": "W", "w": -w}), 9.2, 8.8
    )
    for key, load in (("P", 100), ("M", 300)):
        yield limit(
            f"{key} typed in metres",
            "load-position",
            lambda x, k=key, size=load: under({"case": "U", "w": 50}, {"case": "U", k: size, "x": x}),
            3.5,
            None,
        )._replace(sound=factored(50))
    yield limit("moments in tonne.m", "envelope-statics", lambda k: rows(50, moment=k), 0.102, 1)
    yield limit("shears in tonnes", "envelope-statics", lambda k: rows(50, shear=k), 0.102, 1)
    yield limit("moments in kip.ft", "envelope-statics", lambda k: rows(70 if k < 1 else 50, moment=k), 0.7376, 1)
    # Half of 150 kN takes 75 x 0.475 = 36 kN.m of 356.
    yield limit("axial tension", FLEXURE + " 9.5.1.1(d)", lambda w: rows(w, Nu=-150), 55, 45)
    yield limit("a weak-axis moment", FLEXURE, lambda M: rows(55, M2=M), 80, 2)
    yield limit("a weak-axis shear", "9.5.1.1(b)", lambda V: rows(40, V3=V), 200, 20)
    yield limit("fc in kgf/cm2", "concrete-strength", lambda fc: factored(40, concrete={"fc": fc}), 140, 40)
    hooked = [bars("a", "bottom", 4, 20, -150, 7150, hooks=HOOKED), CARRIERS | {"from": -150, "to": 7150}]
    yield limit(
        "a girder shallower than the beam",
        "beam-below-girder",
        lambda h: factored(25, supports=supports(0, 7000, kind="girder", girder={"h": h}), bars=hooked),
        550,
        1300,
    )


def analysis():
    # 8% off 1/8 lets w reach 63.1; the strain at the support allows 1000 x 0.0088.
    yield limit("redistribution", FLEXURE, lambda w: continuous(w, redistribution=8), 67, 62)
    yield limit("redistribution beyond the strain", "6.6.5", lambda share: continuous(55, redistribution=share), 15, 8)
    yield limit(
        "redistribution overloads the span",
        FLEXURE,
        lambda share: continuous(
            44,
            3,
            redistribution=share,
            bars=[bars("a", "bottom", 4, 16, -160, 14160), bars("t", "top", 3, 25, -160, 14160)],
        ),
        12,
        1,
    )
    # w ln^2 / 9 with ln = 6.6.
    more = [bars("a", "bottom", 4, 25, -160, 14160, hooks=HOOKED), bars("t", "top", 4, 25, -160, 14160, hooks=HOOKED)]
    yield limit("coefficients", FLEXURE, lambda w: continuous(w, analysis="coefficients", bars=more), 78, 72)
    point = [{"case": "D", "w": 20}, {"case": "D", "P": 40, "x": 3000}]
    yield limit(
        "coefficients with a point load",
        "6.5.1",
        lambda how: continuous(0, loads=point, analysis=how),
        "coefficients",
        "elastic",
    )
    yield limit(
        "coefficients with sds",
        FLEXURE,
        lambda sds: continuous(70, analysis="coefficients", bars=more, sds=sds),
        1.6,
        1.0,
    )
    yield limit(
        "coefficients with L over 3 D",
        "6.5.1",
        lambda w: continuous(0, loads=[{"case": "D", "w": 6}, {"case": "L", "w": w}], analysis="coefficients"),
        19,
        17,
    )

    def walled(w, kind="wall"):
        """Fixed at both faces, 6 m apart: three D20 carry 178 kN.m, which is w = 59.4."""
        held = supports(-2000, 8000, width=4000, kind=kind, stiffness=1e9 if kind != "fixed" else None)
        both = [bars(face[0], face, 3, 20, -1200, 7200) for face in ("top", "bottom")]
        return factored(w, supports=held, bars=both, stirrups=[stirrups(50, 5950, 200)])

    for kind in ("wall", "fixed", "column"):
        yield limit(f"a wide {kind}", FLEXURE, lambda w, k=kind: walled(w, k), 61, 58)

    def by_size(storeys):
        """Columns 600 square, 3 m above and below, hold the ends almost fully: about 3.1 w at the face."""
        held = supports(0, 7000, width=600, kind="column", breadth=600, above=storeys, below=storeys)
        both = [bars("t", "top", 3, 20, -250, 7250, hooks=HOOKED), bars("a", "bottom", 3, 22, -250, 7250, hooks=HOOKED)]
        return held, both

    held, both = by_size(3000)
    yield limit(
        "columns by their size",
        FLEXURE,
        lambda w: factored(w, supports=held, bars=both, stirrups=[stirrups(350, 6650, 200)]),
        64,
        56,
    )
    shallow = [bars("a", "bottom", 4, 22, -160, 7160), CARRIERS]
    yield limit(
        "deflection under partitions",
        "24.2.2",
        lambda h: under(
            {"case": "D", "w": 14}, {"case": "L", "w": 8}, section=web(h=h), bars=shallow, fragile_partitions=True
        ),
        500,
        750,
    )


def details():
    left, right = bars("a", "bottom", 4, 25, -160, 3000), bars("b", "bottom", 4, 25, 3000, 7160)
    coupler = [{"bars": ["a", "b"], "kind": "mechanical"}]
    yield limit("butted bars", "9.", lambda laps: factored(50, bars=[left, right, CARRIERS], laps=laps), None, coupler)
    yield limit(
        "couplers to thinner bars",
        FLEXURE,
        lambda size: factored(50, bars=[left | {"size": size}, right, CARRIERS], laps=coupler),
        "D20",
        "D25",
    )
    pieces = [
        bars("a", "bottom", 2, 25, -160, 7160),
        bars("b", "bottom", 2, 25, 3300, 3500),
        bars("c", "bottom", 2, 25, 3500, 7160),
    ]
    yield pair(
        "couplers to a stub",
        "9.",
        factored(45, bars=[*pieces, CARRIERS], laps=[{"bars": ["b", "c"], "kind": "mechanical"}]),
        factored(45),
    )
    # Bundles of three D20 need 1.2 x 1.3 ld.
    yield pair(
        "a bundle of five",
        "25.6.1",
        factored(40, bars=[bars("a", "bottom", 10, 16, -160, 7160, bundle=5), CARRIERS]),
        factored(40, bars=[bars("a", "bottom", 8, 16, -160, 7160, bundle=4), CARRIERS]),
    )
    yield limit("bottom cover lowers d", FLEXURE, lambda c: factored(56, section=web(cover_bottom=c)), 75, 45)
    yield limit("side cover crowds the bars", "25.2.1", lambda c: factored(40, section=web(cover_side=c)), 55, 48)
    yield limit(
        "a soffit in the weather",
        "20.",
        lambda c: factored(40, section=web(exposure_bottom="ground", cover_bottom=c)),
        70,
        77,
    )
    yield limit(
        "a crosstie with no bar",
        "25.7.1.3",
        lambda n: factored(
            40,
            bars=[bars("a", "bottom", 4, 25, -160, 7160), CARRIERS | {"count": n}],
            stirrups=[stirrups(250, 6750, 200, legs=3, crossties=1)],
        ),
        2,
        3,
    )
    yield limit(
        "bracing",
        "9.2.3.1",
        lambda at: beam(
            section=web(200, 900, brace_spacing=at),
            supports=supports(0, 14000),
            loads=[{"case": "U", "w": 8}],
            bars=[bars("a", "bottom", 2, 25, -160, 14160), CARRIERS | {"to": 14160}],
            stirrups=[stirrups(250, 13750, 300)],
        ),
        10100,
        9900,
    )
    yield limit("a change of width", "straight-bars", lambda bw: continuous(30, 3, section=[web(bw), web()]), 400, 340)
    yield limit(
        "no end cover", "20.", lambda x: factored(40, bars=[bars("a", "bottom", 4, 25, x, 7160), CARRIERS]), -170, -160
    )
    yield limit(
        "a hook taller than the beam",
        "hook-fit 20.",
        lambda angle: factored(
            15,
            section=web(h=450),
            bars=[bars("a", "bottom", 3, 25, -160, 7160, hooks={"start": angle, "end": angle}), CARRIERS],
        ),
        90,
        180,
    )
    yield limit(
        "tips over",
        "lift-off",
        lambda tip: under(
            {"case": "D", "w": 4},
            supports=supports(0, 3000),
            length=tip,
            bars=[bars(face[0], face, 3, 20, -160, tip - 40) for face in ("top", "bottom")],
            stirrups=[stirrups(250, 2750, 200), stirrups(3250, tip - 50, 200)],
        ),
        6050,
        5900,
    )

    def joist(hf=75, gap=700, hooks=HOOKED):
        return beam(
            joist=True,
            section={"bw": 150, "h": 400, "cover": 20, "bf": 150 + gap, "hf": hf, "web_gap": gap},
            supports=supports(0, 5000, width=500, kind="girder", girder={"h": 400}),
            loads=[{"case": "D", "w": 2}, {"case": "L", "w": 1}],
            bars=[bars("a", "bottom", 1, 16, 50 if hooks is None else -200, 5200, hooks=hooks)],
            stirrups=[],
        )

    yield limit("a joist's slab", "9.8", joist, 57, 60)
    yield limit("joists too far apart", "9.8", lambda gap: joist(gap=gap), 770, 750)
    yield limit("a joist's bar is not developed", "9.8", lambda hooks: joist(hooks=hooks), None, HOOKED)

    def balcony(spacing):
        ties = {"size": "D12", "legs": 4, "count": 6, "spacing": spacing}
        return beam(
            section=web(400, cover=50),
            length=2500,
            supports=supports(
                0,
                width=450,
                kind="column",
                breadth=600,
                stiffness=900000,
                ties=ties if spacing < 150 else ties | {"legs": 2, "size": "D10"},
            ),
            loads=[{"case": "D", "w": 50}, {"case": "L", "w": 30}],
            bars=[bars("t", "top", 4, 25, -175, 2450, hooks=HOOKED), bars("b", "bottom", 2, 16, -175, 2450)],
            stirrups=[stirrups(275, 2450, 150)],
        )

    yield limit("ties out of reach", "9.7.3", balcony, 150, 100, SINCE_19[:1])


PROBES = [*loads(), *analysis(), *details()]
