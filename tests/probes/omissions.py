"""Loads that are left out or cancel, and details that the seismic and torsion rules lean on. In mm, MPa and kN."""

from drawn_beams import bars, stirrups
from frame_beams import BOTTOM, TOP, columns, given_forces, hoops

from probes import torsion
from probes.frames import GRAVITY, LEFT, RIGHT, TIES, intermediate, loaded, ordinary, special
from probes.pairs import ONLY_19, SINCE_19, limit, pair

DEAD = ("1.2D+1.6L", False, 62, 0)


def table(*levels, signs=(1, -1), sway=25):
    named = [(f"{name}{'+-'[sign < 0]}E", True, w, sign * sway) for name, w in levels for sign in signs]
    return given_forces([DEAD, *named])


def force_tables():
    heavy, light = ("1.4D+L", 60), ("0.7D", 14)
    for make in (special, intermediate, ordinary):
        yield pair(
            f"{make.__name__}: the earthquake in one direction",
            "earthquake-combinations",
            make(**table(heavy, light, signs=(-1 if make is intermediate else 1,))),
            make(**table(heavy, light)),
        )
    crossed = [(f"{name}+EX{sign}0.3EY", True, w, 60) for name, w in (("1.4D+L", 42), light) for sign in "+-"]
    yield pair(
        "a minus on the other axis alone",
        "earthquake-combinations",
        special(**given_forces([DEAD, *crossed])),
        special(**table(heavy, light)),
    )
    # Sway gives 102 kN. With 180 of gravity that is 282, and two legs at 125 carry 213 without Vc and 359 with it.
    sparse = {"bars": [TOP | {"count": 3}, BOTTOM], "stirrups": hoops(125, 125, legs=2)}
    slow = {"sway": 5}
    yield pair(
        "no combination with 0.9D, where Vc matters",
        "18.6.5",
        special(**table(heavy, **slow), **sparse),
        special(**table(heavy, **slow)),
    )
    yield pair(
        "no earthquake combination with 1.2D",
        "earthquake-combinations",
        special(**table(light, **slow), **sparse),
        special(**table(light, heavy, **slow)),
    )
    still = [DEAD, ("1.4D", False, 28, 0)]
    windy = [*still, ("1.2D+L+W", False, 50, 20), ("1.2D+L-W", False, 50, -20)]
    yield pair("an ordinary frame under gravity alone", "sway", *(ordinary(**given_forces(c)) for c in (still, windy)))


def loads():
    def swayed(M, case="E", far=None):
        return {"case": case, "span": 1, "M_left": M, "M_right": -(M if far is None else far)}

    yield pair(
        "both directions typed as one case",
        "sway",
        special(loads=[*GRAVITY, swayed(250), swayed(-240)]),
        special(loads=[*GRAVITY, swayed(50), swayed(10)]),
    )
    # A fixed end hogs by 2.69 w at its face. So 38 x 2.69 + 150 + 2.69 w meets 291 kN.m at w = 14.4.
    fixed = [support | {"kind": "fixed", "stiffness": None} for support in columns(breadth=600)]
    for sign in (1, -1):
        yield limit(
            f"a vertical earthquake load beside sway of sign {sign}",
            "9.5.1.1(a)",
            lambda w, s=sign: special(supports=fixed, loads=[*GRAVITY, swayed(150 * s, far=s), {"case": "E", "w": w}]),
            18,
            13,
        )
    # One side alone gives 1.6 T / 2, which meets 9.49 kN.m at T = 11.9.
    yield limit(
        "live torques from the two sides",
        "9.",
        lambda T: torsion.plain(0, more=[{"case": "L", "T": side * T, "x": 3500} for side in (1, -1)]),
        12.2,
        11.5,
    )
    balanced = [[{"case": case, "t": side * 8} for side in (1, -1)] for case in "LD"]
    yield pair("dead torques do cancel", "9.", *(torsion.plain(0, more=more) for more in balanced))


