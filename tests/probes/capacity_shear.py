"""What adds to the capacity shear, and what may not be set against it. In mm, MPa and kN."""

from drawn_beams import HOOKED, bars, stirrups
from frame_beams import SWAY, columns, given_forces, hoops

from probes.frames import GRAVITY, LEFT, TIES, category_d, ordinary, run, special, web
from probes.pairs import ONLY_14, SINCE_19, limit, pair


def table(heavy=38, light=14, gravity=40, sway=20, point=0.0):
    levels = [(name, w) for name, w in (("1.4D+L", heavy), ("0.7D", light)) if w]
    swayed = [(f"{name}{sign}E", True, w, E) for name, w in levels for sign, E in (("+", sway), ("-", -sway))]
    return given_forces([("1.2D+1.6L", False, gravity, 0), *swayed], point)


def edited(forces, change):
    return forces | {"envelope": [row | change(row) for row in forces["envelope"]]}


def demands():
    # The column end sags at Mpr = 629 while the overhang hogs by 399, so Ve = 271. Three legs at 180 carry 222.
    def overhung(s):
        held = [columns(breadth=600, ties=TIES)[0], {"id": "B", "x": 6600, "width": 600, "kind": "simple"}]
        return category_d(
            supports=held,
            length=9000,
            loads=[*GRAVITY, {"case": "D", "P": 90, "x": 8900}],
            bars=[run(face, 5, 25) | {"to": 8950} for face in ("top", "bottom")],
            stirrups=[stirrups(350, 6250, s, legs=3), stirrups(6950, 8950, 200, legs=3)],
        )

    yield limit("an overhang beyond a bearing", "18.14.3.3", overhung, 180, 130)

    # A couple of 1.4 x 280 on the bearing adds 392 / 6 to Ve = 219.
    def coupled(s):
        held = [columns(breadth=600, ties=TIES)[0], {"id": "B", "x": 6600, "width": 600, "kind": "simple"}]
        held[1] |= {"held_down": True, "ties": TIES | {"count": 9, "spacing": 70}}
        loads = [*GRAVITY, {"case": "D", "M": 280, "x": 6600}]
        five = [run(face, 5, 25) for face in ("top", "bottom")]
        return category_d(supports=held, loads=loads, bars=five, stirrups=[stirrups(350, 6250, s, legs=3)])

    yield limit("a couple on a pinned end", "18.14.3.3", coupled, 145, 130, SINCE_19)

    # A couple of 240 at x = 2300 adds 40 to Ve = 329, and hoops at 120 carry 333.
    def with_couple(s):
        forces, rows = table(60, 22, 62), []
        for row in forces["envelope"]:
            for past in sorted({row["x"] > 2300, row["x"] >= 2300}):
                M = 240 * (past - (row["x"] - 300) / 6000)
                shears = [V - 40 for V in row["shears"]]
                moments = {key: row[key] + M for key in ("Mu_max", "Mu_min")}
                rows.append(row | moments | {"shears": shears, "Vu": max(map(abs, shears))})
        drawn = [run("top", 5, 22), run("bottom", 4, 22)]
        return special(**forces | {"envelope": rows}, bars=drawn, stirrups=hoops(s, 100))

    yield limit("an applied moment in a table", "18.6.5.1", with_couple, 120, 105)
    # The roof load is in no combination with sway. At the face 1.2D + 1.6Lr gives 252, and stirrups at 260 carry 247.
    roof = [{"case": "D", "w": 55}, {"case": "Lr", "P": 36, "x": 700}, SWAY | {"M_left": 175, "M_right": -175}]
    drawn = {"sds": None, "loads": roof, "bars": [run("top", 5, 25), run("bottom", 4, 25)]}
    yield limit(
        "a point load within d that sway hides",
        "9.5.1.1(b)",
        lambda s: ordinary(stirrups=[stirrups(350, 6250, s)], **drawn),
        260,
        200,
    )
    # With tension in place of nothing, 4-D22 carry 193 of Mu = 230.
    yield limit(
        "tension given as Nu_max",
        "9.5.1.1(a)",
        lambda sway: special(**edited(table(sway=sway), lambda _: {"Nu": 0, "Nu_max": -400})),
        45,
        20,
    )

    # Ve = 260 is above the trigger of 145 although Vu is not, and Av,min = 0.35 x 800 x 250 / 420 = 167.
    def wide(legs):
        return category_d(
            section=web(800),
            supports=columns(0, 8600, breadth=900, ties=TIES),
            loads=[{"case": "D", "w": 18}],
            bars=[run(face, 8, 22) | {"to": 8850} for face in ("top", "bottom")],
            stirrups=[
                stirrups(350, 1500, 100, legs=4),
                stirrups(1500, 7100, 250, db=8, legs=legs),
                stirrups(7100, 8250, 100, legs=4),
            ],
        )

    yield limit("capacity shear calls for minimum stirrups", "9.6.3.1", wide, 3, 4)

    # Ve takes 0.75 of the hinge's strength, and V3 = 250 takes 0.94 of that across. They may sum to 1.5.
    def sideways(V3):
        return special(**edited(table(), lambda _: {"V3": V3}), stirrups=hoops(130, 130))

    yield limit("horizontal shear beside capacity shear", "22.5.1.11", sideways, 250, 150, SINCE_19)


