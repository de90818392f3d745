"""Turns a parsed expression into a tree, checking every name, type and dimension."""

import ast
import math
from collections.abc import Callable, Mapping, Sequence
from typing import Any, Protocol

from beamcheck.engine.language.formula import formula
from beamcheck.engine.language.operations import ARITHMETIC as OPERATIONS
from beamcheck.engine.language.syntax import ARITHMETIC, COMPARISONS, ExpressionError, parse, suggestion
from beamcheck.engine.language.tree import ANY_NUMBER, BOOL, PLAIN, TEXT, Node, Type, parse_type
from beamcheck.engine.language.units import NUMBER
from beamcheck.engine.language.vocabulary import Function

_REDUCTIONS = ("sum", "min", "max", "any", "all", "count")
_OF_ONE_NUMBER = ("abs", "sqrt", "sin", "cos", "tan")
_LARGEST_EXPONENT, _MOST_GENERATORS = 24, 3


class Names(Protocol):
    """Where an expression's names come from."""

    functions: Mapping[str, Function]

    def named(self, name: str) -> Node: ...

    def fact(self, owner: Node, name: str) -> Node: ...

    def of_root(self, name: str) -> Node: ...


def check_expression(source: object, names: Names, may_spawn: bool = False) -> Node:
    """Raises ExpressionError."""
    if isinstance(source, bool | int | float):
        return _literal(source)
    if not isinstance(source, str):
        raise ExpressionError("an expression is expected here", "Write it as text; quote it if it holds , or :.")
    tree = parse(source)
    try:
        return _Checker(names, tree if may_spawn else None).node(tree)
    except ValueError as error:
        raise ExpressionError(str(error), "Check the powers.") from None


def expect(node: Node, wanted: Type) -> Node:
    if wanted.joined(node.type) is None:
        what = {"bool": "a condition"}.get(wanted.base, "a number" if wanted == ANY_NUMBER else str(wanted))
        raise ExpressionError(f"`{formula(node)}` is {node.type}, where {what} is needed", "Check names and units.")
    return node


def common_type(nodes: Sequence[Node]) -> Type:
    first, common = nodes[0], nodes[0].type
    for node in nodes[1:]:
        joined = common.joined(node.type)
        if joined is None:
            raise ExpressionError(
                f"`{formula(first)}` is {common} but `{formula(node)}` is {node.type}",
                "Both must have one dimension. A number with a unit belongs under `constants`.",
            )
        first, common = (first if joined == common else node), joined
    return common


def _literal(value: Any) -> Node:
    if isinstance(value, bool | str):
        return Node("literal", (), value, BOOL if isinstance(value, bool) else TEXT)
    if not isinstance(value, int | float) or not abs(value) < 1e100:
        raise ExpressionError("this is not a number, text or truth that a rule can use", "Write `inf` for no limit.")
    return Node("literal", (), float(value), PLAIN if value else ANY_NUMBER)


def _folded(node: Node) -> float | None:
    """The value of arithmetic on literals alone."""
    if node.op == "literal":
        return node.value
    if node.op not in OPERATIONS:
        return None
    values = [_folded(arg) for arg in node.args]
    try:
        return None if None in values else OPERATIONS[node.op](*values)
    except (ArithmeticError, ValueError):
        raise ExpressionError(f"`{formula(node)}` has no value", "Correct the numbers.") from None


def _check_choice(typed: Node, value: object) -> None:
    choices = typed.type.choices
    if choices and value not in choices:
        cure = suggestion(str(value), choices, f"It is one of {', '.join(choices)}.")
        raise ExpressionError(f"`{formula(typed)}` is never {value!r}", cure)


