"""The hooks that instrumented code calls. Past a link's first passes they only count."""

import builtins
import operator
from itertools import islice
from sys import _getframe, monitoring
from types import CodeType, ModuleType
from typing import Any

from . import ORIGINAL_BUILTINS, classes, host, reading, values
from .event_loop import Loop, clock
from .instrument import TRACER
from .lifetimes import Lifetimes
from .values import encode, is_object
from .work import TOOL, Work, is_unstarted

__builtins__ = ORIGINAL_BUILTINS

OPERATORS = {
    "Add": operator.iadd,
    "Sub": operator.isub,
    "Mult": operator.imul,
    "MatMult": operator.imatmul,
    "Div": operator.itruediv,
    "FloorDiv": operator.ifloordiv,
    "Mod": operator.imod,
    "Pow": operator.ipow,
    "LShift": operator.ilshift,
    "RShift": operator.irshift,
    "BitOr": operator.ior,
    "BitXor": operator.ixor,
    "BitAnd": operator.iand,
}
# An attribute that was plain data this many times is no longer searched for a property.
MOST_PLAIN_READS = 20
MOST_NAMINGS = 4_000


class Pass:
    """A link whose receiver is known. It has a tick once it is called, which is after its arguments have run."""

    def __init__(self, link: int, receiver: object) -> None:
        self.link = link
        self.receiver = receiver.__self__ if type(receiver) is super else receiver
        self.arguments: list[object] = []
        self.called_at: int | None = None


