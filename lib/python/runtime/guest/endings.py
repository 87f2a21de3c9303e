"""Says how a program ended, as an `Ending` of lib/report/run.ts."""

from collections.abc import Container
from itertools import groupby
from traceback import TracebackException, walk_tb
from typing import Any

from . import ORIGINAL_BUILTINS

__builtins__ = ORIGINAL_BUILTINS

FINISHED = {"how": "finished"}
NO_LOOP = "Python 3.14 changed this: get_event_loop() no longer makes a loop. Use asyncio.run(main()), or new_event_loop()."
MOST_FRAMES = 10
MOST_CAUSES = 3
LONGEST_TEXT = 10_000


def describe_syntax_error(error: Exception) -> dict[str, Any]:
    ending: dict[str, Any] = {"how": "not-built", "message": f"{type(error).__name__}: {getattr(error, 'msg', error)}"}
    if isinstance(error, SyntaxError) and error.filename and error.lineno:
        ending["location"] = {"file": error.filename, "line": error.lineno}
    return ending


def describe(error: BaseException, files: Container[str], import_advice: str) -> dict[str, Any]:
    if isinstance(error, SystemExit) and error.code in (None, 0):
        return FINISHED
    places = [(frame.f_code.co_filename, line) for frame, line in walk_tb(error.__traceback__)]
    text = last_line(error)
    if isinstance(error, SyntaxError) and error.filename in files:
        places.append((error.filename, error.lineno or 1))
        text = f"{type(error).__name__}: {error.msg}"
    if text.startswith("RecursionError: Stack overflow"):
        text = "RecursionError: maximum recursion depth exceeded"  # As it would be, given a larger stack.
    if isinstance(error, ModuleNotFoundError):
        text += f". {import_advice}"
    if text.startswith("RuntimeError: There is no current event loop"):
        text += f"\n{NO_LOOP}"
    own = [place for place, _ in groupby(place for place in reversed(places) if place[0] in files)]
    if len(own) > MOST_FRAMES:
        del own[MOST_FRAMES // 2 : -MOST_FRAMES // 2]
    return {
        "how": "threw",
        "name": type(error).__name__,
        "text": "\n".join([text, *causes(error)])[:LONGEST_TEXT],
        "rejection": False,
        "frames": [{"file": file, "line": line} for file, line in own],
    }


def last_line(error: BaseException) -> str:
    """What a traceback ends with: the message, any "Did you mean" and notes, and a group's members."""
    summary = TracebackException.from_exception(error, limit=0, compact=True)
    return "".join(summary.format_exception_only(show_group=True)).rstrip()


def causes(error: BaseException) -> list[str]:
    lines: list[str] = []
    while len(lines) < MOST_CAUSES and not isinstance(error, RecursionError):
        cause = error.__cause__ or (None if error.__suppress_context__ else error.__context__)
        if cause is None:
            break
        lines.append(f"{'Caused by' if error.__cause__ else 'While handling'} {last_line(cause)}")
        error = cause
    return lines