class _Checker:
    def __init__(self, names: Names, spawner: ast.expr | None) -> None:
        self.names, self.spawner = names, spawner
        self.variables: dict[str, Type] = {}

    def node(self, tree: ast.expr) -> Node:
        check: Callable[[Any], Node] | None = getattr(self, f"_{type(tree).__name__}", None)
        if check is None:
            raise ExpressionError(f"`{ast.unparse(tree)}` cannot stand here")
        return check(tree)

    def number(self, tree: ast.expr) -> Node:
        return expect(self.node(tree), ANY_NUMBER)

    def condition(self, tree: ast.expr) -> Node:
        return expect(self.node(tree), BOOL)

    def _Constant(self, tree: ast.Constant) -> Node:
        return _literal(tree.value)

    def _Name(self, tree: ast.Name) -> Node:
        if tree.id == "inf":
            return Node("literal", (), math.inf, ANY_NUMBER)
        if tree.id in self.variables:
            return Node("variable", (), tree.id, self.variables[tree.id])
        return self.names.named(tree.id)

    def _Attribute(self, tree: ast.Attribute) -> Node:
        owner = self.node(tree.value)
        if owner.type.base != "link":
            raise ExpressionError(f"`{formula(owner)}` is {owner.type}, and has no facts", "Only a link has facts.")
        return self.names.fact(owner, tree.attr)

    def _UnaryOp(self, tree: ast.UnaryOp) -> Node:
        if isinstance(tree.op, ast.Not):
            return Node("not", (self.condition(tree.operand),), None, BOOL)
        operand = self.number(tree.operand)
        return operand if isinstance(tree.op, ast.UAdd) else Node("neg", (operand,), None, operand.type)

    def _BinOp(self, tree: ast.BinOp) -> Node:
        op, left, right = ARITHMETIC[type(tree.op)], self.number(tree.left), self.number(tree.right)
        a, b = left.type.dimension, right.type.dimension
        if op in "+-":
            result = common_type((left, right))
        elif op == "**":
            result = self._power(left, expect(right, PLAIN))
        else:
            result = ANY_NUMBER if a is None or b is None else Type("number", a.times(b, 1 if op == "*" else -1))
        node = Node(op, (left, right), None, result)
        _folded(node)
        return node

    def _power(self, base: Node, exponent: Node) -> Type:
        power, dimension = _folded(exponent), base.type.dimension
        if power is not None and not abs(power) <= _LARGEST_EXPONENT:
            raise ExpressionError(f"the exponent {power:g} is too large", f"Keep it within {_LARGEST_EXPONENT}.")
        if dimension is None or dimension == NUMBER:
            return base.type
        if power is None:
            raise ExpressionError(f"`{formula(base)}` has a unit, so its power must be fixed", "Write it as a number.")
        return Type("number", NUMBER.times(dimension, power))

    def _BoolOp(self, tree: ast.BoolOp) -> Node:
        op = "and" if isinstance(tree.op, ast.And) else "or"
        return Node(op, tuple(map(self.condition, tree.values)), None, BOOL)

    def _IfExp(self, tree: ast.IfExp) -> Node:
        branches = self.node(tree.body), self.node(tree.orelse)
        return Node("if", (self.condition(tree.test), *branches), None, common_type(branches))

    def _Compare(self, tree: ast.Compare) -> Node:
        if any(isinstance(op, ast.In | ast.NotIn) for op in tree.ops):
            return self._membership(tree)
        signs = tuple(COMPARISONS[type(op)] for op in tree.ops)
        operands = tuple(map(self.node, (tree.left, *tree.comparators)))
        base = common_type(operands).base
        if base != "number" and (base not in ("text", "bool") or signs not in (("==",), ("!=",))):
            raise ExpressionError(f"`{ast.unparse(tree)}` compares what has no order", "Text takes one == or !=.")
        for one, other in (operands[:2], operands[1::-1]):
            if other.op == "literal":
                _check_choice(one, other.value)
        return Node("compare", operands, signs, BOOL)

    def _membership(self, tree: ast.Compare) -> Node:
        listed = tree.comparators[0]
        members = list(map(self.node, listed.elts)) if isinstance(listed, ast.Tuple | ast.List) else []
        if len(tree.ops) > 1 or not members or any(member.op != "literal" for member in members):
            raise ExpressionError("`in` takes a tuple of literals", "Write, say, kind in ('a', 'b').")
        operand = self.node(tree.left)
        common_type([operand, *members])
        for member in members:
            _check_choice(operand, member.value)
        return Node("in", (operand,), (isinstance(tree.ops[0], ast.NotIn), tuple(m.value for m in members)), BOOL)

    def _Call(self, tree: ast.Call) -> Node:
        name = tree.func.id if isinstance(tree.func, ast.Name) else ast.unparse(tree.func)
        if name not in self.names.functions:
            name = next((new for new, f in self.names.functions.items() if f.formerly == name), name)
        known = (*_REDUCTIONS, *_OF_ONE_NUMBER, *self.names.functions)
        if name not in known:
            raise ExpressionError(f"there is no function {name!r}", suggestion(name, known, "A rule cannot run code."))
        if name in _REDUCTIONS and len(tree.args) == 1 and isinstance(tree.args[0], ast.GeneratorExp):
            return self._reduction(name, self._each(tree.args[0]), tree.keywords)
        if tree.keywords:
            raise ExpressionError(f"{name} takes no named argument here", "Give the arguments in order.")
        if name in self.names.functions:
            return self._function(name, tree)
        operands = tuple(map(self.number, tree.args))
        if name in ("min", "max") and len(operands) > 1:
            return Node(name, operands, None, common_type(operands))
        if name in _REDUCTIONS or len(operands) != 1:
            cure = f"Write {name}(b.area for b in bars)." if name in _REDUCTIONS else "Give it one number."
            raise ExpressionError(f"{name} cannot take these arguments", cure)
        if name == "sqrt":
            return Node(name, operands, None, self._power(operands[0], _literal(0.5)))
        if name == "abs":
            return Node(name, operands, None, operands[0].type)
        return Node(name, (expect(operands[0], PLAIN),), None, PLAIN)

    def _reduction(self, name: str, each: Node, keywords: list[ast.keyword]) -> Node:
        if keywords and (name not in ("min", "max") or [k.arg for k in keywords] != ["default"]):
            raise ExpressionError(f"{name} takes no such named argument", "Only min and max take one: default.")
        if name == "count":
            return Node("reduce", (each,), name, PLAIN)
        expect(each.args[1], BOOL if name in ("any", "all") else ANY_NUMBER)
        args = (each, *(self.number(k.value) for k in keywords))
        return Node("reduce", args, name, common_type(args))

    def _each(self, tree: ast.GeneratorExp) -> Node:
        loop = tree.generators[0]
        if len(tree.generators) > 1 or len(loop.ifs) > 1 or loop.is_async or not isinstance(loop.target, ast.Name):
            raise ExpressionError("a generator takes one `for` and at most one `if`", "Write (b.x for b in bars if c).")
        source, name = self.node(loop.iter), loop.target.id
        if source.type.base != "list":
            raise ExpressionError(f"`{formula(source)}` is {source.type}, not a list", "Loop over a list of subjects.")
        if name in self.variables or len(self.variables) >= _MOST_GENERATORS:
            raise ExpressionError("these generators nest too deeply, or share a variable", "Define a fact for one.")
        self.variables[name] = Type("link", name=source.type.name)
        element, filters = self.node(tree.elt), tuple(map(self.condition, loop.ifs))
        del self.variables[name]
        return Node("each", (source, element, *filters), name, element.type)

    def _function(self, name: str, tree: ast.Call) -> Node:
        function = self.names.functions[name]
        if function.spawns and tree is not self.spawner:
            raise ExpressionError(f"{name} adds subjects", "Make the call the whole value of a definition.")
        params = function.params
        if function.variadic:
            params += params[-1:] * (len(tree.args) - len(params))
        omitted = len(params) - len(tree.args)
        if not 0 <= omitted <= len(function.defaults):
            cause = f"{name} takes {len(params)} arguments, not {len(tree.args)}"
            raise ExpressionError(cause, f"Write {name}({', '.join(params)}).")
        args = []
        for param, arg in zip(params, tree.args, strict=False):
            if not param.startswith("each "):
                args.append(expect(self.node(arg), parse_type(param)))
            elif isinstance(arg, ast.GeneratorExp):
                args.append(expect(self._each(arg), parse_type(param.removeprefix("each "))))
            else:
                raise ExpressionError(f"{name} takes a generator for `{param}`", "Write (b.x for b in bars).")
        args += map(self.names.of_root, function.defaults[len(function.defaults) - omitted :])
        return Node("call", tuple(args), name, parse_type(function.returns))
