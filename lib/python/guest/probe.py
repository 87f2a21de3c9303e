"""Rewrites a file so that Pyright reveals the type of one name in it."""

import ast


def reveal(value: ast.expr) -> ast.Call:
    return ast.Call(ast.Name("reveal_type"), [value], [])


class DropReveals(ast.NodeTransformer):
    """Removes the author's own calls, so that Pyright reveals one type only."""

    def visit_Call(self, node: ast.Call) -> ast.AST:
        self.generic_visit(node)
        name = ast.unparse(node.func).rpartition(".")[2]
        return node.args[0] if name == "reveal_type" and node.args else node


class Wrap(ast.NodeTransformer):
    def __init__(self, target: ast.expr) -> None:
        self.target = target

    def visit(self, node: ast.AST) -> ast.AST:
        return reveal(self.target) if node is self.target else self.generic_visit(node)


def is_name_at(node: ast.AST, name: str, line: int, offset: int) -> bool:
    match node:
        case ast.Name() | ast.arg():
            return (node.lineno, node.col_offset) == (line, offset)
        case ast.Attribute():
            return (node.end_lineno, node.end_col_offset) == (line, offset + len(name.encode()))
        case ast.FunctionDef() | ast.AsyncFunctionDef() | ast.ClassDef() | ast.ExceptHandler() | ast.MatchAs():
            return (node.lineno, node.name) == (line, name)
        case _:
            return False


def path_to(node: ast.AST, name: str, line: int, offset: int) -> list[ast.AST]:
    """The name's node, then its ancestors; the innermost match wins."""
    for child in ast.iter_child_nodes(node):
        if path := path_to(child, name, line, offset):
            return [*path, node]
    return [node] if is_name_at(node, name, line, offset) else []


def insert_after(statement: ast.stmt, parent: ast.AST, probe: ast.stmt) -> None:
    for _, block in ast.iter_fields(parent):
        if isinstance(block, list) and statement in block:
            block.insert(block.index(statement) + 1, probe)


def reveal_binding(path: list[ast.AST], value: ast.expr) -> None:
    """A name that is being bound cannot be wrapped, so it is read at the first place where it has its value."""
    for node, parent in zip(path, path[1:]):
        match node:
            case ast.FunctionDef() | ast.AsyncFunctionDef() | ast.ClassDef() if node is path[0]:
                return insert_after(node, parent, ast.Expr(reveal(value)))
            case (
                ast.FunctionDef() | ast.AsyncFunctionDef() | ast.For() | ast.AsyncFor()
                | ast.With() | ast.AsyncWith() | ast.ExceptHandler() | ast.match_case()
            ):
                return node.body.insert(0, ast.Expr(reveal(value)))
            case ast.comprehension():
                return node.ifs.insert(0, reveal(value))
            case ast.Lambda():
                node.body = ast.Subscript(ast.Tuple([reveal(value), node.body]), ast.Constant(1))
                return
            case ast.NamedExpr():
                Wrap(node).visit(parent)
                return
            case ast.AnnAssign(value=None):
                # Without a value the name is unbound. Given an `Any`, it has its declared type.
                node.value = ast.parse("eval('')", mode="eval").body
                return insert_after(node, parent, ast.Expr(reveal(value)))
            case ast.stmt():
                return insert_after(node, parent, ast.Expr(reveal(value)))


def make_probe(tree: ast.Module, name: str, line: int, offset: int) -> str | None:
    DropReveals().visit(tree)
    path = path_to(tree, name, line, offset)
    match path:
        case []:
            return None
        case [ast.Name(ctx=ast.Load()) | ast.Attribute(ctx=ast.Load()) as node, parent, *_]:
            Wrap(node).visit(parent)
        case [ast.Attribute() as node, *_]:
            reveal_binding(path, node)
        case _:
            reveal_binding(path, ast.Name(name))
    return ast.unparse(ast.fix_missing_locations(tree))
