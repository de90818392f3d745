"""Typesets a formula as MathML."""

import re
from functools import lru_cache
from html import escape

from beamcheck.engine.language.forms import LEAVES, SIGNS, Form, Formula, Mode, is_fraction

_THIN = '<mspace width="0.2em"></mspace>'
_GREEK = "α-ωΑ-Ω"
# A letter and its subscript: φ, Mn and s,min in "φMn" and "As,min"; ψt and ψe in "ψtψe".
_LETTER = re.compile(rf"([A-Za-zℓ{_GREEK}])('?)((?:[a-z0-9ℓ]|,[A-Za-z0-9ℓ{_GREEK}]+)*)([-−+]?(?=$|,))?|(.)")
# A word after a bracket, and the load case of a load, a deflection or a time factor.
_QUALIFIED = re.compile(r"(\(.+\))([a-z]+)|([ΔξwWP])([DLSRWEUFH]r?(?:\+L)?)")


def mathml(formula: Formula) -> str:
    """It is set in the text's own font, with no sign that must stretch, since few machines have a font for that."""
    return f'<math displaystyle="true">{_row(formula, formula.form)}</math>'


@lru_cache(maxsize=2048)
def symbol(text: str) -> str:
    if match := _QUALIFIED.fullmatch(text):
        return f"<msub>{symbol(match[1] or match[3])}{_text(match[2] or match[4])}</msub>"
    pieces = []
    for letter, prime, below, sign, other in _LETTER.findall(text):
        base = f"<mi>{letter}{'′' * len(prime)}</mi>" if letter else _THIN if other == " " else _text(other)
        base = f"<msub>{base}{_text(below.lstrip(','))}</msub>" if below else base
        pieces.append(f"<msup>{base}{_text(sign)}</msup>" if sign else base)
    return "".join(pieces) if len(pieces) == 1 else f"<mrow>{''.join(pieces)}</mrow>"


@lru_cache(maxsize=4096)
def _text(words: str) -> str:
    return f"<mtext>{escape(words, False)}</mtext>"


@lru_cache(maxsize=4096)
def _token(words: str) -> str:
    """Not mtext, which would count as a space and so unsettle the signs beside it."""
    return f"<mn>{escape(words, False)}</mn>"


def _bracketed(*items: str) -> str:
    return f"<mrow><mn>(</mn>{'<mo>,</mo>'.join(items)}<mn>)</mn></mrow>"


def _row(formula: Formula, form: Form, factor: bool = False, stacked: bool = True) -> str:
    """A fraction is `stacked` if it is outermost and compound. Any other takes a slash."""
    form = formula.shape(form)
    op = form.op
    if op in LEAVES:
        text = formula.leaf(form, factor)
        in_symbols = formula.mode is Mode.SYMBOLS and op == "name" and form.label and not form.label.worded
        return symbol(text) if in_symbols else _token(text)
    args, parts = [formula.shape(arg) for arg in form.args], []
    stacked = stacked and (op != "/" or is_compound(form))
    is_factor = op in ("*", "/", "**", "sqrt") or (factor and op in "+-")
    for i, arg in enumerate(args):
        # A fraction's bar and a raised place do the work of brackets.
        enclosed = (stacked and (op == "/" or (op == "*" and is_compound(arg)))) or (op == "**" and i)
        bracket = not enclosed and formula.bracketed(op, i, arg, formula.leaf(arg, True) if arg.op in LEAVES else "")
        part = _row(formula, arg, is_factor, stacked and not bracket and op in ("+", "-", "*", "neg", "compare"))
        parts.append(_bracketed(part) if bracket else part)
    match op:
        case "/" if stacked:
            return f"<mfrac>{''.join(parts)}</mfrac>"
        case "/":
            inner = f"{_THIN}<mn>/</mn>{_THIN}".join(parts)
        case "**":
            return f"<msup>{''.join(parts)}</msup>"
        case "sqrt":
            inner = _token("√") + parts[0]
        case "*":
            inner = (_THIN if formula.juxtaposed(*args) and not is_fraction(args[1]) else "<mo>×</mo>").join(parts)
        case "+" | "-" | "compare":
            inner = f"<mo>{escape(SIGNS.get(form.text) or op.replace('-', '−'))}</mo>".join(parts)
        case "abs":
            inner = f"<mn>|</mn>{parts[0]}<mn>|</mn>"
        case "neg" | "Σ":
            inner = ("<mo>−</mo>" if op == "neg" else _text("Σ") + _THIN) + parts[0]
        case "sin" | "cos" | "tan" if formula.mode is not Mode.SYMBOLS:
            inner = _text(op) + _bracketed(parts[0] + _text("°"))
        case _:
            inner = _token(op) + _bracketed(*parts)
    return f"<mrow>{inner}</mrow>"


def is_compound(form: Form) -> bool:
    """Whether this is a fraction that would need brackets on one line."""
    return form.op == "/" and (bool(form.args[1].args) or form.args[0].op in ("+", "-", "sum"))
