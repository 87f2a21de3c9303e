"""Follows the work that a link leaves for later: its coroutine, its tasks, and the functions that it made or was given."""

from collections.abc import Container
from functools import partial
from inspect import CO_ASYNC_GENERATOR, CO_COROUTINE, CO_GENERATOR, CORO_CREATED, getcoroutinestate
from sys import _getframe, monitoring
from types import CodeType, CoroutineType, FunctionType, MethodType
from typing import Any
from weakref import ref

from . import ORIGINAL_BUILTINS, host
from .values import encode

__builtins__ = ORIGINAL_BUILTINS

TOOL = 3
START_AND_RETURN = monitoring.events.PY_START | monitoring.events.PY_RETURN
MOST_RUNS = 40


def is_unstarted(value: object) -> bool:
    return type(value) is CoroutineType and getcoroutinestate(value) == CORO_CREATED


own_codes: dict[int, CodeType] = {}  # By id.


def own_code(function: FunctionType) -> CodeType:
    """A frame does not say which closure it is running, so each gets an equal copy of the code to be known by."""
    code = function.__code__
    if "<" in code.co_qualname and id(code) not in own_codes:
        code = function.__code__ = code.replace()
        own_codes[id(code)] = code
    return code


class Piece:
    """One run of a coroutine or a function, on behalf of the pass that was called at `called_at`."""

    def __init__(self, called_at: int, is_task: bool, coroutine: object = None) -> None:
        self.called_at = called_at
        self.is_task = is_task  # Or else it is what the link returned.
        self.coroutine = None if coroutine is None else ref(coroutine)
        self.started_at: int | None = None  # 0 if its pass has too many pieces to show it.

    def waits_in(self, frame: object) -> bool:
        """A coroutine that was dropped before it started leaves its frame's id free for another."""
        return self.coroutine is not None and getattr(self.coroutine(), "cr_frame", None) is frame


class Work:
    def __init__(self, files: Container[str], running: list[int]) -> None:
        self.files = files
        self.running = running
        self.pieces: dict[int, Piece] = {}  # By the id of the frame.
        # By the id of a function's code, which is kept: the passes that its next runs belong to.
        self.takers: dict[int, tuple[CodeType, list[int]]] = {}
        monitoring.register_callback(TOOL, monitoring.events.PY_START, self.on_start)
        monitoring.register_callback(TOOL, monitoring.events.PY_RETURN, self.on_return)
        monitoring.register_callback(TOOL, monitoring.events.PY_UNWIND, self.on_unwind)

    def follow_coroutine(self, coroutine: Any, called_at: int, is_task: bool) -> None:
        self.pieces[id(coroutine.cr_frame)] = Piece(called_at, is_task, coroutine)
        monitoring.set_local_events(TOOL, coroutine.cr_code, START_AND_RETURN)

    def follow(self, value: Any, called_at: int, is_given: bool = False) -> None:
        if is_unstarted(value):
            self.follow_coroutine(value, called_at, True)
        elif type(value) is MethodType or type(value) is partial:
            self.follow(value.func if type(value) is partial else value.__func__, called_at, True)
        elif type(value) is FunctionType:
            self.follow_function(value, called_at, is_given)

    def follow_function(self, function: FunctionType, called_at: int, is_given: bool) -> None:
        code = function.__code__
        if code.co_filename not in self.files or code.co_flags & (CO_GENERATOR | CO_ASYNC_GENERATOR):
            return
        code = own_code(function)
        if id(code) in own_codes and id(code) not in self.takers:
            self.takers[id(code)] = code, [called_at] * MOST_RUNS
        elif is_given:
            # A function with a name may be called from anywhere, so only one run is put down to each link.
            _, takers = self.takers.setdefault(id(code), (code, []))
            takers[:] = dict.fromkeys([*takers, called_at])
        else:
            return
        monitoring.set_local_events(TOOL, code, START_AND_RETURN)

    def on_start(self, code: CodeType, offset: int) -> None:
        frame = _getframe(1)
        piece = self.pieces.pop(id(frame), None)
        if not (piece and piece.waits_in(frame)):
            _, takers = self.takers.get(id(code), (code, None))
            if not takers:
                return
            piece = Piece(takers.pop(0), True)
            # A plain call during its own link, as of a sort's key, is no work for later.
            if piece.called_at in self.running and not code.co_flags & CO_COROUTINE:
                return
        self.pieces[id(frame)] = piece
        piece.started_at = host.call("work", piece.called_at, piece.is_task)

    def on_return(self, code: CodeType, offset: int, value: object) -> None:
        piece = self.end(_getframe(1), False, value)
        # As in `lambda: self.upload(file)`.
        if piece and piece.is_task and is_unstarted(value):
            self.follow_coroutine(value, piece.called_at, True)

    def on_unwind(self, code: CodeType, offset: int, error: BaseException) -> None:
        if self.pieces:
            self.end(_getframe(1), True, error)

    def end(self, frame: object, failed: bool, value: object) -> Piece | None:
        piece = self.pieces.pop(id(frame), None)
        if not piece or (piece.started_at is None and not piece.waits_in(frame)):
            return None
        if piece.started_at:
            host.call("workDone", piece.started_at, failed)
        if not piece.is_task:
            host.call("settle", piece.called_at, failed, encode(value))
        return piece
