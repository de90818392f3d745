"""Writes steps as Python that runs on plain floats.

The code is generated from the checked tree, never from a rule's own text. It handles only what is known: an Unknown,
a NaN or any error raises, and that one firing is then handed to the interpreter. So is a requirement that fails.
"""

from collections.abc import Sequence
from itertools import count, pairwise
from types import CodeType

from beamcheck.engine.language.tree import Node, dimension_of, walk
from beamcheck.engine.language.units import Dimension
from beamcheck.engine.language.values import TOLERANCE, Unknown
from beamcheck.engine.packs.steps import Definition, Requirement, Step, measured

_JOINERS = {"all_of": "and", "any_of": "or"}
_DENIED = {"<": ">=", ">": "<=", "<=": ">", ">=": "<"}


def source_of(blocks: Sequence[Sequence[Step]], system: str) -> str:
    """A function `block<i>(subjects, r, slow, spawn, out)` for each block of steps on one kind."""
    lines = []
    dimensions: dict[Dimension, str] = {}
    for number, block in enumerate(blocks):
        lines += [f"def block{number}(subjects, r, slow, spawn, out):", "  for s in subjects:"]
        lines += ["    d = s.__dict__"] if isinstance(block[0], Definition) else []
        for step in block:
            lines += [f"    {line}" for line in _Writer(system, dimensions).step(step)]
    return "\n".join([*(f"{name} = {dimension!r}" for dimension, name in dimensions.items()), *lines, ""])


