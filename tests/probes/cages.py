"""What stirrups hold and what limits their spacing, where the bars change along the beam. In mm, MPa and kN."""

from drawn_beams import HOOKED, bars, beam, side_bars, stirrups, supports
from frame_beams import BOTTOM, TOP, hoops

from probes.frames import LEFT, RIGHT, intermediate, loaded, ordinary, run, special, web, with_overhang
from probes.pairs import ONLY_25, SINCE_19, limit, pair
from probes.torsion import twisted


def spacing_limits():
    # The lap to D14 begins within the hinge, so the limit is 8 x 14 = 112.
    thinner = [
        TOP,
        bars("a", "bottom", 3, 22, -250, 2100, hooks=LEFT),
        bars("m", "bottom", 5, 14, 900, 5700),
        bars("c", "bottom", 3, 22, 4500, 6850, hooks=RIGHT),
    ]
    lapped = {"bars": thinner, "laps": [{"bars": ["a", "m"]}, {"bars": ["m", "c"]}]}
    yield limit("the thinner bar of a lap", "18.4.2.4", lambda s: intermediate(stirrups=hoops(s), **lapped), 114, 112)

    def on_the_perimeter(extra):
        return lambda s: ordinary(perimeter=True, bars=[TOP, BOTTOM, extra], stirrups=hoops(s))

    thin = on_the_perimeter(bars("m", "bottom", 2, 12, 600, 6000))
    yield limit("thin bars begin within 2h: 8 db = 96", "9.7.7.1(c)", thin, 98, 96, ONLY_25)
    layered = on_the_perimeter(bars("m", "bottom", 3, 22, 600, 6000, layer=2))
    yield limit("a second layer begins within 2h: d / 4 = 128.9", "9.7.7.1(c)", layered, 130, 128, ONLY_25)

    # Vc is lost, so the hoops carry all of a small shear. Two legs are 330 apart, and d = 292.
    shallow = {
        "section": web(420, 350),
        "loads": [{"case": "D", "w": 3}, {"case": "E", "span": 1, "M_left": 25, "M_right": -25}],
        "bars": [run("top", 3, 16), run("bottom", 3, 16)],
    }
    yield limit(
        "legs across a web that has lost Vc",
        "9.7.6.2.2",
        lambda legs: special(stirrups=hoops(70, 140, legs=legs), **shallow),
        2,
        3,
        SINCE_19,
    )
    # An overhang takes fyt = 420, so it needs 0.35 x 500 / 420 = 0.417 mm2/mm. Two D8 legs give that at 241.
    strong = {
        "section": web(500),
        "steel": {"fy": 420, "fyt": 550},
        "loads": loaded({"case": "D", "P": 12, "x": 8600}, {"case": "D", "w": 14, "from": 6900, "to": 8700}),
    }
    yield limit(
        "minimum stirrups of Grade 550 on an overhang",
        "9.6.3.1",
        lambda s: with_overhang(stirrups=[*hoops(), stirrups(6950, 8650, s, db=8)], **strong),
        245,
        240,
        SINCE_19,
    )


def steps_between_zones():
    def stepped(step):
        return [stirrups(400, 1500, 100), stirrups(1500 + step, 6600, 120)]

    # The stirrups' own perimeter is 1640, and an eighth of that is 205.
    yield limit("a step between zones in torsion", "9.7.6.3.3", lambda x: twisted(6, stirrups=stepped(x)), 206, 204)
    # Beyond 1500 the torque is 1.4 x 12 x 2 = 33.6, which two D10 legs carry at 198.
    yield limit("the strength of such a step", "9.5.1.1(c)", lambda x: twisted(12, stirrups=stepped(x)), 202, 194)
    lighter = [stirrups(400, 1500, 100, db=8), stirrups(1690, 6600, 120)]
    yield pair(
        "a step from thinner stirrups", "9.5.1.1(c)", twisted(11, stirrups=lighter), twisted(11, stirrups=stepped(190))
    )


