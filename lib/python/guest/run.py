"""Runs one file the way `python3 -u main.py` does."""

import atexit
import builtins
import gc
import io
import json
import sys
import traceback
import types
import warnings
from pathlib import Path
from typing import Any

import event_loop

FILE = "main.py"


def describe(error: BaseException) -> dict[str, Any]:
    frames = traceback.walk_tb(error.__traceback__)
    lines = [line for frame, line in frames if frame.f_code.co_filename == FILE]
    message = str(error)
    if isinstance(error, SyntaxError) and error.filename == FILE:
        lines, message = [error.lineno], error.msg
    return {"name": type(error).__name__, "message": message, "lines": lines}


def execute(source: str) -> dict[str, Any] | None:
    module = types.ModuleType("__main__")
    vars(module).update(__file__=FILE, __builtins__=builtins)
    sys.modules["__main__"] = module
    try:
        exec(compile(source, FILE, "exec"), vars(module))
    except SystemExit as error:
        if error.code not in (None, 0):
            return describe(error)
    except BaseException as error:
        # As in CPython, this keeps what the traceback refers to alive until shutdown.
        sys.last_value = error
        return describe(error)
    return None


def show_late_warning(message: Warning | str, category: type[Warning], *_: object) -> None:
    """Once the program has ended, a warning has no line to blame. This is how 3.11 words it."""
    print(f"sys:1: {category.__name__}: {message}", file=sys.stderr)


def shut_down() -> None:
    """Exit handlers, finalisers and "never awaited" warnings can still print."""
    atexit._run_exitfuncs()
    warnings.showwarning = show_late_warning
    sys.last_value = None
    del sys.modules["__main__"]
    gc.collect()


def main(request: str) -> str:
    source: str = json.loads(request)
    # Warnings and `inspect` quote the file.
    Path(FILE).write_text(source, encoding="utf-8")
    sys.argv = [FILE]
    sys.stdout, sys.stderr = (
        io.TextIOWrapper(io.FileIO(descriptor, "w", closefd=False), "utf-8", write_through=True)
        for descriptor in (1, 2)
    )
    event_loop.install()
    uncaught = execute(source)
    shut_down()
    return json.dumps(uncaught)
