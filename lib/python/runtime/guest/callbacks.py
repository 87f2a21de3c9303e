"""Counts the calls of the functions that links are handed, for lib/sandbox/flow. It replaces none of them."""

from inspect import CO_ASYNC_GENERATOR, CO_GENERATOR
from re import Match
from sys import _getframe, monitoring
from types import CodeType, FrameType, FunctionType
from typing import Any

from . import ORIGINAL_BUILTINS, host
from .classes import has_member
from .handed import Target, functions_in
from .values import encode, is_object, numbers, sweep

__builtins__ = ORIGINAL_BUILTINS

TOOL = 4
START, RETURN, UNWIND = monitoring.events.PY_START, monitoring.events.PY_RETURN, monitoring.events.PY_UNWIND
PLAIN_TYPES = {id(cls) for cls in (type(None), bool, int, float, str, bytes, list, tuple, set, dict, Match)}


def truth_of(value: object) -> bool | None:
    """None where only the program's own code could say."""
    cls = type(value)
    if id(cls) in PLAIN_TYPES:
        return bool(value)
    return None if has_member(cls, "__bool__") or has_member(cls, "__len__") else True


class Listener:
    """One function, as one pass of a link was handed it."""

    def __init__(self, target: Target, called_at: int, is_inner: bool, position: int, name: str | None) -> None:
        self.target = target
        self.is_inner = is_inner
        self.position: int | None = None  # Set if it was an argument itself, and not in one.
        self.id = host.call("handed", called_at, position, name or target.name, target.code is None)
        self.room = host.call("room", self.id)
        self.count = self.unreported = 0
        self.is_shared = False

    def flush(self) -> None:
        if self.unreported:
            host.call("ran", self.id, self.unreported)
            self.unreported = 0


class Callbacks:
    """A call is put down to the links that are running with that function, and those that have kept it."""

    def __init__(self, may_hold_weakly: bool) -> None:
        self.may_hold_weakly = may_hold_weakly
        self.listeners: dict[int, list[Listener]] = {}  # By the id of the code.
        self.open_calls: dict[int, list[int]] = {}  # By the id of the frame.
        # For each pass under way: its own listeners, and those of the links that made its receiver and arguments.
        self.running: list[tuple[list[Listener], set[Listener]]] = []
        self.upstream: dict[int | None, set[Listener]] = {}  # By an object's number.
        monitoring.use_tool_id(TOOL, "callbacks")
        monitoring.register_callback(TOOL, START, self.on_start)
        monitoring.register_callback(TOOL, RETURN, self.on_return)
        monitoring.register_callback(TOOL, UNWIND, self.on_unwind)
        monitoring.set_events(TOOL, UNWIND)

    def begin(self, started: Any, link: dict[str, Any]) -> None:
        own: list[Listener] = []
        for position, argument in enumerate(started.arguments):
            keyword = link["keywords"][position] if "keywords" in link else None
            for key, function in functions_in(argument, None if "keywords" in link else started.receiver):
                listener = Listener(Target(function), started.called_at, started.is_inner, position, key or keyword)
                if not (code := listener.target.code):
                    continue
                if function is argument and started.holders:
                    listener.position = position
                    if type(function) is FunctionType and listener.target.name:
                        self.forget_if_free(code, started, position)
                own.append(listener)
                self.listeners.setdefault(id(code), []).append(listener)
                monitoring.set_local_events(TOOL, code, START | RETURN)
        sources = (self.upstream.get(numbers.get(id(each)), ()) for each in (started.receiver, *started.arguments))
        self.running.append((own, set(own).union(*sources)))

    def forget_if_free(self, code: CodeType, started: Any, position: int) -> None:
        """If only its name holds a function, the links that kept it have all let go."""
        if not (listeners := self.listeners.get(id(code))):
            return
        before = started.count_holders(position)
        sweep()
        started.holders[position] -= before - started.count_holders(position)
        while listeners and started.holders[position] == 1:
            listeners.pop().flush()

    def end(self, started: Any, result: object) -> None:
        own, upstream = self.running.pop()
        for listener in own:
            listener.flush()
            at, listeners = listener.position, self.listeners[id(listener.target.code)]
            is_kept = at is None or self.may_hold_weakly or started.count_holders(at) > started.holders[at]
            if not is_kept and listener in listeners:
                listeners.remove(listener)
                if not listeners:
                    monitoring.set_local_events(TOOL, listener.target.code, 0)
        if upstream and (number := numbers.get(id(result if is_object(result) else started.receiver))):
            self.upstream.setdefault(number, set()).update(upstream)

    def audience(self, listeners: list[Listener], frame: FrameType) -> list[Listener]:
        """A link inside a method passes its function on, so it is no rival of the link that it is inside."""
        heard = [each for each in listeners if each.target.is_run_by(frame)]
        if len(heard) < 2:
            return heard
        found: list[Listener] = []
        for is_inner in (False, True):
            rivals = [each for each in heard if each.is_inner == is_inner]
            # Of two pipelines with the same function, it is the one whose link is running.
            likely = ([each for each in rivals if each in upstream] for _, upstream in reversed(self.running))
            rivals = next(filter(None, likely), rivals)
            for each in rivals if len(rivals) > 1 else ():
                if not each.is_shared:
                    each.is_shared = True
                    host.call("share", each.id)
            found += rivals
        return found

    def on_start(self, code: CodeType, offset: int) -> None:
        frame = _getframe(1)
        for listener in self.audience(self.listeners.get(id(code), []), frame):
            listener.count += 1
            if listener.count <= listener.room:
                arguments = [encode(argument) for argument in listener.target.arguments(frame)]
                self.open_calls.setdefault(id(frame), []).append(host.call("enter", listener.id, arguments))
            else:
                listener.unreported += 1
                # Now and then, so that a run that is stopped still has a count to show.
                if listener.count & (listener.count - 1) == 0:
                    listener.flush()
        # The call of a generator function gave the generator, and not what that will return.
        if code.co_flags & (CO_GENERATOR | CO_ASYNC_GENERATOR):
            self.close(frame, False, frame.f_generator)

    def on_return(self, code: CodeType, offset: int, value: object) -> None:
        if self.open_calls:
            self.close(_getframe(1), False, value)

    def on_unwind(self, code: CodeType, offset: int, error: BaseException) -> None:
        if self.open_calls:
            self.close(_getframe(1), True, error)

    def close(self, frame: FrameType, failed: bool, value: object) -> None:
        for call in self.open_calls.pop(id(frame), ()):
            host.call("leave", call, failed, encode(value), None if failed else truth_of(value))

    def finish(self) -> None:
        for listeners in self.listeners.values():
            while listeners:
                listeners.pop().flush()
        self.open_calls.clear()
        monitoring.set_events(TOOL, 0)
