"""From a plan, which is a flat record of choices, to the beam file that both checkers read."""

from .standard import UNITS

SCALED_BY = {"w": "gravity", "P": "gravity", "M_left": "sway", "M_right": "sway", "t": "torque", "T": "torque"}


def write(plan):
    plan = plan | {"clear": [length - plan["shortened_by"] for length in plan["clear"]]}
    supports, clear = _supports(plan)
    bars, laps = _bars(plan, supports, clear)
    beam = {
        "id": "B1",
        "frame": plan["frame"],
        "section": {key: plan[key] for key in ("bw", "h", "cover")},
        "concrete": {"fc": plan["fc"], "weight": plan["weight"]},
        "steel": {"fy": plan["fy"], "fyt": plan["fyt"], "coating": "epoxy" if plan["epoxy"] else "none"},
        "torsion": "compatibility" if plan["compatibility"] else "equilibrium",
        "supports": supports,
        "loads": [_load(plan, load, clear) for load in plan["loads"]],
        "bars": bars,
        "laps": laps,
        "side_bars": _side_bars(plan, supports, clear),
        "stirrups": [zone for span, faces in enumerate(clear) for zone in _stirrups(plan, span, *faces)],
    }
    if plan["flange"]:
        bf = plan["bw"] + plan["overhang"] * (2 if plan["flange"] == "T" else 1)
        beam["section"] |= {"flange": plan["flange"], "bf": bf, "hf": plan["hf"], "web_gap": 10 * plan["overhang"]}
    if plan["flange"] or plan["weight"] != "normal":
        beam["self_weight"] = False
    if plan["yields_at"]:
        beam["yield_sections"] = [clear[0][0] + plan["yields_at"] * plan["clear"][0]]
    if plan["sds"]:
        beam["sds"] = plan["sds"]
    return {"format": 1, "code": f"aci318-{plan['edition']}", "units": plan["units"], "beams": [_rounded(beam)]}


def _rounded(value):
    if isinstance(value, dict):
        return {key: _rounded(item) for key, item in value.items()}
    if isinstance(value, list):
        return [_rounded(item) for item in value]
    return round(value, 4) if isinstance(value, float) else value


def _supports(plan):
    k, spans = UNITS[plan["units"]], len(plan["clear"])
    widths = [plan["outer_column"], *[plan["inner_column"]] * (spans - 1), plan["outer_column"]]
    ties = {"size": "D14" if plan["units"] == "SI" else "#4", "legs": 4, "count": 5, "spacing": plan["tie_spacing"]}
    kind = {"kind": "column", "stiffness": round(plan["stiffness"])} if plan["stiffness"] else {"kind": "fixed"}
    supports, clear, x = [], [], 0
    for i, width in enumerate(widths):
        size = {"width": width, "breadth": plan["breadth"], "side_cover": k.in4, "bars_in_core": True}
        supports.append({"id": "ABCD"[i], "x": x, **kind, **size, "ties": ties})
        if i < spans:
            clear.append((x + width / 2, x + width / 2 + plan["clear"][i]))
            x = clear[-1][1] + widths[i + 1] / 2
    return supports, clear


def _load(plan, load, clear):
    written = {key: value * plan[SCALED_BY[key]] if key in SCALED_BY else value for key, value in load.items()}
    if "at" in load:
        span, fraction = written.pop("at")
        written["x"] = round(clear[span][0] + fraction * plan["clear"][span])
    if "over" in load:
        span, *fractions = written.pop("over")
        written["from"], written["to"] = (round(clear[span][0] + part * plan["clear"][span]) for part in fractions)
    return written


def _ends(plan, supports):
    reach = plan["outer_column"] / 2 - plan["end_gap"]
    return -reach, supports[-1]["x"] + reach


def _bars(plan, supports, clear):
    first, last = _ends(plan, supports)
    bars, laps = [], []

    def add(mark, face, start, end, extra=False, count=None):
        hooks = {side: 90 for side, hooked in (("start", start == first), ("end", end == last)) if hooked}
        usual, size = (plan[f"{face}_{key}"] for key in (("extra", "extra_size") if extra else ("count", "size")))
        count = usual if count is None else count
        bar = {"mark": mark, "face": face, "count": count, "size": size, "from": start, "to": end}
        bar["layer"] = plan[f"{face}_layer"] if extra else 1
        if count:
            bars.append(bar | ({"hooks": hooks} if hooks and (plan["hooked"] or face == "top") else {}))

    for face in ("top", "bottom"):
        if plan["lap"] == face:
            room = (plan["clear"][0] - plan["lap_length"]) / 2
            start = clear[0][0] + room * (1 - plan["lap_shift"])
            whole = min(plan["not_lapped"], plan[f"{face}_count"] - 1)
            lapped = plan[f"{face}_count"] - whole
            add(f"{face}-whole", face, first, last, count=whole)
            add(face, face, first, start + plan["lap_length"], count=lapped)
            add(f"{face}-lapped", face, start, last, count=lapped)
            laps += [{"bars": [face, f"{face}-lapped"]}] * plan["lap_declared"]
        else:
            add(face, face, first, last)
    reach = [plan["top_reach"] * length for length in plan["clear"]]
    for i in range(len(supports)):
        start = clear[i - 1][1] - reach[i - 1] if i else first
        if i != plan["plain_support"]:
            add(f"t{i + 1}", "top", start, clear[i][0] + reach[i] if i < len(clear) else last, extra=True)
    for i, (left, right) in enumerate(clear):
        middle, half = (left + right) / 2, plan["bottom_reach"] * (right - left)
        add(f"b{i + 1}", "bottom", middle - half, middle + half, extra=True)
    return bars, laps


def _side_bars(plan, supports, clear):
    if not plan["sides"]:
        return []
    first, last = _ends(plan, supports)
    group = {"mark": "s", "count": plan["sides"], "size": plan["side_size"]}
    if plan["side_start"] is None:
        return [group | {"from": first, "to": last, "hooks": {"start": 90, "end": 90}}]
    return [group | {"from": max(clear[0][0] + plan["side_start"], first), "to": last, "hooks": {"end": 90}}]


def _stirrups(plan, span, left, right):
    """Three zones. The `odd_` choices change those of one end of one span, so that no other end gives them away."""
    odd = [plan["odd_end"] == (span, side) for side in (0, 1)]
    first = [plan["first"] + plan["odd_first"] * is_odd for is_odd in odd]
    length = [plan["end_zone"] + plan["odd_zone"] * is_odd for is_odd in odd]
    zones = [
        {"spacing": plan["end_spacing"] + plan["odd_spacing"] * is_odd, "hook": plan["odd_hook"] if is_odd else 135}
        for is_odd in odd
    ]
    zones.insert(1, {"spacing": plan["mid_spacing"], "shape": plan["mid_shape"], "hook": plan["mid_hook"]})
    stops = left + first[0], left + length[0], right - length[1], right - first[1]
    common = {"size": plan["stirrup"], "legs": plan["legs"], "shape": "closed"}
    return [common | zone | {"from": stops[i], "to": stops[i + 1]} for i, zone in enumerate(zones)]
