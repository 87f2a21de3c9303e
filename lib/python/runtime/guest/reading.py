"""Reads one object, one level deep, as a `Reading` of lib/sandbox/watch/reading.ts. No code of the program's runs."""

import gc
import io
from asyncio import AbstractEventLoop, Future
from collections import OrderedDict, deque
from collections.abc import Callable, Iterable
from enum import Enum
from functools import partial
from itertools import islice
from logging import Logger
from types import (
    AsyncGeneratorType,
    BuiltinFunctionType,
    CoroutineType,
    FunctionType,
    GeneratorType,
    MappingProxyType,
    MethodType,
    ModuleType,
    SimpleNamespace,
)
from typing import Any

from . import ORIGINAL_BUILTINS, values
from .classes import MISSING, Layout, class_fields, is_special, layout_of, name_of
from .host import to_json
from .values import encode

__builtins__ = ORIGINAL_BUILTINS

type Reading = dict[str, Any]

CONTAINERS = ((list, "list"), (tuple, "list"), (deque, "list"), (set, "set"), (frozenset, "set"), (dict, "map"))
LITERAL_CONTAINERS = {id(cls) for cls in (list, tuple, set, dict)}
# These lead to every logger and stream that there is, or are a cache.
LOGGER_INSIDES = ("parent", "manager", "_cache")
# Each type's own way to say what it holds.
TEXTS: dict[type, Callable[[Any], str]] = {
    str: str.__repr__,
    int: int.__repr__,
    float: float.__repr__,
    bytes: bytes.__repr__,
    bytearray: lambda value: f"bytearray({bytes(bytearray.copy(value))!r})",
    io.StringIO: lambda value: stream_text(io.StringIO, value),
    io.BytesIO: lambda value: stream_text(io.BytesIO, value),
}
MOST_MESSAGE = 3

# Set by the tracer.
outside: Callable[[], dict[str, object]] = dict
on_finaliser: Callable[[], None] | None = None


def read(number: int, most: int, glimpse: int) -> str:
    value = values.find(number) if number else None
    if value is MISSING:
        return "null"
    try:
        reading = describe(value, most, glimpse) if number else {"kind": "object", "classes": [], "fields": outside()}
        fields = reading.get("fields", {})
        reading["fields"] = list(zip(fields, encode_all(islice(fields.values(), most))))
        if len(fields) > most:
            reading["isCut"] = True
        return to_json(reading)
    except Exception:
        name = name_of(type(value))
        return to_json({"kind": "opaque", "classes": [name], "text": f"<{name}>", "hidden": "unreadable"})


def encode_all(parts: Iterable[object]) -> list[object]:
    parts = list(parts)
    encoded = [encode(part) for part in parts]
    if on_finaliser and any(type(code) is list and layout_of(type(part)).has_finaliser for part, code in zip(parts, encoded)):
        on_finaliser()
    return encoded


def describe(value: Any, most: int, glimpse: int) -> Reading:
    cls = type(value)
    if issubclass(cls, type):
        fields = class_fields(layout_of(value).own_classes)
        return {"kind": "function", "classes": [name_of(value)], "text": name_of(value), "fields": fields}
    if cls is FunctionType or cls is MethodType or cls is BuiltinFunctionType:
        return describe_function(value)
    layout = layout_of(cls)
    name = layout.names[0]
    reading: Reading = {"kind": "opaque", "classes": layout.names}
    if cls is CoroutineType:
        return reading | {"kind": "promise", "text": f"<coroutine {value.__name__}>"}
    if issubclass(cls, Future):
        return reading | describe_future(value, layout)
    if issubclass(cls, ModuleType) and not layout.own_classes:
        return reading | {"text": f"<module {layout.attributes(value).get('__name__')}>", "hidden": "inside a module"}
    if issubclass(cls, AbstractEventLoop):
        return reading | {"text": f"<{name}>", "hidden": "inside the event loop"}
    if issubclass(cls, Enum):
        fields = {key: field for key, field in layout.attributes(value).items() if key not in values.ENUM_ATTRIBUTES}
        return reading | {"kind": "text", "text": f"{name}.{layout.attributes(value).get('_name_')}", "fields": fields}
    if issubclass(cls, Logger):
        return reading | {"kind": "object", "fields": logger_fields(layout.fields(value))}
    if cls is GeneratorType or cls is AsyncGeneratorType:
        text = f"<{name} {value.__name__}>".replace(" <genexpr>", "")
        return reading | {"text": text, "hidden": "inside a generator"}
    if cls is MappingProxyType:
        return reading | {"kind": "object", "fields": {"mapping": gc.get_referents(value)[0]}}

    reading |= {"kind": "object", "fields": layout.fields(value)}
    if layout.is_record or cls is SimpleNamespace:
        reading["isRecord"] = True
    if layout.hides_dict:
        reading["hidden"] = "behind a __dict__ property"
    if layout.built_in is None or issubclass(cls, (SimpleNamespace, partial, ModuleType)):
        return reading
    return reading | describe_built_in(value, layout, reading["fields"], most, glimpse)


