"""Hoops and hinges of frame beams. In mm, MPa and kN."""

from drawn_beams import HOOKED, bars, beam, stirrups
from frame_beams import BOTTOM, TOP, columns, hoops

from probes.frames import TIES, category_d, intermediate, run, special, two_spans, web, with_overhang
from probes.pairs import SINCE_19, limit


def hoops_and_hinges():
    for make, clause in ((special, "18.6.4"), (intermediate, "18.4.2.4")):
        kind = make.__name__
        yield limit(f"{kind}: first hoop", clause, lambda x, f=make: f(stirrups=hoops(first=x)), 352, 350)
        yield limit(f"{kind}: hoops short of 2h", clause, lambda x, f=make: f(stirrups=hoops(reach=x)), 1495, 1500)
        yield limit(f"{kind}: hooks of 90", clause, lambda a, f=make: f(stirrups=hoops(hook=a)), 90, 135)
        yield limit(f"{kind}: open hoops", clause, lambda s, f=make: f(stirrups=hoops(shape=s)), "open", "closed")
        yield limit(f"{kind}: short tails", clause, lambda t, f=make: f(stirrups=hoops(tail=t)), 72, 77)
        yield limit(
            f"{kind}: last hoop short of 2h, then a step",
            clause,
            lambda x, f=make: f(stirrups=[stirrups(350, x, 100, legs=3), stirrups(x + 200, 4900, 200), hoops()[2]]),
            1350,
            1550,
        )
        yield limit(
            f"{kind}: two zones with a gap in the hinge",
            clause,
            lambda x, f=make: f(stirrups=[stirrups(350, 850, 100, legs=3), stirrups(x, 6250, 100, legs=3)]),
            1000,
            950,
        )
        yield limit(
            f"{kind}: crossties not alternated",
            clause,
            lambda turned, f=make: f(stirrups=hoops(crossties=1, crossties_alternate=turned)),
            False,
            True,
        )
        yield limit(
            f"{kind}: cap away from the slab",
            clause,
            lambda on, f=make: f(
                section=web(bf=800, hf=150, flange="L", web_gap=3000),
                stirrups=hoops(shape="two_piece", cap_on_slab_side=on),
            ),
            False,
            True,
        )
    yield limit("6 db = 132", "18.6.4.4", lambda s: special(stirrups=hoops(s)), 133, 132)
    thick = [run("top", 3, 25), run("bottom", 3, 25)]
    yield limit("d/4 = 134.4", "18.6.4.4", lambda s: special(bars=thick, stirrups=hoops(s)), 135, 134)
    yield limit("intermediate d/4 = 134.75", "18.4.2.4", lambda s: intermediate(stirrups=hoops(s)), 135, 134)
    thin = [TOP, run("bottom", 5, 14)]
    yield limit("8 db = 112", "18.4.2.4", lambda s: intermediate(bars=thin, stirrups=hoops(s)), 113, 112)
    layered = [run("top", 3, 22), run("top", 2, 22, "u", layer=2), BOTTOM]
    yield limit("d/4 = 130 with two layers", "18.6.4.4", lambda s: special(bars=layered, stirrups=hoops(s)), 131, 130)
    small = [TOP, BOTTOM, bars("c", "bottom", 2, 16, 1450, 5150, layer=2)]
    yield limit("small bars enter the hinge", "18.6.4.4", lambda s: special(bars=small, stirrups=hoops(s)), 100, 95)
    yield limit(
        "5 db = 100 for Grade 550",
        "18.6.4.4",
        lambda s: special(
            steel={"fy": 550, "fyt": 420}, bars=[run("top", 3, 20), run("bottom", 3, 20)], stirrups=hoops(s)
        ),
        101,
        100,
        SINCE_19,
    )
    yield limit("d/2 between the hinges", "18.6.4", lambda s: special(stirrups=hoops(middle=s)), 270, 269)
    yield limit("intermediate d/2", "18.4.2.5", lambda s: intermediate(stirrups=hoops(middle=s)), 270, 269)
    yield limit("category D d/2", "18.14.3", lambda s: category_d(stirrups=hoops(middle=s)), 270, 269)
    a, b, c = hoops()
    yield limit("plain hooks between", "18.6.4", lambda h: special(stirrups=[a, b | {"hook": h}, c]), 90, 135)
    yield limit("four bars on two legs", "18.6.4.2", lambda n: special(stirrups=hoops(legs=n)), 2, 3)
    three = [run("top", 3, 22), BOTTOM]
    yield limit(
        "a free bar 152 from a held one",
        "18.6.4.2",
        lambda bw: special(section=web(bw), bars=three, stirrups=hoops(legs=2)),
        476,
        460,
    )
    yield limit(
        "a named hinge without hoops",
        "18.6.4",
        lambda s: special(yield_sections=[3300], stirrups=hoops(middle=s)),
        200,
        100,
    )
    yield limit(
        "a deeper second span has a longer hinge",
        "18.6.4",
        lambda reach: two_spans(
            section=[web(), web(h=700)],
            bottom=[BOTTOM | {"mark": "a"}, bars("b", "bottom", 3, 22, 6350, 13450, hooks=HOOKED)],
            stirrups=[
                *hoops(),
                stirrups(6950, 6900 + reach, 100, legs=3),
                stirrups(6900 + reach, 11500, 200, legs=3),
                stirrups(11500, 12850, 100, legs=3),
            ],
        ),
        1200,
        1400,
    )
    yield limit(
        "no hoops beside an overhang",
        "18.6.4",
        lambda s: with_overhang(stirrups=[a, b, c | {"spacing": s}, stirrups(6950, 8650, 200)]),
        200,
        100,
    )


def legs_that_pass_a_bar():
    def wide(bw, db, apart):
        return special(
            section=web(bw),
            supports=columns(breadth=900, ties=TIES),
            bars=[run("top", 4, db), run("bottom", 4, db)],
            stirrups=[stirrups(350, 6250, 100, legs=4, leg_spacing=apart)],
        )

    # Four D25 in a web of 700 are 191.7 apart, so legs beside neighbouring bars are at most 226.7 apart.
    yield limit("a free bar 167 from a held one", "18.6.4.2", lambda apart: wide(700, 25, apart), 360, 226)
    yield limit("a free bar 153 from a held one", "18.6.4.2", lambda bw: wide(bw, 20, 330), 640, 625)

    def doubly_reinforced(apart):
        # Alone, 7 + 4 D32 break the strain limit, so the four top bars, 163 clear, are needed in compression.
        heavy = [bars("a", "bottom", 7, 32, -160, 7160), bars("b", "bottom", 4, 32, -160, 7160, layer=2)]
        return beam(
            section=web(700),
            bars=[*heavy, bars("t", "top", 4, 28, -160, 7160)],
            stirrups=[stirrups(200, 6800, 120, legs=4, leg_spacing=apart)],
        )

    yield limit("a free compression bar 163 from a held one", "9.7.6.4.4", doubly_reinforced, 360, 226)


PROBES = [*hoops_and_hinges(), *legs_that_pass_a_bar()]
