"""Finds the `# ^?` and `# @...` comments of each file."""

import ast
import io
import json
import re
import tokenize
import warnings
from typing import Any

from probe import make_probe

QUERY = re.compile(r"#\s*\^\?")
DECLARATION = re.compile(r"#\s*@(\w+)\s*([\w.]*)")
LAYOUT = {tokenize.NL, tokenize.NEWLINE, tokenize.INDENT, tokenize.DEDENT, tokenize.ENDMARKER}


def read_tokens(source: str) -> list[tokenize.TokenInfo]:
    tokens: list[tokenize.TokenInfo] = []
    try:
        for token in tokenize.generate_tokens(io.StringIO(source).readline):
            if token.type not in LAYOUT:
                tokens.append(token)
    except (tokenize.TokenError, SyntaxError):
        pass  # Pyright and the run both report it.
    return tokens


def read_query(source: str, comment: tokenize.TokenInfo, above: list[tokenize.TokenInfo]) -> dict[str, Any]:
    line = comment.start[0]
    column = comment.start[1] + comment.string.index("^")
    for token in above:
        if token.type == tokenize.NAME and token.start[1] <= column < token.end[1]:
            # The syntax tree counts columns in UTF-8 bytes.
            offset = len(token.line[: token.start[1]].encode())
            try:
                probe = make_probe(ast.parse(source), token.string, token.start[0], offset)
            except SyntaxError:
                break
            if probe is not None:
                return {"line": line, "probe": {"name": token.string, "source": probe}}
    return {"line": line}


def read_markers(source: str) -> dict[str, Any]:
    tokens = read_tokens(source)
    code = [token for token in tokens if token.type != tokenize.COMMENT]
    queries: list[dict[str, Any]] = []
    declarations: list[dict[str, Any]] = []
    for comment in tokens:
        if comment.type != tokenize.COMMENT:
            continue
        line = comment.start[0]
        if QUERY.match(comment.string):
            previous = max((token.start[0] for token in code if token.start[0] < line), default=0)
            queries.append(read_query(source, comment, [token for token in code if token.start[0] == previous]))
        elif match := DECLARATION.match(comment.string):
            declaration: dict[str, Any] = {"line": line, "kind": match[1], "argument": match[2]}
            if target := next((token.start[0] for token in code if token.start[0] > line), None):
                declaration["target"] = target
            declarations.append(declaration)
    return {"queries": queries, "declarations": declarations}


def main(request: str) -> str:
    warnings.simplefilter("ignore")
    return json.dumps([read_markers(source) for source in json.loads(request)])
