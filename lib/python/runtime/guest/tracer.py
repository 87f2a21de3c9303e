"""The hooks that instrumented code calls. Each returns the value that it is given."""

import builtins
from sys import _getframe, monitoring
from types import CodeType, ModuleType

from . import ORIGINAL_BUILTINS, classes, host, reading, values
from .event_loop import Loop, clock
from .instrument import IN_PLACE, TRACER, Plan
from .lifetimes import Lifetimes
from .outside import outside_reader
from .passes import Pass, Passes
from .values import encode, is_object
from .work import TOOL

__builtins__ = ORIGINAL_BUILTINS

# A step that was no link this many times, such as a plain attribute or a sum of numbers, is no longer looked at.
MOST_PLAIN = 20
MOST_NAMINGS = 4_000


class Tracer:
    def __init__(self, plan: Plan, most_passes: int, files: dict[str, str]) -> None:
        self.plan = plan
        self.plain = [0] * len(plan)
        self.awaits = [0] * len(plan)
        self.kept_parts: dict[int, list[object]] = {}  # By the id of the frame.
        self.set_aside: list[int] = []
        self.named: set[str] = set()
        self.namings = 0
        self.is_object = is_object
        self.operator = IN_PLACE.__getitem__
        monitoring.use_tool_id(TOOL, "inspector")
        self.passes = Passes(plan, most_passes, files)
        self.open, self.running = self.passes.open, self.passes.running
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
        self.passes.finish()
        self.namings = MOST_NAMINGS
        reading.outside = dict
        monitoring.set_events(TOOL, 0)
        values.release_all()

    def adopt(self, value: object) -> None:
        """Work that turns up during a link belongs to the reader's own link that is under way."""
        if called_at := next(filter(None, self.running), 0):
            self.passes.work.follow(value, called_at)

    def swap_running(self) -> None:
        """What a loop runs is not part of the link that started it, such as `loop.run_until_complete(main())`."""
        self.running[:], self.set_aside = self.set_aside, self.running[:]

    def is_link(self, link: int, receiver: object, operand: object = None) -> bool:
        """For a step that the syntax could not be sure of."""
        planned = self.plan[link]
        if "specials" in planned:
            sides = zip((receiver, operand), planned["specials"])
            found = any(classes.has_special(value, name) and is_object(value) for value, name in sides)
        else:
            found = self.passes.counts[link] > self.passes.most or classes.runs_code(receiver, planned["name"])
        self.plain[link] += not found
        return found

    def on(self, link: int, receiver: object) -> object:
        started = self.passes.admit(link, receiver)
        if started and classes.runs_code(receiver, self.plan[link]["name"]):
            self.passes.look(started)
        return receiver

    def enter(self, link: int, receiver: object) -> object:
        if started := self.passes.admit(link, receiver):
            self.passes.begin(started)
        return receiver

    def on_object(self, link: int, receiver: object) -> object:
        if self.plain[link] < MOST_PLAIN and self.is_link(link, receiver):
            self.passes.admit(link, receiver)
        return receiver

    def read(self, link: int, receiver: object) -> object:
        if self.plain[link] < MOST_PLAIN and self.is_link(link, receiver):
            if started := self.passes.admit(link, receiver):
                self.passes.begin(started)
        return receiver

    def operand(self, link: int, receiver: object) -> object:
        if is_object(receiver):
            self.passes.admit(link, receiver)
        return receiver

    def left(self, link: int, receiver: object) -> object:
        """Whether this is a link may depend on the other operand, as in `[1, 2] | doubled`."""
        if self.plain[link] < MOST_PLAIN:
            self.passes.push(Pass(link, receiver))
        return receiver

    def right(self, link: int, value: object) -> object:
        waiting = self.open and self.passes.pop(link)
        if waiting and self.is_link(link, waiting.receiver, value):
            if started := self.passes.admit(link, waiting.receiver):
                started.arguments.append(value)
                self.passes.begin(started)
        return value

    def argument(self, link: int, value: object, is_last: bool) -> object:
        if self.open and (started := self.passes.latest(link)):
            started.arguments.append(value)
            del value  # So that the count is of the program's own references.
            started.holders.append(started.count_holders(-1))
            if is_last:
                self.passes.begin(started)
            return started.arguments[-1]
        return value

    def leave(self, link: int, result: object) -> object:
        if self.open and (started := self.passes.pop(link)):
            self.passes.end(started, "returned", result)
        return result

    def await_object(self, link: int, value: object) -> object:
        """Other tasks run meanwhile, so its pass ends at once, as one that returned a coroutine does."""
        if self.plain[link] < MOST_PLAIN and self.is_link(link, value):
            if started := self.passes.admit(link, value):
                self.passes.look(started)
                host.call("suspend", started.called_at)
        return value

    def awaited_object(self, link: int, result: object) -> object:
        if self.open and (started := self.passes.pop(link)):
            host.call("settle", started.called_at, False, encode(result))
        return result

    def on_raise(self, code: CodeType, offset: int, error: BaseException) -> None:
        if not (self.open or self.kept_parts):
            return
        key = id(_getframe(1))
        passes = self.open.get(key)
        # This is also how an `await` or a `for` in an argument comes to its end.
        if type(error) is StopIteration and not (passes and passes[-1].is_called):
            return
        self.kept_parts.pop(key, None)
        self.passes.abandon(key, code, offset, error)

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
            host.call("name", variable, encode(value), not is_top_level)
        return value

    def awaiting(self, link: int, value: object) -> object:
        if link in self.passes.shown:
            self.awaits[link] += 1
            host.call("awaited", link, False, None)
        return value

    def resumed(self, link: int, value: object) -> object:
        if self.awaits[link] > 0:
            self.awaits[link] -= 1
            host.call("awaited", link, True, encode(value))
        return value