class _Writer:
    def __init__(self, system: str, dimensions: dict[Dimension, str]) -> None:
        self.system, self.dimensions = system, dimensions
        self.numbers = count()
        self.lets: dict[Node, str] = {}
        self.operands: dict[Node, list[str]] = {}
        self.lines: list[str] = []

    def step(self, step: Step) -> list[str]:
        if isinstance(step, Definition):
            return self._definition(step)
        assert isinstance(step, Requirement)
        self._requirement(step)
        body = [f"  {line}" for line in self.lines]
        return ["if s._id is None: continue", "try:", *body, "except Exception: pass", f"slow({step.index}, s)"]

    def _definition(self, step: Definition) -> list[str]:
        gate = " and ".join(self._prepared(gate) for gate in step.gates)
        before, self.lines = self.lines, []
        self._prepare(step.value)
        if step.spawns:
            self.lines.append(f"args = [{', '.join(map(self._known, step.value.args))}]")
        else:
            self.lines.append(f"d[{step.name!r}] = {self._known(step.value)}")
        body = self.lines
        if gate:
            otherwise = f"else: d[{step.name!r}] = absent{step.index}" + ("; args = None" if step.spawns else "")
            body = [*before, f"if {gate}:", *(f"  {line}" for line in body), otherwise]
        lines = ["try:", *(f"  {line}" for line in body), f"except Exception: slow({step.index}, s)"]
        # The call stands outside the `try`, so that it is never made twice.
        return [*lines, "else:", f"  if args is not None: spawn({step.index}, s, args)"] if step.spawns else lines

    def _requirement(self, step: Requirement) -> None:
        emit, require = self.lines.append, step.require
        if step.where:
            emit(f"if not {self._prepared(step.where)}: continue")
        emit(f"x = {self._prepared(step.at) if step.at else None}")
        for condition, reason in step.applies:
            outcome = f"(s, 'not_applicable', {reason!r}, x, None, None, ())"
            emit(f"if not {self._prepared(condition)}: out({outcome}); continue")
        message, options = repr(step.passes[self.system][0]), "None"
        if require.op == "any_of":
            routes = range(len(require.args))
            for i in routes:
                emit(f"route{i} = 'pass' if {self._prepared(require.args[i])} else 'fail'")
            for i in routes:
                emit(f"{'elif' if i else 'if'} route{i} == 'pass': message = {step.passes[self.system][i]!r}")
            emit("else: give_up()")
            message, options = "message", "{" + ", ".join(f"{require.value[i]!r}: route{i}" for i in routes) + "}"
        else:
            emit(f"if not {self._prepared(require)}: give_up()")
        emit(f"out((s, 'pass', {message}, x, {self._measure(step)}, {options}, ())); continue")

    def _measure(self, step: Requirement) -> str:
        if step.demand and step.capacity:
            self._prepare(step.demand)
            self._prepare(step.capacity)
            sides = f"{self._real(step.demand)}, {self._real(step.capacity)}"
            return f"({sides}, {self._dimension(step.demand, step.capacity)})"
        measures = [
            f"({', '.join(self.operands[node][:: 1 if '<' in node.value[0] else -1])}, {self._dimension(*node.args)})"
            for node in measured(step.require)
        ]
        return f"most_utilised(({', '.join(measures)}))" if len(measures) > 1 else "".join(measures) or "None"

    def _dimension(self, *nodes: Node) -> str:
        return self.dimensions.setdefault(dimension_of(*nodes), f"dimension{len(self.dimensions)}")

    def _prepare(self, node: Node) -> None:
        """Work out the lets that an expression may need. If one of them raises, the lazy interpreter takes over."""
        for let in walk(node):
            if let.op == "let" and let.args[0] not in self.lets:
                code, name = self._prepared(let.args[0]), f"t{next(self.numbers)}"
                self.lines.append(f"{name} = {code}")
                self.lets[let.args[0]] = name

    def _prepared(self, node: Node) -> str:
        self._prepare(node)
        return self._code(node)

    def _held(self, node: Node) -> tuple[str, str]:
        """Code for the first use of a value, and for later ones."""
        code = self._code(node)
        if node.op in ("literal", "constant", "let"):
            return code, code
        name = f"t{next(self.numbers)}"
        return f"({name} := {code})", name

    def _known(self, node: Node) -> str:
        """Code that raises rather than give an Unknown or a NaN."""
        if node.op in ("literal", "constant", "each", "min", "max", "compare", "in", "not"):
            return self._code(node)
        if node.type.base == "bool":
            return f"(True if {self._code(node)} else False)"
        first, again = self._held(node)
        if node.type.base == "number":
            return f"({again} if {first} == {again} else give_up())"
        return f"(give_up() if isinstance({first}, Unknown) else {again})"

    def _real(self, node: Node) -> str:
        first, again = self._held(node)
        return f"({again} if {first} <= inf else give_up())"

    def _code(self, node: Node) -> str:
        op, value, args = node.op, node.value, node.args
        match op:
            case "literal" | "constant":
                return f"({value if op == 'literal' else value.values[self.system]!r})"
            case "undecided":
                return "give_up()"
            case "subject" | "root":
                return op[0]
            case "variable":
                return f"v_{value}"
            case "let":
                return self.lets[args[0]]
            case "fact":
                # An unknown link must not answer with its own attributes.
                return f"{self._known(args[0]) if hasattr(Unknown, value) else self._code(args[0])}.{value}"
            case "neg" | "not":
                return f"({'-' if op == 'neg' else 'not '}{self._code(args[0])})"
            case "+" | "-" | "*" | "/" | "and" | "or" | "all_of" | "any_of":
                return "(" + f" {_JOINERS.get(op, op)} ".join(map(self._code, args)) + ")"
            case "**":
                return f"pow({self._known(args[0])}, {self._known(args[1])})"
            case "if":
                return f"({self._code(args[1])} if {self._code(args[0])} else {self._code(args[2])})"
            case "min" | "max" if len(args) == 2:
                (a, p), (b, q), sign = self._held(args[0]), self._held(args[1]), "<" if op == "min" else ">"
                return f"({p} if {a} {sign}= {b} else {q} if {q} {sign} {p} else give_up())"
            case "min" | "max":
                return f"{op}({', '.join(map(self._known, args))})"
            case "call":
                return f"f_{value}({', '.join(map(self._known, args))})"
            case "compare" | "in" | "each" | "reduce":
                return getattr(self, f"_{op}")(node)
        return f"{op}({self._code(args[0])})"

    def _compare(self, node: Node) -> str:
        if node.args[0].type.base != "number":
            return f"({self._code(node.args[0])} {node.value[0]} {self._code(node.args[1])})"
        held = [self._held(arg) for arg in node.args]
        self.operands[node] = [again for _, again in held]
        tests: list[str] = []
        for sign, ((a, p), (b, q)) in zip(node.value, pairwise(held), strict=True):
            a = p if tests else a
            if sign in ("==", "!="):
                tests.append(f"{'not ' if sign == '!=' else ''}near({a}, {b})")
                continue
            # A strict comparison is the denial of the other. With a NaN, neither that nor its opposite holds.
            loose = sign if "=" in sign else _DENIED[sign]
            close = f"isclose({p}, {q}, rel_tol={TOLERANCE}) if {p} {_DENIED[loose]} {q} else give_up()"
            tests.append(f"{'' if '=' in sign else 'not '}({a} {loose} {b} or ({close}))")
        return f"({' and '.join(tests)})"

    def _in(self, node: Node) -> str:
        negated, members = node.value
        if not isinstance(members[0], float):
            return f"({self._code(node.args[0])} {'not in' if negated else 'in'} {members!r})"
        first, again = self._held(node.args[0])
        tests = " or ".join(f"near({again if i else first}, {member!r})" for i, member in enumerate(members))
        return f"({'not ' if negated else ''}({tests}))"

    def _each(self, node: Node) -> str:
        # Python allows no assignment in the list that a comprehension loops over.
        first, again = self._held(node.args[0])
        filters = "".join(f" if {self._code(condition)}" for condition in node.args[2:])
        return f"({first}, [{self._known(node.args[1])} for v_{node.value} in {again}{filters}])[1]"

    def _reduce(self, node: Node) -> str:
        items = self._code(node.args[0])
        if node.value in ("count", "sum"):
            return f"(len({items}) + 0.0)" if node.value == "count" else f"sum({items}, 0.0)"
        return f"{node.value}({items}{''.join(f' or [{self._code(default)}]' for default in node.args[1:])})"


def compiled(blocks: Sequence[Sequence[Step]], system: str) -> CodeType:
    return compile(source_of(blocks, system), "<rules>", "exec")
