"""Rewrites a file's links to pass through the tracer's hooks.

`a.b(x, y)` becomes `leave(0, on(0, a).b(argument(0, x), last_argument(0, y)))`. Each hook returns the value that it is
given, and the program still makes the call itself, so no frame comes between it and the method.
"""

import ast
from types import CodeType
from typing import Any

from . import ORIGINAL_BUILTINS

__builtins__ = ORIGINAL_BUILTINS

# No program can write this name.
TRACER = "$rt$"


def compile_file(name: str, text: str, plan: list[dict[str, Any]] | None, is_entry: bool) -> CodeType:
    if plan is not None:
        tree = ast.parse(text, name)
        links = {(link["kind"], link["line"], link["column"]): i for i, link in enumerate(plan) if link["file"] == name}
        try:
            return compile(Rewriter(links, is_entry).visit(tree), name, "exec", dont_inherit=True)
        except (RecursionError, SyntaxError):
            pass  # It is nested too deeply to rewrite, or else the error should be about the code as it was written.
    return compile(text, name, "exec", dont_inherit=True)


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


class Rewriter(ast.NodeTransformer):
    def __init__(self, links: dict[tuple[str, int, int], int], is_entry: bool) -> None:
        self.links = links
        self.is_entry = is_entry
        self.in_class = self.in_function = False

    def link_at(self, kind: str, node: ast.AST) -> int | None:
        if kind != "operator" and not isinstance(node, ast.Attribute):
            return None
        return self.links.get((kind, node.end_lineno, node.end_col_offset))

    def visit_Call(self, node: ast.Call) -> ast.expr:
        link = self.link_at("call", node.func)
        self.generic_visit(node)
        if link is None:
            return node
        # In the order that Python evaluates them.
        slots = [(each, "value") if isinstance(each, ast.Starred) else (node.args, i) for i, each in enumerate(node.args)]
        slots += [(each, "value") for each in node.keywords]
        for index, (holder, key) in enumerate(slots, 1):
            name = "last_argument" if index == len(slots) else "argument"
            if key == "value":
                holder.value = hook(name, holder.value, link, holder.value)
            else:
                holder[key] = hook(name, holder[key], link, holder[key])
        node.func.value = hook("on" if slots else "enter", node.func.value, link, node.func.value)
        return hook("leave", node, link, node)

    def visit_Attribute(self, node: ast.Attribute) -> ast.expr:
        link = self.link_at("read", node)
        self.generic_visit(node)
        if link is None or not isinstance(node.ctx, ast.Load):
            return node
        node.value = hook("read", node.value, link, node.value)
        return hook("leave", node, link, node)

    def visit_Await(self, node: ast.Await) -> ast.expr:
        link = self.link_at("call", node.value.func) if isinstance(node.value, ast.Call) else None
        self.generic_visit(node)
        if link is None:
            return node
        node.value = hook("awaiting", node.value, link, node.value)
        return hook("resumed", node, link, node)

    def visit_AugAssign(self, node: ast.AugAssign) -> ast.stmt:
        target = node.target
        link = self.link_at("operator", target)
        self.generic_visit(node)
        if link is None:
            return node

        def apply(old: ast.expr) -> ast.expr:
            operator = hook("operator", node, type(node.op).__name__)
            operands = [hook("operand", node, link, old), hook("last_argument", node, link, node.value)]
            return hook("leave", node, link, ast.copy_location(ast.Call(operator, operands), node))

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


def is_pairwise(targets: ast.Tuple, values: ast.Tuple) -> bool:
    parts = targets.elts + values.elts
    return len(targets.elts) == len(values.elts) and not any(isinstance(part, ast.Starred) for part in parts)
