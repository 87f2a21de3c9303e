"""Puts CPython's own event loop in place of Pyodide's, which cannot block in Node 20."""

import asyncio
import math
import time
from collections.abc import Callable
from typing import Any

real_sleep: Callable[[float], None] = getattr(time.sleep, "__wrapped__", time.sleep)


class Clock:
    """Counts only time spent asleep, so a busy machine cannot change the order of timers."""

    def __init__(self) -> None:
        self.seconds = 0.0

    def read(self) -> float:
        # Never the same twice: timers of equal length must fire in the order they were set.
        self.seconds += 1e-6
        return self.seconds

    def sleep(self, seconds: float) -> None:
        real_sleep(seconds)
        self.seconds += seconds

    def select(self, timeout: float | None) -> list[Any]:
        # With no timer set, nothing can wake the loop: it waits until the run's time is up.
        seconds = 1 if timeout is None else timeout
        # epoll rounds up to a millisecond and wakes late, so timers set together fire together.
        if seconds > 0:
            self.sleep(math.ceil(seconds * 1000) / 1000 + 0.0002)
        return []


clock = Clock()


class Loop(asyncio.BaseEventLoop):
    _selector = clock

    def time(self) -> float:
        return clock.read()

    def _process_events(self, event_list: list[Any]) -> None:
        """There are no sockets."""

    def _write_to_self(self) -> None:
        """There are no other threads to wake the loop from."""


class Policy(asyncio.events._BaseDefaultEventLoopPolicy):  # pyright: ignore
    _loop_factory = Loop


def install() -> None:
    asyncio._set_running_loop(None)
    asyncio.events._set_event_loop_policy(Policy())  # pyright: ignore
    asyncio.run = asyncio.runners.run
    asyncio.sleep = asyncio.tasks.sleep
    time.sleep = clock.sleep