class Tracer:
    def __init__(self, plan: list[dict[str, Any]], most_passes: int, files: dict[str, str]) -> None:
        self.plan = plan
        self.most_passes = most_passes
        self.counts = [0] * len(plan)
        self.plain_reads = [0] * len(plan)
        self.shown: set[int] = set()  # Links whose latest pass is in the reader's own chains.
        self.awaits = [0] * len(plan)
        # By the id of the frame, since an argument may await or yield.
        self.open: dict[int, list[Pass]] = {}
        self.kept_parts: dict[int, list[object]] = {}
        self.running: list[int] = []  # The ticks of the passes under way, with 0 for an inner one.
        self.set_aside: list[int] = []
        self.named: set[str] = set()
        self.namings = 0
        self.is_object = is_object
        self.operator = OPERATORS.__getitem__
        monitoring.use_tool_id(TOOL, "inspector")
        self.work = Work(files, self.running)
        self.lifetimes = Lifetimes(files)
        classes.program_modules = {"__main__", *(name.removesuffix(".py") for name in files)}

    def start(self, module: ModuleType, code: CodeType) -> None:
        setattr(builtins, TRACER, self)
        reading.outside = outside_reader(vars(module), code)
        values.on_first_sight = Loop.on_task = self.adopt
        Loop.on_start_or_stop = self.swap_running
        clock.after_sleep = lambda milliseconds: host.call("clock", milliseconds)
        monitoring.register_callback(TOOL, monitoring.events.RAISE, self.on_raise)
        monitoring.set_events(TOOL, monitoring.events.RAISE | monitoring.events.PY_UNWIND)
        self.lifetimes.start()

    def finish(self) -> None:
        host.call("finish")
        for link, count in enumerate(self.counts):
            if count > self.most_passes:
                host.call("count", link, count)
        # Finalisers still run the hooks, which now let everything through.
        self.most_passes, self.namings, self.counts = -1, MOST_NAMINGS, [0] * len(self.plan)
        reading.outside = dict
        monitoring.set_events(TOOL, 0)
        self.work.pieces.clear()
        self.open.clear()
        values.release_all()

    def adopt(self, value: object) -> None:
        """Work that turns up during a link belongs to the reader's own link that is under way."""
        if called_at := next(filter(None, self.running), 0):
            self.work.follow(value, called_at)

    def swap_running(self) -> None:
        """What a loop runs is not part of the link that started it, such as `loop.run_until_complete(main())`."""
        self.running[:], self.set_aside = self.set_aside, self.running[:]

    def admit(self, link: int, receiver: object) -> Pass | None:
        count = self.counts[link] = self.counts[link] + 1
        if count <= self.most_passes:
            started = Pass(link, receiver)
            self.open.setdefault(id(_getframe(2)), []).append(started)
            return started
        # Now and then, so that a run that is stopped still has a count to show.
        if count & (count - 1) == 0 and self.most_passes > 0:
            host.call("count", link, count)
        self.shown.discard(link)
        return None

    def latest(self, link: int) -> Pass | None:
        passes = self.open.get(id(_getframe(2)))
        return passes[-1] if passes and passes[-1].link == link else None

    def begin(self, started: Pass) -> None:
        scope = self.plan[started.link]["scope"]
        inner = scope == "inner" or (scope == "function" and bool(self.running))
        arguments = [encode(argument) for argument in started.arguments]
        started.called_at = host.call("begin", started.link, encode(started.receiver), arguments, inner)
        self.running.append(0 if inner else started.called_at)
        if self.running[-1]:
            self.shown.add(started.link)
            for argument in started.arguments:
                self.work.follow(argument, started.called_at, is_given=True)
        else:
            self.shown.discard(started.link)

    def end(self, started: Pass, ending: str, value: object) -> None:
        try:
            if started.called_at:
                host.call("end", started.called_at, ending, encode(value), is_unstarted(value))
                if self.running[-1] and is_unstarted(value):
                    self.work.follow_coroutine(value, started.called_at, False)
        finally:
            self.running.pop()

    def on(self, link: int, receiver: object) -> object:
        self.admit(link, receiver)
        return receiver

    def enter(self, link: int, receiver: object) -> object:
        if started := self.admit(link, receiver):
            self.begin(started)
        return receiver

    def read(self, link: int, receiver: object) -> object:
        if self.plain_reads[link] < MOST_PLAIN_READS:
            if self.counts[link] <= self.most_passes and not classes.runs_code(receiver, self.plan[link]["name"]):
                self.plain_reads[link] += 1
            elif started := self.admit(link, receiver):
                self.begin(started)
        return receiver

    def operand(self, link: int, receiver: object) -> object:
        if is_object(receiver):
            self.admit(link, receiver)
        return receiver

    def argument(self, link: int, value: object) -> object:
        if self.open and (started := self.latest(link)):
            started.arguments.append(value)
        return value

    def last_argument(self, link: int, value: object) -> object:
        if self.open and (started := self.latest(link)):
            started.arguments.append(value)
            self.begin(started)
        return value

    def leave(self, link: int, result: object) -> object:
        if self.open and (started := self.latest(link)):
            key = id(_getframe(1))
            self.open[key].pop()
            if not self.open[key]:
                del self.open[key]
            self.end(started, "returned", result)
        return result

    def on_raise(self, code: CodeType, offset: int, error: BaseException) -> None:
        """No `except` can stand inside an expression, so an exception ends every link that is open in its frame."""
        if not (self.open or self.kept_parts):
            return
        key = id(_getframe(1))
        passes = self.open.get(key, [])
        # This is also how an `await` or a `for` in an argument comes to its end.
        if type(error) is StopIteration and not (passes and passes[-1].called_at is not None):
            return
        self.open.pop(key, None)
        self.kept_parts.pop(key, None)
        if not passes:
            return
        started, link = passes[-1], self.plan[passes[-1].link]
        _, line, _, column = next(islice(code.co_positions(), offset // 2, None))
        if started.called_at is None and (line, column) == (link["line"], link["column"]):
            self.begin(started)  # The method could not be looked up.
        if started.called_at is not None:
            self.end(started, "threw", error)

    def keep(self, part: object) -> object:
        self.kept_parts.setdefault(id(_getframe(1)), []).append(part)
        return part

    def kept(self) -> object:
        key = id(_getframe(1))
        parts = self.kept_parts[key]
        if len(parts) == 1:
            del self.kept_parts[key]
        return parts.pop(0)

    def name(self, variable: str, is_top_level: bool, value: object) -> object:
        if self.namings < MOST_NAMINGS and (is_top_level or not self.running):
            if is_object(value):
                self.named.add(variable)
            elif variable in self.named:
                self.named.remove(variable)
            else:
                return value
            self.namings += 1
            host.call("name", variable, encode(value))
        return value

    def awaiting(self, link: int, value: object) -> object:
        if link in self.shown:
            self.awaits[link] += 1
            host.call("awaited", link, False, None)
        return value

    def resumed(self, link: int, value: object) -> object:
        if self.awaits[link] > 0:
            self.awaits[link] -= 1
            host.call("awaited", link, True, encode(value))
        return value


def outside_reader(variables: dict[str, object], code: CodeType) -> Any:
    """Reads the module's variables that its functions use, and so can change."""

    def names_in(outer: CodeType) -> set[str]:
        inner = [each for each in outer.co_consts if type(each) is CodeType]
        return {name for each in inner for name in (*each.co_names, *names_in(each))}

    def is_state(name: str) -> bool:
        cls = type(variables[name])
        return cls is not ModuleType and classes.is_state(name, variables[name]) and classes.module_of(cls) != "typing"

    names = sorted(names_in(code))
    return lambda: {name: variables[name] for name in names if name in variables and is_state(name)}
