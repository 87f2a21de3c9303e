"""Runs inside Pyodide, beside the reader's program."""

import builtins

# Each module that runs while the program does takes this as its `__builtins__`, so a program may replace any built-in.
ORIGINAL_BUILTINS = dict(vars(builtins))
