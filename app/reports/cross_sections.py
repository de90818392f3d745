"""Key sections, with their dimensions: where each span sags most, and over each support that hogs."""

import re
from collections.abc import Iterator, Sequence

from beamcheck.kb.facts.forces import Forces
from beamcheck.kb.facts.layout import FACES, Group, Layout, Span
from beamcheck.kb.model.stirrups import StirrupZone
from beamcheck.reports.canvas import LINE, Canvas, along_text, known, length_text, text_width
from beamcheck.reports.elevation import Cut, below_top, side_bar_depths

SECTION_WIDTH = 164
_MOST, _TALLEST, _WIDEST, _OVERHANG = 4, 150, 116, 14


def key_sections(canvas: Canvas, layout: Layout, forces: Forces | None, used: int) -> list[Cut]:
    """Sections that look alike are drawn once. `used` counts those on earlier sheets."""
    found: dict[object, tuple[float, Span]] = {}
    for span in (span for span in layout.spans if canvas.meets(span.start, span.end)):
        xs = [(span.start + span.end) / 2, *(x for _, x, _ in span.seats())]
        if forces:
            xs = [forces.demand.sagging.max(*span.clear)[1]] if forces.stretches(span, "bottom") else []
            xs += [x for _, x, _ in span.seats() if forces.in_tension(span, "top", x)]
        for x in sorted(xs or [(span.start + span.end) / 2]):
            if canvas.shows(x):
                bars = sorted((g.face, g.bar.count, g.db, g.bar.layer) for g in _groups_at(span, x))
                found.setdefault((span.section.bw, span.section.h, span.section.bf, *bars), (x, span))
    return [(f"S{used + i + 1}", x, span) for i, (x, span) in enumerate(list(found.values())[:_MOST])]


def _groups_at(span: Span, x: float) -> list[Group]:
    return [group for face in FACES for group in span.groups[face] if group.covers(x)]


def draw_sections(layout: Layout, forces: Forces | None, cuts: Sequence[Cut]) -> Iterator[Canvas]:
    """Each is a picture of its own, and all are to one scale."""
    units, middle = layout.units, SECTION_WIDTH / 2 - 1
    sections = [span.section for *_, span in cuts]
    scale = min((min(_TALLEST / s.h, (_WIDEST - 2 * _OVERHANG * bool(s.bf)) / s.bw) for s in sections), default=1.0)
    for name, x, span in cuts:
        canvas, groups, zone = Canvas(x, x, scale), _groups_at(span, x), _zone_at(layout, span, x)
        canvas.text(middle, 14, f"{name} at x = {along_text(x, units)}{' mm' * (units == 'SI')}", "mid title")
        canvas.y = 21
        reach = _outline(canvas, span, middle, scale)
        _steel(canvas, layout, span, x, groups, zone, middle, scale)
        _dimensions(canvas, span, _in_tension(forces, groups, x), middle, reach, scale, units)
        canvas.y += max(span.section.h * scale, text_width("d = 000.00")) + 21
        for words in (line for caption in _captions(span, groups, zone, units) for line in _wrapped(caption)):
            canvas.y += LINE - 1
            canvas.text(middle, canvas.y, words)
        yield canvas


def _wrapped(caption: str) -> list[str]:
    lines = [""]
    for piece in re.split(r"(?<=[,+]) ", caption):
        if lines[-1] and text_width(f"{lines[-1]} {piece}") > SECTION_WIDTH - 6:
            lines.append("")
        lines[-1] = f"{lines[-1]} {piece}".lstrip()
    return lines


def _in_tension(forces: Forces | None, groups: list[Group], x: float) -> list[Group]:
    """The bars of the face with the greater moment; with no forces, of the face with more steel."""
    by_face = {face: [group for group in groups if group.face == face] for face in FACES}
    if forces:
        return by_face[max(FACES, key=lambda face: forces.demand.moment(face).at(x))]
    return max(by_face.values(), key=lambda own: sum(group.area for group in own))


def _zone_at(layout: Layout, span: Span, x: float) -> StirrupZone | None:
    near = [z for z in layout.beam.stirrups or () if z.start - z.spacing <= x <= z.end + z.spacing]
    own = [zone for zone in near if zone.start < span.end and zone.end > span.start]
    return min(own, key=lambda zone: max(zone.start - x, x - zone.end), default=None)


def _captions(span: Span, groups: list[Group], zone: StirrupZone | None, units: str) -> list[str]:
    section, captions = span.section, []
    for face in ("top", "bottom"):
        bars = " + ".join(f"{g.bar.count}-{g.bar.size.name}" for g in groups[:12] if g.face == face)
        captions.append(f"{face} {bars or 'none'}")
    covers = [length_text(cover, units) if known(cover) is not None else "?" for cover in span.covers.values()]
    stirrups = f"{zone.legs}L-{zone.size.name}@{length_text(zone.spacing, units)}" if zone else "no stirrups"
    if len(set(covers)) == 1:
        captions.append(f"{stirrups}, cover {covers[0]}")
    else:
        named = dict(zip(span.covers, covers, strict=True))
        captions += [stirrups, f"cover {named['top']} top, {named['bottom']} bottom, {named['side']} side"]
    if section.bf and section.hf:
        captions.append(f"flange {length_text(section.bf, units)} × {length_text(section.hf, units)}")
    return captions


