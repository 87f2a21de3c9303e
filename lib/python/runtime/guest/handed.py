"""Finds the functions among a link's arguments, and reads their calls from their frames."""

from collections.abc import Iterator
from functools import partial
from inspect import CO_VARARGS
from itertools import islice
from types import CodeType, FrameType, FunctionType, MethodType
from typing import Any

from . import ORIGINAL_BUILTINS
from .classes import find_member, has_member, is_programs, layout_of, name_of
from .instrument import callees
from .work import own_code

__builtins__ = ORIGINAL_BUILTINS

MOST_MEMBERS = 20


def is_function(value: object) -> bool:
    """A class is left out, since it is as often handed over as data."""
    return has_member(type(value), "__call__") and not issubclass(type(value), type)


def functions_in(value: Any, left: object) -> Iterator[tuple[str | None, object]]:
    """The value, or else what stands directly in it, with its key.

    `left` is the other operand, if this is one. It may then be a step that holds a function, as in `| where(is_odd)`.
    """
    cls = type(value)
    members: Any = ()
    if left is not None and is_programs(cls):
        held = [(None, member) for member in layout_of(cls).fields(value).values() if is_function(member)]
        members = held or ([] if cls is type(left) else [(None, value)])
    elif is_function(value):
        members = [(None, value)]
    elif cls is dict:
        members = value.items()
    elif cls is list or cls is tuple:
        members = ((None, member) for member in value)
    for key, member in islice(members, MOST_MEMBERS):
        if is_function(member):
            yield key if type(key) is str else None, member


class Target:
    """The Python function that a callable runs. This holds none of the program's objects."""

    def __init__(self, value: Any) -> None:
        self.skipped = 0  # Arguments that the caller does not give.
        self.bound_to: int | None = None
        self.name: str | None = None
        while type(value) is partial:
            self.skipped += len(value.args)
            value = value.func
        if type(value) is MethodType:
            self.bind(value.__self__)
            value = value.__func__
        elif type(call := find_member(type(value), "__call__")) is FunctionType:
            self.bind(value)
            self.name, value = name_of(type(value)), call
        # Nothing is told of the calls of a function that is written in C.
        self.code = own_code(value) if type(value) is FunctionType else None
        if name_of(type(value)) in ("function", "builtin_function_or_method", "method_descriptor"):
            self.name = self.name or (None if value.__name__ == "<lambda>" else value.__name__)
        self.defaults = [id(each) for each in value.__defaults__ or ()] if self.code else []
        self.scope = value.__qualname__.rpartition(".<locals>.")[0] if self.code else ""
        self.sites: dict[tuple[int, int], bool] = {}

    def bind(self, receiver: object) -> None:
        self.bound_to = id(receiver)
        self.skipped += 1

    def positional(self, frame: FrameType) -> list[object]:
        code, variables = frame.f_code, frame.f_locals
        values = [variables[name] for name in code.co_varnames[: code.co_argcount]]
        if code.co_flags & CO_VARARGS:
            values += variables[code.co_varnames[code.co_argcount + code.co_kwonlyargcount]]
        return values

    def arguments(self, frame: FrameType) -> list[object]:
        """Without the defaults at the end, such as the `n` of `lambda item, n=n`."""
        values = self.positional(frame)[self.skipped :]
        if not frame.f_code.co_flags & CO_VARARGS:
            for default in reversed(self.defaults):
                if len(values) < 2 or id(values[-1]) != default:
                    break
                values.pop()
        return values

    def is_run_by(self, frame: FrameType) -> bool:
        if self.bound_to is not None and [id(first) for first in self.positional(frame)[:1]] != [self.bound_to]:
            return False
        caller = frame.f_back
        if self.name is None or caller is None:
            return True
        site = id(caller.f_code), caller.f_lasti
        if site not in self.sites:
            self.sites[site] = not self.is_called_by_name(caller.f_code, caller.f_lasti)
        return self.sites[site]

    def is_called_by_name(self, code: CodeType, offset: int) -> bool:
        """Such a call, as in recursion, is no link's doing. A parameter may have the same name by chance."""
        _, line, _, column = next(islice(code.co_positions(), offset // 2, None))
        written = callees.get((code.co_filename, line, column))
        if self.bound_to is not None:
            return written == f".{self.name}"
        is_local = self.name in (*code.co_varnames, *code.co_cellvars, *code.co_freevars)
        return written == self.name and (not is_local or f"{code.co_qualname}.".startswith(f"{self.scope}."))
