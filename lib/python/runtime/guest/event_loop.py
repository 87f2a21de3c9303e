"""Puts CPython's own event loop in place of Pyodide's, which cannot block."""

import asyncio
import math
import time
from collections.abc import Callable
from typing import Any

from . import ORIGINAL_BUILTINS, host

__builtins__ = ORIGINAL_BUILTINS

real_sleep: Callable[[float], None] = getattr(time.sleep, "__wrapped__", time.sleep)


class NothingCanWake(BaseException):
    """The loop has no timer left, so under python3 it would wait for ever."""


class Clock:
    """Counts only time spent asleep, so a busy machine cannot change the order of timers."""

    before_sleep: Callable[[], None]
    after_sleep: Callable[[float], None] | None = None

    def __init__(self) -> None:
        self.milliseconds = 0.0
        self.readings = 0

    def read(self) -> float:
        # Never the same twice: timers of equal length must fire in the order they were set.
        self.readings += 1
        return self.milliseconds / 1000 + self.readings * 1e-6

    def sleep(self, seconds: float, /) -> None:
        # For its errors.
        real_sleep(seconds if not isinstance(seconds, int | float) or seconds < 0 else 0)
        self.before_sleep()
        host.sleep(float(seconds) * 1000)
        self.milliseconds += seconds * 1000
        if self.after_sleep:
            self.after_sleep(round(self.milliseconds, 3))

    def select(self, timeout: float | None) -> list[Any]:
        if timeout is None:
            raise NothingCanWake
        # epoll rounds up to a millisecond too, so timers set together fire together.
        if timeout > 0:
            self.sleep(math.ceil(timeout * 1000) / 1000)
        return []


clock = Clock()


class Loop(asyncio.BaseEventLoop):
    _selector = clock
    on_task: Callable[[object], None] | None = None
    on_start_or_stop: Callable[[], None] = lambda: None

    def time(self) -> float:
        return clock.read()

    def create_task(self, coro: Any, **options: Any) -> asyncio.Task[Any]:
        if Loop.on_task:
            Loop.on_task(coro)
        return super().create_task(coro, **options)

    def _run_forever_setup(self) -> None:
        super()._run_forever_setup()
        Loop.on_start_or_stop()

    def _run_forever_cleanup(self) -> None:
        Loop.on_start_or_stop()
        super()._run_forever_cleanup()

    def _process_events(self, event_list: list[Any]) -> None:
        """There are no sockets."""

    def _write_to_self(self) -> None:
        """There are no other threads to wake the loop from."""


class Policy(asyncio.events._BaseDefaultEventLoopPolicy):
    _loop_factory = Loop


def install(before_sleep: Callable[[], None]) -> None:
    asyncio._set_running_loop(None)
    asyncio.events._set_event_loop_policy(Policy())
    asyncio.run = asyncio.runners.run
    asyncio.sleep = asyncio.tasks.sleep
    clock.before_sleep = before_sleep
    time.sleep = clock.sleep
