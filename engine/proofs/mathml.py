"""Typesets a formula as MathML."""

import re
from functools import lru_cache
from html import escape

from beamcheck.engine.language.forms import LEAVES, SIGNS, Form, Formula, Mode, is_fraction

_THIN = '<mspace width="0.2em"></mspace>'
_GREEK = "α-ωΑ-Ω"
# A letter and its subscript: φ, Mn and s,min in "φMn" and "As,min"; ψt and ψe in "ψtψe".
_LETTER = re.compile(rf"([A-Za-zℓ{_GREEK}])('?)((?:[a-z0-9ℓ]|,[A-Za-z0-9ℓ{_GREEK}]+)*)|(.)")


def mathml(formula: Formula) -> str:
    return f'<math displaystyle="true">{_row(formula, formula.form)}</math>'


@lru_cache(maxsize=2048)
def symbol(text: str) -> str:
    pieces = []
    for letter, prime, below, other in _LETTER.findall(text):
        base = f"<mi>{letter}{'′' * len(prime)}</mi>" if letter else _THIN if other == " " else _text(other)
        pieces.append(f"<msub>{base}{_text(below.lstrip(','))}</msub>" if below else base)
    return "".join(pieces) if len(pieces) == 1 else f"<mrow>{''.join(pieces)}</mrow>"


@lru_cache(maxsize=4096)
def _text(words: str) -> str:
    return f"<mtext>{escape(words, False)}</mtext>"


@lru_cache(maxsize=4096)
def _token(words: str) -> str:
    """Not mtext, which would count as a space and so unsettle the signs beside it."""
    return f"<mn>{escape(words, False)}</mn>"


def _bracketed(*items: str) -> str:
    tall = "" if any("<mfrac>" in item for item in items) else ' stretchy="false"'
    return f"<mrow><mo{tall}>(</mo>{'<mo>,</mo>'.join(items)}<mo{tall}>)</mo></mrow>"


def _row(formula: Formula, form: Form, factor: bool = False) -> str:
    form = formula.shape(form)
    op = form.op
    if op in LEAVES:
        text = formula.leaf(form, factor)
        in_symbols = formula.mode is Mode.SYMBOLS and op == "name" and form.label and not form.label.worded
        return symbol(text) if in_symbols else _token(text)
    args = [formula.shape(arg) for arg in form.args]
    parts = [_row(formula, arg, op in ("*", "/", "**", "sqrt") or (factor and op in "+-")) for arg in args]
    for i, arg in enumerate(args):
        # A fraction's bar, a root's and a raised place do the work of brackets.
        enclosed = op in ("/", "sqrt") or (op == "**" and i) or (op == "*" and arg.op == "/")
        if not enclosed and formula.bracketed(op, i, arg, formula.leaf(arg, True) if arg.op in LEAVES else ""):
            parts[i] = _bracketed(parts[i])
    match op:
        case "/":
            return f"<mfrac>{''.join(parts)}</mfrac>"
        case "**":
            return f"<msup>{''.join(parts)}</msup>"
        case "sqrt":
            return f"<msqrt>{parts[0]}</msqrt>"
        case "*":
            inner = (_THIN if formula.juxtaposed(*args) and not is_fraction(args[1]) else "<mo>×</mo>").join(parts)
        case "+" | "-" | "compare":
            inner = f"<mo>{escape(SIGNS.get(form.text) or op.replace('-', '−'))}</mo>".join(parts)
        case "abs":
            inner = f"<mo>|</mo>{parts[0]}<mo>|</mo>"
        case "neg" | "Σ":
            inner = ("<mo>−</mo>" if op == "neg" else _text("Σ") + _THIN) + parts[0]
        case "sin" | "cos" | "tan" if formula.mode is not Mode.SYMBOLS:
            inner = _text(op) + _bracketed(parts[0] + _text("°"))
        case _:
            inner = _token(op) + _bracketed(*parts)
    return f"<mrow>{inner}</mrow>"
