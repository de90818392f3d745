"""How the strength of a section is shown in an explanation: by the usual formulas, or as a table of its layers."""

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
    """Each force times its depth. A bar's force is net of the concrete that it displaces."""
    area, first_moment = mechanics.block(materials.beta1 * c, outline)
    push = -materials.block_stress * area
    rows = [("Concrete", first_moment / area, area, -materials.block_stress, push, push * first_moment / area)]
    by_depth: dict[float, float] = {}
    for depth, part in sorted(layers):
        by_depth[depth] = by_depth.get(depth, 0.0) + part
    for depth, part in by_depth.items():
        force = mechanics.bar_force(depth, part, c, materials)
        rows.append(("Bars", depth, part, force / part, force, force * depth))
    sheet.know("c", c, "length")
    both = "The bars of both faces are counted. " if _on_both_faces(layers) else ""
    sheet.say(both + "With the neutral axis at c = {c} these forces balance; tension is positive.")
    columns = {"Part": "text", "Depth": "length", "Area": "area", "Stress": "stress", "Force": "force"}
    sheet.table({**columns, "Force × depth": "moment"}, rows)
    sheet.know("total", sum(row[-1] for row in rows), "moment", "Σ(force × depth)")
    sheet.result("total - N * y" if tension else "total")