def what_the_bends_hold():
    def second_pair(**place):
        drawn = [run("top", 4, 22), run("bottom", 2, 22), run("bottom", 2, 22, "b2", **place)]
        return special(section=web(350), bars=drawn, stirrups=hoops(crossties=1, crosstie_hook=135))

    yield pair("a crosstie on a second layer that is given by depth", "25.7.1.3", second_pair(depth=490), second_pair())
    deeper = {"section": [web(), web(h=850)]}
    own = [TOP | {"to": 8650, "hooks": LEFT}, BOTTOM, bars("o", "bottom", 2, 16, 6350, 8650, hooks=LEFT)]
    yield pair(
        "bars run on into a deeper overhang", "25.7.1.3", with_overhang(**deeper), with_overhang(bars=own, **deeper)
    )
    yield limit(
        "caps that do not alternate",
        "18.6.4.1",
        lambda turned: special(stirrups=hoops(shape="two_piece", crossties_alternate=turned)),
        False,
        True,
    )
    yield limit(
        "an odd leg that does not alternate",
        "18.6.4.1",
        lambda turned: special(stirrups=hoops(crossties_alternate=turned)),
        False,
        True,
    )

    def on_a_slab(bf):
        capped = hoops(legs=4, shape="two_piece", cap_on_slab_side=True)
        return special(section=web(bf=bf, hf=120, flange="L"), stirrups=capped)

    yield limit("caps that all end on a lip", "slab-at-hooks", on_a_slab, 490, 500)
    yield limit(
        "a cap with no slab",
        "25.7.1.6",
        lambda hook: twisted(stirrups=[stirrups(400, 6600, 150, shape="two_piece", crosstie_hook=hook)]),
        90,
        135,
    )

    def twisted_frame(hook):
        capped = hoops(100, 100, legs=2, shape="two_piece", crosstie_hook=hook, crossties_alternate=True)
        sides = [side_bars(2, 16, -250, 6850, hooks=HOOKED)]
        return ordinary(loads=loaded({"case": "D", "t": 5}), side_bars=sides, stirrups=capped)

    yield limit("a frame's two-piece hoops in torsion", "slab-at-hooks", twisted_frame, 90, 135)

    def u_bars(**zone):
        first, middle, last = hoops()
        return intermediate(stirrups=[first, middle | {"legs": 2, "shape": "lapped_u", "hook": "none", **zone}, last])

    # D20 need a lap of 750, and the depth has room for 520.
    yield pair("a lap of U-bars longer than the legs", "25.7.1.7", u_bars(size="D20", lap=900), u_bars(lap=500))
    yield limit("the bends of U-bars", "25.3.2", lambda bend: u_bars(lap=500, bend=bend), 39, 40)
    yield limit("a hoop with one leg", "18.4.2.4", lambda n: intermediate(stirrups=hoops(legs=n, db=16)), 1, 2)
    yield limit(
        "a closed stirrup with one leg",
        "25.7.1.6",
        lambda n: ordinary(perimeter=True, stirrups=hoops(legs=n, db=16)),
        1,
        2,
    )
    yield limit("a yield section on an overhang", "yield-s", lambda x: with_overhang(yield_sections=x), [7200], [])


def cover_and_gaps():
    # A D20 in the weather needs 50, and D8 stirrups give it 8 more than their own cover.
    def weathered(cover, outer, *inner, **more):
        drawn = [bars("a", "bottom", outer, 16, -140, 7140), bars("t", "top", 2, 12, -140, 7140), *inner]
        usual = {"exposure": "weather", "loads": [{"case": "U", "w": 20}], "stirrups": [stirrups(200, 6800, 200, db=8)]}
        return beam(section=web(300, cover=cover), bars=drawn, **usual, **more)

    inner, sides = bars("b", "bottom", 2, 20, -140, 7140, layer=2), [side_bars(1, 20, -140, 7140)]
    yield limit("the side cover of a second layer", "20.5.1.3.1 20.6.1.3.1", lambda c: weathered(c, 3, inner), 41, 42)
    yield limit("the cover of side bars", "20.5.1.3.1 20.6.1.3.1", lambda c: weathered(c, 4, side_bars=sides), 41, 42)

    def stacked(spacing):
        sides = [side_bars(2, 16, -250, 6850, hooks=HOOKED, spacing=spacing, face="bottom")]
        return special(side_bars=sides, stirrups=hoops(80, legs=4))

    yield limit("side bars 24 clear", "25.2.2", stacked, 40, 41)

    # Uplift puts the 200 web in compression, and 50 x 200 = 10 m.
    def lifted(braces):
        return beam(
            section=web(200, 800, bf=600, hf=150, flange="isolated", brace_spacing=braces),
            supports=supports(0, 12000, held_down=True),
            loads=[{"case": "D", "w": 3}, {"case": "W", "w": -8}],
            bars=[bars(face[0], face, 2, 25, -160, 12160, hooks=HOOKED) for face in ("top", "bottom")],
            stirrups=[stirrups(250, 11750, 200)],
        )

    yield limit("an isolated T under uplift", "9.2.3.1", lifted, 10100, 10000)


PROBES = [*spacing_limits(), *steps_between_zones(), *what_the_bends_hold(), *cover_and_gaps()]