def _outline(canvas: Canvas, span: Span, middle: float, scale: float) -> tuple[float, float]:
    """Returns how far it reaches each way."""
    section, top = span.section, canvas.y
    left, right, soffit = middle - section.bw * scale / 2, middle + section.bw * scale / 2, top + section.h * scale
    sides = 1 if section.flange == "L" else 2
    # A wide flange is cut short, and its caption gives its size.
    overhang = min(((section.bf or section.bw) - section.bw) * scale / sides, _OVERHANG)
    near, far, under = left - overhang * (sides - 1), right + overhang, top + (section.hf or 0) * scale
    web = [(right, under), (right, soffit), (left, soffit), (left, under)]
    canvas.path("concrete", [(near, top), (far, top), (far, under), *web, (near, under), (near, top)])
    return near, far


def _dimensions(
    canvas: Canvas, span: Span, groups: list[Group], middle: float, reach: tuple[float, float], scale: float, units: str
) -> None:
    """The width below, the depth on the left, and on the right the depth d to these bars."""
    section, top = span.section, canvas.y
    soffit, half = top + section.h * scale, section.bw * scale / 2
    canvas.dimension(middle - half, middle + half, soffit + 6)
    canvas.text(middle, soffit + 19, length_text(section.bw, units))
    _upright(canvas, reach[0] - 6, top, soffit, length_text(section.h, units), -5)
    if groups and all(known(group.depth(span)) for group in groups):
        d = sum(group.depth(span) * group.area for group in groups) / sum(group.area for group in groups)
        ends = (top, top + d * scale) if groups[0].face == "bottom" else (soffit - d * scale, soffit)
        _upright(canvas, reach[1] + 6, *ends, f"d = {length_text(d, units)}", 13)


def _upright(canvas: Canvas, x: float, top: float, bottom: float, words: str, offset: float) -> None:
    canvas.path("dim", [(x - 3, top), (x + 3, top)], [(x, top), (x, bottom)], [(x - 3, bottom), (x + 3, bottom)])
    y = max((top + bottom) / 2, canvas.y + text_width(words) / 2)
    canvas.items.append(f'<text class="mid" transform="translate({x + offset:.1f} {y:.1f}) rotate(-90)">{words}</text>')


def _steel(
    canvas: Canvas,
    layout: Layout,
    span: Span,
    x: float,
    groups: list[Group],
    zone: StirrupZone | None,
    middle: float,
    scale: float,
) -> None:
    section, top = span.section, canvas.y
    cover = {surface: known(size) or min(section.bw, section.h) / 10 for surface, size in span.covers.items()}
    half = (section.bw / 2 - cover["side"]) * scale
    upper, lower = top + cover["top"] * scale, top + (section.h - cover["bottom"]) * scale
    if zone:
        legs = [[(at, upper), (at, lower)] for at in _spread(middle, half, min(zone.legs, 20))]
        across = [lower] if zone.shape == "open" else [lower, upper]
        canvas.path("tie", *legs, *([(middle - half, y), (middle + half, y)] for y in across if zone.legs > 1))
    layers: dict[tuple[str, float], list[Group]] = {}
    for group in groups[:40]:
        layers.setdefault((group.face, group.bar.depth or group.bar.layer), []).append(group)
    for layer in layers.values():
        _layer(canvas, layout, span, layer, middle, half, scale)
    for side in (bars for bars in layout.beam.side_bars if bars.start <= x <= bars.end):
        for depth in side_bar_depths(side, section.h):
            for at in _spread(middle, half - 3, 2):
                canvas.dot("ink", at, top + depth * scale, max(side.size.db * scale / 2, 1))


def _layer(
    canvas: Canvas, layout: Layout, span: Span, layer: list[Group], middle: float, half: float, scale: float
) -> None:
    # The longest bars take the corners. A bundle takes one place.
    in_web = sorted((group for group in layer if not group.in_flange), key=lambda g: g.start - g.end)
    bundles = [(g, g.bar.bundle) for g in in_web for _ in range(min(-(-g.bar.count // g.bar.bundle), 40))]
    inset = ((known(layout.stirrup_db) or 0) + layer[0].db / 2) * scale
    places = sorted(_spread(middle, half - inset, len(bundles)), key=lambda at: -round(abs(at - middle), 3))
    for group in (group for group in layer if group.in_flange):
        sides, web = (1,) if span.section.flange == "L" else (1, -1), span.section.bw * scale / 2
        each = -(-group.bar.count // len(sides))
        for i in range(min(group.bar.count, 20)):
            bundles.append((group, 1))
            places.append(middle + sides[i % len(sides)] * (web + _OVERHANG * (i // len(sides) + 0.5) / each))
    for (group, count), at in zip(bundles, places, strict=True):
        radius, y = max(group.db * scale / 2, 1.2), canvas.y + below_top(group, span) * scale
        inward, up = 1 if at <= middle else -1, -1 if group.face == "bottom" else 1
        for i in range(min(count, 4)):
            canvas.dot("ink", at + inward * 2 * radius * (i % 2), y + up * 2 * radius * (i // 2), radius)


def _spread(middle: float, half: float, count: int) -> list[float]:
    return [middle] if count == 1 else [middle - half + 2 * half * i / (count - 1) for i in range(count)]
