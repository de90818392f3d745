"""Parses the text of an expression against an allow-list. Nothing here or later ever runs that text."""

import ast
import keyword
import re
import warnings
from collections.abc import Iterable
from difflib import get_close_matches
from functools import lru_cache

LONGEST, DEEPEST = 2000, 36
ARITHMETIC = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}
COMPARISONS = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="}
_ALLOWED = {
    *ARITHMETIC,
    *COMPARISONS,
    *(ast.BinOp, ast.UnaryOp, ast.USub, ast.UAdd, ast.Not, ast.BoolOp, ast.And, ast.Or, ast.IfExp),
    *(ast.Compare, ast.In, ast.NotIn, ast.Tuple, ast.List, ast.Constant, ast.Name, ast.Attribute, ast.Load, ast.Store),
    *(ast.Call, ast.keyword, ast.GeneratorExp, ast.comprehension),
}
_NAME = re.compile(r"[A-Za-z][A-Za-z0-9_]{0,63}")
CURE = "Use arithmetic, comparisons, and/or/not, `a if c else b`, links and the listed functions."


class ExpressionError(Exception):
    def __init__(self, cause: str, cure: str = CURE) -> None:
        super().__init__(cause)
        self.cause, self.cure = cause, cure


def check_name(name: str) -> None:
    if not _NAME.fullmatch(name) or keyword.iskeyword(name) or name == "inf":
        raise ExpressionError(
            f"{name[:70]!r} cannot be a name", "Start with a letter, go on with A-Z, digits or _, and avoid keywords."
        )


def suggestion(name: str, known: Iterable[str], otherwise: str) -> str:
    by_case = {candidate.lower(): candidate for candidate in sorted(known)}
    close = get_close_matches(name.lower(), by_case, 1)
    return f"Did you mean {by_case[close[0]]!r}?" if close else otherwise


@lru_cache(maxsize=4096)
def parse(text: str) -> ast.expr:
    if len(text) > LONGEST:
        raise ExpressionError(f"the expression is longer than {LONGEST} characters", "Split it with `let`.")
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            tree = ast.parse(" ".join(text.splitlines()).strip(), mode="eval").body
    except (SyntaxError, ValueError) as error:
        raise ExpressionError(f"cannot read {text[:60]!r}: {getattr(error, 'msg', error)}", _cure_for(text)) from None
    except (RecursionError, MemoryError):
        raise _too_deep() from None
    _check(tree, 0)
    return tree


def _cure_for(text: str) -> str:
    if text.count("(") != text.count(")"):
        return "Match the brackets. Within YAML's [...] or {...}, quote an expression that holds a comma."
    return "A number with a unit belongs under `constants`." if re.search(r"\d ?(mm|in|MPa|psi|kN)\b", text) else CURE


def _too_deep() -> ExpressionError:
    return ExpressionError(f"the expression is nested more than {DEEPEST} deep", "Split it with `let`.")


def _check(node: ast.AST, depth: int) -> None:
    if depth > DEEPEST:
        raise _too_deep()
    if isinstance(node, ast.BitXor):
        raise ExpressionError("^ is not allowed in an expression", "Write a power as **.")
    if type(node) not in _ALLOWED:
        raise ExpressionError(f"Python's {type(node).__name__} is not allowed in a rule")
    if isinstance(node, ast.Attribute):
        check_name(node.attr)
    if isinstance(node, ast.Name) and node.id != "inf":
        check_name(node.id)
    for child in ast.iter_child_nodes(node):
        _check(child, depth + 1)
