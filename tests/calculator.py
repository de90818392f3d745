"""Reads printed working as a plan checker would: with a calculator, and with no knowledge of the program."""

import math
import re

# In N and mm, or in lb and in.
UNITS = {
    **{"kN·m/m": 1e3, "kN·m": 1e6, "kN/m": 1, "kN": 1e3, "kip·ft": 12e3, "kip/ft": 1e3 / 12, "kip": 1e3},
    **dict.fromkeys(("mm²/mm", "in²/in", "N·mm²", "lb·in²", "mm²", "mm³", "mm⁴", "mm", "MPa", "kg/m³"), 1),
    **dict.fromkeys(("in²", "in³", "in⁴", "in", "psi", "pcf"), 1),
    **{"m": 1e3, "ft": 12},
}
_UNIT = "|".join(map(re.escape, UNITS))
_NUMBER = r"\d+(?:\.\d+)?(?:×10[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)?"
_LOWERED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹−", "-0123456789-")
_FUNCTIONS = {"min": min, "max": max, "abs": abs, "sqrt": math.sqrt}
_FUNCTIONS |= {
    "sin": lambda angle: math.sin(math.radians(angle)),
    "cos": lambda angle: math.cos(math.radians(angle)),
    "tan": lambda angle: math.tan(math.radians(angle)),
}
_PROGRAM = (
    r"\b[A-Za-z]\w*_\w+|\bfor \w+ in \w+[)_]|\^0\.5|\*\*| \* |[<>=!]=|[{}]"
    r"|\b(?:True|False|None(?! of)|inf|nan|phi)\b|\b(?:all|any|sum|count|sqrt)\("
)


def programmers_words(text):
    """Identifiers, generators, Python's operators and unfilled slots. What is missing is named by its key."""
    return re.findall(_PROGRAM, re.sub(r"Missing: .*|`[^`]*`", "", text))


def calculated(text):
    """None unless the text is all numbers."""
    text = re.sub(rf"({_NUMBER}) ({_UNIT})(?![\w/·])", lambda m: f"({m[1]} * {UNITS[m[2]]})", text)
    text = re.sub(r"×10([⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)", lambda m: "e" + m[1].translate(_LOWERED), text)
    text = re.sub(r"[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda m: f"**({m[0].translate(_LOWERED)})", text)
    text = re.sub(r"\|([^|]*)\|", r"abs(\1)", re.sub(r"√([\d.e]+)", r"√(\1)", text))
    text = text.replace("√", "sqrt").replace("×", "*").replace("−", "-").replace("^", "**").replace("°", "")
    if not re.fullmatch(r"(?:[-+*/(),.\d ]|(?<=\d)e|min|max|abs|sqrt|sin|cos|tan)+", text):
        return None
    try:
        value = eval(text, {"__builtins__": {}}, _FUNCTIONS)
    except (SyntaxError, TypeError, ZeroDivisionError, ValueError):
        return None
    return value if isinstance(value, int | float) else None


def sums(line):
    """Each "numbers = result unit" of a line, as (numbers, what they come to, the result, its unit's size)."""
    for side in re.split(r" [<>≤≥≠] |: |, as | and ", line):
        steps = side.split(" = ")
        for numbers, result in zip(steps, steps[1:], strict=False):
            stated = re.match(rf"(−?{_NUMBER})(?: ({_UNIT}))?(?:$|,| \(|  )", result)
            if stated and (found := calculated(numbers)) is not None:
                yield numbers, found, calculated(stated[1]), UNITS.get(stated[2], 1)


def wrong_sums(line):
    """Numbers give a result in its own unit, or else in N and mm (lb and in). Each has been rounded to four figures."""
    wrong = []
    for numbers, found, stated, size in sums(line):
        slack = 1e-3 * max(map(float, re.findall(r"\d+(?:\.\d+)?", numbers))) if " − " in numbers else 1e-9
        if not any(math.isclose(value, stated, rel_tol=5e-3, abs_tol=slack) for value in (found, found / size)):
            wrong.append(f"{numbers} is {found:.5g}, not {stated:.5g}")
    return wrong
