"""Rewrites a file's links to pass through the tracer's hooks.

`a.b(x, y)` becomes `leave(0, on(0, a).b(argument(0, x, False), argument(0, y, True)))`. Each hook returns the value
that it is given, and the program still makes the call itself, so no frame comes between it and the method.
"""

import ast
import operator
from bisect import bisect_left
from types import CodeType
from typing import Any

from . import ORIGINAL_BUILTINS, classes, host

__builtins__ = ORIGINAL_BUILTINS

# No program can write this name.
TRACER = "$rt$"

# What `+=` and its like do, by the name of the operator's node.
IN_PLACE = {
    **{"Add": operator.iadd, "Sub": operator.isub, "Mult": operator.imul, "MatMult": operator.imatmul},
    **{"Div": operator.itruediv, "FloorDiv": operator.ifloordiv, "Mod": operator.imod, "Pow": operator.ipow},
    **{"LShift": operator.ilshift, "RShift": operator.irshift},
    **{"BitOr": operator.ior, "BitXor": operator.ixor, "BitAnd": operator.iand},
}

type Plan = list[dict[str, Any]]

# The name that each call is written with, such as `double` or `.write`, by its file and where it ends.
callees: dict[tuple[str, int | None, int | None], str] = {}


def compile_file(name: str, text: str, plan: Plan | None, is_entry: bool) -> CodeType:
    if plan is None:
        return compile(text, name, "exec", dont_inherit=True)
    try:
        return compile(Rewriter(name, plan, is_entry).visit(ast.parse(text, name)), name, "exec", dont_inherit=True)
    except Exception as error:
        failure = "is nested too deeply" if isinstance(error, RecursionError) else f"could not be rewritten ({error})"
    # If the fault is the program's own, this raises it, about the code as it was written.
    code = compile(text, name, "exec", dont_inherit=True)
    host.call("untraced", name, failure)
    return code


def hook(name: str, place: ast.AST, *arguments: ast.expr | int | str) -> ast.Call:
    """A call of a hook, on the line and columns of `place`."""

    def placed[Node: ast.AST](node: Node) -> Node:
        return ast.copy_location(node, place)

    function = placed(ast.Attribute(placed(ast.Name(TRACER)), name))
    values = [each if isinstance(each, ast.AST) else placed(ast.Constant(each)) for each in arguments]
    call = placed(ast.Call(function, values))
    # Python moves a method call's position to the method's name if that is on a later line.
    function.end_lineno, function.end_col_offset = function.lineno, function.col_offset
    return call


def start_of(node: Any) -> tuple[int, int]:
    return node.lineno, node.col_offset


def end_of(node: Any) -> tuple[int, int]:
    return node.end_lineno, node.end_col_offset


