"""The way out to the worker's JavaScript. See ../tracer.ts."""

from collections.abc import Callable
from json.encoder import c_make_encoder, encode_basestring_ascii

# json.dumps builds one of these for each call, in Python code that a program could patch.
encoder = c_make_encoder(None, None, encode_basestring_ascii, None, ":", ",", False, False, True)

# Set by run.connect.
receive: Callable[[str], int]
sleep: Callable[[float], None]


def to_json(value: object) -> str:
    return "".join(encoder(value, 0))


def call(name: str, *arguments: object) -> int:
    return receive(to_json((name, *arguments)))
