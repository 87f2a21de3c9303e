"""Follows each pass of a link from its receiver to its end. Past a link's first passes it only counts."""

from collections.abc import Mapping
from itertools import islice
from sys import _getframe, getrefcount
from types import CodeType

from . import ORIGINAL_BUILTINS, classes, host
from .callbacks import Callbacks
from .instrument import Plan
from .values import encode
from .work import Work, is_unstarted

__builtins__ = ORIGINAL_BUILTINS


class Pass:
    """A link whose receiver is known."""

    def __init__(self, link: int, receiver: object) -> None:
        self.link = link
        self.receiver = receiver.__self__ if type(receiver) is super else receiver
        self.arguments: list[object] = []
        self.holders: list[int] = []  # How many references each argument had before the call.
        self.called_at: int | None = None  # The tick of the look before it, or 0 if there was no room for a record.
        self.is_inner = False
        self.is_called = False

    def count_holders(self, position: int) -> int:
        # Less the list's own, and this call's.
        return getrefcount(self.arguments[position]) - 2


class Passes:
    """The hooks call these directly, so the program's frame is two up."""

    def __init__(self, plan: Plan, most: int, files: Mapping[str, str]) -> None:
        self.plan = plan
        self.most = most
        self.counts = [0] * len(plan)
        self.shown: set[int] = set()  # Links whose latest pass is in the reader's own chains.
        self.open: dict[int, list[Pass]] = {}  # By the id of the frame, since an argument may await or yield.
        self.running: list[int] = []  # The ticks of the passes under way, with 0 for an inner one.
        self.work = Work(files, self.running)
        self.callbacks = Callbacks(any("weakref" in text for text in files.values()))

    def push(self, started: Pass, depth: int = 2) -> Pass:
        self.open.setdefault(id(_getframe(depth)), []).append(started)
        return started

    def admit(self, link: int, receiver: object) -> Pass | None:
        count = self.counts[link] = self.counts[link] + 1
        if count <= self.most:
            return self.push(Pass(link, receiver), 3)
        # Now and then, so that a run that is stopped still has a count to show.
        if count & (count - 1) == 0 and self.most > 0:
            host.call("count", link, count)
        self.shown.discard(link)
        return None

    def latest(self, link: int) -> Pass | None:
        passes = self.open.get(id(_getframe(2)))
        return passes[-1] if passes and passes[-1].link == link else None

    def pop(self, link: int) -> Pass | None:
        key = id(_getframe(2))
        passes = self.open.get(key)
        if not passes or passes[-1].link != link:
            return None
        if len(passes) == 1:
            del self.open[key]
        return passes.pop()

    def look(self, started: Pass, arguments: list[object] | None = None) -> None:
        """Takes the look before the link. That waits for the arguments, unless finding the method runs code."""
        scope = self.plan[started.link]["scope"]
        started.is_inner = scope == "inner" or (scope == "function" and bool(self.running))
        started.called_at = host.call("begin", started.link, encode(started.receiver), arguments, started.is_inner)

    def begin(self, started: Pass) -> None:
        arguments = [encode(argument) for argument in started.arguments]
        if started.called_at is None:
            self.look(started, arguments)
        elif started.called_at:
            host.call("give", started.called_at, arguments)
        started.is_called = True
        self.running.append(0 if started.is_inner else started.called_at)
        if self.running[-1]:
            self.shown.add(started.link)
            for argument in started.arguments:
                self.work.follow(argument, started.called_at, is_given=True)
        else:
            self.shown.discard(started.link)
        if started.called_at:
            self.callbacks.begin(started, self.plan[started.link])

    def end(self, started: Pass, ending: str, value: object) -> None:
        try:
            if started.called_at:
                result = encode(value)
                self.callbacks.end(started, value)
                lineage = classes.layout_of(type(value)).names
                host.call("end", started.called_at, ending, result, is_unstarted(value), lineage)
                if self.running[-1] and is_unstarted(value):
                    self.work.follow_coroutine(value, started.called_at, False)
        finally:
            self.running.pop()

    def abandon(self, key: int, code: CodeType, offset: int, error: BaseException) -> None:
        """No `except` can stand inside an expression, so an exception ends every link that is open in its frame."""
        passes = self.open.pop(key, None)
        if not passes:
            return
        started = passes[-1]
        link = self.plan[started.link]
        _, line, _, column = next(islice(code.co_positions(), offset // 2, None))
        if not started.is_called and (line, column) == link.get("lookup"):
            self.begin(started)  # The method could not be looked up.
        if started.is_called:
            self.end(started, "threw", error)
        elif link["kind"] == "await":
            host.call("settle", started.called_at, True, encode(error))

    def finish(self) -> None:
        self.callbacks.finish()
        host.call("finish")
        for link, count in enumerate(self.counts):
            if count > self.most:
                host.call("count", link, count)
        # Finalisers still run the hooks, which now let everything through.
        self.most, self.counts = -1, [0] * len(self.plan)
        self.work.pieces.clear()
        self.open.clear()
