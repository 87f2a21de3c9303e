"""Lets held objects go as soon as the program does, where the program could tell."""

from collections import Counter
from sys import monitoring
from types import CodeType

from . import ORIGINAL_BUILTINS, reading, values
from .work import TOOL

__builtins__ = ORIGINAL_BUILTINS

# A sweep visits every held object, which a hot loop cannot afford.
MOST_SWEEPS_PER_LINE = 50


class Lifetimes:
    def __init__(self, files: dict[str, str]) -> None:
        self.files = files
        self.sweeps: Counter[tuple[int, int]] = Counter()

    def start(self) -> None:
        reading.on_finaliser = self.sweep_at_each_line
        if any("__del__" in text or "weakref" in text for text in self.files.values()):
            self.sweep_at_each_line()

    def sweep_at_each_line(self) -> None:
        reading.on_finaliser = None
        monitoring.register_callback(TOOL, monitoring.events.LINE, self.on_line)
        monitoring.set_events(TOOL, monitoring.get_events(TOOL) | monitoring.events.LINE)

    def on_line(self, code: CodeType, line: int) -> object:
        self.sweeps[id(code), line] += 1
        if code.co_filename not in self.files or self.sweeps[id(code), line] > MOST_SWEEPS_PER_LINE:
            return monitoring.DISABLE
        values.sweep()
        return None
