"""Runs a program the way `python3 main.py` does in a terminal."""

import atexit
import builtins
import gc
import io
import sys
import types
import warnings
from collections.abc import Callable
from json import loads
from typing import Any

from . import ORIGINAL_BUILTINS, event_loop, host, refusals
from .endings import FINISHED, describe, describe_syntax_error
from .imports import ProgramFinder, can_preload, hide_pyodide
from .instrument import compile_file
from .reading import read as read
from .tracer import Tracer

__builtins__ = ORIGINAL_BUILTINS

streams = [
    io.TextIOWrapper(io.FileIO(descriptor, "w", closefd=False), "utf-8", errors, line_buffering=True)
    for descriptor, errors in ((1, "strict"), (2, "backslashreplace"))
]
preloaded: set[str] = set()


def connect(receive: Callable[[str], int], sleep: Callable[[float], None]) -> None:
    """Makes the interpreter ready for its first program."""
    host.receive, host.sleep = receive, sleep
    sys.stdout, sys.stderr = sys.__stdout__, sys.__stderr__ = streams
    event_loop.install(flush)
    refusals.install()
    hide_pyodide()
    preload("")


def preload(names: str) -> None:
    with warnings.catch_warnings(action="ignore"):
        for name in names.split():
            try:
                __import__(name)
            except Exception:
                pass
    preloaded.update(sys.modules, names.split())
    # The collection at the end of a run then has only the program's objects to visit.
    gc.collect()
    gc.freeze()


def flush() -> None:
    for stream in streams:
        if not stream.closed:
            stream.flush()


def main(request: str) -> str:
    job = loads(request)
    texts = {file["name"]: file["text"] for file in job["files"]}
    entry = next(iter(texts))
    for name, text in texts.items():
        # Tracebacks, warnings and `inspect` quote the file.
        with open(name, "w", encoding="utf-8", errors="replace") as file:
            file.write(text)
    sys.argv = [entry]
    if random := sys.modules.get("random"):
        random.seed()

    plan = job.get("plan")
    tracer = None if plan is None else Tracer(plan, job["mostPasses"], texts)
    finder = ProgramFinder(texts, lambda name: compile_file(name, texts[name], plan, name == entry))
    sys.meta_path.insert(0, finder)
    ending = execute(entry, finder, tracer, job["importAdvice"])
    imported = [name for name in sys.modules if name not in preloaded and can_preload(name)]
    shut_down(finder)
    return host.to_json({"ending": ending, "imported": imported})


def execute(entry: str, finder: ProgramFinder, tracer: Tracer | None, advice: str) -> dict[str, Any]:
    try:
        code = finder.compile(entry)
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        return describe_syntax_error(error)
    module = sys.modules["__main__"] = types.ModuleType("__main__")
    vars(module).update(__file__=entry, __builtins__=builtins)
    try:
        if tracer:
            tracer.start(module, code)
        try:
            exec(code, vars(module))
        finally:
            vars(builtins).update(ORIGINAL_BUILTINS)
            if tracer:
                tracer.finish()
    except event_loop.NothingCanWake:
        return {"how": "unsettled"}
    except BaseException as error:
        # As in CPython, this keeps what the traceback refers to alive until shutdown.
        sys.last_value = error
        return describe(error, finder.texts, advice)
    return FINISHED


def show_late_warning(message: Warning | str, category: type[Warning], *_: object) -> None:
    """Once the program has ended, a warning has no line to blame. This is how 3.11 words it."""
    print(f"sys:1: {category.__name__}: {message}", file=sys.stderr)


def shut_down(finder: ProgramFinder) -> None:
    """Exit handlers, finalisers and "never awaited" warnings can still print."""
    atexit._run_exitfuncs()
    warnings.showwarning = show_late_warning
    sys.last_value = None
    for name in ("__main__", *finder.modules):
        sys.modules.pop(name, None)
    gc.collect()
    flush()
