"""Writes an expression tree as text, in symbols or with values put in."""

from collections.abc import Callable

from beamcheck.engine.language.tree import Node

Substitute = Callable[[Node], str | None]

_BINDING = {
    "if": 1,
    # Equal, so that a reader is never left to recall which binds first.
    **dict.fromkeys(("all_of", "any_of", "and", "or"), 2),
    "not": 4,
    **dict.fromkeys(("compare", "in"), 5),
    **dict.fromkeys("+-", 6),
    **dict.fromkeys("*/", 7),
    "neg": 8,
    "**": 9,
}


def needs_brackets(parent: Node, position: int) -> bool:
    outer, inner = _BINDING.get(parent.op, 0), _BINDING.get(parent.args[position].op, 10)
    if inner != outer:
        return inner < outer
    if parent.op == "if":
        return position != 2
    return position > 0 if parent.op in ("+", "-", "*", "/") else True


def literal_text(value: object) -> str:
    return f"{value:.12g}" if isinstance(value, float) else repr(value)


def formula(node: Node, substitute: Substitute | None = None) -> str:
    """`substitute` may give the text of any node, such as its value."""
    given = substitute(node) if substitute else None
    if given is not None:
        return given
    op, value = node.op, node.value
    if op == "fact":
        return value if node.args[0].op in ("subject", "root") else f"{formula(node.args[0])}.{value}"
    if op in ("let", "variable"):
        return value
    parts = [formula(arg, substitute) for arg in node.args]
    for i, part in enumerate(parts):
        # A value with a unit or a sign is not an atom.
        spaced = op == "**" and " " in part and not part.endswith(")")
        if needs_brackets(node, i) or spaced or (part[:1] == "-" and (op in ("**", "neg") or (i and op in "+-*/"))):
            parts[i] = f"({part})"
    match op:
        case "literal":
            return literal_text(value)
        case "constant":
            return value.name
        case "undecided":
            return f"undecided ({value})"
        case "subject" | "root":
            return node.type.name
        case "neg":
            return f"-{parts[0]}"
        case "not":
            return f"not {parts[0]}"
        case "/" if all(arg.op == "literal" for arg in node.args):
            return "/".join(parts)
        case "+" | "-" | "*" | "/" | "**" | "and" | "or":
            return f" {op} ".join(parts)
        case "all_of" | "any_of":
            return (" and " if op == "all_of" else " or ").join(parts)
        case "compare":
            return parts[0] + "".join(f" {sign} {part}" for sign, part in zip(value, parts[1:], strict=True))
        case "in":
            members = ", ".join(map(literal_text, value[1])) + "," * (len(value[1]) == 1)
            return f"{parts[0]} {'not in' if value[0] else 'in'} ({members})"
        case "if":
            return f"{parts[1]} if {parts[0]} else {parts[2]}"
        case "each":
            return f"{parts[1]} for {value} in {parts[0]}" + "".join(f" if {part}" for part in parts[2:])
        case "reduce":
            return f"{value}({parts[0]})" if len(parts) == 1 else f"{value}(({parts[0]}), default={parts[1]})"
    parts = [f"({p})" if a.op == "each" and len(parts) > 1 else p for a, p in zip(node.args, parts, strict=True)]
    return f"{value if op == 'call' else op}({', '.join(parts)})"