def describe_future(future: Any, layout: Layout) -> Reading:
    def inside(name: str) -> Any:
        return vars(Future)[name].__get__(future)

    state, fields = inside("_state").lower(), layout.fields(future)
    if waiting := inside("_callbacks"):
        fields["callbacks"] = len(waiting)
    if state == "finished":
        error = inside("_exception")
        fields |= {"result": inside("_result")} if error is None else {"exception": error}
    if layout.own_classes:
        return {"kind": "object", "fields": {"_state": state} | fields}
    return {"kind": "text", "text": f"<{layout.names[0]} {state}>", "fields": fields}


def logger_fields(fields: dict[str, Any]) -> dict[str, object]:
    counts = {name: len(fields[name]) for name in ("handlers", "filters") if type(fields.get(name)) is list}
    return {name: field for name, field in fields.items() if name not in LOGGER_INSIDES} | counts


def describe_built_in(value: Any, layout: Layout, fields: dict[str, object], most: int, glimpse: int) -> Reading:
    cls = type(value)
    if layout.tuple_names:
        return {}
    for base, kind in CONTAINERS:
        if issubclass(cls, base):
            entries = read_entries(value, base, most, glimpse)
            reading = {"kind": kind, "entries": entries}
            if not has_readable_order(value):
                reading["hidden"] = "the order of keys that are objects"
            return reading | {"isLiteral": id(cls) in LITERAL_CONTAINERS}
    if issubclass(cls, BaseException):
        fields = {name: field for name, field in fields.items() if field is not None} | exception_fields(value)
        return {"kind": "text", "text": f"{layout.names[0]}: {message_of(value)}".removesuffix(": "), "fields": fields}
    for base, text_of in TEXTS.items():
        if issubclass(cls, base):
            return {"kind": "text", "text": text_of(value)}
    hidden = f"inside a built-in {name_of(layout.built_in)}"
    if layout.own_classes or fields:
        return {"hidden": hidden}
    return {"kind": "opaque", "text": f"<{layout.names[0]}>", "hidden": hidden}


def has_readable_order(value: Any) -> bool:
    """An OrderedDict's own order is found by hashing its keys, which could be the program's code."""
    return not (issubclass(type(value), OrderedDict) and any(map(values.is_object, dict.keys(value))))


def read_entries(value: Any, base: Any, most: int, glimpse: int) -> Reading:
    size = base.__len__(value)
    count = size if size <= most else glimpse
    if base is not dict:
        return {"size": size, "values": encode_all(islice(base.__iter__(value), count))}
    is_ordered = issubclass(type(value), OrderedDict) and has_readable_order(value)
    items = list(islice((OrderedDict if is_ordered else dict).items(value), count))
    return {"size": size, "keys": encode_all(key for key, _ in items), "values": encode_all(each for _, each in items)}


def stream_text(base: Any, stream: object) -> str:
    try:
        content, position = base.getvalue(stream), base.tell(stream)
    except ValueError:
        return f"<closed {name_of(base)}>"
    return f"{name_of(base)}({content!r})" + ("" if position == len(content) else f" at {position}")


def exception_fields(error: BaseException) -> dict[str, object]:
    """What its text leaves out."""
    parts, cause = (vars(BaseException)[name].__get__(error) for name in ("args", "__cause__"))
    is_whole = len(parts) <= MOST_MESSAGE and not any(map(values.is_object, parts))
    return ({} if is_whole else {"args": parts}) | ({} if cause is None else {"__cause__": cause})


def message_of(error: BaseException) -> str:
    parts = vars(BaseException)["args"].__get__(error)[:MOST_MESSAGE]
    return ", ".join("…" if values.is_object(part) else values.literal_text(part) or str(part) for part in parts)


def describe_function(function: Any) -> Reading:
    inner = function.__func__ if type(function) is MethodType else function
    name = inner.__name__ if type(inner) is FunctionType or type(inner) is BuiltinFunctionType else "method"
    fields: dict[str, object] = {}
    if type(function) is FunctionType:
        for variable, cell in zip(function.__code__.co_freevars, function.__closure__ or ()):
            try:
                fields[variable] = cell.cell_contents
            except ValueError:
                pass  # It has not been set.
        fields = {key: field for key, field in (fields | vars(function)).items() if not is_special(key)}
        # A default is made once, so one that can change is state.
        code, defaults = function.__code__, function.__defaults__ or ()
        named = dict(zip(reversed(code.co_varnames[: code.co_argcount]), reversed(defaults)))
        named |= function.__kwdefaults__ or {}
        fields |= {key: default for key, default in named.items() if values.is_object(default)}
    elif type(function.__self__) is not ModuleType and function.__self__ is not None:
        fields["__self__"] = function.__self__
    text = "lambda" if name == "<lambda>" else f"<function {name}>"
    return {"kind": "function", "classes": [name], "text": text, "fields": fields}
