"""Typesets an expression tree as MathML."""

import math
from collections.abc import Callable
from html import escape

from beamcheck.engine.firing.showing import Shown
from beamcheck.engine.language.formula import literal_text, needs_brackets
from beamcheck.engine.language.tree import Node

PutIn = Callable[[Node], list[Shown] | None]

_GREEK = {
    **{"alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "eps": "ε", "theta": "θ", "lam": "λ", "mu": "μ"},
    **{"rho": "ρ", "sigma": "σ", "tau": "τ", "phi": "φ", "psi": "ψ", "omega": "ω"},
}
_SIGNS = {"<": "&lt;", "<=": "≤", ">": "&gt;", ">=": "≥", "==": "=", "!=": "≠", "+": "+", "-": "−", "*": "·"}
_SPACE = '<mspace width="0.3em"></mspace>'


def mathml(node: Node, put_in: PutIn | None = None) -> str:
    """`put_in` may give the values that stand for any node."""
    return f'<math displaystyle="true">{_Setter(put_in).row(node)}</math>'


def symbol(name: str) -> str:
    """phi_Vn is φVₙ, As_min is A with the subscript s,min, and a name made of words stays words."""
    head, *rest = name.split("_")
    letters = head.rstrip("0123456789")
    if letters in _GREEK:
        if rest and rest[0][:1].isupper():
            return f"<mrow><mi>{_GREEK[letters]}</mi>{symbol('_'.join(rest))}</mrow>"
        base, below = _GREEK[letters], [head[len(letters) :], *rest]
    elif len(head) <= (3 if head[0].isupper() else 2) and head not in ("at", "in", "is", "on", "to"):
        base, below = "ℓ" if head[0] == "l" else head[0], [head[1:], *rest]
    else:
        return _text(name.replace("_", " "))
    subscript = ",".join(filter(None, below))
    return f"<msub><mi>{base}</mi>{_text(subscript)}</msub>" if subscript else f"<mi>{base}</mi>"


def _text(words: str) -> str:
    return f"<mtext>{escape(words)}</mtext>"


def _word(word: str) -> str:
    return f"{_SPACE}{_text(word)}{_SPACE}"


def _bracketed(*items: str) -> str:
    return f"<mrow><mo>(</mo>{'<mo>,</mo>'.join(items)}<mo>)</mo></mrow>"


def _amount(shown: Shown) -> str:
    value = _text(shown.value) if shown.number is None else f"<mn>{shown.value.replace('-', '−')}</mn>"
    return f"<mrow>{value}{_SPACE}{_text(shown.unit)}</mrow>" if shown.unit else value


def _literal(value: object) -> str:
    if isinstance(value, float):
        return "<mi>∞</mi>" if math.isinf(value) else f"<mn>{literal_text(value)}</mn>"
    return _text(literal_text(value))


class _Setter:
    def __init__(self, put_in: PutIn | None) -> None:
        self.put_in: PutIn = put_in or (lambda _: None)

    def row(self, node: Node) -> str:
        values = self.put_in(node)
        return f"<mrow>{'<mo>,</mo>'.join(map(_amount, values)) if values else self._content(node)}</mrow>"

    def _operand(self, node: Node, i: int) -> str:
        inner, values = node.args[i], self.put_in(node.args[i])
        if node.op == "/" or (node.op == "**" and i) or (inner.op == "/" and node.op != "**"):
            return self.row(inner)
        bare = not values or node.op not in ("+", "-", "*", "**", "neg")
        if values and not bare:
            first = values[0]
            bare = first.value[:1] != "-" and " + " not in first.value and not (node.op == "**" and first.unit)
        return self.row(inner) if bare and not needs_brackets(node, i) else _bracketed(self.row(inner))

    def _content(self, node: Node) -> str:
        op, value = node.op, node.value
        match op:
            case "literal":
                return _literal(value)
            case "constant":
                return symbol(value.name)
            case "let" | "variable":
                return symbol(value)
            case "undecided":
                return _text(f"undecided ({value})")
            case "subject" | "root":
                return _text(node.type.name)
            case "fact" if node.args[0].op in ("subject", "root"):
                return symbol(value)
            case "fact":
                return f"{self.row(node.args[0])}<mtext>.</mtext>{symbol(value)}"
            case "if":
                return self._cases(node)
        return self._operation(node, [self._operand(node, i) for i in range(len(node.args))])

    def _cases(self, node: Node) -> str:
        rows = []
        while node.op == "if":
            rows.append((self.row(node.args[1]), _word("if") + self.row(node.args[0])))
            node = node.args[2]
        cell = '<mtd style="text-align:left">'
        table = (f"<mtr>{cell}{a}</mtd>{cell}{b}</mtd></mtr>" for a, b in [*rows, (self.row(node), _word("otherwise"))])
        return f"<mo>{{</mo><mtable>{''.join(table)}</mtable>"

    def _operation(self, node: Node, parts: list[str]) -> str:
        op, value = node.op, node.value
        match op:
            case "+" | "-" | "*":
                return f"<mo>{_SIGNS[op]}</mo>".join(parts)
            case "/":
                return f"<mfrac>{''.join(parts)}</mfrac>"
            case "**":
                return f"<msup>{''.join(parts)}</msup>"
            case "sqrt":
                return f"<msqrt>{parts[0]}</msqrt>"
            case "abs":
                return f"<mo>|</mo>{parts[0]}<mo>|</mo>"
            case "neg":
                return f"<mo>−</mo>{parts[0]}"
            case "not":
                return _text("not") + _SPACE + parts[0]
            case "and" | "or" | "all_of" | "any_of":
                return _word("and" if op in ("and", "all_of") else "or").join(parts)
            case "compare":
                return parts[0] + "".join(f"<mo>{_SIGNS[s]}</mo>{p}" for s, p in zip(value, parts[1:], strict=True))
            case "in":
                return f"{parts[0]}<mo>{'∉' if value[0] else '∈'}</mo>{_bracketed(*map(_literal, value[1]))}"
            case "each":
                filters = "".join(_word("if") + part for part in parts[2:])
                return f"{parts[1]}{_word('for')}{symbol(value)}<mo>∈</mo>{parts[0]}{filters}"
            case "reduce":
                parts[1:] = [_text("or else") + _SPACE + part for part in parts[1:]]
        return _text((value or op).replace("_", " ")) + _bracketed(*parts)
