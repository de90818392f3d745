"""How the strength of a section is shown in an explanation: by the usual formulas, or as a table of its layers."""

from collections.abc import Iterable
from math import isclose

from beamcheck.engine.language.vocabulary import Sheet
from beamcheck.kb.mechanics import section as mechanics
from beamcheck.kb.mechanics.section import Layers, Materials, Outline


def show_neutral_axis(sheet: Sheet, layers: Layers, outline: Outline, materials: Materials, tension: float) -> None:
    c = mechanics.neutral_axis(layers, outline, materials, tension)
    _know(sheet, layers, outline, materials, tension)
    if c <= 0:
        sheet.say("The bars cannot carry the axial tension of {N}." if layers else "There are no tension bars.")
    elif mechanics.all_yield(layers, materials, c):
        _show_block(sheet, outline, materials, tension, c)
        sheet.result("a / beta1")
    else:
        sheet.know("c", c, "length")
        sheet.say("By trial, the forces in the concrete and the bars balance with the neutral axis at c = {c}.")


def show_moment_strength(
    sheet: Sheet, layers: Layers, outline: Outline, materials: Materials, tension: float, c: float
) -> None:
    _know(sheet, layers, outline, materials, tension)
    if c <= 0:
        sheet.say("The bars cannot carry the axial tension of {N}." if layers else "There are no tension bars.")
    elif mechanics.all_yield(layers, materials, c) and not _on_both_faces(layers):
        in_web = _show_block(sheet, outline, materials, tension, c)
        pull = "(As * fy - Cf)" if in_web else "As * fy"
        flange = " + Cf * (d - hf / 2)" if in_web else ""
        sheet.result(f"{pull} * (d - a / 2){flange}{' - N * (y - a / 2)' if tension else ''}")
    else:
        _show_layers(sheet, layers, outline, materials, tension, c)


def show_steel_required(sheet: Sheet, moment: float, d: float, outline: Outline, materials: Materials) -> None:
    _know(sheet, ((d, 1.0),), outline, materials, 0.0)
    sheet.argument("M", 0)
    stress = _stress(materials)
    area = mechanics.steel_required(moment, d, outline, materials)
    if area == float("inf"):
        sheet.say("No area of tension steel alone gives this section a nominal moment of {M}.")
    elif outline.b > outline.bw and area * materials.fy > materials.block_stress * outline.b * outline.hf:
        sheet.let("Cf", f"{stress} * (b - bw) * hf", "Force in the overhanging flange")
        sheet.let("a", f"d - sqrt(d ** 2 - 2 * (M - Cf * (d - hf / 2)) / ({stress} * bw))", "Depth of the stress block")
        sheet.result(f"(Cf + {stress} * bw * a) / fy")
    else:
        sheet.let("a", f"d - sqrt(d ** 2 - 2 * M / ({stress} * b))", "Depth of the stress block")
        sheet.result("M / (fy * (d - a / 2))")


def _know(sheet: Sheet, layers: Layers, outline: Outline, materials: Materials, tension: float) -> None:
    area = sum(area for _, area in layers)
    sheet.know("As", area, "area")
    sheet.know("d", sum(depth * part for depth, part in layers) / area if area else 0.0, "length")
    sheet.know("fy", materials.fy, "stress")
    sheet.know("fc", materials.fc or materials.block_stress, "stress", "f'c")
    sheet.know("beta1", materials.beta1, symbol="β1")
    sheet.know("N", tension, "force", "Nn")
    for name, value in (("b", outline.b), ("bw", outline.bw), ("hf", outline.hf), ("y", outline.centroid)):
        sheet.know(name, value, "length")


def _on_both_faces(layers: Layers) -> bool:
    return 2 * min(layers)[0] < max(layers)[0]


def _stress(materials: Materials) -> str:
    return f"{materials.block_stress / materials.fc:.10g} * fc" if materials.fc else "fc"


def _show_block(sheet: Sheet, outline: Outline, materials: Materials, tension: float, c: float) -> bool:
    """Works out a, for bars that all yield. Tells whether the block reaches below a flange."""
    stress, pull = _stress(materials), "As * fy - N" if tension else "As * fy"
    in_web = outline.b > outline.bw and materials.beta1 * c > outline.hf
    if in_web:
        sheet.let("Cf", f"{stress} * (b - bw) * hf", "Force in the overhanging flange")
    formula = f"({pull} - Cf) / ({stress} * bw)" if in_web else f"({pull}) / ({stress} * b)"
    sheet.let("a", formula, "Depth of the stress block", clause="22.2.2")
    return in_web


def _show_layers(
    sheet: Sheet, layers: Layers, outline: Outline, materials: Materials, tension: float, c: float
) -> None:
    by_depth: dict[float, float] = {}
    for depth, part in layers:
        by_depth[depth] = by_depth.get(depth, 0.0) + part
    bars = [(depth, part, mechanics.bar_force(depth, part, c, materials) / part) for depth, part in by_depth.items()]
    elastic = materials.Es * materials.eps_cu / c
    displaces = any(not isclose(fs, max(-materials.fy, min(materials.fy, elastic * (at - c)))) for at, _, fs in bars)
    show_balance(sheet, bars, outline, materials, c, ", net of displaced concrete" * displaces)
    sheet.result("total - N * y" if tension else "total")


def show_balance(
    sheet: Sheet,
    bars: Iterable[tuple[float, float, float]],
    outline: Outline,
    materials: Materials,
    c: float,
    proviso: str = "",
) -> None:
    """Each force times its depth, from the depth, area and stress of each layer. It names their sum `total`."""
    a, stress = materials.beta1 * c, -materials.block_stress
    area, first_moment = mechanics.block(a, outline)
    parts: list[tuple[str, float, float, float | str, float]]
    parts = [("Concrete", first_moment / area, area, "", stress)]
    parts += [("Bars", depth, As, materials.eps_cu * (depth - c) / c, fs) for depth, As, fs in sorted(bars)]
    rows = [(*part, part[2] * part[4], part[2] * part[4] * part[1]) for part in parts]
    for name, value, type_ in (("c", c, "length"), ("a", a, "length"), ("y", outline.centroid, "length")):
        sheet.know(name, value, type_)
    for name, value in (("beta1", materials.beta1), ("eps", materials.eps_cu)):
        sheet.know(name, value)
    for name, value in (("Es", materials.Es), ("fy", materials.fy)):
        sheet.know(name, value, "stress")
    sheet.say(f"A bar's strain is {{eps}} (depth − c) / c; its stress is {{Es}} times that, up to {{fy}}{proviso}.")
    sheet.say("The forces balance at c = {c}, where a = {beta1} c = {a}. Tension is positive; add the last column.")
    columns = {"Part": "text", "Depth": "length", "Area": "area", "Strain": "number", "Stress": "stress"}
    sheet.table({**columns, "Force": "force", "Force × depth": "moment"}, rows)
    sheet.know("total", sum(row[-1] for row in rows), "moment", "Σ(force × depth)")