def strengths():
    heavy = {"bars": [run("top", 5, 28), run("bottom", 5, 28)], "supports": columns(breadth=700, ties=TIES)}

    def middle(**zone):
        return [stirrups(350, 1500, 80, legs=4), stirrups(1500, 5100, **zone), stirrups(5100, 6250, 80, legs=4)]

    light = [{"case": "D", "w": 5}, {"case": "L", "w": 3}, SWAY]
    yield pair(
        "inclined stirrups where the shear reverses",
        "inclined-stirrups",
        special(loads=light, stirrups=middle(spacing=265, angle=45), **heavy),
        special(loads=light, stirrups=middle(spacing=180), **heavy),
    )
    # With the ends at Mpr, Vc is about 0.98 MPa at 2h, and two legs at 260 then carry 260 of Ve = 335.
    squeezed = edited(table(30, 14, 28, 2), lambda _: {"Nu": 300})
    yield limit(
        "the detailed Vc beside the probable moments",
        "18.14.3.3",
        lambda s: category_d(**squeezed, **heavy, detailed_shear=True, stirrups=middle(spacing=s)),
        260,
        120,
        ONLY_14,
    )

    # The compression is above Ag f'c / 20 = 336, but under gravity alone. Hoops at 250 carry 160 of Ve = 270.
    gravity = edited(given_forces([("1.2D+1.6L", False, 42, 0)]), lambda _: {"Nu": 340})
    yield limit(
        "compression under gravity alone",
        "18.14.3.3",
        lambda s: category_d(**gravity, stirrups=hoops(s, 100)),
        250,
        130,
    )

    # The short span hogs throughout. At its sagging hinge Ve = 268, and the bottom's d gives 264 at 145.
    def layered(s):
        bottom = bars("a", "bottom", 3, 22, -250, 18250, hooks=HOOKED)
        zones = ((350, 6250, 100), (6950, 9900, 100), (9900, 11050, s), (11750, 17650, 100))
        return category_d(
            supports=columns(0, 6600, 11400, 18000, breadth=600, ties=TIES, stiffness=20000),
            loads=[{"case": "D", "w": w, "span": span} for span, w in enumerate((30, 6, 30), 1)],
            bars=[
                bottom | {"mark": "t", "face": "top"},
                bars("x", "top", 3, 22, 4000, 9000),
                bottom,
                bottom | {"mark": "b", "layer": 2},
            ],
            stirrups=[stirrups(*zone, legs=3) for zone in zones],
        )

    yield limit("the bottom face is the weaker", "18.14.3.3", layered, 145, 140, SINCE_19)


def tables():
    # The table's own load gives Ve = 324, against 307 from hoops at 130. A token gravity_load would give 219.
    strong = {"bars": [run("top", 5, 25), run("bottom", 4, 25)], "gravity_load": 10}
    whole = table(45, 18, 48)
    sound = special(**whole, **strong)
    for name, change in (("no shears", lambda _: {"shears": None}), ("a raised Vu", lambda r: {"Vu": 1.05 * r["Vu"]})):
        stale = special(**edited(whole, change), stirrups=hoops(130, 250), **strong)
        stale["envelope"] = [
            {key: value for key, value in row.items() if value is not None} for row in stale["envelope"]
        ]
        yield pair(f"named combinations with {name}", "18.6.5.1", stale, sound)

    # More top steel on the left makes Ve = 320 there, against 302. Wrong signs set gravity against the sway.
    def uneven(s, sign=lambda V: V):
        drawn = [run("top", 3, 22), bars("x", "top", 2, 28, -250, 2600, hooks=LEFT), run("bottom", 5, 25)]
        zones = [stirrups(*zone, legs=3) for zone in ((350, 1500, s), (1500, 5100, 150), (5100, 6250, 100))]
        forces = edited(table(), lambda row: {"Vu": sign(row["Vu"]), "shears": [sign(V) for V in row["shears"]]})
        return special(**forces, bars=drawn, stirrups=zones)

    yield pair("shears of the opposite sign", "18.6.5.1", uneven(132, lambda V: -V), uneven(100))
    yield pair("shears as bare sizes", "18.6.5.1", uneven(132, abs), uneven(100))
    yield limit(
        "a gravity_load beside light combinations and a point load",
        "earthquake-combinations",
        lambda P: special(**table(heavy=0, point=P), gravity_load=38, bars=[run("top", 5, 22), run("bottom", 4, 22)]),
        35,
        0,
    )


PROBES = [*demands(), *strengths(), *tables()]
