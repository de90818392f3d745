"""Side bars and undeclared laps in special frames, and sway that goes missing. In mm, MPa and kN."""

from drawn_beams import HOOKED, bars, stirrups
from frame_beams import BOTTOM, SWAY, TOP, columns, given_forces, hoops

from probes.frames import LEFT, RIGHT, TIES, loaded, ordinary, run, special, two_spans
from probes.omissions import DEAD, table
from probes.pairs import limit, pair


def side(mark, start, end, db=20, hooks=HOOKED):
    return {"mark": mark, "count": 1, "size": f"D{db}", "from": start, "to": end, "hooks": hooks}


def side_bars():
    def lapped(start=1500, spacing=100):
        return special(
            loads=loaded({"case": "D", "t": 9}),
            bars=[TOP, BOTTOM | {"count": 4}],
            side_bars=[side("s1", -250, start + 1200, hooks=LEFT), side("s2", start, 6850, hooks=RIGHT)],
            stirrups=hoops(90, spacing, size="D12"),
        )

    yield limit("torsion bars lapped in a hinge", "18.6.3.3", lapped, 1450, 1500)
    yield limit("torsion bars lapped in wide hoops", "18.6.3.3", lambda s: lapped(spacing=s), 105, 100)

    def meeting(left_end, right_start):
        beam = two_spans(
            side_bars=[side("s1", -250, left_end, hooks=LEFT), side("s2", right_start, 13450, hooks=RIGHT)]
        )
        beam["loads"] = [*beam["loads"], {"case": "D", "t": 6}]
        beam["bars"][1] = beam["bars"][1] | {"count": 4}
        return beam | {"stirrups": [zone | {"size": "D12"} for zone in beam["stirrups"]]}

    # In the second, each set runs through the joint and is developed beyond its own span.
    yield pair("torsion bars lapped into a joint", "18.6.3.3", meeting(6400, 5200), meeting(7400, 5800))
    # Twenty diameters of 25 mm are 500.
    through = [side("s", -250, 13450, 25)]
    yield limit("side bars through a joint", "18.8.2.3", lambda c: two_spans(middle=c, side_bars=through), 490, 500)


def main_bars():
    close = [stirrups(350, 6250, 100, legs=3)]

    # 2.5 x 420 x 25 / (5.4 x 7.48) = 650, where 25.4.2 with no Ktr asks for 706.
    def straight(x):
        return special(
            concrete={"fc": 56},
            supports=columns(-50, 6650, width=700, breadth=600, ties=TIES),
            bars=[
                bars("t", "top", 4, 25, -350, 6950, hooks=HOOKED),
                bars("b", "bottom", 4, 25, 300 - x, 6950, hooks=RIGHT),
            ],
            stirrups=[stirrups(350, 6250, 100, legs=3, size="D12")],
        )

    yield limit("straight bars that only 18.8.5.3 develops", "18.8.5.3", straight, 640, 655)

    tight = [stirrups(350, 6250, 100, legs=5)]

    def beside_an_extra(start):
        left = bars("a", "bottom", 3, 20, -250, 2600, hooks=LEFT)
        right = bars("b", "bottom", 3, 20, start, 6850, hooks=RIGHT)
        return special(bars=[TOP, left, right, bars("x", "bottom", 2, 20, 900, 5700)], stirrups=tight)

    yield limit("an undeclared lap beside bars that reach a hinge", "18.6.3.3", beside_an_extra, 1450, 1500)

    def with_a_cutoff_in_the_lap(length):
        left = bars("t", "top", 3, 20, -250, 3300 + length / 2, hooks=LEFT)
        right = bars("u", "top", 3, 20, 3300 - length / 2, 6850, hooks=RIGHT)
        extra = [bars("l", "top", 2, 20, -250, 3250, hooks=LEFT), bars("r", "top", 2, 20, 3350, 6850, hooks=RIGHT)]
        return special(bars=[left, right, *extra, BOTTOM], stirrups=close)

    yield limit("extra bars end within an undeclared lap", "18.6.3", with_a_cutoff_in_the_lap, 700, 1200)


def sway():
    heavy, light = ("1.4D+L", 60), ("0.7D", 14)
    light_alone = given_forces([(f"0.7D{sign}E", True, 14, V) for sign, V in (("+", 25), ("-", -25))])
    yield pair(
        "a table of the combinations with 0.9D alone",
        "earthquake-combinations",
        special(**light_alone),
        special(**table(heavy, light)),
    )
    yield limit(
        "a token gravity load beside them",
        "earthquake-combinations",
        lambda w: special(**table(light), gravity_load=w),
        10,
        DEAD[2],
    )

    # The ends resist 186 kN.m in hogging and 243 in sagging, which together carry a sway of 215 at each.
    def swayed(M):
        return ordinary(
            loads=[{"case": "D", "w": 1}, SWAY | {"M_left": M, "M_right": -M}],
            bars=[run("top", 3, 20), run("bottom", 4, 20)],
            self_weight=False,
            redistribution=20,
        )

    yield limit("redistribution sheds the sway", "9.5.1.1(a)", swayed, 222, 195)


PROBES = [*side_bars(), *main_bars(), *sway()]