class Rewriter(ast.NodeTransformer):
    def __init__(self, file: str, plan: Plan, is_entry: bool) -> None:
        self.file = file
        self.plan = plan
        self.places = sorted((link["line"], link["column"], i) for i, link in enumerate(plan) if link["file"] == file)
        self.is_entry = is_entry
        self.in_class = self.in_function = False

    def link_from(self, kind: str, start: tuple[int, int], end: tuple[int, int]) -> int | None:
        """The first link that is written in a stretch of the file, if it is of this kind."""
        index = bisect_left(self.places, start)
        if index == len(self.places) or self.places[index][:2] >= end:
            return None
        link = self.places[index][2]
        return link if self.plan[link]["kind"] == kind else None

    def link_after(self, kind: str, receiver: ast.AST, node: ast.AST, operands: list[Any]) -> int | None:
        """The link that is written between a receiver and what follows it. A lone generator includes its bracket."""
        starts = [(each.lineno, each.col_offset + isinstance(each, ast.GeneratorExp)) for each in operands]
        return self.link_from(kind, end_of(receiver), min([*starts, end_of(node)]))

    def method_link(self, node: ast.AST) -> int | None:
        if isinstance(node, ast.Call) and isinstance(node.func, ast.Attribute):
            return self.link_after("call", node.func.value, node.func, [])
        return None

    def visit_Call(self, node: ast.Call) -> ast.expr:
        is_method = isinstance(node.func, ast.Attribute)
        link = self.method_link(node) if is_method else self.link_after("apply", node.func, node, node.args + node.keywords)
        callees[self.file, *end_of(node)] = f".{node.func.attr}" if is_method else getattr(node.func, "id", "")
        self.generic_visit(node)
        if link is None:
            return node
        self.plan[link]["keywords"] = [None] * len(node.args) + [each.arg for each in node.keywords]
        # In the order that Python evaluates them.
        slots = [(each, "value") if isinstance(each, ast.Starred) else (node.args, i) for i, each in enumerate(node.args)]
        slots += [(each, "value") for each in node.keywords]
        for index, (holder, key) in enumerate(slots, 1):
            is_last = index == len(slots)
            if key == "value":
                holder.value = hook("argument", holder.value, link, holder.value, is_last)
            else:
                holder[key] = hook("argument", holder[key], link, holder[key], is_last)
        if is_method:
            self.plan[link]["lookup"] = end_of(node.func)
            node.func.value = hook("on" if slots else "enter", node.func.value, link, node.func.value)
        else:
            node.func = hook("on_object" if slots else "read", node.func, link, node.func)
        return hook("leave", node, link, node)

    def visit_Attribute(self, node: ast.Attribute) -> ast.expr:
        link = self.link_after("read", node.value, node, [])
        if (self.in_class or isinstance(node.ctx, ast.Store)) and looks_like_class(node.value):
            classes.class_state.add(node.attr)
        self.generic_visit(node)
        if link is None or not isinstance(node.ctx, ast.Load):
            return node
        node.value = hook("read", node.value, link, node.value)
        return hook("leave", node, link, node)

    def with_operands(self, link: int | None, node: ast.expr, left: str, right: str) -> ast.expr:
        self.generic_visit(node)
        if link is None:
            return node
        for name, field in (("left", left), ("right", right)):
            operand = getattr(node, field)
            hooked = [hook(name, each, link, each) for each in (operand if type(operand) is list else [operand])]
            setattr(node, field, hooked if type(operand) is list else hooked[0])
        return hook("leave", node, link, node)

    def visit_Subscript(self, node: ast.Subscript) -> ast.expr:
        link = self.link_after("index", node.value, node, [node.slice]) if isinstance(node.ctx, ast.Load) else None
        return self.with_operands(link, node, "value", "slice")

    def visit_BinOp(self, node: ast.BinOp) -> ast.expr:
        return self.with_operands(self.link_after("binary", node.left, node, [node.right]), node, "left", "right")

    def visit_Compare(self, node: ast.Compare) -> ast.expr:
        link = self.link_after("binary", node.left, node, node.comparators) if len(node.ops) == 1 else None
        return self.with_operands(link, node, "left", "comparators")

    def visit_UnaryOp(self, node: ast.UnaryOp) -> ast.expr:
        link = self.link_from("unary", start_of(node), start_of(node.operand))
        self.generic_visit(node)
        if link is None:
            return node
        node.operand = hook("read", node.operand, link, node.operand)
        return hook("leave", node, link, node)

    def visit_Await(self, node: ast.Await) -> ast.expr:
        own, called = self.link_from("await", start_of(node), start_of(node.value)), self.method_link(node.value)
        self.generic_visit(node)
        result: ast.expr = node
        for link, before, after in ((called, "awaiting", "resumed"), (own, "await_object", "awaited_object")):
            if link is not None:
                node.value = hook(before, node.value, link, node.value)
                result = hook(after, node, link, result)
        return result

    def visit_match_case(self, node: ast.match_case) -> ast.AST:
        """A pattern only looks like an expression."""
        node.guard = node.guard and self.visit(node.guard)
        node.body = [self.visit(statement) for statement in node.body]
        return node

    def visit_AugAssign(self, node: ast.AugAssign) -> ast.stmt:
        target = node.target
        link = self.link_after("update", target, node, [node.value])
        self.generic_visit(node)
        if link is None:
            return node

        def apply(old: ast.expr) -> ast.expr:
            in_place = hook("operator", node, type(node.op).__name__)
            operands = [hook("operand", node, link, old), hook("argument", node, link, node.value, True)]
            return hook("leave", node, link, ast.copy_location(ast.Call(in_place, operands), node))

        def placed[Node: ast.AST](made: Node) -> Node:
            return ast.copy_location(made, target)

        if isinstance(target, ast.Name):
            old = placed(ast.Name(target.id))
            traced = ast.copy_location(ast.Assign([target], self.named(target, apply(old))), node)
            # Numbers and strings keep the statement as it is, and with it Python's speed.
            return ast.copy_location(ast.If(hook("is_object", target, old), [traced], [node]), node)

        # The target's parts are evaluated once, and kept for the assignment.
        def rebuild(part: Any, context: ast.expr_context) -> ast.expr:
            if isinstance(target, ast.Attribute):
                return placed(ast.Attribute(part(target.value), target.attr, context))
            return placed(ast.Subscript(part(target.value), part(target.slice), context))

        old = rebuild(lambda part: hook("keep", part, part), ast.Load())
        return ast.copy_location(ast.Assign([rebuild(lambda part: hook("kept", part), ast.Store())], apply(old)), node)

    def named(self, target: ast.expr, value: ast.expr) -> ast.expr:
        if not isinstance(target, ast.Name) or self.in_class or (self.in_function and not self.is_entry):
            return value
        return hook("name", value, target.id, not self.in_function, value)

    def visit_Assign(self, node: ast.Assign) -> ast.stmt:
        self.generic_visit(node)
        for target in node.targets:
            if isinstance(target, ast.Tuple) and isinstance(node.value, ast.Tuple) and is_pairwise(target, node.value):
                node.value.elts = [self.named(*pair) for pair in zip(target.elts, node.value.elts)]
            node.value = self.named(target, node.value)
        return node

    def visit_AnnAssign(self, node: ast.AnnAssign) -> ast.stmt:
        if node.value:
            node.value = self.named(node.target, self.visit(node.value))
        return node

    def visit_With(self, node: ast.With | ast.AsyncWith) -> ast.stmt:
        self.generic_visit(node)
        for target in (item.optional_vars for item in node.items if isinstance(item.optional_vars, ast.Name)):
            value = self.named(target, ast.copy_location(ast.Name(target.id), target))
            node.body.insert(0, ast.copy_location(ast.Expr(value), target))
        return node

    visit_AsyncWith = visit_With

    def visit_FunctionDef(self, node: ast.AST) -> ast.AST:
        outer = self.in_class, self.in_function
        self.in_class |= isinstance(node, ast.ClassDef)
        self.in_function = True
        self.generic_visit(node)
        self.in_class, self.in_function = outer
        return node

    visit_AsyncFunctionDef = visit_ClassDef = visit_FunctionDef


def looks_like_class(node: ast.expr) -> bool:
    match node:
        case ast.Name(name):
            return name == "cls" or name.lstrip("_")[:1].isupper()
        case ast.Call(ast.Name("type")) | ast.Attribute(attr="__class__"):
            return True
    return False


def is_pairwise(targets: ast.Tuple, values: ast.Tuple) -> bool:
    parts = targets.elts + values.elts
    return len(targets.elts) == len(values.elts) and not any(isinstance(part, ast.Starred) for part in parts)