def hinges():
    def ending(x):
        return [stirrups(350, x, 100, legs=3), stirrups(x + 200, 4900, 200, legs=3), stirrups(5100, 6250, 100, legs=3)]

    for make, clause in ((special, "18.6.4.4"), (intermediate, "18.4.2.4")):
        name = f"{make.__name__}: hoops stop 50 short of 2h"
        yield limit(name, clause, lambda x, f=make: f(stirrups=ending(x)), 1450, 1500)
    lapped = [TOP, BOTTOM | {"to": 3900, "hooks": LEFT}, BOTTOM | {"mark": "b", "from": 2700, "hooks": RIGHT}]
    yield limit(
        "hoops stop short of the end of a lap",
        "18.6.3.3",
        lambda x: special(bars=lapped, stirrups=ending(x)),
        3860,
        3900,
    )
    first, middle, last = hoops(middle=150)
    yield pair(
        "lapped U-bars have no seismic hooks",
        "18.6.4.5 18.6.4.6",
        special(stirrups=[first, middle | {"shape": "lapped_u", "lap": 500}, last]),
        special(stirrups=[first, middle | {"shape": "open"}, last]),
    )
    thin = {"crossties": 1, "crosstie_hook": 135}
    yield limit("thin crossties", "hinge-details", lambda s: special(stirrups=hoops(inner_size=s, **thin)), "D6", "D10")

    # Three bottom bars offer three places.
    yield limit("the number of hoops typed as legs", "stirrup-legs", lambda n: special(stirrups=hoops(legs=n)), 10, 9)

    def coupled(x, precast=False, **more):
        pieces = [TOP, BOTTOM | {"to": x, "hooks": LEFT}, BOTTOM | {"mark": "b", "from": x, "hooks": RIGHT}]
        return special(
            bars=pieces, precast=precast, laps=[{"bars": ["a", "b"], "kind": "mechanical", "type": "S", **more}]
        )

    yield limit("a coupler weaker than its type", "hinge-details", lambda f: coupled(1400, strength=f), 530, 550)
    yield limit("a precast beam's coupler by the joint", "hinge-details", lambda x: coupled(x, True), 590, 610)


def joints():
    def held(**more):
        return columns(**{"breadth": 600, "ties": TIES, **more})

    yield limit(
        "a joint with no hoops", "joint-anchorage", lambda n: special(supports=held(ties=TIES | {"count": n})), 0, 4
    )
    yield limit(
        "joint hoops too far apart",
        "joint-anchorage",
        lambda s: special(supports=held(ties=TIES | {"spacing": s})),
        160,
        150,
    )
    # The bars are 300 across, and a column of 350 has 250 inside its ties.
    yield limit("corner bars miss the core", "18.8.5.1", lambda b: special(supports=held(breadth=b)), 340, 350)
    yield limit("hooks in the column's cover", "18.8.5.1", lambda c: special(supports=held(side_cover=c)), 20, 50)
    heads = {"hooks": {"start": "head", "end": "head"}, "head_area": 1600}
    headed = [bars(face[0], face, 3, 22, -250, 6850, **heads) for face in ("top", "bottom")]
    yield limit(
        "headed top bars at a roof",
        "joint-anchorage",
        lambda above: special(supports=held(stiffness=None, above=above, below=3000), bars=headed, loads=loaded()),
        0,
        3000,
        ONLY_19,
    )
    light = {"concrete": {"fc": 28, "weight": "sand_lightweight", "density": 1850}}
    yield pair(
        "headed side bars in lightweight concrete",
        "headed-side-bars",
        torsion.twisted(side_bars=[torsion.sides(start=0, hooks={"start": "head", "end": 90})], **light),
        torsion.twisted(**light),
        ONLY_19,
    )


def weak_axis():
    # Tu = 70 stresses the section to 2.83 MPa of the 3.29 that it takes, which leaves 1.67 x 600 x 333 = 334 kN.
    heavy = {
        "bars": [torsion.run(face, 5, 22) for face in ("top", "bottom")],
        "stirrups": [stirrups(400, 6600, 75, size="D16")],
    }
    yield limit(
        "horizontal shear beside torsion",
        "torsion-with-horizontal-shear",
        lambda V3: torsion.twisted(**torsion.rows(lambda _: 70, V3=V3), **heavy),
        345,
        325,
        SINCE_19,
    )


PROBES = [*force_tables(), *loads(), *hinges(), *joints(), *weak_axis()]
